import type { Topic } from "../../rows.js";

const WEEKS = Array.from({ length: 100 }, (_, week) => [`w${String(week).padStart(2, "0")}`, week]);

/** Three numbers that the lexer leaves as arithmetic: `12/25/26`, `2027/4/1`, `10-31-74`. */
const SLASHED = "{figures} ~/ ~{figures} ~/ ~{figures} !{moreFigures}";
const DASHED = "!{released} <!- {figures} ~- ~{figures} ~- ~{figures} !{moreFigures} !{moreDashed} !{amountUnit}";
const MONTH_IN_FIGURES = [
  "{year:fourDigits} ~- ~{month:paddedMonth} !~-",
  "{month:paddedMonth} ~/ ~{year:fourDigits} !{moreFigures}",
];
const PAIR = "{upToTwoDigits} ~/ ~{upToTwoDigits} !{moreFigures}";

/** Dates in figures or with the name of their month. */
export const written: Topic = {
  lists: {
    weekCode: Object.fromEntries(WEEKS),
    paddedMonth: Object.fromEntries(Array.from({ length: 9 }, (_, index) => [`0${index + 1}`, index + 1])),
    weekdayDigit: { 1: 1, 2: 2, 3: 3, 4: 4, 5: 5, 6: 6, 7: 7 },
    /** After these, `2 dec` is no date and `ten to two` no time. */
    precisionWord: "dp|sf|dec|decimal|decimals|place|places|point|points|digits|sig|sigfigs|significant",
  },
  rows: {
    writtenDate: [
      { says: "{token:dateAlone}", means: "dateOfToken" },
      { says: [`!{+expected} ${SLASHED}`, `!{+expected} ${DASHED}`], means: "dateUnlessArithmetic" },
      {
        says: [
          `{+expected} ${SLASHED}`,
          `{+expected} ${DASHED}`,
          `{+expected}|{+dated} ${PAIR} !{amountUnit}`,
          `!{+expected} !{+dated} ${PAIR} &{plainTimeAhead}`,
          // "24.12."
          "{+expected} {figures}",
        ],
        means: "dateInFigures",
      },
      {
        says: [`!{+expected} !{+dated} ${PAIR} &{calendarShift}`, "!{+expected} {figures} &{calendarShift}"],
        means: "dateUnlessAmount",
      },
      {
        says: ["{year:fourDigits} - {week:weekCode}", "{year:fourDigits} - {week:weekCode} ~- ~{weekday:weekdayDigit}"],
        means: "weekDate",
        with: { weekday: 1 },
      },
      {
        says: [
          "{day:dayNumber} of? {month} !{precisionWord} {year:yearAfter}?",
          "{day:dayNumber} ~-|/ ~{month} {year:joinedYear}|{year:yearAfter}?",
          "{month} the? {day:dayNumber}|{day:spokenDay} !{amountUnit} {year:yearAfter}?",
          "!{released} {month} ~-|/ ~{day:dayNumber} !{amountUnit} {year:joinedYear}|{year:yearAfter}?",
          "&{fourDigits} {year} {month} the? {day:dayNumber}",
          "&{fourDigits} {year} ~-|/ ~{month} ~-|/ ~{day:dayNumber}",
        ],
        means: "namedDate",
      },
      { says: "mid|middle_of ~-? {month} {year:yearAfter}?", means: "namedDate", with: { day: 15 } },
      { says: MONTH_IN_FIGURES.map((parts) => `{+expected} ${parts}`), means: "monthOfYear" },
      { says: "{month} {figures}", means: "namedDateWithJoinedYear" },
    ],
    moreFigures: [{ says: "~/ ~{figures}", means: "present" }],
    moreDashed: [{ says: "~- ~{figures}", means: "present" }],
    plainTimeAhead: [{ says: [",? at? {figures} {meridiem}", "at {clock}|{namedTime}"], means: "present" }],
    /** With its zero, `2027-02` is no subtraction. */
    monthInFigures: [{ says: MONTH_IN_FIGURES.map((parts) => `!{released} ${parts}`), means: "present" }],
    calendarShift: [{ says: "+|- {item} day|days|week|weeks|month|months|year|years", means: "present" }],
    dayNumber: [{ says: "{n:ordinal}|{n:upToTwoDigits}", means: "wordsAdded" }],
    /** `March twenty-five`, but not `May one` of "may one ask". */
    spokenDay: [{ says: "{n:belowHundred} !{scale}|{part}", means: "wordsAdded" }],
    /** The end of `25-Dec-2026`. */
    joinedYear: [
      { says: "~-|/ ~{year}", means: "sameYear" },
      { says: "~-|/ ~{n:twoDigits}", means: "shortYear" },
    ],
    /** `the 15th`, but not `the 15th root`. */
    numberedDay: [{ says: "{n:ordinal} !{otherWord}", means: "dayOfMonth" }],
    otherWord: [{ says: "!{stop} !{afterDayOfMonth} {word}", means: "present" }],
    afterDayOfMonth: [{ says: "at|and|plus|minus|{rangeWord}|{partOfDayWord}", means: "present" }],

    threeNumbers: [{ says: [SLASHED, DASHED], means: "present" }],
    shape: [{ says: "&{threeNumbers} {a:whole}", means: "numberThatCouldOpenDate", rank: "general" }],
  },
};
