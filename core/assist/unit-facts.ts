// What `info`, `list` and the reference pages say of a built-in unit.

import { type Message, message } from "../errors.js";
import { type Quantity, quantity } from "../model/value.js";
import * as N from "../numbers/index.js";
import { once } from "../once.js";
import { type Look, showQuantity } from "../present/quantity.js";
import { textOfSpans } from "../present/spans.js";
import { dimensionOf, multiplyUnits, NO_UNITS, rescale, sameUnits, single } from "../units/algebra.js";
import { catalogued } from "../units/build.js";
import { isBaseDimension, termsOf } from "../units/dimensions.js";
import { multiplyPowers, type Powers } from "../units/powers.js";
import { splitPrefix } from "../units/prefixes.js";
import { type Entry, entries } from "../units/spellings.js";
import type { Unit, UnitProduct } from "../units/unit.js";

const DIGITS = 12;

/** Each is the row that is defined as its dimension. The gram is a thousandth of the one for mass. */
const baseUnits = once(() => {
  const rows = [...entries().values()].filter(({ row }) => isBaseDimension(row[2])).reverse();
  return new Map([...rows.map(({ id, row }) => [row[2], id] as const), ["Mass", "kilogram"]]);
});

/** The base units of a dimension, passing over money and a person's own dimensions, which have none. */
export function inBaseUnits(dimension: Powers): UnitProduct {
  return dimension.flatMap(([name, power]) => {
    const id = baseUnits().get(name);
    return id ? [{ unit: catalogued(id), power }] : [];
  });
}

/** The row of a unit, or of the unit that it is a prefixed form of. */
export function entryOf({ id }: Unit): Entry | undefined {
  const stem = entries().has(id)
    ? id
    : splitPrefix(id).find(({ form, rest }) => form === "long" && entries().has(rest))?.rest;
  return entries().get(stem ?? "");
}

export const prefixesOf = ({ details: { prefixes } }: Entry): Message | undefined =>
  prefixes && message("info-prefixes", { prefixes });

function definingUnits(unit: Unit, entry: Entry): UnitProduct {
  if (entry.id !== unit.id) return single(catalogued(entry.id));
  let units = NO_UNITS;
  for (const [term, power] of termsOf(entry.row[2])) {
    if (isBaseDimension(term)) units = multiplyUnits(units, inBaseUnits([[term, 1]]), power);
    else if (/^[A-Za-z]/.test(term)) units = multiplyUnits(units, single(catalogued(term)), power);
  }
  return units;
}

/** How large a unit is: first in the units that define it, then in base units. Nothing for a base unit. */
export function sizeLine(unit: Unit, look: Look): Message | string | undefined {
  const show = (value: Quantity): [sign: string, text: string] => {
    const { spans, rounded } = showQuantity(value, { ...look, notation: "auto", digits: DIGITS });
    return [rounded ? "≈" : "=", textOfSpans(spans)];
  };
  const own = single(unit);
  const base = inBaseUnits(unit.dimension);
  if (unit.offset) {
    const inKelvin = (amount: N.Num): string => show(quantity(N.mul(amount, unit.factor), base)).join(" ");
    const [, zero] = show(quantity(N.ZERO, own));
    return message("info-scale", { zero, zeroSize: inKelvin(unit.offset), degreeSize: inKelvin(N.ONE) });
  }
  const entry = entryOf(unit);
  const ways = [entry ? definingUnits(unit, entry) : own];
  if (unit.currencies.length === 0 && base.length > 0 && !sameUnits(base, ways[0] ?? [])) ways.push(base);
  const sizes = ways
    .filter((units) => !sameUnits(units, own) && multiplyPowers(dimensionOf(units), unit.dimension, -1).length === 0)
    .map((units) =>
      show(
        quantity(
          rescale(N.ONE, own, units, () => N.ONE),
          units,
        ),
      ).join(" "),
    );
  return sizes.length > 0 ? [show(quantity(N.ONE, own))[1], ...sizes].join(" ") : undefined;
}
