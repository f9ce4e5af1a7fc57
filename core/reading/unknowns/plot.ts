import { type Position, refuse } from "../../errors.js";
import { sketch, USUAL_REACH } from "../../library/plots.js";
import { TAKE_ANGLES } from "../../library/trigonometry.js";
import { chain, Level, type Node, type NodeOf, numberNode, quantityNode } from "../../model/tree.js";
import { SCALAR, type Type } from "../../model/type.js";
import { expect, type Operation } from "../../model/value.js";
import type { Item, Run } from "../../syntax/tree.js";
import { arity } from "../../types/checker.js";
import { describeType } from "../../types/describe.js";
import { splitAt } from "../calls.js";
import type { Meaning, Phrase } from "../dates/phrase.js";
import { wordToken } from "../glued.js";
import type { Reader } from "../reader.js";
import { bracketed } from "./algebra.js";
import { readBars } from "./bars.js";
import { candidatesIn, isOpen } from "./candidates.js";
import { type Clauses, readClauses } from "./range.js";
import { extentOf, fitShape } from "./shapes.js";
import { nodesIn, settledPowers, unitsFor } from "./units.js";
import { anyTypes, lambda, operation, readInUnknown, startsRequest, takeRequest, unknownIn } from "./unknown.js";

/** As many as there are colours and marks. */
const MOST_CURVES = 6;
const FULL_TURN = 360;
const PLOT: Type = { kind: "plot" };
const HEADINGS = ["{name:word} {parameter:group} = {body}", "{name:word} = {body}"];

const isSeparator = (item: Item): boolean => /^(,|;|and|&)$/.test(item.lower);

interface Part {
  readonly items: Run;
  readonly label: string;
  /** The `t` of `h(t) = …`. */
  readonly parameter: string | undefined;
}

/** One curve, without its `y =`. The bare name of a function gets its argument. */
function partOf(all: Run, reader: Reader): Part {
  const heading = fitShape(HEADINGS, all);
  const items = heading?.get("body") ?? all;
  const equals = items.find((item) => item.text === "=");
  if (equals) refuse("syntax", "Only a function can be plotted, not an equation. Write it as “y = …”.", equals);
  const group = heading?.get("parameter")?.[0];
  const parameter = group?.type === "group" && group.items.length === 1 ? group.items[0]?.text : undefined;
  const isNamed = heading && heading.get("name")?.[0]?.text !== "y";
  return { items, parameter, label: reader.textOf(extentOf(isNamed ? all : items)) };
}

/** What a function calls its one parameter, if the items are the bare name of such a function. */
function parameterOf(items: Run, { scope }: Reader): string | undefined {
  const text = items.length === 1 ? (items[0] as Item).text : "";
  const own = scope.own(text);
  const value = (own ? [own] : scope.builtin(text))?.find((binding) => arity(binding) === 1)?.value;
  return value?.kind === "function" ? (own && value.callable.parameterNames[0]) || "x" : undefined;
}

function applied(part: Part, name: string, reader: Reader): Part {
  if (!parameterOf(part.items, reader)) return part;
  const { start, end } = extentOf(part.items);
  const argument = bracketed([wordToken(name, start, end)], false);
  return { ...part, items: [...part.items, argument], label: `${part.label}(${name})` };
}

/** Both ends, in units that the curves can take. */
function endsOf({ from, to }: Clauses, curves: NodeOf<"lambda">[], wanted: Type, at: Position, reader: Reader): Node[] {
  const powers = settledPowers(wanted);
  const units = unitsFor(powers, curves, reader) ?? [];
  const inUnits = (end: Node): Node => (units.length > 0 ? quantityNode(end, units, end) : end);
  if (from && to) {
    const isPlain = (end: Node): boolean => settledPowers(reader.state.typeOf(end)).length === 0;
    if (units.length === 0 || ![from.node, to.node].every(isPlain)) return [from.node, to.node];
    reader.note("guess", `The range has no unit, so it was given one that fits. To choose, type it after the numbers.`);
    return [from.node, to.node].map(inUnits);
  }
  if (from || to) refuse("syntax", "A plot needs both ends of its range, as in “from 0 to 10”.", (from ?? to)?.node);
  const takesAngle = (node: Node): boolean => node.kind === "name" && TAKE_ANGLES.has(node.bindings[0]?.name ?? "");
  const inDegrees = reader.scope.style.angle === "degrees" && curves.some((one) => [...nodesIn(one)].some(takesAngle));
  const reach = inDegrees ? FULL_TURN : USUAL_REACH;
  return [powers.length > 0 ? 0 : -reach, reach].map((end) => inUnits(numberNode(end, at)));
}

