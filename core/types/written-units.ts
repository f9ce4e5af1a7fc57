import type { Link, Node } from "../model/tree.js";
import { multiplyUnits, NO_UNITS } from "../units/algebra.js";
import type { UnitProduct } from "../units/unit.js";
import { constantExponent } from "./exponent.js";

function joined(left: UnitProduct, { operator, operand }: Link): UnitProduct {
  switch (operator) {
    case "*":
    case "/":
      return multiplyUnits(left, writtenUnits(operand), operator === "*" ? 1 : -1);
    case "^":
      return multiplyUnits(NO_UNITS, left, constantExponent(operand) ?? 0);
    case "->":
      return writtenUnits(operand);
    default:
      return left.length > 0 ? left : writtenUnits(operand);
  }
}

/**
 * The units that an expression was written in, for a message. It does not see through calls, so the caller must
 * compare their dimension with the expression's type.
 */
export function writtenUnits(node: Node): UnitProduct {
  switch (node.kind) {
    case "quantity":
      return node.amount ? multiplyUnits(writtenUnits(node.amount), node.units) : node.units;
    case "literal":
    case "name": {
      const value = node.kind === "literal" ? node.value : node.bindings[0]?.value;
      return value?.kind === "quantity" ? value.units : NO_UNITS;
    }
    case "negation":
      return writtenUnits(node.operand);
    case "chain":
      return node.links.reduce(joined, writtenUnits(node.first));
    case "call":
      // Many functions keep the units of their first argument.
      return node.arguments[0] ? writtenUnits(node.arguments[0]) : NO_UNITS;
    case "list":
      return node.items[0] ? writtenUnits(node.items[0]) : NO_UNITS;
    default:
      return NO_UNITS;
  }
}
