import { once } from "../once.js";
import { HOLIDAY_WORDS } from "../reading/dates/words.js";
import { PHRASES } from "../reading/phrases/index.js";
import { ANSWER_WORDS, KEYWORDS } from "../reading/words.js";
import { MONTHS, WEEKDAYS } from "../time/calendar.js";

function wordsIn(pattern: string): string[] {
  return pattern
    .split(" ")
    .filter((part) => !part.startsWith("{"))
    .flatMap((part) => part.replace(/\?$/, "").split("|"))
    .filter((word) => /^[a-z]+$/.test(word));
}

const everyday = once(
  () => new Set([...KEYWORDS, ...ANSWER_WORDS, ...PHRASES.flatMap(({ says }) => [says].flat().flatMap(wordsIn))]),
);

/** The words of the language, and in everyday reading those of its phrases. */
export const keywordsOf = (strict: boolean): ReadonlySet<string> => (strict ? KEYWORDS : everyday());

export const dayNames = once(() => [...MONTHS, ...WEEKDAYS, ...HOLIDAY_WORDS.keys()]);
