import { expect, test } from "vitest";
import { LargeLoads } from "../../host/large-loads.js";

const LARGE = Array.from({ length: 200 }, () => "a".repeat(8000));
const isLarge = (history: string[]) => history.length > 100;
const settled = () => new Promise((resolve) => setImmediate(resolve));

test("large histories are worked on one at a time, and hold up no ordinary one", async () => {
  const histories = new LargeLoads(isLarge);
  const begun: { key: string; end(): void; fail(error: Error): void }[] = [];
  const use = (key: string, history: string[]) =>
    histories.use(
      key,
      async () => history,
      () => new Promise((resolve, fail) => begun.push({ key, end: () => resolve(key), fail })),
    );
  const [first, second, ordinary] = [use("a", LARGE), use("b", LARGE), use("c", ["1"])];
  await settled();
  expect(begun.map(({ key }) => key).sort()).toEqual(["a", "c"]);

  begun.find(({ key }) => key === "c").end();
  begun.find(({ key }) => key === "a").fail(new Error("The worker died."));
  await expect(first).rejects.toThrow("died");
  await settled();
  begun.at(-1).end();
  expect(await Promise.all([second, ordinary])).toEqual(["b", "c"]);
});

test("a history that has moved on gives nothing", async () => {
  const loads = [LARGE, undefined];
  const load = async () => loads.shift();
  expect(await new LargeLoads(isLarge).use("a", load, async () => "worked")).toBeUndefined();
});

test("a history is loaded twice only while it is not yet known to be large", async () => {
  const histories = new LargeLoads(isLarge);
  const loadsFor = async (history: string[]) => {
    let loads = 0;
    const load = async () => ++loads && history;
    await histories.use("a", load, async () => "worked");
    return loads;
  };
  expect([await loadsFor(LARGE), await loadsFor(LARGE), await loadsFor(["1"]), await loadsFor(LARGE)]).toEqual([
    2, 1, 1, 2,
  ]);
});
