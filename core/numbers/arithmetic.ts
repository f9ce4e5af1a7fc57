import { gcd, powerOfTen, sizeOf } from "./integers.js";
import {
  approximate,
  fromStandIn,
  inexact,
  isNoise,
  limitedTo,
  MAX_CARRIED_DIGITS,
  magnified,
  magnitude,
  mantissaSize,
  Num,
  ofFloats,
  ROUGH_DIGITS,
  reduced,
  refuseLostDigits,
  sign,
  standIn,
  wasCut,
  whole,
  ZERO,
  zeroTo,
} from "./num.js";

export function neg(x: Num): Num {
  return new Num(-x.n, x.d, x.exponent, x.accuracy, x.exact, 0 - x.top, x.bottom);
}

export function abs(x: Num): Num {
  return x.top < 0 ? neg(x) : x;
}

function addShort(a: Num, b: Num): Num | undefined {
  const left = a.top * b.bottom;
  const right = b.top * a.bottom;
  return Number.isSafeInteger(left) && Number.isSafeInteger(right)
    ? ofFloats(left + right, a.bottom * b.bottom)
    : undefined;
}

/** Common factors are taken out first, so that no gcd runs on the full-length products. */
function addExact(a: Num, b: Num): Num {
  if (a.bottom === 1 && b.bottom === 1) return whole(a.n + b.n);
  const shared = gcd(a.d, b.d);
  if (shared === 1n) return reduced(a.n * b.d + b.n * a.d, a.d * b.d);
  const rest = a.d / shared;
  const n = a.n * (b.d / shared) + b.n * rest;
  const common = gcd(n, shared);
  return reduced(n / common, rest * (b.d / common));
}

/** The most digits that a sum with `x` keeps: more than usual only when `x` was worked out to more. */
function roomIn({ accuracy }: Num): number {
  return accuracy === Infinity ? MAX_CARRIED_DIGITS : Math.max(MAX_CARRIED_DIGITS, accuracy);
}

/** The sum of two finite numbers other than zero, or undefined when they cancel down to noise. */
function addApproximate(a: Num, b: Num): Num | undefined {
  const sizeA = mantissaSize(a);
  const gap = mantissaSize(b) - sizeA + (b.exponent - a.exponent);
  const worst = Math.min(a.accuracy, b.accuracy);
  const room = Math.max(roomIn(a), roomIn(b));
  if (Math.abs(gap) > room + 10) return limitedTo(gap > 0 ? b : a, room);
  const exponent = Math.min(a.exponent, b.exponent);
  const n = aligned(a, b.d, exponent) + aligned(b, a.d, exponent);
  const d = a.d * b.d;
  // Dividing the sum by d would keep too few digits of a much smaller term.
  if (worst === Infinity && d !== 1n && Math.abs(gap) > 1) return addApproximate(approximate(a), approximate(b));
  if (worst === Infinity) return inexact(n, d, exponent, Infinity);
  if (n === 0n) return undefined;
  const overSum = sizeA - sizeOf(n) + sizeOf(d) + (a.exponent - exponent);
  const accuracy = Math.min(room, withBothErrors(a.accuracy - overSum, b.accuracy - overSum - gap));
  if (isNoise(0, accuracy)) return undefined;
  return inexact(n, d, exponent, Math.max(accuracy, magnified(worst, worst - accuracy)));
}

/** The accuracy that is left when the errors of two add up. */
function withBothErrors(one: number, other: number): number {
  return Math.min(one, other) - Math.log10(1 + 10 ** -Math.abs(one - other));
}

function aligned(x: Num, factor: bigint, exponent: number): bigint {
  const n = factor === 1n ? x.n : x.n * factor;
  return x.exponent === exponent ? n : n * powerOfTen(x.exponent - exponent);
}

