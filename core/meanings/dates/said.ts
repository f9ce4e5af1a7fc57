// A day, a time and a zone, put together.

import { message, type Position, refuse, withHint } from "../../errors.js";
import { DAY, timeOf, wallOf } from "../../time/moment.js";
import { anchoringOf, type DayRule, type YearRule } from "../../time/rules.js";
import { findZone } from "../../time/zones.js";
import { meaningsOf } from "../../units/lookup.js";
import type { PhraseContext } from "../context.js";
import { type Meanings, meaning } from "../meaning.js";
import { isDuration } from "./durations.js";
import { onHalf } from "./halves.js";
import {
  inZones,
  lacksYear,
  mayBeMoment,
  momentNode,
  nowNode,
  ruleOf,
  triedMoment,
  withLikelyHalf,
} from "./moments.js";
import { tokenBeside } from "./neighbours.js";
import type { Half, Said, SaidTime, SaidZone } from "./values.js";
import { dayOfFigures } from "./written.js";

/** The midnight of a written date is its start; that of "tonight" or "Friday" is its end. */
function onItsDay(context: PhraseContext, time: SaidTime, day: DayRule): SaidTime {
  if (!time.ofMidnight || time.time < DAY) return time;
  const isStart = anchoringOf(day) === "fixed";
  context.note("guess", message("midnight-of-day", { edge: isStart ? "start" : "end" }));
  return isStart ? { ...time, time: time.time - DAY } : time;
}

function together(context: PhraseContext, said: Said, half: Half | undefined): Said {
  const { day, time } = said;
  if (half && !time) context.note("info", message("whole-day-assumed"));
  return day && time ? { ...said, time: onItsDay(context, half ? onHalf(time, half) : time, day) } : said;
}

const inYear = (day: DayRule, year: YearRule): DayRule =>
  day.kind === "checked" ? { ...day, day: inYear(day.day, year) } : day.kind === "date" ? { ...day, year } : day;

/** The regions where `5p` is likelier to be pence, as it is anywhere after a label. */
const WITH_PENCE = ["GB", "IM", "JE", "GG", "GI"];

/** `5 pm` and `5p` are times of day, unless only picometers or pence fit. */
function isQuantity(context: PhraseContext, at: Position): boolean {
  const [, figures, space, symbol] = /^([\d.]+)(\s*)([a-z]{1,2})$/.exec(context.textOf(at)) ?? [];
  const { dialect } = context.scope.style;
  const [sense] = symbol ? meaningsOf(symbol, dialect) : [];
  if (!symbol || !sense) return false;
  const time = { label: message("a-time-of-day") };
  if (symbol.length > 1) {
    const isMeasuring = sense.exact && (space !== "" || context.mentions("metricLength"));
    return isMeasuring && context.choose("half", at, [time, { label: message("a-length-of-space") }]) !== time;
  }
  const { namePlural } = sense.unit;
  const amount = { label: namePlural, spelling: `${figures} ${namePlural}`, plausible: true };
  const isPrice = WITH_PENCE.includes(dialect.region) || tokenBeside(context, at, -1)?.type === "word";
  return isPrice || context.choose("half", at, [time, amount]) !== time;
}

/** What `3pm Tokyo in Berlin on March 5` leaves open: whose March 5 it is, and without "Tokyo" whose 3pm. */
function noteWhoseDay(context: PhraseContext, said: Said, targets: readonly SaidZone[]): void {
  if (!said.zone && !targets.some(({ home }) => home)) {
    context.note("guess", message("time-and-date-are-yours"));
    return;
  }
  const moment = triedMoment(context, ruleOf(said));
  if (targets.some(({ zone }) => wallOf({ ...moment, zone }).day !== wallOf(moment).day))
    context.note("guess", message("date-is-where-time-is", { zone: moment.zone }));
}

