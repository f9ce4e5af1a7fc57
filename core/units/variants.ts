// Names as people write them, when the catalogue has them another way: "deg centigrade", "U.S. gals", "canada dollars".

import { once } from "../once.js";
import { CURRENCY_NAMES } from "./catalogue/currency-names.js";
import { spellingsIn } from "./catalogue/row.js";
import { IDLE_WORDS, NATIONALITIES, PREFIX_VARIANTS, VARIANTS } from "./catalogue/variants.js";
import { currencyDictionary, currencyRows } from "./currencies.js";
import { dictionary } from "./dictionary.js";
import { splitPrefix } from "./prefixes.js";
import { hasWord } from "./tables.js";

/** Indexes rows by a column that lists spellings. */
const byColumn = <Row>(rows: readonly Row[], column: (row: Row) => string) =>
  dictionary(rows, column, (row) => spellingsIn(column(row)));

const variants = once(() => byColumn(VARIANTS, ([words]) => words));
const owners = once(() => byColumn([...CURRENCY_NAMES, ...NATIONALITIES], ([, words]) => words));
const nouns = once(() => byColumn(CURRENCY_NAMES, ([, , words]) => words));

const variantOf = (words: string): string | undefined => variants().find(words)[0]?.item[1];

export function standardWord(word: string): string {
  const whole = variantOf(word);
  if (whole) return whole;
  const [written = "", standard = ""] = PREFIX_VARIANTS.find(([one]) => word.toLowerCase().startsWith(one)) ?? [];
  const respelt = written ? standard + word.slice(written.length).toLowerCase() : word;
  for (const { prefix, form, rest } of splitPrefix(respelt.toLowerCase())) {
    const name = form === "long" && rest.length > 2 && variantOf(rest);
    if (name) return prefix.long + name;
  }
  return respelt;
}

export function standardName(name: string): string {
  const words = name.split(" ");
  const telling = words.filter(
    (word, index) => index === 0 || index === words.length - 1 || !hasWord(IDLE_WORDS, word),
  );
  return variantOf(name) ?? telling.map(standardWord).join(" ");
}

/** Abroad, any country's money may be called its dollars. */
const ANY_MONEY = "dollar dollars currency money";

const nounsOf = (code: string): string[] => spellingsIn(CURRENCY_NAMES.find(([one]) => one === code)?.[2]);

/** Once the country is named, another currency's noun is near enough if it begins alike: "Qatari rials". */
const isNearNoun = (code: string, noun: string): boolean =>
  nouns().find(noun).length + currencyDictionary().find(noun).length > 0 &&
  nounsOf(code).some((one) => one.startsWith(noun.slice(0, 2)));

/** The currency that a country or code and a noun name, in either order: "Canada dollars", "pesos MXN". */
export function currencyOfCountry(name: string): string | undefined {
  const words = name.toLowerCase().replace("franks", "francs").split(" ");
  const [first = "", last = ""] = [words[0], words.at(-1)];
  const [before, after] = [words.slice(0, -1).join(" "), words.slice(1).join(" ")];
  const country = owners().find(before)[0]?.item[0];
  if (country && (isNearNoun(country, last) || hasWord(ANY_MONEY, last))) return country;
  const codeWith = (owner: string, noun: string): string | undefined => {
    const code = owners().find(owner)[0]?.item[0] ?? owner.toUpperCase();
    return nounsOf(code).includes(noun) ? code : undefined;
  };
  return codeWith(before, last) ?? codeWith(after, first);
}

/** The singular, for the plural of a currency's noun that the catalogue lacks: "nairas". */
export function currencyNoun(word: string): string | undefined {
  const row = word.endsWith("s") ? nouns().find(word)[0]?.item : undefined;
  return row && spellingsIn(row[2])[0];
}

export function startsVariantPhrase(word: string): boolean {
  if (variants().startsPhrase(word) || owners().startsPhrase(word) || currencyRows().has(word.toUpperCase()))
    return true;
  return owners().find(word).length > 0 || nouns().find(word).length > 0;
}
