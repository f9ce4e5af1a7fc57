import { Refusal } from "../../errors.js";
import { chain, Level, type Node, numberIn, quantityNode } from "../../model/tree.js";
import * as N from "../../numbers/index.js";
import { timeUnit } from "../../runtime/moments.js";
import { isWord, resolve } from "../names.js";
import type { Reader } from "../reader.js";
import { countNode } from "./counts.js";
import { atConversion } from "./lookahead.js";
import { inZones, isMoment, isWholeDay, mayBeMoment, nowNode, readMoment } from "./operands.js";
import { unitFollows } from "./periods.js";
import type { Meaning, Phrase } from "./phrase.js";
import { acceptPhrase, attempt } from "./words.js";
import { readZones, refuseZone } from "./zones.js";

/** What a moment converts to: `in Tokyo`, `as unix time`, `as iso`. */

const TO = "in|to|as|into|->";

/** The words for another form of a moment, and the function that gives it. */
const FORMS: readonly (readonly [phrases: string, name: string])[] = [
  ["unix ms,epoch ms,unix milliseconds,epoch milliseconds,epoch millis,unix time in ms", "unixtime_ms"],
  ["unix timestamp,unix time,unix epoch,unix seconds,unix,epoch time,epoch seconds,epoch,timestamp", "unixtime"],
  ["iso 8601,iso8601,iso format,iso date,iso,rfc 3339,rfc3339", "as_iso"],
  ["day of the week,day of week,weekday", "weekday"],
  ["week number", "week_number"],
  ["day of the year,day of year", "day_of_year"],
  ["julian date,julian day", "julian_date"],
  ["24 hour time,24 - hour time,24 hour clock,24 hour format,24 hour,24 hr,24 h,military time,military", "as_24_hours"],
  ["12 hour time,12 - hour time,12 hour clock,12 hour format,12 hour,12 hr,12 h,am / pm,standard time", "as_12_hours"],
  ["date", "date_of"],
];

function readForm(reader: Reader, moment: Node): Node | undefined {
  reader.accept("a", "an", "the");
  const [, name] = FORMS.find(([phrases]) => acceptPhrase(reader, ...phrases.split(","))) ?? [];
  if (!name) return undefined;
  return reader.call(name, [moment], reader.since(moment), { pattern: `{0} → ${name}`, level: Level.conversion });
}

/** "3pm in Tokyo" converts, but some mean 3pm on Tokyo's clocks. */
function noteDirection(reader: Reader, node: Node, word: number): void {
  const [joiner, first] = [reader.items[word], reader.items[word + 1]];
  const isAtHome =
    node.kind === "literal" && node.value.kind === "moment" && node.value.zone === reader.scope.style.timeZone;
  const isBareTime = /^([\d:.]+ ?([ap]\.?m\.?)?|noon|midnight)$/i.test(reader.textOf(node));
  if (!isAtHome || !isBareTime || joiner?.lower !== "in" || !first || !reader.done) return;
  const place = reader.textOf(reader.since(first));
  reader.guess(`Converted from your time to ${place}.`, "the other way", reader.since(joiner), `${place} in my time`);
}

/** From 1973 on, a number converted to a zone can only be a timestamp. */
const LEAST_TIMESTAMP = 1e8;

function readTimestampZones(reader: Reader, value: Node): Node | undefined {
  const isLarge = N.toNumber(numberIn(value) ?? N.ONE) >= LEAST_TIMESTAMP;
  const isOther = reader.word() !== "utc" && (unitFollows(reader) || reader.scope.builtin(reader.word()));
  const zones = isLarge && !isOther ? readZones(reader) : undefined;
  return zones && inZones(reader, reader.call("from_timestamp", [value], value), zones, reader.since(value));
}

const converted: Meaning = (hole, reader, at) => {
  const value = hole("a");
  if (value.kind === "quantity") return undefined;
  if (numberIn(value)) return readTimestampZones(reader, value);
  if (!mayBeMoment(reader, value) || (reader.word(1) === "(" && reader.tight(1))) return undefined;
  const word = reader.index - 1;
  const form = attempt(reader, () => readForm(reader, value));
  if (form) return form;
  const zones = readZones(reader);
  if (zones?.length === 1 && !zones[0]?.home) noteDirection(reader, value, word);
  const isToday = zones && isWholeDay(value) && reader.textOf(value).toLowerCase() === "today";
  if (zones && isWholeDay(value) && !isToday)
    reader.note("info", "No time was given, so this is when that day begins for you.");
  if (zones) return inZones(reader, isToday ? nowNode(reader, value) : value, zones, reader.since(at));
  if (value.kind === "local") return undefined;
  const end = reader.word(-1) === "to" ? attempt(reader, () => readEnd(reader)) : undefined;
  if (end) return countNode(reader, "time", [value, end], reader.since(at));
  return isWord(reader.peek()) && !resolve(reader, "unit") ? refuseZone(reader) : undefined;
};

/** The far end of `now to Friday`. An unknown word there is more likely a place. */
function readEnd(reader: Reader): Node | undefined {
  try {
    return readMoment(reader, 1);
  } catch (error) {
    if (error instanceof Refusal && error.kind === "name") return undefined;
    throw error;
  }
}

/** `1700000000 as date`, and with its unit `1700000000000 ms as date`. */
const asDate: Meaning = (hole, reader, at) => {
  const value = hole("a");
  if (isMoment(reader, value) || (reader.word() === "(" && reader.tight())) return undefined;
  const seconds = quantityNode(undefined, timeUnit("second"), at);
  if (value.kind === "quantity") return reader.call("from_unixtime", [chain(value, "/", seconds)], at);
  return reader.call("from_timestamp", [value], at);
};

export const TARGETS: readonly Phrase[] = [
  { says: `{a} ${TO} a? human|readable? date|datetime time?`, level: Level.conversion, means: asDate },
  {
    says: "{a} from? unix|epoch|timestamp time|timestamp|seconds?",
    level: Level.conversion,
    when: (reader) => reader.peek(-1)?.type === "number",
    means: asDate,
  },
  {
    says: `{a} ${TO}`,
    level: Level.conversion,
    when: (reader) => (reader.word() !== "->" ? atConversion(reader) : true),
    means: converted,
  },
];
