/** What arithmetic costs, in units of about 0.25 µs. It depends on sizes alone, so a budget is deterministic. */
import { sizeOf } from "./integers.js";
import { isShort, MAX_CARRIED_DIGITS, type Num } from "./num.js";

const APPROXIMATE_COST = 5;
const ROOT_COST = 90;
const EXACT_ROOT_ROUNDS = 25;

function productCost(digits: number): number {
  return digits / 60 + digits ** 2 / 300_000;
}

function gcdCost(digits: number): number {
  return digits + digits ** 2 / 3000;
}

/** One addition or multiplication of approximate numbers with this many digits. */
export function approximateCost(digits: number): number {
  return digits > MAX_CARRIED_DIGITS ? digits / 8 : APPROXIMATE_COST;
}

/** One addition or multiplication with `x`, when the other operand is as long. */
export function cost(x: Num): number {
  if (!x.exact) return approximateCost(x.top === 0 || x.accuracy === Infinity ? 0 : x.accuracy);
  return isShort(x) ? 1 : longCost(x);
}

function longCost(x: Num): number {
  const digits = Math.max(sizeOf(x.n), sizeOf(x.d));
  return Math.ceil(2 + productCost(digits) + (x.bottom === 1 ? 0 : gcdCost(sizeOf(x.d))));
}

/** One division. Two long whole numbers are cheap to multiply, but their quotient needs a long gcd. */
export function divisionCost(a: Num, b: Num): number {
  const plain = Math.max(cost(a), cost(b));
  if (plain === 1 || !a.exact || !b.exact) return plain;
  return plain + Math.ceil(gcdCost(Math.max(0, Math.min(sizeOf(a.n), sizeOf(b.n)))));
}

/** One addition, multiplication or comparison. Beside a short number, a long fraction needs no long gcd. */
export function pairCost(a: Num, b: Num): number {
  const first = cost(a);
  const second = cost(b);
  if (first !== 1 && second !== 1) return first + second;
  const other = first === 1 ? b : a;
  return first === second || !other.exact ? first + second : 3 + Math.max(sizeOf(other.n), sizeOf(other.d)) / 20;
}

/** Raising `base` to `exponent`, which gave `result`. An irrational kernel charges for itself on top of this. */
export function powerCost(base: Num, exponent: Num, result: Num): number {
  if (exponent.bottom !== 1 || !exponent.exact)
    return ROOT_COST + (base.exact ? EXACT_ROOT_ROUNDS * (cost(base) - 1) : 0);
  if (result.exact)
    return 4 + 2 * Math.ceil(productCost(Math.max(sizeOf(result.n, result.top), sizeOf(result.d, result.bottom))));
  // A squaring or two for each binary digit of the exponent; past 16 decimal digits, a logarithm instead.
  return 4 + cost(base) + 5 * cost(result) * Math.min(Math.max(0, sizeOf(exponent.n)), 16);
}
