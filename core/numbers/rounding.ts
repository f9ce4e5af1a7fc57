import { message, refuse } from "../errors.js";
import { compare, div, mul, sub } from "./arithmetic.js";
import { absolute, powerOfTen, sizeOf } from "./integers.js";
import {
  decimal,
  fraction,
  HIDDEN_DIGITS,
  isNoise,
  isNotANumber,
  isZero,
  knownDigits,
  MAX_EXACT_DIGITS,
  magnitude,
  mantissaSize,
  NAN,
  type Num,
  refuseLostDigits,
  sign,
  whole,
  ZERO,
} from "./num.js";

type Direction = "floor" | "ceil" | "trunc" | "nearest";

export interface Rounded {
  readonly value: bigint;
  /** False when nothing but noise was dropped. */
  readonly changed: boolean;
}

/** However noisy a number is, it counts as on a boundary only within this fraction of the last place. */
const NEAR_ENOUGH = 1000n;

function leadsAway(direction: Direction, negative: boolean): boolean {
  return direction === (negative ? "floor" : "ceil");
}

/** x × 10^places as a whole number. The caller sees to it that `x` is finite and the result of a sane length. */
export function scaleToWhole(x: Num, places: number, direction: Direction = "nearest"): Rounded {
  if (x.top === 0) return { value: 0n, changed: false };
  const negative = x.top < 0;
  const shift = x.exponent + places;
  if (shift < -300 && mantissaSize(x) + shift < -1) {
    return { value: leadsAway(direction, negative) ? BigInt(sign(x)) : 0n, changed: true };
  }
  const size = negative ? -x.n : x.n;
  const top = shift > 0 ? size * powerOfTen(shift) : size;
  const bottom = shift >= 0 ? x.d : x.bottom === 1 ? powerOfTen(-shift) : x.d * powerOfTen(-shift);
  const below = top / bottom;
  const rest = top - below * bottom;
  if (rest === 0n) return { value: negative ? -below : below, changed: false };
  const above = bottom - rest;
  const negligible = (part: bigint): boolean =>
    part === 0n || (!x.exact && part * NEAR_ENOUGH < bottom && isNoise(sizeOf(part) - sizeOf(top), x.accuracy));
  let up = rest >= above;
  const changed = !negligible(up ? above : rest);
  if (changed) up = direction === "nearest" ? up || negligible(above - rest) : leadsAway(direction, negative);
  const value = up ? below + 1n : below;
  return { value: negative ? -value : value, changed };
}

/** The power of ten of the first digit of a finite number other than zero. */
export function leadingPower(x: Num): number {
  const size = mantissaSize(x);
  const nearest = Math.round(size);
  if (Math.abs(size - nearest) > 1e-9) return Math.floor(size) + x.exponent;
  const n = absolute(x.n);
  const reaches = nearest >= 0 ? n >= x.d * powerOfTen(nearest) : n * powerOfTen(-nearest) >= x.d;
  return nearest + x.exponent - (reaches ? 0 : 1);
}

/** Whether the digits of `x` down to this decimal place are known, and few enough to write out. */
function reachesPlace(x: Num, places: number): boolean {
  return x.exact || x.top === 0 || leadingPower(x) + places < Math.min(knownDigits(x), MAX_EXACT_DIGITS);
}

/** How many more digits of `x` must be known to reach this decimal place; below zero when it has some to spare. */
export function missingDigits(x: Num, places: number): number {
  if (x.accuracy === Infinity) return -Infinity;
  if (x.top === 0) return Math.ceil(places + HIDDEN_DIGITS - x.accuracy);
  return leadingPower(x) + places + 1 - knownDigits(x);
}

/** The decimal place of the last of this many significant digits. A zero may hide a first digit as far down again. */
export function placeOfDigit(x: Num, significant: number): number {
  return x.bottom === 0 || x.top === 0 ? 2 * significant : significant - 1 - leadingPower(x);
}

function toWhole(x: Num, direction: Direction): Num {
  if (x.bottom === 0 || (x.exact && x.bottom === 1) || !reachesPlace(x, 0)) return x;
  return whole(scaleToWhole(x, 0, direction).value);
}

export const floor = (x: Num): Num => toWhole(x, "floor");
export const ceil = (x: Num): Num => toWhole(x, "ceil");
export const trunc = (x: Num): Num => toWhole(x, "trunc");
/** Halves go away from zero. */
export const round = (x: Num): Num => toWhole(x, "nearest");

export function checkDigitCount(count: number): void {
  if (Math.abs(count) > MAX_EXACT_DIGITS) refuse("limit", message("rounding-too-long", { most: MAX_EXACT_DIGITS }));
  if (!Number.isInteger(count)) refuse("runtime", message("digit-count-not-whole"));
}

function roundAt(x: Num, places: number): Num {
  return reachesPlace(x, places) ? decimal(scaleToWhole(x, places).value, -places) : x;
}

/** An approximate number whose digits end before that place is returned as it is. */
export function roundToPlaces(x: Num, places: number): Num {
  checkDigitCount(places);
  return x.bottom === 0 ? x : roundAt(x, places);
}

export function roundToDigits(x: Num, significant: number): Num {
  checkDigitCount(significant);
  if (significant < 1) refuse("runtime", message("no-significant-digit"));
  return x.bottom === 0 || x.top === 0 ? x : roundAt(x, placeOfDigit(x, significant));
}

/** Also true of an approximate number within noise of a whole one, or too large to have a known fraction. */
export function isInteger(x: Num): boolean {
  if (x.exact || x.bottom === 0) return x.bottom === 1;
  return !reachesPlace(x, 0) || !scaleToWhole(x, 0).changed;
}

/** Undefined unless `x` is whole. Refuses a number whose last digits are not known rather than invent them. */
export function toBigInt(x: Num): bigint | undefined {
  if (x.exact || x.bottom === 0) return x.bottom === 1 ? x.n : undefined;
  if (magnitude(x) >= MAX_EXACT_DIGITS) refuse("limit", message("whole-number-too-long", { most: MAX_EXACT_DIGITS }));
  if (!reachesPlace(x, 0)) refuseLostDigits();
  const { value, changed } = scaleToWhole(x, 0);
  return changed ? undefined : value;
}

/** The remainder, with the sign of the divisor. */
export function mod(a: Num, b: Num): Num {
  if (a.bottom === 0 || isNotANumber(b) || isZero(b)) return NAN;
  if (b.bottom === 0) return sign(a) === -sign(b) ? b : a;
  if (a.exact && b.exact) {
    const divisor = b.n * a.d;
    const rest = (a.n * b.d) % divisor;
    return fraction(rest !== 0n && rest < 0n !== divisor < 0n ? rest + divisor : rest, a.d * b.d);
  }
  const times = floor(div(a, b));
  if (!times.exact) refuseLostDigits();
  const taken = mul(times, b);
  return compare(a, taken) === 0 ? ZERO : sub(a, taken);
}
