import { type Budget, LIMITS } from "../model/budget.js";
import { type Definition, isUnread } from "../state/definition.js";
import { MOST_UNDERSTOOD, understoodLength } from "../state/saved-meaning.js";
import { definitionsIn } from "../state/saved-state.js";
import type { State } from "../state/state.js";
import { meaningOf, restore } from "./name-scope.js";
import { definitionBudget, provenToOpen, saverOf } from "./understood.js";

/** Saving follows a calculation, and the host allows only so long for both. */
const STEPS_PER_SAVE = LIMITS.chat.steps / 4;
/** The rest is left for new definitions, so that migrating takes away nobody's room. */
const MOST_MIGRATED = 0.75 * MOST_UNDERSTOOD;
/** A meaning is seldom longer than this many times its source. */
const GROWTH = 16;

/** Its understood form, which is undefined if it cannot be read or saved, and the steps that this took. */
function understand(definition: Definition, opening: Budget): { understood: string | undefined; steps: number } {
  // Each has a whole budget, since reading alone was allowed that much.
  const [reading, saving] = [definitionBudget(), definitionBudget()];
  let understood: string | undefined;
  try {
    for (const used of definition.uses.values()) meaningOf(used, opening);
    definition.meaning ??= restore(definition, reading);
    understood = provenToOpen(definition, saverOf(definition, definition.meaning)(saving), saving);
  } catch {
    // A fault is reported when the definition is used, and must not keep the rest of the state from being saved.
  }
  return { understood, steps: reading.spent + saving.spent };
}

/**
 * Gives the definitions from format 1 their understood form, also those that only `undo` holds. A state that is too
 * much work for one save is finished by the next ones. What cannot be migrated stays as it is.
 */
export function migrate(state: State): void {
  const definitions = definitionsIn(state);
  const unreadable = new Set<Definition>();
  // Opening what earlier saves migrated is counted apart, or each save would get less far along a chain.
  const opening = definitionBudget();
  let stepsLeft = STEPS_PER_SAVE;
  let room = MOST_MIGRATED - understoodLength(definitions);
  for (const definition of definitions.filter(isUnread)) {
    const typed = definition.source?.text.length ?? 0;
    if (stepsLeft <= 0 || room < GROWTH * typed) return;
    if (![...definition.uses.values()].some((used) => unreadable.has(used))) {
      const { understood, steps } = understand(definition, opening);
      stepsLeft -= steps;
      room -= understood?.length ?? 0;
      if (understood && room >= 0) Object.assign(definition, { understood, stored: undefined, bytes: undefined });
    }
    if (!definition.meaning) unreadable.add(definition);
  }
}
