import { abs, compare, div, mul, neg } from "./arithmetic.js";
import { type Effort, withDigits } from "./effort.js";
import { powerByLogarithm } from "./exponential.js";
import { absolute, integerRoot, sizeOf } from "./integers.js";
import { compute, SQRT } from "./kernels.js";
import {
  approximate,
  fraction,
  fromStandIn,
  isNotANumber,
  isZero,
  limitedTo,
  MAX_CARRIED_DIGITS,
  MAX_EXACT_DIGITS,
  magnified,
  NAN,
  type Num,
  ONE,
  ROUGH_DIGITS,
  reduced,
  sign,
  standIn,
  WORKING_DIGITS,
} from "./num.js";
import { isInteger, toBigInt } from "./rounding.js";
import { of } from "./text.js";

/** Past this exponent a logarithm is quicker than repeated squaring. */
const MAX_SQUARING_EXPONENT = 1n << 53n;

function wholePower(base: Num, exponent: bigint, digits: number): Num {
  if (exponent < 0n) return wholePower(div(ONE, base), -exponent, digits);
  const count = Number(exponent);
  if (base.exact && count * Math.max(sizeOf(base.n, base.top), sizeOf(base.d, base.bottom)) <= MAX_EXACT_DIGITS + 1) {
    return reduced(base.n ** exponent, base.bottom === 1 ? 1n : base.d ** exponent);
  }
  let result = ONE;
  let square = approximate(base, digits);
  for (let rest = exponent; rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = mul(result, square);
    if (rest > 1n) square = mul(square, square);
  }
  return limitedTo(result, magnified(result.accuracy, Math.log10(count)));
}

/** The root of a positive number, if it is rational. */
function exactRoot(x: Num, degree: bigint): Num | undefined {
  if (!x.exact || degree > 4n * BigInt(MAX_EXACT_DIGITS)) return undefined;
  const rootOf = (n: bigint): bigint | undefined => {
    const candidate = integerRoot(n, Number(degree));
    return candidate ** degree === n ? candidate : undefined;
  };
  const n = rootOf(x.n);
  const d = n && rootOf(x.d);
  return n && d ? reduced(n, d) : undefined;
}

function approximateSqrt(x: Num, effort: Effort): Num {
  if (effort.digits === ROUGH_DIGITS) return compute(SQRT, x, effort);
  // A long argument gets a long root, so that sqrt(1e100 + 1) differs from 1e50.
  const wanted = x.accuracy < Infinity ? x.accuracy : WORKING_DIGITS + Math.max(0, sizeOf(x.n, x.top) - 10);
  const digits = Math.max(effort.digits, Math.min(MAX_CARRIED_DIGITS, Math.round(wanted)));
  return compute(SQRT, x, withDigits(effort, digits));
}

export function sqrt(x: Num, effort: Effort): Num {
  if (x.bottom === 0 || x.top <= 0) return fromStandIn(Math.sqrt(standIn(x)));
  // The root of a safe integer that is a square is exact in floats.
  const isIrrational = Number.isSafeInteger(x.top) && !Number.isInteger(Math.sqrt(x.top));
  return (isIrrational ? undefined : exactRoot(x, 2n)) ?? approximateSqrt(x, effort);
}

function positivePower(base: Num, exponent: Num, effort: Effort): Num {
  if (base.exact && base.n === base.d) return ONE;
  if (exponent.exact && absolute(exponent.n) <= MAX_SQUARING_EXPONENT) {
    if (exponent.bottom === 1) return wholePower(base, exponent.n, effort.digits);
    // The root comes first: the power of the base may be huge when the answer is not.
    const rooted = exponent.d === 2n ? sqrt(base, effort) : exactRoot(base, exponent.d);
    if (rooted) return exponent.n === 1n ? rooted : wholePower(rooted, exponent.n, effort.digits);
  }
  return powerByLogarithm(base, exponent, effort);
}

/** The sign of (-1)^exponent, or NaN where that is not real. Odd roots are real: (-8)^(1/3) is -2. */
function signOfNegativePower(exponent: Num): number {
  if (exponent.exact) return exponent.d & 1n ? (exponent.n & 1n ? -1 : 1) : Number.NaN;
  if (!isInteger(exponent)) return Number.NaN;
  return (toBigInt(exponent) ?? 0n) & 1n ? -1 : 1;
}

export function pow(base: Num, exponent: Num, effort: Effort): Num {
  if (isZero(exponent)) return ONE;
  if (isNotANumber(base) || isNotANumber(exponent)) return NAN;
  if (exponent.bottom === 0) return fromStandIn((2 ** compare(abs(base), ONE)) ** standIn(exponent));
  if (base.top < 0) {
    const resultSign = signOfNegativePower(exponent);
    if (Number.isNaN(resultSign)) return NAN;
    const size = pow(neg(base), exponent, effort);
    return resultSign < 0 ? neg(size) : size;
  }
  if (base.bottom === 0 || base.top === 0) return fromStandIn(standIn(base) ** sign(exponent));
  return positivePower(base, exponent, effort);
}

export function root(x: Num, degree: number, effort: Effort): Num {
  return degree === 0 ? NAN : pow(x, div(ONE, of(degree)), effort);
}

export function cbrt(x: Num, effort: Effort): Num {
  return pow(x, fraction(1n, 3n), effort);
}
