import type { BarPlot, LinePlot, Plot, PlotAxis } from "../../model/plot.js";
import { fitted, shareOf, strokesOf } from "./plot.js";

// Chats show a picture at about two thirds of this size, hence the large type.
const WIDTH = 720;
const HEIGHT = 440;
const PADDING = 20;
const FONT_SIZE = 16;
const LINE_HEIGHT = 24;
/** The core cannot measure text, so it allows this much for a character. */
const CHARACTER_WIDTH = 9.4;
const LONGEST_LABEL = Math.floor((WIDTH - 2 * PADDING) / CHARACTER_WIDTH) - 4;

// The picture brings its own background, so it reads the same on any theme.
const PAPER = "#ffffff";
const INK = "#1f2933";
const FAINT_INK = "#52606d";
const RULE = "#9aa5b1";
const FAINT_RULE = "#e4e7eb";
/** From Okabe and Ito's palette, which people with colour blindness can tell apart. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

const short = (number: number): number => Math.round(number * 10) / 10;
const widthOf = (text: string): number => [...text].length * CHARACTER_WIDTH;
const colourOf = (index: number): string => COLOURS[index % COLOURS.length] ?? INK;
const across = (frame: Frame, share: number): number => short(frame.left + share * (frame.right - frame.left));
const up = (frame: Frame, share: number): number => short(frame.bottom - share * (frame.bottom - frame.top));

function text(content: string, x: number, y: number, anchor: "start" | "middle" | "end", fill = FAINT_INK): string {
  const safe = fitted(content, LONGEST_LABEL).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return safe && `<text x="${short(x)}" y="${short(y)}" text-anchor="${anchor}" fill="${fill}">${safe}</text>`;
}

function line(x1: number, y1: number, x2: number, y2: number, stroke: string, width = 1): string {
  return `<path d="M${short(x1)} ${short(y1)}L${short(x2)} ${short(y2)}" stroke="${stroke}" stroke-width="${width}"/>`;
}

function frameFor(y: PlotAxis, linesAbove: number, linesBelow: number, overhang: number): Frame {
  return {
    left: PADDING + Math.max(0, ...y.ticks.map((tick) => widthOf(tick.text))) + 8,
    right: WIDTH - Math.max(PADDING + 4, overhang + 8),
    top: PADDING + linesAbove * LINE_HEIGHT + 12,
    bottom: HEIGHT - PADDING + 4 - linesBelow * LINE_HEIGHT,
  };
}

function yAxis(axis: PlotAxis, frame: Frame): string[] {
  const ticks = axis.ticks.flatMap((tick) => {
    const y = up(frame, shareOf(axis, tick.at));
    return [
      line(frame.left, y, frame.right, y, tick.at === 0 ? RULE : FAINT_RULE),
      text(tick.text, frame.left - 8, y + 5.5, "end"),
    ];
  });
  return [...ticks, text(axis.label, PADDING, frame.top - 20, "start", INK)];
}

function xAxis(axis: PlotAxis, frame: Frame): string[] {
  const widest = Math.max(0, ...axis.ticks.map((tick) => widthOf(tick.text))) + 12;
  const every = Math.ceil((widest * (axis.ticks.length - 1)) / (frame.right - frame.left)) || 1;
  const ticks = axis.ticks.flatMap((tick, index) => {
    const x = across(frame, shareOf(axis, tick.at));
    return [
      line(x, frame.top, x, frame.bottom, tick.at === 0 ? RULE : FAINT_RULE),
      index % every === 0 ? text(tick.text, x, frame.bottom + LINE_HEIGHT - 2, "middle") : "",
    ];
  });
  return [...ticks, text(axis.label, across(frame, 0.5), frame.bottom + 2 * LINE_HEIGHT - 2, "middle", INK)];
}

/** Entries flow from left to right and wrap. */
function legend(plot: LinePlot): { parts: string[]; lines: number } {
  if (plot.curves.length < 2) return { parts: [], lines: 0 };
  let [x, lines] = [PADDING, 1];
  const parts = plot.curves.flatMap(({ label }, index) => {
    const width = 28 + widthOf(fitted(label, LONGEST_LABEL));
    if (x > PADDING && x + width > WIDTH - PADDING) [x, lines] = [PADDING, lines + 1];
    const [start, y] = [x, PADDING + lines * LINE_HEIGHT - 10];
    x += width + 16;
    return [line(start, y - 5, start + 20, y - 5, colourOf(index), 4), text(label, start + 28, y, "start", INK)];
  });
  return { parts, lines };
}

