import { located, type Position, refuse } from "../../errors.js";
import { literal, type Node } from "../../model/tree.js";
import type { Moment } from "../../model/value.js";
import { momentAsInput } from "../../present/moment.js";
import { stepsFor } from "../../runtime/moments.js";
import type { Item } from "../../syntax/tree.js";
import { DAY, timeOf } from "../../time/moment.js";
import type { Here } from "../../time/parse.js";
import { quietly, resolveMoment, withYearOf } from "../../time/resolve.js";
import { anchoringOf, type DayRule, type Lean, type MomentRule } from "../../time/rules.js";
import { isMomentRule } from "../../time/validate.js";
import { findZone } from "../../time/zones.js";
import { isOwnName, isWord, resolve } from "../names.js";
import type { Reader } from "../reader.js";
import { type Half, onHalf, onLikelyHalf, readPartOfDay, readTime, type SaidTime } from "./clock.js";
import { readDay } from "./days.js";
import { readYearAfter } from "./periods.js";
import { attempt, TARGET_WORDS } from "./words.js";
import { dayOfToken } from "./written.js";
import { readBareOffset, readZone, readZones, refuseZone, type SaidZone } from "./zones.js";

/** A moment as it was said: a day, a time or both, and perhaps a zone. */
export interface Said {
  readonly day?: DayRule | undefined;
  readonly time?: SaidTime | undefined;
  readonly zone?: SaidZone | undefined;
  /** The day came after the time, as in `5pm on Friday`. */
  readonly endsWithDay?: boolean;
  /** Zones to convert to that came between the time and its day: `3pm Tokyo in Berlin on March 5`. */
  readonly targets?: readonly SaidZone[] | undefined;
  readonly at: Position;
}

function readTimestamp(reader: Reader, item: Item): Said {
  const [, clock = "", offset] = /t([\d:.]+)(.*)$/i.exec(item.text) ?? [];
  const [hours = 0, minutes, seconds] = (clock.match(/\d\d(\.\d+)?/g) ?? []).map(Number);
  const time = timeOf(hours, minutes, seconds) ?? refuse("runtime", `“${clock}” is no time of day.`, item);
  reader.index++;
  const zone = offset
    ? (findZone(offset) ?? refuse("runtime", `“${offset}” is no offset from UTC.`, item))
    : readZone(reader);
  return { day: dayOfToken(reader, item), time: { time, open: false }, zone, at: reader.since(item) };
}

/** The day that closes `3pm in Tokyo on Friday`. */
function readClosingDay(reader: Reader): DayRule | undefined {
  return attempt(reader, () => {
    reader.accept(",");
    return readDay(reader, reader.accept("on"));
  });
}

/** `in Berlin`, where a day follows. Without a day it is an ordinary conversion, which binds more loosely. */
function readTargetsBeforeDay(reader: Reader): SaidZone[] | undefined {
  const zones = TARGET_WORDS.has(reader.word()) && reader.take() ? readZones(reader) : undefined;
  const mark = reader.mark();
  const day = zones && readClosingDay(reader);
  reader.rewind(mark);
  return day && zones;
}

/** In `3pm in London in Tokyo` the first place is where it is 3pm; in `3pm in Tokyo` it is where to convert to. */
function readSourceZone(reader: Reader, hasDate: boolean, placed: boolean): SaidZone | undefined {
  const inPlace = (): SaidZone | undefined => {
    const zone = reader.accept("in") ? readZone(reader) : undefined;
    if (!zone || placed) return zone;
    const mark = reader.mark();
    if (readClosingDay(reader)) readPartOfDay(reader);
    reader.accept("is");
    const converts = TARGET_WORDS.has(reader.word()) && reader.take() && readZone(reader);
    reader.rewind(mark);
    return converts ? zone : undefined;
  };
  const group = reader.peek();
  if (group?.type === "group" && group.text === "(" && isWord(group.items[0])) {
    const zone = findZone(reader.textOf(group).slice(1, -1));
    if (zone && !zone.note) return reader.take() && zone;
  }
  if (reader.atOperator() || reader.word() === "in")
    return (hasDate && readBareOffset(reader)) || attempt(reader, inPlace);
  return readZone(reader);
}

/** A place that is not known must not be passed over as a label. */
function refuseUnknownPlace(reader: Reader): void {
  const item = reader.peek();
  if (!item || !isWord(item) || reader.stopped || reader.atOperator() || isOwnName(reader)) return;
  const isPlace = /^[A-Z]/.test(item.text) || reader.word(1) === "time" || TARGET_WORDS.has(reader.word(1));
  if (isPlace && !/^(on|at|what|is|for|born)$/.test(item.lower) && !resolve(reader, "value")) refuseZone(reader);
}

export interface Expecting {
  /** Only a moment can stand here. */
  readonly expected?: boolean;
  /** `in London` says where the time is, rather than converting it. */
  readonly placed?: boolean;
  /** A bare `5` is an hour. */
  readonly hour?: boolean;
  /** The caller converts to `targets`. */
  readonly converts?: boolean;
}

