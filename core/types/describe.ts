import { type Message, message } from "../errors.js";
import { isParameter, isUnknown, type Scheme, SIMPLE_TYPES, type Type, variablesIn } from "../model/type.js";
import { wordOf } from "../model/wording.js";
import { superscriptOf } from "../syntax/lexer.js";
import { nameOfDimension } from "../units/dimensions.js";
import { asFraction, type Powers } from "../units/powers.js";
import { dimensionVariablesIn, Solver } from "./solver.js";

/** `²`, `⁻¹` or `^(1/2)`; nothing for 1. */
export function exponentText(exponent: number): string {
  if (exponent === 1) return "";
  return Number.isInteger(exponent) ? superscriptOf(exponent) : `^(${asFraction(exponent)?.join("/") ?? exponent})`;
}

function variableText(name: string): string {
  if (isUnknown(name)) return `T${name.slice(1)}`;
  return isParameter(name) ? name.slice(1) : name;
}

/** In base dimensions: `Length / Time²`. */
export function powersText(powers: Powers): string {
  const side = (sign: number): string[] =>
    powers
      .filter(([, exponent]) => Math.sign(exponent) === sign)
      .map(([name, exponent]) => variableText(name) + exponentText(Math.abs(exponent)));
  const [above, below] = [side(1), side(-1)];
  if (below.length === 0) return above.join(" × ") || "Scalar";
  return `${above.join(" × ") || "1"} / ${below.length > 1 ? `(${below.join(" × ")})` : below[0]}`;
}

/** A type as it is written in source. `named` prefers `Velocity` to `Length / Time`. */
export function typeText(type: Type, named = true): string {
  const inner = (part: Type): string => typeText(part, named);
  switch (type.kind) {
    case "dimension":
      return (named && nameOfDimension(type.powers)) || powersText(type.powers);
    case "list":
      return `List<${inner(type.item)}>`;
    case "function":
      return `Fn[(${type.parameters.map(inner).join(", ")}) -> ${inner(type.result)}]`;
    case "struct":
      return type.typeArguments?.length ? `${type.name}<${type.typeArguments.map(inner).join(", ")}>` : type.name;
    case "variable":
      return variableText(type.name);
    default:
      return [...SIMPLE_TYPES].find(([, simple]) => simple.kind === type.kind)?.[0] ?? type.kind;
  }
}

/** With A, B, … for what is still unknown, in place of the checker's own numbering. */
export const lettered = (type: Type): Type => new Solver().generalize(type).type;

/** A type for someone who writes types, both ways: `Velocity (Length / Time)`. */
export function formalNoun(open: Type): Message {
  const unknowns = [...variablesIn(open)].filter(isUnknown);
  if (unknowns.length > 0 && open.kind === "variable") return message("type-any");
  if (unknowns.length > 0 && open.kind === "dimension" && open.powers.length === 1) return message("type-quantity");
  const type = unknowns.length > 0 ? lettered(open) : open;
  const [name, base] = [typeText(type), typeText(type, false)];
  if (name === "Scalar") return message("type-scalar");
  if (type.kind === "struct") {
    const fields = type.fields.map(([field, part]) => `${field}: ${typeText(part)}`);
    return message("verbatim", { text: `${type.name} { ${fields.join(", ")} }` });
  }
  return message("verbatim", { text: name === base ? name : `${name} (${base})` });
}

/** For the reference, which is in English. */
export const describeType = (type: Type): string => wordOf(formalNoun(type), "en");

/** `<A: Dim>(x: A, y: A) -> A` */
export function signatureText({ parameters, type }: Scheme, names: readonly string[]): string {
  if (type.kind !== "function") return `: ${typeText(type)}`;
  const dimensions = dimensionVariablesIn(type);
  const generics = parameters.map((name) => variableText(name) + (dimensions.has(name) ? ": Dim" : ""));
  const list = type.parameters.map((parameter, index) => `${names[index]}: ${typeText(parameter)}`).join(", ");
  return `${generics.length > 0 ? `<${generics.join(", ")}>` : ""}(${list}) -> ${typeText(type.result)}`;
}
