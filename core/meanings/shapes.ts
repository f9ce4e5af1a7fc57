// What is recognised whole: scientific notation, sizes, angles, ratios, and shapes that can only be named.

import { ask, between, message, type Position, refuse } from "../errors.js";
import type { Code } from "../languages/pack.js";
import { chain, Level, type Node, numberIn, numberNode, quantityNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { isDigits } from "../numbers/numeral.js";
import { single } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import type { Unit } from "../units/unit.js";
import type { PhraseContext } from "./context.js";
import { convertTo } from "./convert.js";
import { type Build, type Meaning, type Meanings, meaning, phrase } from "./meaning.js";
import { everydaySum, negated } from "./operations.js";

/** A side of a picture has at least this many pixels. */
const SHORTEST_SIDE = 100;
/** The lengths of the groups of digits in a North American telephone number. */
const PHONE_GROUPS = new Set(["3 3 4", "1 3 3 4"]);
const YEARS_OF_PRICES = { first: 1700, last: 2100 };

const sizeOf = (node: Node): number => N.toNumber(numberIn(node) ?? N.NAN);

const tokenBefore = ({ tokens, budget }: PhraseContext, { start }: Position, count = 1) => {
  budget.spend(tokens.length / 8);
  return tokens[tokens.findIndex((token) => token.start >= start) - count];
};

/** A shape that Reckoner cannot work with. */
function named(code: Code, level: number = Level.atom): Meaning {
  // A mismatch, so that no other row takes the same words for arithmetic.
  return phrase(level, [], (_, context, at) => refuse("type", message(code, { text: context.textOf(at) }), at));
}

/** `6.02 × 10^23` is one number, also as a divisor. With `*`, or after `1/2`, that is in doubt. */
const scientific = phrase(Level.atom, ["a", "b"], ({ a, b }, context, at) => {
  const gap = { start: a.end, end: b.start };
  const slash = tokenBefore(context, a);
  const dividend = slash?.text === "/" ? tokenBefore(context, a, 2) : undefined;
  const isWhole = N.isInteger(numberIn(a) ?? N.NAN);
  const followsAnother =
    dividend?.type === "superscript" || context.tokens.some((one) => one.text === "^" && one.end <= a.start);
  const mayBeFraction = isWhole && !followsAnother && dividend?.text === "1" && sizeOf(a) < 10;
  const isStarred = context.textOf(gap).includes("*");
  const isFractionTight = mayBeFraction && slash?.end === a.start && !slash.spaced;
  if ((isStarred && isWhole && !followsAnother) || isFractionTight) return undefined;
  if (isStarred || mayBeFraction) {
    const text = context.textOf(at);
    const alone = `(${context.textOf(a)}) * ${context.textOf(b)}`;
    context.guess(message("divided-by-all", { text }), message("left-to-right"), at, alone);
  }
  return chain(a, "*", b);
});

/** The divisor of `1 / 3*10^8`, which is read from left to right. */
const mantissaAlone = phrase(Level.atom, ["a"], ({ a }, context) => {
  const text = context.textOf(a);
  const [sign, ten, caret] = context.tokens.filter(({ start }) => start >= a.end);
  if (!sign || !ten || !caret) return a;
  const at = { start: a.start, end: ten.start };
  context.guess(message("divided-by-only", { text }), message("scientific-notation"), at, `${text}.0 × `);
  return a;
});

const sizesCompared = phrase(Level.atom, ["a", "b", "c", "d"], ({ a, b, c, d }, context) => {
  // `5000 x 120 / 250 x 100` ends by making a percentage.
  if (![a, b, c].every((side) => sizeOf(side) >= SHORTEST_SIDE) || sizeOf(d) <= SHORTEST_SIDE) return undefined;
  const divisor = chain(c, "*", d);
  const text = context.textOf(divisor);
  const inTurn = `${context.textOf(c)} * ${context.textOf(d)}`;
  if (/\s/.test(text)) context.guess(message("divided-by-all", { text }), message("left-to-right"), divisor, inTurn);
  return chain(chain(a, "*", b), "/", divisor);
});

const sizeAsDivisor = phrase(Level.atom, ["a", "b"], ({ a, b }, context, at) => {
  const inTurn = `${context.textOf(a)} * ${context.textOf(b)}`;
  context.guess(message("divided-by-all", { text: context.textOf(at) }), message("left-to-right"), at, inTurn);
  return chain(a, "*", b);
});

const inUnit = (amount: Node, id: string): Node => quantityNode(amount, single(unitById(id) as Unit), amount);

const sexagesimalAngle = meaning({
  takes: { d: "node", m: "node?", s: "node?", side: "number?" },
  gives: "node",
  build({ d, m, s, side }, context, at) {
    if ([m, s].some((part) => part && sizeOf(part) >= 60)) return undefined;
    const parts = [m && inUnit(m, "arcminute"), s && inUnit(s, "arcsecond")].filter((part) => part !== undefined);
    const sum = parts.reduce((all, part) => chain(all, "+", part), inUnit(d, "degree"));
    const angle = m ? context.expand("a -> degree", { a: sum }, at) : { ...sum, end: at.end };
    return side === -1 ? negated(angle, at) : angle;
  },
});

const listOf = (items: readonly Node[], { start, end }: Position): Node => ({ kind: "list", items, start, end });

/** `~40` is about forty, unless the statement is about bits or the sign would add nothing. */
const aboutOrBitNot = phrase(Level.sign, ["a"], ({ a }, context, at) => {
  if (!N.isInteger(numberIn(a) ?? N.NAN)) return a;
  const isBitwise = ({ type, lower }: PhraseContext["tokens"][number]): boolean =>
    lower === "|" || lower === ">" || lower === "~" || (type === "number" && /^0[xob]/.test(lower));
  const others = context.tokens.filter(({ start }) => start < at.start || start >= at.end);
  if (context.mentions("aboutBits") || others.some((one) => isBitwise(one) && one.lower !== "~")) return undefined;
  const text = context.textOf(a);
  if (others.length > 0) {
    context.guess(message("read-as-about", { text }), message("bits-inverted"), at, `~(${text})`);
    return a;
  }
  context.guess(message("inverted-the-bits", { text }), message("about-that", { text }), at, text);
  return context.call("bit_not", [a], at, { pattern: "~({0})", level: Level.atom });
});

const fractionInDoubt: Build<Record<"a" | "b", Node>, Node> = ({ a, b }, context, at) => {
  const text = context.textOf(at);
  context.guess(message("read-as-fraction", { text }), message("as-divisor"), at, text.replace("/", " / "));
  return chain(a, "/", b);
};

const numeratorAlone = phrase(Level.atom, ["a"], ({ a }, context) => {
  const [, below] = context.tokens.filter(({ start }) => start >= a.end);
  const text = context.textOf(a);
  if (below)
    context.guess(
      message("number-alone", { text }),
      message("as-fraction"),
      between(a, below),
      `(${text}/${below.text})`,
    );
  return a;
});

/** Before a slash the lexer leaves the last group of `1 000 000/4` apart, as it might begin a fraction. */
const lastGroupOfDigits = meaning({
  takes: { a: "node", b: "item" },
  gives: "node",
  build({ a, b }, context, at) {
    const thousands = numberIn(a);
    if (!thousands || b.text.length !== 3 || !isDigits(b.text) || !b.spaced) return undefined;
    if (sizeOf(a) < 1000 && !b.text.startsWith("0"))
      context.guess(
        message("read-as-one-number", { text: context.textOf(at) }),
        message("a-mixed-number"),
        at,
        `${context.textOf(a)} + ${b.text}`,
      );
    return numberNode(N.add(N.mul(thousands, N.of(1000)), N.parse(b.text)), at);
  },
});

export const SHAPES: Meanings = {
  fractionInDoubt: phrase(Level.atom, ["a", "b"], fractionInDoubt),
  /** `3/4 million`, but `600/3 million` is a division. */
  fractionOfScale: phrase(Level.atom, ["a", "b"], (holes, ...rest) =>
    sizeOf(holes.a) < sizeOf(holes.b) && sizeOf(holes.b) <= 4 ? fractionInDoubt(holes, ...rest) : undefined,
  ),
  numeratorAlone,
  lastGroupOfDigits,
  scientific,
  mantissaAlone,
  sizesCompared,
  sizeAsDivisor,
  caretBetweenBits: phrase(Level.atom, [], (_, context, at, placeOf) => {
    const [one, other] = [context.textOf(placeOf("a")), context.textOf(placeOf("b"))];
    const options = [
      { label: message("exclusive-or"), input: context.respelt(at, `${one} xor ${other}`) },
      { label: message("a-power"), input: context.respelt(at, `${one}^(${other})`) },
    ];
    return ask(message("which-caret"), options, at);
  }),

  sexagesimalAngle,
  inDegreesMinutesSeconds: phrase(Level.conversion, ["a"], ({ a }, context, at) => {
    const isNumber = numberIn(a.kind === "negation" ? a.operand : a);
    return convertTo(
      context,
      isNumber ? inUnit(a, "degree") : a,
      context.expand("degree + arcminute + arcsecond", {}, at),
    );
  }),

  percentileDice: meaning({
    takes: { n: "node?" },
    gives: "node",
    build: ({ n }, context, at) =>
      context.call("roll_dice", [n ?? numberNode(1, at), numberNode(100, at)], at, {
        pattern: "{0}d{1}",
        level: Level.postfix,
      }),
  }),
  diceRule: named("dice-rule"),
  diceStatistic: phrase(Level.sign, [], (_, _context, at) => refuse("type", message("dice-statistic"), at)),

  ratio: meaning({
    takes: { terms: "node*" },
    gives: "node",
    build({ terms }, context, at) {
      const all = terms.flatMap((term) => (term.kind === "list" ? term.items : [term]));
      // `split 2 - 10%` subtracts: with dashes or percent signs, the terms are the parts of a hundred.
      const isOfHundred = /[-%]/.test(context.textOf(at));
      const total = all.reduce((sum, term) => N.add(sum, numberIn(term) ?? N.NAN), N.ZERO);
      return !isOfHundred || Math.round(N.toNumber(total)) === 100 ? listOf(all, at) : undefined;
    },
  }),
  clockAsRatio: meaning({
    takes: { clock: "item" },
    gives: "node",
    build: ({ clock }, _, at) =>
      listOf(
        clock.text.split(":").map((digits) => numberNode(N.parse(digits), at)),
        at,
      ),
  }),
  ratioAlone: named("ratio-alone"),
  splitInRatio: phrase(Level.conversion, ["a", "ratio"], ({ a, ratio }, context, at) =>
    context.call("split_in_ratio", [a, ratio], at),
  ),
  ratioSimplified: phrase(Level.conversion, ["ratio"], ({ ratio }, context, at) => {
    const [a, b, more] = ratio.kind === "list" ? ratio.items : [];
    return a && b && !more ? context.expand("as_fraction(a / b)", { a, b }, at) : undefined;
  }),

  tolerance: phrase(Level.sum, [], (_, _context, at) => refuse("type", message("tolerance"), at)),
  /** `5+-3` may be arithmetic, but `9.81+-0.02` is a measurement. */
  plusNegative: phrase(Level.sum, ["a", "b"], ({ a, b }, context, at) => {
    const size = numberIn(b.kind === "quantity" ? b.amount : b);
    if (b.kind === "quantity" || (size && !N.isInteger(size))) refuse("type", message("tolerance"), at);
    context.note("warning", message("added-a-negative"));
    return everydaySum(context, a, "-", b);
  }),
  aboutOrBitNot,
  about: phrase(Level.sign, ["a"], ({ a }) => a),

  phoneNumber: meaning({
    takes: { area: "item?", digits: "node*" },
    gives: "node",
    build({ area, digits }, context, at) {
      const groups = [...(area?.type === "group" ? area.items : []), ...digits].map((group) => context.textOf(group));
      const isPhone = PHONE_GROUPS.has(groups.map(({ length }) => length).join(" "));
      return isPhone ? refuse("type", message("phone-number", { text: context.textOf(at) }), at) : undefined;
    },
  }),
  /** By itself `5 USD/EUR` is a rate, but not after a word that asks for a conversion. */
  currencyPair: phrase(Level.atom, ["a", "from", "to"], ({ a, from, to }, context) =>
    from.kind === "quantity" && context.mentions("asksToConvert")
      ? convertTo(context, quantityNode(a, from.units, from), to)
      : undefined,
  ),
  inMoneyOfYear: phrase(Level.conversion, ["a", "year"], ({ a, year }, context, at) => {
    const type = context.typeOf(a);
    const isMoney = type?.kind === "dimension" && type.powers.length === 1 && type.powers[0]?.[0] === "Money";
    const isYear = sizeOf(year) >= YEARS_OF_PRICES.first && sizeOf(year) <= YEARS_OF_PRICES.last;
    return isMoney && isYear ? refuse("type", message("money-of-a-year"), at) : undefined;
  }),
};
