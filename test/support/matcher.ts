// Tries rows on text directly, without the rest of reading around them.
import { resultOrRefusal } from "../../core/errors.js";
import { createSession } from "../../core/index.js";
import { budgetFor } from "../../core/model/budget.js";
import { World } from "../../core/program/evaluation-context.js";
import { Recollection } from "../../core/program/history-scope.js";
import { StatementScope } from "../../core/program/statement-scope.js";
import { previewOf } from "../../core/reading/interpret.js";
import { Reader } from "../../core/reading/reader.js";
import { Draft } from "../../core/state/draft.js";
import { loadState } from "../../core/state/saved-state.js";
import { preferencesOf } from "../../core/state/settings.js";
import { parseStatement } from "../../core/syntax/parse.js";

/** Gives a function from text to a reader at its start, or to nothing if it is no sentence. `own` is a person's name. */
export function readersWith(grammar, language = "en") {
  const options = { language, now: () => new Date("2026-12-21T12:00:00Z") };
  const session = createSession();
  session.evaluate("own = 7");
  const state = loadState(session.save());
  const preferences = preferencesOf({}, options);
  return (source: string): Reader | undefined => {
    const budget = budgetFor({});
    const syntax = resultOrRefusal(() => parseStatement(source, false, budget));
    if (syntax?.kind !== "sentence") return undefined;
    const draft = new Draft(state, undefined);
    const world = new World(options, preferences, budget);
    const scope = new StatementScope(preferences.style, draft, world, new Recollection(draft));
    const preview = previewOf({ syntax, source, scope, budget }, syntax.items);
    // A row is always tried inside an expression.
    return Reader.of(syntax.items, { ...preview.state, grammar, depth: 1 }, syntax);
  };
}

export function partsOf(pattern) {
  const parts = [];
  while (pattern.part(parts.length)) parts.push(pattern.part(parts.length));
  return parts;
}

export const namesIn = (topics, field: "rows" | "lists"): string[] => [
  ...new Set(topics.flatMap((topic) => Object.keys(topic[field] ?? {}))),
];
