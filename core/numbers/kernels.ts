/**
 * The irrational functions that all others are built from, as decimal.js computes them. It cannot be interrupted, and
 * it throws or runs for minutes on some arguments, so callers keep to each kernel's stated range.
 */
import type { Decimal } from "decimal.js";
import { once } from "../once.js";
import type { Effort } from "./effort.js";
import { GUARD_DIGITS, inexact, magnified, magnitude, type Num, ROUGH_DIGITS, toScaled } from "./num.js";
import { toNumber } from "./text.js";

/** decimal.js holds this many digits of π and of ln 10, and throws when it needs more. */
const HELD_DIGITS = 1025;
/** Its logarithm works with up to this many digits more than it gives. */
const LOGARITHM_MARGIN = 100;
/** Floats keep all their digits within this many powers of ten from 1. */
const FLOAT_RANGE = 300;

// A bundler turns `require` into a function that evaluates the package at its first call, so exact input never does.
// The clone shares no setting with another user of the package.
const decimalClone = once(() => (require("decimal.js") as typeof Decimal).clone({ defaults: true }));

/** Every use sets the precision, so none depends on the one before. */
const decimalAt = (precision: number): typeof Decimal => decimalClone().set({ precision });

export interface Kernel {
  readonly inDecimal: (x: Decimal, precision: number) => Decimal;
  readonly inFloats: (x: number) => number;
  /** Steps of the budget, fitted to timings from 20 to 1,000 digits. */
  readonly cost: (precision: number) => number;
  /** Below 10^this, the argument and its result agree in this many digits. */
  readonly isItselfBelow?: (precision: number) => number;
}

const seriesCost = (weight: number) => (precision: number) => weight * (200 + 400 * (precision / 60) ** 2.5);

/** Near 1 the logarithm needs no ln 10, so square roots bring a number there when ln 10 is too short. */
function logarithm(x: Decimal, precision: number): Decimal {
  let [near, scale] = [x, 1];
  if (precision > HELD_DIGITS - LOGARITHM_MARGIN) for (; near.lt(0.8) || near.gt(1.25); scale *= 2) near = near.sqrt();
  return near.ln().times(scale);
}

/** For x > 0. */
export const SQRT: Kernel = {
  inDecimal: (x) => x.sqrt(),
  inFloats: Math.sqrt,
  cost: (precision) => 120 + precision ** 2 / 60,
};

/** For |x| <= 1e16. */
export const EXP: Kernel = { inDecimal: (x) => x.exp(), inFloats: Math.exp, cost: seriesCost(1) };

/** For an x > 0 that is not close to 1. */
export const LN: Kernel = { inDecimal: logarithm, inFloats: Math.log, cost: seriesCost(1.2) };

/** ln(1 + x), for |x| < 0.1. */
export const LN_ONE_PLUS: Kernel = {
  inDecimal(x, precision) {
    const sum = decimalAt(precision - x.e).add(1, x);
    return decimalAt(precision).ln(sum);
  },
  inFloats: Math.log1p,
  cost: seriesCost(1),
  isItselfBelow: (precision) => -precision,
};

/** e^x - 1, for |x| < 0.1. */
export const EXP_MINUS_ONE: Kernel = {
  inDecimal: (x, precision) =>
    decimalAt(precision - x.e)
      .exp(x)
      .minus(1),
  inFloats: Math.expm1,
  cost: seriesCost(1),
  isItselfBelow: (precision) => -precision,
};

/** For |x| <= 1, to at most `MOST_SINE_DIGITS`. */
export const SIN: Kernel = {
  inDecimal: (x) => x.sin(),
  inFloats: Math.sin,
  cost: seriesCost(1.4),
  isItselfBelow: (precision) => -precision / 2,
};
/** The sine takes as many digits of π as its argument and its result have together, and a few more. */
export const MOST_SINE_DIGITS = 490;

/** For |x| <= 1.01, to at most `MOST_ARCTANGENT_DIGITS`. */
export const ATAN: Kernel = { ...SIN, inDecimal: (x) => x.atan(), inFloats: Math.atan, cost: seriesCost(6) };
/** Past this it slows faster than the others, and takes 1.5 s for 1,000 digits. */
export const MOST_ARCTANGENT_DIGITS = 250;

/** Reads what `toExponential` writes, of a float or a Decimal. */
function fromExponential(text: string, accuracy: number): Num {
  const [mantissa = "", power] = text.split("e");
  const [whole = "", decimals = ""] = mantissa.split(".");
  return inexact(BigInt(whole + decimals), 1n, Number(power) - decimals.length, accuracy);
}

/**
 * A kernel's value at a finite `x` other than zero. `steepness` is how many digits the function loses there: the
 * power of ten by which it magnifies a relative error.
 */
export function compute(kernel: Kernel, x: Num, effort: Effort, steepness = 0): Num {
  const { digits } = effort;
  const size = magnitude(x);
  if (digits === ROUGH_DIGITS && Math.abs(size) < FLOAT_RANGE) {
    const float = kernel.inFloats(toNumber(x));
    if (Math.abs(Math.log10(Math.abs(float))) < FLOAT_RANGE)
      return fromExponential(float.toExponential(), magnified(Math.min(x.accuracy, digits), steepness));
  }
  const accuracy = Math.min(digits, magnified(x.accuracy, steepness));
  const precision = digits + GUARD_DIGITS;
  if (size < (kernel.isItselfBelow?.(precision) ?? -Infinity)) return inexact(x.n, x.d, x.exponent, accuracy);
  const lost = Math.max(0, Math.ceil(steepness));
  effort.spend(kernel.cost(precision + 3 * lost));
  const places = precision + lost - Math.floor(size);
  const argument = new (decimalAt(precision))(`${toScaled(x, places)}e${-places}`);
  return fromExponential(kernel.inDecimal(argument, precision).toExponential(), accuracy);
}

/** The decimals of π that decimal.js gives; it keeps a few back to round with. */
export const HELD_PI_PLACES = HELD_DIGITS - 5;

/** π × 10^`HELD_PI_PLACES`. */
export const heldPi = once(() => {
  const pi = decimalAt(HELD_PI_PLACES + 1).acos(-1);
  return BigInt(pi.toFixed(HELD_PI_PLACES).replace(".", ""));
});
