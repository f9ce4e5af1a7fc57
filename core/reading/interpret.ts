import { message, type Position, Refusal, type Remark } from "../errors.js";
import type { Budget } from "../model/budget.js";
import type { Scope } from "../model/scope.js";
import type { Node } from "../model/tree.js";
import { marksOf } from "../numbers/marks.js";
import type { DecimalMark } from "../numbers/numeral.js";
import { isDeclaration } from "../syntax/parse.js";
import type { Run, StatementSyntax } from "../syntax/tree.js";
import { Checker } from "../types/checker.js";
import { Voice } from "../types/voice.js";
import { type Choices, firstFitting, otherReadings } from "./choices.js";
import { GRAMMAR } from "./expression.js";
import { decimalMarkOf } from "./numerals.js";
import { isBaseWord } from "./radix.js";
import { Reader, type Sitting } from "./reader.js";

/** A statement, and all that is needed to read it. */
export interface Task {
  readonly syntax: Pick<StatementSyntax, "tokens" | "comments" | "start" | "end">;
  /** The whole input, which positions refer to. */
  readonly source: string;
  readonly scope: Scope;
  readonly budget: Budget;
}

/** One attempt at a statement. Reading and checking alternate, as a `where` clause needs. */
export interface Attempt {
  readonly sitting: Sitting;
  readonly checker: Checker;
  read(items: Run): Node;
}

/** A comment that starts like a calculation may have been meant as one: `7 // 2 + 1`. */
const LOOKS_CALCULATED = /^\/\/\s*[-\d($€£]/;

function begin(
  { syntax, source, scope, budget }: Task,
  decimalMark: Sitting["decimalMark"],
  choices: Choices,
): Attempt {
  const checker = new Checker(budget, new Voice(scope.style.dialect.strict || isDeclaration(syntax.tokens), source));
  const sitting: Sitting = {
    grammar: GRAMMAR,
    scope,
    strict: scope.style.dialect.strict,
    budget,
    choices,
    source,
    tokens: syntax.tokens,
    decimalMark,
    namesBase: syntax.tokens.some((token) => token.type === "word" && isBaseWord(token.lower)),
    locals: [],
    notes: [],
    skipped: [],
    depth: 0,
    typeOf(node) {
      try {
        return checker.trial(node);
      } catch (error) {
        if (error instanceof Refusal && error.kind !== "limit") return undefined;
        throw error;
      }
    },
  };
  return { sitting, checker, read: (items) => new Reader(items, sitting, syntax).whole() };
}

export function skippedNote(skipped: readonly Position[], source: string): Remark[] {
  const [first] = skipped;
  if (!first) return [];
  const texts = new Set(skipped.map(({ start, end }) => source.slice(start, end)));
  const words = [...texts].map((text) => message("quoted", { text }));
  // A sheet tells a label from a calculation by this code and by `at`.
  return [{ kind: "info", message: message("passed-over", { words }), at: { start: first.start, end: first.end } }];
}

/**
 * Reads and checks a statement, with the likeliest meanings that fit. `understand` may be called several times, so it
 * must change nothing outside the attempt. `runs` are the statement's expressions.
 */
export function interpret<Result>(
  task: Task,
  runs: readonly Run[],
  understand: (attempt: Attempt) => Result,
): { result: Result; notes: Remark[] } {
  const { source, scope, syntax } = task;
  let mark: DecimalMark | undefined;
  const decimalMark = (): DecimalMark => {
    mark ??= scope.style.dialect.strict ? "." : decimalMarkOf(runs, marksOf(scope.style.locale).decimal);
    return mark;
  };
  const attempt = (choices: Choices): { result: Result; sitting: Sitting } => {
    const one = begin(task, decimalMark, choices);
    return { result: understand(one), sitting: one.sitting };
  };
  const { result: found, choices } = firstFitting(attempt);
  const { notes, skipped } = found.sitting;
  for (const comment of syntax.comments) if (LOOKS_CALCULATED.test(comment.text)) skipped.push(comment);
  if (choices.hasPlausibleOthers) notes.push(...otherReadings(choices, attempt, source));
  if (skipped.length > 0) notes.push(...skippedNote(skipped, source));
  return { result: found.result, notes };
}
