// The kinds of hole that rows can name, besides word lists and other rows.

import { isFunction } from "../meanings/calls.js";
import { isPercentage } from "../meanings/percent.js";
import { Level, type Node, numberIn, quantityNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { single } from "../units/algebra.js";
import { isCurrencySign } from "../units/currencies.js";
import { meaningsOf } from "../units/lookup.js";
import { isCountedUnit, readAmount, unitFollows } from "./amounts.js";
import { readList } from "./calls.js";
import { isCurrency } from "./coins.js";
import { atTarget, readTarget, readUnitTargets } from "./conversion.js";
import { DATE_HOLES } from "./date-holes.js";
import { isLabel, isRemark, skipLabel } from "./labels.js";
import {
  before,
  type Condition,
  condition,
  item,
  type Primitive,
  type Reading,
  reading,
  type Shape,
} from "./matcher/kinds.js";
import { atSingularName, isOwnName, namesSomething, unitMeaningsAhead } from "./names.js";
import { isWholeNumeral, numeralNode, vulgarNode, wellFormedNumeral } from "./numerals.js";
import { readUnitPhrase } from "./unit-phrase.js";
import { UNKNOWN_HOLES } from "./unknowns/holes.js";

const expressionAt = (level: number): Reading => reading((reader) => reader.expression(level));

const ANY_TYPE = ["number", "word", "symbol", "date", "clock", "superscript", "vulgar", "group", "string"] as const;

/** In items: `(12.5 + 2) percent`, `two and a half percent`, `monthly interest rate`. */
const LONGEST_AMOUNT = 16;

const EXPRESSIONS: Record<string, Reading> = {
  expression: reading((reader, level) => reader.expression(level), { accepts: () => true }),
  any: expressionAt(Level.conditional),
  sum: expressionAt(Level.sum),
  product: expressionAt(Level.product),
  term: expressionAt(Level.sign),
  factor: expressionAt(Level.power),
  percent: reading(
    (reader) => {
      const node = reader.expression(Level.sign);
      return isPercentage(node) ? node : undefined;
    },
    { accepts: isPercentage, reach: LONGEST_AMOUNT },
  ),
  /** A number as people write it, with its fraction and scale. */
  number: reading((reader) => readAmount(reader), { types: ["number", "vulgar", "word"], reach: LONGEST_AMOUNT }),
  /** What to convert to. */
  target: reading(readTarget),
  /** A target that is plainly units. */
  targetUnits: reading(readUnitTargets),
  /** A target and what it measures: `grams of butter`. */
  measure: reading((reader) => {
    const target = readTarget(reader);
    while (skipLabel(reader));
    return target;
  }),
  /** Units as they would be read after an amount, though a word may also be a constant. */
  units: reading(
    (reader) => {
      const phrase = readUnitPhrase(reader, "certain");
      return phrase && quantityNode(undefined, phrase.units, phrase);
    },
    { types: ["word", "symbol"], reach: LONGEST_AMOUNT },
  ),
  /** `4, 8 and 15` */
  list: reading((reader) => {
    const items = readList(reader);
    return { kind: "list", items, ...reader.since(items[0] as Node) };
  }),
  literal: before((node) => node.kind === "literal"),
  integer: before((node) => N.isInteger(numberIn(node) ?? N.NAN)),
  /** A unit with no amount, which begins its statement or bracket. */
  openingUnit: before(
    (node, reader) => node.kind === "quantity" && !node.amount && node.start === reader.items[0]?.start,
  ),
};

const SHAPES: Record<string, Shape> = {
  item: item(ANY_TYPE),
  word: item(["word"]),
  symbol: item(["symbol"]),
  group: item(["group"]),
  clock: item(["clock"]),
  date: item(["date"]),
  figures: item(["number"]),
  /** `0x1f`, `0b101` */
  based: item(["number"], ({ lower }) => /^0[xob]/.test(lower)),
  /** Part of a numeral in some base, which the lexer divides into numbers and words: `7f3a`. */
  digits: item(["number", "word"], ({ lower }, reader) => /^[\da-z]+$/.test(lower) && !isOwnName(reader)),
  currencySign: item(["word"], ({ text }) => isCurrencySign(text)),
  unitWord: item(["word"], ({ text }, reader) => meaningsOf(text, reader.scope.style.dialect).length > 0),
  ownName: item(["word"], (_, reader) => isOwnName(reader)),
  /** A word that names nothing, and may be passed over. */
  labelWord: item(["word"], (_, reader) => isLabel(reader)),
  remark: item(["group"], isRemark),
  /** A word that is no operator, and that no phrase around it waits for. */
  freeWord: item(["word"], (_, reader) => !reader.atOperator() && !reader.stopped),
  whole: {
    sort: "shape",
    gives: "node",
    types: ["number"],
    value: (one, reader) => (isWholeNumeral(one) ? numeralNode(reader, one) : undefined),
  },
  numeral: { sort: "shape", gives: "node", types: ["number"], value: (one, reader) => wellFormedNumeral(reader, one) },
  /** A numeral that ends in its point: `12.` */
  pointed: item(["number"], ({ text }) => text.endsWith(".")),
  superscript: item(["superscript"]),
  /** `×`, which the lexer gives as `*`. */
  timesSign: item(["symbol"], (one, reader) => one.text === "*" && reader.textOf(one) !== "*"),
  emptyBrackets: item(["group"], (one) => one.text === "(" && one.type === "group" && one.items.length === 0),
  /** A constant of the library, in any letter case. */
  constant: {
    sort: "shape",
    gives: "node",
    types: ["word"],
    value({ lower, start, end }, reader) {
      const bindings = isOwnName(reader) ? undefined : reader.scope.builtin(lower);
      return bindings && !isFunction(bindings[0]) ? { kind: "name", bindings, start, end } : undefined;
    },
  },
  /** One word or sign for a currency. */
  currency: {
    sort: "shape",
    gives: "node",
    types: ["word"],
    value(one, reader) {
      const unit = meaningsOf(one.text, reader.scope.style.dialect).find((meaning) => isCurrency(meaning.unit))?.unit;
      return unit && !isOwnName(reader) ? quantityNode(undefined, single(unit), one) : undefined;
    },
  },
  vulgar: { sort: "shape", gives: "node", types: ["vulgar"], value: vulgarNode },
};

const CONDITIONS: Record<string, Condition> = {
  /** Of the statement or bracket. */
  start: condition((reader) => reader.index === 0),
  end: condition((reader) => reader.done),
  /** The phrase around this one waits for the next word. */
  stop: condition((reader) => reader.stopped, true),
  spaced: condition((reader) => reader.peek()?.spaced === true),
  lowercase: condition((reader) => reader.peek()?.text === reader.peek()?.lower),
  /** The item before is `÷`, which the lexer gives as `/`. */
  afterObelus: condition((reader) => reader.textOf(reader.peek(-1) ?? reader.around) === "÷"),
  operator: condition((reader) => reader.atOperator()),
  /** A phrase that stands for a value begins here. */
  phraseStart: condition((reader) => reader.state.grammar.mayMatch(reader, "phrase", false)),
  targetStart: condition(atTarget),
  /** The next word is a variable, constant, function or unit. */
  name: condition(namesSomething),
  /** The next word would be the unit of a number before it. */
  unit: condition(unitFollows),
  exactUnit: condition((reader) => unitMeaningsAhead(reader).meanings[0]?.exact === true),
  singularName: condition(atSingularName),
  /** A unit of several words, or one of the person's own. */
  specialUnit: condition(
    (reader) => unitMeaningsAhead(reader).length > 1 || !!reader.scope.ownUnit(reader.peek()?.text ?? ""),
  ),
  /** Money or people. */
  countedUnit: condition(isCountedUnit),
  /** The text is a function that was saved as typed, which must keep the value that it had. */
  released: condition((reader) => reader.scope.style.released === true),
  inFunction: condition((reader) => reader.inFunction),
};

export const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map<string, Primitive>([
  ...Object.entries({ ...EXPRESSIONS, ...SHAPES, ...CONDITIONS, ...DATE_HOLES }),
  ...Object.entries(UNKNOWN_HOLES),
  ["anything", { sort: "stretch", admits: () => true }],
]);
