import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { createSession } from "../../../core/index.js";
import { changeIdOf } from "../../../host/index.js";
import { publishedRates } from "../../../host/rates/index.js";
import { openCalculator } from "../../support/calculator.js";

let people = 0;

/** Someone whose messages are numbered from 0 as they are sent. */
function personOn(calculator) {
  const key = `test:${++people}`;
  const ids: string[] = [];
  const run = (text: string, identity, fields = {}) => calculator.run({ key, text, identity, ...fields });
  return {
    key,
    async send(...texts: string[]) {
      for (const text of texts) await run(text, { id: ids[ids.push(changeIdOf(Date.now() + ids.length, text)) - 1] });
    },
    replace: async (index: number, text: string, fields?) =>
      (await run(text, { id: ids[index], replaces: true }, fields)).replacement,
    run,
    look: async (text: string) => (await calculator.preview({ key, text })).answer.text,
  };
}

const REPLACED = { result: "replaced", reworked: false };

test.each([
  ["a change that ignores it", ["b = 5", "set digits 4", "forget b"], REPLACED, "2"],
  ["an answer that used it", ["a * 10"], { result: "replaced", reworked: true }, "2"],
  ["a change that was undone", ["a = a + 10", "undo"], REPLACED, "2"],
  ["a variable called undo", ["undo = 3", "b = 1", "Undo"], REPLACED, "2"],
  ["a definition that used it", ["b = a * 10"], { result: "built on" }, "1"],
  ["a random number", ["b = random()"], { result: "built on" }, "1"],
  ["ten changes", Array(10).fill("b = 5"), { result: "out of reach" }, "1"],
  ["its own undoing", ["undo"], undefined, "2"],
])("a change is followed by %s", async (_, later, replacement, value) => {
  const { send, replace, look } = personOn((await openCalculator()).calculator);
  await send("a = 0", "a = a + 1", ...later);
  expect([await replace(1, "a = a + 2"), await look("a")]).toEqual([replacement, value]);
});

test("an input that changed nothing is applied by its first replacement, and only once", async () => {
  const { send, replace, look } = personOn((await openCalculator()).calculator);
  await send("a = 0", "a = a + ", "b = 5");
  expect([await replace(1, "a = a + 2"), await replace(1, "a = a + 3")]).toEqual([undefined, REPLACED]);
  expect(await look("a + b")).toBe("8");
});

test("undo neither replaces nor is replaced", async () => {
  const { send, replace, look } = personOn((await openCalculator()).calculator);
  await send("a = 1", "a = 2", "a = 3", "undo");
  expect([await replace(3, "undo "), await replace(1, "undo")]).toEqual(Array(2).fill({ result: "undo" }));
  expect(await look("a")).toBe("2");
});

test("a later change keeps its time, and is not run again with other rates or another locale", async () => {
  const rates = publishedRates({ live: false });
  const { send, replace, look } = personOn((await openCalculator({ rates })).calculator);
  await send("a = 1", "began = now()", "fee = 1 USD in EUR");
  const began = await look("unixtime(began)");
  const { now } = Date;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => now() + 3_600_000);
  onTestFinished(() => clock.mockRestore());
  expect([await replace(0, "a = 2"), await look("unixtime(began)")]).toEqual([REPLACED, began]);
  expect(began).toMatch(/^\d{10}$/);

  expect(await replace(0, "a = 3", { locale: "en-CA" })).toEqual({ result: "built on" });
  vi.spyOn(rates, "current").mockReturnValue({ ...rates.current(), date: "2099-01-01" });
  expect(await replace(0, "a = 3")).toEqual({ result: "built on" });
});

test("a replacement that is given up reports the settings that stand", async () => {
  const { send, run, key } = personOn((await openCalculator()).calculator);
  const identity = { id: changeIdOf(Date.now(), key) };
  await run("a = 1", identity);
  await send("b = a", "set private on");
  expect(await run("a = 2", identity)).toMatchObject({
    replacement: { result: "built on" },
    settings: { private: true },
  });
});

test("the stored history follows a replacement that has fewer answers, beyond those in the head", async () => {
  const { calculator, store } = await openCalculator();
  const { send, replace, key } = personOn(calculator);
  await send("1; 2; 3", "4", Array(12).fill("100").join(";"));
  expect(await replace(0, "7")).toEqual(REPLACED);
  const history = await store.loadHistory(key, (await store.load(key)).version);
  expect(history.map((answer) => JSON.parse(answer).text)).toEqual(["7", "4", ...Array(12).fill("100")]);
});

test("the state is always that of sending the versions that stand, in order", async () => {
  const { calculator } = await openCalculator();
  const input = fc.constantFrom(
    "a = a + 1",
    "a = a * 3",
    "b = a",
    "b = 5",
    "a + b",
    "2; 3",
    "ans * 2",
    "clear",
    "vars",
  );
  const edit = fc.tuple(fc.nat(), input);
  await fc.assert(
    fc.asyncProperty(
      fc.array(input, { minLength: 1, maxLength: 6 }),
      fc.array(edit, { maxLength: 4 }),
      async (inputs, edits) => {
        const { send, replace, look } = personOn(calculator);
        // Each message starts with a change of its own, so that none is ever applied late.
        const standing = ["a = 1; b = 2; 1", ...inputs.map((text, index) => `m${index} = 0; 1; ${text}`)];
        await send(...standing);
        for (const [pick, text] of edits) {
          const index = pick % inputs.length;
          const version = `m${index} = 0; 1; ${text}`;
          if ((await replace(index + 1, version)).result === "replaced") standing[index + 1] = version;
        }
        const plain = createSession();
        for (const text of standing) plain.evaluate(text);
        // A name that an undo restores moves to the end of the list.
        expect((await look("vars")).split("\n").sort()).toEqual(plain.preview("vars").text.split("\n").sort());
        expect(await look("history all")).toBe(plain.preview("history all").text);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});
