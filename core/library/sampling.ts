import { message, refuse } from "../errors.js";

/** Uniform in [0, 1). */
export type Uniform = () => number;

/** Up to here, events are counted one by one. */
const FEW = 32;
/** Each try succeeds more than nine times in ten, so only a broken source uses them all. */
const MOST_TRIES = 200;

export const exponential = (uniform: Uniform): number => -Math.log1p(-uniform());

/** Box and Muller's method. */
export const normal = (uniform: Uniform): number =>
  Math.sqrt(2 * exponential(uniform)) * Math.cos(2 * Math.PI * uniform());

/** The wait for event number `shape` (at least 1) at one event per unit of time, by Marsaglia and Tsang's method. */
function wait(shape: number, uniform: Uniform): number {
  const d = shape - 1 / 3;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const x = normal(uniform);
    const t = x / Math.sqrt(9 * d);
    if (t <= -1) continue;
    const logOfOdds = x ** 2 / 2 + d * (3 * (Math.log1p(t) - t) - 3 * t ** 2 - t ** 3);
    if (-exponential(uniform) <= logOfOdds) return d * (1 + t) ** 3;
  }
  return refuse("runtime", message("random-source-stuck"));
}

/** Draws the median of the trials' uniform numbers, which settles half of them at once. */
export function binomial(trials: number, chance: number, uniform: Uniform): number {
  if (trials <= FEW) return Array.from({ length: trials }, uniform).filter((draw) => draw < chance).length;
  const rank = Math.ceil(trials / 2);
  const below = wait(rank, uniform);
  const median = below / (below + wait(trials + 1 - rank, uniform));
  if (median >= chance) return binomial(rank - 1, chance / median, uniform);
  return rank + binomial(trials - rank, (chance - median) / (1 - median), uniform);
}

/** Draws the time of an event near the end, which settles all before it at once. */
export function poisson(mean: number, uniform: Uniform): number {
  const batch = Math.max(1, Math.floor((mean * 7) / 8));
  const time = wait(batch, uniform);
  return time >= mean ? binomial(batch - 1, mean / time, uniform) : batch + poisson(mean - time, uniform);
}
