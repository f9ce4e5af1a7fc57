import { message, type Position, Refusal, type Remark, refuse, resultOrRefusal } from "../errors.js";
import type { Oddity } from "../meanings/sense.js";
import type { Budget } from "../model/budget.js";
import type { Scope } from "../model/scope.js";
import type { Node } from "../model/tree.js";
import { marksOf } from "../numbers/marks.js";
import type { DecimalMark } from "../numbers/numeral.js";
import { isDeclaration } from "../syntax/parse.js";
import type { Run, StatementSyntax, Token } from "../syntax/tree.js";
import { Checker } from "../types/checker.js";
import { Voice } from "../types/voice.js";
import { Choices } from "./choices.js";
import { grammarFor } from "./grammar.js";
import { checkLabels, labelRemark, refuseUnknownLabels } from "./label-check.js";
import { decimalMarkOf } from "./numerals.js";
import { readStatement } from "./ranges.js";
import { type ParseState, Reader } from "./reader.js";
import { likeliest, otherReadings } from "./search.js";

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

/** In `11.5# grain x 2` the sign is meant for pounds, and the rest of the line would be lost. */
const isPoundSign = ({ text, start }: Token, tokens: readonly Token[]): boolean =>
  /^#(\s|$)/.test(text) && tokens.at(-1)?.type === "number" && tokens.at(-1)?.end === start;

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
  return { state, checker, read: (items) => readStatement(items, state, syntax) };
}

/** What comes of an attempt, if all that it passed over is harmless. */
function withLabelsChecked<Result>(attempt: Attempt, understand: (attempt: Attempt) => Result, at: Position): Result {
  const result = resultOrRefusal(() => understand(attempt));
  const { state } = attempt;
  const labels = state.choices.trail.labels(state.source);
  // A unit that was saved as typed keeps whatever label it had.
  const isJudged = labels.length > 0 && !state.scope.style.released;
  if (isJudged && !(result instanceof Refusal && result.kind === "limit"))
    (result instanceof Refusal ? refuseUnknownLabels : checkLabels)(new Reader([], state, at), labels);
  if (result instanceof Refusal) throw result;
  return result;
}

/** For a look at the words of a statement, before any of it is read. */
export const previewOf = (task: Task, items: Run): Reader =>
  new Reader(items, begin(task, () => ".", new Choices()).state, task.syntax);

/**
 * Reads and checks a statement, with the likeliest meanings that fit. `understand` may be called several times, so it
 * must change nothing outside the attempt. `runs` are the statement's expressions. With `oddityOf`, a result must
 * also make sense.
 */
export function interpret<Result>(
  task: Task,
  runs: readonly Run[],
  understand: (attempt: Attempt) => Result,
  oddityOf?: (result: Result) => Oddity | undefined,
): { result: Result; notes: Remark[] } {
  const { source, scope, syntax } = task;
  let mark: DecimalMark | undefined;
  const decimalMark = (): DecimalMark => {
    mark ??= scope.style.dialect.strict ? "." : decimalMarkOf(runs, marksOf(scope.style.locale).decimal);
    return mark;
  };
  const attempt = (choices: Choices): Result =>
    withLabelsChecked(begin(task, decimalMark, choices), understand, syntax);
  const isJudged = !scope.style.dialect.strict && !scope.style.released;
  const touching = isJudged && syntax.comments.find((comment) => isPoundSign(comment, syntax.tokens));
  if (touching) refuse("syntax", message("comment-touches-number"), touching);
  const judge = isJudged && oddityOf ? oddityOf : () => undefined;
  const { result, choices } = likeliest(attempt, judge, syntax);
  const notes = choices.trail.notes();
  if (choices.hasPlausibleOthers) notes.push(...otherReadings(choices, attempt, judge, source, scope.style));
  for (const label of choices.trail.labels(source)) notes.push(labelRemark(label, source));
  for (const { text } of syntax.comments)
    if (LOOKS_CALCULATED.test(text)) notes.push({ kind: "warning", message: message("comment-left-out", { text }) });
  return { result, notes };
}
