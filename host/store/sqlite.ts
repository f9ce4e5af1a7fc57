import type { Database, Statement } from "libsql";
import { type Bytes, emptyJournal, openSqliteFile, textOf, whenFree } from "./sqlite-file.js";
import { inTransaction } from "./sqlite-schema.js";
import {
  type Commit,
  EVENT_LIFETIME_MS,
  type Loaded,
  NOBODY,
  type Person,
  ROWS_PER_STEP,
  type Save,
  STASHED_PER_PERSON,
  type Stashed,
  type Store,
  StoreError,
} from "./store.js";

export async function openSqliteStore(path: string, now: () => number = Date.now): Promise<Store> {
  return new SqliteStore(await openSqliteFile(path), now);
}

interface Pending {
  commit: Commit;
  resolve: (applied: boolean) => void;
  reject: (error: unknown) => void;
}

class SqliteStore implements Store {
  private readonly statements = new Map<string, Statement<unknown[]>>();
  private pending: Pending[] = [];
  private flushing: Promise<void> | undefined;
  private closed = false;

  constructor(
    private readonly database: Database,
    private readonly now: () => number,
  ) {}

  load(key: string, eventId?: string): Promise<Loaded> {
    return this.whileOpen(() => {
      const { version, head, reply } = this.sql(
        `SELECT version, CAST(head AS BLOB) AS head,
           (SELECT CAST(reply AS BLOB) FROM events WHERE key IN (?1, '${NOBODY}') AND id = ?2) AS reply
         FROM (SELECT 1) LEFT JOIN people ON key = ?1`,
      ).get(key, eventId ?? null) as { version: number | null; head: Bytes | null; reply: Bytes | null };
      return { version: version ?? 0, head: head ? textOf(head) : undefined, reply: reply ? textOf(reply) : undefined };
    });
  }

  loadHistory(key: string, version: number): Promise<string[] | undefined> {
    return this.whileOpen(() =>
      inTransaction(this.database, "DEFERRED", () => {
        if (this.versionOf(key) !== version) return undefined;
        const rows = this.sql("SELECT CAST(answer AS BLOB) AS answer FROM answers WHERE key = ? ORDER BY seq").all(key);
        return (rows as { answer: Bytes }[]).map(({ answer }) => textOf(answer));
      }),
    );
  }

  commit(commit: Commit): Promise<boolean> {
    return new Promise((resolve, reject) => {
      this.checkOpen();
      this.pending.push({ commit, resolve, reject });
      this.flushing ??= this.flush();
    });
  }

  stash({ id, key, text, lifetimeMs }: Stashed): Promise<boolean> {
    return this.whileOpen(() =>
      inTransaction(this.database, "IMMEDIATE", () => {
        const now = this.now();
        if (this.row("SELECT 1 FROM stash WHERE id = ? AND expires_at > ?", id, now)) return false;
        if (key !== undefined) {
          this.sql(
            `DELETE FROM stash WHERE id IN
             (SELECT id FROM stash WHERE key = ? ORDER BY expires_at DESC LIMIT -1 OFFSET ${STASHED_PER_PERSON - 1})`,
          ).run(key);
        }
        this.sql("INSERT OR REPLACE INTO stash VALUES (?, ?, ?, ?)").run(id, key ?? null, now + lifetimeMs, text);
        return true;
      }),
    );
  }

  stashed(id: string): Promise<string | undefined> {
    return this.whileOpen(() => {
      const live = "SELECT CAST(text AS BLOB) AS text FROM stash WHERE id = ? AND expires_at > ?";
      const row = this.row<{ text: Bytes }>(live, id, this.now());
      return row && textOf(row.text);
    });
  }

  sweep(): Promise<boolean> {
    return this.whileOpen(() => {
      const sweep = (table: string, time: string, until: number): number =>
        this.sql(
          `DELETE FROM ${table} WHERE rowid IN (SELECT rowid FROM ${table} WHERE ${time} <= ? LIMIT ${ROWS_PER_STEP})`,
        ).run(until).changes;
      const now = this.now();
      const most = Math.max(sweep("events", "applied_at", now - EVENT_LIFETIME_MS), sweep("stash", "expires_at", now));
      return most === ROWS_PER_STEP;
    });
  }

