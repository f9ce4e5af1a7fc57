import { message, type Position, unfinished } from "../errors.js";
import * as N from "../numbers/index.js";
import { superscriptValue } from "../syntax/lexer.js";
import { adHocUnit, dimensionOf, multiplyUnits, NO_UNITS, single, sizeOf } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import { samePowers } from "../units/powers.js";
import type { Unit, UnitFactor, UnitProduct } from "../units/unit.js";
import { atNoun, isOwnName, isWord, mayBeName, type Place, resolve, unitMeaningsAhead } from "./names.js";
import { isWholeNumeral } from "./numerals.js";
import { Reader } from "./reader.js";

/**
 * Where a unit phrase stands: after an amount, after a name, by itself, or as the target of a conversion. After a
 * name or by itself, the person's variables come before units. A row may also be certain that it is a unit. An amount
 * that something is divided by is a rate.
 */
export type Setting = "amount" | "rate" | "name" | "bare" | "target" | "certain";

const PLACES: Readonly<Record<Setting, Place>> = {
  amount: "unit",
  rate: "unit",
  target: "unit",
  name: "value",
  bare: "value",
  certain: "only unit",
};

/** `10 km in m / s`: only a mismatch brings the divisor into the target. */
const SPACED_SLASH = [
  { inUnit: false, cost: 0 },
  { inUnit: true, cost: 1 },
];

export interface UnitPhrase extends Position {
  readonly units: UnitProduct;
}

/** Undefined if a power follows that is no plain whole number, which is left to the general rules. */
function readPower(reader: Reader): number | undefined {
  const item = reader.peek();
  if (item?.type === "superscript") return superscriptValue(reader.items[reader.index++]?.text ?? "");
  if (item?.text === "^") {
    const negative = reader.word(1) === "-";
    const length = negative ? 3 : 2;
    const digits = reader.word(length - 1);
    if (!isWholeNumeral(reader.peek(length - 1)) || reader.word(length) === "^") return undefined;
    reader.index += length;
    return negative ? -Number(digits) : Number(digits);
  }
  if (reader.strict || !item) return 1;
  const glued = !item.spaced && /^[23]$/.test(item.text) && isWord(reader.peek(-1));
  if (!glued) return Number(reader.acceptListed("powerAfter")?.value ?? 1);
  reader.index++;
  return Number(item.text);
}

/** `5 lbs. in kg` */
export function skipAbbreviationPoint(reader: Reader): void {
  if (!reader.strict && reader.word() === "." && reader.tight() && !reader.tight(1)) reader.index++;
}

/** One unit with its power: `km`, `m²`, `square feet`. `exactly` leaves out loose spellings, which may be labels. */
function readFactor(reader: Reader, place: Place, exactly = false): UnitProduct | undefined {
  if (reader.stopped || !mayBeName(reader.peek())) return undefined;
  const mark = reader.mark();
  const before = reader.strict ? undefined : reader.listed("powerBefore");
  const prefixed = before && !isOwnName(reader) && unitMeaningsAhead(reader).length < 2;
  if (prefixed) reader.index += before.words.length;
  // The `in` of `lb/in3` converts nothing.
  const isRaised = reader.tight(1) && /^[23]$/.test(reader.word(1)) && reader.listed("conversion");
  const found = !isRaised && reader.atOperator() ? undefined : resolve(reader, prefixed ? "unit" : place);
  if (found?.node && !prefixed) {
    // The fork stays, so that the search can come back for the unit: `200 c in f`.
    return undefined;
  }
  if (!found?.unit || (exactly && !found.exact)) return reader.rewind(mark);
  reader.index += found.length;
  skipAbbreviationPoint(reader);
  const power = readPower(reader);
  if (power === undefined) return reader.rewind(mark);
  return multiplyUnits(NO_UNITS, single(found.unit), power * (prefixed ? Number(before.value) : 1));
}

