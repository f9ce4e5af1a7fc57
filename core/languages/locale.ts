// What is read in every language, with a pack or without. `Intl` gives the words of scale and the word for "and".

import type { Topic, WordList } from "./rows.js";

export interface LocaleWords {
  /** In lower case. */
  readonly scales: WordList;
  /** Those that are also a unit, or another scale in English: "mil", "Billion". */
  readonly sharedScales: WordList;
  /** Likewise, single letters in their own letter case: Turkish "B" is a thousand. */
  readonly scaleLetters: WordList;
  readonly and: string;
}

const SHARED = "{n:sharedScale}";

export const localeTopic = ({ scales, sharedScales, scaleLetters, and }: LocaleWords): Topic => ({
  lists: { scale: scales, sharedScale: sharedScales, scaleLetter: scaleLetters, partJoiner: and },
  rows: {
    scaled: [
      {
        says: [`{a} {+money} ${SHARED}|{n:scaleLetter}`, `{a} ${SHARED}|{n:scaleLetter} &{countedUnit}`],
        means: "localScale",
        rank: "first",
      },
      { says: `{a} ${SHARED} &{unit}`, means: "localScale", rank: "first" },
      {
        says: [`{a} !{+money} ${SHARED} !{unit}`, "{a} !{+money} ~{n:scaleLetter} !{countedUnit}"],
        means: "localScaleOrUnit",
        rank: "first",
      },
    ],
  },
});

function convertingWith(words: string): Topic {
  return {
    lists: { convertsToUnits: words },
    rows: {
      per: [{ says: "!A a &{singularName}", means: "present" }],
      phrase: [{ says: `{a} ${words} !{scale} &{unit} {b:target}`, means: "conversion" }],
    },
  };
}

/** Languages with no pack whose word for "to" is the English "a" of `$5 a day`. */
export const CONVERTING: ReadonlyMap<string, Topic> = new Map([
  ["es", convertingWith("a|en")],
  ["it", convertingWith("a")],
  ["pt", convertingWith("a|em|para")],
  ["fr", convertingWith("à|a|en")],
]);
