import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../../core/errors.js";
import { budgetFor } from "../../core/model/budget.js";
import { countParses, splitLines } from "../../core/syntax/parse.js";
import { listUnits } from "../../core/units/lookup.js";
import { anyText, calculation, locale, runs, wordSalad } from "../support/inputs.js";
import { QUERY_FILES } from "../support/queries.js";
import { ask, open, reopened } from "../support/session.js";

test("any text gives an answer or a proper error", () => {
  const property = fc.property(anyText, fc.boolean(), (text, strict) => {
    const session = open({ strict });
    session.evaluate("let y = 3 m; 5");
    const before = JSON.stringify(session.save());
    const answer = session.evaluate(text);
    if (answer.ok) return;
    expect(answer.error.code, answer.error.message).not.toBe("internal-fault");
    expect(answer.error.message).not.toContain("undefined");
    expect(answer.error.start).toBeLessThanOrEqual(answer.error.end);
    expect(answer.error.end).toBeLessThanOrEqual(text.length);
    expect(JSON.stringify(session.save())).toBe(before);
  });
  fc.assert(property, runs(4000));
});

test("no input has two parses", () => {
  const pieces = "A B x 1 2 - * / ^ ² ( ) < > , : = -> Dim List and where { } Fn [ ]".split(" ");
  const tail = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((all) => all.join(" "));
  const heads = [
    "let x : A",
    "let x =",
    "fn f ( x : A ) -> B",
    "fn f ( ) = 1 where x",
    "dimension D = A",
    "@a unit u : A",
    "@a ( 1 ) @b let x =",
    "struct S { x : A",
  ];
  const declaration = fc.tuple(fc.constantFrom(...heads), tail, fc.constantFrom("", "= 1")).map((all) => all.join(" "));
  let parsed = 0;
  const property = fc.property(
    fc.oneof(anyText, { arbitrary: declaration, weight: 4 }),
    fc.boolean(),
    (text, strict) => {
      for (const line of splitLines(text, strict, budgetFor({}))) {
        try {
          expect(countParses(line)).toBe(1);
          parsed++;
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
        }
      }
    },
  );
  // Only declarations go through the grammar, and most of these are refused.
  fc.assert(property, runs(10_000));
  expect(parsed).toBeGreaterThan(1000);
});

test("every unit converts to its base and back", () => {
  const bases = new Map(
    Object.entries({
      Length: "meter",
      Time: "second",
      Mass: "kilogram",
      Current: "ampere",
      Temperature: "kelvin",
      AmountOfSubstance: "mole",
      LuminousIntensity: "candela",
      DigitalInformation: "bit",
      Money: "EUR",
      LinesOfCode: "LOC",
    }),
  );
  const units = listUnits().map(({ unit }) => unit);
  const rates = Object.fromEntries(
    units.flatMap(({ currencies }) => currencies).map(([code], index) => [code, index + 1.5]),
  );
  const session = open({ rates: { base: "EUR", date: "2026-12-21", source: "Test bank", rates } });
  for (const { name, dimension } of units) {
    const base =
      dimension.map(([one, power]) => `${bases.get(one) ?? one.toLowerCase()}^${power}`).join(" * ") || "radian";
    const answer = session.preview(`(7 ${name} -> ${base}) -> ${name}`);
    expect([name, answer.value ?? answer.error.message]).toEqual([name, "7"]);
  }
});

test("a shown answer reads back as the same value", () => {
  const property = fc.property(calculation, locale, (input, locale) => {
    const first = ask(input, { locale });
    expect(first.error).toBeUndefined();
    const again = ask(first.text, { locale });
    expect(again.text ?? again.error.message).toBe(first.text.replace("≈ ", ""));
    // Money is shown to the cent, or to the yen.
    const slack = /[$€£¥]|[A-Z]{3}/.test(first.text) ? 0.5 : 0;
    expect(Math.abs(again.value - first.value)).toBeLessThanOrEqual(slack + Math.abs(first.value) * 1e-5);
  });
  fc.assert(property, runs(1000));
});

test("the reading, typed back in, gives the same value", () => {
  const property = fc.property(calculation, locale, (input, locale) => {
    const first = ask(input, { locale });
    const again = ask(first.reading, { locale });
    expect([again.value, again.unit]).toEqual([first.value, first.unit]);
  });
  fc.assert(property, runs(1000));
});

test("changing a number or a unit changes the answer, its reading or a note", () => {
  const accepted = QUERY_FILES.flatMap(([, queries]) => queries).filter(({ expected }) => expected !== "error");
  const queries = fc.oneof(
    fc.constantFrom(...accepted),
    fc.record({ input: calculation, locale }),
    fc.record({ input: wordSalad, locale }),
  );
  const swaps = { km: "ft", miles: "km", kg: "oz", lb: "g", hours: "days", cups: "liters", USD: "CHF", ml: "tsp" };
  const said = (answer) => [answer.text, answer.reading, answer.notes, answer.printed];
  let compared = 0;
  const property = fc.property(queries, fc.nat(), ({ input, locale }, pick) => {
    const first = ask(input, { locale });
    // Earlier commands and comments need not bear on the answer.
    if (!first.ok || /;|#|\/\/|\n/.test(input)) return;
    const places = [...input.matchAll(new RegExp(`[1-8]|\\b(${Object.keys(swaps).join("|")})\\b`, "g"))];
    if (places.length === 0) return;
    const { 0: old, index } = places[pick % places.length];
    const changed = input.slice(0, index) + (swaps[old] ?? Number(old) + 1) + input.slice(index + old.length);
    expect([changed, said(ask(changed, { locale }))]).not.toEqual([changed, said(first)]);
    compared++;
  });
  fc.assert(property, runs(2000));
  expect(compared).toBeGreaterThan(1000);
});

test("saved state reloads the same", () => {
  const name = fc.constantFrom("p", "q", "my total");
  const command = fc.oneof(
    calculation,
    fc.tuple(name, calculation).map((parts) => parts.join(" = ")),
    name.map((one) => `f(n) = n * ${one}`),
    name.map((one) => `forget ${one}`),
    fc.constantFrom(
      "f(2)",
      "p",
      "ans * 2",
      "sum",
      "undo",
      "clear",
      "reset",
      "set digits 4",
      "unit lap = 400 m",
      "q = 3 lap",
      "export",
    ),
  );
  const property = fc.property(fc.array(command, { maxLength: 25 }), (commands) => {
    const kept = open();
    let reloaded = open();
    for (const input of commands) {
      expect(reloaded.evaluate(input)).toEqual(kept.evaluate(input));
      reloaded = reopened(reloaded);
    }
    expect(reloaded.save()).toEqual(JSON.parse(JSON.stringify(kept.save())));
  });
  fc.assert(property, runs(100));
});