/** The `100 km` of `L/100 km`, kept as one unit so that the answer can be shown in it. */
function readHundred(reader: Reader, setting: Setting, above: UnitProduct): UnitProduct | undefined {
  const count = reader.word();
  if (!isWholeNumeral(reader.peek()) || (setting !== "target" && count !== "100") || count.length > 9) return undefined;
  const mark = reader.mark();
  reader.index++;
  const units = readFactor(reader, "unit");
  const unit = units?.length === 1 && units[0]?.power === 1 ? units[0].unit : undefined;
  const isDistance = unit?.id === "kilometer" || unit?.id === "mile";
  const isRate = unit && above.every((factor) => !samePowers(factor.unit.dimension, unit.dimension));
  if (!unit || Number(count) === 0 || !isRate || (setting !== "target" && !isDistance)) return reader.rewind(mark);
  const size = sizeOf(single(unit));
  const factor = N.mul(size.factor, N.parse(count));
  return single(adHocUnit(`${count} ${unit.symbol}`, unit.dimension, { ...size, factor }));
}

/** The `(kg K)` of `J/(kg K)`. */
function readBracketed(reader: Reader): UnitProduct | undefined {
  const group = reader.peek();
  if (group?.type !== "group" || group.text !== "(") return undefined;
  const mark = reader.mark();
  const inner = Reader.of(group.items, reader.state, group);
  const phrase = readUnitPhrase(inner, "target");
  reader.index++;
  const power = phrase && inner.done ? readPower(reader) : undefined;
  return phrase && power !== undefined ? multiplyUnits([], phrase.units, power) : reader.rewind(mark);
}

const isPrice = (units: UnitProduct): boolean => units.length === 1 && units[0]?.unit.dimension[0]?.[0] === "Money";

const isTime = (factor: UnitFactor | undefined): boolean => samePowers(factor?.unit.dimension ?? [], [["Time", 1]]);
const isPay = (units: UnitProduct): boolean => units.length === 2 && isPrice(units.slice(0, 1)) && isTime(units[1]);

/** Physics writes `N m` for a product. Beside money, an angle or a percentage, a space is more likely a slip. */
const isSeldomAFactor = ({ unit }: UnitFactor): boolean =>
  unit.dimension.length === 0 || unit.currencies.length > 0 || unit.id === "inch";

/** Whether the sign here stands between two units, and the second is no amount's and none of the person's names. */
function isBetweenUnits(reader: Reader): boolean {
  if (reader.scope.style.released) return false;
  return reader.lookingAt(1, () => {
    const { meanings, length } = unitMeaningsAhead(reader);
    const after = reader.peek(length);
    return meanings[0]?.exact === true && !isOwnName(reader) && after?.type !== "number" && after?.type !== "group";
  });
}

/** The `month` of `GB-month`. Between units of one kind the hyphen subtracts. */
function readHyphenated(reader: Reader, units: UnitProduct): UnitProduct | undefined {
  reader.index++;
  const next = readFactor(reader, "unit");
  return next && reader.word() !== "/" && !samePowers(dimensionOf(next), dimensionOf(units)) ? next : undefined;
}

/** The `h` of `km / h`, where the spaces may also mean that all before it is divided. */
function readSpacedDivisor(reader: Reader, setting: Setting): UnitProduct | undefined {
  const above = reader.peek(-1) as Position;
  const slash = reader.index++;
  reader.budget.spend(slash / 8);
  const first = reader.peek() as Position;
  const next = readFactor(reader, "unit");
  if (next && setting === "rate" && reader.items.slice(0, slash).some(({ text }) => text === "/")) {
    const [text, below] = [reader.textOf(reader.since(above)), reader.since(first)];
    reader.guess(message("read-as-one-unit", { text }), message("a-division"), below, `(1 ${reader.textOf(below)})`);
  }
  return next;
}

