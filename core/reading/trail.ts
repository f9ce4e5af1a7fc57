import type { Position, Remark } from "../errors.js";
import type { Option, Scrutiny } from "../meanings/context.js";

export interface Fork {
  /** Forks with one key are one word, which most likely means the same throughout. */
  readonly key: string;
  readonly at: Position;
  readonly options: readonly Option[];
  readonly taken: number;
}

/** Words of a label, and how they are to be judged. */
export interface Doubt extends Position {
  readonly scrutiny: Scrutiny;
}

export interface Label extends Position {
  readonly doubts: readonly Doubt[];
}

type Effect =
  | { readonly kind: "note"; readonly note: Remark }
  | { readonly kind: "fork"; readonly fork: Fork }
  | { readonly kind: "label"; readonly at: Position; readonly doubt: Doubt }
  | { readonly kind: "claim"; readonly at: Position }
  | { readonly kind: "assumption" };

/** The trail up to some moment. Links never change, so going back to one costs nothing. */
export type TrailEnd = { readonly effect: Effect; readonly before: TrailEnd } | undefined;

function effectsBetween(first: TrailEnd, last: TrailEnd): Effect[] {
  const effects: Effect[] = [];
  for (let link = last; link && link !== first; link = link.before) effects.push(link.effect);
  return effects.reverse();
}

/** All that one attempt at reading has done besides building the tree. */
export class Trail {
  end: TrailEnd = undefined;

  add(effect: Effect): void {
    this.end = { effect, before: this.end };
  }

  /** Does again what was done between two earlier moments. */
  repeat(first: TrailEnd, last: TrailEnd): void {
    if (this.end === first) this.end = last;
    else for (const effect of effectsBetween(first, last)) this.add(effect);
  }

  notes(): Remark[] {
    const notes: Remark[] = [];
    for (let link = this.end; link; link = link.before) if (link.effect.kind === "note") notes.push(link.effect.note);
    return notes.reverse();
  }

  /** A fork that was met twice counts once. */
  forks(): Fork[] {
    const forks = new Map<string, Fork>();
    for (const effect of effectsBetween(undefined, this.end))
      if (effect.kind === "fork" && !forks.has(idOf(effect.fork))) forks.set(idOf(effect.fork), effect.fork);
    return [...forks.values()];
  }

  someFork(test: (fork: Fork) => boolean): boolean {
    for (let link = this.end; link; link = link.before)
      if (link.effect.kind === "fork" && test(link.effect.fork)) return true;
    return false;
  }

  get hasLabels(): boolean {
    for (let link = this.end; link; link = link.before) if (link.effect.kind === "label") return true;
    return false;
  }

  /** Whether the reading is more than units and operators that were typed outright. */
  get restsOnGuess(): boolean {
    return effectsBetween(undefined, this.end).some((effect) => {
      if (effect.kind === "fork") return effect.fork.taken > 0;
      return effect.kind !== "note" || effect.note.kind === "guess";
    });
  }

  /** Labels with only spaces between them are one. */
  labels(source: string): Label[] {
    let labels: Label[] = [];
    if (!this.hasLabels) return labels;
    const seen = new Set<number>();
    for (const effect of effectsBetween(undefined, this.end)) {
      if (effect.kind === "claim") labels = labels.filter(({ start }) => start !== effect.at.start);
      // A statement with a range is read once for each end.
      if (effect.kind !== "label" || seen.has(effect.at.start)) continue;
      seen.add(effect.at.start);
      const last = labels.at(-1);
      const adjoins = last && last.end <= effect.at.start && source.slice(last.end, effect.at.start).trim() === "";
      if (adjoins) labels.pop();
      const doubts = adjoins ? [...last.doubts, effect.doubt] : [effect.doubt];
      labels.push({ start: (adjoins ? last : effect.at).start, end: effect.at.end, doubts });
    }
    return labels;
  }
}

export const idOf = ({ key, at }: Pick<Fork, "key" | "at">): string => `${at.start} ${key}`;
