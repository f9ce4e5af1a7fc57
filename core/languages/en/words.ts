import type { Topic } from "../rows.js";

export const CONVERSION = "in|to|as|into";

/** Small words that the readers of units, targets and calls ask for by the name of their list. */
export const words: Topic = {
  lists: {
    conversion: CONVERSION,
    /** These convert before a unit, so they never divide by it. Other languages add words. */
    convertsToUnits: "->",
    article: "a|an|the",
    indefinite: "a|an",
    /** Between a function and what it is applied to: `sum of 1, 2`. */
    appliedTo: "of",
    /** The last answer, beside the typed language's own words for it. */
    answerWord: "previous|answer|that|it|this",
    listSeparator: ",|and",
    /** Between the parts of one amount: `5 feet and 11 inches`. */
    partJoiner: ",|and",
    /** Between the units of a target. */
    targetJoiner: "and|+|&|or",
    powerBefore: { "square|sq|sqr|square .|sq .|square -|sq -": 2, "cubic|cu|cubic .|cu .|cubic -|cu -": 3 },
    powerAfter: { squared: 2, cubed: 3 },
    /** After `//` these are a comment on a line of a sheet, not a call. */
    totalWord: "sum|total|average|avg",
    /** In a statement with one of these, `m` may be a minute. */
    timeWord: "h|s|hr|hrs|hour|hours|sec|secs|second|seconds|min|mins|minute|minutes|am|pm|now|ago",
    /** Degrees that do not say of which scale. */
    vagueDegrees: "deg|degree|degrees|°",
    /** Currency codes that are likelier to be what was bought: `$5 pen`. */
    ordinaryCode: "all|pen|top|try|mad|gel|mop|sos|bob|rub|dot|link|cup",
    /** A number before this is a count of shares, and no factor: `split $90 3 ways`. */
    afterShareCount: "ways",
    /** These may be typed with no space before a number: `20%of50`. */
    gluedWord: "d|of|off|on|plus|minus|times|by|mod|per|at|to|xor|choose",
  },
  rows: {
    /** Divides by the unit after it. A capital `A` is the ampere, and in Spanish "a" also converts. */
    per: [
      {
        says: "!A !{convertsToUnits} per|a|an|each|every",
        means: "present",
      },
    ],
    amountStart: [
      {
        says: ["{figures}|{vulgar}|{clock}|{numberWord}", "{currencySign} {figures}"],
        means: "present",
        overNames: true,
      },
    ],
  },
};
