import { message, refuse } from "../errors.js";
import { expect, quantity } from "../model/value.js";
import * as N from "../numbers/index.js";
import { convert } from "../runtime/quantities.js";
import { multiplyUnits, soleUnit } from "../units/algebra.js";
import { currencyInfo } from "../units/currencies.js";
import { samePowers } from "../units/powers.js";
import { itemsOf, numberOf, quantityOf } from "./arguments.js";
import type { Topic } from "./entry.js";

/** Rounds each share down, and gives the coins that are left to those that lost most. */
function inWholeCoins(shares: readonly N.Num[], whole: N.Num, coinsInOne: N.Num): N.Num[] {
  const counts = shares.map((share) => {
    const exact = N.mul(share, coinsInOne);
    return { coins: N.floor(exact), lost: N.sub(exact, N.floor(exact)) };
  });
  const left = N.toNumber(counts.reduce((rest, { coins }) => N.sub(rest, coins), N.round(N.mul(whole, coinsInOne))));
  for (const count of counts.toSorted((one, other) => N.compare(other.lost, one.lost)).slice(0, left))
    count.coins = N.add(count.coins, N.ONE);
  return counts.map(({ coins }) => N.div(coins, coinsInOne));
}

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
      name: "split_in_ratio",
      signature: "<D: Dim>(whole: D, ratio: List<Scalar>) -> List<D>",
      description: "Shares out an amount in a ratio. Shares of money are whole coins, and add up to the whole.",
      example: ["$100 split 1:1:1", "[$33.34, $33.33, $33.33]"],
      run: ([whole, ratio], context) => {
        const { amount, units } = quantityOf(whole, context);
        const terms = itemsOf(ratio).map((term) => numberOf(term, context));
        context.budget.spend(terms.reduce((sum, term) => sum + 20 + 4 * N.pairCost(amount, term), 0));
        const total = terms.reduce((sum, term) => N.add(sum, term), N.ZERO);
        if (N.isZero(total) || terms.some((term) => N.sign(term) < 0)) refuse("runtime", message("ratio-needs-shares"));
        const exact = terms.map((term) => N.div(N.mul(amount, term), total));
        const decimals = currencyInfo(soleUnit(units)?.id ?? "")?.decimals;
        const shares = decimals === undefined ? exact : inWholeCoins(exact, amount, N.of(10 ** decimals));
        return { kind: "list", items: shares.map((share) => quantity(share, units, true)) };
      },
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
