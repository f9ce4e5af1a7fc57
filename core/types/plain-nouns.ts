import { type Message, message } from "../errors.js";
import type { Code } from "../languages/pack.js";
import { hasVariables, type Type } from "../model/type.js";
import { dimensionOf, isAngle, NO_UNITS, soleUnit } from "../units/algebra.js";
import { baseUnitsOf } from "../units/base-units.js";
import { nameOfDimension } from "../units/dimensions.js";
import { type Powers, samePowers } from "../units/powers.js";
import type { UnitProduct } from "../units/unit.js";
import { productText } from "./unit-text.js";

/** The dimensions that people have a word for. */
const DIMENSION_NOUNS: ReadonlyMap<string, Code> = new Map(
  Object.entries<Code>({
    Length: "noun-length",
    Area: "noun-area",
    Volume: "noun-volume",
    Time: "noun-duration",
    Mass: "noun-mass",
    Money: "noun-money",
    Temperature: "noun-temperature",
    Velocity: "noun-speed",
    Acceleration: "noun-acceleration",
    Frequency: "noun-frequency",
    FlowRate: "noun-flow",
    MassDensity: "noun-density",
    Force: "noun-force",
    Energy: "noun-energy",
    Power: "noun-power",
    Pressure: "noun-pressure",
    Current: "noun-current",
    Voltage: "noun-voltage",
    ElectricCharge: "noun-charge",
    ElectricResistance: "noun-resistance",
    Capacitance: "noun-capacitance",
    Inductance: "noun-inductance",
    AmountOfSubstance: "noun-substance",
    Molarity: "noun-concentration",
    DigitalInformation: "noun-data",
    DataRate: "noun-data-rate",
    Pixel: "noun-pixels",
    Person: "noun-people",
  }),
);

/** Undefined unless people have a word for the dimension. */
export function dimensionNoun(powers: Powers): Message | undefined {
  const code = DIMENSION_NOUNS.get(nameOfDimension(powers) ?? "");
  if (code) return message(code);
  const isPrice = powers.every(([name, power]) => (name === "Money" ? power === 1 : power < 0));
  return isPrice && powers.some(([name]) => name === "Money") ? message("noun-price") : undefined;
}

const symbolsOf = (units: UnitProduct): string =>
  productText(units, true, (unit, many) => (many && unit.plural) || unit.symbol);

/** Angles and percentages are plain numbers to the checker, but not to people. */
function numberNoun(units: UnitProduct): Message {
  const unit = soleUnit(units);
  if (unit?.id === "percent") return message("noun-percentage");
  return message(unit && isAngle(unit) ? "noun-angle" : "noun-number");
}

function amountNoun(powers: Powers, written: UnitProduct): Message {
  if (hasVariables(powers)) return message("noun-amount");
  const units = samePowers(dimensionOf(written), powers) ? written : undefined;
  if (powers.length === 0) return numberNoun(units ?? NO_UNITS);
  const noun = dimensionNoun(powers);
  if (noun) return units ? message("noun-with-units", { noun, units: symbolsOf(units) }) : noun;
  const shown = units ?? baseUnitsOf(powers);
  return shown ? message("noun-amount-in", { units: symbolsOf(shown) }) : message("noun-amount-in-other-units");
}

const SIMPLE_NOUNS = {
  boolean: "noun-truth",
  string: "noun-text",
  moment: "noun-moment",
  plot: "noun-plot",
  nothing: "noun-nothing",
  variable: "noun-value",
} as const;

/** A type in everyday words: "a length (km)". `written` is named only if it has the type's dimension. */
export function plainNoun(type: Type, written = NO_UNITS): Message {
  switch (type.kind) {
    case "dimension":
      return amountNoun(type.powers, written);
    case "list":
      return type.item.kind === "variable"
        ? message("noun-list")
        : message("noun-list-of", { item: plainNoun(type.item, written) });
    case "function": {
      const [only, ...others] = type.parameters;
      if (!only || others.length > 0 || only.kind === "variable")
        return message("noun-function", { count: type.parameters.length });
      return message("noun-function-of-one", { taken: plainNoun(only), given: plainNoun(type.result) });
    }
    case "struct":
      return message("noun-struct", { name: type.name });
    default:
      return message(SIMPLE_NOUNS[type.kind]);
  }
}
