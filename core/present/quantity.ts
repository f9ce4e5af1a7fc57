import type { Span } from "../model/answer.js";
import { type Quantity, quantity } from "../model/value.js";
import { formatNumber, type NumberStyle } from "../numbers/format.js";
import * as N from "../numbers/index.js";
import type { Marks } from "../numbers/marks.js";
import { SCALE_WORDS } from "../numbers/scales.js";
import { single } from "../units/algebra.js";
import { type CurrencyInfo, currencyInfo, signFor } from "../units/currencies.js";
import type { Dialect, Unit, UnitProduct } from "../units/unit.js";
import { joinSpans, plain, span } from "./spans.js";
import { touchesNumber, unitSymbols } from "./units.js";

/** How a person wants values shown. */
export interface Look {
  readonly locale: string;
  readonly language: string;
  readonly dialect: Dialect;
  readonly marks: Marks;
  readonly digits?: number | undefined;
  /** An exact value this short is shown in full, whatever `digits` is. */
  readonly exactDigits?: number;
  readonly notation: NonNullable<NumberStyle["notation"]>;
  readonly grouping: boolean;
}

export interface Shown {
  spans: Span[];
  /** Money is not marked as rounded: nobody expects parts of a cent. */
  rounded: boolean;
}

const PLAIN_DIGITS = 12;
const QUANTITY_DIGITS = 6;
const QUANTITY_EXACT_DIGITS = 10;
const LARGEST_DENOMINATOR = 10_000n;
/** Rulers and measuring cups are divided in halves. */
const RULED_UNITS = /^(inch|.*_(cup|teaspoon|tablespoon))$/;

function styleOf({ units, display }: Quantity, look: Look, money: number | undefined): NumberStyle {
  const { marks, grouping, notation } = look;
  const isPlain = units.length === 0;
  const digits = look.digits ?? (isPlain ? PLAIN_DIGITS : QUANTITY_DIGITS);
  const exactDigits = look.exactDigits ?? look.digits ?? (isPlain ? undefined : QUANTITY_EXACT_DIGITS);
  const style: NumberStyle = { marks, grouping, notation, digits, exactDigits, money };
  switch (display?.kind) {
    case "places":
      return { ...style, places: display.count };
    case "digits":
      return { ...style, digits: display.count, money: undefined };
    case "scientific":
    case "engineering":
    case "compact":
    case "plain":
      return { ...style, notation: display.kind };
    case "ungrouped":
      return { ...style, notation: "plain", grouping: false };
    default:
      return style;
  }
}

function numberText(value: Quantity, look: Look, money: number | undefined): { text: string; rounded: boolean } {
  if (value.display?.kind !== "scale") return formatNumber(value.amount, styleOf(value, look, money));
  const { word } = value.display;
  const { text, rounded } = formatNumber(
    N.div(value.amount, N.of(SCALE_WORDS.get(word) ?? 1)),
    styleOf(value, look, money),
  );
  return { text: `${text} ${word}`, rounded };
}

function fractionText({ amount, units, display }: Quantity): { text: string; rounded: boolean } {
  const exact = N.toFraction(amount);
  let [above, below] =
    exact && exact[1] <= LARGEST_DENOMINATOR ** 3n ? exact : N.nearestFraction(amount, LARGEST_DENOMINATOR);
  if (below > 64n && RULED_UNITS.test(units[0]?.unit.id ?? "")) {
    [above, below] = N.nearestFraction(N.div(N.round(N.mul(amount, N.of(64))), N.of(64)), 64n);
  }
  const size = above < 0n ? -above : above;
  // With a unit, people say "2 3/4 inches".
  const isMixed = units.length > 0 || display?.kind === "mixed_number";
  const whole = isMixed && size > below ? `${above / below} ${size % below}` : String(above);
  return {
    text: below === 1n ? String(above) : `${whole}/${below}`,
    rounded: !N.equal(amount, N.fraction(above, below)),
  };
}

function splitInto(total: N.Num, units: readonly Unit[]): N.Num[] {
  const smallest = (units.at(-1) as Unit).factor;
  let rest = total;
  return units.map((unit, index) => {
    if (index === units.length - 1) return rest;
    const size = N.div(unit.factor, smallest);
    const count = N.floor(N.div(rest, size));
    rest = N.sub(rest, N.mul(count, size));
    return count;
  });
}

