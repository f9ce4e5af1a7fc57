import { catalogued } from "./build.js";
import { firstOf } from "./catalogue/row.js";
import { currencyRows, currencySpellings } from "./currencies.js";
import { everydayMeanings, rankedWords, startsEnglishPhrase } from "./everyday.js";
import { startsLocalPhrase, withLocalMeanings } from "./local-meanings.js";
import { commonPrefixes, entries, ownSpellings } from "./spellings.js";
import { strictMeaning } from "./strict.js";
import type { Candidate } from "./tables.js";
import type { Dialect, Unit } from "./unit.js";

export { unitById } from "./build.js";
export { isReservedUnitName } from "./strict.js";
export type { Dialect } from "./unit.js";

export interface Meaning {
  readonly unit: Unit;
  /** Spelt exactly so: not by loose letter case, as a lower-case currency code or as a lone letter that is no symbol. */
  readonly exact: boolean;
  /** Worth a note when it also fits but was not taken. */
  readonly plausible: boolean;
  /** How a note names it, and what to type to get it outright. */
  readonly label: string;
  readonly spelling: string;
}

export interface ListedUnit {
  unit: Unit;
  spellings: string[];
  prefixes: boolean;
  topic: string;
  description?: string;
}

const LONGEST_SPELLING = 48;
const MOST_CACHED = 2048;
const MOST_DIALECTS = 64;

type Cache = Map<string, readonly Meaning[]>;
const caches = new Map<string, Cache>();
const phraseStarts = new Map<string, boolean>();
let latest: { dialect: Dialect; cache: Cache } | undefined;

function cacheFor(dialect: Dialect): Cache {
  if (latest?.dialect === dialect) return latest.cache;
  const key = dialect.strict ? "strict" : `${dialect.region} ${dialect.currency} ${dialect.locale} ${dialect.released}`;
  if (!caches.has(key) && caches.size >= MOST_DIALECTS) caches.clear();
  latest = { dialect, cache: caches.get(key) ?? new Map() };
  caches.set(key, latest.cache);
  return latest.cache;
}

export function unitMeaning(unit: Unit, exact: boolean, plausible: boolean): Meaning {
  // Money is counted in pounds too.
  const label = unit.id === "pound" ? "pounds (mass)" : unit.namePlural;
  return { unit, exact, plausible, label, spelling: unit.plural ?? unit.symbol };
}

/** What a word, or several joined by single spaces, may mean: the likeliest first, and empty if it is no unit. */
export function meaningsOf(word: string, dialect: Dialect): readonly Meaning[] {
  if (word.length > LONGEST_SPELLING) return [];
  const cache = cacheFor(dialect);
  let meanings = cache.get(word);
  if (!meanings) {
    // Normalising turns the ohm, kelvin and ångström signs into the letters that they look like.
    meanings = candidates(word.normalize(), dialect).map(({ id, exact, plausible }, rank) => {
      const meaning = unitMeaning(catalogued(id), exact, plausible && rank > 0);
      // The word in doubt cannot be what selects one of its meanings.
      return meaning.spelling === word ? { ...meaning, spelling: meaning.unit.namePlural } : meaning;
    });
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(word, meanings);
  }
  return meanings;
}

function candidates(word: string, dialect: Dialect): Candidate[] {
  if (!dialect.strict)
    return dialect.locale ? withLocalMeanings(word, dialect.locale, dialect) : everydayMeanings(word, dialect);
  const id = strictMeaning(word);
  return id ? [{ id, exact: true, plausible: false }] : [];
}

export const inEnglish = ({ locale: _, ...dialect }: Dialect): Dialect => dialect;

/** Whether a word can be the first of a unit's several words. */
export function startsUnitPhrase(word: string, locale?: string): boolean {
  if (word.length > LONGEST_SPELLING) return false;
  if (phraseStarts.size >= MOST_CACHED) phraseStarts.clear();
  const starts = phraseStarts.get(word) ?? startsEnglishPhrase(word);
  phraseStarts.set(word, starts);
  return starts || (locale !== undefined && startsLocalPhrase(word, locale));
}

/** Every unit without a prefix, by topic. */
export function listUnits(): ListedUnit[] {
  const units = [...entries().values()].map((entry) => ({
    unit: catalogued(entry.id),
    spellings: ownSpellings(entry),
    prefixes: entry.details.prefixes !== undefined,
    topic: entry.topic,
    ...(entry.details.about && { description: entry.details.about }),
  }));
  const currencies = [...currencyRows().values()].map((row) => ({
    unit: catalogued(row[0]),
    spellings: currencySpellings(row),
    prefixes: false,
    topic: "money",
    description: firstOf(row[1])[0],
  }));
  return [...units, ...currencies];
}

/** The spellings worth suggesting for a misspelt word: every unit's own, and those with a common prefix. */
export function unitSpellings(): string[] {
  const spellings = [...entries().values()].flatMap((entry) => [
    ...ownSpellings(entry),
    ...commonPrefixes(entry).flatMap((prefix) => {
      const { symbol, name, namePlural } = catalogued(prefix.long + entry.id);
      const british = [name, namePlural].map((word) => word.replace(/(met|lit)er/, "$1re"));
      return [name, namePlural, ...british, symbol];
    }),
  ]);
  return [
    ...new Set([...spellings, ...rankedWords().keys(), ...[...currencyRows().values()].flatMap(currencySpellings)]),
  ];
}
