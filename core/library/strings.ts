import { message, refuse } from "../errors.js";
import { boolean, type Context, list, type Operation, string, type Value } from "../model/value.js";
import { countOf, itemsOf, plain, textOf } from "./arguments.js";
import type { Topic } from "./entry.js";

const LAST_CODE_POINT = 0x10ffff;
/** A search may compare this many characters in a step. */
const COMPARISONS_PER_STEP = 256;

/** Lengths and positions count characters, so an emoji is never cut in two. */
function charactersOf(text: string, context: Context): string | string[] {
  context.budget.spend(text.length / 64);
  if (!/[\ud800-\udfff]/.test(text)) return text;
  context.budget.spend(text.length / 8);
  return [...text];
}

function joined(texts: readonly string[], separator: string, context: Context): Value {
  const length = texts.reduce((sum, text) => sum + text.length, separator.length * Math.max(0, texts.length - 1));
  context.budget.allocate(length, "string");
  context.budget.spend(texts.length / 4);
  return string(texts.join(separator));
}

/** Pays for the slowest search that texts of these lengths allow. */
function payForSearch(text: string, part: string, context: Context): void {
  context.budget.spend(
    text.length / 32 + (Math.max(0, text.length - part.length) * part.length) / COMPARISONS_PER_STEP,
  );
}

function indexOf(text: string, part: string, context: Context): number {
  payForSearch(text, part, context);
  return text.indexOf(part);
}

function piecesOf(text: string, separator: string, context: Context): string[] {
  payForSearch(text, separator, context);
  const pieces = separator === "" ? [...text] : text.split(separator);
  context.budget.allocate(pieces.length, "list");
  return pieces;
}

/** The two readings take the same types in different orders, so a likely mix-up is named. */
function noteOrder(usage: string, context: Context): void {
  context.note({
    kind: "guess",
    message: message("string-comes-first", { usage }),
  });
}

function recased(change: (text: string) => string): Operation {
  return ([s], context) => {
    context.budget.spend(textOf(s).length / 16);
    return joined([change(textOf(s))], "", context);
  };
}

const slice: Operation = ([s, start, end], context) => {
  const [from, to] = [start, end].map((position) => countOf(position, message("subject-string-position"), context));
  const part = charactersOf(textOf(s), context).slice(from, to);
  return string(typeof part === "string" ? part : part.join(""));
};

const repeat: Operation = ([s, n], context) => {
  const [text, count] = [textOf(s), countOf(n, message("subject-repeats"), context)];
  if (text === "") return string("");
  context.budget.allocate(text.length * count, "string");
  return string(text.repeat(count));
};

function replace(text: string, pattern: string, replacement: string, context: Context): Value {
  return pattern === "" ? string(text) : joined(piecesOf(text, pattern, context), replacement, context);
}

const SLICE = "The characters from start up to end, counted from 0; end is left out.";
const REPEAT = "A string, n times over.";
const CONTAINS = "Whether a string has another inside it.";
const REPLACE = "Replaces a pattern wherever it occurs.";

