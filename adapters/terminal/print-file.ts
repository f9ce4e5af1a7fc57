import type { Answer, Failure, Note } from "../../core/index.js";
import { bareLines, markedAnswer, noteLine, plotLines, printedLines } from "./answer-lines.js";
import { failureLines, type Output, writeJson, writeLines } from "./print.js";
import { type Line, piece } from "./style.js";
import { columnsOf, gap, widthOf } from "./text/layout.js";

export interface Source {
  path: string;
  text: string;
}

/** A program's printed lines and its last value, or its error. */
export function printProgram(source: Source, answer: Answer, asJson: boolean, output: Output): void {
  const { stdout, stderr } = output;
  if (asJson) writeJson(stdout, answer);
  if (!answer.ok) return writeLines(stderr, errorLines(source, answer.error));
  if (asJson) return;
  const value = answer.kind === "definition" || answer.text === "" ? [] : [answer.spans];
  writeLines(stdout, [...printedLines(answer), ...plotLines(answer, stdout.columns || 80), ...value]);
  writeLines(stderr, answer.notes.map(noteLine));
}

/** The sheet with its answers beside it, the answers alone, or JSON, one a line. */
export type SheetForm = "labelled" | "bare" | "json";

export function printSheet(source: Source, answers: (Answer | undefined)[], form: SheetForm, output: Output): void {
  const { stdout, stderr } = output;
  const texts = source.text.replace(/\n$/, "").split("\n");
  const width = stdout.columns || 80;
  const edge = form === "labelled" ? rightEdge(texts, answers, stdout.isTTY ? width : WIDEST_IN_PIPE) : 0;
  const noted = new Set<string>();
  for (const [row, text] of texts.entries()) {
    const answer = answers[row];
    if (form === "json") {
      if (answer) writeJson(stdout, { line: row + 1, ...answer });
    } else if (form === "labelled") {
      writeLines(stdout, [beside(text, answer, edge)]);
      if (answer?.ok) writeLines(stdout, [...printedLines(answer), ...plotLines(answer, width)]);
    } else if (answer?.ok) {
      writeLines(stdout, bareLines(answer, plotLines(answer, width)));
    }

    if (answer?.ok === false) writeLines(stderr, errorLines({ path: source.path, text }, answer.error, row));
    for (const note of answer?.ok && form !== "json" ? answer.notes : []) {
      if (note.kind === "rates" && noted.has(note.message)) continue;
      // Between a sheet's lines there is room only for doubts, the source of the rates, and what a table's total read.
      if (form === "labelled" && note.kind === "info" && note.code !== "table-column") continue;
      noted.add(note.message);
      // A labelled sheet that is saved or sent on must not lose its doubts on the way.
      if (form === "labelled" && !stdout.isTTY) writeLines(stdout, [[gap(NOTE_INDENT), ...noteLine(note)]]);
      else printFileNote(`${source.path}:${row + 1}`, note, output);
    }
  }
}

export function printFileNote(place: string, note: Note, { stderr }: Output): void {
  writeLines(stderr, [[piece("faint", `${place}: `), ...noteLine(note)]]);
}

/** `file:line:column`, which editors can follow. `text` starts after `linesAbove` lines of the file. */
export function placeOf({ path, text }: Source, offset: number, linesAbove = 0): string {
  const lines = text.slice(0, Math.min(offset, text.trimEnd().length)).split("\n");
  return `${path}:${linesAbove + lines.length}:${[...(lines.at(-1) ?? "")].length + 1}`;
}

function errorLines(source: Source, error: Failure["error"], linesAbove = 0): Line[] {
  return failureLines(`${placeOf(source, error.start, linesAbove)}: error`, source.text, error);
}

const SPACING = 3;
const NOTE_INDENT = 4;
const WIDEST_IN_PIPE = 120;

const withoutTabs = (text: string): string => text.replaceAll("\t", "    ");

/** The column at which answers end: no further right than the longest line needs. */
function rightEdge(texts: string[], answers: (Answer | undefined)[], width: number): number {
  let [longestText, longestAnswer] = [0, 0];
  for (const [row, answer] of answers.entries()) {
    if (!answer?.ok) continue;
    longestText = Math.max(longestText, columnsOf(withoutTabs(texts[row] ?? "")));
    longestAnswer = Math.max(longestAnswer, widthOf([markedAnswer(answer)]));
  }
  return Math.min(longestText + SPACING + longestAnswer, width);
}

function beside(text: string, answer: Answer | undefined, edge: number): Line {
  const start = piece("text", withoutTabs(text));
  const shown = answer && markedAnswer(answer);
  return shown?.text ? [start, gap(Math.max(SPACING, edge - widthOf([start, shown]))), shown] : [start];
}
