import { expect, test } from "vitest";
import { USUAL_UNITS } from "../../../core/units/usual.js";
import { open } from "../../support/session.js";

function offered(input, options = {}) {
  const session = open(options);
  return session.conversions(session.preview(input)).map(({ answer }) => answer.text);
}

test.each([
  ["5 km", ["≈ 3.10686 mi", "5,000 m"]],
  ["x = -5000 m", ["≈ -3.10686 mi", "-5 km"]],
  ["180 cm", ["≈ 5 ft 10.8661 in", "1.8 m"]],
  ["8 oz", ["226.796185 g", "0.5 lb"]],
  ["90 s", ["1 min 30 s", "1.5 min", "90,000 ms"]],
  ["0 °C", ["32 °F", "273.15 K"]],
  ["30 °C - 10 °C", ["36 Δ°F", "20 K"]],
  ["30 mpg", ["≈ 7.84049 L/100 km", "≈ 12.7543 km/L"]],
  ["5 L/100km", ["≈ 47.0429 mpg", "20 km/L"]],
  ["200 N m", ["≈ 147.512 ft·lbf"]],
  ["90 deg", ["≈ 1.5708 rad"]],
  ["0.375", ["3/8", "37.5%"]],
  ["15%", ["0.15", "3/20"]],
  ["20 EUR/h", ["$25.00/h", "£16.00/h"]],
])("%s offers %j", (input, expected) => expect(offered(input)).toEqual(expected));

test.each(["42", "0 m", "1e400 m", "3 Bq", "[1 km]", '"text"', "5 km; vars", "5 km; f(x) = x", "5 km +", "20 NOK"])(
  "%s offers nothing",
  (input) => expect(offered(input)).toEqual([]),
);

test("the region and the home currency decide", () => {
  expect(offered("70 kg", { locale: "en-GB" })).toContain("≈ 11 st 0.323584 lb");
  expect(offered("70 kg").join()).not.toContain("st");
  expect(offered("50 L", { locale: "en-GB" })[0]).toBe("≈ 10.9985 gal");
  expect(offered("50 L")[0]).toBe("≈ 13.2086 gal");
  expect(offered("20 USD", { currency: "JPY" })).toEqual(["¥2,560", "€16.00", "£12.80"]);
});

test("a conversion has a reading and names its rates, and changes nothing", () => {
  const session = open();
  const [first] = session.conversions(session.preview("$20"));
  expect(first).toMatchObject({ to: "EUR", answer: { reading: "$20.00 → EUR", value: "16", unit: "EUR" } });
  expect(first.answer.notes).toMatchObject([{ kind: "rates", message: "Rates: Test bank, 2026-12-18." }]);
  expect(session.revision).toBe(0);
});

test("it converts the answer that was given, without calculating again", () => {
  const session = open();
  session.evaluate("far = 5 km");
  const answer = session.preview("far");
  session.evaluate("far = 9 km");
  expect(session.conversions(answer).at(-1).answer.text).toBe("5,000 m");
});

test("every row of the table is reached, and what it offers reads back as the same amount", () => {
  const samples =
    `3 m, 3 kg, 300 s, 3 K, 3 lp100km, 30 mpg, 3 m^2, 3 L, 3 m/s, 3 min/km, 3 m/s^2, 3 N, 3 N m, 3 kJ, 3 kW,
    3 bar, 3 g/L, 3 L/s, 3 Hz, 3 MB, 3 MB/s, 3 deg`.split(/,\s+/);
  expect(samples).toHaveLength(USUAL_UNITS.length);
  for (const locale of ["en-US", "en-GB"]) {
    const session = open({ locale, digits: 15 });
    for (const sample of samples) {
      const conversions = session.conversions(session.preview(sample));
      expect(conversions.length, sample).toBeGreaterThan(0);
      for (const { answer } of conversions) {
        const back = session.preview(`${answer.text.replace("≈ ", "")} to ${sample.replace(/^\d+ /, "")}`);
        expect(Number(back.value), `${sample} as ${answer.text}`).toBeCloseTo(Number.parseInt(sample, 10), 8);
      }
    }
  }
});
