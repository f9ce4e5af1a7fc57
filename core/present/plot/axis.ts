import type { PlotAxis, PlotTick } from "../../model/plot.js";
import { formatNumber } from "../../numbers/format.js";
import * as N from "../../numbers/index.js";
import type { Look } from "../quantity.js";

export type Stretch = readonly [low: number, high: number];

/** A stretch this short beside its ends has no ticks that floats can tell apart. */
const FINEST_SHARE = 1e-11;
const QUARTER_PI = Math.PI / 4;
const SLACK = 1e-9;
const MOST_GAPS_ACROSS = 10;
const MOST_GAPS_UP = 6;

export const isFlat = ([low, high]: Stretch): boolean => high - low <= FINEST_SHARE * Math.max(-low, high) + 1e-300;

const isWhole = (number: number): boolean => Math.abs(number - Math.round(number)) < SLACK;

function roundStep([low, high]: Stretch, mostGaps: number): number {
  const least = (high - low) / mostGaps;
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least * (1 - SLACK)) ?? 10);
}

/** The counts of `step` that lie in a stretch. */
function multiples([low, high]: Stretch, step: number): number[] {
  const first = Math.ceil(low / step - SLACK);
  return Array.from({ length: Math.floor(high / step + SLACK) - first + 1 }, (_, index) => first + index);
}

const rounded = (number: number): number => Number(number.toPrecision(14));

function plainTicks(stretch: Stretch, step: number, { marks, grouping }: Look): PlotTick[] {
  const notation = step >= 1e5 && Math.max(-stretch[0], stretch[1]) >= 1e6 ? "compact" : "auto";
  return multiples(stretch, step).map((count) => {
    const at = rounded(count * step);
    return { at, text: formatNumber(N.of(at), { marks, grouping, notation, digits: 14 }).text };
  });
}

/** `3π/2`, for a whole number of quarters of π that is not far from zero. */
export function inPi(number: number): string | undefined {
  const quarters = Math.abs(number / QUARTER_PI);
  if (number === 0) return "0";
  if (quarters < 0.5 || quarters > 1e4 || !isWhole(quarters)) return undefined;
  const below = [1, 2].find((one) => (Math.round(quarters) * one) % 4 === 0) ?? 4;
  const above = Math.round((quarters * below) / 4);
  return `${number < 0 ? "-" : ""}${above === 1 ? "" : above}π${below === 1 ? "" : `/${below}`}`;
}

function ticksInPi(stretch: Stretch): PlotTick[] | undefined {
  if (!stretch.every(inPi)) return undefined;
  const least = (stretch[1] - stretch[0]) / QUARTER_PI / MOST_GAPS_ACROSS;
  const step = QUARTER_PI * ([1, 2, 4].find((one) => one >= least) ?? 4 * roundStep([0, least / 4], 1));
  return multiples(stretch, step).map((count) => ({ at: count * step, text: inPi(count * step) ?? "" }));
}

/** Exactly the stretch that was asked for. Angles get the ticks that are usual for them. */
export function axisAcross(label: string, stretch: Stretch, inDegrees: boolean, look: Look): PlotAxis {
  const [min, max] = stretch;
  const turns = inDegrees && max - min >= 90 ? [15, 30, 45, 90, 180, 360] : [];
  const step = turns.find((one) => (max - min) / one <= MOST_GAPS_ACROSS) ?? roundStep(stretch, MOST_GAPS_ACROSS);
  return { label, min, max, ticks: ticksInPi(stretch) ?? plainTicks(stretch, step, look) };
}

/** The stretch, widened to the next ticks. */
export function axisUp(label: string, values: Stretch, look: Look): PlotAxis {
  const room = Math.abs(values[0]) / 2 > 1e-290 ? Math.abs(values[0]) / 2 : 1;
  const stretch: Stretch = isFlat(values) ? [values[0] - room, values[0] + room] : values;
  const step = roundStep(stretch, MOST_GAPS_UP);
  const min = rounded(Math.floor(stretch[0] / step + SLACK) * step);
  const max = rounded(Math.ceil(stretch[1] / step - SLACK) * step);
  return { label, min, max, ticks: plainTicks([min, max], step, look) };
}
