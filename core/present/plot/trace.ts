import type { PlotPoint } from "../../model/plot.js";
import { isFlat, type Stretch } from "./axis.js";

interface Sample {
  readonly x: number;
  /** NaN where the function has no value. */
  readonly y: number;
  /** How far the curve may stray from a straight line to the next sample. */
  doubt: number;
}

/** Whether to sample between two neighbours; `index` is that of the first. */
type Choice = (one: Sample, next: Sample, index: number) => boolean;

/** These are sampled whatever it costs; fewer would not be a picture of the function. */
const LEAST_INTERVALS = 16;
const EVEN_HALVINGS = 3;
const FINEST_SHARE = 2e-7;
/** If sampling stopped early, a climb between samples this close is taken for a pole. */
const ROUGH_SHARE = 2e-3;
const MOST_SAMPLES = 2500;
const MOST_WHOLE_NUMBERS = 200;
/** Off the middle, so that a wave which fits the even samples does not pass for a slow one. */
const CUT = 0.46;
/** As shares of the height: about a pixel, and the least step that is drawn as a jump. */
const TOLERANCE = 1 / 500;
const LEAST_JUMP = 1 / 100;

export function stretchOf(numbers: readonly number[]): Stretch {
  return [Math.min(...numbers), Math.max(...numbers)];
}

const hasValue = ({ y }: Sample): boolean => !Number.isNaN(y);
const outside = ([low, high]: Stretch, y: number): number => Math.max(0, low - y, y - high);
const heightOf = (view: Stretch): number => (isFlat(view) ? Math.abs(view[0]) * 1e-6 : view[1] - view[0]);
const isHidden = ([low, high]: Stretch, from: Sample, to: Sample): boolean =>
  Math.min(from.y, to.y) > high || Math.max(from.y, to.y) < low;

/** One function's samples: even at first, then closer where it bends, jumps or ends. */
export class Trace {
  /** Sampling stopped while the curve was still in doubt. */
  isRough = false;
  /** It has values at whole numbers only. */
  private isDiscrete = false;
  private samples: Sample[] = [];
  /** Where most of the even samples lie. */
  private readonly bulk: Stretch;

  constructor(
    private readonly valueAt: (x: number) => number,
    private readonly range: Stretch,
    private readonly mustStop: () => boolean,
  ) {
    const [from, to] = range;
    for (let index = 0; index < LEAST_INTERVALS; index++)
      this.samples.push(this.sample(from + ((to - from) * index) / LEAST_INTERVALS));
    this.samples.push(this.sample(to));
    for (let round = 0; round < EVEN_HALVINGS; round++) this.split(() => true, 0.5);
    if (this.samples.every((one) => !hasValue(one) || Number.isInteger(one.x))) this.tryWholeNumbers();
    const sorted = this.samples.filter(hasValue).map(({ y }) => y);
    sorted.sort((one, other) => one - other);
    const skipped = Math.floor(sorted.length / 20);
    this.bulk = [sorted[skipped] ?? 0, sorted.at(-1 - skipped) ?? 0];
    const height = isFlat(this.bulk) && sorted.length > 0 ? heightOf(stretchOf(sorted)) : heightOf(this.bulk);
    this.refine((one, next, index) => {
      // Far from the bulk it is enough to learn whether the curve comes back.
      const distance = Math.min(outside(this.bulk, one.y), outside(this.bulk, next.y));
      const tolerance = 4 * height * TOLERANCE + distance / 16;
      // The height of a peak decides the view, and a peak can hide beside the highest sample.
      const isAtTurn = this.turnsAt(index) || this.turnsAt(index + 1);
      return one.doubt > tolerance || (isAtTurn && Math.abs(next.y - one.y) > tolerance / 16);
    });
  }

  /** Where it has values; undefined if it has none. */
  get domain(): Stretch | undefined {
    const known = this.samples.filter(hasValue);
    return known.length > 0 ? stretchOf(known.map(({ x }) => x)) : undefined;
  }

  /** The values worth showing: all, but only the bulk on a side where the curve runs off to a pole. */
  get view(): Stretch {
    const [low, high] = stretchOf(this.samples.filter(hasValue).map(({ y }) => y));
    if (this.isDiscrete) return [low, high];
    const room = heightOf(this.bulk) / 3;
    const [floor, ceiling] = [this.bulk[0] - room, this.bulk[1] + room];
    const runaways = this.samples.filter((_, index) => this.runsOff(index));
    return [runaways.some(({ y }) => y < floor) ? floor : low, runaways.some(({ y }) => y > ceiling) ? ceiling : high];
  }

