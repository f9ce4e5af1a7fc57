import { sinceRelease } from "../rows.js";

const AT_START = "<!{figures}|{numberWord}|{vulgar}|-|/|^|:|{currencySign}";
const LOW = "{low:rangeEnd} {lowUnit:afterEnd}?";
const HIGH = "{highSign:currencySign}? {high:rangeEnd}";
const NO_OTHER_USE = "!{ownName}|{operator}|{currencySign}";

/** A range has a unit after it, or else a currency's sign before it. */
const rangeWith = (opening: string, joiner: string): string[] => [
  `${opening}${AT_START} {lowSign:currencySign}? ${LOW} ${joiner} ${HIGH} {highUnit:afterEnd}`,
  `${opening}${AT_START} {lowSign:currencySign} ${LOW} ${joiner} ${HIGH} !{afterEnd}|{percentSign}`,
];

export const ranges = sinceRelease({
  lists: { rangeDash: "-", rangeWord: "to", rangeAnd: "and" },
  rows: {
    /** `25-40 lb`, `$40-$60`, `between 10 and 20 miles` */
    amountRange: [
      {
        says: [
          ...rangeWith("", "{joiner:rangeDash}|{joiner:rangeWord}"),
          ...rangeWith("from ", "{joiner:rangeWord}"),
          ...rangeWith("between ", "{joiner:rangeAnd}"),
        ],
        means: "amountRange",
      },
    ],
    rangeEnd: [
      { says: "{a:numeral}|{a:vulgar}|{a:spoken}", means: "same" },
      { says: "{a:properFraction}", means: "same" },
      { says: ["{start} - ~{a:numeral}", "<&{conversion}|between|from|and - ~{a:numeral}"], means: "negative" },
    ],
    /** The first word of a unit, a scale or a label. By itself `20-25%` is a price cut. */
    afterEnd: [
      {
        says: [
          "!{name}|{operator}|{rangeWord} {word}",
          `${NO_OTHER_USE}|{constant}|{percentSign} {unit} {word} !~(`,
          `${NO_OTHER_USE} {scale}|{scaleSuffix}|{joinedScale}|c|f|g|h|"|'`,
          "{currencySign} !{figures}",
          "%|percent &of",
        ],
        means: "present",
      },
    ],
  },
});
