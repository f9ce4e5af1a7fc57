// Which columns give a row's amount.

import * as N from "../../numbers/index.js";
import type { Column, Numerals } from "./columns.js";
import { type ColumnRole, keyOf, type TableWords, withoutBrackets } from "./words.js";

/** One column, quantity times price, credit less debit, or the time from a start to an end. */
export type Formula =
  | { readonly kind: "column"; readonly first: Column; readonly second?: undefined }
  | { readonly kind: "product" | "difference"; readonly first: Column; readonly second: Column }
  | { readonly kind: "span"; readonly first: Column; readonly second: Column; readonly rate: Column | undefined };

/** With no `taken`, the rivals are a question. With it, they are the less likely readings. */
export interface Choice {
  readonly taken?: Formula | undefined;
  readonly rivals: readonly Formula[];
}

export const OPERATORS = { product: "×", difference: "-", span: "to" } as const;

export const alone = (first: Column): Formula => ({ kind: "column", first });

export const nameOf = (formula: Formula): string =>
  formula.second ? `${formula.first.name} ${OPERATORS[formula.kind]} ${formula.second.name}` : formula.first.name;

const CENT = N.fraction(1n, 100n);

/** Each row of an invoice is rounded by itself. */
export const agree = (one: N.Num, other: N.Num): boolean => N.compare(N.abs(N.sub(one, other)), CENT) < 0;

/** Rows enough to show how columns are related, while a wide table stays cheap. */
const ROWS_COMPARED = 50;
const MOST_COLUMNS_COMPARED = 12;
const SHORTEST_CHEQUE_NUMBER = 3;
const SHORTEST_REFERENCE = 8;
const NEVER_AMOUNTS: readonly (ColumnRole | undefined)[] = ["other", "date", "balance", "identifier", "currency"];

const isMoney = ({ figures, currency }: Column): boolean =>
  !!currency || figures.some((one) => one.currency || one.side || one.isNegative || /[.,]\d\d$/.test(one.numeral));

const isWhole = (column: Column): boolean => !isMoney(column) && column.figures.every(({ text }) => /^\d+$/.test(text));

/** Row numbers, or references of one length. In a statement without a header, even short ones are no amounts. */
function isNumbering(column: Column, isStatement: boolean): boolean {
  const texts = column.figures.map(({ text }) => text);
  if (!isWhole(column) || texts.length === 0) return false;
  if (column.index === 0 && texts.length > 1 && texts.every((text, index) => Number(text) === index + 1)) return true;
  const shortest = isStatement && column.name === column.numberedName ? SHORTEST_CHEQUE_NUMBER : SHORTEST_REFERENCE;
  return texts.every(({ length }) => length >= shortest && length === texts[0]?.length);
}

export class Chooser {
  private readonly values = new Map<Column, (N.Num | undefined)[]>();
  /** The columns that could be amounts. */
  private readonly numbers: readonly Column[];
  readonly balance: Column | undefined;

  constructor(
    private readonly columns: readonly Column[],
    private readonly numerals: Numerals,
    private readonly words: TableWords,
  ) {
    const numbers = columns.filter(
      ({ holds, role, figures }) =>
        !NEVER_AMOUNTS.includes(role) &&
        (holds === "numbers" || (!!role && role !== "text" && figures.length > 0)) &&
        !(figures.length > 0 && figures.every(({ isPercent }) => isPercent)),
    );
    const compared = numbers.slice(0, MOST_COLUMNS_COMPARED);
    const running = compared.findLast(
      (column) =>
        (!column.role || column.role === "total") &&
        compared.some((other) => other !== column && this.directionsOf(column, other).length > 0),
    );
    this.balance = running ?? columns.find(({ role, holds }) => role === "balance" && holds === "numbers");
    this.numbers = numbers.filter((column) => column !== running);
  }

  /**
   * Which ways a balance moves by the amounts of a column, in a list that runs forwards or backwards. Empty unless it
   * moves by every one of them.
   */
  directionsOf(balance: Column, column: Column): number[] {
    const [balances, amounts] = [this.valuesOf(balance), this.valuesOf(column)];
    for (const step of [-1, 1]) {
      const moves = amounts.flatMap((amount, row) => {
        const [now, before] = [balances[row], balances[row + step]];
        if (!amount || !now || !before || N.isZero(amount)) return [];
        const change = N.sub(now, before);
        return agree(N.abs(change), N.abs(amount)) ? N.sign(change) * N.sign(amount) : 0;
      });
      // One step between small whole numbers may be chance.
      if (moves.length >= (isMoney(balance) ? 1 : 2) && !moves.includes(0)) return [...new Set(moves)];
    }
    return [];
  }

