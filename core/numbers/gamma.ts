import { message, refuse } from "../errors.js";
import { add, div, mul, neg, sub } from "./arithmetic.js";
import { approximateCost } from "./cost.js";
import { constant, type Effort } from "./effort.js";
import { exp, ln } from "./exponential.js";
import { fallingProduct, sizeOf } from "./integers.js";
import {
  approximate,
  fraction,
  GUARD_DIGITS,
  HALF,
  inexact,
  isNotANumber,
  MAX_EXACT_DIGITS,
  magnitude,
  NAN,
  type Num,
  ONE,
  refuseRange,
  TWO,
  whole,
  ZERO,
} from "./num.js";
import { pi } from "./pi.js";
import { pow, sqrt } from "./powers.js";
import { isInteger, round, toBigInt } from "./rounding.js";
import { toNumber } from "./text.js";
import { sin } from "./trigonometry.js";

/** The factorial of anything past 10^this is out of range. */
const MAX_ARGUMENT_SIZE = 15;

/** B(2k) / (2k (2k - 1)) for k from `count` down to 1, with the Bernoulli numbers B taken from the tangent numbers. */
function stirlingCoefficients(count: number, digits: number): Num[] {
  const tangents = [1n];
  for (let k = 1; k < count; k++) tangents.push(BigInt(k) * (tangents[k - 1] as bigint));
  for (let k = 1; k < count; k++)
    for (let j = k; j < count; j++)
      tangents[j] = BigInt(j - k) * (tangents[j - 1] as bigint) + BigInt(j - k + 2) * (tangents[j] as bigint);
  const coefficients = tangents.map((tangent, index) => {
    const power = 4n ** BigInt(index + 1);
    return inexact(index % 2 === 0 ? tangent : -tangent, BigInt(2 * index + 1) * power * (power - 1n), 0, digits);
  });
  return coefficients.reverse();
}

/** How many terms of Stirling's series give these digits, for an argument of at least `from`. */
function stirlingTerms(digits: number, from: number): number {
  let terms = 1;
  while (2 * terms * Math.log10((Math.PI * Math.E * from) / terms) < digits + GUARD_DIGITS) terms++;
  return terms;
}

/** decimal.js has no gamma function. Stirling's series holds for large numbers, and x Γ(x) = Γ(x + 1) leads there. */
function positiveGamma(x: Num, effort: Effort): Num {
  if (magnitude(x) > MAX_ARGUMENT_SIZE) refuseRange(true);
  const { digits } = effort;
  // A later start needs fewer terms and more steps to get there. This is about the quickest.
  const from = digits;
  const terms = stirlingTerms(digits, from);
  effort.spend(terms ** 2 + 3 * (from + 2 * terms) * approximateCost(digits));
  let z = approximate(x, digits);
  let skipped = ONE;
  for (let steps = from - toNumber(x); steps > 0; steps--) [skipped, z] = [mul(skipped, z), add(z, ONE)];
  const step = div(ONE, mul(z, z));
  const series = stirlingCoefficients(terms, digits).reduce((sum, next) => add(mul(sum, step), next), ZERO);
  const leading = sub(mul(sub(z, HALF), ln(z, effort)), z);
  return div(mul(rootOfTwoPi(effort), exp(add(leading, div(series, z)), effort)), skipped);
}

const rootOfTwoPi = constant((effort) => sqrt(mul(TWO, pi(effort)), effort));

/** NaN at zero and the negative whole numbers. */
export function gamma(x: Num, effort: Effort): Num {
  if (x.bottom === 0) return x.top > 0 ? x : NAN;
  if (isInteger(x)) return x.top > 0 ? factorial(sub(x, ONE), effort) : NAN;
  if (x.top > 0) return positiveGamma(x, effort);
  if (magnitude(x) > MAX_ARGUMENT_SIZE - 2) refuseRange(false);
  // Reflection. The whole part comes off before pi comes in, which keeps the digits near a pole.
  const nearest = round(x);
  const size = div(pi(effort), mul(sin(mul(pi(effort), sub(x, nearest)), effort), positiveGamma(sub(ONE, x), effort)));
  return nearest.n & 1n ? neg(size) : size;
}

/** x (x - order) (x - 2 order) … down to the last positive factor. */
export function factorial(x: Num, effort: Effort, order = 1): Num {
  if (isNotANumber(x) || (x.bottom === 0 && x.top > 0)) return x;
  if (x.top < 0) refuse("runtime", message("factorial-of-negative"));
  if (!isInteger(x)) refuse("runtime", message("factorial-of-fraction"));
  if (!Number.isInteger(order) || order < 1) refuse("runtime", message("factorial-order-too-small"));
  if (magnitude(x) > MAX_ARGUMENT_SIZE) refuseRange(true);
  const n = toBigInt(x) ?? 0n;
  const step = BigInt(order);
  const count = (n + step - 1n) / step;
  // The geometric mean of the factors is close to n / e.
  if (Number(count) * (sizeOf(n + 1n) - Math.LOG10E) <= 1.01 * MAX_EXACT_DIGITS) {
    return whole(fallingProduct(n, step, Number(count)));
  }
  const top = fraction(n + step, step);
  const ratio = div(positiveGamma(top, effort), positiveGamma(sub(top, whole(count)), effort));
  return mul(pow(whole(step), whole(count), effort), ratio);
}