function readCurves(reader: Reader, parts: Part[], unknown: string, clauses: Clauses, at: Position): Node {
  if (parts.length > MOST_CURVES) refuse("limit", `The limit for one plot is ${MOST_CURVES} curves.`, at);
  const whole = parts.map((part) => applied(part, unknown, reader));
  const curves = whole.map(({ items }) => readInUnknown(reader, items, unknown));
  const list: Node = { kind: "list", items: curves.map(({ body }) => body), ...at };
  const together = lambda(unknown, list, reader);
  const type = reader.state.typeOf(together);
  if (!type && curves.every((curve) => reader.state.typeOf(curve)))
    refuse("type", "The curves of one plot share their axes, so they must have the same dimensions.", at);
  // The checker will say what is wrong with it, and other meanings of its words will be tried.
  if (type?.kind !== "function" || type.result.kind !== "list") return together;
  const { item } = type.result;
  if (item.kind !== "dimension" && item.kind !== "variable")
    refuse("type", `Only amounts can be plotted, not ${describeType(item)}.`, at);
  const ends = endsOf(clauses, curves, type.parameters[0] ?? SCALAR, at, reader);
  const [from, to] = ends as [Node, Node];
  // Comparing them makes sure that the ends are amounts, and of a dimension that the curves take.
  const local: Node = { kind: "local", name: unknown, slot: together.slot, ...at };
  const inRange = chain(chain(chain(numberNode(1, at), "*", local), "<", from), "&&", chain(local, "<", to));
  const checked = lambda(unknown, { kind: "if", condition: inRange, whenTrue: list, whenFalse: list, ...at }, reader);
  if (!reader.state.typeOf(checked)) return checked;

  const assumed = !clauses.from;
  const run: Operation = (operands) =>
    sketch({
      curves: whole.map(({ label }, index) => ({ label, function: expect(operands[index + 2], "function") })),
      unknown,
      from: expect(operands[0], "quantity"),
      to: expect(operands[1], "quantity"),
      assumed,
    });
  const holes = curves.map((_, index) => `{${index + 2}}`).join(" and ");
  const pattern = `plot ${holes} for ${unknown}${assumed ? "" : " from {0} to {1}"}`;
  const operands = [...ends, ...curves];
  return operation(
    pattern,
    operands,
    { kind: "function", parameters: anyTypes(operands.length), result: PLOT },
    run,
    at,
  );
}

/** `plot(x^2, 0, 10)` and `plot(x^2, x, 0, 10)`, as other programs have it. */
function asCalled(items: Run, reader: Reader): Run {
  const filled = fitShape(["{body} , {from} , {to}"], items);
  const [body = [], from = [], to = []] = ["body", "from", "to"].map((name) => filled?.get(name) ?? []);
  const varies = (run: Run): boolean => candidatesIn(run, reader.scope).length > 0 || !!parameterOf(run, reader);
  if (!varies(body) || varies(from) || varies(to)) return items;
  const word = (text: string, [{ start }]: [Item]): Item => wordToken(text, start, start);
  return [...body, word("from", from as [Item]), ...from, word("to", to as [Item]), ...to];
}

const readPlot: Meaning = (_, reader, opening) => {
  const isCall = reader.word() === "(" && reader.tight() && !reader.peek(1);
  const request = takeRequest(reader, "something to plot");
  const at = reader.since(opening);
  const clauses = readClauses(reader, isCall ? asCalled(request, reader) : request, "curve");
  const [first, second] = clauses.body;
  const isListed =
    !second && first?.type === "group" && (clauses.from || candidatesIn([first], reader.scope).some(isOpen));
  const body = isListed ? first.items : clauses.body;
  // Between commas, a label may have an "and" in it.
  const isLabelled = [":", ","].every((sign) => body.some((item) => item.text === sign));
  const runs = splitAt(body, (item) => (isLabelled ? item.text === "," : isSeparator(item)));
  if (runs.length === 0 || runs.some((items) => items.length === 0))
    refuse("syntax", "Something to plot is missing beside a comma or “and”.", at);
  const [parameter] = runs.flatMap((items) => parameterOf(items, reader) ?? []);
  const mayBeBars = !clauses.named && !clauses.from && !clauses.to && !parameter;
  const bars = mayBeBars ? readBars(reader, runs, at) : undefined;
  if (bars) return bars;

  const parts = runs.map((items) => partOf(items, reader));
  const together = parts.flatMap(({ items }) => [...items, wordToken("and", at.start, at.start)]);
  const unknown =
    clauses.named?.text ??
    parts.find((part) => part.parameter)?.parameter ??
    unknownIn(reader, together, "A plot can have one unknown; give the other a value first.") ??
    parameter ??
    "x";
  if (clauses.named && request[request.indexOf(clauses.named) - 1]?.text === ",") {
    const comma = request[request.indexOf(clauses.named) - 1] as Item;
    reader.guess(`Read “, ${unknown}” as naming the unknown.`, "another curve", comma, " and");
  }
  return readCurves(reader, parts, unknown, clauses, at);
};

export const PLOTTING: Phrase = { says: "plot", level: Level.pipe, when: startsRequest, means: readPlot };
