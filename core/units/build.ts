// Turns rows of the catalogue into units, each when it is first asked for.

import * as N from "../numbers/index.js";
import { firstOf } from "./catalogue/row.js";
import { currencyRows } from "./currencies.js";
import { isBaseDimension, termsOf } from "./dimensions.js";
import { everydayMeanings } from "./everyday.js";
import { multiplyPowers, NO_POWERS } from "./powers.js";
import { type Prefix, splitPrefix } from "./prefixes.js";
import { isRegional } from "./regional.js";
import { allowsPrefix, type Entry, entries } from "./spellings.js";
import type { Unit, UnitFactor } from "./unit.js";

type Measure = Pick<Unit, "dimension" | "factor" | "piPower" | "currencies">;

/** Bounded by the catalogue times the prefixes. */
const interned = new Map<string, Unit>();

export function unitById(id: string): Unit | undefined {
  const known = interned.get(id);
  if (known) return known;
  const unit = build(id);
  if (unit) interned.set(id, unit);
  return unit;
}

/** For ids that our own tables name, where a missing one is a fault in the tables. */
export function catalogued(id: string): Unit {
  const unit = unitById(id);
  if (!unit) throw new Error(`The catalogue has no unit ${id}.`);
  return unit;
}

function build(id: string): Unit | undefined {
  const entry = entries().get(id);
  if (entry) return fromRow(entry);
  for (const { prefix, rest } of splitPrefix(id)) {
    const base = entries().get(rest);
    if (base && id === prefix.long + rest && allowsPrefix(base, prefix)) return withPrefix(base, prefix);
  }
  if (!currencyRows().has(id)) return undefined;
  return {
    ...plainMeasure(),
    id,
    symbol: id,
    name: id,
    namePlural: id,
    dimension: [["Money", 1]],
    currencies: [[id, 1]],
  };
}

function plainMeasure(): Measure {
  return { dimension: NO_POWERS, factor: N.ONE, piPower: 0, currencies: NO_POWERS };
}

function measureOf(term: string): Measure | Unit {
  if (term === "π") return { ...plainMeasure(), piPower: 1 };
  if (term.startsWith("~")) return { ...plainMeasure(), factor: N.approximate(N.parse(term.slice(1))) };
  if (/^\d/.test(term)) return { ...plainMeasure(), factor: N.parse(term) };
  return isBaseDimension(term) ? { ...plainMeasure(), dimension: [[term, 1]] } : catalogued(term);
}

function shownAs([symbol, plural]: [string, string]): Pick<Unit, "symbol" | "plural"> {
  return plural === symbol ? { symbol } : { symbol, plural };
}

function fromRow({ id, row: [names, symbols, definition], details }: Entry): Unit {
  let size = plainMeasure();
  const expansion: UnitFactor[] = [];
  for (const [term, power] of termsOf(definition)) {
    const part = measureOf(term);
    if ("id" in part) expansion.push({ unit: part, power });
    size = {
      dimension: multiplyPowers(size.dimension, part.dimension, power),
      factor: N.mul(size.factor, power === 1 ? part.factor : N.pow(part.factor, N.parse(String(power)), N.UNMETERED)),
      piPower: size.piPower + part.piPower * power,
      currencies: multiplyPowers(size.currencies, part.currencies, power),
    };
  }
  const [name, namePlural] = firstOf(names);
  return {
    id,
    ...shownAs(firstOf(symbols || names)),
    name,
    namePlural,
    ...size,
    ...(details.offset && { offset: N.parse(details.offset) }),
    ...(details.difference && { difference: catalogued(details.difference) }),
    ...(details.angular && { angular: catalogued(details.angular) }),
    ...(details.shorthand && { expansion }),
    ...(isRegional(id) && { regional: true }),
  };
}

function withPrefix(entry: Entry, prefix: Prefix): Unit {
  const { dimension, factor, piPower, currencies, expansion } = catalogued(entry.id);
  const id = prefix.long + entry.id;
  const [singular, plural] = firstOf(entry.row[0]);
  const [name, namePlural] = [prefix.long + singular, prefix.long + plural];
  // A symbol that already means something else ("kt" is the knot) gives way to the name.
  const symbol = prefix.short + (entry.details.stem ?? firstOf(entry.row[1])[0]);
  const readsBack = everydayMeanings(symbol, { strict: false, region: "US", currency: "USD" })[0]?.id === id;
  return {
    id,
    ...shownAs(readsBack ? [symbol, symbol] : [name, namePlural]),
    name,
    namePlural,
    dimension,
    factor: N.mul(factor, prefix.factor),
    piPower,
    currencies,
    ...(expansion && {
      expansion: expansion.map((part, index) =>
        index === 0 ? { unit: catalogued(prefix.long + part.unit.id), power: part.power } : part,
      ),
    }),
  };
}
