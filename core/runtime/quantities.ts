import { message, refuse } from "../errors.js";
import { type Context, type Quantity, quantity } from "../model/value.js";
import * as N from "../numbers/index.js";
import {
  currenciesOf,
  dimensionOf,
  isRatio,
  multiplyUnits,
  NO_UNITS,
  rescale,
  sameUnits,
  single,
  soleUnit,
} from "../units/algebra.js";
import { baseUnitsOf } from "../units/base-units.js";
import { unitById } from "../units/lookup.js";
import { samePowers } from "../units/powers.js";
import { simplified } from "../units/simplify.js";
import type { Unit, UnitProduct } from "../units/unit.js";

const STEPS_PER_UNIT = 6;

/** The scale, if these are the units of a temperature such as 20 °C. */
export function scaleOf(units: UnitProduct): Unit | undefined {
  const unit = soleUnit(units);
  return unit?.offset ? unit : undefined;
}

const isDifference = (units: UnitProduct): boolean => units.some(({ unit }) => unit.id.startsWith("delta_"));
const kelvin = (): UnitProduct => single(unitById("kelvin") as Unit);

export function asDifference(value: Quantity): Quantity {
  const difference = scaleOf(value.units)?.difference;
  return difference ? quantity(value.amount, single(difference), value.pinned) : value;
}

/** Zero, infinity and NaN are the same in every unit. One that came from a bare 0 may lack some of its units. */
export const isSizeless = ({ amount }: Quantity): boolean => N.isZero(amount) || !N.isFinite(amount);

const lacksUnits = (value: Quantity, beside: Quantity): boolean =>
  isSizeless(value) && !samePowers(dimensionOf(value.units), dimensionOf(beside.units));

/** The first units among quantities of one dimension, passing over those of a zero that lacks some. */
export function firstUnits(values: readonly Quantity[]): UnitProduct {
  const whole = values.find((value) => !isSizeless(value));
  return values.find((value) => value.units.length > 0 && !(whole && lacksUnits(value, whole)))?.units ?? [];
}

/** The amount of `value` in other units of its dimension, with no regard to a temperature scale's zero. */
export function sized({ amount, units }: Quantity, target: UnitProduct, context: Context): N.Num {
  if (sameUnits(units, target)) return amount;
  const count = units.length + target.length;
  context.budget.spend(count * (STEPS_PER_UNIT + count + N.cost(amount)));
  // A bare zero is of any dimension.
  if (N.isZero(amount) || !N.isFinite(amount)) return amount;
  if (!samePowers(dimensionOf(units), dimensionOf(target))) refuse("runtime", message("bare-zero-has-no-unit"));
  return rescale(amount, units, target, context.exchange, context.budget);
}

/** The amount of `value` in other units of its dimension. A difference of temperatures stays a difference. */
export function amountIn(value: Quantity, target: UnitProduct, context: Context): N.Num {
  const from = scaleOf(value.units)?.offset;
  const to = scaleOf(target)?.offset;
  if ((!from && !to) || sameUnits(value.units, target) || isDifference(value.units) || isDifference(target)) {
    return sized(value, target, context);
  }
  // Against a temperature, a bare zero is the zero of its scale: `t > 0`.
  if (value.units.length === 0 || lacksUnits(value, quantity(N.ONE, target))) return value.amount;
  const amount = sized(from ? quantity(N.add(value.amount, from), value.units) : value, target, context);
  return to ? N.sub(amount, to) : amount;
}

export function convert(value: Quantity, target: UnitProduct, context: Context): Quantity {
  const converted = quantity(amountIn(value, target, context), target, true);
  return isDifference(value.units) ? asDifference(converted) : converted;
}

/** In the units of another quantity. A bare zero has none to give, and leaves the value as it is. */
export function convertLike(value: Quantity, like: Quantity, context: Context): Quantity {
  return lacksUnits(like, value) && !isSizeless(value) ? value : convert(value, like.units, context);
}

