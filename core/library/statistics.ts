import { message, refuse } from "../errors.js";
import { type Context, expect, list, type Operation, type Quantity, quantity, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { add, amountIn, asDifference, compare, multiply, power, scaleOf, tidy } from "../runtime/quantities.js";
import { sameUnits } from "../units/algebra.js";
import { IRRATIONAL_STEPS, itemsOf, plain } from "./arguments.js";
import type { FunctionEntry, Topic } from "./entry.js";
import { sortedBy, tally } from "./lists.js";

const OF_LIST = "<D: Dim>(xs: List<D>) -> D";

type Statistic = "mean" | "median" | "mode" | "spread" | "maximum" | "minimum";

function quantitiesOf(value: Value | undefined, statistic: Statistic): [Quantity, ...Quantity[]] {
  const [first, ...rest] = itemsOf(value).map((item): Quantity => expect(item, "quantity"));
  return first ? [first, ...rest] : refuse("runtime", message("empty-list-has-no-statistic", { statistic }));
}

function total(values: readonly Value[], context: Context): Quantity {
  const amounts = values.map((value): Quantity => expect(value, "quantity"));
  const sum = amounts.reduce((soFar, amount) => add(soFar, amount, context), plain(0));
  // Hours and minutes add up to hours and minutes.
  const mixed = amounts.find(({ display, units }) => display?.kind === "mixed" && sameUnits(units, sum.units));
  return mixed?.display ? { ...sum, display: mixed.display } : sum;
}

function mean(xs: Value | undefined, context: Context, statistic: Statistic = "mean"): Quantity {
  let values = quantitiesOf(xs, statistic);
  // Temperatures do not add, so they are averaged on one scale.
  const scale = values.find((value) => scaleOf(value.units))?.units;
  if (scale) values = values.map((value) => quantity(amountIn(value, scale, context), scale)) as typeof values;
  const { amount, units } = tidy(total(values, context), context);
  return quantity(N.div(amount, N.of(values.length)), units, true);
}

const median: Operation = ([xs], context) => {
  const values = quantitiesOf(xs, "median");
  const middle = sortedBy(values, values, context).slice((values.length - 1) >> 1, (values.length >> 1) + 1);
  return mean(list(middle), context);
};

const mode: Operation = ([xs], context) => {
  const groups = tally(quantitiesOf(xs, "mode"), context);
  const most = groups.reduce((best, group) => (group.count > best.count ? group : best));
  const ties = groups.filter(({ count }) => count === most.count).length;
  if (ties > 1) context.note({ kind: "guess", message: message("several-modes", { count: ties }) });
  return most.item;
};

/** The variance as a number, and the units of the deviations. A sample loses one degree of freedom. */
function spread(xs: Value | undefined, isSample: boolean, context: Context): Quantity {
  const centre = mean(xs, context, "spread");
  const count = itemsOf(xs).length - Number(isSample);
  if (count === 0) refuse("runtime", message("sample-too-small"));
  let squares = N.ZERO;
  for (const value of itemsOf(xs)) {
    const deviation = N.sub(amountIn(expect(value, "quantity"), centre.units, context), centre.amount);
    context.budget.spend(4 * N.cost(deviation) + 2 * N.cost(squares));
    squares = N.add(squares, N.mul(deviation, deviation));
  }
  return asDifference(quantity(N.div(squares, N.of(count)), centre.units, true));
}

function spreadEntries(isSample: boolean, shown: readonly [variance: string, deviation: string]): FunctionEntry[] {
  const [prefix, of] = isSample
    ? ["sample_", "a sample, dividing by n - 1"]
    : ["", "a whole population, dividing by n"];
  const common = (name: string, what: string, shows: string) => ({
    name: prefix + name,
    gathers: true as const,
    description: `The ${what} of ${of}.`,
    example: [`${prefix}${name}(2, 4, 4, 6)`, shows] as const,
    ...(!isSample && { caveat: message(name === "variance" ? "population-variance" : "population-deviation") }),
  });
  return [
    {
      ...common("variance", "variance", shown[0]),
      signature: "<D: Dim>(xs: List<D>) -> D^2",
      run: ([xs], context) => {
        const { amount, units } = spread(xs, isSample, context);
        return multiply(plain(amount), power(quantity(N.ONE, units, true), N.of(2), context), context);
      },
    },
    {
      ...common("stdev", "standard deviation", shown[1]),
      everydayAliases: ["stddev", "std", "standard_deviation"].map((alias) => prefix + alias),
      signature: OF_LIST,
      run: ([xs], context) => {
        const { amount, units } = spread(xs, isSample, context);
        context.budget.spend(IRRATIONAL_STEPS + 4 * N.cost(amount));
        return quantity(N.sqrt(amount, context.budget), units, true);
      },
    },
  ];
}

function extreme(statistic: Statistic, sign: number): Operation {
  return ([xs], context) =>
    quantitiesOf(xs, statistic).reduce((best, value) => (sign * compare(value, best, context) > 0 ? value : best));
}

export const STATISTICS: Topic = {
  title: "Statistics",
  functions: [
    {
      name: "sum",
      everydayAliases: ["total"],
      signature: OF_LIST,
      gathers: true,
      description: "Adds up a list. By itself, it adds up the latest answers.",
      example: ["sum([1 m, 50 cm])", "150 cm"],
      run: ([xs], context) => total(itemsOf(xs), context),
    },
    {
      name: "mean",
      everydayAliases: ["average", "avg"],
      signature: OF_LIST,
      gathers: true,
      description: "The arithmetic mean. By itself, that of the latest answers.",
      example: ["mean(4, 8, 15)", "9"],
      run: ([xs], context) => mean(xs, context),
    },
    {
      name: "median",
      signature: OF_LIST,
      gathers: true,
      description: "The middle value, or the mean of the middle two.",
      example: ["median(9, 1, 4, 2)", "3"],
      run: median,
    },
    {
      name: "mode",
      signature: OF_LIST,
      gathers: true,
      description: "The value that occurs most often.",
      example: ["mode(1, 2, 2, 3)", "2"],
      run: mode,
    },
    ...spreadEntries(false, ["2", "1.41421"]),
    ...spreadEntries(true, ["2.66666", "1.63299"]),
    {
      name: "product",
      signature: "(xs: List<Scalar>) -> Scalar",
      gathers: true,
      description: "Multiplies plain numbers together.",
      example: ["product(2, 3, 7)", "42"],
      run: ([xs], context) =>
        itemsOf(xs).reduce<Quantity>((result, x) => multiply(result, expect(x, "quantity"), context), plain(1)),
    },
    {
      name: "maximum",
      aliases: ["max"],
      signature: OF_LIST,
      gathers: true,
      description: "The largest.",
      example: ["maximum(1 m, 1 yd)", "1 m"],
      run: extreme("maximum", 1),
    },
    {
      name: "minimum",
      aliases: ["min"],
      signature: OF_LIST,
      gathers: true,
      description: "The smallest.",
      example: ["minimum(1 m, 1 yd)", "1 yd"],
      run: extreme("minimum", -1),
    },
  ],
};
