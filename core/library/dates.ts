import { message, refuse } from "../errors.js";
import { type Context, expect, type Moment, type Operation, quantity, string, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { momentAsIso } from "../present/moment.js";
import { stepsFor, timeUnit } from "../runtime/moments.js";
import { amountIn } from "../runtime/quantities.js";
import { outOfRange } from "../time/calendar.js";
import {
  ASSUMED_ZONE,
  DAY,
  dayAt,
  floorDivide,
  MINUTE,
  momentOf,
  momentOfDate,
  noteSeason,
  SECOND,
  wallOf,
} from "../time/moment.js";
import { parseMoment, zoneNamed } from "../time/parse.js";
import { strftime } from "../time/strftime.js";
import { itemsOf, numberOf, plain, textOf } from "./arguments.js";
import type { Example, FunctionEntry, Topic } from "./entry.js";

const STEPS_TO_READ = 600;
const MOST_ZONES = 12;
/** The Julian date of 1970-01-01T00:00:00Z, in half days. */
const UNIX_EPOCH = 4_881_175n;
/** In seconds this would be past the year 5000, and in milliseconds it is 1973. */
const LIKELY_MILLISECONDS = 1e11;

/** A moment whose date or time is about to be looked at. */
export function momentArgument(value: Value | undefined, context: Context): Moment {
  const moment = expect(value, "moment");
  context.budget.spend(stepsFor(moment));
  return moment;
}

function homeZone(context: Context): string {
  if (context.zoneIsAssumed) context.note(ASSUMED_ZONE);
  return context.timeZone;
}

function inZone(moment: Value | undefined, name: string, context: Context): Moment {
  context.budget.spend(STEPS_TO_READ);
  const found = zoneNamed(name, context);
  return noteSeason(found, momentOf(expect(moment, "moment").nanoseconds, found.zone), (note) => context.note(note));
}

function sinceEpoch(count: N.Num, size: number, context: Context): Moment {
  if (!(Math.abs(N.toNumber(count) * size) < 1e21)) outOfRange();
  context.budget.spend(10 + N.cost(count));
  return momentOf(N.toBigInt(N.round(N.mul(count, N.of(size)))) ?? 0n, context.timeZone);
}

function parser(name: "datetime" | "date" | "time", description: string, example: Example): FunctionEntry {
  return {
    name,
    signature: "(input: String) -> DateTime",
    description,
    example,
    run: ([input], context) => {
      context.budget.spend(STEPS_TO_READ);
      return parseMoment(textOf(input), name, context);
    },
  };
}

function clockFormat(name: string, format: string, description: string, example: Example): FunctionEntry {
  const run: Operation = ([input], context) => {
    const moment = momentArgument(input, context);
    const seconds = wallOf(moment).time % MINUTE === 0 ? "" : ":%S%.f";
    return string(strftime(format + seconds + (format.includes("I") ? " %p" : ""), moment));
  };
  return { name, signature: "(input: DateTime) -> String", description, example, run };
}

function unixPair(suffixes: readonly string[], units: string, size: number): FunctionEntry[] {
  const [name = "", ...aliases] = suffixes.map((suffix) => `unixtime${suffix}`);
  const count = String(86_400n * BigInt(SECOND / size));
  return [
    {
      name,
      aliases,
      signature: "(input: DateTime) -> Scalar",
      description: `The whole ${units} since 1970 began in UTC.`,
      example: [`${name}(datetime("1970-01-02T00:00:00Z"))`, count],
      run: ([moment]) => ({
        ...plain(floorDivide(expect(moment, "moment").nanoseconds, BigInt(size))),
        display: { kind: "ungrouped" },
      }),
    },
    {
      name: `from_${name}`,
      aliases: aliases.map((alias) => `from_${alias}`),
      signature: "(input: Scalar) -> DateTime",
      description: `The moment that many ${units} after 1970 began in UTC.`,
      example: [`from_${name}(${count}) -> UTC -> as_iso`, "1970-01-02T00:00:00Z"],
      run: ([input], context) => sinceEpoch(numberOf(input, context), size, context),
    },
  ];
}

function human(duration: Value | undefined, context: Context): string {
  const seconds = amountIn(expect(duration, "quantity"), timeUnit("second"), context);
  context.budget.spend(100 + 20 * N.cost(seconds));
  if (!N.isFinite(seconds)) return `${N.toFullText(seconds)} seconds`;
  let rest =
    N.compare(N.abs(seconds), N.ONE) < 0 ? N.roundToDigits(N.abs(seconds), 6) : N.roundToPlaces(N.abs(seconds), 3);
  const parts = Object.entries({ day: 86_400, hour: 3600, minute: 60, second: 1 }).flatMap(([name, size]) => {
    const count = size === 1 ? rest : N.floor(N.div(rest, N.of(size)));
    rest = N.sub(rest, N.mul(count, N.of(size)));
    return N.isZero(count) ? [] : [`${N.toFullText(count)} ${name}${N.equal(count, N.ONE) ? "" : "s"}`];
  });
  return (parts.join(" + ") || "0 seconds") + (N.sign(seconds) < 0 ? " ago" : "");
}

export const DATES: Topic = {
  title: "Dates and times",
  functions: [
    {
      name: "now",
      signature: "() -> DateTime",
      description: "The current date and time, to the second.",
      example: ["now() + 90 minutes - now() -> min", "90 min"],
      run: (_, context) => sinceEpoch(N.of(Math.floor(context.now().getTime() / 1000)), SECOND, context),
    },
    {
      name: "today",
      signature: "() -> DateTime",
      description: "The start of the current day in your time zone.",
      example: ["today() <= now()", "true"],
      run: (_, context) => {
        const now = momentArgument(momentOfDate(context.now(), homeZone(context)), context);
        return dayAt(wallOf(now).day, now.zone);
      },
    },
    parser("datetime", "Reads a date and time: RFC 3339, RFC 2822, or year, month, day and time, with a zone or not.", [
      'datetime("2024/02/10 07:30 AM US/Eastern") -> as_iso',
      "2024-02-10T07:30:00-05:00",
    ]),
    parser("date", "Reads a year, month and day, with a zone or not.", ['date("2024-02-10") -> weekday', "Saturday"]),
    parser("time", "Reads a time of today, with a zone or not.", [
      'time("18:45 Asia/Tokyo") -> as_12_hours',
      "6:45 PM",
    ]),
    {
      name: "format_datetime",
      signature: "(format: String, input: DateTime) -> String",
      description: "Writes a date and time with the specifiers of strftime, such as %Y, %B, %d, %H and %M.",
      example: ['format_datetime("%-d %B %Y", date("2024-02-09"))', "9 February 2024"],
      run: ([format, input], context) => {
        const [pattern, moment] = [textOf(format), momentArgument(input, context)];
        context.budget.spend(pattern.length * (pattern.includes("Z") ? stepsFor(moment) / 4 : 20));
        const text = strftime(pattern, moment);
        context.budget.allocate(text.length, "string");
        return string(text);
      },
    },
    {
      name: "as_iso",
      signature: "(input: DateTime) -> String",
      description: "Writes a date and time as ISO 8601.",
      example: ["Feb 10 2024 3pm Tokyo as iso", "2024-02-10T15:00:00+09:00"],
      run: ([input], context) => {
        const moment = momentArgument(input, context);
        return string(moment.dateOnly ? strftime("%F", moment) : momentAsIso(moment));
      },
    },
    clockFormat("as_24_hours", "%H:%M", "Writes a time of day on the 24-hour clock.", [
      "5:30pm in military time",
      "17:30",
    ]),
    clockFormat("as_12_hours", "%-I:%M", "Writes a time of day with AM or PM.", ["17:30 in 12 hour time", "5:30 PM"]),
    {
      name: "tz",
      signature: "(zone: String, input: DateTime) -> DateTime",
      description: "The same moment on the clocks of another zone or place.",
      example: ['datetime("2024-02-10T12:30:00Z") -> tz("Asia/Kathmandu") -> as_12_hours', "6:15 PM"],
      curried: true,
      run: ([name, moment], context) => inZone(moment, textOf(name), context),
    },
    {
      name: "in_zones",
      signature: "(input: DateTime, zones: List<String>) -> DateTime",
      description: "Shows a moment in several zones at once.",
      example: ["2027-01-20 16:00 UTC in Paris and Tokyo", "5:00 PM CET = Thursday, Jan 21, 2027, 1:00 AM JST"],
      run: ([moment, names], context) => {
        if (itemsOf(names).length > MOST_ZONES) refuse("limit", message("too-many-zones", { most: MOST_ZONES }));
        const [first, ...others] = itemsOf(names).map((name) => inZone(moment, textOf(name), context));
        return first
          ? { ...first, alsoIn: others.map(({ zone }) => zone) }
          : refuse("runtime", message("no-zones-named"));
      },
    },
    {
      name: "local",
      signature: "(input: DateTime) -> DateTime",
      description: "The same moment in your time zone.",
      example: ["(now() -> local) == now()", "true"],
      run: ([moment], context) => momentOf(expect(moment, "moment").nanoseconds, homeZone(context)),
    },
    {
      name: "UTC",
      signature: "(input: DateTime) -> DateTime",
      description: "The same moment in UTC.",
      example: ['datetime("2024-02-10 06:30 -0600") -> UTC', "12:30"],
      run: ([moment]) => momentOf(expect(moment, "moment").nanoseconds, "UTC"),
    },
    {
      name: "get_local_timezone",
      signature: "() -> String",
      description: "The name of your time zone.",
      example: ["get_local_timezone()", "UTC"],
      run: (_, context) => string(homeZone(context)),
    },
    ...unixPair(["", "_s"], "seconds", SECOND),
    ...unixPair(["_ms"], "milliseconds", 1e6),
    ...unixPair(["_us", "_µs", "_μs"], "microseconds", 1e3),
    {
      name: "from_timestamp",
      signature: "(input: Scalar) -> DateTime",
      description: "The moment of a Unix timestamp, whose size tells seconds from smaller units.",
      example: ["1800000000000 as date in UTC", "Jan 15, 2027, 8:00 AM UTC"],
      run: ([input], context) => {
        const count = numberOf(input, context);
        const rank = [1, 1e3, 1e6].filter((size) => Math.abs(N.toNumber(count)) >= size * LIKELY_MILLISECONDS).length;
        const prefix = ["", "milli", "micro", "nano"][rank];
        if (prefix) context.note({ kind: "guess", message: message("timestamp-unit-assumed", { prefix }) });
        return sinceEpoch(count, SECOND / 1000 ** rank, context);
      },
    },
    {
      name: "julian_date",
      signature: "(input: DateTime) -> Time",
      description: "The astronomers' count of days since noon on 24 November 4714 BC.",
      example: ['julian_date(datetime("2000-01-01T12:00:00Z"))', "2,451,545 days"],
      run: ([moment]) => {
        const nanoseconds = expect(moment, "moment").nanoseconds + UNIX_EPOCH * BigInt(DAY / 2);
        return quantity(N.fraction(nanoseconds, BigInt(DAY)), timeUnit("day"), true);
      },
    },
    {
      name: "from_julian_date",
      signature: "(days: Time) -> DateTime",
      description: "The moment of a Julian date.",
      example: ["from_julian_date(2451545 days) -> UTC -> as_iso", "2000-01-01T12:00:00Z"],
      run: ([days], context) => {
        const count = amountIn(expect(days, "quantity"), timeUnit("day"), context);
        return sinceEpoch(N.sub(count, N.fraction(UNIX_EPOCH, 2n)), DAY, context);
      },
    },
    {
      name: "human",
      signature: "(duration: Time) -> String",
      description: "Writes a duration in days, hours, minutes and seconds.",
      example: ["1 million seconds -> human", "11 days + 13 hours + 46 minutes + 40 seconds"],
      run: ([duration], context) => string(human(duration, context)),
    },
  ],
  constants: [
    {
      name: "J2000",
      description: "The Julian date of the astronomers' epoch, noon on 1 January 2000.",
      example: ["J2000", "2,451,545 days"],
      definition: "2451545 days",
    },
  ],
};
