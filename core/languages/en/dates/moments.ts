import type { Topic } from "../../rows.js";
import { WORKDAY } from "./days.js";

export const WORKDAYS = WORKDAY.replace(/day/g, "days");

const ZONE = "{zone:zoneOfTime}";

/** A day, a time and a zone, in any order that people use, and such a moment as a term. */
export const moments: Topic = {
  lists: {
    onWord: "on",
    nowWord: "now|right now|just now|at the moment|at present|currently",
    /** These change the date that follows, so they are no part of an occasion's name. */
    dateChanger: "each|following|preceding|prev|mid|eve|other|another|since|until",
    oftenMisspelt: "next|last|this|every|previous|following|before|after",
    /** Ordinary words for what takes place, beside the nouns that may be labels anywhere. */
    occasionNoun:
      "i|we|you|they|am|said|my|our|your|the|is|meeting|call|party|appointment|birthday|anniversary|wedding|deadline|due|interview|exam|" +
      "standup|starts|ends|opens|closes|leaves|arrives|departs|lands|expires",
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
        overNames: true,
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
      { says: "&{wordsThenMoment} !{inFunction} {occasionWord} {occasionWord}* &{momentStart}", means: "present" },
    ],
    wordsThenMoment: [{ says: "{word} {word}? {word}? {word}? {momentStart}", means: "present" }],
    occasionWord: [
      { says: "!{operator} {occasionNoun}", means: "harmlessLabel" },
      {
        says: "!{occasionNoun} !{momentStart} !{ownName} !{operator} !{changesDate} !{namesWeekday} {words:word}",
        means: "purposeLabel",
      },
    ],
    /** The first word of `Super Tuesday` is part of a day's name. */
    namesWeekday: [
      { says: "!{plainNoun} {word} {weekdayName} !{dateAfterWeekday}", means: "present", overNames: true },
    ],
    dateAfterWeekday: [{ says: "{figures}? {monthName}", means: "present" }],
    changesDate: [
      {
        says: "{numberWord}|{monthName}|{calendarStep}|{dateChanger}|{neverLabel}|{meaningfulWord}|{nearDateChanger}",
        means: "present",
      },
    ],

    shape: [
      { says: "{said:leadingMoment}", means: "moment" },
      { says: "{nowWord} !~( {converted:conversionAhead}?", means: "presentMoment" },
      { says: "{said:leadingMoment} {conversion}|-> {zones} {named:dayAfterTime}", means: "convertedOnDay" },
      { says: "!{exactUnit} !{libraryName} {occasion} {a:shape}", means: "same", rank: "last" },

      {
        says: "!{name} !{calendarStep} !{neverLabel} {meant:nearDateChanger} other? &{momentStart}",
        means: "unreadBeforeDate",
        rank: "last",
      },
      {
        says: ["< ~t ~: ~{a:whole} ~>", "< ~t ~: ~{a:whole} ~: ~{word} ~>"],
        means: "taggedTimestamp",
        overNames: true,
      },
      { says: "&{monthInFigures} {said:said+expected}", means: "moment", rank: "preferred" },

      { says: "{clock} /|per {units}", means: "pace", rank: "preferred" },
      { says: "{clock} {units}", means: "measuredClock", rank: "general" },
      { says: "{clock} {measured:amountUnit}?", means: "clockDuration", rank: "last" },
      { says: "&{workdayCount} {a:number} {workdays}", means: "paidDays" },
    ],
    conversionAhead: [{ says: "&{conversion}|->", means: "present" }],
    workdayCount: [{ says: "{figures} {workdays}", means: "present" }],
  },
};
