import { message, refuse } from "../errors.js";
import { MOST_DIGITS } from "../model/precision.js";
import { boolean, expect, type Operation, quantity } from "../model/value.js";
import { EXACT_DIGITS } from "../numbers/format.js";
import * as N from "../numbers/index.js";
import { power } from "../runtime/quantities.js";
import { alike, IRRATIONAL_STEPS, numberOf, numeric, ofAmount, plain, quantityOf, wholeOf } from "./arguments.js";
import type { Topic } from "./entry.js";

const SAME = "<D: Dim>(x: D) -> D";
const SCALAR = "(x: Scalar) -> Scalar";
const POSITIVE_ONLY = message("domain-logarithm");

const root = (degree: bigint, take: (x: N.Num, effort: N.Effort) => N.Num): Operation => {
  const raise: typeof N.pow = (amount, _exponent, effort) => take(amount, effort);
  return ([x], context) => power(expect(x, "quantity"), N.fraction(1n, degree), context, raise);
};

const factorial: Operation = ([x, order], context) => {
  const number = numberOf(x, context);
  const result = N.factorial(
    number,
    context.budget,
    order ? Number(wholeOf(order, message("subject-factorial-order"), context)) : 1,
  );
  context.budget.spend(8 * N.cost(result));
  return plain(result);
};

/** Whether an answer would hide some of the places that a number was rounded to, unless told to show them. */
function isCutWhenShown(rounded: N.Num, places: number): boolean {
  const isLong = (): boolean => !N.equal(rounded, N.roundToDigits(rounded, EXACT_DIGITS));
  return places > 0 && places <= MOST_DIGITS && N.isFinite(rounded) && isLong();
}

function remainder(signed: (divisor: N.Num) => N.Num): Operation {
  return (operands, context) => {
    const { amounts, units } = alike(operands, context);
    const [dividend, divisor] = amounts as [N.Num, N.Num];
    context.budget.spend(N.divisionCost(dividend, divisor));
    return quantity(N.mod(dividend, signed(divisor)), units, true);
  };
}

