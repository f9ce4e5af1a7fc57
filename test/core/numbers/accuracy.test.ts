import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatNumber } from "../../../core/numbers/format.js";
import { marksOf } from "../../../core/numbers/marks.js";
import { N, n, numbersWith, references, seeded, text } from "./support.js";

/** Only its four operations are used: the product computes its functions with the same package. */
const Plain = Decimal.clone({ precision: 130 });
const constants = new Map(references("long").map(([input, value]) => [input, new Plain(value)]));
const calls = references("call").map(([name, ...rest]) => ({ name, given: rest.slice(0, -1), value: rest.at(-1) }));
const names = [...new Set(calls.map(({ name }) => name))];
/** A large exponent magnifies the error, so fewer digits count as known. */
const FEWER_DIGITS = { pow: 34, gamma: 40 };

function expectDigits(actual, expected, digits = 44, what = "") {
  if (expected === "NaN") return expect(text(actual), what).toBe("NaN");
  const shown = formatNumber(actual, { marks: marksOf("en-US"), digits: 47, notation: "scientific" }).text;
  const error = new Plain(shown).div(expected).minus(1).abs();
  expect(error.lt(`1e-${digits}`), `${what} gave ${shown}, not ${expected}`).toBe(true);
}

/** Numerals from 10^low up to 10^(high + 1), of either sign. */
const numerals = (low, high) =>
  fc
    .tuple(fc.boolean(), fc.integer({ min: 1, max: 9 }), fc.bigInt(0n, 10n ** 25n), fc.integer({ min: low, max: high }))
    .map(([negative, first, rest, power]) => `${negative ? "-" : ""}${first}.${rest}e${power}`);

describe("functions agree with the reference values", () => {
  it("has values for every function", () => expect(names).toHaveLength(21));

  it.each(names)("%s", (name) => {
    for (const { given, value } of calls.filter((call) => call.name === name))
      expectDigits(N[name](...given.map(n)), value, FEWER_DIGITS[name], `${name}(${given})`);
  });

  it("in floats, wherever the result counts as well known", () => {
    const rough = numbersWith({ digits: N.ROUGH_DIGITS, spend() {} });
    let trusted = 0;
    for (const { name, given, value } of calls) {
      const expected = Number(value);
      if (!(Math.abs(expected) > 1e-300 && Math.abs(expected) < 1e300)) continue;
      const result = rough[name](...given.map(n));
      if (!N.isWellKnown(result)) continue;
      trusted++;
      expect(Math.abs(N.toNumber(result) / expected - 1), `${name}(${given})`).toBeLessThan(1e-9);
    }
    expect(trusted).toBeGreaterThan(350);
  });

  it("arithmetic on approximate numbers", () => {
    const check = (a, b, name) => expectDigits(N[name](N.mul(n(a), N.pi()), n(b)), constants.get("pi").mul(a)[name](b));
    const operation = fc.constantFrom("add", "sub", "mul", "div");
    fc.assert(fc.property(numerals(-300, 300), numerals(-300, 300), operation, check), seeded(300));
  });

  it("shows only right digits after cancellation", () => {
    const root = constants.get("sqrt(2)");
    for (let places = 5; places < 49; places++) {
      const start = root.toDP(places);
      const shown = new Plain(text(N.sub(N.sqrt(n("2")), n(start.toString()))));
      const expected = root.minus(start);
      if (!shown.isZero()) expect(shown.toString()).toBe(expected.toSD(shown.sd()).toString());
      else expect(expected.abs().lt("1e-49")).toBe(true);
    }
  });

  it.each([
    [5000, 1],
    [9001, 2],
    [20000, 3],
  ])("gives the factorial of %i in steps of %i", (x, order) => {
    let product = new Plain(1);
    for (let factor = x; factor > 0; factor -= order) product = product.mul(factor);
    expectDigits(N.factorial(N.of(x), order), product, 40);
  });
});

describe("decimal.js", () => {
  it("is not affected by the settings of another user of the package, and leaves them alone", () => {
    const { precision, rounding, maxE } = Decimal;
    Decimal.set({ precision: 3, rounding: Decimal.ROUND_UP, maxE: 5 });
    try {
      expectDigits(N.exp(N.mul(N.pi(), N.sqrt(n("163")))), constants.get("exp(pi * sqrt(163))"), 42);
      expect(Decimal.precision).toBe(3);
    } finally {
      Decimal.set({ precision, rounding, maxE });
    }
  });

  it("is paid for before it works, and more for more digits", () => {
    const stepsOf = (name, digits) => {
      let steps = 0;
      numbersWith({ digits, spend: (more) => (steps += more) })[name](n("0.7"));
      return steps;
    };
    for (const name of ["sqrt", "exp", "ln", "sin", "atan", "gamma"]) {
      expect(stepsOf(name, N.WORKING_DIGITS), name).toBeGreaterThan(100);
      expect(stepsOf(name, 300), name).toBeGreaterThan(5 * stepsOf(name, N.WORKING_DIGITS));
    }
  });
});
