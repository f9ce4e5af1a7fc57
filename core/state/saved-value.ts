import { message, refuse } from "../errors.js";
import { DEEPEST_VALUE } from "../model/budget.js";
import {
  boolean,
  type Callable,
  type Display,
  functionValue,
  list,
  type Quantity,
  quantity,
  string,
  type Value,
} from "../model/value.js";
import * as N from "../numbers/index.js";
import { adHocUnit, isAdHoc, type Size } from "../units/algebra.js";
import { unitById } from "../units/lookup.js";
import { multiplyPowers, NO_POWERS, type Powers, snapExponent } from "../units/powers.js";
import type { Unit, UnitProduct } from "../units/unit.js";
import { asArray, asNumber, asRecord, asString, bytesOfJson, damaged, type Json } from "./json.js";

/*
 * A value is saved as an array whose first item is its kind:
 *   ["quantity", "3/2", [["meter", 1]], display?]   ["moment", nanoseconds, zone, dateOnly]   ["boolean", true]
 *   ["string", text]   ["list", values]   ["struct", name, [[field, value]]]   ["function", id, bound values]
 * A unit is its id in the catalogue, or an object that describes it whole, so a value needs no definition to exist.
 */

export function encodeSize({ factor, piPower, currencies }: Size): { [key: string]: Json } {
  return { factor: N.encode(factor), piPower, currencies };
}

export function decodePowers(json: Json | undefined): Powers {
  let powers = NO_POWERS;
  for (const [name, exponent] of asArray(json).map(asArray))
    powers = multiplyPowers(powers, [[asString(name), snapExponent(asNumber(exponent))]]);
  return powers;
}

export function decodeSize(json: Json | undefined): Size {
  const { factor, piPower, currencies } = asRecord(json);
  return { factor: N.decode(asString(factor)), piPower: asNumber(piPower), currencies: decodePowers(currencies) };
}

function encodeUnit(unit: Unit): Json {
  if (!isAdHoc(unit)) return unit.id;
  return {
    name: unit.name,
    symbol: unit.symbol,
    plural: unit.namePlural,
    dimension: unit.dimension,
    ...encodeSize(unit),
  };
}

function decodeUnit(json: Json | undefined): Unit {
  if (typeof json === "string") return unitById(json) ?? damaged("damaged-unit");
  const { name, symbol, plural, dimension } = asRecord(json);
  return adHocUnit(asString(name), decodePowers(dimension), decodeSize(json), {
    symbol: asString(symbol),
    plural: asString(plural),
  });
}

export const encodeUnits = (units: UnitProduct): Json => units.map(({ unit, power }) => [encodeUnit(unit), power]);

export function decodeUnits(json: Json | undefined): UnitProduct {
  return asArray(json)
    .map(asArray)
    .map(([unit, power]) => ({ unit: decodeUnit(unit), power: snapExponent(asNumber(power)) }));
}

function encodeQuantity({ amount, units, display }: Quantity): Json {
  const base = ["quantity", N.encode(amount), encodeUnits(units)];
  if (!display) return base;
  if (display.kind === "mixed") return [...base, [display.kind, display.units.map(encodeUnit)]];
  if (display.kind === "multiple") return [...base, [display.kind, N.encode(display.size)]];
  if (display.kind === "scale") return [...base, [display.kind, display.word]];
  if (display.kind === "also") return [...base, [display.kind, display.others.map(encodeQuantity)]];
  return [...base, "count" in display ? [display.kind, display.count] : [display.kind]];
}

function decodeDisplay(json: Json): Display {
  const [kind, detail] = asArray(json);
  if (kind === "mixed" && asArray(detail).length > 0) return { kind, units: asArray(detail).map(decodeUnit) };
  if (kind === "also")
    return { kind, others: asArray(detail).map((other) => decodeQuantity(asArray(other).slice(0, 3))) };
  if (kind === "multiple") return { kind, size: N.decode(asString(detail)) };
  if (kind === "scale") return { kind, word: asString(detail) };
  if (kind === "places" || kind === "digits") return { kind, count: asNumber(detail) };
  const known = (
    ["fraction", "mixed_number", "scientific", "engineering", "compact", "plain", "ungrouped"] as const
  ).find((one) => one === kind);
  return known ? { kind: known } : damaged("damaged-display");
}

function decodeQuantity([, amount, factors, display]: readonly Json[]): Quantity {
  const value = quantity(N.decode(asString(amount)), decodeUnits(factors), true);
  return display ? { ...value, display: decodeDisplay(display) } : value;
}

/** Undefined if the JSON would take more than `room` bytes, or the value is of a kind that is never saved. */
export function encodeValue(value: Value, room: number, onFunction?: (id: string) => void): Json | undefined {
  let left = room;
  const giveUp = (): null => {
    left = -1;
    return null;
  };
  /** Each part is measured as it is made, without its inner parts, so the work ends where the room does. */
  const measured = <Form extends Json>(form: Form): Form => {
    left -= bytesOfJson(form);
    return form;
  };
  const all = <Part>(parts: readonly Part[], encodePart: (part: Part) => Json): Json => {
    left -= Math.max(0, parts.length - 1);
    return left < 0 ? null : parts.map(encodePart);
  };
  const encode = (part: Value, depth: number): Json => {
    if (left < 0 || depth > DEEPEST_VALUE) return giveUp();
    const inner = (one: Value): Json => encode(one, depth + 1);
    const ending = (head: readonly Json[], parts: () => Json): Json => [
      ...measured([...head, []]).slice(0, -1),
      parts(),
    ];
    switch (part.kind) {
      case "quantity":
        return measured(encodeQuantity(part));
      case "moment":
        return measured([part.kind, String(part.nanoseconds), part.zone, part.dateOnly]);
      case "boolean":
        return measured([part.kind, part.truth]);
      case "string":
        return part.text.length > left ? giveUp() : measured([part.kind, part.text]);
      case "list":
        return ending([part.kind], () => all(part.items, inner));
      case "struct":
        return ending([part.kind, part.name], () =>
          all([...part.fields], ([name, field]) => {
            left -= bytesOfJson([name]) + ",".length;
            return [name, inner(field)];
          }),
        );
      case "function":
        if (!onFunction || !part.callable.id) return giveUp();
        onFunction(part.callable.id);
        return ending([part.kind, part.callable.id], () => all(part.bound, inner));
      default:
        return giveUp();
    }
  };
  const json = encode(value, 0);
  return left < 0 ? undefined : json;
}

export function decodeValue(json: Json | undefined, callable: (id: string) => Callable | undefined, depth = 0): Value {
  if (depth > DEEPEST_VALUE) refuse("limit", message("stored-value-too-deep"));
  const fields = asArray(json);
  const [kind, first, second, third] = fields;
  const inner = (part: Json | undefined): Value => decodeValue(part, callable, depth + 1);
  switch (kind) {
    case "quantity":
      return decodeQuantity(fields);
    case "moment":
      if (!/^-?\d{1,24}$/.test(asString(first))) damaged("damaged-moment");
      return { kind, nanoseconds: BigInt(asString(first)), zone: asString(second), dateOnly: third === true };
    case "boolean":
      return boolean(first === true);
    case "string":
      return string(asString(first));
    case "list":
      return list(asArray(first).map(inner));
    case "struct":
      return {
        kind,
        name: asString(first),
        fields: new Map(
          asArray(second)
            .map(asArray)
            .map(([name, field]) => [asString(name), inner(field)]),
        ),
      };
    case "function":
      return functionValue(callable(asString(first)) ?? damaged("damaged-function"), asArray(second).map(inner));
    default:
      return damaged("damaged-value");
  }
}
