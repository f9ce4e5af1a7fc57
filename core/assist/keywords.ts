import { fromWords, type Lexicon } from "../model/lexicon.js";
import { ANSWER_WORDS, KEYWORDS } from "../reading/words.js";

const isPlain = (words: string): boolean => /^\p{Ll}+( \p{Ll}{2,})*$/u.test(words);

function wordsIn(pattern: string): string[] {
  return pattern
    .split(" ")
    .flatMap((part) => (part.startsWith("!") ? [] : part.replace(/\?$/, "").split(/[|_]/)))
    .filter(isPlain);
}

const everyday = fromWords((lexicon): ReadonlySet<string> => {
  const rows = lexicon.packs.flatMap(({ topics, nestedTopics = [] }) => [
    ...topics.flatMap((topic) => topic.rows?.phrase ?? []),
    ...nestedTopics.flatMap((topic) => Object.values(topic.rows ?? {}).flat()),
  ]);
  const listed = (["untilWord", "sinceWord", "timeOrDate", "nowWord"] as const).flatMap((list) => lexicon.words(list));
  const words = [...rows.flatMap(({ says }) => [says].flat()), ...listed].flatMap(wordsIn);
  return new Set([...KEYWORDS, ...ANSWER_WORDS, ...words]);
});

/** The words of the language, and in everyday reading those of its phrases. */
export const keywordsOf = (strict: boolean, lexicon: Lexicon): ReadonlySet<string> =>
  strict ? KEYWORDS : everyday(lexicon);

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** Every spelling of a month, a weekday, a holiday or a day near today, in lower case. */
export const dayWordsOf = fromWords(
  (lexicon): ReadonlySet<string> =>
    new Set((["monthName", "weekdayName", "holidayName", "nearDay"] as const).flatMap((list) => lexicon.words(list))),
);

/** The names to offer: of months and weekdays only the first spelling, which is the full one. */
export const dayNames = fromWords((lexicon): string[] => {
  const fullNames = (list: "monthName" | "weekdayName" | "nearDay"): string[] =>
    [...new Set(lexicon.list(list).values())].flatMap((meaning) => lexicon.words(list, meaning).slice(0, 1));
  const calendar = [...fullNames("monthName"), ...fullNames("weekdayName")].map(capitalized);
  return [...calendar, ...fullNames("nearDay"), ...lexicon.words("holidayName").filter(isPlain)];
});
