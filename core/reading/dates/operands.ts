import type { Position } from "../../errors.js";
import { Level, literal, type Node, type Wording } from "../../model/tree.js";
import { string } from "../../model/value.js";
import { ASSUMED_ZONE } from "../../time/moment.js";
import { type Lean, TODAY } from "../../time/rules.js";
import { isOwnName, resolve } from "../names.js";
import type { Reader } from "../reader.js";
import { type Half, onGuessedHalf, onHalf } from "./clock.js";
import { skipOccasion } from "./occasions.js";
import type { Phrase } from "./phrase.js";
import { momentNode, readSaid, type Said, tried, whenOf } from "./said.js";
import { attempt } from "./words.js";
import type { SaidZone } from "./zones.js";

/** What the phrases of dates are built from. */

/** A phrase too free in form for a pattern: `read` starts at its first word, which is one of `words`. */
export function opening(words: string, read: (reader: Reader) => Node | undefined): Phrase {
  const means = (_: unknown, reader: Reader): Node | undefined => {
    reader.index--;
    return read(reader);
  };
  return { says: words, level: Level.shift, means };
}

/** Phrases of dates take sums as their parts, so they bind just more loosely. */
export const worded = (pattern: string): Wording => ({ pattern, level: Level.shift });

export function isMoment(reader: Reader, node: Node): boolean {
  if (node.kind === "literal") return node.value.kind === "moment";
  return node.kind !== "quantity" && reader.state.typeOf(node)?.kind === "moment";
}

export const isWholeDay = (node: Node): boolean =>
  node.kind === "literal" && node.value.kind === "moment" && node.value.dateOnly;

/** A parameter may yet turn out to be a moment. */
export const mayBeMoment = (reader: Reader, node: Node): boolean => node.kind === "local" || isMoment(reader, node);

/** `shown` says that the answer's clock depends on the person's zone. */
export function nowNode(reader: Reader, at: Position, shown = false): Node {
  if (shown && reader.scope.zoneIsAssumed) reader.remark(ASSUMED_ZONE);
  return reader.call("now", [], at, { pattern: "now", level: Level.atom });
}

export function todayNode(reader: Reader, at: Position): Node {
  if (reader.state.self) return reader.call("today", [], at, { pattern: "today", level: Level.atom });
  return momentNode(reader, { day: TODAY, at });
}

/** A moment on the clocks of one zone or of several. */
export function inZones(reader: Reader, moment: Node, zones: readonly SaidZone[], at: Position): Node {
  const names = zones.map((found) => (found.home ? "local" : found.zone)).join(" and ");
  const wording = (place: number): Wording => ({ pattern: `{${place}} → ${names}`, level: Level.conversion });
  if (names === "local") return reader.call("local", [moment], at, wording(0));
  const items = zones.map(({ season, zone }) => literal(string(season?.name ?? zone), at));
  if (items.length === 1) return reader.call("tz", [...items, moment], at, wording(1));
  return reader.call("in_zones", [moment, { kind: "list", items, start: at.start, end: at.end }], at, wording(0));
}

/** "until 5:30" means the nearer of the two. */
function onNearerHalf(reader: Reader, said: Said, lean: Lean): Said {
  const { time } = said;
  if (!time?.open) return said;
  const on = (half: Half): bigint => tried(reader, whenOf({ ...said, time: onHalf(time, half) }, lean));
  return { ...said, time: onGuessedHalf(reader, time, (on("am") - on("pm")) * BigInt(lean) < 0n ? "am" : "pm") };
}

/** A sum whose value is a moment. */
export function readMomentSum(reader: Reader): Node | undefined {
  const node = reader.expression(Level.sum);
  return mayBeMoment(reader, node) ? node : undefined;
}

/** A moment where only one can stand. With `lean`, one that comes round again is the next or the last. */
export function readMoment(reader: Reader, lean?: Lean): Node | undefined {
  const expecting = { expected: true, placed: lean !== undefined, hour: lean !== undefined };
  if (reader.word() === "my" && reader.lookingAt(1, () => isOwnName(reader))) reader.index++;
  const said =
    attempt(reader, () => readSaid(reader, expecting)) ??
    attempt(reader, () =>
      resolve(reader, "value")?.node ? undefined : skipOccasion(reader) && readSaid(reader, expecting),
    );
  if (!said) return readMomentSum(reader);
  return momentNode(reader, said, whenOf(lean && !said.day ? onNearerHalf(reader, said, lean) : said, lean));
}
