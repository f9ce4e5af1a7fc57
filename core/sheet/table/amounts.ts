// The amount of one row under a formula.

import { type Message, message, type Remark } from "../../errors.js";
import { type Quantity, quantity } from "../../model/value.js";
import * as N from "../../numbers/index.js";
import { NO_UNITS, single } from "../../units/algebra.js";
import { unitById } from "../../units/lookup.js";
import { type Cell, type CellReader, EMPTY } from "./cells.js";
import type { Column, Numerals } from "./columns.js";
import { type Formula, OPERATORS } from "./formulas.js";
import type { Row } from "./rows.js";
import { type ColumnRole, keyOf } from "./words.js";

export type RowAmount =
  /** `reading` is the cells that gave it. */
  | { readonly kind: "value"; readonly value: Quantity; readonly reading: string }
  /** For the reading of lines to work out. */
  | { readonly kind: "line"; readonly text: string }
  | { readonly kind: "failed"; readonly cause: Message }
  | { readonly kind: "none" };

const HOUR = 3600;
const HUNDRED = N.of(100);
/** A break is in minutes from here on, and in hours below. */
const SHORTEST_BREAK_IN_MINUTES = N.of(5);
const COUNTS: readonly (ColumnRole | undefined)[] = ["quantity", "hours", "pause", "identifier"];

const hoursIn = (seconds: number): N.Num => N.fraction(BigInt(seconds), BigInt(HOUR));
const cellOf = (row: Row, column: Column | undefined): Cell => (column && row.cells[column.index]) || EMPTY;
const isMostlyNegative = ({ figures }: Column): boolean =>
  2 * figures.filter(({ isNegative, side }) => isNegative || side === "debit").length > figures.length;

/** A header that lists the two values beneath it, as the Dutch "Af Bij" does, is likely one of debits and credits. */
function namesItsValues({ name, cells, holds }: Column): boolean {
  const words = keyOf(name).split(" ");
  if (words.length !== 2 || holds !== "text") return false;
  const values = new Set(cells.map(({ text }) => keyOf(text)));
  return values.size === 2 && words.every((word) => values.has(word));
}

export class Amounts {
  /** What is true of the whole table under this formula. */
  readonly notes: Remark[] = [];
  /** The amounts say for themselves which are taken off. */
  readonly areSigned: boolean;
  /** The columns that the amounts are made from. */
  readonly used: readonly Column[];
  private readonly money: Column;
  private readonly currencies: Column | undefined;
  private readonly soleCurrency: string | undefined;
  private readonly sides: Column | undefined;
  private readonly discount: Column | undefined;
  private readonly pause: Column | undefined;
  private readonly rate: Column | undefined;
  private readonly isInHundredths: boolean;
  /** A card's statement marks only its credits, and a bank may write its debits with a minus. */
  private readonly isTurned: boolean;

