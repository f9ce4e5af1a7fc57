import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { answers, ask, open, reopened } from "../../support/session.js";

const NEW_YORK = { timeZone: "America/New_York" };

describe("what was assumed is named", () => {
  answers(`
    3pm => Monday, Dec 21, 2026, 3:00 PM UTC | note set timezone
    3/4/2027 => Thursday, Mar 4, 2027 | note type “3 April 2027”
    12/25/26 => Friday, Dec 25, 2026 | note type “12 / 25 / 26”
    2000/4/5 => 100 | note For a date
    next friday => Friday, Dec 25, 2026 | note type “friday next week”
    3pm in Tokyo => Tuesday, Dec 22, 2026, 12:00 AM JST | note type “3pm Tokyo in my time”
    2027-07-01 10am PST in UTC => Thursday, Jul 1, 2027, 5:00 PM UTC | note PST is not in force
    time in IST => Monday, Dec 21, 2026, 5:30 PM IST | note Ireland
    time in Portland => Monday, Dec 21, 2026, 4:00 AM PST | note Oregon
    time in Australia => Monday, Dec 21, 2026, 11:00 PM AEDT | note several time zones
    time until 5 => 5 h | note as pm
    today + 30 => Wednesday, Jan 20, 2027 | note to be days
    friday midnight => Saturday, Dec 26, 2026, 12:00 AM UTC | note the end of that day
    Tuesday Dec 25 2026 => Friday, Dec 25, 2026 | note not a Tuesday
    today + 5 workdays => Monday, Dec 28, 2026 | note holidays are not skipped
    workdays from 2027-01-04 to 2027-01-08 => 4 days | note inclusive
    workdays from 2027-01-04 to 2027-01-08 inclusive => 5 days
    1800000000000 as date => Friday, Jan 15, 2027, 8:00 AM UTC | note milliseconds
    meeting tomorrow at 3pm => Tuesday, Dec 22, 2026, 3:00 PM UTC | reads meeting
    age of someone born in 1990 => 36 years | note one less
  `);

  test("a zone that is known needs no note", () => expect(ask("3pm", NEW_YORK).notes).toEqual([]));
});

describe("changes of daylight saving", () => {
  answers(
    `
    2027-03-13 12:00 + 1 day => Sunday, Mar 14, 2027, 12:00 PM EDT
    2027-03-13 12:00 + 24 hours => Sunday, Mar 14, 2027, 1:00 PM EDT
    2027-03-14 02:30 => Sunday, Mar 14, 2027, 3:30 AM EDT | note skip
    2027-03-13 02:30 + 1 day => Sunday, Mar 14, 2027, 3:30 AM EDT | note skip
    2026-11-01 01:30 => Sunday, Nov 1, 2026, 1:30 AM EDT | note twice
    2026-11-01 01:30 EST in UTC => Sunday, Nov 1, 2026, 6:30 AM UTC
    2027-03-15 - 2027-03-13 => 2 days
    hours between 2027-03-13 and 2027-03-15 => 47 h
    a = 2027-03-13 12:00 ;; b = 2027-03-14 13:00 ;; a + (b - a) == b => true
    2027-03-20 9am in London => Saturday, Mar 20, 2027, 1:00 PM GMT
    2027-03-30 9am in London => Tuesday, Mar 30, 2027, 2:00 PM BST
  `,
    NEW_YORK,
  );
});

describe("the calendar", () => {
  answers(`
    Jan 31 2027 + 1 month 1 day => Monday, Mar 1, 2027
    29 February 2028 - 1 year => Sunday, Feb 28, 2027
    feb 29 => Tuesday, Feb 29, 2028
    easter 2038 => Sunday, Apr 25, 2038
    2027-02-01 to 2027-03-01 in months => 1 month
    how many months is 2027-02-01 to 2027-03-01 => 1 month
    how many workdays is 2027-01-04 to 2027-01-18 => 10 days
    business days in between 2027-01-04 and 2027-01-18 => 10 days
    difference between 2027-02-01 and 2027-03-01 in months => 1 month
    40 hours in workdays => 5 workdays | note 8 hours
    christmas in days => 4 days
    days since christmas => 361 days
    now to christmas => 3 days 12 h
    what day is easter => Sunday, Mar 28, 2027
    15 March 44 BC + 1 day => Saturday, 16 Mar 44 BC
    10 minutes after March => Thursday, Apr 1, 2027, 12:10 AM UTC
    we said 3pm London => Monday, Dec 21, 2026, 3:00 PM GMT
    12 at night => Tuesday, Dec 22, 2026, 12:00 AM UTC
    $200/day * 21 workdays => $4,200.00
    $25/h * 5 workdays => $1,000.00
  `);
});

