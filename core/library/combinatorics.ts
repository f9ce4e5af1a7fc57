import { message, refuse } from "../errors.js";
import type { Context, Operation, Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { countOf, numberOf, plain, wholeOf } from "./arguments.js";
import type { FunctionEntry, Topic } from "./entry.js";

const PAIR = "(n: Scalar, k: Scalar) -> Scalar";
/** With more factors than this no result is short enough to be exact, and factorials are quicker. */
const MOST_FACTORS = 35_000;
const STEPS_PER_FACTORIAL = 2000;
const LAST_EXACT_FIBONACCI = 47_000;

/** n (n - 1) … with `count` factors, over count! if order is not to matter. Dividing at each step keeps it short. */
function selections(n: N.Num, count: number, isOrdered: boolean, context: Context): N.Num {
  if (count > MOST_FACTORS) {
    const rest = N.sub(n, N.of(count));
    if (!N.isInteger(n) || N.sign(rest) < 0 || !Number.isSafeInteger(count))
      refuse("limit", message("too-many-factors"));
    context.budget.spend(3 * STEPS_PER_FACTORIAL + 8 * N.cost(n));
    const factorial = (x: N.Num): N.Num => N.approximate(N.factorial(x, context.budget), context.budget.digits);
    return N.div(factorial(n), N.mul(factorial(rest), isOrdered ? N.ONE : factorial(N.of(count))));
  }
  let result = N.ONE;
  for (let index = 0; index < count; index++) {
    context.budget.spend(3 + N.cost(result) / (N.isExact(result) && N.isInteger(result) ? 2 : 0.5) + 2 * N.cost(n));
    result = N.mul(result, N.sub(n, N.of(index)));
    if (!isOrdered) result = N.div(result, N.of(index + 1));
  }
  return result;
}

function choose(isOrdered: boolean): Operation {
  return ([x, y], context) => {
    const n = numberOf(x, context);
    let k = wholeOf(y, message("subject-chosen"), context);
    if (k < 0n)
      return isOrdered
        ? refuse("runtime", message("must-not-be-negative", { subject: message("subject-chosen") }))
        : plain(0);
    if (N.isExact(n) && N.isInteger(n) && N.sign(n) >= 0) {
      const rest = wholeOf(x, message("subject-chosen-from"), context) - k;
      if (rest < 0n) return plain(0);
      if (!isOrdered && rest < k) k = rest;
    }
    return plain(selections(n, Number(k), isOrdered, context));
  };
}

/** F(n) and F(n + 1), by doubling. */
function fibonacciPair(n: number): [bigint, bigint] {
  if (n === 0) return [0n, 1n];
  const [a, b] = fibonacciPair(n >> 1);
  const [even, odd] = [a * (2n * b - a), a * a + b * b];
  return n % 2 === 0 ? [even, odd] : [odd, even + odd];
}

/** A sequence in which each term is the sum of the two before it. */
function additive(name: string, first: bigint, second: bigint, tenth: string): FunctionEntry {
  const term = (x: Value | undefined, context: Context): N.Num => {
    const n = countOf(x, message("subject-sequence-position"), context);
    if (n <= LAST_EXACT_FIBONACCI) {
      context.budget.spend(10 + n / 10);
      const [a, b] = fibonacciPair(n);
      return N.of(first * (b - a) + second * a);
    }
    // So far out, the sequence grows by the golden ratio to far more digits than are kept.
    context.budget.spend(STEPS_PER_FACTORIAL);
    const root = N.sqrt(N.of(5), context.budget);
    const ratio = N.div(N.add(root, N.ONE), N.of(2));
    const scale = N.div(N.add(N.div(N.of(first), ratio), N.of(second)), root);
    return N.mul(scale, N.pow(ratio, numberOf(x, context), context.budget));
  };
  return {
    name,
    signature: "(n: Scalar) -> Scalar",
    description: `Term n, counted from 0, of ${first}, ${second}, …, where each is the sum of the two before.`,
    example: [`${name}(10)`, tenth],
    run: ([n], context) => plain(term(n, context)),
  };
}

export const COMBINATORICS: Topic = {
  title: "Combinatorics",
  functions: [
    {
      name: "binom",
      aliases: ["nCr"],
      everydayAliases: ["ncr", "comb", "binomial"],
      signature: PAIR,
      description: "The ways to choose k things from n, in any order.",
      example: ["binom(49, 6)", "13,983,816"],
      run: choose(false),
    },
    {
      name: "falling_factorial",
      aliases: ["nPr", "perm"],
      everydayAliases: ["npr"],
      signature: PAIR,
      description: "The ways to put k things from n in order: n × (n - 1) × …, with k factors.",
      example: ["falling_factorial(10, 3)", "720"],
      run: choose(true),
    },
    additive("fibonacci", 0n, 1n, "55"),
    additive("lucas", 2n, 1n, "123"),
    {
      name: "catalan",
      signature: "(n: Scalar) -> Scalar",
      description: "The ways to nest n pairs of brackets.",
      example: ["catalan(4)", "14"],
      run: ([x], context) => {
        const count = countOf(x, message("subject-pairs"), context);
        const n = numberOf(x, context);
        return plain(N.div(selections(N.add(n, n), count, false, context), N.add(n, N.ONE)));
      },
    },
  ],
};