function drawLines(plot: LinePlot): string[] {
  const key = legend(plot);
  const overhang = widthOf(plot.x.ticks.at(-1)?.text ?? "") / 2;
  const frame = frameFor(plot.y, key.lines + (plot.y.label ? 1 : 0), plot.x.label ? 2 : 1, overhang);
  const curves = plot.curves.flatMap((curve, index) => {
    const strokes = strokesOf(plot, curve).map((stroke) =>
      stroke.map(([x, y]) => `${across(frame, x)} ${up(frame, y)}`),
    );
    const isDot = (stroke: string[]): boolean => stroke.length === 2 && stroke[0] === stroke[1];
    const drawn = (chosen: string[][], width: number): string => {
      const path = chosen.map((stroke) => `M${stroke.join("L")}`).join("");
      const pen = `stroke="${colourOf(index)}" stroke-width="${width}" stroke-linejoin="round" stroke-linecap="round"`;
      return path && `<path d="${path}" fill="none" ${pen}/>`;
    };
    return [
      drawn(
        strokes.filter((stroke) => !isDot(stroke)),
        2.5,
      ),
      drawn(strokes.filter(isDot), 8),
    ];
  });
  return [...key.parts, ...xAxis(plot.x, frame), ...yAxis(plot.y, frame), ...curves];
}

function drawBars({ y: axis, bars }: BarPlot): string[] {
  const frame = frameFor(axis, axis.label ? 1 : 0, 1, 0);
  const slot = (frame.right - frame.left) / bars.length;
  const width = slot < 4 ? slot : Math.min(0.72 * slot, 110);
  const labels = bars.map(({ label }) => fitted(label, Math.max(8, Math.floor(slot / CHARACTER_WIDTH))));
  const every = Math.ceil(Math.max(1, ...labels.map(widthOf)) / (slot - Math.min(6, slot / 3)) - 0.15) || 1;
  const showsValues = bars.every((bar) => widthOf(bar.text) <= slot);
  const zero = up(frame, shareOf(axis, 0));
  const drawn = bars.flatMap((bar, index) => {
    const [middle, end] = [frame.left + (index + 0.5) * slot, up(frame, shareOf(axis, bar.value))];
    const [top, height] = [Math.min(zero, end), short(Math.abs(end - zero))];
    const place = `x="${short(middle - width / 2)}" y="${top}" width="${short(width)}" height="${height}"`;
    return [
      `<rect ${place} fill="${colourOf(0)}"/>`,
      index % every === 0 ? text(labels[index] ?? "", middle, frame.bottom + LINE_HEIGHT - 2, "middle") : "",
      showsValues ? text(bar.text, middle, top - 6, "middle", INK) : "",
    ];
  });
  return [...yAxis(axis, frame), ...drawn];
}

/** A whole SVG document of 720 by 440, with its own background and no script, link or outside resource. */
export function plotAsSvg(plot: Plot): string {
  const size = `width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}"`;
  const font = `font-family="Inter, Helvetica, Arial, sans-serif" font-size="${FONT_SIZE}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font}>`,
    `<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${HEIGHT - 1}" rx="10" fill="${PAPER}" stroke="${FAINT_RULE}"/>`,
    ...(plot.kind === "lines" ? drawLines(plot) : drawBars(plot)).filter((part) => part !== ""),
    "</svg>",
  ].join("\n");
}
