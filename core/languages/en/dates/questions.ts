import type { Topic } from "../../rows.js";

const VERBS = "{tenses:questionVerb}*";
const SUBJECT = "{when:subject+expected}";
const THERE = "{zones} {presentWord}? {a:momentThere}?";
const IS = ",? then|is|was|falls? on?";

/** `what time is it in Tokyo`, `when is Easter`, `weekday of …`, `unix time`. */
export const questions: Topic = {
  lists: {
    /** With -1 for the past tense. */
    questionVerb: { "is|will|would|does|it|that|be|' s": 0, "was|did": -1 },
    timeOrDate: { "time|time and date": "time", "date|date and time": "date" },
    partOfDate: { "day|month|year|day and time|day and date": "date" },
    presentWord: "right now|now|today|currently|at the moment|at present",
  },
  rows: {
    /** What a question asks for, with no word that asks. */
    timeNoun: [{ says: "current|local? {text:timeOrDate}", means: "sameText" }],
    timeQuestion: [
      {
        says: [
          "what|which|when current|local? {text:timeOrDate}|{text:partOfDate}",
          "what|which|when {questionVerb} {questionVerb}* the {text:timeOrDate}",
        ],
        means: "sameText",
      },
    ],
    asked: [{ says: "{text:timeNoun}|{text:timeQuestion} {questionVerb}* {presentBeforePlace}?", means: "sameText" }],
    presentBeforePlace: [{ says: "{presentWord} {end}|{beforeIn}", means: "present" }],
    beforeIn: [{ says: "&in", means: "present" }],

    /** The moment that a question is about, with the words that may close the question. */
    subject: [
      { says: "{ownBirth}? {said} {closingVerb}* {closingOn}? {stop}", means: "saidWhen" },
      { says: "{a:sum} {closingVerb}* {closingOn}?", means: "workedWhen", rank: "last" },
    ],
    ownBirth: [{ says: "i {birthWord}*", means: "present" }],
    closingOn: [{ says: "on", means: "present", overNames: true }],
    /** The end of `time in Tokyo when it is 3pm in London` and `time in Tokyo in 3 hours`. */
    momentThere: [
      { says: "when|if|at {questionVerb}* {said:said+expected+placed}", means: "moment" },
      { says: "{questionVerb}* &{inAmount} {a:sum}", means: "same" },
    ],
    inAmount: [{ says: "in {amountStart}|a|an|half", means: "present" }],

    /** The library's function for a fact about a date. */
    fact: [
      {
        says: ["what|which? day of the? week", "what|which weekday", "<!( weekday !{end}"],
        means: "sameText",
        with: { text: "weekday" },
      },
      {
        says: [
          "what|which|current? iso|calendar? week number",
          "what|which? week of the? year",
          "what|which|iso|calendar week",
        ],
        means: "sameText",
        with: { text: "week_number" },
      },
      { says: "what|which? day of the? year", means: "sameText", with: { text: "day_of_year" } },
    ],
    unixWord: [{ says: ["current? unix|epoch epoch? time|timestamp?", "current? timestamp"], means: "present" }],

    phrase: [
      { says: "{asked} {end} {outerLevel}", means: "presentTimeOrDate", rank: "first" },
      {
        says: [`{asked} in|at ${THERE}`, `{asked} <&time ${THERE}`, `{asked} <!time &here ${THERE}`],
        means: "timeThere",
        rank: "first",
      },
      { says: "{asked} !{inAmount} in|at &{word} {zone:unknownPlace}", means: "nowInZones", rank: "first" },
      {
        says: [
          `{timeQuestion}|when ${VERBS} {presentBeforePlace}? on? ${SUBJECT}`,
          `the? time|date &in|a|an|half|{amountStart}|{calendarStep}|{nearDay} ${SUBJECT}`,
          `date of ${SUBJECT}`,
        ],
        means: "askedMoment",
        rank: "preferred",
      },
      // In a condition, `3pm in London` is 3pm there.
      { says: "if|when it_is|it_'_s|its|it_s {said:said+expected+placed}", means: "moment", rank: "first" },
      {
        says: `{a:moment} ${IS} what|which time|day|date {questionVerb}* {end}|{beforeIn}`,
        means: "momentThenQuestion",
        rank: "preferred",
      },
      {
        says: `{a:moment} ${IS} what|which time|day|date {questionVerb}* {zones}`,
        means: "timeThere",
        rank: "preferred",
      },

      {
        says: [`{fact} !~( ${VERBS} of|for|on? {end}`, `{fact} !~( ${VERBS} of|for|on? !{end} ${SUBJECT}`],
        means: "factOfDate",
        rank: "first",
      },
      {
        says: [`{a:moment} ${IS} what|which? day of the? week`, `{a:moment} ${IS} what|which weekday`],
        means: "factOfDate",
        with: { fact: "weekday" },
        rank: "first",
      },
      { says: "midpoint|halfway point? between {a} and {b}", means: "midpoint", rank: "preferred" },
      { says: "is|was {n:number} a? leap year", means: "isLeapYear", rank: "preferred" },
      {
        says: [
          "{unixWord} !~( of|for|at? {end}|{beforeIn}",
          "{unixWord} !~( of|for|at? !{end} !in {a:sum}",
          "@ {a:number}",
        ],
        means: "unixTime",
        rank: "preferred",
      },
    ],
  },
};
