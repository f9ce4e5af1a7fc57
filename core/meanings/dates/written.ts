// Dates in figures or with the name of their month.

import { between, located, message, type Position, refuse } from "../../errors.js";
import { dayOf, existingDay, mondayOfWeek } from "../../time/calendar.js";
import { customsOf } from "../../time/locale.js";
import { noSuchDay } from "../../time/resolve.js";
import { type DayRule, nth, type YearRule } from "../../time/rules.js";
import type { PhraseContext } from "../context.js";
import { type Meaning, type Meanings, meaning } from "../meaning.js";
import { tokenBeside } from "./neighbours.js";
import { fullYear } from "./periods.js";

const LEAP_YEAR = 2000;

export function onDate(year: YearRule | undefined, month: number, day: number, at: Position): DayRule {
  try {
    if (typeof year === "number") existingDay(year, month, day);
  } catch (error) {
    throw located(error, at);
  }
  if (year !== undefined) return { kind: "date", month, day, year };
  if (dayOf(LEAP_YEAR, month, day) === undefined)
    refuse("runtime", message("no-such-date", { month: message("month-name", { month }), day }), at);
  return { kind: "date", month, day };
}

/** Day and month in the locale's order, unless only the other order is a date. With points, the day is first. */
function inEitherOrder(context: PhraseContext, written: string, at: Position): DayRule {
  const [one = 0, two = 0, figures] = numbersIn(written);
  const year = figures !== undefined && figures < 100 ? fullYear(context, figures) : figures;
  const [hasPoints, isDayFirst] = [written.includes("."), customsOf(context.scope.style.locale).order === "day"];
  const prefersDay = hasPoints || isDayFirst;
  const [day, month] = one > 12 || (prefersDay && two <= 12) ? [one, two] : [two, one];
  if (month < 1 || month > 12) refuse("runtime", message("no-such-month", { month }), at);
  if (day !== month && day >= 1 && day <= 12 && !(hasPoints && isDayFirst)) {
    const taken = message("day-and-month", { day, month: message("month-name", { month }) });
    const other = message("day-and-month", { day: month, month: message("month-name", { month: day }) });
    const said = message("read-as", { text: context.textOf(at), meaning: taken });
    context.guess(said, other, at, year ? `${context.worded(other)} ${year}` : other);
  }
  return onDate(year, month, day, at);
}

const numbersIn = (written: string): number[] =>
  (/^(\d{4})(\d\d)(\d\d)$/.exec(written)?.slice(1) ?? written.match(/\d+/g) ?? []).map(Number);

/** `2027-02-10`, `3/4/2027`, `24.12.` */
export function dayOfFigures(context: PhraseContext, written: string, at: Position): DayRule {
  if (!/^\d{4}/.test(written)) return inEitherOrder(context, written, at);
  const [year = 0, month = 0, day = 0] = numbersIn(written);
  return onDate(year, month, day, at);
}

/** The tokens of `12/25/26`. */
const FIGURES_AND_MARKS = 5;
const YEAR_FIRST = /^(?:19|20)\d\d\D(\d\d?)\D(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)\D(\d\d?)(?:\.|\D(?:19|20)?\d\d)?$/;

/** Whether figures that the lexer leaves as arithmetic could be a date. */
function couldBeDate(written: string): boolean {
  const [, one = 0, two = 0] = (YEAR_FIRST.exec(written) ?? YEAR_LAST.exec(written) ?? []).map(Number);
  const hasMonth = one <= 12 || (two <= 12 && !YEAR_FIRST.test(written));
  return hasMonth && Math.min(one, two) >= 1 && Math.max(one, two) <= 31;
}

/**
 * `12/25/26` and `10-31-74` are dates, unless only arithmetic fits. It is the other way with a round number to divide,
 * `2000/4/5`, with enough to subtract from, `30-10-10`, or among other plain numbers.
 */
