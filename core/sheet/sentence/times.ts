// Times of day in somebody's sentence, on the reader's clock.

import { message } from "../../errors.js";
import type { ListName } from "../../model/lexicon.js";
import type { Moment } from "../../model/value.js";
import { wordOf } from "../../model/wording.js";
import { clockText, momentAsIso, momentText } from "../../present/moment.js";
import { tokenize } from "../../syntax/lexer.js";
import { MINUTE, momentOfDate, wallOf } from "../../time/moment.js";
import { phraseOf, type Stretch } from "./passages.js";
import type { Found, Reading, StretchReader } from "./stretch-reader.js";

/** No real zone is this far from UTC, so a time that moves when it is read here has no zone of its own. */
const NOWHERE = "UTC+0:07";
const QUARTER_HOUR = BigInt(15 * MINUTE);

/** A clock that may be of either half of the day. Nobody arranges anything for 4:30 in the morning without saying so. */
const EITHER_HALF = /(?<![\d:])(?:[1-9]|1[01]):\d\d(?![\d:]| ?(?:utc|gmt|z)\b)/i;
const SMALL_HOURS = /(?<![\d:])[1-6]:\d\d(?![\d:])/g;

const DAY_LISTS: readonly ListName[] = ["monthName", "weekdayName", "nearDay", "nearNight"];
const CLOCK_LISTS: readonly ListName[] = ["meridiem", "clockMark", "namedTime", "nearNight"];

function hasWordOf(lists: readonly ListName[], text: string, { lexicon, budget }: StretchReader): boolean {
  const tokens = tokenize(text.replace(/\b([ap])\.m\b/gi, "$1m"), false, budget);
  return tokens.some(({ lower }) => lists.some((list) => lexicon.has(list, lower)));
}

export const namesDay = (text: string, reader: StretchReader): boolean => hasWordOf(DAY_LISTS, text, reader);

/** One time, or both ends of "2-3pm". That is worth an hour, but its reading has the ends, written to be read back. */
function momentsOf({ value, answer }: Reading, reader: StretchReader, zone: string): Moment[] {
  if (value.kind === "moment") return value.dateOnly ? [] : [value];
  const ends = answer.readingSpans.filter(({ role, text }) => role === "number" && /\d:\d\d/.test(text));
  const moments = ends.length === 2 ? ends.map(({ text }) => reader.read(text, zone)?.value) : [];
  return moments.every((one): one is Moment => one?.kind === "moment") ? moments : [];
}

/** Whether the last word is an ordinary one that happens to be a zone too, or the writer's next clause has begun. */
function endsInFalseZone({ words, after }: Stretch, { lexicon }: StretchReader): boolean {
  const { text = "", bare = "" } = words.at(-1) ?? {};
  const isSubject = /^[A-Z][a-z]+$/.test(text) && lexicon.has("sentenceWord", after[0]?.bare ?? "");
  return (lexicon.has("seldomZone", bare) && text !== text.toUpperCase()) || (isSubject && words.length > 1);
}

/** `3:15` and `at 3` need something to show that they are times of day. */
function isOnTheClock(stretch: Stretch, hasZone: boolean, reader: StretchReader): boolean {
  const { text, words, before, after } = stretch;
  if (hasWordOf(CLOCK_LISTS, text, reader) || hasZone) return true;
  const isLedUpTo = [before.at(-1), ...words].some((word) => reader.lexicon.has("beforeClock", word?.bare ?? ""));
  if (/\d:\d\d/.test(text)) return isLedUpTo || namesDay(text, reader);
  return isLedUpTo && namesDay(text, reader) && (after.length === 0 || !/\d$/.test(text));
}

function shown(moment: Moment, hasDay: boolean, reader: StretchReader): string {
  const { settings, look } = reader.preferences;
  const local: Moment = { ...moment, zone: settings.timeZone, alsoIn: [] };
  if (hasDay) return momentText(local, look);
  const [time, days] = [clockText(local, look.locale), wallOf(local).day - wallOf(moment).day];
  if (days === 0) return time;
  return wordOf(message("scan-other-day", { time, shift: days > 0 ? "later" : "earlier" }), look.language);
}

export function timeIn(stretch: Stretch, first: Reading, reader: StretchReader): Found | undefined {
  if (first.labels.length > 0 || momentsOf(first, reader, reader.assumedZone).length === 0) return undefined;
  const following = `${phraseOf(stretch.after)} `;
  const isReaders = reader.lexicon.words("readersZone").some((phrase) => following.startsWith(`${phrase} `));
  const zone = isReaders ? reader.preferences.settings.timeZone : reader.assumedZone;
  // Whoever writes "3pm in Tokyo" to others is not asking what their own 3pm is there.
  const [placed] = reader.others(first, "converted-from-your-time");
  const { input } = placed ?? first;
  const lacksHalf = EITHER_HALF.test(input) && !hasWordOf([...CLOCK_LISTS, "partOfDayWord"], input, reader);
  const spelt = lacksHalf ? input.replace(SMALL_HOURS, "$&pm") : input;
  const [reading, moved] = [zone, NOWHERE].map((home) => reader.read(spelt, home));
  if (!reading || !moved) return undefined;
  const [moments, [elsewhere]] = [momentsOf(reading, reader, zone), momentsOf(moved, reader, NOWHERE)];
  const [start] = moments;
  if (!start || !elsewhere) return undefined;

  const isAnchored = (start.nanoseconds - elsewhere.nanoseconds) % QUARTER_HOUR === 0n;
  // "in 2 hours" is anchored too, to the clock.
  const isWorkedOut = reading.answer.readingSpans.some(({ role }) => role === "operator");
  if (isWorkedOut || !isOnTheClock(stretch, isAnchored, reader)) return undefined;
  if (isAnchored && endsInFalseZone(stretch, reader)) return undefined;

  // Midnight is the end of today.
  const today = wallOf(momentOfDate(reader.sentAt, start.zone)).day;
  const isToday = [start, { ...start, nanoseconds: start.nanoseconds - 1n }].some((one) => wallOf(one).day === today);
  const hasDay = !isToday || namesDay(stretch.text, reader);
  const lacksZone = !isAnchored && !isReaders;
  const lacksDay = !hasDay && start.zone !== reader.preferences.settings.timeZone;
  return {
    kind: "time",
    text: moments.map((moment, index) => shown(moment, hasDay && index === 0, reader)).join(" – "),
    moments: moments.map(momentAsIso),
    hasDay,
    notes: [
      ...(lacksHalf ? [reader.readAs(stretch.text, clockText(start, reader.preferences.look.locale))] : []),
      ...reading.answer.notes.filter(({ kind, code }) => kind !== "info" && !(lacksHalf && code === "read-as")),
    ],
    lacks: [...(lacksZone ? (["zone"] as const) : []), ...(lacksDay ? (["day"] as const) : [])],
  };
}
