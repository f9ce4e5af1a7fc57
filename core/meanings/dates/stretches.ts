import { between, message } from "../../errors.js";
import { Level, type Node } from "../../model/tree.js";
import { strideOf } from "../../runtime/moments.js";
import { soleUnit } from "../../units/algebra.js";
import type { PhraseContext } from "../context.js";
import { countNode } from "./counts.js";
import { calledIn, isMoment, isWholeDay, todayNode } from "./moments.js";

/** The moments at the ends of a stretch of time, as the input gave them. A lone day, `christmas in days`, is from today. */
function endsIn(context: PhraseContext, node: Node): { ends: readonly Node[]; directed: boolean } | undefined {
  if (isWholeDay(node)) return { ends: [todayNode(context, node), node], directed: true };
  if (node.kind === "call") {
    const name = calledIn(node) ?? "";
    const inner = name === "abs" && node.arguments[0] ? endsIn(context, node.arguments[0]) : undefined;
    const [, kind] = /^(?:time|count)_(from|between)$/.exec(name) ?? [];
    return kind
      ? { ends: node.arguments.slice(0, 2), directed: kind === "from" }
      : inner && { ...inner, directed: false };
  }
  const link = node.kind === "chain" && node.links.length === 1 ? node.links[0] : undefined;
  const isDifference = node.kind === "chain" && link?.operator === "-" && isMoment(context, link.operand);
  return isDifference ? { ends: [link.operand, node.first], directed: true } : undefined;
}

/** Months, years and workdays between two dates are counted on the calendar, not by their usual length. */
export function countedOnCalendar(context: PhraseContext, value: Node, target: Node): Node | undefined {
  const parts = target.kind === "chain" && target.level === Level.sum ? target : undefined;
  const first = parts?.first ?? target;
  const units = first.kind === "quantity" && !first.amount ? first.units : [];
  const kind = strideOf(units)?.[0];
  const id = soleUnit(units)?.id ?? "";
  if (!kind || (kind === "day" && !isWholeDay(value))) return undefined;
  const stretch = endsIn(context, value);
  if (id === "workday" && !stretch) context.note("info", message("workday-as-hours"));
  if (!stretch || (parts && kind === "workday")) return undefined;
  const at = between(value, target);
  if (parts) {
    const items = [first, ...parts.links.map((link) => link.operand)];
    return context.call("calendar_span", [...stretch.ends, { kind: "list", items, ...between(target, target) }], at);
  }
  return /^(day|week|month|year|workday)$/.test(id)
    ? countNode(context, id, stretch.ends, at, stretch.directed)
    : undefined;
}