  choose(): Choice {
    const found = this.byHeader() ?? this.byContents();
    const [first, second] = found.rivals;
    return found.taken || second ? found : { taken: first, rivals: [] };
  }

  private valuesOf(column: Column): (N.Num | undefined)[] {
    const values =
      this.values.get(column) ??
      column.cells.slice(0, ROWS_COMPARED).map((cell) => this.numerals.valueOf(cell, column));
    this.values.set(column, values);
    return values;
  }

  private named(...roles: ColumnRole[]): Column[] {
    return this.numbers.filter(({ role }) => role && roles.includes(role));
  }

  /** Whether every row that has all three bears it out. */
  private isMadeOf(result: Column, one: Column, other: Column, operate: typeof N.mul): boolean {
    const [left, right] = [this.valuesOf(one), this.valuesOf(other)];
    const checks = this.valuesOf(result).flatMap((value, row) => {
      const [a, b] = [left[row], right[row]];
      return value && a && b ? agree(value, operate(a, b)) : [];
    });
    return checks.length > 0 && checks.every(Boolean);
  }

  /** The last of `results` that is the product or the sum of two other columns. */
  private outcomeAmong(results: readonly Column[]): Column | undefined {
    const parts = this.numbers.slice(0, MOST_COLUMNS_COMPARED);
    return results.slice(0, MOST_COLUMNS_COMPARED).findLast((result) => {
      const before = parts.filter(({ index }) => index < result.index);
      const operations = result.role ? [N.mul, N.add] : [N.mul];
      return before.some((one, at) =>
        before.slice(at + 1).some((other) => operations.some((operate) => this.isMadeOf(result, one, other, operate))),
      );
    });
  }

  private byHeader(): Choice | undefined {
    const [quantity] = [...this.named("quantity"), ...this.hours()];
    const times =
      (first: Column) =>
      (second: Column): Formula => ({ kind: "product", first, second });
    const prices = this.named("price");
    const amounts = this.named("amount", "total", "gross", "net", "cost");

    const [credit, debit] = (["credit", "debit"] as const).map((side) =>
      this.columns.filter(
        (column) => column.role === side && (column.holds === "nothing" || this.numbers.includes(column)),
      ),
    ) as [Column[], Column[]];
    const flows = credit.flatMap((first) => debit.map((second): Formula => ({ kind: "difference", first, second })));
    if (flows.length > 0) return { rivals: flows };
    // "Payments" beside "Deposits" are the money that went out.
    const [lone] = this.named("credit", "debit");
    const [opposite] = amounts;
    if (lone && opposite && amounts.length === 1 && this.takeTurns(lone, opposite)) {
      const [first, second] = lone.role === "credit" ? [lone, opposite] : [opposite, lone];
      return { rivals: [{ kind: "difference", first, second }] };
    }

    if (amounts.length > 1) return this.amongAmounts(amounts);
    if (opposite) {
      const isSettled = opposite.role === "total" || this.outcomeAmong(amounts);
      // "Cost" may be of one or of all, and "Amount" may be a count.
      const mayBeEach = quantity && prices.length === 0 && opposite.role === "cost" && quantity.role === "quantity";
      if (!isSettled && mayBeEach && quantity.figures.some(({ text }) => text !== "1"))
        return { rivals: [times(quantity)(opposite), alone(opposite)] };
      if (!isSettled && !quantity && prices.length > 0 && isWhole(opposite))
        return { rivals: [...prices.map(times(opposite)), ...prices.map(alone), alone(opposite)] };
      return { rivals: [opposite, ...(lone ? [lone] : [])].map(alone) };
    }

    const unnamed = this.numbers.filter((column) => !column.role && !this.isNumbering(column));
    if (prices.length > 0) {
      const outcome = this.outcomeAmong([...prices, ...unnamed]);
      if (outcome) return { rivals: [alone(outcome)] };
      if (quantity) return { rivals: prices.map(times(quantity)) };
      const hourly = prices.find(({ name }) => this.words.lexicon.has("hourlyRate", keyOf(withoutBrackets(name))));
      const shifts = hourly && this.shifts(hourly);
      if (shifts) return shifts;
      const counts = unnamed.filter((column) => column.figures.length > 0 && !isMoney(column));
      return { rivals: [...counts.flatMap((count) => prices.map(times(count))), ...prices.map(alone)] };
    }
    if (lone) return { rivals: this.named("credit", "debit").map(alone) };
    if (unnamed.length > 0) return undefined;
    const time = this.hours().map(alone);
    return time.length > 0 ? { rivals: time } : this.shifts(undefined);
  }

