// A result that somebody wrote out: `4 * $15 = $60`, `=> 12 km` on the next line, `Total $91`.

import { type Position, Refusal, resultOrRefusal } from "../errors.js";
import type { Context, Quantity, Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { amountIn } from "../runtime/quantities.js";
import type { Token } from "../syntax/tree.js";
import { pricesIn } from "./entry.js";
import { isNumeric, type LineWords } from "./line-words.js";

const MOST_PLACES = 12;
/** Lines that were each rounded to the cent may add up to a little more or less. */
const ROUNDING_OF_TOTAL = 0.015;

/** One amount as an answer shows it, or nothing yet. */
function isResult(words: LineWords, from: number): boolean {
  const rest = words.tokens.slice(from);
  const isPlain = ({ type, text }: Token, offset: number): boolean =>
    type === "word"
      ? !words.isOwn(from + offset) && words.roles[from + offset] !== "function"
      : type === "number" ||
        type === "superscript" ||
        /^[≈~%]$/.test(text) ||
        (text === "-" && offset === 0) ||
        (text === "/" && rest[offset + 1]?.type === "word");
  return rest.length === 0 || (rest.some(isNumeric) && rest.every(isPlain));
}

export interface Written {
  /** Where the calculation ends. */
  readonly start: number;
  readonly result: Position;
}

/** After `=` or `=>`, or in a column of its own: `3 x $4.00  $12.00`. */
export function writtenIn(words: LineWords): Written | undefined {
  const { tokens, text } = words;
  // The sign of `solve x^2 = 4` belongs to the equation.
  if (tokens.some(({ lower }) => words.lexicon.has("solveWord", lower))) return undefined;
  const index = tokens.findLastIndex(
    ({ type, start, end }) => type === "symbol" && /^=>?$/.test(text.slice(start, end)),
  );
  const sign = tokens[index];
  if (sign)
    return isResult(words, index + 1)
      ? { start: sign.start, result: { start: sign.end, end: text.length } }
      : undefined;
  const [each, all, more] = pricesIn(words);
  const first = all && tokens[all.first];
  const between = tokens.slice((each?.last ?? 0) + 1, all?.first);
  const isApart = between.every(
    ({ lower }, at) => words.lexicon.has("eachWord", lower) || (between[0]?.text === "/" && at < 2),
  );
  if (!first || more || all.last !== tokens.length - 1 || !isApart) return undefined;
  return { start: first.start, result: { start: first.start, end: text.length } };
}

/** To the last digit that was written, in the unit that was written. */
export function agrees(
  actual: Value | undefined,
  written: Quantity,
  text: string,
  context: Context,
  isTotal = false,
): boolean {
  if (actual?.kind !== "quantity") return false;
  const amount =
    written.units.length === 0 ? actual.amount : resultOrRefusal(() => amountIn(actual, written.units, context));
  if (amount instanceof Refusal) return false;
  const claimed = N.toNumber(written.amount);
  let places = /[.,](\d\d?)\D*$/.exec(text)?.[1]?.length ?? 0;
  while (places < MOST_PLACES && Number(claimed.toFixed(places)) !== claimed) places++;
  const allowed = Math.max(0.500001 / 10 ** places, isTotal ? ROUNDING_OF_TOTAL : 0);
  return Math.abs(N.toNumber(N.sub(amount, written.amount))) <= allowed;
}
