import type { Degrees } from "../../library/solving/polynomials.js";
import type { Link, Node } from "../../model/tree.js";
import * as N from "../../numbers/index.js";
import { constantExponent } from "../../types/exponent.js";
import { nodesIn } from "./units.js";

/** Above this, finding every root costs more than a search. */
const HIGHEST_DEGREE = 16;
const CONSTANT: Degrees = { above: 0, below: 0 };

const hasUnknown = (node: Node): boolean => [...nodesIn(node)].some((part) => part.kind === "local");

const sum = (left: Degrees, right: Degrees): Degrees => ({
  above: Math.max(left.above + right.below, right.above + left.below),
  below: left.below + right.below,
});

function raised({ above, below }: Degrees, power: number): Degrees {
  return power < 0 ? { above: -power * below, below: -power * above } : { above: power * above, below: power * below };
}

function exponentOf(node: Node): number | undefined {
  const value = node.kind === "name" ? node.bindings[0]?.value : undefined;
  return value?.kind === "quantity" && value.units.length === 0 ? N.toNumber(value.amount) : constantExponent(node);
}

function linked(left: Degrees, { operator, operand }: Link): Degrees | undefined {
  const right = degreesOf(operand);
  if (!right) return undefined;
  if (operator === "+" || operator === "-") return sum(left, right);
  if (operator === "*" || operator === "/") {
    const factor = raised(right, operator === "*" ? 1 : -1);
    return { above: left.above + factor.above, below: left.below + factor.below };
  }
  if (operator === "->") return operand.kind === "quantity" && !operand.amount ? left : undefined;
  const power = operator === "^" ? exponentOf(operand) : undefined;
  return power !== undefined && Number.isInteger(power) ? raised(left, power) : undefined;
}

function degreesOf(node: Node): Degrees | undefined {
  if (!hasUnknown(node)) return CONSTANT;
  if (node.kind === "local") return { above: 1, below: 0 };
  if (node.kind === "negation") return degreesOf(node.operand);
  if (node.kind === "quantity") return node.amount && degreesOf(node.amount);
  if (node.kind !== "chain") return undefined;
  return node.links.reduce<Degrees | undefined>((left, link) => left && linked(left, link), degreesOf(node.first));
}

/** Bounds on the degrees of an equation in which the unknown meets only arithmetic and whole powers. */
export function degreesOfEquation(left: Node, right: Node): Degrees | undefined {
  const [one, other] = [degreesOf(left), degreesOf(right)];
  const degrees = one && other && sum(one, other);
  return degrees && degrees.above + degrees.below <= HIGHEST_DEGREE ? degrees : undefined;
}
