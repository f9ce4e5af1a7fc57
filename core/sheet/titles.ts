// Titles and particulars whose numbers are no amounts: "Trip to Leeds 12/19", "Training - week 6", "Invoice 1043".

import { isCapitalised, isNumeric, type LineWords } from "./line-words.js";

const YEAR = /^20[1-4]\d$/;

/** Whether the word before the number at `index` is of this list, as in "week 6" and "Guests: 2". */
function isNumberOf({ tokens, lexicon }: LineWords, index: number, list: "numberedThing" | "identifiedThing"): boolean {
  const noun = tokens.slice(0, index).findLast(({ text }) => !/^[:#.]$/.test(text));
  return lexicon.has(list, noun?.lower ?? "");
}

/** A day, or a part of one: the year of "April 2027", either end of "8-11 Jan", the end of "12/19". */
function isOfDate(words: LineWords, index: number): boolean {
  const { text = "" } = words.tokens[index] ?? {};
  const isJoined = (side: number): boolean =>
    /^[-/]$/.test(words.tokens[index + side]?.text ?? "") && words.isDay(index + 2 * side);
  const isYear = YEAR.test(text) && [1, 2].some((back) => words.isDay(index - back));
  return words.isDay(index) || isYear || (/^\d\d?$/.test(text) && (isJoined(1) || isJoined(-1)));
}

/** For the first line of a list, which may be its title. */
export function isTitle(words: LineWords): boolean {
  const { tokens } = words;
  const numbers = tokens.flatMap((token, index) => (isNumeric(token) ? index : []));
  const isOnlyNamed = (index: number): boolean =>
    isOfDate(words, index) ||
    isNumberOf(words, index, "identifiedThing") ||
    (isNumberOf(words, index, "numberedThing") && /^\d\d?$/.test(tokens[index]?.text ?? ""));
  const calculates = tokens.some(
    ({ text }, index) => /^[=*+^%]$|^->$/.test(text) || words.isVariable(index) || words.isMoney(tokens[index]),
  );
  const wordCount = tokens.filter(({ type }, index) => type === "word" && !words.isDay(index)).length;
  const hasEnoughWords = wordCount > 1 || tokens.some(({ type }, index) => type === "word" && words.isDay(index));
  return (
    isCapitalised(tokens[0]?.text ?? "") &&
    hasEnoughWords &&
    numbers.length > 0 &&
    !calculates &&
    !words.isQuestion &&
    numbers.every(isOnlyNamed)
  );
}
