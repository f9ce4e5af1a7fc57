/** A number as a string of decimal digits, the step before any layout. */
import { FLOAT_POWERS, powerOfTen, sizeOf } from "./integers.js";
import { knownDigits, type Num, wasCut } from "./num.js";
import { leadingPower, scaleToWhole } from "./rounding.js";

export interface Digits {
  /** With no sign and no trailing zeros; empty for zero. */
  readonly digits: string;
  /** The power of ten of the first digit. */
  readonly power: number;
  /** Whether they differ from the number, or it is not known well enough to say. */
  readonly rounded: boolean;
}

const ZERO_CODE = 48;
/** Below this, a float's quotient is never rounded up to a whole number. */
const SHORT = 1e15;

/** A finite number rounded at a decimal place, or sooner if its known digits end sooner. */
export function digitsToPlace(x: Num, wanted: number): Digits {
  const scaled =
    x.exact && wanted >= 0 && wanted < FLOAT_POWERS.length ? Math.abs(x.top) * (FLOAT_POWERS[wanted] as number) : SHORT;
  if (scaled < SHORT && x.bottom < SHORT) {
    const below = Math.floor(scaled / x.bottom);
    const rest = scaled - below * x.bottom;
    return digitsOf(String(2 * rest >= x.bottom ? below + 1 : below), wanted, rest !== 0);
  }
  const places = Math.min(wanted, lastKnownPlace(x));
  const { value, changed } = scaleToWhole(x, places);
  return digitsOf((x.top < 0 ? -value : value).toString(), places, changed || places < wanted || wasCut(x));
}

/** `whole` is the number times 10^places, without its sign. */
function digitsOf(whole: string, places: number, rounded: boolean): Digits {
  let end = whole.length;
  while (end > 0 && whole.charCodeAt(end - 1) === ZERO_CODE) end--;
  return { digits: whole.slice(0, end), power: end === 0 ? 0 : whole.length - 1 - places, rounded };
}

/** Every digit of an exact number whose decimals end; undefined for any other. */
export function allDigits(x: Num): Digits | undefined {
  if (!x.exact) return undefined;
  const places = Number.isSafeInteger(x.bottom) ? placesOf(x.bottom) : placesOfLong(x.d);
  return places === undefined ? undefined : digitsToPlace(x, places);
}

function placesOfLong(denominator: bigint): number | undefined {
  const places = Math.ceil(sizeOf(denominator) / Math.log10(2));
  return powerOfTen(places) % denominator === 0n ? places : undefined;
}

const divides = (factor: number, whole: number): boolean => Math.floor(whole / factor) * factor === whole;

/** The decimals of one over `denominator`, if they end. */
function placesOf(denominator: number): number | undefined {
  let places = 0;
  for (let rest = denominator; rest > 1; places++) {
    const factor = divides(10, rest) ? 10 : divides(2, rest) ? 2 : 5;
    if (!divides(factor, rest)) return undefined;
    rest /= factor;
  }
  return places;
}

export function lastKnownPlace(x: Num): number {
  return x.accuracy === Infinity || x.top === 0 ? Infinity : knownDigits(x) - 1 - leadingPower(x);
}

export function significantDigits(x: Num, count: number): Digits {
  return digitsToPlace(x, x.top === 0 ? 0 : count - 1 - leadingPower(x));
}

/** The digits before and after the decimal mark, when the first digit stands at this power of ten. */
export function splitAtMark(digits: string, power: number): { whole: string; decimals: string } {
  if (digits === "") return { whole: "0", decimals: "" };
  if (power < 0) return { whole: "0", decimals: "0".repeat(-power - 1) + digits };
  if (power >= digits.length) return { whole: digits.padEnd(power + 1, "0"), decimals: "" };
  return { whole: digits.slice(0, power + 1), decimals: digits.slice(power + 1) };
}
