// Stretches of time from one moment to another.

import { between, message } from "../../errors.js";
import { chain } from "../../model/tree.js";
import { anchoringOf, type DayRule, nearest } from "../../time/rules.js";
import type { PhraseContext } from "../context.js";
import { type Meaning, type Meanings, meaning } from "../meaning.js";
import { countNode } from "./counts.js";
import { NOON, onHalf } from "./halves.js";
import { calledIn, isSaid, momentNode, nodeOf, ruleOf, tried, withLikelyHalf } from "./moments.js";
import type { DateValues, Said, SaidTime, When } from "./values.js";
import { onDate } from "./written.js";

type Ends = DateValues["ends"];

/** The day of `9am to 5pm on Friday` is that of the whole stretch, unlike that of `9am to Friday 5pm`. */
export const closesBoth = (start: Said, end: Said): boolean =>
  !start.day && end.endsWithDay === true && start.time?.time !== end.time?.time;

/** `9 to 5:30` is a working day: where a half of the clock is open, the shorter stretch is meant. */
function withHalves(context: PhraseContext, start: Said, end: Said): [Said, Said] {
  const [first, last] = [start.time, end.time];
  if (!first || !last || (end.day && !closesBoth(start, end))) return [start, end];
  const inAfternoon = (said: Said, time: SaidTime): Said => {
    context.note("guess", message("read-as-pm", { text: context.textOf(said.at) }));
    return { ...said, time: onHalf(time, "pm") };
  };
  if (last.open) {
    const isLater = last.time < first.time && first.time < last.time + NOON && last.time < NOON;
    return [start, isLater ? inAfternoon(end, last) : end];
  }
  const later = onHalf(first, "pm").time;
  const isShorter = later < last.time || (last.time <= first.time && last.time < NOON);
  return [last.hasHalf && isShorter && later !== first.time ? inAfternoon(start, first) : start, end];
}

/** One end of a stretch. The other end has settled its half, and lends it a zone. */
function asEnd(said: Said, other: Said): Said {
  if (!said.time) return said;
  const sharesZone = !said.day || !other.day;
  return { ...said, time: { ...said.time, bare: false }, zone: said.zone ?? (sharesZone ? other.zone : undefined) };
}

export const recurs = ({ day }: Said): boolean => anchoringOf(day) === "recurring";

/** The two ends of a stretch of time. What one end leaves out, it takes from the other. */
export function endsOf(context: PhraseContext, from: Said, to: Said): Ends {
  const [one, two] = withHalves(context, from, to);
  const [start, end] = [asEnd(one, two), asEnd(two, one)];
  const isOneDay = closesBoth(start, end);
  const isFixed = anchoringOf(end.day) === "fixed";
  if (isOneDay || (recurs(start) && !recurs(end) && (start.day !== undefined || isFixed))) {
    if (isOneDay && !isFixed && tried(context, ruleOf(start, -1, ruleOf(end))) !== tried(context, ruleOf(start))) {
      const spelling = message("spell-today-at", { time: context.textOf(start.at) });
      context.guess(message("day-of-both-times"), message("a-start-today"), start.at, spelling);
    }
    return [momentNode(context, start, -1, ruleOf(end)), momentNode(context, end)];
  }
  return [
    momentNode(context, start),
    recurs(end) ? momentNode(context, end, 1, ruleOf(start)) : momentNode(context, end),
  ];
}

function endsOfAny(context: PhraseContext, from: When, to: When): Ends {
  // The release took the hour of `… to 5` as it stands.
  const isLiteral = isSaid(to) && context.scope.style.released;
  if (!isSaid(from)) return [from, isLiteral ? momentNode(context, asEnd(to, to), 1) : nodeOf(context, to, 1)];
  if (isSaid(to)) return endsOf(context, from, to);
  return [calledIn(to) === "now" ? nodeOf(context, from, -1) : momentNode(context, from), to];
}

/** What may end a range depends on how it starts, so each row says which start it is for. */
const rangeFrom = (fits: (start: Said) => boolean): Meaning =>
  meaning({
    takes: { from: "said", to: "said" },
    gives: "node",
    build: ({ from, to }, context, at) =>
      fits(from)
        ? countNode(context, "time", endsOf(context, from, from.time ? to : withLikelyHalf(context, to)), at)
        : undefined,
  });

const endsFrom = (fits: (start: When) => boolean): Meaning =>
  meaning({
    takes: { from: "when", to: "when", links: "link*" },
    gives: "ends",
    build({ from, to, links }, context) {
      if (!fits(from)) return undefined;
      const [first, last] = endsOfAny(context, from, to);
      return [first, links.reduce((sum, { operator, operand }) => chain(sum, operator, operand), last)];
    },
  });

const monthly = (day: number): DayRule => ({ kind: "dayOfMonth", day });

export const RANGES: Meanings = {
  rangeFromTime: rangeFrom(({ time }) => time !== undefined),
  rangeFromDay: rangeFrom(({ time }) => time === undefined),
  /** `tomorrow from 10 to 4` */
  rangeOnDay: meaning({
    takes: { named: "partOfDay", time: "time", to: "said" },
    gives: "node",
    build({ named: { day, half }, time, to }, context, at, placeOf) {
      if (!to.time || to.day) return undefined;
      const from = { day, time: half ? onHalf(time, half) : time, at: between(at, placeOf("time")) };
      return countNode(context, "time", endsOf(context, from, to), at);
    },
  }),
  timeBetweenEnds: meaning({
    takes: { ends: "ends" },
    gives: "node",
    build: ({ ends }, context, at) => countNode(context, "time", ends, at),
  }),

  endsFromLoneTime: endsFrom((from) => isSaid(from) && from.day === undefined),
  ends: endsFrom(() => true),
  signedTerm: meaning({
    takes: { sign: "text", a: "node" },
    gives: "link",
    build: ({ sign, a }) => ({ operator: sign === "-" ? "-" : "+", operand: a }),
  }),
  /** `Aug 12-26`: the last day is the next with that number. */
  daysAfterMonth: meaning({
    takes: { month: "number", first: "number", last: "number", year: "year?" },
    gives: "ends",
    build({ month, first, last, year }, context, at, placeOf) {
      if (first > 31 || last < 1 || last > 31) return undefined;
      const start = between(at, placeOf("first"));
      const from = { day: onDate(year, month, first, start), at: start };
      return endsOf(context, from, { day: monthly(last), at: between(placeOf("last"), at) });
    },
  }),
  /** `12-26 August` */
  daysBeforeMonth: meaning({
    takes: { month: "number", first: "number", last: "number", year: "year?" },
    gives: "ends",
    build({ month, first, last, year }, context, at, placeOf) {
      if (first < 1 || first >= last) return undefined;
      const end = between(placeOf("last"), at);
      const day = onDate(year, month, last, end);
      return endsOf(context, { day: nearest(monthly(first), day, -1), at: placeOf("first") }, { day, at: end });
    },
  }),
};
