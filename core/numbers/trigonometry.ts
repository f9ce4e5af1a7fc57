import { message, refuse } from "../errors.js";
import { abs, add, div, mul, neg, sub } from "./arithmetic.js";
import { approximateCost } from "./cost.js";
import { type Effort, withDigits } from "./effort.js";
import { sizeOf } from "./integers.js";
import { ATAN, compute, MOST_ARCTANGENT_DIGITS, MOST_SINE_DIGITS, SIN } from "./kernels.js";
import {
  approximate,
  GUARD_DIGITS,
  HALF,
  inexact,
  isNoise,
  isNotANumber,
  isZero,
  limitedTo,
  MAX_EXACT_DIGITS,
  magnified,
  magnitude,
  NAN,
  Num,
  ONE,
  sign,
  TWO,
  toScaled,
  WORKING_DIGITS,
  whole,
  ZERO,
  zeroTo,
} from "./num.js";
import { pi, scaledPi } from "./pi.js";
import { sqrt } from "./powers.js";

/** An angle must be known to this many decimal places. */
const LEAST_ANGLE_PLACES = 15;
const [THREE, FOUR] = [whole(3n), whole(4n)];

const halfPi = (effort: Effort): Num => mul(pi(effort), HALF);

/** The angle `quarters` × π/2 + `rest`, where |rest| is at most about π/4. */
interface ReducedAngle {
  readonly quarters: number;
  readonly rest: Num;
}

function reduceAngle(x: Num, effort: Effort): ReducedAngle {
  const size = magnitude(x);
  if (size < -0.11) return { quarters: 0, rest: x };
  if (size > MAX_EXACT_DIGITS || isNoise(-LEAST_ANGLE_PLACES - size, x.accuracy)) {
    refuse("limit", message("angle-too-large"));
  }
  const digits = Math.max(WORKING_DIGITS, effort.digits);
  const needed = digits + GUARD_DIGITS + Math.ceil(size);
  // An angle close to a multiple of π/2 loses its leading digits, so it is worked again with more.
  for (let spare = 10; ; spare *= 4) {
    const places = needed + spare;
    const quarter = scaledPi(places, effort) / 2n;
    const angle = toScaled(abs(x), places);
    const turns = (angle + quarter / 2n) / quarter;
    const rest = angle - turns * quarter;
    const quarters = (sign(x) * Number(turns & 3n)) & 3;
    const lost = sizeOf(angle) - sizeOf(rest);
    if (isNoise(-lost, x.accuracy)) return { quarters, rest: zeroTo(x.accuracy - size) };
    if (sizeOf(rest) > needed) {
      const accuracy = Math.min(digits, magnified(x.accuracy, lost));
      return { quarters, rest: inexact(x.top < 0 ? -rest : rest, 1n, -places, accuracy) };
    }
  }
}

/** For more digits than decimal.js can give: an angle so small that it is its own sine, tripled back up to `x`. */
function longSine(x: Num, effort: Effort): Num {
  const digits = effort.digits + GUARD_DIGITS;
  const triplings = Math.max(0, Math.ceil((magnitude(x) + digits / 2) / Math.log10(3)));
  effort.spend(4 * triplings * approximateCost(digits));
  let sine = div(limitedTo(x, digits), whole(3n ** BigInt(triplings)));
  for (let done = 0; done < triplings; done++) sine = mul(sine, sub(THREE, mul(FOUR, mul(sine, sine))));
  return limitedTo(sine, effort.digits);
}

function smallSine(x: Num, effort: Effort): Num {
  if (isZero(x)) return x;
  return effort.digits > MOST_SINE_DIGITS ? longSine(x, effort) : compute(SIN, x, effort);
}

/** As a distance from 1, so that 1 - cos(x) keeps its digits. */
function smallCosine(x: Num, effort: Effort): Num {
  const sine = smallSine(mul(x, HALF), effort);
  return sub(ONE, mul(TWO, mul(sine, sine)));
}

function sineOf({ quarters, rest }: ReducedAngle, extraQuarters: number, effort: Effort): Num {
  const turned = quarters + extraQuarters;
  const value = turned & 1 ? smallCosine(rest, effort) : smallSine(rest, effort);
  return turned & 2 ? neg(value) : value;
}

export function sin(x: Num, effort: Effort): Num {
  return x.bottom === 0 ? NAN : sineOf(reduceAngle(x, effort), 0, effort);
}

export function cos(x: Num, effort: Effort): Num {
  return x.bottom === 0 ? NAN : sineOf(reduceAngle(x, effort), 1, effort);
}

export function tan(x: Num, effort: Effort): Num {
  if (x.bottom === 0) return NAN;
  const angle = reduceAngle(x, effort);
  return div(sineOf(angle, 0, effort), sineOf(angle, 1, effort));
}

/** A guess with a third of the digits is off by an angle so small that it is its own tangent. */
function longArctangent(x: Num, effort: Effort): Num {
  const { n, exponent } = atan(x, withDigits(effort, Math.ceil(effort.digits / 3) + GUARD_DIGITS));
  const guess = new Num(n, 1n, exponent, effort.digits, false);
  const sine = smallSine(guess, effort);
  const tangent = div(sine, otherSide(sine, effort));
  return limitedTo(add(guess, div(sub(x, tangent), add(ONE, mul(x, tangent)))), x.accuracy);
}

export function atan(x: Num, effort: Effort): Num {
  if (x.top === 0) return x;
  if (x.top < 0) return neg(atan(neg(x), effort));
  if (x.bottom === 0) return halfPi(effort);
  if (magnitude(x) > 0.001) return sub(halfPi(effort), atan(div(ONE, x), effort));
  const isLong = effort.digits > MOST_ARCTANGENT_DIGITS && x.accuracy > MOST_ARCTANGENT_DIGITS;
  return isLong
    ? longArctangent(x, effort)
    : compute(ATAN, x, withDigits(effort, Math.min(effort.digits, MOST_ARCTANGENT_DIGITS)));
}

export function atan2(y: Num, x: Num, effort: Effort): Num {
  if (isNotANumber(x) || isNotANumber(y)) return NAN;
  if (x.bottom === 0 && y.bottom === 0) return atan2(whole(y.n), whole(x.n), effort);
  if (isZero(x) && isZero(y)) return ZERO;
  const angle = atan(div(y, x), effort);
  if (x.top >= 0) return angle;
  return y.top < 0 ? sub(angle, pi(effort)) : add(angle, pi(effort));
}

/** sqrt(1 - x²), factored so that an x close to 1 keeps its digits. */
function otherSide(x: Num, effort: Effort): Num {
  return magnitude(x) > 1 ? NAN : sqrt(mul(approximate(sub(ONE, x), effort.digits), add(ONE, x)), effort);
}

export function asin(x: Num, effort: Effort): Num {
  return x.bottom === 0 ? NAN : atan2(x, otherSide(x, effort), effort);
}

export function acos(x: Num, effort: Effort): Num {
  return x.bottom === 0 ? NAN : atan2(otherSide(x, effort), x, effort);
}
