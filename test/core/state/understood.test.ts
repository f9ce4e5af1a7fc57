import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { StateError } from "../../../core/index.js";
import { builtinById, builtinsFor } from "../../../core/program/builtins.js";
import { calculation, locale, runs } from "../../support/inputs.js";
import { savedInFormat, withoutSources } from "../../support/saved-state.js";
import { open } from "../../support/session.js";

function savedAfter(inputs: readonly string[], options = {}) {
  const session = open(options);
  for (const input of inputs) expect(session.evaluate(input), input).toMatchObject({ ok: true });
  return withoutSources(session.save());
}

const CALLS_IN_FORMAT_2 = [
  ["scaled(10)", "20"],
  ["again(4)", "8"],
  ["share(30)", "25%"],
  ["fuel(2)", "9.09218 L"],
  ["walk(2)", "1,600 m"],
  ["5 paces -> m", "4 m"],
  ["let bunch: Banana = 3 banana", "3 banana"],
  ["let snow: Load = 4 kg/m²", "4 kg/m²"],
  ["floor_of(square_of(3 m))", "9 m²"],
  ["floor_of(Box { w: 2 m, d: 5 m })", "10 m²"],
  ["fact(5)", "120"],
  ["mixed(8)", "-4"],
  ["tests(2)", "[false, true, false, true, true, true]"],
  ["label(3)", "3.00 and true"],
  ["divisor(9)", "3"],
  ["warm(1)", "100.1"],
  ["ans", "12 km"],
];

describe("format 2", () => {
  test.each(CALLS_IN_FORMAT_2)("opens whole: %s is %s", (input, text) => {
    expect(open({ state: withoutSources(savedInFormat(2)) }).preview(input).text).toBe(text);
  });

  test("keeps the type that a function prints", () => {
    expect(open({ state: withoutSources(savedInFormat(2)) }).preview("kind(3 m)").printed).toEqual(["Length"]);
  });

  test("keeps a written date, and lets a weekday come round", () => {
    const session = open({ state: withoutSources(savedInFormat(2)), now: () => new Date("2029-08-09T12:00:00Z") });
    expect(session.preview("party(2)").value).toBe("2027-06-07T00:00:00+01:00");
    expect(session.preview("due(1)").value).toBe("2029-08-11T00:00:00+01:00");
  });

  test("is saved again as it was, with what was typed still shown", () => {
    const session = open({ state: savedInFormat(2) });
    for (const [input] of CALLS_IN_FORMAT_2) session.preview(input);
    expect(session.preview("info share").text).toContain("share(x) = x as a percentage of 120");
    expect(session.save()).toEqual(savedInFormat(2));
  });

  test("refers to library entries by ids that are distinct and that stay", () => {
    const pinned = readFileSync(new URL("../../fixtures/builtin-ids.txt", import.meta.url), "utf8");
    expect(pinned.split("\n").filter((id) => id && !builtinById(id))).toEqual([]);
    const bindings = [true, false]
      .map(builtinsFor)
      .flatMap((library) => [...library.entries.keys()].flatMap((name) => library.bindings(name)));
    const mistaken = bindings.filter((binding) => builtinById(binding.builtinId) !== binding);
    expect(mistaken.map(({ builtinId }) => builtinId)).toEqual([]);
  });
});

test.each([
  ["a variable", ["n = 2", "f(x) = n * x"], "n = 5", "f(3)", "6"],
  ["a percentage", ["vat = 20%", "f(x) = x + vat"], "vat = 7", "f(50)", "60"],
  ["a function", ["g(x) = x + 1", "f(x) = 2 g(x)"], "g(x) = x", "f(3)", "8"],
  ["a unit", ["unit pace = 80 cm", "f(x) = x pace -> m"], "unit pace = 1 kg", "f(5)", "4 m"],
  ["a unit's unit", ["unit pace = 80 cm", "unit lap = 10 pace"], "unit pace = 1 m", "1 lap -> m", "8 m"],
  ["a dimension", ["dimension Load = Mass", "fn f(x: Load) = 2 x"], "dimension Load = Time", "f(1 kg)", "2 kg"],
  ["a struct", ["struct P { a: Length }", "f(x) = P { a: x }"], "struct P { b: Time }", "f(2 m).a", "2 m"],
])("a definition keeps its meaning when %s is redefined or forgotten", (_, inputs, redefinition, call, text) => {
  const [name] = /(?!unit|dimension|struct)\b\w+/.exec(redefinition);
  for (const change of [redefinition, `forget ${name}`]) {
    const state = savedAfter([change], { state: savedAfter(inputs) });
    expect(open({ state }).evaluate(call).text).toBe(text);
  }
});

