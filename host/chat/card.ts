import type { Answer, Failure, Finding, Note, Part, Plot, Success } from "../../core/index.js";
import { choiceLine, excerptOf } from "../excerpt.js";
import { addedTotalOf, isWorthATable, readingsOf, sheetNotesOf, sheetTableOf } from "./sheet.js";
import { tableOf } from "./table.js";

const LONGEST_HEADLINE = 150;
const MOST_NOTES = 8;
/** More or longer findings than these are a table, which can be shortened and attached. */
const [MOST_FINDINGS, LONGEST_FINDING] = [6, 80];
/** What to say of an answer that has no text. */
const WORDLESS = { value: "The answer is blank.", definition: "Defined.", command: "Done.", nothing: "Done." };

/** What a chat message says, from top to bottom. All of it is raw text, which each platform escapes in its own way. */
export interface Card {
  /** An error, or a command's short reply. */
  sentence?: string;
  /** Blocks for a fixed-width font: printed lines, a listing, a long answer, the faulty part of an input. */
  output?: string[];
  headline?: string;
  /** Seconds since 1970, to show in each reader's own time. */
  moment?: number;
  plot?: Plot;
  /** What was found in somebody's sentence, a line each. */
  findings?: FindingLine[];
  reading?: string;
  notes?: string[];
}

export interface FindingLine {
  quote: string;
  text: string;
  /** Seconds since 1970, to show in each reader's own time: one, or the ends of a span. */
  moments: number[];
  /** Without it, only the time of day is known. */
  hasDay?: boolean;
}

export function cardOf(input: string, answer: Answer): Card {
  if (answer.ok && answer.findings) return findingsCard(answer, answer.findings);
  if (answer.parts && isWorthATable(answer.parts)) return sheetCard(input, answer, answer.parts);
  return answer.ok ? successCard(answer) : failureCard(input, answer);
}

/** The notes to show. Those left out are from the middle, since the last say who asked and what became of the input. */
export function shownNotes({ notes = [] }: Card): string[] {
  if (notes.length <= MOST_NOTES) return notes;
  const half = MOST_NOTES / 2;
  return [...notes.slice(0, half), `… ${notes.length - MOST_NOTES} more …`, ...notes.slice(-half)];
}

const notesOf = (notes: readonly Pick<Note, "kind" | "message">[]): string[] =>
  notes.map(({ kind, message }) => (kind === "warning" ? `⚠ ${message}` : message));

function findingsCard(answer: Success, found: readonly Finding[]): Card {
  const findings = found.map(({ input, text, isInDoubt, moments = [], hasDay }) => ({
    quote: input,
    text: text && isInDoubt ? `${text} (?)` : text || "?",
    moments: moments.map((moment) => Math.floor(Date.parse(moment) / 1000)).filter((seconds) => seconds >= 0),
    hasDay,
  }));
  const notes = notesOf(answer.notes);
  if (findings.length <= MOST_FINDINGS && findings.every(({ text }) => text.length <= LONGEST_FINDING))
    return { findings, notes };
  return { output: [tableOf(findings.map(({ quote, text }) => ({ label: quote, text })))], notes };
}

function sheetCard(input: string, answer: Answer, parts: readonly Part[]): Card {
  const total = addedTotalOf(parts);
  const { output = [], ...card } = answer.ok
    ? successCard({ ...(total?.ok ? total : answer), printed: answer.printed, reading: readingsOf(parts) })
    : failureCard(input, answer);
  return { ...card, output: [sheetTableOf(parts), ...output], notes: notesOf(sheetNotesOf(answer, parts)) };
}

function successCard(answer: Success): Card {
  const { kind, text, reading, printed, plot } = answer;
  const isLine = text.trim() !== "" && text.length <= LONGEST_HEADLINE && !text.includes("\n");
  const output = [printed.join("\n"), isLine ? "" : text].filter((block) => block.trim() !== "");
  const notes = notesOf(answer.notes);

  const card: Card = { moment: momentOf(answer), plot };
  if (output.length > 0) card.output = output;
  if (notes.length > 0) card.notes = notes;
  if (isLine) card[kind === "command" ? "sentence" : "headline"] = text;
  else if (!card.output) card.sentence = reading.trim() ? WORDLESS[kind] : "Nothing to calculate. Try /calc help.";
  if (kind !== "command" && reading.trim() !== "" && reading !== text) card.reading = reading;
  return card;
}

/** A date with no time of day is the same date for every reader: as an instant it would be the eve for some. */
function momentOf({ valueType, value = "", text }: Success): number | undefined {
  if (valueType !== "moment" || !/\d:\d\d/.test(text)) return undefined;
  const seconds = Math.floor(Date.parse(value) / 1000);
  return Number.isNaN(seconds) ? undefined : seconds;
}

function failureCard(input: string, { error }: Failure): Card {
  const excerpt = excerptOf(input, error);
  const problem = (excerpt?.lineNumber ? `Line ${excerpt.lineNumber}: ` : "") + error.message;
  const sentence = [problem, ...(error.choices ?? []).map((choice) => `• ${choiceLine(choice)}`)].join("\n");
  return excerpt ? { sentence, output: [`${excerpt.line}\n${excerpt.marker}`] } : { sentence };
}
