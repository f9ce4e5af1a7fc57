import { type Message, message, refuse, unfinished } from "../errors.js";
import type { Group, Item, Quoted, QuotedPart, Run, Token } from "./tree.js";

const DEEPEST_NESTING = 200;
const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", '"': '"' }));
const ESCAPES = new Map(Object.entries({ "\\n": "\n", "\\t": "\t", "\\r": "\r", "\\0": "\0", "{{": "{", "}}": "}" }));

/** A bracket, a string or a field in one, that has not been closed yet. */
interface Opened {
  readonly opener: Token;
  readonly items: Item[];
  /** Only a string has these. */
  readonly parts: QuotedPart[];
  readonly outer: Opened | undefined;
  readonly depth: number;
}

/** A character that may not show is named by its code point. */
export function describeItem({ type, text }: Item): Message {
  if (type === "string") return message("item-string");
  if (type !== "stray" || /^[!-~]$/.test(text)) return message("item-as-typed", { text });
  return message("item-code-point", { hex: text.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0") });
}

function unescaped({ text }: Token): string {
  return ESCAPES.get(text) ?? (/^\\["\\{}]$/.test(text) ? text.slice(1) : text);
}

/** The `{x:.2f}` of a string. */
function fieldOf(items: Item[], closer: Token): QuotedPart {
  const last = items.at(-1);
  const format = last?.type === "format" ? last : undefined;
  if (format) items.pop();
  if (items.length === 0)
    refuse("syntax", message("value-missing-before", { found: (format ?? closer).text }), format ?? closer);
  return format ? { items, format } : { items };
}

function closed({ opener, items, parts }: Opened, { end }: Token): Group | Quoted {
  const { text, lower, start, spaced } = opener;
  return opener.type === "quote"
    ? { type: "string", text: '""', lower: '""', start, end, spaced, parts }
    : { type: "group", text, lower, start, end, spaced, items };
}

function refuseUnclosed({ opener }: Opened): never {
  if (opener.type === "quote") refuse("syntax", message("string-never-closed"), opener);
  return unfinished(message("bracket-never-closed", { opener: opener.text }), opener);
}

function refuseStray(token: Token, inner: Opened | undefined): never {
  if (inner?.opener.type !== "quote") refuse("syntax", message("stray-item", { item: describeItem(token) }), token);
  return token.text === "}" ? refuse("syntax", message("lone-brace-in-string"), token) : refuseUnclosed(inner);
}

/** Pairs brackets and quotes, and puts what is between them inside one item. */
export function nest(tokens: readonly Token[]): Run {
  const outermost: Item[] = [];
  let inner: Opened | undefined;
  for (const token of tokens) {
    switch (token.type) {
      case "open":
      case "quote":
      case "field":
        inner = { opener: token, items: [], parts: [], outer: inner, depth: (inner?.depth ?? 0) + 1 };
        if (inner.depth > DEEPEST_NESTING)
          refuse("limit", message("brackets-too-deep", { most: DEEPEST_NESTING }), token);
        break;
      case "close":
      case "unquote":
      case "unfield": {
        if (!inner) refuse("syntax", message("bracket-closes-nothing", { closer: token.text }), token);
        const { opener, outer }: Opened = inner;
        const closer = CLOSERS.get(opener.text) ?? "";
        if (closer !== token.text)
          refuse("syntax", message("bracket-mismatch", { closer, opener: opener.text }), token);
        if (token.type === "unfield") outer?.parts.push(fieldOf(inner.items, token));
        else (outer?.items ?? outermost).push(closed(inner, token));
        inner = outer;
        break;
      }
      case "characters":
        inner?.parts.push(unescaped(token));
        break;
      case "stray":
        return refuseStray(token, inner);
      default:
        (inner?.items ?? outermost).push(token);
    }
  }
  return inner ? refuseUnclosed(inner) : outermost;
}

/** An item with its brackets as tokens again. */
export function unnested(item: Item): Item[] {
  if (item.type !== "group") return [item];
  const { text, lower, start, end, spaced, items } = item;
  const closer = CLOSERS.get(text) ?? "";
  return [
    { type: "open", text, lower, start, end: start + 1, spaced },
    ...items.flatMap(unnested),
    { type: "close", text: closer, lower: closer, start: end - 1, end, spaced: false },
  ];
}
