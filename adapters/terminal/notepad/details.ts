// What the notepad says about the cursor's line and the sheet's names.
import { choiceLines, explainedLines, isWarning, noteLine, plotLines } from "../answer-lines.js";
import type { Panel } from "../screens/panels.js";
import { type Line, piece, splitLines } from "../style.js";
import { clamp, clip, spread, wrap, wrapHanging } from "../text/layout.js";
import type { Result } from "./answers.js";
import type { Name } from "./names.js";

const PENDING = "Still calculating. Editing goes on as usual.";
const PLOT_HEIGHT = { least: 6, most: 18 };

/** The error, or the reading and the notes with any guess first. A guess alone may take the reading's place. */
export function statusLines(result: Result, width: number, height: number): Line[] {
  if (typeof result !== "object" || !result.ok) return problemLines(result, width);
  const notes = result.notes.toSorted((one, other) => Number(isWarning(other)) - Number(isWarning(one)));
  const noteLines = notes.flatMap((note) => wrap(noteLine(note), width));
  const warningRows = notes.filter(isWarning).flatMap((note) => wrap(noteLine(note), width)).length;
  return warningRows >= height ? noteLines : [clip(result.readingSpans, width), ...noteLines];
}

export function linePanel(result: Result): Panel {
  return {
    title: "This line",
    prefers: "side",
    lines({ width, height }) {
      if (typeof result !== "object" || !result.ok) {
        return result ? problemLines(result, width) : [[piece("faint", "Nothing to calculate here.")]];
      }
      const around = (plot: Line[]): Line[] => explainedLines(result, plot).flatMap((line) => wrapHanging(line, width));
      const rows = clamp(height - around([[]]).length + 1, PLOT_HEIGHT.least, PLOT_HEIGHT.most);
      return around(plotLines(result, width, rows));
    },
  };
}

export function namesPanel(names: () => Name[]): Panel {
  return {
    title: "Variables",
    prefers: "side",
    lines({ width, height }) {
      const rows = names()
        .slice(0, height + 1)
        .map(({ text, kind, detail }) =>
          spread([piece(kind, text)], clip([piece("answer", detail)], Math.floor((2 * width) / 3)), width),
        );
      return rows.length > 0 ? rows : [[piece("faint", "None yet. Try rent = $1,200")]];
    },
  };
}

function problemLines(result: Result, width: number): Line[] {
  if (result === "pending") return wrap([piece("faint", PENDING)], width);
  if (!result || result.ok) return [];
  const { message, unfinished } = result.error;
  const lines = splitLines([piece(unfinished ? "faint" : "error", message)]).flatMap((line) => wrap(line, width));
  return [...lines, ...choiceLines(result.error).flatMap((line) => wrapHanging(line, width))];
}
