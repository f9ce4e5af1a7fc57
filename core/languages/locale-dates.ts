// The dates that are read in every language, with a pack or without. `Intl` gives their words.

import type { Row, Topic, WordList } from "./rows.js";

export interface LocaleDateWords {
  readonly months: WordList;
  /** Those with a figure in them, such as Vietnamese "tháng 3", which may also be the start of "3 months 3 days". */
  readonly numberedMonths: WordList;
  /** Many are also words of English, such as "out", "set" and "ago". */
  readonly shortMonths: WordList;
  readonly weekdays: WordList;
  /** Romanian "luni" is Monday, and months. */
  readonly weekdaysOrUnits: WordList;
  readonly nearDays: WordList;
  readonly joiners: WordList;
  readonly isBuddhist: boolean;
}

const YEAR = "{dateJoiner}? {year:yearInFigures} {dateJoiner}?";

const BUDDHIST_YEAR: Row = { says: "{n:fourDigits}", means: "buddhistYear", rank: "preferred" };

export function localeDates(words: LocaleDateWords): Topic {
  const ownYears = words.isBuddhist ? [BUDDHIST_YEAR] : [];
  return {
    lists: {
      monthName: words.months,
      numberedMonthName: words.numberedMonths,
      shortMonthName: words.shortMonths,
      weekdayName: words.weekdays,
      weekdayOrUnit: words.weekdaysOrUnits,
      nearDay: words.nearDays,
      dateJoiner: words.joiners,
    },
    rows: {
      month: [{ says: "{n:numberedMonthName} !{amountUnit}", means: "wordsAdded" }],
      weekday: [{ says: "{start}|{+expected} {n:weekdayOrUnit} !{conversion}", means: "wordsAdded" }],
      year: ownYears,
      // What follows it may be a unit too: Russian "г." is the year and the gram.
      yearInFigures: [{ says: "{n:fourDigits}", means: "numberedYear" }, ...ownYears],
      writtenDate: [
        {
          says: [
            "{day:dayNumber} {dateJoiner} {month}",
            `{day:dayNumber} {dateJoiner}? {month} ,? {dateJoiner} {year:yearInFigures}`,
            "{day:dayNumber} {dateJoiner}? {month} {year:yearInFigures} {dateJoiner}",
            `{day:dayNumber} {dateJoiner}? !{monthName} {month:shortMonthName} ~.? ${YEAR}`,
            "{day:dayNumber} {dateJoiner}? !{monthName} {month:shortMonthName} ~.",
            "{year:yearInFigures} {dateJoiner} {month} {day:dayNumber} {dateJoiner}?",
          ],
          means: "namedDate",
        },
      ],
    },
  };
}
