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
const WITH_FIGURES = /\|\d/;

/** The index files all numerals under one key, and likewise all dates, so that figures do not fill its tables. */
const FIGURES = { number: "#number", date: "#date", clock: "#clock" };

export function keyOf(item: Item, keepsCase: boolean): string {
  const { type } = item;
  if (type === "number") return FIGURES.number;
  if (type === "date" || type === "clock") return FIGURES[type];
  return keepsCase ? item.text : item.lower;
}

export const keyOfWord = (word: string): string => (isDigitAt(word, 0) ? FIGURES.number : word);

/** Phrases as a pack writes them, separated by `|`. */
interface Source {
  readonly phrases: string;
  readonly value: number | string | undefined;
  /** What stands between the words of a phrase. */
  readonly joiner: string;
  /** Undefined if each phrase shows that by its own capitals. */
  readonly keepsCase: boolean | undefined;
}

export const choicesIn = (text: string): string[] => (text === "|" ? [text] : text.split("|"));

/** Words and short phrases. One calculation meets few of them, so they are taken apart only when one may be there. */
export class Words {
  readonly sort = "words";
  private readonly sources: Source[] = [];
  /** All the phrases in lower case, each after a `|`. */
  private text = "";
  private table: Map<string, Entry[]> | undefined = undefined;
  private readonly withFigures: Entry[] = [];
  private keys: ReadonlySet<string> | undefined = undefined;

  /** The alternatives of a part of a pattern. */
  static ofPart(phrases: string): Words {
    const words = new Words();
    words.add({ phrases, value: undefined, joiner: "_", keepsCase: undefined });
    return words;
  }

  /** Of two entries with the same words, the one from the earlier list counts. */
  static ofLists(lists: readonly WordList[]): Words {
    const words = new Words();
    for (const list of lists) {
      const groups = typeof list === "string" ? [list] : Object.keys(list);
      const keepsCase = groups.some(hasCapital);
      for (const phrases of groups)
        words.add({ phrases, value: typeof list === "string" ? undefined : list[phrases], joiner: " ", keepsCase });
    }
    return words;
  }

  private add(source: Source): void {
    this.sources.push(source);
    this.text += `|${source.phrases.toLowerCase()}`;
  }

  /** Each word's entries have the longest first. */
  get byFirstWord(): ReadonlyMap<string, readonly Entry[]> {
    return this.table ?? this.tabulate();
  }

  private tabulate(): Map<string, Entry[]> {
    const table = new Map<string, Entry[]>();
    for (const source of this.sources) {
      for (const phrase of choicesIn(source.phrases)) {
        const entry = entryOf(phrase, source);
        const entries = table.get(entry.words[0] as string);
        if (isDigitAt(phrase, 0)) this.withFigures.push(entry);
        if (!entries) table.set(entry.words[0] as string, [entry]);
        else {
          const shorter = entries.findIndex((other) => other.words.length < entry.words.length);
          entries.splice(shorter < 0 ? entries.length : shorter, 0, entry);
        }
      }
    }
    this.table = table;
    return table;
  }

  /** The first word of each entry. */
  get firstWords(): ReadonlySet<string> {
    this.keys ??= new Set(this.byFirstWord.keys());
    return this.keys;
  }

  valueFor(phrase: string): number | string | undefined {
    const lower = phrase.toLowerCase();
    const space = lower.indexOf(" ");
    const entries = this.byFirstWord.get(space < 0 ? lower : lower.slice(0, space));
    return entries?.find(({ words }) => words.join(" ") === lower)?.value;
  }

  entriesFor(key: string): readonly Entry[] {
    const isFigures = key === FIGURES.number;
    if (!this.table && !(isFigures ? WITH_FIGURES.test(this.text) : this.text.includes(`|${key}`))) return NO_ENTRIES;
    const { byFirstWord } = this;
    return isFigures ? this.withFigures : (byFirstWord.get(key) ?? NO_ENTRIES);
  }

  /** The entries whose first word stands this far ahead. */
  beginningAt(cursor: Cursor, ahead: number): readonly Entry[] {
    const item = cursor.peek(ahead);
    const { byFirstWord } = this;
    // Hashing a numeral is slow, and few lists hold one.
    if (!item || (item.type === "number" && this.withFigures.length === 0)) return NO_ENTRIES;
    return byFirstWord.get(cursor.word(ahead)) ?? NO_ENTRIES;
  }

  longestAt(cursor: Cursor, ahead: number): Entry | undefined {
    for (const entry of this.beginningAt(cursor, ahead)) if (goesOn(entry, cursor, ahead)) return entry;
    return undefined;
  }
}

const hasCapital = (text: string): boolean => text !== text.toLowerCase();

function entryOf(phrase: string, { value, joiner, keepsCase = hasCapital(phrase) }: Source): Entry {
  const written = phrase.length > 1 ? phrase.split(joiner) : [phrase];
  const words = keepsCase ? written.map((word) => word.toLowerCase()) : written;
  return { words, value: value ?? phrase, exactly: keepsCase ? written[0] : undefined };
}

/** Whether the rest of an entry follows its first word. */
export function goesOn({ words, exactly }: Entry, cursor: Cursor, ahead: number): boolean {
  if (exactly !== undefined && cursor.peek(ahead)?.text !== exactly) return false;
  for (let count = 1; count < words.length; count++) if (cursor.word(ahead + count) !== words[count]) return false;
  return true;
}
