import { Level, type Node, numberIn } from "../../model/tree.js";
import type { Lean } from "../../time/rules.js";
import { isWord } from "../names.js";
import type { Reader } from "../reader.js";
import { wordSet } from "../words.js";
import { readAge } from "./age.js";
import { inZones, isMoment, nowNode, opening, todayNode, worded } from "./operands.js";
import type { Meaning, Phrase } from "./phrase.js";
import { momentNode, readSaid, whenOf } from "./said.js";
import { acceptPhrase, attempt, CLOSING_VERBS, skipBirthWords, skipWords } from "./words.js";
import { readZones, refuseZone } from "./zones.js";

/** `what time is it in Tokyo`, `when is Easter`, `weekday of …`, `how old is someone born …`, `unix time`. */

const VERBS = wordSet("is was will would does did it that be ' s");
const CLOSING = new Set([...CLOSING_VERBS, "on"]);
const PRESENT = ["right now", "now", "today", "currently"];

const leanOf = (verbs: readonly string[]): Lean | undefined =>
  verbs.includes("was") || verbs.includes("did") ? -1 : undefined;

/** The moment that a question is about, with the words that may close the question. */
function readSubject(reader: Reader, lean: Lean | undefined): Node | undefined {
  const alone = (): Node | undefined => {
    if (reader.word() === "i") skipBirthWords(reader);
    const said = readSaid(reader, { expected: true });
    skipWords(reader, CLOSING);
    return said && reader.stopped ? momentNode(reader, said, whenOf(said, said.day && lean)) : undefined;
  };
  const worked = (): Node | undefined => {
    const node = reader.until(CLOSING_VERBS, Level.sum);
    skipWords(reader, CLOSING);
    return isMoment(reader, node) ? node : undefined;
  };
  return attempt(reader, alone) ?? worked();
}

/** In a condition, `3pm in London` is 3pm there. */
function readPlaced(reader: Reader): Node | undefined {
  const said = readSaid(reader, { expected: true, placed: true });
  reader.accept("here");
  return said && momentNode(reader, said);
}

/** `in Tokyo`, `in Tokyo when it is 3pm in London`, `in Tokyo in 3 hours`. */
function readThere(reader: Reader): Node | undefined {
  const first = reader.peek();
  const isJoined = reader.accept("in", "at");
  const zones = isJoined || reader.word(-1) === "time" || reader.word() === "here" ? readZones(reader) : undefined;
  if (!first || !zones) return isJoined && isWord(reader.peek()) && !isAmount(reader) ? refuseZone(reader) : undefined;
  acceptPhrase(reader, ...PRESENT);
  const asksWhen = reader.accept("when", "if", "at");
  skipWords(reader, VERBS);
  const isMoved = reader.word() === "in" && isAmount(reader, 1);
  const moment = asksWhen ? readPlaced(reader) : isMoved ? reader.expression(Level.sum) : nowNode(reader, first);
  return moment && inZones(reader, moment, zones, reader.since(first));
}

function isAmount(reader: Reader, ahead = 0): boolean {
  return (
    reader.peek(ahead)?.type === "number" ||
    /^(an?|half|one|two|three|four|five|six|seven|eight|nine|ten|twelve)$/.test(reader.word(ahead))
  );
}

/** A moment shows its weekday, date and time, so it answers all of "what day", "what date" and "what time". */
function readWhen(reader: Reader): Node | undefined {
  const first = reader.peek();
  const asks = reader.accept("what", "which", "when");
  if (asks)
    attempt(
      reader,
      () =>
        (skipWords(reader, VERBS).length > 0 && reader.accept("the") && /^(time|date)$/.test(reader.word())) ||
        undefined,
    );
  reader.accept("current", "local");
  const noun = reader.accept("time", "date", ...(asks ? ["day", "month", "year"] : [])) ? reader.word(-1) : undefined;
  if (!first || (!noun && first.lower !== "when")) return undefined;
  acceptPhrase(reader, "and time", "and date");
  const verbs = skipWords(reader, VERBS);
  attempt(reader, () => (acceptPhrase(reader, ...PRESENT) && (reader.done || reader.word() === "in")) || undefined);
  if (reader.done && noun && reader.state.depth < 3) {
    return noun === "time" ? nowNode(reader, reader.since(first), true) : todayNode(reader, reader.since(first));
  }
  const there = noun && attempt(reader, () => readThere(reader));
  if (there) return there;
  const isAsked =
    asks || (reader.index === reader.items.indexOf(first) + 1 && (reader.word() === "in" || isAmount(reader)));
  if (!isAsked && !(noun === "date" && reader.accept("of"))) return undefined;
  if (reader.word(-1) === "it" || reader.word(-1) === "be") reader.accept("on");
  return readSubject(reader, leanOf(verbs));
}

