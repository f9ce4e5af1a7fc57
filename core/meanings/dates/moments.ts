// Turns a moment as it was said into a node of the tree.

import { located, type Message, message, type Position, refuse } from "../../errors.js";
import { Level, literal, type Node, type Wording } from "../../model/tree.js";
import { type Moment, string } from "../../model/value.js";
import { momentAsInput } from "../../present/moment.js";
import { stepsFor } from "../../runtime/moments.js";
import { ASSUMED_ZONE } from "../../time/moment.js";
import type { Here } from "../../time/parse.js";
import { quietly, resolveMoment, withYearOf } from "../../time/resolve.js";
import { anchoringOf, type DayRule, type Lean, type MomentRule, TODAY } from "../../time/rules.js";
import { isMomentRule } from "../../time/validate.js";
import type { PhraseContext } from "../context.js";
import { onGuessedHalf, onHalf, onLikelyHalf } from "./halves.js";
import type { Half, Said, SaidZone, When } from "./values.js";

/** What stands for the first and the second operand in the wording of a reading. */
export const [FIRST, SECOND] = ["{0}", "{1}"];

/** Phrases of dates take sums as their parts, so they bind just more loosely. */
export const wordingOf = (context: PhraseContext, said: Message, level: number = Level.shift): Wording => ({
  pattern: context.worded(said),
  level,
});

export const isSaid = (when: When): when is Said => "at" in when;

export function isMoment(context: PhraseContext, node: Node): boolean {
  if (node.kind === "literal") return node.value.kind === "moment";
  return node.kind !== "quantity" && context.typeOf(node)?.kind === "moment";
}

/** A parameter may yet turn out to be a moment. */
export const mayBeMoment = (context: PhraseContext, node: Node): boolean =>
  node.kind === "local" || isMoment(context, node);

export const isWholeDay = (node: Node): boolean =>
  node.kind === "literal" && node.value.kind === "moment" && node.value.dateOnly;

/** The name of the library function that a node calls. */
export const calledIn = (node: Node): string | undefined =>
  node.kind === "call" && node.callee.kind === "name" ? node.callee.bindings[0]?.name : undefined;

/**
 * With `lean`, a time or date that comes round again is the nearest on that side of `from`, which is now unless
 * given. Without, a time is today's and a date is the next.
 */
export function ruleOf({ day, time, zone }: Said, lean?: Lean, from?: MomentRule): MomentRule {
  return {
    ...(day && { day }),
    ...(time && { time: time.time }),
    ...(zone && !zone.home && { zone: zone.zone }),
    ...(zone?.season && { season: zone.season.name }),
    ...(lean && { lean }),
    ...(from && { from }),
  };
}

function hereOf(context: PhraseContext): Here {
  const { scope } = context;
  return {
    timeZone: scope.style.timeZone,
    zoneIsAssumed: scope.zoneIsAssumed,
    now: () => scope.now(),
    note: (note) => context.remark(note),
  };
}

/** For a moment that is only tried, and so earns no note. */
export const triedMoment = (context: PhraseContext, rule: MomentRule): Moment =>
  resolveMoment(rule, quietly(hereOf(context)));
export const tried = (context: PhraseContext, rule: MomentRule): bigint => triedMoment(context, rule).nanoseconds;

/** A day and a month with no year, such as `March 1`. */
export const lacksYear = (day: DayRule | undefined): boolean =>
  day?.kind === "checked" ? lacksYear(day.day) : day?.kind === "date" && day.year === undefined;

export const withLikelyHalf = (context: PhraseContext, said: Said): Said =>
  said.time?.bare ? { ...said, time: onLikelyHalf(context, said.time) } : said;

/** A literal; but in a function, a moment that depends on today's date stays live. A written date stays put. */
export function momentNode(context: PhraseContext, said: Said, lean?: Lean, from?: MomentRule): Node {
  const { locale, timeZone, released } = context.scope.style;
  const { start, end } = said.at;
  const rule = ruleOf(withLikelyHalf(context, said), lean, from);
  try {
    const moment = resolveMoment(rule, hereOf(context));
    context.budget.spend(400 + 3 * stepsFor(moment));
    const staysPut = anchoringOf(said.day) === "fixed" || (lacksYear(said.day) && !released);
    if (!context.inFunction || staysPut) return literal(moment, said.at, momentAsInput(moment, locale, timeZone));
    if (!isMomentRule(rule)) refuse("limit", message("date-too-intricate"));
    // In a function of the release, a date without a year keeps its day but still follows the caller's zone.
    return { kind: "moment", rule: withYearOf(moment, rule), text: context.textOf(said.at), start, end };
  } catch (error) {
    throw located(error, said.at);
  }
}

/** "until 5:30" means the nearer of the two. */
function onNearerHalf(context: PhraseContext, said: Said, lean: Lean): Said {
  const { time } = said;
  if (!time?.open || said.day) return said;
  const on = (half: Half): bigint => tried(context, ruleOf({ ...said, time: onHalf(time, half) }, lean));
  return { ...said, time: onGuessedHalf(context, time, (on("am") - on("pm")) * BigInt(lean) < 0n ? "am" : "pm") };
}

/** With `lean`, a moment that comes round again is the next or the last. */
export function nodeOf(context: PhraseContext, when: When, lean?: Lean): Node {
  return isSaid(when) ? momentNode(context, lean ? onNearerHalf(context, when, lean) : when, lean) : when;
}

/** `isShown` says that the answer's clock depends on the person's zone. */
export function nowNode(context: PhraseContext, at: Position, isShown = false): Node {
  if (isShown && context.scope.zoneIsAssumed) context.remark(ASSUMED_ZONE);
  return context.call("now", [], at, wordingOf(context, message("reads-now"), Level.atom));
}

export function todayNode(context: PhraseContext, at: Position): Node {
  if (!context.inFunction) return momentNode(context, { day: TODAY, at });
  return context.call("today", [], at, wordingOf(context, message("reads-today"), Level.atom));
}

export const zoneList = (context: PhraseContext, names: readonly string[]): string =>
  names.reduce((first, second) => context.worded(message("reads-both-zones", { first, second })));

/** A moment on the clocks of one zone or of several. */
export function inZones(context: PhraseContext, moment: Node, zones: readonly SaidZone[], at: Position): Node {
  const names = zoneList(
    context,
    zones.map((found) => (found.home ? "local" : found.zone)),
  );
  const wording = (operand: string): Wording => ({ pattern: `${operand} → ${names}`, level: Level.conversion });
  if (names === "local") return context.call("local", [moment], at, wording(FIRST));
  const items = zones.map(({ season, zone }) => literal(string(season?.name ?? zone), at));
  if (items.length === 1) return context.call("tz", [...items, moment], at, wording(SECOND));
  return context.call("in_zones", [moment, { kind: "list", items, start: at.start, end: at.end }], at, wording(FIRST));
}
