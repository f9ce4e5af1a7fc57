// The choice among readings: the likeliest whose dimensions fit and whose result makes sense.

import { ask, asMessage, message, type Position, Refusal, type Remark, refuse } from "../errors.js";
import type { Oddity } from "../meanings/sense.js";
import type { Style } from "../model/scope.js";
import { wordOf } from "../model/wording.js";
import { unitNames } from "../present/units.js";
import { simplified } from "../units/simplify.js";
import { Choices, guessNote, type Picks, respelt } from "./choices.js";
import type { Fork } from "./trail.js";

const MOST_ATTEMPTS = 60;
const MOST_NOTES = 3;
/** A word that occurs more often than this is not tried in two senses at once. */
const MOST_SPLIT_FORKS = 8;

type Attempt<Result> = (choices: Choices) => Result;
type Judge<Result> = (result: Result) => Oddity | undefined;

interface Found<Result> {
  readonly result: Result;
  readonly choices: Choices;
}

function tried<Result>(attempt: Attempt<Result>, choices: Choices): Result | Refusal {
  try {
    return attempt(choices);
  } catch (error) {
    if (error instanceof Refusal && error.kind !== "limit") return error;
    throw error;
  }
}

/** The picks that are still to be tried, the cheapest first. */
class Agenda {
  private readonly waiting: { picks: Picks; cost: number }[] = [];
  private readonly seen = new Set<string>();

  /** Adds the later options of the forks in a stretch. With `splits`, a word may also mean two things at once. */
  vary(choices: Choices, within: Position | undefined, cost: number, splits: boolean): void {
    for (const group of choices.byKey(within)) {
      const alone = splits && group.length > 1 ? group.slice(0, MOST_SPLIT_FORKS).map((fork) => [fork]) : [];
      for (const forks of [group, ...alone]) {
        const [{ taken, options }] = forks as [Fork];
        // Splitting one word two ways costs a little extra.
        const extra = forks === group ? 0 : 0.5;
        for (let option = taken + 1; option < options.length; option++)
          this.add(choices.except(forks, option), cost + (options[option]?.cost ?? option) - taken + extra);
      }
    }
    this.waiting.sort((one, other) => other.cost - one.cost);
  }

  private add(picks: Picks, cost: number): void {
    const signature = [...picks].sort().join();
    if (!this.seen.has(signature)) this.waiting.push({ picks, cost });
    this.seen.add(signature);
  }

  next(): { picks: Picks; cost: number } | undefined {
    return this.waiting.pop();
  }
}

/**
 * After a mismatch it varies only the words inside it, and after a result that makes no sense any word, for a bounded
 * number of attempts. If nothing better is found, the first outcome stands.
 */
export function likeliest<Result>(attempt: Attempt<Result>, judge: Judge<Result>, statement: Position): Found<Result> {
  const first = new Choices();
  const outcome = tried(attempt, first);
  const found = outcome instanceof Refusal ? undefined : judge(outcome);
  const oddity = found?.isOneAmount && !first.trail.restsOnGuess ? undefined : found;
  if (!(outcome instanceof Refusal) && !oddity) return { result: outcome, choices: first };

  const agenda = new Agenda();
  const varyAfter = (choices: Choices, failure: Result | Refusal, cost: number): void => {
    if (!(failure instanceof Refusal)) agenda.vary(choices, undefined, cost, false);
    else if (failure.kind === "type") agenda.vary(choices, failure.at, cost, true);
  };
  varyAfter(first, outcome, 0);
  for (let count = 1, next = agenda.next(); next && count < MOST_ATTEMPTS; count++, next = agenda.next()) {
    const choices = new Choices(next.picks);
    const result = tried(attempt, choices);
    if (!(result instanceof Refusal) && !judge(result)) return { result, choices };
    varyAfter(choices, result, next.cost);
  }

  if (outcome instanceof Refusal) throw outcome;
  if (!first.trail.restsOnGuess) return { result: outcome, choices: first };
  const said = oddity?.units
    ? message("odd-unit", { unit: unitNames(simplified(oddity.units), true) })
    : message("odd-result");
  return refuse("type", said, statement);
}

/** A note for each word that has another plausible meaning which also fits. If that is as likely, it is a question. */
export function otherReadings<Result>(
  choices: Choices,
  attempt: Attempt<Result>,
  judge: Judge<Result>,
  source: string,
  { language, released }: Style,
): Remark[] {
  const notes: Remark[] = [];
  let attempts = 0;
  for (const group of choices.byKey()) {
    const [first] = group as [Fork];
    const forks = group.filter(
      ({ taken, options }) => taken === first.taken && options.length === first.options.length,
    );
    const other = first.options.findIndex(({ plausible }, index) => {
      if (!plausible || index <= first.taken || ++attempts > 2 * MOST_NOTES) return false;
      const result = tried(attempt, new Choices(choices.except(forks, index)));
      return !(result instanceof Refusal) && !judge(result);
    });
    const [taken, option] = [first.options[first.taken], first.options[other]];
    if (!taken?.label || !option?.label || !option.spelling) continue;
    const inputFor = (index: number): string =>
      respelt(
        source,
        forks.map(({ at, options }) => ({ ...at, text: wordOf(options[index]?.spelling ?? "", language) })),
      );
    const text = source.slice(first.at.start, first.at.end);
    if (option.isAsLikely && taken.spelling && !released) {
      const readings = [
        { label: asMessage(taken.label), input: inputFor(first.taken) },
        { label: asMessage(option.label), input: inputFor(other) },
      ];
      ask(message("which-meaning", { text }), readings, first.at);
    }
    const said = message("read-as", { text, meaning: taken.label });
    notes.push(guessNote(said, option.label, inputFor(other), wordOf(option.spelling, language)));
    if (notes.length === MOST_NOTES) break;
  }
  return notes;
}
