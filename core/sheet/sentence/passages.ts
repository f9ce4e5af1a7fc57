// Divides a message into the runs of words within which a calculation can lie.

import type { Position } from "../../errors.js";

export interface Word extends Position {
  readonly text: string;
  /** In lower case, with no punctuation around it. */
  readonly bare: string;
}

/** Some of a passage's words, and the text that is given to the reader for them. */
export interface Stretch extends Position {
  readonly text: string;
  readonly words: readonly Word[];
  readonly before: readonly Word[];
  readonly after: readonly Word[];
}

/** These hold digits and signs, but are names. */
const IDENTIFIERS = [
  // Links, e-mail addresses, mentions, emoji codes, and tags such as #1043.
  /\b(?:https?:\/\/|www\.)\S+|(?<!\S)[\w.+-]+@[\w-]+\.\S+|(?<!\S)[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}\/\S*/,
  /<(?:[@#!]|a?:\w+:)[^\s<>]*>|(?<!\w)(?:@[a-z]|#\w)[\w.-]*|(?<!\w):[a-z+][\w+-]*:/,
  // Telephone numbers.
  /(?<![\w)] ?)\+\d(?:[ ().-]{0,2}\d){7,14}|(?<=[a-z:] )\+\d(?:[ ().-]{0,2}\d){7,14}/,
  /(?<![\w.,-])(?:\(\d{3}\) ?|(?:1-)?\d{3}[-.])?\d{3}-\d{4}(?![\w-])|(?<![\w.,:/-])0\d{2,4}(?:[ /-]{1,3}\d{3,8}){1,2}\b/,
  // Versions and addresses; thousands and dates that are written with points are neither.
  /\bv\d+(?:\.\d+)+\S*|(?<![\w.])(?!\d{1,3}(?:\.\d{3})+(?!\.?\d)|\d\d?\.\d\d?\.\d{4}\b)\d+(?:\.\d+){2,}\S*/,
];
const IDENTIFIER = new RegExp(IDENTIFIERS.map(({ source }) => source).join("|"), "gi");

/** Quotation marks in pairs, so that the closing one is no inch or foot. */
const QUOTED = /(?<![\w'’])(["“])([^"“”\n]*)["”]|(?<![\w'’])(['‘])([^'‘’\n]*)['’](?!\w)/g;
/** Stands for what no stretch may cross. */
const BARRIER = "\n";
/** The ends of sentences and clauses. The point of "p.m." is none. */
const CLAUSE_END = /(?<![ap]\.m|\b(?:sq|fl|cu))\.+(?=\s|$)|[!;:](?=\s|$)|\.{2,}|[…—|]|(?<!=)=(?!=)/gi;
/** A question mark ends a word, and a slash between two amounts parts them: "30°C/86°F", "8pm ET/5pm PT". */
const WORD = /(?:[^\s?/]|(?<![a-z°])\/|\/(?![\d$€£]))+\?*|\//gi;

export const hasIdentifier = (text: string): boolean => text.search(IDENTIFIER) >= 0;

const barred = (text: string): string => BARRIER.repeat(text.length);

/** The words of each clause, at their places in the message. */
export function passagesOf(message: string): Word[][] {
  const text = message
    .replace(IDENTIFIER, barred)
    .replaceAll("`", " ")
    .replace(QUOTED, (whole) => BARRIER + whole.slice(1, -1) + BARRIER)
    .replace(CLAUSE_END, barred);
  return [...text.matchAll(/[^\n?]+\?*/g)].map((clause) =>
    [...clause[0].matchAll(WORD)].map(({ 0: word, index }) => {
      const start = clause.index + index;
      const bare = word.toLowerCase().replace(/^[([]+|(?<![,?)\]])[,?)\]]+$/g, "");
      return { text: word, bare: bare.replaceAll("’", "'"), start, end: start + word.length };
    }),
  );
}

const count = (text: string, character: string): number => text.split(character).length - 1;

/** The words from `first` to `last`, without the punctuation that belongs to the sentence around them. */
export function stretchOf(message: string, passage: readonly Word[], first: number, last: number): Stretch {
  const words = passage.slice(first, last + 1);
  let [start, end] = [words[0]?.start ?? 0, words.at(-1)?.end ?? 0];
  let open = count(message.slice(start, end), "(") - count(message.slice(start, end), ")");
  for (; open > 0 && message[start] === "("; open--) start++;
  while (end > start && (",?".includes(message.charAt(end - 1)) || (message[end - 1] === ")" && open++ < 0))) end--;
  if (/^\([^()]*\)$/.test(message.slice(start, end))) [start, end] = [start + 1, end - 1];
  return {
    text: message.slice(start, end),
    start,
    end,
    words,
    before: passage.slice(Math.max(0, first - NEIGHBOURS), first),
    after: passage.slice(last + 1, last + 1 + NEIGHBOURS),
  };
}

/** How many words on each side of a stretch may tell what it is. */
const NEIGHBOURS = 6;

export const phraseOf = (words: readonly Word[]): string => words.map(({ bare }) => bare).join(" ");
