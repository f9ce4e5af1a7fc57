import type { Position } from "../errors.js";
import * as N from "../numbers/index.js";
import type { MomentRule } from "../time/rules.js";
import type { UnitProduct } from "../units/unit.js";
import type { Scheme, Type } from "./type.js";
import { type Binding, quantity, type Value } from "./value.js";

type FieldName = Position & { readonly text: string };

/** How tightly things bind, loosest first. */
export const Level = {
  pipe: 1,
  conditional: 2,
  question: 3,
  conversion: 4,
  or: 5,
  and: 6,
  not: 7,
  comparison: 8,
  bitOr: 9,
  bitXor: 10,
  bitAnd: 11,
  shift: 12,
  sum: 13,
  product: 14,
  per: 15,
  sign: 16,
  juxtaposition: 17,
  power: 18,
  postfix: 19,
  atom: 20,
} as const;

export const OPERATOR_LEVELS = {
  "->": Level.conversion,
  "||": Level.or,
  "&&": Level.and,
  "==": Level.comparison,
  "!=": Level.comparison,
  "<": Level.comparison,
  "<=": Level.comparison,
  ">": Level.comparison,
  ">=": Level.comparison,
  "+": Level.sum,
  "-": Level.sum,
  "*": Level.product,
  "/": Level.product,
  "^": Level.power,
} as const;

export type Operator = keyof typeof OPERATOR_LEVELS;

export interface Link {
  readonly operator: Operator;
  readonly operand: Node;
}

/** How the reading shows a call that was typed as a phrase: `{0} to {1} dp`. Arguments bind tighter than `level`. */
export interface Wording {
  readonly pattern: string;
  readonly level: number;
}

type Shape =
  /** `text` is how the reading shows it, where the value alone would not do. */
  | { readonly kind: "literal"; readonly value: Value; readonly text?: string }
  /** A bare unit has no amount. */
  | { readonly kind: "quantity"; readonly amount?: Node; readonly units: UnitProduct }
  /** A built-in may have several signatures; the checker moves the one that fits to the front. */
  | {
      readonly kind: "name";
      bindings: readonly Binding[];
      readonly text?: string;
      /** The result that a function such as `parse` is relied on to give here. */
      promised?: Type;
    }
  | { readonly kind: "local"; readonly name: string; readonly slot: number }
  /** Operators of one level, applied left to right. A list rather than a tree, so that a long sum is not deep. */
  | { readonly kind: "chain"; readonly level: number; readonly first: Node; readonly links: Link[] }
  | { readonly kind: "negation" | "not"; readonly operand: Node }
  | { readonly kind: "call"; readonly callee: Node; arguments: readonly Node[]; readonly wording?: Wording }
  | { readonly kind: "if"; readonly condition: Node; readonly whenTrue: Node; readonly whenFalse: Node }
  | { readonly kind: "list"; readonly items: readonly Node[] }
  | { readonly kind: "struct"; readonly scheme: Scheme; readonly fields: readonly (readonly [FieldName, Node])[] }
  | { readonly kind: "field"; readonly owner: Node; readonly name: string }
  | { readonly kind: "text"; readonly parts: readonly (string | { value: Node; format?: string | undefined })[] }
  /** An expression in one unknown, as `plot` and `solve` take. Its parameter has the next free slot. */
  | { readonly kind: "lambda"; readonly name: string; readonly slot: number; readonly body: Node }
  /** A date or time in a function, worked out each time that runs. `text` is as it was typed. */
  | { readonly kind: "moment"; readonly rule: MomentRule; readonly text: string }
  /** The checker fills in `type`. */
  | { readonly kind: "typeOf"; readonly operand: Node; type?: Type };

/** The plain tree: every name is resolved and every phrase is gone. */
export type Node = Shape & { start: number; end: number };
export type NodeOf<Kind extends Node["kind"]> = Node & { kind: Kind };

export function literal(value: Value, { start, end }: Position, text?: string): Node {
  return text === undefined ? { kind: "literal", value, start, end } : { kind: "literal", value, text, start, end };
}

export function numberNode(amount: N.Num | number, at: Position, text?: string): Node {
  return literal(quantity(typeof amount === "number" ? N.of(amount) : amount, undefined, true), at, text);
}

export function quantityNode(amount: Node | undefined, units: UnitProduct, at: Position): NodeOf<"quantity"> {
  if (!amount) return { kind: "quantity", units, start: at.start, end: at.end };
  return {
    kind: "quantity",
    amount,
    units,
    start: Math.min(amount.start, at.start),
    end: Math.max(amount.end, at.end),
  };
}

/** Joins two nodes, extending `left` in place if it is a chain of the same level. */
export function chain(left: Node, operator: Operator, operand: Node, level: number = OPERATOR_LEVELS[operator]): Node {
  const start = Math.min(left.start, operand.start);
  const end = Math.max(left.end, operand.end);
  if (left.kind !== "chain" || left.level !== level || level === Level.power) {
    return { kind: "chain", level, first: left, links: [{ operator, operand }], start, end };
  }
  left.links.push({ operator, operand });
  left.start = start;
  left.end = end;
  return left;
}

/** A node that `chain` may extend without changing the one that was given. */
export const unshared = (node: Node): Node => (node.kind === "chain" ? { ...node, links: [...node.links] } : node);

export function negation(operand: Node, sign: Position): Node {
  return { kind: "negation", operand, start: sign.start, end: operand.end };
}

/** The value of a number written as such. */
export function numberIn(node: Node | undefined): N.Num | undefined {
  const isNumber = node?.kind === "literal" && node.value.kind === "quantity" && node.value.units.length === 0;
  return isNumber ? node.value.amount : undefined;
}
