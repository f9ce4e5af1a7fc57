// Fits one pattern to the input.

import { between, type Position, Refusal } from "../../errors.js";
import type { Meaning } from "../../meanings/meaning.js";
import { Level, type Node, unshared } from "../../model/tree.js";
import type { Reader } from "../reader.js";
import type { Hole, Part, Pattern } from "./pattern.js";
import { goesOn } from "./words.js";

interface Capture {
  readonly name: string;
  readonly value: unknown;
  readonly at: Position;
}

/** What is done after a hole has been filled. Undefined makes the hole try its next way. */
type Rest = (value: unknown) => unknown;

const found: Rest = () => true;

const isChain = (value: unknown): value is Node => (value as Node | undefined)?.kind === "chain";

/** Reads a hole that has one best way to be read, once for each place and surroundings. */
function readOnce(reader: Reader, hole: Hole, stops: Reader["stops"], level: number): unknown {
  const { kind } = hole;
  const outerStops = reader.stops;
  const outerHints = reader.hints;
  reader.stops = stops;
  reader.hints = hole.hints ?? (kind.sort === "rows" ? outerHints : "");
  try {
    const value = reader.once(kind, level, () =>
      kind.sort === "reading" ? kind.read(reader, level) : kind.sort === "rows" ? reader.match(kind.name) : undefined,
    );
    return isChain(value) ? unshared(value) : value;
  } finally {
    reader.stops = outerStops;
    reader.hints = outerHints;
  }
}

/** Tries each way to fill a hole, until `rest` accepts one. If it accepts none, the caller must rewind. */
function fill(reader: Reader, hole: Hole, stops: Reader["stops"], level: number, rest: Rest): unknown {
  const { kind } = hole;
  switch (kind.sort) {
    case "hint":
      return reader.hints.includes(kind.hint) ? rest(true) : undefined;
    case "condition":
      return kind.holds(reader) ? rest(true) : undefined;
    case "shape": {
      const item = reader.peek();
      const value = item && kind.types.includes(item.type) ? kind.value(item, reader) : undefined;
      if (value === undefined) return undefined;
      reader.index++;
      return rest(value);
    }
    case "words":
      for (const entry of kind.beginningAt(reader, 0)) {
        if (!goesOn(entry, reader, 0)) continue;
        const mark = reader.mark();
        reader.index += entry.words.length;
        const result = rest(entry.value) ?? reader.rewind(mark);
        if (result !== undefined) return result;
      }
      return undefined;
    case "stretch": {
      const mark = reader.mark();
      for (let length = 1, item = reader.peek(); item && kind.admits(item); item = reader.peek(length++)) {
        reader.budget.spend(1 + length / 16);
        reader.index += length;
        const result = rest(reader.items.slice(mark.index, reader.index)) ?? reader.rewind(mark);
        if (result !== undefined) return result;
      }
      return undefined;
    }
    default: {
      const value = readOnce(reader, hole, stops, level);
      return value === undefined ? undefined : rest(value);
    }
  }
}

/** Whether a hole could be filled this far ahead. Nothing is taken. */
export function isAhead(reader: Reader, hole: Hole, ahead: number): boolean {
  const mark = reader.mark();
  reader.index += ahead;
  try {
    return fill(reader, hole, reader.stops, Level.sum, found) !== undefined;
  } catch (error) {
    // A row that refuses what it finds has still found it. Whoever comes to read it gives the refusal.
    if (error instanceof Refusal && (error.kind === "type" || error.kind === "ambiguous")) return true;
    throw error;
  } finally {
    reader.rewind(mark);
  }
}

/** Whether a part that is only looked at is there, or absent, as it must be. */
export function looksRight(reader: Reader, { holes, touches, look }: Part, ahead: number): boolean {
  const place = ahead + (look?.ahead ?? 0);
  const isThere =
    reader.index + place >= 0 && (!touches || reader.tight(place)) && holes.some((one) => isAhead(reader, one, place));
  return isThere === (look?.wanted ?? true);
}

/** One try of a pattern, which takes back its choices until the meaning accepts what the holes hold. */
export class Match {
  private readonly captures: Capture[] = [];
  private readonly first: Position;

  constructor(
    private readonly reader: Reader,
    private readonly pattern: Pattern,
    private readonly meaning: Meaning,
    left: Node | undefined,
  ) {
    this.first = left ?? reader.peek() ?? reader.around;
    if (left && pattern.left?.name) this.captures.push({ name: pattern.left.name, value: unshared(left), at: left });
  }

  /** What the meaning builds, with the reader after the pattern. If it does not fit, the caller must rewind. */
  from(index: number): unknown {
    const part = this.pattern.part(index);
    if (!part) return this.build();
    if (part.look) return looksRight(this.reader, part, 0) ? this.from(index + 1) : undefined;
    if (part.repeats) {
      while (this.take(part, index, found));
      return this.from(index + 1);
    }
    return this.take(part, index, () => this.from(index + 1)) ?? (part.optional ? this.from(index + 1) : undefined);
  }

  private take(part: Part, index: number, then: Rest): unknown {
    const { reader, captures } = this;
    if (part.touches && !reader.tight()) return undefined;
    reader.budget.spend(1);
    const mark = reader.mark();
    const first = reader.peek() ?? reader.around;
    const count = captures.length;
    for (const hole of part.holes) {
      const { name, kind } = hole;
      const endsAtWords =
        kind.sort === "reading" || (kind.sort === "rows" && (this.pattern.isPhrase || hole.hints !== undefined));
      const next = endsAtWords ? this.pattern.followersOf(index) : undefined;
      const isBounded = next !== undefined && next.words.size > 0;
      const stops = isBounded ? (next.mayEnd ? reader.stopsWith(next.words) : next.words) : reader.stops;
      const level = isBounded ? Level.sum : (this.meaning.level ?? Level.sum) + 1;
      const result = fill(reader, hole, stops, level, (value) => {
        captures.length = count;
        if (name) captures.push({ name, value, at: reader.since(first) });
        return then(value);
      });
      if (result !== undefined) return result;
      reader.rewind(mark);
      captures.length = count;
    }
    return undefined;
  }

  private build(): unknown {
    const { reader, captures, meaning } = this;
    const at = reader.since(this.first);
    // The keys come from the pack, never from the input.
    const holes: Record<string, unknown> = {};
    for (const name in meaning.takes) {
      holes[name] = meaning.takes[name]?.endsWith("*")
        ? captures.filter((one) => one.name === name).map((one) => one.value)
        : (captures.findLast((one) => one.name === name)?.value ?? this.pattern.row.with?.[name]);
    }
    const placeOf = (name: string): Position => {
      const places = captures.filter((one) => one.name === name).map((one) => one.at);
      return between(places[0] ?? at, places.at(-1) ?? at);
    };
    return meaning.build(holes as never, reader, at, placeOf);
  }
}
