// `3 days ago`, `in two weeks`, `a month after Easter`, `… at 5pm`.

import { message, type Position, refuse } from "../../errors.js";
import { chain, Level, type Node, numberIn, numberNode, quantityNode } from "../../model/tree.js";
import { strideOf, timeUnit } from "../../runtime/moments.js";
import { lastDayOf, moved } from "../../time/rules.js";
import { samePowers } from "../../units/powers.js";
import type { PhraseContext } from "../context.js";
import { type Meaning, type Meanings, meaning, phrase } from "../meaning.js";
import { momentNode, nodeOf, nowNode, todayNode } from "./moments.js";
import { sumByParts } from "./sums.js";

type Sign = "+" | "-";

export function isLengthOfTime(context: PhraseContext, node: Node): boolean {
  const type = numberIn(node) ? undefined : context.typeOf(node);
  return type?.kind === "dimension" && samePowers(type.powers, [["Time", 1]]);
}

/** A bare unit is one of it: `the day after tomorrow`. */
const withAmount = (node: Node): Node =>
  node.kind === "quantity" && !node.amount ? quantityNode(numberNode(1, node), node.units, node) : node;

const isWholeDays = (node: Node): boolean =>
  node.kind === "chain"
    ? [node.first, ...node.links.map((link) => link.operand)].every(isWholeDays)
    : node.kind === "quantity" && strideOf(node.units) !== undefined && numberIn(node.amount) !== undefined;

/** Whole days from the present give a date, and anything finer a time. */
function fromPresent(context: PhraseContext, sign: Sign, length: Node, at: Position, isExact?: true): Node | undefined {
  if (!isLengthOfTime(context, length)) return undefined;
  const duration = withAmount(length);
  return sumByParts(
    isWholeDays(duration) && !isExact ? todayNode(context, at) : nowNode(context, at, true),
    sign,
    duration,
  );
}

const fromMoment = (sign: Sign): Meaning =>
  meaning({
    level: Level.product,
    takes: { a: "node", when: "when" },
    gives: "node",
    build: ({ a, when }, context) => sumByParts(nodeOf(context, when), sign, withAmount(a)),
  });

export const MOVES: Meanings = {
  fromNow: meaning({
    level: Level.product,
    takes: { a: "node", isExact: "present?" },
    gives: "node",
    build: ({ a, isExact }, context, at) => fromPresent(context, "+", a, at, isExact),
  }),
  beforeNow: phrase(Level.product, ["a"], ({ a }, context, at) => fromPresent(context, "-", a, at)),
  /** As `beforeNow`, for a word that has no other meaning. */
  ago: meaning({
    level: Level.product,
    takes: { a: "node", isExact: "present?" },
    gives: "node",
    build({ a, isExact }, context, at) {
      const moment = fromPresent(context, "-", a, at, isExact);
      if (moment) return moment;
      // The search for other meanings then tries `1:30` as hours and `5m` as minutes.
      const isMeasured = (a.kind === "quantity" && a.amount) || context.typeOf(a)?.kind === "moment";
      return isMeasured ? refuse("type", message("length-of-time-expected"), a) : undefined;
    },
  }),
  /** `unit` is the id of a unit of time. */
  lengthOfTime: meaning({
    takes: { n: "number?", a: "node?", unit: "text" },
    gives: "node",
    build: ({ n = 1, a, unit }, _, at) => quantityNode(a ?? numberNode(n, at), timeUnit(unit), at),
  }),
  afterMoment: fromMoment("+"),
  /** `10 days after this month` counts from its end. */
  afterPeriod: meaning({
    level: Level.product,
    takes: { a: "node", period: "period" },
    gives: "node",
    build({ a, period }, context, _, placeOf) {
      const at = placeOf("period");
      context.note("guess", message("counted-from-last-day", { text: context.textOf(at) }));
      // Hours are counted from the midnight that ends that day.
      const length = withAmount(a);
      const day = moved(lastDayOf(period), isWholeDays(length) ? 0 : 1);
      return sumByParts(momentNode(context, { day, at }), "+", length);
    },
  }),
  beforeMoment: fromMoment("-"),
  /** `this time tomorrow` */
  atPresentTime: meaning({
    level: Level.sum,
    takes: { when: "when" },
    gives: "node",
    build: ({ when }, context, at) => context.call("at_time", [nodeOf(context, when), nowNode(context, at, true)], at),
  }),
  /** A worked-out date at a time of day: `in 3 days at 5pm`. */
  atTimeOfDay: meaning({
    level: Level.sum,
    takes: { a: "node", said: "said" },
    gives: "node",
    build: ({ a, said }, context, at) =>
      said.time && !said.day ? context.call("at_time", [a, momentNode(context, said)], at) : undefined,
  }),
  lessBreak: phrase(Level.sum, ["a", "b"], ({ a, b }) => chain(a, "-", b)),
};
