import { type Position, refuse } from "../../errors.js";
import { type Limit, solve } from "../../library/solving/solve.js";
import { chain, Level, type Node, numberNode, quantityNode } from "../../model/tree.js";
import { dimension } from "../../model/type.js";
import { expect, type Operation, type Value } from "../../model/value.js";
import type { Item, Run } from "../../syntax/tree.js";
import { describeType } from "../../types/describe.js";
import type { Meaning, Phrase } from "../dates/phrase.js";
import { wordToken } from "../glued.js";
import { Reader } from "../reader.js";
import { readUnitPhrase } from "../unit-phrase.js";
import { candidatesIn, isOpen, mentions } from "./candidates.js";
import { degreesOfEquation } from "./degrees.js";
import { type Bound, readClauses } from "./range.js";
import { fitShape } from "./shapes.js";
import { settledPowers, unitsFor } from "./units.js";
import { anyTypes, lambda, operation, readInUnknown, startsRequest, takeRequest, unknownIn } from "./unknown.js";

const SIDES = ["{body} = {right}", "{body} == {right}", "{body} is? equal to {right}", "{body} equals|is {right}"];
const ONE_UNKNOWN = "An equation can have one unknown; give the other a value first.";

/** Takes a closing `in minutes` off the request. */
function readTarget(reader: Reader, items: Run): { rest: Run; target?: Node } {
  const index = items.findLastIndex((item, at) => at < items.length - 1 && /^(in|as|->)$/.test(item.lower));
  const words = items.slice(index + 1);
  if (index < 1 || words[0]?.type === "group") return { rest: items };
  const inner = Reader.of(words, reader.state, reader.around);
  const mark = inner.mark();
  inner.accept("a");
  const phrase = readUnitPhrase(inner, "target");
  if (!phrase || !inner.done) return inner.rewind(mark) ?? { rest: items };
  const rest = items.slice(0, items[index - 1]?.text === "," ? index - 1 : index);
  return { rest, target: quantityNode(undefined, phrase.units, phrase) };
}

/** `… for x as a fraction` is `… as a fraction for x`. */
function withNameLast(items: Run): Run {
  const index = items.findLastIndex((item, at) => item.lower === "for" && /^(to|as)$/.test(items[at + 2]?.lower ?? ""));
  const isRange = items[index + 1]?.type !== "word" || /^(%|percent)$/.test(items.at(-1)?.lower ?? "");
  return index < 0 || isRange
    ? items
    : [...items.slice(0, index), ...items.slice(index + 2), ...items.slice(index, index + 2)];
}

/** In `? + 5 = 12` the question mark is the unknown. */
function withBlankNamed(items: Run, reader: Reader): Run {
  if (candidatesIn(items, reader.scope).some(isOpen)) return items;
  return items.map((item) => (item.text === "?" ? wordToken("x", item.start, item.end) : item));
}

/** An expression with no equals sign is solved for zero. */
function sidesOf(items: Run): [left: Run, right: Run | undefined] {
  const [, second] = items.filter((item) => item.text === "=");
  if (second) refuse("syntax", "Only one equation, in one unknown, can be solved at a time.", second);
  const sides = fitShape(SIDES, items);
  if (sides) return [sides.get("body") as Run, sides.get("right")];
  const sign = items.find((item) => /^([<>]=?|[!=]?=)$/.test(item.text));
  if (sign?.text.startsWith("=")) refuse("syntax", `An equation needs something on each side of “${sign.text}”.`, sign);
  if (sign && items[0]?.text !== "if") refuse("syntax", "Only an equation can be solved, not an inequality.", sign);
  return [items, undefined];
}

/** In `3x = 1 as a fraction` the last words are about the solution. Gives the side, and how to show the unknown. */
function withoutDisplay(side: Node, unknown: Node): [side: Node, shown: Node] {
  if (side.kind !== "call" || side.wording?.level !== Level.conversion) return [side, unknown];
  const [amount = side, ...details] = side.arguments;
  return [amount, { ...side, arguments: [unknown, ...details] }];
}

/** How the reading says the range; the ends are the third and fourth operands. */
function rangeWording(unknown: string, from: Bound | undefined, to: Bound | undefined): string {
  if (from && to && !from.open && !to.open) return `${unknown} from {2} to {3}`;
  const upper = to ? ` ${to.open ? "<" : "≤"} {3}` : "";
  if (from && to) return `{2} ${from.open ? "<" : "≤"} ${unknown}${upper}`;
  return from ? `${unknown} ${from.open ? ">" : "≥"} {2}` : unknown + upper;
}

