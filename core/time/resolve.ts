import { message, refuse } from "../errors.js";

import {
  addMonths,
  addWorkdays,
  type Day,
  dateOf,
  dayOf,
  existingDay,
  firstOfMonth,
  mondayOfWeek,
  onOrAfter,
  onOrBefore,
  weekdayName,
  weekdayOf,
} from "./calendar.js";
import { holidayIn } from "./holidays.js";
import { ASSUMED_ZONE, DAY, dayAt, type Moment, momentIn, momentOfDate, type Noting, wallOf } from "./moment.js";
import type { Here } from "./parse.js";
import {
  anchoringOf,
  type DayRule,
  type Lean,
  MONTHS_IN,
  type MomentRule,
  type PeriodRule,
  type PeriodUnit,
  type YearRule,
} from "./rules.js";
import { type FoundZone, findZone } from "./zones.js";

/** Works out the day or the moment that a rule names. */

/** What comes round again is looked for from the day `from`, in the direction `lean`. */
interface Search {
  readonly today: Day;
  readonly from: Day;
  readonly lean: Lean;
  readonly note: Noting;
}

/** A first and a last day. */
type Span = readonly [Day, Day];

/** Leap days can be eight years apart, and a fifth Monday in February forty. */
const MOST_ROUNDS = 40;

export const noSuchDay = (): never => refuse("runtime", message("no-such-day"));

/** `inRound` gives the day in the week, month or year that lies so many of them after the one that holds `from`. */
function firstOccurrence({ from, lean }: Search, inRound: (round: number) => Day | undefined): Day {
  for (let count = 0; count <= MOST_ROUNDS; count++) {
    const day = inRound(lean * count);
    if (day !== undefined && (day - from) * lean >= 0) return day;
  }
  return noSuchDay();
}

/** In the year given, or else in the nearest year that has such a day. */
function yearly(year: YearRule | undefined, search: Search, inYear: (year: number) => Day | undefined): Day {
  if (year === undefined) return firstOccurrence(search, (round) => inYear(dateOf(search.from).year + round));
  return inYear(typeof year === "number" ? year : dateOf(findDay(year, search)).year) ?? noSuchDay();
}

const months = (year: number, first: number, count: number): Span => [
  firstOfMonth(year, first),
  firstOfMonth(year, first + count) - 1,
];

/** Weeks begin on Monday. */
function spanAround(day: Day, unit: PeriodUnit): Span {
  const monday = day - weekdayOf(day);
  if (unit === "week" || unit === "weekend") return [unit === "week" ? monday : monday + 5, monday + 6];
  const { year, month } = dateOf(day);
  return months(year, month - ((month - 1) % MONTHS_IN[unit]), MONTHS_IN[unit]);
}

/** The day that `pick` chooses from a period. */
function dayWithin(period: PeriodRule, search: Search, pick: (span: Span) => Day): Day {
  const inside = (span: Span): Day | undefined => {
    const day = pick(span);
    return day >= span[0] && day <= span[1] ? day : undefined;
  };
  if (period.kind === "around") return inside(spanAround(findDay(period.day, search), period.unit)) ?? noSuchDay();
  return yearly(period.year, search, (year) => {
    if (period.kind === "months") return inside(months(year, period.first, period.count));
    const monday = mondayOfWeek(year, period.week);
    return monday === undefined ? undefined : inside([monday, monday + 6]);
  });
}

function nthIn([first, last]: Span, count: number, of: "day" | "workday" | number): Day {
  const outside = count > 0 ? first - 1 : last + 1;
  if (of === "day") return outside + count;
  if (of === "workday") return addWorkdays(outside, count);
  return (count > 0 ? onOrBefore(outside, of) : onOrAfter(outside, of)) + 7 * count;
}

const STEPS = { day: (day: Day, count: number): Day => day + count, workday: addWorkdays, month: addMonths };

