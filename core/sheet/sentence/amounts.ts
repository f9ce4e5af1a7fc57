// Money and measures in somebody's sentence.

import { Refusal, resultOrRefusal } from "../../errors.js";
import type { Note } from "../../model/answer.js";
import type { Quantity, Value } from "../../model/value.js";
import { noteOf } from "../../model/wording.js";
import { present } from "../../present/value.js";
import { tokenize } from "../../syntax/lexer.js";
import { inOwnUnits, isMeasure, isMoney } from "./own-units.js";
import type { Stretch } from "./passages.js";
import type { Found, Reading, StretchReader } from "./stretch-reader.js";

/** "About five miles" is not 8.04672 km. */
const DIGITS_OF_A_MEASURE = 4;

/** One amount, or the two ends of a range. */
function amountsOf(value: Value): readonly Quantity[] {
  const items = value.kind === "list" && value.items.length === 2 ? value.items : [value];
  return items.every((item): item is Quantity => item.kind === "quantity") ? items : [];
}

/** With no text if they are in the reader's units already, or cannot be, for the reason that a note then gives. */
export function converted(value: Value, reader: StretchReader, isChange = false): Pick<Found, "text" | "notes"> {
  const world = reader.world();
  const own = resultOrRefusal(() => amountsOf(value).flatMap((one) => inOwnUnits(one, world, isChange) ?? []));
  if (own instanceof Refusal) {
    if (own.kind === "limit") throw own;
    return { text: "", notes: [noteOf({ kind: "warning", message: own.message }, world.language)] };
  }
  const { look } = reader.preferences;
  const rounded = { ...look, digits: look.digits ?? DIGITS_OF_A_MEASURE };
  const texts = own.map(
    (one) => present(one, isMoney(one) && one.units.length === 1 ? look : rounded, world.budget).text,
  );
  return { text: texts.join(" – "), notes: world.notes() };
}

/** Those about rates are left to the conversion, which knows their age today. */
export const doubtsOf = ({ answer }: Reading): Note[] =>
  answer.notes.filter(({ kind, code }) => kind === "guess" || (kind === "warning" && code !== "rates-stale"));

/** `5 ft 11` and `1/2 cup` have operators in their readings too, but no word or sign stands for those. */
function isOneAmount({ text, words }: Stretch, { answer, labels }: Reading, { lexicon }: StretchReader): boolean {
  const operators = answer.readingSpans.filter(({ role }) => /^(operator|keyword|function)$/.test(role));
  const signs = operators.map((span) => span.text.trim()).filter((sign, index) => index > 0 || sign !== "-");
  const isJoined = /\s[-+/]\s|\D\/\d/.test(text) || words.some(({ bare }) => lexicon.has("linkingWord", bare));
  const isPlain = signs.length === 0 || (!isJoined && signs.every((sign) => sign === "+" || sign === "/"));
  return labels.length === 0 && isPlain && !/^[-+–]\s/.test(text);
}

/** Whether its unit is more likely an ordinary word, or the letter of a seat. */
function hasFalseUnit({ text, before, after }: Stretch, { lexicon, budget }: StretchReader): boolean {
  const tokens = tokenize(text, false, budget);
  const last = tokens.at(-1);
  const isGlued = tokens.length === 2 && last?.spaced === false && last.type === "word";
  if (isGlued && last.text.length === 1 && lexicon.has("namingWord", before.at(-1)?.bare ?? "")) return true;
  if (isGlued && last.text === "m") return !lexicon.has("lengthWord", after[0]?.bare ?? "");
  if (isGlued && lexicon.has("afterOrdinal", last.lower)) return true;
  // `5in` and `5 ft 11 in` are inches.
  const isInch = lexicon.has("conversion", last?.lower ?? "") && (isGlued || tokens.length > 3);
  const spellings = [text.toLowerCase(), ...tokens.slice(0, isInch ? -1 : undefined).map(({ lower }) => lower)];
  return spellings.some((word) => lexicon.has("seldomUnit", word));
}

export function amountIn(stretch: Stretch, first: Reading, reader: StretchReader): Found | undefined {
  const { lexicon } = reader;
  const [amount] = amountsOf(first.value);
  if (!amount || !(isMoney(amount) || isMeasure(amount))) return undefined;
  if (!isOneAmount(stretch, first, reader) || hasFalseUnit(stretch, reader)) return undefined;

  const { before, after } = stretch;
  const isPriced = !isMoney(amount) && [...before, ...after].some(({ bare }) => lexicon.has("priceWord", bare));
  const price = isPriced ? reader.others(first).find(({ value }) => amountsOf(value).some(isMoney)) : undefined;
  const isChange = [before.at(-1), after[0]].some((word) => lexicon.has("changeWord", word?.bare ?? ""));
  const { text, notes } = converted((price ?? first).value, reader, isChange);
  const doubts = price ? [reader.readAs(stretch.text, price.answer.reading)] : doubtsOf(first);
  const kind = price || isMoney(amount) ? "money" : "measure";
  return { kind, text, notes: text ? [...doubts, ...notes] : notes };
}
