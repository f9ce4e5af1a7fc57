import { isPercentUnit } from "../meanings/percent.js";
import { plainScheme, type Scheme, type Type } from "../model/type.js";
import type { Binding, Callable, Value } from "../model/value.js";
import type { Definition, Meaning } from "../state/definition.js";
import { damaged, type Json } from "../state/json.js";
import { referenceTo } from "../state/saved-meaning.js";
import { decodeType, encodeType } from "../state/saved-type.js";
import { decodeValue } from "../state/saved-value.js";
import { schemeOfValue } from "../types/of-value.js";
import { Solver } from "../types/solver.js";
import { builtinById } from "./builtins.js";

function narrowed(scheme: Scheme, type: Type): Scheme {
  const solver = new Solver();
  return solver.unify(solver.instantiate(scheme), type) ? plainScheme(type) : damaged("damaged-value-type");
}

/** The type to save with a variable, if it was checked as one type and its value fits more. */
export function typeToSave({ parameters, type }: Scheme, value: Value): Json | undefined {
  return parameters.length === 0 && schemeOfValue(value)?.parameters.length ? encodeType(type) : undefined;
}

export function variableMeaning(name: string, value: Value, savedType?: Json): Meaning {
  const ofValue = schemeOfValue(value) ?? damaged("damaged-mixed-list");
  const scheme = savedType === undefined ? ofValue : narrowed(ofValue, decodeType(savedType));
  return { binding: { name, scheme, value, percentage: value.kind === "quantity" && isPercentUnit(value.units) } };
}

const callableIn = (binding: Binding | undefined): Callable | undefined =>
  binding?.value?.kind === "function" ? binding.value.callable : undefined;

export const callableOf = (definition: Definition | undefined): Callable | undefined =>
  callableIn(definition?.meaning?.binding);

/** What it uses must have its meaning already. */
export function restoreVariable({ name, uses, stored, type }: Definition): Meaning {
  const find = (id: string): Callable | undefined =>
    callableOf(uses.get(referenceTo(id))) ?? callableIn(builtinById(id));
  return variableMeaning(name, decodeValue(stored, find), type);
}
