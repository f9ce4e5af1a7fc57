import { type Message, message, refuse } from "../errors.js";
import { dimension } from "../model/type.js";
import { boolean, type Context, expect, list, type Quantity, quantity, string, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { unitSymbols } from "../present/units.js";
import { amountIn, compare, isSizeless } from "../runtime/quantities.js";
import { plainNoun } from "../types/plain-nouns.js";
import { dimensionOf, sameUnits } from "../units/algebra.js";
import { samePowers } from "../units/powers.js";
import type { UnitProduct } from "../units/unit.js";
import { itemsOf, plain, quantityOf } from "./arguments.js";
import type { FunctionEntry, Topic } from "./entry.js";

const TESTS: readonly (readonly [name: string, what: string, test: (x: N.Num) => boolean, holdsFor: string])[] = [
  ["is_nan", "NaN, the result of arithmetic that has no answer", N.isNaN, "NaN"],
  ["is_infinite", "infinite", (x) => !N.isFinite(x) && !N.isNaN(x), "-inf"],
  ["is_finite", "neither infinite nor NaN", N.isFinite, "3 m"],
  ["is_zero", "zero", N.isZero, "0 m"],
  ["is_nonzero", "anything but zero", (x) => !N.isZero(x), "3 m"],
];

const ROUNDINGS: readonly (readonly [name: string, how: string, round: (x: N.Num) => N.Num, shows: string])[] = [
  ["round_in", "to the nearest", N.round, "-124 cm"],
  ["floor_in", "down to a", N.floor, "-124 cm"],
  ["ceil_in", "up to a", N.ceil, "-123 cm"],
  ["trunc_in", "towards zero to a", N.trunc, "-123 cm"],
];

/** Whole numbers of each unit from the largest down, and what is left in the smallest. */
function inParts(targets: readonly Value[], value: Quantity, context: Context): Value {
  if (targets.length === 0) refuse("runtime", message("no-units-named"));
  const sizes = targets.map((target) => quantity(N.ONE, unitsOf(target, context), true));
  sizes.sort((a, b) => compare(b, a, context));
  const distinct = sizes.filter((size, index) => index === 0 || compare(size, sizes[index - 1] ?? size, context) !== 0);
  let rest = value;
  return list(
    distinct.map(({ units }, index) => {
      const amount = amountIn(rest, units, context);
      context.budget.spend(4 * N.cost(amount));
      const taken = index === distinct.length - 1 ? amount : N.trunc(amount);
      rest = quantity(N.sub(amount, taken), units, true);
      return quantity(taken, units, true);
    }),
  );
}

function unitsOf(value: Value | undefined, context: Context): Quantity["units"] {
  const known = quantityOf(value, context);
  return isSizeless(known) ? refuse("runtime", message("sizeless-has-no-unit")) : known.units;
}

const MIXED: readonly (readonly [
  name: string,
  type: string,
  units: string,
  what: string,
  example: string,
  shows: string,
])[] = [
  ["DMS", "Angle", "degree, arcminute, arcsecond", "degrees, minutes and seconds", "10.51°", "[10°, 30"],
  ["DM", "Angle", "degree, arcminute", "degrees and decimal minutes", "10.51°", "[10°, 30.6"],
  ["feet_and_inches", "Length", "foot, inch", "feet and inches", "70 inches", "[5 ft, 10 in]"],
  ["pounds_and_ounces", "Mass", "pound, ounce", "pounds and ounces", "40 oz", "[2 lb, 8 oz]"],
];

export const QUANTITIES: Topic = {
  title: "Quantities and units",
  functions: [
    {
      name: "value_of",
      signature: "<D: Dim>(x: D) -> Scalar",
      description: "The number in front of a quantity's unit.",
      example: ["value_of(80 km/h)", "80"],
      run: ([x], context) => plain(quantityOf(x, context).amount),
    },
    {
      name: "unit_of",
      signature: "<D: Dim>(x: D) -> D",
      description: "One of a quantity's unit.",
      example: ["unit_of(80 km/h)", "1 km/h"],
      run: ([x], context) => quantity(N.ONE, unitsOf(x, context), true),
    },
    {
      name: "unit_name",
      signature: "<D: Dim>(x: D) -> String",
      description: "A quantity's unit as text; empty for a plain number.",
      example: ["unit_name(80 km/h)", "km/h"],
      run: ([x], context) =>
        string(unitSymbols(quantityOf(x, context).units, false, { strict: true, region: "US", currency: "USD" })),
    },
    {
      name: "has_unit",
      signature: "<D: Dim>(x: D, like: D) -> Bool",
      description: "Whether a quantity is written in a unit. Zero is in every unit.",
      example: ["has_unit(3 km, m)", "false"],
      run: ([x, like], context) => {
        const { amount, units } = quantityOf(x, context);
        return boolean(N.isZero(amount) || sameUnits(units, quantityOf(like, context).units));
      },
    },
    {
      name: "is_dimensionless",
      signature: "<D: Dim>(x: D) -> Bool",
      description: "Whether a quantity is a plain number, or zero.",
      example: ["is_dimensionless(3 km / 2 m)", "true"],
      run: ([x], context) => {
        const { amount, units } = quantityOf(x, context);
        return boolean(N.isZero(amount) || dimensionOf(units).length === 0);
      },
    },
    {
      name: "quantity_cast",
      signature: "<From: Dim, To: Dim>(x: From, like: To) -> To",
      description: "Gives x the type of another quantity, in generic code. Their dimensions are compared as it runs.",
      example: ["quantity_cast(3 ft, m)", "3 ft"],
      run: ([x, like], context) => {
        const value = quantityOf(x, context);
        if (isSizeless(value)) return value;
        const target = unitsOf(like, context);
        if (samePowers(dimensionOf(value.units), dimensionOf(target))) return value;
        const nounOf = (units: UnitProduct): Message => plainNoun(dimension(dimensionOf(units)), units);
        return refuse("runtime", message("cannot-cast", { from: nounOf(value.units), to: nounOf(target) }));
      },
    },
    ...TESTS.map(
      ([name, what, test, holdsFor]): FunctionEntry => ({
        name,
        signature: "<D: Dim>(x: D) -> Bool",
        description: `Whether a quantity is ${what}.`,
        example: [`${name}(${holdsFor})`, "true"],
        run: ([x]) => boolean(test(expect(x, "quantity").amount)),
      }),
    ),
    ...ROUNDINGS.map(
      ([name, how, round, shows]): FunctionEntry => ({
        name,
        signature: "<D: Dim>(step: D, x: D) -> D",
        description: `Rounds ${how} multiple of a unit or step.`,
        example: [`${name}(cm, -1.236 m)`, shows],
        run: ([step, x], context) => {
          const { amount: size, units } = quantityOf(step, context);
          if (N.isZero(size) || !N.isFinite(size)) refuse("runtime", message("step-zero-or-endless"));
          const amount = amountIn(expect(x, "quantity"), units, context);
          context.budget.spend(3 * N.divisionCost(amount, size));
          return quantity(N.mul(round(N.div(amount, N.abs(size))), N.abs(size)), units, true);
        },
      }),
    ),
    {
      name: "unit_list",
      signature: "<D: Dim>(units: List<D>, x: D) -> List<D>",
      description: "Splits a quantity into parts, one for each unit, largest first.",
      example: ["unit_list([hour, minute], 200 minutes)", "[3 h, 20 min]"],
      run: ([units, x], context) => inParts(itemsOf(units), expect(x, "quantity"), context),
    },
    ...MIXED.map(
      ([name, type, units, what, example, shows]): FunctionEntry => ({
        name,
        signature: `(x: ${type}) -> List<${type}>`,
        description: `Splits into ${what}.`,
        example: [`${example} -> ${name}`, shows],
        body: `unit_list([${units}], x)`,
      }),
    ),
    {
      name: "increase_by",
      signature: "<D: Dim>(percentage: Scalar, x: D) -> D",
      description: "Makes a quantity larger by a percentage.",
      example: ["80 kg |> increase_by(5%)", "84 kg"],
      body: "x * (1 + percentage)",
    },
    {
      name: "decrease_by",
      signature: "<D: Dim>(percentage: Scalar, x: D) -> D",
      description: "Makes a quantity smaller by a percentage.",
      example: ["80 kg |> decrease_by(5%)", "76 kg"],
      body: "x * (1 - percentage)",
    },
    {
      name: "percentage_change",
      signature: "<D: Dim>(old: D, new: D) -> Scalar",
      description: "The change from one quantity to another, as a percentage of the first.",
      example: ["percentage_change(80 kg, 76 kg)", "-5%"],
      body: "(new - old) / old -> percent",
    },
  ],
};
