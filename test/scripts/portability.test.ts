import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/folders.js";

const isBytecode = (path: string) => path.endsWith(".bin");

test.skipIf(process.platform !== "linux").each(["windows-files.cjs", "no-libsql.cjs"])(
  "the build's trial run succeeds and leaves nothing behind under %s",
  (preload) => {
    const [cwd, TMPDIR] = [temporaryFolder(), temporaryFolder()];
    cpSync("scripts/build", join(cwd, "scripts/build"), { recursive: true });
    cpSync("dist", join(cwd, "dist"), { recursive: true, filter: (path) => !isBytecode(path) });
    symlinkSync(resolve("node_modules"), join(cwd, "node_modules"));
    const env = { TMPDIR, NODE_OPTIONS: `--require ${JSON.stringify(resolve("test/support", preload))}` };
    const script = 'import("./scripts/build/command.mjs").then(({ warmUp }) => warmUp())';
    const { status, stderr } = spawnSync(process.execPath, ["-e", script], { cwd, env, encoding: "utf8" });
    expect([status, stderr, readdirSync(TMPDIR)]).toEqual([0, "", []]);
    expect(readdirSync(join(cwd, "dist")).filter(isBytecode)).toHaveLength(1);
  },
);

test.skipIf(!existsSync(".git"))("a checkout on Windows keeps the line ends and the pictures", () => {
  const read = (how: string, path: string) =>
    execFileSync("git", ["-c", "core.autocrlf=true", "cat-file", how, `HEAD:${path}`], { encoding: "latin1" });
  for (const path of [".ci/run", "deploy/reckoner.service", "test/fixtures/export/version-1.jsonl", "docs/plot.png"]) {
    expect(read("--filters", path) === read("-p", path), path).toBe(true);
  }
});
