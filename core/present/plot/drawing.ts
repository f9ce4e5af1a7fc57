import { type Message, message, refuse, withHint } from "../../errors.js";
import type { Plot } from "../../model/plot.js";
import { type Bars, type Context, type Curves, type Quantity, quantity, type Sketch } from "../../model/value.js";
import { wordOf } from "../../model/wording.js";
import * as N from "../../numbers/index.js";
import { amountAt, Prober } from "../../runtime/probe.js";
import { amountIn, tidy } from "../../runtime/quantities.js";
import { typeOfValue } from "../../types/of-value.js";
import { Solver } from "../../types/solver.js";
import { Voice } from "../../types/voice.js";
import { soleUnit } from "../../units/algebra.js";
import type { UnitProduct } from "../../units/unit.js";
import { type Look, showQuantity } from "../quantity.js";
import { plain, textOfSpans } from "../spans.js";
import { unitSymbols } from "../units.js";
import type { Presented } from "../value.js";
import { axisAcross, axisUp, inPi, isFlat, type Stretch } from "./axis.js";
import { fitted } from "./plot.js";
import { chartIn } from "./text.js";
import { stretchOf, Trace } from "./trace.js";

/** Sums and differences of numbers up to here are still floats. */
const LARGEST_DRAWN = 1e300;
const SHARE_OF_BUDGET = 0.6;
const STEPS_PER_SAMPLE = 30;
const LONGEST_SUBJECT = 120;

interface Drawn {
  readonly plot: Plot;
  readonly summary: Message;
}

const isDrawable = (number: number): boolean => Math.abs(number) <= LARGEST_DRAWN;
const shown = (value: Quantity, look: Look): string => textOfSpans(showQuantity(value, look).spans);
const unitsAmong = (values: readonly Quantity[]): UnitProduct =>
  values.find(({ units }) => units.length > 0)?.units ?? [];

function titled(name: string, units: UnitProduct, look: Look): string {
  const symbols = unitSymbols(units, true, look.dialect);
  return name && symbols ? `${name} (${symbols})` : name || symbols;
}

/** A Plot's type does not say what its function takes, so `xlim` is checked only now. */
function checkRange({ curves, from, to, assumed }: Curves, voice: Voice): void {
  const solver = new Solver();
  for (const { label, function: curve } of curves) {
    const type = typeOfValue(curve, solver);
    const [wanted] = type?.kind === "function" ? type.parameters : [];
    if (wanted && ![from, to].every((end) => solver.unify(wanted, typeOfValue(end, solver) ?? wanted))) {
      const advice = message(assumed ? "plot-needs-range" : "plot-range-has-other-units");
      const taken = voice.noun(solver.resolve(wanted));
      refuse("type", withHint(message("plot-curve-takes", { label, taken }), advice));
    }
  }
}

