import { message, refuse } from "../errors.js";
import type { Budget } from "../model/budget.js";
import { MOST_DIGITS } from "../model/precision.js";
import type { Quantity, Value } from "../model/value.js";
import { formatNumber } from "../numbers/format.js";
import * as N from "../numbers/index.js";
import { marksOf } from "../numbers/marks.js";
import type { Look } from "./quantity.js";
import { textOfSpans } from "./spans.js";
import { touchesNumber, unitSymbols } from "./units.js";
import { showValue } from "./value.js";

/** `[[fill]align][sign][#][0][width][.precision][type]`, as in Rust and Python. */
const SPECIFIER = /^(?:(.)?([<^>]))?([-+ ])?(#)?(0)?(\d+)?(?:\.(\d+))?([eEfFsxXob])?$/su;
const RADIXES = new Map(Object.entries({ x: 16, X: 16, o: 8, b: 2 }));
const DIGITS_IN_TEXT = 6;

/** Text may be read by a program, so its numbers are the same in every locale. */
function lookInText(look: Look): Look {
  return {
    ...look,
    marks: marksOf("en-US"),
    grouping: false,
    digits: DIGITS_IN_TEXT,
    exactDigits: 15,
    notation: "auto",
  };
}

function digitsOf(amount: N.Num, places: number | undefined, type: string): string {
  const radix = RADIXES.get(type);
  if (radix) {
    const whole = N.toBigInt(amount) ?? refuse("runtime", message("format-needs-whole", { format: type }));
    const digits = whole.toString(radix);
    return type === "X" ? digits.toUpperCase() : digits;
  }
  const notation = /e/i.test(type) ? "scientific" : places !== undefined || /f/i.test(type) ? "plain" : "auto";
  const { text } = formatNumber(amount, {
    marks: marksOf("en-US"),
    grouping: false,
    digits: DIGITS_IN_TEXT,
    notation,
    places,
  });
  return type === "E" ? text.replace("e", "E") : text;
}

function padded(text: string, width: number, fill: string, align: string): string {
  const missing = Math.max(0, width - [...text].length);
  const before = align === ">" ? missing : align === "^" ? Math.floor(missing / 2) : 0;
  return fill.repeat(before) + text + fill.repeat(missing - before);
}

function plainText(value: Value, look: Look, budget: Budget): string {
  return textOfSpans(showValue(value, lookInText(look), budget).spans);
}

/** A value as it stands in a string or a printed line. The specifier covers a quantity's number; its unit follows. */
export function interpolated(value: Value, specifier: string | undefined, look: Look, budget: Budget): string {
  if (!specifier) return plainText(value, look, budget);
  const match = SPECIFIER.exec(specifier) ?? refuse("runtime", message("no-such-format", { format: specifier }));
  const [, fill = " ", align, sign = "", prefixed, zeros, widthText = "0", precision, type = ""] = match;
  const width = Number(widthText);
  const places = precision === undefined ? undefined : Number(precision);
  budget.allocate(width, "string");
  if (value.kind !== "quantity") {
    if (zeros || sign || (type && type !== "s"))
      refuse("runtime", message("format-for-numbers", { format: specifier }));
    return padded([...plainText(value, look, budget)].slice(0, places).join(""), width, fill, align ?? "<");
  }
  if (type === "s") refuse("runtime", message("format-for-strings"));
  if ((places ?? 0) > MOST_DIGITS) refuse("limit", message("too-many-places", { most: MOST_DIGITS }));
  budget.spend(20 + (places ?? 0) + 8 * N.cost(value.amount));
  if (places !== undefined)
    budget.precision.require(value.amount, /e/i.test(type) ? N.placeOfDigit(value.amount, places + 1) : places, places);
  const prefix = prefixed && RADIXES.has(type) ? `0${type.toLowerCase()}` : "";
  const lead = (N.sign(value.amount) < 0 ? "-" : sign.replace("-", "")) + prefix;
  const digits = digitsOf(N.abs(value.amount), places, type);
  const number =
    zeros && N.isFinite(value.amount)
      ? lead + digits.padStart(width - lead.length, "0")
      : padded(lead + digits, width, fill, align ?? ">");
  return number + unitSuffix(value, look);
}

function unitSuffix({ amount, units }: Quantity, look: Look): string {
  const symbols = unitSymbols(units, !N.equal(amount, N.ONE), look.dialect);
  return units.length === 0 || touchesNumber(symbols) ? symbols : ` ${symbols}`;
}
