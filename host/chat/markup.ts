// What a chat client does to typed text, undone. Its marks are also signs: left in, `*1200* + 5` is `ans × 1200 × 5`.

import { LONGEST_EDITABLE } from "./editor.js";

/** One kind of markup and the plain text that stands for it. It adds a note where the person may have meant more. */
export interface Rule {
  pattern: RegExp;
  plain(match: RegExpExecArray, notes: Set<string>): string;
}

export interface Typed {
  text: string;
  /** To show with the answer. */
  notes: string[];
}

export const STRUCK = "Struck-through text was counted like the rest.";
export const LISTED = "A list's bullet was not read as a sign. To go on from the last answer, start with “ans”.";
const STYLED = "Asterisks around a word were read as its style. To multiply, put a space on both sides of each.";

/** Code and strings, in which a mark is only a character. A quote after a digit is an inch mark. */
const VERBATIM = /```.*?```|`[^`\n]+`|(?<!\d)"(?:[^"\\\n]|\\.)*"/gs;
/** Stands in for each character of those while the rules run. */
const MASK = "\ufffc";
/** Deeper than any client nests its styles. */
const MOST_ROUNDS = 6;

export function withoutMarkup(source: string, rules: readonly Rule[]): Typed {
  // The core refuses it anyway.
  if (source.length > LONGEST_EDITABLE) return { text: source, notes: [] };
  const verbatim: string[] = [];
  let text = source.replace(new RegExp(`${VERBATIM.source}|${MASK}`, "gs"), (part) => {
    verbatim.push(part);
    return MASK;
  });
  const notes = new Set<string>();
  for (let round = 0, before = ""; round < MOST_ROUNDS && text !== before; round++) {
    before = text;
    for (const rule of rules) text = applied(rule, text, notes);
  }
  return { text: text.replaceAll(MASK, () => verbatim.shift() ?? "").trim(), notes: [...notes] };
}

function applied({ pattern, plain }: Rule, text: string, notes: Set<string>): string {
  let [result, end] = ["", 0];
  for (const match of text.matchAll(pattern)) {
    result += text.slice(end, match.index) + plain(match, notes);
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}

// Unicode properties are slow to compile, so these patterns are made only when a chat needs them.
const endsInOperand = (text: string): boolean => /[\p{L}\p{N})\]%°'"!\ufffc][ \t]*$/u.test(text);
const startsWithNumber = (text: string): boolean => /^[ \t]*-?[\d(.\p{Sc}]/u.test(text);
/** More than the patterns above ever need to see. */
const GLANCE = 20;

/** Whether the marks around `inside` stand between operands, as in `2 *3* 4`, so that they can only be signs. */
export function marksAreSigns(before: string, inside: string, after: string): boolean {
  const left = before.slice(-GLANCE);
  if (!endsInOperand(left)) return false;
  return startsWithNumber(after.slice(0, GLANCE)) || (/[\d)][ \t]*$/.test(left) && /^[\d(]/.test(inside));
}

/** Text between two of `mark`. `isTight`: the style may end inside a word, as in `**5**km`. */
export function style(mark: string, { isTight = false, note }: { isTight?: boolean; note?: string } = {}): Rule {
  const sign = `[${mark[0]}]`;
  const marks = sign.repeat(mark.length);
  // A single mark is never one half of a double one.
  const orTwin = mark.length === 1 ? `|${sign}` : "";
  // After an operand the mark is a sign or part of a name: `2*3*4`, `2**3`, `net_of_tax`.
  const opening = String.raw`(?<![\p{L}\p{N})\]%!\\\ufffc]|${sign})${marks}(?!\s${orTwin})`;
  const closing = String.raw`(?<![\s+\-/^(,=\\]${orTwin})${marks}(?!${sign})${isTight ? "" : String.raw`(?![\p{L}\p{N}])`}`;
  return {
    // With no closing mark the rest of the line is passed over, which keeps the search linear.
    pattern: new RegExp(`${opening}(?:(.+?)${closing}|.*)`, "gu"),
    plain({ 0: whole, 1: inside = "", index, input }, notes) {
      const [before, after] = [input.slice(0, index), input.slice(index + whole.length)];
      if (!/[\p{L}\p{N}\ufffc]/u.test(inside) || marksAreSigns(before, inside, after)) return whole;
      if (note) notes.add(note);
      // `price *rate* days` and `5 *km* in miles` look alike.
      const mayMultiply = endsInOperand(before.slice(-GLANCE)) && /^[ \t]*\p{L}/u.test(after);
      if (mark === "*" && mayMultiply) notes.add(STYLED);
      return inside;
    },
  };
}

/** Marks that stand for nothing, such as a quote's `>`. */
export function dropped(pattern: RegExp, note?: string): Rule {
  return {
    pattern,
    plain(_, notes) {
      if (note) notes.add(note);
      return "";
    },
  };
}

const DIGIT_NAMES = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "keycap_ten"];

const SIGNS = new Map([
  ["heavy_multiplication_x", "×"],
  ["x", "×"],
  ["asterisk", "×"],
  ["keycap_star", "×"],
  ["heavy_plus_sign", "+"],
  ["heavy_minus_sign", "-"],
  ["heavy_division_sign", "÷"],
  ["heavy_equals_sign", "="],
  ["heavy_dollar_sign", "$"],
  ["arrow_right", "→"],
  ["exclamation", "!"],
  ["heavy_exclamation_mark", "!"],
  ["100", "100"],
  ["❌", "×"],
  ["🟰", "="],
  ["💲", "$"],
  ["➡", "→"],
  ["❗", "!"],
  ["💯", "100"],
  ["🔟", "10"],
  ...DIGIT_NAMES.map((name, digit) => [name, String(digit)] as const),
]);

/** Emoji that stand for signs and digits, by their code or as themselves. The core reads ✖, ➕, ➖ and ➗ itself. */
export const EMOJI: readonly Rule[] = [
  {
    // Between two operands with no space, as in `6:x:2`, the colons are those of a ratio.
    get pattern() {
      return /(?<![\p{L}\p{N}](?=:(?:x|\d+):)):(\w+):|([❌🟰💲➡❗💯🔟])\ufe0f?/gu;
    },
    plain: ([whole, name, picture]) => SIGNS.get(name ?? picture ?? "") ?? whole,
  },
  { pattern: /([\d*])\ufe0f?\u20e3/g, plain: ([, key = ""]) => (key === "*" ? "×" : key) },
];
