import { message, refuse } from "../errors.js";
import { chain, Level, type Node, numberIn, numberNode, type Operator, quantityNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { dimensionOf, single, soleUnit } from "../units/algebra.js";
import { samePowers } from "../units/powers.js";
import type { PhraseContext } from "./context.js";
import { ratePer } from "./conversions.js";
import { formula, type Meaning, type Meanings, meaning, noted, phrase } from "./meaning.js";
import { everydayProduct, everydaySum, isMoneyAmount, negated } from "./operations.js";

const joinedBy = (level: number, operator: Operator): Meaning =>
  phrase(level, ["a", "b"], ({ a, b }) => chain(a, operator, b));

/** `2/3 of 90` and `3 of $5` multiply, but `18 of 24` is a share. */
const partOf = phrase(Level.product, ["a", "b"], ({ a, b }, context, at) => {
  const [part, whole] = [numberIn(a), numberIn(b)];
  // "$18 a case of 24" is no product.
  if (whole && isMoneyAmount(a) && context.isLabelled(a)) return undefined;
  if (!part) context.assume();
  // "3 packs of 12"
  const isCount = context.isLabelled(a);
  if (!part || !whole || isCount || !N.isInteger(part) || N.compare(part, whole) > 0) return chain(a, "*", b);
  const gap = { start: a.end, end: b.start };
  context.guess(message("read-as-share", { text: context.textOf(at) }), message("a-product"), gap, " × ");
  return chain(a, "/", b);
});

const PER_TIME = [
  { converts: false, cost: 0 },
  { converts: true, cost: 0.5 },
];

/** `9 m/s per second` divides. In `$6,800/yr per month` that makes no sense, so it asks for the rate by the month. */
const per = phrase(Level.per, ["a", "b"], ({ a, b }, context, at) => {
  const isSpan = b.kind === "quantity" && !b.amount && samePowers(dimensionOf(b.units), [["Time", 1]]);
  const converts = isSpan && !context.strict && context.choose("per", b, PER_TIME).converts;
  return converts ? ratePer(context, a, b, at) : chain(a, "/", b);
});

const SIDES = [
  { sharesUnit: true, plausible: false },
  { sharesUnit: false, plausible: false },
];

/** The numbers of `12 x 14`. */
function numbersMultiplied(node: Node): Node[] | undefined {
  const isProduct = node.kind === "chain" && node.level === Level.product;
  if (isProduct && node.links.some(({ operator }) => operator !== "*")) return undefined;
  const factors = isProduct ? [node.first, ...node.links.map((link) => link.operand)] : [node];
  return factors.every((factor) => numberIn(factor)) ? factors : undefined;
}

/** Few count as many as this, and few rectangles are longer than so many times their width. */
const [LARGE_COUNT, MOST_OBLONG] = [8, 3];

/** `12 x 14 ft` looks like a room. `4 x 2 m` and `12 x 8 ft boards` look like so many lengths. */
function areAlike(context: PhraseContext, first: Node, second: Node): boolean {
  const [one, other] = [first, second.kind === "quantity" ? second.amount : undefined].map((node) =>
    N.toNumber(numberIn(node) ?? N.NAN),
  ) as [number, number];
  const isLabelled = context.isLabelled(first) || context.isLabelled(second);
  const isOblong = Math.max(one, other) > MOST_OBLONG * Math.min(one, other);
  return one >= LARGE_COUNT && other > 0 && !isOblong && !isLabelled && !context.scope.style.released;
}

/** In `12 by 14 feet` both sides are in feet. `12 x 14 ft` may be that, or twelve lengths. */
function sides(isSaid: boolean): Meaning {
  return phrase(Level.product, ["a", "b"], ({ a, b }, context) => {
    const unit = b.kind === "quantity" && b.amount ? soleUnit(b.units) : undefined;
    const factors = unit && samePowers(unit.dimension, [["Length", 1]]) ? numbersMultiplied(a) : undefined;
    if (!unit || !factors) return everydayProduct(context, a, b);
    const isRectangle = !isSaid && factors.length === 1 && areAlike(context, a, b);
    if (
      context.choose("sides", a, isSaid || factors.length > 1 || isRectangle ? SIDES : SIDES.toReversed()).sharesUnit
    ) {
      const lengths: Node[] = factors.map((factor) => quantityNode(factor, single(unit), factor));
      const gap = { start: a.end, end: b.start };
      if (isRectangle)
        context.guess(message("every-side-guess", { unit: unit.namePlural }), message("sides-as-count"), gap, " * ");
      else if (!isSaid) context.note("info", message("every-side-in", { unit: unit.namePlural }));
      return [...lengths, b].reduce((product, side) => chain(product, "*", side));
    }
    const spelling = factors.map((factor) => `${context.textOf(factor)} ${unit.symbol}`).join(" x ");
    const other = message(factors.length > 1 ? "sides-as-volume" : "sides-as-area");
    context.guess(message("last-side-in", { unit: unit.namePlural }), other, a, spelling);
    return chain(a, "*", b);
  });
}

const sumOfRun = phrase(Level.sum, ["a", "b"], (ends, context, at) => {
  if (![ends.a, ends.b].every((end) => N.isInteger(numberIn(end) ?? N.NAN)))
    refuse("runtime", message("run-needs-whole-ends"), at);
  return context.expand("(a + b) * (abs(b - a) + 1) / 2", ends, at);
});

export const ARITHMETIC: Meanings = {
  sum: phrase(Level.sum, ["a", "b"], ({ a, b }, context) => everydaySum(context, a, "+", b)),
  difference: phrase(Level.sum, ["a", "b"], ({ a, b }, context) => everydaySum(context, a, "-", b)),
  product: phrase(Level.product, ["a", "b"], ({ a, b }, context) => everydayProduct(context, a, b)),
  quotient: joinedBy(Level.product, "/"),
  per,
  percentOf: joinedBy(Level.per, "*"),
  partOf,
  sides: sides(true),
  sidesOrCount: sides(false),
  remainder: phrase(Level.product, ["a", "b"], ({ a, b }, context, at) => context.call("mod", [a, b], at)),
  distance: formula(Level.shift, "abs(a - b)"),
  sumOfRun: noted("counted-in-ones", sumOfRun),
  sumOfList: formula(Level.sum, "sum(a)"),

  both: joinedBy(Level.and, "&&"),
  either: joinedBy(Level.or, "||"),
  not: formula(Level.not, "!a"),
  equal: joinedBy(Level.comparison, "=="),
  greater: joinedBy(Level.comparison, ">"),
  less: joinedBy(Level.comparison, "<"),

  negative: phrase(Level.sign, ["a"], ({ a }, _, at) => negated(a, at)),
  double: formula(Level.product, "2 * a"),
  triple: formula(Level.product, "3 * a"),
  half: formula(Level.product, "a / 2"),
  third: formula(Level.product, "a / 3"),
  reciprocal: formula(Level.sign, "1 / a"),
  absolute: formula(Level.sign, "abs(a)"),
  square: formula(Level.sign, "a^2"),
  cube: formula(Level.sign, "a^3"),
  power: formula(Level.sign, "a^b"),
  negativePower: formula(Level.sign, "a^(-b)"),
  root: formula(Level.sign, "a^(1 / n)"),
  namedRoot: meaning({
    level: Level.sign,
    takes: { a: "node", n: "number" },
    gives: "node",
    build: ({ a, n }, context, at) => context.expand("a^(1 / n)", { a, n: numberNode(n, at) }, at),
  }),
  squareRoot: formula(Level.sign, "sqrt(a)"),
  cubeRoot: formula(Level.sign, "cbrt(a)"),
  factorial: formula(Level.sign, "a!"),
  naturalLogarithm: formula(Level.sign, "ln(a)"),
  commonLogarithm: formula(Level.sign, "log10(a)"),
  logarithm: formula(Level.sign, "log(a, b)"),
};
