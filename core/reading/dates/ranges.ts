import { between, type Position } from "../../errors.js";
import { chain, type Node } from "../../model/tree.js";
import { HOUR } from "../../time/moment.js";
import { anchoringOf } from "../../time/rules.js";
import type { Reader } from "../reader.js";
import { onHalf } from "./clock.js";
import { worded } from "./operands.js";
import { readYearAfter, unitFollows } from "./periods.js";
import { momentNode, readSaid, type Said, tried, whenOf } from "./said.js";
import { attempt, digitsIn, MONTH_WORDS, ORDINAL_ENDINGS, RANGE_WORDS } from "./words.js";
import { monthlyDay } from "./written.js";

/** Before this, a time such as `2:45` is more often a length of time. */
const EARLY = 5 * HOUR;

/** The day of `9am to 5pm on Friday` is that of the whole stretch, unlike that of `9am to Friday 5pm`. */
const closesBoth = (start: Said, end: Said): boolean =>
  !start.day && end.endsWithDay === true && start.time?.time !== end.time?.time;

/** `9 to 5:30` is a working day: where a half of the clock is open, the shorter stretch is meant. */
function withHalves(reader: Reader, start: Said, end: Said): [Said, Said] {
  let [first, last] = [start.time, end.time];
  if (!first || !last || (end.day && !closesBoth(start, end)) || (!first.open && !last.open)) return [start, end];
  if (last.open) {
    if (last.time >= first.time || first.time >= last.time + 12 * HOUR || last.time >= 12 * HOUR) return [start, end];
    last = onHalf(last, "pm");
  } else {
    const later = onHalf(first, "pm");
    const spoke = /[ap]\.?m/i.test(reader.textOf(end.at));
    const isShorter = later.time < last.time || (last.time <= first.time && last.time < 12 * HOUR);
    if (!spoke || !isShorter || later.time === first.time) return [start, end];
    first = later;
  }
  reader.note("guess", `Read “${reader.textOf(first === start.time ? end.at : start.at)}” as pm.`);
  return [
    { ...start, time: first },
    { ...end, time: last },
  ];
}

/** The two ends of a stretch of time. What one end leaves out, it takes from the other. */
export function endsOf(reader: Reader, from: Said, to: Said): [Node, Node] {
  const [one, two] = withHalves(reader, from, to);
  const shares = !one.day || !two.day;
  const start = { ...one, zone: one.zone ?? (shares && one.time ? two.zone : undefined) };
  const end = { ...two, zone: two.zone ?? (shares && two.time ? one.zone : undefined) };
  const isOpen = ({ day }: Said): boolean => anchoringOf(day) === "recurring";
  const isOneDay = closesBoth(start, end);
  if (isOneDay || (isOpen(start) && !isOpen(end) && (start.day !== undefined || anchoringOf(end.day) === "fixed"))) {
    const first = whenOf(start, -1, whenOf(end));
    if (isOneDay && anchoringOf(end.day) !== "fixed" && tried(reader, first) !== tried(reader, whenOf(start)))
      reader.guess(
        "Took the day to go with both times.",
        "a start today",
        start.at,
        `today ${reader.textOf(start.at)}`,
      );
    return [momentNode(reader, start, first), momentNode(reader, end)];
  }
  const last = isOpen(end) ? whenOf(end, 1, whenOf(start)) : whenOf(end);
  return [momentNode(reader, start), momentNode(reader, end, last)];
}

const rangeNode = (reader: Reader, ends: readonly Node[], at: Position): Node =>
  reader.call("time_from", ends, at, worded("time from {0} to {1}"));

