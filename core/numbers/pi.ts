import { constant, type Effort } from "./effort.js";
import { integerRoot, powerOfTen } from "./integers.js";
import { HELD_PI_PLACES, heldPi } from "./kernels.js";
import { GUARD_DIGITS, inexact } from "./num.js";

const SPARE_PLACES = 10;

/** By Gauss and Legendre's means, for more digits than decimal.js holds: sin(1e2000) takes over 2,000. */
function longPi(places: number, effort: Effort): bigint {
  const one = powerOfTen(places + SPARE_PLACES);
  let [arithmetic, geometric, deficit] = [one, integerRoot((one * one) / 2n, 2), (one * one) / 4n];
  for (let weight = 1n; arithmetic - geometric > 1n; weight *= 2n) {
    effort.spend(places ** 2 / 2500);
    const mean = (arithmetic + geometric) / 2n;
    deficit -= weight * (arithmetic - mean) ** 2n;
    [arithmetic, geometric] = [mean, integerRoot(arithmetic * geometric, 2)];
  }
  return (arithmetic ** 2n * powerOfTen(places)) / deficit;
}

/** π × 10^places, to within 1. */
export function scaledPi(places: number, effort: Effort): bigint {
  return places > HELD_PI_PLACES ? longPi(places, effort) : heldPi() / powerOfTen(HELD_PI_PLACES - places);
}

export const pi = constant((effort) => {
  const places = effort.digits + GUARD_DIGITS;
  return inexact(scaledPi(places, effort), 1n, -places, effort.digits);
});
