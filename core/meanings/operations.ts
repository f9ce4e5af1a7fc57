// Sums and products as everyday reading takes them.

import { message, type Position } from "../errors.js";
import { chain, Level, type Node, negation, numberIn, numberNode, quantityNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { soleUnit } from "../units/algebra.js";
import type { UnitProduct } from "../units/unit.js";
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

export function everydayProduct(left: Node, right: Node): Node {
  return chain(counted(left, right), "*", counted(right, left), Level.product);
}

/** A minus belongs to the number of a temperature: -40 °F is not the opposite of 40 °F. */
export function negated(operand: Node, sign: Position): Node {
  if (operand.kind !== "quantity" || !operand.amount) return negation(operand, sign);
  return quantityNode(negation(operand.amount, sign), operand.units, operand);
}
