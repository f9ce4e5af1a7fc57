import type { Topic } from "../rows.js";
import {
  COUNTED_NOUNS,
  IDLE_WORDS,
  NUMBERED_THINGS,
  PLAIN_FUNCTION_NAMES,
  PLAIN_NOUNS,
  UNITS_OR_NOUNS,
} from "./vocabulary/everyday.js";
import { GAINS, LOSSES, MEANINGFUL_NOUNS, MEANINGFUL_WORDS, NEVER_LABELS } from "./vocabulary/meaningful.js";
import { CONVERSION } from "./words.js";

const PRICE = "{currencySign} {figures}";

/** Which words stand where a label can. Whether each of them is harmless is judged once the whole input is read. */
export const labels: Topic = {
  lists: {
    neverLabel: NEVER_LABELS,
    meaningfulWord: MEANINGFUL_WORDS,
    meaningfulNoun: `${MEANINGFUL_NOUNS}|${GAINS}|${LOSSES}`,
    gain: GAINS,
    loss: LOSSES,
    countedNoun: COUNTED_NOUNS,
    plainNoun: `${PLAIN_NOUNS}|${COUNTED_NOUNS}`,
    unitOrNoun: UNITS_OR_NOUNS,
    /** After a slash these are likelier a variable that is missing. */
    measureName: "time|mass|rate|price|cost|distance|area|volume|weight|length|width|height|size|total|power|value",
    idleWord: IDLE_WORDS,
    numberedThing: NUMBERED_THINGS,
    plainFunctionName: PLAIN_FUNCTION_NAMES,
    /** In a remark these are no reason for a warning. */
    preposition: "in|on|at|for|of|to|from|with|and|by",
    adding: "+|plus|and",
    subtracting: "-|minus|less",
    multiplying: "*|/|x|times",
  },
  rows: {
    /** After a complete amount: `3 apples`, `$12 for lunch`, `2 cups of flour`, `$5 per coffee`. */
    label: [
      {
        says: [
          "!{operator} !for {words:labelWord}",
          "of|per|a {article}? !{article}|{idleWord}|{part} !{name} !{phraseStart} {words:labelWord}",
          "of|per|a !{ownName} !{unit} {words:plainLabel} {end}|{operator}",
          "<!{group} ~/ !{ownName} !{unit} !{measureName} {words:plainLabel} {end}|{operator}",
          "<!{group}|{figures} ~/ !{name} !{measureName} {words:labelWord}",
        ],
        means: "label",
      },
      { says: "!{+moment} !{operator} for {words:purpose} {words:purpose}*", means: "purposeLabel" },
      // "$0.20/hr 24/7 for a week"
      { says: "<&{word} {spaced} 24 ~/ ~7", means: "harmlessLabel" },
      // "400m warm-up"
      { says: "!{operator} {words:labelWord} ~- ~up|out|in|on|off|down {end}|{operator}", means: "purposeLabel" },
      // "$700 rent for 5/2027" divides by no month.
      { says: "{+price} for {whole} ~/ ~{whole} !{unit} !{labelWord}", means: "harmlessLabel" },
      {
        says: [
          "{+added}|{+multiplied} {gain} {end}|{operator}",
          "{+subtracted}|{+multiplied} {loss} {end}|{operator}",
          "{+first} {gain} &*|/|+|-",
          "{+first} {gain} {end}",
          "!{+price} {+first}|{+multiplied} apr|apy|annual_interest {end}|{operator}",
        ],
        means: "harmlessLabel",
        rank: "preferred",
      },
      { says: "!{+moment} {spaced} {words:remark}", means: "remark" },
    ],
    plainLabel: [{ says: "&{plainNoun} {a:word}", means: "sameItem" }],
    labelAfterPhrase: [
      { says: "<&{figures}|{numberWord} !{operator} {words:labelWord} {end}|{operator}", means: "label" },
      { says: "{spaced} {words:remark} {end}", means: "remark" },
    ],
    /** After `for`, words are a label up to the next number or operator. */
    purpose: [{ says: "!{numberWord} {a:freeWord}", means: "sameItem" }],

    /** Words before a price, `team lunch $12`, or an everyday noun before any amount, `rent 1200`. */
    leadingLabel: [
      { says: "{words:leadingWord} {words:leadingWord}* &{price}", means: "title" },
      // "lounge 14 ft x 11 ft", "rent is 520 euros"
      {
        says: [
          "!{shape} {words:leadingWord} {words:leadingWord}* is|are|was|costs|weighs? &{figuresAndUnit}",
          "{words:leadingWord} {words:leadingWord}* is|are|was|costs &{price}",
        ],
        means: "title",
      },
      { says: "!{numberedThing} &{nounAndNumber} {words:leadingWord}", means: "label" },
      { says: "!{ownName} {numberedThing} {whole} -|:|,? &{price}", means: "harmlessLabel", rank: "preferred" },
      {
        says: "&{nounAndDay} {leadingWord} {whole} ~/ ~{whole} -|:|,? &{price}",
        means: "harmlessLabel",
        rank: "preferred",
      },
    ],
    leadingWord: [{ says: "!{currencySign} !{name} !{stop} {a:labelWord}", means: "sameItem" }],
    price: [{ says: PRICE, means: "present" }],
    figuresAndUnit: [
      { says: "{spaced} !{shape} {figures} {scale}|{scaleSuffix}? {exactUnit} {item}", means: "present" },
    ],
    nounAndNumber: [{ says: "{plainNoun} {spaced} !{dayOfMonth} {figures}", means: "present" }],
    nounAndDay: [{ says: "{word} {spaced} {a:whole} ~/ ~{b:whole}", means: "likeDayAndMonth" }],
    /** The `10/2` of `taxi 10/2`. */
    dayOfMonth: [{ says: "{a:whole} ~/ ~{b:whole} !{unit}", means: "likeDayAndMonth" }],

    phrase: [
      // "2M requests per day in requests per second"
      { says: `{a} ${CONVERSION} !{name} {labelWord} per|/|a|an {b:target}`, means: "ratePer" },
    ],
  },
};
