// Whether a result is in a unit that somebody uses.

import { Level, type Node } from "../model/tree.js";
import type { Scheme } from "../model/type.js";
import { once } from "../once.js";
import { writtenUnits } from "../types/written-units.js";
import { dimensionOf } from "../units/algebra.js";
import { dimensionNames, isBaseDimension, namedDimension } from "../units/dimensions.js";
import { multiplyPowers, NO_POWERS, type Powers, samePowers } from "../units/powers.js";
import type { UnitProduct } from "../units/unit.js";

/** What people count or price things by. Any of these per any other makes sense, also over time: `$/GB/month`. */
const MEASURES =
  "Scalar Length Area Volume Mass Time Money DigitalInformation Energy Power Force Temperature AmountOfSubstance " +
  "ElectricCharge Current Voltage ElectricResistance Pressure";

/** Products that have no name, but a use: tonne-kilometers and gigabyte-months. */
const PRODUCTS = ["Mass Length", "DigitalInformation Time"];

/** Things that are only counted, and change nothing about the sense of a unit. */
const COUNTS = new Set(["Person", "Piece", "Frame", "Beat", "Pixel", "Dot", "LinesOfCode"]);

const powersOf = (names: string): Powers[] => names.split(" ").map((name) => namedDimension(name) ?? NO_POWERS);
const keyOf = (powers: Powers): string => powers.map(String).sort().join();

const usual = once(() => {
  const [measures, [time = NO_POWERS]] = [powersOf(MEASURES), powersOf("Time")];
  const rates = measures.flatMap((above) => measures.map((below) => multiplyPowers(above, below, -1)));
  const products = PRODUCTS.map((names) => powersOf(names).reduce((one, other) => multiplyPowers(one, other)));
  const has = (rate: Powers, base: string, sign: number): boolean =>
    rate.some(([name, power]) => name === base && power * sign > 0);
  const prices = rates.filter((rate) => has(rate, "Money", 1) && !(rate.length === 2 && has(rate, "Time", -1)));
  const overTime = prices.map((price) => multiplyPowers(price, time, -1));
  return new Set([...powersOf(dimensionNames().join(" ")), ...rates, ...products, ...overTime].map(keyOf));
});

function isUsual(powers: Powers): boolean {
  if (powers.length === 0 || (powers.length === 1 && powers[0]?.[1] === 1)) return true;
  // A person's own dimension is theirs to judge.
  if (powers.some(([name]) => !isBaseDimension(name))) return true;
  return usual().has(keyOf(powers.filter(([name]) => !COUNTS.has(name))));
}

/** A result that makes no sense. `units` are those it would be in, if they can be told. */
export interface Oddity {
  readonly units: UnitProduct | undefined;
  /** It is one amount with a unit below the line, such as an answer that was typed back in: `1 kn/kg`. */
  readonly isOneAmount: boolean;
}

/** Undefined if the result makes sense, as one does that was converted to units of the person's choice. */
export function oddityOf({ node, scheme: { type } }: { node: Node; scheme: Scheme }): Oddity | undefined {
  if (node.kind === "chain" && node.level === Level.conversion) return undefined;
  if (type.kind !== "dimension" || isUsual(type.powers)) return undefined;
  const units = writtenUnits(node);
  const isOneAmount = node.kind === "quantity" && units.some(({ power }) => power < 0);
  return { units: samePowers(dimensionOf(units), type.powers) ? units : undefined, isOneAmount };
}
