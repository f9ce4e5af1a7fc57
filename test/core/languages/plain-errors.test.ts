import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dimensionNames } from "../../../core/units/dimensions.js";
import { expansionsOf, LISTS } from "../../../scripts/compare/templates.mjs";
import { runs, wordSalad } from "../../support/inputs.js";
import { answers, open } from "../../support/session.js";

describe("a mismatch is told in the person's words", () => {
  answers(`
    5 miles + 3 kg => error type Cannot add a length (mi) and a mass (kg).
    $20 in km => error type Cannot convert an amount of money (USD) to a length (km).
    5 km + 3 => error type Does the right side lack a unit?
    now() + true * 1 => error type Cannot multiply a yes-or-no value and a plain number.
    f(d) = d + 1 day ;; f(2 days) + 1 => error type an amount of time (days) and a plain number
    3 kg * ? -> N => error type What belongs at “?” is an acceleration.
    60 mph + 2 km => error type Did you mean to divide the right side by an amount of time?
    $3/kg + 2 L => error type a price per unit (USD/kg) and a volume (L)
    3 µF + 2 V => error type Cannot add a capacitance (µF) and a voltage (V).
    3 kg * 2 h - 1 m => error type from an amount in kg·h.
    trip = 5 km ;; trip > 2 h => error type Cannot compare a length (km) with an amount of time (h).
    30° + 1 m => error type an angle and a length
    sqrt + 1 => error type sqrt needs a number in brackets.
    2 * atan2 => error type atan2 needs 2 values in brackets.
    5 m -> hex => error type The argument of hex must be a plain number, not a length (m).
    5 m -> base(2) => error type needs a plain number, not a length (m).
    [1 m, 2 m] + 1 => error type a list (each item a length (m))
    5 kg choose 2 => error type This needs a plain number, not a mass (kg).
  `);
});

describe("someone who writes types is answered in types", () => {
  answers("let v = 5 km/h + 3 kg => error type Cannot add Velocity (Length / Time) and Mass.");
  answers("sqrt + 1 => error type Cannot add Fn[(A²) -> A] and a plain number (Scalar).", { strict: true });
});

describe("a bare number beside a date, where it is not taken for days", () => {
  answers("now() + 5 => error type Does the right side lack a unit?", { strict: true });
});

describe("in German", () => {
  answers(
    `
    5 km + 3 kg => error type Das lässt sich nicht addieren: eine Länge (km) und eine Masse (kg).
    sqrt + 1 => error type Nach sqrt fehlt eine Zahl in Klammern.
    1/0 => error runtime Die Division durch null hat kein Ergebnis.
    date("2027-02-30") => error runtime Den 30. Februar 2027 gibt es nicht: Der Monat hat 28 Tage.
    mean([]) => error runtime Eine leere Liste hat keinen Mittelwert.
    gcd(1,5; 2) => error runtime Jedes Argument von gcd muss eine ganze Zahl sein.
    (2 + 3] => error syntax Hier fehlt „)“, um „(“ zu schließen.
    `,
    { locale: "de-DE" },
  );
});

const TYPE_NAMES = [...dimensionNames(), "Bool", "String", "DateTime", "Nothing"];
/** What only the typed language writes, and what a message that was filled in wrongly leaves behind. */
const JARGON = new RegExp(
  String.raw`Fn\[|List<|\b(${TYPE_NAMES.join("|")})\b|\bT\d+\b|\[object|undefined|\(\)\.| {2}| [,.](?= |$)`,
  "g",
);

/** These two still name a type when they are given a function or a struct. */
const NAMES_TYPES = /^(Only amounts can be plotted|The sides of an equation must be amounts)/;

const OPERANDS = [
  ...["7", "0", "20%", "30°", "5 km", "3 kg", "$20", "2 h", "20 °C", "60 mph", "4 L", "2 GB", "12 V", "3 µF", "5 mH"],
  ...["$3/kg", "(2 kg * 3 h)", "(4 A * 2 m^3)", "sqrt(2 kg)", "gravitational_constant", "5 people", "30 mpg", "3 px"],
  ...["today", "3pm", '"text"', "true", "[1, 2]", "[1 m]", "[]", "sqrt", "atan2", "now", "map", 'element("H")', "?"],
];
const AMOUNT = /[$€£]?\d[\d.,]*%?/g;

const fromTemplates = [...LISTS]
  .filter(([name]) => name !== "program")
  .flatMap(([, templates]) => templates.flatMap((template) => expansionsOf(template, 1).slice(0, 2)))
  .filter((input) => input.match(AMOUNT));

const operand = fc.constantFrom(...OPERANDS);
const joined = fc
  .tuple(
    operand,
    fc.constantFrom("+", "-", "*", "/", "^", "in", "->", "<", "==", "&&", "per", "of", "mod", ""),
    operand,
  )
  .map((parts) => parts.join(" "));
const called = fc
  .tuple(
    fc.constantFrom("sin", "sqrt", "sum", "max", "round", "map", "head", "weekday"),
    fc.array(operand, { maxLength: 2 }),
  )
  .map(([name, operands]) => `${name}(${operands.join(", ")})`);
/** A sentence that works, with one of its amounts swapped for something of any other kind. */
const swapped = fc.tuple(fc.constantFrom(...fromTemplates), fc.nat(), operand).map(([input, place, other]) => {
  const amounts = [...input.matchAll(AMOUNT)];
  const { index, 0: amount } = amounts[place % amounts.length];
  return input.slice(0, index) + other + input.slice(index + amount.length);
});

const isSentence = (input: string): boolean => !/\b(let|fn|unit|dimension|struct|use) |@| ;; /.test(input);

test.each(["en-US", "de-DE"])("in %s, no refusal of a sentence shows a type", (locale) => {
  const session = open({ locale });
  let mismatches = 0;
  const { numRuns, seed } = runs(600);
  const property = fc.property(fc.oneof(joined, called, swapped, swapped, wordSalad).filter(isSentence), (input) => {
    const { error } = session.preview(input);
    if (!error) return;
    if (error.kind === "type") mismatches++;
    if (NAMES_TYPES.test(error.message)) return;
    // What stands in quotation marks was typed, or is to be. So was a name such as “Time” that the input holds.
    const shown = error.message.replace(/[“„][^“”]*[”“]/g, "“”");
    expect((shown.match(JARGON) ?? []).filter((found) => !/^\w+$/.test(found) || !input.includes(found))).toEqual([]);
  });
  fc.assert(property, { numRuns, seed });
  expect(mismatches).toBeGreaterThan(numRuns / 4);
});
