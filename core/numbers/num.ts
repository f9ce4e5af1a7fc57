import { message, refuse } from "../errors.js";
import { once } from "../once.js";
import { absolute, floatGcd, gcd, powerOfTen, sizeOf } from "./integers.js";

/** An exact numerator or denominator may be this long; past it the number turns approximate. */
export const MAX_EXACT_DIGITS = 10_000;
/** Digits that an irrational result is trusted to, unless more are asked for. */
export const WORKING_DIGITS = 57;
/** The accuracy given to a result worked out in floats. Less the noise margin, it is what they have. */
export const ROUGH_DIGITS = 21;
/** A sum keeps every digit it knows up to here, so that `1e60 + pi - 1e60` is still pi. */
export const MAX_CARRIED_DIGITS = 250;
export const MAX_EXPONENT = 1e15;

/** `accuracy` is an estimate and no bound, so this many digits before its end count as noise too. */
const NOISE_DIGITS = 7;
export const GUARD_DIGITS = 3;
/** The digits at the end of `accuracy` that are never shown. */
export const HIDDEN_DIGITS = NOISE_DIGITS + GUARD_DIGITS;
/** A step that loses fewer digits than this is left to the margin. See `magnified`. */
const STEEP = Math.log10(16);

/**
 * The number n / d × 10^exponent. Only this folder reads the fields.
 *
 * - Exact: in lowest terms with d > 0; `exponent` is 0 and `accuracy` is infinite.
 * - Approximate: d is 1, and `accuracy` estimates its right digits, so the relative error is about 10^-accuracy. It is
 *   infinite for a value such as 1e999999999. A zero has no digits, and its `accuracy` counts decimal places.
 * - Not finite: d is 0, and n is 1, -1, or 0 for NaN.
 *
 * `top` and `bottom` are the floats nearest to n and d. Even comparing a BigInt is a call, so signs and sizes are read
 * from these, and arithmetic is done on them while every step gives a safe integer.
 */
export class Num {
  constructor(
    readonly n: bigint,
    readonly d: bigint,
    readonly exponent: number,
    readonly accuracy: number,
    readonly exact: boolean,
    readonly top = Number(n),
    readonly bottom = d === 1n ? 1 : Number(d),
  ) {}
}

export const ZERO = new Num(0n, 1n, 0, Infinity, true);
export const ONE = new Num(1n, 1n, 0, Infinity, true);
export const TWO = new Num(2n, 1n, 0, Infinity, true);
export const HALF = new Num(1n, 2n, 0, Infinity, true);
export const NAN = new Num(0n, 0n, 0, Infinity, false);
export const INFINITY = new Num(1n, 0n, 0, Infinity, false);
export const NEGATIVE_INFINITY = new Num(-1n, 0n, 0, Infinity, false);

/** What is left when all the known digits cancel: zero, to this many decimal places. */
export function zeroTo(places: number): Num {
  const inRange = places > MAX_EXPONENT ? Infinity : Math.max(-MAX_EXPONENT, Math.floor(places));
  return new Num(0n, 1n, 0, inRange, false);
}

export const isExact = (x: Num): boolean => x.exact;
export const isZero = (x: Num): boolean => x.top === 0 && x.bottom !== 0;
/** Its floats have lost no digit. */
export const isShort = (x: Num): boolean => Number.isSafeInteger(x.top) && Number.isSafeInteger(x.bottom);
export const isFiniteNum = (x: Num): boolean => x.bottom !== 0;
export const isNotANumber = (x: Num): boolean => x.bottom === 0 && x.top === 0;

/** -1, 0 or 1; NaN for NaN. */
export function sign(x: Num): number {
  if (x.top === 0) return x.bottom === 0 ? Number.NaN : 0;
  return x.top < 0 ? -1 : 1;
}

/** log10 |x| of a finite number, as a float. */
export function magnitude(x: Num): number {
  return mantissaSize(x) + x.exponent;
}

/** `magnitude` without the exponent, which would swamp the fraction when it is huge. */
export function mantissaSize(x: Num): number {
  return x.bottom === 1 ? sizeOf(x.n, x.top) : sizeOf(x.n, x.top) - sizeOf(x.d, x.bottom);
}

/** x × 10^places, cut to a whole number. The caller sees to it that this is of a sane length. */
export function toScaled(x: Num, places: number): bigint {
  const shift = x.exponent + places;
  return shift >= 0 ? (x.n * powerOfTen(shift)) / x.d : x.n / (x.d * powerOfTen(-shift));
}

/** The float with which IEEE arithmetic treats `x` the same way when an infinity, a NaN or a zero is involved. */
export function standIn(x: Num): number {
  return x.bottom === 0 ? sign(x) * Infinity : sign(x);
}

/** The way back from arithmetic on stand-ins, whose result is NaN, an infinity or a whole number. */
export function fromStandIn(value: number): Num {
  if (Number.isFinite(value)) return whole(BigInt(value));
  if (Number.isNaN(value)) return NAN;
  return value > 0 ? INFINITY : NEGATIVE_INFINITY;
}

export function refuseRange(tooLarge: boolean): never {
  return refuse("limit", message(tooLarge ? "result-too-large" : "result-too-small"));
}

export function refuseLostDigits(): never {
  return refuse("limit", message("digits-lost"));
}

/** Whether a difference of 10^relativeSize times a number of this accuracy could be rounding alone. */
export function isNoise(relativeSize: number, accuracy: number): boolean {
  return accuracy < Infinity && relativeSize <= NOISE_DIGITS - accuracy;
}

