import type { Topic } from "../../rows.js";

const HOURS = "one two three four five six seven eight nine ten eleven twelve".split(" ");

const IN_MINUTES = "{minutes:upToTwoDigits}|{minutes:belowHundred} {minutesWord}";
const HOUR = "{hour:hourTime+hour} !{precisionWord}";
/** In `add ten to five` and `from ten to five`, the "to" belongs to the phrase around it. */
const TO_HOUR = "!{stop} to {hour:fullHour} !{precisionWord}";

/** Times of day. Under the hint `hour` a time must stand here, so a bare `5` is one. */
export const times: Topic = {
  lists: {
    hourWord: Object.fromEntries(HOURS.map((word, index) => [word, index + 1])),
    namedTime: { "noon|midday|12 noon|12 midday|twelve noon": 12, "midnight|12 midnight|twelve midnight": 24 },
    meridiem: { "am|a . m .|a . m": "am", "pm|p . m .|p . m": "pm" },
    partOfDayWord: { morning: "am", "afternoon|evening": "pm", night: "night" },
    atWord: "at|@",
    shortMeridiem: { a: "am", p: "pm" },
    oClock: "o ' clock|oclock|o clock",
    /** After a time on a 24-hour clock. The German word is common in otherwise English input. */
    clockMark: "uhr",
    minutesWord: "minute|minutes|min|mins",
    partOfHour: { half: 30, quarter: 15 },
    /** The minutes that people say before "to" without the word "minutes". */
    roundMinutes: { five: 5, ten: 10, twenty: 20, "twenty five|twenty - five": 25 },
    roundFigures: { 5: 5, 10: 10, 20: 20, 25: 25 },
  },
  rows: {
    colonFace: [{ says: "{figures:clock}", means: "colonFace" }],
    face: [
      { says: "{figures:clock}", means: "colonFace" },
      { says: "{figures}", means: "pointFace" },
      // "530 pm" is a wavelength.
      { says: "{figures} &~{meridiem}", means: "packedFace" },
      {
        says: ["{hours:hourWord} {minutes:spokenMinutes}?", "{hours:upToTwoDigits} {minutes:twoDigits} &{meridiem}"],
        means: "spokenFace",
      },
    ],
    /** The end of `seven thirty`, `six forty-five` and `nine oh five`. */
    spokenMinutes: [{ says: ["~-? !{digitWord} {n:belowHundred}", "oh|o {n:digitWord}"], means: "wordsAdded" }],
    /** `morning`, `in the evening`, `at night` */
    partOfDay: [{ says: "in_the|at? {text:partOfDayWord}", means: "sameText" }],

    /** A time that is given by its hour. */
    hourTime: [
      { says: "{hours:namedTime}", means: "namedTime" },
      { says: "{face} {oClock}|{clockMark}? !{ownName} {half:meridiem}|{half:partOfDay}", means: "timeOnHalf" },
      { says: ["{face} {oClock} !{amountUnit}", "!{+hour} {face:colonFace} !{amountUnit}"], means: "plainTime" },
      { says: "!{released} {face} !{ownName} ~{half:shortMeridiem} !~{figures}|.", means: "timeOnHalf" },
      { says: "!{+hour} !{clock} {face} &{nearNight}|{partOfNamedDay}|{zoneAfterHour}", means: "plainTime" },
      { says: "{+hour} {face} !{amountUnit}", means: "expectedTime" },
      { says: "{face} {clockMark} !{amountUnit}", means: "clockTime" },
      { says: "{face:colonFace} hrs {+hour}|{notEnd} !{amountUnit}", means: "clockTimeInHours" },
    ],
    partOfNamedDay: [{ says: "this|{nearDay}|{weekdayName} {partOfDayWord}", means: "present" }],
    /** Many abbreviations are also words, as in `3 cat` and `5 west`. */
    zoneAfterHour: [
      {
        says: [
          "!{released} !{amountUnit} !{plainNoun} {zoneInCapitals}",
          "!{released} {lowercase} !{amountUnit} {zoneAbbreviation} {conversion} {place}",
        ],
        means: "present",
      },
    ],
    notEnd: [{ says: "!{end}", means: "present" }],
    /** The hour of `ten to five`, unlike that of `twenty to ten in percent` or `ten to five hundred`. */
    fullHour: [
      { says: "{time:hourTime+hour} &{afterHour}", means: "wholeHour", rank: "preferred" },
      { says: "{time:hourTime+hour}", means: "certainWholeHour" },
    ],
    afterHour: [
      {
        says: ["{stop}|{nearDay}|{nearNight}|{weekdayName}|-|+|,|plus|minus|on|to|until|this|next", "in? {place}"],
        means: "present",
        overNames: true,
      },
    ],

    time: [
      { says: ["{time:hourTime} sharp|ish?", "{time:hourTime} ~- ~ish"], means: "sameTime" },
      // "Half three" is British for half past, but by itself it is 1.5.
      {
        says: ["{+hour} half {hour:hourTime+hour}", "!{+hour} !{released} half {hour:hourTime}"],
        means: "pastHour",
        with: { minutes: 30 },
      },
      {
        says: [
          `{minutes:upToTwoDigits}|{minutes:belowHundred} {minutesWord}? past ${HOUR}`,
          `a? {minutes:partOfHour} past ${HOUR}`,
          "{minutes:roundMinutes}|{minutes:roundFigures} !{stop} after {hour:fullHour} !{precisionWord}",
          "a? {minutes:partOfHour} !{stop} after {hour:fullHour} !{precisionWord}",
        ],
        means: "pastHour",
      },
      {
        says: [
          `{minutes:partOfHour} to ${HOUR}`,
          `a &quarter {minutes:partOfHour} !{stop} to ${HOUR}`,
          "a? &quarter {minutes:partOfHour} !{stop} till|til {hour:fullHour} !{precisionWord}",
          `${IN_MINUTES} ${TO_HOUR}`,
          "{minutes:roundMinutes}|{minutes:partOfHour} !{stop} before {hour:fullHour} !{precisionWord}",
        ],
        means: "toHour",
      },
      { says: `{minutes:roundMinutes} ${TO_HOUR}`, means: "toHourOrRange" },

      // These are times only where one is expected or a zone follows.
      {
        says: [
          "{+hour} {face:militaryFace} hrs|hours|h? !{amountUnit} !{meridiem}",
          "{+hour} {face:frenchFace} !{amountUnit} !{meridiem}",
          "!{+hour} {face:militaryFace} &{zoneAbbreviation} !{amountUnit}",
          "!{+hour} {face:frenchFace} &{word} !{lowercase} !{operator} !{amountUnit} &{place}",
        ],
        means: "timeOn24Hours",
      },
    ],
    militaryFace: [{ says: "{figures} <&{fourDigits}", means: "packedFace" }],
    /** `17h30` */
    frenchFace: [{ says: "{hours:upToTwoDigits} ~h ~{minutes:twoDigits}?", means: "spokenFace", overNames: true }],

    /** A time with the word that may lead to it. */
    atTime: [
      { says: ["{onWord}? !{ownName} {time}", "{atWord} {time:time+hour}"], means: "sameTime" },
      { says: "{half:partOfDay} {atWord}? {time:time+hour}", means: "timeInPartOfDay" },
    ],
    /** After `tomorrow evening` a bare hour is enough. */
    timeAfterDay: [
      { says: "<&{partOfDayWord}|{nearNight} ,? !{stop} {time:atTime+hour}", means: "sameTime", rank: "preferred" },
      { says: [", {time:atTime}", "!{stop} {time:atTime}"], means: "sameTime" },
    ],
  },
};
