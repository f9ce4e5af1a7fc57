import { sinceRelease } from "../rows.js";

const DIVIDED = "/|by|over|per";
const SIZE = (one: string, other: string): string => `{${one}:whole} {cross} {${other}:whole}`;
const DEGREES = "{d:numeral} °|deg|degree|degrees";
const MINUTES = "{m:numeral} '|min|mins|minute|minutes|arcmin|arcminutes";
const SECONDS = `,|and? {s:numeral} "|''|sec|secs|second|seconds|arcsec|arcseconds`;
const SPLIT = "split|share|divide";
const IN_RATIO = "in|into|by|as? a|the? ratio? of?";
const LOG_OF = "&{figures}|(|of|{ownName} of? {a:term}";

/** What is recognised whole, before any arithmetic. */
export const shapes = sinceRelease({
  lists: {
    compassPoint: { "N|E|north|east|North|East": 1, "S|W|south|west|South|West": -1 },
    /** In a statement with one of these, `~` is about bits. */
    aboutBits: "&|<<|xor|hex|hexadecimal|bin|binary|oct|octal",
    /** After one of these, the `km / h` of `50 km / h` is one unit. */
    beforeRate: `${DIVIDED}|at|@`,
    /** These may stand apart from their sign, being no word or unit that would stand there. */
    countryInSign: "us|au|nz|hk|sg|mx|nt|cn|jp|gb",
    logarithmName: "log",
  },
  rows: {
    fraction: [{ says: "{a:integer} <&{figures} {b:figures} &~/", means: "lastGroupOfDigits", rank: "preferred" }],
    overWhole: [{ says: "/ {whole} !/|^", means: "present" }],
    count: [
      // Written without spaces, each of these is a fraction.
      {
        says: [
          "<&by|over|div|power|pow {a:whole} &{overWhole}",
          "{+exponent} {a:whole} &{overWhole}",
          "{afterObelus} {a:whole} &{overWhole}",
        ],
        means: "numeratorAlone",
        rank: "general",
      },
      {
        says: "<!^ {a:whole} ~/ ~{b:whole} &squared|cubed|raised|{toPower}",
        means: "fractionInDoubt",
        rank: "preferred",
      },
      { says: "<!^ {a:numeral} {cross} &{powerOfTen} {b:factor}", means: "scientific" },
      { says: `<&${DIVIDED} {a:numeral} &{timesPowerOfTen}`, means: "mantissaAlone", rank: "general" },
      { says: `<&${DIVIDED} {a:numeral} !{cross} * &{powerOfTen} {b:factor}`, means: "scientific" },
      { says: "<&/ {spaced} {a:whole} ~{cross} ~{b:whole} !^|{superscript}|{unit}|{cross}", means: "sizeAsDivisor" },
    ],
    /** `x` or `×`, but not `*`. */
    cross: [{ says: ["x", "* <&{timesSign}"], means: "present", overNames: true }],
    powerOfTen: [{ says: "10 ^|{superscript}", means: "present" }],
    timesPowerOfTen: [{ says: "*|x {powerOfTen}", means: "present", overNames: true }],

    shape: [
      { says: `<!${DIVIDED}|^ ${SIZE("a", "b")} / ${SIZE("c", "d")} !^|{superscript}|{unit}`, means: "sizesCompared" },
      { says: "{a:based} ^ {b:based}", means: "caretBetweenBits" },

      {
        says: [
          `${DEGREES} ,|and? ${MINUTES} ${SECONDS} {side:compassPoint}?`,
          `${DEGREES} ,|and? ${MINUTES} {side:compassPoint}?`,
        ],
        means: "sexagesimalAngle",
      },
      { says: "{d:numeral} ° {side:compassPoint} !{word}|/", means: "sexagesimalAngle" },
      { says: "{d:numeral} ° {side:compassPoint} &{conversion}", means: "sexagesimalAngle" },

      { says: ["{n:whole} !{ownName} ~d ~%", "d ~%"], means: "percentileDice" },
      {
        says: [
          "{whole} ~d ~{whole} ~{dieRule} ~{whole}?",
          "d ~{whole} ~{dieRule} ~{whole}?",
          "{whole} ~d ~{whole} ~d ~{whole} !~{word}",
          "{whole} ~d ~{whole} with? {dieRuleInWords}",
          "d ~{whole} with? {dieRuleInWords}",
          "{whole} ~dF",
        ],
        means: "diceRule",
        rank: "preferred",
      },

      { says: "<!{symbol} {figures} : {figures} : {figures}", means: "ratioAlone" },
      {
        says: [
          "<!{symbol} {digits:whole} ~- ~{digits:whole} ~- ~{digits:whole} {digits:hyphenAndDigits}? !{symbol}|{unit}",
          "{start} {area:group} {digits:whole} ~- ~{digits:whole} {end}",
        ],
        means: "phoneNumber",
      },
      { says: "{a:numeral} {from:currency} / {to:currency} {end}", means: "currencyPair" },
    ],
    dieRule: [{ says: "k|kh|kl|dh|dl|r|ro|rr|mi|ma|cs|!", means: "present" }],
    dieRuleInWords: [{ says: "advantage|disadvantage|adv|drop|keep|reroll|exploding|explode", means: "present" }],
    dieAhead: [{ says: ["{whole} ~d ~{whole}|%", "d ~{whole}|%"], means: "present" }],
    hyphenAndDigits: [{ says: "~- ~{a:whole}", means: "same" }],

    /** `70/30`, `2:3:5`. The lexer takes `60:40` for a clock. */
    ratio: [
      {
        says: ["{terms:ratioTerm} {terms:nextRatioTerm} {terms:nextRatioTerm}*", "&{clock} {terms:ratioTerm}"],
        means: "ratio",
      },
    ],
    ratioTerm: [
      { says: "{a:numeral} %?", means: "same" },
      { says: "{clock}", means: "clockAsRatio" },
    ],
    nextRatioTerm: [{ says: "/|:|-|to {a:ratioTerm}", means: "same" }],

    /** Signs that only say that an amount of money has no cents: `12,-`, `Rs 500/-`. */
    hyphenated: [
      {
        says: ["{a} ~,|/ ~- &{end}|{currency}|{spaced} !{figures}|(", "{a} <&{pointed} ~- &{end}|{currency}"],
        means: "same",
      },
    ],

    phrase: [
      {
        says: [
          `{a} split|shared ${IN_RATIO} {ratio}`,
          `{a} divided? in a|the? ratio of? {ratio}`,
          `split|share {a:sum} ${IN_RATIO} {ratio}`,
          `${SPLIT} {a:sum} in|into|by a|the? ratio of? {ratio}`,
          "{ratio} split of|on|for {a:sum}",
        ],
        means: "splitInRatio",
        rank: "first",
      },
      { says: "simplify|reduce the? ratio? &{clock}|{ratioAhead} {ratio}", means: "ratioSimplified" },

      {
        says: [
          "{a} ±",
          "{a} + ~/ ~-",
          "{a} plus or|/ minus",
          "{a} give or take",
          "{a} + ~- {spaced}",
          "{a} {spaced} + ~-",
          "± {item}",
        ],
        means: "tolerance",
        rank: "first",
      },
      { says: "{a} ~+ ~- &~{figures} {b}", means: "plusNegative", rank: "preferred" },
      { says: "~ !{based} &{amountStart} {a:term}", means: "aboutOrBitNot", rank: "preferred" },
      {
        says: "about|approx|approximately|roughly|around|circa|≈ .? &{amountStart}|a|an|half {a:term}",
        means: "about",
      },

      {
        says: "average|avg|mean|median|expected|min|minimum|max|maximum|chance|odds|probability|distribution value|roll|damage? of|for|on? a? &{dieAhead} {item}",
        means: "diceStatistic",
      },

      {
        says: [
          `log ~{b:numeral} ${LOG_OF}`,
          "log {spaced} {b:numeral} of {a:term}",
          "log|logarithm base {b:numeral} &{figures}|( {a:term}",
        ],
        means: "logarithm",
        rank: "preferred",
      },
      { says: "{a} in|to|as|-> {lowercase} dms {end}", means: "inDegreesMinutesSeconds" },
      { says: "{a} in|to|into {year:whole} {currency}|money|prices? {end}", means: "inMoneyOfYear", rank: "preferred" },
    ],
    ratioAhead: [{ says: "{figures} :", means: "present" }],
  },
});
