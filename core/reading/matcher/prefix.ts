// The index of rows: an automaton over the first few items, which is derived from the patterns as input reaches it.
// It may let through a pattern that does not fit, but never holds back one that does.

import type { Item } from "../../syntax/tree.js";
import type { Reader } from "../reader.js";
import type { Hole, Part, Pattern } from "./pattern.js";
import { remembered, Shortlist } from "./shortlist.js";
import { keyOf, keyOfWord } from "./words.js";

const LONGEST_PREFIX = 6;
const NO_PATTERNS: readonly Pattern[] = [];

/** In place of a part's index: what follows is more than the index can know. */
const OPEN = -1;

/** A pattern, and the part of it that comes next. */
interface Step {
  readonly pattern: Pattern;
  readonly index: number;
}

/** Steps that are taken once the words of an entry, from `taken` on, have come. */
interface Unfinished {
  readonly words: readonly string[];
  readonly taken: number;
  readonly steps: readonly Step[];
}

/** The empty prefix of the rows of a kind. */
export type Roots = (kind: string, hints: string) => Prefix;

/** The index follows a look or what comes after it, but not both. A look at an item's type tells less than words do. */
const saysLessThan = (look: Part, next: Part | undefined): boolean =>
  look.holes.every(({ kind }) => kind.sort === "shape") &&
  next?.look === undefined &&
  next?.holes.every(({ kind }) => kind.sort === "rows" || kind.sort === "words") === true;

function keep<Key>(table: Map<Key, Step[]>, key: Key, step: Step): void {
  const kept = table.get(key);
  if (kept) kept.push(step);
  else table.set(key, [step]);
}

/** What one item does to a prefix. */
interface Moves {
  /** Tells these moves from those of other items. */
  signature: string;
  readonly wordsBegun: Unfinished[];
  readonly holesFilled: { readonly steps: readonly Step[]; readonly isOpen: boolean }[];
  readonly descents: { readonly inner: Prefix; readonly steps: readonly Step[] }[];
}

/**
 * The patterns that may still fit after some items. Even a short calculation builds some hundreds of these at a
 * start, and most lead nowhere, so their tables are made only when something goes into them. Every field is set from
 * the first, since objects that gain fields in different orders are slow to read.
 */
export class Prefix {
  /** These need no further item, as far as the index can tell; nor do those of the prefixes before this one. */
  private settled: Pattern[] | undefined = undefined;
  private waiting: Map<Part, Step[]> | undefined = undefined;
  private unfinished: Unfinished[] | undefined = undefined;
  /** Steps that are taken once the rows of a hole have ended. */
  private inside: Map<Prefix, Step[]> | undefined = undefined;
  /** Some pattern ends exactly here, or goes on in a way that is not followed. */
  private ends = false;
  private isOpen = false;
  private isLive = false;
  private hasSettled: boolean;

  private afterSpace: Map<string, Prefix> | undefined = undefined;
  private afterNoSpace: Map<string, Prefix> | undefined = undefined;
  /** Words that have the same effect share one successor, so the automaton is no larger than the rows make it. */
  private successors: Map<string, Prefix> | undefined = undefined;
  private settledList: Shortlist | undefined = undefined;
  private wholeList: Shortlist | undefined = undefined;

  private constructor(
    private readonly roots: Roots,
    private readonly hints: string,
    private readonly before?: Prefix,
    /** Its place among the successors of the one before. */
    private readonly serial = 0,
  ) {
    this.hasSettled = before?.hasSettled === true;
  }

  static of(patterns: readonly Pattern[], hints: string, roots: Roots): Prefix {
    const root = new Prefix(roots, hints);
    for (const pattern of patterns) root.enter(pattern, pattern.start);
    return root;
  }

  /** The patterns that may fit where the reader stands, the better first. */
  candidates(reader: Reader): readonly Pattern[] {
    let prefix: Prefix = this;
    for (let ahead = 0; prefix.isLive; ahead++) {
      const item = reader.peek(ahead);
      if (!item) break;
      if (ahead === LONGEST_PREFIX) return prefix.all().narrowed(reader);
      prefix = prefix.after(item, keyOf(item, reader.strict));
    }
    if (!prefix.hasSettled) return NO_PATTERNS;
    prefix.settledList ??= new Shortlist(new Set(prefix.allSettled()));
    return prefix.settledList.narrowed(reader);
  }

  private allSettled(): Pattern[] {
    return (this.before?.allSettled() ?? []).concat(this.settled ?? []);
  }

  private all(): Shortlist {
    if (this.wholeList) return this.wholeList;
    const { waiting, inside, unfinished = [] } = this;
    const steps = [...(waiting?.values() ?? []), ...(inside?.values() ?? []), ...unfinished.map((one) => one.steps)];
    this.wholeList = new Shortlist(new Set([...this.allSettled(), ...steps.flat().map((step) => step.pattern)]));
    return this.wholeList;
  }

