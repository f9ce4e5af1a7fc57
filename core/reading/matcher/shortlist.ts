// The second step of the index. Most patterns that begin rightly also need some word further on, such as the `dp` of
// `{a} to {n} dp`, and one pass over the rest of the input shows which of those are there.

import type { Item } from "../../syntax/tree.js";
import type { Reader } from "../reader.js";
import { byPreference, type Pattern } from "./pattern.js";
import { keyOf, type Words } from "./words.js";

/** In items. A pass over a long statement from each place in it would cost more than it saves. */
const LONGEST_PASS = 24;
/** Each has one bit of a small integer. */
const MOST_LISTS = 30;
const MOST_REMEMBERED = 256;

/** Keeps a value in a table whose keys come from the input, and which must therefore be bounded. */
export function remembered<Key, Value>(table: Map<Key, Value>, key: Key, value: Value): Value {
  if (table.size >= MOST_REMEMBERED) table.clear();
  table.set(key, value);
  return value;
}

/** The last words that a pattern cannot do without, unless they are its first, which the index has seen. */
function lastNeededWords(pattern: Pattern): Words | undefined {
  let needed: Words | undefined;
  for (let index = pattern.start + 1, part = pattern.part(index); part; part = pattern.part(++index)) {
    const { holes, optional, look } = part;
    const isNeeded = !optional && holes.length === 1 && (!look || (look.wanted && look.ahead === 0));
    if (isNeeded && holes[0]?.kind.sort === "words") needed = holes[0].kind;
  }
  return needed;
}

/** The patterns that begin as the input does, the better first. */
export class Shortlist {
  private readonly patterns: readonly Pattern[];
  private readonly lists: Words[] = [];
  /** For each pattern, the bit of the list that it needs, or 0. */
  private readonly needs: readonly number[];
  private readonly bitsByWord = new Map<string, number>();
  private readonly patternsByBits = new Map<number, readonly Pattern[]>();

  constructor(patterns: Iterable<Pattern>) {
    this.patterns = [...patterns].sort(byPreference);
    this.needs = this.patterns.map((pattern) => this.bitOf(lastNeededWords(pattern)));
  }

  private bitOf(words: Words | undefined): number {
    if (words && !this.lists.includes(words) && this.lists.length < MOST_LISTS) this.lists.push(words);
    const place = words ? this.lists.indexOf(words) : -1;
    return place < 0 ? 0 : 1 << place;
  }

  /** Without those whose needed words are not ahead of the reader. */
  narrowed({ items, index, strict }: Reader): readonly Pattern[] {
    if (this.lists.length === 0 || items.length - index > LONGEST_PASS) return this.patterns;
    let bits = 0;
    for (let place = Math.max(index, 0); place < items.length; place++) {
      const key = keyOf(items[place] as Item, strict);
      bits |= this.bitsByWord.get(key) ?? this.bitsFor(key);
    }
    return this.patternsByBits.get(bits) ?? this.patternsFor(bits);
  }

  private bitsFor(key: string): number {
    const bits = this.lists.reduce((all, words, place) => (words.entriesFor(key).length ? all | (1 << place) : all), 0);
    return remembered(this.bitsByWord, key, bits);
  }

  private patternsFor(bits: number): readonly Pattern[] {
    const patterns = this.patterns.filter((_, place) => ((this.needs[place] ?? 0) & ~bits) === 0);
    return remembered(this.patternsByBits, bits, patterns);
  }
}
