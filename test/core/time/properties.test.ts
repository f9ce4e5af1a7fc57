import fc from "fast-check";
import { expect, test } from "vitest";
import { addWorkdays, weekdayOf, workdaysAfter } from "../../../core/time/calendar.js";
import { runs } from "../../support/inputs.js";
import { open, reopened } from "../../support/session.js";

const ZONES = "UTC America/New_York Europe/London Europe/Dublin Asia/Kathmandu Australia/Lord_Howe America/Santiago";
const zone = fc.constantFrom(...ZONES.split(" "));
const person = fc.record({ timeZone: zone, locale: fc.constantFrom("en-US", "en-GB", "de-DE", "ja-JP", "en-CA") });

const joined = (words, maxLength, gaps = [" ", " ", " ", " ", ""]) =>
  fc
    .array(fc.tuple(fc.constantFrom(...words.trim().split(/\s+/)), fc.constantFrom(...gaps)), {
      minLength: 1,
      maxLength,
    })
    .map((pieces) => pieces.flat().join(""));

const dateSalad = joined(
  `0 1 3 12 26 31 2.5 0900 2027 1e15 1700000000 3rd 9:30 17:10 25:61 45:30 1:02:03 3pm 12am 14h30 2027-02-10 3/4/2027 12/25
  24.12. 2027-03-14T02:30 + - - * / , . ' ( ) -> @ am pm h s day days weeks months years workdays hours time date week
  today tomorrow tonight now noon midnight friday fridays feb March christmas easter next last this first end the of
  in in to to at on from and ago after before until since between left how many long old born age what when is it was
  Tokyo New York UTC PST IST GMT+2 my unix iso BC inclusive difference half past quarter x`,
  7,
);

function expectProper(answer, text) {
  if (answer.ok) return expect(`${answer.text} ${answer.reading}`).not.toMatch(/undefined|NaN|Invalid/);
  expect(answer.error.code, answer.error.message).not.toBe("internal-fault");
  expect(answer.error.message).not.toMatch(/undefined|NaN/);
  expect(answer.error.end).toBeLessThanOrEqual(text.length);
}

test("any run of date words is refused properly, or has a reading that gives the same value", () => {
  let moments = 0;
  const property = fc.property(dateSalad, person, (text, options) => {
    const session = open(options);
    session.evaluate("x = 2027-06-01 08:00 Paris");
    const answer = session.preview(text);
    expectProper(answer, text);
    if (!answer.ok || !/\d{4}|now/.test(answer.reading) || answer.kind !== "value") return;
    moments++;
    expect(session.preview(answer.reading).value, answer.reading).toBe(answer.value);
  });
  fc.assert(property, runs(1000));
  expect(moments).toBeGreaterThan(30);
});

test("any format is filled in or refused properly", () => {
  const format = joined("% % % % - _ 0 ^ . 3 9 : :: Y m d e H I p f z Z s c + V G Q é", 8, [""]);
  const property = fc.property(format, fc.integer({ min: -3e11, max: 2e11 }), zone, (pattern, seconds, timeZone) => {
    const text = `format_datetime("${pattern}", from_unixtime(${seconds}))`;
    const answer = open({ timeZone }).evaluate(text);
    expectProper(answer, text);
    if (!answer.ok) expect(answer.error.message).toContain("is no date format");
  });
  fc.assert(property, runs(200));
});

test("any text given to datetime, date or time is read or refused properly", () => {
  const start = fc.constantFrom("", "2024-02-10", "2024/2/30 ", "-0044-03-15 ", "Sat, 10 Feb 2024 ", "12:30");
  const rest = joined("T Z 12:30 24:00 99:99 :59 :60 .5 PM am +02:00 -0600 +99 US/Eastern PST [UTC] [ ] 9999 - /", 4);
  const property = fc.property(fc.constantFrom("datetime", "date", "time"), start, rest, (name, one, other) => {
    const text = `${name}("${one}${other}")`;
    expectProper(open().evaluate(text), text);
  });
  fc.assert(property, runs(200));
});

/** Around changes of the clocks in 2026 and 2027, or anywhere on the calendar. */
const CHANGES = [
  "2026-11-01T06:00Z",
  "2027-03-14T07:00Z",
  "2027-10-31T01:00Z",
  "2027-04-03T15:00Z",
  "2027-09-05T04:00Z",
];
const instant = fc.oneof(
  fc
    .tuple(fc.constantFrom(...CHANGES), fc.integer({ min: -8, max: 8 }))
    .map(([at, n]) => Date.parse(at) / 1000 + 900 * n),
  fc.integer({ min: 0, max: 4e9 }),
  fc.integer({ min: -3e11, max: 2e11 }),
);

test("a moment survives saving, and its text and value type back in as the same moment", () => {
  const property = fc.property(instant, zone, person, (seconds, there, options) => {
    const session = open(options);
    session.evaluate(`t = from_unixtime(${seconds}) -> tz("${there}")`);
    const answer = session.evaluate("t");
    expect(Date.parse(answer.value)).toBe(seconds * 1000);
    expect(reopened(session, options).evaluate("t").value).toBe(answer.value);
    expect(session.evaluate(answer.text).value, answer.text).toBe(answer.value);
    if (/^\d/.test(answer.value)) expect(session.evaluate(answer.value).value).toBe(answer.value);
  });
  fc.assert(property, runs(100));
});

test("workdays agree with counting one day at a time", () => {
  const property = fc.property(
    fc.integer({ min: -500, max: 500 }),
    fc.integer({ min: -40, max: 40 }),
    (start, count) => {
      let day = start;
      for (let left = Math.abs(count); left > 0; left -= Number(weekdayOf(day) < 5)) day += Math.sign(count);
      expect(addWorkdays(start, count)).toBe(day);
      if (count > 0) expect(workdaysAfter(start, day)).toBe(count);
    },
  );
  fc.assert(property, runs(300));
});
