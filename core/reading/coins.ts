// Cents and pence belong to the currency beside them.

import type { Item } from "../syntax/tree.js";
import { type Meaning, meaningsOf } from "../units/lookup.js";
import type { Unit } from "../units/unit.js";
import type { Reader } from "./reader.js";

const currencyOf = (unit: Unit | undefined): string | undefined =>
  unit?.currencies.length === 1 && unit.dimension.length === 1 ? unit.currencies[0]?.[0] : undefined;

export const isCurrency = (unit: Unit | undefined): unit is Unit => unit !== undefined && currencyOf(unit) === unit.id;

export const isCoin = (unit: Unit): boolean => currencyOf(unit) !== undefined && !isCurrency(unit);

/** The nearest currency before this word, or else after it. What the coins are converted to does not count. */
function currencyBeside(reader: Reader): string | undefined {
  const { items, index, scope, budget } = reader;
  budget.spend(items.length);
  const later = items.slice(index + 1);
  const target = later.findIndex(({ text }, ahead) => text === "->" || reader.listed("conversion", ahead + 1));
  const unitOf = ({ type, text }: Item): Unit | undefined =>
    type === "word"
      ? meaningsOf(text, scope.style.dialect).find(({ exact }, rank) => exact || rank === 0)?.unit
      : undefined;
  const nearestFirst = [...items.slice(0, index).reverse(), ...(target < 0 ? later : later.slice(0, target))];
  return nearestFirst.map(unitOf).find(isCurrency)?.id;
}

/** The meanings of a word, as they are where the currency beside it is at home. */
export function amongCurrencies(reader: Reader, word: string, meanings: readonly Meaning[]): readonly Meaning[] {
  const { dialect, released } = reader.scope.style;
  const currency = !reader.strict && !released && meanings.some(({ unit }) => isCoin(unit)) && currencyBeside(reader);
  if (!currency) return meanings;
  const local = meaningsOf(word, { ...dialect, currency });
  const isOwnCoin = ({ unit }: Meaning): boolean => isCoin(unit) && currencyOf(unit) === currency;
  return local.some(isOwnCoin) ? local.filter((one) => isOwnCoin(one) || !isCoin(one.unit)) : meanings;
}
