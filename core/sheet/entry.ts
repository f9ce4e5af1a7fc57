// A line of a list as a label and one price, whatever numbers and dates the label holds.

import type { Position } from "../errors.js";
import type { Token } from "../syntax/tree.js";
import { isCapitalised, isNumeric, type LineWords } from "./line-words.js";

export interface Entry {
  /** The price, with any measure that multiplies it: `1.5 kg @ $4`. */
  readonly amount: Position;
  /** A count in the label that could have multiplied the price. */
  readonly count?: string | undefined;
  /** The count multiplies the price, as after "each" or "@". */
  readonly isEach: boolean;
}

/** Token indexes; `last` is inclusive. */
interface Price {
  readonly first: number;
  readonly last: number;
}

const CENTS = /\d[.,]\d\d$/;
const ARITHMETIC = /^(?:[*^=<>]=?|->|\|>)$/;
const LONGEST_ENTRY = 40;

/** Amounts with a currency; if there are none, numbers with cents. */
export function pricesIn(words: LineWords): Price[] {
  const { tokens } = words;
  const isNumber = (index: number): boolean => tokens[index]?.type === "number";
  const isCurrency = (index: number): boolean =>
    words.isMoney(tokens[index]) && (!/^[A-Za-z]{3}$/.test(tokens[index]?.text ?? "") || words.isCommonMoney(index));
  const prices: Price[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const gap = tokens[index + 1]?.text;
    const signs = Number((gap === "-" && !tokens[index + 2]?.spaced) || (gap === "." && !tokens[index + 1]?.spaced));
    const leads = isCurrency(index) && isNumber(index + 1 + signs);
    const beginsNext = isNumber(index + 2) && (!tokens[index + 2]?.spaced || tokens[index + 1]?.spaced === true);
    if (!leads && !(isNumber(index) && isCurrency(index + 1) && !beginsNext)) continue;
    let last = index + 1 + (leads ? signs : 0);
    const next = tokens[last + 1];
    if (leads && next?.type === "word" && (!next.spaced || (isCurrency(last + 1) && !isNumber(last + 2)))) last++;
    prices.push({ first: index, last });
    index = last;
  }
  // Beside "$240", the "1440p" of a monitor is no pence.
  const sure = prices.filter(({ first, last }) => !isNumber(first) || !/^[a-z]$/.test(tokens[last]?.text ?? ""));
  if (prices.length > 0) return sure.length > 0 ? sure : prices;
  const isBare = (index: number): boolean => words.roles[index + 1] !== "unit" || words.isLabelWord(index + 1);
  return tokens.flatMap(({ type, text }, index) =>
    type === "number" && CENTS.test(text) && tokens[index + 1]?.text !== "%" && isBare(index)
      ? { first: index, last: index }
      : [],
  );
}

/** A last number after one that names something: `Invoice 1043 - 450`, `1 Mar taxi 20`. */
function bareAmountIn(words: LineWords): Price[] {
  const { tokens, lexicon } = words;
  const last = tokens.length - 1;
  const before = tokens[last - 1]?.text === "-" && tokens[last]?.spaced ? last - 2 : last - 1;
  const isNamed = isNumeric(tokens[before])
    ? lexicon.has("numberedThing", tokens[before - 1]?.lower ?? "") || tokens[before]?.type === "date"
    : words.isLabelWord(before) && tokens.slice(0, before).some((_, index) => words.isDay(index));
  const isYear = words.isDay(before) && /^20\d\d$/.test(tokens[last]?.text ?? "");
  return !isYear && tokens[last]?.type === "number" && tokens[last]?.spaced && isNamed ? [{ first: last, last }] : [];
}

/** Where `3 x`, `2 nights at` or `1.5 kg @` begins before the token at `index`. */
function countBefore({ tokens, lexicon }: LineWords, index: number): number | undefined {
  const joiner = tokens[index - 1];
  if (!joiner || !(joiner.text === "*" || joiner.text === "@" || lexicon.has("priceJoiner", joiner.lower)))
    return undefined;
  // The "X" of "7600X" is part of a name.
  if (joiner.type === "word" && !joiner.spaced && !/^\d\d?$/.test(tokens[index - 2]?.text ?? "")) return undefined;
  const count = [2, 3, 4, 5, 6].map((back) => index - back).find((at) => tokens[at]?.type !== "word");
  return count !== undefined && tokens[count]?.type === "number" ? count : undefined;
}

/** The 3 of "3 fans", "fans x3" or "3x fans". */
function countIn(words: LineWords, from: number, to: number): string | undefined {
  const { tokens, lexicon } = words;
  const counts = tokens.slice(from, to).flatMap((token, offset) => {
    const index = from + offset;
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const glued = /^([a-z])(\d+)$/.exec(token.lower);
    if (glued) return lexicon.has("looseOperator", glued[1] ?? "") ? (glued[2] ?? []) : [];
    if (!/^[1-9]\d?\d?$/.test(token.text) || (before && !token.spaced) || words.isDay(index)) return [];
    if ([before, after].some((one) => lexicon.has("looseOperator", one?.lower ?? ""))) return token.text;
    const isCount = index + 1 < to && after?.type === "word" && after.spaced && !words.isDay(index + 1);
    return isCount && token.text !== "1" && !lexicon.has("numberedThing", before?.lower ?? "") ? token.text : [];
  });
  return counts[0];
}

