import { deeper } from "../model/budget.js";
import { dimension, isParameter, type Scheme, SIMPLE_TYPES, type Type, variablesIn } from "../model/type.js";
import { asArray, asString, damaged, type Json } from "./json.js";
import { decodePowers } from "./saved-value.js";

/*
 * A type is saved as an array whose first item is its kind:
 *   ["dimension", [["Length", 1]]]   ["list", type]   ["struct", name, [[field, type]], type arguments?]
 *   ["function", types, type]   ["variable", "'A"]   ["boolean"]   ["string"]   ["moment"]
 */

/** A variable's type is saved without the type arguments of its structs, as its value is. */
export function encodeType(type: Type, withArguments = false): Json {
  const inner = (part: Type): Json => encodeType(part, withArguments);
  switch (type.kind) {
    case "dimension":
      return [type.kind, type.powers];
    case "list":
      return [type.kind, inner(type.item)];
    case "struct": {
      const typeArguments = withArguments && type.typeArguments?.length ? [type.typeArguments.map(inner)] : [];
      return [type.kind, type.name, type.fields.map(([name, field]) => [name, inner(field)]), ...typeArguments];
    }
    case "function":
      return [type.kind, type.parameters.map(inner), inner(type.result)];
    case "variable":
      return [type.kind, type.name];
    default:
      return [type.kind];
  }
}

function decodeParts(json: Json | undefined, depth: number): Type {
  const [kind, first, second, third] = asArray(json);
  const inner = (part: Json | undefined): Type => decodeParts(part, deeper(depth));
  switch (kind) {
    case "dimension":
      return dimension(decodePowers(first));
    case "list":
      return { kind, item: inner(first) };
    case "struct": {
      const fields = asArray(second).map(asArray);
      return {
        kind,
        name: asString(first),
        fields: fields.map(([name, field]) => [asString(name), inner(field)]),
        typeArguments: third === undefined ? undefined : asArray(third).map(inner),
      };
    }
    case "function":
      return { kind, parameters: asArray(first).map(inner), result: inner(second) };
    case "variable":
      return { kind, name: asString(first) };
    default:
      return [...SIMPLE_TYPES.values()].find((simple) => simple.kind === kind) ?? damaged("damaged-type");
  }
}

/** By default the type may hold no variable. */
export function decodeType(json: Json | undefined, isAllowed: (variable: string) => boolean = () => false): Type {
  const type = decodeParts(json, 0);
  return [...variablesIn(type)].every(isAllowed) ? type : damaged("damaged-open-type");
}

export const encodeScheme = ({ parameters, type }: Scheme): Json => [encodeType(type, true), ...parameters];

export function decodeScheme(json: Json | undefined): Scheme {
  const [type, ...names] = asArray(json);
  const parameters = new Set(names.map(asString));
  if (![...parameters].every(isParameter)) damaged("damaged-open-type");
  return { parameters: [...parameters], type: decodeType(type, (variable) => parameters.has(variable)) };
}