/** Whether real digits were dropped for want of room, as in 1e999 + pi. What hides there is not noise. */
export function wasCut(x: Num): boolean {
  return x.accuracy === MAX_CARRIED_DIGITS && x.top !== 0;
}

/** How many significant digits stand well clear of the noise. */
export function knownDigits(x: Num): number {
  return Math.max(1, Math.round(x.accuracy) - HIDDEN_DIGITS);
}

/** Whether a result worked out in floats has kept enough digits to draw it or to steer a search by. */
export function isWellKnown(x: Num): boolean {
  return x.exact || (x.bottom !== 0 && x.top !== 0 && x.accuracy >= ROUGH_DIGITS - 4);
}

/** At least this many digits, but never the one count that marks a number as cut. */
export const workingDigitsFor = (digits: number): number => (digits === MAX_CARRIED_DIGITS ? digits + 1 : digits);

/**
 * The accuracy after a step that loses this many digits. Mild losses are ignored: errors in a loop such as
 * `x - x / 2` are correlated, and a strict bound would soon claim that no digit is left.
 */
export function magnified(accuracy: number, lostDigits: number): number {
  return lostDigits > STEEP ? accuracy - lostDigits : accuracy;
}

/** The approximate number n / d × 10^exponent for d > 0, cut to the digits that `accuracy` makes worth keeping. */
export function inexact(n: bigint, d: bigint, exponent: number, accuracy: number): Num {
  if (n === 0n) return zeroTo(Infinity);
  if (isNoise(0, accuracy)) refuseLostDigits();
  const size = d === 1n ? sizeOf(n) : sizeOf(n) - sizeOf(d);
  if (Math.abs(size + exponent) > MAX_EXPONENT) refuseRange(exponent > 0);
  const isErrorFree = accuracy === Infinity;
  const digits = Math.max(WORKING_DIGITS, isErrorFree ? (d === 1n ? MAX_CARRIED_DIGITS : 0) : Math.ceil(accuracy));
  const shift = digits + GUARD_DIGITS - Math.floor(size);
  if (d === 1n && shift >= 0) return new Num(n, 1n, exponent, accuracy, false);
  const top = shift > 0 ? n * powerOfTen(shift) : n;
  const bottom = shift < 0 ? d * powerOfTen(-shift) : d;
  const mantissa = top / bottom;
  return new Num(mantissa, 1n, exponent - shift, isErrorFree && mantissa * bottom !== top ? digits : accuracy, false);
}

/** `x` as an approximate number with at most this accuracy. */
export function limitedTo(x: Num, accuracy: number): Num {
  return x.bottom === 0 ? x : inexact(x.n, x.d, x.exponent, Math.min(x.accuracy, accuracy));
}

/** `x` as an approximate number, fit for work to this many digits. */
export function approximate(x: Num, digits = WORKING_DIGITS): Num {
  // At the usual digits a product of short decimals keeps all that are carried, and asking for more must not lose any.
  if (digits > WORKING_DIGITS) return limitedTo(x, Math.max(digits, MAX_CARRIED_DIGITS + 1));
  return x.exact ? inexact(x.n, x.d, 0, Infinity) : x;
}

const SURELY_SHORT = 0xffffffffffffffffffffffffffffffffn;
const firstTooLong = once(() => powerOfTen(MAX_EXACT_DIGITS));

function isTooLong(n: bigint, float: number): boolean {
  return !Number.isFinite(float) && absolute(n) >= firstTooLong();
}

/** n / d, which must already be in lowest terms with d > 0. */
export function reduced(n: bigint, d: bigint): Num {
  const x = new Num(n, d, 0, Infinity, true);
  return isTooLong(n, x.top) || isTooLong(d, x.bottom) ? inexact(n, d, 0, Infinity) : x;
}

/** top / bottom, for bottom > 0. Undefined unless both are safe integers, and so have lost no digit. */
export function ofFloats(top: number, bottom: number): Num | undefined {
  if (!Number.isSafeInteger(top) || !Number.isSafeInteger(bottom)) return undefined;
  const common = bottom === 1 ? 1 : floatGcd(Math.abs(top), bottom);
  // Adding 0 turns -0 into 0.
  const n = top / common + 0;
  const d = bottom / common;
  return new Num(BigInt(n), d === 1 ? 1n : BigInt(d), 0, Infinity, true, n, d);
}

export function whole(n: bigint): Num {
  return reduced(n, 1n);
}

export function fraction(n: bigint, d: bigint): Num {
  if (d === 0n) return fromStandIn(Number(n) / 0);
  if (d < 0n) return fraction(-n, -d);
  // No common factor is sought in numbers so long that the search itself would be the cost.
  if (d > SURELY_SHORT && Math.min(sizeOf(n), sizeOf(d)) > 1.5 * MAX_EXACT_DIGITS) return inexact(n, d, 0, Infinity);
  const common = gcd(n, d);
  return common === 1n ? reduced(n, d) : reduced(n / common, d / common);
}

/** n × 10^exponent, exact if it fits. */
export function decimal(n: bigint, exponent: number): Num {
  if (n === 0n) return ZERO;
  if (exponent === 0) return whole(n);
  if (Math.abs(exponent) > 1.5 * MAX_EXACT_DIGITS) return inexact(n, 1n, exponent, Infinity);
  return exponent > 0 ? whole(n * powerOfTen(exponent)) : fraction(n, powerOfTen(-exponent));
}
