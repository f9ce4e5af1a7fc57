import { readFileSync } from "node:fs";
import { join } from "node:path";
import Database from "libsql";
import { describe, expect, test, vi } from "vitest";
import { createSession } from "../../core/index.js";
import { calculate } from "../../host/calculate.js";
import { publishedRates } from "../../host/rates/index.js";
import { openCalculator } from "../support/calculator.js";
import { ecbXml, silent, startFakeFeeds } from "../support/fake-feeds.js";
import { temporaryFolder } from "../support/folders.js";

async function setUp(options = {}) {
  const opened = await openCalculator(options);
  const ask = async (text: string, request = {}) =>
    (await opened.calculator.run({ key: "a", text, ...request })).answer;
  const value = async (text: string, request = {}) => {
    const answer = await ask(text, request);
    return answer.ok ? answer.value : `${answer.error.kind} error`;
  };
  return { ...opened, ask, value };
}

test("keeps each person's state apart, and in the store by the time it answers", async () => {
  const { ask, path } = await setUp();
  await ask("rent = 900");
  await ask("rent = 50", { key: "b" });
  const { value } = await setUp({ path });
  expect(await value("rent * 2")).toBe("1800");
  expect(await value("rent * 2", { key: "b" })).toBe("100");
  expect(await value("rent * 2", { key: "c" })).toBe("name error");
});

test("one person's commands apply in order", async () => {
  const { ask, value } = await setUp();
  await Promise.all(
    ["tally = 0", ...[1, 2, 3, 4, 5].map((digit) => `tally = tally * 10 + ${digit}`)].map((text) => ask(text)),
  );
  expect(await value("tally")).toBe("12345");
});

test("two calculators on one file lose nothing and apply each event once", async () => {
  const first = await setUp();
  const second = await setUp({ path: first.path });
  await first.ask("tally = 0");
  const add = ({ ask }, eventId: string) => ask("tally = tally + 1", { eventId });
  const rounds = Array.from({ length: 10 }, (_, round) =>
    Promise.all([
      add(first, `both ${round}`),
      add(second, `both ${round}`),
      add(first, `1 ${round}`),
      add(second, `2 ${round}`),
    ]),
  );
  for (const [answer, repeated] of await Promise.all(rounds)) expect(repeated).toEqual(answer);
  expect(await second.value("tally")).toBe("30");
});

test("a redelivered event that failed is not applied later", async () => {
  const { ask, value } = await setUp();
  const failure = await ask("tally = tally + 1", { eventId: "1" });
  await ask("tally = 0");
  expect(await ask("tally = tally + 1", { eventId: "1" })).toEqual(failure);
  expect(await value("tally")).toBe("0");
});

test("a long listing is not held in memory for a redelivery, but a short one is", async () => {
  const { ask } = await setUp();
  await ask('text = str_repeat(20000, "a")');
  const listings = async () => [await ask("vars", { eventId: "1" }), await ask("export", { eventId: "2" })];
  await listings();
  await ask("later = 1");
  expect((await listings()).map(({ text }) => text.includes("later"))).toEqual([false, true]);
});

test("errors, listings and previews write nothing", async () => {
  const { calculator, store, ask } = await setUp();
  await ask("rent = 900");
  const commit = vi.spyOn(store, "commit");
  for (const text of ["1 +", "vars", "help"]) await ask(text, { eventId: text });
  expect((await calculator.preview({ key: "a", text: "rent = 1\nrent + 1" })).answer).toMatchObject({ value: "2" });
  expect(commit).not.toHaveBeenCalled();
});

test("the platform's locale is a default, and the person's settings come back", async () => {
  const { calculator, value } = await setUp();
  expect(await value("1.500 + 1", { locale: "de" })).toBe("1501");
  await value("set locale en-US");
  const { answer, settings } = await calculator.run({ key: "a", text: "1.500 + 1", locale: "de" });
  expect([answer.value, settings.locale]).toEqual(["2.5", "en-US"]);
});

describe("a long history", () => {
  const numbers = (count: number) => Array.from({ length: count }, (_, index) => String(index + 1));

  test("is loaded only when a command needs it", async () => {
    const { store, value } = await setUp();
    const loadHistory = vi.spyOn(store, "loadHistory");
    for (const text of numbers(40)) await value(text);
    expect(await value("ans + 1")).toBe("41");
    expect(JSON.parse((await store.load("a")).head).history).toHaveLength(10);
    expect(loadHistory).not.toHaveBeenCalled();
    expect(await value("total")).toBe("861");
  });

  test("gives the answers of a session that holds all of it", async () => {
    const { ask } = await setUp();
    const session = createSession();
    const script = [
      ...numbers(25),
      ...["history", ...Array(12).fill("undo"), "ans", "total", "100", "total", "clear", "total", "7", "undo", "undo"],
      ...["total", "reset", "ans", "undo", "total", "history", "average"],
    ];
    for (const text of script) expect([text, await ask(text)]).toEqual([text, session.evaluate(text)]);
  });
});

