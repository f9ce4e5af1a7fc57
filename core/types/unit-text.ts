import type { Unit, UnitProduct } from "../units/unit.js";
import { exponentText } from "./describe.js";

export type Speller = (unit: Unit, plural: boolean) => string;

/** `kg·m/s²`. Only the last unit above the line takes the plural. */
export function productText(units: UnitProduct, plural: boolean, spell: Speller): string {
  let lastAbove: Unit | undefined;
  for (const { unit, power } of units) if (power > 0) lastAbove = unit;
  let above = "";
  let below = "";
  let countBelow = 0;
  for (const { unit, power } of units) {
    const word = spell(unit, plural && unit === lastAbove);
    // With nothing to stand above it there is no line: `s⁻¹`.
    if (power > 0 || !lastAbove) above += (above && "·") + word + exponentText(power);
    else below += (countBelow++ > 0 ? "·" : "") + word + exponentText(-power);
  }
  return countBelow === 0 ? above : `${above}/${countBelow > 1 ? `(${below})` : below}`;
}
