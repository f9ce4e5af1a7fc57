import { message, refuse } from "../../errors.js";
import type { Budget } from "../../model/budget.js";
import * as N from "../../numbers/index.js";
import { asRoot, crossing, type Point, type Residual } from "./narrowing.js";

/** Coefficients, the constant first. The last is not zero, so zero itself has none. */
export type Polynomial = readonly N.Num[];

/** The most that the degrees of a quotient of two polynomials can be. */
export interface Degrees {
  readonly above: number;
  readonly below: number;
}

/** Tries beyond the poles that the degrees allow for, since a divisor may cancel: `1 / (1 / x)`. */
const SPARE_TRIES = 20;

/** Weights with which the first columns add up to zero, for as few columns as can. By Gauss-Jordan elimination. */
function firstDependence(rows: N.Num[][], budget: Budget): N.Num[] | undefined {
  for (let column = 0; column < (rows[0]?.length ?? 0); column++) {
    const entryOf = (row: readonly N.Num[]): N.Num => row[column] as N.Num;
    const index = rows.findIndex((row, at) => at >= column && !N.isZero(entryOf(row)));
    const found = rows[index];
    if (!found) return [...rows.slice(0, column).map((row) => N.neg(entryOf(row))), N.ONE];
    rows[index] = rows[column] as N.Num[];
    const pivot = found.map((entry) => N.div(entry, entryOf(found)));
    for (const [at, row] of rows.entries()) {
      const without = (entry: N.Num, place: number): N.Num => {
        budget.spend(2 * N.cost(entry) + N.cost(pivot[place] as N.Num));
        return N.sub(entry, N.mul(entryOf(row), pivot[place] as N.Num));
      };
      rows[at] = at === column ? pivot : row.map(without);
    }
  }
  return undefined;
}

/**
 * The numerator in lowest terms of a function that is a quotient of polynomials, from as many values as settle it and
 * one more as a check. Undefined if the values do not fit such a quotient.
 */
export function numeratorOf(f: Residual, { above, below }: Degrees, budget: Budget): Polynomial | undefined {
  const count = above + below + 2;
  const rows: N.Num[][] = [];
  for (let x = 1; rows.length < count; x++) {
    if (x > count + below + SPARE_TRIES) return undefined;
    const y = f(N.of(x));
    const powers = (degree: number): N.Num[] =>
      Array.from({ length: degree + 1 }, (_, power) => N.of(BigInt(x) ** BigInt(power)));
    if (y) rows.push([...powers(above), ...powers(below).map((power) => N.mul(power, y))]);
  }
  const numerator = firstDependence(rows, budget)?.slice(0, above + 1);
  return numerator?.slice(0, numerator.findLastIndex((one) => !N.isZero(one)) + 1);
}

function quadraticRoots(c: N.Num, b: N.Num, a: N.Num, budget: Budget): N.Num[] {
  const discriminant = N.sub(N.mul(b, b), N.mul(N.of(4), N.mul(a, c)));
  if (N.sign(discriminant) < 0) return [];
  // The terms are added with like signs, so that nothing cancels.
  const root = N.sqrt(discriminant, budget);
  const half = N.div(N.sign(b) < 0 ? N.sub(b, root) : N.add(b, root), N.of(-2));
  return N.isZero(discriminant) ? [N.div(half, a)] : [N.div(half, a), N.div(c, half)].sort(N.compare);
}

/** Every real root once, smallest first. Between two roots of its derivative a polynomial has one at most. */
export function realRoots(polynomial: Polynomial, budget: Budget): N.Num[] {
  const [constant, linear, quadratic, cubic] = polynomial;
  if (!constant || !linear) return [];
  if (N.isZero(constant))
    return [N.ZERO, ...realRoots(polynomial.slice(1), budget).filter((root) => !N.isZero(root))].sort(N.compare);
  if (!quadratic) return [N.neg(N.div(constant, linear))];
  if (!cubic) return quadraticRoots(constant, linear, quadratic, budget);

  const valueAt = (x: N.Num): N.Num =>
    polynomial.reduceRight((sum, coefficient) => {
      budget.spend(2 * N.cost(sum) + N.cost(coefficient));
      return N.add(N.mul(sum, x), coefficient);
    });
  // Cauchy's bound, doubled.
  const leading = polynomial.at(-1) as N.Num;
  const reach = polynomial.reduce((sum, one) => N.add(sum, N.abs(N.div(one, leading))), N.ZERO);
  const bound = N.mul(N.of(2), reach);
  const derivative = polynomial.slice(1).map((one, index) => N.mul(one, N.of(index + 1)));
  const turns = [N.ZERO, ...realRoots(derivative, budget).filter((turn) => !N.isZero(turn))].sort(N.compare);
  const points = [N.neg(bound), ...turns, bound].map((x): Point => ({ x, y: valueAt(x) }));
  return points.flatMap((point, index) => {
    const next = points[index + 1];
    if (N.isZero(point.y)) return [point.x];
    if (!next || N.sign(next.y) !== -N.sign(point.y)) return [];
    const root = crossing(valueAt, point, next) ?? refuse("limit", message("solutions-too-far-apart"));
    return [asRoot(valueAt, root)];
  });
}
