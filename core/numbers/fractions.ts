import { message, refuse } from "../errors.js";
import { absolute, powerOfTen } from "./integers.js";
import { MAX_EXACT_DIGITS, magnitude, type Num } from "./num.js";
import { isInteger, toBigInt } from "./rounding.js";

/** Each further digit is a few more divisions of numbers that may be very long. */
const MAX_DENOMINATOR_DIGITS = 100;

export function toFraction(x: Num): [bigint, bigint] | undefined {
  return x.exact ? [x.n, x.d] : undefined;
}

/** The closest fraction whose denominator is at most `maxDenominator`, found by continued fractions. */
export function nearestFraction(x: Num, maxDenominator: bigint): [bigint, bigint] {
  if (x.bottom === 0) refuse("runtime", message("fraction-needs-finite-number"));
  if (maxDenominator < 1n) refuse("runtime", message("denominator-too-small"));
  if (x.exact && x.d <= maxDenominator) return [x.n, x.d];
  if (maxDenominator > powerOfTen(MAX_DENOMINATOR_DIGITS))
    refuse("limit", message("denominator-too-large", { power: MAX_DENOMINATOR_DIGITS }));
  if (isInteger(x)) return [toBigInt(x) ?? 0n, 1n];
  if (magnitude(x) < -2 * MAX_EXACT_DIGITS) return [0n, 1n];
  // What is left has a fractional part, so its exponent is not positive.
  const n = absolute(x.n);
  const d = x.d * powerOfTen(-x.exponent);
  let [top, bottom] = [n, d];
  let [olderN, olderD, bestN, bestD] = [0n, 1n, 1n, 0n];
  while (bottom !== 0n) {
    const step = top / bottom;
    if (olderD + step * bestD > maxDenominator) {
      // The step that is too long may still win when it is taken in part.
      const part = (maxDenominator - olderD) / bestD;
      const [otherN, otherD] = [olderN + part * bestN, olderD + part * bestD];
      if (absolute(otherN * d - n * otherD) * bestD < absolute(bestN * d - n * bestD) * otherD) {
        [bestN, bestD] = [otherN, otherD];
      }
      break;
    }
    [olderN, olderD, bestN, bestD] = [bestN, bestD, olderN + step * bestN, olderD + step * bestD];
    [top, bottom] = [bottom, top - step * bottom];
  }
  return [x.top < 0 ? -bestN : bestN, bestD];
}
