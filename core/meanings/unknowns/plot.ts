import { type Message, message, type Position, refuse } from "../../errors.js";
import { sketch, USUAL_REACH } from "../../library/plots.js";
import { TAKE_ANGLES } from "../../library/trigonometry.js";
import { chain, type Node, type NodeOf, numberNode, quantityNode } from "../../model/tree.js";
import { SCALAR, type Type } from "../../model/type.js";
import { expect, type Operation } from "../../model/value.js";
import { bracketed, extentOf, splitAt, tokenAt } from "../../syntax/runs.js";
import type { Item, Run } from "../../syntax/tree.js";
import { arity } from "../../types/checker.js";
import { plainNoun } from "../../types/plain-nouns.js";
import type { PhraseContext } from "../context.js";
import { barChartOf } from "./bars.js";
import { type Bounds, boundsOf, clausesOf } from "./range.js";
import { nodesIn, settledPowers, unitsFor } from "./units.js";
import { functionOf, lambda, operand, operation, unknownIn } from "./unknown.js";
import { type Clauses, isOpen } from "./values.js";

/** As many as there are colours and marks. */
const MOST_CURVES = 6;
const FULL_TURN = 360;
const PLOT: Type = { kind: "plot" };

interface Part {
  readonly items: Run;
  readonly label: string;
  /** The `t` of `h(t) = …`. */
  readonly parameter: string | undefined;
}

/** One curve, without its `y =`. The bare name of a function gets its argument. */
function partOf(all: Run, context: PhraseContext): Part {
  const heading = context.unread.fit<"namedCurve">("namedCurve", all);
  const items = heading?.body ?? all;
  const equals = items.find((item) => item.text === "=");
  if (equals) refuse("syntax", message("equation-not-plotted"), equals);
  const isNamed = heading && heading.name.text !== "y";
  return { items, parameter: heading?.parameter, label: context.textOf(extentOf(isNamed ? all : items)) };
}

/** What a function calls its one parameter, if the items are the bare name of such a function. */
function parameterOf(items: Run, { scope }: PhraseContext): string | undefined {
  const text = items.length === 1 ? (items[0] as Item).text : "";
  const own = scope.own(text);
  const value = (own ? [own] : scope.builtin(text))?.find((binding) => arity(binding) === 1)?.value;
  return value?.kind === "function" ? (own && value.callable.parameterNames[0]) || "x" : undefined;
}

function applied(part: Part, name: string, context: PhraseContext): Part {
  if (!parameterOf(part.items, context)) return part;
  const argument = bracketed([tokenAt("word", name, extentOf(part.items))], false);
  return { ...part, items: [...part.items, argument], label: `${part.label}(${name})` };
}

/** Both ends, in units that the curves can take. */
function endsOf(
  { from, to }: Bounds,
  curves: NodeOf<"lambda">[],
  wanted: Type,
  at: Position,
  context: PhraseContext,
): Node[] {
  const powers = settledPowers(wanted);
  const units = unitsFor(powers, curves, context.scope) ?? [];
  const inUnits = (end: Node): Node => (units.length > 0 ? quantityNode(end, units, end) : end);
  if (from && to) {
    const isPlain = (end: Node): boolean => settledPowers(context.typeOf(end)).length === 0;
    if (units.length === 0 || ![from.node, to.node].every(isPlain)) return [from.node, to.node];
    context.note("guess", message("range-given-unit"));
    return [from.node, to.node].map(inUnits);
  }
  if (from || to) refuse("syntax", message("plot-needs-both-ends"), (from ?? to)?.node);
  const takesAngle = (node: Node): boolean => node.kind === "name" && TAKE_ANGLES.has(node.bindings[0]?.name ?? "");
  const inDegrees = context.scope.style.angle === "degrees" && curves.some((one) => [...nodesIn(one)].some(takesAngle));
  const reach = inDegrees ? FULL_TURN : USUAL_REACH;
  return [powers.length > 0 ? 0 : -reach, reach].map((end) => inUnits(numberNode(end, at)));
}

function plotAsRead(count: number, name: string, isRangeAssumed: boolean): Message {
  const curves = Array.from({ length: count }, (_, index): Message | string => operand(index + 2)).reduce(
    (earlier, last) => message("curves-as-read", { earlier, last }),
  );
  const range = isRangeAssumed ? name : message("range-as-read", { name, from: operand(0), to: operand(1) });
  return message("plot-as-read", { curves, range });
}

