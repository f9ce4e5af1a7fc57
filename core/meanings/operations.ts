// Sums and products as everyday reading takes them.

import { message, type Position } from "../errors.js";
import { chain, Level, type Node, negation, numberIn, numberNode, quantityNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { unitNames } from "../present/units.js";
import { writtenUnits } from "../types/written-units.js";
import { dimensionOf, multiplyUnits, single, soleUnit } from "../units/algebra.js";
import type { Unit, UnitProduct } from "../units/unit.js";
import type { PhraseContext } from "./context.js";
import { asDaysBeside, sumByParts } from "./dates/sums.js";
import { isPercentage } from "./percent.js";

/** `1 - 10% - 5%` is how a factor is written, so there the percentages are plain numbers. */
function startsWithOne(node: Node): boolean {
  const first = numberIn(node.kind === "chain" && node.level === Level.sum ? node.first : node);
  return first !== undefined && N.equal(first, N.ONE);
}

/** The currency that a node, or its first term, is written in. */
function currencyOf(node: Node): UnitProduct | undefined {
  if (node.kind === "chain") {
    const isSameMoney = node.level === Level.sum || node.links.every(({ operand }) => numberIn(operand));
    return isSameMoney && node.level <= Level.product ? currencyOf(node.first) : undefined;
  }
  const value = node.kind === "name" ? node.bindings[0]?.value : undefined;
  const units = node.kind === "quantity" ? node.units : value?.kind === "quantity" ? value.units : undefined;
  return units && soleUnit(units)?.dimension[0]?.[0] === "Money" ? units : undefined;
}

export const isMoneyAmount = (node: Node): boolean => currencyOf(node) !== undefined;

/** People name the currency once: `$20 + 5 + 3`. Lengths and the like stay strict, as `2 m + 3` may mean anything. */
function inCurrencyOf(context: PhraseContext, other: Node, node: Node): Node {
  const number = numberIn(node);
  const units = number && !N.isZero(number) && !context.inFunction ? currencyOf(other) : undefined;
  if (!units) return node;
  context.note(
    "info",
    message("number-in-currency", { text: context.textOf(node), currency: soleUnit(units)?.namePlural ?? "" }),
  );
  return quantityNode(node, units, node);
}

/** A sum or difference in everyday reading, where `100 + 10%` is `100 × (1 + 10%)`. */
export function everydaySum(context: PhraseContext, left: Node, operator: "+" | "-", right: Node): Node {
  if (isPercentage(right) && !isPercentage(left) && !startsWithOne(left)) {
    const share = right.kind === "chain" && right.level === Level.product ? right.first : undefined;
    if (share) {
      const sum = { start: left.start, end: share.end };
      context.guess(message("divided-only-percentage"), message("dividing-the-total"), sum, `(${context.textOf(sum)})`);
    }
    return chain(left, "*", chain(numberNode(1, right), operator, right));
  }
  return sumByParts(
    inCurrencyOf(context, right, left),
    operator,
    inCurrencyOf(context, left, asDaysBeside(context, left, right)),
  );
}

/** `5 people × $20` is a sum of money, not one of person-dollars. */
function counted(node: Node, other: Node): Node {
  const isCount = node.kind === "quantity" && /^(person|piece)$/.test(soleUnit(node.units)?.id ?? "");
  return isCount && node.amount && currencyOf(other) ? { ...node.amount, start: node.start, end: node.end } : node;
}

/** As typed, or else with the price for each of the other's unit. */
const PRICINGS = [
  { isPerUnit: false, cost: 0 },
  { isPerUnit: true, cost: 0.25 },
];

/** `3 days × $120` is a sum of money, unless the day-dollars are divided again. */
function priced(context: PhraseContext, price: Node, amount: Node): Node {
  const units = amount.kind === "quantity" && amount.amount && currencyOf(price) && !currencyOf(amount) && amount.units;
  const isMeasure =
    units && dimensionOf(units).length > 0 && units.length === 1 && units.every(({ power }) => power > 0);
  if (!isMeasure || context.inFunction || !context.choose("price", amount, PRICINGS).isPerUnit) return price;
  context.note("info", message("price-per-unit", { unit: unitNames(units, false) }));
  return price.kind === "quantity"
    ? quantityNode(price.amount, multiplyUnits(price.units, units, -1), price)
    : chain(price, "/", quantityNode(undefined, units, price));
}

const PERIODS = new Set(["day", "week", "month", "year"]);

/** `250 mg × 3 × 7 days` is so much a day, unless the milligram-days are divided again. */
function periodCounted(context: PhraseContext, amount: Node, span: Node): Unit | undefined {
  const unit = span.kind === "quantity" && span.amount ? soleUnit(span.units) : undefined;
  if (!unit || !PERIODS.has(unit.id) || context.inFunction || currencyOf(amount)) return undefined;
  const powers = dimensionOf(writtenUnits(amount));
  const isMeasure = powers.length > 0 && powers.every(([name, power]) => name !== "Time" || power > 0);
  if (!isMeasure || !context.choose("period", span, PRICINGS).isPerUnit) return undefined;
  context.note("info", message("amount-per-period", { unit: unit.name }));
  return unit;
}

export function everydayProduct(context: PhraseContext, left: Node, right: Node): Node {
  const [first, second] = [counted(left, right), counted(right, left)];
  const period = periodCounted(context, first, second);
  if (period) return chain(chain(first, "/", quantityNode(undefined, single(period), second)), "*", second);
  return chain(priced(context, first, second), "*", priced(context, second, first), Level.product);
}

/** A minus belongs to the number of a temperature: -40 °F is not the opposite of 40 °F. */
export function negated(operand: Node, sign: Position): Node {
  if (operand.kind !== "quantity" || !operand.amount) return negation(operand, sign);
  return quantityNode(negation(operand.amount, sign), operand.units, operand);
}
