import type { chatter } from "../languages/en/chatter.js";
import type { commands } from "../languages/en/commands.js";
import { english } from "../languages/en/index.js";
import type { sheets } from "../languages/en/sheets.js";
import type { tables } from "../languages/en/tables.js";
import { PACKS } from "../languages/index.js";
import type { Pack } from "../languages/pack.js";
import type { WordList } from "../languages/rows.js";

/** The lists of the reading that are also looked at without it. */
type ReadingList =
  | "solveWord"
  | "appliedTo"
  | "article"
  | "conversion"
  | "neverLabel"
  | "numberWord"
  | "meaningfulWord"
  | "preposition"
  | "plainNoun"
  | "plainFunctionName";
type DayList = "monthName" | "weekdayName" | "holidayName" | "nearDay" | "nearNight" | "calendarStep";
type TimeList =
  | "meridiem"
  | "atWord"
  | "namedTime"
  | "partOfDayWord"
  | "clockMark"
  | "nowWord"
  | "timeOrDate"
  | "untilWord"
  | "sinceWord";
type WholeTopics = typeof chatter.lists & typeof commands.lists & typeof sheets.lists & typeof tables.lists;
export type ListName = keyof WholeTopics | ReadingList | DayList | TimeList;

function entriesOf(words: WordList = {}): [word: string, meaning: string][] {
  if (typeof words === "string") return words.split("|").map((word) => [word, word]);
  return Object.entries(words).flatMap(([all, meaning]) =>
    all.split("|").map((word): [string, string] => [word, String(meaning)]),
  );
}

/** In a regular expression, after a word. `\b` knows no letter beyond ASCII. */
export const WORD_END = "(?![\\w\\u00c0-\\u1fff])";

/** The word lists of a language over the English ones, for what looks at lower-case words without reading a sentence. */
export class Lexicon {
  private readonly lists = new Map<ListName, ReadonlyMap<string, string>>();

  /** The person's own pack is first, and English last. */
  constructor(readonly packs: readonly Pack[]) {}

  /** What each word stands for, the English words first. Where two packs have a word, the person's own decides. */
  list(name: ListName): ReadonlyMap<string, string> {
    const known = this.lists.get(name);
    if (known) return known;
    const topics = [...this.packs].reverse().flatMap((pack) => pack.topics);
    const list = new Map(topics.flatMap(({ lists }) => entriesOf(lists?.[name])));
    this.lists.set(name, list);
    return list;
  }

  has(name: ListName, word: string): boolean {
    return this.list(name).has(word);
  }

  /** With `meaning`, only those that stand for it. */
  words(name: ListName, meaning?: string): string[] {
    return [...this.list(name)].flatMap(([word, one]) => (meaning === undefined || one === meaning ? word : []));
  }

  /** The source of a regular expression that matches any of `words`. */
  pattern(name: ListName, meaning?: string): string {
    const longestFirst = this.words(name, meaning).sort((one, other) => other.length - one.length);
    return `(?:${longestFirst.map((word) => word.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")).join("|")})`;
  }
}

const lexicons = new WeakMap<Pack, Lexicon>();

export function lexiconOf(language: string): Lexicon {
  const own: Pack = PACKS.get(language) ?? english;
  const known = lexicons.get(own);
  if (known) return known;
  const lexicon = new Lexicon([...new Set([own, english])]);
  lexicons.set(own, lexicon);
  return lexicon;
}

/** Something that is made from a language's words, such as a regular expression, once for each language. */
export function fromWords<Made extends object>(make: (lexicon: Lexicon) => Made): (lexicon: Lexicon) => Made {
  const made = new WeakMap<Lexicon, Made>();
  return (lexicon) => {
    const one = made.get(lexicon) ?? make(lexicon);
    made.set(lexicon, one);
    return one;
  };
}
