import { commandIn } from "../assist/command-forms.js";
import { message, Refusal, refuse } from "../errors.js";
import type { Failure, Note, Part, Span, Success } from "../model/answer.js";
import { wordOf } from "../model/wording.js";
import { joinSpans, plain, span, textOfSpans } from "../present/spans.js";
import type { World } from "../program/evaluation-context.js";
import { type Outcome, outcomeOf } from "../program/outcome.js";
import { Program } from "../program/program.js";
import type { Draft } from "../state/draft.js";
import type { Line } from "../syntax/layout.js";
import { splitLines } from "../syntax/parse.js";
import { runCommand } from "./commands.js";

const isStrict = (world: World): boolean => world.preferences.settings.strict;

/** Runs every statement and command of an input on a draft. The answer is that of the last. */
export function answerOn(source: string, draft: Draft, world: World): Success {
  const { input } = world.budget.limits;
  if (source.length > input)
    refuse("limit", message("input-too-long", { most: input }), { start: input, end: source.length });
  const outcomes: Outcome[] = [];
  let erased: true | undefined;
  let program = new Program(draft, world);
  let lines = splitLines(source, isStrict(world), world.budget);
  const alone = lines.length === 1;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line;
    const command = commandIn(line, source, draft, world.preferences.lexicon);
    if (!command) program.check(line, source);
    if (!command && !program.mustRun) continue;
    for (const outcome of program.run()) outcomes.push(outcome);
    if (!command) {
      program = new Program(draft, world);
      continue;
    }
    const wasStrict = isStrict(world);
    const reply = runCommand(command, source, draft, world, alone);
    const { start, end } = command.at;
    const said = outcomeOf("command", [plain(reply.text)], [span("keyword", source.slice(start, end))]);
    outcomes.push({ ...said, at: command.at });
    erased = reply.erased;
    program = new Program(draft, world);
    if (isStrict(world) !== wasStrict) {
      // The other reading has other tokens. Blanking what is done keeps the positions.
      [lines, index] = [splitLines(source.slice(end).padStart(source.length), isStrict(world), world.budget), -1];
    }
  }
  const last = program.run(true);

  const all = outcomes.length === 0 ? last : outcomes.concat(last);
  const answer = successOf(all, world.notes(), world.printed);
  if (erased) answer.erased = erased;
  const parts = all.length > 1 ? partsOf(all, source) : undefined;
  if (parts && parts.length > 1) answer.parts = parts;
  return answer;
}

/** A program's notes and printed lines are those of the whole. */
function partsOf(outcomes: readonly Outcome[], source: string): Part[] {
  return outcomes.flatMap((one) =>
    one.at ? { input: source.slice(one.at.start, one.at.end), answer: successOf([one]) } : [],
  );
}

function allReadings(outcomes: readonly Outcome[]): Span[] {
  const readings = outcomes.map((outcome) => outcome.reading).filter((spans) => spans.length > 0);
  return joinSpans(readings, plain("\n"));
}

export function successOf(outcomes: readonly Outcome[], notes: Note[] = [], printed: string[] = []): Success {
  const { kind, shown, reading } = outcomes.at(-1) ?? outcomeOf("nothing", [], []);
  const readingSpans = outcomes.length > 1 ? allReadings(outcomes) : reading;
  const { text, spans } = shown;
  const answer: Success = {
    ok: true,
    kind,
    text,
    spans,
    reading: textOfSpans(readingSpans),
    readingSpans,
    notes,
    printed,
  };
  // A spread or `Object.assign` here would cost as much as the arithmetic.
  if (shown.value !== undefined) answer.value = shown.value;
  if (shown.unit !== undefined) answer.unit = shown.unit;
  if (shown.valueType !== undefined) answer.valueType = shown.valueType;
  if (shown.plot !== undefined) answer.plot = shown.plot;
  if (shown.chart !== undefined) answer.chart = shown.chart;
  return answer;
}

/** Whatever is thrown and is no refusal is a fault of ours, and is reported as one. */
function refusalOf(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  return error instanceof RangeError && /stack|length|size/i.test(error.message)
    ? new Refusal("limit", message("too-large-to-work-with"))
    : new Refusal("runtime", message("internal-fault", { cause: String(error) }));
}

/** Gives what an input would show, and changes nothing. */
type Preview = (input: string) => string;

/** Anything that was thrown, as an answer. With `preview`, the choices of a question have their answers. */
export function failureOf(error: unknown, source: string, language: string, preview?: Preview): Failure {
  const { kind, message: said, at = { start: 0, end: source.length }, unfinished, choices } = refusalOf(error);
  const start = Math.max(0, Math.min(at.start, source.length));
  const end = Math.max(start, Math.min(at.end, source.length));
  const worded: Failure["error"] = { kind, code: said.code, message: wordOf(said, language), start, end };
  if (unfinished) worded.unfinished = unfinished;
  if (choices) {
    worded.choices = choices.map(({ label, input }) => ({
      label: wordOf(label, language),
      input,
      text: preview?.(input) ?? "",
    }));
  }
  return { ok: false, error: worded };
}
