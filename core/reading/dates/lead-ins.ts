import type { Node } from "../../model/tree.js";
import type { Item } from "../../syntax/tree.js";
import { wallOf } from "../../time/moment.js";
import { isOwnName, isWord, unitMeaningsAhead } from "../names.js";
import type { Reader } from "../reader.js";
import { wordSet } from "../words.js";
import { atMoment, LONGEST_LEAD_IN } from "./occasions.js";
import { inZones, nowNode } from "./operands.js";
import { readRange } from "./ranges.js";
import { momentNode, readSaid, type Said, triedMoment, whenOf } from "./said.js";
import { acceptPhrase, attempt } from "./words.js";
import { readZone, readZones, type SaidZone } from "./zones.js";

/** Words that name nothing by themselves, before a time: `Tokyo 3pm`, `PST to EST`, `flight leaves at 10:40pm`. */

const AFTER_LEAD_IN = wordSet("time now to vs in");

/** A quick look: a few words, and then a time or a word that leads to one. */
export function mayLeadIn(reader: Reader): boolean {
  for (let ahead = 1; ahead <= LONGEST_LEAD_IN && isWord(reader.peek(ahead - 1)); ahead++) {
    if (!AFTER_LEAD_IN.has(reader.word(ahead)) && !atMoment(reader, ahead)) continue;
    const isUnit = reader.word(1) !== "time" && unitMeaningsAhead(reader).meanings[0]?.exact;
    return !isUnit && !isOwnName(reader) && (reader.word() === "utc" || !reader.scope.builtin(reader.word()));
  }
  return false;
}

export function readZoneFirst(reader: Reader, first: Item): Node | undefined {
  const zone = readZone(reader);
  if (!zone) return undefined;
  const isNow = reader.word(-1) === "time";
  const said = attempt(reader, () => readSaid(reader, { converts: true }));
  if (said) return said.time && !said.zone ? saidNode(reader, { ...said, zone, at: reader.since(first) }) : undefined;
  const others = attempt(reader, () => (reader.accept("to", "vs", "in") ? readZones(reader) : undefined)) ?? [];
  if (!acceptPhrase(reader, "right now", "now") && !isNow && others.length === 0) return undefined;
  return inZones(reader, nowNode(reader, first), [zone, ...others], reader.since(first));
}

/** What `3pm Tokyo in Berlin on March 5` leaves open: whose March 5 it is, and without "Tokyo" whose 3pm. */
function noteWhoseDay(reader: Reader, said: Said, targets: readonly SaidZone[]): void {
  if (!said.zone && !targets.some(({ home }) => home)) {
    const message = "Took the time and the date to be yours. For those of a place, put its name right after the time.";
    reader.note("guess", message);
    return;
  }
  const moment = triedMoment(reader, whenOf(said));
  if (targets.some(({ zone }) => wallOf({ ...moment, zone }).day !== wallOf(moment).day))
    reader.note("guess", `Took the date to be that in ${moment.zone}, where the time was given.`);
}

/** A moment, the range that it opens, or its conversion. */
export function saidNode(reader: Reader, said: Said): Node {
  if (!said.targets) return readRange(reader, said) ?? momentNode(reader, said);
  const moment = momentNode(reader, said);
  noteWhoseDay(reader, said, said.targets);
  return inZones(reader, moment, said.targets, said.at);
}