/** Whether these tokens say what the price is for, and nothing about how to work it out. */
function isLabel(words: LineWords, from: number, to: number): boolean {
  const indexes = Array.from({ length: to - from }, (_, offset) => from + offset);
  const calculates = (index: number): boolean => {
    const { text, spaced } = words.tokens[index] as Token;
    const isBetweenNumbers = isNumeric(words.tokens[index - 1]) && isNumeric(words.tokens[index + 1]);
    const isCall = text === "(" && !spaced && words.roles[index - 1] === "function";
    return ARITHMETIC.test(text) || isCall || (text === "+" && isBetweenNumbers) || words.isVariable(index);
  };
  return !indexes.some(calculates) && indexes.some((index) => words.isLabelWord(index) || words.isDay(index));
}

/** `3 fans 3W each`: any measure before "each" is a price of its kind. */
function measureIn(words: LineWords): Price[] {
  const last = words.tokens.length - 2;
  const first = last - Number(words.roles[last] === "unit");
  const isEach = words.lexicon.has("eachWord", words.tokens[last + 1]?.lower ?? "");
  return isEach && words.tokens[first]?.type === "number" ? [{ first, last }] : [];
}

/** Words after a price that say nothing of how often or how much. */
export function isHarmless(words: LineWords, from: number): boolean {
  const { tokens, lexicon } = words;
  return tokens.slice(from).every((token, offset) => {
    const index = from + offset;
    if (words.isDay(index) || words.isDay(index - 1) || words.isDay(index + 1)) return true;
    if (token.text === "/" && lexicon.has("beforeSlash", tokens[index - 1]?.lower ?? "")) return true;
    if (token.type !== "word")
      return !/^[+/%@]$/.test(token.text) && !(token.text === "-" && isNumeric(tokens[index + 1]) && token.spaced);
    if (token === tokens.at(-1) && lexicon.list("ledgerWord").get(token.lower) === "reduction") return true;
    const converts = lexicon.has("conversion", token.lower) && words.roles[index + 1] === "unit";
    const changes = (["meaningfulWord", "neverLabel", "joiningOperator", "eachWord"] as const).some((list) =>
      lexicon.has(list, token.lower),
    );
    return !converts && (!changes || lexicon.has("preposition", token.lower)) && !/^x\d+$/.test(token.lower);
  });
}

export function entryIn(words: LineWords): Entry | undefined {
  const { tokens, lexicon } = words;
  if (tokens.length > LONGEST_ENTRY || words.isQuestion || words.hasSubject) return undefined;
  const [price, other] = [pricesIn, measureIn, bareAmountIn].map((find) => find(words)).find((all) => all[0]) ?? [];
  if (!price || other) return undefined;
  const sign = tokens[price.first - 1];
  const isSigned =
    /^[-+]$/.test(sign?.text ?? "") && !tokens[price.first]?.spaced && (sign?.spaced || price.first === 1);
  const begins = price.first - Number(isSigned);
  const multiplied = countBefore(words, begins);
  const first = multiplied ?? begins;
  const isEach = lexicon.has("eachWord", tokens[price.last + 1]?.lower ?? "");
  const after = price.last + 1 + Number(isEach);

  const before = tokens[first - 1];
  const isSetOff = before?.type !== "symbol" || /^[-:.,…%"'&~≈]$/.test(before.text);
  const endsLabel =
    isSetOff && before?.type !== "open" && (!words.joins(before) || (!!before && isCapitalised(before.text)));
  if (first > 0 && !(endsLabel && isLabel(words, 0, first))) return undefined;
  const next = tokens[after];
  const opensLabel =
    !next ||
    next.type === "open" ||
    /^[-:,]$/.test(next.text) ||
    words.isDay(after) ||
    words.isLabelWord(after) ||
    lexicon.has("preposition", next.lower);
  if (next && !(opensLabel && isLabel(words, after, tokens.length) && isHarmless(words, after))) return undefined;
  if (first === 0 && !next && !tokens.some((_, index) => words.isLabelWord(index))) return undefined;
  const end = (tokens[price.last] as Token).end;
  const start = (tokens[sign?.text === "+" ? price.first : begins] as Token).start;
  if (multiplied !== undefined) {
    const counted = tokens[multiplied] as Token;
    const isMeasured = words.roles[multiplied + 1] === "unit";
    return isMeasured
      ? { amount: { start: counted.start, end }, isEach: false }
      : { amount: { start, end }, count: counted.text, isEach: true };
  }
  const count = countIn(words, 0, first) ?? countIn(words, after, tokens.length);
  return isEach && !count ? undefined : { amount: { start, end }, count, isEach };
}
