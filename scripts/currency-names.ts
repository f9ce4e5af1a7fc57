// The English names of currencies and of their countries, from Intl.

import { NATIONAL } from "../core/units/catalogue/currencies.js";
import { spellingsIn } from "../core/units/catalogue/row.js";
import { currencyOfRegion } from "../core/units/currencies.js";
import { currencyNamesOf, wordsOfName } from "../core/units/locale-names.js";

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
/** These codes are groups of countries, or no country. */
const NOT_COUNTRIES = /^(EU|EZ|UN|QO|X[AB]|ZZ)$/;

/** A row for each currency: its code, the words for whose it is, and its nouns. */
export function currencyNameRows(): string[][] {
  const regions = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  const countries = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .filter((region) => !NOT_COUNTRIES.test(region) && regions.of(region))
    .filter((region) => new Intl.Locale(`en-${region}`).region === region);
  const inIntl = currencyNamesOf("en").filter(({ isShort }) => !isShort);
  return NATIONAL.map(([code, own]) => {
    const names = [...spellingsIn(own), ...inIntl.filter(({ of }) => of === code).map(({ text }) => text)]
      .map(wordsOfName)
      .filter((words) => words.length > 1 && words.at(-1) !== "sterling");
    // The dollar is also what a country with no known currency falls back to.
    const places = countries
      .filter((region) => currencyOfRegion(region) === code && (code !== "USD" || region === "US"))
      .map((region) => wordsOfName(regions.of(region)?.replace(/ SAR .*/, "") ?? ""));
    const owners = [...names.map((words) => words.slice(0, -1)), ...places].map((words) => words.join(" "));
    const nouns = code === "EUR" ? ["euro", "euros"] : names.map((words) => words.at(-1));
    const telling = owners.filter((owner) => /^[\p{L} ]+$/u.test(owner) && !/^(new|convertible)$/.test(owner));
    return [code, [...new Set(telling)].join(", "), [...new Set(nouns)].join(", ")];
  });
}
