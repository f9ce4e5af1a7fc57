import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readQueries } from "../../support/query-file.mjs";
import { answers, ask, open } from "../../support/session.js";
import { faultIn } from "./support.js";

describe("quotients of polynomials", () => {
  answers(`
    solve 3x = 1 ;; ans == 1/3 => true
    solve x^2 = 2 for x => ≈ [-1.41421356237, 1.41421356237]
    solve x^2 - 2x + 1 = 0 => 1
    solve x^2 - 2.0000001x + 1.0000001 = 0 => [1, 1.0000001]
    solve (x^2 - 2)^2 (x - 1) = 0 => ≈ [-1.41421356237, 1, 1.41421356237]
    solve x^5 - x - 1 = 0 => ≈ 1.16730397826
    solve (x^2 - 1)/(x - 1) = 2 => error runtime No value of x
    solve 1/(x - 1) = 0 => error runtime No value of x
    solve x/x = 1 => error runtime unless it divides by zero
    solve x/0 = 1 => error runtime Division by zero
    solve x^2 = 4 from 3 to 9 => error runtime in that range
    solve x^2 = 2x for x >= 0 => [0, 2]
  `);

  test("need no note, since every root is found", () => expect(ask("solve x^3 = 7x + 1").notes).toEqual([]));

  test("a product of factors gives back exactly its roots", () => {
    const session = open();
    const property = fc.property(
      fc.array(fc.integer({ min: -40, max: 40 }), { minLength: 1, maxLength: 5 }),
      (tops) => {
        const roots = [...new Set(tops)].sort((one, other) => one - other).map((top) => top / 8);
        const { text } = session.preview(`solve ${tops.map((top) => `(8x - (${top}))`).join("")} = 0`);
        expect([JSON.parse(text)].flat()).toEqual(roots);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 25 });
  });
});

describe("the numeric search", () => {
  answers(`
    solve 2^x = x^2 => ≈ [-0.766664695962, 2, 4] | note may have missed
    solve x^x = 27 => 3
    solve x! = 120 => 5
    solve ln(x) = -50 => ≈ 1.92874984796e-22
    solve 2^x = 1e400 => ≈ 1,328.77123795
    solve 2^x - 1e100 = 0 => ≈ 332.192809489
    solve 7^x = 1e60 => ≈ 70.9976797473
    solve sin(x) = 1 from 0 to 10 => ≈ [1.57079632679, 7.85398163397]
    solve exp(x) = 1.000001 + x from -1 to 1.3 => ≈ [-0.00141454697429, 0.00141388030759]
    solve sqrt(2 - x^2) = 0 => ≈ [-1.41421356237, 1.41421356237]
    solve (x - 1) ln(x - 1) = 0 => 2
    solve mod(x, 7) = 3 => [-25, -18, -11, -4, 3, 10, 17, 24] | note more solutions
    solve tan(x) = 0 from 1 to 2 => error runtime No solution was found
    solve floor(x) = 2.5 => error runtime No solution was found
    solve tanh(x) = 1 => error runtime No solution was found
    solve floor(x) = 2 => error runtime A whole range
    solve sin(x)^2 + cos(x)^2 = 1 => error runtime Every value
    fn on(x) = on(x) ;; solve on(x) = 1 => error limit nested calls
  `);

  test("gives at least 30 right digits", () =>
    expect(ask("solve cos(x) = x").value).toMatch(/^0\.739085133215160641655312087673873/));
});

describe("units and ways to show the solution", () => {
  answers(`
    solve 60 mph * t = 150 miles => 2.5 h
    solve 60 mph * t = 150 miles for t in minutes => 150 min
    solve x * 12 kg = $30 => $2.50/kg
    solve x °C = x °F => -40
    solve T + 5 °C = 20 °C => 15 °C
    solve 3x = 1 for x as a fraction => 1/3
    solve x^2 = 2 to 2 dp => [-1.41, 1.41]
    solve 2x = 32 in hex => 0x10
    solve 2x = 7.2 rounded => 3.5 | note not the solution
    solve x + 5 kg = 3 m => error type a mass (kg) with a length (m)
    solve 2x = 5 m in seconds => error type a length
  `);
});

describe("the unknown", () => {
  answers(`
    x = 5 ;; solve 2x = 3 => 1.5 | note keeps its value
    x = 5 ;; solve 2x = 3 ;; x => 5
    solve 2 t + 3 = t => -3 | note For tonnes
    solve 2x + 3 = ? => -1.5 | note solved for zero
    solve x2 = 9 => [-3, 3] | note For a product
    solve 2x + 3y = 5 => error name Both
    solve x + 1 = 2 for y => error name not in the equation
    solve 2 + 2 = 4 => error name no unknown
    solve => error syntax an equation
  `);
});

describe("several solutions are a list to what follows", () => {
  answers(`
    solve x^2 = 4⏎len(ans) => 2
    r = solve x^2 = 4⏎maximum(r) => 2
    solve x^2 = 4⏎ans + 1 => error type a list
    solve 2x = 4⏎ans + 1 => 3
  `);
});

describe("an equals sign keeps its other meanings", () => {
  answers(`
    5k = 5000 => true
    2k + 3k = 5k => true
    72 f = 22 c => false
    3 x 4 = 12 => true
    n = 3 ;; 2n = 6 => true
    x = 2 km x 3 km ;; x => 6 km²
    x = 5 ;; x = x + 1 => 6
    f(x) = 4 ;; f(1) => 4
    5 km = miles => ≈ 3.10686 mi
    solution of salt = 5 mL ;; solution of salt => 5 mL
    solve = 3 ;; solve * 2 => 6
    5 km = x miles => ≈ 3.10685596119
    sqrt(x) = 4 => 16
  `);
});

describe("equations and plots as people type them", () => {
  test.each(readQueries(readFileSync(new URL("queries.txt", import.meta.url), "utf8")))("$input", (query) =>
    expect(faultIn(query)).toBeUndefined(),
  );
});