export const SAID_MOMENTS: Meanings = {
  sameSaid: meaning({ takes: { said: "said" }, gives: "said", build: ({ said }) => said }),
  /** `2027-02-10T09:30+01:00` */
  isoMoment: meaning({
    takes: { token: "item", zone: "zone?" },
    gives: "said",
    build({ token, zone }, context, at) {
      const [, date = "", clock = "", offset] = /^(.+?)t([\d:.]+)(.*)$/i.exec(token.text) ?? [];
      if (offset && zone) return undefined;
      const [hours = 0, minutes, seconds] = (clock.match(/\d\d(\.\d+)?/g) ?? []).map(Number);
      const time =
        timeOf(hours, minutes, seconds) ?? refuse("runtime", message("no-time-of-day", { text: clock }), token);
      const named = offset
        ? (findZone(offset) ?? refuse("runtime", message("no-offset", { text: offset }), token))
        : zone;
      return { day: dayOfFigures(context, date, token), time: { time, open: false }, zone: named, at };
    },
  }),
  /** A bare `offset` follows only a full date, and a late `year` only a date that has none. */
  dayThenTime: meaning({
    takes: { named: "partOfDay", time: "time?", zone: "zone?", offset: "zone?", half: "text?", year: "year?" },
    gives: "said",
    build({ named, time, zone, offset, half, year }, context, at) {
      if (year !== undefined && !lacksYear(named.day)) return undefined;
      const day = year === undefined ? named.day : inYear(named.day, year);
      if (offset && anchoringOf(day) !== "fixed") return undefined;
      return together(context, { day, time, zone: zone ?? offset, at }, named.half ?? (half as Half | undefined));
    },
  }),
  timeThenDay: meaning({
    takes: { time: "time", named: "partOfDay?", zone: "zone?" },
    gives: "said",
    build: ({ time, named, zone }, context, at) =>
      together(context, { day: named?.day, time, zone, endsWithDay: named !== undefined, at }, named?.half),
  }),
  zoneThenTime: meaning({
    takes: { zone: "zone", said: "said" },
    gives: "said",
    build: ({ zone, said }, _, at) => (said.time && !said.zone ? { ...said, zone, at } : undefined),
  }),
  /** Where any value could stand, `5:30` and `5 pm` may also be amounts. */
  saidUnlessAmount: meaning({
    takes: { said: "said" },
    gives: "said",
    build({ said }, context, at) {
      const isAmount = /^\d+:[\d:.]+$/.test(context.textOf(at)) ? isDuration(context, at) : isQuantity(context, at);
      return isAmount ? undefined : said;
    },
  }),

  moment: meaning({ takes: { said: "said" }, gives: "node", build: ({ said }, context) => momentNode(context, said) }),
  presentMoment: meaning({
    takes: { converted: "present?" },
    gives: "node",
    build: ({ converted }, context, at) => nowNode(context, at, !converted),
  }),
  /** `3pm Tokyo in Berlin on March 5` */
  convertedOnDay: meaning({
    takes: { said: "said", zones: "zones", named: "partOfDay" },
    gives: "node",
    build({ said, zones, named }, context, at) {
      if (said.day) return undefined;
      const whole = withLikelyHalf(context, together(context, { ...said, day: named.day, at }, named.half));
      const moment = momentNode(context, whole);
      noteWhoseDay(context, whole, zones);
      return inZones(context, moment, zones, at);
    },
  }),

  /** For a word that cannot be read, and must not be passed over. */
  unreadBeforeDate: meaning({
    takes: { meant: "text" },
    gives: "node",
    build({ meant }, context, _, placeOf) {
      const word = context.textOf(placeOf("meant"));
      const hint = meant === word.toLowerCase() ? undefined : message("did-you-mean", { name: meant });
      return refuse("name", withHint(message("changes-the-date", { word }), hint), placeOf("meant"));
    },
  }),
  /** `<t:1800000000:R>`, as Discord writes a moment. */
  taggedTimestamp: meaning({
    takes: { a: "node" },
    gives: "node",
    build: ({ a }, context, at) => context.call("from_unixtime", [a], at),
  }),

  saidWhen: meaning({ takes: { said: "said" }, gives: "when", build: ({ said }) => said }),
  workedWhen: meaning({
    takes: { a: "node" },
    gives: "when",
    build: ({ a }, context) => (mayBeMoment(context, a) ? a : undefined),
  }),
  sameWhen: meaning({ takes: { when: "when" }, gives: "when", build: ({ when }) => when }),
};
