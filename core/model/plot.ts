export interface PlotTick {
  at: number;
  text: string;
}

export interface PlotAxis {
  /** With the unit, if there is one: "t (s)". May be empty. */
  label: string;
  /** What is in view; `min < max`. A curve may run past these. */
  min: number;
  max: number;
  /** Ascending. */
  ticks: PlotTick[];
}

export type PlotPoint = [x: number, y: number];

export interface PlotCurve {
  label: string;
  /** Unbroken stretches, left to right. Between two of them the function jumps or has no value. */
  segments: PlotPoint[][];
}

export interface PlotBar {
  label: string;
  value: number;
  /** `value` as shown. */
  text: string;
}

export interface LinePlot {
  kind: "lines";
  x: PlotAxis;
  y: PlotAxis;
  curves: PlotCurve[];
}

export interface BarPlot {
  kind: "bars";
  y: PlotAxis;
  bars: PlotBar[];
}

/** Plain JSON. Numbers are finite and in their axis's unit. Labels hold the person's own text. */
export type Plot = LinePlot | BarPlot;
