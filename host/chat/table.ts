import { widthOf } from "../excerpt.js";
import { clipped } from "./fit.js";

/** About what a phone shows of a block of code without wrapping it. */
const COLUMNS = 32;
const GAP = 2;
const [LONGEST_LABEL, LONGEST_TEXT] = [120, 80];

export interface Row {
  label: string;
  /** Empty for a heading or prose. */
  text: string;
  /** One character that stands before the row. */
  mark?: string;
  /** A line is drawn above it. */
  isTotal?: boolean;
}

const oneLine = (text: string, limit: number): string => clipped(text.trim().replace(/\s+/g, " "), limit);

/** Labels on the left and answers on the right. An answer that does not fit beside its label goes below it. */
export function tableOf(rows: readonly Row[]): string {
  const gutter = rows.some(({ mark }) => mark) ? 2 : 0;
  const cells = rows.map(({ label, text, mark = "", isTotal }) => {
    const [left, right] = [mark.padEnd(gutter) + oneLine(label, LONGEST_LABEL), oneLine(text, LONGEST_TEXT)];
    return { left, right, isTotal, needs: right ? widthOf(left) + GAP + widthOf(right) : 0 };
  });
  const width = Math.min(COLUMNS, Math.max(...cells.map(({ needs }) => needs)));
  const spaces = (...texts: string[]): string => " ".repeat(Math.max(0, width - widthOf(texts.join(""))));
  return cells
    .flatMap(({ left, right, isTotal, needs }) => {
      const rule = isTotal ? ["─".repeat(width)] : [];
      if (!right) return [left];
      return needs <= width ? [...rule, left + spaces(left, right) + right] : [...rule, left, spaces(right) + right];
    })
    .join("\n");
}