/** What follows the first unit. `sign` is -1 once a slash has been passed: `J/kg K` is per kilogram and kelvin. */
function readFurther(reader: Reader, setting: Setting, first: UnitProduct): UnitProduct {
  const place = PLACES[setting];
  let units = first;
  let sign = 1;
  while (!reader.stopped) {
    const mark = reader.mark();
    const word = reader.word();
    const snug = setting === "target" || (reader.tight() && reader.tight(1));
    let next: UnitProduct | undefined;
    if (reader.strict) {
      next = readFactor(reader, place);
    } else if ((snug && reader.tight() && reader.accept("/")) || reader.match("per")) {
      next = readFactor(reader, "unit") ?? readHundred(reader, setting, units) ?? readBracketed(reader);
      sign = -1;
      // "$60k a year per month" asks for the same rate by the month.
      if (next && isPay(units) && isTime(next[0]) && !reader.scope.style.released) next = undefined;
    } else if (isPrice(units) && !reader.scope.style.released && !isOwnName(reader) && reader.listed("perPeriod")) {
      next = single(unitById(String(reader.acceptListed("perPeriod")?.value)) as Unit);
      sign = -1;
    } else if (word === "/" && (setting === "target" || (setting === "rate" && sign > 0)) && isBetweenUnits(reader)) {
      if (setting === "target" && !reader.choose("spaced slash", reader.peek(-1) as Position, SPACED_SLASH).inUnit)
        return units;
      next = readSpacedDivisor(reader, setting);
      sign = -1;
    } else if (word === "-" && reader.tight() && reader.tight(1) && isBetweenUnits(reader)) {
      next = readHyphenated(reader, units);
    } else if (word === "*" && snug) {
      const isDot = reader.textOf(reader.take()) !== "*";
      next = readFactor(reader, isDot || setting === "target" ? "unit" : "value");
      sign = 1;
    } else {
      // Outside a torque, a last "in" is a conversion still being typed.
      if (
        !reader.peek(1) &&
        reader.listed("conversion") &&
        setting !== "target" &&
        !/^(pound|ounce)/.test(units.at(-1)?.unit.id ?? "")
      ) {
        unfinished(message("expected-after", { expected: message("a-unit"), text: word }), reader.peek());
      }
      if (setting === "amount" && atNoun(reader)) return units;
      next = readFactor(reader, place, true);
      // "ft in" as a target is feet and inches, and "100 usd eur" a conversion: neither is a product.
      const before = units[0]?.unit;
      const after = next?.[0]?.unit;
      const repeats = before && after && before !== after && samePowers(before.dimension, after.dimension);
      const isMoney = after?.dimension[0]?.[0] === "Money";
      if (repeats && units.length === 1 && (setting === "target" || reader.done || isMoney)) next = undefined;
      if (isMoney && reader.peek()?.type === "number") next = undefined;
      if (next && [...units, ...next].some(isSeldomAFactor)) reader.assume();
    }
    if (!next) return reader.rewind(mark) ?? units;
    reader.state.budget.spend(units.length);
    units = multiplyUnits(units, next, sign);
  }
  return units;
}

/** A degree is a temperature only when it stands alone after an amount or as a target; else it is a difference. */
function asDifferences(units: UnitProduct, setting: Setting): UnitProduct {
  const alone = units.length === 1 && units[0]?.power === 1 && setting !== "bare";
  if (alone || !units.some(({ unit }) => unit.difference)) return units;
  return units.map(({ unit, power }) => ({ unit: unit.difference ?? unit, power }));
}

/** Units that belong together: `km/h`, `kW h`, `square metres`, `miles an hour`. `sign` is a currency already read. */
export function readUnitPhrase(reader: Reader, setting: Setting, sign?: Unit): UnitPhrase | undefined {
  const at = reader.peek() ?? reader.peek(-1);
  const first = sign ? single(sign) : readFactor(reader, PLACES[setting]);
  if (!first || !at) return undefined;
  const units = asDifferences(readFurther(reader, setting, first), setting);
  return { units, start: at.start, end: reader.peek(-1)?.end ?? at.end };
}
