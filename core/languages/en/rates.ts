import type { Topic } from "../rows.js";

const VALUE = "{amountStart}|(|{ownName}";

export const rates: Topic = {
  lists: {
    /** A label that begins with one of these makes the price before it the price of one: `$5 a head for 4`. */
    forEach: "a|an|per|each|apiece|/",
    payWord: "fulltime|salary|salaries|wage|wages|pay|income",
    clockWord: "nonstop",
    spanUnit: "second|minute|hour|day|week|fortnight|month|year",
  },
  rows: {
    amountOfEach: [{ says: "{currencySign}? {figures} {word}? {word}? each|apiece|ea", means: "present" }],
    shape: [{ says: "!{released} {a:whole} ~k &{race}", means: "raceDistance" }],
    race: [
      {
        says: ["run|race|walk|ride|swim|row|pace|pb|pr", "in|at {clock}", "in {figures} min|mins|minutes"],
        means: "present",
      },
    ],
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
      // These only say which hours count, which the conversion before them looks for.
      { says: "{a} fulltime|nonstop {end}", means: "unconverted" },
      // "12 bags 25 kg each"
      { says: "{a} &{amountOfEach} <&{word} <!{name} {b:term}", means: "product", rank: "general" },
      { says: "{a} pcm", means: "perMonth" },
    ],
  },
};