  private enter(pattern: Pattern, index: number): void {
    const part = index === OPEN ? undefined : pattern.part(index);
    if (!part) {
      this.settled ??= [];
      this.settled.push(pattern);
      this.hasSettled = true;
      if (index === OPEN) this.isOpen = true;
      else this.ends = true;
    } else if (part.look && !(part.look.wanted && part.look.ahead === 0)) {
      if (part.look.wanted || this.hints === "" || !this.hasHintOf(part)) this.enter(pattern, index + 1);
    } else if (part.look && saysLessThan(part, pattern.part(index + 1))) this.enter(pattern, index + 1);
    else {
      this.await(part, { pattern, index: part.look ? OPEN : part.repeats ? index : index + 1 }, index + 1);
      if (part.optional) this.enter(pattern, index + 1);
    }
  }

  private hasHintOf({ holes }: Part): boolean {
    return holes.some((hole) => this.isHinted(hole));
  }

  private isHinted({ kind }: Hole): boolean {
    return kind.sort === "hint" && this.hints.includes(kind.hint);
  }

  private await(part: Part, step: Step, following: number): void {
    let takesItem = false;
    for (const hole of part.holes) {
      const { kind } = hole;
      if (kind.sort === "condition" || this.isHinted(hole)) this.enter(step.pattern, following);
      else if (kind.sort === "rows") this.descend(this.roots(kind.name, hole.hints ?? this.hints), step);
      else if (kind.sort === "stretch" || (kind.sort === "reading" && !kind.types)) this.enter(step.pattern, OPEN);
      else takesItem ||= kind.sort !== "hint";
    }
    if (!takesItem) return;
    this.waiting ??= new Map();
    keep(this.waiting, part, step);
    this.isLive = true;
  }

  private descend(inner: Prefix, step: Step): void {
    if (inner.isLive) {
      this.inside ??= new Map();
      keep(this.inside, inner, step);
      this.isLive = true;
    }
    if (inner.isOpen || inner.ends) this.take(step, inner.isOpen);
  }

  private take({ pattern, index }: Step, isOpen: boolean): void {
    this.enter(pattern, isOpen ? OPEN : index);
  }

  private goOn({ words, taken, steps }: Unfinished): void {
    if (taken + 1 === words.length) for (const step of steps) this.take(step, false);
    else {
      this.unfinished ??= [];
      this.unfinished.push({ words, taken: taken + 1, steps });
      this.isLive = true;
    }
  }

  private after(item: Item, key: string): Prefix {
    return (item.spaced ? this.afterSpace : this.afterNoSpace)?.get(key) ?? this.remember(item, key);
  }

  private remember(item: Item, key: string): Prefix {
    const known = (item.spaced ? this.afterSpace : this.afterNoSpace) ?? new Map<string, Prefix>();
    if (item.spaced) this.afterSpace = known;
    else this.afterNoSpace = known;
    return remembered(known, key, this.successor(this.movesOn(item, key)));
  }

  private movesOn(item: Item, key: string): Moves {
    const moves: Moves = { signature: "", wordsBegun: [], holesFilled: [], descents: [] };
    let place = 0;
    this.waiting?.forEach((steps, { holes, touches }) => {
      place++;
      if (touches && item.spaced) return;
      for (const { kind } of holes) {
        if (kind.sort === "words") {
          for (const { words } of kind.entriesFor(key)) {
            moves.signature += `${place}:${words.slice(1).join()} `;
            moves.wordsBegun.push({ words, taken: 0, steps });
          }
        } else if ((kind.sort === "shape" || kind.sort === "reading") && kind.types?.includes(item.type)) {
          moves.signature += `${place}#${kind.sort} `;
          moves.holesFilled.push({ steps, isOpen: kind.sort === "reading" });
        }
      }
    });
    this.unfinished?.forEach((one) => {
      place++;
      if (keyOfWord(one.words[one.taken] as string) !== key) return;
      moves.signature += `${place} `;
      moves.wordsBegun.push(one);
    });
    this.inside?.forEach((steps, before) => {
      place++;
      const inner = before.after(item, key);
      if (!inner.isLive && !inner.isOpen && !inner.ends) return;
      moves.signature += `${place}>${inner.serial} `;
      moves.descents.push({ inner, steps });
    });
    return moves;
  }

  private successor({ signature, wordsBegun, holesFilled, descents }: Moves): Prefix {
    this.successors ??= new Map();
    const known = this.successors.get(signature);
    if (known) return known;
    const next = new Prefix(this.roots, this.hints, this, this.successors.size);
    for (const one of wordsBegun) next.goOn(one);
    for (const { steps, isOpen } of holesFilled) for (const step of steps) next.take(step, isOpen);
    for (const { inner, steps } of descents) for (const step of steps) next.descend(inner, step);
    this.successors.set(signature, next);
    return next;
  }
}
