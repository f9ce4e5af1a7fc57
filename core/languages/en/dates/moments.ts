import type { Topic } from "../../rows.js";
import { WORKDAY } from "./days.js";

export const WORKDAYS = WORKDAY.replace(/day/g, "days");

const ZONE = "{zone:zoneOfTime}";

/** A day, a time and a zone, in any order that people use, and such a moment as a term. */
export const moments: Topic = {
  lists: {
    onWord: "on",
    nowWord: "now|right now|just now",
    /** These change the date that follows, so they are no part of an occasion's name. */
    dateChanger: "each|following|preceding|mid|eve|other|another",
    oftenMisspelt: "next|last|this|every",
    workdays: WORKDAYS,
    perDay: "/ day|per day|a day|each day",
    /** In a statement with one of these, `5:30` is likely to be minutes and seconds. */
    paceWord: "per|/",
    /** Things that last minutes. */
    shortThing: "song|songs|track|tracks|clip|clips|splits|interval|intervals|ad|ads|intro|outro",
    raceWord: "km|k|mi|mile|miles|m|meters|metres|lap|laps|pace",
    /** With one of these it is not. */
    hoursWord: "h|hr|hrs|hour|hours",
    clockWord: "am|pm|now|noon|midnight|today|tomorrow",
    /** Beside one of these, `5pm` may be picometers. */
    metricLength: "nm|µm|fm|mm|cm|km|m|å",
  },
  rows: {
    said: [
      { says: "{token:dateWithTime} {zone}?", means: "isoMoment" },
      {
        says: [
          "{named:openingDay}",
          `{named:openingDay} {time:timeAfterDay+} {offset:bareOffset}|${ZONE}? {half:partOfDay}? {year:lateYear}?`,
        ],
        means: "dayThenTime",
        rank: "preferred",
      },
      {
        says: [`{time:atTime} {named:dayAfterTime}? ${ZONE}?`, `{time:atTime} ${ZONE} {named:dayAfterTime}`],
        means: "timeThenDay",
      },
    ],
    openingDay: [{ says: ["{named:dayOrPart}", "{onWord} {named:dayOrPart+expected}"], means: "samePartOfDay" }],
    dayAfterTime: [
      {
        says: [
          ",? {onWord} {named:dayOrPart+expected+timed}",
          "!{stop} {named:dayOrPart+expected+timed}",
          "{outerLevel} , {named:dayOrPart+expected+timed}",
        ],
        means: "samePartOfDay",
      },
    ],
    /** The end of `Dec 21 09:15:02 PST 2026`. */
    lateYear: [{ says: ",? &{fourDigits} {year}", means: "sameYear" }],

    /** A moment that opens a term. */
    leadingMoment: [
      { says: "&{placedClock} {said}", means: "sameSaid", rank: "preferred" },
      { says: "{said}", means: "saidUnlessAmount" },
      { says: "{zone:leadingZone} {said}", means: "zoneThenTime" },
    ],
    /** A place or a second time makes a time of day of `5:30`. */
    placedClock: [
      {
        says: [
          "{clock} {conversion}|{rangeWord}|-> {clock}",
          "{clock} {conversion}|-> !{exactUnit} {place}|{homeZone}",
        ],
        means: "present",
      },
    ],

    /** A moment where only one can stand. */
    when: [
      { says: "{said}", means: "saidWhen" },
      { says: "!{libraryName} {occasion} {said}", means: "saidWhen", rank: "general" },
      { says: ["{a:sum}", "my &{ownName} {a:sum}"], means: "workedWhen", rank: "last" },
    ],

    /** A time or a date plainly begins here. */
    momentStart: [
      {
        says: [
          "{clock}|{date}|{atWord}|{onWord}|{nearDay}|{nearNight}",
          "{figures} {meridiem}|{monthName}|{clockMark}",
          "{monthName} {figures}|{clock}|{date}",
          "{calendarStep}? {weekdayName}",
        ],
        means: "present",
        overNames: true,
      },
    ],
    /** `flight leaves at 10:40pm`, `my birthday on June 5` */
    occasion: [
      {
        says: "&{wordsThenMoment} !{inFunction} {occasionWord} {occasionWord}* &{momentStart}",
        means: "harmlessLabel",
      },
    ],
    wordsThenMoment: [{ says: "{word} {word}? {word}? {word}? {momentStart}", means: "present" }],
    occasionWord: [
      { says: "!{momentStart} !{ownName} !{operator} !{changesDate} {word}", means: "present", overNames: true },
    ],
    changesDate: [
      {
        says: "!is {monthName}|{calendarStep}|{dateChanger}|{neverLabel}|{meaningfulWord}|{nearDateChanger}",
        means: "present",
      },
    ],

    shape: [
      { says: "{said:leadingMoment}", means: "moment" },
      { says: "{nowWord} !~( {converted:conversionAhead}?", means: "presentMoment" },
      { says: "{said:leadingMoment} {conversion}|-> {zones} {named:dayAfterTime}", means: "convertedOnDay" },
      { says: "!{exactUnit} !{libraryName} {occasion} {a:shape}", means: "same", rank: "last" },

      { says: "{clock} /|per {units}", means: "pace", rank: "preferred" },
      { says: "{clock} {units}", means: "measuredClock", rank: "general" },
      { says: "{clock} {measured:amountUnit}?", means: "clockDuration", rank: "last" },
      { says: "&{workdayCount} {a:number} {workdays}", means: "paidDays" },
    ],
    conversionAhead: [{ says: "&{conversion}|->", means: "present" }],
    workdayCount: [{ says: "{figures} {workdays}", means: "present" }],
  },
};
