import { message, refuse } from "../errors.js";
import {
  type Context,
  expect,
  type FunctionValue,
  list,
  type Quantity,
  quantity,
  type Steps,
  struct,
  type Value,
} from "../model/value.js";
import * as N from "../numbers/index.js";
import { add, asDifference, compare, divide, multiply, subtract, tidy } from "../runtime/quantities.js";
import { alike, countOf, quantityOf } from "./arguments.js";
import type { Topic } from "./entry.js";

const MOST_ROUNDS = 10_000;
/** An exact iterate is cut short once it costs this much to work with, or its digits would double each round. */
const DEAREST_EXACT = 40;

function* valueAt(
  f: Value | undefined,
  ...point: Quantity[]
): Generator<readonly [FunctionValue, Value[]], Quantity, Value> {
  const y: Quantity = expect(yield [expect(f, "function"), point], "quantity");
  return N.isFinite(y.amount) ? y : refuse("runtime", message("no-finite-value-at-point"));
}

function isWithin({ amount, units }: Quantity, tolerance: Value | undefined, context: Context): boolean {
  return N.isZero(amount) || compare(quantity(N.abs(amount), units), expect(tolerance, "quantity"), context) < 0;
}

function shortened(value: Quantity, context: Context): Quantity {
  const { amount, units } = tidy(value, context);
  return quantity(N.cost(amount) > DEAREST_EXACT ? N.approximate(amount) : amount, units, true);
}

function* slopeAt(f: Value | undefined, x: Quantity, step: Quantity, context: Context): Steps {
  const after = yield* valueAt(f, add(x, step, context));
  const before = yield* valueAt(f, subtract(x, asDifference(step), context));
  return divide(subtract(after, before, context), asDifference(add(step, step, context)), context);
}

/** `y + slope × run`. */
const along = (y: Quantity, slope: Quantity, run: Quantity, context: Context): Quantity =>
  shortened(add(y, tidy(multiply(slope, run, context), context), context), context);

/** The classical fourth-order method: where in the step each slope is taken, and its weight. */
const STAGES = [
  ["0", "1/6"],
  ["1/2", "1/3"],
  ["1/2", "1/3"],
  ["1", "1/6"],
] as const;

function* rungeKutta([f, from, to, start, points]: readonly Value[], context: Context): Steps {
  const count = countOf(points, message("subject-points"), context);
  if (count < 2) refuse("runtime", message("too-few-points"));
  context.budget.allocate(count, "list");
  const { amounts, units } = alike([from, to] as Value[], context);
  const [first, last] = amounts as [N.Num, N.Num];
  const width = N.div(N.sub(last, first), N.of(count - 1));
  const share = (part: string): Quantity => asDifference(quantity(N.mul(width, N.parse(part)), units, true));
  const stages = STAGES.map(([at, weight]) => [share(at), share(weight)] as const);
  let [x, y]: [Quantity, Quantity] = [quantity(first, units, true), quantityOf(start, context)];
  const [xs, ys] = [[x], [y]];
  while (xs.length < count) {
    let [next, slope] = [y, quantity(N.ZERO)];
    for (const [run, weight] of stages) {
      slope = yield* valueAt(f, add(x, run, context), along(y, slope, run, context));
      next = along(next, slope, weight, context);
    }
    [x, y] = [quantity(N.add(x.amount, width), units, true), next];
    xs.push(x);
    ys.push(y);
  }
  return struct("RungeKuttaResult", Object.entries({ xs: list(xs), ys: list(ys) }));
}

function giveUp(): never {
  return refuse("runtime", message("does-not-settle"));
}

