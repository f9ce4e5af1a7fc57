import type { Topic } from "../rows.js";

const TIMES_A_YEAR = {
  "yearly|annually|annual": 1,
  semiannually: 2,
  quarterly: 4,
  monthly: 12,
  "fortnightly|biweekly": 26,
  weekly: 52,
  daily: 365,
};

/** Each word for how often, in each of some phrases, where `$&` stands for it. */
const inPhrases = (phrases: string): Record<string, number> =>
  Object.fromEntries(Object.entries(TIMES_A_YEAR).map(([words, times]) => [words.replace(/\w+/g, phrases), times]));

const PAYMENTS = "$& payment|$& payments|$& repayment|$& repayments";

const TERMS = [
  "over|for|after|in {t:sum} at|@|with {r:rate} {shortPeriod}?",
  "at|@|with {r:rate} over|for|after|in {t:term}",
];
const TERSE_TERMS = [
  ",? over|for? &{figures} {t:span} ,? at|@? &{figures} {r:rate}",
  ",? at|@? &{figures} {r:rate} ,? over|for? &{figures} {t:span}",
];
const EACH_PERIOD = "at|by? {r:rate} {period:eachPeriod}? for|over|after {t:term}";
const withTerms = (openings: readonly string[], ending = ""): string[] =>
  openings.flatMap((opening) => TERMS.map((terms) => `${opening} ${terms}${ending}`));

const COMPOUNDED = " {often:paymentsEnding}|{simple:simpleEnding}|{compounded}?";
const SHARERS = "ways|people|persons|friends|guests|parts|shares|payments";
const AMONG = "evenly|equally? between|among|amongst|by|into|across|in|over|for?";

export const money: Topic = {
  lists: {
    timesAYear: TIMES_A_YEAR,
    // These may also stand inside a phrase, where they are first passed over as labels.
    compounding: { ...TIMES_A_YEAR, continuously: Number.POSITIVE_INFINITY },
    paymentsHowOften: inPhrases(PAYMENTS),
    paidHowOften: inPhrases(`$&|paid $&|${PAYMENTS}`),
    simpleInterest: "simple|simple interest",
    totalInterest: "total interest",
    interestOnly: "interest only",
  },
  rows: {
    /** A rate of interest, with the words that say it is yearly: `4%`, `4% a year`, `4% APR`. */
    rate: [{ says: "{a:factor} {sign:percentSign}? {yearly}*", means: "yearlyRate" }],
    percentSign: [{ says: "%|percent|pct", means: "present", overNames: true }],
    yearly: [
      {
        says: ["per|a|/ year|yr|annum", "p . a .?", "interest|apr|apy|annual|annually|yearly|pa|rate|growth|return"],
        means: "present",
        overNames: true,
      },
    ],
    /** `15 yrs`, with no product after it. */
    span: [{ says: "{a:number} &{word} {units}", means: "amountInUnits" }],
    eachPeriod: [{ says: ["per|a|each|every|/ {period:spanUnit}", "{period:perPeriod}"], means: "period" }],
    shortPeriod: [{ says: "per|a|/ day|week|month|quarter", means: "present", overNames: true }],
    paymentsEnding: [{ says: ",? {n:paymentsHowOften}", means: "wordsAdded", overNames: true }],
    simpleEnding: [{ says: "{simpleInterest}", means: "present", overNames: true }],
    /** Times a year, or 0 if that is not said. */
    compounded: [
      {
        says: [",? compounded|compounding|compound {n:compounding}?", "{n:compounding}"],
        means: "wordsAdded",
        overNames: true,
      },
    ],
    phrase: [
      {
        says: withTerms([
          "{often:timesAYear}? loan|mortgage? payment|payments|repayment|repayments|installment|emi on|for|of a? {p} loan|mortgage?",
          "loan|mortgage|emi !emi of|on|for? {p}",
          "{p} loan|mortgage",
        ]),
        means: "loanPayment",
      },
      {
        says: ["{p} loan|mortgage", "{often:timesAYear}? payment|payments on|for a? {p} loan|mortgage"].flatMap(
          (opening) => TERSE_TERMS.map((terms) => `${opening} ${terms}`),
        ),
        means: "loanPayment",
        rank: "usual",
      },
      {
        says: "{p} invested? at|@|with {r:rate} &,|compounded {compounded} over|for|after {t:term}",
        means: "futureValue",
      },
      { says: `{p} growing|increasing|rising|compounding|appreciating ${EACH_PERIOD}`, means: "grownEachPeriod" },
      { says: `{p} shrinking|decreasing|falling|declining|depreciating ${EACH_PERIOD}`, means: "shrunkEachPeriod" },
      { says: "cagr from|of|for? {a} to {b} over|in|after {t:term}", means: "yearlyGrowth" },
      { says: withTerms(["total interest on|for a? {p} loan|mortgage"]), means: "loanInterest" },
      {
        says: withTerms(["total payment|payments|repayment|repayments on|for|of a? {p} loan|mortgage?"]),
        means: "loanTotal",
      },
      { says: withTerms(["simple interest on|for|of {p}"]), means: "simpleInterest" },
      {
        says: [
          ...withTerms(["compound? interest on|for|of {p}"], COMPOUNDED),
          `{r:percent} interest on|for|of {p} over|for|after|in {t:term}${COMPOUNDED}`,
          `interest of {r:percent} on|for {p} over|for|after|in {t:term}${COMPOUNDED}`,
        ],
        means: "interestEarned",
      },
      { says: withTerms(["{p} invested?", "invest {p}", "future value of {p}"], COMPOUNDED), means: "futureValue" },
      {
        says: [
          `{a} split|shared ${AMONG} {n:number} ${SHARERS}?`,
          `{a} divided evenly|equally? between|among|amongst|into|across {n:number} ${SHARERS}?`,
          `{a} between|among|amongst {n:number} ${SHARERS}?`,
          `split|share|divide {a:sum} ${AMONG} {n:number} ${SHARERS}?`,
        ],
        means: "split",
      },
    ],
  },
};
