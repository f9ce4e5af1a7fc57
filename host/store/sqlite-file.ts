import { isUtf8 } from "node:buffer";
import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Database } from "libsql";
import { migrate } from "./sqlite-schema.js";
import { StoreError } from "./store.js";

/** SQLite's own wait for a lock blocks the event loop, so it is short, and `whenFree` does the rest. */
const BLOCK_MS = 20;
const LOCK_PATIENCE_MS = 5000;
/** About sixty single calculations, so that few of them pay for emptying it. */
export const LONG_JOURNAL_BYTES = 1 << 20;

/** No file would open, so choosing another does not help. */
export class NoSqliteError extends StoreError {}

/** A connection to the file, at the current schema. */
export async function openSqliteFile(path: string): Promise<Database> {
  const Sqlite = await loadSqlite();
  let database: Database | undefined;
  try {
    createPrivately(path);
    const opened = new Sqlite(path, { timeout: BLOCK_MS });
    database = opened;
    await whenFree(() => migrate(opened));
    if (hasLongJournal(path)) emptyJournal(opened);
    return opened;
  } catch (error) {
    database?.close();
    throw new StoreError(`The store ${path} cannot be opened: ${(error as Error).message}.`);
  }
}

async function loadSqlite() {
  try {
    return (await import("libsql")).default;
  } catch (error) {
    const [reason] = (error as Error).message.split("\n");
    throw new NoSqliteError(
      `SQLite cannot be used: libsql has no binary that loads on ${process.platform}-${process.arch} (${reason}). ` +
        "If optional packages were left out, install them. The bots can use PostgreSQL instead: set DATABASE_URL.",
    );
  }
}

/** SQLite gives its journal the permissions of the database, so this covers every file. */
function createPrivately(path: string): void {
  if (existsSync(path)) return;
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeFileSync(path, "", { flag: "a", mode: 0o600 });
}

/**
 * libsql really closes a file only once its statements have been collected, so a process usually leaves its write-ahead
 * log behind. The next would read all of it, copy all of it again during its first commit, and then add to it.
 */
function hasLongJournal(path: string): boolean {
  return (statSync(`${path}-wal`, { throwIfNoEntry: false })?.size ?? 0) > LONG_JOURNAL_BYTES;
}

/** Moves the write-ahead log into the database, unless another process is using it. */
export function emptyJournal(database: Database): void {
  try {
    database.exec("PRAGMA wal_checkpoint(TRUNCATE)");
  } catch {
    // What is in the log is durable, and a later checkpoint does the same.
  }
}

/** Repeats `work` while another process holds the lock. */
export async function whenFree<T>(work: () => T): Promise<T> {
  const deadline = Date.now() + LOCK_PATIENCE_MS;
  for (;;) {
    try {
      return work();
    } catch (error) {
      const isBusy = String((error as { code?: unknown }).code).startsWith("SQLITE_BUSY");
      if (!isBusy || Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, Math.random() * BLOCK_MS));
    }
  }
}

export type Bytes = Uint8Array | ArrayBuffer;

/**
 * The text of a column that was selected as a BLOB, since libsql aborts the process on TEXT that is not UTF-8. Such
 * bytes come back in hexadecimal, which loses none of them and is never taken for JSON.
 */
export function textOf(column: Bytes): string {
  const bytes = Buffer.isBuffer(column) ? column : Buffer.from(new Uint8Array(column));
  return isUtf8(bytes) ? bytes.toString() : `x'${bytes.toString("hex")}'`;
}
