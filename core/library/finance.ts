import { message, refuse } from "../errors.js";
import { expect } from "../model/value.js";
import { convert } from "../runtime/quantities.js";
import { multiplyUnits } from "../units/algebra.js";
import { samePowers } from "../units/powers.js";
import { quantityOf } from "./arguments.js";
import type { Topic } from "./entry.js";

export const FINANCE: Topic = {
  title: "Interest and loans",
  functions: [
    {
      name: "future_value",
      signature: "<D: Dim>(principal: D, yearly_rate: Scalar, term: Time, times_a_year: Scalar) -> D",
      description: "What a sum grows to, with interest added so many times a year.",
      example: ["future_value($1000, 5%, 2 years, 1)", "$1,102.50"],
      body: "principal * (1 + yearly_rate / times_a_year)^(times_a_year * term / gregorian_year)",
    },
    {
      name: "loan_payment",
      signature: "<D: Dim>(principal: D, yearly_rate: Scalar, term: Time, times_a_year: Scalar) -> D",
      description: "The equal payment, made so many times a year, that pays off a loan.",
      example: ["loan_payment($10000, 6%, 5 years, 12)", "$193.33"],
      body:
        "if rate == 0 then principal / count else principal * rate / (1 - (1 + rate)^(-count)) " +
        "where rate = yearly_rate / times_a_year and count = times_a_year * term / gregorian_year",
    },
    {
      name: "rate_per",
      signature: "<R: Dim, D: Dim>(rate: R, each: D) -> R",
      description: "Restates a rate for another unit of what it is per.",
      example: ["$60,000 per year in per month", "$5,000.00/month"],
      run: ([rate, each], context) => {
        const value = quantityOf(rate, context);
        const [target] = expect(each, "quantity").units;
        const units = value.units.flatMap(({ unit, power }) =>
          multiplyUnits([], unit.expansion ?? [{ unit, power: 1 }], power),
        );
        const old = units.find(
          ({ unit, power }) => power < 0 && target && samePowers(unit.dimension, target.unit.dimension),
        );
        if (!old || !target)
          refuse(
            "runtime",
            target ? message("no-rate-per-unit", { unit: target.unit.name }) : message("no-rate-per-number"),
          );
        return convert(
          value,
          units.map((factor) => (factor === old ? { unit: target.unit, power: old.power } : factor)),
          context,
        );
      },
    },
  ],
};
