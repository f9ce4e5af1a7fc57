import type { Topic } from "../rows.js";
import { CONVERSION } from "./words.js";

export const counting = (words: string, first: number, step: number): Record<string, number> =>
  Object.fromEntries(words.split(" ").map((word, index) => [word, first + index * step]));

export const withPlurals = (table: Record<string, number>): Record<string, number> =>
  Object.fromEntries(Object.entries(table).map(([word, value]) => [`${word}|${word}s`, value]));

const DIGITS = counting("zero one two three four five six seven eight nine", 0, 1);
const TEENS = counting("ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen", 10, 1);
const TENS = counting("twenty thirty forty fifty sixty seventy eighty ninety", 20, 10);

/** Words that multiply the number before them. */
export const SCALES = withPlurals({
  dozen: 12,
  hundred: 100,
  thousand: 1e3,
  grand: 1e3,
  lakh: 1e5,
  lac: 1e5,
  million: 1e6,
  crore: 1e7,
  billion: 1e9,
  trillion: 1e12,
  quadrillion: 1e15,
  quintillion: 1e18,
  万: 1e4,
  億: 1e8,
  亿: 1e8,
});

/** Words that divide the number before them. */
export const PARTS = withPlurals({
  half: 2,
  halve: 2,
  third: 3,
  quarter: 4,
  fourth: 4,
  fifth: 5,
  sixth: 6,
  seventh: 7,
  eighth: 8,
  ninth: 9,
  tenth: 10,
  twelfth: 12,
  sixteenth: 16,
  hundredth: 100,
  thousandth: 1000,
  millionth: 1e6,
});

/** `3/4` written without spaces, where the slash is not part of a longer quotient. */
const SLASHED = "{a:whole} ~/ ~{b:whole} !/|^";
const ANY_SHORT_SCALE = "{n:scaleSuffix}|{n:joinedScale}|{n:countScale}";
const DIGITS_OF_BASE = "{digits} ~{digits}*";

