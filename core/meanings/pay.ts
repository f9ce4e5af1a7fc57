// Money per hour, taken to or from a longer period, is either pay or a cost that runs round the clock.

import { message, type Position } from "../errors.js";
import { chain, type Node, numberIn, numberNode, quantityNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { writtenUnits } from "../types/written-units.js";
import { unitById } from "../units/lookup.js";
import type { Unit, UnitProduct } from "../units/unit.js";
import type { PhraseContext } from "./context.js";

/** At 8 hours a day, 5 days a week and 52 weeks a year. */
const WORKING_HOURS = new Map<string, readonly [hours: bigint, periods: bigint]>([
  ["day", [8n, 1n]],
  ["week", [40n, 1n]],
  ["fortnight", [80n, 1n]],
  ["month", [2080n, 12n]],
  ["year", [2080n, 1n]],
]);

/** An hour that costs less than this is likelier a machine's than a person's. */
const LOWEST_WAGE = 5;

const periodOf = (units: UnitProduct): Unit | undefined =>
  units.find(({ unit, power }) => power === -1 && unit.dimension[0]?.[0] === "Time")?.unit;

/** The figure that a rate begins with, where it can be told before anything is run. */
function figureOf(node: Node): number | undefined {
  if (node.kind === "chain") return figureOf(node.first);
  const value = node.kind === "name" ? node.bindings[0]?.value : undefined;
  const amount = node.kind === "quantity" ? numberIn(node.amount) : value?.kind === "quantity" && value.amount;
  return amount ? N.toNumber(amount) : undefined;
}

/** The rate to convert to `target`, which is a rate or a period: over working hours only, if it is pay. */
export function overWorkingTime(context: PhraseContext, rate: Node, target: UnitProduct, at: Position): Node {
  const units = writtenUnits(rate);
  const [from, to] = [periodOf(units), periodOf(target) ?? target[0]?.unit];
  const isMoney = units.length === 2 && units[0]?.unit.dimension[0]?.[0] === "Money";
  if (!isMoney || !from || !to || context.strict || context.scope.style.released) return rate;
  const longer = from.id === "hour" ? to : to.id === "hour" ? from : undefined;
  const [hours, periods] = WORKING_HOURS.get(longer?.id ?? "") ?? [];
  if (!longer || !hours || !periods || context.mentions("clockWord")) return rate;

  const count = N.fraction(hours, periods);
  const hourly = (figureOf(rate) ?? 0) / (longer === from ? N.toNumber(count) : 1);
  const isSaid = context.mentions("payWord");
  const end = { start: at.end, end: at.end };
  if (!isSaid && hourly < LOWEST_WAGE) {
    context.guess(message("round-the-clock"), message("as-working-time"), end, message("spell-working-time"));
    return rate;
  }
  if (isSaid) context.note("info", message("working-time"));
  else context.guess(message("working-time"), message("as-round-the-clock"), end, message("spell-round-the-clock"));
  const hoursPer = [
    { unit: unitById("hour") as Unit, power: 1 },
    { unit: longer, power: -1 },
  ];
  const amount =
    periods === 1n
      ? numberNode(count, rate)
      : chain(numberNode(N.of(hours), rate), "/", numberNode(N.of(periods), rate));
  return chain(rate, longer === to ? "*" : "/", quantityNode(amount, hoursPer, rate));
}
