import { isFunction } from "../meanings/calls.js";
import { isDigitAt } from "../numbers/numeral.js";
import type { Item, Run, Token } from "../syntax/tree.js";
import { meaningsOf } from "../units/lookup.js";
import type { ParseState } from "./reader.js";
import { respelling } from "./respelling.js";
import { piecesOf } from "./unspaced.js";

const LETTERS_THEN_DIGITS = /^([A-Za-z]+)(\d+)$/;

export function wordToken(text: string, start: number, end: number, spaced = true): Token {
  return { type: "word", text, lower: text.toLowerCase(), start, end, spaced };
}

function isKnown(word: string, { scope, locals, self }: ParseState): boolean {
  if (locals.includes(word) || self?.name === word || scope.own(word) || scope.ownUnit(word)) return true;
  return !!scope.builtin(word) || meaningsOf(word, scope.style.dialect).length > 0;
}

/** Whether `km2`, `x5`, `d20`, `USD100` or `sqrt16` is a word and a number. */
function comesApart(
  letters: string,
  digits: string,
  previous: Item | undefined,
  { scope, grammar }: ParseState,
): boolean {
  if (/^[xX]$/.test(letters)) return previous !== undefined && previous.type !== "symbol";
  if (grammar.list("monthName").valueFor(letters) && digits.length <= 2) return true;
  if (grammar.list("gluedWord").valueFor(letters) || isFunction(scope.builtin(letters)?.[0])) return true;
  const meaning = meaningsOf(letters, scope.style.dialect)[0];
  if (!meaning || (!meaning.exact && letters.length === 1)) return false;
  return meaning.unit.currencies.length > 0 || /^[23]$/.test(digits);
}

/**
 * The lexer cannot tell `km2` from the name `log10`, nor `5ft7` from `2g0`. With the names known, this splits the
 * first kind and rejoins the second.
 */
export function prepare(items: Run, state: ParseState): Run {
  let prepared: Item[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item;
    if (item.type !== "word" && !prepared) continue;
    const next = index + 1 < items.length ? items[index + 1] : undefined;
    const respelt = item.type === "word" ? respelling(items, index, state) : undefined;
    let replacement = respelt?.items;
    let consumed = respelt?.consumed ?? 1;
    if (!respelt && item.type === "word" && next?.type === "number" && !next.spaced && !next.text.startsWith(".")) {
      // `2x3` is a product even for someone who has a variable `x3`.
      if (item.lower !== "x" && isKnown(item.text + next.text, state)) {
        replacement = [wordToken(item.text + next.text, item.start, next.end, item.spaced)];
        consumed = 2;
      }
    } else if (
      !respelt &&
      item.type === "word" &&
      isDigitAt(item.text, item.text.length - 1) &&
      !isKnown(item.text, state)
    ) {
      const [, letters, digits = ""] = LETTERS_THEN_DIGITS.exec(item.text) ?? [];
      if (letters && comesApart(letters, digits, items[index - 1], state)) {
        const middle = item.end - digits.length;
        const decimals = next?.type === "number" && !next.spaced && next.text.startsWith(".") ? next.text : "";
        const text = digits + decimals;
        const number: Token = {
          type: "number",
          text,
          lower: text,
          start: middle,
          end: item.end + decimals.length,
          spaced: false,
        };
        replacement = [wordToken(letters, item.start, middle, item.spaced), number];
        consumed = decimals ? 2 : 1;
      }
    }
    if (!replacement && item.type === "word" && state.scope.style.dialect.locale && !isKnown(item.text, state))
      replacement = piecesOf(item, state);
    if (replacement) prepared ??= items.slice(0, index);
    prepared?.push(...(replacement ?? [item]));
    index += consumed - 1;
  }
  return prepared ?? items;
}
