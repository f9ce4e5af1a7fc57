import { isHolidayId } from "./holidays.js";
import { DAY } from "./moment.js";
import { type DayRule, type MomentRule, PERIOD_UNITS, type PeriodRule, STEP_UNITS } from "./rules.js";

/** Checks a rule that comes from saved state, which may hold anything. */

/** The objects in one rule. This bounds its depth, and the work of resolving it. */
const MOST_PARTS = 48;

type Check = (json: unknown, left: { parts: number }) => boolean;
type Fields<Rule> = { readonly [Field in Exclude<keyof Rule, "kind">]-?: Check };
type Kinds<Rule extends { kind: string }> = { readonly [One in Rule as One["kind"]]: Fields<One> };

const whole =
  (least: number, most: number): Check =>
  (json) =>
    typeof json === "number" && Number.isInteger(json) && json >= least && json <= most;
const oneOf =
  (values: readonly unknown[]): Check =>
  (json) =>
    values.includes(json);
const text =
  (pattern: RegExp): Check =>
  (json) =>
    typeof json === "string" && pattern.test(json);
const either =
  (one: Check, other: Check): Check =>
  (json, left) =>
    one(json, left) || other(json, left);
const optional = (check: Check): Check => either(oneOf([undefined]), check);

function entriesOf(json: unknown): Map<string, unknown> | undefined {
  return typeof json === "object" && json !== null && !Array.isArray(json) ? new Map(Object.entries(json)) : undefined;
}

function hasFields(entries: Map<string, unknown>, fields: Record<string, Check>, left: { parts: number }): boolean {
  return (
    left.parts-- > 0 &&
    [...entries.keys()].every((name) => Object.hasOwn(fields, name)) &&
    Object.entries(fields).every(([name, check]) => check(entries.get(name), left))
  );
}

function hasKind(json: unknown, kinds: Record<string, Record<string, Check>>, left: { parts: number }): boolean {
  const entries = entriesOf(json);
  const [, fields] = Object.entries(kinds).find(([kind]) => kind === entries?.get("kind")) ?? [];
  return entries !== undefined && fields !== undefined && entries.delete("kind") && hasFields(entries, fields, left);
}

const day: Check = (json, left) => hasKind(json, DAYS, left);
const period: Check = (json, left) => hasKind(json, PERIODS, left);
const moment: Check = (json, left) => {
  const entries = entriesOf(json);
  return entries !== undefined && hasFields(entries, MOMENT, left);
};

const year = optional(either(whole(-99_999, 99_999), day));
const month = whole(1, 12);
const weekday = whole(0, 6);
const lean = oneOf([1, -1]);

const DAYS: Kinds<DayRule> = {
  today: {},
  date: { month, day: whole(1, 31), year },
  holiday: { id: isHolidayId, region: optional(text(/^\w{2,3}$/)), year },
  dayOfMonth: { day: whole(1, 31), weekday: optional(weekday) },
  weekday: { weekday },
  nth: { count: either(whole(1, 999), whole(-999, -1)), of: either(oneOf(["day", "workday"]), weekday), period },
  moved: { day, count: whole(-1e7, 1e7), unit: oneOf(STEP_UNITS) },
  nearest: { day, from: day, lean },
  checked: { day, weekday },
};

const PERIODS: Kinds<PeriodRule> = {
  months: { first: month, count: month, year },
  week: { week: whole(1, 53), year },
  around: { unit: oneOf(PERIOD_UNITS), day },
};

const MOMENT: Fields<MomentRule> = {
  day: optional(day),
  time: optional(whole(0, 2 * DAY)),
  zone: optional(text(/^[\w/:+-]{1,60}$/)),
  season: optional(text(/^[A-Za-z]{2,6}$/)),
  lean: optional(lean),
  from: optional(moment),
};

export const isMomentRule = (json: unknown): json is MomentRule => moment(json, { parts: MOST_PARTS });
