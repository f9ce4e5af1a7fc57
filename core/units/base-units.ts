import { unitById } from "./lookup.js";
import type { Powers } from "./powers.js";
import type { UnitProduct } from "./unit.js";

const BASE_UNITS = new Map(
  Object.entries({
    Length: "meter",
    Time: "second",
    Mass: "kilogram",
    Current: "ampere",
    Temperature: "kelvin",
    AmountOfSubstance: "mole",
    LuminousIntensity: "candela",
    DigitalInformation: "bit",
  }),
);

/** Undefined for a dimension that has no one base unit, such as money. */
export function baseUnitsOf(powers: Powers): UnitProduct | undefined {
  const units = powers.map(([name, power]) => ({ unit: unitById(BASE_UNITS.get(name) ?? ""), power }));
  return units.every((factor): factor is UnitProduct[number] => !!factor.unit) ? units : undefined;
}
