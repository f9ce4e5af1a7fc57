import type { Topic } from "../../rows.js";

export const WORKDAY = "workday|weekday|business day|working day|work day";

const NO_NOUN =
  "!{weekdayName}|{calendarUnit}|{monthName}|{quarterName}|{weekendWord}|{holidayName}|{workdayWord}|night";
const BESIDE = "{weekdays:weekday} {leans:afterOrBefore}";

/**
 * The ways to name a day. Under the hint `expected` a date must stand here, so `March`, `2030`, `12/25` and `sat` are
 * dates too. Under `dated` a weekday or a date and a dash came before, which is enough for `12/25` and `sat`.
 */
export const days: Topic = {
  lists: {
    /** Days from today. */
    nearDay: {
      "today|todays date": 0,
      "tomorrow|tmrw|tmr|tmw|tommorow|tomorow|tommorrow|tomorrows date": 1,
      "yesterday|yday|yesterdays date": -1,
    },
    /** A night that names its day. */
    nearNight: { "tonight|tonite": 0 },
    /** These are also a coin and a star. */
    unclearWeekday: "sat|sun",
    /** People disagree on which week these lead to. */
    looseStep: "next|last",
    backStep: "last|previous|past|this past|this last",
    afterOrBefore: { after: 1, before: -1 },
    awayOrAgo: { "from now|from today": 1, ago: -1 },
    weeksAway: { "week after next": 14, "week before last": -14 },
    /** In days. "Friday week" and "tomorrow fortnight" are British for that long after. */
    britishWeeks: { week: 7, fortnight: 14 },
    periodEdge: { "start|beginning": 1, end: -1 },
    lastWord: {
      "last|final": -1,
      "penultimate|second last|second to last|second - to - last|next to last|2 nd last|2 nd to last": -2,
      "third last|third to last|3 rd last|3 rd to last": -3,
    },
    periodEndCode: { eow: "week", eom: "month", eoq: "quarter", eoy: "year" },
    workdayWord: WORKDAY,
    /** "A third of the year" is a fraction. */
    fractionOrOrdinal: "third|fourth|fifth|tenth",
  },
  rows: {
    day: [
      { says: "!{ownName} {definite}? {day:simpleDay} {days:weeksOn}?", means: "daysLater" },
      // "the Monday after the Friday before Easter"
      {
        says: [BESIDE, `${BESIDE} the? ${BESIDE}`, `${BESIDE} the? ${BESIDE} the? ${BESIDE}`].map(
          (steps) => `{definite}? ${steps} {definite}? {day:simpleDay+}`,
        ),
        means: "weekdaysBeside",
      },
    ],
    definite: [{ says: "the", means: "present" }],
    weeksOn: [{ says: "<&{weekdayName}|{nearDay} {n:britishWeeks} !number", means: "wordsAdded", overNames: true }],

    simpleDay: [
      { says: ["{days:nearDay} !~( '_s_date|date?", "{days:weeksAway} !{word}"], means: "daysFromToday" },
      { says: "{unit:periodEndCode}", means: "endOfPresentPeriod" },
      { says: "{day:writtenDate}|{day:holiday}|{day:namedWeekday}", means: "sameDay" },
      {
        says: [
          "{+expected} <!{definite} &{figures} {day:numberedDay}",
          "<&{definite} !{exactUnit} {day:numberedDay}",
          "!{+expected} <!{definite} !{released} &{ordinalThenAt} {day:numberedDay}",
        ],
        means: "sameDay",
        rank: "general",
      },

      {
        says: [
          "!{+expected} {step:calendarStep} {unit:calendarUnit}",
          "{+expected} &{backStep} {step:calendarStep} {unit:calendarUnit}",
        ],
        means: "periodsFromToday",
      },
      { says: "{step:calendarStep} {workdayWord}", means: "workdaysFromToday" },
      { says: "{step:calendarStep} {day:holiday}|{day:namedWeekday+expected}|{day:writtenDate+}", means: "nextOrLast" },
      { says: "{step:calendarStep} week on? {weekday}", means: "weekdayOfWeek" },
      {
        says: "{count:upToThreeDigits}|{count:belowHundred} {weekday:weekdayPlural} {lean:awayOrAgo}",
        means: "weekdaysAway",
      },

      {
        says: [
          "{count:periodEdge} {period:ofPeriod}",
          "{count:ordinal}|{count:lastWord} {weekday:weekdayName}|{workday:workdayWord}|day {period:ofPeriod}",
          "{count:lastWord} of {period}",
          "!{fractionOrOrdinal} {count:ordinal} of !{monthName} {period}",
          "<&the &{fractionOrOrdinal} {count:ordinal} of !{monthName} {period}",
          "<!the|a &{fractionOrOrdinal} {count:ordinal} of &{calendarStep} {period}",
        ],
        means: "dayOfPeriod",
      },

      // A period stands for its first day.
      {
        says: ["{+expected} !{calendarStep} !week|month|quarter {period}", "&{calendarStep}|{numberedWeek} {period}"],
        means: "startOfPeriod",
        rank: "last",
      },
      {
        says: "!{+expected} &{monthName}|{quarterName}|{weekendWord} {period}",
        means: "startOfDatedPeriod",
        rank: "last",
      },
    ],
    ordinalThenAt: [{ says: "{upToTwoDigits} ~st|nd|rd|th at", means: "present" }],
    numberedWeek: [{ says: "week {upToTwoDigits} !{amountUnit}", means: "present" }],

    namedWeekday: [
      {
        says: ["!{unclearWeekday} {weekday}", "&{unclearWeekday} {weekday} {+expected}|{+dated}|{afterWeekday}"],
        means: "dayOfWeek",
      },
      { says: "{weekday} ,? {definite}? {day:writtenDate+dated}|{day:numberedDay}", means: "dateOnWeekday" },
      { says: "{weekday} of? {step:calendarStep} week", means: "weekdayOfWeek" },
      { says: `{weekday} next ${NO_NOUN}`, means: "weekdaysAway", with: { count: 1, lean: 1 } },
      { says: `{weekday} last ${NO_NOUN}`, means: "weekdaysAway", with: { count: 1, lean: -1 } },
      { says: `{weekday} before last ${NO_NOUN}`, means: "weekdaysAway", with: { count: 2, lean: -1 } },
      {
        says: `{weekday} after next ${NO_NOUN}`,
        means: "weekdaysAway",
        with: { count: 2, lean: 1 },
      },
    ],
    afterWeekday: [{ says: "&at|to|noon|{figures}|{clock}|{date}|{partOfDayWord}", means: "present" }],

    /** A day, perhaps with a part of it: `Friday evening`, `tonight`. */
    dayOrPart: [
      { says: "{day} {half:partOfDay}?", means: "partOfDay" },
      { says: "{days:nearNight}", means: "partOfNearDay", with: { half: "night" } },
      { says: "this {half:partOfDayWord}", means: "partOfNearDay", with: { days: 0 } },
      { says: "last night", means: "partOfNearDay", with: { days: -1, half: "night" } },
      { says: "{weekday} {half:partOfDay} ,? {definite}? {day:writtenDate+dated}", means: "partOfDateOnWeekday" },
    ],
  },
};