  /** The unbroken stretches in view, exact to about a pixel. */
  segments(view: Stretch): PlotPoint[][] {
    const height = heightOf(view);
    this.refine((one, next) => !isHidden(view, one, next) && one.doubt > height * TOLERANCE);
    const segments: PlotPoint[][] = [[]];
    this.samples.forEach((one, index) => {
      const next = this.samples[index + 1];
      if (hasValue(one)) segments.at(-1)?.push([one.x, one.y]);
      if (!next) return;
      const jumps = this.isFinest(one, next) && Math.min(Math.abs(next.y - one.y), 8 * one.doubt) > height * LEAST_JUMP;
      const leaps = Math.min(one.y, next.y) < view[0] && Math.max(one.y, next.y) > view[1] && one.doubt > height;
      if (this.isDiscrete || jumps || leaps || !hasValue(next) || isHidden(view, one, next)) segments.push([]);
    });
    return segments.filter(([first, second]) => first && (second || outside(view, first[1]) === 0));
  }

  private sample(x: number): Sample {
    return { x, y: this.valueAt(x), doubt: Number.POSITIVE_INFINITY };
  }

  private tryWholeNumbers(): void {
    const [first, last] = [Math.ceil(this.range[0]), Math.floor(this.range[1])];
    if (last <= first || last - first > MOST_WHOLE_NUMBERS || this.mustStop()) return;
    const samples = Array.from({ length: last - first + 1 }, (_, index) => this.sample(first + index));
    this.isDiscrete = samples.filter(hasValue).length > 1;
    if (this.isDiscrete) this.samples = samples;
  }

  private isFinest(one: Sample, next: Sample): boolean {
    return next.x - one.x <= Math.max(FINEST_SHARE * (this.range[1] - this.range[0]), 1e-15 * Math.abs(one.x));
  }

  /** At the finest spacing, the curve is still climbing steeply towards this sample. */
  private runsOff(index: number): boolean {
    const one = this.samples[index] as Sample;
    return [-1, 1].some((side) => {
      const [near, far] = [this.samples[index + side], this.samples[index - side]];
      const closest = (this.isRough ? ROUGH_SHARE : 4 * FINEST_SHARE) * (this.range[1] - this.range[0]);
      if (!near || !far || Math.abs(near.x - one.x) > closest) return false;
      const climbs = (from: Sample): boolean => {
        const rise = outside(this.bulk, one.y) - outside(this.bulk, from.y);
        return rise > outside(this.bulk, one.y) / 50 && outside(this.bulk, from.y) > 0;
      };
      return climbs(near) || climbs(far);
    });
  }

  private turnsAt(index: number): boolean {
    const [before, one, after] = [this.samples[index - 1], this.samples[index], this.samples[index + 1]];
    return !!before && !!one && !!after && Math.sign(one.y - before.y) * Math.sign(after.y - one.y) < 0;
  }

  private refine(isCoarse: Choice): void {
    if (this.isDiscrete) return;
    const isInDoubt: Choice = (one, next, index) => {
      if (this.isFinest(one, next)) return false;
      return hasValue(one) && hasValue(next) ? isCoarse(one, next, index) : hasValue(one) || hasValue(next);
    };
    while (this.split(isInDoubt, CUT));
  }

  /** One pass over the whole range, so that an early stop leaves the curve evenly coarse. Says if it added samples. */
  private split(isWanted: Choice, cut: number): boolean {
    const old = this.samples;
    let room = MOST_SAMPLES - old.length;
    this.samples = old.flatMap((one, index) => {
      const next = old[index + 1];
      if (!next || !isWanted(one, next, index)) return [one];
      if (--room < 0 || this.mustStop()) {
        this.isRough = true;
        return [one];
      }
      const middle = this.sample(one.x + cut * (next.x - one.x));
      const miss = Math.abs(middle.y - one.y - cut * (next.y - one.y));
      if (cut === CUT) one.doubt = middle.doubt = Number.isNaN(miss) ? Number.POSITIVE_INFINITY : miss / 2;
      return [one, middle];
    });
    return this.samples.length > old.length;
  }
}
