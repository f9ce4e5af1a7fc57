import type { Topic } from "../rows.js";

const numbered = (names: string, first: number): Record<string, number> =>
  Object.fromEntries(names.split(" ").map((words, index) => [words, first + index]));

/** An adjective with each of its endings. */
const declined = (stems: string): string => stems.replace(/[^|]+/g, "$&e|$&er|$&en|$&em|$&es");

const WEEKDAYS = "montag dienstag mittwoch donnerstag freitag samstag|sonnabend sonntag";
const COUNTS = "eins|ein|eine|einem|einer zwei drei vier fünf sechs sieben acht neun zehn elf zwölf";

const WHEN = "{when:when+expected}";

/** Most of the English rows take their words from these lists, so only what German orders otherwise needs a row. */
export const dates: Topic = {
  lists: {
    monthName: numbered(
      "januar|jänner februar märz|maerz|mär|mrz april mai juni juli august september oktober|okt november dezember|dez",
      1,
    ),
    weekdayName: numbered(WEEKDAYS, 0),
    nearDay: { heute: 0, morgen: 1, "übermorgen|uebermorgen": 2, gestern: -1, vorgestern: -2 },
    calendarStep: {
      [declined("dies")]: 0,
      [declined("nächst|naechst|kommend")]: 1,
      [declined("letzt|vorig|vergangen")]: -1,
      [declined("übernächst")]: 2,
    },
    backStep: declined("letzt|vorig|vergangen"),
    looseStep: declined("nächst|naechst|letzt"),
    dateChanger: `${declined("jed|folgend|vorletzt")}|anfang|mitte|ende|ab`,
    calendarUnit: { woche: "week", "monat|monats": "month", "quartal|quartals": "quarter", "jahr|jahres": "year" },
    weekendWord: { wochenende: "weekend" },
    periodEdge: { anfang: 1, ende: -1 },
    periodJoiner: "im|des",
    holidayName: {
      neujahr: "new_year",
      silvester: "new_years_eve",
      valentinstag: "valentines",
      aschermittwoch: "ash_wednesday",
      gründonnerstag: "maundy_thursday",
      karsamstag: "holy_saturday",
      pfingstmontag: "whit_monday",
      fronleichnam: "corpus_christi",
      allerheiligen: "all_saints",
      karfreitag: "good_friday",
      "ostern|ostersonntag": "easter",
      ostermontag: "easter_monday",
      "himmelfahrt|christi himmelfahrt": "ascension",
      "pfingsten|pfingstsonntag": "pentecost",
      muttertag: "mothers_day",
      vatertag: "fathers_day",
      "tag der arbeit": "may_day",
      "heiligabend|heilig abend": "christmas_eve",
      weihnachten: "christmas",
    },

    nowWord: "jetzt",
    onWord: "am",
    atWord: "um",
    namedTime: { mittag: 12, mitternacht: 24 },
    partOfDayWord: {
      "früh|morgens|vormittag|vormittags": "am",
      "mittags|nachmittag|nachmittags|abend|abends": "pm",
      "nacht|nachts": "night",
    },
    hourWord: numbered(COUNTS.replace(/\|eine\S*/, ""), 1),
    smallCount: numbered(COUNTS, 1),
    /** The names that the locale does not give: workdays, and the plural as it is after "in" and "vor". */
    ownTimeUnit: "tagen|monaten|jahren|werktag|werktage|werktagen|arbeitstag|arbeitstage|arbeitstagen",
    /** By the unit's id. */
    timeUnitName: {
      "sekunde|sekunden": "second",
      "minute|minuten": "minute",
      "stunde|stunden": "hour",
      "tag|tage|tagen": "day",
      "werktag|werktage|werktagen|arbeitstag|arbeitstage|arbeitstagen": "workday",
      "woche|wochen": "week",
      "monat|monate|monaten": "month",
      "jahr|jahre|jahren": "year",
    },

    rangeWord: "bis|bis zum",
    betweenJoiner: "und",
    zoneJoiner: "und",
    homeZone: "meiner zeit|meine zeit|ortszeit|hier",
    zoneNoun: "zeit",
    neverInPlace: "nach|um|am|bis",
    /** By the name that the catalogue has. */
    placeAlias: {
      tokio: "Tokyo",
      peking: "Beijing",
      moskau: "Moscow",
      rom: "Rome",
      mailand: "Milan",
      lissabon: "Lisbon",
      athen: "Athens",
      prag: "Prague",
      warschau: "Warsaw",
      brüssel: "Brussels",
      kopenhagen: "Copenhagen",
      genf: "Geneva",
      kairo: "Cairo",
      kapstadt: "Cape Town",
      singapur: "Singapore",
      hongkong: "Hong Kong",
      österreich: "Vienna",
      "schweiz|der schweiz": "Zurich",
      frankreich: "Paris",
      italien: "Rome",
      spanien: "Madrid",
      "türkei|der türkei": "Istanbul",
      indien: "India",
      kalifornien: "California",
      "den usa": "US",
      neuseeland: "New Zealand",
    },

    countedTime: {
      sekunden: "second",
      minuten: "minute",
      stunden: "hour",
      "tage|nächte": "day",
      "werktage|arbeitstage": "workday",
      wochen: "week",
      monate: "month",
      jahre: "year",
      zeit: "time",
    },
    howMany: "wie viele|wieviele|wie viel|wieviel|anzahl",
    howLong: "wie lange",
    countFiller: "sind|ist|es|noch|dauert",
    untilWord: "bis|bis zum|bis zu|bis zur",
    sinceWord: "seit|seit dem",
    betweenWord: "zwischen|zwischen dem",
    fromWord: "von|vom",
    inclusiveWord: "einschließlich|inklusive",
    timeOrDate: { "uhrzeit|wie spät|wie viel uhr|wieviel uhr": "time", datum: "date" },
    questionVerb: { "ist|es": 0, war: -1 },
  },
  rows: {
    definite: [{ says: "der|den|dem", means: "present" }],
    year: [{ says: "{step:calendarStep} jahr|jahres", means: "yearFromNow" }],
    barePeriod: [{ says: "kw|kalenderwoche {week:upToTwoDigits} {year:yearAfter}?", means: "numberedWeek" }],
    writtenDate: [{ says: "mitte {month} {year:yearAfter}?", means: "namedDate", with: { day: 15 } }],
    simpleDay: [
      { says: "{+expected} &{pointed} {n:upToTwoDigits}", means: "dayOfMonth", rank: "general" },
      { says: "{count:periodEdge} des|der? {period}", means: "dayOfPeriod" },
      { says: "&kw|kalenderwoche {period}", means: "startOfPeriod" },
      { says: "{step:calendarStep} woche am? {weekday}", means: "weekdayOfWeek" },
    ],
    namedWeekday: [{ says: "{weekday} {step:calendarStep} woche", means: "weekdayOfWeek" }],
    partOfDay: [
      { says: "am {text:partOfDayWord}", means: "sameText" },
      // "heute Morgen"
      { says: "<&{nearDay}|{weekdayName} morgen", means: "sameText", with: { text: "am" } },
    ],
    // In "um 3 am Freitag", "am" is no half of the day.
    hourTime: [{ says: "{face} {clockMark}? &{onDay}", means: "plainTime", rank: "preferred" }],
    onDay: [{ says: "am {weekdayName}|{figures}|{date}|{calendarStep}", means: "present" }],
    time: [
      // "Halb drei" is half an hour before three.
      { says: "halb {hour:hourTime+hour}", means: "toHour", with: { minutes: 30 } },
      { says: "viertel vor {hour:hourTime+hour}", means: "toHour", with: { minutes: 15 } },
      { says: "viertel nach {hour:hourTime+hour}", means: "pastHour", with: { minutes: 15 } },
    ],
    /** `3 Tagen`, `einer Woche` */
    germanLength: [{ says: "{n:smallCount}|{a:number} {unit:timeUnitName}", means: "lengthOfTime" }],
    shape: [
      { says: "&{namedLength} {a:germanLength}", means: "same" },
      // With its two points, "24.12." is no number.
      { says: "&{pointed} !{numeral} {said:said+expected}", means: "moment", rank: "general" },
    ],
    namedLength: [{ says: ["{smallCount} {timeUnitName}", "{figures} {ownTimeUnit}"], means: "present" }],
    phrase: [
      { says: "in &{smallCount} {a:germanLength}", means: "fromNow", rank: "first" },
      { says: "vor &{smallCount}|{figures} {a:term}", means: "beforeNow", rank: "preferred" },
      { says: "{a} später", means: "fromNow", rank: "preferred" },
      { says: `{a:duration} nach|ab ${WHEN}`, means: "afterMoment", rank: "preferred" },
      { says: `{a:duration} vor ${WHEN}`, means: "beforeMoment", rank: "preferred" },
      { says: "{tally} hat der|das? {period}", means: "countInPeriod", rank: "preferred" },
      {
        says: "wann|welcher_tag {tenses:questionVerb}* {when:subject+expected}",
        means: "askedMoment",
        rank: "preferred",
      },
    ],
  },
};
