// A value as input that gives it again, whatever the locale and region of the reader.

import { message, refuse } from "../../errors.js";
import { TRUSTED_DIGITS } from "../../library/numbers.js";
import type { Display, FunctionValue, Moment, Quantity, Value } from "../../model/value.js";
import * as N from "../../numbers/index.js";
import { momentAsIso } from "../../present/moment.js";
import { escaped } from "../../present/spans.js";
import { asFraction } from "../../units/powers.js";
import type { Unit, UnitProduct } from "../../units/unit.js";

/** Names the things that a value mentions, having seen to it that they are defined. */
export interface Naming {
  unit(unit: Unit): string;
  struct(value: Value & { kind: "struct" }): string;
  function(value: FunctionValue): string;
  builtin(name: string): string;
}

const LONGEST_RUN_OF_ZEROS = 15;

/** `digits` times ten to the `exponent`. */
function decimalText(digits: bigint, exponent: number): string {
  const [, sign = "", kept = "", zeros = ""] = /^(-?)(\d*[1-9]|0)(0*)$/.exec(String(digits)) ?? [];
  const places = -exponent - zeros.length;
  if (Math.max(-places, places - kept.length) > LONGEST_RUN_OF_ZEROS) return `${sign}${kept}e${-places}`;
  if (places <= 0) return sign + kept + "0".repeat(-places);
  const padded = kept.padStart(places + 1, "0");
  // In some locales, 1.234 is a thousand and more.
  return `${sign}${padded.slice(0, -places)}.${padded.slice(-places)}${places === 3 ? "0" : ""}`;
}

function numberText(x: N.Num): string {
  if (!N.isFinite(x)) return N.encode(x).replace("Infinity", "inf");
  if (!N.isExact(x)) {
    const spare = Math.max(0, String(x.n).replace("-", "").length - TRUSTED_DIGITS - 2);
    return decimalText(x.n / 10n ** BigInt(spare), x.exponent + spare);
  }
  if (x.d === 1n) return decimalText(x.n, 0);
  const places = x.d.toString(2).length;
  const scaled = x.n * 10n ** BigInt(places);
  const fraction = `(${x.n}/${x.d})`;
  const decimal = scaled % x.d === 0n ? decimalText(scaled / x.d, -places) : fraction;
  return decimal.length > fraction.length + LONGEST_RUN_OF_ZEROS ? fraction : decimal;
}

function powerText(power: number): string {
  if (power === 1) return "";
  return Number.isInteger(power) ? `^${power}` : `^(${asFraction(power)?.join("/") ?? power})`;
}

/** In their own order, which a conversion keeps: `kg*m/s^2`. */
function unitsText(units: UnitProduct, naming: Naming): string {
  return units
    .map(({ unit, power }, index) => {
      const divides = index > 0 && power < 0;
      return (index === 0 ? "" : divides ? "/" : "*") + naming.unit(unit) + powerText(divides ? -power : power);
    })
    .join("");
}

export function quantityLiteral({ amount, units }: Pick<Quantity, "amount" | "units">, naming: Naming): string {
  const unit = unitsText(units, naming);
  const whole = numberText(amount) + (unit && unit !== "%" ? " " : "") + unit;
  return N.isExact(amount) || !N.isFinite(amount) ? whole : `${naming.builtin("inexact")}(${whole})`;
}

function displayText(display: Display, { units }: Quantity, naming: Naming): string {
  switch (display.kind) {
    case "places":
      return `${display.count} dp`;
    case "digits":
      return `${display.count} sf`;
    case "scale":
      return `${display.word}s`;
    case "mixed":
      return display.units.map((unit) => naming.unit(unit)).join(" and ");
    case "also":
      return [units, ...display.others.map((other) => other.units)].map((one) => unitsText(one, naming)).join(", ");
    case "multiple":
    case "ungrouped":
      return "";
    default:
      return display.kind.replace("_", " ");
  }
}

function momentLiteral(moment: Moment, naming: Naming): string {
  const iso = momentAsIso(moment);
  if (moment.dateOnly) return iso.slice(0, iso.indexOf("T"));
  return `${naming.builtin("datetime")}("${iso}") -> ${naming.builtin("tz")}("${moment.zone}")`;
}

/** Only the value as a whole keeps the way in which it was asked to be shown. */
export function literalOf(value: Value, naming: Naming, isWhole = true): string {
  const inner = (part: Value): string => literalOf(part, naming, false);
  switch (value.kind) {
    case "quantity": {
      if (isWhole && value.display?.kind === "multiple" && value.units.length > 0)
        return `${quantityLiteral(value, naming)} -> ${quantityLiteral({ ...value, amount: value.display.size }, naming)}`;
      const display = isWhole && value.display && displayText(value.display, value, naming);
      return quantityLiteral(value, naming) + (display ? ` in ${display}` : "");
    }
    case "moment":
      return momentLiteral(value, naming);
    case "boolean":
      return String(value.truth);
    case "string":
      return `"${escaped(value.text)}"`;
    case "list":
      return `[${value.items.map(inner).join(", ")}]`;
    case "struct":
      return `${naming.struct(value)} { ${[...value.fields].map(([name, part]) => `${name}: ${inner(part)}`).join(", ")} }`;
    case "function":
      return naming.function(value) + (value.bound.length > 0 ? `(${value.bound.map(inner).join(", ")})` : "");
    default:
      return refuse("runtime", message("export-no-literal", { kind: value.kind }));
  }
}
