import { message, refuse, withHint } from "../errors.js";
import { deeper } from "../model/budget.js";
import { dimension, type Type, variablesIn } from "../model/type.js";
import {
  type Context,
  expect,
  type FunctionValue,
  functionValue,
  list,
  type Operation,
  type Quantity,
  quantity,
  struct,
  type Value,
} from "../model/value.js";
import { formalNoun, typeText } from "../types/describe.js";
import { fitsAnyDimension } from "../types/of-value.js";
import { plainNoun } from "../types/plain-nouns.js";
import { dimensionOf } from "../units/algebra.js";
import { baseUnitsOf } from "../units/base-units.js";
import { samePowers } from "../units/powers.js";
import { isSizeless, tidy } from "./quantities.js";

/**
 * A result in the units that a person expects. A bare 0 fits every dimension, so a zero that came from one may lack
 * some of the units of its type; it gets them here, since what is shown and saved has no other record of the type.
 */
export function conform(value: Value, type: Type | undefined, context: Context, depth = 0): Value {
  context.budget.spend(1);
  return value.kind === "quantity" ? conformQuantity(value, type, context) : conformParts(value, type, context, depth);
}

function conformParts(value: Value, type: Type | undefined, context: Context, depth: number): Value {
  if (value.kind === "list") {
    context.budget.spend(3);
    const item = type?.kind === "list" ? type.item : undefined;
    return list(value.items.map((one) => conform(one, item, context, deeper(depth))));
  }
  if (value.kind === "struct") {
    context.budget.spend(4 + value.fields.size);
    const types = new Map(type?.kind === "struct" ? type.fields : []);
    return struct(
      value.name,
      [...value.fields].map(([name, field]) => [name, conform(field, types.get(name), context, deeper(depth))]),
    );
  }
  return value;
}

function conformQuantity(value: Quantity, type: Type | undefined, context: Context): Value {
  if (type?.kind !== "dimension" || !isSizeless(value) || samePowers(dimensionOf(value.units), type.powers)) {
    return tidy(value, context);
  }
  // Beside temperatures, a bare zero is the zero of their scale, which 0 K is not.
  const staysBare = variablesIn(type).size > 0 || samePowers(type.powers, [["Temperature", 1]]);
  return tidy(quantity(value.amount, (staysBare ? undefined : baseUnitsOf(type.powers)) ?? []), context);
}

/** A function whose result the checker took on trust, held to the type that it was taken to have. */
export function heldTo(promised: Type, { callable, bound }: FunctionValue, strict: boolean): FunctionValue {
  const { name, body } = callable;
  if (promised.kind !== "dimension" || !body || !("run" in body))
    throw new TypeError(`${name} cannot be held to a type`);
  const run: Operation = (operands, context) => {
    const result = expect(body.run(operands, context), "quantity");
    const powers = dimensionOf(result.units);
    if (samePowers(powers, promised.powers) || fitsAnyDimension(result)) return result;
    const found = dimension(powers);
    const nounOf: typeof plainNoun = strict ? formalNoun : plainNoun;
    const said = message("result-not-as-promised", {
      name,
      found: nounOf(found, result.units),
      wanted: nounOf(promised),
    });
    const hint = promised.powers.length === 0 ? message("annotate-result", { type: typeText(found), name }) : undefined;
    return refuse("runtime", withHint(said, hint));
  };
  // Without an id it is never saved, and so never comes back without its check.
  return functionValue({ ...callable, id: "", unchecked: false, body: { run } }, bound);
}
