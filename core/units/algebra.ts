import * as N from "../numbers/index.js";
import { asFraction, multiplyPowers, NO_POWERS, type Powers, snapExponent } from "./powers.js";
import type { Unit, UnitFactor, UnitProduct } from "./unit.js";

/** The worth of one unit of a currency, on a scale that is the same for all. It refuses if it has no rate. */
export type Exchange = (currency: string) => N.Num;

const AD_HOC = "own:";
/** How a base unit of a person's own is held among a unit's currencies. */
export const OWN_BASE = "unit ";

export const NO_UNITS: UnitProduct = [];

export const single = (unit: Unit): UnitProduct => [{ unit, power: 1 }];

/** The unit, if the product is just one to the first power. */
export function soleUnit(units: UnitProduct): Unit | undefined {
  return units.length === 1 && units[0]?.power === 1 ? units[0].unit : undefined;
}

export function dimensionOf(units: UnitProduct): Powers {
  let powers = NO_POWERS;
  for (const { unit, power } of units) powers = multiplyPowers(powers, unit.dimension, power);
  return powers;
}

export function currenciesOf(units: UnitProduct): Powers {
  let powers = NO_POWERS;
  for (const { unit, power } of units) powers = multiplyPowers(powers, unit.currencies, power);
  return powers;
}

const cancels = ({ power }: UnitFactor): boolean => power === 0;

/** `left × right^exponent`, keeping the order in which units first appear. */
export function multiplyUnits(left: UnitProduct, right: UnitProduct, exponent = 1): UnitProduct {
  if (right.length === 0) return left;
  if (left.length === 0 && exponent === 1) return right;
  return merged(left, right, exponent);
}

function merged(left: UnitProduct, right: UnitProduct, exponent: number): UnitProduct {
  const product: UnitFactor[] = left.slice();
  for (const { unit, power } of right) {
    const index = product.findIndex((factor) => factor.unit.id === unit.id);
    const sum = snapExponent((index < 0 ? 0 : (product[index] as UnitFactor).power) + power * exponent);
    product[index < 0 ? product.length : index] = { unit, power: sum };
  }
  return product.some(cancels) ? product.filter((factor) => !cancels(factor)) : product;
}

export function sameUnits(left: UnitProduct, right: UnitProduct): boolean {
  if (left === right) return true;
  if (left.length !== right.length) return false;
  return left.every(({ unit, power }, index) => right[index]?.unit.id === unit.id && right[index].power === power);
}

function timesPower(amount: N.Num, base: N.Num, exponent: number, effort: N.Effort): N.Num {
  if (exponent === 1) return amount === N.ONE ? base : N.mul(amount, base);
  if (exponent === -1) return N.div(amount, base);
  const [above, below] = asFraction(exponent) ?? [exponent, 1];
  return N.mul(amount, N.pow(base, N.div(N.of(above), N.of(below)), effort));
}

export type Size = Pick<Unit, "factor" | "piPower" | "currencies">;

/** The size of a product in base units. */
export function sizeOf(units: UnitProduct, effort = N.UNMETERED): Size {
  let factor = N.ONE;
  let piPower = 0;
  for (const { unit, power } of units) {
    factor = timesPower(factor, unit.factor, power, effort);
    piPower += unit.piPower * power;
  }
  return { factor, piPower, currencies: currenciesOf(units) };
}

/** An amount of `from` as an amount of `to`, which has the same dimension. Temperature scales count as differences. */
export function rescale(
  amount: N.Num,
  from: UnitProduct,
  to: UnitProduct,
  exchange: Exchange,
  effort = N.UNMETERED,
): N.Num {
  if (sameUnits(from, to)) return amount;
  const { factor, piPower, currencies } = sizeOf(
    multiplyUnits(besideAngles(from, to), besideAngles(to, from), -1),
    effort,
  );
  let result = N.mul(amount, factor);
  if (piPower !== 0) result = timesPower(result, N.pi(effort), piPower, effort);
  if (N.isZero(result)) return result;
  for (const [currency, power] of currencies) result = timesPower(result, exchange(currency), power, effort);
  return result;
}

/** A unit that exists only in the values that use it: one a person defined, or the `100 km` of `L/100 km`. */
export function adHocUnit(
  name: string,
  dimension: Powers,
  size: Size,
  words: { symbol?: string; plural?: string } = {},
): Unit {
  const { factor, piPower, currencies } = size;
  const id = `${AD_HOC}${name} ${N.encode(factor)} ${piPower} ${dimension} ${currencies}`;
  const [symbol = name, namePlural = name] = [words.symbol, words.plural];
  const plural = symbol === name ? namePlural : symbol;
  return { id, symbol, plural, name, namePlural, dimension, factor, piPower, currencies };
}

/** A base unit that a person defined is a currency with no rate: it converts to nothing but its own multiples. */
export const ownBase = (name: string): Powers => [[OWN_BASE + name, 1]];

export const ownBasesOf = ({ currencies }: Unit): Powers =>
  currencies.length === 0 ? currencies : currencies.filter(([code]) => code.startsWith(OWN_BASE));

export const isAdHoc = (unit: Unit): boolean => unit.id.startsWith(AD_HOC);

const RATIOS = /^(percent|permille|basis_point|part_per_\w+)$/;
const ANGLES = /(radian|degree|arcminute|arcsecond|gradian|turn|revolution)$/;

/** Percent, parts per million and the like: a plain number under another name. */
export function isRatio(unit: Unit | undefined): boolean {
  return unit?.dimension.length === 0 && RATIOS.test(unit.id);
}

export function isAngle(unit: Unit): boolean {
  return unit.dimension.length === 0 && ANGLES.test(unit.id);
}

/** Beside an angle, rpm counts whole turns of 2π; elsewhere it is 1/min, as hertz is 1/s. */
function besideAngles(units: UnitProduct, other: UnitProduct): UnitProduct {
  if (!units.some(({ unit }) => unit.angular) || !other.some(({ unit }) => isAngle(unit))) return units;
  return units.map(({ unit, power }) => ({ unit: unit.angular ?? unit, power }));
}
