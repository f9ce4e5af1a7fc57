import type { Topic } from "../../rows.js";
import { WORKDAYS } from "./moments.js";

const WHEN = "{when:when+expected+placed+hour} {inclusive}?";
const BIRTH = "{birthWord}* !{end} {birth:when+expected+placed+hour} {ageCloser}?";

const SOMEONE =
  "is|am|are|was|were|will|would|be|i|you|he|she|they|someone|somebody|a|person|baby|child|my|of|for|if|who|when|" +
  "'|m|s|,|now|today";

/** `days until christmas`, `how many weeks between … and …`, `workdays in January`, and ages. */
export const counts: Topic = {
  lists: {
    /** What can be counted: a unit by its id, a day of the week, or just the time. */
    countedTime: {
      "milliseconds|ms": "millisecond",
      "seconds|secs": "second",
      "minutes|mins": "minute",
      "hours|hrs": "hour",
      "days|nights|sleeps": "day",
      "weeks|wks": "week",
      fortnights: "fortnight",
      months: "month",
      "years|yrs": "year",
      "time|duration|countdown": "time",
      [WORKDAYS]: "workday",
      mondays: "Monday",
      tuesdays: "Tuesday",
      wednesdays: "Wednesday",
      thursdays: "Thursday",
      fridays: "Friday",
      "saturdays|weekends": "Saturday",
      sundays: "Sunday",
    },
    howMany: "how many|how much|number of|count",
    howLong: "how long|how far",
    countFiller: "are|is|was|were|there|it|has|have|had|do|i|we|been|passed|elapsed|gone|by|more|difference|to go",
    leftWord: "left|remaining|remain",
    untilWord: "until|till|til|untill|to|before|away",
    sinceWord: "since|ago",
    betweenWord: "between|in between",
    fromWord: "from",
    inclusiveWord: "inclusive|inclusively|including both|including today",
    someone: SOMEONE,
    birthWord: `${SOMEONE}|born|birthday|birth|date|dob|on|in|from|since`,
  },
  rows: {
    tally: [
      { says: "{howMany}? more|calendar? {measure:countedTime} {countFiller}|{left:leftWord}*", means: "tally" },
      // Before a leading "it", the opening "how long is" has been set aside.
      {
        says: ["{howLong} {countFiller}|{left:leftWord}*", "{start} it {countFiller}|{left:leftWord}*"],
        means: "tally",
        with: { measure: "wait" },
      },
    ],
    inclusive: [{ says: ",? {inclusiveWord}", means: "present" }],
    /** `on 1 May 2030`, `in 2050` */
    dayOfAge: [{ says: "on|in|by|at|as_of {when:when+expected}", means: "sameWhen" }],
    ageCloser: [{ says: ",? how_old|age|today|now {someone}*", means: "present" }],

    phrase: [
      { says: `{tally} {untilWord} {countFiller}* ${WHEN}`, means: "countUntil", rank: "preferred" },
      {
        says: [
          `{tally} {sinceWord} {countFiller}* ${WHEN}`,
          `{tally} old {birthWord}* {countFiller}* ${WHEN}`,
          `{tally} {fromWord} ${WHEN}`,
        ],
        means: "countSince",
        rank: "preferred",
      },
      { says: "!{hoursOfFaces} {tally}? {fromWord} {ends:fromEnds} {inclusive}?", means: "countFrom", rank: "first" },
      { says: "{tally}? {betweenWord} {ends:betweenEnds} {inclusive}?", means: "countBetween", rank: "preferred" },
      {
        says: ["{tally} {periodJoiner} {period}", "{tally} &{calendarStep} {period}"],
        means: "countInPeriod",
        rank: "preferred",
      },
      { says: "{tally} !{calendarStep} {period}", means: "countLeftInPeriod", rank: "preferred" },

      { says: `age|my_age|current_age|how_old {someone}* {on:dayOfAge} ${BIRTH}`, means: "age", rank: "first" },
      { says: `age|my_age|current_age|how_old|born|dob ${BIRTH} {on:dayOfAge}?`, means: "age", rank: "preferred" },
    ],
  },
};
