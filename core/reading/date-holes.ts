// The kinds of hole that only the rows of dates need.

import { message, type Position, refuse } from "../errors.js";
import { isMoment, mayBeMoment } from "../meanings/dates/moments.js";
import { isLengthOfTime } from "../meanings/dates/moves.js";
import type { SaidZone } from "../meanings/dates/values.js";
import { type Node, numberIn } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { closestName } from "../spelling.js";
import type { Item } from "../syntax/tree.js";
import { commonAbbreviations, rarerAbbreviations } from "../time/abbreviations.js";
import { noSuchZone } from "../time/parse.js";
import { findZone } from "../time/zones.js";
import { before, condition, item, type Primitive, type Shape } from "./matcher/kinds.js";
import { Words } from "./matcher/words.js";
import { isOwnName, isWord } from "./names.js";
import type { Reader } from "./reader.js";

/** A whole number whose digits have some form. The lexer leaves a closing point on it. */
function digits(form: RegExp): Shape {
  const value = ({ text }: Item): number | undefined => (form.test(text) ? Number.parseInt(text, 10) : undefined);
  return { sort: "shape", gives: "number", types: ["number"], value };
}

/** In items: "America/Argentina/La_Rioja", "St. John's, Canada", "Eastern Standard Time". */
const LONGEST_PLACE = 8;
const STEPS_PER_LOOKUP = 60;

/** The items from here that could be part of a place's name. */
function itemsOfPlace(reader: Reader): Item[] {
  const items: Item[] = [];
  for (let next = reader.peek(); next && items.length < LONGEST_PLACE; next = reader.peek(items.length)) {
    const isPart = isWord(next) || (next.type === "symbol" && !next.spaced && "/-.,'".includes(next.text));
    if (!isPart || reader.listed("neverInPlace", items.length)) break;
    items.push(next);
  }
  return items;
}

const nameOf = (items: readonly Item[]): string =>
  items
    .map(({ spaced, text }) => (spaced ? " " : "") + text)
    .join("")
    .trim();

/** The longest name in the catalogue of zones and places that stands here. */
function readPlace(reader: Reader): SaidZone | undefined {
  if (!isWord(reader.peek()) || reader.stopped || isOwnName(reader)) return undefined;
  for (const items = itemsOfPlace(reader); items.length > 0; items.pop()) {
    if (!isWord(items.at(-1))) continue;
    reader.budget.spend(STEPS_PER_LOOKUP);
    const found = findZone(nameOf(items));
    if (!found) continue;
    reader.index += items.length;
    return found;
  }
  return undefined;
}

function refusePlace(reader: Reader): undefined {
  if (readPlace(reader)) return undefined;
  const first = reader.peek();
  if (!first || !isWord(first)) reader.fail(message("a-place-or-zone"));
  const items = [first, ...itemsOfPlace(reader).slice(1)];
  while (items.length > 1 && (!isWord(items.at(-1)) || reader.listed("afterPlace", items.length - 1))) items.pop();
  const at: Position = { start: first.start, end: (items.at(-1) as Item).end };
  return refuse("name", noSuchZone(nameOf(items)), at);
}

/** From 1973 on, a number that is converted to a zone can only be a timestamp. */
const LEAST_TIMESTAMP = 1e8;
const isTimestamp = (node: Node): boolean => N.toNumber(numberIn(node) ?? N.ONE) >= LEAST_TIMESTAMP;

/** A phrase counts as one level, and so do the brackets around it. */
const DEEPEST_OUTER_LEVEL = 2;

const hasTime = ({ text }: Item): boolean => /t/i.test(text);

export const DATE_HOLES: Readonly<Record<string, Primitive>> = {
  upToTwoDigits: digits(/^\d\d?\.?$/),
  upToThreeDigits: digits(/^\d{1,3}\.?$/),
  upToFiveDigits: digits(/^\d{1,5}\.?$/),
  twoDigits: digits(/^\d\d\.?$/),
  fourDigits: digits(/^\d{4}\.?$/),
  /** `0900` can only be a time. */
  paddedFourDigits: digits(/^0\d{3}$/),
  dateAlone: item(["date"], (one) => !hasTime(one)),
  dateWithTime: item(["date"], hasTime),
  /** A word that changes a date, or a slip for one: `every`, `nxt`. Its value is the word that was meant. */
  nearDateChanger: {
    sort: "shape",
    gives: "text",
    types: ["word"],
    value({ lower }, reader) {
      const words = reader.state.grammar.list("oftenMisspelt").firstWords;
      return words.has(lower) ? lower : closestName(lower, words);
    },
  },

  /** As words, so that the index can rule them out after a number that is an amount. */
  zoneAbbreviation: Words.ofLists([commonAbbreviations().join("|").toLowerCase(), rarerAbbreviations().join("|")]),
  place: { sort: "reading", gives: "zone", types: ["word"], reach: LONGEST_PLACE, read: readPlace },
  /** Refuses what stands here, unless it is a place. It never fits. */
  unknownPlace: { sort: "reading", gives: "zone", read: refusePlace },

  moment: before((node, reader) => isMoment(reader, node)),
  /** A moment, or a parameter that may turn out to be one. */
  possibleMoment: before((node, reader) => mayBeMoment(reader, node)),
  duration: before((node, reader) => isLengthOfTime(reader, node)),
  timestamp: before(isTimestamp),

  libraryName: condition((reader) => reader.scope.builtin(reader.word()) !== undefined),
  /** The place is not deep inside other expressions. */
  outerLevel: condition((reader) => reader.state.depth <= DEEPEST_OUTER_LEVEL, true),
};
