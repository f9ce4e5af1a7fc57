import { describe, expect, test } from "vitest";
import { createSession } from "../../../core/index.js";
import { momentAsIso } from "../../../core/present/moment.js";
import { HOUR } from "../../../core/time/moment.js";
import { resolveMoment } from "../../../core/time/resolve.js";
import { beyond, type DayRule, type MomentRule, moved, nth, periodFromNow, TODAY } from "../../../core/time/rules.js";
import { isMomentRule } from "../../../core/time/validate.js";

const here = { timeZone: "UTC", zoneIsAssumed: false, now: () => new Date("2026-12-21T12:00:00Z"), note: () => {} };
const MONDAY: DayRule = { kind: "weekday", weekday: 0 };

describe("rules for moments", () => {
  test.each<[MomentRule, string]>([
    [{ day: beyond(MONDAY, TODAY, 1) }, "2026-12-28T00:00:00Z"],
    [{ day: { kind: "date", month: 2, day: 29 }, lean: -1 }, "2024-02-29T00:00:00Z"],
    [{ day: { kind: "holiday", id: "thanksgiving", region: "CA", year: 2027 } }, "2027-10-11T00:00:00Z"],
    [{ day: nth(-1, "workday", periodFromNow(1, "month")) }, "2027-01-29T00:00:00Z"],
    [{ day: nth(-2, 4, { kind: "months", first: 3, count: 1 }) }, "2027-03-19T00:00:00Z"],
    [{ time: 6 * HOUR, lean: 1, from: { time: 22 * HOUR } }, "2026-12-22T06:00:00Z"],
    [{ day: TODAY, time: 9 * HOUR, zone: "America/Los_Angeles", season: "PST" }, "2026-12-21T09:00:00-08:00"],
  ])("%j is %s, also after a trip through JSON", (rule, expected) => {
    const loaded: unknown = JSON.parse(JSON.stringify(rule));
    expect(isMomentRule(loaded) && momentAsIso(resolveMoment(loaded, here))).toBe(expected);
  });

  test.each([
    null,
    [],
    { time: -1 },
    { lean: 0 },
    { extra: 1 },
    { day: { kind: "constructor" } },
    { day: { kind: "weekday" } },
    { day: { kind: "date", month: 13, day: 1 } },
    { day: { kind: "holiday", id: "toString" } },
    { day: Array.from({ length: 5000 }).reduce<DayRule>((day) => moved(day, 1), TODAY) },
  ])("damaged rule %# is not accepted", (json) => expect(isMomentRule(json)).toBe(false));

  test("in a function a written date stays put, while a weekday and a holiday come round", () => {
    let now = here.now();
    const session = createSession({ now: () => now });
    session.evaluate("fn dates() = [March 1, next Friday, easter]");
    now = new Date("2027-12-21T12:00:00Z");
    expect(session.evaluate("dates()")).toMatchObject({
      text: "[Monday Mar 1 2027, Friday Dec 24 2027, Sunday Apr 16 2028]",
    });
  });
});