  people(after: string): Promise<Person[]> {
    return this.whileOpen(() => {
      const rows = this.sql(
        `SELECT CAST(key AS BLOB) AS key, version, updated_at AS updatedAt FROM people
         WHERE people.key > ? ORDER BY people.key LIMIT ${ROWS_PER_STEP}`,
      ).all(after) as (Omit<Person, "key"> & { key: Bytes })[];
      return rows.map((row) => ({ ...row, key: textOf(row.key) }));
    });
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    await this.flushing;
    this.statements.clear();
    this.database.close();
  }

  /** The commits of one turn of the event loop share a transaction, and so one wait for the disk. */
  private async flush(): Promise<void> {
    while (this.pending.length > 0) {
      await new Promise(setImmediate);
      const batch = this.pending;
      this.pending = [];
      await this.write(batch);
    }
    this.flushing = undefined;
  }

  private async write(batch: Pending[]): Promise<void> {
    try {
      const applied = await this.attempt(() =>
        inTransaction(this.database, "IMMEDIATE", () => batch.map(({ commit }) => this.apply(commit))),
      );
      // Erased text would otherwise stay in the write-ahead log until it is overwritten.
      if (batch.some(({ commit }) => commit.change.kind === "erase")) emptyJournal(this.database);
      for (const [index, { resolve }] of batch.entries()) resolve(applied[index] === true);
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
  }

  private apply({ key, version, change, event }: Commit): boolean {
    if (event ? !this.recordEvent(key, version, event) : this.versionOf(key) !== version) return false;
    if (change.kind === "save") this.save(key, version, change);
    else this.erase(key, event?.reply);
    return true;
  }

  /** Unless the version is outdated or the event is known. One statement: a call costs more than its work. */
  private recordEvent(key: string, version: number, { id, reply }: Required<Commit>["event"]): boolean {
    const { changes } = this.sql(
      `INSERT OR IGNORE INTO events SELECT ?1, ?2, ?3, ?4
       WHERE coalesce((SELECT version FROM people WHERE key = ?1), 0) = ?5
         AND NOT EXISTS (SELECT 1 FROM events WHERE key = '${NOBODY}' AND id = ?2)`,
    ).run(key, id, this.now(), reply, version);
    return changes === 1;
  }

  private save(key: string, version: number, { head, log, answers }: Save): void {
    const now = this.now();
    // Following the clock keeps a version from coming round again after an erasure.
    this.sql(
      `INSERT INTO people (key, version, updated_at, head) VALUES (?, ?, ?, ?)
       ON CONFLICT (key) DO UPDATE SET version = excluded.version, updated_at = excluded.updated_at, head = excluded.head`,
    ).run(key, Math.max(version + 1, now), now, head);
    for (const { seq, answer } of answers) {
      this.sql("INSERT OR REPLACE INTO answers VALUES (?, ?, ?)").run(key, seq, answer);
    }
    // Two ranges: joined by OR they would scan all the person's answers.
    if (log.first > 0) this.sql("DELETE FROM answers WHERE key = ? AND seq < ?").run(key, log.first);
    this.sql("DELETE FROM answers WHERE key = ? AND seq >= ?").run(key, log.next);
  }

  private erase(key: string, reply: string | undefined): void {
    this.sql("DELETE FROM people WHERE key = ?").run(key);
    this.sql("DELETE FROM answers WHERE key = ?").run(key);
    this.sql("DELETE FROM stash WHERE key = ?").run(key);
    if (reply === undefined) this.sql("DELETE FROM events WHERE key = ?").run(key);
    else this.sql("UPDATE OR REPLACE events SET key = ?, reply = ? WHERE key = ?").run(NOBODY, reply, key);
  }

  private versionOf(key: string): number {
    return this.row<{ version: number }>("SELECT version FROM people WHERE key = ?", key)?.version ?? 0;
  }

  private row<T>(source: string, ...values: unknown[]): T | undefined {
    return this.sql(source).get(...values) as T | undefined;
  }

  private sql(source: string): Statement<unknown[]> {
    const statement = this.statements.get(source) ?? this.database.prepare(source);
    this.statements.set(source, statement);
    return statement;
  }

  private whileOpen<T>(work: () => T): Promise<T> {
    return this.attempt(() => {
      this.checkOpen();
      return work();
    });
  }

  private checkOpen(): void {
    if (this.closed) throw new StoreError("The store is closed.");
  }

  private async attempt<T>(work: () => T): Promise<T> {
    try {
      return await whenFree(work);
    } catch (error) {
      if (error instanceof StoreError) throw error;
      throw new StoreError(`The store failed: ${(error as Error).message}.`);
    }
  }
}
