import { NO_POWERS, type Powers } from "../units/powers.js";

/**
 * In a dimension, a name that starts with `?` is a variable still to be solved, and one that starts with `'` is a
 * type parameter. The rest are base dimensions.
 */
export type Type =
  | { readonly kind: "dimension"; readonly powers: Powers }
  | { readonly kind: "boolean" | "string" | "moment" | "plot" | "nothing" }
  | { readonly kind: "list"; readonly item: Type }
  | { readonly kind: "function"; readonly parameters: readonly Type[]; readonly result: Type }
  | {
      readonly kind: "struct";
      readonly name: string;
      readonly fields: readonly (readonly [string, Type])[];
      /** Of a generic struct, for showing its type. Two types are compared by their fields. */
      readonly typeArguments?: readonly Type[] | undefined;
    }
  /** Any type at all, named like the variables in a dimension. */
  | { readonly kind: "variable"; readonly name: string };

/** A type that holds for every choice of its type parameters. */
export interface Scheme {
  readonly parameters: readonly string[];
  readonly type: Type;
}

export const SCALAR: Type = { kind: "dimension", powers: NO_POWERS };
export const BOOLEAN: Type = { kind: "boolean" };
export const STRING: Type = { kind: "string" };
export const MOMENT: Type = { kind: "moment" };
export const NOTHING: Type = { kind: "nothing" };
export const TIME: Type = { kind: "dimension", powers: [["Time", 1]] };

/** The types that are written as one word and are no dimension. */
export const SIMPLE_TYPES: ReadonlyMap<string, Type> = new Map<string, Type>([
  ["Bool", BOOLEAN],
  ["String", STRING],
  ["DateTime", MOMENT],
  ["Plot", { kind: "plot" }],
  ["Nothing", NOTHING],
]);

export const dimension = (powers: Powers): Type => (powers.length === 0 ? SCALAR : { kind: "dimension", powers });
export const plainScheme = (type: Type): Scheme => ({ parameters: [], type });
export const isUnknown = (name: string): boolean => name[0] === "?";
export const isParameter = (name: string): boolean => name[0] === "'";

export const hasParts = ({ kind }: Type): boolean => kind === "list" || kind === "function" || kind === "struct";

export const hasVariables = (powers: Powers): boolean => powers.some((one) => isUnknown(one[0]) || isParameter(one[0]));

/** The types directly inside a type. */
export function partsOf(type: Type): readonly Type[] {
  if (type.kind === "list") return [type.item];
  if (type.kind === "function") return [...type.parameters, type.result];
  return type.kind === "struct" ? type.fields.map(([, field]) => field) : [];
}

export function mapParts(type: Type, change: (part: Type) => Type): Type {
  if (type.kind === "list") return { kind: "list", item: change(type.item) };
  if (type.kind === "function")
    return { ...type, parameters: type.parameters.map(change), result: change(type.result) };
  if (type.kind !== "struct") return type;
  const fields = type.fields.map(([name, field]) => [name, change(field)] as const);
  return { ...type, fields, typeArguments: type.typeArguments?.map(change) };
}

/** The variables and type parameters in a type, in order of appearance. */
export function variablesIn(type: Type, found = new Set<string>()): Set<string> {
  if (type.kind === "variable") found.add(type.name);
  if (type.kind === "dimension") {
    for (const [name] of type.powers) if (isUnknown(name) || isParameter(name)) found.add(name);
  }
  for (const part of partsOf(type)) variablesIn(part, found);
  return found;
}
