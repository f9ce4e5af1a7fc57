import { once } from "../once.js";
import { BOOK_PHRASES } from "../reading/dates/bridge.js";
import { HOLIDAY_WORDS } from "../reading/dates/words.js";
import { layersOf } from "../reading/grammar.js";
import { ANSWER_WORDS, KEYWORDS } from "../reading/words.js";
import { MONTHS, WEEKDAYS } from "../time/calendar.js";

function wordsIn(pattern: string): string[] {
  return pattern
    .split(" ")
    .flatMap((part) => part.replace(/\?$/, "").split("|"))
    .filter((word) => /^[a-z]+$/.test(word));
}

const everyday = once(() => {
  const topics = layersOf("en").flat();
  const phrases = [...topics.flatMap(({ rows }) => rows?.phrase ?? []), ...BOOK_PHRASES];
  return new Set([...KEYWORDS, ...ANSWER_WORDS, ...phrases.flatMap(({ says }) => [says].flat().flatMap(wordsIn))]);
});

/** The words of the language, and in everyday reading those of its phrases. */
export const keywordsOf = (strict: boolean): ReadonlySet<string> => (strict ? KEYWORDS : everyday());

export const dayNames = once(() => [...MONTHS, ...WEEKDAYS, ...HOLIDAY_WORDS.keys()]);
