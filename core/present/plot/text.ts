import { message } from "../../errors.js";
import type { BarPlot, LinePlot, Plot, PlotAxis } from "../../model/plot.js";
import { wordOf } from "../../model/wording.js";
import { fitted, shareOf, strokesOf } from "./plot.js";

export interface TextSize {
  /** Columns; no line is longer. At least 24 are used. */
  width?: number;
  /** Lines, with the axes and the legend. At least 8 are used. */
  height?: number;
}

/** Every monospaced font has these at one width, which is not so for Braille. */
const CURVE_MARKS = "•o+x*#";
/** A lone curve is drawn three times as finely: these sit low, midway and high in their line. */
const FINE_MARKS = ".·'";
const LONGEST_TICK = 12;

const lengthOf = (text: string): number => [...text].length;
const padded = (text: string, length: number): string => " ".repeat(Math.max(0, length - lengthOf(text))) + text;
const markOf = (index: number): string => CURVE_MARKS.charAt(index % CURVE_MARKS.length);

/** The ticks by their cell, thinned evenly until `room` says that neighbours do not touch. */
function ticksByCell(axis: PlotAxis, cells: number, room: (text: string) => number): Map<number, string> {
  const all = axis.ticks.map(({ at, text }) => ({
    cell: Math.round(shareOf(axis, at) * (cells - 1)),
    text: fitted(text, LONGEST_TICK),
  }));
  const zero = Math.max(
    0,
    axis.ticks.findIndex(({ at }) => at === 0),
  );
  for (let every = 1; ; every++) {
    const kept = all.filter((_, index) => (index - zero) % every === 0);
    const fits = kept.every((tick, index) => {
      const next = kept[index + 1];
      return !next || next.cell - tick.cell >= (room(tick.text) + room(next.text)) / 2;
    });
    if (fits) return new Map(kept.map(({ cell, text }) => [cell, text]));
  }
}

/** Rows of cells, the lowest first. */
function drawCurves(plot: LinePlot, columns: number, rows: number): string[][] {
  const cells = Array.from({ length: rows }, () => new Array<string>(columns).fill(" "));
  plot.curves.forEach((curve, index) => {
    const mark = (x: number, y: number, isFine: boolean): void => {
      const row = cells[Math.round(y)];
      const third = Math.min(2, Math.floor((y - Math.round(y) + 0.5) * 3));
      if (row) row[Math.round(x)] = plot.curves.length > 1 ? markOf(index) : isFine ? FINE_MARKS.charAt(third) : ":";
    };
    for (const stroke of strokesOf(plot, curve)) {
      const points = stroke.map(([x, y]) => [x * (columns - 1), y * (rows - 1)] as const);
      let hasMark = false;
      points.forEach(([x1, y1], at) => {
        const [x0, y0] = points[at - 1] ?? [x1, y1];
        // Marks go where the curve crosses the middle of a column or, if it is steep, of a row: one to a cell.
        const slope = Math.abs((y1 - y0) / (x1 - x0));
        // Near the diagonal it is both, or a row or column would be skipped where one rule gives way to the other.
        for (const [from, to] of [
          ...(slope < 1.05 ? [[x0, x1] as const] : []),
          ...(slope > 0.9 ? [[y0, y1] as const] : []),
        ]) {
          for (let line = Math.ceil(Math.min(from, to)); from !== to && line <= Math.max(from, to); line++) {
            const share = (line - from) / (to - from);
            mark(x0 + share * (x1 - x0), y0 + share * (y1 - y0), slope < 1.5);
            hasMark = true;
          }
        }
      });
      if (!hasMark && points[0]) mark(...points[0], true);
    }
  });
  return cells;
}

function legendLines(plot: LinePlot, width: number, most: number): string[] {
  if (plot.curves.length < 2) return [];
  const entries = plot.curves.map(({ label }, index) => `${markOf(index)} ${label}`);
  const together = entries.join("   ");
  if (lengthOf(together) <= width) return [fitted(together, width)];
  const perLine = Math.ceil(entries.length / most);
  const length = Math.floor((width + 2) / perLine) - 2;
  return Array.from({ length: Math.ceil(entries.length / perLine) }, (_, line) =>
    entries
      .slice(line * perLine, (line + 1) * perLine)
      .map((entry) => fitted(entry, length))
      .join("  "),
  );
}

