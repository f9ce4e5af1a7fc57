import moo from "moo";
import { message, refuse } from "../errors.js";
import type { Budget } from "../model/budget.js";
import { normalize } from "./normalize.js";
import type { Token, TokenType } from "./tree.js";

// Letters are "whatever is not punctuation or a sign". Unicode property classes would be neater, but compiling
// them costs milliseconds at every start.
const LETTER =
  "A-Za-z_\\u00aa\\u00b5\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u0e3e\\u0e40-\\u1fff\\u2080-\\u209f" +
  "\\u2100-\\u214f\\u2200-\\u2202\\u2205\\u2207\\u2299\\u2295\\u2600-\\u2793\\u2c00-\\uffff";
const WORD = `[${LETTER}][${LETTER}\\d]*`;
const SIGN = "[A-Za-z]{0,3}[$\\u00a2-\\u00a5\\u0e3f\\u20a0-\\u20cf]|[元円‰‱∞]|Δ?°(?:(?:R[eé]|[CFKRcfk])(?![A-Za-z]))?";
const EXPONENT = "(?:[eE][+-]?\\d[\\d_]*)?";
const IN_A_BASE = "0[xX][\\da-fA-F][\\da-fA-F_]*|0[oO][0-7][0-7_]*(?!\\d)|0[bB][01][01_]*(?!\\d)";
const LAST_POINT = `(?:\\.(?![${LETTER}\\d.]))?`;

const STRICT_NUMBER = `${IN_A_BASE}|(?:\\d[\\d_]*(?:\\.\\d[\\d_]*)?|\\.\\d[\\d_]*)${EXPONENT}${LAST_POINT}`;
const SPACED_GROUPS = "[1-9]\\d{0,2}(?: \\d{3})+(?![\\d/:])";
const MORE_DIGITS = "(?:[.,]\\d[\\d_]*|'\\d{3}(?!\\d))*";
const EVERYDAY_NUMBER = `${IN_A_BASE}|(?:${SPACED_GROUPS}|\\.?\\d[\\d_]*)${MORE_DIGITS}${EXPONENT}${LAST_POINT}`;

const YEAR = "(?:1[5-9]|2[01])\\d\\d";
const DAY = "(?:[12]\\d|3[01]|0?[1-9])";
/** `RARER_TOKENS` must match each of these. */
const DATE = [
  "\\d{8}T\\d{4}(?:\\d\\d)?(?:Z|[+-]\\d{4})?",
  "\\d{4}-\\d\\d-\\d\\d[Tt]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?:[Zz]|[+-]\\d\\d:?\\d\\d)?",
  `(?:${YEAR}-\\d\\d?-\\d\\d?|\\d{4}-0\\d-[0-3]\\d|9999-12-31|${YEAR}/\\d\\d/\\d\\d)(?!\\.?\\d)`,
  `(?:[0-3]?\\d/[0-3]?\\d/|[0-3]?\\d\\.[01]?\\d\\.|[0-3]\\d-[0-3]\\d-)${YEAR}(?!\\.?\\d)`,
  `(?:${DAY}\\.${DAY}\\.\\d\\d|${YEAR}\\.${DAY}\\.${DAY})(?![.,]?\\d)`,
].join("|");
const CLOCK = "\\d+:[0-5]\\d(?::[0-5]\\d)?(?:\\.\\d+)?(?!\\d)";

const SYMBOL = "->|=>|\\*\\*|//|\\|>|&&|\\|\\||<<|::|[<>=!+*/-]=|[-+*/^%!<>=,;:.?@&|~'×÷·⋅∙→➞➔≤≥≠⩵≈√∛±…]";

/** `//` is an operator only before a lone name or number; any other text after it is a comment. */
const AFTER_SLASHES = `[ \\t]*(?:${WORD}(?:\\([^\\n]*\\))?|-?\\d[\\d_.,]*)[ \\t\\r]*(?:$|//|\\|>|->|[#;)}])`;
const EVERYDAY_COMMENT = `#.*|//(?!${AFTER_SLASHES}).*`;
const STRICT_COMMENT = "#.*|//(?<=^[ \\t]*print\\(.*\\)[ \\t]*//).*";

const LAST_ASCII = 127;
const PLAIN_SYMBOLS = new Map(
  Object.entries({
    "×": "*",
    "·": "*",
    "⋅": "*",
    "∙": "*",
    "÷": "/",
    "**": "^",
    "→": "->",
    "➞": "->",
    "➔": "->",
    "=>": "->",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "⩵": "==",
  }),
);

