import { literal, type Node, numberNode, quantityNode } from "../../model/tree.js";
import * as N from "../../numbers/index.js";
import { clockDuration, timeUnit } from "../../runtime/moments.js";
import type { Item, Token } from "../../syntax/tree.js";
import { multiplyUnits, soleUnit } from "../../units/algebra.js";
import { readAmount } from "../amounts.js";
import type { Reader } from "../reader.js";
import { readUnitPhrase } from "../unit-phrase.js";
import { wordSet } from "../words.js";
import { acceptPhrase, attempt, WORKDAY_PHRASES } from "./words.js";

type ClockUnit = "hour" | "minute";

const RACE_WORDS = wordSet("km k mi mile miles m meters metres lap laps pace");
const CLOCK_WORDS = /^([ap]m|now|noon|midnight|h|hrs?|hours?|today|tomorrow)$/;
/** A run that takes this many hours is rarer than one that takes as many minutes. */
const LONGEST_RACE = 6;

/** Times of day are not added up, though ranges are, and `22:30 + 7:45` is more likely an arrival than a total. */
function isSummed(reader: Reader, first: number): boolean {
  if (reader.word(-1) === "+") return reader.word(1) !== "-" || !/^(-|to)$/.test(reader.word(-3));
  const isArrival = first > 12 && first < 24 && reader.state.tokens.filter(({ type }) => type === "clock").length === 2;
  return reader.word(1) === "+" && reader.peek(2)?.type === "clock" && !isArrival;
}

/** Whether a clock token that could be a time of day is a length of time: only if that fits better. */
export function isDuration(reader: Reader, item: Item): boolean {
  const [first = "", , third] = item.text.split(":");
  const isShort = first.length === 1 && Number(first) < LONGEST_RACE;
  const isTotal = reader.word(1) === "+" && reader.peek(2)?.type === "clock";
  const isBesideDash = reader.word(1) === "-" || reader.word(-1) === "-";
  const length = {
    label: "a length of time",
    spelling: `${item.text} h`,
    plausible: isTotal || (isShort && !isBesideDash),
  };
  const options = [{ label: "a time of day" }, length];
  const isLikely = isSummed(reader, Number(first)) || (third ? isShort : isRace(reader) || item.text.includes("."));
  return reader.choose(isLikely ? "length" : "clock", item, isLikely ? options.reverse() : options) === length;
}

const isRace = ({ state }: Reader): boolean => state.tokens.some((token) => RACE_WORDS.has(token.lower));

/** `5:30` counts minutes throughout a statement that has a stopwatch's figures or a short race. */
function countsMinutes(reader: Reader): boolean {
  const { tokens } = reader.state;
  const clocks = tokens.filter(({ type }) => type === "clock").map(({ text }) => text.split(":"));
  if (isRace(reader)) {
    const isFar = tokens.some(({ type, text }) => type === "number" && Number(text) >= 10 && Number(text) <= 100);
    return !isFar || clocks.some(([first]) => Number(first) >= LONGEST_RACE);
  }
  const isPaid = tokens.some(({ lower }) => /^(h|hrs?|hours?)$/.test(lower));
  const isStopwatch = ([first, second, third]: string[]): boolean =>
    third !== undefined || second?.includes(".") || (Number(first) >= 24 && Number(first) < 60 && !isPaid);
  return clocks.some(isStopwatch);
}

/** What the first figure of a length of time counts. */
export function unitOfClock(reader: Reader, item: Item): ClockUnit {
  const { text } = item;
  if (text.split(":").length === 3) return "hour";
  if (text.includes(".")) return "minute";
  const isOpen = !reader.state.tokens.some(({ lower }) => CLOCK_WORDS.test(lower));
  const options = [
    { unit: "hour", label: "hours and minutes", spelling: `${text} h`, plausible: true },
    { unit: "minute", label: "minutes and seconds", spelling: `${text} min`, plausible: isOpen },
  ] as const;
  return reader.choose("clock unit", item, countsMinutes(reader) ? [options[1], options[0]] : options).unit;
}

/** The figures of a clock token as an amount of the first figure's unit. */
function figuresOf({ text }: Item): N.Num {
  return text
    .split(":")
    .map((part, rank) => N.div(N.parse(part), N.of(60 ** rank)))
    .reduce(N.add);
}

const amountOf = (item: Item, times = 1): Node => numberNode(N.mul(figuresOf(item), N.of(times)), item, item.text);

/** It is shown, with sums and multiples of it, in hours, minutes and seconds. */
export function durationNode(item: Item, unit: ClockUnit): Node {
  const seconds = N.mul(figuresOf(item), N.of(unit === "hour" ? 3600 : 60));
  return literal(clockDuration(seconds), item, `${item.text} ${unit}s`);
}

/** `1:30 h`, `5:30 min/km`, and `4:30/km`, which is a pace in minutes. */
export function readMeasuredClock(reader: Reader, item: Item): Node | undefined {
  const hasHours = item.text.split(":").length === 3;
  return attempt(reader, () => {
    reader.index++;
    const isPer = reader.accept("/", "per");
    const phrase = readUnitPhrase(reader, "amount");
    const unit = phrase?.units[0]?.unit;
    if (!phrase || !unit) return undefined;
    if (isPer) {
      const units = multiplyUnits(timeUnit(hasHours ? "hour" : "minute"), phrase.units, -1);
      return unit.dimension[0]?.[0] === "Length" ? quantityNode(amountOf(item), units, phrase) : undefined;
    }
    if (unit.id !== "hour" && unit.id !== "minute") return undefined;
    if (soleUnit(phrase.units)) return { ...durationNode(item, hasHours ? "hour" : unit.id), end: phrase.end };
    return quantityNode(amountOf(item, hasHours && unit.id === "minute" ? 60 : 1), phrase.units, phrase);
  });
}

/** A workday is eight hours, but beside a rate per day it is one day: `$200/day × 21 workdays`. */
export function readPaidDays(reader: Reader): Node | undefined {
  const count =
    reader.peek()?.type === "number" && /^(work|business)/.test(reader.word(1)) ? readAmount(reader) : undefined;
  const { tokens } = reader.state;
  const isDaily = (token: Token, index: number): boolean =>
    token.lower === "day" && /^(\/|per|a|each)$/.test(tokens[index - 1]?.lower ?? "");
  if (!count || !acceptPhrase(reader, ...WORKDAY_PHRASES.map((phrase) => `${phrase}s`)) || !tokens.some(isDaily))
    return undefined;
  return quantityNode(count, timeUnit("day"), reader.since(count));
}
