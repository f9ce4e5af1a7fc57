import * as N from "../../numbers/index.js";

/**
 * The difference between an equation's sides. Undefined where it has no finite value. An `estimate` is much quicker,
 * and has the right sign and a few right digits. `closing` is an estimate between two values of opposite sign.
 */
export type Residual = (x: N.Num, how?: "estimate" | "closing") => N.Num | undefined;

export interface Point {
  readonly x: N.Num;
  readonly y: N.Num;
}

const CARRIED_DIGITS = 55;
const ROOT_DIGITS = 44;
const ROOT_ERROR = 10 ** -ROOT_DIGITS;
const MOST_ROUNDS = 1500;
const SNAP_DISTANCE = 1e-18;
const LARGEST_DENOMINATOR = 10n ** 9n;

export const sizeRatio = (one: N.Num, other: N.Num): number => Math.abs(N.toNumber(N.div(one, other)));

export const solves = (f: Residual, x: N.Num): boolean => N.isZero(f(x) ?? N.ONE);

/** A share of the way from one number to another, with no more digits than are of use. */
export function partWay(from: N.Num, to: N.Num, share: number): N.Num {
  const x = N.add(from, N.mul(N.sub(to, from), N.approximate(N.of(share))));
  return N.approximate(N.roundToDigits(x, CARRIED_DIGITS));
}

/** The fraction that `x` is all but equal to, if that solves the equation. */
export function exactRootNear(f: Residual, x: N.Num): N.Num | undefined {
  if (N.isZero(x)) return solves(f, N.ZERO) ? N.ZERO : undefined;
  const size = Math.abs(N.toNumber(x));
  if (!(size > 1e-300 && size < 1e300)) return undefined;
  const near = [N.of(Number(N.toNumber(x).toPrecision(15)))];
  if (size < 1e15) near.push(N.fraction(...N.nearestFraction(x, LARGEST_DENOMINATOR)));
  return near.find((one) => sizeRatio(N.sub(one, x), x) < SNAP_DISTANCE && solves(f, one));
}

export const asRoot = (f: Residual, x: N.Num): N.Num => exactRootNear(f, x) ?? N.limitedTo(x, ROOT_DIGITS);

/**
 * Where a continuous function changes sign between two points: by false position with the Illinois rule, and by halving
 * whenever that is slow. Undefined if the function has no value somewhere on the way.
 */
export function crossing(f: Residual, first: Point, second: Point): N.Num | undefined {
  let [kept, latest] = [first, second];
  let earlierWidth = N.sub(latest.x, kept.x);
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    const width = N.sub(latest.x, kept.x);
    if (N.isZero(width) || sizeRatio(width, latest.x) < ROOT_ERROR / 100) return latest.x;
    const isSlow = round % 4 === 0 && sizeRatio(width, earlierWidth) > 1 / 4;
    if (round % 4 === 0) earlierWidth = width;
    const ratio = sizeRatio(latest.y, kept.y);
    // A step too short to change the carried digits would never bring the far end closer.
    const least = N.isZero(latest.x) ? 1e-300 : Math.min(0.5, (ROOT_ERROR / 1000) * sizeRatio(latest.x, width));
    const x = partWay(latest.x, kept.x, isSlow || ratio > 1e9 ? 0.5 : Math.max(least, ratio / (1 + ratio)));
    const y = f(x, "closing");
    if (!y || N.isZero(y)) return y && x;
    kept = N.sign(y) === N.sign(latest.y) ? { x: kept.x, y: N.div(kept.y, N.of(2)) } : latest;
    latest = { x, y };
  }
  return undefined;
}
