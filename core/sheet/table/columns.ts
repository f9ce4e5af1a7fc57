// A grid's columns: what each is called and holds, and the value of a cell.

import { message, type Remark } from "../../errors.js";
import { wordOf } from "../../model/wording.js";
import * as N from "../../numbers/index.js";
import { type DecimalMark, isDigits, readNumeral, settledMark } from "../../numbers/numeral.js";
import type { Preferences } from "../../state/settings.js";
import { meaningsOf } from "../../units/lookup.js";
import type { Unit } from "../../units/unit.js";
import { type Cell, type CellReader, EMPTY, type Figure } from "./cells.js";
import type { Grid } from "./find.js";
import type { Row } from "./rows.js";
import type { ColumnRole } from "./words.js";

export interface Column {
  readonly index: number;
  /** Its header, or else its number. */
  readonly name: string;
  readonly numberedName: string;
  readonly role: ColumnRole | undefined;
  /** What its header gives: "Amount (EUR)", "Distance (km)". */
  readonly currency: string | undefined;
  readonly unit: Unit | undefined;
  /** One for each entry of the table. */
  readonly cells: readonly Cell[];
  readonly figures: readonly Figure[];
  /** What at least half of its filled cells are. */
  readonly holds: "numbers" | "clocks" | "dates" | "currencies" | "sides" | "text" | "nothing";
}

function holdingOf(cells: readonly Cell[], reader: CellReader): Column["holds"] {
  const filled = cells.filter(({ kind }) => kind !== "empty");
  if (filled.length === 0) return "nothing";
  const mostly = (test: (cell: Cell) => unknown): boolean => 2 * filled.filter(test).length >= filled.length;
  if (mostly(({ kind }) => kind === "figure" || kind === "calculation")) return "numbers";
  if (mostly(({ kind }) => kind === "clock")) return "clocks";
  if (mostly(({ kind }) => kind === "date")) return "dates";
  if (mostly(({ text }) => reader.words.sideOf(text))) return "sides";
  return filled.every(({ text }) => text.length <= 4 && reader.currencyOf(text)) ? "currencies" : "text";
}

export function columnsOf(grid: Grid, entries: readonly Row[], reader: CellReader, preferences: Preferences): Column[] {
  const headers = (grid.header ?? grid.records[0])?.cells.map(({ text }) => (grid.header ? text : "")) ?? [];
  return headers.map((header, index) => {
    const cells = entries.map((row) => row.cells[index] ?? EMPTY);
    const numberedName = wordOf(message("table-numbered-column", { number: index + 1 }), preferences.settings.language);
    const bracketed = /[([]([^()[\]]+)[)\]]$/.exec(header)?.[1] ?? "";
    const last = /[^\s_()[\]]+(?=[)\]]?$)/.exec(header)?.[0] ?? "";
    const currency = last.length > 1 || /\W/.test(last) ? reader.currencyOf(last) : undefined;
    const measure = bracketed && !currency ? meaningsOf(bracketed, preferences.style.dialect)[0] : undefined;
    const isRepeated = headers.indexOf(header) !== headers.lastIndexOf(header);
    return {
      index,
      name: header && !isRepeated ? header : numberedName,
      numberedName,
      role: reader.words.roleOf(header),
      currency,
      unit: measure?.exact ? measure.unit : undefined,
      cells,
      figures: cells.filter((cell) => cell.kind === "figure"),
      holds: holdingOf(cells, reader),
    };
  });
}

/** Turns figures into numbers. One that can be read only one way, such as "4,20", settles "1.200" in its table. */
export class Numerals {
  private readonly marks = new Map<Column, { mark: DecimalMark; isSettled: boolean }>();

  constructor(
    columns: readonly Column[],
    private readonly separator: string,
    private readonly usual: DecimalMark,
  ) {
    const marksIn = ({ figures }: Column): DecimalMark[] => [
      ...new Set(figures.flatMap(({ numeral }) => settledMark(numeral) ?? [])),
    ];
    const own = columns.map(marksIn);
    const isTelling = ({ holds, role }: Column): boolean =>
      holds === "numbers" && role !== "date" && role !== "identifier";
    const all = [...new Set(columns.flatMap((column) => (isTelling(column) ? (own[column.index] ?? []) : [])))];
    for (const column of columns) {
      const [mark, rival] = own[column.index]?.length ? (own[column.index] ?? []) : all;
      this.marks.set(column, mark && !rival ? { mark, isSettled: true } : { mark: usual, isSettled: false });
    }
  }

  /** With its sign, and with `DR` as a minus. */
  valueOf(cell: Cell | undefined, column: Column): N.Num | undefined {
    if (cell?.kind !== "figure") return undefined;
    const size = readNumeral(cell.numeral, this.marks.get(column)?.mark ?? this.usual);
    return size && (cell.isNegative || cell.side === "debit") ? N.neg(size) : size;
  }

  /** "1,200" in a file from the person's own locale needs no note, but "1.200" with three decimals does. */
  doubtIn(column: Column): Remark | undefined {
    if (this.marks.get(column)?.isSettled) return undefined;
    const isForeign = this.separator === ";" && this.usual === ".";
    const open = column.figures.find(
      ({ numeral }) =>
        !isDigits(numeral) &&
        /[.,]/.test(numeral) &&
        !settledMark(numeral) &&
        (isForeign || numeral.includes(this.usual)),
    );
    const mark = this.usual === "," ? "comma" : "point";
    return open && { kind: "guess", message: message("table-decimal-mark", { numeral: open.numeral, mark }) };
  }
}
