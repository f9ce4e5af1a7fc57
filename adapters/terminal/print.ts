import type { Answer, Failure, Success } from "../../core/index.js";
import { excerptOf, jsonEscape, withoutControls } from "../../host/index.js";
import { bareLines, choiceLines, explainedLines, headingOf, noteLine, plotLines } from "./answer-lines.js";
import { type Line, paint, paletteOf, piece } from "./style.js";

interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

export interface Output {
  stdout: Stream;
  stderr: Stream;
}

/**
 * On a terminal: the reading, the answer and its notes. Into a pipe or a file: the answer alone, with the notes on
 * standard error. Errors always go to standard error.
 */
export function printAnswer(input: string, answer: Answer, output: Output): void {
  if (answer.ok) printSuccess(answer, output);
  else printFailure(input, answer, output);
}

/** One line of JSON. A failure is also explained on standard error. */
export function printJson(input: string, answer: Answer, output: Output): void {
  writeJson(output.stdout, answer);
  if (!answer.ok) printFailure(input, answer, output);
}

/** Something that went wrong outside a calculation. */
export function printProblem(message: string, { stderr }: Output): void {
  writeLines(stderr, [[piece("text", `reckon: ${message}`)]]);
}

function printSuccess(answer: Success, { stdout, stderr }: Output): void {
  const plot = answer.plot ? plotLines(answer, stdout.columns || 80) : [];
  if (stdout.isTTY) return writeLines(stdout, explainedLines(answer, plot));
  writeLines(stdout, bareLines(answer, plot));
  writeLines(stderr, answer.notes.map(noteLine));
}

function printFailure(input: string, { error }: Failure, { stderr }: Output): void {
  const lineNumber = excerptOf(input, error)?.lineNumber;
  writeLines(stderr, failureLines(`${headingOf(error)}${lineNumber ? ` on line ${lineNumber}` : ""}`, input, error));
}

/** The message after a heading, then the faulty part of the input with carets beneath, then any choices. */
export function failureLines(heading: string, input: string, error: Failure["error"]): Line[] {
  const excerpt = excerptOf(input, error);
  const message = [piece("error", `${heading}:`), piece("text", ` ${error.message}`)];
  const place = excerpt ? [[piece("text", `  ${excerpt.line}`)], [piece("error", `  ${excerpt.marker}`)]] : [];
  return [message, ...place, ...choiceLines(error)];
}

export function writeJson(stream: Stream, value: object): void {
  stream.write(`${withoutControls(JSON.stringify(value), jsonEscape)}\n`);
}

export function writeLines(stream: Stream, lines: readonly Line[]): void {
  const palette = paletteOf(stream);
  if (lines.length > 0) stream.write(lines.map((line) => `${paint(line, palette)}\n`).join(""));
}
