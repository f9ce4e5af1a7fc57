import type { Topic } from "../../rows.js";

const TO = "!{inch} {conversion}|->";

/** What a moment converts to: `in Tokyo`, `as unix time`, `as iso`. */
export const targets: Topic = {
  lists: {
    /** Other forms of a moment, and the library's function that gives each. */
    momentForm: {
      "unix ms|epoch ms|unix milliseconds|epoch milliseconds|epoch millis|unix time in ms": "unixtime_ms",
      "unix timestamp|unix time|unix epoch|unix seconds|unix|epoch time|epoch seconds|epoch|timestamp": "unixtime",
      "iso 8601|iso8601|iso format|iso date|iso|rfc 3339|rfc3339": "as_iso",
      "day of the week|day of week|weekday": "weekday",
      "week number": "week_number",
      "day of the year|day of year": "day_of_year",
      "julian date|julian day": "julian_date",
      "24 hour time|24 - hour time|24 hour clock|24 hour format|24 hour|24 hr|24 h|military time|military":
        "as_24_hours",
      "12 hour time|12 - hour time|12 hour clock|12 hour format|12 hour|12 hr|12 h|am / pm|standard time":
        "as_12_hours",
      date: "date_of",
    },
  },
  rows: {
    /** `3pm for Berlin`. Elsewhere "for" leads to a label, so both sides are looked at first. */
    endOfTime: [{ says: "{meridiem}|{clock}|{namedTime}|{nowWord}|{zoneAbbreviation}", means: "present" }],
    forPlace: [{ says: "for {place}|{homeZone}", means: "present" }],
    /** "In" converts only where a target follows. */
    inch: [{ says: "in !{targetStart}", means: "present", overNames: true }],
    /** A large number converts to a zone, though not to a unit or a base that has a zone's name. */
    timestampZones: [{ says: ["&utc {zones}", "!utc !{amountUnit} !{libraryName} {zones}"], means: "sameZones" }],
    phrase: [
      { says: "{a:moment} <&{endOfTime} &{forPlace} for {zones}", means: "inZones", rank: "preferred" },
      { says: `{a} ${TO} &{word} !{name} {place}`, means: "zoneLacksTime", rank: "last" },
      {
        says: [
          "{a} {conversion}|-> a? human|readable? date|datetime time? !~(",
          "{a} <&{figures} from? unix|epoch|timestamp time|timestamp|seconds? !~(",
        ],
        means: "timestampAsDate",
        rank: "first",
        overNames: true,
      },
      {
        says: "{a:possibleMoment} {conversion}|-> {article}? {form:momentForm} !~(",
        means: "inForm",
        rank: "preferred",
        overNames: true,
      },
      {
        says: [
          "{a:possibleMoment} {joiner:inWord} &{targetStart} {zones} {couldBeThere:end}?",
          "{a:possibleMoment} !{inWord} {conversion}|-> {zones}",
        ],
        means: "inZones",
        rank: "first",
        overNames: true,
      },
      {
        says: `{a:timestamp} ${TO} {zones:timestampZones}`,
        means: "timestampInZones",
        rank: "preferred",
        overNames: true,
      },
      { says: "{a:moment} to {when:when+expected+placed+hour}", means: "timeUpTo", rank: "preferred" },
      {
        says: `{a:moment} ${TO} &{word} !{name} {zone:unknownPlace}`,
        means: "nowInZones",
        rank: "first",
        overNames: true,
      },
    ],
  },
};
