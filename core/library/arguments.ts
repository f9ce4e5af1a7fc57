import { type Message, message, refuse } from "../errors.js";
import { type Context, expect, type Operation, type Quantity, quantity, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { amountIn, firstUnits, scalarOf, tidy } from "../runtime/quantities.js";
import { unitById } from "../units/lookup.js";
import type { Unit, UnitProduct } from "../units/unit.js";

/** The arithmetic around an irrational function, in steps of the budget. The function charges for itself. */
export const IRRATIONAL_STEPS = 80;

export const numberOf = (value: Value | undefined, context: Context): N.Num =>
  scalarOf(expect(value, "quantity"), context);

/** In the units it would be shown in, which is what rounding and `value_of` must see. */
export const quantityOf = (value: Value | undefined, context: Context): Quantity =>
  tidy(expect(value, "quantity"), context);

export const textOf = (value: Value | undefined): string => expect(value, "string").text;
export const itemsOf = (value: Value | undefined): readonly Value[] => expect(value, "list").items;

/** `subject` names the value if it is refused: "A position in a list". */
export function wholeOf(value: Value | undefined, subject: Message, context: Context): bigint {
  const number = numberOf(value, context);
  context.budget.spend(N.cost(number));
  return N.toBigInt(number) ?? refuse("runtime", message("must-be-whole", { subject }));
}

/** A whole number that is not negative. One too large to be the length of anything comes back as it is or as Infinity. */
export function countOf(value: Value | undefined, subject: Message, context: Context): number {
  const count = wholeOf(value, subject, context);
  return count < 0n ? refuse("runtime", message("must-not-be-negative", { subject })) : Number(count);
}

/** The amounts of quantities of one dimension, in the first units among them. */
export function alike(values: readonly Value[], context: Context): { amounts: N.Num[]; units: UnitProduct } {
  const quantities = values.map((value) => quantityOf(value, context));
  const units = firstUnits(quantities);
  const amounts = quantities.map((one) => amountIn(one, units, context));
  for (const amount of amounts) context.budget.spend(N.cost(amount));
  return { amounts, units };
}

export const unitsNamed = (id: string, power = 1): UnitProduct => [{ unit: unitById(id) as Unit, power }];

export const plain = (number: N.Num | number | bigint): Quantity =>
  quantity(typeof number === "object" ? number : N.of(number), undefined, true);

/** A function of one plain number. Any further ones come last. */
export function numeric(
  compute: (x: N.Num, effort: N.Effort, ...others: N.Num[]) => N.Num,
  steps = IRRATIONAL_STEPS,
): Operation {
  return (operands, context) => {
    const numbers = operands.map((operand) => numberOf(operand, context));
    context.budget.spend(numbers.reduce((sum, number) => sum + 4 * N.cost(number), steps));
    const result = compute(numbers[0] as N.Num, context.budget, ...numbers.slice(1));
    context.budget.spend(4 * N.cost(result));
    return plain(result);
  };
}

/** A function of a quantity's amount, which keeps its units. */
export function ofAmount(compute: (amount: N.Num) => N.Num): Operation {
  return ([operand], context) => {
    const { amount, units } = quantityOf(operand, context);
    context.budget.spend(N.cost(amount));
    return quantity(compute(amount), units, true);
  };
}
