import type { Topic } from "../../rows.js";

const numbered = (names: string, first: number): Record<string, number> =>
  Object.fromEntries(names.split(" ").map((words, index) => [words, first + index]));

const ORDINALS =
  "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth " +
  "fifteenth sixteenth seventeenth eighteenth nineteenth twentieth";

const WEEKDAYS =
  "monday|mon tuesday|tue|tues wednesday|wed|weds thursday|thu|thur|thurs friday|fri saturday|sat sunday|sun";

/** The words of the calendar, years, and periods such as months and weeks. */
export const periods: Topic = {
  lists: {
    monthName: numbered(
      "january|jan february|feb march|mar april|apr may june|jun july|jul august|aug september|sep|sept " +
        "october|oct november|nov december|dec",
      1,
    ),
    weekdayName: numbered(WEEKDAYS, 0),
    weekdayPlural: numbered("mondays tuesdays wednesdays thursdays fridays saturdays sundays", 0),
    ordinalWord: { ...numbered(ORDINALS, 1), thirtieth: 30 },
    ordinalDigit: numbered(ORDINALS.split(" ", 9).join(" "), 1),
    /** By their first month. */
    quarterName: {
      "q1|first quarter|1 st quarter": 1,
      "q2|second quarter|2 nd quarter": 4,
      "q3|third quarter|3 rd quarter": 7,
      "q4|fourth quarter|4 th quarter": 10,
    },
    century: { nineteen: 1900, twenty: 2000 },
    millennium: { "two thousand|two thousand and": 2000 },
    calendarUnit: { week: "week", month: "month", quarter: "quarter", year: "year" },
    weekendWord: { weekend: "weekend" },
    /** Weeks, months or years from this one. */
    calendarStep: {
      "this|current": 0,
      "next|coming|upcoming|this coming|this upcoming|this next": 1,
      "last|previous|past|this past|this last": -1,
    },
    periodJoiner: "of|in",
    era: { "bc|bce": -1, "ad|ce": 1 },
    /** "What day will Christmas be", "… fall on". */
    closingVerb: "be|fall|falls|land",
  },
  rows: {
    /** The number before this is an amount, as in `2000 hours`, and so no part of a date. */
    amountUnit: [{ says: "!{operator} !{stop} !at|in|a|t !{shortYear} {exactUnit}", means: "present" }],
    shortYear: [{ says: "{spaced} ' ~{twoDigits}", means: "present" }],
    month: [{ says: "{n:monthName} ~.?", means: "wordsAdded" }],
    weekday: [{ says: "{n:weekdayName} .?", means: "wordsAdded" }],
    /** `3rd`, `third`, `twenty-first` */
    ordinal: [
      {
        says: [
          "{n:upToThreeDigits} st|nd|rd|th",
          "{n:ordinalWord}",
          "&twenty|thirty {n:tensWord} ~-? {n:ordinalDigit}",
        ],
        means: "wordsAdded",
      },
    ],

    year: [
      { says: "!{paddedFourDigits} {n:fourDigits} !{amountUnit}", means: "numberedYear" },
      { says: "{n:upToFiveDigits} {era}", means: "yearOfEra" },
      { says: "' {n:twoDigits}", means: "shortYear" },
      { says: "{n:spokenYear} !{amountUnit}", means: "numberedYear" },
      { says: "{step:calendarStep} year", means: "yearFromNow" },
    ],
    spokenYear: [
      {
        says: [
          "{n:century} !{digitWord} {n:belowHundred}",
          "{n:century} oh {n:digitWord}",
          "{n:millennium} {n:belowHundred}?",
        ],
        means: "wordsAdded",
      },
    ],
    /** The year after a date, with what joins it. */
    yearAfter: [
      {
        says: [",? {year}", "!{stop} of|in {year}", "{closingVerb} on? of|in? {year}"],
        means: "sameYear",
        overNames: true,
      },
    ],

    /** `February`, `March 2028`, `next month`, `the year`, `Q3`, `2028` */
    period: [{ says: "the? month_of? {period:barePeriod}", means: "samePeriod", overNames: true }],
    barePeriod: [
      {
        says: "{step:calendarStep}? {first:monthName} {year:yearAfter}?",
        means: "runOfMonths",
        with: { count: 1 },
        overNames: true,
      },
      {
        says: "{step:calendarStep}? {first:quarterName} {year:yearAfter}?",
        means: "runOfMonths",
        with: { count: 3 },
        overNames: true,
      },
      { says: "year? !{calendarStep} {year}", means: "runOfMonths", with: { first: 1, count: 12 }, overNames: true },
      { says: "week {week:upToTwoDigits} !{amountUnit} {year:yearAfter}?", means: "numberedWeek", overNames: true },
      {
        says: "{step:calendarStep}? {unit:calendarUnit}|{unit:weekendWord}",
        means: "periodFromNow",
        overNames: true,
      },
    ],
    ofPeriod: [{ says: ["{periodJoiner} {period}", "&{calendarStep} {period}"], means: "samePeriod", overNames: true }],
  },
};