export const STRINGS: Topic = {
  title: "Strings",
  functions: [
    {
      name: "str_length",
      signature: "(s: String) -> Scalar",
      description: "How many characters a string has.",
      example: ['str_length("naïve")', "5"],
      run: ([s], context) => plain(charactersOf(textOf(s), context).length),
    },
    {
      name: "str_slice",
      signature: "(start: Scalar, end: Scalar, s: String) -> String",
      description: SLICE,
      example: ['str_slice(1, 4, "planet")', "lan"],
      run: ([start, end, s], context) => slice([s, start, end] as Value[], context),
    },
    {
      name: "str_slice",
      signature: "(s: String, start: Scalar, end: Scalar) -> String",
      overload: 1,
      description: SLICE,
      example: ['str_slice("planet", 0, 4)', "plan"],
      run: slice,
    },
    {
      name: "str_append",
      signature: "(a: String, b: String) -> String",
      description: "One string followed by another.",
      example: ['str_append("sun", "set")', "sunset"],
      run: (operands, context) => joined(operands.map(textOf), "", context),
    },
    {
      name: "str_prepend",
      signature: "(a: String, b: String) -> String",
      description: "The second string followed by the first.",
      example: ['str_prepend("set", "sun")', "sunset"],
      run: (operands, context) => joined(operands.map(textOf).reverse(), "", context),
    },
    {
      name: "str_repeat",
      signature: "(n: Scalar, s: String) -> String",
      description: REPEAT,
      example: ['str_repeat(3, "ab")', "ababab"],
      run: (operands, context) => repeat([...operands].reverse(), context),
    },
    {
      name: "str_repeat",
      signature: "(s: String, n: Scalar) -> String",
      overload: 1,
      description: REPEAT,
      example: ['str_repeat("ab", 2)', "abab"],
      run: repeat,
    },
    {
      name: "str_find",
      signature: "(part: String, s: String) -> Scalar",
      description: "Where a part first occurs in a string, counted from 0; -1 if it does not.",
      example: ['str_find("net", "planet")', "3"],
      run: ([part, s], context) => {
        const index = indexOf(textOf(s), textOf(part), context);
        return plain(index < 0 ? -1 : charactersOf(textOf(s).slice(0, index), context).length);
      },
    },
    {
      name: "str_contains",
      only: "everyday",
      signature: "(s: String, part: String) -> Bool",
      description: CONTAINS,
      example: ['str_contains("planet", "net")', "true"],
      run: ([s, part], context) => {
        const found = indexOf(textOf(s), textOf(part), context) >= 0;
        if (!found && indexOf(textOf(part), textOf(s), context) >= 0) noteOrder("str_contains(text, part)", context);
        return boolean(found);
      },
    },
    {
      name: "str_contains",
      only: "strict",
      signature: "(part: String, s: String) -> Bool",
      description: CONTAINS,
      example: ['str_contains("net", "planet")', "true"],
      run: ([part, s], context) => boolean(indexOf(textOf(s), textOf(part), context) >= 0),
    },
    {
      name: "str_replace",
      only: "everyday",
      signature: "(s: String, pattern: String, replacement: String) -> String",
      description: REPLACE,
      example: ['str_replace("a-b-c", "-", "+")', "a+b+c"],
      run: (operands, context) => {
        const [text = "", pattern = "", replacement = ""] = operands.map(textOf);
        if (indexOf(text, pattern, context) < 0 && indexOf(replacement, text, context) >= 0) {
          noteOrder("str_replace(text, pattern, replacement)", context);
        }
        return replace(text, pattern, replacement, context);
      },
    },
    {
      name: "str_replace",
      only: "strict",
      signature: "(pattern: String, replacement: String, s: String) -> String",
      description: REPLACE,
      example: ['str_replace("-", "+", "a-b-c")', "a+b+c"],
      run: ([pattern, replacement, s], context) => replace(textOf(s), textOf(pattern), textOf(replacement), context),
    },
    {
      name: "join",
      signature: "(xs: List<String>, separator: String) -> String",
      description: "Strings one after another, with a separator between them.",
      example: ['join(["a", "b"], "/")', "a/b"],
      run: ([xs, separator], context) => joined(itemsOf(xs).map(textOf), textOf(separator), context),
    },
    {
      name: "split",
      signature: "(s: String, separator: String) -> List<String>",
      description: "The pieces of a string between its separators.",
      example: ['split("a/b", "/")', '["a", "b"]'],
      run: ([s, separator], context) =>
        list(textOf(s) === "" ? [] : piecesOf(textOf(s), textOf(separator), context).map(string)),
    },
    {
      name: "uppercase",
      signature: "(s: String) -> String",
      description: "A string in capitals.",
      example: ['"Mars" -> uppercase', "MARS"],
      run: recased((text) => text.toUpperCase()),
    },
    {
      name: "lowercase",
      signature: "(s: String) -> String",
      description: "A string in small letters.",
      example: ['"Mars" -> lowercase', "mars"],
      run: recased((text) => text.toLowerCase()),
    },
    {
      name: "chr",
      signature: "(n: Scalar) -> String",
      description: "The character with a Unicode code point.",
      example: ["960 -> chr", "π"],
      run: ([n], context) => {
        const code = countOf(n, message("subject-code-point"), context);
        if (code > LAST_CODE_POINT || (code >= 0xd800 && code <= 0xdfff))
          refuse("runtime", message("no-such-code-point"));
        return string(String.fromCodePoint(code));
      },
    },
    {
      name: "ord",
      signature: "(s: String) -> Scalar",
      description: "The Unicode code point of a string's first character.",
      example: ['ord("A")', "65"],
      run: ([s]) => plain(textOf(s).codePointAt(0) ?? refuse("runtime", message("empty-string-has-no-first"))),
    },
  ],
};
