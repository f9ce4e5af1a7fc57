import type { DefinitionSummary } from "../model/contract.js";
import type { Draft } from "./draft.js";
import type { Outline, State } from "./state.js";

/** Takes one answer out of the history for good. Later answers move down, since the history has no gaps. */
export function removeAnswer(state: State, seq: number): boolean {
  if (seq < Math.max(state.outline.from, state.first) || !state.history.some((answer) => answer.seq === seq))
    return false;
  const moved = (place: number): number => (place > seq ? place - 1 : place);
  const closed = (outline: Outline): Outline => ({ ...outline, from: moved(outline.from), next: moved(outline.next) });

  // A step that only gave this answer has nothing left to undo, and its label would keep the question.
  const kept = state.undo.filter(({ outline: before, names }, index) => {
    const after = state.undo[index + 1]?.outline ?? state.outline;
    const changedMore = names.length > 0 || JSON.stringify(before.settings) !== JSON.stringify(after.settings);
    return changedMore || before.next !== seq || after.next !== seq + 1 || before.from !== after.from;
  });
  state.undo = kept.map((step) => ({ ...step, outline: closed(step.outline) }));
  state.outline = closed(state.outline);
  state.history = state.history.flatMap((answer) => (answer.seq === seq ? [] : { ...answer, seq: moved(answer.seq) }));
  return true;
}

/** Unbinds every name of these definitions, and gives the names of those that were found. */
export function removeDefinitions(
  draft: Draft,
  unwanted: readonly Pick<DefinitionSummary, "name" | "kind">[],
): string[] {
  const labels = new Set(unwanted.map(({ kind, name }) => `${kind} ${name}`));
  const found = new Set<string>();
  for (const key of draft.ownKeys()) {
    const definition = draft.own(key);
    if (!definition || !labels.has(`${definition.kind} ${definition.name}`)) continue;
    draft.bind(key, undefined);
    found.add(definition.name);
  }
  if (found.size > 0) draft.outline = { ...draft.outline, shown: undefined };
  return [...found];
}
