import { type Position, refuse } from "../../errors.js";
import { noSuchZone } from "../../time/parse.js";
import { type FoundZone, findZone } from "../../time/zones.js";
import { isOwnName, isWord } from "../names.js";
import type { Reader } from "../reader.js";
import { unitFollows } from "./periods.js";
import { acceptPhrase, attempt, MONTH_WORDS, WEEKDAY_WORDS } from "./words.js";

/** `home` is the person's own zone, as in "my time". */
export type SaidZone = FoundZone & { readonly home?: true };

/** In items: "America/Argentina/La_Rioja", "St. John's, Canada", "Eastern Standard Time". */
const LONGEST_ZONE = 8;
const STEPS_PER_LOOKUP = 60;
const HOME = ["my time zone", "my timezone", "my local time", "my time", "local time", "local", "here"];

/** The number of items from here that could be part of a zone's name. */
function reach(reader: Reader): number {
  let count = 0;
  for (let item = reader.peek(); item && count < LONGEST_ZONE; item = reader.peek(++count)) {
    if (!isWord(item) && (item.type !== "symbol" || item.spaced || !"/-.,'".includes(item.text))) break;
    if (/^(in|to|at|on|as|is)$/.test(item.lower)) break;
  }
  return count;
}

/** `UTC+5:30` and `GMT -3`, but not the `UTC + 2` of `UTC + 2 hours`. */
function offsetLength(reader: Reader): number {
  const isOffset = /(^|\/)(utc|gmt)$/.test(reader.word()) && /^[+-]$/.test(reader.word(1));
  const type = reader.peek(2)?.type;
  if (!isOffset || (type !== "number" && type !== "clock")) return 0;
  const isSum =
    !reader.tight(2) &&
    (type === "clock" || /^[*/^x]$/.test(reader.word(3)) || !/^\d\d?(\.\d+)?$/.test(reader.word(2)));
  const isAmount = isSum || reader.lookingAt(3, () => unitFollows(reader));
  return isAmount ? 0 : 3;
}

function stretch(reader: Reader, length: number): Position {
  return { start: reader.peek()?.start ?? 0, end: reader.peek(length - 1)?.end ?? 0 };
}

const textOf = (reader: Reader, length: number): string =>
  reader.items
    .slice(reader.index, reader.index + length)
    .map((item) => (item.spaced ? " " : "") + item.text)
    .join("")
    .trim();

/** The longest name of a zone that stands here. */
export function readZone(reader: Reader): SaidZone | undefined {
  if (!isWord(reader.peek()) || reader.stopped || isOwnName(reader) || (reader.word(1) === "(" && reader.tight(1)))
    return undefined;
  if (acceptPhrase(reader, ...HOME)) return { zone: reader.scope.style.timeZone, home: true };
  const inEtc = reader.word() === "etc" ? 2 : 0;
  const offset = reader.lookingAt(inEtc, () => offsetLength(reader));
  if (offset > 0) {
    const name = textOf(reader, inEtc + offset);
    const at = reader.take(inEtc + offset);
    return findZone(name) ?? refuse("name", `“${name}” is no offset from UTC: they run from -18 to +18 hours.`, at);
  }
  for (let length = reach(reader); length > 0; length--) {
    if (!isWord(reader.peek(length - 1))) continue;
    reader.state.budget.spend(STEPS_PER_LOOKUP);
    const found = findZone(textOf(reader, length));
    if (!found) continue;
    const at = reader.take(length);
    if (!acceptPhrase(reader, "time zone", "timezone") && reader.word(-1) === "time") reader.accept("zone");
    if (found.note && found.other) reader.guess(found.note, found.other.label, at, found.other.spelling);
    else if (found.note) reader.note("guess", found.note);
    return found;
  }
  return undefined;
}

/** `+0100` or `-06:00`, as a timestamp ends. */
export function readBareOffset(reader: Reader): SaidZone | undefined {
  const text = reader.word() + reader.word(1);
  if (!/^[+-](0\d|1[0-4]):?(00|30|45)$/.test(text) || !reader.tight(1)) return undefined;
  return reader.lookingAt(2, () => unitFollows(reader)) ? undefined : reader.take(2) && findZone(text);
}

export function refuseZone(reader: Reader): never {
  if (!isWord(reader.peek())) reader.fail("a place or time zone");
  let length = reach(reader) || 1;
  while (length > 1 && (!isWord(reader.peek(length - 1)) || reader.word(length - 1) === "time")) length--;
  return refuse("name", noSuchZone(textOf(reader, length)), stretch(reader, length));
}

/** `London, Paris and Tokyo`. */
export function readZones(reader: Reader): SaidZone[] | undefined {
  const first = readZone(reader);
  if (!first) return undefined;
  const zones = [first];
  const further = (): SaidZone | undefined => {
    const comma = !reader.stopped && reader.accept(",");
    const joined = (!reader.stopped && reader.accept("and", "&", "vs", "or")) || comma;
    if (!joined) return undefined;
    const isDate = MONTH_WORDS.has(reader.word()) || WEEKDAY_WORDS.has(reader.word());
    const isName = /^[A-Z]/.test(reader.peek()?.text ?? "") && !isOwnName(reader) && !isDate;
    return readZone(reader) ?? (isName ? refuseZone(reader) : undefined);
  };
  for (let next = attempt(reader, further); next; next = attempt(reader, further)) zones.push(next);
  return zones;
}
