// What may stand after a conversion word.

import { message } from "../errors.js";
import { callNode, isFunction } from "../meanings/calls.js";
import { unitOf } from "../meanings/convert.js";
import { chain, Level, type Node, quantityNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { descends } from "./mixed.js";
import { atArticle, isOwnName, isWord, refuseUnknown, resolve } from "./names.js";
import type { Reader } from "./reader.js";
import { readUnitPhrase } from "./unit-phrase.js";
import { ANSWER_WORDS, BRANCH_WORDS } from "./words.js";

/** `-> L / (100 km)` */
const DIVISORS = [
  { inTarget: false, cost: 0 },
  { inTarget: true, cost: 1 },
];

function mayBeTarget(reader: Reader, ahead: number): boolean {
  const item = reader.peek(ahead);
  if (item?.type === "group") return isWord(item.items[0]);
  if (item?.type === "word") return !reader.atOperator(ahead) && !BRANCH_WORDS.has(item.lower);
  return item?.type === "number" ? item.spaced : item?.type === "string" || item?.text === "%";
}

/** Whether a target follows a conversion word that is also a unit. In `5 cm in in`, it is that same word. */
export function atTarget(reader: Reader): boolean {
  const word = reader.word(-1);
  return reader.word() === word ? reader.word(1) !== word && !mayBeTarget(reader, 1) : mayBeTarget(reader, 0);
}

function readUnits(reader: Reader): Node | undefined {
  const phrase = readUnitPhrase(reader, "target");
  return phrase && quantityNode(undefined, phrase.units, phrase);
}

/** Feet and inches are parts of one answer; miles and kilometers are two answers. */
function areParts(targets: readonly Node[], joined: boolean): boolean {
  return targets.slice(1).every((target, index) => {
    const [larger, smaller] = [unitOf(targets[index]), unitOf(target)];
    if (!larger || !smaller || !descends(larger, smaller)) return false;
    return larger.dimension[0]?.[0] === "Time" || (joined && N.isInteger(N.div(larger.factor, smaller.factor)));
  });
}

/** Several units make a sum if they are parts of one answer, and otherwise a list. */
export function readUnitTargets(reader: Reader): Node | undefined {
  const first = readUnits(reader);
  return first && !reader.stopped ? withFurtherTargets(reader, first) : first;
}

function withFurtherTargets(reader: Reader, first: Node): Node {
  const targets = [first];
  let joined = false;
  while (!reader.stopped) {
    const mark = reader.mark();
    const comma = reader.accept(",");
    const isJoined = reader.acceptListed("targetJoiner") !== undefined;
    const next = readUnits(reader);
    if (!next) {
      reader.rewind(mark);
      break;
    }
    joined ||= isJoined || !comma;
    targets.push(next);
  }
  if (targets.length === 1) return first;
  if (areParts(targets, joined)) return targets.reduce((sum, target) => chain(sum, "+", target));
  return { kind: "list", items: targets, ...reader.since(first) };
}

/** What to convert to: units, a function, or any expression whose units are wanted. */
export function readTarget(reader: Reader): Node {
  if (!reader.strict && atArticle(reader, "article") && reader.peek(1) && !isOwnName(reader)) reader.index++;
  const item = reader.peek() ?? reader.fail(message("a-unit"));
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
  if (!found && isWord(item) && !reader.strict && reader.word(1) !== "{" && !ANSWER_WORDS.has(item.lower))
    refuseUnknown(reader, item, "unknown-unit");
  const scale = found?.unit?.offset && reader.strict && readUnits(reader);
  return scale || reader.expression(reader.strict ? Level.or : Level.product);
}
