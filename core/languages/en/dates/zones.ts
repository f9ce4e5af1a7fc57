import type { Topic } from "../../rows.js";

const LINKS = "{links:zoneLink}* {one:zone} {links:zoneLink}* {other:otherZone}?";

/** Zones, and questions about the zones themselves. */
export const zones: Topic = {
  lists: {
    homeZone: "my time zone|my timezone|my local time|my time|local time|local|here|me",
    /** These end the name of a place. */
    neverInPlace: "in|to|at|on|as|is",
    /** These are no part of the name that is reported as unknown. */
    afterPlace: "time",
    inWord: "in",
    zoneNoun: "time zone|timezone|zone",
    offsetBase: { "utc|gmt": "UTC", "etc / gmt": "Etc/GMT" },
    offsetSign: "+|-",
    /** Other names for places, with the name that the catalogue has. */
    placeAlias: { "the states": "US", "universal time|coordinated universal time": "UTC" },
    zoneJoiner: "and|&|vs|or",
    /** With 1, the word shows that a difference is asked for. */
    zoneLink: { "and|to|vs|,|&|of|from|than|with|is|compared|hours": 0, "ahead|behind": 1 },
  },
  rows: {
    zone: [
      { says: "!{stop} &{word} {homeZone} !~(", means: "homeZone", rank: "first" },
      { says: "{zone:zoneAtOffset}", means: "sameZone", rank: "preferred" },
      { says: "!{stop} {name:placeAlias} {zoneNoun}?", means: "zoneCalled", rank: "preferred" },
      // An offset that is out of range is refused, and not read as UTC and a sum.
      { says: "!{likeOffset} {place} !~( {zoneNoun}?", means: "zoneOfPlace" },
    ],
    /** `UTC+5:30` and `GMT -3`, but not the `UTC + 2` of `UTC + 2 hours`. */
    zoneAtOffset: [
      {
        says: [
          "!{stop} {base:offsetBase} {sign:offsetSign} ~{size:figures}|{size:clock} !{amountUnit}",
          "!{stop} {base:offsetBase} {sign:offsetSign} {spaced} {size:figures} !*|/|^|x !{amountUnit}",
        ],
        means: "zoneAtOffset",
      },
    ],
    likeOffset: [
      {
        says: [
          "{offsetBase} {offsetSign} ~{figures}|{clock} !{amountUnit}",
          "{offsetBase} {offsetSign} {spaced} {upToTwoDigits} !*|/|^|x !{amountUnit}",
        ],
        means: "present",
      },
    ],
    bareOffset: [{ says: "{sign:offsetSign} ~{size:figures}|{size:clock} !{amountUnit}", means: "zoneAtBareOffset" }],
    requiredZone: [
      { says: "{zone}", means: "sameZone" },
      { says: "{zone:unknownPlace}", means: "sameZone", rank: "last" },
    ],

    /** `London, Paris and Tokyo` */
    zones: [{ says: "{zones:zone} {zones:furtherZone}*", means: "severalZones" }],
    furtherZone: [
      {
        says: ["!{stop} ,? !{stop} {zoneJoiner} {zone:listedZone}", "!{stop} , {zone:listedZone}"],
        means: "sameZone",
        overNames: true,
      },
    ],
    listedZone: [
      { says: "{zone}", means: "sameZone" },
      {
        says: "&{word} !{lowercase} !{ownName} !{monthName}|{weekdayName}|{nearDay} {zone:unknownPlace}",
        means: "sameZone",
        rank: "last",
      },
    ],

    /**
     * Where a time is. In `3pm in Tokyo` the place is what to convert to, unless the hint is `placed` or another
     * conversion follows, as in `3pm in London in Tokyo`.
     */
    zoneOfTime: [
      { says: "!{stop} &( {group}", means: "zoneInBrackets" },
      {
        says: [
          "!{operator} !{inWord} {zone}",
          "{+placed} !{stop} {inWord} {zone}",
          "!{+placed} !{stop} {inWord}|from {zone} &{convertedOnward}",
        ],
        means: "sameZone",
      },
      // A place that is not known must not be passed over as a label.
      {
        says: "&{likelyPlace} !{stop} !{operator} !{name} !on|at|what|is|for|born|in {zone:unknownPlace}",
        means: "sameZone",
        rank: "last",
      },
    ],
    zoneInCapitals: [{ says: "!{lowercase} !z {zoneAbbreviation}", means: "present" }],
    convertedOnward: [{ says: "{dayAfterTime}? is? {conversion}|-> {place}|{homeZone}", means: "present" }],
    likelyPlace: [{ says: ["!{lowercase} {word}", "{word} time|->|{conversion}"], means: "present" }],

    /** A zone that comes first: `Tokyo 3pm`, `PST to EST`. Most words are ruled out before any is looked up. */
    leadingZone: [
      { says: "&{placeThenTime} !{exactUnit} !{libraryName} {zone}", means: "sameZone", rank: "preferred" },
      { says: "&{placeThenTime} &utc|{wordThenTime} {zone}", means: "sameZone" },
    ],
    placeThenTime: [{ says: "{word} {word}? {word}? {word}? time|now|to|vs|in|{momentStart}", means: "present" }],
    wordThenTime: [{ says: "{word} time", means: "present" }],
    shape: [
      {
        says: [
          "{zone:leadingZone} to|vs|in {zones} {nowWord}?",
          "{zone:leadingZone} {nowWord}",
          "{nowWord} {zone}",
          "{zone:leadingZone} <&time",
        ],
        means: "nowInZones",
      },
      { says: "{leadingMoment} &{zoneInCapitals} !{name} {place}", means: "zoneLacksTime" },
      { says: "{start} &{zoneInCapitals} !{name} {zone} {end}", means: "nowInZones", rank: "general" },
    ],

    otherZone: [
      { says: "{zone}", means: "sameZone" },
      { says: "<&{zoneLink} !{end} {zone:unknownPlace}", means: "sameZone", rank: "last" },
    ],
    phrase: [
      {
        says: [`time|timezone zone? difference|diff between|in|for? ${LINKS}`, `hours? difference between ${LINKS}`],
        means: "zoneDifference",
        with: { asks: 1 },
        rank: "first",
      },
      { says: `how many|much|far hours|time? are ${LINKS}`, means: "zoneDifference", rank: "first" },
      { says: `how many|much|far hours|time? &is|ahead|behind ${LINKS}`, means: "zoneDifference", rank: "first" },
      { says: "utc|gmt|timezone offset of|for|in? {zone:requiredZone}", means: "offsetOfZone", rank: "first" },
      // The time there shows the name of its clocks.
      {
        says: "what|which? timezone|time_zone is|of|for|in {zone:requiredZone} {lastPreposition}?",
        means: "nowInZones",
        rank: "first",
      },
    ],
    lastPreposition: [{ says: "in|on {end}", means: "present" }],
  },
};
