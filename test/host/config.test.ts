import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { environmentOf, readEnvironment, readHostConfig } from "../../host/config.js";
import { temporaryFolder } from "../support/folders.js";

const configOf = (settings: Record<string, string>) => readHostConfig(new Map(Object.entries(settings)));

test.each(["utf8", "utf16le"] as const)("reads a .env saved as %s, beneath the environment", async (encoding) => {
  const file = join(temporaryFolder(), ".env");
  writeFileSync(
    file,
    '\ufeffA=1\r\nMy settings\r\nexport B = "two words" # why\r\nC=file\r\nD=\r\nE=file\r\n',
    encoding,
  );
  expect(Object.fromEntries(await readEnvironment({ C: "process", E: "" }, file))).toEqual({
    A: "1",
    B: "two words",
    C: "process",
  });
});

test("a variable's name may be in any case on Windows, and only there", () => {
  const tokenOn = (platform) => environmentOf({ Discord_Token: "t" }, platform).get("DISCORD_TOKEN");
  expect([tokenOn("win32"), tokenOn("linux")]).toEqual(["t", undefined]);
});

test("a missing .env, or a folder of that name, is no settings", async () => {
  const folder = temporaryFolder();
  for (const file of [folder, join(folder, ".env")]) expect((await readEnvironment({}, file)).size).toBe(0);
});

test("the example settings are valid, commented or not", async () => {
  expect((await readEnvironment({}, ".env.example")).size).toBe(0);
  const file = join(temporaryFolder(), ".env");
  writeFileSync(file, readFileSync(".env.example", "utf8").replace(/^# (?=[A-Z_]+=)/gm, ""));
  expect(readHostConfig(await readEnvironment({}, file))).toMatchObject({ dataFolder: resolve("data"), rates: "live" });
});

test("reads the data folder and the source of rates", () => {
  expect(configOf({})).toMatchObject({ rates: "live", dataFolder: expect.stringMatching(/reckoner$/) });
  expect(configOf({ RECKONER_DATA_DIR: "~/calc" }).dataFolder).toBe(join(homedir(), "calc"));
  expect(configOf({ RECKONER_RATES: "OFF" }).rates).toBe("off");
  expect(configOf({ RECKONER_RATES: "Rates.xml" }).rates).toEqual({ file: resolve("Rates.xml") });
  expect(() => configOf({ RECKONER_ECB_URL: "localhost:1" })).toThrow("RECKONER_ECB_URL");
});

test("a path in an unknown code page is refused, and a stray byte elsewhere does no harm", async () => {
  const file = join(temporaryFolder(), ".env");
  writeFileSync(file, "RECKONER_DATA_DIR=café", "latin1");
  await expect(readEnvironment({}, file).then(readHostConfig)).rejects.toThrow(/RECKONER_DATA_DIR.*UTF-8/);
  writeFileSync(file, Buffer.concat([Buffer.from("RECKONER_DATA_DIR=café\n# "), Buffer.from([0xe9])]));
  expect(readHostConfig(await readEnvironment({}, file)).dataFolder).toBe(resolve("café"));
});
