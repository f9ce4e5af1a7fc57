import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { startFakeDiscord } from "../support/fake-discord.js";
import { postgresForThisFile } from "../support/postgres.js";
import { installReckon } from "../support/reckon.js";
import { openTerminal } from "../support/terminal.js";

const env = { NODE_OPTIONS: `--require ${JSON.stringify(resolve("test/support/no-libsql.cjs"))}` };
const postgres = postgresForThisFile();

test("a calculation is answered, with the cause and no advice about folders", async () => {
  const { run, folder } = installReckon(env);
  const { status, stdout, stderr } = await run(["1+1"]);
  expect([status, stdout]).toEqual([0, "2\n"]);
  expect(stderr).toMatch(/libsql has no binary.*nothing will be saved/s);
  expect(stderr).not.toMatch(/RECKONER_DATA_DIR|Require stack/);
  expect(readdirSync(folder)).toEqual([]);
});

test("the prompt keeps names until it ends", async () => {
  const { shows, type } = openTerminal([], { env });
  await shows(/libsql has no binary.*Type a calculation/s);
  await type("rent = 20 + 1\r", "21");
  await type("rent * 2\r", "= 42");
});

test("the bots name the way out, and it works", async () => {
  const discord = await startFakeDiscord();
  const { run, serve } = installReckon({ ...env, ...discord.env });
  for (const command of ["serve", "doctor", "export"]) {
    const { status, stdout, stderr } = await run([command]);
    expect([status, stdout + stderr]).toEqual([1, expect.stringMatching(/libsql has no binary.*DATABASE_URL/)]);
  }
  await serve({ env: { DATABASE_URL: await postgres.createDatabase() } });
  expect((await discord.calc("6 * 7")).content).toContain("42");
});
