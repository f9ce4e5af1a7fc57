// Times of day.

import { message, type Position, refuse } from "../../errors.js";
import { DAY, HOUR, MINUTE, timeOf } from "../../time/moment.js";
import type { PhraseContext } from "../context.js";
import { type Meaning, type Meanings, meaning } from "../meaning.js";
import { onHalf } from "./halves.js";
import type { ClockFace, Half, SaidTime } from "./values.js";

function faceIn(form: RegExp): Meaning {
  return meaning({
    takes: { figures: "item" },
    gives: "face",
    build({ figures: { text, type } }) {
      const [, hours, minutes, seconds] = (form.exec(text) ?? []).map((part) => (part ? Number(part) : undefined));
      const isPadded = text.startsWith("0");
      return hours === undefined ? undefined : { hours, minutes, seconds, isClock: type === "clock", isPadded };
    },
  });
}

function plainTime({ hours, minutes, seconds, isClock, isPadded }: ClockFace): SaidTime | undefined {
  const time = timeOf(hours, minutes, seconds);
  const open = hours >= 1 && hours <= 12 && !isPadded;
  return time === undefined ? undefined : { time, open, bare: open && !isClock };
}

/** Where a time must stand, figures with a colon can be nothing else. */
const refuseClock = (face: ClockFace, context: PhraseContext, at: Position): undefined =>
  face.isClock ? refuse("runtime", message("no-time-of-day", { text: context.textOf(at) }), at) : undefined;

function timeOnHalf({ hours, minutes, seconds, isClock }: ClockFace, half: Half): SaidTime | undefined {
  // "15 pm" is a length, though people do write "15:00 pm".
  if (hours > 12 && !isClock) return undefined;
  const time = timeOf(hours, minutes, seconds, half === "night" ? undefined : half);
  if (time === undefined) return undefined;
  return { ...onHalf({ time, open: half === "night" && hours <= 12 }, half), hasHalf: true };
}

function moved(hour: SaidTime, minutes: number): SaidTime | undefined {
  const time = hour.time + minutes * MINUTE;
  return minutes === 0 || Math.abs(minutes) > 59 ? undefined : { ...hour, time: time < 0 ? time + DAY : time };
}

const fromHour = (sign: 1 | -1): Meaning =>
  meaning({
    takes: { minutes: "number", hour: "time" },
    gives: "time",
    build: ({ minutes, hour }) => moved(hour, sign * minutes),
  });

const timeIf = (holds: (time: SaidTime) => boolean): Meaning =>
  meaning({ takes: { time: "time" }, gives: "time", build: ({ time }) => (holds(time) ? time : undefined) });

/** Fewer hours than this before "hrs" are a length of time. */
const FEWEST_CLOCK_HOURS = 6;

export const TIMES: Meanings = {
  colonFace: faceIn(/^(\d+):(\d\d(?:\.\d+)?)(?::([\d.]+))?$/),
  /** `5`, `5.30` */
  pointFace: faceIn(/^(\d\d?)(?:\.(\d\d))?$/),
  /** `530`, `1730` */
  packedFace: faceIn(/^(\d\d?)(\d\d)$/),
  spokenFace: meaning({ takes: { hours: "number", minutes: "number?" }, gives: "face", build: (face) => face }),

  sameTime: timeIf(() => true),
  wholeHour: timeIf(({ time }) => time % HOUR === 0),
  certainWholeHour: timeIf(({ time, open }) => time % HOUR === 0 && !open),
  plainTime: meaning({ takes: { face: "face" }, gives: "time", build: ({ face }) => plainTime(face) }),
  expectedTime: meaning({
    takes: { face: "face" },
    gives: "time",
    build: ({ face }, context, at) => plainTime(face) ?? refuseClock(face, context, at),
  }),
  /** It is taken as it stands, unless a part of the day or a range says otherwise. */
  clockTime: meaning({
    takes: { face: "face" },
    gives: "time",
    build: ({ face }) => plainTime({ ...face, isClock: true }),
  }),
  clockTimeInHours: meaning({
    takes: { face: "face" },
    gives: "time",
    build: ({ face }) => (face.hours >= FEWEST_CLOCK_HOURS ? plainTime(face) : undefined),
  }),
  timeOn24Hours: meaning({
    takes: { face: "face" },
    gives: "time",
    build: ({ face }) => plainTime({ ...face, isPadded: true }),
  }),
  timeOnHalf: meaning({
    takes: { face: "face", half: "text" },
    gives: "time",
    build: ({ face, half }, context, at) => timeOnHalf(face, half as Half) ?? refuseClock(face, context, at),
  }),
  timeInPartOfDay: meaning({
    takes: { time: "time", half: "text" },
    gives: "time",
    build: ({ time, half }) => onHalf(time, half as Half),
  }),
  namedTime: meaning({
    takes: { hours: "number" },
    gives: "time",
    build: ({ hours }) => ({ time: hours * HOUR, open: false, ofMidnight: hours * HOUR === DAY }),
  }),

  pastHour: fromHour(1),
  toHour: fromHour(-1),
  /** `ten to five` could also be the hours from ten o'clock. */
  toHourOrRange: meaning({
    takes: { minutes: "number", hour: "time" },
    gives: "time",
    build({ minutes, hour }, context, at, placeOf) {
      if (minutes > 12) return moved(hour, -minutes);
      const said = message("read-as-time-of-day", { text: context.textOf(at) });
      const spelling = message("spell-on-the-hour", { hour: context.textOf(placeOf("minutes")) });
      context.guess(said, message("the-hours-between"), placeOf("minutes"), spelling);
      return moved(hour, -minutes);
    },
  }),
};