function drawCurves(sketch: Sketch & Curves, look: Look, context: Context): Drawn {
  checkRange(sketch, new Voice(look.dialect.strict));
  const { curves, unknown, assumed } = sketch;
  const ends = [sketch.from, sketch.to].map((end) => tidy(end, context));
  const xUnits = unitsAmong(ends);
  let range = stretchOf(ends.map((end) => N.toNumber(amountIn(end, xUnits, context))));
  if (!range.every(isDrawable)) refuse("runtime", message("plot-range-too-large"));
  if (isFlat(range)) refuse("runtime", message("plot-range-empty"));
  const endText = (end: number): string =>
    (xUnits.length === 0 && inPi(end)) || shown(quantity(N.of(end), xUnits), { ...look, digits: 6 });
  const endTexts = (): [from: string, to: string] => [endText(range[0]), endText(range[1])];

  const { budget } = context;
  let yUnits: UnitProduct | undefined;
  const traceAll = (): Trace[] => {
    const deadline = budget.deadline(SHARE_OF_BUDGET);
    return curves.map(({ label, function: curve }, index) => {
      const prober = new Prober(context);
      const heightAt = (amount: N.Num): N.Num => {
        budget.spend(STEPS_PER_SAMPLE);
        const y = tidy(amountAt(curve, quantity(amount, xUnits, true), context), context);
        if (!N.isZero(y.amount) || y.units.length > 0) yUnits ??= y.units;
        return amountIn(y, yUnits ?? [], context);
      };
      const valueAt = (x: number): number => {
        // Long exact fractions would cost far more than a picture can show.
        const amount = Number.isInteger(x) && Math.abs(x) <= 1000 ? N.of(x) : N.approximate(N.of(x));
        const height = prober.estimate(() => heightAt(amount)) ?? N.NAN;
        const number = N.toNumber(height);
        if (!isDrawable(number) && N.isFinite(height))
          context.note({ kind: "warning", message: message("plot-values-too-large") });
        return isDrawable(number) ? number : Number.NaN;
      };
      // Each curve gets its share of the work at first; the last touches draw on what is left.
      let until = budget.deadline(SHARE_OF_BUDGET / (curves.length - index + 0.3));
      const trace = new Trace(valueAt, range, () => budget.isPast(until));
      until = deadline;
      if (prober.limitMet)
        context.note({
          kind: "warning",
          message: withHint(message("plot-partly-left-out", { label }), prober.limitMet),
        });
      if (trace.domain) return trace;
      const [from, to] = endTexts();
      return prober.giveUp(message("plot-has-no-value", { label, unknown, from, to }));
    });
  };

  let traces = traceAll();
  if (assumed) {
    const [low, high] = stretchOf(traces.flatMap((trace) => trace.domain ?? []));
    const shrunk: Stretch = [Math.floor(low + 1e-3), Math.ceil(high - 1e-3)];
    if (shrunk[0] < shrunk[1] && shrunk[1] - shrunk[0] < range[1] - range[0]) {
      range = shrunk;
      traces = traceAll();
    }
  }
  const [from, to] = endTexts();
  if (assumed) context.note({ kind: "info", message: message("plot-range-assumed", { unknown, from, to }) });

  const labels = curves.map(({ label }) => label);
  const yName = sketch.yLabel || (labels.length === 1 ? labels.join() : "");
  const xName = sketch.xLabel || unknown;
  const y = axisUp(titled(yName, yUnits ?? [], look), stretchOf(traces.flatMap((trace) => trace.view)), look);
  const x = axisAcross(titled(xName, xUnits, look), range, soleUnit(xUnits)?.id === "degree", look);
  const drawn = traces.map((trace, index) => ({
    label: labels[index] ?? "",
    segments: trace.segments([y.min, y.max]),
  }));
  if (traces.some((trace) => trace.isRough)) context.note({ kind: "warning", message: message("plot-is-rough") });
  const subject = fitted(yName || labels.join(", "), LONGEST_SUBJECT);
  return {
    plot: { kind: "lines", x, y, curves: drawn },
    summary: message("plot-summary", { subject, unknown: fitted(xName, LONGEST_SUBJECT), from, to }),
  };
}

function drawBars(sketch: Sketch & Bars, look: Look, context: Context): Drawn {
  const values = sketch.bars.map((value) => tidy(value, context));
  const units = unitsAmong(values);
  const bars = values.map((one, index) => {
    context.budget.spend(STEPS_PER_SAMPLE + 4 * N.cost(one.amount));
    const amount = amountIn(one, units, context);
    const value = N.toNumber(amount);
    if (!isDrawable(value)) refuse("runtime", message("bar-too-large", { place: index + 1 }));
    const text = shown(quantity(amount, units), { ...look, digits: look.digits ?? 6 });
    return { label: sketch.labels[index] ?? "", value, text };
  });
  const [low, high] = stretchOf([0, ...bars.map(({ value }) => value)]);
  const y = axisUp(titled(sketch.yLabel, units, look), low === high ? [0, 1] : [low, high], look);
  return { plot: { kind: "bars", y, bars }, summary: message("bars-summary", { count: bars.length }) };
}

/** Samples a sketch, and gives it as data, as a text chart and as a line that says what it shows. */
export function presentPlot(sketch: Sketch, look: Look, context: Context): Presented {
  const { plot, summary } = "bars" in sketch ? drawBars(sketch, look, context) : drawCurves(sketch, look, context);
  const text = wordOf(summary, look.language);
  return { text, spans: [plain(text)], plot, chart: chartIn(look.language, plot) };
}
