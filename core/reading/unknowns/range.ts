import { refuse } from "../../errors.js";
import { type Node, numberIn, quantityNode } from "../../model/tree.js";
import type { Group, Item, Run, Token } from "../../syntax/tree.js";
import { readArguments } from "../calls.js";
import { wordToken } from "../glued.js";
import type { Reader } from "../reader.js";
import { extentOf, type Filled, fitShape } from "./shapes.js";

export interface Bound {
  readonly node: Node;
  /** The value itself is left out, as in `x > 0`. */
  readonly open: boolean;
}

/** A request, with the closing words that name its unknown and give it a range taken off. */
export interface Clauses {
  readonly body: Run;
  readonly named: Item | undefined;
  readonly from: Bound | undefined;
  readonly to: Bound | undefined;
}

const LEAD = "for|with|where|when|as|over|on|if|given|,";
const NAMED = `{body} ,? ${LEAD} {name:word}`;
const UP_TO = "up? to|until|till|through";
const OVER = "over|on|in|for the? range|interval|domain";
const RANGES = [
  `${NAMED} is|goes|going|runs|ranges|ranging? from|=|in {from} ${UP_TO} {to}`,
  `${NAMED} is? between {from} and|to {to}`,
  `${NAMED} is? in|∈|=|on|over the? range|interval? {pair:group}`,
  `${NAMED} >|>= {from}`,
  `${NAMED} <|<= {to}`,
  `{body} ,? ${LEAD}|from {from} <|<= {name:word} <|<= {to}`,
  `{body} ,? from {name:word} = {from} ${UP_TO} {again:word} = {to}`,
  `{body} ,? from {name:word} = {from} ${UP_TO} {to}`,
  `{body} ,? between {name:word} = {from} and {again:word} = {to}`,
  `{body} ,? from {from} ${UP_TO} {to}`,
  `{body} ,? between {from} and|to {to}`,
  `{body} ,? ${OVER} {pair:group}`,
  `{body} ,? ${OVER} {from} to {to}`,
  "{body} ,? over|on|in|from|, {pair:group}",
  "{body} ,? for|over|on|, {from} to {to}",
];
/** With no word before them, these are ranges only after a curve; in an equation they could be its right side. */
const CURVE_RANGES = [
  ...RANGES,
  "{body} {name:word} = {from} to {to}",
  "{body} {from:number} to {to}",
  "{body} {pair:group}",
];
const SIGNS = new Map(Object.entries({ positive: ">", negative: "<" }));
const NAMINGS = [
  "{body} ,? for|against|versus|vs|wrt the? {name:word}",
  "{body} ,? with respect to {name:word}",
  "{body} ,? as a function of {name:word}",
];

/** `0..10` reaches here as a number, a point and the number `.10`. */
function withDotsAsTo(items: Run): Run {
  return items.flatMap((item, index): Item[] => {
    const [before, after] = [items[index - 1], items[index + 1]];
    const followsDot = before?.text === "." && !item.spaced && item.text.startsWith(".");
    if (followsDot && item.type === "number") {
      const text = item.text.slice(1);
      return [{ ...item, text, lower: text, start: item.start + 1, spaced: true }];
    }
    if (followsDot) return [];
    const isRange = item.text === "…" || (item.text === "." && after?.text.startsWith(".") && !after.spaced);
    return [isRange ? wordToken("to", item.start, item.end) : item];
  });
}

/** `(0 to 5)` and `for positive x`, in the words of the shapes above. */
function withPlainEnding(items: Run): Run {
  const [lead, adjective, last] = [items.at(-3), items.at(-2), items.at(-1) as Item];
  const token = (text: string, type: Token["type"]): Item => ({ ...wordToken(text, last.start, last.start), type });
  const sign = SIGNS.get(adjective?.lower ?? "");
  if (sign && lead?.lower === "for") return [...items.slice(0, -2), last, token(sign, "symbol"), token("0", "number")];
  if (last.type !== "group" || !last.spaced || !adjective || adjective.type === "symbol") return items;
  const inner = [token(",", "symbol"), ...withDotsAsTo(last.items)];
  const isRange = fitShape(RANGES, [adjective, ...inner])?.get("body")?.length === 1;
  return isRange ? [...items.slice(0, -1), ...inner] : items;
}

/** In `from 1 to 5 s` both ends are in seconds. */
function sharingUnit(end: Node, other: Node): Node {
  const isBare = numberIn(end.kind === "negation" ? end.operand : end) !== undefined;
  return isBare && other.kind === "quantity" && other.amount ? quantityNode(end, other.units, end) : end;
}

function readBounds(reader: Reader, items: Run, filled: Filled): Pick<Clauses, "from" | "to"> {
  const pair = filled.get("pair")?.[0] as Group | undefined;
  const runs = [filled.get("from"), filled.get("to")];
  const ends = pair ? readArguments(reader, pair) : runs.map((run) => run && reader.inside(run, extentOf(run)));
  if (ends.length !== 2) refuse("syntax", "A range has two ends, as in “from 0 to 10”.", pair);
  const name = items.indexOf(filled.get("name")?.[0] as Item);
  const [before, after] = name < 0 ? [] : [items[name - 1]?.text, items[name + 1]?.text];
  const [from, to] = ends;
  return {
    from: from && { node: sharingUnit(from, to ?? from), open: before === "<" || after === ">" },
    to: to && { node: sharingUnit(to, from ?? to), open: after === "<" },
  };
}

/** `if x < 0 then …` is no range, and neither is the `(x + 1)` of `1 over (x + 1)`. */
function isRange(filled: Filled, items: Run): boolean {
  const body = filled.get("body") ?? [];
  const next = items[body.length];
  // With no word before the range, the body must be whole: not the `max` of `max (x, 1)` or the `x *` of `x * 2 to …`.
  const isBare = next === (filled.get("pair") ?? filled.get("from"))?.[0];
  if (isBare && (!next?.spaced || next.text === "(" || /^[-+*/^=,]$/.test(body.at(-1)?.text ?? ""))) return false;
  const pair = filled.get("pair")?.[0];
  if (pair?.type === "group") return pair.items.some((item) => /[,;]/.test(item.text));
  const [again, name] = [filled.get("again")?.[0], filled.get("name")?.[0]];
  const isConditional = [...(filled.get("from") ?? []), ...(filled.get("to") ?? [])].some(
    ({ text }) => text === "then",
  );
  return !isConditional && (!again || again.text === name?.text);
}

export function readClauses(reader: Reader, request: Run, of: "curve" | "equation"): Clauses {
  const items = withPlainEnding(withDotsAsTo(request));
  const last = fitShape(NAMINGS, items);
  const ranged = last?.get("body") ?? items;
  const fitted = fitShape(of === "curve" ? CURVE_RANGES : RANGES, ranged);
  const range = fitted && isRange(fitted, ranged) ? fitted : undefined;
  const rest = range?.get("body") ?? ranged;
  const first = last ? undefined : fitShape(NAMINGS, rest);
  const { from, to } = range ? readBounds(reader, ranged, range) : { from: undefined, to: undefined };
  const named = (range?.get("name") ?? (last ?? first)?.get("name"))?.[0];
  return { body: first?.get("body") ?? rest, named, from, to };
}
