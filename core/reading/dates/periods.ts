import {
  beyond,
  firstDayOf,
  lastDayOf,
  movedByPeriods,
  PERIOD_UNITS,
  type PeriodRule,
  periodFromNow,
  TODAY,
  type YearRule,
} from "../../time/rules.js";
import { unitMeaningsAhead } from "../names.js";
import type { Reader } from "../reader.js";
import { acceptPhrase, attempt, CLOSING_VERBS, digitsIn, MONTH_WORDS, STEP_WORDS, skipWords } from "./words.js";

/** Whether the number before this place is an amount, as in `2000 hours`, and so no part of a date. */
export function unitFollows(reader: Reader): boolean {
  const [meaning] = reader.atOperator() || reader.stopped ? [] : unitMeaningsAhead(reader).meanings;
  return meaning?.exact === true && !/^(at|in|a|t)$/.test(reader.word());
}

/** `2027`, `'27`, `44 BC`, `next year`. */
export function readYear(reader: Reader): YearRule | undefined {
  return attempt(reader, (): YearRule | undefined => {
    const step = STEP_WORDS.get(reader.word());
    if (step !== undefined) {
      return reader.take() && reader.accept("year") ? movedByPeriods(TODAY, step, "year") : undefined;
    }
    const short = reader.accept("'");
    const era = /^(bce?|ad|ce)$/.exec(reader.word(1))?.[0];
    const digits = short ? digitsIn(reader.peek(), 2, 2) : digitsIn(reader.peek(), era ? 1 : 4, era ? 5 : 4);
    if (digits === undefined) return undefined;
    reader.index += era ? 2 : 1;
    if (short) return fullYear(reader, digits);
    return !era && unitFollows(reader) ? undefined : era?.[0] === "b" ? 1 - digits : digits;
  });
}

const YEARS_AHEAD = 20;

/** A year of two digits is at most twenty years ahead. */
export function fullYear(reader: Reader, digits: number): number {
  const latest = reader.scope.now().getUTCFullYear() + YEARS_AHEAD;
  return latest - ((latest - digits) % 100);
}

/** The year after a date, with the word or comma that joins it. */
export function readYearAfter(reader: Reader): YearRule | undefined {
  return attempt(reader, () => {
    if (skipWords(reader, CLOSING_VERBS).length > 0) reader.accept("on");
    if (!reader.stopped || reader.word() === ",") reader.accept(",", "of", "in");
    return readYear(reader);
  });
}

function partOfYear(reader: Reader, first: number, count: number, step?: number): PeriodRule {
  const period = { kind: "months", first, count } as const;
  const year = readYearAfter(reader);
  if (year !== undefined) return { ...period, year };
  if (step === undefined) return period;
  if (step === 0) return { ...period, year: TODAY };
  return { ...period, year: step > 0 ? beyond(firstDayOf(period), TODAY, 1) : beyond(lastDayOf(period), TODAY, -1) };
}

/** `week 12`, `week 12 of 2027`. */
function readNumberedWeek(reader: Reader): PeriodRule | undefined {
  const week = reader.accept("week") ? digitsIn(reader.peek(), 1, 2) : undefined;
  if (week === undefined || (reader.take() && unitFollows(reader))) return undefined;
  const year = readYearAfter(reader);
  return { kind: "week", week, ...(year !== undefined && { year }) };
}

/** `February`, `March 2028`, `next month`, `the year`, `Q3`, `2028`. */
export function readPeriod(reader: Reader): PeriodRule | undefined {
  return attempt(reader, (): PeriodRule | undefined => {
    reader.accept("the");
    acceptPhrase(reader, "month of");
    const numbered = attempt(reader, () => readNumberedWeek(reader));
    if (numbered) return numbered;
    const step = STEP_WORDS.get(reader.word());
    if (step !== undefined) reader.index++;
    const word = reader.word();
    const [month, quarter] = [MONTH_WORDS.get(word), /^q([1-4])$/.exec(word)?.[1]];
    const unit = PERIOD_UNITS.find((one) => one === word);
    if (month || quarter || unit) reader.index++;
    if (month || quarter) return partOfYear(reader, month ?? 3 * Number(quarter) - 2, month ? 1 : 3, step);
    const year = step === undefined && (word === "year" || !unit) ? readYear(reader) : undefined;
    if (year !== undefined) return { kind: "months", first: 1, count: 12, year };
    return unit && periodFromNow(step ?? 0, unit);
  });
}
