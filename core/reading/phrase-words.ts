import type { Hole, Pattern } from "./matcher/pattern.js";
import type { Rulebook } from "./matcher/rulebook.js";
import type { Words } from "./matcher/words.js";

/** The kinds of row that change a value. Others only find labels, or open a sentence. */
const CALCULATING_KINDS = ["phrase", "shape", "count", "fraction", "scaled", "shortScaled"];

function holesOf(pattern: Pattern): Hole[] {
  const holes: Hole[] = [];
  for (let index = 0, part = pattern.part(0); part; part = pattern.part(++index))
    if (!part.look) holes.push(...part.holes);
  return holes;
}

/** The single words that those rows take, also through the kinds and lists that they name. */
export function wordsOfRows(book: Rulebook): ReadonlySet<string> {
  const kinds = new Set(CALCULATING_KINDS);
  const lists = new Set<Words>();
  // The set grows while it is walked.
  for (const name of kinds) {
    for (const { kind } of book.patterns(name).flatMap(holesOf)) {
      if (kind.sort === "rows") kinds.add(kind.name);
      else if (kind.sort === "words") lists.add(kind);
    }
  }
  const entries = [...lists].flatMap(({ byFirstWord }) => [...byFirstWord.values()].flat());
  return new Set(entries.flatMap(({ words }) => (words.length === 1 ? words : [])));
}
