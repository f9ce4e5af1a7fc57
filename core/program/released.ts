import type { Budget } from "../model/budget.js";
import type { Scope } from "../model/scope.js";
import { savedFunctionIn } from "../reading/sentence.js";
import type { Definition, Meaning } from "../state/definition.js";
import { damaged } from "../state/json.js";
import { decodeSize } from "../state/saved-value.js";
import { parseStatement } from "../syntax/parse.js";
import { declare } from "./declarations.js";

/** Format 1 saved only the source of a definition, so it has to be read. The next save keeps what was understood. */
export function readReleased({ id, stored }: Definition, source: string, scope: Scope, budget: Budget): Meaning {
  const syntax = parseStatement(source, scope.style.dialect.strict, budget) ?? damaged("damaged-empty-source");
  const task = { syntax, source, scope, budget };
  const statement = syntax.kind === "sentence" ? savedFunctionIn(syntax.items, task) : syntax;
  if (!statement || statement.kind === "question" || statement.kind === "use" || statement.kind === "let")
    return damaged("damaged-source");
  const { meaning, node } = declare(task, statement, id);
  if (node) meaning.unit?.resize(decodeSize(stored));
  return meaning;
}
