// What a moment converts to: `in Tokyo`, `as unix time`, `as iso`.

import { message, type Position } from "../../errors.js";
import { chain, Level, type Node, quantityNode } from "../../model/tree.js";
import { timeUnit } from "../../runtime/moments.js";
import type { PhraseContext } from "../context.js";
import { type Meanings, meaning, phrase } from "../meaning.js";
import { countNode } from "./counts.js";
import { FIRST, inZones, isMoment, isWholeDay, nodeOf, nowNode } from "./moments.js";

/** Whether a moment was typed as a time of day and nothing more: `3pm`, `17:10`, `noon`. */
function isLoneTime(context: PhraseContext, node: Node): boolean {
  if (node.kind !== "literal" || node.value.kind !== "moment" || node.value.dateOnly) return false;
  const word = context.textOf(node).replace(/^[\d:.]+ ?|\./g, "");
  return word === "" || (context.lookUp("meridiem", word) ?? context.lookUp("namedTime", word)) !== undefined;
}

/** "3pm in Tokyo" converts, but some mean 3pm on Tokyo's clocks. */
function noteDirection(context: PhraseContext, joiner: Position, name: Position): void {
  const place = context.textOf(name);
  const [said, spelling] = [message("converted-from-your-time", { place }), message("spell-in-my-time", { place })];
  context.guess(said, message("the-other-way"), { start: joiner.start, end: name.end }, spelling);
}

export const DATE_TARGETS: Meanings = {
  /** `form` is the library's function. */
  inForm: meaning({
    level: Level.conversion,
    takes: { a: "node", form: "text" },
    gives: "node",
    build: ({ a, form }, context, at) =>
      context.call(form, [a], at, { pattern: `${FIRST} → ${form}`, level: Level.conversion }),
  }),
  /** With `couldBeThere`, the words could also say where the time is. */
  inZones: meaning({
    level: Level.conversion,
    takes: { a: "node", zones: "zones", couldBeThere: "present?" },
    gives: "node",
    build({ a, zones, couldBeThere }, context, at, placeOf) {
      if (couldBeThere && zones.length === 1 && !zones[0]?.home && isLoneTime(context, a))
        noteDirection(context, placeOf("joiner"), placeOf("zones"));
      if (!isWholeDay(a)) return inZones(context, a, zones, at);
      if (context.lookUp("nearDay", context.textOf(a)) === 0) return inZones(context, nowNode(context, a), zones, at);
      context.note("info", message("start-of-day-assumed"));
      return inZones(context, a, zones, at);
    },
  }),
  timestampInZones: meaning({
    level: Level.conversion,
    takes: { a: "node", zones: "zones" },
    gives: "node",
    build: ({ a, zones }, context, at) => inZones(context, context.call("from_timestamp", [a], a), zones, at),
  }),
  /** `now to Friday` */
  timeUpTo: meaning({
    level: Level.conversion,
    takes: { a: "node", when: "when" },
    gives: "node",
    build: ({ a, when }, context, at) => countNode(context, "time", [a, nodeOf(context, when, 1)], at),
  }),
  /** `1700000000 as date`, and with its unit `1700000000000 ms as date`. */
  timestampAsDate: phrase(Level.conversion, ["a"], ({ a }, context, at) => {
    if (isMoment(context, a)) return undefined;
    if (a.kind !== "quantity") return context.call("from_timestamp", [a], at);
    return context.call("from_unixtime", [chain(a, "/", quantityNode(undefined, timeUnit("second"), at))], at);
  }),
};