/** A day, a time and a zone, in any order that people use. */
export function readSaid(
  reader: Reader,
  { expected = false, placed = false, hour = false, converts = false }: Expecting = {},
): Said | undefined {
  const first = reader.peek();
  if (!first || isOwnName(reader)) return undefined;
  if (first.type === "date" && /t/i.test(first.text)) return readTimestamp(reader, first);
  let day: DayRule | undefined;
  let time: SaidTime | undefined;
  let zone: SaidZone | undefined;
  let half: Half | undefined;
  let targets: SaidZone[] | undefined;
  let endsWithDay = false;
  const readPart = (): true | undefined => {
    const begun = day !== undefined || time !== undefined;
    if (begun && reader.word() !== "," && reader.word() !== "on" && reader.stopped) return undefined;
    const comma = begun && reader.accept(",");
    if (!day && (reader.accept("on") || !comma || targets || reader.state.depth < 2)) {
      const word = reader.word();
      day = readDay(reader, expected || word !== first.lower);
      if (day) {
        if (word === "tonight") half = "night";
        endsWithDay = time !== undefined;
        return true;
      }
    }
    if (day && !half && !isOwnName(reader)) {
      half = readPartOfDay(reader);
      if (half) return true;
    }
    if (!time && !isOwnName(reader)) {
      time = readTime(reader, reader.accept("at", "@") || (hour && !begun) || half !== undefined);
      return time && true;
    }
    if (comma || targets || !time) return undefined;
    if (!zone) {
      zone = attempt(reader, () => readSourceZone(reader, anchoringOf(day) === "fixed", placed));
      if (zone) return true;
    }
    targets = converts && !day ? readTargetsBeforeDay(reader) : undefined;
    return targets && true;
  };
  while (attempt(reader, readPart));
  if (!day && !time) return undefined;
  if (time && !zone) refuseUnknownPlace(reader);
  const hasLateYear = anchoringOf(day) === "fixed" && time && !/\d{4}/.test(reader.textOf(reader.since(first)));
  if (hasLateYear) readYearAfter(reader);
  const at = reader.since(first);
  if (half && !time) reader.note("info", "No time was given, so this is the whole day.");
  if (time && half) time = onHalf(time, half);
  else if (time && !hour) time = onLikelyHalf(reader, time);
  // The midnight of a written date is its start; that of "tonight" or "Friday" is its end.
  if (time && time.time >= DAY && day && reader.textOf(at).toLowerCase().includes("midnight")) {
    if (anchoringOf(day) === "fixed") time = { ...time, time: time.time - DAY };
    reader.note("guess", `Read midnight as the ${anchoringOf(day) === "fixed" ? "start" : "end"} of that day.`);
  }
  return { day, time, zone, endsWithDay, targets, at };
}

/**
 * With `lean`, a time or date that comes round again is the nearest on that side of `anchor`, which is now unless
 * given. Without, a time is today's and a date is the next.
 */
export function whenOf({ day, time, zone }: Said, lean?: Lean, from?: MomentRule): MomentRule {
  return {
    ...(day && { day }),
    ...(time && { time: time.time }),
    ...(zone && !zone.home && { zone: zone.zone }),
    ...(zone?.season && { season: zone.season.name }),
    ...(lean && { lean }),
    ...(from && { from }),
  };
}

function hereOf(reader: Reader): Here {
  const { scope } = reader;
  return {
    timeZone: scope.style.timeZone,
    zoneIsAssumed: scope.zoneIsAssumed,
    now: () => scope.now(),
    note: (note) => reader.remark(note),
  };
}

/** For a moment that is only tried, and so earns no note. */
export const triedMoment = (reader: Reader, rule: MomentRule): Moment => resolveMoment(rule, quietly(hereOf(reader)));
export const tried = (reader: Reader, rule: MomentRule): bigint => triedMoment(reader, rule).nanoseconds;

/** A day and a month with no year, such as `March 1`. */
const lacksYear = (day: DayRule | undefined): boolean =>
  day?.kind === "checked" ? lacksYear(day.day) : day?.kind === "date" && day.year === undefined;

/** A literal; but in a function, a moment that depends on today's date stays live. A written date stays put. */
export function momentNode(reader: Reader, said: Said, rule: MomentRule = whenOf(said)): Node {
  const { locale, timeZone } = reader.scope.style;
  const { start, end } = said.at;
  try {
    const moment = resolveMoment(rule, hereOf(reader));
    reader.state.budget.spend(400 + 3 * stepsFor(moment));
    const staysPut = anchoringOf(said.day) === "fixed" || (lacksYear(said.day) && !reader.scope.style.released);
    if (!reader.state.self || staysPut) return literal(moment, said.at, momentAsInput(moment, locale, timeZone));
    if (!isMomentRule(rule)) refuse("limit", "This date has too many parts to be kept in a function.");
    // In a function of the release, a date without a year keeps its day but still follows the caller's zone.
    return { kind: "moment", rule: withYearOf(moment, rule), text: reader.textOf(said.at), start, end };
  } catch (error) {
    throw located(error, said.at);
  }
}
