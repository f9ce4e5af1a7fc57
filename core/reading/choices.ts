import type { Message, Position, Remark } from "../errors.js";
import type { Option } from "../meanings/context.js";
import { type Fork, idOf, Trail } from "./trail.js";

export type Picks = ReadonlyMap<string, number>;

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
export function guessNote(said: Message, label: Message | string, input: string, spelling: string): Remark {
  return { kind: "guess", message: said, alternative: { label, input, spelling } };
}
