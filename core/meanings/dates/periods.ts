// Years, and the stretches of the calendar that have names.

import {
  beyond,
  firstDayOf,
  lastDayOf,
  movedByPeriods,
  type PeriodRule,
  type PeriodUnit,
  periodFromNow,
  TODAY,
} from "../../time/rules.js";
import type { PhraseContext } from "../context.js";
import { type Meanings, meaning } from "../meaning.js";

const YEARS_AHEAD = 20;
const [BUDDHIST_LEAD, EARLIEST_BUDDHIST_YEAR] = [543, 2400];

/** A year of two digits is at most twenty years ahead. */
export function fullYear(context: PhraseContext, digits: number): number {
  const latest = context.scope.now().getUTCFullYear() + YEARS_AHEAD;
  return latest - ((latest - digits) % 100);
}

export const PERIODS: Meanings = {
  sameYear: meaning({ takes: { year: "year" }, gives: "year", build: ({ year }) => year }),
  numberedYear: meaning({ takes: { n: "number" }, gives: "year", build: ({ n }) => n }),
  shortYear: meaning({ takes: { n: "number" }, gives: "year", build: ({ n }, context) => fullYear(context, n) }),
  /** Thailand counts its years from 543 BC, and also writes those of the common era. */
  buddhistYear: meaning({
    takes: { n: "number" },
    gives: "year",
    build: ({ n }) => (n >= EARLIEST_BUDDHIST_YEAR ? n - BUDDHIST_LEAD : undefined),
  }),
  /** There was no year 0. */
  yearOfEra: meaning({
    takes: { n: "number", era: "number" },
    gives: "year",
    build: ({ n, era }) => (era < 0 ? 1 - n : n),
  }),
  yearFromNow: meaning({
    takes: { step: "number" },
    gives: "year",
    build: ({ step }) => movedByPeriods(TODAY, step, "year"),
  }),

  samePeriod: meaning({ takes: { period: "period" }, gives: "period", build: ({ period }) => period }),
  /** A month, a quarter or a whole year. */
  runOfMonths: meaning({
    takes: { first: "number", count: "number", year: "year?", step: "number?" },
    gives: "period",
    build({ first, count, year, step }): PeriodRule {
      const period = { kind: "months", first, count } as const;
      if (year !== undefined) return { ...period, year };
      if (step === undefined) return period;
      if (step === 0) return { ...period, year: TODAY };
      return {
        ...period,
        year: step > 0 ? beyond(firstDayOf(period), TODAY, 1) : beyond(lastDayOf(period), TODAY, -1),
      };
    },
  }),
  numberedWeek: meaning({
    takes: { week: "number", year: "year?" },
    gives: "period",
    build: ({ week, year }) => ({ kind: "week", week, ...(year !== undefined && { year }) }),
  }),
  periodFromNow: meaning({
    takes: { step: "number?", unit: "text" },
    gives: "period",
    build: ({ step = 0, unit }) => periodFromNow(step, unit as PeriodUnit),
  }),
};
