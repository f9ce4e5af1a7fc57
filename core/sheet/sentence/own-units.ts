// Money and measures in the units that the reader thinks in.

import { inUsualUnits } from "../../assist/conversions.js";
import type { Quantity } from "../../model/value.js";
import type { World } from "../../program/evaluation-context.js";
import { convert } from "../../runtime/quantities.js";
import { catalogued } from "../../units/build.js";
import { currencyInfo } from "../../units/currencies.js";
import { hasWord } from "../../units/tables.js";
import type { UnitProduct } from "../../units/unit.js";

const CUSTOMARY = "US PR GU VI AS MP LR";

/** The measures that people talk about, by id, under the regions that think in them; "*" is all but `CUSTOMARY`. */
const MEASURES: readonly (readonly [regions: string, units: string])[] = [
  [
    "*",
    "millimeter centimeter meter kilometer gram kilogram tonne milliliter centiliter liter degree_Celsius " +
      "centimeter^2 meter^2 hectare kilometer^2 meter^3 kilometer/hour kilometer_per_hour liter/100km",
  ],
  [
    CUSTOMARY,
    "ounce pound short_ton degree_Fahrenheit inch^2 foot^2 mile^2 foot^3 mile_per_US_gallon US_gallon US_quart " +
      "US_pint US_cup US_fluid_ounce US_tablespoon US_teaspoon tablespoon teaspoon floz",
  ],
  [`${CUSTOMARY} GB`, "inch foot yard mile acre mile/hour mile_per_hour"],
  ["GB IE", "stone imperial_pint mile_per_imperial_gallon"],
  // Nobody thinks in these, but they are what a reader's locale may make of an American's words.
  ["", "imperial_gallon imperial_quart imperial_fluid_ounce metric_cup"],
];

function keyOf(units: UnitProduct): string {
  const factors = units.map(({ unit, power }) => {
    const name = unit.id.startsWith("own:") ? unit.symbol.replaceAll(" ", "") : unit.id;
    return (power < 0 ? "/" : "*") + name + (Math.abs(power) === 1 ? "" : `^${Math.abs(power)}`);
  });
  return factors.join("").replace(/^\*/, "");
}

const regionsOf = ({ units }: Quantity): string | undefined =>
  MEASURES.find(([, ids]) => hasWord(ids, keyOf(units)))?.[0];

function isAtHome(value: Quantity, region: string): boolean {
  const regions = regionsOf(value) ?? "";
  return regions === "*" ? !hasWord(CUSTOMARY, region) : hasWord(regions, region);
}

/** A price, or a price for each of something. */
export function isMoney({ units }: Quantity): boolean {
  const [own, ...others] = units.toSorted((one, other) => other.power - one.power);
  return own?.power === 1 && !!currencyInfo(own.unit.id) && others.every(({ power }) => power < 0);
}

export const isMeasure = (value: Quantity): boolean => regionsOf(value) !== undefined;

export const isCustomary = (value: Quantity): boolean => isMeasure(value) && regionsOf(value) !== "*";

const asDifference = (units: UnitProduct): UnitProduct =>
  units.map(({ unit, power }) => ({ unit: unit.difference ?? unit, power }));

function inHomeCurrency(value: Quantity, world: World): Quantity | undefined {
  const home = catalogued(world.preferences.settings.currency);
  if (value.units.some(({ unit }) => unit === home)) return undefined;
  const units = value.units.map((one) => (one.power === 1 ? { ...one, unit: home } : one));
  return convert(value, units, world);
}

/** Undefined if it is in the reader's units already, or in none that people convert. A change is of temperature. */
export function inOwnUnits(value: Quantity, world: World, isChange = false): Quantity | undefined {
  if (isMoney(value)) return inHomeCurrency(value, world);
  const { region } = world.preferences.look.dialect;
  if (!isMeasure(value) || isAtHome(value, region)) return undefined;
  const own = inUsualUnits(value, world).find(
    (one): one is Quantity => one.kind === "quantity" && isAtHome(one, region),
  );
  if (!own || !isChange || !own.units.some(({ unit }) => unit.difference)) return own;
  return convert({ ...value, units: asDifference(value.units) }, asDifference(own.units), world);
}
