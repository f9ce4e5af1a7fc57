import { describe, expect, test } from "vitest";
import { createSheet, plotAsText } from "../../../core/index.js";
import { answers, ask } from "../../support/session.js";

const plotOf = (input, options = {}) => ask(input, options).plot;
const segmentsOf = (input) => plotOf(input).curves[0].segments;
const ticksOf = (axis) => axis.ticks.map(({ text }) => text).join(" ");

test("an answer has the plot as JSON and as a text chart", () => {
  const { plot, chart, text } = ask("plot sin(x) from 0 to 10");
  expect(text).toBe("Plot of sin(x) for x from 0 to 10");
  expect(JSON.parse(JSON.stringify(plot))).toEqual(plot);
  expect(chart).toBe(plotAsText(plot));
  const [points, ...others] = plot.curves[0].segments;
  expect([points[0][0], points.at(-1)[0], others]).toEqual([0, 10, []]);
  expect(Math.max(...points.map(([x, y]) => Math.abs(y - Math.sin(x))))).toBeLessThan(1e-12);
});

test.each(["graph y = x(x + 1), x", "plot 2 m/s * t + 1 m from 1 to 9", "plot x °C in °F for -4 < x < 4"])(
  "the reading of %s draws the same",
  (input) => {
    const drawn = ({ plot }) => plot.curves.map(({ segments }) => segments);
    const answer = ask(input);
    expect(drawn(ask(answer.reading))).toEqual(drawn(answer));
  },
);

describe("gaps", () => {
  test.each([
    ["tan(x) from 0 to 6", [Math.PI / 2, (3 * Math.PI) / 2]],
    ["1/x from -1 to 1", [0]],
    ["1/(x - 1.03)^2 from -10 to 10", [1.03]],
    ["floor(x) from 0.5 to 2.5", [1, 2]],
    ["sqrt(x^2 - 1) from -2 to 2", [0]],
    ["tanh(1000 x) from -1 to 1.1", []],
    ["cbrt(x) from -1 to 1.1", []],
  ])("%s has them at %j", (curve, places) => {
    const segments = segmentsOf(`plot ${curve}`);
    expect(segments).toHaveLength(places.length + 1);
    for (const [index, place] of places.entries()) {
      expect(segments[index].at(-1)[0]).toBeLessThanOrEqual(place);
      expect(segments[index + 1][0][0]).toBeGreaterThanOrEqual(place);
    }
  });

  test("a function of whole numbers is drawn as points", () =>
    expect(segmentsOf("plot n! for n from 2 to 4")).toEqual([[[2, 2]], [[3, 6]], [[4, 24]]]));
});

describe("axes", () => {
  test("a pole is cut off, but a peak and steep growth are not", () => {
    expect(plotOf("plot 1/x").y.max).toBeLessThanOrEqual(5);
    expect(plotOf("plot 1/((x - 0.03)^2 + 0.0001)").y.max).toBe(10_000);
    expect(plotOf("plot 2^x from 0 to 20").y.max).toBeGreaterThanOrEqual(2 ** 20);
  });

  test("carry units", () => {
    const { x, y } = plotOf("plot 60 km/h * t for t from 0 to 2 h");
    expect([x.label, ticksOf(y), y.label]).toEqual(["t (h)", "0 20 40 60 80 100 120", "60 km/h * t (km)"]);
  });

  test.each([
    ["plot x from 0 to pi", "en-US", "0 π/4 π/2 3π/4 π"],
    ["plot x from 0° to 360°", "en-US", "0 45 90 135 180 225 270 315 360"],
    ["plot x from 0 to 3", "de-DE", "0 0,5 1 1,5 2 2,5 3"],
    ["plot x from 0 to 3e6", "en-US", "0 500k 1M 1.5M 2M 2.5M 3M"],
  ])("%s in %s has the ticks %s", (input, locale, ticks) => expect(ticksOf(plotOf(input, { locale }).x)).toBe(ticks));
});

describe("what is said", () => {
  answers(`
    plot asin(x) => Plot of asin(x) for x from -1 to 1 | note No range was given
    set angle degrees ;; plot cos => Plot of cos(x) for x from -360 to 360
    plot 5 m + 2 m/s * t from 1 to 9 => Plot of 5 m + 2 m/s * t for t from 1 s to 9 s | note has no unit
    plot x^2, x from 0 to 1 => Plot of x^2 for x from 0 to 1 | note For another curve
    plot x -1 => Plot of x -1 for x from -10 to 10
    plot mod(x, 1) from 0 to 1e4 pi => Plot of mod(x, 1) for x from 0 to 31,415.9 | note rough
    plot 10^x from 0 to 400 => Plot of 10^x for x from 0 to 400 | note left out
    plot sqrt(x) from -5 to -1 => error runtime no real square root
    plot x from 1 to 1 => error runtime the same
    plot x from 0 to inf => error runtime finite
    plot x for x > 0 => error syntax both ends
    plot x + y => error name Both
    plot x, x * 1 m => error type same dimensions
    plot sin(t) for t from 0 s to 5 s => error type an amount of time
    plot x > 2 => error type Only amounts
    plot x, 2x, 3x, 4x, 5x, 6x, 7x => error limit 6 curves
    plot [] => error runtime empty
    plot range(0, 1000) => error limit 1,000 bars
    p = plot x => error runtime cannot be kept
    5 ;; plot x ;; ans => 5
    plot size = 500 m^2 ;; plot size * 2 => 1,000 m²
  `);

  test("a function that is too dear meets the budget", () =>
    expect(ask("fn f(n) = if n < 2 then n else f(n-1) + f(n-2) ;; plot f from 30 to 40").error.kind).toBe("limit"));

  test("a plot that is not the last statement is printed", () => {
    const { printed, text } = ask("plot [1, 2]\n2 + 2");
    expect([printed, text]).toEqual([[ask("plot [1, 2]").chart], "4"]);
  });

  test("in a sheet, a label that begins like a plot is still a label", () => {
    const lines = createSheet().evaluate("Plot 3: $500\nDraw $40\nChart paper $12\nplot x^2\nsolve 2x = 8");
    expect(lines.map((line) => line?.text)).toEqual([
      "$500.00",
      "$40.00",
      "$12.00",
      "Plot of x^2 for x from -10 to 10",
      "4",
    ]);
  });
});

describe("bars", () => {
  test("keep their labels, and share the first unit", () =>
    expect(plotOf('bar chart oil and gas: 2 kg, "a, b" 500 g, salt -1 kg').bars).toEqual([
      { label: "oil and gas", value: 2, text: "2 kg" },
      { label: "a, b", value: 0.5, text: "0.5 kg" },
      { label: "salt", value: -1, text: "-1 kg" },
    ]));
});

describe("Numbat's functions", () => {
  test("label the axes, in strict reading too", () => {
    const program = `use plot::line_plot
      fn fall(t: Time) -> Length = 5 m/s² × t²
      line_plot(fall) |> xlim(0 s, 2 s) |> xlabel("Time") |> ylabel("Depth") |> show`;
    const { x, y, curves } = plotOf(program, { strict: true });
    expect([x.label, y.label, curves[0].segments[0].at(-1)]).toEqual(["Time (s)", "Depth (m)", [2, 20]]);
  });

  answers(`
    line_plot(sin) |> xlim(0 m, 2 m) => error type other units
    fn f(t: Time) = t ;; line_plot(f) => error type xlim
    bar_chart([1, 2]) |> xlabels(["a"]) => error runtime one label
    bar_chart([1, 2]) |> xlim(0, 1) => error runtime no range
  `);
});
