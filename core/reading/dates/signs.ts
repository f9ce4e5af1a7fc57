import { once } from "../../once.js";
import type { Item } from "../../syntax/tree.js";
import type { Reader } from "../reader.js";
import { wordSet } from "../words.js";
import { HOUR_WORDS, ZONE_LETTERS } from "./clock.js";
import {
  HOLIDAY_WORDS,
  MONTH_WORDS,
  NEAR_DAYS,
  ORDINAL_ENDINGS,
  ORDINAL_WORDS,
  RANGE_WORDS,
  STEP_WORDS,
  WEEKDAY_PLURALS,
  WEEKDAY_WORDS,
} from "./words.js";

/** Quick looks at whether a date or time may begin here, which are all that input without dates pays. */

const firstWords = once(
  (): ReadonlySet<string> =>
    new Set([
      ...[MONTH_WORDS, WEEKDAY_WORDS, NEAR_DAYS, STEP_WORDS].flatMap((table) => [...table.keys()]),
      ...[...HOLIDAY_WORDS.keys()].map((name) => name.split(" ", 1)[0] ?? ""),
      ...ORDINAL_WORDS,
      ...HOUR_WORDS,
      ...wordSet("now noon midday midnight start beginning end final week weekend on at half quarter"),
      ...wordSet("twenty mother father president todays tomorrows yesterdays q1 q2 q3 q4"),
    ]),
);

const AFTER_A_NUMBER = new Set([
  ...wordSet("am pm a p o oclock noon midnight past tonight uhr workdays work working business"),
  ...MONTH_WORDS.keys(),
  ...WEEKDAY_PLURALS.keys(),
  ...ORDINAL_ENDINGS,
]);

export const isHalf = (word: string): boolean => word === "am" || word === "pm";

const isJoiner = (reader: Reader, ahead: number): boolean =>
  RANGE_WORDS.has(reader.word(ahead)) || (reader.word(ahead) === "-" && reader.tight(ahead));

/** A bare hour that is a time because of what follows: `9 to 5pm`, `9-5:30`, `0900-1730`, `9h to 17h30`. */
export function opensRange(reader: Reader): boolean {
  if (reader.word(1) === "h") {
    const joiner = reader.peek(2)?.type === "number" ? 3 : 2;
    return RANGE_WORDS.has(reader.word(joiner)) && reader.word(joiner + 2) === "h";
  }
  if (!isJoiner(reader, 1)) return false;
  const isClock = reader.peek(2)?.type === "clock";
  return isClock || isHalf(reader.word(3)) || (/^0\d{3}$/.test(reader.word()) && /^\d{4}$/.test(reader.word(2)));
}

const isCapitalized = (item: Item | undefined): boolean => item?.type === "word" && /^[A-Z]/.test(item.text);

const POINT = 46;

function hasTwoPoints(text: string): boolean {
  let points = 0;
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) === POINT) points++;
  return points > 1;
}

function mayBeginWithNumber(reader: Reader, { text }: Item): boolean {
  const next = reader.word(1);
  if (hasTwoPoints(text)) return true;
  if (next === "" || next === "+" || next === "*") return false;
  if (AFTER_A_NUMBER.has(next)) return true;
  if (next === "/") return reader.tight(1) && (/^[/+-]$/.test(reader.word(3)) || MONTH_WORDS.has(reader.word(2)));
  if (next === "of") return MONTH_WORDS.has(reader.word(2));
  if (next === "in" || next === "at") return reader.word(2) === (next === "in" ? "the" : "night");
  if (next === "h") return opensRange(reader) || isCapitalized(reader.peek(2)) || isCapitalized(reader.peek(3));
  if (next === "-" || RANGE_WORDS.has(next)) {
    const isWeek = next === "-" && /^w\d\d$/.test(reader.word(2));
    return (
      isWeek ||
      MONTH_WORDS.has(reader.word(2)) ||
      (reader.peek(2)?.type === "number" && [3, 4].some((ahead) => MONTH_WORDS.has(reader.word(ahead)))) ||
      opensRange(reader)
    );
  }
  return text.length === 4 && ZONE_LETTERS.test(next);
}

export function mayBeDate(reader: Reader, item: Item): boolean {
  if (item.type === "number") return mayBeginWithNumber(reader, item);
  if (item.type !== "word") return item.type === "date" || item.type === "clock";
  const isGluedDate = item.lower.charCodeAt(3) < 58 && MONTH_WORDS.has(item.lower.slice(0, 3));
  return isGluedDate || firstWords().has(item.lower);
}
