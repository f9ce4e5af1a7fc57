import { Level, type Link, type Node, numberIn } from "../model/tree.js";
import { single, soleUnit } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import type { Unit, UnitProduct } from "../units/unit.js";

export function isPercentUnit(units: UnitProduct): boolean {
  const unit = soleUnit(units);
  return unit?.dimension.length === 0 && /^(percent|permille|basis_point)$/.test(unit.id);
}

/** Whether a node was written as a percentage, so that adding it means an increase. */
export function isPercentage(node: Node): boolean {
  switch (node.kind) {
    case "quantity":
      return isPercentUnit(node.units);
    case "name":
      return node.bindings[0]?.percentage === true;
    case "negation":
      return isPercentage(node.operand);
    case "chain": {
      const { level, first, links } = node;
      if (level === Level.conversion) return isPercentage((links[links.length - 1] as Link).operand);
      if (!isPercentage(first)) return false;
      return links.every(({ operator, operand }) =>
        level === Level.sum ? isPercentage(operand) : operator === "/" && numberIn(operand),
      );
    }
    default:
      return false;
  }
}

export const percentUnits = (): UnitProduct => single(unitById("percent") as Unit);