test.each([
  ["the last answer", ["7", "f(x) = x + ans", "100"], "f(1)", "8"],
  ["a library function that is given another meaning", ["f(x) = sqrt(x)", "sqrt(x) = 0"], "f(9)", "3"],
  ["what the same input defined", ["n = 2; unit pace = n m; f(x) = n x pace -> m"], "f(3)", "12 m"],
  ["its settings", ["set angle degrees", "f(x) = sin(x) * 1,500", "set angle radians"], "f(90)", "1,500"],
])("a function holds on to %s", (_, inputs, call, text) => {
  expect(open({ state: savedAfter(inputs) }).evaluate(call).text).toBe(text);
});

test("a function answers from its saved form as it did when it was typed", () => {
  const same = fc.property(calculation, locale, (body, locale) => {
    const typed = open({ locale, transient: true });
    fc.pre(typed.evaluate(`f(q) = ${body}`).ok);
    const state = savedAfter([`f(q) = ${body}`], { locale });
    expect(open({ locale, state }).evaluate("f(1)")).toEqual(typed.evaluate("f(1)"));
  });
  fc.assert(same, runs(80));
});

describe("a saved meaning is checked when it is opened", () => {
  const SCALAR = ["dimension", []];
  const ONE = [0, "1"];

  /** `f` has these rows, of which the last is its result. */
  function withRows(rows, parameter = SCALAR, typeParameters = []) {
    const state = savedAfter(["f(x) = x", "g(x) = 2 x"]);
    const scheme = [["function", [parameter], SCALAR], ...typeParameters];
    state.definitions[0].understood = JSON.stringify([false, scheme, ["x"], [], rows.length - 1, rows]);
    return state;
  }

  test("and runs if it is sound", () => {
    const increment = [[3, 0], [3, 1], ONE, [4, 0, 0, 1], [13, "t", 3], [7, 4, 2]];
    expect(open({ state: withRows(increment) }).evaluate("f(4)").text).toBe("5");
  });

  const doubling = Array.from({ length: 60 }, (_, place) => [4, place, 0, place]);
  const nested = Array.from({ length: 5000 }, (_, place) => [5, place]);

  test.each([
    ["an unknown kind of row", withRows([[99]])],
    ["a row that holds itself", withRows([[5, 0]])],
    ["an unknown operator", withRows([ONE, [4, 0, 99, 0]])],
    ["an unknown library function", withRows([[2, "everyday teleport 0"]])],
    ["a definition that it does not use", withRows([[2, "#1"]])],
    ["a parameter that it lacks", withRows([[3, 1]])],
    ["a number that is none", withRows([[0, "many"]])],
    ["a result of another type", withRows([[1, [["meter", 1]]]])],
    ["a sum of unlike things", withRows([ONE, [1, [["meter", 1]]], [4, 0, 0, 1]])],
    ["a parameter of any type used as a number", withRows([[3, 0]], ["variable", "'A"], ["'A"])],
    ["a date that is none", withRows([[15, { day: { kind: "weekday", weekday: 9 } }]])],
    ["a tree too vast to build", withRows([ONE, ...doubling])],
    ["a tree too deep to walk", withRows([ONE, ...nested])],
  ])("so %s is reported and kept, and the rest works", (_, state) => {
    const session = open({ state });
    expect(session.evaluate("f(4)").error.message).toContain("“f” cannot be read back");
    expect(session.evaluate("g(4)").text).toBe("8");
    expect(session.save().definitions).toEqual(state.definitions);
  });

  const placesIn = (json) =>
    typeof json === "object" && json ? Object.keys(json).flatMap((key) => [[json, key], ...placesIn(json[key])]) : [];
  const stray = fc.oneof(
    fc.nat(16),
    fc.constantFrom(-1, 0.5, 1e300, null, true, "", "x", "'A", "#0", "1/0", "meter", [], {}, [0, "1"], SCALAR),
  );

  test("so no damage to one is ever a fault of Reckoner's", () => {
    const calls = [...CALLS_IN_FORMAT_2.map(([input]) => input), "kind(3 m)", "due(1)", "party(1)"];
    const intact = savedInFormat(2);
    const survives = fc.property(fc.nat(), fc.nat(), stray, (which, where, value) => {
      const state = structuredClone(intact);
      const understood = state.definitions.filter((one) => one.understood);
      const definition = understood[which % understood.length];
      const meaning = JSON.parse(definition.understood);
      const places = placesIn(meaning);
      const [holder, key] = places[where % places.length];
      holder[key] = value;
      definition.understood = JSON.stringify(meaning);
      const session = open({ state });
      for (const call of calls.filter((one) => one.toLowerCase().includes(definition.name.toLowerCase())))
        expect(session.preview(call).error?.code).not.toBe("internal-fault");
      expect(session.save()).toEqual(state);
    });
    fc.assert(survives, runs(400));
  });

  test.each([
    ["no settings", { styles: undefined }],
    ["too few settings", { styles: [] }],
  ])("and a state with %s for its definitions does not open", (_, change) => {
    expect(() => open({ state: { ...savedInFormat(2), ...change } })).toThrow(StateError);
  });
});
