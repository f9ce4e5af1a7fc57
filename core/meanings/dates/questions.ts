// `what time is it in Tokyo`, `when is Easter`, `weekday of …`, `unix time`.

import { type Message, message, type Position } from "../../errors.js";
import { Level, type Node, numberIn } from "../../model/tree.js";
import type { PhraseContext } from "../context.js";
import { formula, type Meanings, meaning } from "../meaning.js";
import { FIRST, inZones, isMoment, isSaid, momentNode, nowNode, todayNode, wordingOf } from "./moments.js";
import type { When } from "./values.js";

/** The moment that a question is about. After a verb of the past tense, a day that comes round again is the last. */
function subjectOf(context: PhraseContext, when: When, tenses: readonly number[]): Node | undefined {
  if (!isSaid(when)) return isMoment(context, when) ? when : undefined;
  return momentNode(context, when, when.day && tenses.includes(-1) ? -1 : undefined);
}

/** `fact` is the library's function. */
function factNode(context: PhraseContext, fact: string, moment: Node, at: Position): Node {
  const said: Message = message("reads-fact", { fact, date: FIRST });
  return context.call(fact, [moment], at, wordingOf(context, said));
}

export const DATE_QUESTIONS: Meanings = {
  presentTimeOrDate: meaning({
    level: Level.shift,
    takes: { asked: "text" },
    gives: "node",
    build: ({ asked }, context, at) => (asked === "time" ? nowNode(context, at, true) : todayNode(context, at)),
  }),
  /** A moment shows its weekday, date and time, so it answers all of "what day", "what date" and "what time". */
  askedMoment: meaning({
    level: Level.shift,
    takes: { when: "when", tenses: "number*" },
    gives: "node",
    build: ({ when, tenses }, context) => subjectOf(context, when, tenses),
  }),
  /** The present, or the moment `a`, in some zones. */
  timeThere: meaning({
    level: Level.shift,
    takes: { zones: "zones", a: "node?" },
    gives: "node",
    build: ({ zones, a }, context, at) => inZones(context, a ?? nowNode(context, at), zones, at),
  }),
  /** `3pm EST is what time in Paris` goes on as a conversion. */
  momentThenQuestion: meaning({ level: Level.shift, takes: { a: "node" }, gives: "node", build: ({ a }) => a }),
  /** A fact about a date, which is today unless one is given. */
  factOfDate: meaning({
    level: Level.shift,
    takes: { fact: "text", when: "when?", a: "node?", tenses: "number*" },
    gives: "node",
    build({ fact, when, a, tenses }, context, at) {
      const moment = when ? subjectOf(context, when, tenses) : (a ?? todayNode(context, at));
      return moment && factNode(context, fact, moment, at);
    },
  }),
  /** Of a moment it is the number, and of a number the moment. */
  unixTime: meaning({
    level: Level.shift,
    takes: { a: "node?" },
    gives: "node",
    build({ a }, context, at) {
      const operand = a ?? nowNode(context, at);
      const isNumber = numberIn(operand) !== undefined || !isMoment(context, operand);
      return context.call(isNumber ? "from_timestamp" : "unixtime", [operand], at);
    },
  }),
  midpoint: formula(Level.shift, "a + (b - a) / 2"),
  isLeapYear: formula(Level.question, "is_leap_year(n)"),
};
