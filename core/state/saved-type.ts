import { deeper } from "../model/budget.js";
import { dimension, isParameter, isUnknown, SIMPLE_TYPES, type Type } from "../model/type.js";
import { asArray, asString, damaged, type Json } from "./json.js";
import { decodePowers } from "./saved-value.js";

/*
 * A type without variables is saved as an array whose first item is its kind:
 *   ["dimension", [["Length", 1]]]   ["list", type]   ["struct", name, [[field, type]]]
 *   ["function", types, type]   ["boolean"]   ["string"]   ["moment"]
 */

export function encodeType(type: Type): Json {
  switch (type.kind) {
    case "dimension":
      return [type.kind, type.powers];
    case "list":
      return [type.kind, encodeType(type.item)];
    case "struct":
      return [type.kind, type.name, type.fields.map(([name, field]) => [name, encodeType(field)])];
    case "function":
      return [type.kind, type.parameters.map(encodeType), encodeType(type.result)];
    default:
      return [type.kind];
  }
}

export function decodeType(json: Json | undefined, depth = 0): Type {
  const [kind, first, second] = asArray(json);
  const inner = (part: Json | undefined): Type => decodeType(part, deeper(depth));
  switch (kind) {
    case "dimension": {
      const powers = decodePowers(first);
      return powers.some(([name]) => isUnknown(name) || isParameter(name))
        ? damaged("an open type")
        : dimension(powers);
    }
    case "list":
      return { kind, item: inner(first) };
    case "struct": {
      const fields = asArray(second).map(asArray);
      return { kind, name: asString(first), fields: fields.map(([name, field]) => [asString(name), inner(field)]) };
    }
    case "function":
      return { kind, parameters: asArray(first).map(inner), result: inner(second) };
    default:
      return [...SIMPLE_TYPES.values()].find((simple) => simple.kind === kind) ?? damaged("an unknown kind of type");
  }
}
