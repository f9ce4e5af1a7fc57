import { sinceRelease } from "../rows.js";
import { ORDINAL_ENDING } from "./arithmetic.js";

const IS = "is|equals|makes|gives|==";
const FILLER = "converter|convertor|conversion|calculator|calc|formula|chart|table";
const RATE = "exchange|conversion? rate|rates";
const TODAY = "today|now|right_now|live?";
const COST = "cost|costs|buy|bought of|is|at|for|:?";
const PRICE = "selling|sale|sales? price|sell|sold|revenue of|is|at|for|:?";

/** Each way to give a cost and a price, before or after the words that ask. */
const ofCostAndPrice = (asked: string): string[] => [
  `${asked} on|for|of|with|if|when? a? ${COST} {c:term} ,|and? a? ${PRICE} {p:term}`,
  `${asked} on|for|of|with|if|when? a? ${PRICE} {p:term} ,|and? a? ${COST} {c:term}`,
  `${asked} on|for|of|with? {c:term} cost ,|and? {p:term} price|revenue`,
  `${asked} on|for|of|with? {p:term} price|revenue ,|and? {c:term} cost`,
  `${asked} from|between {c} to|and {p}`,
  `${COST} {c:term} ,|and? ${PRICE} {p:term} ,? ${asked}`,
];

