import { message, type Remark } from "../errors.js";
import { DAY_MILLISECONDS, type Day, inRange } from "./calendar.js";
import { type FoundZone, fixedZone, offsetAt, zoneLabel } from "./zones.js";

/** In nanoseconds. */
export const SECOND = 1e9;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface Moment {
  readonly kind: "moment";
  /** Since 1970-01-01T00:00:00Z. */
  readonly nanoseconds: bigint;
  /** An IANA name or a fixed offset such as "UTC+5:30". */
  readonly zone: string;
  /** A whole day was meant, so no time is shown. */
  readonly dateOnly: boolean;
  /** Further zones to show it in. Arithmetic and saving drop them. */
  readonly alsoIn?: readonly string[];
}

/** What a calendar and a clock on the wall show. `time` is in nanoseconds since midnight. */
export interface Wall {
  readonly day: Day;
  readonly time: number;
}

export type Noting = (note: Remark) => void;

export const ASSUMED_ZONE: Remark = {
  kind: "info",
  message: message("zone-assumed"),
};

export function floorDivide(count: bigint, size: bigint): bigint {
  return count / size - (count % size < 0n ? 1n : 0n);
}

export function momentOf(nanoseconds: bigint, zone: string, dateOnly = false): Moment {
  inRange(Number(floorDivide(nanoseconds, BigInt(DAY))));
  return { kind: "moment", nanoseconds, zone, dateOnly };
}

export const momentOfDate = (date: Date, zone: string): Moment => momentOf(BigInt(date.getTime()) * 1_000_000n, zone);

export const millisecondsOf = ({ nanoseconds }: Moment): number => Number(floorDivide(nanoseconds, 1_000_000n));

export const labelOf = (moment: Moment): string => zoneLabel(moment.zone, millisecondsOf(moment));

export function wallOf(moment: Moment): Wall & { offset: number } {
  inRange(Number(floorDivide(moment.nanoseconds, BigInt(DAY))));
  const offset = offsetAt(moment.zone, millisecondsOf(moment));
  const local = moment.nanoseconds + BigInt(offset * MINUTE);
  const day = floorDivide(local, BigInt(DAY));
  return { day: Number(day), time: Number(local - day * BigInt(DAY)), offset };
}

/**
 * When the clocks of a zone show `wall`. A time that they skip moves forward. One that they repeat is the first,
 * unless `preferred` is the offset of the second.
 */
export function momentAt({ day, time }: Wall, zone: string, note?: Noting, preferred?: number): Moment {
  const local = inRange(day) * DAY_MILLISECONDS + Math.floor(time / 1e6);
  const [before, after] = [offsetAt(zone, local - DAY_MILLISECONDS), offsetAt(zone, local + DAY_MILLISECONDS)];
  const at = (offset: number): Moment => momentOf(BigInt(day) * BigInt(DAY) + BigInt(time - offset * MINUTE), zone);
  if (before === after) return at(before);
  const fitting = [before, after].filter((offset) => offsetAt(zone, local - offset * 60_000) === offset);
  if (preferred !== undefined && fitting.includes(preferred)) return at(preferred);
  if (fitting.length === 0) {
    note?.({ kind: "warning", message: message("clocks-skip", { zone, minutes: after - before }) });
  } else if (fitting.length === 2) {
    const [first, second] = [labelOf(at(before)), labelOf(at(after))];
    note?.({ kind: "warning", message: message("clocks-repeat", { zone, first, second }) });
  }
  return at(fitting[0] ?? before);
}

/** A whole day. */
export const dayAt = (day: Day, zone: string): Moment => ({ ...momentAt({ day, time: 0 }, zone), dateOnly: true });

/** Says so if an abbreviation names the other season's clocks: PST in July. */
export function noteSeason({ season }: FoundZone, moment: Moment, note: Noting): Moment {
  if (!season || wallOf(moment).offset === season.offset) return moment;
  const { name, region, offset } = season;
  const [label, fixed] = [labelOf(moment), fixedZone(offset)];
  note({ kind: "guess", message: message("other-season", { name, region, label, fixed }) });
  return moment;
}

/** A time on the clocks of a zone that was named. */
export function momentIn(wall: Wall, found: FoundZone, note: Noting): Moment {
  return noteSeason(found, momentAt(wall, found.zone, note, found.season?.offset), note);
}

/** Undefined if no clock shows this. 24:00 is the end of the day. `seconds` may have decimals. */
export function timeOf(hours: number, minutes = 0, seconds = 0, half?: "am" | "pm"): number | undefined {
  if (minutes > 59 || seconds >= 60 || (half === "am" && hours > 12) || (half === "pm" && (hours === 0 || hours > 23)))
    return undefined;
  const hour = half ? (hours % 12) + (half === "pm" ? 12 : 0) : hours;
  const time = hour * HOUR + minutes * MINUTE + Math.round(seconds * SECOND);
  return time <= DAY ? time : undefined;
}
