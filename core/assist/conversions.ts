import { type Message, message, Refusal } from "../errors.js";
import type { Conversion } from "../model/contract.js";
import { type Quantity, quantity, type Value } from "../model/value.js";
import { wordOf } from "../model/wording.js";
import * as N from "../numbers/index.js";
import { plain, span, textOfSpans } from "../present/spans.js";
import { unitNames } from "../present/units.js";
import { present } from "../present/value.js";
import type { World } from "../program/evaluation-context.js";
import { convert, scalarOf } from "../runtime/quantities.js";
import { adHocUnit, dimensionOf, isRatio, sameUnits, single, soleUnit } from "../units/algebra.js";
import { catalogued } from "../units/build.js";
import { currencyInfo } from "../units/currencies.js";
import { namedDimension, termsOf } from "../units/dimensions.js";
import { meaningsOf, unitById } from "../units/lookup.js";
import { multiplyPowers, NO_POWERS, type Powers, samePowers } from "../units/powers.js";
import { hasWord } from "../units/tables.js";
import type { Unit, UnitProduct } from "../units/unit.js";
import { USUAL_CURRENCIES, USUAL_UNITS } from "../units/usual.js";

/** Outside these sizes, a conversion tells nobody anything. */
const [SMALLEST, LARGEST] = [0.01, 1e7];
const LARGEST_DENOMINATOR = 1000n;

/** One way to show the value again. It runs in a world of its own, so that it has its own notes, on the call's one budget. */
interface Offer {
  to: Message | string;
  value(world: World): Value;
}

interface Rung {
  /** Several for a mixed answer. */
  parts: UnitProduct[];
  from: number;
}

function dimensionCalled(definition: string): Powers {
  let powers = NO_POWERS;
  for (const [name, power] of termsOf(definition))
    powers = multiplyPowers(powers, namedDimension(name) ?? NO_POWERS, power);
  return powers;
}

function hundredKilometers(): Unit {
  const kilometer = catalogued("kilometer");
  return adHocUnit("100 km", kilometer.dimension, { ...kilometer, factor: N.mul(kilometer.factor, N.of(100)) });
}

function rungsOf(ladder: string, world: World): Rung[] {
  const dialect = { ...world.preferences.look.dialect, strict: false };
  const unitOf = (word: string): Unit =>
    word === "100km" ? hundredKilometers() : (unitById(word) ?? meaningsOf(word, dialect)[0]?.unit ?? catalogued(word));
  return ladder.split(", ").map((rung) => {
    const [units = "", from = "1"] = rung.split(" @");
    const parts = units.split(" + ").map((part) => termsOf(part).map(([id, power]) => ({ unit: unitOf(id), power })));
    return { parts, from: Number(from) };
  });
}

/** Fuel use and pace are also given the other way up: mpg and L/100 km. */
function inUnits(value: Quantity, units: UnitProduct, world: World): Quantity {
  if (samePowers(dimensionOf(value.units), dimensionOf(units))) return convert(value, units, world);
  const inverse = value.units.map(({ unit, power }) => ({ unit, power: -power }));
  return convert(quantity(N.div(N.ONE, value.amount), inverse), units, world);
}

function offerOf(value: Quantity, { parts }: Rung): Offer {
  const mixed = parts.length > 1 && {
    display: { kind: "mixed", units: parts.flat().map(({ unit }) => unit) } as const,
  };
  return {
    to: parts
      .map((units): Offer["to"] => unitNames(units, true))
      .reduce((larger, smaller) => message("offered-in-both", { larger, smaller })),
    value: (world) => ({ ...inUnits(value, parts.at(-1) ?? [], world), ...mixed }),
  };
}

