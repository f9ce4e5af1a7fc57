import { message, refuse } from "../errors.js";
import { boolean, type Context, list, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { absolute, gcd } from "../numbers/integers.js";
import { isPrime, PROVEN_BELOW, primeFactors } from "../numbers/primes.js";
import { itemsOf, plain, wholeOf } from "./arguments.js";
import type { Example, FunctionEntry, Topic } from "./entry.js";

function noteIfUnproven(prime: bigint, context: Context): void {
  if (prime < PROVEN_BELOW) return;
  context.note({ kind: "warning", message: message("prime-not-proved") });
}

function factorsOf(value: Value | undefined, context: Context): bigint[] {
  const n = wholeOf(value, message("subject-factored"), context);
  if (n < 1n) refuse("runtime", message("no-prime-factors"));
  const factors = primeFactors(n, (steps) => context.budget.spend(steps));
  noteIfUnproven(factors.at(-1) ?? 1n, context);
  return factors;
}

/** The first entry takes two numbers, so that the function can be passed to `foldl`; the second takes any number. */
function ofMany(
  [name, ...everydayAliases]: readonly [string, ...string[]],
  what: string,
  combine: (a: bigint, b: bigint) => bigint,
  identity: bigint,
  [ofTwo, ofList]: readonly [Example, Example],
): FunctionEntry[] {
  const run = (values: readonly Value[], context: Context): Value => {
    let result = N.of(identity);
    for (const value of values) {
      const next = absolute(wholeOf(value, message("subject-each-argument", { name }), context));
      context.budget.spend(2 + 2 * N.divisionCost(result, N.of(next)));
      result = N.of(combine(wholeOf(plain(result), message("subject-result"), context), next));
    }
    return plain(result);
  };
  return [
    {
      name,
      everydayAliases,
      signature: "(a: Scalar, b: Scalar) -> Scalar",
      description: `The ${what} of two whole numbers.`,
      example: ofTwo,
      run,
    },
    {
      name,
      everydayAliases,
      signature: "(xs: List<Scalar>) -> Scalar",
      overload: 1,
      gathers: true,
      description: `The ${what} of any number of whole numbers.`,
      example: ofList,
      run: ([xs], context) => run(itemsOf(xs), context),
    },
  ];
}

const lcm = (a: bigint, b: bigint): bigint => (a === 0n || b === 0n ? 0n : (a / gcd(a, b)) * b);

export const NUMBER_THEORY: Topic = {
  title: "Number theory",
  functions: [
    ...ofMany(
      ["gcd", "hcf", "gcf", "greatest_common_divisor", "greatest_common_factor"],
      "greatest common divisor",
      gcd,
      0n,
      [
        ["gcd(12, 18)", "6"],
        ["gcd(12, 18, 27)", "3"],
      ],
    ),
    ...ofMany(["lcm", "least_common_multiple", "lowest_common_multiple"], "least common multiple", lcm, 1n, [
      ["lcm(4, 6)", "12"],
      ["lcm(4, 6, 10)", "60"],
    ]),
    {
      name: "is_prime",
      everydayAliases: ["isprime"],
      signature: "(n: Scalar) -> Bool",
      description: "Whether a whole number is prime.",
      example: ["is_prime(2^31 - 1)", "true"],
      run: ([x], context) => {
        const n = wholeOf(x, message("subject-maybe-prime"), context);
        const verdict = isPrime(n, (steps) => context.budget.spend(steps));
        if (verdict) noteIfUnproven(n, context);
        return boolean(verdict);
      },
    },
    {
      name: "prime_factors",
      everydayAliases: ["factorize", "factorise", "prime_factorization"],
      signature: "(n: Scalar) -> List<Scalar>",
      description: "The primes whose product is n, smallest first.",
      example: ["prime_factors(360)", "[2, 2, 2, 3, 3, 5]"],
      run: ([n], context) => {
        const factors = factorsOf(n, context);
        context.budget.allocate(factors.length, "list");
        return list(factors.map(plain));
      },
    },
    {
      name: "divisors",
      signature: "(n: Scalar) -> List<Scalar>",
      description: "Every whole number that divides n, smallest first.",
      example: ["divisors(12)", "[1, 2, 3, 4, 6, 12]"],
      run: ([n], context) => {
        const factors = factorsOf(n, context);
        let [all, newest] = [[1n], [1n]];
        for (const [index, prime] of factors.entries()) {
          const multiplied = prime === factors[index - 1] ? newest : all;
          context.budget.allocate(all.length + multiplied.length, "list");
          newest = multiplied.map((divisor) => divisor * prime);
          context.budget.spend(newest.length * (8 + N.cost(N.of(newest.at(-1) ?? 1n))));
          all = all.concat(newest);
        }
        return list(all.sort((a, b) => (a < b ? -1 : 1)).map(plain));
      },
    },
  ],
};
