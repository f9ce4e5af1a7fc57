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

/** The patterns that may still fit after some items. */
export class Prefix {
  /** These need no further item, as far as the index can tell. */
  private readonly settled: Set<Pattern>;
  private readonly waiting = new Map<Part, Step[]>();
  private readonly unfinished: Unfinished[] = [];
  /** Steps that are taken once the rows of a hole have ended. */
  private readonly inside = new Map<Prefix, Step[]>();
  /** Some pattern ends exactly here, or goes on in a way that is not followed. */
  private ends = false;
  private isOpen = false;
  private isLive = false;

  private readonly afterSpace = new Map<string, Prefix>();
  private readonly afterNoSpace = new Map<string, Prefix>();
  /** Words that have the same effect share one successor, so the automaton is no larger than the rows make it. */
  private readonly successors = new Map<string, Prefix>();
  private serial = 0;
  private settledList: Shortlist | undefined;
  private wholeList: Shortlist | undefined;

  private constructor(
    private readonly roots: Roots,
    private readonly hints: string,
    settled?: ReadonlySet<Pattern>,
  ) {
    this.settled = new Set(settled);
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
    if (prefix.settled.size === 0) return NO_PATTERNS;
    prefix.settledList ??= new Shortlist(prefix.settled);
    return prefix.settledList.narrowed(reader);
  }

  private all(): Shortlist {
    if (this.wholeList) return this.wholeList;
    const steps = [...this.waiting.values(), ...this.inside.values(), ...this.unfinished.map((one) => one.steps)];
    this.wholeList = new Shortlist(new Set([...this.settled, ...steps.flat().map((step) => step.pattern)]));
    return this.wholeList;
  }

  private enter(pattern: Pattern, index: number): void {
    const part = index === OPEN ? undefined : pattern.part(index);
    if (!part) {
      this.settled.add(pattern);
      if (index === OPEN) this.isOpen = true;
      else this.ends = true;
    } else if (part.look && !(part.look.wanted && part.look.ahead === 0)) {
      if (!part.holes.some((hole) => !part.look?.wanted && this.isHinted(hole))) this.enter(pattern, index + 1);
    } else if (part.look && saysLessThan(part, pattern.part(index + 1))) this.enter(pattern, index + 1);
    else {
      this.await(part, { pattern, index: part.look ? OPEN : part.repeats ? index : index + 1 }, index + 1);
      if (part.optional) this.enter(pattern, index + 1);
    }
  }

  private isHinted({ kind }: Hole): boolean {
    return kind.sort === "hint" && this.hints.includes(kind.hint);
  }

  private await(part: Part, step: Step, following: number): void {
    let takesItem = false;
    for (const hole of part.holes) {
      const { kind } = hole;
      if (kind.sort === "condition" || this.isHinted(hole)) this.enter(step.pattern, following);
      else if (kind.sort === "rows") this.descend(this.roots(kind.name, hole.hints ?? this.hints), [step]);
      else if (kind.sort === "stretch" || (kind.sort === "reading" && !kind.types)) this.enter(step.pattern, OPEN);
      else takesItem ||= kind.sort !== "hint";
    }
    if (takesItem) this.keep(this.waiting, part, [step]);
  }

  private descend(inner: Prefix, steps: readonly Step[]): void {
    if (inner.isLive) this.keep(this.inside, inner, steps);
    if (inner.isOpen || inner.ends) this.take(steps, inner.isOpen);
  }

  private keep<Key>(table: Map<Key, Step[]>, key: Key, steps: readonly Step[]): void {
    const kept = table.get(key);
    if (kept) kept.push(...steps);
    else table.set(key, [...steps]);
    this.isLive = true;
  }

  private take(steps: readonly Step[], isOpen: boolean): void {
    for (const step of steps) this.enter(step.pattern, isOpen ? OPEN : step.index);
  }

  private goOn({ words, taken, steps }: Unfinished): void {
    if (taken + 1 === words.length) return this.take(steps, false);
    this.unfinished.push({ words, taken: taken + 1, steps });
    this.isLive = true;
  }

  private after(item: Item, key: string): Prefix {
    return (item.spaced ? this.afterSpace : this.afterNoSpace).get(key) ?? this.remember(item, key);
  }

  private remember(item: Item, key: string): Prefix {
    return remembered(item.spaced ? this.afterSpace : this.afterNoSpace, key, this.successor(item, key));
  }

  private successor(item: Item, key: string): Prefix {
    const moves: ((next: Prefix) => void)[] = [];
    let [effect, place] = ["", 0];
    const move = (detail: string | number, apply: (next: Prefix) => void): void => {
      effect += `${place}:${detail} `;
      moves.push(apply);
    };
    this.waiting.forEach((steps, part) => {
      for (const { kind } of part.touches && item.spaced ? [] : part.holes) {
        if (kind.sort === "words") {
          for (const { words } of kind.entriesFor(key))
            move(words.slice(1).join(), (next) => next.goOn({ words, taken: 0, steps }));
        } else if ((kind.sort === "shape" || kind.sort === "reading") && kind.types?.includes(item.type))
          move(`#${kind.sort}`, (next) => next.take(steps, kind.sort === "reading"));
      }
      place++;
    });
    for (const one of this.unfinished) {
      if (keyOfWord(one.words[one.taken] as string) === key) move("", (next) => next.goOn(one));
      place++;
    }
    this.inside.forEach((steps, inner) => {
      const further = inner.after(item, key);
      move(further.serial, (next) => next.descend(further, steps));
      place++;
    });

    let next = this.successors.get(effect);
    if (!next) {
      next = new Prefix(this.roots, this.hints, this.settled);
      next.serial = this.successors.size;
      for (const apply of moves) apply(next);
      this.successors.set(effect, next);
    }
    return next;
  }
}
