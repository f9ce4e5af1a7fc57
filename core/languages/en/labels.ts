import type { Topic } from "../rows.js";

/**
 * Words that are never passed over as labels, because dropping one would change the sense without changing the
 * answer: "5 km less", "10 not including 3".
 */
export const NEVER_LABELS =
  "if|then|else|where|per|of|off|on|at|by|from|than|not|no|without|except|excluding|less|more|fewer|over|under|" +
  "below|above|between|before|after|until|till|since|ago|is|are|was|what|which|how|or|and|with|times|into|" +
  "squared|cubed|percent|half|halved|twice|thrice|double|doubled|triple|tripled|negative|reciprocal|inverse|" +
  "rounded|root|compounded|including|discount|markup";

/** Things that come by the million, so that the `m` of `2m views` is no meter. */
const COUNTED_NOUNS =
  "users|views|followers|subscribers|subs|visitors|visits|customers|players|residents|voters|votes|downloads|" +
  "installs|clicks|likes|streams|impressions|requests|req|reqs|ops|msgs|messages|events|rows|records|tokens|" +
  "words|shares|copies|units|items|xp|gold|coins|gp|points|pts|damage|dmg";

/** Ordinary words that are one slip away from a unit or function, but are meant as they stand. */
const PLAIN_NOUNS =
  "night|nights|ticket|tickets|head|share|shares|serving|servings|slice|slices|coffee|visit|session|class|tip|" +
  "tips|tax|fee|fees|gas|vat|gst|car|cars|box|bag|bags|egg|eggs|cat|cats|dog|dogs|kid|kids|can|cans|hat|hats|" +
  "pen|pens|jar|jars|lap|laps|pack|packs|pay|rent|groceries|lunch|dinner|taxi|hotel|flight|flights|utilities|" +
  "internet|insurance|salary|bonus|food|fuel|milk|rice|salt|oil|tea|beer|beers|cake|cakes|bill|bills|cost|costs|" +
  "each|item|items|unit|units|seat|seats|room|rooms|game|games|card|cards|cap|caps|bus|hit|hits|meal|meals|part|" +
  "parts|page|pages|post|posts|plant|plants|point|points|roll|rolls|run|runs|sale|sales|set|sets|step|steps|" +
  "stop|stops|tile|tiles|toll|tolls|trip|trips|user|users|vote|votes|word|words|year|long|wide|tall|high|deep|" +
  "left|cash|loan|debt|mass|time|rate|drive|walk|ride|lane|lanes|line|lines|men|women|dps|exp";

/** Functions whose names are also ordinary words: "$50 total", "300 km range". */
const PLAIN_FUNCTION_NAMES =
  "total|sum|average|time|date|range|base|floor|element|max|head|tail|exp|color|diff|error|id|join|len|map|" +
  "median|mode|product|random|reverse|sort|filter|unique";

export const labels: Topic = {
  lists: {
    neverLabel: NEVER_LABELS,
    countedNoun: COUNTED_NOUNS,
    plainNoun: `${PLAIN_NOUNS}|${COUNTED_NOUNS}`,
    plainFunctionName: PLAIN_FUNCTION_NAMES,
  },
  rows: {
    /** After a complete amount: `3 apples`, `$12 for lunch`, `2 cups of flour`, `$5 per coffee`. */
    label: [
      {
        says: [
          "!{operator} !for {labelWord}",
          "!{operator} for {purpose} {purpose}*",
          "of|per|a {article}? !{article} !{name} !{phraseStart} {labelWord}",
          // After a slash only a familiar noun is a label; anything else may be a variable that is missing.
          "<!{group} ~/ !{name} {plainNoun}",
        ],
        means: "label",
      },
    ],
    /** After `for`, words are a label whatever they are, up to the next number or operator. */
    purpose: [{ says: "!{numberWord} {freeWord}", means: "present" }],
    /** Any word before a price, `lunch $12`, or an everyday noun before any amount, `rent 1200`. */
    leadingLabel: [{ says: "&{namedAmount} !{name} !{numberWord} {labelWord}", means: "label" }],
    namedAmount: [
      { says: ["!{currencySign} {word} {currencySign} {figures}", "{plainNoun} {spaced} {figures}"], means: "present" },
    ],
  },
};