test("a confirmed `forget me` deletes the person's rows", async () => {
  const { path, ask, value } = await setUp();
  await ask("rent = 900", { eventId: "1" });
  await ask("rent * 2", { eventId: "2" });
  await ask("forget me", { eventId: "3" });
  expect(await ask("forget me for good", { eventId: "4" })).toMatchObject({ erased: true });
  for (const table of ["people", "answers", "events"]) {
    expect(new Database(path).prepare(`SELECT * FROM ${table} WHERE key = 'a'`).all()).toEqual([]);
  }
  expect(await value("rent")).toBe("name error");
});

test.each([
  ["damaged", "substr(head, 1, 20)"],
  ["damaged", "json_set(head, '$.log', 'x')"],
  ["damaged", "replace(head, 'rent =', CAST(x'ff' AS TEXT))"],
  ["newer", "json_set(head, '$.format', 999)"],
])("%s state is reported and left as it is", async (reason, edit) => {
  const { path, faults, ask, value } = await setUp();
  await ask("rent = 900");
  const database = new Database(path);
  database.exec(`UPDATE people SET head = ${edit}`);
  const stored = () => database.prepare("SELECT version, hex(head) FROM people WHERE key = 'a'").all();
  const before = stored();

  for (const text of ["1 + 1", "reset"]) expect((await ask(text)).error.message).toContain(reason);
  expect(faults).toMatchObject([{ reason }, { reason }]);
  expect(String(faults)).not.toContain("outline");
  expect(stored()).toEqual(before);
  expect(await value("1 + 1", { key: "b" })).toBe("2");

  expect(await ask("forget me for good")).toMatchObject({ erased: true });
  expect(stored()).toEqual([]);
});

test("a change that cannot be stored is not acknowledged, and the next command goes on", async () => {
  const { path, faults, ask, value } = await setUp();
  await ask("rent = 900");
  const database = new Database(path);
  database.exec("CREATE TRIGGER full BEFORE UPDATE ON people BEGIN SELECT RAISE(ABORT, 'disk is full'); END");
  expect((await ask("rent = 1")).error.message).toContain("not applied");
  expect(String(faults)).toContain("disk is full");
  database.exec("DROP TRIGGER full");
  expect(await value("rent")).toBe("900");
});

test("jobs and their results survive the copy to another thread", async () => {
  const { value } = await setUp({ calculate: async (job) => structuredClone(calculate(structuredClone(job))) });
  await value("rent = 900 USD");
  expect(await value("rent in EUR in USD")).toBe("900");
});

describe("exchange rates", () => {
  async function withFeeds(ecb) {
    const feeds = await startFakeFeeds({ ecb });
    const now = () => Date.parse("2040-03-20T16:00Z");
    return { feeds, ...(await setUp({ rates: publishedRates({ live: true, urls: feeds.urls, now }) })) };
  }

  test("are fetched only for an exchange, which then applies once, at the new rate", async () => {
    const { feeds, ask, value } = await withFeeds(ecbXml("2040-03-20", { USD: "2" }));
    await ask("10 USD + 5 USD");
    expect(feeds.requests).toEqual([]);
    const answer = await ask("100 EUR in USD");
    expect(answer).toMatchObject({ value: "200", notes: [{ message: expect.stringContaining("ECB") }] });
    expect(await value("total")).toBe("215");
  });

  test("that never come leave the bundled ones, and hold up nobody else", async () => {
    const { ask, value } = await withFeeds(silent);
    const waiting = ask("100 EUR in USD");
    expect(await Promise.race([waiting, value("1 + 1", { key: "b" })])).toBe("2");
    expect(JSON.stringify((await waiting).notes)).toContain("exchange-api");
  });
});

test("reads a store of schema 1", async () => {
  const path = join(temporaryFolder(), "reckoner.db");
  new Database(path).exec(readFileSync("test/fixtures/store/schema-1.sql", "utf8"));
  const { value } = await setUp({ path });
  expect(await value("rent / 2", { key: "local" })).toBe("450");
  expect(await value("total", { key: "discord:100" })).toBe("78");
  expect(await value("0", { key: "discord:100", eventId: "12" })).toBe("12");
});