/** Further ways to ask, as people type them into a search box. */
export const wordings = sinceRelease({
  lists: {
    asksToConvert: "convert|change|exchange",
    /** In a statement that is all capitals, these are not the symbols or names that their capitals would be. */
    shouted: "a|ml|mg|mm|min|cup|cups|half|quarter",
    /** Before one of these, a capital `A` is still the ampere. */
    afterAmpere: "in|to|as|into|times|for|and|at|plus|minus|per|over|divided|x",
  },
  rows: {
    opener: [
      {
        says: [
          "calculator|converter &{amountStart}",
          "simplify !{overSomething}|{ratioAhead} &{figures}",
          "the? result|answer of|to|for &{amountStart}",
          "conversion of|from|for? !{end}|=|:|{symbol}|{operator} &{amountStart}|{unitWord}",
          `the? current? exchange rate of|for|from? &{currency}`,
          "what do you|i get when|if you|i",
          "how much &{amountStart}",
          "how to|do_i|do_you|can_i convert|calculate|work_out",
          "the? current|live|latest|todays &{currency}",
          "the? value|price|cost of &{priceInCurrency}",
        ],
        means: "present",
      },
    ],
    priceInCurrency: [
      { says: ["{figures} {currency} {conversion}", "{currency} {figures} {conversion}"], means: "present" },
    ],
    shape: [
      { says: "{start} !{ownName} {from:currency} ~- ~{to:currency} {end}", means: "unitToUnit" },
      {
        says: "{start} {from:currency} {to:currency} exchange? rate|rates|converter|conversion {end}",
        means: "unitToUnit",
      },
      { says: "{start} from {from:units} to|into {to:targetUnits}", means: "unitToUnit" },
      { says: ["{a:constant} ~{emptyBrackets}"], means: "same" },
      { says: "{start} % ~{a:numeral} {end}", means: "percentage" },
    ],
    phrase: [
      {
        says: [
          "{a} <&{unitWord} equals|is_equal_to|equal_to &{unitWord} !{ownName} {b:targetUnits} {end}",
          "{a} in terms of {b:target}",
          "{a} equivalent in|to {b:target}",
          "{a} is? how much in {b:target}",
          "{a} <&{currency} worth of &{currency} {b:targetUnits} {end}",
        ],
        means: "conversion",
        rank: "preferred",
      },
      { says: "{a} in|as|to a? decimal form", means: "asDecimal" },
      { says: "decimal value|form? of|for {a:sum}", means: "asDecimal" },
      { says: "{a} in|as|to a? fraction|fractional form", means: "asFraction" },
      {
        says: [
          "{a} is how many|much %|percent of|from {b}",
          "{a} is what %|percent|percentage from {b}",
          "percent|percentage &{figures} {a} of|from|in {b}",
          "percent|percentage of {a:numeral} / {b:numeral} {end}",
        ],
        means: "whatPercentOf",
        rank: "preferred",
      },
      { says: "{a:percent} out of {b:term}", means: "percentOf" },
      {
        says: ["{b} goes into {a}", "how many times {b} go|goes|fit|fits in|into {a}"],
        means: "howOftenItFits",
        rank: "preferred",
      },
      { says: "{a} <&{figures} square root {end}", means: "squareRoot" },
      { says: "twice of {a:term}", means: "double" },
      { says: [`{a} <&{word} ${FILLER} {end}`, `{a} <&{currency} ${RATE} ${TODAY} {end}`], means: "converted" },
      { says: "{a} <&{currency} today|now|right_now {end}", means: "converted" },
      { says: "{a} vs|versus .? &{unitWord} {b:targetUnits}", means: "conversion" },
      {
        says: "{a} converted|convert|changed to|into {b:target}",
        means: "conversion",
        rank: "general",
      },
      { says: "{a:literal} from &{unitWord} {from:units} to|into {b:targetUnits}", means: "conversionWithAmountLast" },
      {
        says: [
          "{a} is? equal|equals|equivalent to how many|much {unit:target}",
          "{a} in|to? how many {unit:target}",
          "how many {unit:targetUnits} {spaced} &{amountStart} {a:sum} {end}",
          "how many|much {unit:measure} is|are? equal|equivalent to {a:sum}",
        ],
        means: "howMany",
        rank: "general",
      },
      {
        says: [`{a} ${IS} what {end}`, `{a} ${IS} how much|many {end}`, "{a} is equal to what? {end}"],
        means: "asked",
        rank: "preferred",
      },

      { says: ["{a} <&{figures}|{numberWord} square {end}", "square &{figures} {a:term}"], means: "square" },
      { says: ["{a} <&{figures}|{numberWord} cube {end}", "cube &{figures} {a:term}"], means: "cube" },
      {
        says: [
          "{a:literal} raise to the? power? of? &{amountStart} {b:term+exponent}",
          "{a} exponent &{amountStart} {b:term+exponent}",
          `{a} to {b:numeral} ${ORDINAL_ENDING}? power`,
          "{a} power of? &{amountStart} {b:term+exponent}",
          "{a} raised? to power of? &{amountStart} {b:term+exponent}",
        ],
        means: "power",
      },
      { says: `{a} raised to the {b:number} ${ORDINAL_ENDING}? power`, means: "power", rank: "preferred" },
      // "to the twenty third" is no power of 20/3.
      { says: "{a} raised? to the {n:powerInWords} power?", means: "namedPower", rank: "first" },
      { says: "!fourth|fifth|sixth {n:rankInWords} root of? {a:term}", means: "namedRoot" },
      { says: ["squareroot|sqroot of? {a:term}", "under|sq|squared root of? {a:term}"], means: "squareRoot" },
      { says: ["cuberoot of? {a:term}", "cubed root of? {a:term}"], means: "cubeRoot" },
      { says: ["{a} multiply|multiplied &{amountStart} {b}", "{a} times|timesed by {b}"], means: "product" },
      { says: ["{a} divide|divided &{amountStart} {b}", "quotient of {a} and {b}"], means: "quotient" },
      { says: "{a} take &{figures} {b}", means: "difference" },
      {
        says: ["sum|add from? all? the? numbers|integers? from? {a:whole} to|through {b:number}"],
        means: "sumOfRun",
        rank: "general",
      },
      { says: "sum of? the? first {n:number} natural|whole|positive? numbers|integers", means: "sumOfFirst" },
      { says: "the? first? {n:whole} digits of {a:term}", means: "toDigits" },
      { says: "the? first? {n:whole} decimals|decimal_places of {a:term}", means: "toPlaces" },

      { says: [`what number? plus|+|increased_by {p:percent} ${IS} {a}`], means: "whatWasRaised", rank: "preferred" },
      {
        says: [`what number? minus|less|-|decreased_by|reduced_by {p:percent} ${IS} {a}`],
        means: "whatWasCut",
        rank: "preferred",
      },
      { says: [`what number? plus|+ {b} ${IS} {a}`, `{b} plus|+ what ${IS} {a}`], means: "missingTerm" },
      { says: `what number? minus|- {b} ${IS} {a}`, means: "missingMinuend" },
      { says: `{a} minus|- what ${IS} {b}`, means: "missingTerm" },
      {
        says: [`what number? times|x|*|multiplied_by {b} ${IS} {a}`, `{b} times|x|*|multiplied_by what ${IS} {a}`],
        means: "missingFactor",
      },
      { says: `{a} divided_by|/|over what ${IS} {b}`, means: "missingFactor" },
      { says: `what number? divided_by|/|over {b} ${IS} {a}`, means: "missingDividend" },
      {
        says: ["what fraction of {b} is {a}", "{a} is what fraction of {b}", "{a} as a fraction of {b}"],
        means: "fractionOf",
      },

      {
        says: [
          "{a} per cent|centum !{word}",
          "{a} per cent &of|off|on|{operator}",
          "{a} per ~- ~cent",
          "{a:literal} percentage !points|point|change|increase",
        ],
        means: "percentage",
      },
      { says: "percent|percentage of {a} in|from {b}", means: "whatPercentOf", rank: "general" },
      { says: "growth|increase|change|rise|gain from {a} to {b} {end}", means: "changeAsPercentage", rank: "general" },
      { says: "decrease|drop|decline|fall|loss from {a} to {b} {end}", means: "dropAsPercentage", rank: "general" },

      {
        says: [
          "{c} with|at|plus|+ a? {m:percent} profit|gross? margin",
          "price for|of? {c} cost? with|at a? {m:percent} profit|gross? margin",
          "{c} with|at a? margin of? {m:percent}",
        ],
        means: "priceForMargin",
        rank: "preferred",
      },
      {
        says: [
          "{a} with|at a? markup of? {p:percent}",
          "{a} marked up by? {p:percent}",
          "mark up {a} by {p:percent}",
          "{a} at a? {p:percent} markup",
        ],
        means: "raised",
      },
      {
        says: ["{m:percent} profit|gross? margin on|for|of {a}", "margin of? {m:percent} on|for {a}"],
        means: "marginOnAmount",
        rank: "preferred",
      },
      { says: ofCostAndPrice("profit|gross? margin"), means: "margin" },
      { says: ofCostAndPrice("markup"), means: "markup", rank: "preferred" },
      { says: "{m:percent} margin as|to|in|into a? markup", means: "markupOfMargin", rank: "preferred" },
      { says: "{m:percent} markup as|to|in|into a? margin", means: "marginOfMarkup", rank: "preferred" },
    ],
    powerInWords: [{ says: ["{n:rankInWords}", "{n:unitRank} <&second &power"], means: "wordsAdded" }],
  },
});
