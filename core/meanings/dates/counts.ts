// `days until christmas`, `weeks between … and …`, `workdays in January`, `how old is someone born …`.

import { message, type Position } from "../../errors.js";
import { chain, Level, type Node, numberNode, quantityNode } from "../../model/tree.js";
import { strideOf, timeUnit } from "../../runtime/moments.js";
import { WEEKDAYS } from "../../time/calendar.js";
import { millisecondsOf } from "../../time/moment.js";
import {
  anchoringOf,
  firstDayOf,
  type Lean,
  lastDayOf,
  moved,
  nearest,
  periodFromNow,
  TODAY,
} from "../../time/rules.js";
import type { PhraseContext } from "../context.js";
import { type Meaning, type Meanings, meaning } from "../meaning.js";
import { FIRST, isWholeDay, momentNode, nodeOf, nowNode, SECOND, todayNode, wordingOf } from "./moments.js";
import type { DateValues } from "./values.js";

/**
 * What is counted: the id of a unit, a day of the week as the calendar names it, or "time" for whichever units suit.
 * "wait" is the same as "time", but up to a whole day it is in whole days.
 */
type Measure = string;

const isOfTime = (measure: Measure): boolean => measure === "time" || measure === "wait";

/** Such days are picked out one by one, rather than measured. */
const isPicked = (measure: Measure): boolean => measure === "workday" || WEEKDAYS.includes(measure);

const countsDays = (measure: Measure): boolean =>
  isPicked(measure) || (!isOfTime(measure) && !!strideOf(timeUnit(measure)));

/** The time between two moments. `isDirected` makes it negative if the second is the earlier. */
export function countNode(
  context: PhraseContext,
  measure: Measure,
  ends: readonly Node[],
  at: Position,
  isDirected = true,
): Node {
  const hasSign = isDirected && !isPicked(measure);
  const counted = message("measure-name", { measure });
  const said = message(hasSign ? "reads-count-from" : "reads-count-between", { counted, from: FIRST, to: SECOND });
  const call = (name: string, ...more: Node[]): Node =>
    context.call(name, [...ends, ...more], at, wordingOf(context, said));
  if (isOfTime(measure)) return call(hasSign ? "time_from" : "time_between");
  if (measure === "workday") return call("workdays_between");
  if (isPicked(measure)) return call("count_weekday", numberNode(WEEKDAYS.indexOf(measure) + 1, at));
  return call(hasSign ? "count_from" : "count_between", quantityNode(undefined, timeUnit(measure), at));
}

/** A count leaves out its first day, unless it is inclusive. */
function withFirstDay(
  context: PhraseContext,
  measure: Measure,
  [from, to]: DateValues["ends"],
  inclusive?: true,
): Node[] {
  if (inclusive) return [chain(from, "-", quantityNode(numberNode(1, from), timeUnit("day"), from)), to];
  if (isPicked(measure)) context.note("info", message("first-day-not-counted"));
  return [from, to];
}

const fromPresent = (lean: Lean): Meaning =>
  meaning({
    level: Level.shift,
    takes: { tally: "tally", when: "when", inclusive: "present?" },
    gives: "node",
    build({ tally: { measure }, when, inclusive }, context, at) {
      const moment = nodeOf(context, when, lean);
      const isByDays = measure === "wait" ? isWholeDay(moment) : countsDays(measure);
      const present = isByDays ? todayNode(context, moment) : nowNode(context, moment);
      const ends = withFirstDay(context, measure, lean > 0 ? [present, moment] : [moment, present], inclusive);
      return countNode(context, measure, ends, at);
    },
  });

const betweenEnds = (isDirected: boolean): Meaning =>
  meaning({
    level: Level.shift,
    takes: { tally: "tally?", ends: "ends", inclusive: "present?" },
    gives: "node",
    build({ tally, ends, inclusive }, context, at) {
      const measure = tally?.measure ?? "time";
      return countNode(context, measure, withFirstDay(context, measure, ends, inclusive), at, isDirected);
    },
  });

const isAhead = ({ scope }: PhraseContext, node: Node): boolean =>
  node.kind === "literal" && node.value.kind === "moment" && millisecondsOf(node.value) > scope.now().getTime();

/** The whole of `in February`, or what is left of it after today. */
const withinPeriod = (needsLeft: boolean): Meaning =>
  meaning({
    level: Level.shift,
    takes: { tally: "tally", period: "period" },
    gives: "node",
    build({ tally: { measure, isLeft }, period }, context, at, placeOf) {
      if (measure === "wait" || (!isLeft && (needsLeft || measure === "time"))) return undefined;
      const place = placeOf("period");
      const isOpen = period.kind !== "around" && anchoringOf(period) === "recurring";
      const unfinished = isOpen ? { ...period, year: nearest(lastDayOf(period), TODAY, 1) } : period;
      const start = (days: number): Node =>
        momentNode(context, { day: moved(firstDayOf(unfinished), days), at: place });
      const end = (days: number): Node => momentNode(context, { day: moved(lastDayOf(unfinished), days), at: place });
      const count = (...ends: Node[]): Node => countNode(context, measure, ends, at);
      // All of a period that has not begun is left.
      if (isLeft && !isAhead(context, start(0)))
        return countsDays(measure) ? count(todayNode(context, place), end(0)) : count(nowNode(context, place), end(1));
      return isPicked(measure) ? count(start(-1), end(0)) : count(start(0), end(1));
    },
  });

export const COUNTS: Meanings = {
  tally: meaning({
    takes: { measure: "text", left: "text*" },
    gives: "tally",
    build: ({ measure, left }) => ({ measure, isLeft: left.length > 0 }),
  }),
  countUntil: fromPresent(1),
  countSince: fromPresent(-1),
  countFrom: betweenEnds(true),
  countBetween: betweenEnds(false),
  countInPeriod: withinPeriod(false),
  countLeftInPeriod: withinPeriod(true),

  age: meaning({
    level: Level.shift,
    takes: { birth: "when", on: "when?" },
    gives: "node",
    build(holes, context, at) {
      const on = holes.on && nodeOf(context, holes.on);
      const birth = nodeOf(context, holes.birth, -1);
      const isYear = (node: Node): boolean => /^\d{4}$/.test(context.textOf(node));
      if (!isYear(birth) || (on && !isYear(on))) {
        const wording = wordingOf(context, message("reads-age", { birth: FIRST, on: SECOND }), Level.sum);
        return context.call("age_on", [birth, on ?? todayNode(context, at)], at, wording);
      }
      context.note("guess", message("age-after-birthday"));
      const newYear = firstDayOf(periodFromNow(0, "year"));
      return countNode(context, "year", [birth, on ?? momentNode(context, { day: newYear, at })], at);
    },
  }),
};
