import { type Message, message } from "./errors.js";

/** Edits between two words, where swapping neighbours is one edit; anything over `most` counts as `most + 1`. */
function distance(first: string, second: string, most: number): number {
  let [older, previous] = [[] as number[], Array.from({ length: second.length + 1 }, (_, index) => index)];
  for (let row = 1; row <= first.length; row++) {
    const current = [row];
    for (let column = 1; column <= second.length; column++) {
      const changed = first[row - 1] === second[column - 1] ? 0 : 1;
      const swapped = first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1];
      current[column] = Math.min(
        (previous[column] ?? most) + 1,
        (current[column - 1] ?? most) + 1,
        (previous[column - 1] ?? most) + changed,
        (swapped ? (older[column - 2] ?? most) : most) + 1,
      );
    }
    if (Math.min(...current) > most && Math.min(...previous) > most) return most + 1;
    [older, previous] = [previous, current];
  }
  return previous[second.length] ?? most + 1;
}

const LONGEST_WORD = 40;

export const MOST_EDITS = 2;

/** A slip keeps this, so names can be indexed by it. */
export const initialOf = (word: string): number => word.charCodeAt(0) | 32;

/** A fixed list of names, as a lookup of those with a word's initial, in their order. */
export function byInitial(names: Iterable<string>): (word: string) => readonly string[] {
  const shelves = new Map<number, string[]>();
  for (const name of names) {
    const shelf = shelves.get(initialOf(name)) ?? [];
    shelves.set(initialOf(name), shelf);
    shelf.push(name);
  }
  return (word) => shelves.get(initialOf(word.toLowerCase())) ?? [];
}

/** An edit takes away one letter at most, so this rules out most names far more cheaply than `distance`. */
function lacksMoreThan(most: number, word: string, name: string): boolean {
  let lacking = 0;
  for (let index = 0; index < word.length && lacking <= most; index++)
    if (!name.includes(word.charAt(index))) lacking++;
  return lacking > most;
}

const lettersOf = (word: string): string => [...word].sort().join("");

/**
 * The known name that a word is probably a slip for. The first letter must agree: slips seldom touch it, and
 * `tiles` or `rent` are no misspelling of `miles` or `cent`.
 */
export function closestName(word: string, names: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const lower = word.toLowerCase();
  const most = word.length < 3 ? 0 : word.length < 8 ? 1 : MOST_EDITS;
  const firstLetter = initialOf(lower);
  let best: { name: string; score: number } | undefined;
  for (const name of names) {
    if (initialOf(name) !== firstLetter || Math.abs(name.length - word.length) > most || name === word) continue;
    const lowerName = name.toLowerCase();
    if (lacksMoreThan(most, lower, lowerName)) continue;
    const edits = distance(lower, lowerName, most);
    if (edits > most) continue;
    // Among equals, the same letters in another order are likeliest, then the same ending (a plural).
    const score = edits * 4 + (lettersOf(name) === lettersOf(word) ? 0 : name.at(-1) === word.at(-1) ? 1 : 2);
    if (!best || score < best.score) best = { name, score };
  }
  return best?.name;
}

/** The sentence that offers the closest name, for `withHint`. */
export function suggestionFor(word: string, names: Iterable<string>): Message | undefined {
  const name = closestName(word, names);
  return name ? message("did-you-mean", { name }) : undefined;
}
