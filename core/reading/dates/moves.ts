import { refuse } from "../../errors.js";
import { sumByParts } from "../../meanings/dates/sums.js";
import { chain, Level, type Node, numberIn, numberNode, quantityNode } from "../../model/tree.js";
import { strideOf } from "../../runtime/moments.js";
import { samePowers } from "../../units/powers.js";
import type { Reader } from "../reader.js";
import { onLikelyHalf } from "./clock.js";
import { isAmountAhead } from "./lookahead.js";
import { isMoment, nowNode, readMoment, todayNode } from "./operands.js";
import type { Meaning, Phrase } from "./phrase.js";
import { momentNode, readSaid } from "./said.js";
import { readDateTerm } from "./term.js";
import { acceptPhrase, attempt, NEAR_DAYS, WEEKDAY_WORDS } from "./words.js";

/** `3 days ago`, `in two weeks`, `a month after Easter`, `Friday week`, `… at 5pm`. */

/** Undefined if the node is no length of time. A bare unit is one of it: `the day after tomorrow`. */
function asDuration(reader: Reader, node: Node): Node | undefined {
  const type = numberIn(node) ? undefined : reader.state.typeOf(node);
  if (type?.kind !== "dimension" || !samePowers(type.powers, [["Time", 1]])) {
    // The search for other meanings then tries `1:30` as hours and `5m` as minutes.
    const isMeasured = type?.kind === "moment" || (node.kind === "quantity" && node.amount);
    return isMeasured && reader.word(-1) === "ago"
      ? refuse("type", "Expected a length of time here.", node)
      : undefined;
  }
  return node.kind === "quantity" && !node.amount ? quantityNode(numberNode(1, node), node.units, node) : node;
}

const isWholeDays = (node: Node): boolean =>
  node.kind === "chain"
    ? [node.first, ...node.links.map((link) => link.operand)].every(isWholeDays)
    : node.kind === "quantity" && strideOf(node.units) !== undefined && numberIn(node.amount) !== undefined;

/** Whole days from the present give a date, and anything finer a time. */
function fromPresent(sign: "+" | "-"): Meaning {
  return (hole, reader, at) => {
    const duration = asDuration(reader, hole("a"));
    if (!duration) return undefined;
    if (sign === "+" && !reader.stopped) acceptPhrase(reader, "time", "' time", "' s time", "from now");
    if (sign === "-" && reader.word() === "today") reader.index++;
    return sumByParts(isWholeDays(duration) ? todayNode(reader, at) : nowNode(reader, at, true), sign, duration);
  };
}

function fromMoment(sign: "+" | "-"): Meaning {
  return (hole, reader) => {
    const duration = asDuration(reader, hole("a"));
    const moment = duration && readMoment(reader);
    return moment && sumByParts(moment, sign, duration);
  };
}

/** "a week on Friday" and "a fortnight today" are British for "after". */
function atNamedDay(reader: Reader): boolean {
  const day = reader.word(reader.word() === "on" ? 1 : 0);
  return /^(week|fortnight)s?$/.test(reader.word(-1)) && (WEEKDAY_WORDS.has(day) || NEAR_DAYS.has(day));
}

const weekAfter: Meaning = (hole, reader, at) => {
  if (reader.word(-1) !== "on") reader.index--;
  return fromMoment("+")(hole, reader, at);
};

/** `this time tomorrow`. */
const thisTime: Meaning = (_, reader, at) => {
  const day = readMoment(reader);
  return day && reader.call("at_time", [day, nowNode(reader, at, true)], reader.since(at));
};

/** A worked-out date at a time of day: `in 3 days at 5pm`. */
const atTime: Meaning = (hole, reader, at) => {
  if (!isMoment(reader, hole("a"))) return undefined;
  reader.index--;
  const said = attempt(reader, () => readSaid(reader));
  if (!said?.time || said.day) return undefined;
  const operands = [hole("a"), momentNode(reader, said)];
  return reader.call("at_time", operands, reader.since(at));
};

/** `10 minutes past 3`. */
const minutesPast: Meaning = (hole, reader) => {
  const duration = asDuration(reader, hole("a"));
  const said = duration && readSaid(reader, { hour: true });
  return (
    said?.time && chain(momentNode(reader, { ...said, time: onLikelyHalf(reader, said.time) }), "+", duration as Node)
  );
};

/** `a quarter past 3`, which is otherwise a fraction. */
const quarterOfHour: Meaning = (_, reader) => {
  reader.index--;
  return reader.lookingAt(1, () => reader.stopped) ? undefined : readDateTerm(reader);
};

export const MOVES: readonly Phrase[] = [
  { says: "{a} ago|back", level: Level.product, means: fromPresent("-") },
  { says: "{a} after|from", level: Level.product, means: fromMoment("+") },
  {
    says: "{a} past",
    level: Level.product,
    when: (reader) =>
      /^min(ute)?s?$/.test(reader.word(-1)) && (isAmountAhead(reader, 1) || /^(noon|midnight)$/.test(reader.word(1))),
    means: minutesPast,
  },
  {
    says: "a quarter",
    level: Level.sum,
    when: (reader) => /^(past|after|to|till?)$/.test(reader.word(2)),
    means: quarterOfHour,
  },
  { says: "{a} later than", level: Level.product, means: fromMoment("+") },
  { says: ["{a} before", "{a} prior to", "{a} earlier than"], level: Level.product, means: fromMoment("-") },
  { says: ["{a} later|hence", "{a} ' s? time"], level: Level.product, means: fromPresent("+") },
  { says: "{a} on|today|tomorrow|yesterday", level: Level.product, when: atNamedDay, means: weekAfter },
  {
    says: "in {a:term}",
    level: Level.sum,
    when: (reader) => isAmountAhead(reader, 1) || /^an?$/.test(reader.word(1)),
    means: (hole, reader, at) =>
      hole("a").kind === "quantity" && reader.word(-2) === "in" ? undefined : fromPresent("+")(hole, reader, at),
  },
  { says: "this|same time", level: Level.sum, means: thisTime },
  {
    says: "{a} with|less|excluding {b:term} unpaid? for|of? lunch|break|breaks break?",
    level: Level.sum,
    means: (hole, reader) => asDuration(reader, hole("a")) && chain(hole("a"), "-", hole("b")),
  },
  { says: "{a} at|@", level: Level.sum, when: (reader) => reader.peek(1) !== undefined, means: atTime },
];
