import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { isolatedEnv } from "../../scripts/pseudo-terminal.mjs";
import { startFakeDiscord } from "../support/fake-discord.js";
import { temporaryFolder } from "../support/folders.js";
import { BUNDLE } from "../support/reckon.js";

/** In `script`, `"$@"` is the command. */
function commandOf(script: string, folder: string, env = {}) {
  const options = { cwd: folder, env: { ...isolatedEnv(folder), PATH: process.env.PATH, ...env } };
  return ["bash", ["--norc", "-c", script, "bash", process.execPath, BUNDLE], options] as const;
}

function shell(script: string, folder = temporaryFolder()) {
  const [program, args, options] = commandOf(script, folder);
  const { status, stdout, stderr } = spawnSync(program, args, { ...options, encoding: "utf8" });
  return { status, stdout, stderr };
}

describe.skipIf(!existsSync("/dev/full"))("a full disk", () => {
  test.each(["1+1", "--json 1+1", "--help", "--version", "--generate-config", "sheet.calc", "doctor", "export"])(
    "under the output of reckon %s is named once",
    (args) => {
      const folder = temporaryFolder();
      writeFileSync(join(folder, "sheet.calc"), "1 + 1\n2 + 2\n");
      expect(shell(`"$@" ${args} > /dev/full`, folder)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(
          /^reckon: Standard output cannot be written: the disk is full\.\n(The export was not completed\.\n)?$/,
        ),
      });
    },
  );

  test("under standard error costs neither the answer nor the meaning of the status", () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, "config.toml"), "colour = 3\n");
    expect(shell(`"$@" 1+1 2> /dev/full`, folder)).toMatchObject({ status: 1, stdout: "2\n" });
    expect(shell(`"$@" --nonsense 2> /dev/full`).status).toBe(2);
  });

  test("that cuts only the last line of an export short is noticed", () => {
    const folder = temporaryFolder();
    shell(`"$@" import ${resolve("test/fixtures/export/version-1.jsonl")} && "$@" export whole.jsonl`, folder);
    const { size } = statSync(join(folder, "whole.jsonl"));
    writeFileSync(join(folder, "cut.jsonl"), Buffer.alloc(1024 * 1024 - size + 5));
    expect(shell(`ulimit -f 1024; "$@" export >> cut.jsonl`, folder)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/too large\.\nThe export was not completed/),
    });
  });

  test("leaves no half of a config file, which the next try would refuse to replace", () => {
    const folder = temporaryFolder();
    expect(shell(`ulimit -f 0; "$@" --generate-config`, folder)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/config\.toml was not written: .*too large\.\n$/),
    });
    expect(readdirSync(folder)).toEqual([]);
  });

  test("under the store still gives an answer", () => {
    expect(shell(`ulimit -f 0; "$@" 1+1`)).toMatchObject({
      stdout: "2\n",
      stderr: expect.stringContaining("nothing will be saved"),
    });
  });

  test("under the log stops no bot, and the log goes on once there is room", async () => {
    const discord = await startFakeDiscord();
    const folder = temporaryFolder();
    const log = join(folder, "log");
    writeFileSync(log, Buffer.alloc(1024 * 1024));
    const child = spawn(...commandOf(`ulimit -f 1024; exec "$@" serve >> log`, folder, { ...discord.env, PORT: "0" }));
    onTestFinished(() => void child.kill("SIGKILL"));
    const [complaints, ended] = [text(child.stderr), once(child, "close")];
    await vi.waitUntil(() => discord.identifies.length > 0 || child.exitCode !== null, 30_000);
    expect((await discord.calc("6 * 7")).content).toContain("42");
    writeFileSync(log, "");
    child.kill();
    expect(await ended).toEqual([0, null]);
    expect(readFileSync(log, "utf8")).toContain("Reckoner is stopping");
    expect(await complaints).toBe("reckon: The log cannot be written (EFBIG). Its lines are dropped until it can.\n");
  });

  test("is not confused with a reader that has left", () => {
    expect(shell(`set -o pipefail; "$@" --help | true`)).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});
