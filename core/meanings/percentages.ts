import { type Message, message } from "../errors.js";
import type { Code } from "../languages/pack.js";
import { Level, type Node, numberIn, numberNode, quantityNode } from "../model/tree.js";
import { PART_WORDS } from "../numbers/scales.js";
import { formula, type Meaning, type Meanings, meaning, noted, phrase } from "./meaning.js";
import { percentUnits } from "./percent.js";

type Respelling = (share: string, amount: string) => Message | string;

const added: Respelling = (share, amount) => `${amount} + ${share}`;

/** Where people ask for either of two amounts, the note gives the other. */
function either(source: string, taken: Code, other: Code, respell: Respelling): Meaning {
  return phrase(Level.sum, ["p", "a"], (holes, context, at) => {
    context.guess(message(taken), message(other), at, respell(context.textOf(holes.p), context.textOf(holes.a)));
    return context.expand(source, holes, at);
  });
}

/** `half` or `1/3`, which are taken off as a share. */
function isFraction(node: Node): boolean {
  if (node.kind === "name") return PART_WORDS.has(node.bindings[0]?.name ?? "");
  return (
    node.kind === "chain" &&
    !!numberIn(node.first) &&
    node.links.every(({ operator, operand }) => operator === "/" && numberIn(operand))
  );
}

export const PERCENTAGES: Meanings = {
  percentage: phrase(Level.juxtaposition, ["a"], ({ a }, _, at) => quantityNode(a, percentUnits(), at)),
  wholeOfPart: formula(Level.question, "a / p"),
  whatWasCut: formula(Level.question, "a / (1 - p)"),
  whatWasRaised: formula(Level.question, "a / (1 + p)"),
  whatPercentOf: formula(Level.question, "a / b -> %"),
  whatPercentMore: formula(Level.question, "(b - a) / a -> %"),
  whatPercentLess: formula(Level.question, "(a - b) / a -> %"),
  asPercentOf: formula(Level.conversion, "a / b -> %"),
  asPercentOn: formula(Level.conversion, "(b - a) / a -> %"),
  asPercentOff: formula(Level.conversion, "(a - b) / a -> %"),
  percentChange: phrase(Level.conversion, ["a", "b"], (holes, context, at) =>
    // "5 km to miles as %" is no change.
    holes.b.kind === "quantity" && !holes.b.amount ? undefined : context.expand("(b - a) / abs(a) -> %", holes, at),
  ),
  percentDrop: formula(Level.question, "(a - b) / abs(a) -> %"),
  percentDifference: noted("difference-against-mean", formula(Level.question, "abs(a - b) / ((a + b) / 2) -> %")),

  share: formula(Level.sum, "p * a"),
  cut: formula(Level.sum, "a * (1 - p)"),
  raised: formula(Level.sum, "a * (1 + p)"),
  /** `10% on 50` adds, but `2% salt on 12 kg` is the salt. */
  onTop: phrase(Level.sum, ["p", "a"], (holes, context, at) =>
    context.expand(
      (context.isLabelled(holes.p) || context.mentions("charge")) && !context.scope.style.released
        ? "p * a"
        : "a * (1 + p)",
      holes,
      at,
    ),
  ),
  /** `$900 less a third` */
  lessOnePart: meaning({
    level: Level.sum,
    takes: { a: "node", part: "number" },
    gives: "node",
    build: ({ a, part }, context, at) => context.expand("a * (1 - 1 / n)", { a, n: numberNode(part, at) }, at),
  }),
  beforeCut: formula(Level.sum, "a / (1 - p)"),
  beforeRaise: noted("amount-before-percentage", formula(Level.sum, "a / (1 + p)")),
  chargeAlone: either("p * a", "charge-alone", "total-with-charge", added),
  beforeIncludedCharge: either("a / (1 + p)", "amount-before-charge", "adding-the-charge", added),
  afterDiscount: either("a * (1 - p)", "price-after-discount", "discount-alone", (share, amount) =>
    message("spell-share-of", { share, amount }),
  ),
  raisedOrCut: either("a * (1 + p)", "added-the-tax", "tax-taken-off", (share, amount) => `${amount} - ${share}`),
  takenOff: phrase(Level.sum, ["a", "b"], (holes, context, at) =>
    context.expand(isFraction(holes.b) ? "a * (1 - b)" : "a - b", holes, at),
  ),
};