  constructor(
    private readonly formula: Formula,
    columns: readonly Column[],
    private readonly numerals: Numerals,
    private readonly reader: CellReader,
  ) {
    const { kind, first, second } = formula;
    const rate = formula.kind === "span" ? formula.rate : undefined;
    const money = rate ?? second ?? first;
    const figures = kind === "difference" ? [...first.figures, ...money.figures] : money.figures;
    const distance = ({ index }: Column): number => Math.abs(index - money.index - 0.25);
    const written = new Set(figures.flatMap(({ currency }) => currency ?? []));
    const hasMinus = figures.some(({ isNegative, side }) => isNegative || side === "debit");
    const isMoney = (kind !== "span" || !!rate) && !COUNTS.includes(money.role);
    const hasDates = columns.some(({ holds }) => holds === "dates");
    this.money = money;
    this.rate = rate;
    this.isInHundredths = keyOf(money.name)
      .split(" ")
      .some((word) => reader.words.lexicon.has("minorUnit", word));
    [this.currencies] = columns
      .filter(({ holds, role }) => isMoney && (role === "currency" || (holds === "currencies" && !role)))
      .sort((one, other) => distance(one) - distance(other));
    this.soleCurrency = written.size === 1 ? [...written][0] : undefined;
    const maySign = isMoney && kind !== "difference" && !hasMinus && money.role !== "balance";
    this.sides = maySign ? columns.find((column) => this.isSides(column, hasDates)) : undefined;
    const isPercent = ({ name, figures: all }: Column): boolean =>
      name.includes("%") || all.some((one) => one.isPercent);
    this.discount = kind === "product" ? columns.find((one) => one.role === "discount" && isPercent(one)) : undefined;
    this.pause = kind === "span" ? columns.find(({ role }) => role === "pause") : undefined;
    const marksOnlyCredits = maySign && figures.some(({ side }) => side) && figures.some(({ side }) => !side);
    this.isTurned = kind === "difference" ? isMostlyNegative(money) : marksOnlyCredits;
    this.areSigned = kind === "difference" || !!this.sides || marksOnlyCredits || isMostlyNegative(money);
    this.used = [first, second, this.discount, this.pause, rate].flatMap((column) => column ?? []);
    if (rate) this.notes.push({ kind: "info", message: message("table-at-rate", { column: rate.name }) });
    const { name } = (maySign && !this.sides && columns.find(namesItsValues)) || {};
    if (name) this.notes.push({ kind: "warning", message: message("table-maybe-signed-by", { column: name }) });
    if (marksOnlyCredits) this.notes.push({ kind: "guess", message: message("table-credits-taken-off") });
    if (this.sides) this.notes.push({ kind: "info", message: message("table-signed-by", { column: this.sides.name }) });
    this.notes.push(...this.used.flatMap((column) => numerals.doubtIn(column) ?? []));
  }

  of(row: Row): RowAmount {
    const { kind, first } = this.formula;
    // Beneath an invoice, "Shipping" may stand where the quantities do.
    const isLabel = (column: Column): boolean =>
      kind === "product" && column === first && row.isLabelled && cellOf(row, column).text === row.label;
    const cells = this.used.map((column) => (isLabel(column) ? EMPTY : cellOf(row, column)));
    const [one = EMPTY, other = EMPTY] = cells;
    const filled = [one, other].filter((cell) => cell !== EMPTY);
    const [sole] = filled.length === 1 ? filled : [];
    // "VAT, 20%" applies to the rows above, as a line does.
    if (sole?.kind === "figure" && sole.isPercent) return { kind: "line", text: `${row.label} ${sole.text}` };
    if (filled.length === 0) return row.label.includes("%") ? { kind: "line", text: row.label } : { kind: "none" };
    if (kind === "column" && one.kind === "calculation" && !this.sides) return { kind: "line", text: one.text };

    const values = this.used.map((column) => this.numberIn(row, column));
    const unread = cells.findIndex((cell, index) => cell !== EMPTY && !values[index]);
    const [cell, column] = [cells[unread]?.text, this.used[unread]?.name];
    if (cell && column) return { kind: "failed", cause: message("table-not-an-amount", { cell, column }) };
    const [left, right] = values;
    const extra = this.discount ?? this.pause;
    const plain = this.combined(left, right, extra && this.numberIn(row, extra), one, other);
    const factor = this.rate ? this.numberIn(row, this.rate) : N.ONE;
    if (!plain || !factor) return { kind: "none" };

    const mark = cellOf(row, this.sides).text;
    const side = this.reader.words.sideOf(mark);
    if (this.sides && !side && row.kind === "entry")
      return { kind: "failed", cause: message("table-unknown-side", { cell: mark, column: this.sides.name }) };
    const unit = this.unitOf(row, cells);
    const amount = N.div(N.mul(plain, factor), this.isInHundredths && unit?.currencies.length ? HUNDRED : N.ONE);
    const parts = kind === "difference" ? [one.text || "0", other.text || "0"] : filled.map(({ text }) => text);
    const [off, rate] = [cellOf(row, extra).text, cellOf(row, this.rate).text];
    const sum = parts.join(kind === "column" ? "" : ` ${OPERATORS[kind]} `) + (off && ` - ${off}`);
    const reading = [rate ? `(${sum}) × ${rate}` : sum, mark];
    return {
      kind: "value",
      value: quantity(side === "debit" ? N.neg(amount) : amount, unit ? single(unit) : NO_UNITS, true),
      reading: reading.join(" ").trim(),
    };
  }

