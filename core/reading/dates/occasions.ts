import { closestName } from "../../spelling.js";
import { isOwnName, isWord } from "../names.js";
import type { Reader } from "../reader.js";
import { NEVER_LABELS } from "../words.js";
import { isHalf } from "./signs.js";
import { MONTH_WORDS, NEAR_DAYS, STEP_WORDS, WEEKDAY_WORDS } from "./words.js";

export const LONGEST_LEAD_IN = 4;

/** Whether a time or a date plainly begins this far ahead. */
export function atMoment(reader: Reader, ahead: number): boolean {
  const [type, word, next] = [reader.peek(ahead)?.type, reader.word(ahead), reader.word(ahead + 1)];
  if (type === "number") return isHalf(next) || MONTH_WORDS.has(next);
  if (type !== "word") return type === "clock" || type === "date";
  if (MONTH_WORDS.has(word)) return /^\d/.test(next);
  return word === "at" || word === "on" || NEAR_DAYS.has(word) || WEEKDAY_WORDS.has(STEP_WORDS.has(word) ? next : word);
}

/** A slip such as "nxt" would change the date, so it is no label. */
function isLabel(reader: Reader): boolean {
  const word = reader.word();
  if (!isWord(reader.peek()) || isOwnName(reader) || reader.atOperator() || MONTH_WORDS.has(word)) return false;
  const isSlip = STEP_WORDS.has(word) || closestName(word, ["next", "last", "this", "every"]) !== undefined;
  return !isSlip && word !== "every" && (word === "is" || !NEVER_LABELS.has(word));
}

/** Passes over the name of an occasion: `flight leaves at 10:40pm`, `my birthday on June 5`. */
export function skipOccasion(reader: Reader): true | undefined {
  const first = reader.peek();
  if (!first || atMoment(reader, 0) || reader.state.self) return undefined;
  for (let count = 0; !atMoment(reader, 0); count++, reader.index++) {
    if (count === LONGEST_LEAD_IN || !isLabel(reader)) return undefined;
  }
  reader.passOver(reader.since(first));
  return true;
}
