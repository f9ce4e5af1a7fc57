import type { UnitSummary } from "../model/contract.js";
import { dimension } from "../model/type.js";
import { once } from "../once.js";
import { typeText } from "../types/describe.js";
import { catalogued } from "../units/build.js";
import { type ListedUnit, listUnits as unprefixedUnits } from "../units/lookup.js";
import { type Powers, samePowers } from "../units/powers.js";
import { commonPrefixes, entries } from "../units/spellings.js";
import type { Unit } from "../units/unit.js";

/** The units that people ask for most, in the order in which to offer them. */
const COMMON = `
  meter kilometer mile foot inch centimeter millimeter yard kilogram gram pound ounce stone tonne milligram
  hour minute second day week month year millisecond liter milliliter US_cup US_gallon US_fluid_ounce US_tablespoon
  US_teaspoon US_pint US_quart degree_Celsius degree_Fahrenheit kelvin sqm sqft acre hectare sqkm sqmi
  USD EUR GBP JPY CAD AUD CHF CNY INR MXN BRL BTC kph mph knot percent degree radian
  gigabyte megabyte kilobyte terabyte byte bit gibibyte mebibyte megabit_per_second
  joule kilojoule kilocalorie kilowatt_hour calorie watt kilowatt mechanical_horsepower bar psi pascal kilopascal
  atmosphere newton pound_force hertz kilohertz megahertz gigahertz rpm volt ampere ohm`;

const ranks = once(
  () =>
    new Map(
      COMMON.trim()
        .split(/\s+/)
        .map((id, rank) => [id, rank]),
    ),
);

/** Lower is commoner; all but the common units share the last rank. */
const rankOf = (unit: Unit): number => ranks().get(unit.id) ?? ranks().size;
export const isCommonUnit = (unit: Unit): boolean => ranks().has(unit.id);

export const dimensionText = (unit: Unit): string => typeText(dimension(unit.dimension));

/** Every unit, each followed by its forms with a prefix that are in daily use. */
export const knownUnits = once((): ListedUnit[] =>
  unprefixedUnits().flatMap((listed) => {
    const entry = entries().get(listed.unit.id);
    const prefixed = (entry ? commonPrefixes(entry) : []).map(({ long }): ListedUnit => {
      const unit = catalogued(long + listed.unit.id);
      const names = [unit.name, unit.namePlural];
      const british = names.map((name) => name.replace(/(met|lit)er/, "$1re"));
      const spellings = [...new Set([unit.symbol, ...names, ...british])];
      return { unit, spellings, prefixes: false, topic: listed.topic };
    });
    return [listed, ...prefixed];
  }),
);

/** Those of a dimension, the common ones first. */
export const unitsOf = (powers: Powers): ListedUnit[] =>
  byRank(knownUnits().filter(({ unit }) => samePowers(unit.dimension, powers)));

export const byRank = (units: readonly ListedUnit[]): ListedUnit[] =>
  [...units].sort((one, other) => rankOf(one.unit) - rankOf(other.unit));

export const symbolsOf = (units: readonly ListedUnit[]): string[] => units.map(({ unit }) => unit.symbol);

/** A currency's own name is its code, so its description stands in. */
export const fullName = ({ unit, description }: ListedUnit): string =>
  unit.name === unit.currencies[0]?.[0] && description ? description : unit.name;

/** Every built-in unit and currency by topic, with the prefixed forms that are in daily use. */
export function listUnits(): UnitSummary[] {
  return knownUnits().map((listed) => ({
    topic: listed.topic,
    name: fullName(listed),
    symbol: listed.unit.symbol,
    dimension: dimensionText(listed.unit),
  }));
}
