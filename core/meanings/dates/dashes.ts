// A dash between two moments, which is either "to" or a minus.

import { ask, between, message, type Position } from "../../errors.js";
import { chain, type Node } from "../../model/tree.js";
import { HOUR } from "../../time/moment.js";
import type { PhraseContext } from "../context.js";
import { type Meaning, type Meanings, meaning } from "../meaning.js";
import { countNode } from "./counts.js";
import { NOON, onHalf } from "./halves.js";
import { momentNode, ruleOf, tried } from "./moments.js";
import { tokenBeside } from "./neighbours.js";
import { closesBoth, endsOf, recurs } from "./ranges.js";
import type { Said, SaidTime } from "./values.js";

/** Before this, a time such as `2:45` is more often a length of time. */
const EARLY = 5 * HOUR;
const LONGEST_WORKING_DAY = 10 * HOUR;

/** "lengths" leaves the two sides to be read by themselves. */
type Sense = "range" | "likely range" | "doubtful" | "minus" | "lengths";

/** As 0.1.0 read it, where what has no half is on a 24-hour clock. */
function literalSense(first: SaidTime, last: SaidTime, isTight: boolean): Sense {
  if (first.open && first.time < EARLY && last.open && !first.bare) return "lengths";
  const hasHalf = first.hasHalf || last.hasHalf;
  const isOvernight = first.time >= 18 * HOUR && last.time < 9 * HOUR && (hasHalf || isTight);
  const isRange =
    last.time > first.time ||
    ((first.bare || last.bare) && isTight) ||
    isOvernight ||
    (first.open && last.time < EARLY + HOUR && hasHalf);
  return isRange ? "range" : "minus";
}

/** The end of `9am-5:30` or `8:30-5:00` is in the afternoon, and `1:00-5:30` is no negative length. */
function senseOf(first: SaidTime, last: SaidTime, isTight: boolean): Sense {
  const sense = literalSense(first, last, isTight);
  if (sense === "lengths") return last.time > first.time ? "range" : sense;
  if (sense === "range" || !last.open) return sense;
  const length = onHalf(last, "pm").time - first.time;
  if (first.hasHalf) return length <= 0 ? "lengths" : isTight ? "range" : "likely range";
  if (!first.open || length <= 0 || length > LONGEST_WORKING_DAY) return sense;
  // Little is taken from a morning's figure in `10:15 - 1:30`, which is as likely a length less a break.
  const isWorkingDay = last.time >= 3 * HOUR || first.time >= NOON - HOUR;
  return isWorkingDay ? "likely range" : isTight ? "doubtful" : sense;
}

function rangeNode(context: PhraseContext, start: Said, end: Said): Node {
  return countNode(context, "time", endsOf(context, start, end), between(start.at, end.at));
}

function notedRange(context: PhraseContext, start: Said, end: Said): Node {
  context.note("info", message("dash-as-to"));
  return rangeNode(context, start, end);
}

function dashedTimes(context: PhraseContext, start: Said, end: Said, dash: Position): Node | undefined {
  const [first, last] = [start.time as SaidTime, end.time as SaidTime];
  const isTight = start.at.end === dash.start && dash.end === end.at.start;
  const next = tokenBeside(context, { start: end.at.end - 1, end: end.at.end }, 1);
  const isFactor = /^[*/]$/.test(next?.text ?? "") && !isTight;
  if (isFactor && (last.time < first.time || literalSense(first, last, isTight) === "lengths")) return undefined;
  const sense = (context.scope.style.released ? literalSense : senseOf)(first, last, isTight);
  if (sense === "lengths") return undefined;
  if (sense === "range") return notedRange(context, start, end);

  const whole = between(start.at, end.at);
  const [from, to] = [context.textOf(start.at), context.textOf(end.at)];
  const subtracted = `${from}${first.hasHalf || start.day ? "" : " h"} - ${to} h`;
  if (sense === "likely range") {
    context.guess(message("dash-as-to"), message("a-subtraction"), whole, subtracted);
    return rangeNode(context, start, end);
  }
  if (sense === "doubtful") {
    const asRange = `${from} ${context.worded(message("spell-range-word"))} ${to}`;
    ask(
      message("dash-in-doubt", { text: context.textOf(whole) }),
      [
        { label: message("a-range-of-times"), input: context.respelt(whole, asRange) },
        { label: message("a-subtraction"), input: context.respelt(whole, subtracted) },
      ],
      whole,
    );
  }
  if (end.day) return undefined;
  if ((first.open && last.open) || first.time >= 20 * HOUR)
    context.guess(message("dash-as-minus"), message("a-range-of-times"), dash, message("spell-range-word"));
  const earlier = start.day ? momentNode(context, end, -1, ruleOf(start)) : momentNode(context, end);
  return chain(momentNode(context, start), "-", earlier);
}

/** `Dec 1 - Dec 25` and `Mon-Fri` are ranges, and `Dec 25 - Dec 1` subtracts. */
function dashedDays(context: PhraseContext, start: Said, end: Said): Node | undefined {
  if (!end.day || !recurs(end)) return undefined;
  const from = ruleOf(start);
  const [back, on] = [tried(context, ruleOf(end, -1, from)), tried(context, ruleOf(end, 1, from))];
  const isNearer = start.day && recurs(start) && back + on < 2n * tried(context, from);
  const isInOneWeek =
    start.day?.kind === "weekday" && end.day.kind === "weekday" && start.day.weekday < end.day.weekday;
  if (isNearer || (isInOneWeek && !context.scope.style.released)) return notedRange(context, start, end);
  return chain(momentNode(context, start), "-", momentNode(context, end, -1, from));
}

const dashedFrom = (fits: (start: Said) => boolean): Meaning =>
  meaning({
    takes: { from: "said", to: "said" },
    gives: "node",
    build({ from, to }, context, _, placeOf) {
      if (!fits(from)) return undefined;
      const areTimes = from.time && to.time && (!to.day || closesBoth(from, to));
      return areTimes ? dashedTimes(context, from, to, placeOf("dash")) : dashedDays(context, from, to);
    },
  });

export const DASHES: Meanings = {
  dashedFromLoneTime: dashedFrom(({ day }) => day === undefined),
  dashed: dashedFrom(() => true),
};
