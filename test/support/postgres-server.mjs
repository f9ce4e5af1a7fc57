import { execFile, spawn } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { chmodSync, chownSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { findPostgres, NO_POSTGRES } from "./postgres-programs.mjs";

export const PASSWORD = "s3cret/p@ss";
/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
const OWNER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

/**
 * A throwaway server on loopback, in a folder of its own, run by the PostgreSQL that is installed on this machine.
 * `files` are written into its data folder, by name.
 */
export async function startPostgres(settings = {}, files = {}) {
  const bin = findPostgres();
  if (!bin) throw new Error(NO_POSTGRES);
  const folder = mkdtempSync(join(tmpdir(), "reckoner-pg-"));
  if (OWNER) chownSync(folder, OWNER.uid, OWNER.gid);
  const asOwner = { ...OWNER, cwd: folder, env: { PATH: process.env.PATH, LC_ALL: "C" } };
  writeFileSync(join(folder, "password"), PASSWORD);
  chmodSync(join(folder, "password"), 0o644);
  const layout = [
    "-D",
    "data",
    "-U",
    "reckoner",
    "-E",
    "UTF8",
    "--no-sync",
    "-A",
    "scram-sha-256",
    "--pwfile=password",
  ];
  await promisify(execFile)(join(bin, "initdb"), layout, asOwner);
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, "data", name);
    writeFileSync(path, text, { mode: 0o600 });
    if (OWNER) chownSync(path, OWNER.uid, OWNER.gid);
  }

  let port;
  let server;
  let databases = 0;
  const urlOf = (name) => `postgres://reckoner:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/${name}`;

  function start() {
    const all = { port, listen_addresses: "127.0.0.1", unix_socket_directories: "", ...settings };
    const flags = Object.entries(all).map(([name, value]) => `--${name}=${value}`);
    server = spawn(join(bin, "postgres"), ["-D", "data", ...flags], {
      ...asOwner,
      stdio: ["ignore", "ignore", "pipe"],
    });
    return new Promise((resolve, reject) => {
      let log = "";
      server.stderr.on("data", (chunk) => {
        log = log.slice(-2000) + chunk;
        if (log.includes("ready to accept connections")) resolve();
      });
      server.on("close", () => reject(new Error(`PostgreSQL did not start:\n${log}`)));
    });
  }

  /** SIGINT is an orderly shutdown. After SIGQUIT the next start recovers from the log, as after a crash. */
  async function stop(signal = "SIGINT") {
    if (server.kill(signal)) await once(server, "close");
  }

  // Below the range that the system hands out, so that nothing takes the port during a restart.
  for (let attempt = 1; ; attempt++) {
    port = randomInt(20_000, 32_000);
    try {
      await start();
      break;
    } catch (error) {
      if (attempt === 5) throw error;
    }
  }
  const stopWithUs = () => server.kill("SIGQUIT");
  process.on("exit", stopWithUs);

  return {
    start,
    stop,
    /** The address of a new, empty database. */
    async createDatabase(options = "") {
      const name = `test_${++databases}`;
      await runSql(urlOf("postgres"), `CREATE DATABASE ${name} ${options}`);
      return urlOf(name);
    },
    async remove() {
      process.off("exit", stopWithUs);
      await stop("SIGQUIT");
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Runs statements on a connection of their own, and returns the rows of a single one. */
export async function runSql(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}
