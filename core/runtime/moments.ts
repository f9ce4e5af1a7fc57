import { message, refuse } from "../errors.js";
import { type Context, type Moment, type Quantity, quantity } from "../model/value.js";
import * as N from "../numbers/index.js";
import { addMonths, addWorkdays, type Day, outOfRange, wholeMonths } from "../time/calendar.js";
import { DAY, dayAt, HOUR, MINUTE, momentAt, momentOf, SECOND, wallOf } from "../time/moment.js";
import { single, soleUnit } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import type { Unit, UnitProduct } from "../units/unit.js";
import { amountIn, convert, divide, tidy } from "./quantities.js";

/** What one look at the calendar costs, in steps of the budget. A zone's rules come from `Intl`, which is slow. */
export const stepsFor = ({ zone }: Pick<Moment, "zone">): number => (zone.startsWith("UTC") ? 80 : 400);

export type Stride = readonly [of: "day" | "month" | "workday", count: number];

/** The units that move a date by the calendar. */
const STRIDES: ReadonlyMap<string, Stride> = new Map<string, Stride>([
  ["day", ["day", 1]],
  ["week", ["day", 7]],
  ["fortnight", ["day", 14]],
  ["workday", ["workday", 1]],
  ["workweek", ["workday", 5]],
  ["month", ["month", 1]],
  ["calendar_quarter", ["month", 3]],
  ["year", ["month", 12]],
  ["decade", ["month", 120]],
  ["century", ["month", 1200]],
  ["millennium", ["month", 12_000]],
]);

export const strideOf = (units: UnitProduct): Stride | undefined => STRIDES.get(soleUnit(units)?.id ?? "");

export const timeUnit = (id: string): UnitProduct => single(unitById(id) as Unit);

/** More seconds than the calendar spans. */
const LONGEST = 1e12;

function later(moment: Moment, seconds: N.Num): Moment {
  if (N.isZero(seconds)) return moment;
  if (!(Math.abs(N.toNumber(seconds)) < LONGEST)) outOfRange();
  return momentOf(moment.nanoseconds + (N.toBigInt(N.round(N.mul(seconds, N.of(SECOND)))) ?? 0n), moment.zone);
}

/** A part of a month is that share of the month that follows, in whole days. */
function movedByMonths(day: Day, months: number, context: Context): Day {
  const whole = Math.trunc(months);
  const moved = addMonths(day, whole);
  if (whole === months) return moved;
  const days = Math.round(Math.abs(months - whole) * Math.abs(addMonths(day, whole + Math.sign(months)) - moved));
  context.note({ kind: "info", message: message("part-of-month", { days }) });
  return moved + Math.sign(months) * days;
}

function strode(moment: Moment, amount: N.Num, [kind, size]: Stride, context: Context): Moment {
  const exact = N.mul(amount, N.of(size));
  const [count, whole] = [N.toNumber(exact), N.trunc(exact)];
  if (!(Math.abs(count) < LONGEST)) outOfRange();
  if (count === 0) return moment;
  const { day, time } = wallOf(moment);
  let moved = day + N.toNumber(whole);
  if (kind === "month") moved = movedByMonths(day, count, context);
  if (kind === "workday") {
    if (!N.isInteger(exact)) refuse("runtime", message("workdays-not-whole"));
    context.note({ kind: "info", message: message("workdays-keep-holidays") });
    moved = addWorkdays(day, count);
  }
  const result = moment.dateOnly
    ? dayAt(moved, moment.zone)
    : momentAt({ day: moved, time }, moment.zone, (note) => context.note(note));
  return kind === "day" ? later(result, N.mul(N.sub(exact, whole), N.of(DAY / SECOND))) : result;
}

/** A moment moved by a duration: by the calendar if its unit has a stride, and otherwise by its fixed length. */
export function movedBy(moment: Moment, duration: Quantity, stride: Stride | undefined, context: Context): Moment {
  if (!N.isFinite(duration.amount)) refuse("runtime", message("endless-shift"));
  context.budget.spend(N.cost(duration.amount) + (stride ? 2 * stepsFor(moment) : 10));
  if (stride) return strode(moment, duration.amount, stride, context);
  return later(moment, amountIn(duration, timeUnit("second"), context));
}

export function shift(moment: Moment, duration: Quantity, strict: boolean, context: Context): Moment {
  const tidied = tidy(duration, context);
  // The time between two moments is a fixed length, even if it comes to whole days.
  return movedBy(moment, tidied, strict || clockUnitOf(duration) ? undefined : strideOf(tidied.units), context);
}

/** The dates of two moments on one calendar. A whole day is the same date everywhere. */
export function daysOf(from: Moment, to: Moment, context: Context): [Day, Day] {
  context.budget.spend(stepsFor(from) + stepsFor(to));
  return [wallOf(from).day, wallOf(from.dateOnly || to.dateOnly ? to : { ...to, zone: from.zone }).day];
}

const secondsFrom = (from: Moment, to: Moment): Quantity =>
  quantity(N.fraction(to.nanoseconds - from.nanoseconds, BigInt(SECOND)), timeUnit("second"), true);

