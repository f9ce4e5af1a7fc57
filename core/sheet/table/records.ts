// Lines into the cells of records.

import type { Budget } from "../../model/budget.js";
import type { Cell, CellReader } from "./cells.js";

/** The likelier first: a comma may stand in the cells of any of the others. */
export const SEPARATORS = ["\t", "|", ";", ","] as const;
export type Separator = (typeof SEPARATORS)[number];

export interface TableRecord {
  /** The index of its first line. */
  readonly line: number;
  /** A quoted cell may hold line ends. */
  readonly lineCount: number;
  readonly text: string;
  /** As written, but for quotes. */
  readonly fields: readonly string[];
  readonly cells: readonly Cell[];
}

interface Papa {
  parse(text: string, options: object): { data: string[][]; errors: { code: string }[] };
}

// Loaded at the first quoted cell, in the way of `time/packages.ts`. This build of it uses nothing of Node's.
const papa = (): Papa => require("papaparse/papaparse.min.js");

const MOST_LINES_IN_RECORD = 20;
const STEPS_PER_CELL = 20;
const STEPS_PER_PARSE = 100;

/** A Markdown row, without its outer bars and emphasis. */
const barredFields = (line: string): string[] =>
  line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/)
    .map((field) => field.replace(/\*\*|__|`/g, "").replace(/^\s*([*_])(.+)\1\s*$/, "$2"));

/** Splits the lines of one document, each at most once for a separator. */
export class RecordReader {
  private readonly known = new Map<string, TableRecord>();

  constructor(
    readonly lines: readonly string[],
    readonly cells: CellReader,
    private readonly budget: Budget,
  ) {}

  at(line: number, separator: Separator): TableRecord {
    const key = separator + line;
    const record = this.known.get(key) ?? this.split(line, separator);
    this.known.set(key, record);
    return record;
  }

  withFields(place: Pick<TableRecord, "line" | "lineCount" | "text">, fields: readonly string[]): TableRecord {
    const { line, lineCount, text } = place;
    this.budget.spend(STEPS_PER_CELL * fields.length + text.length);
    return { line, lineCount, text, fields, cells: fields.map((field) => this.cells.read(field)) };
  }

  private split(line: number, separator: Separator): TableRecord {
    const first = (this.lines[line] ?? "").replace(/^\ufeff/, "");
    const alone = { line, lineCount: 1, text: first };
    const plain = separator === "|" ? barredFields(first) : first.split(separator);
    if (!plain.some((field) => /^ *=?"/.test(field))) return this.withFields(alone, plain);
    let text = separator === "|" ? plain.join("|") : first;
    for (let lineCount = 1; lineCount <= MOST_LINES_IN_RECORD; lineCount++) {
      this.budget.spend(STEPS_PER_PARSE + text.length);
      // People put a space before an opening quote, and spreadsheets an equals sign.
      const tidy = text.replace(/(^|[\t|;,]) *=?"/g, '$1"').trimEnd();
      const { data, errors } = papa().parse(tidy, { delimiter: separator, newline: "\n" });
      if (errors.length === 0 && data.length === 1) return this.withFields({ line, lineCount, text }, data[0] ?? []);
      if (errors.some(({ code }) => code !== "MissingQuotes") || line + lineCount >= this.lines.length) break;
      text += `\n${this.lines[line + lineCount]}`;
    }
    // The quote was an inch or a quotation.
    return this.withFields(alone, plain);
  }
}
