// What the shape of a sheet's lines tells, before any of them is read.

import type { Budget } from "../model/budget.js";
import { splitLines } from "../syntax/parse.js";

export type Shape = "blank" | "break" | "rule" | "comment" | "text";

const BLANK = /^[\s\u200b]*$/;
const RULE = /^\s*(?:[-=_*~+─━═—–] ?){3,}\s*$/;
const COMMENT = /^\s*(?:\/\/|>|```)/;
const HEADING = /^\s*(?:#|[-=*]{2,} .* [-=*]{2,}\s*$)/;
/** As likely a comment as a heading, so it parts two blocks no more firmly than a blank line. */
const REMARK = /^\s*# ?[a-z]/;
const BEGINS_WITH_WORD = /^\s*[A-Za-z\u00c0-\u1fff][^=:$€£]*$/;

export function shapeOf(lines: readonly string[], index: number): Shape {
  const line = lines[index] ?? "";
  if (RULE.test(line)) return "rule";
  if (BLANK.test(line) || REMARK.test(line)) return "blank";
  if (HEADING.test(line)) return "break";
  if (COMMENT.test(line)) return "comment";
  // Further down a list, a rule is the line that a total goes under.
  const isUnderlined = RULE.test(lines[index + 1] ?? "") && BLANK.test(lines[index - 1] ?? "");
  return isUnderlined && BEGINS_WITH_WORD.test(line) ? "break" : "text";
}

const DECLARATION = /^\s*(?:@\w|fn \S+ ?[(<]|struct \S|(?:let|unit|dimension) [^\s:=]+\s*[:=]|[^\s(]+\([^()]*\)\s*=)/;
const LEFT_OPEN = /[([{](?:.*,)?\s*(?:#.*)?$/;
const CARRIES_ON = /^\s+(?:then|else)\b|^\s*\|>/;
const LONGEST_STATEMENT = 128;
const DEFINITION = /^\s*(?:let\s+)?[\p{L}_][\p{L}\d_ ]*=(?![=>])/u;
const ENDS_IN_OPERATOR = /(?:[+*/^=×÷]|\s-)\s*(?:#.*)?$/;
const BEGINS_WITH_OPERATOR = /^\s{2,}[-+*/×÷]\s+[^A-Z\s]/;
const WRITTEN_RESULT = /^\s*=/;

/** The lines of `cost = 5 *` and `  base`, or of `cost = 5` and `  * base`. */
function lengthOfDefinition(lines: readonly string[], index: number): number {
  let count = 1;
  for (; count < LONGEST_STATEMENT; count++) {
    const [last = "", next = ""] = lines.slice(index + count - 1, index + count + 1);
    const isWanted = ENDS_IN_OPERATOR.test(last) && !DEFINITION.test(next) && shapeOf(lines, index + count) === "text";
    if (!isWanted && !BEGINS_WITH_OPERATOR.test(next)) break;
  }
  return count;
}

/** The lines of a variable's definition as one, with the same positions. */
export const asOneStatement = (text: string): string =>
  DEFINITION.test(text) && !text.includes('"')
    ? text.replace(/(?:(?:#|\/\/ ).*)?\n/g, (end) => " ".repeat(end.length))
    : text;

/** The number of lines that the first statement takes; 0 if it may go on, and 1 if a bracket is never closed. */
function firstStatementOf(text: string, isAll: boolean, budget: Budget): number {
  const [first, second] = splitLines(text, false, budget);
  const tokens = first?.tokens ?? [];
  if (!second && !isAll) return 0;
  const count = (type: string): number => tokens.filter((token) => token.type === type).length;
  return count("open") > count("close") ? 1 : text.slice(0, tokens.at(-1)?.start).split("\n").length;
}

interface Extent {
  readonly count: number;
  readonly steps: number;
}

/**
 * Finds the statements that take several lines. Only a declaration or an open bracket goes on: in a sheet, `2 +` is
 * an unfinished line and not the start of the next.
 */
export class Extents {
  private earlier = new Map<string, Extent>();
  private current = new Map<string, Extent>();

  /** What the last evaluation did not need is dropped. */
  begin(): void {
    [this.earlier, this.current] = [this.current, new Map()];
  }

  at(lines: readonly string[], index: number, budget: Budget): number {
    const line = lines[index] ?? "";
    const longestInput = budget.limits.input;
    if (line.length > longestInput) return 1;
    if (DEFINITION.test(line)) {
      if (WRITTEN_RESULT.test(lines[index + 1] ?? "")) return 1;
      const count = LEFT_OPEN.test(line) ? 1 : lengthOfDefinition(lines, index);
      if (count > 1) return count;
    }
    if (!DECLARATION.test(line) && !LEFT_OPEN.test(line) && !CARRIES_ON.test(lines[index + 1] ?? "")) return 1;
    for (let size = 2; size <= LONGEST_STATEMENT; size *= 2) {
      const text = lines.slice(index, index + size).join("\n");
      const isAll = index + size >= lines.length || text.length > longestInput;
      const count = isAll ? firstStatementOf(text.slice(0, longestInput), true, budget) : this.within(text, budget);
      if (count > 0) return count;
    }
    return 1;
  }

  /** What is remembered costs what it did at first, so that a sheet's answers do not depend on earlier edits. */
  private within(text: string, budget: Budget): number {
    const before = budget.spent;
    const known = this.earlier.get(text);
    if (known) budget.spend(known.steps);
    const extent = known ?? { count: firstStatementOf(text, false, budget), steps: budget.spent - before };
    this.current.set(text, extent);
    return extent.count;
  }
}
