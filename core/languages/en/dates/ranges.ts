import type { Row, Topic } from "../../rows.js";

/** The ends of `days from A to B` or `days between A and B`, with `joiner` between them. */
const endsJoinedBy = (joiner: string): Row[] => [
  {
    says: `{month} {first:dayNumber} ${joiner} {last:laterDay} {year:yearAfter}?`,
    means: "daysAfterMonth",
    rank: "first",
  },
  {
    says: `{first:dayNumber} ${joiner} {last:dayNumber} of? {month} {year:yearAfter}?`,
    means: "daysBeforeMonth",
    rank: "first",
  },
  // After a time, `1730` is no year.
  {
    says: `{from:firstEnd+expected+placed+hour} ${joiner} {to:saidEnd+placed+hour} {links:signedTerm}*`,
    means: "endsFromLoneTime",
    rank: "preferred",
  },
  {
    says: `{from:firstEnd+expected+placed+hour} ${joiner} {to:when+expected+placed+hour} {links:signedTerm}*`,
    means: "ends",
  },
];

/** A dash binds more loosely than the sign before it: `2 * 7:30 - 8:00`, `20:00 - 7:30 - 8:00`. */
const BEFORE_TIGHT_DASH = "<!- {from:rangeStart} !{stop} ~{dash}";
const BEFORE_SPACED_DASH = "<!-|*|/|x {from:rangeStart} !{stop} {spaced} {dash}";

/** Stretches of time. As a term one binds tightly, so that `9am to 5pm - 30 min` takes off a break. */
export const ranges: Topic = {
  lists: {
    rangeWord: "to|until|till|til|through|thru",
    betweenJoiner: "and|&|to|-",
    dash: "-",
    termSign: "+|-",
  },
  rows: {
    shape: [
      { says: "{from:rangeStart} !{stop} {rangeWord} {to:said+hour}", means: "rangeFromTime" },
      { says: "{from:rangeStart} !{stop} {rangeWord} {to:said+expected}", means: "rangeFromDay" },
      { says: `${BEFORE_TIGHT_DASH} ~{to:said+hour}`, means: "dashedFromLoneTime", rank: "preferred" },
      { says: [`${BEFORE_TIGHT_DASH} {to:said+dated}`, `${BEFORE_SPACED_DASH} {to:said+dated}`], means: "dashed" },
      { says: "&{militaryRange} {from:said+hour} {rangeWord} {to:said+hour}", means: "rangeFromTime" },
      { says: "&{militaryRange} {from:said+hour} {dash} {to:said+hour}", means: "dashedFromLoneTime" },
      {
        says: [
          "{named:openingDay} ,? !{stop} {fromWord} {time:time+hour} {rangeWord}|- {to:said+hour}",
          "{named:openingDay} ,? !{stop} {betweenWord} {time:time+hour} {betweenJoiner} {to:said+hour}",
          "{named:openingDay} <!{partOfDayWord}|{nearNight} ,? &{bareHours} {time:time+hour} {rangeWord}|- {to:said+hour}",
        ],
        means: "rangeOnDay",
      },
      { says: "{ends:daysOfOneMonth}", means: "timeBetweenEnds", rank: "first" },
    ],
    rangeStart: [
      { says: "{said:leadingMoment}", means: "sameSaid" },
      { says: "&{bareHourAndTime} {said:said+hour}", means: "sameSaid", rank: "general" },
    ],
    /** A bare hour is a time because of what follows: `9 to 5pm`, `9-5:30`, `9h to 17h30`. */
    bareHourAndTime: [
      {
        says: [
          "{figures} {rangeJoiner} {clock}",
          "{figures} {rangeJoiner} {figures}|{hourWord} {meridiem}|{clockMark}",
          "{figures} h {figures}? {rangeWord} {figures} h",
        ],
        means: "present",
      },
    ],
    /** `0900-1730` */
    militaryRange: [
      {
        says: [
          "{paddedFourDigits} {rangeJoiner} {fourDigits}",
          "{fourDigits} {rangeJoiner} {paddedFourDigits} !{released}",
        ],
        means: "present",
      },
    ],
    /** Nobody counts the hours between two years: `hours from 1845 to 2315`. */
    hoursOfFaces: [
      { says: "hours|hrs from {fourDigits} {rangeWord} {fourDigits} {end} !{released}", means: "present" },
    ],
    phrase: [
      {
        says: "&{hoursOfFaces} hours|hrs from {from:said+hour} {rangeWord} {to:said+hour}",
        means: "rangeFromTime",
        rank: "first",
      },
    ],
    bareHours: [{ says: "{upToTwoDigits} {rangeJoiner} {figures}|{clock}", means: "present" }],
    rangeJoiner: [{ says: ["!{stop} {rangeWord}", "!{stop} ~-"], means: "present" }],

    /** `Aug 12-26`, `12 to 26 August` */
    daysOfOneMonth: [
      { says: "{month} {first:dayNumber} {rangeJoiner} {last:laterDay} {year:yearAfter}?", means: "daysAfterMonth" },
      {
        says: "&{figures} {first:dayNumber} !{stop} {rangeWord}|- {last:dayNumber} of? {month} !{precisionWord} {year:yearAfter}?",
        means: "daysBeforeMonth",
      },
    ],
    laterDay: [{ says: "&{figures} {n:dayNumber} !{amountUnit} !{monthName}|{meridiem}|/|of", means: "wordsAdded" }],

    fromEnds: endsJoinedBy("{rangeWord}|and"),
    betweenEnds: endsJoinedBy("{betweenJoiner}"),
    firstEnd: [
      { says: "{said} {stop}", means: "saidWhen" },
      { says: "{a:sum}", means: "workedWhen", rank: "last" },
    ],
    saidEnd: [{ says: "{said}", means: "saidWhen" }],
    signedTerm: [{ says: "!{stop} {sign:termSign} {a:product}", means: "signedTerm" }],
  },
};
