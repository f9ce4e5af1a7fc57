// All rows under one formula: which count, which sum up others, and what a total of them has to say.

import { type Message, message, type Remark } from "../../errors.js";
import { type Quantity, quantity } from "../../model/value.js";
import * as N from "../../numbers/index.js";
import { shortened } from "../../present/spans.js";
import { sameUnits } from "../../units/algebra.js";
import { Amounts, type RowAmount } from "./amounts.js";
import { type CellReader, EMPTY } from "./cells.js";
import type { Column, Numerals } from "./columns.js";
import { agree, alone, type Chooser, type Formula } from "./formulas.js";
import type { Row } from "./rows.js";
import { keyOf } from "./words.js";

/** A grid, once its rows and columns are known. */
export interface Table {
  readonly separator: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column[];
  readonly numerals: Numerals;
  readonly chooser: Chooser;
  readonly reader: CellReader;
  /** A value as an answer would show it. */
  show(value: Quantity): string;
}

export interface Tallied {
  readonly row: Row;
  readonly amount: RowAmount;
  readonly counts: boolean;
  readonly notes: readonly Remark[];
}

const MOST_NAMED = 3;
const LONGEST_QUOTE = 40;
/** Such a column is empty in the rows that it does not concern. */
const SPARSE_ROLES: readonly Column["role"][] = ["credit", "debit", "fee", "tax", "discount"];
const NONE: RowAmount = { kind: "none" };

const short = (text: string): string => shortened(text, LONGEST_QUOTE);

export const firstFew = (texts: readonly string[]): Message =>
  message("sheet-first-few", {
    first: texts.slice(0, MOST_NAMED).map((text) => message("quoted", { text: short(text) })),
    more: Math.max(0, texts.length - MOST_NAMED),
  });

const labelsOf = (rows: readonly Tallied[]): Message => firstFew(rows.map(({ row }) => row.label));
const filledIn = ({ cells }: Row): number => cells.filter((cell) => cell !== EMPTY).length;

/** Undefined once it has met an amount that only the sheet can add: one in another unit, or a calculation. */
type Sum = { readonly count: number; readonly value: Quantity } | undefined;
const NO_SUM: Sum = { count: 0, value: quantity(N.ZERO) };

function plus(sum: Sum, amount: RowAmount): Sum {
  if (amount.kind === "none" || amount.kind === "failed") return sum;
  if (!sum || amount.kind === "line" || (sum.count > 0 && !sameUnits(sum.value.units, amount.value.units)))
    return undefined;
  return { count: sum.count + 1, value: { ...amount.value, amount: N.add(sum.value.amount, amount.value.amount) } };
}

export class Tally {
  readonly rows: Tallied[] = [];
  readonly notes: Remark[];
  private readonly amounts: Amounts;
  private readonly products: Amounts | undefined;
  private prices: Amounts | undefined;
  private sumOfPrices: Sum;
  private readonly hasDates: boolean;
  private readonly hasLabels: boolean;
  /** A list of nothing but refunds has none to take off. */
  private readonly hasReversals: boolean;
  private readonly usualFill: number;
  private readonly whole: Sum;
  private running = NO_SUM;
  /** Since the last total. */
  private section = NO_SUM;

  constructor(
    private readonly table: Table,
    private readonly formula: Formula,
  ) {
    const { rows, columns } = table;
    const entries = rows.filter(({ kind }) => kind === "entry");
    this.amounts = this.amountsBy(formula);
    this.hasDates = columns.some(({ holds }) => holds === "dates");
    this.hasLabels = entries.slice(0, -1).every(({ isLabelled, isDated }) => isLabelled || isDated);
    this.hasReversals = !entries.every(({ cells }) => cells.some(({ text }) => this.isReversal(text)));
    this.usualFill = entries.map(filledIn).sort((one, other) => one - other)[entries.length >> 1] ?? 0;
    const [first, second] = [this.withRole("quantity", "hours")[0], this.withRole("price")[0]];
    const isPlainInvoice =
      formula.kind === "column" && this.isMainAmount() && this.withRole("discount", "tax", "fee").length === 0;
    this.products = first && second && isPlainInvoice ? this.amountsBy({ kind: "product", first, second }) : undefined;

    const amounts = rows.map((row) => this.amountOf(row));
    this.whole = amounts.filter((_, index) => rows[index]?.kind === "entry").reduce(plus, NO_SUM);
    for (const [index, row] of rows.entries()) this.add(row, amounts[index] ?? NONE, index === rows.length - 1);
    this.notes = [...this.amounts.notes, ...this.columnNotes(), ...this.rowNotes()];
  }

  private amountsBy(formula: Formula): Amounts {
    return new Amounts(formula, this.table.columns, this.table.numerals, this.table.reader);
  }

