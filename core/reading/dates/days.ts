import { type Position, refuse } from "../../errors.js";
import type { Item } from "../../syntax/tree.js";
import { weekdayOf } from "../../time/calendar.js";
import { differsByRegion, type HolidayId, isKnownIn } from "../../time/holidays.js";
import { momentOfDate, wallOf } from "../../time/moment.js";
import {
  anchoringOf,
  beyond,
  type DayRule,
  firstDayOf,
  moved,
  movedByPeriods,
  nearest,
  nth,
  PERIOD_UNITS,
  TODAY,
} from "../../time/rules.js";
import { regionOf } from "../../time/zones.js";
import { isOwnName } from "../names.js";
import type { Reader } from "../reader.js";
import { HOUR_WORDS, isPartOfDay } from "./clock.js";
import { readPeriod, readYearAfter } from "./periods.js";
import {
  acceptPhrase,
  attempt,
  digitsIn,
  HOLIDAY_WORDS,
  MONTH_WORDS,
  NEAR_DAYS,
  STEP_WORDS,
  WEEKDAY_PLURALS,
  WEEKDAY_WORDS,
  WORKDAY_PHRASES,
} from "./words.js";
import {
  dayOfToken,
  readDayOfMonth,
  readNamedDate,
  readOrdinal,
  readSharingMonth,
  readShortFigures,
  readWeekDate,
} from "./written.js";
import { readZone } from "./zones.js";

/** `expected` says that a date must stand here, so `March`, `2030`, `12/25` and `sat` are dates too. */
type Form = (reader: Reader, expected: boolean) => DayRule | undefined;

const LONGEST_HOLIDAY = 4;

/** "Monday after Monday after …" */
const DEEPEST = 3;

const near: Form = (reader) => {
  const days = NEAR_DAYS.get(reader.word(1) === "date" ? reader.word().replace(/s$/, "") : reader.word());
  if (days === undefined || (reader.word(1) === "(" && reader.tight(1))) return undefined;
  reader.index++;
  acceptPhrase(reader, "' s date", "date");
  return moved(TODAY, days);
};

/** The first word of `this morning` and `last night`. The second is left to choose the half of the clock. */
const ofPartOfDay: Form = (reader) => {
  const days = reader.word() === "this" ? 0 : reader.word() === "last" && reader.word(1) === "night" ? -1 : undefined;
  return days !== undefined && isPartOfDay(reader.word(1)) ? reader.take() && moved(TODAY, days) : undefined;
};

/** The country of `in Canada`. After a time of day, as in `3pm on Thanksgiving in London`, the place is a conversion. */
function readRegion(reader: Reader): string | undefined {
  const isTime = ({ type, lower }: Item): boolean => type === "clock" || /^(am|pm|noon|midnight|at)$/.test(lower);
  if (reader.word() !== "in" || reader.items.slice(0, reader.index).some(isTime)) return undefined;
  const mark = reader.mark();
  const place = reader.take() && readZone(reader);
  const [region, end] = [place && !place.home ? regionOf(place.zone) : undefined, reader.index];
  // What was noted about the place's clocks has no bearing on a date.
  reader.rewind(mark);
  if (region) reader.index = end;
  return region;
}

/** Whose date a holiday that differs by country takes: the place that follows, or else the person's region. */
function readHolidayRegion(reader: Reader, id: HolidayId, at: Position): string {
  const region = readRegion(reader);
  const own = region ?? reader.scope.style.dialect.region;
  if (isKnownIn(id, own)) return own;
  if (region) refuse("runtime", `The date of “${reader.textOf(at)}” in that place is not known.`, reader.since(at));
  reader.note("guess", `The date of “${reader.textOf(at)}” differs by country; this is the US one.`);
  return "US";
}

