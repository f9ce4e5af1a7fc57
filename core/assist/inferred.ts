import { Refusal } from "../errors.js";
import type { Type } from "../model/type.js";
import type { World } from "../program/evaluation-context.js";
import { Recollection } from "../program/history-scope.js";
import { StatementScope } from "../program/statement-scope.js";
import { interpret } from "../reading/interpret.js";
import { kindOfStatement } from "../reading/sentence.js";
import type { Draft } from "../state/draft.js";
import { parseLine, splitLines } from "../syntax/parse.js";

/** The type of the value that a text ends with, if it has one. Nothing is run. */
export function inferredType(source: string, draft: Draft, world: World): Type | undefined {
  const { style } = world.preferences;
  const scope = new StatementScope(style, draft, world, new Recollection(draft));
  try {
    const line = splitLines(source, style.dialect.strict, world.budget).at(-1);
    if (!line) return undefined;
    const syntax = parseLine(line, world.budget);
    const task = { syntax, source, scope, budget: world.budget };
    const statement = syntax.kind === "sentence" ? kindOfStatement(syntax.items, task) : syntax;
    const items =
      statement.kind === "question" ? statement.items : statement.kind === "let" ? statement.value : undefined;
    if (!items) return undefined;
    return interpret(task, [items], ({ read, checker }) => checker.solver.generalize(checker.infer(read(items)))).result
      .type;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
