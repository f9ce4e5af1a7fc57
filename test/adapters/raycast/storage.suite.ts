import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import Calculate from "../../../adapters/raycast/src/calculate.js";
import { changeStored, readStored } from "../../../adapters/raycast/src/lib/storage.js";
import { createSession } from "../../../core/index.js";
import { raycast } from "../../support/fake-raycast.js";
import { launch, waitAMoment } from "../../support/raycast-window.js";
import { withoutSources } from "../../support/saved-state.js";

const KEY = "state.000000000001.first";
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

test("however writers interleave or are ended, a change that was confirmed is there exactly once", async () => {
  const delays = fc.array(fc.nat(12), { minLength: 5, maxLength: 40 });
  const endings = fc.array(fc.record({ call: fc.nat(30), isDone: fc.boolean() }), { maxLength: 2 });
  const writing = fc.asyncProperty(fc.integer({ min: 2, max: 4 }), delays, endings, async (writers, waits, ends) => {
    raycast.stored.clear();
    let calls = 0;
    raycast.storage = async (run) => {
      const call = calls++;
      const ending = ends.find((one) => one.call === call);
      await pause(waits[(2 * call) % waits.length]);
      const result = ending?.isDone === false ? undefined : run();
      await (ending ? new Promise(() => {}) : pause(waits[(2 * call + 1) % waits.length]));
      return result;
    };
    const confirmed = [];
    const add = (name) => changeStored(({ state = [] }) => ({ result: name, next: [...state, name] }));
    for (let writer = 0; writer < writers; writer++) {
      void (async () => {
        for (const turn of "ab") confirmed.push(await add(`${writer}${turn}`));
      })();
    }
    await vi.runAllTimersAsync();

    raycast.storage = async (run) => run();
    await add("last");
    const { state } = await readStored();
    expect(confirmed.length).toBeGreaterThanOrEqual(2 * (writers - ends.length));
    expect(state).toEqual(expect.arrayContaining(confirmed));
    expect(state).toEqual([...new Set(state)]);
    expect(raycast.stored.size).toBe(1);
  });
  await fc.assert(writing, { seed: 6, numRuns: 100 });
});

test("the record holds the state in the format that every platform has", async () => {
  await (await launch(Calculate)).enter("rent = $900");
  const [record] = [...raycast.stored.values()].map((text) => JSON.parse(text));
  expect(createSession({ state: record.state }).evaluate("rent * 2").text).toBe("$1,800.00");
});

test("a record of format 1 opens", async () => {
  const fixture = JSON.parse(readFileSync("test/fixtures/raycast-storage-1.json", "utf8"));
  raycast.stored = new Map(Object.entries(fixture));
  const window = await launch(Calculate);
  expect(window.titles("Recent")).toContain("12");
  await window.paste("twice(rent)");
  expect(window.rows[0].title).toBe("$1,800.00");
});

test("its first change stores the definitions of an old record as understood", async () => {
  raycast.stored = new Map(Object.entries(JSON.parse(readFileSync("test/fixtures/raycast-storage-1.json", "utf8"))));
  await (await launch(Calculate)).enter("6 * 7");
  const { state } = await readStored();
  expect(state.format).toBe(2);
  expect(createSession({ state: withoutSources(state) }).evaluate("twice(rent)").text).toBe("$1,800.00");
});

test.each([
  ['{"format":1,"wri', "cannot be read"],
  ["null", "cannot be read"],
  ['{"format":1,"writes":[],"state":{"format":1}}', "cannot be read"],
  ['{"format":2}', "Update Reckoner"],
  ['{"format":1,"writes":[],"state":{"format":999}}', "Update Reckoner"],
])("the record %s is reported and left untouched, and answers are still copied", async (record, headline) => {
  raycast.stored.set(KEY, record);
  const window = await launch(Calculate);
  expect(window.rows[0].title).toContain(headline);
  await window.enter("6 * 7");
  expect([raycast.clipboard, raycast.toasts[0].title]).toEqual(["42", "Copied, but not saved"]);
  expect([...raycast.stored]).toEqual([[KEY, record]]);
});

test("damaged state can be copied out, and is erased only when that is confirmed", async () => {
  raycast.stored.set(KEY, "{cut");
  const window = await launch(Calculate);
  await window.choose("Copy Stored Data");
  expect(JSON.parse(raycast.clipboard)).toEqual({ [KEY]: "{cut" });
  raycast.confirms = false;
  await window.choose("Erase Stored Data");
  expect(raycast.stored.size).toBe(1);
  raycast.confirms = true;
  await window.choose("Erase Stored Data");
  await window.enter("6 * 7");
  expect([window.titles("Problems"), window.titles("Recent")]).toEqual([[], ["42"]]);
});

test("when a write fails, the query and the earlier state stay", async () => {
  const window = await launch(Calculate);
  await window.enter("rent = 900");
  raycast.storage = async (run, name) => (name === "setItem" ? Promise.reject(new Error("The disk is full")) : run());
  await window.enter("rent = 950");
  expect(raycast.toasts.at(-1)).toMatchObject({ style: "Failure", message: "The disk is full" });
  expect(window.list.searchText).toBe("rent = 950");
  await window.paste("rent");
  expect(window.rows[0].title).toBe("900");
});

test("storage that does not answer is reported until it does", async () => {
  raycast.storage = () => Promise.reject(new Error("The database is busy"));
  const window = await launch(Calculate);
  expect(window.rows[0].subtitle).toContain("The database is busy");
  raycast.storage = async (run) => run();
  await waitAMoment();
  expect(window.titles("Problems")).toEqual([]);
});
