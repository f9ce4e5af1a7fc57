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
import { Choices, firstFitting, otherReadings } from "./choices.js";
import { grammarFor } from "./grammar.js";
import { decimalMarkOf } from "./numerals.js";
import { type ParseState, Reader } from "./reader.js";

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
  readonly state: ParseState;
  readonly checker: Checker;
  read(items: Run): Node;
}

/** A comment that starts like a calculation may have been meant as one: `7 // 2 + 1`. */
const LOOKS_CALCULATED = /^\/\/\s*[-\d($€£]/;

function begin(
  { syntax, source, scope, budget }: Task,
  decimalMark: ParseState["decimalMark"],
  choices: Choices,
): Attempt {
  const checker = new Checker(budget, new Voice(scope.style.dialect.strict || isDeclaration(syntax.tokens), source));
  const state: ParseState = {
    grammar: grammarFor(scope.style.language, scope.style.dialect.strict, scope.style.dialect.locale),
    scope,
    strict: scope.style.dialect.strict,
    budget,
    choices,
    source,
    tokens: syntax.tokens,
    decimalMark,
    locals: [],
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
  return { state, checker, read: (items) => Reader.of(items, state, syntax).whole() };
}

/** For a look at the words of a statement, before any of it is read. */
export const previewOf = (task: Task, items: Run): Reader =>
  new Reader(items, begin(task, () => ".", new Choices()).state, task.syntax);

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
  const attempt = (choices: Choices): Result => understand(begin(task, decimalMark, choices));
  const { result, choices } = firstFitting(attempt);
  const [notes, skipped] = [choices.trail.notes(), choices.trail.labels(source)];
  for (const comment of syntax.comments) if (LOOKS_CALCULATED.test(comment.text)) skipped.push(comment);
  if (choices.hasPlausibleOthers) notes.push(...otherReadings(choices, attempt, source, scope.style.language));
  if (skipped.length > 0) notes.push(...skippedNote(skipped, source));
  return { result, notes };
}
