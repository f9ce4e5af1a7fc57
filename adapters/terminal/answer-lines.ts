import { type Answer, type Failure, type Note, plotAsText, type Success } from "../../core/index.js";
import { choiceLine, excerptOf } from "../../host/index.js";
import { type Line, piece, splitLines } from "./style.js";

const PLOT_WIDTH = 100;
const PLOT_HEIGHT = 18;

/** Whether the answer may not be the one that was meant. */
export const isWarning = ({ kind }: Note): boolean => kind === "warning" || kind === "guess";

export function noteLine(note: Note): Line {
  const heading = note.kind === "warning" ? "warning" : "note";
  return [piece(isWarning(note) ? "warning" : "faint", `${heading}: ${note.message}`)];
}

/** The word that introduces a failure. */
export const headingOf = ({ choices }: Failure["error"]): string => (choices ? "question" : "error");

/** What stands beside a line of a sheet. The mark tells of a doubt without colour, and away from its note. */
export function markedAnswer(answer: Answer, text = answer.ok ? answer.text : ""): Line[number] {
  if (!answer.ok) return piece("error", headingOf(answer.error));
  if (answer.notes.some(isWarning)) return piece("warning", `! ${text}`.trimEnd());
  return piece(answer.kind === "command" ? "faint" : "answer", text);
}

/** A question's choices, numbered, each above the part of the input that selects it. */
export function choiceLines(error: Failure["error"]): Line[] {
  return (error.choices ?? []).flatMap((choice, index) => {
    const spelling = excerptOf(choice.input, error)?.line ?? choice.input;
    return [[piece("text", `  ${index + 1}. ${choiceLine(choice)}`)], [piece("faint", `     ${spelling.trim()}`)]];
  });
}

export function plotLines({ plot }: Success, columns: number, height = PLOT_HEIGHT): Line[] {
  return plot ? splitLines([piece("text", plotAsText(plot, { width: Math.min(columns, PLOT_WIDTH), height }))]) : [];
}

export const printedLines = ({ printed }: Success): Line[] => printed.map((text) => [piece("text", text)]);

/** For a pipe or a file: what was printed, the plot and the answer, with no reading or notes. */
export function bareLines(answer: Success, plot: Line[]): Line[] {
  return [...printedLines(answer), ...plot, ...(answer.text === "" ? [] : [answer.spans])];
}

/** How prose is broken into rows. Values are left to the terminal's own wrapping, so that they can be copied whole. */
export type WrapProse = (line: Line) => Line[];

/** What was printed, the reading, the answer or its plot beneath that, and the notes. */
export function explainedLines(answer: Success, plot: Line[], wrapProse: WrapProse = (line) => [line]): Line[] {
  const { kind, text, spans, reading, readingSpans, notes } = answer;
  const noteLines = notes.flatMap((note) => wrapProse([piece("text", "  "), ...noteLine(note)]));
  const between = (lines: Line[]): Line[] => [...printedLines(answer), ...lines, ...noteLines];
  if (plot.length > 0) return between([...splitLines(readingSpans), ...plot]);
  if (text === "") return between([]);
  if (kind === "command") return between(splitLines(spans).flatMap(wrapProse));
  if (reading === "" || reading === text) return between(splitLines(spans));
  // The reading of `x = 5`, or of a function, says all that its answer does.
  const isRepeat = kind === "definition" && (reading.endsWith(` = ${text}`) || reading.startsWith(`${text} = `));
  const value = [piece("text", text.startsWith("≈") ? "  " : "  = "), ...spans];
  return between([...splitLines(readingSpans), ...(isRepeat ? [] : splitLines(value))]);
}
