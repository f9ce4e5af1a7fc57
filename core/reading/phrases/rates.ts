import { chain, Level, type Node, quantityNode } from "../../model/tree.js";
import { dimensionOf, soleUnit } from "../../units/algebra.js";
import { multiplyPowers, type Powers, samePowers } from "../../units/powers.js";
import type { UnitProduct } from "../../units/unit.js";
import { isOwnName } from "../names.js";
import type { Meaning, Phrase } from "../phrase.js";
import type { Reader } from "../reader.js";
import { isAmountAhead, PRECISION_WORDS } from "./ahead.js";

const MONEY: Powers = [["Money", 1]];
const TIME: Powers = [["Time", 1]];

function dimensionAt(reader: Reader, node: Node): Powers | undefined {
  const type = reader.sitting.typeOf(node);
  return type?.kind === "dimension" ? type.powers : undefined;
}

/** The units that a rate is written in, with shorthands such as mph opened up. */
function unitsAt(node: Node): UnitProduct {
  const value = node.kind === "name" ? node.bindings[0]?.value : undefined;
  const units = node.kind === "quantity" ? node.units : value?.kind === "quantity" ? value.units : [];
  return units.flatMap((factor) => (factor.power === 1 && units.length === 1 && factor.unit.expansion) || [factor]);
}

const complexity = (powers: Powers): number => powers.reduce((sum, [, exponent]) => sum + Math.abs(exponent), 0);

/** Multiplies or divides by a rate, whichever cancels: `2 h at 50 km/h`, `100 km at 50 km/h`. */
const atRate: Meaning = (hole, reader) => {
  const [amount, rate] = [hole("a"), hole("b")];
  const [of, per] = [dimensionAt(reader, amount), dimensionAt(reader, rate)];
  if (!of || !per || per.length === 0) return undefined;
  if (of.length === 0) return chain(amount, "*", rate);
  const unit = amount.kind === "quantity" ? soleUnit(amount.units) : undefined;
  if (samePowers(per, MONEY) && unit && !samePowers(of, MONEY)) {
    reader.note("info", `Took the price to be per ${unit.name}.`);
    return chain(chain(amount, "*", rate), "/", quantityNode(undefined, [{ unit, power: 1 }], rate));
  }
  const match = unitsAt(rate).find(({ unit, power }) =>
    samePowers(dimensionOf([{ unit, power: Math.abs(power) }]), of),
  );
  const divides = match
    ? match.power > 0
    : complexity(multiplyPowers(of, per, -1)) < complexity(multiplyPowers(of, per));
  return chain(amount, divides ? "/" : "*", rate);
};

/** `60 mph for 2 hours` multiplies; `$12 for 3 kg` and `3 for $12` give a price each. */
const forAmount: Meaning = (hole, reader, at) => {
  const [first, second] = [hole("a"), hole("b")];
  const [one, other] = [dimensionAt(reader, first), dimensionAt(reader, second)];
  if (!one || !other) return undefined;
  const isForEach = /^\s*(an? |per |each|apiece|\/)/i.test(reader.textOf({ start: first.end, end: second.start }));
  if (isForEach) return chain(first, "*", second);
  const [price, amount] = samePowers(one, MONEY) ? [first, second] : samePowers(other, MONEY) ? [second, first] : [];
  if (!price || !amount)
    return samePowers(other, TIME) || other.length === 0
      ? chain(first, "*", second)
      : atRate((name) => (name === "a" ? second : first), reader, at);
  if (price === second && one.some(([name]) => name === "Money")) return chain(price, "/", amount);
  reader.guess("This is the price of one.", "a price that is for each", { start: first.end, end: second.start }, " × ");
  return chain(price, "/", amount);
};

/** `5 km in 25 min` is a speed, and `1 in 8` a share. */
const within: Meaning = (hole, reader) => {
  const [one, other] = [dimensionAt(reader, hole("a")), dimensionAt(reader, hole("b"))];
  if (!one || !other || (other.length === 0 && one.length > 0)) return undefined;
  const isRate = one.some(([name, exponent]) => name === "Time" && exponent < 0) && samePowers(other, TIME);
  return chain(hole("a"), isRate && complexity(multiplyPowers(one, other)) < complexity(one) ? "*" : "/", hole("b"));
};

const valueFollows = (reader: Reader): boolean =>
  isAmountAhead(reader, 1) || reader.word(1) === "(" || reader.lookingAt(1, () => isOwnName(reader));

const anAmountFollows = (reader: Reader): boolean =>
  valueFollows(reader) ||
  (/^an?$/.test(reader.word(1)) && /^(second|minute|hour|day|week|month|year)$/.test(reader.word(2)));

const isSpanOrShare = (reader: Reader): boolean =>
  anAmountFollows(reader) &&
  !reader.tight(1) &&
  reader.peek(1)?.type !== "group" &&
  !reader.lookingAt(1, () => isOwnName(reader)) &&
  !PRECISION_WORDS.has(reader.word(2)) &&
  reader.word(2) !== "/";

export const RATES: readonly Phrase[] = [
  { says: "{a} at|@ {b}", level: Level.product, when: valueFollows, means: atRate },
  { says: "{a} pcm", level: Level.per, means: "a / month" },
  { says: "{a} for {b}", level: Level.product, when: anAmountFollows, means: forAmount },
  { says: "{a} in|every {b}", level: Level.product, when: isSpanOrShare, means: within },
];
