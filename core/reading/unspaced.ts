// Chinese, Japanese, Korean and Thai put no spaces between figures, scales and units: `1億2000万円`, `3時間20分`.

import type { Token } from "../syntax/tree.js";
import { meaningsOf } from "../units/lookup.js";
import type { ParseState } from "./reader.js";

const UNSPACED_SCRIPT = /^[\u0e00-\u0e7f\u3040-\u9fff\uac00-\ud7af]/;
const LONGEST_RUN = 40;

/** The figures, scales and units that an unknown word is made of. Undefined if anything else is in it. */
export function piecesOf(word: Token, { scope, grammar, budget }: ParseState): Token[] | undefined {
  const { dialect } = scope.style;
  if (!dialect.locale || !UNSPACED_SCRIPT.test(word.text) || word.text.length > LONGEST_RUN) return undefined;
  budget.spend(word.text.length ** 2);
  const isKnown = (text: string): boolean =>
    /^\d+$/.test(text) || grammar.list("scale").valueFor(text) !== undefined || meaningsOf(text, dialect).length > 0;
  const pieces: Token[] = [];
  for (let from = 0; from < word.text.length; ) {
    let to = word.text.length;
    while (to > from && !isKnown(word.text.slice(from, to))) to--;
    if (to === from) return undefined;
    const text = word.text.slice(from, to);
    const type = /^\d/.test(text) ? "number" : "word";
    const spaced = from === 0 && word.spaced;
    pieces.push({ type, text, lower: text.toLowerCase(), start: word.start + from, end: word.start + to, spaced });
    from = to;
  }
  return pieces.length > 1 ? pieces : undefined;
}