export const NUMERICS: Topic = {
  title: "Numerical methods",
  structs: [
    {
      name: "RungeKuttaResult",
      description: "The points along the solution of a differential equation.",
      example: ["RungeKuttaResult { xs: [0 s], ys: [2 m] }.ys", "[2 m]"],
      source: "struct RungeKuttaResult<X: Dim, Y: Dim> { xs: List<X>, ys: List<Y> }",
    },
  ],
  functions: [
    {
      name: "dsolve_runge_kutta",
      signature:
        "<X: Dim, Y: Dim>(f: Fn[(X, Y) -> Y / X], x0: X, x1: X, y0: Y, points: Scalar) -> RungeKuttaResult<X, Y>",
      description: "Follows y′ = f(x, y) from y0, at evenly spaced points from x0 to x1, both included.",
      example: ["fn rise(x, y) = 2 x; dsolve_runge_kutta(rise, 0, 3, 1, 4).ys", "[1, 2, 5, 10]"],
      steps: rungeKutta,
    },
    {
      name: "diff",
      signature: "<X: Dim, Y: Dim>(f: Fn[(X) -> Y], x: X, Δx: X) -> Y / X",
      description: "The slope of a function at x, from its values a step Δx to either side.",
      example: ["diff(sqr, 3 m, 1 mm) -> m", "6 m"],
      steps: ([f, x, step], context) => slopeAt(f, expect(x, "quantity"), expect(step, "quantity"), context),
    },
    {
      name: "diff",
      signature: "<X: Dim, Y: Dim>(f: Fn[(X) -> Y], x: X) -> Y / X",
      overload: 1,
      description: "The slope of a function at x, with a step that is tiny beside x.",
      example: ["diff(sqr, 3 m)", "6 m"],
      steps([f, x], context) {
        const { amount, units } = asDifference(quantityOf(x, context));
        const step = N.mul(N.parse("1e-15"), N.isZero(amount) ? N.ONE : N.abs(amount));
        return slopeAt(f, expect(x, "quantity"), quantity(step, units, true), context);
      },
    },
    {
      name: "root_bisect",
      signature: "<X: Dim, Y: Dim>(f: Fn[(X) -> Y], x1: X, x2: X, x_tolerance: X, y_tolerance: Y) -> X",
      description: "Where a continuous function is zero, by halving an interval at whose ends its signs differ.",
      example: ["root_bisect(cos, 1, 2, 1e-9, 1e-9)", "1.570796"],
      *steps([f, x1, x2, xTolerance, yTolerance], context) {
        const { amounts, units } = alike([x1, x2] as Value[], context);
        let [from, to] = amounts.map((amount) => quantity(amount, units, true)) as [Quantity, Quantity];
        const first = N.sign((yield* valueAt(f, from)).amount);
        const last = N.sign((yield* valueAt(f, to)).amount);
        if (first === 0 || last === 0) return first === 0 ? from : to;
        if (first === last) refuse("runtime", message("signs-not-opposite"));
        for (let round = 0; round < MOST_ROUNDS; round++) {
          const middle = shortened(quantity(N.div(N.add(from.amount, to.amount), N.of(2)), units, true), context);
          const y = yield* valueAt(f, middle);
          if (isWithin(subtract(to, from, context), xTolerance, context) || isWithin(y, yTolerance, context))
            return middle;
          if (N.sign(y.amount) === first) from = middle;
          else to = middle;
        }
        return giveUp();
      },
    },
    {
      name: "root_newton",
      signature: "<X: Dim, Y: Dim>(f: Fn[(X) -> Y], slope: Fn[(X) -> Y / X], start: X, y_tolerance: Y) -> X",
      description: "Where a function is zero, by following its slope from a start (Newton's method).",
      example: ["root_newton(sin, cos, 3, 1e-12)", "3.14159265359"],
      *steps([f, slope, start, tolerance], context) {
        let x: Quantity = expect(start, "quantity");
        for (let round = 0; round < MOST_ROUNDS; round++) {
          const y = yield* valueAt(f, x);
          if (isWithin(y, tolerance, context)) return x;
          const rise = yield* valueAt(slope, x);
          if (N.isZero(rise.amount)) refuse("runtime", message("slope-is-zero"));
          x = shortened(add(x, divide(quantity(N.neg(y.amount), y.units), rise, context), context), context);
        }
        return giveUp();
      },
    },
    {
      name: "fixed_point",
      signature: "<X: Dim>(f: Fn[(X) -> X], start: X, tolerance: X) -> X",
      description: "Applies a function again and again, until the value changes by less than a tolerance.",
      example: ["fixed_point(cos, 1, 1e-9)", "0.739085"],
      *steps([f, start, tolerance], context) {
        let x: Quantity = expect(start, "quantity");
        for (let round = 0; round < MOST_ROUNDS; round++) {
          const next = shortened(yield* valueAt(f, x), context);
          if (isWithin(subtract(next, x, context), tolerance, context)) return next;
          x = next;
        }
        return giveUp();
      },
    },
  ],
};
