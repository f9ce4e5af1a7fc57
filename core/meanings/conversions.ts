// Other units, and other ways to show a value.

import { type Message, message, type Position, refuse } from "../errors.js";
import type { Code } from "../languages/pack.js";
import { Level, literal, type Node, negation, quantityNode } from "../model/tree.js";
import { string } from "../model/value.js";
import { SCALE_WORDS } from "../numbers/scales.js";
import { writtenUnits } from "../types/written-units.js";
import type { PhraseContext } from "./context.js";
import { convertTo, unitOf } from "./convert.js";
import { formula, type Meaning, type Meanings, meaning, phrase, ranked } from "./meaning.js";
import { overWorkingTime } from "./pay.js";

/** Where the operands of a call go in its wording. */
const OPERANDS = { a: "{0}", n: "{1}" };

function callShown(context: PhraseContext, name: string, operands: Node[], at: Position, wording: Message): Node {
  return context.call(name, operands, at, { pattern: context.worded(wording), level: Level.conversion });
}

/** A library function that changes how a value is shown. The reading words it as `code` says. */
function shown<const Name extends string>(name: string, code: Code, holes: readonly Name[]): Meaning {
  return phrase(Level.conversion, holes, (nodes, context, at) => {
    const operands = holes.map((hole) => nodes[hole]);
    return callShown(context, name, operands, at, message(code, OPERANDS));
  });
}

export function ratePer(context: PhraseContext, rate: Node, period: Node, at: Position): Node {
  const operands = [overWorkingTime(context, rate, writtenUnits(period), at), period];
  return callShown(context, "rate_per", operands, at, message("shown-per", { a: OPERANDS.a, n: OPERANDS.n }));
}

const inScale = meaning({
  level: Level.conversion,
  takes: { a: "node", scale: "number" },
  gives: "node",
  build({ a, scale }, context, at, placeOf) {
    const typed = context.textOf(placeOf("scale")).toLowerCase();
    const word = SCALE_WORDS.get(typed) === scale ? typed : [...SCALE_WORDS].find(([, value]) => value === scale)?.[0];
    const wording = message("shown-in-scale", { a: OPERANDS.a, scale: typed });
    return word ? callShown(context, "in_scale", [a, literal(string(word), at)], at, wording) : undefined;
  },
});

export const CONVERSIONS: Meanings = {
  conversion: ranked(
    "last",
    phrase(Level.conversion, ["a", "b"], ({ a, b }, context, _, placeOf) => {
      const joiner = context.textOf({ start: placeOf("a").end, end: placeOf("b").start }).trim();
      if (b.kind === "quantity" && b.amount && !context.strict && context.lookUp("conversion", joiner))
        refuse("syntax", message("target-is-amount"), b);
      return convertTo(context, a, b);
    }),
  ),
  conversionWithAmountLast: phrase(Level.conversion, ["from", "a", "b"], ({ from, a, b }, context) =>
    from.kind === "quantity" ? convertTo(context, quantityNode(a, from.units, from), b) : undefined,
  ),
  // These are mismatches, so that the other meanings of the units are tried.
  amountIsMissing: phrase(Level.conversion, ["b"], (_, _context, at) =>
    refuse("type", message("amount-is-missing"), at),
  ),
  amountMustComeFirst: phrase(Level.conversion, [], (_, _context, at) =>
    refuse("type", message("amount-must-come-first"), at),
  ),
  /** `10 degrees below zero celsius` */
  belowZero: meaning({
    level: Level.sign,
    takes: { a: "node", units: "node" },
    gives: "node",
    build({ a, units }, _, at) {
      const amount = a.kind === "quantity" ? a.amount : a;
      if (!amount || units.kind !== "quantity" || !unitOf(units)?.offset) return undefined;
      return { ...quantityNode(negation(amount, at), units.units, at), ...at };
    },
  }),
  unconverted: phrase(Level.conversion, ["a"], ({ a }) => a),

  toPlaces: shown("to_places", "shown-to-places", ["a", "n"]),
  toDigits: shown("to_digits", "shown-to-digits", ["a", "n"]),
  asFraction: shown("as_fraction", "shown-as-fraction", ["a"]),
  simplified: formula(Level.conversion, "as_fraction(a)"),
  asMixedNumber: shown("as_mixed_number", "shown-as-mixed-number", ["a"]),
  asScientific: shown("as_scientific", "shown-as-scientific", ["a"]),
  asEngineering: shown("as_engineering", "shown-as-engineering", ["a"]),
  asCompact: shown("as_compact", "shown-as-compact", ["a"]),
  asDecimal: shown("as_plain", "shown-as-decimal", ["a"]),
  asRoman: formula(Level.conversion, "a -> roman"),
  asPercentage: formula(Level.conversion, "a -> %"),
  inScale,
  characterCode: phrase(Level.conversion, ["a"], ({ a }, context, at) =>
    context.call(context.typeOf(a)?.kind === "dimension" ? "chr" : "ord", [a], at),
  ),
  /** `units` is a sum of units in the typed language. */
  inMixedUnits: meaning({
    level: Level.conversion,
    takes: { a: "node", units: "text" },
    gives: "node",
    build: ({ a, units }, context, at) => convertTo(context, a, context.expand(units, {}, at)),
  }),
  ratePer: phrase(Level.conversion, ["a", "b"], ({ a, b }, context, at) => ratePer(context, a, b, at)),
  /** `period` is the catalogue's name of a unit. */
  ratePerPeriod: meaning({
    level: Level.conversion,
    takes: { a: "node", period: "text" },
    gives: "node",
    build: ({ a, period }, context, at) => ratePer(context, a, context.expand(period, {}, at), at),
  }),
};
