/** Numbers to and from floats and machine-readable text. What people type and read is in numeral.ts and format.ts. */
import { message, refuse } from "../errors.js";
import { div, neg } from "./arithmetic.js";
import { allDigits, type Digits, significantDigits, splitAtMark } from "./digits.js";
import { FLOAT_POWERS } from "./integers.js";
import {
  approximate,
  decimal,
  fraction,
  fromStandIn,
  INFINITY,
  inexact,
  isShort,
  limitedTo,
  MAX_CARRIED_DIGITS,
  MAX_EXACT_DIGITS,
  MAX_EXPONENT,
  NAN,
  NEGATIVE_INFINITY,
  Num,
  ofFloats,
  refuseRange,
  standIn,
  whole,
  zeroTo,
} from "./num.js";

const FLOAT_DIGITS = 15;
const FULL_DIGITS = 34;
const MAX_TERMINATING_DIGITS = 200;
const LONG_DENOMINATOR = 10 ** MAX_TERMINATING_DIGITS;
const DECIMAL = /^(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const OTHER_BASE = /^0(?:x[\da-f]+|o[0-7]+|b[01]+)$/i;

/** A float is taken as its shortest decimal, so 0.1 is one tenth. */
export function of(value: number | bigint): Num {
  if (typeof value === "bigint") return whole(value);
  return ofFloats(value, 1) ?? (Number.isFinite(value) ? parse(String(value)) : fromStandIn(value));
}

/** Unsigned digits with at most one point, short enough for a float to hold. */
function parseShort(text: string): Num | undefined {
  if (text.length === 0 || text.length > FLOAT_DIGITS) return undefined;
  let value = 0;
  let point = -1;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit >= 0 && digit <= 9) value = value * 10 + digit;
    else if (text[i] === "." && point < 0 && text.length > 1) point = i;
    else return undefined;
  }
  return ofFloats(value, FLOAT_POWERS[point < 0 ? 0 : text.length - point - 1] as number);
}

function parseDecimal(digits: string, exponent: number): Num {
  const start = digits.search(/[1-9]/);
  if (start < 0) return whole(0n);
  if (!Number.isSafeInteger(exponent)) refuseRange(exponent > 0);
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  const tooLong = end - start > 1.5 * MAX_EXACT_DIGITS;
  if (tooLong) end = start + MAX_CARRIED_DIGITS + 10;
  const n = BigInt(digits.slice(start, end));
  const scale = exponent + digits.length - end;
  return tooLong ? inexact(n, 1n, scale, MAX_CARRIED_DIGITS) : decimal(n, scale);
}

function parseUnsigned(text: string): Num | undefined {
  const [, before = "", after = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  if (before || after) return parseDecimal(before + after, Number(exponent) - after.length);
  if (OTHER_BASE.test(text)) return whole(BigInt(text));
  if (text === "inf" || text === "Infinity") return INFINITY;
  return text === "NaN" ? NAN : undefined;
}

function parseSigned(text: string): Num | undefined {
  const negative = text[0] === "-";
  const size = parseUnsigned(negative || text[0] === "+" ? text.slice(1) : text);
  return size && negative ? neg(size) : size;
}

/** Reads "12", "-1.5e-9", "1/3", "0x2A", "0o52", "0b101", "NaN" or "inf", and refuses anything else. */
export function parse(text: string): Num {
  return parseShort(text) ?? parseLong(text);
}

function parseLong(text: string): Num {
  const slash = text.indexOf("/");
  const top = parseSigned(slash < 0 ? text : text.slice(0, slash));
  if (top && slash < 0) return top;
  const bottom = parseSigned(text.slice(slash + 1));
  return top && bottom ? div(top, bottom) : refuse("syntax", message("unreadable-number"));
}

/** The nearest float; 0 or an infinity outside the range of floats. */
export function toNumber(x: Num): number {
  if (x.bottom === 0) return standIn(x);
  if (x.exact && (x.bottom === 1 || isShort(x))) return x.top / x.bottom;
  const { n, exponent } = approximate(x);
  return Number(`${n}e${exponent}`);
}

function machineText(x: Num, { digits, power }: Digits): string {
  const plain = power >= -7 && power < Math.max(21, digits.length);
  const { whole, decimals } = splitAtMark(digits, plain ? power : 0);
  const size = decimals ? `${whole}.${decimals}` : whole;
  return (x.top < 0 ? "-" : "") + (plain ? size : `${size}e${power}`);
}

/** The number at full precision, in a form that `Number()` reads. */
export function toFullText(x: Num): string {
  if (x.bottom === 0) return String(standIn(x));
  if (x.exact && x.bottom === 1) return Number.isSafeInteger(x.top) ? String(x.top) : x.n.toString();
  const full = x.bottom < LONG_DENOMINATOR ? allDigits(x) : undefined;
  return machineText(
    x,
    full && full.digits.length <= MAX_TERMINATING_DIGITS ? full : significantDigits(x, FULL_DIGITS),
  );
}

const NOT_FINITE = new Map([
  ["NaN", NAN],
  ["Infinity", INFINITY],
  ["-Infinity", NEGATIVE_INFINITY],
]);
/** Few enough that an error is written the same after it has been read back as an accuracy. */
const ERROR_DIGITS = 4;
/** A zero has no relative error, so its error is in units of its power of ten. Every version reads one this small. */
const ZERO_ERROR_PLACES = 8;
const ENCODED_EXACT = /^(-?\d{1,10000})(?:\/([1-9]\d{0,9999}))?$/;
const ENCODED_APPROXIMATE = /^(-?\d{1,300})e(-?\d{1,16})~(0|\d(?:\.\d{1,20})?e-(?:[7-9]|[1-9]\d|[12]\d\d))$/;

/** The stored form: "n" or "n/d" when exact, "MANTISSAeEXPONENT~ERROR" when approximate, or a name. */
export function encode(x: Num): string {
  if (x.bottom === 0) return String(standIn(x));
  if (x.exact) return x.bottom === 1 ? `${x.n}` : `${x.n}/${x.d}`;
  if (x.top === 0)
    return x.accuracy === Infinity ? "0e0~0" : `0e${ZERO_ERROR_PLACES - x.accuracy}~1e-${ZERO_ERROR_PLACES}`;
  // Digits past those that are carried served one request for them, and the stored form has no room for them.
  const isLong = x.accuracy > MAX_CARRIED_DIGITS && x.accuracy < Infinity;
  const { n, exponent, accuracy } = isLong ? limitedTo(x, MAX_CARRIED_DIGITS - 1) : x;
  return `${n}e${exponent}~${Number((10 ** -accuracy).toPrecision(ERROR_DIGITS))}`;
}

export function decode(text: string): Num {
  const [, n, d = "1"] = ENCODED_EXACT.exec(text) ?? [];
  if (n) return fraction(BigInt(n), BigInt(d));
  const [, mantissa, exponent, error] = ENCODED_APPROXIMATE.exec(text) ?? [];
  if (mantissa && Math.abs(Number(exponent)) <= MAX_EXPONENT + 300) {
    const value = BigInt(mantissa);
    const accuracy = Number((-Math.log10(Number(error))).toFixed(2 * ERROR_DIGITS));
    return value === 0n ? zeroTo(accuracy - Number(exponent)) : new Num(value, 1n, Number(exponent), accuracy, false);
  }
  return NOT_FINITE.get(text) ?? refuse("runtime", message("saved-number-unreadable"));
}
