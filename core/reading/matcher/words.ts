import type { WordList } from "../../languages/rows.js";
import { isDigitAt } from "../../numbers/numeral.js";
import type { Item } from "../../syntax/tree.js";

export interface Entry {
  /** In lower case. */
  readonly words: readonly string[];
  readonly value: number | string;
  /** The first word, if it must be typed in just this letter case. */
  readonly exactly: string | undefined;
}

/** What stands at and after a place in the input. */
export interface Cursor {
  peek(ahead: number): Item | undefined;
  word(ahead: number): string;
}

const NO_ENTRIES: readonly Entry[] = [];

/** The index files all numerals under one key, and likewise all dates, so that figures do not fill its tables. */
const FIGURES = { number: "#number", date: "#date", clock: "#clock" };

export const keyOf = ({ type }: Item, word: string): string =>
  type === "number" ? FIGURES.number : type === "date" || type === "clock" ? FIGURES[type] : word;

export const keyOfWord = (word: string): string => (isDigitAt(word, 0) ? FIGURES.number : word);

/** Words and short phrases, by their first word. Each word's entries have the longest first. */
export class Words {
  readonly sort = "words";
  readonly byFirstWord = new Map<string, Entry[]>();
  private readonly withFigures: Entry[] = [];
  private keys: ReadonlySet<string> | undefined;

  /** Of two entries with the same words, the one added first counts. */
  add(phrase: string, value: number | string, joiner: string, keepsCase: boolean): void {
    const written = phrase.length > 1 ? phrase.split(joiner) : [phrase];
    const words = keepsCase ? written.map((word) => word.toLowerCase()) : written;
    const entry = { words, value, exactly: keepsCase ? written[0] : undefined };
    const entries = this.byFirstWord.get(words[0] as string);
    if (isDigitAt(phrase, 0)) this.withFigures.push(entry);
    if (!entries) this.byFirstWord.set(words[0] as string, [entry]);
    else {
      const shorter = entries.findIndex((other) => other.words.length < words.length);
      entries.splice(shorter < 0 ? entries.length : shorter, 0, entry);
    }
  }

  addList(list: WordList): void {
    const groups = typeof list === "string" ? [[list, undefined] as const] : Object.entries(list);
    const keepsCase = groups.some(([phrases]) => hasCapital(phrases));
    for (const [phrases, value] of groups)
      for (const phrase of phrases.split("|")) this.add(phrase, value ?? phrase, " ", keepsCase);
  }

  /** The first word of each entry. */
  get firstWords(): ReadonlySet<string> {
    this.keys ??= new Set(this.byFirstWord.keys());
    return this.keys;
  }

  valueFor(phrase: string): number | string | undefined {
    const lower = phrase.toLowerCase();
    return this.byFirstWord.get(lower.split(" ", 1)[0] ?? "")?.find(({ words }) => words.join(" ") === lower)?.value;
  }

  entriesFor(key: string): readonly Entry[] {
    return key === FIGURES.number ? this.withFigures : (this.byFirstWord.get(key) ?? NO_ENTRIES);
  }

  /** The entries whose first word stands this far ahead. */
  beginningAt(cursor: Cursor, ahead: number): readonly Entry[] {
    const item = cursor.peek(ahead);
    // Hashing a numeral is slow, and few lists hold one.
    if (!item || (item.type === "number" && this.withFigures.length === 0)) return NO_ENTRIES;
    return this.byFirstWord.get(cursor.word(ahead)) ?? NO_ENTRIES;
  }

  longestAt(cursor: Cursor, ahead: number): Entry | undefined {
    for (const entry of this.beginningAt(cursor, ahead)) if (goesOn(entry, cursor, ahead)) return entry;
    return undefined;
  }
}

export const hasCapital = (text: string): boolean => text !== text.toLowerCase();

/** Whether the rest of an entry follows its first word. */
export function goesOn({ words, exactly }: Entry, cursor: Cursor, ahead: number): boolean {
  if (exactly !== undefined && cursor.peek(ahead)?.text !== exactly) return false;
  for (let count = 1; count < words.length; count++) if (cursor.word(ahead + count) !== words[count]) return false;
  return true;
}
