import { message, refuse } from "../errors.js";
import { boolean, type Context, expect, type Moment, quantity, string, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { countFrom, daysOf, elapsed, movedBy, spanInUnits, strideOf, timeUnit } from "../runtime/moments.js";
import { negate } from "../runtime/operators.js";
import {
  addMonths,
  type Day,
  dateOf,
  onOrBefore,
  WEEKDAYS,
  weekdayOf,
  wholeMonths,
  workdaysAfter,
} from "../time/calendar.js";
import { dayAt, momentAt, wallOf } from "../time/moment.js";
import { zoneNamed } from "../time/parse.js";
import { offsetAt } from "../time/zones.js";
import { soleUnit } from "../units/algebra.js";
import { itemsOf, plain, quantityOf, textOf, wholeOf } from "./arguments.js";
import { momentArgument } from "./dates.js";
import type { Example, FunctionEntry, Topic } from "./entry.js";

const asMoment = (value: Value | undefined): Moment => expect(value, "moment");
const dayIn = (value: Value | undefined, context: Context): Day => wallOf(momentArgument(value, context)).day;

function inOrder(one: Value | undefined, other: Value | undefined): [Moment, Moment] {
  const [first, second] = [asMoment(one), asMoment(other)];
  return first.nanoseconds <= second.nanoseconds ? [first, second] : [second, first];
}

/** Strict reading's years and months are tropical ones, and here they too mean the calendar's. */
function calendarAdd(moment: Value | undefined, span: Value | undefined, context: Context): Moment {
  const duration = quantityOf(span, context);
  const id = soleUnit(duration.units)?.id ?? "";
  const units = id.startsWith("tropical_") ? timeUnit(id.replace("tropical_", "")) : duration.units;
  return movedBy(asMoment(moment), duration, strideOf(units), context);
}

function ofDay(name: string, description: string, example: Example, number: (day: Day) => number): FunctionEntry {
  return {
    name,
    signature: "(input: DateTime) -> Scalar",
    description,
    example,
    run: ([input], context) => plain(number(dayIn(input, context))),
  };
}

function ageOn(birth: Value | undefined, date: Value | undefined, context: Context): Value {
  const [born, day] = daysOf(momentArgument(birth, context), momentArgument(date, context), context);
  if (day < born) refuse("runtime", message("not-yet-born"));
  const months = wholeMonths(born, day);
  const parts = [
    message("count-of-years", { count: Math.floor(months / 12) }),
    message("count-of-months", { count: months % 12 }),
    message("count-of-days", { count: day - addMonths(born, months) }),
  ].filter(({ args }) => args.count !== 0);
  if (day > addMonths(born, months - (months % 12)))
    context.note({ kind: "info", message: message("exact-age", { parts }) });
  return quantity(N.of(Math.floor(months / 12)), timeUnit("year"), true);
}

/** In minutes. */
function offsetNow(name: Value | undefined, context: Context): number {
  context.budget.spend(600);
  return offsetAt(zoneNamed(textOf(name), context).zone, context.now().getTime());
}

const inHours = (minutes: number): Value => quantity(N.fraction(BigInt(minutes), 60n), timeUnit("hour"), true);

export const CALENDAR: Topic = {
  title: "The calendar",
  functions: [
    {
      name: "calendar_add",
      signature: "(input: DateTime, span: Time) -> DateTime",
      description: "Moves a date forward by the calendar, keeping the time of day and stopping at a month's end.",
      example: ['calendar_add(date("2024-01-31"), 1 month) -> as_iso', "2024-02-29"],
      run: ([moment, span], context) => calendarAdd(moment, span, context),
    },
    {
      name: "calendar_sub",
      signature: "(input: DateTime, span: Time) -> DateTime",
      description: "Moves a date back by the calendar, keeping the time of day and stopping at a month's end.",
      example: ['calendar_sub(date("2024-02-29"), 1 year) -> as_iso', "2023-02-28"],
      run: ([moment, span], context) => calendarAdd(moment, negate(span as Value), context),
    },
    {
      name: "weekday",
      signature: "(input: DateTime) -> String",
      description: "The day of the week.",
      example: ['date("2027-07-04") -> weekday', "Sunday"],
      run: ([input], context) => string(WEEKDAYS[weekdayOf(dayIn(input, context))] ?? ""),
    },
    {
      name: "date_of",
      signature: "(input: DateTime) -> DateTime",
      description: "The date of a moment, without its time.",
      example: ["2027-01-20 16:00 as date", "Wednesday, Jan 20, 2027"],
      run: ([input], context) => dayAt(dayIn(input, context), asMoment(input).zone),
    },
    ofDay(
      "week_number",
      "The week of the year by ISO 8601: weeks begin on Monday, and the first holds 4 January.",
      ["week number of 1 March 2027", "9"],
      (day) => dateOf(day).weekNumber,
    ),
    ofDay(
      "day_of_year",
      "The day of the year, counted from 1.",
      ["day of year of 1 March 2027", "60"],
      (day) => dateOf(day).ordinal,
    ),
    {
      name: "is_leap_year",
      signature: "(year: Scalar) -> Bool",
      description: "Whether a year has a 29 February.",
      example: ["is 2028 a leap year", "true"],
      run: ([input], context) => {
        const year = wholeOf(input, message("subject-year"), context);
        return boolean(year % 4n === 0n && (year % 100n !== 0n || year % 400n === 0n));
      },
    },
    {
      name: "time_from",
      signature: "(start: DateTime, end: DateTime) -> Time",
      description: "The time from one moment to another; negative if the second is earlier.",
      example: ["9am to 5:30pm", "8 h 30 min"],
      run: ([start, end], context) => elapsed(asMoment(end), asMoment(start), false, context),
    },
    {
      name: "time_between",
      signature: "(one: DateTime, other: DateTime) -> Time",
      description: "The time between two moments, in either order.",
      example: ["time between 2027-03-01 and 2027-01-01", "59 days"],
      run: ([one, other], context) => {
        const [start, end] = inOrder(one, other);
        return elapsed(end, start, false, context);
      },
    },
    {
      name: "count_from",
      signature: "(start: DateTime, end: DateTime, measure: Time) -> Time",
      description: "The time from one moment to another in a unit; days, weeks, months and years go by the calendar.",
      example: ["months from 2027-01-15 to 2027-03-15", "2 months"],
      run: ([start, end, measure], context) =>
        countFrom(asMoment(start), asMoment(end), quantityOf(measure, context).units, context),
    },
    {
      name: "count_between",
      signature: "(one: DateTime, other: DateTime, measure: Time) -> Time",
      description: "The time between two moments in a unit, in either order.",
      example: ["weeks between 2027-01-29 and 2027-01-01", "4 weeks"],
      run: ([one, other, measure], context) =>
        countFrom(...inOrder(one, other), quantityOf(measure, context).units, context),
    },
    {
      name: "workdays_between",
      signature: "(one: DateTime, other: DateTime) -> Time",
      description: "The Mondays to Fridays after the earlier date, up to and including the later.",
      example: ["workdays between 2027-01-04 and 2027-01-18", "10 days"],
      run: ([one, other], context) =>
        quantity(N.of(workdaysAfter(...daysOf(...inOrder(one, other), context))), timeUnit("day"), true),
    },
    {
      name: "count_weekday",
      signature: "(one: DateTime, other: DateTime, weekday: Scalar) -> Scalar",
      description: "How often a day of the week, from 1 for Monday, comes after the earlier date and up to the later.",
      example: ["Fridays in January 2027", "5"],
      run: ([one, other, number], context) => {
        const weekday = Number(wholeOf(number, message("subject-weekday"), context)) - 1;
        if (!WEEKDAYS[weekday]) refuse("runtime", message("weekday-out-of-range"));
        const [first, last] = daysOf(...inOrder(one, other), context);
        return plain((onOrBefore(last, weekday) - onOrBefore(first, weekday)) / 7);
      },
    },
    {
      name: "calendar_span",
      signature: "(one: DateTime, other: DateTime, measures: List<Time>) -> Time",
      description: "The time between two dates in several units, with months and years counted on the calendar.",
      example: ["2020-01-31 to 2027-03-02 in years, months and days", "7 years 1 month 2 days"],
      run: ([one, other, measures], context) => {
        const units = itemsOf(measures).flatMap((measure) => soleUnit(quantityOf(measure, context).units) ?? []);
        return spanInUnits(...daysOf(...inOrder(one, other), context), units, context);
      },
    },
    {
      name: "at_time",
      signature: "(day: DateTime, time: DateTime) -> DateTime",
      description: "The date of one moment with the time of day and the zone of another.",
      example: ["3 days after 2027-01-20 + 1 day at 5pm", "Jan 24, 2027, 5:00 PM"],
      run: ([day, clock], context) => {
        const moment = momentArgument(clock, context);
        const wall = { day: dayIn(day, context), time: wallOf(moment).time };
        return momentAt(wall, moment.zone, (note) => context.note(note));
      },
    },
    {
      name: "age_on",
      signature: "(birth: DateTime, on: DateTime) -> Time",
      description: "The whole years from a date of birth to a later date.",
      example: ["age of someone born 12 March 1990 on 1 January 2030", "39 years"],
      run: ([birth, date], context) => ageOn(birth, date, context),
    },
    {
      name: "utc_offset",
      signature: "(zone: String) -> Time",
      description: "How far the clocks of a zone are ahead of UTC now.",
      example: ["UTC offset of Mumbai", "5.5 h"],
      run: ([name], context) => inHours(offsetNow(name, context)),
    },
    {
      name: "zone_difference",
      signature: "(one: String, other: String) -> Time",
      description: "How far apart the clocks of two zones are now.",
      example: ["time difference between Tokyo and Kolkata", "3.5 h"],
      run: (names, context) => {
        const [one = 0, other = 0] = names.map((name) => offsetNow(name, context));
        const [first = "", second = ""] = names.map(textOf);
        const said = message(one > other ? "zone-is-ahead" : "zone-is-behind", { first, second });
        if (one !== other) context.note({ kind: "info", message: said });
        return inHours(Math.abs(one - other));
      },
    },
  ],
};
