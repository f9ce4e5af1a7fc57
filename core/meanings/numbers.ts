// Numbers in words, fractions, scales and other bases.

import { message, type Position, refuse } from "../errors.js";
import { chain, type Node, numberIn, numberNode, quantityNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { inEnglish, meaningsOf } from "../units/lookup.js";
import type { Option, PhraseContext } from "./context.js";
import type { HoleValues } from "./hole-values.js";
import { type Meaning, type Meanings, meaning } from "./meaning.js";

const BASE_PREFIXES = new Map([
  [2, "0b"],
  [8, "0o"],
  [16, "0x"],
]);
const LARGEST_BASE = 36;
const SUFFIX_LISTS = ["scaleSuffix", "countScale", "article"];
/** In meters. */
const SHORTEST_RUN = 100;

export function scaled(amount: Node, factor: number, at: Position): Node {
  const number = numberIn(amount);
  return number ? numberNode(N.mul(number, N.of(factor)), at) : chain(amount, "*", numberNode(factor, at));
}

/** `first` and what follows it in `two thousand three hundred and five`. Undefined if the scales are out of order. */
function throughScales(first: N.Num, steps: readonly HoleValues["scaleStep"][]): N.Num | undefined {
  let parts: { scale: number; amount: N.Num }[] = [];
  let group = first;
  const withGroup = (some: typeof parts): N.Num => some.reduce((sum, { amount }) => N.add(sum, amount), group);
  for (const [index, { scale, rest, descends }] of steps.entries()) {
    // After figures or a comma it goes on only towards a smaller scale.
    if (descends && (steps[index + 1]?.scale ?? scale) >= scale) return undefined;
    if (scale < 1000) group = N.mul(group, N.of(scale));
    else {
      // In "two thousand million" the larger scale covers the smaller ones before it.
      const amount = N.mul(withGroup(parts.filter((part) => part.scale < scale)), N.of(scale));
      parts = [...parts.filter((part) => part.scale >= scale), { scale, amount }];
      group = N.ZERO;
    }
    group = N.add(group, rest);
  }
  return withGroup(parts);
}

/** Whether another number of the statement has a scale after it. */
function hasOtherScale(context: PhraseContext, amount: Node): boolean {
  const { tokens } = context;
  context.budget.spend(tokens.length);
  return tokens.some(({ type, text, start }, index) => {
    if (type !== "word" || start === amount.end || tokens[index - 1]?.type !== "number") return false;
    return context.lookUp("scale", text) !== undefined || context.lookUp("scaleSuffix", text) !== undefined;
  });
}

function hasPhysicalUnit(context: PhraseContext): boolean {
  const { tokens, scope } = context;
  return tokens.some(({ text }) => {
    const [sense] = SUFFIX_LISTS.some((list) => context.lookUp(list, text))
      ? []
      : meaningsOf(text, scope.style.dialect);
    return (
      sense?.exact &&
      !context.lookUp("conversion", text) &&
      !context.lookUp("spanUnit", text) &&
      sense.unit.currencies.length === 0 &&
      sense.unit.dimension.length > 0
    );
  });
}

/** A suffix that may be a scale or a unit. `order` gives those of the two that are possible, the likelier first. */
function shortScale(order: (scale: Option, unit: Option, amount: Node, context: PhraseContext) => Option[]): Meaning {
  return meaning({
    takes: { a: "node", n: "number" },
    gives: "node",
    build({ a, n }, context, at, placeOf) {
      const suffix = context.textOf(placeOf("n"));
      const [sense] = meaningsOf(suffix, context.scope.style.dialect);
      const asScale: Option = { label: message("scale-name", { scale: String(n) }) };
      const name = sense?.unit.namePlural;
      const options = order(
        asScale,
        { label: name ?? "", spelling: name ?? "", plausible: !!sense?.exact },
        a,
        context,
      );
      // Swedish "mil" is a distance before it is an English million.
      const { dialect } = context.scope.style;
      if (
        dialect.locale &&
        sense?.exact &&
        sense.unit !== meaningsOf(suffix, inEnglish(dialect))[0]?.unit &&
        options[0] === asScale
      )
        options.reverse();
      const possible = sense ? options : options.filter((option) => option === asScale);
      const isScale = possible.length > 0 && context.choose(`scale ${suffix}`, placeOf("n"), possible) === asScale;
      return isScale ? scaled(a, n, at) : undefined;
    },
  });
}

function fraction(more?: (quotient: Node, context: PhraseContext) => void): Meaning {
  return meaning({
    takes: { a: "node", b: "node" },
    gives: "node",
    build({ a, b }, context) {
      const quotient = chain(a, "/", b);
      more?.(quotient, context);
      return quotient;
    },
  });
}

/** A numeral whose base is said in words. `applies` tells that from a request to show a number in that base. */
function inBase(applies: (digits: string, base: number) => boolean): Meaning {
  return meaning({
    takes: { digits: "item*", base: "number" },
    gives: "node",
    build({ digits: pieces, base }, context, at, placeOf) {
      const digits = pieces.map(({ lower }) => lower).join("");
      if (!applies(digits, base) || /^0[xob]/.test(digits)) return undefined;
      const values = [...digits].map((digit) => Number.parseInt(digit, base));
      if (values.some(Number.isNaN))
        return hasLetters(digits)
          ? undefined
          : refuse("syntax", message("not-in-base", { digits, base }), placeOf("digits"));
      context.budget.spend(digits.length ** 2 / 100);
      const value = values.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
      const prefix = BASE_PREFIXES.get(base);
      if (!prefix && base !== 10) context.note("info", message("read-in-base", { digits, base }));
      return numberNode(N.of(value), at, prefix && prefix + digits);
    },
  });
}

const hasLetters = (digits: string): boolean => /[a-z]/.test(digits);

export const NUMBERS: Meanings = {
  wordsAdded: meaning({
    takes: { n: "number*" },
    gives: "number",
    build: ({ n }) => n.reduce((sum, one) => sum + one, 0),
  }),
  numberFromWord: meaning({ takes: { n: "number" }, gives: "node", build: ({ n }, _, at) => numberNode(n, at) }),
  spokenNumber: meaning({
    takes: { n: "number", decimals: "number*", steps: "scaleStep*" },
    gives: "node",
    build({ n, decimals, steps }, _, at) {
      const number = throughScales(decimals.length > 0 ? N.parse(`${n}.${decimals.join("")}`) : N.of(n), steps);
      return number && numberNode(number, at);
    },
  }),
  scaleStep: meaning({
    takes: { scale: "number", n: "number?", a: "node?" },
    gives: "scaleStep",
    build: ({ scale, n, a }) => ({ scale, rest: numberIn(a) ?? N.of(n ?? 0), descends: a !== undefined }),
  }),
  scaledInSteps: meaning({
    takes: { a: "node", steps: "scaleStep*" },
    gives: "node",
    build({ a, steps }, _, at) {
      const first = numberIn(a);
      const number = first && throughScales(first, steps);
      return number && numberNode(number, at);
    },
  }),
  scaled: meaning({ takes: { a: "node", n: "number" }, gives: "node", build: ({ a, n }, _, at) => scaled(a, n, at) }),
  /** `5K` is five thousand, unless only kelvins fit. */
  scaledOrUnit: shortScale((scale, unit, amount, { scope }) => {
    // Nobody writes zero thousand.
    const isUnit = unit.plausible && N.isZero(numberIn(amount) ?? N.ONE) && !scope.style.released;
    return isUnit ? [unit, scale] : [scale, unit];
  }),
  /** `2m` is a length, but beside `180k` it is likelier two million. Runners go `5k + 400m`. */
  unitOrScaled: shortScale((scale, unit, amount, context) => {
    if (!hasOtherScale(context, amount)) return [unit];
    const isLikelier = N.toNumber(numberIn(amount) ?? N.ZERO) < SHORTEST_RUN && !hasPhysicalUnit(context);
    return isLikelier ? [scale, unit] : [unit, scale];
  }),

  fraction: fraction(),
  divisorFraction: fraction((quotient, context) => {
    const text = context.textOf(quotient);
    context.guess(
      message("divided-by-fraction", { text }),
      message("left-to-right"),
      quotient,
      text.replace("/", " / "),
    );
  }),
  properFraction: meaning({
    takes: { a: "node", b: "node" },
    gives: "node",
    build: ({ a, b }) => (N.compare(numberIn(a) ?? N.ONE, numberIn(b) ?? N.ONE) < 0 ? chain(a, "/", b) : undefined),
  }),
  /** `two thirds`; with no count, one. */
  parts: meaning({
    takes: { a: "node?", part: "number" },
    gives: "node",
    build: ({ a, part }, _, at, placeOf) => chain(a ?? numberNode(1, at), "/", numberNode(part, placeOf("part"))),
  }),
  /** `hundredth`, `half inch` */
  onePart: meaning({
    takes: { part: "number", units: "node?" },
    gives: "node",
    build({ part, units }, _, at) {
      const share = numberNode(N.fraction(1n, BigInt(part)), at);
      return units?.kind === "quantity" ? quantityNode(share, units.units, units) : share;
    },
  }),
  mixedNumber: meaning({ takes: { a: "node", b: "node" }, gives: "node", build: ({ a, b }) => chain(a, "+", b) }),

  numberedBase: meaning({
    takes: { a: "node" },
    gives: "number",
    build({ a }) {
      const base = N.toNumber(numberIn(a) ?? N.ZERO);
      return base >= 2 && base <= LARGEST_BASE ? base : undefined;
    },
  }),
  inBase: inBase(() => true),
  inBaseIfLettered: inBase((digits, base) => base === 16 && hasLetters(digits)),
  // By itself, "255 hex" could ask either way.
  inBaseIfEvident: inBase((digits, base) => (base === 2 ? /^[01]+$/.test(digits) : hasLetters(digits))),
};
