import type { Session } from "../../../core/index.js";
import { markedAnswer } from "../answer-lines.js";
import { type Line, piece } from "../style.js";
import type { Editor } from "../text/editor.js";
import { clip, cut, gap, type Size, scrolled, spread, underline, widthOf } from "../text/layout.js";
import type { LiveAnswers, Result } from "./answers.js";
import { namesIn, namesRead, withNames } from "./names.js";

/** Further from its line than this, an answer is hard to tell from its neighbours'. */
const WIDEST = 120;
const LONGEST_COLOURED = 2000;
/** With no answer, these are still no prose: a heading, or part of a statement over several lines. */
const CODE = /^[\s#@]|=|[{[(]$/;

interface Drawn {
  text: string;
  result: Result;
  line: Line;
}

/** The lines in view: a number, the coloured text, and the answer at the right. */
export class SheetView {
  /** Within the rows last drawn. */
  cursor = { row: 0, column: 0 };
  height = 1;
  private top = 0;
  /** Columns of the cursor's line that are scrolled out at the left. */
  private left = 0;
  private coloured = new Map<number, Drawn>();

  constructor(
    private readonly editor: Editor,
    private readonly answers: LiveAnswers,
    private readonly session: () => Session,
  ) {}

  lines({ width, height }: Size): Line[] {
    const { lines, cursor } = this.editor;
    this.height = height;
    this.top = scrolled(this.top, cursor.row, lines.length, height);
    const gutter = Math.max(3, String(lines.length).length) + 2;
    const room = Math.min(width, WIDEST) - gutter - 1;
    const earlier = this.coloured;
    this.coloured = new Map();
    return lines.slice(this.top, this.top + height).map((text, index) => {
      const row = this.top + index;
      const result = this.answers.at(row);
      const old = earlier.get(row);
      const line = old?.text === text && old.result === result ? old.line : this.colour(row, text, result);
      this.coloured.set(row, { text, result, line });

      const isCurrent = row === cursor.row;
      const answer = clip(answerOf(result, isCurrent), Math.max(Math.floor(room / 2), room - widthOf(line) - 2));
      const number = piece(isCurrent ? "title" : "faint", `${row + 1} `.padStart(gutter - 1));
      const shown = isCurrent ? this.aroundCursor(line, room - widthOf(answer) - 2) : line;
      if (isCurrent) this.cursor = { row: index, column: gutter + this.editor.column - this.left };
      return [number, gap(1), ...spread(shown, answer, room)];
    });
  }

  /** Moves the view with the cursor, so that a page down shows a whole new page. */
  scroll(rows: number): void {
    this.editor.moveRows(rows);
    if (Math.abs(rows) > 1) this.top = Math.max(0, this.top + rows);
  }

  /** Only the cursor's line scrolls sideways. An ellipsis takes a column at each end. */
  private aroundCursor(line: Line, width: number): Line {
    const { column } = this.editor;
    this.left = Math.max(0, Math.min(Math.max(this.left, column - width + 2), column - 2, widthOf(line) - width + 2));
    return this.left === 0 ? line : [piece("faint", "…"), ...cut(line, this.left + 1, width + 2)];
  }

  private colour(row: number, text: string, result: Result): Line {
    const isProse = result === undefined && !CODE.test(text);
    if (isProse || text.length > LONGEST_COLOURED) return [piece(text.startsWith("//") ? "comment" : "text", text)];
    const line = this.session().highlight(text);
    if (typeof result === "object" && result.ok) return withNames(line, text, namesRead(result.readingSpans));
    const named = withNames(line, text, namesIn(this.answers, row));
    return typeof result === "object" && !result.error.unfinished ? underline(named, result.error) : named;
  }
}

function answerOf(result: Result, isBeingTyped: boolean): Line {
  if (result === undefined) return [];
  if (result === "pending") return [piece("faint", "…")];
  if (result.ok) return [markedAnswer(result, result.text || result.printed.join("\n"))];
  return [isBeingTyped && result.error.unfinished ? piece("faint", "…") : markedAnswer(result)];
}
