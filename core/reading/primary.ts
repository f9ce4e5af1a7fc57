import { between, message, refuse, withHint } from "../errors.js";
import { callNode, isFunction } from "../meanings/calls.js";
import { Level, literal, type Node, numberNode, quantityNode, unshared } from "../model/tree.js";
import { boolean, quantity, string, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { fromRoman } from "../numbers/roman.js";
import { suggestionFor } from "../spelling.js";
import { splitAt } from "../syntax/runs.js";
import type { Group, Item, Quoted, Token } from "../syntax/tree.js";
import { HOLE } from "../types/checker.js";
import { single } from "../units/algebra.js";
import { readArguments, readBareCall } from "./calls.js";
import { isOwnName, refuseUnknown, resolve, unitMeaningsAhead } from "./names.js";
import type { Reader } from "./reader.js";
import { ANSWER_WORDS, KEYWORDS } from "./words.js";

const LITERALS: ReadonlyMap<string, Value> = new Map([
  ["true", boolean(true)],
  ["false", boolean(false)],
  ["NaN", quantity(N.NAN)],
  ["inf", quantity(N.INFINITY)],
  ["∞", quantity(N.INFINITY)],
]);

const SQUARE_BRACKETS = [
  { groups: false, cost: 0 },
  { groups: true, cost: 1 },
];

const ROOT_SIGNS = new Map(Object.entries({ "√": "sqrt", "∛": "cbrt" }));

function readString(reader: Reader, quoted: Quoted): Node {
  const { parts, start, end } = quoted;
  if (parts.every((part) => typeof part === "string")) return literal(string(parts.join("")), quoted);
  const read = parts.map((part) =>
    typeof part === "string" ? part : { value: reader.inside(part.items, quoted), format: part.format?.text.slice(1) },
  );
  return { kind: "text", parts: read, start, end };
}

function readStruct(reader: Reader, name: Item, group: Group): Node {
  const scheme = reader.scope.type(name.text);
  if (scheme?.type.kind !== "struct") {
    return refuse(
      "name",
      withHint(message("unknown-struct", { name: name.text }), suggestionFor(name.text, reader.scope.ownNames())),
      name,
    );
  }
  const fields = splitAt(group.items, (item) => item.text === ",").map(([field, colon, ...value]) => {
    if (field?.type !== "word" || colon?.text !== ":") refuse("syntax", message("field-form"), field ?? group);
    return [field as Token, reader.inside(value, colon)] as const;
  });
  reader.index += 2;
  return { kind: "struct", scheme, fields, ...between(name, group) };
}

function readGroup(reader: Reader, group: Group): Node {
  const { start, end } = reader.take();
  if (group.text === "[") {
    const items = reader.onceInside(group, () => readArguments(reader, group));
    const only = items.length === 1 && !reader.strict ? items[0] : undefined;
    return only && reader.choose("[", group, SQUARE_BRACKETS).groups
      ? { ...only, start, end }
      : { kind: "list", items, start, end };
  }
  if (group.text === "{" && reader.strict) refuse("syntax", message("struct-needs-name"), group);
  const inner = unshared(reader.onceInside(group, () => reader.inside(group.items, group)));
  inner.start = start;
  inner.end = end;
  return inner;
}

function readAnswer(reader: Reader, item: Item): Node {
  const answer = reader.scope.answer() ?? refuse("name", message("no-earlier-answer", { word: item.text }), item);
  const { start, end } = reader.take();
  return { kind: "name", bindings: [answer], start, end };
}

function readWord(reader: Reader, item: Item): Node {
  const [next, value] = [reader.peek(1), LITERALS.get(item.text)];
  if (value) return literal(value, reader.take());
  if (next?.type === "group" && next.text === "{") return readStruct(reader, item, next);
  const isOwn = isOwnName(reader);
  const namesAnswer = ANSWER_WORDS.has(reader.word()) || (!reader.strict && reader.listed("answerWord"));
  if (namesAnswer && !isOwn) return readAnswer(reader, item);
  if (item.text === "type" && next?.type === "group" && !isOwn) {
    return { kind: "typeOf", operand: reader.inside(next.items, next), ...between(item, reader.take(2)) };
  }

  const roman = isOwn || reader.strict || item.text.length < 2 ? undefined : fromRoman(item.text);
  if (roman && !unitMeaningsAhead(reader).meanings[0]?.exact) {
    reader.note("info", message("read-as-roman", { text: item.text }));
    return numberNode(roman, reader.take());
  }

  const found = resolve(reader, "value");
  if (!found) {
    if (!reader.strict && reader.listed("article") && next && next.type !== "symbol" && !reader.atOperator(1)) {
      reader.index++;
      return reader.expression(Level.sign);
    }
    if (KEYWORDS.has(item.text) || reader.listed("neverLabel")) reader.fail(message("a-value"));
    return refuseUnknown(reader, item, next?.text === "(" && !next.spaced ? "unknown-function" : undefined);
  }
  reader.index += found.length;
  if (found.unit) return quantityNode(undefined, single(found.unit.difference ?? found.unit), found.at);
  const { node } = found;
  const isBare = node.kind === "name" && isFunction(node.bindings[0]) && reader.word() !== "(";
  return isBare && !reader.state.holes ? readBareCall(reader, node) : node;
}

/** The smallest whole thing that is no number: a name, a string, or something in brackets. */
export function readPrimary(reader: Reader): Node {
  const item = reader.stopped ? undefined : reader.peek();
  if (item?.type === "word") return readWord(reader, item);
  if (item?.type === "group") return readGroup(reader, item);
  if (item?.type === "string") {
    reader.index++;
    return readString(reader, item);
  }
  if (item?.text === "?") return { kind: "name", bindings: [HOLE], ...between(item, reader.take()) };
  const root = ROOT_SIGNS.get(item?.text ?? "");
  if (!item || !root) return reader.fail(message("a-value"));
  reader.index++;
  return reader.call(root, [reader.expression(Level.power)], reader.since(item));
}

/** Whether brackets after this node hold its arguments. After a number, `2(3 + 4)`, they are a factor. */
function isCallable(reader: Reader, node: Node): boolean {
  if (node.kind === "name") return isFunction(node.bindings[0]);
  if (node.kind === "if") return reader.state.typeOf(node)?.kind === "function";
  if (node.kind !== "local" && node.kind !== "call" && node.kind !== "field") return false;
  const type = reader.state.typeOf(node);
  return type?.kind === "function" || (type?.kind !== "dimension" && reader.tight());
}

/** Calls and fields: `f(x)`, `box.width`. */
export function readAccess(reader: Reader, start: Node): Node {
  let node = start;
  for (let item = reader.peek(); item; item = reader.peek()) {
    const field = reader.peek(1);
    if (item.type === "group" && item.text === "(" && isCallable(reader, node)) {
      const bindings = node.kind === "name" ? node.bindings : undefined;
      const operands = reader.onceInside(bindings?.[0] ?? item.items, () => readArguments(reader, item, bindings));
      node = callNode(reader, node, operands, between(node, reader.take()));
    } else if (item.text === "." && field?.type === "word" && !field.spaced) {
      node = { kind: "field", owner: node, name: field.text, ...between(node, reader.take(2)) };
    } else break;
  }
  return node;
}
