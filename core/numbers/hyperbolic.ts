/** Each formula is arranged so that nothing cancels near zero. */
import { abs, add, compare, div, mul, neg, sub } from "./arithmetic.js";
import type { Effort } from "./effort.js";
import { exp, expMinusOne, ln, lnOnePlus } from "./exponential.js";
import { approximate, HALF, limitedTo, MAX_CARRIED_DIGITS, magnitude, NAN, type Num, ONE, TWO } from "./num.js";
import { sqrt } from "./powers.js";

type RealFunction = (x: Num, effort: Effort) => Num;

const carriedDigits = ({ digits }: Effort): number => Math.max(MAX_CARRIED_DIGITS, digits);

/** Whether x² + 1 and x² agree in every digit that is carried. */
const isHuge = (x: Num, effort: Effort): boolean => 2 * magnitude(x) > carriedDigits(effort) + 10;

/** Extends a function of positive numbers, infinity among them, to an odd function. */
function odd(ofPositive: RealFunction): RealFunction {
  return (x, effort) => {
    if (x.top === 0) return x;
    return x.top < 0 ? neg(ofPositive(neg(x), effort)) : ofPositive(x, effort);
  };
}

export const sinh = odd((x, effort) => {
  if (x.bottom === 0) return x;
  const grown = expMinusOne(x, effort);
  return mul(HALF, add(grown, div(grown, add(grown, ONE))));
});

export function cosh(x: Num, effort: Effort): Num {
  const grown = exp(abs(x), effort);
  return mul(HALF, add(grown, div(ONE, grown)));
}

export const tanh = odd((x, effort) => {
  if (x.bottom === 0) return ONE;
  if (magnitude(x) > 4) return limitedTo(ONE, carriedDigits(effort));
  if (magnitude(x) > 0) return sub(ONE, div(TWO, add(exp(mul(TWO, x), effort), ONE)));
  const grown = expMinusOne(mul(TWO, x), effort);
  return div(grown, add(grown, TWO));
});

export const asinh = odd((x, effort) => {
  if (x.bottom === 0) return x;
  if (isHuge(x, effort)) return add(ln(x, effort), ln(TWO, effort));
  if (magnitude(x) < -carriedDigits(effort)) return lnOnePlus(x, effort);
  const square = mul(approximate(x, effort.digits), x);
  return lnOnePlus(add(x, div(square, add(ONE, sqrt(add(ONE, square), effort)))), effort);
});

export function acosh(x: Num, effort: Effort): Num {
  if (!(compare(x, ONE) >= 0)) return NAN;
  if (x.bottom === 0) return x;
  if (isHuge(x, effort)) return add(ln(x, effort), ln(TWO, effort));
  const excess = sub(x, ONE);
  return lnOnePlus(add(excess, sqrt(mul(approximate(excess, effort.digits), add(x, ONE)), effort)), effort);
}

export const atanh = odd((x, effort) => {
  if (compare(x, ONE) > 0) return NAN;
  return mul(HALF, lnOnePlus(div(mul(TWO, x), sub(ONE, x)), effort));
});
