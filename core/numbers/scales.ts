import { PARTS, SCALES } from "../languages/en/numbers.js";

const byWord = (list: Readonly<Record<string, number>>): ReadonlyMap<string, number> =>
  new Map(Object.entries(list).flatMap(([words, value]) => words.split("|").map((word) => [word, value] as const)));

/** The library names scales and fractions in English, whatever the person's language. */
export const SCALE_WORDS = byWord(SCALES);
export const PART_WORDS = byWord(PARTS);
