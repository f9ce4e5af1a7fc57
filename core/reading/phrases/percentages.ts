import { Level, type Node, numberIn } from "../../model/tree.js";
import { PART_WORDS } from "../../numbers/scales.js";
import { isOwnName } from "../names.js";
import type { Meaning, Phrase } from "../phrase.js";
import type { Reader } from "../reader.js";
import { meaning } from "./meaning.js";

const PERCENT = "%|percent|percentage|pct";
const CHARGES = "tip|tax|vat|gst|gratuity|commission|fee|surcharge|interest|markup";
const CUTS = "off|discount|reduction";

/** Where people ask for either the part or the whole, the note gives the other. */
function either(
  template: string,
  taken: string,
  other: string,
  respell: (share: string, amount: string) => string,
): Meaning {
  return (hole, reader, at) => {
    reader.guess(`This is ${taken}.`, other, at, respell(reader.textOf(hole("p")), reader.textOf(hole("a"))));
    return meaning(template, ["p", "a"])(hole, reader, at);
  };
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

const TERM = /\b(for|over|after|in) \S+ (day|week|month|year|yr)s?\b/;

/** `interest on $1000 at 5% for 10 years` is no single charge; the phrases of money read it. */
function isSingleCharge(reader: Reader): boolean {
  const words = reader.items.map(({ lower }) => lower).join(" ");
  return !isOwnName(reader) && !(words.includes("interest") && TERM.test(words));
}

const question = (says: string | string[], means: string): Phrase => ({ says, level: Level.question, means });

export const PERCENTAGES: readonly Phrase[] = [
  question([`{a} is {p:percent} of what number?`, `{p:percent} of what number? is|equals|==|makes {a}`], "a / p"),
  question(
    [`{a} is {p:percent} ${CUTS}|less|lower of|than? what`, `{p:percent} ${CUTS} of? what is {a}`],
    "a / (1 - p)",
  ),
  question([`{a} is {p:percent} on|more|higher|above than? what`, "{p:percent} on what is {a}"], "a / (1 + p)"),
  question(
    [
      `{a} is what ${PERCENT} of {b}`,
      `{a} out of {b} is what ${PERCENT}`,
      `what ${PERCENT} of {b} is {a}`,
      `what ${PERCENT} is {a} out? of {b}`,
      `${PERCENT} of {a} out of {b}`,
    ],
    "a / b -> %",
  ),
  question([`{b} is what ${PERCENT} more|higher|greater|bigger|on|above than? {a}`], "(b - a) / a -> %"),
  question([`{b} is what ${PERCENT} less|lower|smaller|off|below of|than? {a}`], "(a - b) / a -> %"),
  { says: `{a} as|in a? ${PERCENT} of {b}`, level: Level.conversion, means: "a / b -> %" },
  { says: `{b} as a? ${PERCENT} on {a}`, level: Level.conversion, means: "(b - a) / a -> %" },
  { says: `{b} as a? ${PERCENT} off {a}`, level: Level.conversion, means: "(a - b) / a -> %" },
  {
    says: [
      `${PERCENT} change|increase|growth|rise|gain from|between|of? {a} to|and {b}`,
      `what ${PERCENT} change|increase|growth is from? {a} to {b}`,
      `change|increase|growth from {a} to {b} in|as a? ${PERCENT}`,
      `from {a} to {b} in|as|is a|what? ${PERCENT} change|increase?`,
      `{a} to {b} in|as|is a|what? ${PERCENT} change|increase?`,
      `{a} to {b} ${PERCENT} change|increase`,
    ],
    level: Level.conversion,
    means: (hole, reader, at) => {
      // "5 km to miles as %" is no change.
      const to = hole("b");
      return to.kind === "quantity" && !to.amount
        ? undefined
        : meaning("(b - a) / abs(a) -> %", ["a", "b"])(hole, reader, at);
    },
  },
  question(
    `${PERCENT} decrease|drop|reduction|loss|discount|off from|between|of? {a} to|and {b}`,
    "(a - b) / abs(a) -> %",
  ),
  {
    ...question(`${PERCENT} difference|diff between|of|from? {a} and|to {b}`, "abs(a - b) / ((a + b) / 2) -> %"),
    note: "The difference is measured against the mean of the two; for a change, type “% change from A to B”.",
  },

  {
    says: [
      `{p:percent} ${CHARGES} on|for|of {a}`,
      `${CHARGES} of? {p:percent} on|for {a}`,
      `${CHARGES} on|for {a} at|@|of {p:percent}`,
    ],
    level: Level.sum,
    when: isSingleCharge,
    means: either("p * a", "the charge alone", "the total", (share, amount) => `${amount} + ${share}`),
  },
  {
    says: `{a} including|incl|inc a? {p:percent} ${CHARGES}`,
    level: Level.sum,
    means: either(
      "a / (1 + p)",
      "the amount before that was added",
      "adding it",
      (share, amount) => `${amount} + ${share}`,
    ),
  },
  { says: "{p:percent} down|deposit payment? on|for|of {a}", level: Level.sum, means: "p * a" },
  {
    says: ["{p:percent} discount on|for|of|from|off {a}"],
    level: Level.sum,
    means: either(
      "a * (1 - p)",
      "the price after the discount",
      "the discount alone",
      (share, amount) => `${share} of ${amount}`,
    ),
  },
  {
    says: ["{p:percent} off of? {a}", "{p:percent} decrease|reduction on|of|from {a}"],
    level: Level.sum,
    means: "a * (1 - p)",
  },
  {
    says: ["{p:percent} on top? of? {a}", "{p:percent} increase|raise on|of|from|to {a}"],
    level: Level.sum,
    means: "a * (1 + p)",
  },
  // "$80 - 20% off" says it twice.
  {
    says: `{p:percent} ${CUTS}`,
    level: Level.sign,
    when: (reader) => reader.word(-3) === "-" && (!reader.peek(1) || reader.atOperator(1)),
    means: (hole) => hole("p"),
  },
  {
    says: "{b} off of? {a}",
    level: Level.sum,
    means: (hole, reader, at) => meaning(isFraction(hole("b")) ? "a * (1 - b)" : "a - b", ["a", "b"])(hole, reader, at),
  },
  {
    says: [`{a} with|at|after|minus|less|,|and then? a? {p:percent} ${CUTS}`, "{a} down {p:percent}"],
    level: Level.sum,
    means: "a * (1 - p)",
  },
  {
    says: [`{a} after|with|plus a? {p:percent} increase|raise|markup|${CHARGES}`, "{a} up {p:percent}"],
    level: Level.sum,
    when: isSingleCharge,
    means: (hole, reader, at) => {
      const label = reader.peek(-1);
      // "After tax" takes the tax from pay, but adds it to a price.
      if (label?.lower === "tax" && /\bafter\b/i.test(reader.textOf(at))) {
        reader.guess(
          "Added the tax.",
          "tax taken off",
          at,
          `${reader.textOf(hole("a"))} - ${reader.textOf(hole("p"))}`,
        );
      }
      return meaning("a * (1 + p)", ["a", "p"])(hole, reader, at);
    },
  },
  { says: `{a} before a? {p:percent} ${CUTS}`, level: Level.sum, means: "a / (1 - p)" },
  {
    says: [
      `{a} before|without|excluding|ex|excl a? {p:percent} increase|raise|${CHARGES}`,
      `remove {p:percent} ${CHARGES} from {a}`,
    ],
    level: Level.sum,
    means: "a / (1 + p)",
    note: "This is the amount to which that percentage was added.",
  },
];
