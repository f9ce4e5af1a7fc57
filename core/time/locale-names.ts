// The words of the calendar in any locale, as `Intl` gives them.

/** In lower case, with the words of each name apart as the lexer gives them. */
export interface CalendarWords {
  /** January is 1. Many languages have one form for a date and one for the month by itself. */
  readonly months: ReadonlyMap<string, number>;
  readonly shortMonths: ReadonlyMap<string, number>;
  /** Monday is 0. */
  readonly weekdays: ReadonlyMap<string, number>;
  /** By their distance from today. */
  readonly nearDays: ReadonlyMap<string, number>;
  /** What stands between and after the parts of a date: the "de" of `3 de marzo`, the "г." of `2027 г.` */
  readonly joiners: readonly string[];
  /** Years are counted from 543 BC. */
  readonly isBuddhist: boolean;
}

const apart = (text: string): string =>
  text.toLowerCase().replace(/[’ʼ']/g, " ' ").replace(/[-.]/g, " $& ").replace(/\s+/g, " ").trim();

/** Without the names that are figures, or that stand for two things, as one word does for Hindi's yesterday and tomorrow. */
function table(pairs: readonly (readonly [string, number])[]): Map<string, number> {
  const names = pairs.map(([name, value]) => [apart(name).replace(/ \.$/, ""), value] as const);
  const isClear = ([name, value]: readonly [string, number]): boolean =>
    /^\p{L}/u.test(name) && names.every((other) => other[0] !== name || other[1] === value);
  return new Map(names.filter(isClear));
}

const counting = (first: number, count: number): number[] => Array.from({ length: count }, (_, index) => first + index);

/** The first of January 2024 was a Monday. */
const dateIn = (month: number, day: number): number => Date.UTC(2024, month - 1, day);

export function calendarWordsOf(locale: string): CalendarWords {
  const format = (fields: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { ...fields, calendar: "gregory", numberingSystem: "latn", timeZone: "UTC" });
  const monthNames = (month: "long" | "short"): Map<string, number> =>
    table(
      [format({ month }), format({ month, day: "numeric" })].flatMap((one) =>
        counting(1, 12).map((number) => {
          const name = one.formatToParts(dateIn(number, 1)).find(({ type }) => type === "month");
          return [name?.value ?? "", number] as const;
        }),
      ),
    );
  const [weekday, relative] = [format({ weekday: "long" }), new Intl.RelativeTimeFormat(locale, { numeric: "auto" })];
  const nearDays = counting(-2, 5).map((days) => [relative.format(days, "day"), days] as const);
  const parts = format({ dateStyle: "long" }).formatToParts(dateIn(3, 3));
  return {
    months: monthNames("long"),
    shortMonths: monthNames("short"),
    weekdays: table(counting(0, 7).map((number) => [weekday.format(dateIn(1, 1 + number)), number])),
    nearDays: table(nearDays.filter(([name]) => !/\p{N}/u.test(name))),
    joiners: parts.flatMap(({ type, value }) => (type === "literal" && /\p{L}/u.test(value) ? apart(value) : [])),
    isBuddhist: new Intl.DateTimeFormat(locale).resolvedOptions().calendar === "buddhist",
  };
}