export const numbers: Topic = {
  lists: {
    digitWord: DIGITS,
    teenWord: TEENS,
    tensWord: TENS,
    numberWord: { ...DIGITS, ...TEENS, ...TENS },
    scale: SCALES,
    part: PARTS,
    scaleSuffix: {
      "k|kilo": 1e3,
      "mn|mio|mln|mega": 1e6,
      "cr|Cr": 1e7,
      "bn|Bn|bil|giga": 1e9,
      tera: 1e12,
    },
    /** These count only when they touch the number. */
    joinedScale: { K: 1e3, M: 1e6, "b|B|G": 1e9, T: 1e12 },
    /** These count only for money and people, since `5m` is a length. */
    countScale: { L: 1e5, "m|mm|MM|mil": 1e6, "t|tn": 1e12 },
    /** Likelier than the unit of that name. */
    slangScale: { "mil|mill": 1e6 },
    baseName: { "binary|bin": 2, "octal|oct": 8, decimal: 10, "hex|hexadecimal": 16 },
  },
  rows: {
    /** Every number but a plain numeral. */
    count: [
      { says: "{a:vulgar}", means: "same", strict: true },
      { says: "{a:spoken}", means: "same" },
      { says: "!A a|an &{scale}|{part}|{unit}", means: "numberFromWord", with: { n: 1 } },

      // A fraction is one number when it is written tighter than the division or power beside it.
      {
        says: [
          `<!^ ${SLASHED} &squared|cubed|raised|{toPower}`,
          `<&by|over|div|power|pow {spaced} ${SLASHED}`,
          `{+exponent} {spaced} ${SLASHED}`,
          `{afterObelus} ${SLASHED}`,
          `{released} !{+money} <!/|^ ${SLASHED} &{unit}`,
        ],
        means: "fraction",
      },
      { says: `<&/ {spaced} !{afterObelus} ${SLASHED}`, means: "divisorFraction", rank: "preferred" },

      // `hex 255` and `255 in hex` ask for hexadecimal, but here the base is given.
      {
        says: [
          `{base} {spaced} ${DIGITS_OF_BASE} &{toBase}`,
          `${DIGITS_OF_BASE} in|from? {base} &{toBase}`,
          `{start} ${DIGITS_OF_BASE} from {base} {end}`,
        ],
        means: "inBase",
        rank: "first",
      },
      { says: `{base} {spaced} ${DIGITS_OF_BASE} !{toBase}`, means: "inBaseIfLettered", rank: "first" },
      { says: `{start} ${DIGITS_OF_BASE} {base} {end}`, means: "inBaseIfEvident", rank: "first" },
    ],
    slashedBeforeUnit: [{ says: "!{released}|{+money} <!/|^ {whole} / {whole} {unit}", means: "present" }],
    toPower: [{ says: "to {item} power", means: "present" }],
    base: [
      // Turkish "bin" is a thousand.
      { says: "!{scale} {n:baseName}", means: "wordsAdded" },
      { says: "base {a:whole}", means: "numberedBase" },
    ],
    toBase: [{ says: `${CONVERSION}|-> {base}`, means: "present" }],

    belowHundred: [
      {
        says: ["{n:digitWord}|{n:teenWord}", "{n:tensWord} {n:digitWord}?", "{n:tensWord} ~- ~{n:digitWord}"],
        means: "wordsAdded",
      },
    ],
    /** `two thousand three hundred and five`, `one point five` */
    spoken: [
      {
        says: [
          "{n:belowHundred} {steps:scaleStep}*",
          "{n:belowHundred} point {decimals:belowHundred} {decimals:belowHundred}* {steps:scaleStep}*",
        ],
        means: "spokenNumber",
      },
    ],
    scaleStep: [
      {
        says: [
          "{scale} {n:belowHundred}?",
          "{scale} !{stop} and {n:belowHundred} !{part}",
          // "2 crore 50 lakh"
          "{scale} {a:whole} &{scale}",
        ],
        means: "scaleStep",
      },
    ],

    /** What may follow a whole number to make a fraction or a mixed number. */
    fraction: [
      { says: ["{a:integer} {part} !root", "{a:integer} ~- ~{part} !root"], means: "parts" },
      {
        says: [
          // After a number in words, figures are a size: `two 5/8" seams`.
          "{a:integer} <!{numberWord} {b:vulgar}|{b:properFraction}",
          "{a:integer} <&{numberWord} {released} {b:vulgar}|{b:properFraction}",
          // Builders write "1-1/2 inches".
          "{a:integer} ~- ~{b:properFraction} &{unit}",
          "{a:integer} !{stop} and {b:wordedFraction}",
        ],
        means: "mixedNumber",
      },
    ],
    properFraction: [{ says: "{a:whole} ~/ ~{b:whole} !~/ !^", means: "properFraction" }],
    wordedFraction: [
      { says: ["{a:spoken}|{a:whole} {part}", "{a:spoken} ~- ~{part}"], means: "parts" },
      { says: "!A a|an {part}", means: "parts" },
    ],
    /** The last part of `an hour and a half`. */
    partOfUnit: [{ says: "a {part}", means: "onePart" }],

    scaled: [
      { says: "{a:literal} {steps:scaleStep} {steps:scaleStep}*", means: "scaledInSteps", rank: "preferred" },
      { says: "{a} {n:scale}", means: "scaled" },
    ],
    shortScaled: [
      {
        says: [`{a} {+money} !{specialUnit} ${ANY_SHORT_SCALE}`, `{a} !{specialUnit} ${ANY_SHORT_SCALE} &{counted}`],
        means: "scaled",
        rank: "preferred",
      },
      { says: ["{a} !{specialUnit} {n:scaleSuffix}", "{a} !{specialUnit} ~{n:joinedScale}"], means: "scaledOrUnit" },
      {
        says: `{a} {+money} !{released} !{specialUnit} ~${ANY_SHORT_SCALE}`,
        means: "scaled",
        rank: "preferred",
        overNames: true,
      },
      { says: "{a} !{released} !{specialUnit} {n:slangScale}", means: "scaledOrUnit" },
      { says: "{a} !{released} !{specialUnit} !{slangScale} ~{n:countScale}", means: "unitOrScaled" },
    ],
    counted: [{ says: ["{countedNoun}", "!{conversion} {countedUnit} {item}"], means: "present", overNames: true }],
  },
};