function linesAsText(plot: LinePlot, width: number, height: number): string[] {
  const heading = plot.y.label ? [fitted(plot.y.label, width)] : [];
  const legend = legendLines(plot, width, Math.floor(height / 5));
  const most = height - heading.length - legend.length - (plot.x.label ? 3 : 2);
  // Ticks fall on rows, and not between them, when the rows divide evenly among them.
  const gaps = Math.max(1, plot.y.ticks.length - 1);
  const spare = (most - 1) % gaps;
  const rows = spare < most / 3 ? most - spare : most;
  const yTicks = ticksByCell(plot.y, rows, () => 1);
  const margin = Math.max(0, ...[...yTicks.values()].map(lengthOf)) + 1;
  const columns = width - margin - 1;
  const body = drawCurves(plot, columns, rows).map((cells, row) => {
    const tick = yTicks.get(row);
    return `${padded(tick ?? "", margin - 1)} ${tick === undefined ? "│" : "┤"}${cells.join("")}`;
  });

  const xTicks = ticksByCell(plot.x, columns, (text) => 1.5 * lengthOf(text) + 1);
  const rule = Array.from({ length: columns }, (_, column) => (xTicks.has(column) ? "┬" : "─")).join("");
  let numbers = "";
  for (const [column, text] of xTicks) {
    const end = Math.min(width, margin + 1 + column + Math.ceil(lengthOf(text) / 2));
    if (end - lengthOf(text) > lengthOf(numbers)) numbers += padded(text, end - lengthOf(numbers));
  }
  const name = fitted(plot.x.label, columns);
  const footing = name ? [padded(name, margin + 1 + Math.ceil((columns + lengthOf(name)) / 2))] : [];
  return [...heading, ...body.reverse(), `${" ".repeat(margin)}└${rule}`, numbers, ...footing, ...legend];
}

/** Bars lie on their side, one to a line, so that each has room for its label and value. */
function barsAsText(plot: BarPlot, width: number, height: number, language: string): string[] {
  const heading = plot.y.label ? [fitted(plot.y.label, width)] : [];
  const room = height - heading.length;
  const bars = plot.bars.length > room ? plot.bars.slice(0, room - 1) : plot.bars;
  const labels = bars.map(({ label }) => fitted(label, Math.floor(width / 4)));
  const texts = bars.map(({ text }) => fitted(text, Math.floor(width / 2)));
  const margin = Math.max(0, ...labels.map(lengthOf));
  const columns = width - margin - Math.max(0, ...texts.map(lengthOf)) - 3;
  const values = bars.map(({ value }) => value);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const cellsFor = (value: number): number => Math.round((Math.abs(value) / (high - low || 1)) * (columns - 1));
  const lines = bars.map(({ value }, index) => {
    const bar = "█".repeat(cellsFor(value));
    const drawn = `${padded(value < 0 ? bar : "", cellsFor(low))}│${value > 0 ? bar : ""}`;
    return `${padded(labels[index] ?? "", margin)} ${drawn} ${texts[index]}`;
  });
  const rest = plot.bars.length - bars.length;
  return [...heading, ...lines, ...(rest > 0 ? [wordOf(message("bars-not-shown", { count: rest }), language)] : [])];
}

/** A chart for a monospaced font, 60 by 18 unless told. Its labels are the person's text, less control characters. */
export function plotAsText(plot: Plot, size: TextSize = {}): string {
  return chartIn("en", plot, size);
}

export function chartIn(language: string, plot: Plot, { width = 60, height = 18 }: TextSize = {}): string {
  const within = (size: number, least: number): number => Math.min(1000, Math.max(least, Math.floor(size) || 0));
  const size = [within(width, 24), within(height, 8)] as const;
  const lines = plot.kind === "lines" ? linesAsText(plot, ...size) : barsAsText(plot, ...size, language);
  return lines.map((line) => line.trimEnd()).join("\n");
}
