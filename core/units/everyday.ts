// What a word may mean in everyday reading, the likeliest meaning first.

import { once } from "../once.js";
import { BEFORE_THEIR_QUALIFIER } from "./catalogue/variants.js";
import { CASE_BOUND_WORDS, ORDINARY_WORDS, RANKED_WORDS, RELEASED_WORDS } from "./catalogue/words.js";
import { currenciesCalled, currencyCoded, currencyDictionary, isCurrencySign } from "./currencies.js";
import { prefixSpelt, splitPrefix } from "./prefixes.js";
import { localMeanings, regionalMeanings, regionalWords } from "./regional.js";
import { entries, isCommon, spelt, speltLoosely, speltWithPrefix, suitsPrefix, unitDictionary } from "./spellings.js";
import { bySpelling, type Candidate, hasWord } from "./tables.js";
import type { Dialect } from "./unit.js";
import { currencyNoun, currencyOfCountry, standardName, standardWord, startsVariantPhrase } from "./variants.js";

export const rankedWords = once(() => bySpelling(RANKED_WORDS));

export function readMeanings(meanings: string, dialect: Dialect): Candidate[] {
  return meanings.split(" ").flatMap((meaning): Candidate[] => {
    const plausible = meaning.endsWith("?");
    const id = plausible ? meaning.slice(0, -1) : meaning;
    if (!id.startsWith("@")) return [{ id, exact: true, plausible }];
    const local = localMeanings(id.slice(1), dialect.region, dialect.currency);
    const found = local ? readMeanings(local, dialect) : currenciesCalled(id.slice(1), dialect.currency);
    return found.map((candidate) => ({ ...candidate, plausible: candidate.plausible || plausible }));
  });
}

function listed(word: string, dialect: Dialect): Candidate[] | undefined {
  const asReleased = dialect.released ? RELEASED_WORDS.find(([one]) => one === word) : undefined;
  const meanings = (asReleased ?? rankedWords().get(word))?.[1] ?? regionalMeanings(word, dialect.region);
  return meanings === undefined ? undefined : readMeanings(meanings, dialect);
}

function loosely(word: string, dialect: Dialect): Candidate[] {
  const lower = word.toLowerCase();
  if (word.length < 2 || hasWord(ORDINARY_WORDS, lower) || hasWord(CASE_BOUND_WORDS, lower)) return [];
  const found = listed(lower, dialect) ?? speltLoosely(lower).map((id) => ({ id, plausible: true }));
  return found.map((candidate) => ({ ...candidate, exact: false }));
}

const isPartOf = (code: string, id: string): boolean => entries().get(id)?.row[2].endsWith(` ${code}`) === true;

function candidatesFor(word: string, dialect: Dialect): Candidate[] {
  const ranked = listed(word, dialect);
  // A lone letter that is no unit's symbol is as likely a variable or a constant.
  if (ranked) return /^[a-z]$/i.test(word) && !spelt(word) ? ranked.map((one) => ({ ...one, exact: false })) : ranked;

  const spaced = word.replaceAll("_", " ");
  const own = spelt(spaced);
  if (own) return [{ id: own.id, exact: true, plausible: false }];
  if (isCurrencySign(word)) return currenciesCalled(word, dialect.currency);

  const prefixed = hasWord(ORDINARY_WORDS, word.toLowerCase()) ? undefined : speltWithPrefix(spaced).find(suitsPrefix);
  if (prefixed) {
    // "ML" is a megaliter, but whoever typed it may have meant a milliliter.
    const slips = isCommon(prefixed) || word === word.toLowerCase() ? [] : loosely(spaced, dialect);
    return [{ id: prefixed.id, exact: true, plausible: false }, ...slips.map((slip) => ({ ...slip, plausible: true }))];
  }

  const units = loosely(spaced, dialect);
  const [code] = currencyCoded(word);
  // "GBp" is another unit, but whoever types "GBP" means pounds.
  if (code?.exact) return [code, ...units.map((unit) => ({ ...unit, plausible: !isPartOf(code.id, unit.id) }))];
  return units.length > 0 ? units : currenciesCalled(spaced, dialect.currency);
}

const isTemperature = ({ id }: Candidate): boolean => entries().get(id)?.topic === "temperature";

/** What a name means that is written as the catalogue does not have it. */
function asVariant(name: string, dialect: Dialect): Candidate[] {
  const standard = standardName(name);
  const respelt = standard === name ? [] : candidatesAndCodes(standard, dialect);
  // "SF" and "CDN" may be names.
  const isPlain = name.includes(" ") || name === name.toLowerCase();
  if (respelt.length > 0) return respelt.map((one) => ({ ...one, exact: isPlain }));
  if (!name.includes(" ")) return currenciesCalled(currencyNoun(name) ?? "", dialect.currency);
  const code = currencyOfCountry(standard);
  if (code) return [{ id: code, exact: true, plausible: false }];
  // "celsius degrees", "C°", "oz fl"
  const turned = standard.split(" ").reverse().join(" ");
  const found = candidatesFor(turned, dialect).filter((one) => isTemperature(one) || one.id.includes("fluid"));
  return found.map((one) => ({ ...one, exact: true }));
}

const candidatesAndCodes = (word: string, dialect: Dialect): Candidate[] => [
  ...candidatesFor(word, dialect),
  ...currencyCoded(word),
];

export function everydayMeanings(word: string, dialect: Dialect): Candidate[] {
  const known = candidatesAndCodes(word, dialect);
  const all = known.length > 0 || dialect.released ? known : asVariant(word, dialect);
  return all.filter(({ id }, index) => all.findIndex((other) => other.id === id) === index);
}

const listedStarts = once(() => {
  const phrases = [...rankedWords().keys(), ...regionalWords().keys()].filter((word) => word.includes(" "));
  return new Set(phrases.map((phrase) => phrase.slice(0, phrase.indexOf(" ")).toLowerCase()));
});

/** Whether a word can be the first of a unit's several words: "light", "fl", "kilo", "kilowatt". */
export const startsEnglishPhrase = (word: string): boolean =>
  startsOwnPhrase(word.toLowerCase()) ||
  hasWord(BEFORE_THEIR_QUALIFIER, word.toLowerCase()) ||
  startsVariantPhrase(word) ||
  (standardWord(word) !== word && startsOwnPhrase(standardWord(word).toLowerCase()));

function startsOwnPhrase(lower: string): boolean {
  if (listedStarts().has(lower) || unitDictionary().startsPhrase(lower) || currencyDictionary().startsPhrase(lower))
    return true;
  if (lower.length < 3) return false;
  return (
    prefixSpelt(lower) !== undefined ||
    splitPrefix(lower).some(({ form, rest }) => form === "long" && unitDictionary().startsPhrase(rest))
  );
}
