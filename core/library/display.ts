import { message, refuse } from "../errors.js";
import { MOST_DIGITS } from "../model/precision.js";
import { type Context, type Display, expect, type Quantity, quantity, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { SCALE_WORDS } from "../numbers/scales.js";
import { convert, sized } from "../runtime/quantities.js";
import { isRatio, soleUnit } from "../units/algebra.js";
import { itemsOf, numberOf, plain, quantityOf, textOf, wholeOf } from "./arguments.js";
import type { FunctionEntry, Topic } from "./entry.js";

function shownAs(value: Value | undefined, display: Display, context: Context): Quantity {
  return { ...quantityOf(value, context), display };
}

function rounding(kind: "places" | "digits", round: typeof N.roundToPlaces): FunctionEntry {
  const [name, what, least] =
    kind === "places" ? ["to_places", "decimal places", 0] : ["to_digits", "significant digits", 1];
  return {
    name,
    signature: "<D: Dim>(x: D, count: Scalar) -> D",
    description: `Rounds to a number of ${what}, and shows them all.`,
    example: kind === "places" ? ["pi to 4 dp", "3.1416"] : ["1234.5 to 3 sf", "1,230"],
    run: ([x, n], context) => {
      const subject = message(kind === "places" ? "subject-decimal-places" : "subject-significant-digits");
      const count = Number(wholeOf(n, subject, context));
      if (count < least) refuse("runtime", message("must-be-at-least", { subject, least }));
      if (count > MOST_DIGITS)
        refuse(
          "limit",
          message(kind === "places" ? "too-many-places" : "too-many-significant-digits", { most: MOST_DIGITS }),
        );
      const { amount, units } = quantityOf(x, context);
      context.budget.spend(count + N.cost(amount));
      context.budget.precision.require(amount, kind === "places" ? count : N.placeOfDigit(amount, count), count);
      return shownAs(quantity(round(amount, count), units, true), { kind, count }, context);
    },
  };
}

function notation(
  kind: "fraction" | "mixed_number" | "scientific" | "engineering" | "compact" | "plain",
  what: string,
  example: FunctionEntry["example"],
): FunctionEntry {
  return {
    name: `as_${kind}`,
    signature: "<D: Dim>(x: D) -> D",
    description: `Shows a number ${what}.`,
    example,
    run: ([x], context) => {
      const isPercentage = isRatio(soleUnit(expect(x, "quantity").units));
      return shownAs(isPercentage ? plain(numberOf(x, context)) : x, { kind }, context);
    },
  };
}

function toMultiple(
  name: string,
  round: typeof N.round,
  which: string,
  example: FunctionEntry["example"],
): FunctionEntry {
  return {
    name: `${name}_to`,
    signature: "<D: Dim>(x: D, step: D) -> D",
    description: `The ${which} multiple of a step, in the units of x.`,
    example,
    domain: message("domain-step"),
    run: ([x, step], context) => {
      const { amount, units } = quantityOf(x, context);
      const size = sized(expect(step, "quantity"), units, context);
      context.budget.spend(N.divisionCost(amount, size));
      return quantity(N.mul(round(N.div(amount, size)), size), units, true);
    },
  };
}

const MOST_UNITS_SHOWN = 100;

function targetsOf(list: Value | undefined): readonly Value[] {
  const targets = itemsOf(list);
  return targets.length <= MOST_UNITS_SHOWN
    ? targets
    : refuse("limit", message("too-many-units-shown", { most: MOST_UNITS_SHOWN }));
}

export const DISPLAY: Topic = {
  title: "Ways to show an answer",
  functions: [
    toMultiple("round", N.round, "nearest", ["$12.34 to the nearest 5 cents", "$12.35"]),
    toMultiple("floor", N.floor, "next lower", ["47 rounded down to the nearest 5", "45"]),
    toMultiple("ceil", N.ceil, "next higher", ["41 rounded up to the nearest 5", "45"]),
    rounding("places", N.roundToPlaces),
    rounding("digits", N.roundToDigits),
    notation("fraction", "as a fraction", ["0.375 as a fraction", "3/8"]),
    notation("mixed_number", "as a whole number and a fraction", ["7/4 as a mixed number", "1 3/4"]),
    notation("scientific", "with a power of ten", ["12345 in scientific notation", "1.2345e4"]),
    notation("engineering", "with a power of a thousand", ["12345 in engineering notation", "12.345e3"]),
    notation("compact", "with k, M, bn or T", ["1200000 in compact notation", "1.2M"]),
    notation("plain", "with every digit and no power of ten", ["1e-9 as a decimal", "0.000000001"]),
    {
      name: "in_scale",
      signature: "<D: Dim>(x: D, word: String) -> D",
      description: "Shows a number in millions, lakhs, dozens and the like.",
      example: ["$2500000 in millions", "$2.5 million"],
      run: ([x, text], context) => {
        const word = textOf(text).replace(/s$/, "");
        return SCALE_WORDS.has(word)
          ? shownAs(x, { kind: "scale", word }, context)
          : refuse("runtime", message("no-such-scale-word"));
      },
    },
    {
      name: "in_mixed",
      signature: "<D: Dim>(x: D, units: List<D>) -> D",
      description: "Shows a quantity as a sum of descending units.",
      example: ["180 cm in ft and in", "5 ft 10.8661 in"],
      run: ([x, targets], context) => {
        const units = targetsOf(targets).map((target) => soleUnit(expect(target, "quantity").units));
        const last = units.at(-1);
        if (!last || !units.every((unit) => unit !== undefined)) refuse("runtime", message("mixed-needs-single-units"));
        return shownAs(
          convert(expect(x, "quantity"), [{ unit: last, power: 1 }], context),
          { kind: "mixed", units },
          context,
        );
      },
    },
    {
      name: "in_each",
      signature: "<D: Dim>(x: D, units: List<D>) -> D",
      description: "Shows a quantity in several units at once.",
      example: ["1 mile in km, m", "1.609344 km = 1,609.344 m"],
      run: ([x, targets], context) => {
        const each = (target: Value): Quantity =>
          convert(expect(x, "quantity"), expect(target, "quantity").units, context);
        const [first, ...others] = targetsOf(targets).map(each);
        return first ? shownAs(first, { kind: "also", others }, context) : refuse("runtime", message("no-units-named"));
      },
    },
  ],
};
