// Tells a message that is simply a calculation or a list from one that has to be searched.

import type { Answer, Part, Success } from "../../model/answer.js";
import { hasIdentifier, passagesOf } from "./passages.js";
import type { Match } from "./search.js";
import type { StretchReader } from "./stretch-reader.js";

const ARITHMETIC = /[+*×÷^=→]|->|\d\s*\/\s*\d|\w\(/;
/** With words beside it and no unit, this is a score or a date. */
const isPair = (text: string): boolean => /\d(?:\s?[-–:]\s?|\/)\d/.test(text) && !/[+*×÷^=]/.test(text);

function isProse(text: string, { lexicon }: StretchReader): boolean {
  const isOfSentence = (word: string): boolean => lexicon.has("sentenceWord", word.replace(/'.*/, ""));
  return passagesOf(text).some((words) => words.some(({ bare }) => isOfSentence(bare)));
}

const hasLabel = (answer: Answer): boolean =>
  answer.ok &&
  (answer.readingSpans.some(({ role }) => role === "comment") ||
    answer.notes.some(({ code }) => code === "passed-over"));

const converts = ({ readingSpans }: Success): boolean => readingSpans.some(({ text }) => text.includes("→"));

function isMisread({ input, answer }: Part): boolean {
  if (!answer.ok || answer.kind !== "value") return false;
  return hasIdentifier(input) || (hasLabel(answer) && !answer.unit && isPair(input));
}

/** Its lines hold nothing that a search would do more for, and something is worked out in them. */
function isList(parts: readonly Part[], matches: readonly Match[], reader: StretchReader): boolean {
  const numbered = parts.filter(({ input }) => /\d/.test(input));
  if (numbered.some((part) => isMisread(part) || isProse(part.input, reader))) return false;
  const amounts = parts.filter(({ answer }) => answer.ok && answer.valueType === "number");
  const total = amounts.find(({ answer }) => answer.ok && answer.notes.some(({ code }) => code === "sheet-covers"));
  const isNumbering = ({ input, answer }: Part): boolean =>
    answer.ok && !answer.unit && reader.lexicon.has("namingWord", input.trim().toLowerCase().split(" ").at(-2) ?? "");
  // "flight 370" and "gate 12" are no amounts, unless the writer asks for their total.
  if ((!total || total.isAdded) && amounts.some(isNumbering)) return false;
  // Nobody wants a recipe added up.
  if (total) return amounts.length > 2 && (!total.isAdded || matches.every(({ kind }) => kind !== "measure"));
  const isCalculated = parts.some(({ input, answer }) => answer.ok && answer.text !== "" && ARITHMETIC.test(input));
  if (isCalculated) return matches.every(({ kind }) => kind !== "time");
  return matches.length === 0 && amounts.length > 1 && !amounts.some(({ answer }) => hasLabel(answer));
}

/** A lone "3pm EST" or "5 miles" reads as itself, which tells the reader nothing. */
function isOnlyQuoted(text: string, whole: Answer, [match, ...others]: readonly Match[]): boolean {
  if (!whole.ok || !match || match.kind === "sum" || others.length > 0) return false;
  const isGuessed = whole.notes.some(({ code }) => code === "converted-from-your-time");
  const isAllOfIt = !/\d/.test(text.slice(0, match.stretch.start) + text.slice(match.stretch.end));
  return isAllOfIt && (!converts(whole) || isGuessed) && !/[*×÷^=]|\w\(/.test(text);
}

/** Whether the answer to the whole message, which may be an error, is better than what was found in it. */
export function standsAlone(text: string, whole: Answer, matches: readonly Match[], reader: StretchReader): boolean {
  if (whole.parts && isList(whole.parts, matches, reader)) return true;
  if (!whole.ok) {
    const isMeant = ARITHMETIC.test(text) || whole.error.kind === "ambiguous";
    return isMeant && matches.length === 0 && !hasIdentifier(text) && !isProse(text, reader);
  }
  if (whole.parts) return false;
  if (whole.kind !== "value") return whole.kind !== "nothing" || whole.printed.length > 0;
  if (hasIdentifier(text) || isOnlyQuoted(text, whole, matches)) return false;
  // "it is €10 for 8 km" can be read as a price per kilometer, but nobody asked for that.
  const isAsked = ARITHMETIC.test(text) || converts(whole);
  if (!isAsked && isProse(text, reader) && matches.some(({ kind }) => kind !== "sum")) return false;
  return !hasLabel(whole) || (ARITHMETIC.test(text) && !isPair(text) && !isProse(text, reader));
}
