// Numbers as they are said, questions with a gap in them, and margins.

import { ask, message, refuse } from "../errors.js";
import { chain, Level, type Node, numberIn, numberNode, quantityNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { isDigits } from "../numbers/numeral.js";
import { single } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import type { Unit } from "../units/unit.js";
import { convertTo } from "./convert.js";
import { formula, type Meaning, type Meanings, meaning, noted, phrase } from "./meaning.js";

/** A change that may be wanted as a percentage or as an amount. */
function change(source: string, isDrop: boolean): Meaning {
  return phrase(Level.question, ["a", "b"], (holes, context, at) => {
    if (holes.b.kind === "quantity" && !holes.b.amount) return undefined;
    const [from, to] = (isDrop ? [holes.b, holes.a] : [holes.a, holes.b]).map((end) => `(${context.textOf(end)})`);
    const spelling = message("spell-difference", { from: from ?? "", to: to ?? "" });
    context.guess(message("change-as-percentage"), message("change-as-amount"), at, spelling);
    return context.expand(source, holes, at);
  });
}

const isWholePrice = (share: Node): boolean =>
  share.kind === "quantity" && N.toNumber(numberIn(share.amount) ?? N.ZERO) >= 100;

export const WORDINGS: Meanings = {
  pointInWords: meaning({
    takes: { a: "node?", b: "item" },
    gives: "node",
    build: ({ a, b }, _, at) =>
      isDigits(b.text) ? numberNode(N.add(numberIn(a) ?? N.ZERO, N.parse(`0.${b.text}`)), at) : undefined,
  }),
  wholeScale: meaning({
    takes: { n: "number?", scale: "number" },
    gives: "number",
    build: ({ n = 1, scale }) => n * scale,
  }),
  stepToSmallerScale: meaning({
    takes: { scale: "number", n: "number" },
    gives: "scaleStep",
    build: ({ scale, n }) => ({ scale, rest: N.of(n), descends: true }),
  }),
  lastStepInFigures: meaning({
    takes: { scale: "number", a: "node" },
    gives: "scaleStep",
    build({ scale, a }) {
      const rest = numberIn(a);
      return rest && N.toNumber(rest) < scale ? { scale, rest, descends: false } : undefined;
    },
  }),
  /** `million and a half` */
  scaleAndPart: meaning({
    takes: { scale: "number", part: "number" },
    gives: "scaleStep",
    build: ({ scale, part }) => ({ scale, rest: N.div(N.of(scale), N.of(part)), descends: false }),
  }),
  withCents: phrase(Level.atom, ["a", "b"], ({ a, b }, _, at) => {
    const [whole, cents] = [numberIn(a), numberIn(b)];
    return whole && cents && numberNode(N.add(whole, N.div(cents, N.of(100))), at);
  }),
  /** `21st`, but `11st` is a weight. */
  endsInFirst: phrase(Level.atom, ["a"], ({ a }) => {
    const lastTwo = N.toNumber(numberIn(a) ?? N.ZERO) % 100;
    return lastTwo % 10 === 1 && lastTwo !== 11 ? a : undefined;
  }),
  /** An `8-hour day` is eight hours. `unit` is the catalogue's name. */
  lengthOfPeriod: meaning({
    takes: { a: "node", unit: "text" },
    gives: "node",
    build: ({ a, unit }, _, at) => quantityNode(a, single(unitById(unit) as Unit), at),
  }),
  described: phrase(Level.sign, ["a"], ({ a }) => a),
  andAHalf: phrase(Level.atom, ["a"], ({ a }, _, at) => chain(a, "+", numberNode(N.fraction(1n, 2n), at))),

  unitToUnit: phrase(Level.atom, ["from", "to"], ({ from, to }, context) => convertTo(context, from, to)),
  /** Words after a conversion that only say that it is one. */
  converted: phrase(Level.question, ["a"], ({ a }) =>
    a.kind === "chain" && a.level === Level.conversion ? a : undefined,
  ),
  asked: phrase(Level.question, ["a"], ({ a }) => a),
  namedPower: meaning({
    level: Level.sign,
    takes: { a: "node", n: "number" },
    gives: "node",
    build: ({ a, n }, context, at) => context.expand("a^n", { a, n: numberNode(n, at) }, at),
  }),
  sumOfFirst: noted("counted-in-ones", formula(Level.sum, "n * (n + 1) / 2")),

  missingTerm: formula(Level.question, "a - b"),
  missingMinuend: formula(Level.question, "a + b"),
  missingFactor: formula(Level.question, "a / b"),
  missingDividend: formula(Level.question, "a * b"),
  fractionOf: formula(Level.question, "as_fraction(a / b)"),
  changeAsPercentage: change("(b - a) / abs(a) -> %", false),
  dropAsPercentage: change("(a - b) / abs(a) -> %", true),

  priceForMargin: phrase(Level.sum, ["c", "m"], (holes, context, at) =>
    isWholePrice(holes.m)
      ? refuse("runtime", message("margin-too-large"), holes.m)
      : context.expand("c / (1 - m)", holes, at),
  ),
  marginOnAmount: phrase(Level.sum, ["a", "m"], ({ a, m }, context, at) => {
    const [amount, share] = [context.textOf(a), context.textOf(m)];
    const options = [
      {
        label: message("price-from-cost"),
        input: context.respelt(at, message("spell-with-margin", { amount, share })),
      },
      { label: message("margin-in-price"), input: context.respelt(at, message("spell-share-of", { amount, share })) },
    ];
    return ask(message("which-margin", { amount }), options, at);
  }),
  margin: formula(Level.question, "(p - c) / p -> %"),
  markup: formula(Level.question, "(p - c) / c -> %"),
  markupOfMargin: formula(Level.conversion, "m / (1 - m) -> %"),
  marginOfMarkup: formula(Level.conversion, "m / (1 + m) -> %"),
};