  private withRole(...roles: Column["role"][]): Column[] {
    const isUsed = ({ figures }: Column): boolean => figures.some(({ numeral }) => /[1-9]/.test(numeral));
    return this.table.columns.filter((column) => roles.includes(column.role) && isUsed(column));
  }

  private isMainAmount(): boolean {
    return /^(amount|total|cost|net)$/.test(this.formula.first.role ?? "");
  }

  private amountOf(row: Row): RowAmount {
    const { columns, separator } = this.table;
    if (row.kind === "overfull") {
      const cause = message("table-too-many-cells", { count: row.cells.length, width: columns.length, separator });
      return { kind: "failed", cause };
    }
    const { kind, second } = this.formula;
    const isSummary = row.kind !== "entry" && row.kind !== "maybeTotal";
    // The quantity in a total's row is a total too.
    if (isSummary && kind === "product") {
      this.prices ??= this.amountsBy(alone(second));
      return this.prices.of(row);
    }
    const own = this.amounts.of(row);
    return own.kind === "none" && this.products && !isSummary ? this.products.of(row) : own;
  }

  private add(row: Row, amount: RowAmount, isLast: boolean): void {
    if (row.kind === "aside") return void this.rows.push({ row, amount: NONE, counts: false, notes: [] });
    const written = amount.kind === "value" ? amount.value : undefined;
    const sums = [this.section, this.running, this.whole];
    const match = sums.find((sum) => written && sum?.count && agree(N.abs(sum.value.amount), N.abs(written.amount)));
    const isSparse = filledIn(row) < this.usualFill;
    const isUnlabelled =
      !row.isLabelled && !row.isDated && this.hasLabels && isSparse && (this.running?.count ?? 0) > 1;
    const isTotal =
      row.kind === "maybeTotal"
        ? match || (!row.isDated && (isLast || isSparse || !this.running))
        : row.kind === "entry"
          ? isUnlabelled && match && match !== this.whole
          : row.kind !== "overfull";
    if (isTotal) return this.addTotal(row, written, match);

    const entry = this.entryOf(row, amount);
    const label = short(row.label);
    const isDoubtful = isUnlabelled || (row.kind === "maybeTotal" && !row.isDated);
    const doubt: Remark = { kind: "guess", message: message("table-counted-as-row", { label }) };
    this.rows.push({ ...entry, notes: [...row.notes, ...entry.notes, ...(isDoubtful && written ? [doubt] : [])] });
    [this.running, this.section] = [plus(this.running, entry.amount), plus(this.section, entry.amount)];
  }

  /** It shows what the rows come to, and warns if it says something else. */
  private addTotal(row: Row, written: Quantity | undefined, match: Sum): void {
    const { section, running, whole } = this;
    const sum = match ?? (row.kind === "subtotal" && section?.count ? section : running?.count === 0 ? whole : running);
    const notes: Remark[] = [];
    if (sum && written && !match && !this.isSumOfPrices(written)) {
      const [label, said, found] = [short(row.label), this.table.show(written), this.table.show(sum.value)];
      notes.push({ kind: "warning", message: message("table-total-differs", { label, written: said, sum: found }) });
    }
    const amount: RowAmount = sum ? { kind: "value", value: sum.value, reading: row.label } : NONE;
    this.rows.push({ row, amount, counts: false, notes });
    this.section = NO_SUM;
  }

  /** A spreadsheet's total row adds up each column, even that of the prices for one. */
  private isSumOfPrices(written: Quantity): boolean {
    const { prices } = this;
    if (!prices) return false;
    this.sumOfPrices ??= this.table.rows
      .flatMap((row) => (row.kind === "entry" ? prices.of(row) : []))
      .reduce(plus, NO_SUM);
    return !!this.sumOfPrices && agree(this.sumOfPrices.value.amount, written.amount);
  }

  private entryOf(row: Row, amount: RowAmount): Tallied {
    const { words } = this.table.reader;
    const label = short(row.label);
    const counted = { row, amount, counts: true, notes: [] };
    if (amount.kind !== "value") return counted;
    const status = row.cells.find(
      ({ kind, text }) => kind === "text" && words.lexicon.has("voidStatus", text.toLowerCase()),
    );
    if (status) {
      const said = message("table-void-row", { label, status: status.text });
      return { row, amount: NONE, counts: false, notes: [{ kind: "guess", message: said }] };
    }
    const { kind, first } = this.formula;
    const isCount = kind === "column" && /^(quantity|hours)$/.test(first.role ?? "");
    const isUnsigned = !this.amounts.areSigned && !isCount && N.sign(amount.value.amount) > 0;
    const texts = isUnsigned ? row.cells.flatMap((cell) => (cell.kind === "text" ? cell.text : [])) : [];
    // A dated row names a payee, and "Discount Tire" is a shop.
    const isDeduction = isUnsigned && !(this.hasDates && row.isDated) && words.deduction.test(keyOf(row.label));
    const isReversal = this.hasReversals && texts.some((text) => this.isReversal(text));
    if (isDeduction || isReversal) {
      const value = { ...amount.value, amount: N.neg(amount.value.amount) };
      const notes: Remark[] = [{ kind: "guess", message: message("table-taken-off", { label }) }];
      return { ...counted, amount: { ...amount, value, reading: `-${amount.reading}` }, notes };
    }
    const hint = texts.find(
      (text) => words.reversal.test(text) || (text.length > 2 && words.sideOf(text) === "credit"),
    );
    const doubt: Remark | undefined =
      hint && !this.isReversal(hint)
        ? { kind: "warning", message: message("table-maybe-taken-off", { label: short(hint) }) }
        : this.doubtOfQuantity(row, amount.value);
    return doubt ? { ...counted, notes: [doubt] } : counted;
  }

