import { createReadStream } from "node:fs";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { Calculator, exportStore, importStore, openStore } from "../../host/index.js";
import { publishedRates } from "../../host/rates/index.js";
import { openPostgresStore } from "../../host/store/postgres.js";
import { temporaryFolder } from "../support/folders.js";
import { postgresForThisFile } from "../support/postgres.js";
import { unreadIn, withoutSources } from "../support/saved-state.js";

/** Exported by release 0.1.0. An import stores each state as it finds it, so this one is stored in format 1. */
const RELEASED = "test/fixtures/export/version-1-definitions.jsonl";
const key = "local";
const postgres = postgresForThisFile();

const STORES = {
  SQLite: async () => ({ dataFolder: temporaryFolder() }),
  PostgreSQL: async () => ({ databaseUrl: await postgres.createDatabase() }),
};

const CALLS = [
  ["share(30)", "25%"],
  ["scaled(10)", "20"],
  ["5 pace -> m", "4 m"],
  ["let snow: Load = 4 kg/m²", "4 kg/m²"],
  ["floor_of(Box { w: 2 m, d: 5 m })", "10 m²"],
  ["fuel(2)", "9.09218 L"],
];

async function imported(kind: string, content: Readable) {
  const config = await STORES[kind]();
  await importStore(config, content, false);
  const store = await (config.databaseUrl ? openPostgresStore(config.databaseUrl) : openStore(config));
  const rates = publishedRates({ live: false });
  onTestFinished(async () => {
    rates.close();
    await store.close();
  });
  const calculator = new Calculator({ store, rates, onFault() {} });
  return {
    ask: async (input: string) => (await calculator.run({ key, text: input })).answer,
    head: async () => (await store.load(key)).head,
    async exported() {
      const output = new PassThrough();
      return (await Promise.all([text(output), exportStore(config, output)]))[0];
    },
  };
}

/** An export with each person's state changed. */
function withStates(exported: string, change): Readable {
  const rows = exported.trim().split("\n").map(JSON.parse);
  const lines = rows.map((row) => JSON.stringify(row.type === "person" ? { ...row, head: change(row.head) } : row));
  return Readable.from([Buffer.from(lines.join("\n"))]);
}

describe.each(Object.keys(STORES))("on %s", (kind) => {
  test("a person's first change stores their definitions as understood, and an export carries them", async () => {
    const old = await imported(kind, createReadStream(RELEASED));
    const before = await old.head();
    expect((await old.ask("info share")).text).toContain("as a percentage of 120");
    expect([JSON.parse(before).format, await old.head()]).toEqual([1, before]);

    expect((await old.ask("ans * 2")).text).toBe("18.18436 L");
    const after = JSON.parse(await old.head());
    expect([after.format, unreadIn(after)]).toEqual([2, []]);

    const moved = await imported(kind, withStates(await old.exported(), withoutSources));
    for (const [input, shown] of CALLS) expect((await moved.ask(input)).text).toBe(shown);
  });

  test.each([
    ["newer", { format: 3 }],
    ["damaged", { format: 2 }],
  ])("%s state is reported and left untouched", async (word, change) => {
    const released = await text(createReadStream(RELEASED));
    const { ask, head } = await imported(
      kind,
      withStates(released, (state) => ({ ...state, ...change })),
    );
    const before = await head();
    expect((await ask("x = 1")).error.message).toContain(word);
    expect(await head()).toBe(before);
  });
});
