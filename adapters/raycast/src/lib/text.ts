import type { Answer, Settings, Success } from "../engine.js";

const LONGEST_ROW_TEXT = 300;

/** For a row, toast or HUD: one line, without controls or marks that reorder text. */
export function oneLine(text: string, longest = LONGEST_ROW_TEXT): string {
  const line = text
    .slice(0, 4 * longest)
    .trim()
    .replace(/\s*\n\s*/g, " ⏎ ")
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ");
  const characters = [...line];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : line;
}

/** A list of prices is answered by the total that it was given, and not by its last line. */
export function withAddedTotal(answer: Answer): Answer {
  const total = answer.parts?.find(({ isAdded }) => isAdded)?.answer;
  if (!answer.ok || !total?.ok) return answer;
  const notes = [...total.notes, ...answer.notes.filter(({ kind }) => kind !== "info")];
  return { ...total, notes, printed: answer.printed, parts: answer.parts };
}

/** The answer as it belongs in a document. */
export const withoutApproximation = (text: string): string => text.replace(/^≈ /, "");

/** A program that only prints has its output as its answer. */
export const textOf = ({ text, printed }: Success): string => withoutApproximation(text) || printed.join("\n");

export function equation(question: string, answer: string): string {
  const asked = question.trim().replace(/\s*[=?]+$/, "");
  if (asked === answer || asked.endsWith(`= ${answer}`)) return asked;
  return `${asked} ${answer.startsWith("≈") ? "" : "= "}${answer}`;
}

function decimalMark({ locale, strict }: Settings): string {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(0.5);
  return !strict && parts.some(({ type, value }) => type === "decimal" && value === ",") ? "," : ".";
}

/** Every digit that is known, with the locale's decimal mark. */
export const fullNumber = ({ value = "" }: Success, settings: Settings): string =>
  value.replace(".", decimalMark(settings));

/** The digits that are shown, with no unit or grouping, as a spreadsheet or a form takes them. */
export function bareNumber(answer: Success, settings: Settings): string {
  const numbers = answer.spans.filter(({ role }) => role === "number").map(({ text }) => text);
  const shown = numbers.join("");
  // A fraction, a compact number and 5 ft 11 in have no one run of digits.
  const isPlain = numbers.filter((text) => text !== "-").length === 1 && /^-?[\d.,'’\s]+$/.test(shown);
  if (!isPlain) return fullNumber(answer, settings);
  return shown.replace(decimalMark(settings) === "," ? /[^\d,-]/g : /[^\d.-]/g, "");
}

/** Warnings first, and guesses after other notes, since those have rows of their own. */
export function notesOf({ notes }: Success): string[] {
  const order = ["warning", "info", "guess", "rates"];
  return notes
    .toSorted((one, other) => order.indexOf(one.kind) - order.indexOf(other.kind))
    .map((note) => note.message);
}
