import type { Budget } from "../../model/budget.js";
import * as N from "../../numbers/index.js";
import { asRoot, crossing, exactRootNear, type Point, partWay, type Residual, sizeRatio, solves } from "./narrowing.js";

interface Sample {
  readonly x: N.Num;
  readonly y: N.Num | undefined;
}

export interface Findings {
  /** Nearest to zero first. */
  readonly roots: readonly N.Num[];
  /** Every try that had a value was a solution. */
  readonly isIdentity: boolean;
  /** The ends of a run of tries that were all solutions. */
  readonly stretch?: readonly [N.Num, N.Num];
  /** The lowest and the highest try that had a value; undefined if none had. */
  readonly covered: readonly [N.Num, N.Num] | undefined;
}

/** Up to each size, the next try after `x`: close together where people's answers lie. */
const SPACINGS: readonly (readonly [upTo: number, next: (x: number) => number])[] = [
  [0.05, (x) => x * 2],
  [10, (x) => x + 0.05],
  [20, (x) => x + 0.1],
  [1000, (x) => x * 1.02],
  [1e15, (x) => x * 1.25],
  [1e30, (x) => x * 10],
];
const SMALLEST_TRY = 1e-12;
const TRIES_IN_RANGE = 1000;
/** Enough to reach the last digit that a root is given to. */
const HALVINGS = 160;
/** A turning point this near zero, beside the values around it, touches it. */
const TOUCHING = 1e-30;

function usualTries(): number[] {
  const sizes: number[] = [];
  let x = SMALLEST_TRY;
  for (const [upTo, next] of SPACINGS)
    for (; x < upTo; x = Math.min(upTo, Number(next(x).toPrecision(3)))) sizes.push(x);
  return [0, ...[...sizes, x].flatMap((size) => [size, -size])];
}

/** Nearest to zero first, so that the far ones are those left out when the work runs short. */
function triesBetween(from: N.Num, to: N.Num): N.Num[] {
  const [low, high] = [N.toNumber(from), N.toNumber(to)];
  const step = (high - low) / TRIES_IN_RANGE;
  const even = Number.isFinite(step) ? Array.from({ length: TRIES_IN_RANGE }, (_, index) => low + index * step) : [];
  const usual = usualTries().filter((x) => even.length === 0 || Math.abs(x) < 20 * step);
  const inner = [...new Set([...usual, ...even].map((x) => Number(x.toPrecision(12))))];
  const margin = even.length > 0 ? step / 2 : 0;
  const within = inner.filter(
    (x) => (x > low + margin && x < high - margin) || (usual.includes(x) && x > low && x < high),
  );
  within.sort((one, other) => Math.abs(one) - Math.abs(other));
  return [...[from, to].filter(N.isFinite), ...within.map((x) => N.approximate(N.of(x)))];
}

function sampled(f: Residual, from: N.Num, to: N.Num, budget: Budget): Sample[] {
  const deadline = budget.deadline(0.4);
  const samples: Sample[] = [];
  let first: N.Num | undefined;
  const overflowed = new Set<number>();
  for (const x of triesBetween(from, to)) {
    if (budget.isPast(deadline)) break;
    if (overflowed.has(N.sign(x))) continue;
    const y = f(x, "estimate");
    // What has grown so much this far out will not come back, and only gets dearer to work out.
    const isEnd = x === from || x === to;
    if (y && !N.isZero(y)) first ??= y;
    if (y && first && !isEnd && Math.abs(N.toNumber(x)) > 100 && sizeRatio(y, first) > 1e300) overflowed.add(N.sign(x));
    samples.push({ x, y });
  }
  return samples.sort((one, other) => N.compare(one.x, other.x));
}

const isPoint = (sample: Sample | undefined): sample is Point => sample?.y !== undefined;
const isSolved = (sample: Sample | undefined): boolean => isPoint(sample) && N.isZero(sample.y);

/** A number between two tries that is not round, as the roots of `mod(x, 7) = 3` are. */
function oddlyBetween(one: Sample, other: Sample): N.Num {
  const [from, to] = [one, other].map(({ x }) => N.of(N.toNumber(x))) as [N.Num, N.Num];
  return N.add(from, N.mul(N.sub(to, from), N.fraction(3821n, 10007n)));
}

/** The root at a change of sign. At a pole or a jump the sign changes too, but the values do not close in on zero. */
function rootBetween(f: Residual, first: Point, second: Point): N.Num[] {
  if (N.sign(first.y) * N.sign(second.y) >= 0) return [];
  const root = crossing(f, first, second);
  if (!root) return [];
  const gapAt = (share: number): N.Num | undefined => {
    const step = N.mul(N.isZero(root) ? N.ONE : root, N.of(share));
    const [before, after] = [f(N.sub(root, step)), f(N.add(root, step))];
    return before && after && N.sub(after, before);
  };
  const [wide, narrow] = [gapAt(1e-20), gapAt(1e-36)];
  const closesIn = !wide || !narrow || N.isZero(narrow) || sizeRatio(wide, narrow) > 2;
  const exact = exactRootNear(f, root);
  return exact ? [exact] : closesIn && wide ? [asRoot(f, root)] : [];
}

