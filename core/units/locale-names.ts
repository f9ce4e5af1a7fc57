// What a locale calls units and currencies, as `Intl` writes them.

import { pluralSamples } from "../numbers/locale-scales.js";
import { NATIONAL, SPECIAL } from "./catalogue/currencies.js";

export interface LocalName {
  /** As `Intl` writes it. */
  readonly text: string;
  /** A unit's identifier in `Intl`, or a currency's code. */
  readonly of: string;
  readonly isShort: boolean;
}

const SPEEDS = ["kilometer-per-hour", "mile-per-hour", "meter-per-second"];

/** The words of a name as the reader meets them, in lower case: "US-Dollar" and "fl. oz." have two. */
export const wordsOfName = (text: string): string[] =>
  text
    .normalize()
    .toLowerCase()
    .replace(/\(.*\)|（.*）/g, "")
    .split(/[\s.\-‑–]+/)
    .filter(Boolean);

/** The names that a format puts beside its numbers. One in two pieces, as in "摂氏 5 度", is left out. */
function namesFrom(format: Intl.NumberFormat, samples: readonly number[]): string[] {
  const names = samples.flatMap((sample) => {
    const parts = format.formatToParts(sample);
    const pieces = parts.filter(({ type }) => type === "unit" || type === "currency");
    // Arabic has one word for "two days".
    const holdsItsNumber = sample !== 1 && !parts.some(({ type }) => type === "integer");
    return pieces.length === 1 && !holdsItsNumber ? (pieces[0]?.value ?? []) : [];
  });
  return [...new Set(names)];
}

export function unitNamesOf(locale: string): LocalName[] {
  const samples = pluralSamples(locale);
  return (["long", "short"] as const).flatMap((unitDisplay) =>
    [...Intl.supportedValuesOf("unit"), ...SPEEDS].flatMap((unit) =>
      namesFrom(new Intl.NumberFormat(locale, { style: "unit", unit, unitDisplay }), samples)
        .filter((text) => !text.includes("/"))
        .map((text) => ({ text, of: unit, isShort: unitDisplay === "short" })),
    ),
  );
}

/** In the order of the catalogue. The short name is the noun alone: the "dólares" of "dólares canadienses". */
export function currencyNamesOf(locale: string): LocalName[] {
  const samples = pluralSamples(locale);
  const options = { style: "currency", currencyDisplay: "name", minimumFractionDigits: 0 } as const;
  const names = [...NATIONAL, ...SPECIAL].flatMap(([currency]) =>
    namesFrom(new Intl.NumberFormat(locale, { ...options, maximumFractionDigits: 1, currency }), samples)
      .filter((text) => text !== currency)
      .map((text) => ({ text, of: currency, isShort: false })),
  );
  const nounOf = nounFinder(names);
  return [...names, ...names.map(({ text, of }) => ({ text: nounOf(text), of, isShort: true }))];
}

/** The Canadian and the Australian dollar share their noun, which shows whether the language puts it first. */
function nounFinder(names: readonly LocalName[]): (text: string) => string {
  const [one = [], other = []] = ["CAD", "AUD"].map((code) =>
    wordsOfName(names.find(({ of }) => of === code)?.text ?? ""),
  );
  const isFirst = one[0] === other[0];
  // Romanian has "de" before every name after a large number.
  const opensEuro = (word = ""): boolean => names.some(({ text, of }) => of === "EUR" && text.startsWith(`${word} `));
  return (text) => {
    const words = wordsOfName(text);
    return (isFirst ? words.slice(0, opensEuro(words[0]) ? 2 : 1) : words.slice(-1)).join(" ");
  };
}