function unknownOf(reader: Reader, body: Run, named: Item | undefined, at: Position): string {
  const unknown =
    named?.text ??
    unknownIn(reader, body, ONE_UNKNOWN) ??
    refuse("name", "There is no unknown to solve for. Use a letter, such as x, or name it: “for x”.", at);
  if (reader.scope.own(unknown) && !named)
    reader.note("info", `Solved for ${unknown} as an unknown. Your variable ${unknown} keeps its value.`);
  return unknown;
}

const readEquation: Meaning = (_, reader, opening) => {
  const request = takeRequest(reader, "an equation");
  const at = reader.since(opening);
  const { rest, target } = readTarget(reader, withNameLast(request));
  const clauses = readClauses(reader, rest, "equation");
  const { from, to } = clauses;
  const listed = fitShape(["{body} , {name:word}"], clauses.body);
  const body = withBlankNamed(listed?.get("body") ?? clauses.body, reader);
  const named = clauses.named ?? listed?.get("name")?.[0];
  const [leftItems, rightItems] = sidesOf(body);
  const unknown = unknownOf(reader, body, named, at);
  if (named && !mentions(body, unknown, reader.scope)) refuse("name", `“${unknown}” is not in the equation.`, named);
  if (!rightItems && reader.state.tokens.some((token) => token.lower === "solve"))
    reader.note("info", "With no right side given, this was solved for zero.");
  const left = readInUnknown(reader, leftItems, unknown);
  const typed = rightItems ? readInUnknown(reader, rightItems, unknown).body : numberNode(0, at);

  const local: Node = { kind: "local", name: unknown, slot: left.slot, ...at };
  const [side, shown] = withoutDisplay(typed, local);
  const right = lambda(unknown, side, reader);
  if (side === typed && rightItems?.some((item) => /^(rounded|nearest)$/.test(item.lower)))
    reader.note("warning", "This rounds the right side, not the solution. Solve first, and then round “ans”.");
  const alike = [from?.node, to?.node, target].flatMap((node) => node ?? []);
  const equal: Node = {
    kind: "chain",
    level: Level.comparison,
    first: left.body,
    links: [{ operator: "==", operand: right.body }],
    ...at,
  };
  const conditions = [
    equal,
    chain(local, "<", chain(numberNode(1, at), "*", local)),
    ...alike.map((node) => chain(local, "<", node)),
    chain(shown, "==", shown),
  ];
  const whole: Node = {
    kind: "if",
    condition: conditions.reduce((all, one) => chain(all, "&&", one)),
    whenTrue: left.body,
    whenFalse: left.body,
    ...at,
  };
  const checked = lambda(unknown, whole, reader);
  const type = reader.state.typeOf(checked);
  // The checker will say what is wrong with it, and other meanings of its words will be tried.
  if (type?.kind !== "function") return checked;
  if (type.result.kind !== "dimension" && type.result.kind !== "variable")
    refuse("type", `The sides of an equation must be amounts, not ${describeType(type.result)}.`, at);

  const powers = settledPowers(type.parameters[0]);
  const chosen = [target, to?.node, from?.node].find((node) => node?.kind === "quantity");
  const units =
    (chosen?.kind === "quantity" ? chosen.units : unitsFor(powers, [right, left, ...alike], reader)) ??
    refuse("type", `Say which unit ${unknown} is in, as in “for ${unknown} in km”.`, at);
  const degrees = degreesOfEquation(left.body, right.body);
  const limit = (bound: Bound | undefined, value: Value | undefined): Limit | undefined =>
    bound && { value: expect(value, "quantity"), open: bound.open };
  const run: Operation = ([first, , low, high, , second, third], context) => {
    const sides = {
      left: expect(first, "function"),
      right: expect(second, "function"),
      display: expect(third, "function"),
    };
    return solve({ ...sides, unknown, units, degrees, from: limit(from, low), to: limit(to, high) }, context);
  };
  const optional = [from?.node, to?.node, target].map((node) => node ?? numberNode(0, at));
  const operands = [left, lambda(unknown, typed, reader), ...optional, right, lambda(unknown, shown, reader)];
  const pattern = `solve {0} = {1} for ${rangeWording(unknown, from, to)}${target ? " in {4}" : ""}`;
  // Several solutions make a list after all, so a program runs this statement before it checks the next.
  const result = dimension(powers);
  return operation(pattern, operands, { kind: "function", parameters: anyTypes(operands.length), result }, run, at);
};

export const SOLVING: Phrase = { says: "solve", level: Level.pipe, when: startsRequest, means: readEquation };
