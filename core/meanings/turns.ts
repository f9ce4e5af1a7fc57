// Hertz counts whole turns, though as a dimension a radian a second is the same.

import { message } from "../errors.js";
import { chain, type Node, numberNode, quantityNode } from "../model/tree.js";
import { isAngle, multiplyUnits, NO_UNITS, single } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import type { Unit, UnitProduct } from "../units/unit.js";
import type { PhraseContext } from "./context.js";

/** The units of amounts that are only multiplied, divided and added. Undefined with anything else, such as π. */
function writtenUnits(node: Node): UnitProduct | undefined {
  if (node.kind === "literal") return node.value.kind === "quantity" ? node.value.units : undefined;
  if (node.kind === "name") {
    const [{ builtinId, value } = {}] = node.bindings;
    return !builtinId && value?.kind === "quantity" ? value.units : undefined;
  }
  if (node.kind === "quantity") {
    const ofAmount = node.amount ? writtenUnits(node.amount) : NO_UNITS;
    return ofAmount && multiplyUnits(ofAmount, node.units);
  }
  if (node.kind !== "chain") return undefined;
  return node.links.reduce((units, { operator, operand }) => {
    const next = writtenUnits(operand);
    if (!units || !next) return undefined;
    if (operator === "*" || operator === "/") return multiplyUnits(units, next, operator === "*" ? 1 : -1);
    return operator === "+" || operator === "-" ? units : undefined;
  }, writtenUnits(node.first));
}

const hasHertz = (units: UnitProduct): boolean =>
  units.some(({ unit, power }) => power === 1 && /hertz$/.test(unit.id));
const hasAngle = (units: UnitProduct): boolean => units.some(({ unit, power }) => power === 1 && isAngle(unit));

/** The value with a turn put in or taken out, if it goes between hertz and an angle per time. */
export function countingTurns(context: PhraseContext, value: Node, target: Node): Node {
  const to = target.kind === "quantity" ? target.units : NO_UNITS;
  if (hasHertz(to) === hasAngle(to) || context.scope.style.released) return value;
  const from = writtenUnits(value) ?? NO_UNITS;
  if (hasHertz(from) !== hasAngle(to) || hasAngle(from) !== hasHertz(to)) return value;
  // A variable may hold 2π times a frequency already.
  const isSure = !context.tokens.some(({ text }) => context.scope.own(text));
  if (isSure) context.note("info", message("hertz-as-turns"));
  else context.guess(message("hertz-as-turns"), message("hertz-as-radians"), target, message("spell-per-second"));
  const turn = quantityNode(numberNode(1, value), single(unitById("turn") as Unit), value);
  return chain(value, hasAngle(to) ? "*" : "/", turn);
}
