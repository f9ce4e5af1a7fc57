import { message } from "../../errors.js";
import { chain, Level, type Node, numberIn, quantityNode } from "../../model/tree.js";
import * as N from "../../numbers/index.js";
import { strideOf, timeUnit } from "../../runtime/moments.js";
import type { PhraseContext } from "../context.js";

/** How a part of a duration moves a date: by months, by days or by its fixed length. Undefined if it is no duration. */
function kindOf(node: Node): string | undefined {
  const isTime =
    node.kind === "quantity" && node.units.length === 1 && node.units[0]?.unit.dimension[0]?.[0] === "Time";
  return isTime ? (strideOf(node.units)?.[0] ?? "fixed") : undefined;
}

/** `date + 1 month 2 days` takes the parts one at a time, since their sum would lose the calendar. */
export function sumByParts(left: Node, operator: "+" | "-", right: Node): Node {
  if (right.kind !== "chain" || right.level !== Level.sum || left.kind === "quantity")
    return chain(left, operator, right);
  const kinds = new Set([right.first, ...right.links.map((link) => link.operand)].map(kindOf));
  if (kinds.size === 1 || kinds.has(undefined)) return chain(left, operator, right);
  const sum = right.links.reduce(
    (total, link) => chain(total, link.operator === operator ? "+" : "-", link.operand),
    chain(left, operator, right.first),
  );
  return { ...sum, end: right.end };
}

/** As in a spreadsheet, a whole number added to a date counts days. */
export function asDaysBeside(context: PhraseContext, date: Node, node: Node): Node {
  const value = date.kind === "literal" ? date.value : date.kind === "name" ? date.bindings[0]?.value : undefined;
  const count = value?.kind === "moment" && value.dateOnly ? numberIn(node) : undefined;
  if (!count || !N.isInteger(count) || N.isZero(count)) return node;
  context.note("guess", message("number-as-days", { text: context.textOf(node) }));
  return quantityNode(node, timeUnit("day"), node);
}
