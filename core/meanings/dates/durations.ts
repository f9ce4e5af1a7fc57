// Lengths of time that are written as on a clock.

import { message, type Position } from "../../errors.js";
import { literal, type Node, numberNode, quantityNode } from "../../model/tree.js";
import * as N from "../../numbers/index.js";
import { clockDuration, timeUnit } from "../../runtime/moments.js";
import type { Item } from "../../syntax/tree.js";
import { timeOf } from "../../time/moment.js";
import { multiplyUnits, soleUnit } from "../../units/algebra.js";
import type { PhraseContext } from "../context.js";
import { type Meanings, meaning } from "../meaning.js";
import { tokenBeside } from "./neighbours.js";

type ClockUnit = "hour" | "minute";

/** A run that takes this many hours is rarer than one that takes as many minutes. */
const LONGEST_RACE = 6;

const clocksIn = ({ tokens }: PhraseContext): string[][] =>
  tokens.filter(({ type }) => type === "clock").map(({ text }) => text.split(":"));

/** Whether figures that could be a time of day are a length of time: only if that fits the statement better. */
export function isDuration(context: PhraseContext, at: Position): boolean {
  context.budget.spend(context.tokens.length);
  const text = context.textOf(at);
  const [first = "", , third] = text.split(":");
  const [earlier = "", half = "", before, after] = [-3, -2, -1, 1].map(
    (places) => tokenBeside(context, at, places)?.lower,
  );
  const isShort = first.length === 1 && Number(first) < LONGEST_RACE;
  const isTotal = after === "+" && tokenBeside(context, at, 2)?.type === "clock";
  // Times of day are not added up, though ranges are, and `22:30 + 7:45` is more likely an arrival than a total.
  const opensRange = after === "-" && (earlier === "-" || context.lookUp("rangeWord", earlier) !== undefined);
  const isArrival = Number(first) > 12 && Number(first) < 24 && clocksIn(context).length === 2;
  const isSummed = before === "+" ? !opensRange : isTotal && !isArrival;
  // What is left of `2pm - 1:30`, once it is no range.
  const isTakenOff = before === "-" && !!context.lookUp("meridiem", half) && isShort && !context.scope.style.released;
  const isPadded = first.startsWith("0") && !context.scope.style.released;
  const isLikely =
    isSummed || isTakenOff || (third ? isShort : (context.mentions("raceWord") && !isPadded) || text.includes("."));
  const plausible = isTotal || (isShort && after !== "-" && before !== "-");
  const length = { label: message("a-length-of-time"), spelling: `${text} h`, plausible };
  const options = [{ label: message("a-time-of-day") }, length];
  return context.choose(isLikely ? "length" : "clock", at, isLikely ? options.reverse() : options) === length;
}

/** `5:30` counts minutes throughout a statement that has a stopwatch's figures or a short race. */
function countsMinutes(context: PhraseContext): boolean {
  const clocks = clocksIn(context);
  if (context.mentions("raceWord")) {
    const isFar = context.tokens.some(
      ({ type, text }) => type === "number" && Number(text) >= 10 && Number(text) <= 100,
    );
    // "1:40 per 100m" is a pace.
    const isPace = context.tokens.some(
      ({ type }, index) => type === "clock" && context.lookUp("paceWord", context.tokens[index + 1]?.text ?? ""),
    );
    return (
      !isFar || (isPace && !context.scope.style.released) || clocks.some(([first]) => Number(first) >= LONGEST_RACE)
    );
  }
  if (context.mentions("shortThing")) return true;
  const isPaid = context.mentions("hoursWord");
  const isStopwatch = ([first, second, third]: string[]): boolean =>
    third !== undefined || second?.includes(".") || (Number(first) >= 24 && Number(first) < 60 && !isPaid);
  return clocks.some(isStopwatch);
}

const hasSeconds = ({ text }: Item): boolean => text.split(":").length === 3;

/** What the first figure of a length of time counts. */
function unitOfClock(context: PhraseContext, clock: Item): ClockUnit {
  const { text } = clock;
  if (hasSeconds(clock)) return "hour";
  if (text.includes(".")) return "minute";
  const isOpen = !context.mentions("clockWord") && !context.mentions("hoursWord");
  const options = [
    { unit: "hour", label: message("hours-and-minutes"), spelling: `${text} h`, plausible: true },
    { unit: "minute", label: message("minutes-and-seconds"), spelling: `${text} min`, plausible: isOpen },
  ] as const;
  return context.choose("clock unit", clock, countsMinutes(context) ? [options[1], options[0]] : options).unit;
}

/** The figures of a clock token as an amount of the first figure's unit. */
function figuresOf({ text }: Item): N.Num {
  return text
    .split(":")
    .map((part, rank) => N.div(N.parse(part), N.of(60 ** rank)))
    .reduce(N.add);
}

const amountOf = (clock: Item, times = 1): Node => numberNode(N.mul(figuresOf(clock), N.of(times)), clock, clock.text);

/** It is shown, with sums and multiples of it, in hours, minutes and seconds. */
function durationNode(context: PhraseContext, clock: Item, unit: ClockUnit, at: Position): Node {
  const seconds = N.mul(figuresOf(clock), N.of(unit === "hour" ? 3600 : 60));
  return literal(
    clockDuration(seconds),
    at,
    context.worded(message("reads-clock-duration", { text: clock.text, unit })),
  );
}

export const DURATIONS: Meanings = {
  clockDuration: meaning({
    takes: { clock: "item", measured: "present?" },
    gives: "node",
    build({ clock, measured }, context) {
      context.budget.spend(context.tokens.length);
      const [hours = 0, minutes, seconds] = clock.text.split(":").map(Number);
      const couldBeTime = !measured && timeOf(hours, minutes, seconds) !== undefined;
      if (couldBeTime && !isDuration(context, clock)) return undefined;
      return durationNode(context, clock, unitOfClock(context, clock), clock);
    },
  }),
  /** `1:30 h`, `5:30 min/km` */
  measuredClock: meaning({
    takes: { clock: "item", units: "node" },
    gives: "node",
    build({ clock, units: measure }, context, at) {
      const units = measure.kind === "quantity" ? measure.units : [];
      const unit = units[0]?.unit.id;
      if (unit !== "hour" && unit !== "minute") return undefined;
      if (soleUnit(units)) return durationNode(context, clock, hasSeconds(clock) ? "hour" : unit, at);
      return quantityNode(amountOf(clock, hasSeconds(clock) && unit === "minute" ? 60 : 1), units, at);
    },
  }),
  /** `4:30/km` is in minutes. */
  pace: meaning({
    takes: { clock: "item", units: "node" },
    gives: "node",
    build({ clock, units: distance }, _, at) {
      if (distance.kind !== "quantity" || distance.units[0]?.unit.dimension[0]?.[0] !== "Length") return undefined;
      const units = multiplyUnits(timeUnit(hasSeconds(clock) ? "hour" : "minute"), distance.units, -1);
      return quantityNode(amountOf(clock), units, at);
    },
  }),
  /** A workday is eight hours, but beside a rate per day it is one day: `$200/day × 21 workdays`. */
  paidDays: meaning({
    takes: { a: "node" },
    gives: "node",
    build({ a }, context, at) {
      const { tokens } = context;
      context.budget.spend(tokens.length);
      const isDaily = tokens.some(({ lower }, index) =>
        context.lookUp("perDay", `${lower} ${tokens[index + 1]?.lower}`),
      );
      return isDaily ? quantityNode(a, timeUnit("day"), at) : undefined;
    },
  }),
};
