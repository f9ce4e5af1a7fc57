import { spawn } from "node:child_process";
import { resolve } from "node:path";
import { onTestFinished, vi } from "vitest";
import { isolatedEnv } from "../../scripts/pseudo-terminal.mjs";
import { temporaryFolder } from "./folders.js";

export const BUNDLE = resolve("dist/reckon.cjs");

interface RunOptions {
  env?: Record<string, string>;
  input?: string | Buffer;
}

/**
 * The built `reckon` command with a folder of its own, as both its working folder and its data folder. It sees none
 * of the developer's settings, and fetches no rates unless `env` says so.
 */
export function installReckon(sharedEnv: Record<string, string> = {}) {
  const folder = temporaryFolder();

  function start(args: string[], { env, input }: RunOptions = {}) {
    const child = spawn(process.execPath, [BUNDLE, ...args], {
      cwd: folder,
      env: { ...isolatedEnv(folder), HOST: "127.0.0.1", PORT: "0", ...sharedEnv, ...env },
    });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name].setEncoding("utf8").on("data", (chunk) => {
        output[name] += chunk;
      });
    }
    child.stdin.on("error", () => {}).end(input);
    const ended = new Promise<typeof output & { status: number | null }>((end) => {
      child.on("close", (status) => end({ ...output, status }));
    });
    onTestFinished(async () => {
      child.kill("SIGKILL");
      await ended;
    });
    return { child, output, ended };
  }

  return {
    folder,
    start,
    run: (args: string[], options?: RunOptions) => start(args, options).ended,
    /** Starts `reckon serve`, and waits until its bots are ready. `url` is that of its HTTP listener. */
    async serve(options?: RunOptions) {
      const server = start(["serve"], options);
      const isReady = () => {
        if (server.child.exitCode !== null) throw new Error(`reckon serve ended: ${server.output.stderr}`);
        return server.output.stdout.includes("Reckoner is ready");
      };
      await vi.waitUntil(isReady, { timeout: 30_000 });
      const ready = server.output.stdout.split("\n").find((line) => line.includes("Reckoner is ready"));
      const { url, metricsUrl } = JSON.parse(ready) as { url: string; metricsUrl: string };
      return { ...server, url, metricsUrl };
    },
  };
}
