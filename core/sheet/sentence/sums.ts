// Arithmetic in somebody's sentence. Most numbers that stand side by side there are none, so it has to show itself.

import { present } from "../../present/value.js";
import { converted, doubtsOf } from "./amounts.js";
import { phraseOf, type Stretch, type Word } from "./passages.js";
import type { Found, Reading, StretchReader } from "./stretch-reader.js";

/** Signs that only arithmetic has. `1920x1080` and `4x4` are sizes, unless one side is a price. */
const SURE_SIGN = /\S\s*[+*×÷^]\s*\S|√|\d\s+x\s*\S|\sx\s*[\d$€£]|\dx[$€£]|[$€£][\d.,]+x\d|[a-z]{3}\(\d/i;
/** These also make scores, dates, ranges and alternatives: `3-1`, `24/7`, `$100 / €80`. */
const WEAK_SIGN = /\S\s*[-−/x]\s*[\d($€£]/;
/** `(90 - 15) / 3`, but not the tie-break of `7-6 (7-3)`. */
const BRACKETED_OPERAND = /[-/]\s*\(|\)\s*[-/]/;
const YEARS = /^(?:19|20)\d\d(?: ?\+ ?(?:19|20)\d\d)+$/;
const LONE_OPERATOR = /^[-+*×÷/^]$/;
const OPEN_OPERATOR = { before: /[+*×÷^]$/, after: /^[+*×÷^]/ };

/** Whether more of the calculation lies beside it, which could not be read: the `3 + 4` of `width * 3 + 4`. */
function isPiece({ before, words, after, text }: Stretch, { lexicon }: StretchReader): boolean {
  const dangles = (word: Word | undefined, beyond: Word | undefined, sign: RegExp): boolean => {
    if (!word) return false;
    if (sign.test(word.text) || lexicon.has("danglingWord", word.bare)) return true;
    // A dash beside words is the writer's punctuation.
    return LONE_OPERATOR.test(word.text) && (word.text !== "-" || /\d/.test(beyond?.text ?? ""));
  };
  // "3 nights at $120 each, plus breakfast" is whole.
  const endsClause = words.at(-1)?.text.endsWith(",") === true && !/\d/.test(after[1]?.text ?? "");
  return (
    /^[-+*]\s/.test(text) ||
    dangles(before.at(-1), before.at(-2), OPEN_OPERATOR.before) ||
    (!endsClause && dangles(after[0], after[1], OPEN_OPERATOR.after))
  );
}

/** "what's 144/12?", or "144/12 =" */
function isAskedFor({ before, words, after, end }: Stretch, message: string, { lexicon }: StretchReader): boolean {
  const lead = ` ${phraseOf([...before, ...words])} `;
  const isAsked = lexicon.words("askingWords").some((phrase) => new RegExp(` ${phrase} [\\d(]`).test(lead));
  return (isAsked && after.length <= 1) || /^\s*=/.test(message.slice(end));
}

function showsItself(stretch: Stretch, reading: Reading, message: string, reader: StretchReader): boolean {
  const { text, words, after } = stretch;
  const { lexicon } = reader;
  const { unit, notes, readingSpans } = reading.answer;
  const has = (list: "sumWord" | "conversion"): boolean => words.some(({ bare }) => lexicon.has(list, bare));
  const converts = readingSpans.some((span) => span.text.trim() === "→");
  if (converts) return has("conversion") && !!unit && !lexicon.has("article", words.at(-2)?.bare ?? "");
  // "we met 3 times in 2 weeks" has no inches.
  if (words.some(({ bare }) => lexicon.has("seldomUnit", bare))) return false;
  if (SURE_SIGN.test(text) || has("sumWord")) return true;
  const share = words.findIndex(
    ({ bare }, index) => bare.endsWith("%") && lexicon.has("percentWord", words[index + 1]?.bare ?? ""),
  );
  // "20% off 2 items" takes nothing off the 2.
  const isCount = !unit && after.length > 0 && !lexicon.has("sentenceWord", after[0]?.bare ?? "");
  if (share >= 0) return !isCount || lexicon.has("appliedTo", words[share + 1]?.bare ?? "");
  if (!WEAK_SIGN.test(text) || notes.some(({ kind }) => kind === "guess")) return false;
  if (isAskedFor(stretch, message, reader) || BRACKETED_OPERAND.test(text)) return true;
  // An amount that is shared out or reduced, or plain numbers on either side of a slash with room around it.
  const isPlain = readingSpans.every(({ role }) => role !== "unit");
  return isPlain ? /\s\/\s/.test(text) : !!unit && /^[$€£]|\s[-−/]\s/.test(text);
}

/** "3 nights at $120 each" ends in a label that matters. Any other word at either end is the writer's prose. */
function isTrimmed({ words }: Stretch, { labels, input }: Reading, { lexicon }: StretchReader): boolean {
  const endsInSign = lexicon.has("sumWord", words.at(-1)?.bare ?? "");
  return labels.every(({ start, end }) => start > 0 && (end < input.length || endsInSign));
}

function onlyLists({ words }: Stretch, { input }: Reading, { lexicon }: StretchReader): boolean {
  if (words.some(({ bare }) => lexicon.has("gatheringWord", bare))) return false;
  // "3 nights at $120 each" multiplies, and "5 x 5 at 100 kg" does not.
  if (words.some(({ bare }) => lexicon.has("atWord", bare)) && !lexicon.has("sumWord", words.at(-1)?.bare ?? ""))
    return true;
  return words.some(({ bare }) => lexicon.has("listingWord", bare)) || /^[^(]*,\s/.test(input);
}

/** For plain numbers: "rooms 4 + 5", "2019 + 2020", "2 kids + 1 dog". */
function onlyNames({ text, before }: Stretch, { labels }: Reading, { lexicon }: StretchReader): boolean {
  return lexicon.has("namingWord", before.at(-1)?.bare ?? "") || YEARS.test(text) || labels.length > 0;
}

export function sumIn(stretch: Stretch, reading: Reading, message: string, reader: StretchReader): Found | undefined {
  const { answer, value } = reading;
  const roles = answer.readingSpans.map(({ role }) => role);
  const isWorkedOut = roles.slice(1).includes("operator") || roles.includes("function") || roles.includes("keyword");
  if (!isWorkedOut || (value.kind !== "quantity" && value.kind !== "moment")) return undefined;
  if (!answer.unit && onlyNames(stretch, reading, reader)) return undefined;
  if (!isTrimmed(stretch, reading, reader) || onlyLists(stretch, reading, reader) || isPiece(stretch, reader))
    return undefined;
  if (!showsItself(stretch, reading, message, reader)) return undefined;

  const own = converted(value, reader);
  const { text } = present(value, reader.preferences.look, reader.budget);
  const rates = answer.notes.filter(({ kind }) => kind === "rates");
  return {
    kind: "sum",
    text: own.text ? `${text} (${own.text})` : text,
    notes: [...doubtsOf(reading), ...rates, ...own.notes],
  };
}