export function add(a: Num, b: Num): Num {
  if (a.exact && b.exact) return addShort(a, b) ?? addExact(a, b);
  if (a.bottom === 0 || b.bottom === 0) return fromStandIn(standIn(a) + standIn(b));
  if (a.top === 0) return b;
  if (b.top === 0) return a;
  const sum = addApproximate(a, b);
  if (sum) return sum;
  // What cancels is taken for zero, unless it could hide something real, as in 2^40000 + 1 - 2^40000.
  const vaguer = a.accuracy < b.accuracy ? a : b;
  const size = magnitude(a);
  if (wasCut(vaguer) || vaguer.accuracy <= ROUGH_DIGITS || isNoise(-size, vaguer.accuracy)) refuseLostDigits();
  return zeroTo(vaguer.accuracy - size);
}

export function sub(a: Num, b: Num): Num {
  return a === b && a.bottom !== 0 ? ZERO : add(a, neg(b));
}

/** a × n / d, for n / d in lowest terms with d > 0. */
function mulExact(a: Num, n: bigint, d: bigint): Num {
  if (a.bottom === 1 && d === 1n) return whole(a.n * n);
  const first = gcd(a.n, d);
  const second = gcd(n, a.d);
  if (first === 1n && second === 1n) return reduced(a.n * n, a.d * d);
  return reduced((a.n / first) * (n / second), (a.d / second) * (d / first));
}

/** A zero times a number of this magnitude. */
function scaledZero(zero: Num, size: number): Num {
  return zero.accuracy === Infinity ? zero : zeroTo(zero.accuracy - size);
}

export function mul(a: Num, b: Num): Num {
  if (a.exact && b.exact) return ofFloats(a.top * b.top, a.bottom * b.bottom) ?? mulExact(a, b.n, b.d);
  if (a.bottom === 0 || b.bottom === 0) return fromStandIn(standIn(a) * standIn(b));
  if (a.top === 0) return scaledZero(a, magnitude(b));
  if (b.top === 0) return scaledZero(b, magnitude(a));
  return inexact(a.n * b.n, a.d * b.d, a.exponent + b.exponent, Math.min(a.accuracy, b.accuracy));
}

export function div(a: Num, b: Num): Num {
  if (a.bottom === 0 || b.bottom === 0 || b.top === 0) return fromStandIn(standIn(a) / standIn(b));
  if (a.top === 0) return scaledZero(a, -magnitude(b));
  const short = a.exact && b.exact && ofFloats(a.top * b.bottom * Math.sign(b.top), a.bottom * Math.abs(b.top));
  if (short) return short;
  const n = b.top < 0 ? -b.d : b.d;
  const d = b.top < 0 ? -b.n : b.n;
  if (a.exact && b.exact) return mulExact(a, n, d);
  return inexact(a.n * n, a.d * d, a.exponent - b.exponent, Math.min(a.accuracy, b.accuracy));
}

function order<T extends number | bigint>(a: T, b: T): number {
  if (a === b) return 0;
  return a < b ? -1 : a > b ? 1 : Number.NaN;
}

/** -1, 0 or 1, and NaN when either side is NaN. Approximate numbers are equal when only noise parts them. */
export function compare(a: Num, b: Num): number {
  if (a.exact && b.exact) return a.d === b.d ? order(a.n, b.n) : order(a.n * b.d, b.n * a.d);
  if (a.bottom === 0 || b.bottom === 0 || sign(a) * sign(b) <= 0) return order(standIn(a), standIn(b));
  const gap = mantissaSize(a) - mantissaSize(b) + (a.exponent - b.exponent);
  if (Math.abs(gap) > 0.01) return Math.sign(gap) * sign(a);
  const exponent = Math.min(a.exponent, b.exponent);
  const left = aligned(a, b.d, exponent);
  const right = aligned(b, a.d, exponent);
  return isNoise(sizeOf(left - right) - sizeOf(left), Math.min(a.accuracy, b.accuracy)) ? 0 : order(left, right);
}

export function equal(a: Num, b: Num): boolean {
  if (a.exact && b.exact) return a.top === b.top && a.bottom === b.bottom && a.n === b.n && a.d === b.d;
  return compare(a, b) === 0;
}
