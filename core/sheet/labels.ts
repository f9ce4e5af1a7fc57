// The parts of a line that are no calculation: a list's bullet, a label before the amount, a remark or comment after it.

import type { Position } from "../errors.js";
import type { Success } from "../model/answer.js";
import type { Budget } from "../model/budget.js";
import type { Lexicon } from "../model/lexicon.js";
import { tokenize } from "../syntax/lexer.js";
import type { Token } from "../syntax/tree.js";
import { isCapitalised, isNumeric, isSlipForFunction, type LineWords } from "./line-words.js";

const BULLET = /^\s*(?:[-*+–—]\s+(?:\[[ xX]\]\s+)?|[•◦▪‣]\s*|\[[ xX]\]\s+|\d{1,3}[.)]\s+(?![-+*/^=]))(?=\S)/;
const REMARK = /(?<=\S\s+)\([^()=*+/^]*[A-Za-z]{2}[^()=*+/^]*\)\s*$/;
const NUMBERED = /^\s*([A-Za-z]+)\s+#?\d{1,3}(?:\s*$|\s*[-–—:,]\s+[^\d$€£]*$)/;
const YEAR = /^[^\d=:]*[A-Za-z]\s+20[1-3]\d\s*$|^\s*20[1-3]\d\s+[A-Za-z]{4}[^\d]*$/;
/** A day and then a word, as a ledger's lines begin. */
const DATED =
  /^\s*(?:\d{4}-\d\d-\d\d|\d{1,2}\/\d{1,2}(?:\/\d{2,4})?|\d{1,2} [A-Z][a-z]{2}|[A-Z][a-z]{2} \d{1,2})\s+(?:[-–]\s+)?(?=[A-Za-z]{2})/;