function otherUnits(value: Quantity, world: World): Offer[] {
  const [dimension, ids] = [dimensionOf(value.units), value.units.map(({ unit }) => unit.id).join(" ")];
  const row = USUAL_UNITS.find(
    (one) => samePowers(dimensionCalled(one.dimension), dimension) && (one.units?.test(ids) ?? true),
  );
  const isTemperature = row?.dimension === "Temperature";
  if (!row || (N.isZero(value.amount) && !isTemperature)) return [];
  const sizeIn = ({ parts: [units = []] }: Rung): number => Math.abs(N.toNumber(inUnits(value, units, world).amount));
  const isOwn = ({ parts }: Rung): boolean => parts.length === 1 && sameUnits(parts[0] ?? [], value.units);

  // Another system's units come first: whoever has kilometers wants miles before meters.
  const [foreign, familiar]: [Offer[], Offer[]] = [[], []];
  for (const ladder of row.ladders) {
    if (typeof ladder !== "string" && !hasWord(ladder[0], world.preferences.look.dialect.region)) continue;
    const rungs = rungsOf(typeof ladder === "string" ? ladder : ladder[1], world);
    const reached = rungs.filter((rung, index) => index === 0 || sizeIn(rung) >= rung.from);
    const rung = reached.findLast((one) => !isOwn(one)) ?? rungs[1];
    if (!rung || !(isTemperature || (sizeIn(rung) >= SMALLEST && sizeIn(rung) < LARGEST))) continue;
    (rungs.some(isOwn) ? familiar : foreign).push(offerOf(value, rung));
  }
  return [...foreign, ...familiar];
}

function otherCurrencies(value: Quantity, currency: Unit, world: World): Offer[] {
  const codes = new Set([world.preferences.settings.currency, ...USUAL_CURRENCIES]);
  codes.delete(currency.id);
  return [...codes].map((code) => {
    const units = value.units.map((one) => (one.unit === currency ? { ...one, unit: catalogued(code) } : one));
    return offerOf(value, { parts: [units], from: 0 });
  });
}

function otherForms(value: Quantity, world: World): Offer[] {
  const number = quantity(scalarOf(value, world));
  if (N.isInteger(number.amount)) return [];
  const offers: Offer[] = [{ to: message("offered-as-decimal"), value: () => number }];
  const below = N.toFraction(number.amount)?.[1];
  if (below && below <= LARGEST_DENOMINATOR)
    offers.push({ to: message("offered-as-fraction"), value: () => ({ ...number, display: { kind: "fraction" } }) });
  const size = Math.abs(N.toNumber(number.amount));
  if (size < 1 && size >= SMALLEST / 100)
    offers.push(offerOf(number, { parts: [single(catalogued("percent"))], from: 0 }));
  return offers;
}

function offersFor(value: Value, world: World): Offer[] {
  if (value.kind === "moment" && !value.dateOnly) {
    const zones = [...new Set([world.timeZone, "UTC"])].filter((zone) => zone !== value.zone);
    return zones.map((zone) => ({ to: zone, value: () => ({ ...value, zone }) }));
  }
  if (value.kind !== "quantity" || !N.isFinite(value.amount)) return [];
  if (value.units.length === 0 || isRatio(soleUnit(value.units))) return otherForms(value, world);
  const [money, ...more] = value.units.filter(({ unit }) => currencyInfo(unit.id));
  return money && more.length === 0 ? otherCurrencies(value, money.unit, world) : otherUnits(value, world);
}

/** A measure in each of the units that people usually want it in, another system's first. */
export const inUsualUnits = (value: Quantity, world: World): Value[] =>
  otherUnits(value, world).map((offer) => offer.value(world));

/** A conversion that is refused, as for want of a rate, is one that is not offered. */
function unlessRefused<T>(work: () => T[]): T[] {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** The usual conversions of a value that is shown as `shown`, the most wanted first. */
export function conversionsOf(value: Value, shown: string, newWorld: () => World): Conversion[] {
  const seen = new Set([shown]);
  return unlessRefused(() => offersFor(value, newWorld())).flatMap((offer) =>
    unlessRefused((): Conversion[] => {
      const world = newWorld();
      const presented = present(offer.value(world), world.preferences.look, world.budget);
      if (seen.has(presented.text)) return [];
      seen.add(presented.text);
      const to = wordOf(offer.to, world.language);
      const readingSpans = [plain(shown), span("operator", " → "), span("unit", to)];
      const said = { reading: textOfSpans(readingSpans), readingSpans, notes: world.notes(), printed: [] };
      return [{ to, answer: { ok: true, kind: "value", ...presented, ...said } }];
    }),
  );
}
