// A list shows what its next line is: under weights, the one weight in a line of chatter is its amount.

import { type Message, message, type Position } from "../errors.js";
import type { Quantity } from "../model/value.js";
import * as N from "../numbers/index.js";
import { dimensionOf, soleUnit } from "../units/algebra.js";
import { samePowers } from "../units/powers.js";
import type { Unit } from "../units/unit.js";
import type { Above } from "./above.js";
import { isHarmless, pricesIn } from "./entry.js";
import { type Attempt, type LineRunner, quantityOf, withItem } from "./line-runner.js";
import { isNumeric, type LineWords } from "./line-words.js";

/** Only a price is written with cents, or with the `/-` that stands for none. */
const BARE_PRICE = /(?<![\d.,])(\d[\d,.]*[.,]\d\d|\d[\d,]*(?=\s?\/-))(?:\s?\/-)?\s*$/;
/** More than this, and `400m` among times is a distance. */
const MOST_RESPELT = 120;

/** Another way to read a line, and what to say of it. */
interface Reading {
  readonly input: string;
  readonly note: Message;
  readonly isGuess: boolean;
}

function entryAbove({ items }: Above): Quantity | undefined {
  const last = items.findLast((item) => item.kind === "amount" && !item.name && !item.isAdjustment);
  return last?.kind === "amount" && last.isEntry ? last.value : undefined;
}

/** A line depends on no more than this, so a changed amount above does not run it again. */
const unitsAbove = (above: Above): string | undefined =>
  entryAbove(above)
    ?.units.map(({ unit, power }) => `${unit.id}^${power}`)
    .join();

const isAlike = (one: Quantity, other: Quantity): boolean =>
  samePowers(dimensionOf(one.units), dimensionOf(other.units));

/** The one amount of a line, if its other words cannot change it. Where amounts are bare, it must come first. */
function soleAmountIn(words: LineWords, isBare: boolean): Position | undefined {
  const { tokens, lexicon } = words;
  const [number = 0, ...others] = tokens.flatMap((token, index) => (isNumeric(token) ? index : []));
  const { first, last } = isBare ? { first: 0, last: 0 } : (pricesIn(words)[0] ?? { first: number, last: number + 1 });
  const [before, from, to] = [tokens[first - 1], tokens[first], tokens[last]];
  if (!from || !to || (isBare ? !words.isLabelWord(1) : others.length > 0)) return undefined;
  const changesIt = ({ lower }: { lower: string }, index: number): boolean =>
    (index < first || index > last) &&
    ((lexicon.has("sentenceWord", lower) && !lexicon.has("spendingWord", lower)) ||
      lexicon.has("meaningfulWord", lower) ||
      words.isVariable(index) ||
      /^[=*^%]$/.test(lower));
  const isTied = before?.type === "symbol" ? !/^[:,~-]$/.test(before.text) : words.joins(before);
  if (isTied || words.isQuestion || tokens.some(changesIt) || !isHarmless(words, last + 1)) return undefined;
  return { start: from.start, end: to.end };
}

/** `Tea 3.50` among dollars, and `filing 15m` among times. */
function inUnitAbove(words: LineWords, own: Quantity, unit: Unit): Reading | undefined {
  const place = own.units.length > 0 && N.toNumber(own.amount) <= MOST_RESPELT && soleAmountIn(words, false);
  const isPrice = own.units.length === 0 && unit.currencies.length > 0 && words.tokens.filter(isNumeric).length === 1;
  const text = place ? words.text.slice(place.start, place.end) : isPrice && BARE_PRICE.exec(words.text)?.[1];
  if (!text || N.sign(own.amount) < 0) return undefined;
  const input = `${text} ${place ? "-> " : ""}${unit.id}`;
  return { input, note: message("sheet-like-above", { text }), isGuess: true };
}

/** `stove + gas 390 g`, `3850 dinner at the pier`. */
function withoutChatter(words: LineWords, isBare: boolean): Reading | undefined {
  const { text, tokens } = words;
  const place = soleAmountIn(words, isBare);
  if (!place) return undefined;
  const label = `${text.slice(0, place.start)} ${text.slice(place.end)}`.replace(/\s+/g, " ").trim();
  return {
    input: text.slice(place.start, place.end).padStart(place.end),
    note: message("passed-over", { words: message("quoted", { text: label }) }),
    isGuess: words.hasSubject || (isBare && tokens.slice(1).some(isNumeric)),
  };
}

/** What `alone`, the reading of a line by itself, becomes in its list. `isSpoken`: somebody's name stands before it. */
export function likeAbove(
  runner: LineRunner,
  words: LineWords,
  alone: Attempt | undefined,
  isSpoken: boolean,
): Attempt | undefined {
  const own = quantityOf(alone);
  const isEntry = own && alone?.answer.ok && alone.answer.kind === "value" && words.isLabelWord(0);
  if (alone?.answer.ok ? !isEntry : !words.tokens.some((_, index) => words.isLabelWord(index))) return alone;
  runner.see(unitsAbove);
  const above = entryAbove(runner.above);
  if (above ? own && isAlike(own, above) : own || !isSpoken || pricesIn(words).length !== 1) return alone;

  const unit = above && soleUnit(above.units);
  const reading = own ? unit && inUnitAbove(words, own, unit) : withoutChatter(words, above?.units.length === 0);
  const attempt = reading && runner.attempt(reading.input);
  const value = quantityOf(attempt);
  if (!reading || !attempt || !value || (above && !isAlike(value, above))) return alone;
  const noted = runner.noted(attempt, { kind: reading.isGuess ? "guess" : "info", message: reading.note });
  return withItem(noted, { isEntry: true, carriesOn: false });
}
