import type { DateTime } from "luxon";
import { message, refuse } from "../errors.js";
import { dateOf, MONTHS, WEEKDAYS } from "./calendar.js";
import type { Moment } from "./moment.js";
import { floorDivide, HOUR, labelOf, MINUTE, SECOND, wallOf } from "./moment.js";

interface Fields {
  readonly moment: Moment;
  readonly date: DateTime;
  readonly time: number;
  readonly offset: number;
}

type Digits = readonly [value: number, width: number, pad?: " "];

const hourOf = ({ time }: Fields): number => Math.floor(time / HOUR);
const twelveHour = (fields: Fields): number => hourOf(fields) % 12 || 12;
const month = ({ date }: Fields): string => MONTHS[date.month - 1] ?? "";
const weekday = ({ date }: Fields): string => WEEKDAYS[date.weekday - 1] ?? "";
const two = (count: number): string => String(Math.floor(count)).padStart(2, "0");

const FIELDS: Readonly<Record<string, string | ((fields: Fields) => Digits | string)>> = {
  Y: ({ date }) => [date.year, 4],
  C: ({ date }) => [Math.floor(date.year / 100), 2],
  y: ({ date }) => [Math.abs(date.year) % 100, 2],
  G: ({ date }) => [date.weekYear, 4],
  g: ({ date }) => [Math.abs(date.weekYear) % 100, 2],
  q: ({ date }) => [date.quarter, 1],
  m: ({ date }) => [date.month, 2],
  B: month,
  b: (fields) => month(fields).slice(0, 3),
  d: ({ date }) => [date.day, 2],
  e: ({ date }) => [date.day, 2, " "],
  j: ({ date }) => [date.ordinal, 3],
  A: weekday,
  a: (fields) => weekday(fields).slice(0, 3),
  u: ({ date }) => [date.weekday, 1],
  w: ({ date }) => [date.weekday % 7, 1],
  U: ({ date }) => [Math.floor((date.ordinal + 6 - (date.weekday % 7)) / 7), 2],
  W: ({ date }) => [Math.floor((date.ordinal + 7 - date.weekday) / 7), 2],
  V: ({ date }) => [date.weekNumber, 2],
  H: (fields) => [hourOf(fields), 2],
  k: (fields) => [hourOf(fields), 2, " "],
  I: (fields) => [twelveHour(fields), 2],
  l: (fields) => [twelveHour(fields), 2, " "],
  p: (fields) => (hourOf(fields) < 12 ? "AM" : "PM"),
  P: (fields) => (hourOf(fields) < 12 ? "am" : "pm"),
  M: ({ time }) => [Math.floor(time / MINUTE) % 60, 2],
  S: ({ time }) => [Math.floor(time / SECOND) % 60, 2],
  s: ({ moment }) => String(floorDivide(moment.nanoseconds, BigInt(SECOND))),
  Z: ({ moment }) => labelOf(moment),
  Q: ({ moment }) => moment.zone,
  h: "%b",
  D: "%m/%d/%y",
  x: "%m/%d/%y",
  F: "%Y-%m-%d",
  v: "%e-%b-%Y",
  R: "%H:%M",
  T: "%H:%M:%S",
  X: "%H:%M:%S",
  r: "%I:%M:%S %p",
  c: "%a %b %e %H:%M:%S %Y",
  "+": "%Y-%m-%dT%H:%M:%S%.f%:z",
  n: "\n",
  t: "\t",
  "%": () => "%",
};

/** Without a width, as many digits as are needed. */
function fractionOf({ time }: Fields, point: string, width: string): string {
  const all = String(time % SECOND).padStart(9, "0");
  const digits = width ? all.slice(0, Number(width)) : all.replace(/0+$/, "");
  return digits ? point + digits : point ? "" : "0";
}

function offsetOf({ offset }: Fields, colons: number): string {
  const parts = [two(Math.abs(offset) / 60), two(Math.abs(offset) % 60), "00"].slice(0, [2, 2, 3, 1][colons]);
  return (offset < 0 ? "-" : "+") + parts.join(colons > 0 ? ":" : "");
}

function filled(format: string, fields: Fields): string {
  return format.replace(/%([-_0^]?)(\.?)(\d?)(:{0,3})(.?)/gs, (all, flag, point, width, colons, letter: string) => {
    if (letter === "f") return fractionOf(fields, point, width);
    if (letter === "z") return offsetOf(fields, colons.length);
    const field = Object.hasOwn(FIELDS, letter) && !point ? FIELDS[letter] : undefined;
    if (!field) refuse("runtime", message("no-such-date-format", { format: all }));
    const value = typeof field === "string" ? filled(field, fields) : field(fields);
    if (typeof value === "string") return flag === "^" ? value.toUpperCase() : value;
    const [count, least, usual = "0"] = value;
    const pad = flag === "_" ? " " : flag === "0" ? "0" : usual;
    return (count < 0 ? "-" : "") + String(Math.abs(count)).padStart(flag === "-" ? 0 : Number(width || least), pad);
  });
}

/** Fills in the specifiers of C's `strftime`, with English names. */
export function strftime(format: string, moment: Moment): string {
  const { day, time, offset } = wallOf(moment);
  return filled(format, { moment, date: dateOf(day), time, offset });
}
