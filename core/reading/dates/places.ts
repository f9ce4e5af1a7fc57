import type { Position } from "../../errors.js";
import { Level, literal, type Node } from "../../model/tree.js";
import { string } from "../../model/value.js";
import type { Reader } from "../reader.js";
import { wordSet } from "../words.js";
import { inZones, nowNode, worded } from "./operands.js";
import type { Meaning, Phrase } from "./phrase.js";
import { attempt, skipWords } from "./words.js";
import { readZone, refuseZone } from "./zones.js";

/** Questions about zones themselves: `time difference between London and Tokyo`, `how far ahead is Sydney`. */

const JOINERS = wordSet("and to vs , & of from than with ahead behind is compared hours");

function differenceNode(reader: Reader, names: readonly string[], at: Position): Node {
  const operands = names.map((name) => literal(string(name), at));
  const wording = worded(`time difference between ${names.join(" and ")}`);
  return reader.call("zone_difference", operands, reader.since(at), wording);
}

/** With one zone, the other is the person's own. */
const difference: Meaning = (_, reader, at) => {
  skipWords(reader, JOINERS);
  const one = readZone(reader);
  const joiners = one ? skipWords(reader, JOINERS) : [];
  const saysDifference = /diff|ahead|behind/i.test(reader.textOf(reader.since(at)));
  if (!one || !saysDifference) return undefined;
  const other = attempt(reader, () => readZone(reader)) ?? (joiners.length > 0 && !reader.done && refuseZone(reader));
  return differenceNode(reader, [one.zone, other ? other.zone : reader.scope.style.timeZone], at);
};

const offset: Meaning = (_, reader, at) => {
  const { zone } = readZone(reader) ?? refuseZone(reader);
  return reader.call("utc_offset", [literal(string(zone), at)], reader.since(at), worded(`UTC offset of ${zone}`));
};

/** The time there shows the name of its clocks. */
const clocksOf: Meaning = (_, reader, at) => {
  const zone = readZone(reader) ?? refuseZone(reader);
  if (!reader.peek(1)) reader.accept("in", "on");
  return inZones(reader, nowNode(reader, at), [zone], reader.since(at));
};

export const PLACES: readonly Phrase[] = [
  {
    says: [
      "time|timezone zone? difference|diff between|in|for?",
      "hours? difference between",
      "how many|much|far hours|time? is|are|ahead|behind",
    ],
    level: Level.shift,
    means: difference,
  },
  { says: "utc|gmt|timezone offset of|for|in?", level: Level.shift, means: offset },
  {
    says: ["what|which? timezone is|of|for|in", "what|which? time zone is|of|for|in"],
    level: Level.shift,
    means: clocksOf,
  },
];
