import { between, message, refuse } from "../errors.js";
import { TAKE_ANGLES } from "../library/trigonometry.js";
import { callNode } from "../meanings/calls.js";
import { chain, Level, type Node, type NodeOf, numberNode, unshared } from "../model/tree.js";
import type { Binding } from "../model/value.js";
import { readNumeral } from "../numbers/numeral.js";
import { superscriptValue } from "../syntax/lexer.js";
import { splitAt } from "../syntax/runs.js";
import type { Group, Item } from "../syntax/tree.js";
import { arity, gathers } from "../types/checker.js";
import type { Reader } from "./reader.js";
import { AGGREGATES, BRANCH_WORDS } from "./words.js";

/** The commas inside a number as separators, unless that leaves a piece such as `000`. */
function openCommas(item: Item): Item[] {
  if (item.type !== "number" || !item.text.includes(",") || (/,0\d/.test(item.text) && readNumeral(item.text, "."))) {
    return [item];
  }
  let start = item.start;
  return item.text.split(/(,)/).map((text): Item => {
    start += text.length;
    return {
      type: text === "," ? "symbol" : "number",
      text,
      lower: text,
      start: start - text.length,
      end: start,
      spaced: false,
    };
  });
}

const isComma = (item: Item): boolean => item.type === "symbol" && (item.text === "," || item.text === ";");

export function readArguments(reader: Reader, group: Group, bindings: readonly Binding[] = []): Node[] {
  if (!group.items.some((item) => item.text === ";" || item.text.includes(","))) {
    return group.items.length > 0 ? [reader.inside(group.items, group)] : [];
  }
  return readSeveral(reader, group, bindings);
}

/** A comma separates, unless that leaves a number of arguments that the function does not take. */
function readSeveral(reader: Reader, group: Group, bindings: readonly Binding[]): Node[] {
  const accepts = (count: number): boolean => bindings.some((binding) => gathers(binding) || arity(binding) === count);
  const whole = splitAt(group.items, isComma);
  const hasSemicolon = group.items.some((item) => item.text === ";");
  let parts = hasSemicolon || reader.strict ? whole : splitAt(group.items.flatMap(openCommas), isComma);
  if (parts.length > whole.length && accepts(whole.length) && !accepts(parts.length)) parts = whole;
  const isNumber = (item: Item): boolean =>
    item.type !== "number" || !!readNumeral(item.text, reader.state.decimalMark());
  const isUnclear = whole.length > 1 || (bindings.length > 1 && accepts(1) && reader.state.decimalMark() === ",");
  if (parts.length > whole.length && isUnclear && group.items.every(isNumber)) {
    const spelling = whole.map((items) => reader.textOf(between(items[0] ?? group, items.at(-1) ?? group))).join("; ");
    const inner = { start: group.start + 1, end: group.end - 1 };
    reader.guess(
      message("commas-as-separators"),
      message("commas-inside-numbers"),
      inner,
      whole.length > 1 ? spelling : `${spelling};`,
    );
  }
  return parts.map((items) => reader.inside(items, group));
}

/** `4, 8 and 15`, outside brackets. */
export function readList(reader: Reader): Node[] {
  const stops = reader.stopsWith(reader.state.grammar.list("listSeparator").firstWords);
  const items: Node[] = [];
  do {
    // The "and" of `4, 8, and 15`.
    if (reader.peek()?.type === "word") reader.acceptListed("listSeparator");
    const item = reader.peek();
    const pieces =
      item?.type === "number" && !readNumeral(item.text, reader.state.decimalMark()) ? openCommas(item) : [];
    if (item && pieces.length > 1) {
      reader.index++;
      items.push(...splitAt(pieces, isComma).map((piece) => reader.inside(piece, item)));
    } else if (item?.type === "number" && reader.peek(1)?.type === "number") {
      items.push(reader.inside([item], reader.take()));
    } else {
      items.push(reader.until(stops, Level.sum));
    }
  } while (
    reader.peek()?.type === "number" ||
    (!reader.stopped && (reader.accept(";") || reader.acceptListed("listSeparator")))
  );
  return items;
}