  private isReversal(text: string): boolean {
    return this.table.reader.words.lexicon.has("reversalType", text.toLowerCase());
  }

  private doubtOfQuantity(row: Row, amount: Quantity): Remark | undefined {
    const { products, formula, table } = this;
    const label = short(row.label);
    const counts = formula.kind === "product" ? formula.first : products?.used[0];
    const hasQuantity = counts && /\d/.test(row.cells[counts.index]?.text ?? "");
    if (formula.kind === "product") {
      // On an order form, a price with no quantity was not ordered.
      const isExtra = (): boolean => /^(fee|tax|discount)$/.test(table.reader.words.roleOf(row.label) ?? "");
      return hasQuantity || isExtra()
        ? undefined
        : { kind: "guess", message: message("table-counted-once", { label }) };
    }
    const expected = hasQuantity ? products?.of(row) : undefined;
    if (expected?.kind !== "value" || agree(N.abs(expected.value.amount), N.abs(amount.amount))) return undefined;
    const [written, product] = [table.show(amount), table.show(expected.value)];
    return { kind: "warning", message: message("table-product-differs", { label, written, product }) };
  }

  private columnNotes(): Remark[] {
    const { kind, first } = this.formula;
    const { chooser } = this.table;
    const notes: Remark[] = [];
    const mayLackExtras = kind === "product" || (kind === "column" && /^(amount|cost|price)$/.test(first.role ?? ""));
    const extras = mayLackExtras
      ? this.withRole("discount", "tax", "fee")
      : first.role === "net"
        ? this.withRole("tax")
        : [];
    const isNetOfTax = first.role === "net" && this.withRole("gross", "total").length > 0;
    for (const { name: column } of isNetOfTax ? [] : extras.filter((one) => !this.amounts.used.includes(one)))
      notes.push({ kind: "warning", message: message("table-other-column", { column }) });
    const { balance } = chooser;
    if (balance && kind === "column" && !this.amounts.areSigned && chooser.directionsOf(balance, first).length > 1)
      notes.push({ kind: "warning", message: message("table-balance-disagrees", { column: balance.name }) });
    return notes;
  }

  /** Words alone head a section or end an invoice, and a dash is a zero. */
  private wantsAmount(row: Row): boolean {
    if (this.formula.kind === "column" && SPARSE_ROLES.includes(this.formula.first.role)) return false;
    if (this.amounts.used.some(({ index }) => /[-–—]/.test(row.record.fields[index] ?? ""))) return false;
    return filledIn(row) > 1 || !row.isLabelled || /[$€£] ?\d|\d[.,]\d\d(?![.\d])/.test(row.label);
  }

  private rowNotes(): Remark[] {
    const { rows } = this;
    const notes: Remark[] = [];
    const summaries = rows.filter(({ counts, notes: own }) => !counts && own.length === 0);
    if (summaries.length > 0)
      notes.push({ kind: "info", message: message("table-not-counted", { rows: labelsOf(summaries) }) });
    const lacking = rows.filter(({ row, amount, counts }) => counts && amount.kind === "none" && this.wantsAmount(row));
    if (lacking.length > 0)
      notes.push({ kind: "warning", message: message("table-no-amount", { rows: labelsOf(lacking) }) });
    const lastSummary = rows.findLastIndex(
      ({ row, counts }) => !counts && row.kind !== "aside" && row.kind !== "entry",
    );
    const isClosed = rows[lastSummary]?.row.kind === "total" && rows.slice(0, lastSummary).some(({ counts }) => counts);
    const beneath = isClosed
      ? rows.slice(lastSummary).filter(({ counts, amount }) => counts && amount.kind !== "none")
      : [];
    if (beneath.length > 0)
      notes.push({ kind: "warning", message: message("table-beneath-total", { rows: labelsOf(beneath) }) });
    const doubts = rows.filter(({ notes: own }) => own.length > 0);
    notes.push(...doubts.slice(0, MOST_NAMED).flatMap(({ notes: own }) => own));
    const count = doubts.length - MOST_NAMED;
    if (count > 0) notes.push({ kind: "warning", message: message("table-more-doubts", { count }) });
    return notes;
  }
}