describe("figures as on a clock", () => {
  answers(`
    1:30 + 2:45 => 4 h 15 min | note 1:30 min + 2:45 min
    38:45 + 7:30 => 46 min 15 s | note 38:45 h + 7:30 h
    22:30 + 7:45 => Tuesday, Dec 22, 2026, 6:15 AM UTC | note a length of time
    7:30 + 7:45 - 8:00 => 7 h 15 min
    2 * 7:30 - 8:00 => 7 h
    17:10 - 9:25 - 0:30 => 7 h 15 min
    9:00-12:00 + 13:00-17:30 => 7 h 30 min
    22:00-06:00 => 8 h
    22:00 - 06:00 => 16 h | note type “22:00 to 06:00”
    37:30 * $20/hour => $750.00
    10 km in 50:00 => 12 km/h
    400 m in 1:20 => 5 m/s
    1:45:00 / 21 km => 5 min/km
    4:30/km * 10 km => 45 min
    3pm UTC + 2 * 3 hours => Monday, Dec 21, 2026, 9:00 PM UTC
  `);
});

describe("bad dates are refused with the cause", () => {
  answers(`
    2027-02-30 => error runtime the month has 28 days
    31/31/2027 => error runtime no month 31
    tomorrow at 25:30 => error runtime no time of day
    2027-W53 => error runtime no such day
    today - 1e9 years => error runtime out of range
    today + 1.5 workdays => error runtime whole number
    today + today => error type
    time in Atlantis => error name “Atlantis”
    3pm Tokio in London => error name Did you mean “Tokyo”
    time in UTC+25 => error name no offset
    nxt friday at 3pm => error name “nxt”
    every friday => error name “every”
    lst monday => error name Did you mean “last”
    super tuesday => error name “super”
    5 in CET => error type names a time zone
    tomorrow PST => error type names a time zone
    2 hours in Tokyo => error type names a time zone
  `);
});

describe("the words of dates leave other input alone", () => {
  answers(`
    5 pm in nm => 0.005 nm
    2 * 12/4/12 => 0.5
    9-5 => 4
    30-10-10 => 10 | note For a date
    3p + 2p => 5 pence
    1200 vet => 1,200
    half three => 1.5
    8 ;; in half => 4
    255 to oct => 0o377
    hours in 2000 days => 48,000 h
    1 week 5 days => 12 days
    may = 5 ;; may * 2 => 10
    today = 4 ;; today + 1 => 5
    time = 5 s ;; 10 m / time => 2 m/s
    it = 3 ;; if it > 2 then 1 else 2 => 1
  `);
});

describe("a dash between two times", () => {
  answers(`
    8:30 - 5:00 => 8 h 30 min | note type “8:30 h - 5:00 h”
    4:30 - 1:15 => 3 h 15 min
  `);

  test("is a question where a range and a subtraction are as likely", () => {
    expect(ask("10:15-1:30").error.choices.map(({ text }) => text)).toEqual(["3 h 15 min", "8 h 45 min"]);
  });
});

