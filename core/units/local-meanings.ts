// What the names that a locale has for units and currencies mean, beside the English ones.

import { NATIONAL } from "./catalogue/currencies.js";
import { firstOf } from "./catalogue/row.js";
import { currenciesCalled, currencyRows } from "./currencies.js";
import { everydayMeanings, readMeanings } from "./everyday.js";
import { localCurrencyNames, localUnitNames, perLocale } from "./foreign-words.js";
import { type LocalName, wordsOfName } from "./locale-names.js";
import { entries, isCommon, speltWithPrefix } from "./spellings.js";
import type { Candidate } from "./tables.js";
import type { Dialect } from "./unit.js";

/** The units of `Intl` whose identifier, read as English words, would mean something else. */
const MEANINGS_OF_IDENTIFIERS = new Map(
  Object.entries({
    "mile-scandinavian": "Scandinavian_mile",
    "kilometer-per-hour": "kph",
    "meter-per-second": "mps",
    pound: "@market_pound",
    ounce: "@market_ounce",
  }),
);

/** The noun alone names only the currencies of the larger economies, since the rest are as likely other words. */
const WELL_KNOWN = 48;

interface Index {
  readonly names: ReadonlyMap<string, readonly LocalName[]>;
  readonly phraseStarts: ReadonlySet<string>;
}

/** People leave out accents, but a short word without its accent is another word: Swedish "mån" and "man". */
function spellingsOf(name: string): string[] {
  const plain = name
    .normalize("NFD")
    .replace(/(?<=[a-z])\p{M}+/gu, "")
    .normalize();
  return name.length > 4 && plain !== name ? [name, plain] : [name];
}

function indexOf(all: readonly LocalName[]): Index {
  const [names, phraseStarts] = [new Map<string, LocalName[]>(), new Set<string>()];
  for (const name of all) {
    const words = wordsOfName(name.text);
    for (const spelling of spellingsOf(words.join(" "))) {
      names.set(spelling, [...(names.get(spelling) ?? []), name]);
      if (words.length > 1) phraseStarts.add(spelling.slice(0, spelling.indexOf(" ")));
    }
  }
  return { names, phraseStarts };
}

const unitIndex = perLocale((locale) => indexOf(localUnitNames(locale)));
const currencyIndex = perLocale((locale) => indexOf(localCurrencyNames(locale)));

export const startsLocalPhrase = (word: string, locale: string): boolean =>
  [unitIndex, currencyIndex].some((index) => index(locale).phraseStarts.has(word.normalize().toLowerCase()));

function meaningsOfIdentifier(identifier: string, dialect: Dialect): Candidate[] {
  const meanings = MEANINGS_OF_IDENTIFIERS.get(identifier);
  return meanings ? readMeanings(meanings, dialect) : everydayMeanings(identifier.replaceAll("-", " "), dialect);
}

function unitsCalled(word: string, locale: string, english: readonly Candidate[], dialect: Dialect): Candidate[] {
  const all = unitIndex(locale).names.get(word.toLowerCase()) ?? [];
  // French has "po" for the inch and "Po" for the petabyte, and Russian "г" for the gram and "г." for the year.
  const asTyped = all.filter(({ text }) => text === word || text === `${word}.`);
  // Croatian has "kj" for the acre, which leaves "kJ" alone.
  const keepsCase = word.length === 1 || (english[0]?.exact && word !== word.toLowerCase());
  const names = asTyped.length > 0 || keepsCase ? asTyped : all;
  // Most symbols are the international ones, whose everyday meanings are ranked already.
  const isInternational = ({ isShort, of }: LocalName): boolean =>
    isShort && english.some(({ id }) => meaningsOfIdentifier(of, dialect).some((one) => isKin(one.id, id)));
  if (english[0]?.exact && names.some(isInternational)) return [];
  return [...names]
    .sort((one, other) => Number(one.text.endsWith(".")) - Number(other.text.endsWith(".")))
    .flatMap(({ of }) => meaningsOfIdentifier(of, dialect));
}

/** `Intl` has "kb" for the kilobit, which people type for the kilobyte. */
const isKin = (one: string, other: string): boolean => one.replace("byte", "bit") === other.replace("byte", "bit");

function moneyCalled(word: string, locale: string, home: string): Candidate[] {
  const names = currencyIndex(locale).names.get(word.toLowerCase()) ?? [];
  const [first] = names;
  if (!first) return [];
  const code = names.some(({ of }) => of === home) ? home : first.isShort ? undefined : first.of;
  if (code) return [{ id: code, exact: true, plausible: true }];
  // A noun alone means what the English one does: "ドル" is in the name of the Canadian dollar, but not of the US one.
  const englishName = firstOf(NATIONAL.slice(0, WELL_KNOWN).find(([one]) => one === first.of)?.[1] ?? "")[0];
  // The first word of the New Taiwan dollar's name is no noun.
  if (!englishName || /\bnew (?!Zealand)/i.test(englishName)) return [];
  const noun = englishName.slice(englishName.lastIndexOf(" ") + 1);
  const meanings = currenciesCalled(noun, "").filter(({ id }) => id !== home);
  return meanings.map((one) => ({ ...one, exact: true }));
}

/** Danish "dag" spells the decagram, which nobody who types it has in mind. */
const isAccident = (word: string, id: string): boolean =>
  !entries().has(id) && speltWithPrefix(word).some((one) => one.id === id && !isCommon(one));

/** All that a word may mean to someone with this locale. Their language comes first, but not over a letter's symbol. */
export function withLocalMeanings(word: string, locale: string, dialect: Dialect): Candidate[] {
  const english = everydayMeanings(word, dialect);
  // "SEK" is money, though German has "Sek." for seconds.
  if (currencyRows().has(word)) return english;
  const units = unitsCalled(word, locale, english, dialect);
  const money = english[0]?.exact && word.length < 3 ? [] : moneyCalled(word, locale, dialect.currency);
  if (units.length + money.length === 0) return english;
  // Two Latin letters are as likely a constant or a variable: French has "pi" for the foot.
  const exact = !/^[a-z]{1,2}$/i.test(word);
  const local = [...units, ...money].map((one) => ({ ...one, exact }));
  const isSymbol = word.length === 1 && english[0]?.exact;
  const [likelier, others] = isSymbol ? [english, local] : [local, english];
  // A locale's "m." for the month is no reason to doubt every meter.
  const isRival = ({ id, exact }: Candidate): boolean =>
    isSymbol ? !english.some((one) => one.id === id) : exact && !isAccident(word, id);
  const all = [...likelier, ...others.map((one, rank) => ({ ...one, plausible: rank === 0 && isRival(one) }))];
  return all.filter(({ id }, index) => all.findIndex((other) => other.id === id) === index);
}
