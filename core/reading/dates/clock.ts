import { refuse } from "../../errors.js";
import { numberIn } from "../../model/tree.js";
import * as N from "../../numbers/index.js";
import { DAY, HOUR, MINUTE, timeOf } from "../../time/moment.js";
import { isOwnName } from "../names.js";
import type { Reader } from "../reader.js";
import { PRECISION_WORDS, readNumberWords } from "./lookahead.js";
import { unitFollows } from "./periods.js";
import { acceptPhrase, attempt, digitsIn, NEAR_DAYS, WEEKDAY_WORDS } from "./words.js";
import { readZone } from "./zones.js";

/** The night runs from the evening into the next day. */
export type Half = "am" | "pm" | "night";

/** A time of day as it was said. */
export interface SaidTime {
  /** In nanoseconds since midnight. */
  readonly time: number;
  /** It could be on either half of a twelve-hour clock: `5:30`, but not `05:30` or `5:30 pm`. */
  readonly open: boolean;
  /** No more than an hour, as in "at 5". */
  readonly bare?: boolean;
}

const NAMED_TIMES: ReadonlyMap<string, number> = new Map(
  Object.entries({ noon: 12 * HOUR, midday: 12 * HOUR, midnight: DAY }),
);
const PARTS_OF_DAY: ReadonlyMap<string, Half> = new Map<string, Half>([
  ["morning", "am"],
  ["afternoon", "pm"],
  ["evening", "pm"],
  ["night", "night"],
]);
const PARTS_OF_HOUR: ReadonlyMap<string, number> = new Map(Object.entries({ half: 30, quarter: 15 }));
const DAWN = 6 * HOUR;
/** What may be the abbreviation of a zone, after a number that could also be an amount. */
export const ZONE_LETTERS = /^(z|zulu|utc|[a-z]{2,3}t)$/;
export const HOUR_WORDS = "one two three four five six seven eight nine ten eleven twelve".split(" ");

export const isPartOfDay = (word: string): boolean => PARTS_OF_DAY.has(word);

/** `morning`, `in the evening`, `at night`. */
export function readPartOfDay(reader: Reader): Half | undefined {
  return attempt(reader, () => {
    acceptPhrase(reader, "in the", "at");
    const half = PARTS_OF_DAY.get(reader.word());
    return half && reader.take() && half;
  });
}

function readHalf(reader: Reader): Half | undefined {
  const word = reader.word();
  if (isOwnName(reader)) return undefined;
  if (word === "am" || word === "pm") return reader.take() && word;
  if ((word !== "a" && word !== "p") || !acceptPhrase(reader, `${word} . m .`, `${word} . m`))
    return readPartOfDay(reader);
  return `${word}m`;
}

/** Hours, minutes and seconds. `5.30` and `530` are times only before am or pm. */
function figuresOf(reader: Reader): number[] | undefined {
  const item = reader.peek();
  if (item?.type === "clock") return item.text.split(":").map(Number);
  if (item?.type === "word") return HOUR_WORDS.includes(item.lower) ? [HOUR_WORDS.indexOf(item.lower) + 1] : undefined;
  const pattern = reader.tight(1) ? /^(\d\d?)(?:\.?(\d\d))?$/ : /^(\d\d?)(?:\.(\d\d))?$/;
  const [, hours, minutes] = (item?.type === "number" && pattern.exec(item.text)) || [];
  return hours === undefined ? undefined : [hours, minutes].filter(Boolean).map(Number);
}

/** The minutes that people say before "to" without the word "minutes". Five and ten are also hours. */
const ROUND_MINUTES = [5, 10, 20, 25];

/** Whether a time ends here, so that its hour is not that of `twenty to ten in percent` or `ten to five hundred`. */
function endsTime(reader: Reader): boolean {
  const word = reader.word();
  if (
    reader.stopped ||
    /^([-+,]|plus|minus|on|to|until|this|next)$/.test(word) ||
    NEAR_DAYS.has(word) ||
    WEEKDAY_WORDS.has(word)
  )
    return true;
  const mark = reader.mark();
  reader.accept("in");
  const isPlaced = readZone(reader) !== undefined;
  reader.rewind(mark);
  return isPlaced;
}

function readMinutes(reader: Reader): number | undefined {
  const known = PARTS_OF_HOUR.get(reader.word()) ?? digitsIn(reader.peek(), 1, 2);
  if (known !== undefined) return reader.take() && known;
  const spoken = numberIn(readNumberWords(reader));
  return spoken && N.toNumber(spoken);
}

