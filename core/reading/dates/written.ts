import { located, type Position, refuse } from "../../errors.js";
import type { Item } from "../../syntax/tree.js";
import { dayOf, existingDay, MONTHS, mondayOfWeek } from "../../time/calendar.js";
import { customsOf } from "../../time/locale.js";
import { noSuchDay } from "../../time/resolve.js";
import { type DayRule, nearest, nth, type YearRule } from "../../time/rules.js";
import { isOwnName } from "../names.js";
import type { Reader } from "../reader.js";
import { fullYear, readYear, readYearAfter, unitFollows } from "./periods.js";
import { attempt, digitsIn, MONTH_WORDS, ORDINAL_ENDINGS, ORDINAL_WORDS, RANGE_WORDS } from "./words.js";

/** Dates in figures or with the name of their month: `2027-02-10`, `3/4/2027`, `Dec 25th`, `the 3rd of May`. */

const LEAP_YEAR = 2000;

function onDate(year: YearRule | undefined, month: number, date: number, at: Position): DayRule {
  try {
    if (typeof year === "number") existingDay(year, month, date);
  } catch (error) {
    throw located(error, at);
  }
  if (year !== undefined) return { kind: "date", month, day: date, year };
  if (dayOf(LEAP_YEAR, month, date) === undefined) refuse("runtime", `There is no ${MONTHS[month - 1]} ${date}.`, at);
  return { kind: "date", month, day: date };
}

/** Day and month in the locale's order, unless only the other order is a date. With points, the day is first. */
function inEitherOrder(reader: Reader, [one = 0, two = 0, year]: number[], mark: string, at: Position): DayRule {
  const prefersDay = mark === "." || customsOf(reader.scope.style.locale).order === "day";
  const [date, month] = one > 12 || (prefersDay && two <= 12) ? [one, two] : [two, one];
  if (month < 1 || month > 12) refuse("runtime", `There is no month ${month}.`, at);
  if (date !== month && date >= 1 && date <= 12) {
    const [taken, other] = [`${date} ${MONTHS[month - 1]}`, `${month} ${MONTHS[date - 1]}`];
    reader.guess(`Read “${reader.textOf(at)}” as ${taken}.`, other, at, year ? `${other} ${year}` : other);
  }
  return onDate(year, month, date, at);
}

/** The date of a `date` token. */
export function dayOfToken(reader: Reader, item: Item): DayRule {
  const [digits = ""] = item.text.split(/t/i);
  const numbers = (/^(\d{4})(\d\d)(\d\d)$/.exec(digits)?.slice(1) ?? digits.split(/\D/)).map(Number);
  const [year = 0, month = 0, date = 0] = numbers;
  if (!/^\d{4}/.test(digits)) return inEitherOrder(reader, numbers, digits.includes(".") ? "." : "/", item);
  return onDate(year, month, date, item);
}

interface Figures {
  /** In the order typed. */
  readonly numbers: readonly number[];
  readonly mark: string;
  readonly length: number;
  readonly at: Position;
}

/** Figures that the lexer leaves as arithmetic, though they could be a date: `12/25`, `24.12.26`, `2027/4/1`. */
function figuresAhead(reader: Reader): Figures | undefined {
  const part = (ahead: number): boolean =>
    reader.word(ahead) === "/" &&
    reader.tight(ahead) &&
    reader.tight(ahead + 1) &&
    reader.peek(ahead + 1)?.type === "number";
  const length = part(1) ? (part(3) ? 5 : 3) : 1;
  const at = { start: reader.peek()?.start ?? 0, end: reader.peek(length - 1)?.end ?? 0 };
  const text = reader.textOf(at);
  const [, one, mark = "", ...rest] =
    /^((?:19|20)\d\d)([/.])(\d\d?)\2(\d\d?)$/.exec(text) ?? /^(\d\d?)([/.])(\d\d?)(?:\2(\d\d)?)?$/.exec(text) ?? [];
  const numbers = [one, ...rest].filter(Boolean).map(Number);
  const [first = 0, second = 0] = one?.length === 4 ? numbers.slice(1) : numbers;
  const hasMonth = first <= 12 || (second <= 12 && one?.length !== 4);
  const isDate = hasMonth && Math.min(first, second) >= 1 && Math.max(first, second) <= 31;
  return isDate && !part(length) ? { numbers, mark, length, at } : undefined;
}

