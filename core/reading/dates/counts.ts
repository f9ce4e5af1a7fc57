import type { Position } from "../../errors.js";
import { chain, Level, type Node, numberNode, quantityNode } from "../../model/tree.js";
import { strideOf, timeUnit } from "../../runtime/moments.js";
import { WEEKDAYS } from "../../time/calendar.js";
import { millisecondsOf } from "../../time/moment.js";
import { anchoringOf, firstDayOf, lastDayOf, moved, nearest, TODAY } from "../../time/rules.js";
import type { Reader } from "../reader.js";
import { wordSet } from "../words.js";
import { isWholeDay, nowNode, opening, readMoment, readMomentSum, todayNode, worded } from "./operands.js";
import { readPeriod } from "./periods.js";
import type { Phrase } from "./phrase.js";
import { endsOf, readLaterDay } from "./ranges.js";
import { momentNode, readSaid, type Said, whenOf } from "./said.js";
import { acceptPhrase, attempt, RANGE_WORDS, STEP_WORDS, skipBirthWords, skipWords, WORKDAY_PHRASES } from "./words.js";

/** `days until christmas`, `how many weeks between … and …`, `workdays in January`, `Fridays since …`. */

/** What is counted: the id of a unit, a day of the week, or "time" for whichever units suit. */
export type Measure = string;

const MEASURES: ReadonlyMap<string, Measure> = new Map(
  [
    "millisecond milliseconds ms",
    "second seconds secs",
    "minute minutes mins",
    "hour hours hrs",
    "day days nights sleeps",
    "week weeks wks",
    "fortnight fortnights",
    "month months",
    "year years yrs",
    "time time duration countdown",
    "Saturday weekends",
    ...WEEKDAYS.map((name) => `${name} ${name.toLowerCase()}s`),
  ].flatMap((row) => {
    const [measure = "", ...words] = row.split(" ");
    return words.map((word) => [word, measure] as const);
  }),
);

const FILLERS = wordSet(
  "are is was were there it has have had do i we been passed elapsed gone by left remaining remain more difference",
);
const UNTIL = wordSet("until till til untill to before away");
const SINCE = wordSet("since ago old");
const BETWEEN_STOPS = wordSet("and & to -");

function readMeasure(reader: Reader): Measure | undefined {
  // The opening "how long is" has been set aside.
  if (acceptPhrase(reader, "how long", "how far") || (reader.index === 0 && reader.accept("it"))) return "how long";
  acceptPhrase(reader, "how many", "how much", "number of", "count");
  reader.accept("more", "calendar");
  if (acceptPhrase(reader, ...WORKDAY_PHRASES.map((phrase) => `${phrase}s`))) return "workday";
  const measure = MEASURES.get(reader.word());
  return measure && reader.take() && measure;
}

const countsDays = (measure: Measure): boolean =>
  WEEKDAYS.includes(measure) || (measure !== "time" && measure !== "how long" && !!strideOf(timeUnit(measure)));

/** The time between two moments. `directed` makes it negative if the second is the earlier. */
export function countNode(
  reader: Reader,
  measure: Measure,
  ends: readonly Node[],
  at: Position,
  directed = true,
): Node {
  const [suffix, words] = directed ? ["from", "from {0} to {1}"] : ["between", "between {0} and {1}"];
  if (measure === "time" || measure === "how long")
    return reader.call(`time_${suffix}`, ends, at, worded(`time ${words}`));
  if (measure === "workday") return reader.call("workdays_between", ends, at, worded("workdays between {0} and {1}"));
  if (WEEKDAYS.includes(measure)) {
    const operands = [...ends, numberNode(WEEKDAYS.indexOf(measure) + 1, at)];
    return reader.call("count_weekday", operands, at, worded(`${measure}s between {0} and {1}`));
  }
  const operands = [...ends, quantityNode(undefined, timeUnit(measure), at)];
  return reader.call(`count_${suffix}`, operands, at, worded(`${measure}s ${words}`));
}

const isSaid = (end: Said | Node): end is Said => "at" in end;
const atSign = (reader: Reader): boolean => !reader.stopped && (reader.word() === "+" || reader.word() === "-");

function readStart(reader: Reader, stops: ReadonlySet<string>): Said | Node | undefined {
  const outer = reader.stops;
  reader.stops = stops;
  try {
    const alone = (): Said | undefined => {
      const said = readSaid(reader, {
        expected: !reader.word().startsWith("0") || reader.word(1) === "/",
        placed: true,
        hour: true,
      });
      return reader.stopped ? said : undefined;
    };
    return attempt(reader, alone) ?? readMomentSum(reader);
  } finally {
    reader.stops = outer;
  }
}