const CLOCK_UNITS = [
  ["day", DAY],
  ["hour", HOUR],
  ["minute", MINUTE],
  ["second", SECOND],
] as const;

/** Shown as "8 h 30 min", in the largest unit that holds it whole. Without `days`, hours go past 24. */
export function clockDuration(seconds: N.Num, days = false): Quantity {
  const all = days && !N.isZero(seconds) ? CLOCK_UNITS : CLOCK_UNITS.slice(1);
  const inUnit = (size: number): N.Num => N.div(seconds, N.of(size / SECOND));
  const rows = all.slice(0, all.findIndex(([id, size]) => id === "second" || N.isInteger(inUnit(size))) + 1);
  const [id, size] = rows.at(-1) as (typeof CLOCK_UNITS)[number];
  const units = rows.map(([one]) => unitById(one) as Unit);
  return { ...quantity(inUnit(size), timeUnit(id), true), display: { kind: "mixed", units } };
}

const clockUnitOf = ({ display }: Quantity): string | undefined =>
  display?.kind === "mixed" && /^(day|hour)$/.test(display.units[0]?.id ?? "") ? display.units[0]?.id : undefined;

/** A sum or multiple of a duration in hours and minutes is shown in them too, so that a timesheet adds up. */
export function keepingClock(result: Quantity, left: Quantity, right: Quantity, context: Context): Quantity {
  const largest = (left.display && clockUnitOf(left)) || (right.display && clockUnitOf(right));
  if (!largest || !N.isFinite(result.amount)) return result;
  if (!CLOCK_UNITS.some(([id]) => id === soleUnit(result.units)?.id)) return result;
  return clockDuration(amountIn(result, timeUnit("second"), context), largest === "day");
}

/** A rate is given per hour, or in m/s, and a pace in minutes, whatever unit holds the duration whole. */
export function divideByClock(left: Quantity, right: Quantity, context: Context): Quantity {
  const isRate = (clock: Quantity, other: Quantity): boolean =>
    clockUnitOf(clock) !== undefined && other.units.some(({ unit }) => unit.dimension[0]?.[0] !== "Time");
  if (right.display && isRate(right, left)) {
    const per = timeUnit(soleUnit(left.units)?.id === "meter" ? "second" : "hour");
    return divide(left, convert(right, per, context), context);
  }
  return divide(
    left.display && isRate(left, right) ? convert(left, timeUnit("minute"), context) : left,
    right,
    context,
  );
}

/** The time from `from` to `to`: calendar days between whole days, and otherwise days, hours, minutes and seconds. */
export function elapsed(to: Moment, from: Moment, strict: boolean, context: Context): Quantity {
  if (strict) return secondsFrom(from, to);
  if (from.dateOnly && to.dateOnly) return countFrom(from, to, timeUnit("day"), context);
  const length = to.nanoseconds - from.nanoseconds;
  return clockDuration(secondsFrom(from, to).amount, length >= DAY || length <= -DAY);
}

/** Whole periods of `size` months, and the share of the next that has passed. */
function periodsFrom(from: Day, to: Day, size: number): N.Num {
  if (to < from) return N.neg(periodsFrom(to, from, size));
  const whole = Math.floor(wholeMonths(from, to) / size);
  const start = addMonths(from, whole * size);
  if (start === to) return N.of(whole);
  return N.add(N.of(whole), N.fraction(BigInt(to - start), BigInt(addMonths(from, (whole + 1) * size) - start)));
}

/** The time from `from` to `to` in some units; days, weeks, months and years are counted on the calendar. */
export function countFrom(from: Moment, to: Moment, units: UnitProduct, context: Context): Quantity {
  const [kind, size = 1] = strideOf(units) ?? [];
  if (kind !== "day" && kind !== "month") return quantity(amountIn(secondsFrom(from, to), units, context), units, true);
  const [first, last] = daysOf(from, to, context);
  if (kind === "month") context.budget.spend(400);
  const count = kind === "day" ? N.fraction(BigInt(last - first), BigInt(size)) : periodsFrom(first, last, size);
  return quantity(count, units, true);
}

/** The days from `from` to a later day as whole months or years on the calendar, and the days that are left over. */
export function spanInUnits(from: Day, to: Day, units: readonly Unit[], context: Context): Quantity {
  const sizes = units
    .map((unit) => strideOf(single(unit)))
    .flatMap((stride) => (stride?.[0] === "month" ? [stride[1]] : []));
  const last = units.at(-1) ?? refuse("runtime", message("no-units-named"));
  context.budget.spend(400);
  const months = sizes.length > 0 ? wholeMonths(from, to) - (wholeMonths(from, to) % Math.min(...sizes)) : 0;
  const inLast = (count: number, id: string): N.Num =>
    amountIn(quantity(N.of(count), timeUnit(id)), single(last), context);
  const total = N.add(inLast(months, "month"), inLast(to - addMonths(from, months), "day"));
  return { ...quantity(total, single(last), true), display: { kind: "mixed", units } };
}
