import { message, refuse } from "../errors.js";
import { Level } from "../model/tree.js";
import { convertTo } from "./convert.js";
import { formula, type Meaning, type Meanings, meaning, phrase } from "./meaning.js";

/** A step with no unit is in that of the amount: `268 lb to the nearest 5`. */
function toStep(name: string): Meaning {
  return phrase(Level.conversion, ["a", "b"], (holes, context, at) => {
    const type = holes.b.kind === "literal" ? context.typeOf(holes.a) : undefined;
    const hasUnit = type?.kind === "dimension" && type.powers.some(([base]) => base !== "Money");
    return context.expand(`${name}(a, ${hasUnit ? "b * unit_of(a)" : "b"})`, holes, at);
  });
}

export const ROUNDING: Meanings = {
  rounded: formula(Level.conversion, "round(a)"),
  roundedUp: formula(Level.conversion, "ceil(a)"),
  roundedDown: formula(Level.conversion, "floor(a)"),
  roundedToStep: toStep("round_to"),
  roundedUpToStep: toStep("ceil_to"),
  roundedDownToStep: toStep("floor_to"),
  roundedUpToPlaces: formula(Level.conversion, "to_places(ceil(a * 10^n) / 10^n, n)"),
  roundedDownToPlaces: formula(Level.conversion, "to_places(floor(a * 10^n) / 10^n, n)"),
  /** `step` is a numeral. */
  roundedToPlaceValue: meaning({
    level: Level.conversion,
    takes: { a: "node", step: "text" },
    gives: "node",
    build: ({ a, step }, context, at) => context.expand(`round(a / ${step}) * ${step}`, { a }, at),
  }),
  inWholeUnits: phrase(Level.conversion, ["a", "b"], ({ a, b }, context, at) =>
    context.call("round", [convertTo(context, a, b)], at),
  ),
  // As a mismatch, so that no shorter row rounds to a whole number instead.
  noDirectedDigits: phrase(Level.conversion, ["a", "n"], (_, _context, at) =>
    refuse("type", message("no-directed-digits"), at),
  ),
};
