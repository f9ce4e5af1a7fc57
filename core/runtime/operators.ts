import { message, refuse } from "../errors.js";
import { deeper } from "../model/budget.js";
import type { Operator } from "../model/tree.js";
import { type Binary, boolean, type Context, expect, type Quantity, quantity, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { divideByClock, elapsed, keepingClock, shift } from "./moments.js";
import * as Q from "./quantities.js";

const asQuantity = (value: Value): Quantity => expect(value, "quantity");

export function negate(value: Value): Quantity {
  const { amount, units, pinned } = asQuantity(value);
  return quantity(N.neg(amount), units, pinned);
}

export function equal(left: Value, right: Value | undefined, context: Context, depth = 0): boolean {
  context.budget.spend(1);
  switch (left.kind) {
    case "quantity":
    case "moment":
      return order(left, right as Value, context) === 0;
    case "boolean":
      return left.truth === expect(right, "boolean").truth;
    case "string":
      context.budget.spend(left.text.length / 64);
      return left.text === expect(right, "string").text;
    case "list": {
      const { items } = expect(right, "list");
      return (
        left.items.length === items.length &&
        left.items.every((item, index) => equal(item, items[index], context, deeper(depth)))
      );
    }
    case "struct":
      return [...left.fields].every(([name, field]) =>
        equal(field, expect(right, "struct").fields.get(name), context, deeper(depth)),
      );
    default:
      return left === right;
  }
}

export function order(left: Value, right: Value, context: Context): number {
  if (left.kind === "moment") return Math.sign(Number(left.nanoseconds - expect(right, "moment").nanoseconds));
  return Q.compare(asQuantity(left), asQuantity(right), context);
}

function arithmetic(operate: (left: Quantity, right: Quantity, context: Context) => Quantity): Binary {
  return (left, right, context) => {
    const one = asQuantity(left);
    const other = asQuantity(right);
    return keepingClock(operate(one, other, context), one, other, context);
  };
}

const [sum, difference] = [arithmetic(Q.add), arithmetic(Q.subtract)];

const add: Binary = (left, right, context, strict) => {
  if (left.kind === "moment") return shift(left, asQuantity(right), strict, context);
  if (right.kind === "moment") return shift(right, asQuantity(left), strict, context);
  return sum(left, right, context, strict);
};

const subtract: Binary = (left, right, context, strict) => {
  if (left.kind !== "moment") return difference(left, right, context, strict);
  return right.kind === "moment" ? elapsed(left, right, strict, context) : shift(left, negate(right), strict, context);
};

const power: Binary = (left, right, context, strict) => {
  const base = asQuantity(left);
  const exponent = Q.scalarOf(asQuantity(right), context);
  const result = Q.power(base, exponent, context);
  if (strict || N.isFinite(result.amount) || !N.isFinite(base.amount) || !N.isFinite(exponent)) return result;
  return refuse("runtime", message(N.isZero(base.amount) ? "zero-to-negative-power" : "root-not-real"));
};

/** A conversion whose target may have a size, and then shows how many times that fits. */
export const convertToMultiple: Binary = (left, right, context) => {
  const target = asQuantity(right);
  const converted = Q.convertLike(asQuantity(left), target, context);
  const hasSize = !Q.isSizeless(target) && !N.equal(target.amount, N.ONE) && !Q.scaleOf(target.units);
  return hasSize ? { ...converted, display: { kind: "multiple", size: target.amount } } : converted;
};

/** `&&` and `||` are jumps, and a conversion by a function is a call. */
export const BINARY: Readonly<Record<Exclude<Operator, "&&" | "||">, Binary>> = {
  "+": add,
  "-": subtract,
  "*": arithmetic(Q.multiply),
  "/": arithmetic(divideByClock),
  "^": power,
  "->": (left, right, context) => Q.convertLike(asQuantity(left), asQuantity(right), context),
  "==": (left, right, context) => boolean(equal(left, right, context)),
  "!=": (left, right, context) => boolean(!equal(left, right, context)),
  "<": (left, right, context) => boolean(order(left, right, context) < 0),
  "<=": (left, right, context) => boolean(order(left, right, context) <= 0),
  ">": (left, right, context) => boolean(order(left, right, context) > 0),
  ">=": (left, right, context) => boolean(order(left, right, context) >= 0),
};