describe("the names of months and weekdays in a locale", () => {
  const SPACED = "bg cs da de el es fi fr hi hr hu id it lt nb nl pl pt ro ru sv th tr uk vi".split(" ");
  const written = (locale, date, fields) =>
    new Intl.DateTimeFormat(locale, { ...fields, timeZone: "UTC" }).format(date);
  const dates = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2028, month, 17)));
  const week = Array.from({ length: 7 }, (_, day) => new Date(Date.UTC(2026, 11, 21 + day)));
  const valuesOf = (locale, days, fields) => {
    const session = open({ locale });
    return days.map((day) => session.preview(written(locale, day, fields)).value?.slice(0, 10));
  };
  const isoOf = (day) => day.toISOString().slice(0, 10);

  test.each(SPACED)("%s reads a date as it writes one", (locale) => {
    expect(valuesOf(locale, dates, { dateStyle: "long" })).toEqual(dates.map(isoOf));
  });

  test.each([...SPACED, "ja", "ko", "zh"])("%s reads every weekday, and misreads no date", (locale) => {
    const values = [...valuesOf(locale, week, { weekday: "long" }), ...valuesOf(locale, dates, { dateStyle: "long" })];
    const expected = [...week, ...dates].map(isoOf);
    expect(values.slice(0, 7)).toEqual(expected.slice(0, 7));
    expect(values.filter((value, index) => value !== undefined && value !== expected[index])).toEqual([]);
  });

  answers("próximo 3 de marzo => error name próximo", { locale: "es-ES" });
  answers("3 out of 4 => 0,75", { locale: "pt-BR" });
  answers("30. Februar => error runtime Den 30. Februar gibt es nicht", { locale: "de-DE" });
});

describe("moments in names and history", () => {
  answers(`
    t = 3pm Tokyo ;; set timezone Berlin ;; t => Monday, Dec 21, 2026, 3:00 PM JST
    birthday = June 5 ;; days until my birthday => 166 days
    a = 2027-01-01 ;; b = 2027-03-01 ;; a to b => 59 days
    now ;; in Tokyo => Monday, Dec 21, 2026, 9:00 PM JST
    5 ;; in two weeks => Monday, Jan 4, 2027
    f(t) = t in Tokyo ;; f(now) => Monday, Dec 21, 2026, 9:00 PM JST
    set timezone UTC+5:30 ;; now => Monday, Dec 21, 2026, 5:30 PM UTC+5:30
    n = now as unix ;; n => 1797854400
  `);

  test("a variable stays put, and a function follows the clock", () => {
    const session = open();
    session.evaluate("due = tomorrow\nfn deadline(n) = tomorrow + n days");
    const later = reopened(session, { now: () => new Date("2027-02-01T12:00:00Z") });
    expect(later.evaluate("due").value).toBe("2026-12-22T00:00:00Z");
    expect(later.evaluate("deadline(1)").value).toBe("2027-02-03T00:00:00Z");
  });
});

describe("Numbat's functions in strict reading", () => {
  answers(
    `
    datetime("2024-02-10T06:30:00-06:00") => 2024-02-10 06:30:00 (UTC -06)
    datetime("2022-07-20T21:52+0200") -> UTC => 2022-07-20 19:52:00 UTC
    datetime("Sat, 10 Feb 2024 12:30:00 Z") => 2024-02-10 12:30:00 UTC
    datetime("2022-07-20 21:52 Europe/Berlin") => 2022-07-20 21:52:00 CEST (UTC +02), Europe/Berlin
    datetime("2024/02/10 12:30:00.123456 PM") => 2024-02-10 12:30:00.123456 UTC
    datetime("2024-02-10 06:30 AM -0600") -> unixtime => 1707568200
    date("2024/02/10 +0100") -> UTC => 2024-02-09 23:00:00 UTC
    time("07:30:00 AM US/Eastern") -> local => 2026-12-21 12:30:00 UTC
    date("2027-01-01") - today() => 950400 s
    date("2027-01-31") + 1 month > date("2027-03-02") => true
    calendar_add(date("2027-01-31"), 1 month) => 2027-02-28 00:00:00 UTC
    from_unixtime(2^31) => 2038-01-19 03:14:08 UTC
    format_datetime("%a %e %b %y|%j|%G-W%V|%-I:%M %P|%:z|%%", datetime("2027-01-03 15:04 +0545")) => Sun  3 Jan 27|003|2026-W53|3:04 pm|+05:45|%
    -90 min -> human => 1 hour + 30 minutes ago
    format_datetime("%E", now()) => error runtime “%E” is no date format
    datetime("Mon, 10 Feb 2024 12:30:00 Z") => error runtime Saturday
    date("yesterday") => error runtime is not a date
    now() -> tz("Mars/Olympus") => error runtime no place or time zone
  `,
    { strict: true },
  );
});

