import type { DateTime } from "luxon";
import { type Message, message, refuse } from "../errors.js";
import { luxon } from "./packages.js";

/** A date on the proleptic Gregorian calendar, as a count of days since 1970-01-01. */
export type Day = number;

export const DAY_MILLISECONDS = 86_400_000;
export const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
export const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

/** The years -9999 to 9999. */
const [FIRST_DAY, LAST_DAY] = [-4_371_587, 2_932_896];
const MOST_MONTHS = 12 * 20_000;

export function outOfRange(): never {
  return refuse("runtime", message("date-out-of-range"));
}

export const inRange = (day: Day): Day => (day >= FIRST_DAY && day <= LAST_DAY ? day : outOfRange());

export const dateOf = (day: Day): DateTime =>
  luxon().DateTime.fromMillis(inRange(day) * DAY_MILLISECONDS, { zone: "utc" });

const dayOfDate = (date: DateTime): Day => date.toMillis() / DAY_MILLISECONDS;

/** Undefined if there is no such date. January is month 1. */
export function dayOf(year: number, month: number, day: number): Day | undefined {
  const date = luxon().DateTime.utc(year, month, day);
  return date.isValid ? inRange(dayOfDate(date)) : undefined;
}

/** A month past 12 or below 1 carries into the year. */
export function firstOfMonth(year: number, month: number): Day {
  const years = Math.floor((month - 1) / 12);
  return dayOfDate(luxon().DateTime.utc(year + years, month - 12 * years, 1));
}

export function existingDay(year: number, month: number, day: number): Day {
  if (!MONTHS[month - 1]) refuse("runtime", message("no-such-month", { month }));
  const found = dayOf(year, month, day);
  if (found !== undefined) return found;
  const length = firstOfMonth(year, month + 1) - firstOfMonth(year, month);
  return refuse(
    "runtime",
    message("no-such-day-of-month", { month: message("month-name", { month }), day, year, length }),
  );
}

const remainder = (count: number, size: number): number => ((count % size) + size) % size;

/** Monday is 0. */
export const weekdayOf = (day: Day): number => remainder(day + 3, 7);

export const weekdayName = (weekday: number): Message => message("weekday-name", { weekday });

export const onOrAfter = (day: Day, weekday: number): Day => day + remainder(weekday - weekdayOf(day), 7);
export const onOrBefore = (day: Day, weekday: number): Day => onOrAfter(day - 6, weekday);

/** Clamped to the month's end. */
export function addMonths(day: Day, months: number): Day {
  return Math.abs(months) <= MOST_MONTHS ? inRange(dayOfDate(dateOf(day).plus({ months }))) : outOfRange();
}

/** The whole months from one day to a later one. */
export function wholeMonths(from: Day, to: Day): number {
  const [first, last] = [dateOf(from), dateOf(to)];
  const months = 12 * (last.year - first.year) + last.month - first.month;
  return addMonths(from, months) > to ? months - 1 : months;
}

/** Numbers the workdays in order; a weekend has the number of its Friday. */
const workdayNumber = (day: Day): number => 5 * Math.floor((day + 3) / 7) + Math.min(weekdayOf(day), 4);

/** The Mondays to Fridays after `from`, up to and including `to`. */
export const workdaysAfter = (from: Day, to: Day): number => workdayNumber(to) - workdayNumber(from);

export function addWorkdays(day: Day, count: number): Day {
  if (count === 0) return day;
  // One workday before a weekend is its Friday.
  const number = workdayNumber(day) + count + (count < 0 && weekdayOf(day) > 4 ? 1 : 0);
  return inRange(7 * Math.floor(number / 5) + remainder(number, 5) - 3);
}

/** The Monday of a week as ISO 8601 numbers them. Undefined if the year has no such week. */
export function mondayOfWeek(year: number, week: number): Day | undefined {
  const monday = onOrBefore(firstOfMonth(year, 1) + 3, 0) + 7 * (week - 1);
  return week >= 1 && dateOf(monday + 3).year === year ? monday : undefined;
}