const holiday: Form = (reader) => {
  let [name, ahead] = ["", 0];
  let found: { id: HolidayId; length: number } | undefined;
  for (let count = 0; count < LONGEST_HOLIDAY && reader.peek(ahead)?.type === "word"; count++) {
    name += (name ? " " : "") + reader.word(ahead++);
    if (reader.word(ahead) === "'" && reader.word(ahead + 1) === "s") [name, ahead] = [`${name}s`, ahead + 2];
    else if (reader.tight(ahead) && /^['.]$/.test(reader.word(ahead))) ahead++;
    const id = HOLIDAY_WORDS.get(name) ?? HOLIDAY_WORDS.get(name.replace(/ day$/, ""));
    if (id) found = { id, length: ahead };
  }
  if (!found) return undefined;
  const { id, length } = found;
  const at = reader.take(length);
  const earlyYear = readYearAfter(reader);
  const region = differsByRegion(id) ? readHolidayRegion(reader, id, at) : undefined;
  const year = earlyYear ?? readYearAfter(reader);
  return { kind: "holiday", id, ...(region && { region }), ...(year !== undefined && { year }) };
};

/** `first Monday of next month`, `last day of February`, `15th of next month`, `end of the year`. */
const withinPeriod: Form = (reader) => {
  const edge = reader.accept("start", "beginning") ? 1 : reader.accept("end") ? -1 : undefined;
  const count = edge ?? (reader.accept("last", "final") ? -1 : readOrdinal(reader));
  if (!count) return undefined;
  const weekday = edge ? undefined : WEEKDAY_WORDS.get(reader.word());
  const works = !edge && acceptPhrase(reader, ...WORKDAY_PHRASES);
  if (weekday !== undefined || (!edge && reader.word() === "day")) reader.index++;
  else if (!edge && !works && reader.word() !== "of") return undefined;
  // "a third of the year" is a fraction.
  else if (/^(third|fourth|fifth|tenth)$/.test(reader.word(-1))) return undefined;
  const period = reader.accept("of", "in") || STEP_WORDS.has(reader.word()) ? readPeriod(reader) : undefined;
  return period && nth(count, works ? "workday" : (weekday ?? "day"), period);
};

function weekdayFrom(reader: Reader, expected: boolean, depth = 0): DayRule | undefined {
  const word = reader.word();
  const weekday = WEEKDAY_WORDS.get(word);
  if (weekday === undefined) return undefined;
  const weekly: DayRule = { kind: "weekday", weekday };
  reader.index += reader.word(1) === "." ? 2 : 1;
  const date = attempt(reader, () => {
    reader.accept(",");
    reader.accept("the");
    return reader.done ? undefined : (written(reader, false) ?? attempt(reader, () => readDayOfMonth(reader)));
  });
  if (date) return { kind: "checked", day: date, weekday };
  const week = attempt(reader, () => {
    reader.accept("of");
    return STEP_WORDS.has(reader.word()) && reader.word(1) === "week" ? readPeriod(reader) : undefined;
  });
  if (week) return nth(1, weekday, week);
  if (acceptPhrase(reader, "after next")) return moved(beyond(weekly, TODAY, 1), 7);
  const beside = attempt(reader, (): DayRule | undefined => {
    const isAfter = reader.word() === "after";
    if (depth >= DEEPEST || !reader.accept("after", "before")) return undefined;
    const other = attempt(reader, () => weekdayFrom(reader, true, depth + 1)) ?? readDay(reader, false);
    return other && beyond(weekly, other, isAfter ? 1 : -1);
  });
  if (beside) return beside;
  // "sat" and "sun" are also a coin and a star.
  const isClear = expected || !/^(sat|sun)$/.test(word) || /^(at|to|noon|\d.*)$/.test(reader.word());
  return isClear ? weekly : undefined;
}

/** Some say "next Friday" for the coming one, and some for the one in next week. */
function noteWeek(reader: Reader, word: string, step: number): void {
  const at = reader.since(reader.peek(-2) ?? reader.around);
  const today = weekdayOf(wallOf(momentOfDate(reader.scope.now(), reader.scope.style.timeZone)).day);
  const week = step > 0 ? "next week" : "last week";
  if (((WEEKDAY_WORDS.get(word) ?? today) - today) * step > 0)
    reader.guess(`Read “${reader.textOf(at)}” as the one in this week.`, week, at, `${word} ${week}`);
}

/** `next Friday`, `last Christmas`, `next week`, `this weekend`, `next workday`. */
const nextOrLast: Form = (reader, expected) => {
  const step = STEP_WORDS.get(reader.word());
  if (step === undefined) return undefined;
  const word = reader.word(1);
  const unit = PERIOD_UNITS.find((one) => one === word && one !== "weekend");
  if (word === "week" && WEEKDAY_WORDS.has(reader.word(reader.word(2) === "on" ? 3 : 2))) {
    const week = readPeriod(reader);
    reader.accept("on");
    const weekday = WEEKDAY_WORDS.get(reader.word()) ?? 0;
    return reader.take() && week && nth(1, weekday, week);
  }
  if (unit && (!expected || step < 0)) {
    reader.index += 2;
    return movedByPeriods(TODAY, step, unit);
  }
  const named = attempt(reader, () => {
    reader.index++;
    if (acceptPhrase(reader, ...WORKDAY_PHRASES)) return moved(TODAY, step, "workday");
    const day = attempt(reader, () => holiday(reader, true)) ?? weekdayFrom(reader, true) ?? written(reader, false);
    if (!day || anchoringOf(day) !== "recurring") return day;
    if (WEEKDAY_WORDS.has(reader.word(-1)) && /^(next|last)$/.test(reader.word(-2))) noteWeek(reader, word, step);
    return nearest(day, moved(TODAY, step), step < 0 ? -1 : 1);
  });
  return named ?? startOfPeriod(reader, true);
};

/** `3 Fridays from now`, `two Mondays ago`. */
const weekdaysAway: Form = (reader) => {
  const count = digitsIn(reader.peek(), 1, 3) ?? HOUR_WORDS.indexOf(reader.word()) + 1;
  const weekday = WEEKDAY_PLURALS.get(reader.word(1));
  if (!count || weekday === undefined) return undefined;
  reader.index += 2;
  if (reader.accept("ago")) return moved(beyond({ kind: "weekday", weekday }, TODAY, -1), 7 * (1 - count));
  const isAhead = acceptPhrase(reader, "from now", "from today");
  return isAhead ? moved(beyond({ kind: "weekday", weekday }, TODAY, 1), 7 * (count - 1)) : undefined;
};

/** `the week after next`, `the week before last`. */
const beyondNext: Form = (reader) => {
  const step = acceptPhrase(reader, "week after next") ? 2 : acceptPhrase(reader, "week before last") ? -2 : 0;
  return step !== 0 && reader.peek()?.type !== "word" ? moved(TODAY, 7 * step) : undefined;
};

/** "Friday week" and "tomorrow fortnight" are British for that long after. */
function withWeeks(reader: Reader, day: DayRule): DayRule {
  const follows = WEEKDAY_WORDS.has(reader.word(-1)) || NEAR_DAYS.has(reader.word(-1));
  if (!follows || reader.word(1) === "number" || !reader.accept("week", "fortnight")) return day;
  const days = reader.word(-1) === "week" ? 7 : 14;
  return moved(nearest(day, TODAY, 1), days);
}

/** A period stands for its first day: `March 2027`, or `March` and `2030` where a date is expected. */
const startOfPeriod: Form = (reader, expected) => {
  const word = reader.word();
  const isNumbered = word === "week" && reader.peek(1)?.type === "number";
  if (!expected && !isNumbered && !MONTH_WORDS.has(word) && !/^(weekend|q[1-4])$/.test(word)) return undefined;
  if (!isNumbered && /^(week|month|quarter)$/.test(word)) return undefined;
  const period = readPeriod(reader);
  if (!period || (!expected && !isNumbered && anchoringOf(period) === "recurring")) return undefined;
  return firstDayOf(period);
};

const written: Form = (reader, expected) => {
  const item = reader.peek();
  if (item?.type === "date") return /t/i.test(item.text) ? undefined : reader.take() && dayOfToken(reader, item);
  return item && (readShortFigures(reader, expected) ?? readWeekDate(reader) ?? readNamedDate(reader));
};

const dayOfMonth: Form = (reader, expected) =>
  expected || reader.word(-1) === "the" ? readDayOfMonth(reader) : undefined;

const FORMS: readonly Form[] = [
  near,
  ofPartOfDay,
  holiday,
  written,
  readSharingMonth,
  weekdaysAway,
  beyondNext,
  withinPeriod,
  nextOrLast,
  (reader, expected) => weekdayFrom(reader, expected),
  dayOfMonth,
  startOfPeriod,
];

/** A day, in any of the ways that people name one. */
export function readDay(reader: Reader, expected: boolean): DayRule | undefined {
  if (reader.done || isOwnName(reader)) return undefined;
  reader.state.budget.spend(40);
  return attempt(reader, () => {
    reader.accept("the");
    for (const form of FORMS) {
      const day = attempt(reader, () => form(reader, expected));
      if (day) return withWeeks(reader, day);
    }
    return undefined;
  });
}