function historyCall(reader: Reader, callee: NodeOf<"name">): Node {
  const word = reader.textOf(callee);
  if (reader.state.self) refuse("name", message("history-in-function", { word }), callee);
  const answers = reader.scope.answers() ?? refuse("name", message("no-amounts-to-cover", { word }), callee);
  const { start, end } = callee;
  const list: Node = { kind: "name", bindings: [answers], start, end };
  return {
    kind: "call",
    callee,
    arguments: [list],
    start,
    end,
    wording: { pattern: word.toLowerCase(), level: Level.atom },
  };
}

/** `sqrt 16/4` may mean either; the slash is inside for an angle such as `sin pi/2`, and a note gives the other. */
function readBareArgument(reader: Reader, callee: NodeOf<"name">): Node {
  const argument = reader.expression(Level.sign);
  if (reader.word() !== "/" || !reader.tight() || !reader.tight(1)) return argument;
  const mark = reader.mark();
  reader.index++;
  const quotient = chain(unshared(argument), "/", reader.expression(Level.sign));
  const inside = TAKE_ANGLES.has(callee.bindings[0]?.name ?? "");
  if (!inside) reader.rewind(mark);
  const [taken, other] = inside ? [quotient, argument] : [argument, quotient];
  const said = message("applied-to", { name: reader.textOf(callee), argument: reader.textOf(taken) });
  reader.guess(said, reader.textOf(other), { start: callee.end, end: other.end }, `(${reader.textOf(other)})`);
  return taken;
}

/** `sin²(x)` is the square of the sine, and `sin^-1(x)` its inverse. */
function readRaised(reader: Reader, callee: NodeOf<"name">): Node | undefined {
  const first = reader.peek();
  const length = first?.type === "superscript" ? 1 : first?.text !== "^" ? 0 : reader.word(1) === "-" ? 3 : 2;
  const written = reader.items
    .slice(reader.index + 1, reader.index + length)
    .map((item) => item.text)
    .join("");
  const exponent = length === 1 ? superscriptValue(first?.text ?? "") : Number(written);
  if (length === 0 || !Number.isInteger(exponent) || !reader.peek(length)) return undefined;
  const sign = reader.take(length);
  const operand = reader.expression(reader.word() === "(" ? Level.power : Level.sign);
  const inverse = exponent === -1 ? reader.scope.builtin(`a${callee.bindings[0]?.name}`) : undefined;
  const call = callNode(reader, inverse ? { ...callee, bindings: inverse } : callee, [operand], reader.since(callee));
  return inverse ? call : chain(call, "^", numberNode(exponent, sign));
}

/** What follows the name of a function that has no brackets: `sqrt 16`, `average of 4, 8, 15`, a bare `sum`. */
export function readBareCall(reader: Reader, callee: NodeOf<"name">): Node {
  const [first] = callee.bindings as [Binding];
  if (reader.strict) return callee;
  const raised = TAKE_ANGLES.has(first.name) ? readRaised(reader, callee) : undefined;
  if (raised) return raised;
  const coversHistory = AGGREGATES.has(first.name) && !reader.scope.own(first.name);
  const signed = reader.word() === "-" && (!coversHistory || (reader.tight(1) && !reader.tight()));
  const afterOf = !reader.stopped && reader.acceptListed("appliedTo");
  const next = reader.peek();
  const startsValue = next && (next.type !== "symbol" || next.text === "√") && !reader.stopped && !reader.atOperator();
  if (!afterOf && !signed && (!startsValue || BRANCH_WORDS.has(next.lower))) {
    // Alone in an argument list, the name is the function itself: `map(sum, rows)`.
    if (!coversHistory) return callee;
    const isArgument =
      reader.items.length === 1 && reader.state.depth > 1 && (reader.state.self || !reader.scope.answers());
    return isArgument ? callee : historyCall(reader, callee);
  }
  const takesOne = callee.bindings.some((binding) => arity(binding) === 1 && !gathers(binding));
  const operands = takesOne ? [readBareArgument(reader, callee)] : readList(reader);
  return callNode(reader, callee, operands, reader.since(callee));
}