/** `A and B` or `A to B`. */
function readEnds(reader: Reader, stops: ReadonlySet<string>): Node[] | undefined {
  const start = readStart(reader, stops);
  if (!start || !stops.has(reader.word())) return undefined;
  reader.index++;
  const end =
    attempt(reader, () => (isSaid(start) ? readLaterDay(reader, start) : undefined)) ??
    attempt(reader, () => readSaid(reader, { expected: !isSaid(start) || !!start.day, placed: true, hour: true }));
  const first = (): Node => (isSaid(start) ? momentNode(reader, start) : start);
  if (!end) {
    const last = readMomentSum(reader);
    const isNow = last?.kind === "call" && last.wording?.pattern === "now";
    return last && (isNow && isSaid(start) ? [momentNode(reader, start, whenOf(start, -1)), last] : [first(), last]);
  }
  const [from, to] = isSaid(start) ? endsOf(reader, start, end) : [start, momentNode(reader, end, whenOf(end, 1))];
  let last = to;
  while (atSign(reader))
    last = chain(last, reader.items[reader.index++]?.text as "+" | "-", reader.expression(Level.product));
  return [from, last];
}

/** A count of workdays leaves out its first day, and `inclusive` asks for both ends. */
function withFirstDay(reader: Reader, measure: Measure, [from, to]: Node[]): Node[] {
  if (!from || !to) return [];
  const isInclusive = attempt(reader, () => {
    reader.accept(",");
    return acceptPhrase(reader, "inclusive", "inclusively", "including both", "including today") || undefined;
  });
  if (isInclusive) return [chain(from, "-", quantityNode(numberNode(1, from), timeUnit("day"), from)), to];
  if (measure === "workday" || WEEKDAYS.includes(measure))
    reader.note("info", "The last day is counted and the first is not; add “inclusive” for both.");
  return [from, to];
}

function isAhead(reader: Reader, start: Node): boolean {
  const moment = start.kind === "literal" && start.value.kind === "moment" ? start.value : undefined;
  return moment !== undefined && millisecondsOf(moment) > reader.scope.now().getTime();
}

/** The whole of `in February`, or with `left` the part of it after today. */
function readPeriodEnds(reader: Reader, measure: Measure, isLeft: boolean): Node[] | undefined {
  const first = reader.peek();
  const period = readPeriod(reader);
  if (!first || !period) return undefined;
  const isOpen = period.kind !== "around" && anchoringOf(period) === "recurring";
  const unfinished = isOpen ? { ...period, year: nearest(lastDayOf(period), TODAY, 1) } : period;
  const edge = (side: 0 | 1, days: number): Node =>
    momentNode(reader, { day: moved((side ? lastDayOf : firstDayOf)(unfinished), days), at: reader.since(first) });
  // All of a period that has not begun is left.
  if (isLeft && !isAhead(reader, edge(0, 0)))
    return countsDays(measure) ? [todayNode(reader, first), edge(1, 0)] : [nowNode(reader, first), edge(1, 1)];
  return measure === "workday" || WEEKDAYS.includes(measure) ? [edge(0, -1), edge(1, 0)] : [edge(0, 0), edge(1, 1)];
}

function readFromPresent(reader: Reader, measure: Measure, lean: 1 | -1): Node[] | undefined {
  const moment = readMoment(reader, lean);
  if (!moment) return undefined;
  const byDays = measure === "how long" ? isWholeDay(moment) : countsDays(measure);
  const present = byDays ? todayNode(reader, moment) : nowNode(reader, moment);
  return withFirstDay(reader, measure, lean > 0 ? [present, moment] : [moment, present]);
}

function readCount(reader: Reader): Node | undefined {
  const first = reader.peek();
  const measure = readMeasure(reader);
  if (!first || !measure) return undefined;
  const isLeft = skipWords(reader, FILLERS).some((word) => /^(left|remain)/.test(word));
  acceptPhrase(reader, "to go");
  if (reader.word(1) === "between") reader.accept("in");
  const word = reader.word();
  let ends: Node[] | undefined;
  if (UNTIL.has(word) || SINCE.has(word)) {
    reader.index++;
    if (word === "old") skipBirthWords(reader);
    skipWords(reader, FILLERS);
    ends = readFromPresent(reader, measure, SINCE.has(word) ? -1 : 1);
  } else if (word === "between" || word === "from") {
    reader.index++;
    ends = attempt(reader, () => readEnds(reader, word === "from" ? RANGE_WORDS : BETWEEN_STOPS));
    ends = ends
      ? withFirstDay(reader, measure, ends)
      : word === "from"
        ? readFromPresent(reader, measure, -1)
        : undefined;
  } else if (measure !== "how long" && (measure !== "time" || isLeft)) {
    const isJoined = reader.accept("in", "of") || STEP_WORDS.has(word);
    ends = isJoined || isLeft ? readPeriodEnds(reader, measure, isLeft) : undefined;
  }
  return ends && countNode(reader, measure, ends, reader.since(first), word !== "between");
}

/** `from 9 to 5`, `between March 1 and April 15`. */
function readBareCount(reader: Reader): Node | undefined {
  const isFrom = reader.word() === "from";
  const first = reader.take();
  const ends = readEnds(reader, isFrom ? RANGE_WORDS : BETWEEN_STOPS);
  return ends && countNode(reader, "time", withFirstDay(reader, "time", ends), reader.since(first), isFrom);
}

const FIRST_WORDS = [
  ...MEASURES.keys(),
  ..."how it number count calendar workdays weekdays business working work".split(" "),
];

export const COUNTS: readonly Phrase[] = [
  opening(FIRST_WORDS.join("|"), readCount),
  opening("from|between", readBareCount),
];
