import type { Scope } from "../../model/scope.js";
import type { Node } from "../../model/tree.js";
import { isUnknown, type Type } from "../../model/type.js";
import { dimensionOf, multiplyUnits, single } from "../../units/algebra.js";
import { meaningsOf, unitById } from "../../units/lookup.js";
import { type Powers, samePowers } from "../../units/powers.js";
import { simplified } from "../../units/simplify.js";
import type { Unit, UnitProduct } from "../../units/unit.js";

const MOST_UNITS = 12;
const BASE_UNITS = "meter second kilogram ampere kelvin mole candela byte pixel dot frame beat person piece".split(" ");

/** A node and everything in it that an amount can come from. */
export function* nodesIn(node: Node): Generator<Node> {
  yield node;
  const inner: (Node | undefined)[] = [];
  if (node.kind === "chain") inner.push(node.first, ...node.links.map((link) => link.operand));
  else if (node.kind === "quantity") inner.push(node.amount);
  else if (node.kind === "call") inner.push(node.callee, ...node.arguments);
  else if (node.kind === "if") inner.push(node.condition, node.whenTrue, node.whenFalse);
  else if (node.kind === "list") inner.push(...node.items);
  else if (node.kind === "struct") inner.push(...node.fields.map(([, value]) => value));
  else if (node.kind === "field") inner.push(node.owner);
  else if (node.kind === "lambda") inner.push(node.body);
  else if (node.kind === "text")
    inner.push(...node.parts.map((part) => (typeof part === "string" ? undefined : part.value)));
  else if ("operand" in node) inner.push(node.operand);
  for (const part of inner) if (part) yield* nodesIn(part);
}

function unitsOf(node: Node): UnitProduct {
  if (node.kind === "quantity") return node.units;
  const value = node.kind === "name" ? node.bindings[0]?.value : node.kind === "literal" ? node.value : undefined;
  return value?.kind === "quantity" ? value.units : [];
}

/** A dimension that nothing settles is taken as a plain number. */
export function settledPowers(type: Type | undefined): Powers {
  return type?.kind === "dimension" ? type.powers.filter(([name]) => !isUnknown(name)) : [];
}

/** The units that the person would give an amount of this dimension: those they typed, or ones made from them. */
export function unitsFor(powers: Powers, nodes: readonly Node[], scope: Scope): UnitProduct | undefined {
  if (powers.length === 0) return [];
  const fits = (units: UnitProduct): boolean => samePowers(dimensionOf(units), powers);
  const all = nodes.flatMap((node) => [...nodesIn(node)].map(unitsOf));
  const typed = all.filter((units) => dimensionOf(units).length > 0).slice(0, MOST_UNITS);
  // The "100 km" of L/100 km is no unit to give a distance in.
  const uncounted = (unit: Unit): Unit =>
    meaningsOf(/^\d+ (.*)/.exec(unit.symbol)?.[1] ?? "", scope.style.dialect)[0]?.unit ?? unit;
  const factors = typed
    .flat()
    .flatMap(({ unit }) => [unit, ...(unit.expansion ?? []).map((part) => part.unit)])
    .map(uncounted);
  const asTyped = typed.find(fits) ?? factors.map(single).find(fits);
  if (asTyped) return asTyped;
  const pairs = typed.flatMap((one) =>
    typed.flatMap((other) => [1, -1].map((sign) => multiplyUnits(one, other, sign))),
  );
  const paired = pairs.find(fits);
  if (paired) return simplified(paired);

  const known = [...factors, ...[...BASE_UNITS, scope.style.dialect.currency].map((id) => unitById(id))];
  let units: UnitProduct = [];
  for (const [name, power] of powers) {
    const base = known.find((unit): unit is Unit => !!unit && samePowers(unit.dimension, [[name, 1]]));
    if (!base) return undefined;
    units = multiplyUnits(units, single(base.difference ?? base), power);
  }
  return simplified(units);
}
