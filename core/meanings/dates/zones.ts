// Zones by their names, and questions about the zones themselves.

import { message, type Position, refuse } from "../../errors.js";
import { Level, literal } from "../../model/tree.js";
import { string } from "../../model/value.js";
import { findZone } from "../../time/zones.js";
import type { PhraseContext } from "../context.js";
import { type Meanings, meaning } from "../meaning.js";
import { inZones, nowNode, wordingOf } from "./moments.js";
import type { SaidZone } from "./values.js";

function noted(context: PhraseContext, zone: SaidZone, at: Position): SaidZone {
  if (zone.note && zone.other) context.guess(zone.note, zone.other.label, at, zone.other.spelling);
  else if (zone.note) context.note("guess", zone.note);
  return zone;
}

export const ZONES: Meanings = {
  sameZone: meaning({ takes: { zone: "zone" }, gives: "zone", build: ({ zone }) => zone }),
  sameZones: meaning({ takes: { zones: "zones" }, gives: "zones", build: ({ zones }) => zones }),
  severalZones: meaning({ takes: { zones: "zone*" }, gives: "zones", build: ({ zones }) => zones }),
  homeZone: meaning({
    takes: {},
    gives: "zone",
    build: (_, context) => ({ zone: context.scope.style.timeZone, home: true }),
  }),
  zoneOfPlace: meaning({
    takes: { place: "zone" },
    gives: "zone",
    build: ({ place }, context, _, placeOf) => noted(context, place, placeOf("place")),
  }),
  /** A pack's own name for a place, whose value is a name in the catalogue. */
  zoneCalled: meaning({
    takes: { name: "text" },
    gives: "zone",
    build({ name }, context, at) {
      const zone = findZone(name);
      return zone && noted(context, zone, at);
    },
  }),
  /** `3pm (Tokyo)`. A name in doubt is more likely a remark. */
  zoneInBrackets: meaning({
    takes: { group: "item" },
    gives: "zone",
    build({ group }, context) {
      const zone =
        group.type === "group" && group.items[0]?.type === "word" && findZone(context.textOf(group).slice(1, -1));
      return zone && !zone.note ? zone : undefined;
    },
  }),
  /** `UTC+5:30` and `GMT - 3`, but not `UTC + 1:30`, which is a sum. */
  zoneAtOffset: meaning({
    takes: { base: "text", sign: "text", size: "item" },
    gives: "zone",
    build({ base, sign, size }, context, at) {
      if (size.spaced && !/^\d\d?(\.\d+)?$/.test(size.text)) return undefined;
      return (
        findZone(base + sign + size.text) ?? refuse("name", message("no-offset", { text: context.textOf(at) }), at)
      );
    },
  }),
  /** `+0100` or `-06:00`, as a timestamp ends. */
  zoneAtBareOffset: meaning({
    takes: { sign: "text", size: "item" },
    gives: "zone",
    build: ({ sign, size }) => (/^(0\d|1[0-4]):?(00|30|45)$/.test(size.text) ? findZone(sign + size.text) : undefined),
  }),

  /** With one zone, the other is the person's own. One of `links` must be 1, unless the row `asks` outright. */
  zoneDifference: meaning({
    level: Level.shift,
    takes: { one: "zone", other: "zone?", links: "number*", asks: "number?" },
    gives: "node",
    build({ one, other, links, asks }, context, at) {
      if (!asks && !links.includes(1)) return undefined;
      const [first, second] = [one.zone, other?.zone ?? context.scope.style.timeZone];
      const wording = wordingOf(context, message("reads-zone-difference", { first, second }));
      return context.call("zone_difference", [literal(string(first), at), literal(string(second), at)], at, wording);
    },
  }),
  zoneLacksTime: meaning({
    level: Level.conversion,
    takes: {},
    gives: "node",
    build: (_, context, _at, placeOf) =>
      refuse("type", message("zone-lacks-time", { name: context.textOf(placeOf("place")) }), placeOf("place")),
  }),
  offsetOfZone: meaning({
    level: Level.shift,
    takes: { zone: "zone" },
    gives: "node",
    build: ({ zone: { zone } }, context, at) =>
      context.call(
        "utc_offset",
        [literal(string(zone), at)],
        at,
        wordingOf(context, message("reads-offset", { zone })),
      ),
  }),
  nowInZones: meaning({
    level: Level.shift,
    takes: { zone: "zone?", zones: "zones?" },
    gives: "node",
    build: ({ zone, zones = [] }, context, at) =>
      inZones(context, nowNode(context, at), zone ? [zone, ...zones] : zones, at),
  }),
};