/** `12/25/26` is a date, unless only a quotient fits. With a round number first, `2000/4/5`, it is the other way. */
export function isQuotient(reader: Reader): boolean {
  const figures = reader.word(3) === "/" ? figuresAhead(reader) : undefined;
  if (figures?.length !== 5) return false;
  const { numbers, at } = figures;
  const division = { label: "a division", spelling: numbers.join(" / "), plausible: true };
  const date = { label: "a date", spelling: numbers.join("."), plausible: true };
  return reader.choose("date", at, (numbers[0] ?? 0) % 50 === 0 ? [division, date] : [date, division]) === division;
}

/** `25/12 + 10 days` cannot be a fraction, though `1/2 + 3 days` is more likely a slip. */
function isMoved(reader: Reader, { numbers: [one = 0, two = 0], mark, length, at }: Figures): boolean {
  const isCommon = mark === "." ? !reader.textOf(at).endsWith(".") : one < two && [2, 3, 4, 8].includes(two);
  const byDays = /^[+-]$/.test(reader.word(length)) && /^(day|week|month|year)s?$/.test(reader.word(length + 2));
  return byDays && !isCommon;
}

/** Without a year, `12/25` and `24.12.` are dates only where one is `expected`. */
export function readShortFigures(reader: Reader, expected: boolean): DayRule | undefined {
  const figures = reader.peek()?.type === "number" ? figuresAhead(reader) : undefined;
  if (!figures) return undefined;
  const [one = 0, two = 0, three] = figures.numbers;
  if (three === undefined && !expected && !isMoved(reader, figures)) return undefined;
  reader.index += figures.length;
  if (one > 31) return onDate(one, two, three ?? 0, figures.at);
  const year = three === undefined ? [] : [fullYear(reader, three)];
  return inEitherOrder(reader, [one, two, ...year], figures.mark, figures.at);
}

/** ISO 8601's `2027-W10` and `2027-W10-1`. */
export function readWeekDate(reader: Reader): DayRule | undefined {
  const [year, week] = [digitsIn(reader.peek(), 4, 4), /^w(\d\d)$/.exec(reader.word(2))?.[1]];
  if (!year || !week || reader.word(1) !== "-") return undefined;
  reader.index += 3;
  const weekday = /^[1-7]$/.test(reader.word(1)) && acceptJoiner(reader) && reader.take() ? Number(reader.word(-1)) : 1;
  if (mondayOfWeek(year, Number(week)) === undefined) noSuchDay();
  return nth(weekday, "day", { kind: "week", week: Number(week), year });
}

/** `3rd` or `third`. */
export function readOrdinal(reader: Reader): number | undefined {
  const digits = digitsIn(reader.peek(), 1, 3);
  if (digits !== undefined) return ORDINAL_ENDINGS.has(reader.word(1)) && reader.take(2) ? digits : undefined;
  const rank = ORDINAL_WORDS.indexOf(reader.word());
  return rank >= 0 && reader.take() ? rank + 1 : undefined;
}

const readDayNumber = (reader: Reader): number | undefined =>
  readOrdinal(reader) ?? (reader.peek() && digitsIn(reader.items[reader.index++], 1, 2));

function readMonth(reader: Reader): number | undefined {
  const month = isOwnName(reader) ? undefined : MONTH_WORDS.get(reader.word());
  if (month) reader.index += reader.word(1) === "." && reader.tight(1) ? 2 : 1;
  return month;
}

/** The dash or slash of `25-Dec-2026`. */
function acceptJoiner(reader: Reader): boolean {
  return reader.tight() && reader.tight(1) && reader.accept("-", "/");
}

