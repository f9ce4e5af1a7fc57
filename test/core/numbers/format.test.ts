import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatNumber } from "../../../core/numbers/format.js";
import { marksOf } from "../../../core/numbers/marks.js";
import { readNumeral } from "../../../core/numbers/numeral.js";
import { N, n, seeded } from "./support.js";

function show(x, { locale = "en-US", ...style } = {}) {
  const { text, rounded } = formatNumber(x, { marks: marksOf(locale), digits: 12, ...style });
  return rounded ? `≈${text}` : text;
}

describe("formatNumber", () => {
  it.each([
    ["2/3", {}, "≈0.666666666667"],
    ["3/20000", {}, "0.00015"],
    ["1e-6", {}, "0.000001"],
    ["5.285e-13", {}, "5.285e-13"],
    ["1234567.891", { digits: 6 }, "1,234,567.891"],
    ["1234567.891", { digits: 6, exactDigits: 6 }, "≈1,234,568"],
    ["999999999999999.7", {}, "≈1e15"],
    ["18446744073709551616", {}, "18,446,744,073,709,551,616"],
    ["6.02214076e23", { digits: 6 }, "6.02214076e23"],
    ["1e21", { notation: "plain", grouping: false }, "1000000000000000000000"],
    ["1e-9", { notation: "plain" }, "0.000000001"],
    ["1e999999999", { notation: "plain" }, "1e999999999"],
    ["1200000", { notation: "compact" }, "1.2M"],
    ["-1234", { notation: "compact" }, "≈-1.2k"],
    ["999999999", { notation: "compact" }, "≈1bn"],
    ["12.25", { notation: "compact" }, "12.25"],
    ["12345", { notation: "scientific", places: 2 }, "≈1.23e4"],
    ["0.00012", { notation: "engineering" }, "120e-6"],
    ["999.96", { notation: "engineering", places: 1 }, "≈1.0e3"],
    ["-0.001", { places: 2 }, "≈0.00"],
    ["2.5", { places: 3 }, "2.500"],
    ["87.6", { money: 2 }, "87.60"],
    ["0", { money: 2 }, "0.00"],
    ["1234.5", { money: 0 }, "≈1,235"],
    ["0.0012345", { money: 2 }, "≈0.00123"],
    ["-inf", {}, "-inf"],
    ["12345678.5", { locale: "de-DE" }, "12.345.678,5"],
    ["12345678.5", { locale: "fr-FR" }, "12\u202f345\u202f678,5"],
    ["12345678.5", { locale: "de-CH" }, "12'345'678.5"],
    ["12345678.5", { locale: "en-IN" }, "1,23,45,678.5"],
    ["12345678.5", { locale: "ar-EG" }, "12,345,678.5"],
    ["12345678.5", { locale: "not a locale" }, "12,345,678.5"],
  ])("shows %s with %j as %s", (value, style, expected) => {
    expect(show(n(value), style)).toBe(expected);
  });

  it("marks an approximate value only when more than noise is lost", () => {
    expect(show(N.sin(N.div(N.pi(), n("6"))))).toBe("0.5");
    expect(show(N.pi())).toBe("≈3.14159265359");
    expect(show(N.add(n("1e999999999"), N.ONE))).toBe("≈1e999999999");
  });

  it("stops where the known digits do", () => {
    expect(show(N.pi(), { places: 100 })).toBe("≈3.1415926535897932384626433832795028841971693994");
    expect(show(N.mul(N.pi(), n("1e60")), { notation: "plain" })).toBe("≈3.14159265359e60");
  });

  it("can be typed back in, and is marked as rounded exactly when it differs", () => {
    const values = fc
      .tuple(fc.bigInt(1n, 10n ** 18n), fc.constantFrom(1n, 3n, 8n, 1000n), fc.integer({ min: -25, max: 25 }))
      .map(([top, bottom, power]) => N.mul(N.fraction(top, bottom), n(`1e${power}`)));
    const locales = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "pt-BR", "sv-SE");
    const notations = fc.constantFrom("auto", "plain", "scientific", "engineering");
    const check = (x, locale, notation, digits) => {
      const marks = marksOf(locale);
      const { text, rounded } = formatNumber(x, { marks, digits, notation });
      const back = readNumeral(text, marks.decimal);
      expect(N.equal(back, x)).toBe(!rounded);
      expect(Math.abs(N.toNumber(N.div(N.sub(back, x), x)))).toBeLessThanOrEqual(5 * 10 ** -digits);
    };
    fc.assert(fc.property(values, locales, notations, fc.integer({ min: 1, max: 14 }), check), seeded(1500));
  });
});
