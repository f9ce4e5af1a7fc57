// The lines of a message, each beside its answer.

import type { Answer, Note, Part } from "../../core/index.js";
import { clipped } from "./fit.js";
import { tableOf } from "./table.js";

const MARKS = { failed: "✗", warning: "!", guess: "?" } as const;
const LONGEST_QUOTE = 30;

const isTotal = ({ answer }: Part): boolean => answer.ok && answer.notes.some(({ code }) => code === "sheet-covers");

const leavesOut = ({ code }: Note): boolean => code === "sheet-leaves-out";

const isNumberInText = ({ input, answer }: Part): boolean =>
  answer.ok && answer.kind === "nothing" && answer.reading === "" && /^[^#]*\d/.test(input);

function markOf(part: Part, isAnyLeftOut: boolean): string | undefined {
  const { answer } = part;
  if (!answer.ok) return MARKS.failed;
  if (isAnyLeftOut && isNumberInText(part)) return MARKS.warning;
  const kind = (["warning", "guess"] as const).find((one) => answer.notes.some((note) => note.kind === one));
  return kind && MARKS[kind];
}

/** With one answer among headings and `print`s, a table would only repeat the input. */
export const isWorthATable = (parts: readonly Part[]): boolean =>
  parts.filter((part) => !part.answer.ok || part.answer.text !== "" || isNumberInText(part)).length > 1;

export function sheetTableOf(parts: readonly Part[]): string {
  const isAnyLeftOut = parts.some(({ answer }) => answer.ok && answer.notes.some(leavesOut));
  return tableOf(
    parts.map((part, index) => ({
      label: part.input,
      text: part.answer.ok ? part.answer.text : "",
      mark: markOf(part, isAnyLeftOut),
      isTotal: isTotal(part) && index > 0 && !isTotal(parts[index - 1] as Part),
    })),
  );
}

/** The total that nobody typed, which then stands out in place of the last line's answer. */
export const addedTotalOf = (parts: readonly Part[]): Answer | undefined =>
  parts.find(({ isAdded }) => isAdded)?.answer;

/** How the lines were read that are more than an amount, which the table shows already. */
export function readingsOf(parts: readonly Part[]): string {
  const isWorkedOut = ({ answer }: Part): boolean =>
    answer.ok &&
    answer.readingSpans.some(({ role }) => role === "operator" || role === "function" || role === "keyword");
  const readings = parts.filter((part) => isWorkedOut(part) && !isTotal(part));
  return readings.map(({ answer }) => (answer.ok ? answer.reading : "")).join("\n");
}

/** Why each marked line is marked. What a total leaves out comes first, as a long list of notes loses its middle. */
export function sheetNotesOf(answer: Answer, parts: readonly Part[]): Pick<Note, "kind" | "message">[] {
  const notesOf = (one: Answer | undefined): Note[] => (one?.ok ? one.notes : []);
  const ofLines = parts.flatMap((part) => notesOf(part.answer).filter(({ kind }) => kind !== "info"));
  const added = addedTotalOf(parts);
  // Under an added total, how the last line's label was passed over matters no more than any other line's.
  const own = notesOf(answer).filter(({ code }) => code !== "sheet-lines-failed" && (!added || code !== "passed-over"));
  const notes = [...notesOf(added), ...own, ...ofLines];
  const failures = parts.flatMap(({ input, answer: line }) =>
    line.ok || (!answer.ok && line.error.message === answer.error.message)
      ? []
      : ({
          kind: "info",
          message: `${MARKS.failed} ${clipped(input.trim(), LONGEST_QUOTE)}: ${line.error.message}`,
        } as const),
  );
  const all = [...notes.filter(leavesOut), ...failures, ...notes.filter((note) => !leavesOut(note))];
  return [...new Map(all.map((note) => [note.message, note])).values()];
}