export const ARITHMETIC: Topic = {
  title: "Arithmetic",
  functions: [
    {
      name: "abs",
      signature: SAME,
      description: "The size of a quantity, without its sign.",
      example: ["abs(-4 m)", "4 m"],
      run: ofAmount(N.abs),
    },
    {
      name: "round",
      signature: SAME,
      description: "The nearest whole number of the unit shown; halves go away from zero.",
      example: ["round(2.5 kg)", "3 kg"],
      run: ofAmount(N.round),
    },
    {
      name: "round",
      signature: "<D: Dim>(x: D, places: Scalar) -> D",
      overload: 1,
      description: "Rounds to a number of decimal places.",
      example: ["round(pi, 2)", "3.14"],
      run: ([x, places], context) => {
        const count = Number(wholeOf(places, message("subject-places"), context));
        const { amount, units } = quantityOf(x, context);
        context.budget.spend(N.cost(amount));
        const rounded = quantity(N.roundToPlaces(amount, count), units, true);
        context.budget.precision.require(amount, count);
        return isCutWhenShown(rounded.amount, count) ? { ...rounded, display: { kind: "places", count } } : rounded;
      },
    },
    {
      name: "floor",
      signature: SAME,
      description: "Rounds down.",
      example: ["floor(-2.5)", "-3"],
      run: ofAmount(N.floor),
    },
    {
      name: "ceil",
      everydayAliases: ["ceiling"],
      signature: SAME,
      description: "Rounds up.",
      example: ["ceil(2.1)", "3"],
      run: ofAmount(N.ceil),
    },
    {
      name: "trunc",
      signature: SAME,
      description: "Rounds towards zero.",
      example: ["trunc(-2.9)", "-2"],
      run: ofAmount(N.trunc),
    },
    {
      name: "fract",
      signature: SCALAR,
      description: "What follows the decimal point, with the number's sign.",
      example: ["fract(-2.75)", "-0.75"],
      run: numeric((x) => N.mul(N.of(N.sign(x)), N.mod(N.abs(x), N.ONE)), 4),
    },
    {
      name: "is_integer",
      signature: "(x: Scalar) -> Bool",
      description: "Whether a number is whole.",
      example: ["is_integer(6 / 3)", "true"],
      run: ([x], context) => {
        const number = numberOf(x, context);
        context.budget.spend(N.cost(number));
        return boolean(N.isInteger(number));
      },
    },
    {
      name: "mod",
      only: "everyday",
      signature: "<D: Dim>(a: D, b: D) -> D",
      description: "The remainder of a division, with the sign of the divisor.",
      example: ["mod(17, 5)", "2"],
      domain: message("domain-remainder"),
      run: remainder((divisor) => divisor),
    },
    {
      name: "mod",
      only: "strict",
      signature: "<D: Dim>(a: D, b: D) -> D",
      description: "The remainder of a division, never negative.",
      example: ["mod(17, -5)", "2"],
      run: remainder(N.abs),
    },
    {
      name: "sqrt",
      signature: "<D: Dim>(x: D^2) -> D",
      description: "The square root.",
      example: ["sqrt(9 m²)", "3 m"],
      domain: message("domain-square-root"),
      run: root(2n, N.sqrt),
    },
    {
      name: "cbrt",
      signature: "<D: Dim>(x: D^3) -> D",
      description: "The cube root.",
      example: ["cbrt(-27)", "-3"],
      run: root(3n, N.cbrt),
    },
    {
      name: "sqr",
      signature: "<D: Dim>(x: D) -> D^2",
      description: "The square.",
      example: ["sqr(3 m)", "9 m²"],
      body: "x * x",
    },
    {
      name: "factorial",
      signature: "(n: Scalar) -> Scalar",
      description: "The product of the whole numbers up to n, also written n!.",
      example: ["5!", "120"],
      run: factorial,
    },
    {
      name: "multifactorial",
      signature: "(n: Scalar, order: Scalar) -> Scalar",
      description: "The product n × (n - order) × …, also written n!! for an order of 2.",
      example: ["7!!", "105"],
      run: (operands, context) => {
        if (N.sign(numberOf(operands[1], context)) <= 0)
          refuse("runtime", message("must-be-positive", { subject: message("subject-factorial-order") }));
        return factorial(operands, context);
      },
    },
    {
      name: "gamma",
      signature: SCALAR,
      description: "The gamma function, which extends (x - 1)! to numbers that are not whole.",
      example: ["gamma(0.5)^2", "3.14159"],
      domain: message("domain-gamma"),
      run: numeric(N.gamma),
    },
    {
      name: "exp",
      signature: SCALAR,
      description: "e to the power of x.",
      example: ["exp(1)", "2.71828"],
      run: numeric(N.exp),
    },
    {
      name: "ln",
      strictAliases: ["log"],
      signature: SCALAR,
      description: "The natural logarithm.",
      example: ["ln(e)", "1"],
      domain: POSITIVE_ONLY,
      run: numeric(N.ln),
    },
    {
      name: "log10",
      everydayAliases: ["log", "lg"],
      signature: SCALAR,
      description: "The logarithm to base 10.",
      example: ["log10(1000)", "3"],
      domain: POSITIVE_ONLY,
      run: numeric(N.log10),
    },
    {
      name: "log2",
      signature: SCALAR,
      description: "The logarithm to base 2.",
      example: ["log2(1024)", "10"],
      domain: POSITIVE_ONLY,
      run: numeric(N.log2),
    },
    {
      name: "log",
      only: "everyday",
      signature: "(x: Scalar, base: Scalar) -> Scalar",
      description: "The logarithm to any base.",
      example: ["log(81, 3)", "4"],
      domain: message("domain-logarithm-with-base"),
      run: numeric((x, effort, base) => N.log(x, base, effort), 2 * IRRATIONAL_STEPS),
    },
  ],
};
