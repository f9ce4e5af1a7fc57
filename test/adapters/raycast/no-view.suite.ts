import { describe, expect, test } from "vitest";
import { Calculator } from "../../../adapters/raycast/src/lib/calculator.js";
import quickCalculate from "../../../adapters/raycast/src/quick-calculate.js";
import evaluate from "../../../adapters/raycast/src/tools/evaluate.js";
import { raycast } from "../../support/fake-raycast.js";

const quick = (expression = "") => quickCalculate({ arguments: { expression } });
const history = async () => (await new Calculator().load()).session.history().map(({ text }) => text);

describe("Quick Calculate", () => {
  test("copies the argument's answer, shows its reading and keeps it", async () => {
    raycast.selection = "1 + 1";
    await quick("6*7");
    expect([raycast.clipboard, raycast.huds, await history()]).toEqual(["42", ["6 × 7 = 42"], ["42"]]);
  });

  test("without an argument it takes the selection, and names a guess", async () => {
    raycast.selection = " 8/2(1+3)\n";
    await quick();
    expect([raycast.clipboard, await history()]).toEqual(["1", ["1"]]);
    expect(raycast.huds[0]).toContain("8/2 * (1+3)");
  });

  test("with neither, it says so", async () => {
    await quick();
    expect(raycast.toasts).toMatchObject([{ style: "Failure", title: "Nothing to calculate" }]);
  });

  test("an error leaves the clipboard alone and offers Calculate", async () => {
    await quick("5 m + 3 s");
    expect([raycast.clipboard, raycast.stored.size]).toEqual([undefined, 0]);
    expect(raycast.toasts[0].message).toContain("a length");
    raycast.toasts[0].primaryAction.onAction();
    expect(raycast.launched).toMatchObject([{ name: "calculate", arguments: { expression: "5 m + 3 s" } }]);
  });

  test.each(["reset", "help", "print(5)", "plot x^2"])("%s opens in Calculate instead", async (expression) => {
    await quick(expression);
    expect(raycast.launched).toMatchObject([{ name: "calculate", arguments: { expression } }]);
    expect([raycast.clipboard, raycast.stored.size]).toEqual([undefined, 0]);
  });

  test.each(["rent = 2\nrent * 2", "forget rent\n2 + 2", "clear\n2 + 2", "set digits 3\n2 + 2"])(
    "the selection %j is answered, and changes nothing",
    async (selection) => {
      await quick("rent = 900\nrent * 12");
      const before = new Map(raycast.stored);
      raycast.selection = selection;
      await quick();
      expect([raycast.clipboard, raycast.stored]).toEqual(["4", before]);
      expect(raycast.huds.at(-1)).toContain("Not saved");
    },
  );

  test("a selection does not replace a variable with one that is shown alike", async () => {
    await quick("rate = $0.851");
    const before = new Map(raycast.stored);
    raycast.selection = "rate = $0.849";
    await quick();
    expect(raycast.stored).toEqual(before);
  });
});

describe("the AI tool", () => {
  test("gives the answer with its reading, from the person's definitions, and stores nothing", async () => {
    await quick("commute = 12 km");
    const before = new Map(raycast.stored);
    expect(await evaluate({ expression: "trips = 2\ntrips * commute in m" })).toMatchObject({
      answer: "24,000 m",
      value: "24000",
      unit: "m",
      reading: expect.stringContaining("commute"),
    });
    expect(raycast.stored).toEqual(before);
  });

  test("passes on guesses, and says that a definition does not last", async () => {
    expect((await evaluate({ expression: "8/2(1+3)" })).notes.join()).toContain("8/2 * (1+3)");
    expect((await evaluate({ expression: "x = 5" })).notes.join()).toContain("not saved");
  });

  test("reads a decimal point whatever the locale, and keeps the home currency's meaning", async () => {
    raycast.preferences.locale = "es-AR";
    expect(await evaluate({ expression: "1.500 * 2" })).toMatchObject({ value: "3" });
    expect(await evaluate({ expression: "$5" })).toMatchObject({ unit: "ARS" });
  });

  test.each([
    ["2 * xyzzy", { error: expect.stringContaining("xyzzy"), at: "xyzzy" }],
    ["set digits 3", { error: expect.stringContaining("changes nothing") }],
    ["", { error: "There is nothing to calculate." }],
    [undefined, { error: "There is nothing to calculate." }],
  ])("refuses %j", async (expression, refusal) => {
    expect(await evaluate({ expression })).toMatchObject(refusal);
  });
});
