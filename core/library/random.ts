import { type Message, message, refuse } from "../errors.js";
import { type Context, expect, type Quantity, quantity, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { amountIn, asDifference, divide, firstUnits, multiply } from "../runtime/quantities.js";
import { alike, countOf, IRRATIONAL_STEPS, numberOf, plain, quantityOf, wholeOf } from "./arguments.js";
import type { Topic } from "./entry.js";
import { binomial, exponential, normal, poisson, type Uniform } from "./sampling.js";

const STEPS_PER_DRAW = 2;
const STEPS_PER_RESULT = 20;
/** Counts are worked out in floats, which hold every whole number up to here and well beyond. */
const LARGEST_COUNT = 1e14;
const DRAW_RANGE = 2 ** 32;

function uniformIn(context: Context): Uniform {
  return () => {
    context.budget.spend(STEPS_PER_DRAW);
    return context.random();
  };
}

function draw(distribution: (uniform: Uniform) => number, context: Context): N.Num {
  context.budget.spend(STEPS_PER_RESULT);
  return N.approximate(N.of(distribution(uniformIn(context))));
}

const flat = (uniform: Uniform): number => uniform();

function chanceOf(value: Value | undefined, context: Context): number {
  const chance = N.toNumber(numberOf(value, context));
  return chance >= 0 && chance <= 1 ? chance : refuse("runtime", message("probability-out-of-range"));
}

function positive(value: Value | undefined, subject: Message): Quantity {
  const known = expect(value, "quantity");
  return N.sign(known.amount) > 0 ? known : refuse("runtime", message("must-be-positive", { subject }));
}

function withinCount(count: number): number {
  return count <= LARGEST_COUNT ? count : refuse("limit", message("too-many-random-events"));
}

function aroundMean(mean: Value | undefined, deviation: Value | undefined, context: Context): Quantity {
  const [centre, spread] = [quantityOf(mean, context), quantityOf(deviation, context)];
  if (N.sign(spread.amount) < 0) refuse("runtime", message("deviation-negative"));
  const units = firstUnits([centre, spread]);
  // Around a temperature, the spread is a difference.
  const size = amountIn(asDifference(spread), asDifference(quantity(N.ONE, units)).units, context);
  context.budget.spend(N.cost(centre.amount) + N.cost(size));
  return quantity(N.add(amountIn(centre, units, context), N.mul(size, draw(normal, context))), units, true);
}

/** Each whole number from 0 to `count - 1` is as likely as any other, to within one part in four billion. */
function randomBelow(count: bigint, context: Context): bigint {
  let [drawn, range] = [0n, 1n];
  while (range < count * BigInt(DRAW_RANGE)) {
    context.budget.spend(STEPS_PER_DRAW + N.cost(N.of(count)) / 8);
    drawn = drawn * BigInt(DRAW_RANGE) + BigInt(Math.floor(context.random() * DRAW_RANGE));
    range *= BigInt(DRAW_RANGE);
  }
  return (drawn * count) / range;
}

export const RANDOM: Topic = {
  title: "Random numbers",
  functions: [
    {
      name: "random",
      signature: "() -> Scalar",
      description: "A random number from 0 up to 1, which is left out.",
      example: ["random() < 1", "true"],
      run: (_, context) => plain(draw(flat, context)),
    },
    {
      name: "rand_uniform",
      signature: "<D: Dim>(a: D, b: D) -> D",
      description: "A random quantity between a and b, evenly spread.",
      example: ["rand_uniform(1 m, 2 m) >= 1 m", "true"],
      run: (ends, context) => {
        const { amounts, units } = alike(ends, context);
        const [low, high] = amounts.sort(N.compare) as [N.Num, N.Num];
        return quantity(N.add(low, N.mul(N.sub(high, low), draw(flat, context))), units, true);
      },
    },
    {
      name: "rand_int",
      everydayAliases: ["randint"],
      signature: "<D: Dim>(a: D, b: D) -> D",
      description: "A random whole number from a to b, both included.",
      example: ["rand_int(1, 6) <= 6", "true"],
      run: (ends, context) => {
        const { amounts, units } = alike(ends, context);
        const [a, b] = amounts.sort(N.compare) as [N.Num, N.Num];
        const low = wholeOf(plain(N.ceil(a)), message("subject-range-end"), context);
        const count = wholeOf(plain(N.floor(b)), message("subject-range-end"), context) - low + 1n;
        if (count < 1n) refuse("runtime", message("no-whole-number-between"));
        return quantity(N.of(low + randomBelow(count, context)), units, true);
      },
    },
    {
      name: "rand_bernoulli",
      signature: "(p: Scalar) -> Scalar",
      description: "1 with probability p, and otherwise 0.",
      example: ["rand_bernoulli(100%)", "1"],
      run: ([p], context) => plain(binomial(1, chanceOf(p, context), uniformIn(context))),
    },
    {
      name: "rand_binom",
      aliases: ["rand_binomial"],
      signature: "(n: Scalar, p: Scalar) -> Scalar",
      description: "The successes in n trials that each succeed with probability p.",
      example: ["rand_binom(10, 0.5) <= 10", "true"],
      run: ([n, p], context) => {
        const trials = withinCount(countOf(n, message("subject-trials"), context));
        return plain(binomial(trials, chanceOf(p, context), uniformIn(context)));
      },
    },
    {
      name: "rand_geom",
      aliases: ["rand_geometric"],
      signature: "(p: Scalar) -> Scalar",
      description: "The trials it takes to succeed, when each does with probability p.",
      example: ["rand_geom(0.5) >= 1", "true"],
      run: ([p], context) => {
        const chance = chanceOf(p, context);
        if (chance === 0) refuse("runtime", message("trial-never-succeeds"));
        return plain(withinCount(Math.floor(exponential(uniformIn(context)) / -Math.log1p(-chance)) + 1));
      },
    },
    {
      name: "rand_poisson",
      signature: "<D: Dim>(λ: D) -> D",
      description: "A count of independent events, of which there are λ on average.",
      example: ["is_integer(rand_poisson(4.5))", "true"],
      run: ([x], context) => {
        const { amount, units } = quantityOf(x, context);
        if (!(N.sign(amount) >= 0)) refuse("runtime", message("average-count-negative"));
        return quantity(N.of(poisson(withinCount(N.toNumber(amount)), uniformIn(context))), units, true);
      },
    },
    {
      name: "rand_norm",
      aliases: ["rand_normal"],
      signature: "<D: Dim>(μ: D, σ: D) -> D",
      description: "A normally distributed quantity with mean μ and standard deviation σ.",
      example: ["rand_norm(170 cm, 5 cm) > 1 m", "true"],
      run: ([mean, deviation], context) => aroundMean(mean, deviation, context),
    },
    {
      name: "rand_lognorm",
      aliases: ["rand_lognormal"],
      signature: "(μ: Scalar, σ: Scalar) -> Scalar",
      description: "A number whose logarithm is normally distributed.",
      example: ["rand_lognorm(0, 1) > 0", "true"],
      body: "exp(rand_norm(μ, σ))",
    },
    {
      name: "rand_expon",
      aliases: ["rand_exponential"],
      signature: "<D: Dim>(λ: D) -> 1 / D",
      description: "The wait for the next of independent events that come at the rate λ.",
      example: ["rand_expon(2 / hour) >= 0 s", "true"],
      run: ([rate], context) =>
        divide(plain(draw(exponential, context)), positive(rate, message("subject-rate")), context),
    },
    {
      name: "rand_pareto",
      signature: "<D: Dim>(α: Scalar, least: D) -> D",
      description: "A quantity from a Pareto distribution of shape α, which starts at `least`.",
      example: ["rand_pareto(2, 5 kg) >= 5 kg", "true"],
      run: ([shape, least], context) => {
        context.budget.spend(IRRATIONAL_STEPS);
        const exponent = N.div(
          draw(exponential, context),
          numberOf(positive(shape, message("subject-shape")), context),
        );
        return multiply(
          plain(N.exp(exponent, context.budget)),
          positive(least, message("subject-least-value")),
          context,
        );
      },
    },
  ],
};