const COMMENT_SIGN = /\s(?:#|\/\/)/;
/** The sign in "Day #2" and "Invoice #12:" numbers the words before it. */
const NUMBER_SIGN = /^[^\d=#]*#\d/;
const LONGEST_LABEL = 6;

/** Spaces keep the positions of the rest. */
export const blanked = (text: string, { start, end }: Position): string =>
  text.slice(0, start) + " ".repeat(end - start) + text.slice(end);

export const bulletOf = (text: string): string => BULLET.exec(text)?.[0] ?? "";

const IDENTIFIER = /(?<=[A-Za-z.] {0,3})#[A-Z]{0,4}-?\d[\w-]*|\b(?:https?:\/\/|www\.)\S+|(?<!\S)[\w.]+@\w+\.[\w.]+/g;
const PRICE = /[$€£¥₹] ?\d|\d ?€|\d[.,]\d\d(?!\d)/;

/** Before a price, "#1045" begins no comment and a link is part of the label. */
export function withoutIdentifiers(text: string): string {
  const first = text.search(IDENTIFIER);
  if (first < 0 || !PRICE.test(text.slice(first).replace(IDENTIFIER, "")) || /["=*+$€£]/.test(text.slice(0, first)))
    return text;
  return text.replace(IDENTIFIER, (found) => " ".repeat(found.length));
}

/** A comment must not change what its line is taken for. With no space before it, it may be part of a link or "C#". */
export function withoutComment(text: string, strict: boolean, budget: Budget): string {
  if (!COMMENT_SIGN.test(text) || NUMBER_SIGN.test(text)) return text;
  const last = tokenize(text, strict, budget).at(-1);
  return last?.type === "comment" && /\s/.test(text.charAt(last.start - 1)) ? text.slice(0, last.start) : text;
}

/** "Day 2" anywhere, and "Budget 2027" at the top of a block. */
export function isNumberedHeading(text: string, lexicon: Lexicon, opensBlock: () => boolean): boolean {
  const noun = NUMBERED.exec(text)?.[1] ?? "";
  return (isCapitalised(noun) && lexicon.has("numberedThing", noun.toLowerCase())) || (YEAR.test(text) && opensBlock());
}

/** "(due on the 1st)" or "(2 people)" after an amount, which would otherwise multiply it. */
export function remarkIn(words: LineWords): Position | undefined {
  const start = words.text.trimEnd().endsWith(")") ? words.text.search(REMARK) : -1;
  const index = words.tokens.findIndex((token) => token.start === start);
  const before = words.tokens[index - 1];
  if (!before || (!isNumeric(before) && words.roles[index - 1] !== "unit")) return undefined;
  const isRemark = words.unknown(index).length > 0 || words.isMoney(words.tokens[index - 2]);
  const usesName = words.tokens.some((_, at) => at > index && words.isOwn(at));
  return isRemark && !usesName ? { start, end: words.text.trimEnd().length } : undefined;
}

/** The index of the token at which the amount begins. A price at the end wins: "Hotel 3 nights €300". */
function amountAt(words: LineWords): number {
  const { tokens } = words;
  const begins = (index: number): boolean =>
    isNumeric(tokens[index])
      ? !!tokens[index]?.spaced
      : isNumeric(tokens[index + 1]) && words.isMoney(tokens[index]) && words.roles[index] === "unit";
  const first = tokens.findIndex((_, index) => begins(index));
  const price = tokens.length - 2;
  const endsInPrice =
    price > first && begins(price) && (words.isMoney(tokens[price]) || words.isMoney(tokens[price + 1]));
  const isApart =
    endsInPrice &&
    !words.hasArithmetic(first) &&
    !words.joins(tokens[price - 1]) &&
    !tokens.slice(0, price).some((one) => words.isMoney(one));
  const index = isApart && tokens[price - 1]?.type !== "symbol" ? price : first;
  const sign = tokens[index - 1];
  return sign?.spaced && /^[-+]$/.test(sign.text) && !tokens[index]?.spaced ? index - 1 : index;
}

/** The day in `12/3 lunch $14`, which is no division. */
export function ledgerDayIn(words: LineWords): Position | undefined {
  const end = DATED.exec(words.text)?.[0].length;
  const index = end === undefined ? -1 : words.tokens.findIndex(({ start }) => start === end);
  const isEntry =
    index > 0 &&
    /^(text|keyword)$/.test(words.roles[index] ?? "") &&
    !words.joins(words.tokens[index]) &&
    words.tokens.some((one) => words.isMoney(one));
  return end && isEntry ? { start: words.text.search(/\S/), end } : undefined;
}

/** Although the line has an answer as it stands: `Bar 45` is a bill and no pressure. */
export function beginsAsLabel(words: LineWords, answer: Success, passedOver: readonly Position[]): boolean {
  const { tokens } = words;
  const [first] = tokens;
  if (answer.kind !== "value" || !first || words.isOwn(0)) return false;
  if (first.type !== "word") return isNumeric(first) && passedOver.length > 0;
  // "Day 3: $40" is no ratio.
  if (/^[^:"{]*\S:\s/.test(words.text)) return true;
  if (passedOver.some(({ start }) => start === first.start)) return true;
  if (answer.valueType !== "number" || first.text.length < 3 || words.isMoney(first)) return false;
  const [role] = words.roles;
  const isNoun = role === "unit" || (role === "function" && tokens.some((one) => words.isMoney(one)));
  const end = tokens.findIndex(({ type }) => type !== "word");
  // "days until March 1" is a phrase.
  return isNoun && isNumeric(tokens[end]) && !tokens.slice(0, end).some((token) => words.joins(token));
}

export interface Label extends Position {
  /** It ends in a colon, so whatever follows is the value. */
  readonly isExplicit: boolean;
  /** It holds a count that could have multiplied the price: the 3 of "Hotel 3 nights €300". */
  readonly count?: string | undefined;
}

/** The words before an amount: `Rent 1200`, `Coffee - $4.50`, `Hotel (2 nights): €300`. */
export function labelIn(line: LineWords, isListed: boolean): Label | undefined {
  const { tokens } = line;
  const [first] = tokens;
  if (!first) return undefined;
  const colon = tokens.find((token) => token.type === "symbol" && /^[:=]$/.test(token.text));
  if (colon) return colon.text === ":" ? { start: first.start, end: colon.end, isExplicit: true } : undefined;

  const index = amountAt(line);
  const all = tokens.slice(0, Math.max(0, index));
  // `income - 500` with no such variable is a subtraction that fails.
  const mayHaveDash = isListed || isCapitalised(first.text);
  const words = all.slice(
    0,
    all.findLastIndex(({ text }) => !(/^[.,…]$/.test(text) || (mayHaveDash && text === "-"))) + 1,
  );
  const last = words.at(-1);
  if (!last || (isNumeric(first) && isNumeric(last)) || line.isQuestion || line.isSentence) return undefined;

  const count = (type: string): number => words.filter((token) => token.type === type).length;
  if (count("word") > LONGEST_LABEL) return undefined;
  if (last.type === "symbol" || count("open") > count("close") || line.joins(last)) return undefined;
  if (words.some((token) => /^[*^]$/.test(token.text) || (token.text === "(" && !token.spaced))) return undefined;
  if (!mayHaveDash && words.some((token) => token.type === "symbol" && token.spaced && token.text !== "&"))
    return undefined;
  const isSlip = !isListed && words.length === 1 && (line.isSlipForOwn(first) || isSlipForFunction(first));
  const counted = words.find(
    (token, at) => token.type === "number" && words[at + 1]?.type === "word" && !!words[at + 1]?.spaced,
  );
  return isSlip
    ? undefined
    : { start: first.start, end: (all.at(-1) as Token).end, isExplicit: false, count: counted?.text };
}
