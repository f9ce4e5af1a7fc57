import { type Message, message, type Position, refuse } from "../../errors.js";
import { type Limit, solve } from "../../library/solving/solve.js";
import { chain, Level, type Node, numberNode } from "../../model/tree.js";
import { dimension } from "../../model/type.js";
import { expect, type Operation, type Value } from "../../model/value.js";
import { tokenAt } from "../../syntax/runs.js";
import type { Item, Run } from "../../syntax/tree.js";
import { plainNoun } from "../../types/plain-nouns.js";
import type { PhraseContext } from "../context.js";
import { degreesOfEquation } from "./degrees.js";
import { type Bound, type Bounds, boundsOf, clausesOf } from "./range.js";
import { settledPowers, unitsFor } from "./units.js";
import { functionOf, lambda, operand, operation, unknownIn } from "./unknown.js";
import { type Clauses, isOpen } from "./values.js";

/** Once the unknown has been named, as in `solve for t: … in miles`, a closing unit may also be the right side's. */
const UNIT_OWNERS = [
  { isSolution: true, cost: 0 },
  { isSolution: false, cost: 1 },
];

function clausesOfEquation(request: Run, name: Item | undefined, context: PhraseContext): Clauses {
  const { unread } = context;
  const closed = unread.fit<"clauses">("withUnit", request);
  const hasUnit = closed?.unit && (!name || context.choose("solution unit", closed.unit, UNIT_OWNERS).isSolution);
  const outer: Clauses = (hasUnit ? closed : unread.fit<"clauses">("withUnknownThenDisplay", request)) ?? {
    body: request,
  };
  const clauses = clausesOf({ body: outer.body, name: outer.name ?? name }, ["withRange"], context);
  const listed = unread.fit<"clauses">("withListedUnknown", clauses.body);
  return { ...clauses, body: listed?.body ?? clauses.body, name: clauses.name ?? listed?.name, unit: outer.unit };
}

/** In `? + 5 = 12` the question mark is the unknown. */
function withBlankNamed(items: Run, { unread }: PhraseContext): Run {
  if (unread.candidatesIn(items).some(isOpen)) return items;
  return items.map((item) => (item.text === "?" ? tokenAt("word", "x", item) : item));
}

/** An expression with no equals sign is solved for zero. */
function sidesOf(items: Run, { unread }: PhraseContext): readonly [left: Run, right: Run | undefined] {
  const [, second] = items.filter((item) => item.text === "=");
  if (second) refuse("syntax", message("several-equations"), second);
  const sides = unread.fit<"sides">("equation", items);
  if (sides) return sides;
  const sign = items.find((item) => /^([<>]=?|[!=]?=)$/.test(item.text));
  if (sign?.text.startsWith("=")) refuse("syntax", message("equation-lacks-side", { sign: sign.text }), sign);
  if (sign && items[0]?.text !== "if") refuse("syntax", message("inequality-not-solved"), sign);
  return [items, undefined];
}

/** In `3x = 1 as a fraction` the last words are about the solution. Gives the side, and how to show the unknown. */
function withoutDisplay(side: Node, unknown: Node): [side: Node, shown: Node] {
  if (side.kind !== "call" || side.wording?.level !== Level.conversion) return [side, unknown];
  const [amount = side, ...details] = side.arguments;
  return [amount, { ...side, arguments: [unknown, ...details] }];
}

/** The ends are the third and fourth operands. */
function rangeAsRead(name: string, { from, to }: Bounds): Message | string {
  const [low, high] = [operand(2), operand(3)];
  if (from && to && !from.open && !to.open) return message("range-as-read", { name, from: low, to: high });
  const upper = to ? ` ${to.open ? "<" : "≤"} ${high}` : "";
  if (from && to) return `${low} ${from.open ? "<" : "≤"} ${name}${upper}`;
  return from ? `${name} ${from.open ? ">" : "≥"} ${low}` : name + upper;
}

function unknownOf(body: Run, named: Item | undefined, context: PhraseContext, at: Position): string {
  const name = named?.text ?? unknownIn(body, "solve", context) ?? refuse("name", message("no-unknown"), at);
  if (named && !context.unread.mentions(body, name))
    refuse("name", message("unknown-not-in-equation", { name }), named);
  if (!named && context.scope.own(name)) context.note("info", message("variable-as-unknown", { name }));
  return name;
}

export function solutionOf(request: Run, named: Item | undefined, context: PhraseContext, at: Position): Node {
  const clauses = clausesOfEquation(request, named, context);
  const target = clauses.unit;
  const { from, to } = boundsOf(clauses.range, context);
  const body = withBlankNamed(clauses.body, context);
  const [leftItems, rightItems] = sidesOf(body, context);
  // `solve 2 + 2` only asks for the value.
  const isPlain = !rightItems && !clauses.name && !target && !from && !to && !unknownIn(body, "solve", context);
  if (isPlain && body.some(({ type }) => type === "number")) return context.unread.read(body);
  const unknown = unknownOf(body, clauses.name, context, at);
  if (!rightItems && context.mentions("solveWord")) context.note("info", message("solved-for-zero"));
  const left = functionOf(unknown, leftItems, context);
  const typed = rightItems ? context.unread.readIn(rightItems, unknown) : numberNode(0, at);

  const local: Node = { kind: "local", name: unknown, slot: left.slot, ...at };
  const [side, shown] = withoutDisplay(typed, local);
  const right = lambda(unknown, side, context);
  if (side === typed && rightItems?.some(({ lower }) => context.lookUp("roundingWord", lower)))
    context.note("warning", message("right-side-rounded"));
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
  const checked = lambda(unknown, whole, context);
  const type = context.typeOf(checked);
  // The checker will say what is wrong with it, and other meanings of its words will be tried.
  if (type?.kind !== "function") return checked;
  if (type.result.kind !== "dimension" && type.result.kind !== "variable")
    refuse("type", message("sides-not-amounts", { found: plainNoun(type.result) }), at);

  const powers = settledPowers(type.parameters[0]);
  const chosen = [target, to?.node, from?.node].find((node) => node?.kind === "quantity");
  const units =
    (chosen?.kind === "quantity" ? chosen.units : unitsFor(powers, [right, left, ...alike], context.scope)) ??
    refuse("type", message("unknown-needs-unit", { name: unknown }), at);
  const degrees = degreesOfEquation(left.body, right.body);
  const limit = (bound: Bound | undefined, value: Value | undefined): Limit | undefined =>
    bound && { value: expect(value, "quantity"), open: bound.open };
  const run: Operation = ([first, , low, high, , second, third], running) => {
    const sides = {
      left: expect(first, "function"),
      right: expect(second, "function"),
      display: expect(third, "function"),
    };
    return solve({ ...sides, unknown, units, degrees, from: limit(from, low), to: limit(to, high) }, running);
  };
  const optional = [from?.node, to?.node, target].map((node) => node ?? numberNode(0, at));
  const operands = [left, lambda(unknown, typed, context), ...optional, right, lambda(unknown, shown, context)];
  const asRead = message("solving-as-read", {
    left: operand(0),
    right: operand(1),
    range: rangeAsRead(unknown, { from, to }),
    hasUnit: target !== undefined,
    unit: operand(4),
  });
  // Several solutions make a list after all, so a program runs this statement before it checks the next.
  return operation(context.worded(asRead), operands, dimension(powers), run, at);
}