function isArithmetic(context: PhraseContext, written: string, at: Position): boolean {
  context.budget.spend(context.tokens.length / 8);
  const numbers = numbersIn(written);
  const [one = 0, two = 0, three = 0] = numbers;
  const isQuotient = written.includes("/");
  const label = message(isQuotient ? "a-division" : "a-subtraction");
  const sum = { label, spelling: numbers.join(isQuotient ? " / " : " - "), plausible: true };
  const spelling = isQuotient ? numbers.join(".") : written.replace(/\D/g, "/");
  const date = { label: message("a-calendar-date"), spelling, plausible: true };
  const isInSum =
    context.tokens.length > FIGURES_AND_MARKS && context.tokens.every(({ type }) => type !== "word" && type !== "date");
  const isLikelier = isQuotient ? one % 50 === 0 : (isInSum || one >= two + three) && !/\b0|\d{4}/.test(written);
  return context.choose("date", at, isLikelier ? [sum, date] : [date, sum]) === sum;
}

function dateInFigures(fits: (written: string, context: PhraseContext, at: Position) => boolean): Meaning {
  return meaning({
    takes: {},
    gives: "day",
    build(_, context, at) {
      const written = context.textOf(at);
      return couldBeDate(written) && fits(written, context, at) ? dayOfFigures(context, written, at) : undefined;
    },
  });
}

const COMMON_DENOMINATORS = [2, 3, 4, 8];

export const WRITTEN_DATES: Meanings = {
  dateOfToken: meaning({
    takes: { token: "item" },
    gives: "day",
    build: ({ token }, context) => dayOfFigures(context, token.text, token),
  }),
  dateInFigures: dateInFigures(() => true),
  dateUnlessArithmetic: dateInFigures((written, context, at) => !isArithmetic(context, written, at)),
  /** `25/12 + 10 days` cannot be a fraction, though `1/2 + 3 days` and `1.5 + 3 days` are more likely slips. */
  dateUnlessAmount: dateInFigures((written) => {
    const [one = 0, two = 0] = numbersIn(written);
    return written.includes(".") ? written.endsWith(".") : one >= two || !COMMON_DENOMINATORS.includes(two);
  }),
  /** The first number of `2000/4/5`, with the fork that could have made a date of all three. */
  numberThatCouldOpenDate: meaning({
    takes: { a: "node" },
    gives: "node",
    build({ a }, context) {
      const at = between(a, tokenBeside(context, a, FIGURES_AND_MARKS - 1) ?? a);
      const written = context.textOf(at);
      return couldBeDate(written) && isArithmetic(context, written, at) ? a : undefined;
    },
  }),

  namedDate: meaning({
    takes: { day: "number", month: "number", year: "year?" },
    gives: "day",
    build({ day, month, year }, context, at, placeOf) {
      // "oct 64" calls a function.
      const name = placeOf("month");
      const isCall = day > 31 && name.start === at.start && context.scope.builtin(context.textOf(name).toLowerCase());
      return isCall ? undefined : onDate(year, month, day, at);
    },
  }),
  /** The lexer keeps `25,2026` as one number. */
  namedDateWithJoinedYear: meaning({
    takes: { month: "number", figures: "item" },
    gives: "day",
    build({ month, figures }, _, at) {
      const [, day, year] = /^(\d\d?),(\d{4})$/.exec(figures.text) ?? [];
      return day ? onDate(Number(year), month, Number(day), at) : undefined;
    },
  }),
  monthOfYear: meaning({
    takes: { year: "number", month: "number" },
    gives: "day",
    build: ({ year, month }, _, at) => onDate(year, month, 1, at),
  }),
  /** ISO 8601's `2027-W10` and `2027-W10-1`. */
  weekDate: meaning({
    takes: { year: "number", week: "number", weekday: "number" },
    gives: "day",
    build: ({ year, week, weekday }) =>
      mondayOfWeek(year, week) === undefined ? noSuchDay() : nth(weekday, "day", { kind: "week", week, year }),
  }),
};
