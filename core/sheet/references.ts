// What a line says of others: `line 3`, `@total`, and names whose definitions failed.

import { message, Refusal } from "../errors.js";
import { fromWords, type Lexicon, WORD_END } from "../model/lexicon.js";
import { MOST_WORDS_IN_NAME } from "../reading/words.js";
import { isNumeric, type LineWords } from "./line-words.js";

const DEFINED = /^\s*(?:let\s+)?([\p{L}_][\p{L}\d_ ]{0,80}?)\s*(?:\([^()]*\)\s*)?[-+*/]?=(?![=>])/u;

const patterns = fromWords((lexicon) => {
  const line = lexicon.pattern("lineWord");
  return {
    // Before a colon, a word or a price, "Line 1" is a label.
    spaced: new RegExp(`(?<![\\w#])(${line}) (\\d{1,5})(?![\\d.,:]|\\s*[$€£\\d])`, "gi"),
    name: new RegExp(`^${line}(\\d{1,5})$`, "i"),
    marked: new RegExp(`(?<=^|[\\s(=])@(?=${lexicon.pattern("totalHeading")}${WORD_END})`, "gi"),
  };
});

/** The name that a line defines, whether or not it succeeds. */
export const nameDefinedIn = (text: string): string | undefined =>
  text.includes("=") ? DEFINED.exec(text)?.[1] : undefined;

/** `line 3` becomes the one word `line3`, and `@total` loses its mark. The positions stay. */
export function withReferences(text: string, lexicon: Lexicon): string {
  const { spaced, marked } = patterns(lexicon);
  const isLabel = /^\s*[A-Z]\w* \d+\s+(?:[-–]\s+[$€£A-Z]|[A-Za-z]{3})/.test(text);
  return (isLabel ? text : text.replace(spaced, "$1$2 ")).replace(marked, " ");
}

export function lineNumberIn(name: string, lexicon: Lexicon): number | undefined {
  const digits = patterns(lexicon).name.exec(name)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Without this, `h` would go back to being an hour, and `line9` would be taken for a label. */
export function missingValueIn(
  words: LineWords,
  failed: readonly string[],
  isDefined: (name: string) => boolean,
): Refusal | undefined {
  const { tokens, text, lexicon } = words;
  const skipped = Math.max(text.search(/:\s/), nameDefinedIn(text) && !/[-+*/]=/.test(text) ? text.indexOf("=") : -1);
  const parameters = /^[^=]*\(([^()]*)\)\s*=/.exec(text)?.[1]?.split(/[\s,]+/) ?? [];
  for (const [index, token] of tokens.entries()) {
    if (token.type !== "word" || token.start < skipped || parameters.includes(token.text)) continue;
    const line = lineNumberIn(token.text, lexicon);
    if (line !== undefined && !isDefined(token.text))
      return new Refusal("name", message("sheet-no-such-line", { line }), token);
    if (isNumeric(tokens[index - 1]) && words.roles[index] === "unit") continue;
    const ahead = tokens.slice(index, index + MOST_WORDS_IN_NAME).map((one) => one.text);
    const name = ahead.map((_, last) => ahead.slice(0, last + 1).join(" ")).find((one) => failed.includes(one));
    if (name) return new Refusal("name", message("sheet-name-failed", { name }), token);
  }
  return undefined;
}