function dayThenMonth(reader: Reader, first: Item): DayRule | undefined {
  const date = readDayNumber(reader);
  const joined = acceptJoiner(reader);
  reader.accept("of");
  const month = date === undefined ? undefined : readMonth(reader);
  if (!month || date === undefined || /^(places?|points?|digits)$/.test(reader.word())) return undefined;
  const joinedYear = (): YearRule | undefined => {
    if (!(joined && acceptJoiner(reader))) return undefined;
    const short = digitsIn(reader.peek(), 2, 2);
    return short === undefined ? readYear(reader) : reader.take() && fullYear(reader, short);
  };
  return onDate(attempt(reader, joinedYear) ?? readYearAfter(reader), month, date, reader.since(first));
}

/** The year of `Dec 21 09:15:02 PST 2026` and of `Aug 12-26, 2027`. It is taken later, with what stands before it. */
function yearFurtherOn(reader: Reader): YearRule | undefined {
  const isClock = reader.peek()?.type === "clock";
  if (!isClock && !((reader.word() === "-" || reader.word() === "to") && digitsIn(reader.peek(1), 1, 2)))
    return undefined;
  const mark = reader.mark();
  reader.index += isClock ? (reader.peek(1)?.type === "word" && !reader.atOperator(1) ? 2 : 1) : 2;
  const year = readYearAfter(reader);
  reader.rewind(mark);
  return typeof year === "number" ? year : undefined;
}

function monthThenDay(reader: Reader, first: Item): DayRule | undefined {
  const leadingYear = digitsIn(first, 4, 4) === undefined ? undefined : readYear(reader);
  // The lexer keeps "Dec25" as one word, and "25,2026" as one number.
  const [, name = "", glued] = /^([a-z]+)(\d\d?)$/.exec(reader.word()) ?? [];
  const month = glued && !isOwnName(reader) ? reader.take() && MONTH_WORDS.get(name) : readMonth(reader);
  if (!month) return undefined;
  const [, both, year] = /^(\d\d?),(\d{4})$/.exec(reader.word()) ?? [];
  if (both && reader.take()) return onDate(Number(year), month, Number(both), reader.since(first));
  if (!glued) reader.accept("the");
  const date = glued ? Number(glued) : readDayNumber(reader);
  if (date === undefined || (leadingYear === undefined && unitFollows(reader))) return undefined;
  // "oct 64" calls a function.
  if (date > 31 && reader.scope.builtin(first.lower)) return undefined;
  return onDate(leadingYear ?? readYearAfter(reader) ?? yearFurtherOn(reader), month, date, reader.since(first));
}

export function readNamedDate(reader: Reader): DayRule | undefined {
  const first = reader.peek() as Item;
  return attempt(reader, () => dayThenMonth(reader, first)) ?? attempt(reader, () => monthThenDay(reader, first));
}

/** A day of whichever month. */
export const monthlyDay = (day: number): DayRule => ({ kind: "dayOfMonth", day });

/** The `12` of `12-26 August`, which takes its month from the date that follows. */
export function readSharingMonth(reader: Reader): DayRule | undefined {
  const date = reader.peek()?.type === "number" ? readDayNumber(reader) : undefined;
  const isJoined = RANGE_WORDS.has(reader.word()) || reader.word() === "-" || reader.word() === "and";
  if (!date || !isJoined || !(date < Number(reader.word(1)))) return undefined;
  const mark = reader.mark();
  reader.index++;
  const other = dayThenMonth(reader, reader.peek() as Item);
  reader.rewind(mark);
  return other && nearest(monthlyDay(date), other, -1);
}

/** `the 15th`. */
export function readDayOfMonth(reader: Reader): DayRule | undefined {
  const date = reader.peek()?.type === "number" ? readOrdinal(reader) : undefined;
  if (!date || (reader.peek()?.type === "word" && !reader.stopped && !/^(at|to|until|and)$/.test(reader.word())))
    return undefined;
  return monthlyDay(date);
}
