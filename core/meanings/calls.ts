import { message, type Position } from "../errors.js";
import { GIVE_ANGLES, TAKE_ANGLES } from "../library/trigonometry.js";
import { chain, type Node, numberIn, quantityNode } from "../model/tree.js";
import type { Binding } from "../model/value.js";
import * as N from "../numbers/index.js";
import { single } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import type { Unit, UnitProduct } from "../units/unit.js";
import type { PhraseContext } from "./context.js";

/** More than a full turn in radians, a whole number was probably meant as degrees. */
const LIKELY_DEGREES = 7;

export const isFunction = (binding: Binding | undefined): boolean => binding?.scheme.type.kind === "function";

const degrees = (): UnitProduct => single(unitById("degree") as Unit);

/** Applies a function, in degrees if the person has set that. */
export function callNode(
  context: PhraseContext,
  callee: Node,
  operands: readonly Node[],
  { start, end }: Position,
): Node {
  const call: Node = { kind: "call", callee, arguments: operands, start, end };
  const name = callee.kind === "name" ? callee.bindings[0]?.name : undefined;
  const angle = operands[0];
  if (!name || !angle || context.strict || context.scope.own(name)) return call;
  const number = numberIn(angle.kind === "negation" ? angle.operand : angle);
  if (context.scope.style.angle === "degrees") {
    if (GIVE_ANGLES.has(name)) return chain(call, "->", quantityNode(undefined, degrees(), call));
    if (!TAKE_ANGLES.has(name) || angle.kind === "quantity") return call;
    return {
      ...call,
      arguments: [number ? quantityNode(angle, degrees(), angle) : context.call("as_degrees", operands, angle)],
    };
  }
  if (number && TAKE_ANGLES.has(name) && N.isInteger(number) && N.toNumber(number) >= LIKELY_DEGREES) {
    const text = context.textOf(angle);
    context.guess(message("read-as-radians", { text }), message("angle-in-degrees"), angle, `${text}°`);
  }
  return call;
}
