// Where a table begins and ends. Much else has commas, so one without a known header must look the part.

import type { Cell } from "./cells.js";
import { type RecordReader, SEPARATORS, type Separator, type TableRecord } from "./records.js";
import { keyOf } from "./words.js";

export interface Grid {
  readonly separator: Separator;
  readonly header: TableRecord | undefined;
  readonly records: readonly TableRecord[];
  /** The lines that it takes; `end` is exclusive. */
  readonly start: number;
  readonly end: number;
}

/** Empty lines, rules and section headings between two rows. */
const LONGEST_GAP = 4;
const LONGEST_PREAMBLE = 15;
/** The rows under a header in which a number must turn up. */
const ROWS_SAMPLED = 5;
const FILLER = /^[-\s|,;:=+_"─━═—–]*$/;
const CODE = /\|>|\|\||->|^\s*(?:\/\/|>|# [^|\t]*$)|^[^"\t|;,]*=/;
/** A comma in "$1,450" or "Miete 4,50" is part of the number. */
const COMMA_IN_NUMBER = /\d,\d{2,3}(?!\d)/g;

const isFilled = ({ kind }: Cell): boolean => kind !== "empty";
const isNumber = ({ kind }: Cell): boolean => kind === "figure" || kind === "clock" || kind === "calculation";
const has = ({ cells }: TableRecord, kind: Cell["kind"]): boolean => cells.some((cell) => cell.kind === kind);
const isUnbalanced = ({ text }: Cell): boolean => text.split(/[([{]/).length !== text.split(/[)\]}]/).length;
const after = ({ line, lineCount }: TableRecord): number => line + lineCount;
const namesOf = ({ cells }: TableRecord): string => cells.map(({ text }) => text.toLowerCase()).join();

export const hasSeparator = (line: string): boolean => /\S\t|\t\t|[|;,]/.test(line);

export class GridFinder {
  /** In a file that is known to be a table, rows need not prove themselves, and go on past any other line. */
  constructor(
    private readonly reader: RecordReader,
    private readonly isFile: boolean,
  ) {}

  /** The table whose first line this is. */
  at(start: number): Grid | undefined {
    const line = this.reader.lines[start] ?? "";
    const separators = SEPARATORS.filter((one) => line.includes(one));
    for (const find of [this.headed, this.bare, this.afterPreamble]) {
      for (const separator of separators) {
        const grid = find.call(this, start, separator);
        if (grid) return grid;
      }
    }
    return undefined;
  }

  /** A file of one column under a header, where a comma can only be part of a number. */
  singleColumn(): Grid[] {
    const { lines } = this.reader;
    const start = lines.findIndex((line) => !FILLER.test(line));
    if (start < 0 || hasSeparator(lines[start] ?? "")) return [];
    const header = this.reader.at(start, "\t");
    const isRow = ({ cells }: TableRecord): boolean => cells.length === 1 && cells.every(isNumber);
    const next = lines.findIndex((line, index) => index > start && !FILLER.test(line));
    if (!this.isHeader(header) || !isRow(this.reader.at(next, "\t"))) return [];
    const records = this.rowsFrom(next, "\t", isRow, Number.POSITIVE_INFINITY);
    return [{ separator: "\t", header, records, start, end: after(records.at(-1) ?? header) }];
  }

  private isKnown({ cells }: TableRecord): boolean {
    return cells.some(({ kind, text }) => kind === "text" && this.reader.cells.words.roleOf(text));
  }

  /** Years and days may head columns, as in "Item, 2025, 2026". */
  private isHeader(record: TableRecord): boolean {
    const { cells } = record;
    if (CODE.test(record.text) || cells.some(isUnbalanced)) return false;
    const [first, ...others] = cells.filter(isFilled);
    if (cells.every(({ kind }) => kind === "text" || kind === "empty")) return first !== undefined;
    const periods = others.filter(({ kind, text }) => kind === "date" || /^20\d\d$/.test(text));
    const isNamed = first?.kind === "text" && this.reader.cells.words.roleOf(first.text) !== undefined;
    return isNamed && periods.length >= 2 && others.every((cell) => cell.kind === "text" || periods.includes(cell));
  }

  private headed(start: number, separator: Separator): Grid | undefined {
    const header = this.reader.at(start, separator);
    const named = header.cells.filter(isFilled).length;
    if (named < (header.cells[0]?.kind === "empty" && separator === "|" ? 1 : 2) || !this.isHeader(header))
      return undefined;
    const isKnown = this.isKnown(header);
    const isRow = (record: TableRecord): boolean => this.fitsUnder(header, record, separator);
    const sample = this.rowsFrom(after(header), separator, isRow, ROWS_SAMPLED);
    const [first] = sample;
    // Under a title that has a separator comes the real header.
    if (!first || this.isNewHeader(first) || !sample.some(({ cells }) => cells.some(isNumber))) return undefined;
    const isFull = ({ cells }: TableRecord): boolean => cells.length === header.cells.length;
    const isSure = separator === "|" || separator === "\t" || (isKnown && named > 2);
    if (!isSure && !(isKnown ? sample.some(isFull) : sample.every(isFull) && first.line === after(header)))
      return undefined;
    const rows = this.rowsFrom(after(header), separator, isRow, Number.POSITIVE_INFINITY);
    const records = rows.filter((record) => namesOf(record) !== namesOf(header));
    return { separator, header, records, start, end: after(rows.at(-1) ?? header) };
  }

  private isNewHeader(record: TableRecord): boolean {
    const known = record.cells.filter(({ text }) => this.reader.cells.words.roleOf(text));
    return known.length >= 2 && 2 * known.length >= record.cells.filter(isFilled).length && this.isHeader(record);
  }

  private fitsUnder(header: TableRecord, record: TableRecord, separator: Separator): boolean {
    const { cells, text } = record;
    if (cells.length < 2) return separator === "|" && text.trimStart().startsWith("|") && !CODE.test(text);
    if (namesOf(record) === namesOf(header)) return true;
    const isWider = cells.filter(isFilled).length > header.cells.length && !cells.some(isNumber);
    if (this.isNewHeader(record) || (isWider && !has(record, "date"))) return false;
    if (has(record, "date")) return true;
    const isFull = cells.length >= header.cells.length;
    if (isFull && cells.length > 2) return !/^[^"\t|;,]*=/.test(text);
    if (CODE.test(text) || cells.some(isUnbalanced)) return false;
    if (separator === "," && !text.replace(COMMA_IN_NUMBER, "").includes(",")) {
      // "Room 12,450" is a row of a tight table of two columns, and "Rent $1,450" never is.
      if (!isFull || header.text.includes(", ") || /[$€£]\d+,\d/.test(text)) return false;
    }
    return isFull || separator === "|" || cells.some(isNumber);
  }

  /** Without a header, every row is as wide as the first, and has an amount and something that labels it. */
  private bare(start: number, separator: Separator): Grid | undefined {
    const first = this.reader.at(start, separator);
    const isRow = (record: TableRecord): boolean =>
      record.cells.length === first.cells.length && this.standsAlone(record, separator);
    if (!isRow(first)) return undefined;
    const next = this.reader.at(after(first), separator);
    // In a file, a line such as "Account,1234" may stand above a header of its own width.
    if (this.isFile && next.cells.length > 1 && this.isHeader(next)) return undefined;
    const isDated = has(first, "date") && first.cells.length > 2;
    // An empty line ends a list, but a statement goes on after one.
    const records = this.rowsFrom(start, separator, isRow, Number.POSITIVE_INFINITY, isDated);
    if (records.length < 2 && !isDated && !(separator === "\t" && first.cells.length > 2)) return undefined;
    return { separator, header: undefined, records, start, end: after(records.at(-1) ?? first) };
  }

  private standsAlone(record: TableRecord, separator: Separator): boolean {
    const { cells, text } = record;
    if (!has(record, "figure") || CODE.test(text) || cells.filter(isFilled).length < 2) return false;
    if (separator === "\t" || text.trimStart().startsWith("|")) return true;
    if (has(record, "date")) return cells.length > 2 || !/[ ,]\d{4}$/.test(text);
    if (this.isFile && has(record, "text")) return !/[$€£]\d+,\d/.test(text);
    if (!has(record, "text") || has(record, "calculation") || cells.some(isUnbalanced)) return false;
    // "median of 4, 5, 6" and "Rent $1,450" are lines of their own.
    const isLoose = separator === "," || text.includes(`${separator} `);
    return !isLoose || !cells.some((cell) => cell.kind === "text" && /\d$|[*+^]/.test(cell.text));
  }

  /** A title that is padded with separators, or a fact such as "Account;1234567", above a header. */
  private afterPreamble(start: number, separator: Separator): Grid | undefined {
    const { words } = this.reader.cells;
    for (let line = start; line < Math.min(start + LONGEST_PREAMBLE, this.reader.lines.length); line++) {
      const record = this.reader.at(line, separator);
      const grid = line > start && this.isKnown(record) ? this.headed(line, separator) : undefined;
      if (grid) return { ...grid, start };
      const [name, ...values] = record.cells.filter(isFilled);
      if (!name) continue;
      const isFact = /^(identifier|date|text|balance|currency)$/.test(words.roleOf(name.text) ?? "");
      const isTitle = values.length === 0 || name.text.endsWith(":") || words.aside.test(keyOf(name.text));
      if (record.cells.length < 2 || !(isFact || isTitle)) break;
    }
    return undefined;
  }

  private rowsFrom(
    from: number,
    separator: Separator,
    isRow: (record: TableRecord) => boolean,
    most: number,
    allowsGaps = true,
  ): TableRecord[] {
    const { lines } = this.reader;
    const rows: TableRecord[] = [];
    for (let line = from, gap = 0; line < lines.length && gap <= LONGEST_GAP && rows.length < most; ) {
      const text = lines[line] ?? "";
      const record = FILLER.test(text) ? undefined : this.reader.at(line, separator);
      // In a sheet, a heading or a header after an empty line begins another list. A statement just goes on.
      const previous = rows.at(-1);
      const isParted =
        !this.isFile && previous && lines[line - 1]?.trim() === "" && !lines[line - 1]?.includes(separator);
      if (isParted && record && !has(previous, "date") && !record.cells.some(isNumber)) break;
      if (record && isRow(record)) {
        rows.push(record);
        [line, gap] = [after(record), 0];
        continue;
      }
      if (this.isFile && most > ROWS_SAMPLED) {
        if (record && this.isNewHeader(record)) break;
        line++;
        continue;
      }
      const isHeading =
        allowsGaps && /^[^\d#=,;|\t]*$/.test(text) && text.search(this.reader.cells.words.statistic) < 0;
      if (text.trim() === "" ? !allowsGaps : record && !isHeading) break;
      line++;
      // Spreadsheets save any number of empty rows.
      if (record || !text.includes(separator)) gap++;
    }
    return rows;
  }
}
