import { sinceRelease } from "../rows.js";

const LOW =
  "<!{figures}|{numberWord}|{vulgar}|-|/|^|:|{currencySign} {lowSign:currencySign}? {low:rangeEnd} {lowUnit:afterEnd}?";
const HIGH = "{highSign:currencySign}? {high:rangeEnd}";
const rangeWith = (opening: string, joiner: string): string[] => [
  `${opening}${LOW} ${joiner} ${HIGH} {highUnit:afterEnd}`,
  `${opening}&{currencySign} ${LOW} ${joiner} ${HIGH} !{afterEnd}`,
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
      { says: "<&{conversion}|between|from|and - ~{a:numeral}", means: "negative" },
      { says: "{start} - ~{a:numeral}", means: "negative" },
    ],
    /** The first word of a unit, a scale or a label. By itself `20-25%` is a price cut. */
    afterEnd: [
      {
        says: [
          "!{name}|{operator}|{rangeWord} {a:word}",
          "!{ownName}|{operator}|{currencySign}|{constant} {unit} {a:word} !~(",
          "!{ownName}|{operator}|{currencySign} &{scale}|{scaleSuffix}|{joinedScale}|c|f|g|h {a:word}",
          "{a:currencySign} !{figures}",
          "&{shareOf} {a:symbol}",
          `&"|' {a:symbol}`,
        ],
        means: "oneItem",
      },
    ],
    shareOf: [{ says: "% of", means: "present" }],
  },
});
