import type { Topic } from "../rows.js";

const TO = "rounded? to|in|as|with|->";
const INTO = "in|to|as|->";
const PLACES = ["{n:number} decimal|dec places|place|points|digits", "{n:number} dp|decimals|decimal|places"];

/** Each way to say that something is rounded in a direction, with each ending. */
const rounded = (way: string, endings: readonly string[]): string[] =>
  [`{a} rounded ${way}`, `round ${way} {a:sum}`, `round {a} ${way}`].flatMap((opening) =>
    endings.map((ending) => `${opening} ${ending}`.trim()),
  );

const WHOLE = "to the? nearest whole|integer number?";
const TO_PLACES = PLACES.map((places) => `to ${places}`);
const TO_DIGITS = ["to {n:number} significant|sig|sf|digits|sigfigs"];

export const conversions: Topic = {
  lists: {
    placeValue: {
      millions: "1e6",
      thousands: "1000",
      hundreds: "100",
      tens: "10",
      tenths: "0.1",
      hundredths: "0.01",
      thousandths: "0.001",
    },
    perPeriod: { hourly: "hour", daily: "day", weekly: "week", monthly: "month", "yearly|annual|annually": "year" },
  },
  rows: {
    /** What to round to: `10`, `5 cents`, `inch`, `hundredth`. */
    step: [
      { says: ["{part} {units}?", "{part} of? a|an {units}"], means: "onePart" },
      { says: "{a:product}", means: "same", rank: "general" },
    ],
    saysHowFar: [{ says: "{before:anything} to {figures}|the|nearest|one|two|three|four", means: "present" }],
    overSomething: [{ says: "{item} /", means: "present" }],
    /** The `15` that ends `km to miles 15`. */
    closingAmount: [
      { says: ",|for|:? {spaced} {a:number} {end}", means: "same" },
      { says: ",|for|:? {spaced} - ~{a:number} {end}", means: "negative" },
      // The "in 1.8" of `m to ft and in 1.8` would otherwise be added to the answer.
      { says: "and in {amountStart}", means: "amountMustComeFirst" },
    ],
    phrase: [
      { says: "{a} in &{targetStart} {b:target}", means: "conversion", overNames: true },
      { says: "{a} as|into {b:target}", means: "conversion", overNames: true },
      { says: "{a} to|-> {b:target}", means: "conversion", overNames: true, strict: true },
      {
        says: ["{a} , in|to|as|into {b:target}", `{a} ${INTO} decimal {b:targetUnits}`],
        means: "conversion",
        rank: "usual",
      },
      // "10 + 5, then * 2"
      { says: "{a} ,? and? then &{operator} !{stop}", means: "unconverted", rank: "general" },
      { says: "change|turn !from {a} to|into {b:target}", means: "conversion", rank: "general" },
      // With "in" the number more likely picks one out: `days in month 2`.
      {
        says: "{start} !{ownName} &{word} {from:units} to|into|as|-> {b:targetUnits} {a:closingAmount}",
        means: "conversionWithAmountLast",
      },
      { says: "{a} below zero", means: "negative" },
      { says: "{a} below zero {units}", means: "belowZero" },
      // Where a value is needed these letters name nothing.
      { says: "{start} {lowercase} f|k to|into {b:target}", means: "amountIsMissing", rank: "last" },

      { says: PLACES.map((places) => `{a} ${TO} ${places}`), means: "toPlaces", rank: "preferred" },
      {
        says: [
          `{a} ${TO} {n:number} significant|sig figures|figure|figs|fig|digits|digit`,
          `{a} ${TO} {n:number} sf|digits|sigfigs`,
        ],
        means: "toDigits",
        rank: "preferred",
      },
      {
        says: [`{a} ${TO} a? fraction|fractions|frac`, "{a} in lowest|simplest terms|form", "{a} simplified"],
        means: "asFraction",
      },
      { says: "simplify|reduce &{overSomething} {a:sum}", means: "simplified", rank: "general" },
      { says: `{a} ${TO} a? mixed number|fraction`, means: "asMixedNumber" },
      { says: `{a} ${TO} an|a? ascii|unicode|char|character code?`, means: "characterCode" },
      { says: [`{a} ${TO} scientific|sci notation|form?`, `{a} ${TO} standard form`], means: "asScientific" },
      { says: `{a} ${TO} engineering|eng notation|form?`, means: "asEngineering" },
      { says: `{a} ${TO} compact notation|form?`, means: "asCompact" },
      { says: `{a} ${TO} a? decimal|number|plain number|notation?`, means: "asDecimal" },
      { says: `{a} ${TO} !{baseName} {scale}`, means: "inScale" },
      { says: `{a} ${INTO} h|hh : m|mm : s|ss`, means: "inMixedUnits", with: { units: "hour + minute + second" } },
      { says: `{a} ${INTO} h|hh : m|mm`, means: "inMixedUnits", with: { units: "hour + minute" } },
      { says: `{a} ${INTO} m|mm : s|ss`, means: "inMixedUnits", with: { units: "minute + second" } },
      { says: `{a} ${TO} roman numerals|numeral?`, means: "asRoman" },
      { says: `{a} ${TO} arabic numerals|numbers?`, means: "unconverted" },
      { says: `{a} ${TO} a? percentage`, means: "asPercentage" },
      // After a number or a conversion word, "in/s" is inches a second.
      {
        says: ["{a} to|as|-> per|/ {b:target}", "{a} <&{word}|( <!{conversion} in per|/ {b:target}"],
        means: "ratePer",
      },
      // `2M requests per day in requests per second`
      { says: `{a} ${INTO} {labelWord} per|/|a {b:target}`, means: "ratePer" },
      { says: `{a} ${INTO} an|a? {period:perPeriod} salary|pay|wage|rate|income?`, means: "ratePerPeriod" },

      { says: [`{a} rounded? ${WHOLE}`, "{a} rounded !up|down|to"], means: "rounded", rank: "preferred" },
      { says: "{a} rounded? to the? nearest {b:step}", means: "roundedToStep" },
      {
        says: ["{a} rounded to the? {step:placeValue}", "round {a} to the? {step:placeValue}"],
        means: "roundedToPlaceValue",
        rank: "preferred",
      },
      // In "round pi to 2 dp" the phrase that follows does the rounding.
      { says: "round !( &{saysHowFar} off? {a:sum}", means: "same", rank: "general" },
      { says: "round !( {a} to {exactUnit} {b:target}", means: "inWholeUnits", rank: "last" },

      { says: rounded("up", [""]), means: "roundedUp" },
      { says: rounded("up", [WHOLE]), means: "roundedUp", rank: "preferred" },
      { says: rounded("up", ["to the? nearest|next {b:step}"]), means: "roundedUpToStep" },
      { says: rounded("up", TO_PLACES), means: "roundedUpToPlaces", rank: "preferred" },
      { says: rounded("down", [""]), means: "roundedDown" },
      { says: rounded("down", [WHOLE]), means: "roundedDown", rank: "preferred" },
      { says: rounded("down", ["to the? nearest {b:step}"]), means: "roundedDownToStep" },
      { says: rounded("down", TO_PLACES), means: "roundedDownToPlaces", rank: "preferred" },
      { says: rounded("up|down", TO_DIGITS), means: "noDirectedDigits", rank: "preferred" },
    ],
  },
};
