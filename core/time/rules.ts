import type { HolidayId } from "./holidays.js";

/**
 * Days, periods and moments as people name them, before today's date pins them down.
 * Saved functions hold these as JSON, so a kind or a field may be added but never changed.
 */

/** Whether to look forward or back for something that comes round again. */
export type Lean = 1 | -1;

/** A year by its number, or the year that holds a day. */
export type YearRule = number | DayRule;

export const STEP_UNITS = ["day", "workday", "month"] as const;
export const PERIOD_UNITS = ["week", "weekend", "month", "quarter", "year"] as const;
export type StepUnit = (typeof STEP_UNITS)[number];
export type PeriodUnit = (typeof PERIOD_UNITS)[number];

/** January is month 1 and Monday is weekday 0. A rule that leaves out its year, month or week comes round again. */
export type DayRule =
  | { readonly kind: "today" }
  | { readonly kind: "date"; readonly month: number; readonly day: number; readonly year?: YearRule }
  | { readonly kind: "holiday"; readonly id: HolidayId; readonly region?: string; readonly year?: YearRule }
  /** With `weekday`, only in a month where it falls on that. */
  | { readonly kind: "dayOfMonth"; readonly day: number; readonly weekday?: number }
  | { readonly kind: "weekday"; readonly weekday: number }
  /** The `count`th day, workday or given weekday of a period. A negative count starts from its end. */
  | {
      readonly kind: "nth";
      readonly count: number;
      readonly of: "day" | "workday" | number;
      readonly period: PeriodRule;
    }
  | { readonly kind: "moved"; readonly day: DayRule; readonly count: number; readonly unit: StepUnit }
  /** The first time that `day` comes round, looking from the day `from` itself. */
  | { readonly kind: "nearest"; readonly day: DayRule; readonly from: DayRule; readonly lean: Lean }
  /** A day that was given with its weekday, and earns a warning if it falls on another. */
  | { readonly kind: "checked"; readonly day: DayRule; readonly weekday: number };

export type PeriodRule =
  /** A month, a quarter or a whole year: `count` months from the month `first`. */
  | { readonly kind: "months"; readonly first: number; readonly count: number; readonly year?: YearRule }
  /** A week as ISO 8601 numbers them. */
  | { readonly kind: "week"; readonly week: number; readonly year?: YearRule }
  | { readonly kind: "around"; readonly unit: PeriodUnit; readonly day: DayRule };

/** Without a time it is a whole day. Without a day it is on the day of `from`, or today. */
export interface MomentRule {
  readonly day?: DayRule;
  /** In nanoseconds since midnight. Past 24 hours it is in the night that follows the day. */
  readonly time?: number;
  /** An IANA name or a fixed offset. Without one it is the person's own zone. */
  readonly zone?: string;
  /** The abbreviation of one season's clocks, such as PST, if that is how the zone was named. */
  readonly season?: string;
  /** With this, a time or a day that comes round again is the nearest on that side of `from`, or of now. */
  readonly lean?: Lean;
  readonly from?: MomentRule;
}

export const TODAY: DayRule = { kind: "today" };

export const moved = (day: DayRule, count: number, unit: StepUnit = "day"): DayRule =>
  count === 0 ? day : { kind: "moved", day, count, unit };

export const nearest = (day: DayRule, from: DayRule, lean: Lean): DayRule => ({ kind: "nearest", day, from, lean });

/** The first time that `day` comes round after or before `from`, which itself does not count. */
export const beyond = (day: DayRule, from: DayRule, lean: Lean): DayRule => nearest(day, moved(from, lean), lean);

export const nth = (count: number, of: "day" | "workday" | number, period: PeriodRule): DayRule => ({
  kind: "nth",
  count,
  of,
  period,
});

export const firstDayOf = (period: PeriodRule): DayRule => nth(1, "day", period);
export const lastDayOf = (period: PeriodRule): DayRule => nth(-1, "day", period);

export const MONTHS_IN = { month: 1, quarter: 3, year: 12 } as const;

/** The same day, some weeks, months, quarters or years on. */
export const movedByPeriods = (day: DayRule, count: number, unit: PeriodUnit): DayRule =>
  unit === "week" || unit === "weekend" ? moved(day, 7 * count) : moved(day, count * MONTHS_IN[unit], "month");

/** The week, month, quarter or year that lies `count` of them from this one. */
export const periodFromNow = (count: number, unit: PeriodUnit): PeriodRule => ({
  kind: "around",
  unit,
  day: movedByPeriods(TODAY, count, unit),
});

/** `fixed` needs nothing more, `relative` needs today's date, and `recurring` comes round again. */
export type Anchoring = "fixed" | "relative" | "recurring";

export function anchoringOf(rule: DayRule | PeriodRule | YearRule | undefined): Anchoring {
  if (rule === undefined) return "recurring";
  if (typeof rule === "number") return "fixed";
  switch (rule.kind) {
    case "today":
      return "relative";
    case "dayOfMonth":
    case "weekday":
      return "recurring";
    case "nth":
      return anchoringOf(rule.period);
    case "nearest":
      return anchoringOf(rule.from);
    case "moved":
    case "checked":
    case "around":
      return anchoringOf(rule.day);
    default:
      return anchoringOf(rule.year);
  }
}
