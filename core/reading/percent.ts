import { Level, type Link, type Node, numberIn, quantityNode } from "../model/tree.js";
import { single, soleUnit } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import type { UnitProduct } from "../units/unit.js";
import type { Reader } from "./reader.js";
import { wordSet } from "./words.js";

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

const YEARLY = wordSet("interest apr apy annual annually yearly pa rate growth return");

/** A rate of interest, with the words that say it is yearly: `4%`, `4% a year`, `4% APR`. */
export function readYearlyRate(reader: Reader): Node | undefined {
  const amount = reader.expression(Level.power);
  const percent = reader.accept("%", "percent", "pct") ? unitById("percent") : undefined;
  const rate = percent ? quantityNode(amount, single(percent), reader.since(amount)) : amount;
  for (;;) {
    if (/^(per|a|\/)$/.test(reader.word()) && /^(year|yr|annum)$/.test(reader.word(1))) reader.index += 2;
    else if (YEARLY.has(reader.word())) reader.index++;
    else return isPercentage(rate) ? rate : undefined;
  }
}
