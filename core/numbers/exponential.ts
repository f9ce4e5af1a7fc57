import { add, mul, sub } from "./arithmetic.js";
import { constant, type Effort } from "./effort.js";
import { compute, EXP, EXP_MINUS_ONE, LN, LN_ONE_PLUS } from "./kernels.js";
import { fromStandIn, isZero, magnitude, type Num, ONE, refuseRange, standIn } from "./num.js";

/** Below 10^this, a result is worked out as its distance from 1 or from 0, which keeps the digits of a tiny one. */
const SMALL = -2;
/** The exponential of anything past 10^this is out of range. */
const MAX_ARGUMENT_SIZE = 16;

export const e = constant((effort) => exp(ONE, effort));

export function exp(x: Num, effort: Effort): Num {
  if (x.bottom === 0 || x.top === 0) return fromStandIn(Math.exp(standIn(x)));
  const size = magnitude(x);
  if (size < SMALL) return add(ONE, expMinusOne(x, effort));
  if (size > MAX_ARGUMENT_SIZE) refuseRange(x.top > 0);
  return compute(EXP, x, effort, size);
}

export function expMinusOne(x: Num, effort: Effort): Num {
  if (isZero(x)) return x;
  return x.bottom === 0 || magnitude(x) >= SMALL ? sub(exp(x, effort), ONE) : compute(EXP_MINUS_ONE, x, effort);
}

/** ln(1 + x), without losing the digits of a tiny x. */
export function lnOnePlus(x: Num, effort: Effort): Num {
  if (isZero(x)) return x;
  return x.bottom === 0 || magnitude(x) >= SMALL ? ln(add(ONE, x), effort) : compute(LN_ONE_PLUS, x, effort);
}

export function ln(x: Num, effort: Effort): Num {
  if (x.bottom === 0 || x.top <= 0) return fromStandIn(Math.log(standIn(x)));
  const distance = Math.abs(magnitude(x));
  if (distance < 0.004) return lnOnePlus(sub(x, ONE), effort);
  return compute(LN, x, effort, -Math.log10(distance * Math.LN10));
}

/** base^exponent for a positive base. */
export function powerByLogarithm(base: Num, exponent: Num, effort: Effort): Num {
  return exp(mul(ln(base, effort), exponent), effort);
}