function findDay(rule: DayRule, search: Search): Day {
  switch (rule.kind) {
    case "today":
      return search.today;
    case "date": {
      // With its year, a date that does not exist is an error that says why.
      const inYear = rule.year === undefined ? dayOf : existingDay;
      return yearly(rule.year, search, (year) => inYear(year, rule.month, rule.day));
    }
    case "holiday":
      return yearly(rule.year, search, (year) => holidayIn(year, rule.id, rule.region));
    case "dayOfMonth":
      return firstOccurrence(search, (round) => {
        const { year, month } = dateOf(addMonths(search.from, round));
        const day = dayOf(year, month, rule.day);
        return day !== undefined && (rule.weekday ?? weekdayOf(day)) === weekdayOf(day) ? day : undefined;
      });
    case "weekday":
      return (search.lean > 0 ? onOrAfter : onOrBefore)(search.from, rule.weekday);
    case "nth":
      return dayWithin(rule.period, search, (span) => nthIn(span, rule.count, rule.of));
    case "moved":
      return STEPS[rule.unit](findDay(rule.day, search), rule.count);
    case "nearest":
      return findDay(rule.day, { ...search, from: findDay(rule.from, search), lean: rule.lean });
    case "checked": {
      const day = findDay(rule.day, search);
      const [actual, named] = [weekdayName(weekdayOf(day)), weekdayName(rule.weekday)];
      if (weekdayOf(day) !== rule.weekday)
        search.note({ kind: "warning", message: message("other-weekday", { actual, named }) });
      return day;
    }
  }
}

const ignore: Noting = () => {};

/** For a moment that is only tried, and so earns no note. */
export const quietly = (here: Here): Here => ({
  timeZone: here.timeZone,
  zoneIsAssumed: here.zoneIsAssumed,
  now: () => here.now(),
  note: ignore,
});

function zoneOf({ zone, season }: MomentRule, here: Here): FoundZone {
  const named = season === undefined ? undefined : findZone(season)?.season;
  return { zone: zone ?? here.timeZone, ...(named && { season: named }) };
}

export function resolveMoment(rule: MomentRule, here: Here): Moment {
  const { day, time, lean } = rule;
  const note: Noting = (one) => here.note(one);
  const now = momentOfDate(here.now(), here.timeZone);
  const from = rule.from ? resolveMoment(rule.from, quietly(here)) : now;
  const found = zoneOf(rule, here);
  const anchoring = anchoringOf(day);
  const start = wallOf(day || from.dateOnly ? from : { ...from, zone: found.zone }).day;
  const today = day && from !== now ? wallOf(now).day : start;
  const dayFrom = (one: Day, noting: Noting): Day =>
    day ? findDay(day, { today, from: one, lean: lean ?? 1, note: noting }) : one;
  if (here.zoneIsAssumed && (time === undefined ? anchoring === "relative" : !rule.zone)) note(ASSUMED_ZONE);
  if (time === undefined) return dayAt(dayFrom(start, note), found.zone);
  // A time that is already on the wrong side of `from` belongs to the next round.
  const isMissed =
    lean !== undefined &&
    anchoring === "recurring" &&
    (momentIn({ day: dayFrom(start, ignore), time }, found, ignore).nanoseconds - from.nanoseconds) * BigInt(lean) < 0n;
  return momentIn({ day: dayFrom(isMissed ? start + lean : start, note), time }, found, note);
}

function dated(day: DayRule, year: number): DayRule {
  if (day.kind === "checked") return { ...day, day: dated(day.day, year) };
  return day.kind === "date" ? { ...day, year: day.year ?? year } : day;
}

/** Gives a written date that has no year the one in which `rule` came to `moment`. */
export function withYearOf(moment: Moment, rule: MomentRule): MomentRule {
  if (!rule.day) return rule;
  const { year } = dateOf(wallOf(moment).day - Math.floor((rule.time ?? 0) / DAY));
  return { ...rule, day: dated(rule.day, year) };
}
