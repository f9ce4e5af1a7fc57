import { productText, type Speller } from "../types/unit-text.js";
import { plainSymbol } from "../units/regional.js";
import type { Dialect, UnitProduct } from "../units/unit.js";

/** In strict reading, the plain words mean the tropical year and the metric horsepower. */
function strictSymbol(symbol: string): string {
  return symbol === "PS" ? "hp" : symbol.replace(/^tropical /, "");
}

/** As an answer shows them. */
export function unitSymbols(units: UnitProduct, plural: boolean, { strict, region }: Dialect): string {
  return productText(units, plural, (unit, many) => {
    const symbol = plainSymbol(unit, strict ? "US" : region, many);
    if (strict) return strictSymbol(symbol);
    // Inside a compound, a degree is a difference anyway.
    return units.length > 1 && symbol.startsWith("Δ°") ? symbol.slice(1) : symbol;
  });
}

const nameOf: Speller = (unit, many) => (unit.id === "percent" ? "%" : many ? unit.namePlural : unit.name);

/** Spelt out, as the reading shows them. */
export function unitNames(units: UnitProduct, plural: boolean): string {
  return productText(units, plural, nameOf);
}

/** Signs that touch their number: 5%, 30°. */
export const touchesNumber = (text: string): boolean =>
  text[0] === "%" || text[0] === "‰" || (text[0] === "°" && !/^°[A-Z]/.test(text));