/** `half past 3`, `quarter to 5pm`, `ten past six`, `twenty to six`, `ten minutes to five`. */
function readPastOrTo(reader: Reader): SaidTime | undefined {
  const first = reader.peek();
  const minutes = readMinutes(reader);
  if (!first || !minutes || minutes > 59) return undefined;
  const isPart = PARTS_OF_HOUR.has(first.lower);
  const isNamed = !isPart && reader.accept("minute", "minutes", "min", "mins");
  const isRound = first.type === "word" && !isNamed && (isPart || ROUND_MINUTES.includes(minutes));
  const joiner = reader.word();
  const isCertain = joiner === "past" || (isPart && joiner === "to");
  const isLikely =
    joiner === "to" ? isRound || isNamed : joiner === "after" ? isRound : minutes === 15 && /^till?$/.test(joiner);
  // The "to" of `add ten to five` and of `from ten to five` belongs to the phrase around it.
  if (!isCertain && (!isLikely || reader.stopped)) return undefined;
  reader.index++;
  const hour = readHour(reader, true);
  if (!hour || (!isCertain && (hour.time % HOUR !== 0 || (hour.open && !endsTime(reader))))) return undefined;
  if (PRECISION_WORDS.has(reader.word())) return undefined;
  const isAfter = joiner === "past" || joiner === "after";
  if (!isAfter && isRound && minutes <= 12) {
    const said = `Read “${reader.textOf(reader.since(first))}” as a time of day.`;
    reader.guess(said, "the hours between", first, `${first.text} o'clock`);
  }
  const time = hour.time + (isAfter ? minutes : -minutes) * MINUTE;
  return { ...hour, time: time < 0 ? time + DAY : time };
}

/** `1730` and `17h30`, which are times only where one is expected or a zone follows. */
function readCompact(reader: Reader, expected: boolean): SaidTime | undefined {
  const military = /^(\d\d)(\d\d)$/.exec(reader.word())?.slice(1).map(Number);
  const hours = military?.[0] ?? digitsIn(reader.peek(), 1, 2);
  if (hours === undefined || !reader.take()) return undefined;
  if (!military && !(reader.word() === "uhr" || (reader.tight() && reader.word() === "h"))) return undefined;
  const word = reader.word();
  if (!military || (expected && /^(hrs|hours|h)$/.test(word))) reader.index++;
  const minutes = military?.[1] ?? (reader.tight() ? digitsIn(reader.peek(), 2, 2) : undefined);
  if (!military && minutes !== undefined) reader.index++;
  const time = timeOf(hours, minutes);
  if (time === undefined || unitFollows(reader) || /^[ap]m$/.test(reader.word())) return undefined;
  const mark = reader.mark();
  const mayBeZone = military ? ZONE_LETTERS.test(word) : !reader.atOperator();
  const isTime = expected || word === "uhr" || (mayBeZone && readZone(reader));
  reader.rewind(mark);
  return isTime ? { time, open: false } : undefined;
}

function readHour(reader: Reader, expected: boolean): SaidTime | undefined {
  const item = reader.peek();
  if (!item || isOwnName(reader)) return undefined;
  if (reader.word() === "12" && NAMED_TIMES.has(reader.word(1))) reader.index++;
  const named = NAMED_TIMES.get(reader.word());
  if (named !== undefined) return reader.take() && { time: named, open: false };
  const figures = figuresOf(reader);
  if (!figures) return undefined;
  reader.index++;
  const onTheHour = acceptPhrase(reader, "o ' clock", "oclock", "o clock");
  const half = readHalf(reader);
  const [hours = 0, minutes, seconds] = figures;
  const isClock = item.type === "clock";
  if (isClock && !half && hours >= 6 && /^(hrs|uhr)$/.test(reader.word()) && (expected || reader.peek(1)))
    reader.index++;
  const isTonight = reader.word() === "tonight" && minutes === undefined;
  if (!half && !isClock && !onTheHour && !isTonight && !(expected && minutes === undefined)) return undefined;
  if (!half && unitFollows(reader)) return undefined;
  // "15 pm" is a length, though people do write "15:00 pm".
  const time =
    half && hours > 12 && !isClock ? undefined : timeOf(hours, minutes, seconds, half === "night" ? undefined : half);
  if (time !== undefined && half === "night") return onHalf({ time, open: hours <= 12 }, half);
  if (time === undefined && isClock && (half || expected))
    refuse("runtime", `“${reader.textOf(reader.since(item))}” is no time of day.`, reader.since(item));
  const open = !half && hours >= 1 && hours <= 12 && !item.text.startsWith("0");
  return time === undefined ? undefined : { time, open, bare: open && !isClock };
}

/** `3pm`, `17:10`, `noon`, `5 o'clock`, `half past three`; where a time is `expected`, also a bare `5`. */
export function readTime(reader: Reader, expected: boolean): SaidTime | undefined {
  return (
    attempt(reader, () => readPastOrTo(reader)) ??
    attempt(reader, () => readHour(reader, expected)) ??
    attempt(reader, () => readCompact(reader, expected))
  );
}

/** The time on one half of the clock, if it was open. */
export function onHalf(said: SaidTime, half: Half): SaidTime {
  const time = said.time % (12 * HOUR);
  const start = half === "am" ? 0 : half === "night" && time < DAWN ? DAY : 12 * HOUR;
  return said.open ? { time: start + time, open: false } : said;
}

/** Nobody who says "at 5" means before dawn. */
const EARLIEST_HOUR = 7 * HOUR;

/** A bare hour on the likelier half of the clock, with a note. */
export function onLikelyHalf(reader: Reader, said: SaidTime): SaidTime {
  return said.bare
    ? onGuessedHalf(reader, said, said.time < EARLIEST_HOUR || said.time >= 12 * HOUR ? "pm" : "am")
    : said;
}

export function onGuessedHalf(reader: Reader, said: SaidTime, half: "am" | "pm"): SaidTime {
  reader.note("guess", `Read the hour as ${half}. Add “${half === "pm" ? "am" : "pm"}” for the other.`);
  return onHalf(said, half);
}