/** Without one of these, input has no string, brace, comment, date or clock time. */
const RARER_TOKENS = /["{#:]|\/\/|\d(?:[-/.]\d+[-/.]|T)\d/;

/** The rules for those take most of the time to compile and to match, so input that has none goes without. */
function compile(strict: boolean, isFull: boolean): moo.Lexer {
  const pattern = (source: string): RegExp => new RegExp(source);
  // moo finds single characters without its regular expression, if their rules come first.
  const singles: moo.Rules = { space: [..." \t\r\f\v"], open: ["(", "["], close: [")", "]"] };
  const code = (number: string): moo.Rules => ({
    number: pattern(number),
    // In `5ft7in` and `4x5` a word between digits stands alone.
    word: pattern(strict ? `${SIGN}|${WORD}` : `${SIGN}|(?<=\\d)[A-Za-z]+(?=\\d)|${WORD}`),
    superscript: /⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/,
    vulgar: /[¼½¾⅐-⅞]/,
    // An inch mark, where a string cannot begin.
    symbol: pattern(strict ? SYMBOL : `(?<=[\\d¼½¾⅐-⅞])(?:"|'')|${SYMBOL}`),

    ...(isFull && {
      quote: { match: /"/, push: "string" },
      brace: { match: /\{/, push: "braces", type: () => "open" },
    }),
  });
  const stray = { stray: { match: /[\s\S]/, lineBreaks: true } };
  const lines = {
    ...singles,
    ...(isFull && { comment: pattern(strict ? STRICT_COMMENT : EVERYDAY_COMMENT) }),
    newline: { match: /\n/, lineBreaks: true },
    ...(isFull && !strict && { date: pattern(DATE), clock: pattern(CLOCK) }),
    ...code(strict ? STRICT_NUMBER : EVERYDAY_NUMBER),
  };
  if (!isFull) return moo.compile({ ...lines, ...stray });
  return moo.states({
    main: { ...lines, ...stray },
    braces: { ...lines, unbrace: { match: /\}/, pop: 1, type: () => "close" }, ...stray },
    string: {
      characters: /(?:[^"\\{}\n]+|\\.|\{\{|\}\})/,
      field: { match: /\{/, push: "field" },
      unquote: { match: /"/, pop: 1 },
      ...stray,
    },
    field: { ...singles, format: /:[^}"\n]*/, unfield: { match: /\}/, pop: 1 }, ...code(STRICT_NUMBER), ...stray },
  });
}

const lexers: (moo.Lexer | undefined)[] = [undefined, undefined, undefined, undefined];

/** Fails only for want of budget: what it does not know becomes a `stray` token. Positions refer to `original`. */
export function tokenize(original: string, strict: boolean, budget: Budget): Token[] {
  budget.spend(original.length);
  const { text: source, offsets } = normalize(original);
  const isFull = RARER_TOKENS.test(source);
  const key = Number(strict) + 2 * Number(isFull);
  lexers[key] ??= compile(strict, isFull);
  const lexer = lexers[key].reset(source);

  const tokens: Token[] = [];
  let spaced = false;
  for (let match = lexer.next(); match; match = lexer.next()) {
    if (match.type === "space") {
      spaced = true;
      continue;
    }
    const type = match.type as TokenType;
    const after = match.offset + match.text.length;
    const start = offsets?.[match.offset] ?? match.offset;
    const end = offsets?.[after] ?? after;
    let text = match.text;
    if (type === "symbol" && (text.length > 1 || text.charCodeAt(0) > LAST_ASCII))
      text = PLAIN_SYMBOLS.get(text) ?? text;
    else if (type === "characters") text = original.slice(start, end);
    tokens.push({ type, text, lower: type === "word" ? text.toLowerCase() : text, start, end, spaced });
    spaced = type === "newline";
  }
  return tokens;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function superscriptValue(text: string): number {
  const value = Number([...text].map((sign) => (sign === "⁻" ? "-" : SUPERSCRIPTS.indexOf(sign))).join(""));
  return Number.isSafeInteger(value) ? value : refuse("limit", message("superscript-too-long"));
}

export function superscriptOf(whole: number): string {
  return [...String(whole)].map((character) => SUPERSCRIPTS[Number(character)] ?? "⁻").join("");
}
