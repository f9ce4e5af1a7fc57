import { between, type Position, refuse } from "../errors.js";
import { chain, type Node, numberIn, numberNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { PART_WORDS, SCALE_WORDS } from "../numbers/scales.js";
import { once } from "../once.js";
import { dimensionOf, single } from "../units/algebra.js";
import { isReservedUnitName, meaningsOf } from "../units/lookup.js";
import type { Option } from "./choices.js";
import { isOwnName, isWord, unitMeaningsAhead } from "./names.js";
import { isNumberWord, numberWords, partsIn, readNumberWords, skipHyphen } from "./number-words.js";
import { isWholeNumeral, readNumber, vulgarFraction } from "./numerals.js";
import { readInBase } from "./radix.js";
import type { Reader } from "./reader.js";
import { CONVERSION_WORDS, COUNTED_NOUNS, wordSet } from "./words.js";

/**
 * Short scales. `joined` ones count only when they touch the number; `counts` ones only for money and people,
 * since `5m` is a length.
 */
const SHORT_SCALES: ReadonlyMap<string, { word: string; joined?: true; counts?: true }> = new Map(
  Object.entries({
    k: { word: "thousand" },
    K: { word: "thousand", joined: true },
    M: { word: "million", joined: true },
    m: { word: "million", counts: true },
    mm: { word: "million", counts: true },
    MM: { word: "million", counts: true },
    mil: { word: "million", counts: true },
    mn: { word: "million" },
    mio: { word: "million" },
    mln: { word: "million" },
    b: { word: "billion", joined: true },
    B: { word: "billion", joined: true },
    G: { word: "billion", joined: true },
    bn: { word: "billion" },
    Bn: { word: "billion" },
    bil: { word: "billion" },
    T: { word: "trillion", joined: true },
    t: { word: "trillion", counts: true },
    tn: { word: "trillion", counts: true },
    L: { word: "lakh", counts: true },
    cr: { word: "crore" },
    Cr: { word: "crore" },
    kilo: { word: "thousand" },
    mega: { word: "million" },
    giga: { word: "billion" },
    tera: { word: "trillion" },
  } as const),
);

const TAKE_FRACTIONS = wordSet("/ by over div power pow");

const fractionNode = (above: bigint, below: bigint, at: Position): Node =>
  chain(numberNode(N.of(above), at), "/", numberNode(N.of(below), at));

function unitFollows(reader: Reader, ahead: number): boolean {
  const word = reader.word(ahead);
  if (word === "a" || word === "an") return true;
  return reader.lookingAt(ahead, () => {
    const [first] = unitMeaningsAhead(reader).meanings;
    const ownUnit = isWord(reader.peek()) && reader.scope.ownUnit(reader.peek()?.text ?? "");
    // After a number, a unit's name stays the unit, though it is also a variable.
    const isVariable =
      isOwnName(reader) &&
      (reader.sitting.locals.includes(reader.peek()?.text ?? "") || !isReservedUnitName(reader.peek()?.text ?? ""));
    return !!ownUnit || (!!first && (first.exact || word.length > 1) && !reader.atOperator() && !isVariable);
  });
}

function isCounted(reader: Reader): boolean {
  if (COUNTED_NOUNS.has(reader.word(1))) return true;
  if (CONVERSION_WORDS.has(reader.word(1))) return false;
  const [next] = reader.lookingAt(1, () => unitMeaningsAhead(reader).meanings);
  return !!next && dimensionOf(single(next.unit)).some(([name]) => name === "Money" || name === "Person");
}

function withShortScale(reader: Reader, amount: Node, isMoney: boolean): Node {
  const item = reader.peek();
  const scale = item && SHORT_SCALES.get(item.text);
  if (!item || !scale || isOwnName(reader) || reader.scope.ownUnit(item.text)) return amount;
  const counted = isMoney || isCounted(reader);
  if ((scale.counts && !counted) || (scale.joined && item.spaced && !counted)) return amount;
  if (unitMeaningsAhead(reader).length > 1) return amount;
  const [meaning] = counted ? [] : meaningsOf(item.text, reader.scope.style.dialect);
  const options: (Option & { scales: boolean })[] = [{ label: scale.word, scales: true }];
  if (meaning) {
    const { namePlural } = meaning.unit;
    options.push({ label: namePlural, spelling: namePlural, plausible: meaning.exact, scales: false });
  }
  if (!reader.choose(`scale ${item.text}`, item, options).scales) return amount;
  reader.index++;
  return scaled(amount, N.of(SCALE_WORDS.get(scale.word) ?? 1), reader.since(amount));
}

function scaled(amount: Node, factor: N.Num, at: Position): Node {
  const number = numberIn(amount);
  return number ? numberNode(N.mul(number, factor), at) : chain(amount, "*", numberNode(factor, at));
}

/** `3/4` written without spaces, where the slash is not part of a longer quotient. */
function slashedFraction(reader: Reader): boolean {
  const slashed = reader.word(1) === "/" && isWholeNumeral(reader.peek()) && isWholeNumeral(reader.peek(2));
  return slashed && reader.tight(1) && reader.tight(2) && !["/", "^"].includes(reader.word(3));
}

/** Builders write `1-1/2 inches`. */
const isHyphenatedFraction = (reader: Reader): boolean =>
  reader.lookingAt(1, () => isProperFraction(reader) && unitFollows(reader, 3));

const isProperFraction = (reader: Reader): boolean =>
  slashedFraction(reader) && Number(reader.word()) < Number(reader.word(2));

/** A fraction that is written tighter than the division or power beside it: `6 ÷ 2/3`, `3/4 squared`. */
function isOperandFraction(reader: Reader): boolean {
  const before = reader.peek(-1);
  if (/^(squared|cubed|raised)$/.test(reader.word(3)) || (reader.word(3) === "to" && reader.word(5) === "power"))
    return before?.text !== "^";
  if (!before || !(TAKE_FRACTIONS.has(before.lower) || reader.word(-2) === "power" || reader.word(-2) === "raised"))
    return false;
  return !reader.tight() || reader.textOf(before) === "÷";
}

function readSlashed(reader: Reader): Node {
  const above = readNumber(reader);
  reader.index++;
  return chain(above, "/", readNumber(reader));
}

/** The fraction of a mixed number: `2 3/4`, `1½`, `one and a half`. */
function fractionalPart(reader: Reader): Node | undefined {
  const item = reader.peek();
  if (item?.type === "vulgar") return fractionNode(...vulgarFraction(item.text), reader.take());
  if (isProperFraction(reader)) return readSlashed(reader);
  if (reader.word() !== "and" || reader.stopped || partsIn(reader.word(2)) === undefined) return undefined;
  const mark = reader.mark();
  reader.index++;
  return readAmount(reader) ?? reader.rewind(mark);
}

function readCount(reader: Reader, isMoney: boolean): Node | undefined {
  const item = reader.peek();
  if (item?.type === "vulgar") return fractionNode(...vulgarFraction(item.text), reader.take());
  if (item?.type === "number") {
    if (reader.strict || !slashedFraction(reader)) return readNumber(reader);
    if (isOperandFraction(reader)) {
      const isAfterSlash = reader.textOf(reader.peek(-1) ?? item) === "/";
      const fraction = readSlashed(reader);
      if (isAfterSlash) reader.note("info", `Divided by the fraction ${reader.textOf(fraction)}.`);
      return fraction;
    }
    const startsTerm = !isMoney && !["/", "^"].includes(reader.word(-1));
    if (!startsTerm || !unitFollows(reader, 3)) return readNumber(reader);
    const fraction = readSlashed(reader);
    const next = reader.peek();
    if (next && /^(%|percent)$/.test(next.lower) && !reader.peek(1)) {
      reader.guess(
        `Read ${reader.textOf(fraction)} as part of one percent.`,
        "the fraction as a percentage",
        next,
        " as %",
      );
    }
    return fraction;
  }
  if (reader.strict || !item) return undefined;
  const next = reader.word(1);
  const isArticle = (item.lower === "a" || item.lower === "an") && item.text !== "A" && !isOwnName(reader);
  if (isArticle && (SCALE_WORDS.has(next) || partsIn(next) || unitFollows(reader, 1)))
    return numberNode(1, reader.take());
  return isNumberWord(item.lower) ? readNumberWords(reader) : undefined;
}

/**
 * A number as people write it, with its fraction and scale: `2 3/4`, `1.5bn`, `two thirds`, `a dozen`.
 * `isMoney` says that a currency sign stands before it.
 */
export function readAmount(reader: Reader, isMoney = false): Node | undefined {
  const count = readInBase(reader) ?? readCount(reader, isMoney);
  return count && !reader.strict && mayGoOn(reader) ? withFractionAndScale(reader, count, isMoney) : count;
}

/** Every word that `withFractionAndScale` heeds, in lower case. */
const goingOn = once(
  () =>
    new Set([
      "-",
      "and",
      ...PART_WORDS.keys(),
      ...SCALE_WORDS.keys(),
      ...numberWords(),
      ...[...SHORT_SCALES.keys()].map((word) => word.toLowerCase()),
    ]),
);

function mayGoOn(reader: Reader): boolean {
  const next = reader.peek();
  return !!next && (next.type === "number" || next.type === "vulgar" || goingOn().has(next.lower));
}

function withFractionAndScale(reader: Reader, count: Node, isMoney: boolean): Node {
  let amount = count;
  const whole = numberIn(amount);
  if (whole && N.isInteger(whole)) {
    skipHyphen(reader, (word) => partsIn(word) !== undefined || isHyphenatedFraction(reader));
    const parts = partsIn(reader.word());
    if (parts && reader.word(1) !== "root" && !isOwnName(reader))
      amount = chain(amount, "/", numberNode(parts, reader.take()));
    else {
      const fraction = fractionalPart(reader);
      if (fraction) amount = chain(amount, "+", fraction);
    }
  }
  if (SCALE_WORDS.has(reader.word()) && amount.kind === "literal") amount = readNumberWords(reader, amount) ?? amount;
  const scale = SCALE_WORDS.get(reader.word());
  if (scale && !isOwnName(reader)) amount = scaled(amount, N.of(scale), between(amount, reader.take()));
  amount = withShortScale(reader, amount, isMoney);
  const next = reader.peek();
  if (
    next &&
    (next.type === "number" || (isNumberWord(next.lower) && !isOwnName(reader))) &&
    reader.word(1) !== "ways"
  ) {
    refuse("syntax", "Two numbers stand side by side. Is an operator missing between them?", between(amount, next));
  }
  return amount;
}
