import { sinceRelease } from "../rows.js";
import { CONVERSION } from "./words.js";

const THAT = "is_that|is_it|are_those|do_i_need|will_i_need|is_left|left?";
const WHAT_IS = "whats|what_is|what_'_s";
const A_MULTIPLE = "a|the? nearest|next? multiple";
const CHARGE = "vat|tax|gst|tip|service|interest|commission";

/** Sentences of more than one clause, as people write them in chat. */
export const clauses = sinceRelease({
  lists: { charge: CHARGE, pause: ",|.|?", howOften: { once: 1, twice: 2, thrice: 3 } },
  rows: {
    opener: [
      {
        says: [
          // A room's, and no rounding.
          "floor|ceiling &{sizeAhead}",
          "i ' m|ve &{amountStart}",
          "im|its|i_am|it_is|it_'_s|i_have|i_got|i_need|i_weigh|i_paid|i_spent|got|need|spent &{amountStart}",
        ],
        means: "present",
      },
    ],
    /** "fifteen 40-lb bags" */
    shape: [
      { says: "{a:spoken} &{measuredThing} {b:term}", means: "product" },
      // Architects write 9'-4 1/2".
      { says: `{a:whole} ~' ~- ~{b:number} ~"|''`, means: "feetAndInches", rank: "preferred" },
      { says: "{start} {a:fourDigits} hrs &+|-", means: "hoursOrClock" },
      // "20 m2 / 600x600mm" divides by a whole size.
      { says: "<&/ {a:numeral} ~x &{tightLength} {b:term}", means: "sides", rank: "preferred" },
    ],
    sizeAhead: [{ says: "{figures} {unitWord}? by|x {figures} {unitWord}", means: "present" }],
    tightLength: [{ says: "~{figures} {exactUnit} {item}", means: "present" }],
    measuredThing: [{ says: "{spaced} {figures} ~-? {exactUnit} {word} {labelWord}", means: "present" }],
    phrase: [
      // A comma before a word of a phrase closes all that came before it.
      { says: "{a} , &{word} !and|or|then &{operator}", means: "unconverted", rank: "last" },
      {
        says: [
          `{a} {pause}? how many {b:targetUnits} ${THAT} {end}`,
          `{a} {pause}? ${WHAT_IS} that|it|this ${CONVERSION} {b:target}`,
          `{a} {pause}? how much is that|it|this ${CONVERSION} {b:target}`,
          "{a} , avg|average? &{exactUnit} {b:targetUnits} {end}",
        ],
        means: "conversion",
        rank: "last",
      },
      {
        says: [
          `{a} {pause}? how many|much ${THAT} per|a|an|each {b:target}`,
          `{a} {pause}? ${WHAT_IS} that|it|this per|a|an {b:target}`,
          "{a} , per {b:target}",
        ],
        means: "ratePer",
      },
      {
        says: "{a} {pause}? how long will_it_take|does_it_take|will_that_take|does_that_take|is_that? {end}",
        means: "askedTime",
      },
      { says: "{a} {pause}? how far is_that? {end}", means: "askedLength" },

      { says: "is {a} higher|hotter|warmer|taller than {b}", means: "isGreater" },
      { says: "is {a} over|above {b}", means: "isGreater" },
      { says: ["is {a} lower|colder|cheaper than {b}", "is {a} under|below {b}"], means: "isLess" },
      { says: [`{a} plus|+|with ${CHARGE} at|of|@? &{figures} {p:percent}`], means: "raised" },
      { says: "{a} to|with {n:whole} s . f .?", means: "toDigits" },
      { says: "{a} to|with {n:whole} d . p .?", means: "toPlaces" },
      {
        says: [`round {a} up to ${A_MULTIPLE} of {b}`, `{a} rounded up to ${A_MULTIPLE} of {b}`],
        means: "roundedUpToStep",
        rank: "first",
      },
      {
        says: [`round {a} down to ${A_MULTIPLE} of {b}`, `{a} rounded down to ${A_MULTIPLE} of {b}`],
        means: "roundedDownToStep",
        rank: "first",
      },
      { says: ["{a} rounded? to the? nearest multiple of {b}"], means: "roundedToStep", rank: "preferred" },
      { says: "{a} pw", means: "perWeek" },
      // "$4 a dozen"
      { says: "{a} <&{figures}|{currency} !A a|an &{scale} {b:factor}", means: "perBatch" },
      { says: "{a} times a|an|per|each|every &{spanUnit} {b:factor}", means: "timesEach" },
      { says: "{a} {n:howOften} a|an|per|each|every &{spanUnit} {b:factor}", means: "timesEach" },
      { says: "{p} +|plus|at|@ &{figures} {r:rate} {period:eachPeriod} for|over {t:term}", means: "grownEachPeriod" },
      // "3 lb at 2 lb for $5"
      { says: "{a} at|@ &{figures} {b:term} for &{price} {c:term}", means: "atOffer" },
      // "2 burgers $14 each, 3 beers $7 each"
      { says: "{a} <&{word} <!{name} , and? &{amountStart} {b}", means: "sumOfPrices", rank: "general" },
      // "375 mg at 250mg/5ml"
      { says: "{a} at|@ &{amountStart} {b:term} / &{figures} {c:term}", means: "atQuotient" },
      { says: "{a} less a {part} {end}", means: "lessOnePart" },
      { says: "{a} wpm", means: "perMinute" },
      { says: "{a} for a|an &{figures} {b}", means: "forAmount", rank: "general" },
      { says: "{a} on a|an? &{figures} {b}", means: "rateOn", rank: "last" },
      { says: "{a} over &{figures} {b}", means: "rateOver" },
      { says: "{a} at|@ {b:numeral} ~x speed? {end}|{operator}", means: "playedFaster" },
      {
        says: [
          "how many {unit:measure} do_i_need|will_i_need|are_needed|needed|to_buy? for|to_cover {a:sum}",
          "how many whole|full {unit:measure} do_i_need|will_i_need|to_buy? for|to_cover {a:sum}",
        ],
        means: "howManyNeeded",
        rank: "preferred",
      },
      { says: "how many whole|full {unit:measure} fit|can_i_get? in|into|from|out_of {a:sum}", means: "howManyWhole" },
    ],
  },
});