/** The number that a dimensionless quantity stands for: 0.2 for 20%, π for 180°. */
export function scalarOf(value: Quantity, context: Context): N.Num {
  return value.units.length === 0 ? value.amount : sized(value, [], context);
}

/** In the units that a person expects, unless they chose the units. */
export function tidy(value: Quantity, context: Context): Quantity {
  if (value.pinned || value.units.length === 0) return value;
  context.budget.spend(value.units.length ** 3);
  const units = simplified(value.units);
  return quantity(sized(value, units, context), units, true);
}

export function inKelvin(value: Quantity, context: Context): Quantity {
  return scaleOf(value.units) ? convert(value, kelvin(), context) : value;
}

/** The units of a sum: the smaller, but the left for money and temperature, whose readers expect their own. */
function unitsOfSum(left: Quantity, right: Quantity, context: Context): UnitProduct {
  if (lacksUnits(left, right) || lacksUnits(right, left)) return firstUnits([left, right]);
  if (left.units.length === 0) return isSizeless(left) ? right.units : left.units;
  if (right.units.length === 0) return dimensionOf(left.units).length > 0 || N.isZero(right.amount) ? left.units : [];
  const byLeft = (name: string): boolean => name === "Money" || name === "Temperature";
  if (dimensionOf(left.units).some(([name]) => byLeft(name)) || currenciesOf(left.units).length > 0) return left.units;
  const ratio = sized(quantity(N.ONE, left.units), right.units, context);
  return N.compare(ratio, N.ONE) > 0 ? right.units : left.units;
}

function combine(left: Quantity, right: Quantity, how: typeof N.add, context: Context): Quantity {
  context.budget.spend(N.pairCost(left.amount, right.amount));
  if (sameUnits(left.units, right.units)) return quantity(how(left.amount, right.amount), left.units, left.pinned);
  const first = tidy(left, context);
  const second = tidy(right, context);
  const units = unitsOfSum(first, second, context);
  return quantity(how(sized(first, units, context), sized(second, units, context)), units, true);
}

export function add(left: Quantity, right: Quantity, context: Context): Quantity {
  const warms = scaleOf(right.units) && isDifference(left.units);
  return warms ? combine(right, left, N.add, context) : combine(left, right, N.add, context);
}

export function subtract(left: Quantity, right: Quantity, context: Context): Quantity {
  if (!scaleOf(right.units) || lacksUnits(left, right) || isDifference(left.units)) {
    return combine(left, right, N.sub, context);
  }
  return asDifference(quantity(N.sub(left.amount, amountIn(right, left.units, context)), left.units, true));
}

/** What a quantity counts as when it is multiplied by one in the units `other`. */
function asFactor(value: Quantity, other: UnitProduct, context: Context): Quantity {
  const unit = soleUnit(value.units);
  if (isRatio(unit)) return quantity(scalarOf(value, context), NO_UNITS, true);
  return unit?.offset ? temperatureAsFactor(value, unit, other, context) : value;
}

function temperatureAsFactor(value: Quantity, unit: Unit, other: UnitProduct, context: Context): Quantity {
  if (other.length === 0 || isRatio(soleUnit(other))) {
    context.note({ kind: "warning", message: message("temperature-scaled", { scale: unit.symbol }) });
    return value;
  }
  if (isDifference(other)) return asDifference(value);
  const difference = unit.difference?.symbol ?? "K";
  context.note({ kind: "guess", message: message("temperature-as-kelvin", { scale: unit.symbol, difference }) });
  return inKelvin(value, context);
}

/** Typed units stay as typed when they are only scaled, or joined to a bare unit: `5 km / min`. */
function staysPinned(left: Quantity, right: Quantity): boolean {
  if (right.units.length === 0) return left.pinned;
  if (left.units.length === 0 && right.amount !== N.ONE) return right.pinned;
  if (!left.pinned || right.amount !== N.ONE || right.units.length > 1) return false;
  const added = right.units[0]?.unit as Unit;
  return (
    !added.expansion && left.units.every(({ unit }) => !unit.expansion && !samePowers(unit.dimension, added.dimension))
  );
}

