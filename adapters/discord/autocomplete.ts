import type { Answer, Success } from "../../core/index.js";
import { asksForEditor, clipped, type Suggestions, withoutControls } from "../../host/index.js";

const LIMITS = { choices: 25, completions: 15, length: 100, shortestHint: 8, shortestDoubt: 24 };

const STARTERS: Offer[] = [
  ["100 USD in EUR", "money"],
  ["5 ft 11 in to cm", "units"],
  ["15% of 80", "percentages"],
  ["edit", "several lines"],
  ["help", "what else it can do"],
];

/** `doubts` are the guesses and warnings without which the hint may not be shown. */
type Offer = [input: string, hint?: string, doubts?: string[]];

export interface Choice {
  name: string;
  value: string;
}

/**
 * Discord puts a picked choice's name in the field, and then submits either that or the value. So a name is the
 * whole input followed by a comment. The comment has an end mark, so that what is typed after it is not lost.
 */
const named = (input: string, hint: string): string => `${input}  # ‹${hint}›`;
/** A quote after a digit is an inch mark, and opens no string. */
const STRING_OR_HINT = /((?<!\d)"(?:[^"\\\n]|\\.)*")| {1,2}# ‹[^‹›"\n]*›/g;

export const withoutHints = (text: string): string => (text.includes("‹") ? text.replace(STRING_OR_HINT, "$1") : text);

/** What to offer for the text so far. `suggestions` is absent when they did not come in time. */
export function choicesFor(typed: string, suggestions?: Suggestions, markupNotes: string[] = []): Choice[] {
  const input = typed.trim();
  // Enter picks the first choice, so that must be the input itself. If it cannot be offered whole, nothing is.
  if (input && !canBeOffered(input)) return [];
  const offers = input ? offersFor(typed, suggestions, markupNotes) : [...historyOffers("", suggestions), ...STARTERS];

  const choices = new Map<string, Choice>();
  for (const [value, hint, doubts] of offers) {
    if (canBeOffered(value) && !choices.has(value)) choices.set(value, { name: nameOf(value, hint, doubts), value });
  }
  return [...choices.values()].slice(0, LIMITS.choices);
}

function offersFor(typed: string, suggestions: Suggestions | undefined, markupNotes: string[]): Offer[] {
  const input = typed.trim();
  if (!suggestions) return [[input]];
  const { answer, completion } = suggestions;
  const others = answer.ok
    ? answer.notes.flatMap(({ alternative }) => alternative ?? [])
    : (answer.error.choices ?? []);
  const { start, end, candidates } = completion;
  // A word that can still be completed is not yet a mistake.
  const isMidWord =
    !answer.ok && !answer.error.choices && candidates.length > 0 && start < end && answer.error.start === start;
  const hint = asksForEditor(input) ? "opens the editor" : isMidWord ? undefined : hintOf(answer);
  return [
    [input, hint, answer.ok ? [...doubtsOf(answer), ...markupNotes] : []],
    // Another reading's answer could have doubts of its own, so it is shown only once that reading is picked.
    ...others.map(({ input: other, label }): Offer => [other, label]),
    ...candidates
      .slice(0, LIMITS.completions)
      .map(({ text, detail }): Offer => [(typed.slice(0, start) + text + typed.slice(end)).trim(), detail]),
    ...historyOffers(input, suggestions),
  ];
}

/** A command's reply speaks of what it has done, and nothing has been done yet. */
function hintOf(answer: Answer): string | undefined {
  if (!answer.ok) return answer.error.unfinished ? undefined : `⚠ ${answer.error.message}`;
  if (answer.kind === "command" || answer.kind === "nothing") return undefined;
  const isDescription = answer.plot || (answer.kind === "definition" && answer.value === undefined);
  return isDescription || answer.text.startsWith("≈") ? answer.text : `= ${answer.text}`;
}

const doubtsOf = ({ notes }: Success): string[] =>
  notes.flatMap(({ kind, message }) => (kind === "guess" || kind === "warning" ? message : []));

function historyOffers(input: string, suggestions?: Suggestions): Offer[] {
  return (suggestions?.history ?? [])
    .filter((past) => past.input.toLowerCase().includes(input.toLowerCase()))
    .map((past): Offer => [past.input.trim(), `was ${past.text}`])
    .reverse();
}

function canBeOffered(input: string): boolean {
  return input !== "" && input.length <= LIMITS.length && !input.includes("\n") && withoutControls(input) === input;
}

function nameOf(input: string, hint = "", doubts: string[] = []): string {
  const room = LIMITS.length - named(input, "").length;
  const text = doubts.length > 0 ? withDoubts(tidied(hint), doubts.map(tidied), room) : tidied(hint);
  return text && room >= Math.min(text.length, LIMITS.shortestHint) ? named(input, clipped(text, room)) : input;
}

/** The answer is left out unless the start of every doubt fits beside it. */
function withDoubts(answer: string, doubts: string[], room: number): string {
  const share = Math.floor((room - answer.length) / doubts.length) - " ⚠ ".length;
  const fit = doubts.every((doubt) => share >= Math.min(doubt.length, LIMITS.shortestDoubt));
  const marked = doubts.map((doubt) => `⚠ ${fit ? clipped(doubt, share) : doubt}`);
  return [...(fit && answer ? [answer] : []), ...marked].join(" ");
}

const tidied = (text: string): string =>
  withoutControls(text).replace(/\s+/g, " ").replace(/[‹›]/g, "").replaceAll('"', "”").trim();
