import { expect, onTestFinished, test } from "vitest";
import { WorkerPool } from "../../../host/workers/pool.js";
import { openCalculator } from "../../support/calculator.js";
import { ENDLESS } from "./inputs.js";

const RATES = { base: "EUR", date: "2026-01-01", source: "test", rates: { USD: "2" } };

async function startPool(options = {}) {
  const deaths: string[] = [];
  const script = new URL("mortal-worker.mjs", import.meta.url);
  const limits = { workers: 2, timeLimitMs: 600_000, heapLimitMb: 48 };
  const pool = new WorkerPool({ script, ...limits, onDeath: (death) => deaths.push(death), ...options });
  onTestFinished(() => pool.close());
  await pool.start();
  const answer = async (text: string, key = "a", rates = RATES) =>
    (await pool.calculate({ task: "preview", text, defaults: {}, rates }, key)).answer;
  return { pool, deaths, answer };
}

test.each([
  ["crash", "crash", "worker that was calculating that stopped"],
  ["hoard", "memory", "limit of 48 MB"],
])("a worker that dies (%s) changes nothing, harms nobody else, and is replaced", async (fate, death, message) => {
  const { pool, deaths } = await startPool();
  const { calculator, faults } = await openCalculator({ calculate: (job, key) => pool.calculate(job, key) });
  const ask = async (key: string, text: string) => (await calculator.run({ key, text })).answer;
  await ask("a", "tally = 1");
  const [fatal, ...behind] = await Promise.all([
    ask("a", `tally = 2\n"${fate}"`),
    ask("b", "1 + 1"),
    ask("c", "2 + 2"),
  ]);
  expect(fatal.error).toMatchObject({ kind: "limit", message: expect.stringContaining(message) });
  expect(behind.map(({ value }) => value)).toEqual(["2", "4"]);
  expect((await ask("a", "tally")).value).toBe("1");
  expect([new Set(deaths), faults]).toEqual([new Set([death]), []]);
});

test("a job whose worker dies by chance is answered by another", async () => {
  const { answer, deaths } = await startPool();
  expect([(await answer('"stumble"')).value, deaths]).toEqual(["stumble", ["crash"]]);
});

test("a worker that is stuck is ended at the time limit", async () => {
  const { answer, deaths } = await startPool({ timeLimitMs: 200 });
  await expect(answer('"hang"')).rejects.toMatchObject({ reason: "time" });
  expect(deaths).toEqual(["time", "time"]);
});

test("heavy input holds up no everyday input, and heavy users take turns", async () => {
  const { answer } = await startPool();
  const order: string[] = [];
  const note = (key: string, text: string) => answer(text, key).then((result) => order.push(key) && result);
  const heavy = ["a", "a", "a", "b"].map((key) => note(key, ENDLESS));
  await note("c", "1 + 1");
  expect(order).not.toContain("b");
  // It starts over in the slow lane, so the error is the core's own limit and never the end of the slice.
  for (const { error } of await Promise.all(heavy)) expect(error.message).toContain("more work than the limit");
  expect(order.filter((key) => key !== "c").at(-1)).toBe("a");
}, 180_000);

test("one person's many light jobs do not stand before another's first", async () => {
  const { answer } = await startPool();
  const order: string[] = [];
  await Promise.all([..."aaaaaaaab"].map((key) => answer("1 + 1", key).then(() => order.push(key))));
  expect(order.indexOf("b")).toBe(1);
});

test("long input goes straight to the slow lane", async () => {
  const { answer, deaths } = await startPool();
  await expect(answer('"crash"'.padEnd(2000))).rejects.toMatchObject({ reason: "crash" });
  expect(deaths).toEqual(["crash"]);
});

test("a worker has the rates of each job, also after it was replaced", async () => {
  const { answer } = await startPool();
  const newer = { ...RATES, rates: { USD: "4" } };
  const euros = async (rates) => (await answer("8 USD in EUR", "a", rates)).value;
  expect([await euros(RATES), await euros(RATES), await euros(newer)]).toEqual(["4", "4", "2"]);
  await answer('"stumble"', "a", newer);
  expect(await euros(newer)).toBe("2");
});
