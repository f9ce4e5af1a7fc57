import { allDigits, type Digits, digitsToPlace, lastKnownPlace, significantDigits, splitAtMark } from "./digits.js";
import type { Marks } from "./marks.js";
import { MAX_EXACT_DIGITS, type Num } from "./num.js";
import { checkDigitCount, leadingPower } from "./rounding.js";

export type Notation = "auto" | "compact" | "scientific" | "engineering" | "plain";

export interface NumberStyle {
  readonly marks: Marks;
  /** Significant digits of a value that has to be rounded. */
  readonly digits: number;
  /** Default true. */
  readonly grouping?: boolean;
  readonly notation?: Notation;
  /** Exactly this many decimals, as far as the digits of an approximate value are known. */
  readonly places?: number;
  /** The currency's decimals; more are shown when the amount would round to zero. */
  readonly money?: number;
  /** An exact value with at most this many significant digits is shown in full. Default 15. */
  readonly exactDigits?: number;
}

export interface FormattedNumber {
  readonly text: string;
  /** False when the text equals the value, to within noise if the value is approximate. */
  readonly rounded: boolean;
}

const EXPONENT_FROM = 15;
const EXPONENT_BELOW = -6;
const SMALL_WHOLE = 10 ** EXPONENT_FROM;
const MAX_FULL_DIGITS = 100;
export const EXACT_DIGITS = 15;
const SMALL_MONEY_DIGITS = 3;
const COMPACT_SUFFIXES = ["", "k", "M", "bn", "T"];

function grouped(whole: string, { marks, grouping }: NumberStyle): string {
  if (whole.length <= 3 || grouping === false) return whole;
  const { group, indian } = marks;
  let end = whole.length - 3;
  let text = whole.slice(end);
  for (const size = indian ? 2 : 3; end > 0; end -= size)
    text = whole.slice(Math.max(0, end - size), end) + group + text;
  return text;
}

/** Writes the digits divided by 10^scale, with at least `places` decimals. */
function write(x: Num, shown: Digits, style: NumberStyle, places = 0, scale = 0, suffix = ""): FormattedNumber {
  const { whole, decimals } = splitAtMark(shown.digits, shown.power - scale);
  const minus = x.top < 0 && shown.digits !== "" ? "-" : "";
  const before = grouped(whole, style);
  const after = places > 0 ? decimals.padEnd(Math.min(places, lastKnownPlace(x) + scale), "0") : decimals;
  return { text: minus + before + (after && style.marks.decimal + after) + suffix, rounded: shown.rounded };
}

/** `count` significant digits, or all of them when the value is exact and short. */
function chooseDigits(x: Num, style: NumberStyle, count: number): Digits {
  const exactDigits = style.exactDigits ?? EXACT_DIGITS;
  const full = exactDigits > count ? allDigits(x) : undefined;
  return full && full.digits.length <= exactDigits ? full : significantDigits(x, count);
}

/** With an exponent that is a multiple of `step`. */
function withExponent(x: Num, style: NumberStyle, step: number, places?: number): FormattedNumber {
  const scaleOf = (power: number): number => Math.floor(power / step) * step;
  const shown =
    places === undefined
      ? chooseDigits(x, style, style.digits)
      : digitsToPlace(x, Math.max(0, places) - scaleOf(leadingPower(x)));
  const scale = scaleOf(shown.power);
  return write(x, shown, style, places, scale, `e${scale}`);
}

/** Undefined below a thousand and past the last suffix. */
function compact(x: Num, style: NumberStyle, power: number): FormattedNumber | undefined {
  if (power < 3 || power >= EXPONENT_FROM) return undefined;
  const shown = digitsToPlace(x, Math.max(0, style.places ?? 1) - (power - (power % 3)));
  const step = Math.floor(shown.power / 3);
  const suffix = COMPACT_SUFFIXES[step];
  return suffix === undefined ? withExponent(x, style, 1) : write(x, shown, style, style.places, 3 * step, suffix);
}

function withSignificantDigits(x: Num, style: NumberStyle, power: number): FormattedNumber {
  const plain = style.notation === "plain" && Math.abs(power) < MAX_EXACT_DIGITS;
  if (x.exact && x.bottom === 1 && power < MAX_FULL_DIGITS) {
    const full = digitsToPlace(x, 0);
    const mostlyZeros = power >= EXPONENT_FROM && 2 * full.digits.length <= power;
    if (!mostlyZeros) return write(x, full, style);
  }
  // Zeros never stand in for whole digits that are not known.
  if ((power >= EXPONENT_FROM && !plain) || lastKnownPlace(x) < 0) return withExponent(x, style, 1);
  const shown = chooseDigits(x, style, Math.max(style.digits, power + 1));
  if (plain || (shown.power >= EXPONENT_BELOW && shown.power < EXPONENT_FROM)) return write(x, shown, style);
  return write(x, shown, style, 0, shown.power, `e${shown.power}`);
}

function asMoney(x: Num, style: NumberStyle, places: number, power: number): FormattedNumber {
  const shown = digitsToPlace(x, places);
  if (shown.digits !== "") return write(x, shown, style, places);
  return withSignificantDigits(x, { ...style, digits: SMALL_MONEY_DIGITS, exactDigits: 0 }, power);
}

export function formatNumber(x: Num, style: NumberStyle): FormattedNumber {
  if (x.bottom === 0) return { text: x.top === 0 ? "NaN" : x.top < 0 ? "-inf" : "inf", rounded: false };
  const { notation, places, money } = style;
  const isSmallWhole = x.exact && x.bottom === 1 && x.top > 0 && x.top < SMALL_WHOLE;
  if (isSmallWhole && (notation ?? "auto") === "auto" && places === undefined && money === undefined)
    return { text: grouped(String(x.top), style), rounded: false };
  checkDigitCount(style.digits);
  if (places !== undefined) checkDigitCount(places);
  if (x.top === 0) return write(x, digitsToPlace(x, 0), style, places ?? money);
  if (notation === "scientific") return withExponent(x, style, 1, places);
  if (notation === "engineering") return withExponent(x, style, 3, places);
  const power = leadingPower(x);
  const short = notation === "compact" ? compact(x, style, power) : undefined;
  if (short) return short;
  if (places !== undefined) {
    const fits = power < MAX_FULL_DIGITS && lastKnownPlace(x) >= 0;
    return fits ? write(x, digitsToPlace(x, places), style, places) : withExponent(x, style, 1, places);
  }
  if (money !== undefined && power < EXPONENT_FROM && lastKnownPlace(x) >= 0) return asMoney(x, style, money, power);
  return withSignificantDigits(x, style, power);
}
