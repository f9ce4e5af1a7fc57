// The layer of words that a locale has whether or not its language has a pack.

import { CONVERTING, localeTopic } from "../languages/locale.js";
import { localeDates } from "../languages/locale-dates.js";
import type { Topic } from "../languages/rows.js";
import { scaleWordsOf } from "../numbers/locale-scales.js";
import { calendarWordsOf } from "../time/locale-names.js";
import { meaningsOf } from "../units/lookup.js";

/** The factor that English gives to a word, in any of its lists of scales. */
export type EnglishScale = (word: string) => number | string | undefined;

function datesOf(locale: string, isUnit: (word: string) => boolean): Topic {
  const { months, shortMonths, weekdays, nearDays, joiners, isBuddhist } = calendarWordsOf(locale);
  const listOf = (names: ReadonlyMap<string, number>, keeps = (name: string): boolean => !isUnit(name)) =>
    Object.fromEntries([...names].filter(([name]) => keeps(name)));
  const hasFigure = (name: string): boolean => /\d/.test(name);
  return localeDates({
    months: listOf(months, (name) => !hasFigure(name) && !isUnit(name)),
    numberedMonths: listOf(months, hasFigure),
    shortMonths: listOf(shortMonths),
    weekdays: listOf(weekdays),
    weekdaysOrUnits: listOf(weekdays, isUnit),
    nearDays: listOf(nearDays),
    joiners: Object.fromEntries(joiners.map((joiner) => [`${joiner}|${joiner.replace(/ \.$/, "")}`, joiner])),
    isBuddhist,
  });
}

export function localeLayer(locale: string, englishScale: EnglishScale): Topic[] {
  const anywhere = { strict: false, region: "US", currency: "USD" };
  const isUnit = (word: string): boolean => meaningsOf(word, { ...anywhere, locale }).length > 0;
  const [scales, sharedScales, scaleLetters] = [new Map(), new Map(), new Map()] as Map<string, number>[];
  for (const [written, factor] of scaleWordsOf(locale)) {
    const word = written.replace(/\.$/, "");
    const [first = ""] = word.split(" ");
    const inEnglish = englishScale(first) ?? englishScale(first.toLowerCase());
    const isLetter = /^[a-z]$/i.test(word);
    // A small letter is likelier a unit: Danish has "t" for thousands and for hours.
    if (isLetter && (inEnglish === factor || word !== word.toUpperCase())) continue;
    const isShared = isUnit(first) || (inEnglish ?? factor) !== factor;
    const list = isLetter ? scaleLetters : isShared ? sharedScales : scales;
    const phrase = isLetter ? word : word.toLowerCase();
    list?.set(word === written ? phrase : `${phrase}|${phrase} .`, factor);
  }
  const and = new Intl.ListFormat(locale).formatToParts(["1", "2"])[1]?.value.trim();
  const topic = localeTopic({
    scales: Object.fromEntries(scales ?? []),
    sharedScales: Object.fromEntries(sharedScales ?? []),
    scaleLetters: Object.fromEntries(scaleLetters ?? []),
    and: and || ",",
  });
  const converting = CONVERTING.get(new Intl.Locale(locale).language);
  return [topic, datesOf(locale, isUnit), ...(converting ? [converting] : [])];
}
