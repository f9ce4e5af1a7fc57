import { describe, expect, test } from "vitest";
import { meaningsOf } from "../../../core/units/lookup.js";
import { answers, ask } from "../../support/session.js";

describe("the everyday meaning comes first", () =>
  answers(`
    warm = 72 F ;; warm in C => ≈ 22.2222 °C
    2 C => 2 °C | note 2 coulombs
    1.6e-19 C * 2 => 3.2e-19 C
    0.047 F => 0.047 F
    96485 C/mol * 2 mol => 192,970 C
    sin(1800') => 0.5
    5 US states * 3 => error name
    3 C * 2 V => 6 J
    2 Ltr in ML => 2,000 mL | note in megaliters
    2 ML in L => 2,000,000 L
    30' in degrees => 0.5°
    8" x 10" in cm => error type
    speed = 3 rev/s ;; speed in Hz => 3 Hz | note s^-1
  `));

const guesses = (input) => ask(input).notes.filter(({ kind }) => kind === "guess");

test("a plain temperature needs no note", () => {
  expect(guesses("72 F")).toEqual([]);
});

test("US or imperial is one decision", () => {
  expect(guesses("300 miles / 30 mpg in gal").map(({ message }) => message)).toEqual([
    expect.stringContaining("300 miles / 30 imp mpg in imp gal"),
  ]);
});

test("a function that was saved as typed keeps the old meanings", () => {
  const released = { strict: false, region: "US", currency: "USD", released: true };
  expect(["F", "C", "Gib", "sf"].map((word) => meaningsOf(word, released)[0]?.unit.id)).toEqual([
    "farad",
    "coulomb",
    "gibibyte",
    undefined,
  ]);
});
