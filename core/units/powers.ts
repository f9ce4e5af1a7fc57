import { message, refuse } from "../errors.js";

/**
 * A product of named things raised to rational powers, sorted by name: a dimension, or the currencies in a unit.
 * Exponents are floats that are snapped to the nearest simple fraction after each step, so `===` compares them.
 */
export type Powers = readonly (readonly [name: string, exponent: number])[];

export const NO_POWERS: Powers = [];

const LARGEST_EXPONENT = 1e6;
const LARGEST_DENOMINATOR = 1e5;

/** The simple fraction that a float stands for, by continued fractions. */
export function asFraction(value: number): [numerator: number, denominator: number] | undefined {
  let [previous, denominator, rest] = [0, 1, value];
  while (denominator <= LARGEST_DENOMINATOR) {
    const numerator = Math.round(value * denominator);
    if (Math.abs(value - numerator / denominator) < 1e-13) return [numerator, denominator];
    rest = 1 / (rest - Math.floor(rest));
    [previous, denominator] = [denominator, Math.floor(rest) * denominator + previous];
  }
  return undefined;
}

export function snapExponent(value: number): number {
  if (!(Math.abs(value) <= LARGEST_EXPONENT)) refuse("limit", message("unit-exponent-too-large"));
  if (Number.isInteger(value)) return value;
  const [numerator, denominator] = asFraction(value) ?? refuse("type", message("unit-exponent-not-simple"));
  return numerator / denominator;
}

/** `left × right^exponent`. */
export function multiplyPowers(left: Powers, right: Powers, exponent = 1): Powers {
  if (right.length === 0 || exponent === 0) return left;
  return left.length === 0 && exponent === 1 ? right : merged(left, right, exponent);
}

function merged(left: Powers, right: Powers, exponent: number): Powers {
  const product: (readonly [string, number])[] = [];
  let index = 0;
  let pending = left[0];
  for (const factor of right) {
    const name = factor[0];
    for (; pending && pending[0] < name; pending = left[++index]) product.push(pending);
    let sum = factor[1] * exponent;
    if (pending && pending[0] === name) {
      sum += pending[1];
      pending = left[++index];
    }
    sum = snapExponent(sum);
    if (sum !== 0) product.push([name, sum]);
  }
  for (; pending; pending = left[++index]) product.push(pending);
  return product;
}

export function raisePowers(powers: Powers, exponent: number): Powers {
  return multiplyPowers(NO_POWERS, powers, exponent);
}

export function samePowers(left: Powers, right: Powers): boolean {
  if (left === right) return true;
  if (left.length !== right.length) return false;
  return left.every((factor, index) => right[index]?.[0] === factor[0] && right[index][1] === factor[1]);
}
