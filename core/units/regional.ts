import { once } from "../once.js";
import { firstOf } from "./catalogue/row.js";
import { bySpelling, hasWord } from "./tables.js";

const IMPERIAL = "GB UK IE CA AU NZ IN ZA PK BD LK SG MY HK KE NG GH JM TT BS BB GY MT CY GI IM JE GG AE";
const METRIC_KITCHEN = "GB UK IE CA AU NZ ZA IM JE GG";
const FAHRENHEIT = "US PR GU VI AS MP BS BZ KY PW FM MH LR";

/** The meanings in some regions; "*" is everywhere else. Written as in the table of ranked words. */
type Choice = readonly [regions: string, meanings: string];

function usOrImperial(us: string, imperial: string): Choice[] {
  return [
    [IMPERIAL, `${imperial} ${us}?`],
    ["*", `${us} ${imperial}?`],
  ];
}

/** Words whose meaning depends on the region. The first spelling is the one shown where it is understood. */
const REGIONAL_WORDS: readonly (readonly [words: string, ...choices: Choice[]])[] = [
  ["gal, gals, gallon/s", ...usOrImperial("US_gallon", "imperial_gallon")],
  ["qt, qts, quart/s", ...usOrImperial("US_quart", "imperial_quart")],
  ["pint/s", ...usOrImperial("US_pint", "imperial_pint")],
  ["gill/s", ...usOrImperial("US_gill", "imperial_gill")],
  [
    "fl oz, floz, fluid ounce/s, fluidounce/s, fluid oz, fl ounce/s",
    ...usOrImperial("US_fluid_ounce", "imperial_fluid_ounce"),
  ],
  ["fl dr, fldr, fluid dram/s", ...usOrImperial("US_fluid_dram", "imperial_fluid_drachm")],
  ["bushel/s, bu", ...usOrImperial("US_bushel", "imperial_bushel")],
  ["peck/s", ...usOrImperial("US_peck", "imperial_peck")],
  ["mpg, mile/s per gallon", ...usOrImperial("mile_per_US_gallon", "mile_per_imperial_gallon")],
  ["gpm", ...usOrImperial("US_gpm", "imperial_gpm")],
  ["gph", ...usOrImperial("US_gph", "imperial_gph")],
  ["shot/s", ["GB UK", "UK_shot US_shot?"], ["*", "US_shot"]],
  [
    "ton/s",
    ["US PR CA", "short_ton tonne? ton_of_refrigeration"],
    ["GB UK", "long_ton tonne? ton_of_refrigeration"],
    ["*", "tonne short_ton? ton_of_refrigeration"],
  ],
  [
    "cwt, hundredweight/s",
    ["US PR CA", "short_hundredweight long_hundredweight?"],
    ["*", "long_hundredweight short_hundredweight?"],
  ],
  ["cup/s", [METRIC_KITCHEN, "metric_cup US_cup?"], ["JP", "Japanese_cup US_cup?"], ["*", "US_cup"]],
  [
    "tbsp, tbsps, tbs, tbl, tblsp, tablespoon/s, table spoon/s",
    ["AU", "Australian_tablespoon metric_tablespoon?"],
    [`${METRIC_KITCHEN} JP`, "metric_tablespoon"],
    ["*", "US_tablespoon"],
  ],
  ["tsp, tsps, teaspoon/s, tea spoon/s", [`${METRIC_KITCHEN} JP`, "metric_teaspoon"], ["*", "US_teaspoon"]],
];

/** Meanings that only the table of ranked words refers to. A currency's code stands for those whose home currency it is. */
const LOCAL_MEANINGS: readonly (readonly [words: string, ...choices: Choice[]])[] = [
  ["degrees", [FAHRENHEIT, "degree_Fahrenheit degree_Celsius"], ["*", "degree_Celsius degree_Fahrenheit"]],
  [
    "cent",
    ["EUR", "euro_cent"],
    ["CAD", "Canadian_cent"],
    ["AUD", "Australian_cent"],
    ["NZD", "New_Zealand_cent"],
    ["SGD", "Singapore_cent"],
    ["HKD", "Hong_Kong_cent"],
    ["ZAR", "South_African_cent"],
    ["USD", "US_cent"],
    ["*", "US_cent euro_cent?"],
  ],
  // The words for the pound and the ounce in other languages, which in many markets are round metric weights.
  ["market_pound", ["DE AT CH NL BE LU DK FR", "metric_pound pound?"], ["*", "pound"]],
  ["market_ounce", ["NL ID", "hectogram ounce?"], ["*", "ounce @floz?"]],
  ["penny", ["USD", "US_cent"], ["CAD", "Canadian_cent"], ["*", "British_penny"]],
];

export const regionalWords = once(() => bySpelling(REGIONAL_WORDS));

function choose(
  row: (typeof REGIONAL_WORDS)[number] | undefined,
  region: string,
  currency: string,
): string | undefined {
  if (!row) return undefined;
  const [, ...choices] = row;
  return choices.find(([where]) => where === "*" || where === currency || hasWord(where, region))?.[1];
}

export function regionalMeanings(word: string, region: string): string | undefined {
  return choose(regionalWords().get(word), region, "");
}

/** What "@word" stands for in the table of ranked words. */
export function localMeanings(word: string, region: string, currency: string): string | undefined {
  return choose(LOCAL_MEANINGS.find((row) => row[0] === word) ?? regionalWords().get(word), region, currency);
}

/** From a unit's id to the words that mean it in some region. The tonne has a word of its own everywhere. */
const wordsById = once(() => {
  const index = new Map<string, string>();
  for (const [words, ...choices] of REGIONAL_WORDS) {
    for (const [, meanings] of choices) index.set(firstMeaning(meanings), words);
  }
  index.delete("tonne");
  return index;
});

function firstMeaning(meanings: string): string {
  return meanings.split(" ")[0] ?? "";
}

export function isRegional(id: string): boolean {
  return wordsById().has(id);
}

/** The short form ("gal", "cups") where it means this unit, and otherwise the symbol that is understood everywhere. */
export function plainSymbol(
  unit: { readonly id: string; readonly symbol: string; readonly plural?: string },
  region: string,
  plural: boolean,
): string {
  const words = wordsById().get(unit.id);
  const word = words && firstOf(words)[plural ? 1 : 0];
  if (word && firstMeaning(regionalMeanings(word, region) ?? "") === unit.id) return word;
  return (plural && unit.plural) || unit.symbol;
}