  /** A column with no debit in it changes no sign. Outside a statement, "C" and "D" are seats or grades. */
  private isSides({ cells }: Column, hasDates: boolean): boolean {
    const marks = cells.filter((cell) => cell !== EMPTY);
    const said = marks.flatMap(({ text }) => ((hasDates || text.length > 1) && this.reader.words.sideOf(text)) || []);
    return said.includes("debit") && (said.includes("credit") || said.length === marks.length);
  }

  private numberIn(row: Row, column: Column): N.Num | undefined {
    const cell = cellOf(row, column);
    if (cell.kind === "clock")
      return column.holds === "clocks" || COUNTS.includes(column.role) ? hoursIn(cell.seconds) : undefined;
    if (this.formula.kind === "span" && column !== this.pause && column !== this.rate) return undefined;
    // A quantity may name what it counts: "3 pcs", "2.5 h".
    const isCount = cell.kind === "calculation" && this.formula.kind === "product" && column === this.formula.first;
    const [, count = "", word = ""] = (isCount && /^([\d.,]+) ?(\D+)$/.exec(cell.text)) || [];
    const bare = this.reader.words.lexicon.has("countUnit", word.toLowerCase()) ? this.reader.read(count) : cell;
    const value = this.numerals.valueOf(bare, column);
    const isShare = bare.kind === "figure" && bare.isPercent && column !== this.discount;
    return value && isShare ? N.div(value, HUNDRED) : value;
  }

  private combined(
    left: N.Num | undefined,
    right: N.Num | undefined,
    extra: N.Num | undefined,
    one: Cell,
    other: Cell,
  ): N.Num | undefined {
    switch (this.formula.kind) {
      case "column":
        return left && this.isTurned && one.kind === "figure" && one.side ? N.neg(left) : left;
      case "difference":
        return (this.isTurned ? N.add : N.sub)(left ?? N.ZERO, right ?? N.ZERO);
      case "product": {
        // Postage has a price and no quantity.
        const price = right && N.mul(left ?? N.ONE, right);
        return price && extra ? N.mul(price, N.sub(N.ONE, N.div(N.abs(extra), HUNDRED))) : price;
      }
      case "span": {
        if (one.kind !== "clock" || other.kind !== "clock") return undefined;
        // 9:00 to 5:00 ends in the afternoon, and 22:00 to 6:00 the next morning.
        const isHalfDay = !other.hasMeridiem && one.seconds < 13 * HOUR && !other.text.startsWith("0");
        const seconds = other.seconds - one.seconds;
        const hours = hoursIn(seconds >= 0 ? seconds : seconds + (isHalfDay ? 12 : 24) * HOUR);
        const isMinutes = extra && N.compare(extra, SHORTEST_BREAK_IN_MINUTES) >= 0;
        return extra ? N.sub(hours, isMinutes ? N.div(extra, N.of(60)) : extra) : hours;
      }
    }
  }

  /** A code in the row or the header says which dollar a `$` is. */
  private unitOf(row: Row, cells: readonly Cell[]): Column["unit"] {
    const { money, formula } = this;
    const isTime =
      (formula.kind === "span" && !this.rate) ||
      (formula.kind === "column" && (money.role === "hours" || money.holds === "clocks"));
    if (isTime) return unitById("hour");
    const figure = cells.findLast((cell) => cell.kind === "figure" && cell.currency);
    const own = figure?.kind === "figure" ? figure.currency : undefined;
    const named = money.currency ?? this.reader.currencyOf(cellOf(row, this.currencies).text.toUpperCase());
    const isAnyDollar = /^[^A-Za-z]*\$[^A-Za-z]*$/.test(figure?.text ?? "") && named?.endsWith("D");
    const code = (isAnyDollar ? named : own) ?? named ?? this.soleCurrency;
    return code ? unitById(code) : formula.kind === "column" ? money.unit : undefined;
  }
}
