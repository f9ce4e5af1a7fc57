import { type Node, numberIn, type Operator } from "../model/tree.js";
import * as N from "../numbers/index.js";

const FOLDS = new Map<Operator, (left: number, right: number) => number>([
  ["+", (left, right) => left + right],
  ["-", (left, right) => left - right],
  ["*", (left, right) => left * right],
  ["/", (left, right) => left / right],
  ["^", (left, right) => left ** right],
]);

/** The value of an exponent made of numbers and arithmetic alone, which a dimension's type may depend on. */
export function constantExponent(node: Node): number | undefined {
  const number = numberIn(node);
  if (number) return N.toNumber(number);
  if (node.kind === "negation") {
    const value = constantExponent(node.operand);
    return value === undefined ? undefined : -value;
  }
  if (node.kind !== "chain") return undefined;
  let value = constantExponent(node.first);
  for (const { operator, operand } of node.links) {
    const right = constantExponent(operand);
    if (value === undefined || right === undefined) return undefined;
    value = FOLDS.get(operator)?.(value, right);
  }
  return value;
}
