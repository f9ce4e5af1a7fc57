// The library as `info`, `list`, `help` and the reference pages see it.

import type { StructEntry, Topic } from "../library/entry.js";
import { TOPICS } from "../library/index.js";
import type { Lexicon } from "../model/lexicon.js";
import type { LibraryEntry } from "../program/builtins.js";

export type Described = LibraryEntry | StructEntry;

export const entriesOf = ({ functions = [], constants = [], structs = [] }: Topic): Described[] => [
  ...functions,
  ...constants,
  ...structs,
];

export const topicOf = (entry: Described): Topic | undefined =>
  TOPICS.find((topic) => entriesOf(topic).includes(entry));

/** Of those that hold in a reading, each once. */
export function namesIn(entries: readonly Described[] = [], strict: boolean): string[] {
  const absent = strict ? "everyday" : "strict";
  return [...new Set(entries.filter(({ only }) => only !== absent).map(({ name }) => name))];
}

/** An entry as it would be declared. */
export function headOf(entry: Described): string {
  if ("signature" in entry) return entry.name + entry.signature;
  return "source" in entry ? entry.source.replace(/\s+/g, " ") : entry.name;
}

/** Folds the English of the reference: singular, lower case and spaced, so that "Percentages" finds "percentage". */
export const plainWords = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s_-]+/g, " ")
    .replace(/colour/g, "color")
    .replace(/(?<=\w{3})ies\b/g, "y")
    .replace(/(?<=\w{2}[^s\s])s\b/g, "");

const SHORTEST_STEM = 4;

/** By its whole title, or else by the start of a telling word: "loans" finds "Interest and loans". */
export function topicCalled(text: string, lexicon: Lexicon): Topic | undefined {
  const wanted = plainWords(text);
  const bare = (title: string): string =>
    title.replace(/^(\S+) /, (whole, first) => (lexicon.has("titleArticle", first) ? "" : whole));
  const fits = (word: string): boolean =>
    word === wanted || (wanted.length >= SHORTEST_STEM && word.startsWith(wanted));
  const hasWord = ({ title }: Topic): boolean => plainWords(title).split(" ").some(fits);
  return (
    TOPICS.find(({ title }) => bare(plainWords(title)) === bare(wanted)) ??
    (lexicon.has("vagueTitleWord", wanted) ? undefined : TOPICS.find(hasWord))
  );
}

export const topicWords = (): string[] => TOPICS.map(({ title }) => title.toLowerCase());

/** What the text stands for in a word list, whatever its case and number. */
export function meaningIn(list: ReadonlyMap<string, string>, text: string): string | undefined {
  const wanted = plainWords(text);
  return [...list].find(([word]) => plainWords(word) === wanted)?.[1];
}
