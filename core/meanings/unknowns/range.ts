// The closing words of a request, which name its unknown and give it a range.

import { message, refuse } from "../../errors.js";
import { type Node, numberIn, quantityNode } from "../../model/tree.js";
import { tokenAt } from "../../syntax/runs.js";
import type { Item, Run } from "../../syntax/tree.js";
import type { PhraseContext } from "../context.js";
import { type Meanings, meaning } from "../meaning.js";
import type { Clauses, Range } from "./values.js";

export interface Bound {
  readonly node: Node;
  readonly open: boolean;
}

export interface Bounds {
  readonly from: Bound | undefined;
  readonly to: Bound | undefined;
}

/** `0..10` reaches here as a number, a point and the number `.10`. */
export function withEllipsis(items: Run): Run {
  return items.flatMap((item, index): Item[] => {
    const [before, after] = [items[index - 1], items[index + 1]];
    if (before?.text === "." && !item.spaced && item.text.startsWith("."))
      return item.type === "number" ? [tokenAt("number", item.text.slice(1), { ...item, start: item.start + 1 })] : [];
    return [item.text === "." && after?.text.startsWith(".") && !after.spaced ? tokenAt("symbol", "…", item) : item];
  });
}

/** The unknown may be named before the range, in it, or after it. `ranges` are the kinds of row to try. */
export function clausesOf(request: Clauses, ranges: readonly string[], { unread }: PhraseContext): Clauses {
  const withName = (clauses: Clauses): Clauses =>
    clauses.name ? clauses : (unread.fit<"clauses">("withUnknown", clauses.body) ?? clauses);
  const outer = withName({ ...request, body: withEllipsis(request.body) });
  for (const kind of ranges) {
    const found = unread.fit<"clauses">(kind, outer.body);
    if (!found) continue;
    const { body, name } = withName({ body: found.body, name: outer.name });
    return { body, name: found.range?.name ?? name, range: found.range };
  }
  return withName(outer);
}

/** In `from 1 to 5 s` both ends are in seconds. */
function sharingUnit(end: Node, other: Node): Node {
  const isBare = numberIn(end.kind === "negation" ? end.operand : end) !== undefined;
  return isBare && other.kind === "quantity" && other.amount ? quantityNode(end, other.units, end) : end;
}

export function boundsOf(range: Range | undefined, { unread }: PhraseContext): Bounds {
  const ends = range?.pair
    ? unread.readArguments(range.pair)
    : [range?.from, range?.to].map((end) => end && unread.read(end.items));
  if (ends.length !== 2) refuse("syntax", message("range-has-two-ends"), range?.pair);
  const [from, to] = ends;
  return {
    from: from && { node: sharingUnit(from, to ?? from), open: range?.from?.open === true },
    to: to && { node: sharingUnit(to, from ?? to), open: range?.to?.open === true },
  };
}

export const RANGES: Meanings = {
  clauses: meaning({
    takes: { body: "items", display: "items?", name: "item?", range: "range?", unit: "node?" },
    gives: "clauses",
    build: ({ body, display = [], name, range, unit }) =>
      !unit || unit.kind === "quantity" ? { body: [...body, ...display], name, range, unit } : undefined,
  }),
  range: meaning({
    takes: { name: "item?", again: "item?", from: "items?", low: "text?", to: "items?", high: "text?", pair: "item?" },
    gives: "range",
    build({ name, again, from, low, to, high, pair }) {
      if (again && again.text !== name?.text) return undefined;
      // The `(x + 1)` of `1 over (x + 1)` is no range.
      if (pair?.type === "group") return pair.items.some(({ text }) => /[,;]/.test(text)) ? { name, pair } : undefined;
      return {
        name,
        from: from && { items: from, open: low === "open" },
        to: to && { items: to, open: high === "open" },
      };
    },
  }),
  rangeBesideZero: meaning({
    takes: { side: "text", name: "item" },
    gives: "range",
    build({ side, name }) {
      const zero = { items: [tokenAt("number", "0", { start: name.start, end: name.start })], open: true };
      return side === "above" ? { name, from: zero } : { name, to: zero };
    },
  }),
  bracketedRange: meaning({
    takes: { body: "items", inner: "item" },
    gives: "clauses",
    build({ body, inner }, { unread }) {
      const range = inner.type === "group" && unread.fit<"range">("rangeInBrackets", withEllipsis(inner.items));
      return range ? { body, range } : undefined;
    },
  }),
  sameRange: meaning({ takes: { range: "range" }, gives: "range", build: ({ range }) => range }),
  unreadNumber: meaning({ takes: { figures: "item" }, gives: "items", build: ({ figures }) => [figures] }),
};