  /** A start and an end, which may be headed "In" and "Out". */
  private shifts(rate: Column | undefined): Choice | undefined {
    const [first, second, third] = this.columns.filter(({ holds, role }) => holds === "clocks" && role !== "pause");
    const isShift = /^(start|credit)$/.test(first?.role ?? "") && /^(end|debit)$/.test(second?.role ?? "");
    return first && second && isShift && !third ? { rivals: [{ kind: "span", first, second, rate }] } : undefined;
  }

  private isNumbering(column: Column): boolean {
    return isNumbering(
      column,
      this.columns.some(({ holds }) => holds === "dates"),
    );
  }

  private hours(): Column[] {
    return this.columns.filter(({ role, holds }) => role === "hours" && (holds === "numbers" || holds === "clocks"));
  }

  private takeTurns(one: Column, other: Column): boolean {
    return one.cells.every((cell, row) => cell.kind === "empty" || other.cells[row]?.kind === "empty");
  }

  private amongAmounts(amounts: readonly Column[]): Choice {
    const { balance } = this;
    const moving = balance ? amounts.filter((column) => this.directionsOf(balance, column).length > 0) : [];
    const totals = amounts.filter(({ role }) => role === "total");
    const isTaxed = this.named("tax").length > 0 || this.columns.some(({ role }) => role === "tax");
    const [gross, net] = [this.named("gross"), this.named("net")];
    // On an invoice the gross is what is owed. On a payslip, where the net follows it, neither is likelier.
    const [owed] = gross.filter(({ index }) => isTaxed && gross.length === 1 && net.every((one) => one.index < index));
    const sure =
      moving.length === 1 ? moving[0] : (owed ?? (totals.length === 1 ? this.outcomeAmong(totals) : undefined));
    const likely =
      sure ?? (totals.length === 1 ? totals[0] : gross.length > 0 ? undefined : this.outcomeAmong(amounts));
    return { taken: likely && alone(likely), rivals: sure ? [] : amounts.filter((one) => one !== likely).map(alone) };
  }

  private byContents(): Choice {
    const { balance, numbers } = this;
    const telling = numbers.filter((column) => column.role !== "text" && !this.isNumbering(column));
    const isRowNumber = (column: Column): boolean => column.index === 0 && this.isNumbering(column);
    const kept = telling.some(isMoney) ? telling : numbers.filter((one) => numbers.length === 1 || !isRowNumber(one));
    const moving = balance ? kept.filter((column) => this.directionsOf(balance, column).length > 0) : [];
    const [one, other] = kept;
    // A statement without a header: two columns that take turns, of which the balance follows one up and one down.
    if (balance && one && other && kept.length === 2 && this.takeTurns(one, other)) {
      const [up] = moving.filter((column) => this.directionsOf(balance, column).join() === "1");
      const [down] = moving.filter((column) => this.directionsOf(balance, column).join() === "-1");
      if (up || down) {
        const first = up ?? (down === one ? other : one);
        return { rivals: [{ kind: "difference", first, second: first === one ? other : one }] };
      }
    }
    const sure = moving.length === 1 ? moving[0] : this.outcomeAmong(kept);
    if (sure) return { rivals: [alone(sure)] };
    if (!one || !other || kept.length > 2) return { rivals: kept.map(alone) };
    if (this.takeTurns(one, other)) {
      const less = (first: Column, second: Column): Formula => ({ kind: "difference", first, second });
      return { rivals: [less(other, one), less(one, other)] };
    }
    const product: Formula = { kind: "product", first: one, second: other };
    const isCount = isWhole(one) && (one.role === "quantity" || one.name === one.numberedName || isMoney(other));
    return { rivals: isCount ? [product, alone(other), alone(one)] : kept.map(alone) };
  }
}