const GROUPS = readFileSync("test/fixtures/date-queries.txt", "utf8")
  .split("\n@ ")
  .slice(1)
  .map((group) => group.trim().split("\n"))
  .map(([heading, ...lines]) => [...heading.split(" "), lines.map((line) => line.split(" => "))]);

describe.each(GROUPS)("%s in %s", (locale, timeZone, queries) => {
  test.each(queries)("%s", (input, expected) => {
    const session = open({ locale, timeZone });
    const answer = session.preview(input);
    expect(answer.error?.message).toBeUndefined();
    expect(session.preview(answer.reading).value, answer.reading).toBe(answer.value);
    if (expected.startsWith("shows ")) return expect(answer.text).toContain(expected.slice(6));
    if (/^\d{4}-/.test(expected)) return expect(answer.value.slice(0, expected.length)).toBe(expected);
    const [number, unit] = expected.split(" ");
    const { value } = unit ? open().preview(`${answer.value} ${answer.unit} -> ${unit}`) : answer;
    expect(Number(value)).toBeCloseTo(Number(number), 2);
  });
});

describe("a day said after the conversion", () => {
  answers(
    `
    3pm Tokyo in Berlin on 2027-03-05 => Friday, Mar 5, 2027, 7:00 AM CET
    9am New York to London, March 20 => Saturday, Mar 20, 2027, 1:00 PM GMT
    Tokyo 3pm in Berlin tomorrow => Tuesday, Dec 22, 2026, 7:00 AM CET
    7:30 Tokyo in Berlin tomorrow evening => Tuesday, Dec 22, 2026, 11:30 AM CET
    3pm in Tokyo on March 5 in Berlin => Friday, Mar 5, 2027, 7:00 AM CET
    9am Tokyo in New York on March 5 => Thursday, Mar 4, 2027, 7:00 PM EST | note that in Asia/Tokyo
    3pm in Berlin on March 20 => Saturday, Mar 20, 2027, 8:00 PM CET | note to be yours
    March 4 3pm Tokyo in Berlin on March 5 => error syntax
  `,
    NEW_YORK,
  );
});

describe("minutes past and to the hour", () => {
  answers(`
    ten to five => Monday, Dec 21, 2026, 4:50 PM UTC | note type “ten o'clock to five”
    ten o'clock to five => 7 h
    from ten to five => 7 h
    10 to 5pm => 7 h
    tomorrow at twenty-five to six => Tuesday, Dec 22, 2026, 5:35 PM UTC
    ten minutes to noon => Monday, Dec 21, 2026, 11:50 AM UTC
    a quarter after 3 => Monday, Dec 21, 2026, 3:15 PM UTC
    10 minutes past 3 => Monday, Dec 21, 2026, 3:10 PM UTC | note as pm
    tonight at quarter past midnight => Tuesday, Dec 22, 2026, 12:15 AM UTC
    add twenty to six => 26
    add a quarter to 5 => 5.25
    twenty to ten in percent => -50%
    ten to two decimal places => 10.00
  `);
});

describe("a day or its part that comes last", () => {
  answers(`
    7:30 tomorrow evening => Tuesday, Dec 22, 2026, 7:30 PM UTC
    last night at 11 => Sunday, Dec 20, 2026, 11:00 PM UTC
    at 4 this morning => Monday, Dec 21, 2026, 4:00 AM UTC
    9am to 5pm on March 14 => 8 h | note both times
    9am-5pm friday => 8 h
    today 9am to 5pm friday => 4 days 8 h
    9am to friday 5pm => 4 days 8 h
    9am to 9am tomorrow => 1 day
  `);
});

describe("a place or a period that is not the present one", () => {
  answers(`
    thanksgiving in Canada 2027 => Monday, Oct 11, 2027
    labour day in Germany => Saturday, May 1, 2027
    independence day in France => error runtime not known
    time in El Paso Texas => Monday, Dec 21, 2026, 5:00 AM MST
    time in Sydney NSW => Monday, Dec 21, 2026, 11:00 PM AEDT
    days left in March => 31 days
    days left in December => 10 days
  `);
});
