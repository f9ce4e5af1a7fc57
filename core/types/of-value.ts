import { dimension, plainScheme, type Scheme, type Type } from "../model/type.js";
import type { Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { dimensionOf } from "../units/algebra.js";
import { Solver } from "./solver.js";

/** A bare zero, infinity or NaN is the same in every unit, so it fits every dimension. */
export function fitsAnyDimension(value: Value): boolean {
  return value.kind === "quantity" && value.units.length === 0 && (N.isZero(value.amount) || !N.isFinite(value.amount));
}

/** Undefined when the value contradicts itself, as one from damaged state may. */
export function typeOfValue(value: Value, solver: Solver): Type | undefined {
  switch (value.kind) {
    case "quantity":
      return fitsAnyDimension(value) ? solver.freshDimension() : dimension(dimensionOf(value.units));
    case "list": {
      const item = solver.fresh();
      return value.items.every((one) => fits(one, item, solver)) ? { kind: "list", item } : undefined;
    }
    case "struct": {
      const fields = [...value.fields.keys()].map((name) => [name, solver.fresh()] as const);
      const whole = fields.every(([name, type]) => fits(value.fields.get(name), type, solver));
      return whole ? { kind: "struct", name: value.name, fields } : undefined;
    }
    case "function": {
      const type = solver.instantiate(value.callable.scheme);
      if (type.kind !== "function" || !value.bound.every((one, index) => fits(one, type.parameters[index], solver))) {
        return undefined;
      }
      return { ...type, parameters: type.parameters.slice(value.bound.length) };
    }
    default:
      return { kind: value.kind };
  }
}

function fits(value: Value | undefined, wanted: Type | undefined, solver: Solver): boolean {
  const type = value && typeOfValue(value, solver);
  return !!type && !!wanted && solver.unify(wanted, type);
}

export function schemeOfValue(value: Value): Scheme | undefined {
  if (value.kind === "quantity" && !fitsAnyDimension(value)) return plainScheme(dimension(dimensionOf(value.units)));
  const solver = new Solver();
  const type = typeOfValue(value, solver);
  return type && solver.generalize(type);
}
