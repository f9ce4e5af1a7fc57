// What converting a value to a target comes to.

import { between, message, refuse } from "../errors.js";
import { chain, Level, type Node, numberNode, quantityNode } from "../model/tree.js";
import { dimensionOf, single, soleUnit } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import { multiplyPowers, type Powers, samePowers } from "../units/powers.js";
import type { Unit } from "../units/unit.js";
import { callNode, isFunction } from "./calls.js";
import type { PhraseContext } from "./context.js";

import { countedOnCalendar } from "./dates/stretches.js";

import { overWorkingTime } from "./pay.js";

import { throughDensity } from "./substances.js";
import { countingTurns } from "./turns.js";

const STRICT_SCALES = new Map(Object.entries({ degree_Celsius: "celsius", degree_Fahrenheit: "fahrenheit" }));

/** Within one dimension, or else across to another. */
const BRIDGES = [
  { bridges: false, cost: 0 },
  { bridges: true, cost: 3 },
];

export const unitOf = (node: Node | undefined): Unit | undefined =>
  node?.kind === "quantity" ? soleUnit(node.units) : undefined;

function listOfUnits(target: Node): readonly Node[] | undefined {
  if (target.kind === "list") return target.items;
  if (target.kind !== "chain" || target.level !== Level.sum) return undefined;
  const parts = [target.first, ...target.links.map((link) => link.operand)];
  return parts.every((part) => part.kind === "quantity" && !part.amount) ? parts : undefined;
}

/** `350 degrees in celsius` cannot mean degrees Celsius, so a guess that leads there does not fit. */
function refuseIdleGuess(context: PhraseContext, value: Node, target: Node): void {
  const unit = unitOf(target);
  if (!unit?.offset || unit !== unitOf(value)) return;
  const [lastWord = ""] = context.textOf(value).match(/[\p{L}°]+$/u) ?? [];
  if (context.lookUp("vagueDegrees", lastWord)) refuse("type", message("which-degrees"), value);
}

/** Things that are only counted, by dimension: 60 Hz is 60 fps, and 8 people for an hour each are 8 hours. */
const CYCLES = new Map(Object.entries({ Frame: "frame", Beat: "beat", Person: "person" }));

function oneOf(powers: Powers, at: Node): Node | undefined {
  const [name = "", power = 0] = powers.length === 1 ? (powers[0] ?? []) : [];
  const unit = unitById(CYCLES.get(name) ?? "");
  return unit && quantityNode(numberNode(1, at), [{ unit, power }], at);
}

/** What converts between different dimensions: mpg and L/100 km, pace and speed, cups and grams of flour. */
function bridged(context: PhraseContext, value: Node, target: Node): Node {
  const to = target.kind === "quantity" ? dimensionOf(target.units) : [];
  if (to.length === 0 || !context.choose("bridge", target, BRIDGES).bridges) return value;
  const type = context.typeOf(value);
  if (type?.kind !== "dimension") return value;
  // A word that was passed over may have been a currency that is not known.
  if (type.powers.length === 0 && context.labels().length === 0 && samePowers(to, [["Money", 1]])) {
    const { currency } = context.scope.style.dialect;
    context.note("guess", message("amount-in-home-currency", { currency }));
    return quantityNode(value, single(unitById(currency) as Unit), value);
  }
  const [quotient, product] = [multiplyPowers(to, type.powers, -1), multiplyPowers(to, type.powers)];
  const counted = type.powers.length > 0 && oneOf(quotient, value);
  if (counted) return chain(value, "*", counted);
  const one = product.length === 0 ? numberNode(1, value) : oneOf(product, value);
  if (!one) return throughDensity(context, value, type.powers, to) ?? value;
  context.note("info", message("reciprocal-units"));
  return chain(one, "/", value);
}

export function convertTo(context: PhraseContext, value: Node, target: Node): Node {
  const at = { start: Math.min(value.start, target.start), end: Math.max(value.end, target.end) };
  if (target.kind === "name" && isFunction(target.bindings[0])) {
    const call = callNode(context, target, [value], at);
    const wording = { pattern: `{0} → ${target.bindings[0]?.name}`, level: Level.conversion };
    return call.kind === "call" && call.arguments[0] === value ? { ...call, wording } : call;
  }
  if (context.strict) {
    const scale = STRICT_SCALES.get(unitOf(target)?.id ?? "");
    return scale ? context.call(scale, [value], at) : chain(value, "->", target);
  }
  const counted = countedOnCalendar(context, value, target);
  if (counted) return counted;
  const several = listOfUnits(target);
  if (several) {
    const isMixed = target.kind === "chain";
    const names = several.map((one) => (one.kind === "quantity" ? one : undefined));
    const wording = { pattern: `{0} → {1 ${isMixed ? "and" : ","}}`, level: Level.conversion };
    const items: Node = { kind: "list", items: several, ...between(target, target) };
    return context.call(
      isMixed ? "in_mixed" : "in_each",
      [value, items],
      at,
      names.every(Boolean) ? wording : undefined,
    );
  }
  if (target.kind === "literal" && target.value.kind === "quantity")
    refuse("syntax", message("target-is-amount"), target);
  refuseIdleGuess(context, value, target);
  const isRate = target.kind === "quantity" && target.units.length === 2;
  const source = isRate ? overWorkingTime(context, value, target.units, at) : value;
  return chain(bridged(context, countingTurns(context, source, target), target), "->", target, Level.conversion);
}
