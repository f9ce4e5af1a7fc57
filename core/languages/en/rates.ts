import type { Topic } from "../rows.js";

const VALUE = "{amountStart}|(|{ownName}";

export const rates: Topic = {
  lists: {
    /** A label that begins with one of these makes the price before it the price of one: `$5 a head for 4`. */
    forEach: "a|an|per|each|apiece|/",
    spanUnit: "second|minute|hour|day|week|fortnight|month|year",
  },
  rows: {
    oneSpan: [{ says: "a|an {spanUnit}", means: "present" }],
    /** `in 2 dp` and `in 1/2 cups` are conversions. */
    formatAhead: [
      {
        says: "{item} /|dp|sf|dec|decimal|decimals|places|digits|sig|sigfigs|significant",
        means: "present",
      },
    ],
    phrase: [
      { says: `{a} at|@ &${VALUE} {b}`, means: "atRate", rank: "general", overNames: true },
      { says: `{a} for &${VALUE}|{oneSpan} {b}`, means: "forAmount", rank: "general", overNames: true },
      {
        says: "{a} in|every {spaced} !{ownName} &{amountStart}|{oneSpan} !{formatAhead} {b}",
        means: "within",
        rank: "general",
      },
      // "180k a month", "3 pills a day"
      { says: "{a} !{released} <!{symbol} <!{conversion} !A a|an|each|every &{spanUnit} {b:factor}", means: "per" },
      { says: "{a} pcm", means: "perMonth" },
    ],
  },
};
