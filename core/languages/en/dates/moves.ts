import type { Topic } from "../../rows.js";

const WHEN = "{when:when+expected}";

/** A moment moved by a length of time: `3 days ago`, `in two weeks`, `a month after Easter`. */
export const moves: Topic = {
  rows: {
    atSomething: [{ says: "{atWord} {item}", means: "present" }],
    fromPresent: [{ says: "!{stop} time|'_time|'_s_time|from_now", means: "present", overNames: true }],
    /** What follows "in" when that is no conversion. By itself, "a" is a year. */
    lengthStart: [{ says: ["{amountStart}", "a|an {word}"], means: "present", overNames: true }],
    /** `half an hour`, `a quarter of an hour` */
    partOfTime: [{ says: "a? {part} of? a|an {units}", means: "onePart" }],
    /** "A week on Friday" and "a fortnight today" are British for "after". */
    britishDay: [{ says: "<&week|weeks|fortnight|fortnights on? {weekdayName}|{nearDay}", means: "present" }],
    /** Hours or less are added next, so the time of day matters: `3 days ago + 2 hours`. */
    clockShift: [{ says: "!{released} &{shiftByClock}", means: "present" }],
    shiftByClock: [
      { says: "+|-|plus|minus {item} {hoursWord}|{minutesWord}|s|sec|secs|second|seconds", means: "present" },
    ],
    /** After an earlier answer, these make a time of "in", and no conversion. */
    timeAfterIn: [{ says: ["half a|an", "the {partOfDayWord}", "about|around|roughly"], means: "present" }],
    phrase: [
      { says: "{a:duration} !{released} after {period} {stop}|{operator}", means: "afterPeriod", rank: "first" },
      { says: "{a} ago today? {isExact:clockShift}?", means: "ago", rank: "preferred" },
      { says: "{a} back today?", means: "beforeNow", rank: "preferred" },
      {
        says: [
          "{a} later|hence|'_time|'_s_time {fromPresent}?",
          "in|within|after about|around|roughly? &{lengthStart} {a:term} {fromPresent}? {isExact:clockShift}?",
        ],
        means: "fromNow",
        rank: "preferred",
      },
      { says: "in {a:partOfTime} {fromPresent}?", means: "fromNow", rank: "first" },
      {
        says: [
          `{a:duration} after|from|later_than ${WHEN}`,
          `{a:duration} &{britishDay} !{weekdayName} ${WHEN}`,
          "{a:duration} <&{minutesWord} past &{amountStart}|{namedTime} {when:saidEnd+hour}",
        ],
        means: "afterMoment",
        rank: "preferred",
      },
      { says: `{a:duration} before|prior_to|earlier_than ${WHEN}`, means: "beforeMoment", rank: "preferred" },
      { says: `this|same time ${WHEN}`, means: "atPresentTime", rank: "preferred" },
      { says: "{a:moment} &{atSomething} {said:said+}", means: "atTimeOfDay", rank: "preferred" },
      {
        says: "{a:duration} with|less|excluding {b:term} unpaid? for|of? lunch|break|breaks break?",
        means: "lessBreak",
        rank: "preferred",
      },
    ],
  },
};
