// Words of scale, unit and money in other languages, which must never be passed over as labels.

import { scaleWordsOf } from "../numbers/locale-scales.js";
import { once } from "../once.js";
import { FOREIGN_WORDS } from "./catalogue/foreign-words.js";
import { currencyNamesOf, unitNamesOf, wordsOfName } from "./locale-names.js";

const MOST_LOCALES = 64;

export const isEnglish = (locale: string): boolean => /^en(?![a-z])/i.test(locale);

/** Something that is made from a locale's words, when it is first needed. */
export function perLocale<Made>(make: (locale: string) => Made): (locale: string) => Made {
  const made = new Map<string, Made>();
  return (locale) => {
    const one = made.get(locale) ?? make(locale);
    if (made.size >= MOST_LOCALES) made.clear();
    made.set(locale, one);
    return one;
  };
}

export const localUnitNames = perLocale(unitNamesOf);
export const localCurrencyNames = perLocale(currencyNamesOf);

/** In lower case. Of a currency's name only the noun counts, since the rest names a country. */
export const measureWordsOf = perLocale((locale): ReadonlySet<string> => {
  const names = [...localUnitNames(locale), ...localCurrencyNames(locale).filter(({ isShort }) => isShort)];
  return new Set([...scaleWordsOf(locale).keys(), ...names.map(({ text }) => text)].flatMap(wordsOfName));
});

/** Each entry is a digit for how many letters it shares with the one before, and then its own. */
const listed = once(() => {
  let word = "";
  const entries = FOREIGN_WORDS.match(/\d[^\d\n]+/g) ?? [];
  return new Set(
    entries.map((entry) => {
      word = word.slice(0, Number(entry[0])) + entry.slice(1);
      return word;
    }),
  );
});

/**
 * Whether a word, in any letter case, names a scale, a unit or a currency in this locale or in one of Discord's.
 * Some are also English nouns or first names: "pies", "Dan".
 */
export function isForeignWord(word: string, locale: string): boolean {
  const lower = word.normalize().toLowerCase();
  return listed().has(lower) || (!isEnglish(locale) && measureWordsOf(locale).has(lower));
}
