import { between, refuse } from "../errors.js";
import { chain, Level, type Node, numberNode, quantityNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { dimensionOf, single, soleUnit } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import { multiplyPowers, type Powers, samePowers } from "../units/powers.js";
import type { Unit } from "../units/unit.js";
import { callNode } from "./calls.js";
import { countedOnCalendar } from "./dates/stretches.js";
import { descends } from "./mixed.js";
import { isFunction, isOwnName, isWord, refuseUnknown, resolve } from "./names.js";
import type { Reader } from "./reader.js";
import { throughDensity } from "./substances.js";
import { readUnitPhrase } from "./unit-phrase.js";
import { ARTICLES, CONVERSION_WORDS } from "./words.js";

const STRICT_SCALES = new Map(Object.entries({ degree_Celsius: "celsius", degree_Fahrenheit: "fahrenheit" }));

/** `-> L / (100 km)` */
const DIVISORS = [
  { label: "a division of the answer", inTarget: false },
  { label: "part of the unit", inTarget: true },
];

const BRIDGES = [
  { label: "the same dimension", bridges: false },
  { label: "another dimension", bridges: true, cost: 3 },
];

function targetAt(reader: Reader, ahead: number): boolean {
  const item = reader.peek(ahead);
  if (item?.type === "number" && !item.spaced) return false;
  if (item?.type === "group") return isWord(item.items[0]);
  if (item?.type !== "word") return item?.type === "number" || item?.type === "string" || item?.text === "%";
  return item.lower === "in"
    ? !targetAt(reader, ahead + 1)
    : !reader.atOperator(ahead) && !/^(then|else)$/.test(item.lower);
}

/** Whether the conversion word here has a target after it. If not, `in` is the inch. */
export function atConversion(reader: Reader): boolean {
  if (reader.word() !== "in") return true;
  // Bounded, since in a row of "in" each depends on the next.
  if ([1, 2, 3, 4].every((ahead) => reader.word(ahead) === "in")) return false;
  return reader.word(1) === "in" ? !targetAt(reader, 2) && reader.word(2) !== "in" : targetAt(reader, 1);
}

function readUnits(reader: Reader): Node | undefined {
  const phrase = readUnitPhrase(reader, "target");
  return phrase && quantityNode(undefined, phrase.units, phrase);
}

const unitOf = (node: Node | undefined): Unit | undefined =>
  node?.kind === "quantity" ? soleUnit(node.units) : undefined;

/** Feet and inches are parts of one answer; miles and kilometers are two answers. */
function areParts(targets: readonly Node[], joined: boolean): boolean {
  return targets.slice(1).every((target, index) => {
    const [larger, smaller] = [unitOf(targets[index]), unitOf(target)];
    if (!larger || !smaller || !descends(larger, smaller)) return false;
    return larger.dimension[0]?.[0] === "Time" || (joined && N.isInteger(N.div(larger.factor, smaller.factor)));
  });
}

/** Several units make a sum if they are parts of one answer, and otherwise a list. */
function readUnitTargets(reader: Reader): Node | undefined {
  const first = readUnits(reader);
  return first && !reader.stopped ? withFurtherTargets(reader, first) : first;
}

function withFurtherTargets(reader: Reader, first: Node): Node {
  const targets = [first];
  let joined = false;
  while (!reader.stopped) {
    const mark = reader.mark();
    const comma = reader.accept(",");
    const and = reader.accept("and", "+", "&", "or");
    const next = readUnits(reader);
    if (!next) {
      reader.rewind(mark);
      break;
    }
    joined ||= and || !comma;
    targets.push(next);
  }
  if (targets.length === 1) return first;
  if (areParts(targets, joined)) return targets.reduce((sum, target) => chain(sum, "+", target));
  return { kind: "list", items: targets, ...reader.since(first) };
}

/** What to convert to: units, a function, or any expression whose units are wanted. */
export function readTarget(reader: Reader): Node {
  if (!reader.strict && ARTICLES.has(reader.peek()?.text ?? "") && reader.peek(1) && !isOwnName(reader)) reader.index++;
  const item = reader.peek() ?? reader.fail("a unit");
  const start = reader.index;
  const found = resolve(reader, "unit");
  const name = found?.node;
  if (name?.kind === "name" && isFunction(name.bindings[0]) && reader.word(found?.length) !== "(") {
    reader.index += found?.length ?? 1;
    // "in base 2"
    const argument = !reader.strict && reader.peek()?.type === "number" ? reader.expression(Level.power) : undefined;
    return argument ? callNode(reader, name, [argument], reader.since(name)) : name;
  }
  const units = reader.strict ? undefined : readUnitTargets(reader);
  const isDivided = units && reader.word() === "/" && reader.word(1) === "(";
  if (units && reader.word() !== "^" && !(isDivided && reader.choose("/", units, DIVISORS).inTarget)) return units;
  reader.index = start;
  if (!found && isWord(item) && !reader.strict && reader.word(1) !== "{" && !/^(ans|_|prev)$/.test(item.lower))
    refuseUnknown(reader, item, "unit");
  const scale = found?.unit?.offset && reader.strict && readUnits(reader);
  return scale || reader.expression(reader.strict ? Level.or : Level.product);
}

function listOfUnits(target: Node): readonly Node[] | undefined {
  if (target.kind === "list") return target.items;
  if (target.kind !== "chain" || target.level !== Level.sum) return undefined;
  const parts = [target.first, ...target.links.map((link) => link.operand)];
  return parts.every((part) => part.kind === "quantity" && !part.amount) ? parts : undefined;
}

/** `350 degrees in celsius` cannot mean degrees Celsius, so a guess that leads there does not fit. */
function refuseIdleGuess(reader: Reader, value: Node, target: Node): void {
  const unit = unitOf(target);
  if (unit?.offset && unit === unitOf(value) && /(deg|degrees?|°)$/i.test(reader.textOf(value))) {
    refuse("type", "Say which degrees to convert from.", value);
  }
}

/** Things that a frequency counts, by dimension: 60 Hz is 60 fps, and a frame then takes 16.7 ms. */
const CYCLES = new Map(Object.entries({ Frame: "frame", Beat: "beat" }));

function oneOf(powers: Powers, at: Node): Node | undefined {
  const [name = "", power = 0] = powers.length === 1 ? (powers[0] ?? []) : [];
  const unit = unitById(CYCLES.get(name) ?? "");
  return unit && quantityNode(numberNode(1, at), [{ unit, power }], at);
}

/** What converts between different dimensions: mpg and L/100 km, pace and speed, cups and grams of flour. */
function bridged(reader: Reader, value: Node, target: Node): Node {
  const to = target.kind === "quantity" ? dimensionOf(target.units) : [];
  if (to.length === 0 || !reader.choose("bridge", target, BRIDGES).bridges) return value;
  const type = reader.sitting.typeOf(value);
  if (type?.kind !== "dimension") return value;
  // A word that was passed over may have been a currency that is not known.
  if (type.powers.length === 0 && reader.sitting.skipped.length === 0 && samePowers(to, [["Money", 1]])) {
    const { currency } = reader.scope.style.dialect;
    reader.note("guess", `Took the amount to be in ${currency}; name its currency if it is another.`);
    return quantityNode(value, single(unitById(currency) as Unit), value);
  }
  const [quotient, product] = [multiplyPowers(to, type.powers, -1), multiplyPowers(to, type.powers)];
  const counted = type.powers.length > 0 && oneOf(quotient, value);
  if (counted) return chain(value, "*", counted);
  const one = product.length === 0 ? numberNode(1, value) : oneOf(product, value);
  if (!one) return throughDensity(reader, value, type.powers, to) ?? value;
  reader.note("info", "These units are each other's reciprocal, so more of one is less of the other.");
  return chain(one, "/", value);
}

export function convertTo(reader: Reader, value: Node, target: Node): Node {
  const at = { start: Math.min(value.start, target.start), end: Math.max(value.end, target.end) };
  if (target.kind === "name" && isFunction(target.bindings[0])) {
    const call = callNode(reader, target, [value], at);
    const wording = { pattern: `{0} → ${target.bindings[0]?.name}`, level: Level.conversion };
    return call.kind === "call" && call.arguments[0] === value ? { ...call, wording } : call;
  }
  if (reader.strict) {
    const scale = STRICT_SCALES.get(unitOf(target)?.id ?? "");
    return scale ? reader.call(scale, [value], at) : chain(value, "->", target);
  }
  const counted = countedOnCalendar(reader, value, target);
  if (counted) return counted;
  const several = listOfUnits(target);
  if (several) {
    const isMixed = target.kind === "chain";
    const names = several.map((one) => (one.kind === "quantity" ? one : undefined));
    const wording = { pattern: `{0} → {1 ${isMixed ? "and" : ","}}`, level: Level.conversion };
    const items: Node = { kind: "list", items: several, ...between(target, target) };
    return reader.call(
      isMixed ? "in_mixed" : "in_each",
      [value, items],
      at,
      names.every(Boolean) ? wording : undefined,
    );
  }
  if (
    (target.kind === "quantity" && target.amount) ||
    (target.kind === "literal" && target.value.kind === "quantity")
  ) {
    const isWorded = CONVERSION_WORDS.has(reader.textOf({ start: value.end, end: target.start }).trim().toLowerCase());
    if (isWorded || target.kind === "literal")
      refuse("syntax", "Expected a unit to convert to, not an amount.", target);
  }
  refuseIdleGuess(reader, value, target);
  return chain(bridged(reader, value, target), "->", target, Level.conversion);
}
