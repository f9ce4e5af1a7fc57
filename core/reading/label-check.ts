// Judges the words that a reading passed over. Only a harmless one may be left out of a calculation.

import { message, type Position, type Remark, refuse } from "../errors.js";
import { PACKS } from "../languages/index.js";
import type { Vocabulary } from "../languages/pack.js";
import { isSubstance } from "../meanings/substances.js";
import { closestName } from "../spelling.js";
import type { Token } from "../syntax/tree.js";
import { isForeignWord } from "../units/foreign-words.js";
import { refuseUnknown, suggestionFor } from "./names.js";
import type { Reader } from "./reader.js";
import type { Doubt, Label } from "./trail.js";

/** "name" is an unknown word that looks like one: `Netflix`. */
type Verdict = "harmless" | "name" | "meaningful" | "unknown";

const STEPS_PER_LOOKUP = 200;

function vocabulariesOf({ scope }: Reader): Vocabulary[] {
  return [...new Set([scope.style.language, "en"])].flatMap((language) => PACKS.get(language)?.vocabulary ?? []);
}

function isNoun(word: string, { nouns, plurals }: Vocabulary): boolean {
  const singulars = plurals.flatMap(([ending, singular]) =>
    word.endsWith(ending) ? word.slice(0, -ending.length) + singular : [],
  );
  return [word, ...singulars].some((one) => nouns().includes(` ${one} `));
}

/** `describes` says that another word of the label follows, as after the `large` of `2 large pizzas`. */
function verdictOn(reader: Reader, { text, lower }: Token, { scrutiny }: Doubt, describes: boolean): Verdict {
  const isIn = (list: string): boolean => reader.lookUp(list, lower) !== undefined;
  const isFree = scrutiny === "free" || scrutiny === "title";
  if (closestName(text, reader.scope.ownNames(text))) return "unknown";
  // An English noun that is also some language's unit is a label only in English: "pies".
  const { locale, language } = reader.scope.style;
  if (language !== "en" && isForeignWord(text, locale)) return "meaningful";
  if (isIn("plainNoun") || isIn("idleWord") || isIn("unitOrNoun") || isSubstance(lower)) return "harmless";
  if (scrutiny === "remark" && isIn("preposition")) return "harmless";
  if (isIn("neverLabel") || isIn("meaningfulWord") || isIn("scale")) return "meaningful";
  if (isIn("meaningfulNoun")) return describes || (isFree && isIn("gain")) ? "harmless" : "meaningful";

  reader.budget.spend(STEPS_PER_LOOKUP);
  const vocabularies = vocabulariesOf(reader);
  const isOrdinary = vocabularies.some(
    (words) => isNoun(lower, words) || (describes && words.adjectives().includes(` ${lower} `)),
  );
  if (reader.state.grammar.phraseWords().has(lower))
    return isOrdinary && (describes || isFree) ? "harmless" : "meaningful";
  if (isOrdinary) return "harmless";
  if (isForeignWord(text, locale)) return "meaningful";
  if (suggestionFor(reader, text, text.includes("_"))) return "unknown";
  // Other languages write nouns with a capital, and those may be units or scales.
  const isName = /^[A-Z][A-Za-z]+$/.test(text) && language === "en";
  return isName || scrutiny === "free" || reader.scope.isInSheet ? "name" : "unknown";
}

const isWithin = ({ start, end }: Position, around: Position): boolean => start >= around.start && end <= around.end;

/** Each token of a label that has yet to be judged, with its verdict. A number in a remark has meaning. */
function verdictsOn(reader: Reader, label: Label): { token: Token; doubt: Doubt; verdict: Verdict }[] {
  reader.budget.spend(reader.tokens.length / 8);
  const tokens = reader.tokens.filter((token) => isWithin(token, label));
  return tokens.flatMap((token, index) => {
    const doubt = label.doubts.find((one) => isWithin(token, one));
    if (!doubt || doubt.scrutiny === "none" || /^(symbol|open|close)$/.test(token.type)) return [];
    const describes =
      tokens[index + 1]?.type === "word" && reader.lookUp("idleWord", tokens[index + 1]?.lower ?? "") === undefined;
    return { token, doubt, verdict: token.type === "word" ? verdictOn(reader, token, doubt, describes) : "meaningful" };
  });
}

/** Refuses a word that nothing explains, which is also the likeliest cause of any other refusal. */
export function refuseUnknownLabels(reader: Reader, labels: readonly Label[]): void {
  for (const { token, doubt, verdict } of labels.flatMap((label) => verdictsOn(reader, label)))
    if (verdict === "unknown" && doubt.scrutiny !== "remark") refuseUnknown(reader, token);
}

/** Refuses a label that may matter. A remark in brackets is left out even so, with a warning. */
export function checkLabels(reader: Reader, labels: readonly Label[]): void {
  const warned = new Set<Doubt>();
  for (const { token, doubt, verdict } of labels.flatMap((label) => verdictsOn(reader, label))) {
    if (verdict === "harmless") continue;
    if (doubt.scrutiny === "remark") warned.add(doubt);
    else if (verdict === "unknown") refuseUnknown(reader, token);
    else if (verdict === "meaningful") refuse("syntax", message("word-not-read", { word: token.text }), token);
  }
  for (const doubt of warned) reader.note("warning", message("remark-left-out", { text: reader.textOf(doubt) }));
}

/** A label is no note. It shows dimmed in the reading. */
export function labelRemark({ start, end }: Position, source: string): Remark {
  let [before, after] = [start, end];
  while (source[before - 1] === " ") before--;
  while (source[after] === " ") after++;
  const label = { text: source.slice(start, end), isSpaced: before < start, follows: before, precedes: after };
  return { kind: "info", message: message("passed-over", { words: label.text }), at: { start, end }, label };
}
