import { message } from "../errors.js";
import { chain, Level, type Node, numberIn, numberNode, quantityNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { writtenUnits } from "../types/written-units.js";
import { dimensionOf, single, soleUnit } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import { multiplyPowers, type Powers, samePowers } from "../units/powers.js";
import type { Unit, UnitProduct } from "../units/unit.js";
import type { PhraseContext } from "./context.js";
import { formula, type Meaning, type Meanings, meaning, phrase } from "./meaning.js";
import { everydayProduct, isMoneyAmount } from "./operations.js";
import { isPercentage } from "./percent.js";

const MONEY: Powers = [["Money", 1]];
/** In kilometers. */
const LONGEST_RACE = 100;
const SPEED: Powers = [
  ["Length", 1],
  ["Time", -1],
];
const TIME: Powers = [["Time", 1]];

function dimensionAt(context: PhraseContext, node: Node): Powers | undefined {
  const type = context.typeOf(node);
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
function atRate(context: PhraseContext, amount: Node, rate: Node): Node | undefined {
  const [of, per] = [dimensionAt(context, amount), dimensionAt(context, rate)];
  // "7 skeins @ 11.50" has a price with no currency.
  const isCounted = of?.length === 0 && !isPercentage(rate) && context.isLabelled(amount);
  if (!of || !per || (per.length === 0 && !isCounted)) return undefined;
  context.assume();
  // "256 samples at 48 kHz" and "900 words at 150 a minute" take time.
  const takesTime = samePowers(per, [["Time", -1]]) && !context.scope.style.released;
  if (of.length === 0) return chain(amount, takesTime ? "/" : "*", rate);
  const unit = amount.kind === "quantity" ? soleUnit(amount.units) : undefined;
  if (samePowers(per, MONEY) && unit && !samePowers(of, MONEY)) {
    context.note("info", message("price-per-unit", { unit: unit.name }));
    return chain(chain(amount, "*", rate), "/", quantityNode(undefined, [{ unit, power: 1 }], rate));
  }
  if (rate.kind === "chain" && isRateFor(context, rate, of) && !context.scope.style.released)
    return chain(amount, "*", rate);
  const match = unitsAt(rate).find(({ unit, power }) =>
    samePowers(dimensionOf([{ unit, power: Math.abs(power) }]), of),
  );
  const divides = match
    ? match.power > 0
    : complexity(multiplyPowers(of, per, -1)) < complexity(multiplyPowers(of, per));
  return chain(amount, divides ? "/" : "*", rate);
}

/** Whether a label such as `each` or `a head` stands right after a price. */
function isPriceOfEach(context: PhraseContext, price: Node): boolean {
  const label = context.labels().find(({ start }) => start >= price.end && start <= price.end + 1);
  const [first = ""] = (label && context.textOf(label).match(/\p{L}+|\S/u)) ?? [];
  return context.lookUp("forEach", first) !== undefined;
}

/** Whether something is per an amount of this dimension: `5 mg/kg` for a mass, `$45 per 1,000 words` for a count. */
function isRateFor(context: PhraseContext, rate: Node, dimension: Powers): boolean {
  const last = rate.kind === "chain" && rate.level === Level.product ? rate.links.at(-1) : undefined;
  const isPer = last?.operator === "/" && (dimension.length > 0 || context.isLabelled(last.operand));
  if (isPer && samePowers(dimensionOf(writtenUnits(last.operand)), dimension)) return true;
  return unitsAt(rate).some(
    ({ unit, power }) => power < 0 && samePowers(dimensionOf([{ unit, power: -power }]), dimension),
  );
}

/** `60 mph for 2 hours` multiplies; `$12 for 3 kg` and `3 for $12` give a price each. */
const forAmount = phrase(Level.product, ["a", "b"], ({ a, b }, context) => {
  const [one, other] = [dimensionAt(context, a), dimensionAt(context, b)];
  if (!one || !other || (isPercentage(a) && !context.scope.style.released)) return undefined;
  context.assume();
  if (isPriceOfEach(context, a) || (samePowers(other, MONEY) && isPriceOfEach(context, b)))
    return everydayProduct(context, a, b);
  const isNew = !context.scope.style.released;
  if (isNew && isRateFor(context, a, other)) return chain(a, "*", b);
  const per = unitsAt(a).filter(({ power }) => power < 0);
  // "$45 per person for 6"
  if (isNew && numberIn(b) && per.length === 1 && per[0]?.unit.id === "person")
    return chain(a, "*", quantityNode(b, single(per[0].unit), b));
  // Only things are counted for a time: "3 pills for 7 days".
  const isBareNumber = one.length === 0 && context.labels().every(({ start }) => start > b.start);
  if (isNew && isBareNumber && samePowers(other, TIME)) return undefined;
  const [price, amount] = samePowers(one, MONEY) ? [a, b] : samePowers(other, MONEY) ? [b, a] : [];
  if (!price || !amount)
    return samePowers(other, TIME) || other.length === 0 ? chain(a, "*", b) : atRate(context, b, a);
  if (price === b && one.some(([name]) => name === "Money")) return chain(price, "/", amount);
  context.guess(message("price-of-one"), message("price-for-each"), { start: a.end, end: b.start }, " × ");
  return chain(price, "/", amount);
});

/** `5 km in 25 min` is a speed, and `1 in 8` a share. */
const within = phrase(Level.product, ["a", "b"], ({ a, b }, context) => {
  const [one, other] = [dimensionAt(context, a), dimensionAt(context, b)];
  if (!one || !other || (other.length === 0 && one.length > 0)) return undefined;
  context.assume();
  if (one.length > 0 && samePowers(one, other) && context.isLabelled(a)) {
    const gap = { start: a.end, end: b.start };
    context.guess(message("counted-how-many-fit"), message("a-share"), gap, " / ");
    return chain(b, "/", a);
  }
  const isRate = one.some(([name, exponent]) => name === "Time" && exponent < 0) && samePowers(other, TIME);
  return chain(a, isRate && complexity(multiplyPowers(one, other)) < complexity(one) ? "*" : "/", b);
});

/** A rate times an amount of what it is per. */
function rateTimes(applies: (rate: Powers) => boolean): Meaning {
  return phrase(Level.product, ["a", "b"], ({ a, b }, context) => {
    const [rate, amount] = [dimensionAt(context, a), dimensionAt(context, b)];
    return rate && amount?.length && applies(rate) && isRateFor(context, a, amount) ? chain(a, "*", b) : undefined;
  });
}

export const RATES: Meanings = {
  atRate: phrase(Level.product, ["a", "b"], ({ a, b }, context) => atRate(context, a, b)),
  forAmount,
  within,
  /** `5k run` */
  raceDistance: phrase(Level.atom, ["a"], ({ a }, _, at) =>
    N.toNumber(numberIn(a) ?? N.INFINITY) <= LONGEST_RACE
      ? quantityNode(a, single(unitById("kilometer") as Unit), at)
      : undefined,
  ),
  /** `150 lb per acre on 80 acres` */
  rateOn: rateTimes(() => true),
  /** `1/4" per foot over 18 feet`. A speed over a time is an acceleration. */
  rateOver: rateTimes((rate) => !samePowers(rate, SPEED)),
  /** `54 minutes at 1.5x speed` */
  playedFaster: phrase(Level.product, ["a", "b"], ({ a, b }, context) =>
    samePowers(dimensionAt(context, a) ?? [], TIME) ? chain(a, "/", b) : undefined,
  ),
  /** A price for so many. Of anything else it is a part: `1/2 a dozen`. */
  perBatch: phrase(Level.per, ["a", "b"], ({ a, b }) => chain(a, isMoneyAmount(a) ? "/" : "*", b)),
  /** `5 mL twice a day` */
  timesEach: meaning({
    level: Level.per,
    takes: { a: "node", n: "number?", b: "node" },
    gives: "node",
    build: ({ a, n, b }, _, at) => chain(n ? chain(a, "*", numberNode(n, at)) : a, "/", b),
  }),
  atOffer: phrase(Level.product, ["a", "b", "c"], ({ a, b, c }, context) => {
    const [bought, offered] = [dimensionAt(context, a), dimensionAt(context, b)];
    return bought && offered && samePowers(bought, offered) && !isPercentage(b)
      ? chain(chain(a, "/", b), "*", c)
      : undefined;
  }),
  sumOfPrices: phrase(Level.sum, ["a", "b"], ({ a, b }, context) =>
    [a, b].every((price) => samePowers(dimensionAt(context, price) ?? [], MONEY)) ? chain(a, "+", b) : undefined,
  ),
  atQuotient: phrase(Level.product, ["a", "b", "c"], ({ a, b, c }, context) =>
    c.kind === "quantity" && !isPercentage(b) ? atRate(context, a, chain(b, "/", c)) : undefined,
  ),
  perMinute: formula(Level.per, "a / minute"),
  perWeek: formula(Level.per, "a / week"),
  perMonth: formula(Level.per, "a / month"),
};
