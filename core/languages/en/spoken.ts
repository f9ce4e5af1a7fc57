import { sinceRelease } from "../rows.js";
import { counting, withPlurals } from "./numbers.js";

const UNIT_ORDINALS = counting("first second third fourth fifth sixth seventh eighth ninth", 1, 1);
const TEEN_ORDINALS = counting(
  "eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth",
  11,
  1,
);
const TENS_ORDINALS = counting("twentieth thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth", 20, 10);

const ENDING = "~th|ths|rd|rds|nd|nds";
const AND = "!{stop} and";
const DECIMALS = "point|dot {decimals:decimalGroup} {decimals:decimalGroup}* {steps:scaleStep}*";

/** Numbers as they are said aloud, with the hyphens and commas that people give them. */
export const spoken = sinceRelease({
  lists: {
    digitWord: { "nought|naught": 0 },
    tensWord: { fourty: 40, ninty: 90 },
    numberWord: { "nought|naught": 0, fourty: 40, ninty: 90 },
    spokenZero: { "oh|o": 0 },
    part: withPlurals({ ...TEEN_ORDINALS, ...TENS_ORDINALS, billionth: 1e9, trillionth: 1e12 }),
    scaleSuffix: { "mln|mlns|milion": 1e6, "bln|blns|bilion": 1e9, "trn|trln": 1e12 },
    countScale: { mill: 1e6, tril: 1e12 },
    unitRank: UNIT_ORDINALS,
    unitRanks: Object.fromEntries(Object.entries(UNIT_ORDINALS).map(([word, value]) => [`${word}s`, value])),
    higherRank: { tenth: 10, hundredth: 100, thousandth: 1000, millionth: 1e6, ...TEEN_ORDINALS, ...TENS_ORDINALS },
    /** A hundredth of whatever currency stands before it. */
    centWord: "cent|cents|c|¢|centavo|centavos|centime|centimes",
    powerBefore: { "square -|sq -": 2, "cubic -|cu -": 3 },
    spanOfWork: { "hour|hr": "hour", day: "day" },
    twenties: { score: 20 },
  },
  rows: {
    count: [
      // `point five`, but not the second of two points.
      { says: `<!{figures}|{numberWord} ${DECIMALS}`, means: "spokenNumber", with: { n: 0 } },
      { says: `oh|o ${DECIMALS}`, means: "spokenNumber", with: { n: 0 } },
      { says: "{start} point {b:figures}", means: "pointInWords" },
      { says: "{a:whole} point {b:figures} !{word}", means: "pointInWords" },
      { says: "{a:whole} point {b:figures} &{scale}|{unit}|{operator}", means: "pointInWords" },
      { says: "a? couple of? &{word} !{operator}", means: "numberFromWord", with: { n: 2 } },
      { says: "{a:spoken} {n:twenties}", means: "scaled" },

      { says: "{start} {n:rankInWords} {end}", means: "numberFromWord", rank: "preferred" },
      { says: "{start} {a:whole} ~th|nd|rd {end}", means: "same" },
      { says: "{start} {a:whole} ~st {end}", means: "endsInFirst" },
      // With no "a" before it: `hundred and fifty thousand`, `hour and a half`.
      { says: "&{scaleGoesOn} {steps:scaleStep} {steps:scaleStep}*", means: "spokenNumber", with: { n: 1 } },
      { says: "{start} &{unitAndPart}", means: "numberFromWord", with: { n: 1 } },
      { says: `{a:whole} ~/ ~{b:whole} ${ENDING}`, means: "fraction" },
      { says: "<!/|^ {a:whole} ~/ ~{b:whole} &{scale}", means: "fractionOfScale" },
      // `three thirty-seconds`, `one twenty-fifth`
      { says: "{a:oneOrMore} {part:compoundPart}", means: "parts", rank: "preferred" },
      { says: ["{part} ~- &{hyphenatedUnit}", "{part} ~- ~a ~- &~{scale}|{unit}"], means: "onePart" },
    ],
    scaleGoesOn: [{ says: ["{scale} and? {numberWord}", "{scale} and a? {part}"], means: "present" }],
    unitAndPart: [{ says: "!{ownName} {unitWord} and a {part}", means: "present" }],
    oneOrMore: [
      { says: "{n:belowHundred}", means: "numberFromWord" },
      { says: "!A a", means: "numberFromWord", with: { n: 1 } },
    ],
    compoundPart: [
      {
        says: ["{n:tensWord} ~-? {n:unitRanks} <!seconds", "{n:tensWord} ~- {n:unitRanks}", "one ~- ~{n:part}"],
        means: "wordsAdded",
      },
      { says: "<&one|a {n:tensWord} ~-? !second {n:unitRank} &of|{end}|{operator}", means: "wordsAdded" },
    ],
    decimalGroup: [{ says: "{n:belowHundred}|{n:spokenZero}", means: "wordsAdded" }],
    spoken: [{ says: `{n:belowHundred} ${DECIMALS}`, means: "spokenNumber", rank: "preferred" }],

    /** `eleventh`, `twenty-first`, `one hundred and third`. A lone `second` is the unit. */
    rankInWords: [
      { says: ["!second {n:unitRank}|{n:higherRank}", "{n:tensWord} ~-? !second {n:unitRank}"], means: "wordsAdded" },
      { says: "{n:tensWord} ~- {n:unitRank} <&second", means: "wordsAdded" },
      {
        says: ["{n:inHundreds} and? {n:rankInWords}", "{n:inHundreds} and {n:unitRank} <&second"],
        means: "wordsAdded",
      },
    ],
    inHundreds: [{ says: "{n:belowHundred}|a? {scale}", means: "wholeScale" }],

    scaleStep: [
      {
        says: [
          "~- ~{scale} {n:belowHundred}?",
          "{scale} !{stop} , and {n:belowHundred} !{scale}|{part}",
          "~-? {scale} ~- ~{n:belowHundred}",
          "~-? {scale} ~- ~and ~- ~{n:belowHundred}",
          `~- ~{scale} ${AND} {n:belowHundred} !{part}`,
        ],
        means: "scaleStep",
      },
      { says: "{scale} !{stop} , and? {n:belowHundred} &{scale}", means: "stepToSmallerScale" },
      { says: "&hundred|thousand {scale} {a:whole} !{scale}|/|:|ways", means: "lastStepInFigures" },
      // After "hundred" a half is half of one, as in `a hundred and a half`.
      { says: `!hundred {scale} ${AND} a|one? {part} !{scale}|of`, means: "scaleAndPart", rank: "preferred" },
    ],
    spokenDecimals: [
      { says: "point {decimals:decimalGroup} {decimals:decimalGroup}*", means: "spokenNumber", with: { n: 0 } },
    ],
    fraction: [
      {
        says: [
          "{a:integer} <&{scale}|{numberWord} {b:spokenDecimals}",
          "{a:integer} ~- ~{b:properFraction} &{unitAfterHyphen}",
        ],
        means: "mixedNumber",
      },
      { says: "{a:integer} {+money} and? {b:whole} {centWord}|p|pence|paise", means: "withCents" },
      { says: `{a:integer} !{stop} and|& {b:properFraction}|{b:vulgar}`, means: "mixedNumber" },
      { says: `{a:integer} ${AND} half &{unit}|{scale}`, means: "andAHalf" },
      { says: "{a:integer} ~- ~and ~- ~a|one ~- ~half", means: "andAHalf" },
    ],
    partOfUnit: [
      { says: "one? {part} !{unit}|{scale}|of", means: "onePart" },
      { says: "!one {a:spoken} ~-? {part} !{unit}|{scale}|of", means: "parts" },
    ],

    /** The hyphen of `3-inch`. In `10-$5` and `10-min(2, 3)` it subtracts. */
    hyphenated: [{ says: "{a} ~- &{hyphenatedUnit}", means: "same" }],
    hyphenatedUnit: [
      {
        says: ["!{ownName}|{currencySign}|{indefinite} {unit} ~{word} !~(|{figures}", "~{powerBefore} {unitWord}"],
        means: "present",
      },
    ],
    shape: [
      {
        says: "{a:numeral}|{a:spoken} ~- ~{unit:spanOfWork} day|days|week|weeks|workday|workweek",
        means: "lengthOfPeriod",
      },
    ],
    phrase: [
      {
        says: ["{a} <&{unitWord} ~- ~old|long|wide|tall|high|deep|thick", "{a} <&{unitWord} of age"],
        means: "described",
      },
    ],
    unitAfterHyphen: [{ says: "~- {hyphenatedUnit}", means: "present" }],
    /** Between the parts of `6-foot-2`. */
    partHyphen: [{ says: "~- &~{figures}|{numberWord}", means: "present" }],
  },
});
