import type { LinePlot, PlotAxis, PlotCurve, PlotPoint } from "../../model/plot.js";
import { once } from "../../once.js";

/** Where a number lies on an axis: 0 at `min`, 1 at `max`. */
export const shareOf = (axis: PlotAxis, at: number): number => (at - axis.min) / (axis.max - axis.min);

/** Controls, line breaks, direction marks and whatever else has no place in one line of a terminal or of XML. */
const UNPRINTABLE = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]`;
// As a literal, its property classes would be looked up at every start.
const unprintable = once(() => new RegExp(UNPRINTABLE, "gu"));

/** A label as one line of at most `length` characters. */
export function fitted(label: string, length: number): string {
  const characters = [...label.replace(unprintable(), " ")];
  return characters.length <= length
    ? characters.join("")
    : `${characters.slice(0, Math.max(0, length - 1)).join("")}…`;
}

/** The part of a line that is in view, in shares of both axes; undefined if none is. */
function lineInView(plot: LinePlot, from: PlotPoint, to: PlotPoint): [PlotPoint, PlotPoint] | undefined {
  const [x0, x1] = [shareOf(plot.x, from[0]), shareOf(plot.x, to[0])];
  const [y0, y1] = [shareOf(plot.y, from[1]), shareOf(plot.y, to[1])];
  if (Math.min(y0, y1) > 1 || Math.max(y0, y1) < 0) return undefined;
  const cut = (x: number, y: number): PlotPoint => {
    const edge = Math.max(0, Math.min(1, y));
    return edge === y ? [x, y] : [x0 + ((x1 - x0) * (edge - y0)) / (y1 - y0), edge];
  };
  return [cut(x0, y0), cut(x1, y1)];
}

/** A curve's unbroken stretches that are in view, in shares of both axes. A lone point is a stretch of no length. */
export function strokesOf(plot: LinePlot, curve: PlotCurve): PlotPoint[][] {
  const strokes: PlotPoint[][] = [];
  for (const segment of curve.segments) {
    let stroke: PlotPoint[] | undefined;
    segment.forEach((point, index) => {
      const line = lineInView(plot, segment[index - 1] ?? point, point);
      if (!line) return;
      if (!stroke) {
        stroke = [line[0]];
        strokes.push(stroke);
      }
      stroke.push(line[1]);
      if (point[1] < plot.y.min || point[1] > plot.y.max) stroke = undefined;
    });
  }
  return strokes;
}