/** `9am-5pm` and `Dec 1 - Dec 25` are ranges; `17:10 - 9:25` and `Dec 25 - Dec 1` subtract. */
function readDashed(reader: Reader, start: Said): Node | undefined {
  const isTight = reader.tight() && reader.tight(1);
  const dash = reader.take();
  const end = readSaid(reader, { hour: start.time !== undefined && !start.day && isTight });
  if (!end) return undefined;
  const at = between(start.at, end.at);
  const asRange = (): Node => {
    reader.note("info", "Read the dash as “to”.");
    return rangeNode(reader, endsOf(reader, start, end), at);
  };
  if (start.time && end.time && (!end.day || closesBoth(start, end))) {
    const [first, last] = [start.time, end.time];
    if (
      (first.open && first.time < EARLY && last.open && !first.bare) ||
      (/^[*/]$/.test(reader.word()) && !isTight && last.time < first.time)
    )
      return undefined;
    const spoke = /[ap]\.?m/i.test(reader.textOf(at));
    const overnight = first.time >= 18 * HOUR && last.time < 9 * HOUR && (spoke || isTight);
    const isRange =
      last.time > first.time ||
      ((first.bare || last.bare) && isTight) ||
      overnight ||
      (first.open && last.time < EARLY + HOUR && spoke);
    if (isRange) return asRange();
    if (end.day) return undefined;
    if ((first.open && last.open) || first.time >= 20 * HOUR)
      reader.guess("Read the dash as a minus.", "a range", dash, "to");
    const from = whenOf(start);
    return chain(momentNode(reader, start), "-", momentNode(reader, end, start.day && whenOf(end, -1, from)));
  }
  if (/^\d\d?(st|nd|rd|th)?$/i.test(reader.textOf(start.at))) return asRange();
  if (!end.day || anchoringOf(end.day) !== "recurring") return undefined;
  const [back, on] = [whenOf(end, -1, whenOf(start)), whenOf(end, 1, whenOf(start))];
  const middle = 2n * tried(reader, whenOf(start));
  const isRange =
    start.day && anchoringOf(start.day) === "recurring" && tried(reader, back) + tried(reader, on) < middle;
  return isRange ? asRange() : chain(momentNode(reader, start), "-", momentNode(reader, end, back));
}

/** The `26` of `Aug 12-26`: a later day of the month just named. */
export function readLaterDay(reader: Reader, start: Said): Said | undefined {
  const [first, date] = [reader.peek(), digitsIn(reader.peek(), 1, 2)];
  const isAfterMonth = /^[a-z]+\.? ?\d\d?(st|nd|rd|th)?$/i.test(reader.textOf(start.at));
  if (!first || !date || date > 31 || !isAfterMonth || !start.day || !reader.take()) return undefined;
  if (ORDINAL_ENDINGS.has(reader.word())) reader.index++;
  if (unitFollows(reader) || MONTH_WORDS.has(reader.word()) || /^(\/|of)$/.test(reader.word())) return undefined;
  if (anchoringOf(start.day) === "fixed") readYearAfter(reader);
  return { day: monthlyDay(date), at: reader.since(first) };
}

/** A dash binds more loosely than the sign before: `2 * 7:30 - 8:00`, `20:00 - 7:30 - 8:00`. */
function isInArithmetic(reader: Reader, start: Said): boolean {
  let back = -1;
  while ((reader.peek(back)?.start ?? -1) >= start.at.start) back--;
  return reader.word(back) === "-" || (/^[*/x]$/.test(reader.word(back)) && !reader.tight());
}

/** The rest of `9am to 5pm`. It binds tightly, so that `9am to 5pm - 30 min` takes off a break. */
export function readRange(reader: Reader, start: Said): Node | undefined {
  if (reader.stopped) return undefined;
  return attempt(reader, () => {
    const isDash = reader.word() === "-";
    if (!isDash && !RANGE_WORDS.has(reader.word())) return undefined;
    const later = attempt(reader, () =>
      (!isDash || reader.tight()) && reader.take() ? readLaterDay(reader, start) : undefined,
    );
    if (isDash && !later) return isInArithmetic(reader, start) ? undefined : readDashed(reader, start);
    const expecting = { expected: start.day !== undefined && !start.time, hour: start.time !== undefined };
    const end = later ?? (reader.take() && readSaid(reader, expecting));
    return end && rangeNode(reader, endsOf(reader, start, end), between(start.at, end.at));
  });
}