function curvesOf(parts: Part[], unknown: string, bounds: Bounds, context: PhraseContext, at: Position): Node {
  if (parts.length > MOST_CURVES) refuse("limit", message("too-many-curves", { most: MOST_CURVES }), at);
  const whole = parts.map((part) => applied(part, unknown, context));
  const curves = whole.map(({ items }) => functionOf(unknown, items, context));
  const list: Node = { kind: "list", items: curves.map(({ body }) => body), ...at };
  const together = lambda(unknown, list, context);
  const type = context.typeOf(together);
  if (!type && curves.every((curve) => context.typeOf(curve))) refuse("type", message("curves-differ"), at);
  // The checker will say what is wrong with it, and other meanings of its words will be tried.
  if (type?.kind !== "function" || type.result.kind !== "list") return together;
  const { item } = type.result;
  if (item.kind !== "dimension" && item.kind !== "variable")
    refuse("type", message("curve-not-amount", { found: plainNoun(item) }), at);
  const ends = endsOf(bounds, curves, type.parameters[0] ?? SCALAR, at, context);
  const [from, to] = ends as [Node, Node];
  // Comparing them makes sure that the ends are amounts, and of a dimension that the curves take.
  const local: Node = { kind: "local", name: unknown, slot: together.slot, ...at };
  const inRange = chain(chain(chain(numberNode(1, at), "*", local), "<", from), "&&", chain(local, "<", to));
  const checked = lambda(unknown, { kind: "if", condition: inRange, whenTrue: list, whenFalse: list, ...at }, context);
  if (!context.typeOf(checked)) return checked;

  const assumed = !bounds.from;
  const run: Operation = (operands) =>
    sketch({
      curves: whole.map(({ label }, index) => ({ label, function: expect(operands[index + 2], "function") })),
      unknown,
      from: expect(operands[0], "quantity"),
      to: expect(operands[1], "quantity"),
      assumed,
    });
  return operation(context.worded(plotAsRead(curves.length, unknown, assumed)), [...ends, ...curves], PLOT, run, at);
}

/** `plot(x^2, 0, 10)` and `plot(x^2, x, 0, 10)`. */
function clausesOfCall(items: Run, context: PhraseContext): Clauses | undefined {
  const { unread } = context;
  const found = unread.fit<"clauses">("withRangeAsArguments", items);
  const varies = (run: Run = []): boolean => unread.candidatesIn(run).length > 0 || !!parameterOf(run, context);
  const { from, to } = found?.range ?? {};
  if (!found || !varies(found.body) || varies(from?.items) || varies(to?.items)) return undefined;
  return {
    ...(unread.fit<"clauses">("withListedUnknown", found.body) ?? clausesOf(found, [], context)),
    range: found.range,
  };
}

/** The items of each curve or bar. */
function listedIn({ body, range }: Clauses, context: PhraseContext, at: Position): Run[] {
  const [first, second] = body;
  const isInBrackets =
    !second &&
    first?.type === "group" &&
    (range?.from || range?.pair || context.unread.candidatesIn(body).some(isOpen));
  const items = isInBrackets ? first.items : body;
  // Between commas, a label may have an "and" in it.
  const isLabelled = [":", ","].every((sign) => items.some((item) => item.text === sign));
  const runs = splitAt(items, ({ lower }) => (isLabelled ? lower === "," : !!context.lookUp("curveSeparator", lower)));
  if (runs.length === 0 || runs.some((run) => run.length === 0)) refuse("syntax", message("curve-missing"), at);
  return runs;
}

export function plotOf(request: Run, isCall: boolean, context: PhraseContext, at: Position): Node {
  const clauses =
    (isCall ? clausesOfCall(request, context) : undefined) ??
    clausesOf({ body: request }, ["withRange", "withBareRange"], context);
  const { name, range } = clauses;
  const bounds = boundsOf(range, context);
  const runs = listedIn(clauses, context, at);
  const [parameter] = runs.flatMap((items) => parameterOf(items, context) ?? []);
  const bars = name || range || parameter ? undefined : barChartOf(runs, context, at);
  if (bars) return bars;

  const parts = runs.map((items) => partOf(items, context));
  const together = parts.flatMap(({ items }) => [...items, tokenAt("symbol", ",", at)]);
  const unknown =
    name?.text ??
    parts.find((part) => part.parameter)?.parameter ??
    unknownIn(together, "plot", context) ??
    parameter ??
    "x";
  const beforeName = name && request[request.indexOf(name) - 1];
  if (beforeName?.text === ",") {
    const said = message("unknown-after-comma", { name: unknown });
    context.guess(said, message("another-curve"), beforeName, message("and-another-curve"));
  }
  return curvesOf(parts, unknown, bounds, context, at);
}
