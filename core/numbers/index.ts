/**
 * Numbers that are exact while they can be. Outside a function's domain the result is NaN or an infinity, as with
 * floats. A result that is out of range, or whose digits would not be right, is a `limit` refusal.
 */
export { abs, add, compare, div, equal, mul, neg, sub } from "./arithmetic.js";
export { cost, divisionCost, pairCost, powerCost } from "./cost.js";
export { type Effort, UNMETERED } from "./effort.js";
export { e, exp, ln } from "./exponential.js";
export { nearestFraction, toFraction } from "./fractions.js";
export { factorial, gamma } from "./gamma.js";
export { acosh, asinh, atanh, cosh, sinh, tanh } from "./hyperbolic.js";
export { log, log2, log10 } from "./logarithms.js";
export type { Num } from "./num.js";
export {
  approximate,
  fraction,
  HIDDEN_DIGITS,
  INFINITY,
  isExact,
  isFiniteNum as isFinite,
  isNotANumber as isNaN,
  isWellKnown,
  isZero,
  limitedTo,
  NAN,
  ONE,
  ROUGH_DIGITS,
  sign,
  WORKING_DIGITS,
  workingDigitsFor,
  ZERO,
} from "./num.js";
export { pi } from "./pi.js";
export { cbrt, pow, root, sqrt } from "./powers.js";
export {
  ceil,
  floor,
  isInteger,
  missingDigits,
  mod,
  placeOfDigit,
  round,
  roundToDigits,
  roundToPlaces,
  toBigInt,
  trunc,
} from "./rounding.js";
export { decode, encode, of, parse, toFullText, toNumber } from "./text.js";
export { acos, asin, atan, atan2, cos, sin, tan } from "./trigonometry.js";