export function multiply(first: Quantity, second: Quantity, context: Context): Quantity {
  context.budget.spend(N.pairCost(first.amount, second.amount) + first.units.length * second.units.length);
  const left = asFactor(first, second.units, context);
  const right = asFactor(second, first.units, context);
  const pinned = left.units.length === 0 ? right.pinned : right.units.length === 0 && left.pinned;
  return quantity(N.mul(left.amount, right.amount), multiplyUnits(left.units, right.units), pinned);
}

export function divide(first: Quantity, second: Quantity, context: Context): Quantity {
  context.budget.spend(N.divisionCost(first.amount, second.amount) + first.units.length * second.units.length);
  // A percentage that is shared out or spread over time is still one: 6% / 12, 2% per year.
  const keepsRatio = isRatio(soleUnit(first.units)) && !isRatio(soleUnit(second.units));
  const isRate =
    scaleOf(first.units) && dimensionOf(second.units).some(([name]) => name === "Time" || name === "Length");
  const isSimpleRate = isRate && second.units.length === 1;
  const left = keepsRatio ? first : isSimpleRate ? asDifference(first) : asFactor(first, second.units, context);
  const right = asFactor(second, first.units.length > 0 || second.units.length === 0 ? first.units : kelvin(), context);
  if (N.isZero(right.amount)) refuse("runtime", message("division-by-zero"));
  const pinned = left.units.length > 0 && staysPinned(left, right);
  return quantity(N.div(left.amount, right.amount), multiplyUnits(left.units, right.units, -1), pinned);
}

/** `raise` is how the amount is raised, for roots that have an exact method of their own. */
export function power(base: Quantity, exponent: N.Num, context: Context, raise = N.pow): Quantity {
  const plain = base.units.length > 0 && dimensionOf(base.units).length === 0;
  const squaresAngle = plain && !isRatio(soleUnit(base.units)) && N.isInteger(exponent) && base.amount === N.ONE;
  let value = plain && !squaresAngle ? quantity(scalarOf(base, context)) : asFactor(base, base.units, context);
  if (value.units.length > 0 && !N.isInteger(exponent)) value = rootable(tidy(value, context), exponent, context);
  const amount = raise(value.amount, exponent, context.budget);
  context.budget.spend(N.powerCost(value.amount, exponent, amount));
  if (value.units.length === 0) return quantity(amount, NO_UNITS, true);
  return quantity(
    amount,
    multiplyUnits([], value.units, N.toNumber(exponent)),
    value.units.length === 1 && N.sign(exponent) > 0,
  );
}

/** Restates a quantity in base units if its root would otherwise be in `L^(1/3)` or `acre^(1/2)`. */
function rootable(value: Quantity, exponent: N.Num, context: Context): Quantity {
  const isWhole = (power: number): boolean => Math.abs(Math.sin(Math.PI * power * N.toNumber(exponent))) < 1e-9;
  if (value.units.every(({ power }) => isWhole(power))) return value;
  const units = baseUnitsOf(dimensionOf(value.units));
  return units?.every(({ power }) => isWhole(power)) ? convert(value, units, context) : value;
}

/** Gives an amount its units: `20 °C`, `(2 + 3) km`. */
export function attach(amount: Quantity, units: UnitProduct, context: Context): Quantity {
  if (amount.units.length === 0) return quantity(amount.amount, units, true);
  return multiply(amount, quantity(N.ONE, units, true), context);
}

/** Negative, zero or positive; NaN if either is NaN. */
export function compare(left: Quantity, right: Quantity, context: Context): number {
  context.budget.spend(N.pairCost(left.amount, right.amount));
  if (lacksUnits(left, right) || (left.units.length === 0 && !lacksUnits(right, left)))
    return N.compare(amountIn(left, right.units, context), right.amount);
  return N.compare(left.amount, amountIn(right, left.units, context));
}
