// The library as `info`, `list`, `help` and the reference pages see it.

import type { StructEntry, Topic } from "../library/entry.js";
import { TOPICS } from "../library/index.js";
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

/** Singular, in lower case and with spaces between words, so that "Percentages" finds "percentage". */
export const plainWords = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s_-]+/g, " ")
    .replace(/colour/g, "color")
    .replace(/(?<=\w{3})ies\b/g, "y")
    .replace(/(?<=\w{2}[^s\s])s\b/g, "");

const bare = (title: string): string => title.replace(/^the /, "");

const SHORTEST_STEM = 4;
const VAGUE_WORDS = /^(a|an|the|to|and|of|way|method|number|answer|unit|show)$/;

/** By its whole title, or else by the start of a telling word: "loans" finds "Interest and loans". */
export function topicCalled(text: string): Topic | undefined {
  const wanted = plainWords(text);
  const fits = (word: string): boolean =>
    word === wanted || (wanted.length >= SHORTEST_STEM && word.startsWith(wanted));
  const hasWord = ({ title }: Topic): boolean => plainWords(title).split(" ").some(fits);
  return (
    TOPICS.find(({ title }) => bare(plainWords(title)) === bare(wanted)) ??
    (VAGUE_WORDS.test(wanted) ? undefined : TOPICS.find(hasWord))
  );
}

export const topicWords = (): string[] => TOPICS.map(({ title }) => title.toLowerCase());
