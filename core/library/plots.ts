import { message, refuse } from "../errors.js";
import { type Bars, type Curves, expect, type Sketch, type Value } from "../model/value.js";
import { itemsOf, plain, textOf } from "./arguments.js";
import type { Topic } from "./entry.js";

const MOST_BARS = 1000;
/** A range that nobody gave reaches this far from zero. */
export const USUAL_REACH = 10;

const sketchOf = (value: Value | undefined): Sketch => expect(value, "plot");

export const sketch = (content: Curves | Bars): Sketch => ({ kind: "plot", xLabel: "", yLabel: "", ...content });

function barChart(values: readonly Value[]): Sketch {
  if (values.length === 0) refuse("runtime", message("nothing-to-plot"));
  if (values.length > MOST_BARS) refuse("limit", message("too-many-bars", { most: MOST_BARS }));
  const bars = values.map((value) => expect(value, "quantity"));
  return sketch({ bars, labels: bars.map((_, index) => String(index + 1)) });
}

const rangeOf = (from: Value | undefined, to: Value | undefined): Pick<Curves, "from" | "to" | "assumed"> => ({
  from: expect(from ?? plain(-USUAL_REACH), "quantity"),
  to: expect(to ?? plain(USUAL_REACH), "quantity"),
  assumed: !from,
});

function linePlot([given, from, to]: readonly Value[]): Sketch {
  const curve = expect(given, "function");
  const { name, parameterNames } = curve.callable;
  const unknown = parameterNames[curve.bound.length] ?? "x";
  return sketch({ curves: [{ label: `${name}(${unknown})`, function: curve }], unknown, ...rangeOf(from, to) });
}

export const PLOTS: Topic = {
  title: "Plots",
  functions: [
    {
      name: "line_plot",
      signature: "<X: Dim, Y: Dim>(f: Fn[(X) -> Y], start: X, end: X) -> Plot",
      description: "The curve of a function between two values.",
      example: ["line_plot(sin, 0, 10)", "Plot of sin(x) for x from 0 to 10"],
      run: linePlot,
    },
    {
      name: "line_plot",
      signature: "<X: Dim, Y: Dim>(f: Fn[(X) -> Y]) -> Plot",
      overload: 1,
      description: "The curve of a function, from -10 to 10 unless xlim gives a range.",
      example: ["line_plot(cos)", "from -10 to 10"],
      run: linePlot,
    },
    {
      name: "xlim",
      signature: "<X: Dim>(start: X, end: X, plot: Plot) -> Plot",
      description: "Gives a line plot its range.",
      example: ["line_plot(sqr) |> xlim(0 m, 3 m)", "from 0 m to 3 m"],
      run: ([from, to, plot]) => {
        const lines = sketchOf(plot);
        return "bars" in lines ? refuse("runtime", message("bars-have-no-range")) : { ...lines, ...rangeOf(from, to) };
      },
    },
    {
      name: "xlabel",
      signature: "(label: String, plot: Plot) -> Plot",
      description: "Names the horizontal axis of a line plot.",
      example: ['line_plot(sqr, 0 s, 3 s) |> xlabel("Time")', "for Time from"],
      run: ([label, plot]) => {
        const lines = sketchOf(plot);
        return "bars" in lines ? refuse("runtime", message("bars-take-xlabels")) : { ...lines, xLabel: textOf(label) };
      },
    },
    {
      name: "ylabel",
      aliases: ["value_label"],
      signature: "(label: String, plot: Plot) -> Plot",
      description: "Names what a curve or the bars measure.",
      example: ['line_plot(sqr, 0 m, 3 m) |> ylabel("Area")', "Plot of Area"],
      run: ([label, plot]) => ({ ...sketchOf(plot), yLabel: textOf(label) }),
    },
    {
      name: "bar_chart",
      signature: "<D: Dim>(values: List<D>) -> Plot",
      gathers: true,
      description: "A bar for each item of a list.",
      example: ["bar_chart([3 kg, 5 kg, 800 g])", "Bar chart of 3 values"],
      run: ([values]) => barChart(itemsOf(values)),
    },
    {
      name: "xlabels",
      signature: "(labels: List<String>, plot: Plot) -> Plot",
      description: "Names each bar of a bar chart.",
      example: ['bar_chart([3, 5]) |> xlabels(["May", "June"])', "Bar chart of 2 values"],
      run: ([names, plot]) => {
        const [labels, chart] = [itemsOf(names).map(textOf), sketchOf(plot)];
        if (!("bars" in chart)) return refuse("runtime", message("curves-take-xlabel"));
        if (labels.length !== chart.bars.length)
          refuse("runtime", message("bar-label-count", { wanted: chart.bars.length, found: labels.length }));
        return { ...chart, labels };
      },
    },
    {
      name: "show",
      signature: "(plot: Plot) -> Plot",
      description: "Ends a chain of plot functions, as in Numbat. A plot is shown without it too.",
      example: ["bar_chart([1, 2]) |> show", "Bar chart"],
      run: ([plot]) => sketchOf(plot),
    },
  ],
};
