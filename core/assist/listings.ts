import { message, Refusal } from "../errors.js";
import type { DefinitionSummary, SavedAnswer } from "../model/contract.js";
import { wordOf } from "../model/wording.js";
import { shortened } from "../present/spans.js";
import { present } from "../present/value.js";
import type { World } from "../program/evaluation-context.js";
import { meaningOf } from "../program/name-scope.js";
import type { Definition } from "../state/definition.js";
import type { Draft } from "../state/draft.js";
import { SETTINGS } from "../state/settings.js";

const LONGEST_VALUE = 500;
/** Enough for a list of single digits to fill that length. */
const ROOM_FOR_VALUE = 5 * LONGEST_VALUE;

export function summaryOf(definition: Definition, world: World): DefinitionSummary {
  const { name, kind, source } = definition;
  if (source) return { name, kind, text: source.text };
  try {
    const value = meaningOf(definition).binding?.value ?? { kind: "nothing" };
    const { text } = present(value, world.preferences.look, world.budget, ROOM_FOR_VALUE);
    return { name, kind, text: shortened(text, LONGEST_VALUE) };
  } catch (error) {
    if (error instanceof Refusal && error.kind !== "limit")
      return { name, kind, text: wordOf(message("value-unreadable"), world.language) };
    throw error;
  }
}

/** For where no limit may refuse it: once the budget is spent, a value is left out. */
export function briefSummaryOf(definition: Definition, world: World): DefinitionSummary {
  const { name, kind } = definition;
  const { budget } = world;
  const summary = budget.atMost(budget.limits.steps, () => {
    budget.spend(1);
    return summaryOf(definition, world);
  });
  return summary ?? { name, kind, text: definition.source?.text ?? "…" };
}

export function definitionLines(definitions: readonly Definition[], world: World): string[] {
  return definitions.map((definition) => {
    const { name, kind, text } = summaryOf(definition, world);
    return kind === "variable" ? `${name} = ${text}` : text;
  });
}

/** Oldest first. */
export function latestAnswers(draft: Draft, count: number): SavedAnswer[] {
  const answers: SavedAnswer[] = [];
  if (count < 1) return answers;
  for (const { seq, input, text } of draft.answers()) if (answers.push({ seq, input, text }) >= count) break;
  return answers.reverse();
}

/** A rounded answer brings its own sign. */
export const equalling = (text: string): string => (text.startsWith("≈") ? text : `= ${text}`);

export const answerLine = ({ input, text }: SavedAnswer): string => `${input} ${equalling(text)}`;

/** As `set` takes it. */
export function settingValue(name: string, { preferences }: Pick<World, "preferences">): string {
  const value = preferences.settings[SETTINGS.get(name)?.key ?? "locale"];
  return typeof value === "boolean" ? (value ? "on" : "off") : String(value ?? "auto");
}

export const settingLine = (name: string, world: Pick<World, "preferences">): string =>
  `${name} ${settingValue(name, world)}`;
