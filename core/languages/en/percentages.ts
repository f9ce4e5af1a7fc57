import type { Topic } from "../rows.js";

const PERCENT = "%|percent|percentage|pct";
const CHARGES = "tip|tax|vat|gst|gratuity|commission|fee|surcharge|interest|markup";
const CUTS = "off|discount|reduction";

/** `interest on $1000 at 5% for 10 years` is no single charge; the phrases of money read it. */
const ONCE = "!{interestForTerm}";

export const percentages: Topic = {
  rows: {
    interestForTerm: [{ says: "{before:anything}? interest {between:anything}? {forTerm}", means: "present" }],
    forTerm: [
      { says: "for|over|after|in {item} day|days|week|weeks|month|months|year|years|yr|yrs", means: "present" },
    ],
    phrase: [
      {
        says: ["{a} is {p:percent} of what number?", "{p:percent} of what number? is|equals|==|makes {a}"],
        means: "wholeOfPart",
      },
      {
        says: [`{a} is {p:percent} ${CUTS}|less|lower of|than? what`, `{p:percent} ${CUTS} of? what is {a}`],
        means: "whatWasCut",
        rank: "preferred",
      },
      {
        says: ["{a} is {p:percent} on|more|higher|above than? what", "{p:percent} on what is {a}"],
        means: "whatWasRaised",
      },
      {
        says: [
          `{a} is what ${PERCENT} of {b}`,
          `{a} out of {b} is what ${PERCENT}`,
          `what ${PERCENT} of {b} is {a}`,
          `what ${PERCENT} is {a} out? of {b}`,
          `${PERCENT} of {a} out of {b}`,
        ],
        means: "whatPercentOf",
      },
      { says: `{b} is what ${PERCENT} more|higher|greater|bigger|on|above than? {a}`, means: "whatPercentMore" },
      { says: `{b} is what ${PERCENT} less|lower|smaller|off|below of|than? {a}`, means: "whatPercentLess" },
      { says: `{a} as|in a? ${PERCENT} of {b}`, means: "asPercentOf", rank: "preferred" },
      { says: `{b} as a? ${PERCENT} on {a}`, means: "asPercentOn" },
      { says: `{b} as a? ${PERCENT} off {a}`, means: "asPercentOff" },
      {
        says: [
          `${PERCENT} change|increase|growth|rise|gain from|between|of? {a} to|and {b}`,
          `what ${PERCENT} change|increase|growth is from? {a} to {b}`,
          `change|increase|growth from {a} to {b} in|as a? ${PERCENT}`,
          `from {a} to {b} in|as|is a|what? ${PERCENT} change|increase?`,
          `{a} to {b} in|as|is a|what? ${PERCENT} change|increase?`,
          `{a} to {b} ${PERCENT} change|increase`,
        ],
        means: "percentChange",
      },
      {
        says: [
          `${PERCENT} decrease|drop|reduction|loss|discount|off from|between|of? {a} to|and {b}`,
          `was {a} ,? now {b} ,? what? ${PERCENT} ${CUTS}`,
        ],
        means: "percentDrop",
      },
      { says: `${PERCENT} difference|diff between|of|from? {a} and|to {b}`, means: "percentDifference" },

      {
        says: [
          `{p:percent} ${ONCE} ${CHARGES} on|for|of {a}`,
          `${ONCE} ${CHARGES} of? {p:percent} on|for {a}`,
          `${ONCE} ${CHARGES} on|for {a} at|@|of {p:percent}`,
        ],
        means: "chargeAlone",
      },
      { says: `{a} including|incl|inc .? a? {p:percent} ${CHARGES}`, means: "beforeIncludedCharge" },
      { says: "{p:percent} down|deposit payment? on|for|of {a}", means: "share" },
      { says: "{p:percent} discount on|for|of|from|off {a}", means: "afterDiscount" },
      {
        says: [
          "{p:percent} off of? {a}",
          "{p:percent} decrease|reduction on|of|from {a}",
          `{a} with|at|after|minus|less|,|and then? a? {p:percent} ${CUTS}`,
          `{a} ,|and? then? another|additional|extra|further|an_additional|an_extra|a_further {p:percent} ${CUTS}`,
          `{a} then a? {p:percent} ${CUTS}`,
          // "$80 - 20% off" says it twice.
          `{a} - {p:percent} ${CUTS} {end}|{operator}`,
          "{a} down {p:percent}",
        ],
        means: "cut",
      },
      {
        says: [
          "{p:percent} increase|raise on|of|from|to {a}",
          `{a} ${ONCE} after|with|plus a? {p:percent} increase|raise|${CHARGES}`,
          "{a} up {p:percent}",
        ],
        means: "raised",
      },
      { says: "{p:percent} on top? of? {a}", means: "onTop" },
      // "After tax" takes the tax from pay, but adds it to a price.
      { says: "{a} after a? {p:percent} tax", means: "raisedOrCut", rank: "preferred" },
      { says: "{a} percentage point|points", means: "percentage" },
      { says: "{b} off of? {a}", means: "takenOff", rank: "general" },
      { says: `{a} before a? {p:percent} ${CUTS}`, means: "beforeCut" },
      {
        says: `{a} before|without|excluding|ex|excl .? a? {p:percent} increase|raise|${CHARGES}`,
        means: "beforeRaise",
      },
      { says: `remove {p:percent} ${CHARGES} from {a}`, means: "beforeRaise", rank: "preferred" },
    ],
  },
};