/** A fact about a date, which is today unless one follows. */
function about(name: string, words: string): Meaning {
  return (_, reader, at) => {
    const verbs = skipWords(reader, VERBS);
    if (verbs.length === 0 && reader.word() === "(" && reader.tight()) return undefined;
    reader.accept("of", "for", "on");
    const moment = reader.done ? todayNode(reader, at) : readSubject(reader, leanOf(verbs));
    return moment && reader.call(name, [moment], reader.since(at), worded(`${words} {0}`));
  };
}

/** Of a moment it is the number, and of a number the moment. */
const timestamp: Meaning = (_, reader, at) => {
  if (reader.word() === "(" && reader.tight()) return undefined;
  reader.accept("of", "for", "at");
  const operand = reader.done || reader.word() === "in" ? nowNode(reader, at) : reader.expression(Level.sum);
  const isNumber = numberIn(operand) !== undefined || !isMoment(reader, operand);
  return reader.call(isNumber ? "from_timestamp" : "unixtime", [operand], reader.since(at));
};

const ifMoment: Meaning = (hole, reader) => (isMoment(reader, hole("a")) ? hole("a") : undefined);

/** `3pm EST is what time in Paris` goes on as a conversion, and `… what time is it here` needs none but its own. */
const askedAfter: Meaning = (hole, reader, at) => {
  const moment = ifMoment(hole, reader, at);
  skipWords(reader, VERBS);
  if (!moment || reader.done || reader.word() === "in") return moment;
  const zones = readZones(reader);
  return zones && inZones(reader, moment, zones, reader.since(at));
};

export const QUESTIONS: readonly Phrase[] = [
  { says: "if|when it '? is|s", level: Level.shift, means: (_, reader) => readPlaced(reader) },
  { says: "if|when its", level: Level.shift, means: (_, reader) => readPlaced(reader) },
  {
    says: ["{a} ,? is|was|falls? on? what|which? day of the? week", "{a} ,? is|was|falls? on? what|which weekday"],
    level: Level.shift,
    means: (hole, reader, at) =>
      ifMoment(hole, reader, at) && reader.call("weekday", [hole("a")], at, worded("weekday of {0}")),
  },
  { says: "{a} ,? then|is|was|falls? on? what|which time|day|date", level: Level.shift, means: askedAfter },
  { says: "midpoint|halfway point? between {a} and {b}", level: Level.shift, means: "a + (b - a) / 2" },
  {
    says: ["what|which? day of the? week", "what|which? weekday"],
    level: Level.shift,
    when: (reader) => reader.word() !== "weekday" || (reader.word(-1) !== "(" && reader.peek(1) !== undefined),
    means: about("weekday", "weekday of"),
  },
  {
    says: [
      "what|which|current? iso|calendar? week number",
      "what|which? week of the? year",
      "what|which|iso|calendar week",
    ],
    level: Level.shift,
    means: about("week_number", "week number of"),
  },
  { says: "what|which? day of the? year", level: Level.shift, means: about("day_of_year", "day of year of") },
  { says: "is|was {n:number} a? leap year", level: Level.question, means: "is_leap_year(n)" },
  { says: ["current? unix|epoch epoch? time|timestamp?", "current? timestamp"], level: Level.shift, means: timestamp },
  {
    says: "@ {n:number}",
    level: Level.shift,
    means: (hole, reader, at) => reader.call("from_timestamp", [hole("n")], at),
  },
  opening("age|my|current|how|born|dob", readAge),
  opening("what|which|when|current|local|time|date", readWhen),
];
