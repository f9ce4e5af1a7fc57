import { Locale } from "discord-api-types/v10";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { vocabulary } from "../../../core/languages/en/vocabulary/index.js";
import { NATIONAL } from "../../../core/units/catalogue/currencies.js";
import { isForeignWord } from "../../../core/units/foreign-words.js";
import { answers, open } from "../../support/session.js";

test.each(["Millionen", "млн", "kilometrów", "dakika", "dólares", "ドル", "Stunden", "miljoner", "рублей"])(
  "%s is a foreign word in English too",
  (word) => expect(isForeignWord(word, "en-US")).toBe(true),
);

test.each(["Alice", "Canada", "Kanada", "lunch", "Netflix"])("%s is not", (word) => {
  expect(isForeignWord(word, "en-US")).toBe(false);
  expect(isForeignWord(word, "de-DE")).toBe(false);
});

test("a locale that Discord lacks has its own words", () => {
  expect(isForeignWord("tundi", "et-EE")).toBe(true);
  expect(isForeignWord("tundi", "en-US")).toBe(false);
});

const SEED = Number(process.env.SEED ?? 1);
const RUNS = 15 * Number(process.env.RUNS ?? 1);

const counts = fc.constantFrom(1, 2, 3, 5, 21, 1.5, 100);
const scales = fc.record({
  count: fc.tuple(counts, fc.integer({ min: 3, max: 14 })).map(([count, exponent]) => count * 10 ** exponent),
  options: fc.record({ notation: fc.constant("compact"), compactDisplay: fc.constantFrom("long", "short") }),
});
const units = fc.record({
  count: counts,
  options: fc.record({
    style: fc.constant("unit"),
    unit: fc.constantFrom(...Intl.supportedValuesOf("unit")),
    unitDisplay: fc.constantFrom("long", "short"),
  }),
});
const currencies = fc.record({
  count: counts,
  options: fc.constantFrom(...NATIONAL).map(([currency]) => ({
    style: "currency",
    currency,
    currencyDisplay: "name",
    minimumFractionDigits: 0,
  })),
});

function nameIn(locale, { count, options }) {
  const parts = new Intl.NumberFormat(locale, options).formatToParts(count);
  return parts.flatMap(({ type, value }) => (/compact|unit|currency/.test(type) ? value : [])).join(" ");
}

/** A name that holds one may be a label in English: "pies", "Britse pond". */
const isEnglishNoun = (word) =>
  [word, word.replace(/s$/, "")].some((one) => vocabulary.nouns().includes(` ${one.toLowerCase()} `));

const english = open();

describe.each(Object.values(Locale))("in %s", (locale) => {
  test("no word of scale, unit or money is passed over, there or in English", () => {
    const local = open({ locale });
    const isPassedOver = (session, name) => {
      const answer = session.preview(`7 ${name} * 3`);
      return answer.ok && answer.value === "21" && answer.unit === undefined;
    };
    const property = fc.property(fc.oneof(scales, units, currencies), fc.boolean(), (measure, isCapitalised) => {
      const written = nameIn(locale, measure);
      const name = isCapitalised ? written.replace(/^./, (letter) => letter.toUpperCase()) : written;
      fc.pre(name !== "");
      expect(isPassedOver(local, name), `${name} in ${locale}`).toBe(false);
      if (!name.split(/\s/).some(isEnglishNoun)) expect(isPassedOver(english, name), name).toBe(false);
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS });
  });
});

describe("a word that also means something in English", () => {
  answers("1 Billion / 1000 => 1.000.000.000 | note 1 thousand million / 1000", { locale: "de-DE" });
  answers("20 mil euros / 4 => €5.000,00 | note 20 million euros", { locale: "es-ES" });
  answers("2 mi / 4 => 500.000 | note 2 miles / 4", { locale: "pt-BR" });
  answers("4 mil in km => 40 km | note thou", { locale: "sv-SE" });
  answers("4 mil * 2 => 8 Scandinavian miles", { locale: "sv-SE" });
  answers("5B => 5.000 | note thousand million", { locale: "tr" });
  answers("set language en ;; 1 Billion => 1.000.000.000", { locale: "de-DE" });
  answers("100ドルを円に => error name", { locale: "ja" });
});