/** The last part is rounded before the split, so that 5 ft 11.9999999 in carries to 6 ft. */
function showMixed(amount: N.Num, units: readonly Unit[], look: Look): Shown {
  const total = N.abs(amount);
  const rest = splitInto(total, units).at(-1) as N.Num;
  const digits = look.digits ?? QUANTITY_DIGITS;
  const short = N.roundToPlaces(N.roundToDigits(rest, digits), digits);
  const parts = splitInto(N.add(N.sub(total, rest), short), units).map((count, index) =>
    quantity(count, single(units[index] as Unit)),
  );
  const present = parts.filter((part) => !N.isZero(part.amount));
  const shown = (present.length > 0 ? present : parts.slice(-1)).map((part) => showQuantity(part, look).spans);
  const minus = N.sign(amount) < 0 ? [span("number", "-")] : [];
  return { spans: [...minus, ...joinSpans(shown, plain(" "))], rounded: !N.equal(short, rest) };
}

/** Undefined for a display that is one number. */
function showSeveral({ amount, units, display }: Quantity, look: Look): Shown | undefined {
  if (display?.kind === "mixed" && N.isFinite(amount)) return showMixed(amount, display.units, look);
  if (display?.kind === "multiple") {
    const count = showQuantity(quantity(N.div(amount, display.size)), {
      ...look,
      digits: look.digits ?? QUANTITY_DIGITS,
    });
    const size = showQuantity(quantity(display.size, units), look);
    return { spans: [...count.spans, span("operator", " × "), ...size.spans], rounded: count.rounded || size.rounded };
  }
  if (display?.kind === "also") {
    const all = [quantity(amount, units), ...display.others].map((one) => showQuantity(one, look));
    return {
      spans: joinSpans(
        all.map(({ spans }) => spans),
        span("operator", " = "),
      ),
      rounded: all.some(({ rounded }) => rounded),
    };
  }
  return undefined;
}

/** The currency, if it is all that stands above the line. */
function currencyOf(units: UnitProduct): CurrencyInfo | undefined {
  if (!units.some(({ unit }) => unit.currencies.length > 0)) return undefined;
  const above = units.filter(({ power }) => power > 0);
  return above.length === 1 && above[0]?.power === 1 ? currencyInfo(above[0].unit.id) : undefined;
}

function moneyPlaces({ amount, units, display }: Quantity, { code, decimals }: CurrencyInfo): number | undefined {
  // A price per something often needs more than cents: $0.125/kWh.
  const isRate = units.length > 1 && !N.equal(amount, N.roundToPlaces(amount, decimals));
  const isMetal = /^X(AU|AG|PT|PD)$/.test(code);
  return isMetal || display?.kind === "scale" || (isRate && Math.abs(N.toNumber(amount)) < 10) ? undefined : decimals;
}

export function showQuantity(value: Quantity, look: Look): Shown {
  const { amount, units, display } = value;
  const several = display && showSeveral(value, look);
  if (several) return several;

  const currency = currencyOf(units);
  const money = currency && moneyPlaces(value, currency);
  const isFraction = (display?.kind === "fraction" || display?.kind === "mixed_number") && N.isFinite(amount);
  const { text, rounded } = isFraction ? fractionText(value) : numberText(value, look, money);
  const number = span("number", text);
  if (units.length === 0) return { spans: [number], rounded };

  const symbols = unitSymbols(units, text !== "1" && !(isFraction && /^\d+\/\d+$/.test(text)), look.dialect);
  const sign =
    currency && !look.dialect.strict && /^-?\d/.test(text) && !isFraction && signFor(currency.code, look.dialect);
  const isRounded = rounded && money === undefined;
  if (!sign) {
    const unit = span("unit", symbols);
    const touches = touchesNumber(symbols) && N.isFinite(amount);
    return { spans: touches ? [number, unit] : [number, plain(" "), unit], rounded: isRounded };
  }
  const minus = text.startsWith("-") ? [span("number", "-")] : [];
  const per = units.length > 1 ? [span("unit", symbols.slice(currency.code.length))] : [];
  return { spans: [...minus, span("unit", sign), span("number", text.replace("-", "")), ...per], rounded: isRounded };
}
