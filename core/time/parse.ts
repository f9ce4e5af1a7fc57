import { type Message, message, refuse, withHint } from "../errors.js";
import { suggestionFor } from "../spelling.js";
import { type Day, existingDay, MONTHS, WEEKDAYS, weekdayName, weekdayOf } from "./calendar.js";
import type { Moment } from "./moment.js";
import { ASSUMED_ZONE, dayAt, momentIn, momentOfDate, type Noting, timeOf, wallOf } from "./moment.js";
import { type FoundZone, findZone, zoneNames } from "./zones.js";

/** Where and when a date is being read. */
export interface Here {
  readonly timeZone: string;
  readonly zoneIsAssumed: boolean;
  now(): Date;
  note: Noting;
}

const LONGEST_TEXT = 120;
const NUMERIC_DATE = /^(-?\d{4})([-/])(\d\d?)\2(\d\d?)(?:T(?=\d)|\s+|$)/i;
const MAIL_DATE = /^(?:([a-z]{3}),\s*)?(\d\d?) ([a-z]{3}) (\d{4})(?:\s+|$)/i;
const TIME = /^(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*(?:([ap]m)\b)?/i;

export function noSuchZone(name: string): Message {
  const hint = suggestionFor(name, zoneNames()) ?? message("try-a-city");
  return withHint(message("no-such-zone", { name: name.slice(0, LONGEST_TEXT) }), hint);
}

/** For a zone that is named in a string. */
export function zoneNamed(name: string, here: Here): FoundZone {
  const found = (name.length <= LONGEST_TEXT && findZone(name)) || refuse("runtime", noSuchZone(name));
  const { note, other } = found;
  const hint = other && message("other-spelling", { label: other.label, spelling: other.spelling });
  if (note) here.note({ kind: "guess", message: withHint(note, hint) });
  return found;
}

function leadingDay(text: string): [Day | undefined, rest: string] {
  const numeric = NUMERIC_DATE.exec(text);
  if (numeric) {
    return [existingDay(Number(numeric[1]), Number(numeric[3]), Number(numeric[4])), text.slice(numeric[0].length)];
  }
  const [all = "", weekday, date, name = "?", year] = MAIL_DATE.exec(text) ?? [];
  const indexIn = (names: string[], start: string): number =>
    names.findIndex((one) => one.toLowerCase().startsWith(start.toLowerCase()));
  if (indexIn(MONTHS, name) < 0) return [undefined, text];
  const day = existingDay(Number(year), indexIn(MONTHS, name) + 1, Number(date));
  if (weekday && indexIn(WEEKDAYS, weekday) !== weekdayOf(day))
    refuse("runtime", message("weekday-contradicts-date", { actual: weekdayName(weekdayOf(day)), written: weekday }));
  return [day, text.slice(all.length)];
}

/** RFC 3339, RFC 2822, or a date with `-` or `/` and a time on either clock; then an offset or a zone, or neither. */
export function parseMoment(text: string, kind: "datetime" | "date" | "time", here: Here): Moment {
  const fail = (): never =>
    refuse("runtime", message("string-is-no-moment", { text: text.slice(0, LONGEST_TEXT), kind }));
  if (text.length > LONGEST_TEXT) fail();
  const [day, rest] = leadingDay(text.trim());
  const [clock = "", hours, minutes, seconds = 0, half] = TIME.exec(rest) ?? [];
  if ((day === undefined) !== (kind === "time") || (kind === "date" && clock) || (kind === "time" && !clock)) fail();
  const meridiem = half?.toLowerCase() as "am" | "pm" | undefined;
  const time = clock ? (timeOf(Number(hours), Number(minutes), Number(seconds), meridiem) ?? fail()) : 0;
  const name = rest.slice(clock.length).trim();
  if (/^[\d:.]/.test(name)) fail();
  if (!name && !clock) return dayAt(day as Day, here.timeZone);
  if (!name && here.zoneIsAssumed) here.note(ASSUMED_ZONE);
  // RFC 9557 puts the zone in brackets after the offset.
  const [, offset = name, bracketed] = /^(.+)\[(.+)\]$/.exec(name) ?? [];
  const found = name ? zoneNamed(offset, here) : { zone: here.timeZone };
  const wall = { day: day ?? wallOf(momentOfDate(here.now(), here.timeZone)).day, time };
  const moment = momentIn(wall, found, (note) => here.note(note));
  return bracketed ? { ...moment, zone: zoneNamed(bracketed, here).zone } : moment;
}
