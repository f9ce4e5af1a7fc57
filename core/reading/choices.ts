import { type Message, message, type Position, Refusal, type Remark } from "../errors.js";
import type { Option } from "../meanings/context.js";
import { wordOf } from "../model/wording.js";
import { type Fork, idOf, Trail } from "./trail.js";

type Picks = ReadonlyMap<string, number>;

const MOST_ATTEMPTS = 60;
const MOST_NOTES = 3;

/** The forks met in one attempt at reading, and the way taken at each. */
export class Choices {
  readonly trail = new Trail();

  constructor(readonly picks?: Picks) {}

  choose<One extends Option>(key: string, at: Position, options: readonly One[]): One {
    if (options.length === 1) return options[0] as One;
    const taken = this.picks ? Math.min(this.picks.get(idOf({ key, at })) ?? 0, options.length - 1) : 0;
    this.trail.add({ kind: "fork", fork: { key, at, options, taken } });
    return options[taken] as One;
  }

  get hasPlausibleOthers(): boolean {
    return this.trail.someFork(({ options }) => options.some((option) => option.plausible));
  }

  /** The same picks, but with these forks going another way. */
  except(forks: readonly Fork[], option: number): Picks {
    return new Map([...(this.picks ?? []), ...forks.map((fork) => [idOf(fork), option] as const)]);
  }

  byKey(within?: Position): Fork[][] {
    const groups = new Map<string, Fork[]>();
    for (const fork of this.trail.forks()) {
      if (within && (fork.at.end < within.start || fork.at.start > within.end)) continue;
      const group = groups.get(fork.key) ?? [];
      group.push(fork);
      groups.set(fork.key, group);
    }
    return [...groups.values()];
  }
}

type Attempt<Result> = (choices: Choices) => Result;

function tried<Result>(attempt: Attempt<Result>, choices: Choices): Result | Refusal {
  try {
    return attempt(choices);
  } catch (error) {
    if (error instanceof Refusal && error.kind !== "limit") return error;
    throw error;
  }
}

/**
 * Takes the likeliest meanings whose dimensions fit. After a mismatch it varies only the words inside it,
 * cheapest change first, for a bounded number of attempts. If nothing fits, the first mismatch is the error.
 */
export function firstFitting<Result>(attempt: Attempt<Result>): { result: Result; choices: Choices } {
  const choices = new Choices();
  const result = tried(attempt, choices);
  return result instanceof Refusal ? otherFitting(attempt, choices, result) : { result, choices };
}

function otherFitting<Result>(
  attempt: Attempt<Result>,
  likeliest: Choices,
  firstError: Refusal,
): { result: Result; choices: Choices } {
  const waiting: { picks: Picks; cost: number }[] = [];
  const seen = new Set<string>();
  const varyAfter = (choices: Choices, mismatch: Refusal, cost: number): void => {
    if (mismatch.kind !== "type") return;
    for (const group of choices.byKey(mismatch.at)) {
      const moves = group.length > 1 ? [group, ...group.slice(0, 8).map((fork) => [fork])] : [group];
      for (const forks of moves) {
        const [{ taken, options }] = forks as [Fork];
        for (let option = taken + 1; option < options.length; option++) {
          const picks = choices.except(forks, option);
          const signature = [...picks].sort().join();
          // Splitting one word two ways costs a little extra.
          if (!seen.has(signature))
            waiting.push({
              picks,
              cost: cost + (options[option]?.cost ?? option) - taken + (forks === group ? 0 : 0.5),
            });
          seen.add(signature);
        }
      }
    }
    waiting.sort((one, other) => other.cost - one.cost);
  };
  varyAfter(likeliest, firstError, 0);
  for (let count = 1, next = waiting.pop(); next && count < MOST_ATTEMPTS; count++, next = waiting.pop()) {
    const choices = new Choices(next.picks);
    const result = tried(attempt, choices);
    if (!(result instanceof Refusal)) return { result, choices };
    varyAfter(choices, result, next.cost);
  }
  throw firstError;
}

/** `source` with some stretches replaced, spaced so that they do not run into a neighbouring word or number. */
export function respelt(source: string, edits: readonly (Position & { text: string })[]): string {
  let result = source;
  for (const { start, end, text } of [...edits].sort((one, other) => other.start - one.start)) {
    const gap = (left: string, right: string): string => (/[\w$]$/.test(left) && /^\w/.test(right) ? " " : "");
    const [before, after] = [result.slice(0, start), result.slice(end)];
    result = before + gap(before.slice(-1), text) + text + gap(text, after) + after;
  }
  return result;
}

/** A note that names a guess, and the input that gives the other reading. */
export function guessNote(said: Message | string, label: Message | string, input: string, spelling: string): Remark {
  return { kind: "guess", message: said, alternative: { label, input, spelling } };
}

/** A note for each word that has another plausible meaning which also fits. */
export function otherReadings(choices: Choices, attempt: Attempt<unknown>, source: string, language: string): Remark[] {
  const notes: Remark[] = [];
  let attempts = 0;
  for (const group of choices.byKey()) {
    const [first] = group as [Fork];
    const forks = group.filter(
      ({ taken, options }) => taken === first.taken && options.length === first.options.length,
    );
    const other = first.options.findIndex(({ plausible }, index) => {
      if (!plausible || index <= first.taken || ++attempts > 2 * MOST_NOTES) return false;
      return !(tried(attempt, new Choices(choices.except(forks, index))) instanceof Refusal);
    });
    const [taken, option] = [first.options[first.taken], first.options[other]];
    if (!taken?.label || !option?.label || !option.spelling) continue;
    const edits = forks.map(({ at, options }) => ({
      start: at.start,
      end: at.end,
      text: wordOf(options[other]?.spelling ?? "", language),
    }));
    const said = message("read-as", { text: source.slice(first.at.start, first.at.end), meaning: taken.label });
    notes.push(guessNote(said, option.label, respelt(source, edits), wordOf(option.spelling, language)));
    if (notes.length === MOST_NOTES) break;
  }
  return notes;
}
