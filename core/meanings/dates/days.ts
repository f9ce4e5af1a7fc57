// Days that are named by their place in the week or the year, or by their distance from today.

import { message, type Position, refuse } from "../../errors.js";
import { weekdayOf } from "../../time/calendar.js";
import { differsByRegion, type HolidayId, isKnownIn } from "../../time/holidays.js";
import { momentOfDate, wallOf } from "../../time/moment.js";
import {
  anchoringOf,
  beyond,
  type DayRule,
  firstDayOf,
  type Lean,
  lastDayOf,
  moved,
  movedByPeriods,
  nearest,
  nth,
  type PeriodUnit,
  periodFromNow,
  TODAY,
} from "../../time/rules.js";
import { regionOf } from "../../time/zones.js";
import type { PhraseContext } from "../context.js";
import { type Meanings, meaning } from "../meaning.js";
import type { Half } from "./values.js";

const weekly = (weekday: number): DayRule => ({ kind: "weekday", weekday });
const leanOf = (step: number): Lean => (step < 0 ? -1 : 1);

/** Some say "next Friday" for the coming one, and some for the one in next week. */
function noteWeek(context: PhraseContext, weekday: number, step: number, at: Position, name: Position): void {
  const today = weekdayOf(wallOf(momentOfDate(context.scope.now(), context.scope.style.timeZone)).day);
  if ((weekday - today) * step <= 0) return;
  const week = message(step > 0 ? "next-week" : "last-week");
  const spelling = message("spell-weekday-of-week", { weekday: context.textOf(name).toLowerCase(), week });
  context.guess(message("weekday-in-this-week", { text: context.textOf(at) }), week, at, spelling);
}

/** Whose date a holiday that differs by country takes: that of the place, or else of the person's region. */
function regionFor(
  context: PhraseContext,
  id: HolidayId,
  named: string | undefined,
  text: string,
  at: Position,
): string {
  const region = named ?? context.scope.style.dialect.region;
  if (isKnownIn(id, region)) return region;
  if (named) refuse("runtime", message("holiday-unknown-there", { text }), at);
  context.note("guess", message("holiday-as-in-us", { text }));
  return "US";
}

export const DAYS: Meanings = {
  sameDay: meaning({ takes: { day: "day" }, gives: "day", build: ({ day }) => day }),
  daysFromToday: meaning({ takes: { days: "number" }, gives: "day", build: ({ days }) => moved(TODAY, days) }),
  periodsFromToday: meaning({
    takes: { step: "number", unit: "text" },
    gives: "day",
    build: ({ step, unit }) => movedByPeriods(TODAY, step, unit as PeriodUnit),
  }),
  workdaysFromToday: meaning({
    takes: { step: "number" },
    gives: "day",
    build: ({ step }) => moved(TODAY, step, "workday"),
  }),
  /** `Friday week` */
  daysLater: meaning({
    takes: { day: "day", days: "number?" },
    gives: "day",
    build: ({ day, days }) => (days ? moved(nearest(day, TODAY, 1), days) : day),
  }),
  /** `next Friday`, `last Christmas`. */
  nextOrLast: meaning({
    takes: { step: "number", day: "day" },
    gives: "day",
    build({ step, day }, context, at, placeOf) {
      if (anchoringOf(day) !== "recurring") return day;
      if (day.kind === "weekday" && context.lookUp("looseStep", context.textOf(placeOf("step"))))
        noteWeek(context, day.weekday, step, at, placeOf("day"));
      return nearest(day, moved(TODAY, step), leanOf(step));
    },
  }),

  dayOfWeek: meaning({ takes: { weekday: "number" }, gives: "day", build: ({ weekday }) => weekly(weekday) }),
  dayOfMonth: meaning({ takes: { n: "number" }, gives: "day", build: ({ n }) => ({ kind: "dayOfMonth", day: n }) }),
  dateOnWeekday: meaning({
    takes: { weekday: "number", day: "day" },
    gives: "day",
    // "Friday the 13th" is the next 13th that is a Friday.
    build: ({ weekday, day }, context) =>
      day.kind === "dayOfMonth" && !context.scope.style.released
        ? { ...day, weekday }
        : { kind: "checked", day, weekday },
  }),
  weekdayOfWeek: meaning({
    takes: { weekday: "number", step: "number" },
    gives: "day",
    build: ({ weekday, step }) => nth(1, weekday, periodFromNow(step, "week")),
  }),
  /** `3 Fridays from now`, `two Mondays ago` */
  weekdaysAway: meaning({
    takes: { count: "number", weekday: "number", lean: "number" },
    gives: "day",
    build: ({ count, weekday, lean }) =>
      count > 0 ? moved(beyond(weekly(weekday), TODAY, leanOf(lean)), 7 * lean * (count - 1)) : undefined,
  }),
  /** `the Monday after the Friday before Easter` */
  weekdaysBeside: meaning({
    takes: { weekdays: "number*", leans: "number*", day: "day" },
    gives: "day",
    build: ({ weekdays, leans, day }) =>
      weekdays.reduceRight((from, weekday, index) => beyond(weekly(weekday), from, leanOf(leans[index] ?? 1)), day),
  }),

  holiday: meaning({
    takes: { name: "text", year: "year?", place: "zone?" },
    gives: "day",
    build({ name, year, place }, context, at, placeOf) {
      const id = name as HolidayId;
      const named = place && differsByRegion(id) ? regionOf(place.zone) : undefined;
      if (place && !named) return undefined;
      const region = differsByRegion(id) && regionFor(context, id, named, context.textOf(placeOf("name")), at);
      return { kind: "holiday", id, ...(region && { region }), ...(year !== undefined && { year }) };
    },
  }),

  /** `first Monday of next month`, `last workday of February`, `end of the year` */
  dayOfPeriod: meaning({
    takes: { count: "number", weekday: "number?", workday: "present?", period: "period" },
    gives: "day",
    build: ({ count, weekday, workday, period }) =>
      count === 0 ? undefined : nth(count, workday ? "workday" : (weekday ?? "day"), period),
  }),
  endOfPresentPeriod: meaning({
    takes: { unit: "text" },
    gives: "day",
    build: ({ unit }) => lastDayOf(periodFromNow(0, unit as PeriodUnit)),
  }),
  startOfPeriod: meaning({ takes: { period: "period" }, gives: "day", build: ({ period }) => firstDayOf(period) }),
  /** `March 2027` is a date anywhere, but `March` is not. */
  startOfDatedPeriod: meaning({
    takes: { period: "period" },
    gives: "day",
    build: ({ period }) => (anchoringOf(period) === "recurring" ? undefined : firstDayOf(period)),
  }),

  samePartOfDay: meaning({ takes: { named: "partOfDay" }, gives: "partOfDay", build: ({ named }) => named }),
  partOfDay: meaning({
    takes: { day: "day", half: "text?" },
    gives: "partOfDay",
    build: ({ day, half }) => ({ day, half: half as Half | undefined }),
  }),
  /** `tonight`, `this morning`, `last night` */
  partOfNearDay: meaning({
    takes: { days: "number", half: "text" },
    gives: "partOfDay",
    build: ({ days, half }) => ({ day: moved(TODAY, days), half: half as Half }),
  }),
  /** `Thursday night, 8 July` */
  partOfDateOnWeekday: meaning({
    takes: { weekday: "number", half: "text", day: "day" },
    gives: "partOfDay",
    build: ({ weekday, half, day }) => ({ day: { kind: "checked", day, weekday }, half: half as Half }),
  }),
};
