// The names that people's scripts and set-ups rely on. Add to these lists, and never take from them. The HTTP routes
// and the metrics are pinned where they are used: in test/host/service and in each adapter's tests over HTTP.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readDiscordConfig } from "../../adapters/discord/config.js";
import { readSlackConfig } from "../../adapters/slack/config.js";
import { parseArguments } from "../../cli/arguments.js";
import { readConfig } from "../../cli/profile/config-file.js";
import { configFolder } from "../../cli/profile/folder.js";
import { SETTINGS } from "../../cli/profile/settings.js";
import { environmentOf, readServiceConfig } from "../../host/index.js";
import { temporaryFolder } from "../support/folders.js";
import { installReckon } from "../support/reckon.js";

const SUBCOMMANDS = ["edit", "top", "serve", "doctor", "export", "import"];
const SWITCHES = ["json", "strict", "generate-config", "replace", "labels", "help", "version"];
const VALUED_FLAGS = ["expression", "locale", "tz", "rate"];
const SHORT_FLAGS = { "-e": "expression", "-h": "help", "-V": "version" };

/** Each with a value that is not its default. */
const VARIABLES = {
  DISCORD_TOKEN: "another",
  DISCORD_PUBLIC_KEY: "0".repeat(64),
  DISCORD_SHARDS: "0/2",
  DISCORD_APPLICATION_ID: "77",
  DISCORD_API_URL: "http://127.0.0.1:9000/api",
  SLACK_BOT_TOKEN: "xoxb-another",
  SLACK_APP_TOKEN: "xapp-another",
  SLACK_SIGNING_SECRET: "another",
  SLACK_API_URL: "http://127.0.0.1:9000/api",
  HOST: "127.0.0.1",
  PORT: "9000",
  DATABASE_URL: "postgres://127.0.0.1/reckoner",
  RECKONER_DATA_DIR: "data",
  RECKONER_CONFIG_DIR: "config",
  RECKONER_RATES: "off",
  RECKONER_ECB_URL: "http://127.0.0.1:9001/ecb",
  RECKONER_EXCHANGE_API_URL: "http://127.0.0.1:9001/exchange",
  RECKONER_DEFINITIONS: "shared.nbt",
  RECKONER_RETENTION_DAYS: "7",
  RECKONER_RATE_LIMIT: "7",
  RECKONER_QUEUE_LIMIT: "7",
  RECKONER_WORKERS: "7",
  RECKONER_TIME_LIMIT_MS: "70",
  RECKONER_HEAP_LIMIT_MB: "70",
  RECKONER_METRICS_PORT: "9002",
  RECKONER_METRICS_HOST: "127.0.0.1",
  HTTPS_PROXY: "http://127.0.0.1:9003",
  HTTP_PROXY: "http://127.0.0.1:9003",
  NO_PROXY: "corp.example",
  ...(process.platform === "win32"
    ? { LOCALAPPDATA: "data", APPDATA: "config" }
    : { XDG_DATA_HOME: "data", XDG_CONFIG_HOME: "config" }),
};

const CONFIG_FILE = `
locale = "en-GB"
timezone = "Europe/Berlin"
currency = "EUR"
digits = 8
notation = "compact"
angle = "degrees"
strict = true
prompt = ">>> "
[units]
pallet = "1200 kg"
[rates]
EUR = 0.85
`;

test.each(SUBCOMMANDS)("reckon %s is a subcommand", async (name) => {
  // Each refuses this flag in its own name, before it opens anything.
  const { status, stderr } = await installReckon().run([name, "--json"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`reckon ${name} `)]);
});

test("every flag is read, with a value if it had one", () => {
  const flagsIn = (...argv: string[]) => [...parseArguments(argv).flags];
  for (const name of SWITCHES) expect(flagsIn(`--${name}`, "1")).toEqual([[name, [""]]]);
  for (const name of VALUED_FLAGS) expect(flagsIn(`--${name}`, "1")).toEqual([[name, ["1"]]]);
  for (const [short, name] of Object.entries(SHORT_FLAGS)) {
    expect(flagsIn(short, "1")).toEqual(flagsIn(`--${name}`, "1"));
  }
});

test.each(Object.entries(VARIABLES))("%s has an effect", (name, value) => {
  const read = (variables) => {
    const tokens = { DISCORD_TOKEN: "token", SLACK_BOT_TOKEN: "xoxb-token", SLACK_SIGNING_SECRET: "secret" };
    const environment = environmentOf({ ...tokens, HTTPS_PROXY: "http://127.0.0.1:9004", ...variables });
    return [readServiceConfig, readDiscordConfig, readSlackConfig, configFolder].map((reader) => reader(environment));
  };
  expect(read({ [name]: value })).not.toEqual(read({}));
});

test("every entry of the config file is read", () => {
  const path = join(temporaryFolder(), "config.toml");
  writeFileSync(path, CONFIG_FILE);
  expect(readConfig(path, expect.unreachable)).toMatchObject({
    options: {
      locale: "en-GB",
      timeZone: "Europe/Berlin",
      currency: "EUR",
      digits: 8,
      notation: "compact",
      angle: "degrees",
      strict: true,
    },
    prompt: ">>> ",
    units: [{ name: "pallet" }],
    rates: [{ name: "EUR" }],
  });
});

test("whatever the help, .env.example and the config file offer is in these lists", async () => {
  const { stdout: help } = await installReckon().run(["--help"]);
  expect(new Set(help.match(/(?<=^ {2}reckon )[a-z]+/gm))).toEqual(new Set(["help", ...SUBCOMMANDS]));
  expect(new Set(help.match(/(?<= --)[a-z-]+/g))).toEqual(new Set([...SWITCHES, ...VALUED_FLAGS]));
  expect(new Set(help.match(/(?<=^ {2})-\w/gm))).toEqual(new Set(Object.keys(SHORT_FLAGS)));
  const offered = readFileSync(".env.example", "utf8").match(/[A-Z_]+(?==)/g);
  // Only the compose file reads that one.
  expect(offered.filter((name) => !(name in VARIABLES))).toEqual(["POSTGRES_PASSWORD"]);
  for (const { name } of SETTINGS) expect(CONFIG_FILE).toContain(`\n${name} = `);
});