/** Roots between a try and the edge of the domain, which lies before `outside`. */
function rootsAtEdge(f: Residual, inside: Point, outside: N.Num): N.Num[] {
  let [near, far] = [inside, outside];
  for (let round = 0; round < HALVINGS; round++) {
    const x = partWay(near.x, far, 0.5);
    const y = f(x, "estimate");
    if (y && N.isZero(y)) return [asRoot(f, x)];
    if (y && N.sign(y) !== N.sign(near.y)) return rootBetween(f, near, { x, y });
    if (y) near = { x, y };
    else far = x;
  }
  // With its error declared, the edge itself is tried: the square root of what is left is then zero.
  const edge = asRoot(f, near.x);
  return solves(f, edge) ? [edge] : [];
}

/** Roots where the values dip towards zero between tries of one sign: it may be touched, or crossed twice. */
function rootsInDip(f: Residual, before: Point, low: Point, after: Point): N.Num[] {
  const rises = [before, after].map(({ y }) => N.toNumber(N.div(y, low.y)));
  if (Math.min(...rises) < 1 || Math.max(...rises) < 2) return [];
  const step = N.approximate(N.roundToDigits(N.mul(N.sub(after.x, before.x), N.of(1e-20)), 1));
  const slope: Residual = (x) => {
    const [left, right] = [f(N.sub(x, step)), f(N.add(x, step))];
    return left && right && N.sub(right, left);
  };
  const [falling, rising] = [before, after].map(({ x }): Sample => ({ x, y: slope(x) }));
  if (!isPoint(falling) || !isPoint(rising) || N.sign(falling.y) * N.sign(rising.y) >= 0) return [];
  const x = crossing(slope, falling, rising);
  const y = x && f(x);
  if (!x || !y) return [];
  if (N.sign(y) === -N.sign(low.y) && sizeRatio(y, before.y) > TOUCHING)
    return [before, after].flatMap((end) => rootBetween(f, end, { x, y }));
  const exact = exactRootNear(f, x);
  return exact ? [exact] : sizeRatio(y, before.y) <= TOUCHING ? [asRoot(f, x)] : [];
}

/** The roots at or just after one try. */
function rootsAt(f: Residual, samples: readonly Sample[], index: number): N.Num[] {
  const [before, here, after] = [samples[index - 1], samples[index] as Sample, samples[index + 1]];
  if (isSolved(here)) {
    // Far out, or very near zero, digits run out and two sides that differ look equal.
    const beside = [before, after].filter((one): one is Sample => isSolved(one));
    const isAlone = beside.every((one) => !solves(f, oddlyBetween(here, one)));
    return isAlone || N.isZero(here.x) ? [exactRootNear(f, here.x) ?? here.x] : [];
  }
  if (!after || isSolved(after)) return [];
  if (!isPoint(here)) return isPoint(after) ? rootsAtEdge(f, after, here.x) : [];
  if (!isPoint(after)) return rootsAtEdge(f, here, after.x);
  return [...rootBetween(f, here, after), ...(isPoint(before) ? rootsInDip(f, before, here, after) : [])];
}

/** The first run of tries, with the values between them, where both sides are exactly equal. */
function solvedStretch(f: Residual, samples: readonly Sample[]): Findings["stretch"] {
  const first = samples.findIndex((one, index) => {
    const next = samples[index + 1];
    if (!next || !isSolved(one) || !isSolved(next) || Math.abs(N.toNumber(one.x)) < 1e-3) return false;
    const y = f(oddlyBetween(one, next));
    return !!y && N.isZero(y) && N.isExact(y);
  });
  if (first < 0) return undefined;
  const end = samples.findIndex((one, index) => index > first && !isSolved(one));
  const start = samples.findLastIndex((one, index) => index < first && !isSolved(one)) + 1;
  return [(samples[start] as Sample).x, (samples.at(end < 0 ? -1 : end - 1) as Sample).x];
}

/** Looks for the roots of any function, and stops once it has more than `most`. */
export function searchRoots(f: Residual, from: N.Num, to: N.Num, most: number, budget: Budget): Findings {
  const samples = sampled(f, from, to, budget);
  const points = samples.filter(isPoint);
  const [lowest, highest] = [points[0], points.at(-1)];
  const covered = lowest && highest && ([lowest.x, highest.x] as const);
  const isIdentity = points.length > 2 && points.every(isSolved);
  const stretch = isIdentity ? undefined : solvedStretch(f, samples);
  if (isIdentity || stretch) return { roots: [], isIdentity, covered, ...(stretch && { stretch }) };

  const deadline = budget.deadline(0.6);
  const sizes = samples.map(({ x }) => Math.abs(N.toNumber(x)));
  const order = [...samples.keys()].sort((one, other) => (sizes[one] as number) - (sizes[other] as number));
  const roots: N.Num[] = [];
  for (const [count, index] of order.entries()) {
    if (roots.length > most) break;
    if (budget.isPast(deadline)) {
      const done = order.slice(0, Math.max(1, count));
      const ends = [Math.min(...done), Math.max(...done)].map((at) => (samples[at] as Sample).x);
      return { roots, isIdentity, covered: ends as [N.Num, N.Num] };
    }
    for (const root of rootsAt(f, samples, index)) if (!roots.some((one) => N.equal(one, root))) roots.push(root);
  }
  return { roots, isIdentity, covered };
}
