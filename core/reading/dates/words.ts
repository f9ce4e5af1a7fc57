import { HOLIDAY_NAMES } from "../../languages/en/dates/holidays.js";
import type { Item } from "../../syntax/tree.js";
import { MONTHS, WEEKDAYS } from "../../time/calendar.js";
import type { HolidayId } from "../../time/holidays.js";
import type { Reader } from "../reader.js";
import { wordSet } from "../words.js";

function numbered(names: readonly string[], first: number, more: Record<string, number>): ReadonlyMap<string, number> {
  const table = new Map(Object.entries(more));
  for (const [index, name] of names.entries()) {
    table.set(name.toLowerCase(), first + index).set(name.slice(0, 3).toLowerCase(), first + index);
  }
  return table;
}

export const MONTH_WORDS = numbered(MONTHS, 1, { sept: 9 });
export const WEEKDAY_WORDS = numbered(WEEKDAYS, 0, { tues: 1, weds: 2, thur: 3, thurs: 3 });
export const WEEKDAY_PLURALS: ReadonlyMap<string, number> = new Map(
  WEEKDAYS.map((name, weekday) => [`${name.toLowerCase()}s`, weekday]),
);
export const HOLIDAY_WORDS: ReadonlyMap<string, HolidayId> = new Map(
  Object.entries(HOLIDAY_NAMES).flatMap(([id, names]) => names.split(",").map((name) => [name, id as HolidayId])),
);
export const ORDINAL_ENDINGS = wordSet("st nd rd th");
export const ORDINAL_WORDS = (
  "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth " +
  "fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"
).split(" ");

/** Days from today. */
export const NEAR_DAYS: ReadonlyMap<string, number> = new Map(
  Object.entries({ today: 0, tonight: 0, tomorrow: 1, tmrw: 1, tmr: 1, tommorow: 1, tomorow: 1, yesterday: -1 }),
);

/** Weeks, months or years from this one. */
export const STEP_WORDS: ReadonlyMap<string, number> = new Map(
  Object.entries({ this: 0, current: 0, next: 1, coming: 1, upcoming: 1, last: -1, previous: -1, past: -1 }),
);

/** "What day will Christmas be", "… fall on". */
export const CLOSING_VERBS = wordSet("be fall falls land");
export const RANGE_WORDS = wordSet("to until till til through thru");
export const TARGET_WORDS = wordSet("in to into as ->");

/** A whole number of `least` to `most` digits. The lexer leaves a closing point on it. */
export function digitsIn(item: Item | undefined, least: number, most: number): number | undefined {
  const digits = item?.type === "number" ? /^(\d+)\.?$/.exec(item.text)?.[1] : undefined;
  return digits && digits.length >= least && digits.length <= most ? Number(digits) : undefined;
}

/** Takes the words of one of `phrases`, the first that stands here. */
export function acceptPhrase(reader: Reader, ...phrases: string[]): boolean {
  for (const words of phrases.map((phrase) => phrase.split(" "))) {
    if (!words.every((word, ahead) => reader.word(ahead) === word)) continue;
    reader.index += words.length;
    return true;
  }
  return false;
}

/** Tries a reading, and takes back whatever it took if it gives nothing. */
export function attempt<Result>(reader: Reader, read: () => Result | undefined): Result | undefined {
  const mark = reader.mark();
  return read() ?? reader.rewind(mark);
}

export const WORKDAY_PHRASES = ["workday", "weekday", "business day", "working day", "work day"];

/** Takes any run of `words`, and gives it. */
export function skipWords(reader: Reader, words: ReadonlySet<string>): string[] {
  const taken: string[] = [];
  for (; words.has(reader.word()); reader.index++) taken.push(reader.word());
  return taken;
}

export const SOMEONE = wordSet(
  "is am are was were will would be i you he she they someone somebody a person baby child my of for if who when " +
    "' m s , now today",
);
const BIRTH = new Set([...SOMEONE, ...wordSet("born birthday birth date dob on in from since")]);

/** `… someone born on`, `… I if my birthday is`. */
export const skipBirthWords = (reader: Reader): string[] => skipWords(reader, BIRTH);
