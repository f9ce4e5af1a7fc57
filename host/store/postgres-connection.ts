import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { tlsFixFor, withTlsSpelledOut } from "./postgres-tls.js";
import { StoreError } from "./store.js";

const CONNECTIONS = 10;
const CONNECT_TIMEOUT_MS = 5000;
/** Longer than the wait for a lock, so that only a server that has fallen silent runs into it. */
const QUERY_TIMEOUT_MS = 10_000;
/** Statements wait this long into an outage, which covers a quick restart. Later ones fail at once. */
const PATIENCE_MS = 3000;
const MOST_ATTEMPTS = 40;

/** SQLSTATE classes of a server that is going away: the connection, a shutdown, the system, an internal error. */
const SERVER_GONE = /^(08|57P|58|XX)/;
/** A serialization failure, a deadlock, a duplicate key: another transaction came first, and this one was undone. */
const LOST_RACE = new Set(["40001", "40P01", "23505"]);

function settingsFor(url: string): pg.ClientConfig {
  return {
    connectionString: withTlsSpelledOut(url),
    fallback_application_name: "reckoner",
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    // Our 64-bit columns hold milliseconds and counts, which a number holds exactly.
    types: { getTypeParser: (id: number) => (id === pg.types.builtins.INT8 ? Number : pg.types.getTypeParser(id)) },
  };
}

/** A connection of its own, with no time limit on statements, on which `prepare` has run. */
export async function connect(url: string, prepare: (client: pg.Client) => Promise<void>): Promise<pg.Client> {
  let client: pg.Client | undefined;
  try {
    client = new pg.Client(settingsFor(url)).on("error", ignore);
    await client.connect();
    await prepare(client);
    return client;
  } catch (error) {
    await client?.end();
    throw new StoreError(`The database that DATABASE_URL names cannot be opened: ${reasonOf(error)}`);
  }
}

/** Runs single statements on a pool of connections, and sends them again while the server restarts. */
export class Connections {
  private readonly pool: pg.Pool;
  private readonly running = new Set<Promise<unknown>>();
  private closing: Promise<void> | undefined;
  private downSince: number | undefined;

  constructor(url: string) {
    this.pool = new pg.Pool({ ...settingsFor(url), max: CONNECTIONS, query_timeout: QUERY_TIMEOUT_MS });
    this.pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
  }

  /** For a statement that does no harm when it runs twice. */
  query<Row>(text: string, values: unknown[]): Promise<Row[]> {
    return this.track(this.send<Row>(text, () => values, "harmless"));
  }

  /**
   * For a change. When the connection breaks with the statement under way, nobody knows whether it was applied: it is
   * then sent again only if it can find that out, and `valuesFor` is told so.
   */
  change<Row>(text: string, valuesFor: (isResent: boolean) => unknown[], isResendable: boolean): Promise<Row[]> {
    return this.track(this.send<Row>(text, valuesFor, isResendable ? "checked" : "never"));
  }

  close(): Promise<void> {
    this.closing ??= Promise.allSettled(this.running).then(() => this.pool.end());
    return this.closing;
  }

  private async track<T>(work: Promise<T>): Promise<T> {
    this.running.add(work);
    return work.finally(() => this.running.delete(work));
  }

  private async send<Row>(
    text: string,
    valuesFor: (isResent: boolean) => unknown[],
    resending: "harmless" | "checked" | "never",
  ): Promise<Row[]> {
    if (this.closing) throw new StoreError("The store is closed.");
    let isUncertain = false;
    for (let attempt = 1; ; attempt++) {
      let client: pg.PoolClient | undefined;
      try {
        client = await this.pool.connect();
        const { rows } = await client.query(text, valuesFor(isUncertain));
        client.release();
        this.downSince = undefined;
        return rows;
      } catch (error) {
        // Never reused: after a failover it may lead to a server that has become read-only.
        client?.release(true);
        const isGone = !client || isServerGone(error);
        isUncertain ||= client !== undefined && isGone && resending !== "harmless";
        if (isGone) this.downSince ??= performance.now();
        const mayHelp = isGone ? this.isPatient() : LOST_RACE.has(String((error as pg.DatabaseError).code));
        if (!mayHelp || attempt >= MOST_ATTEMPTS || (isUncertain && resending === "never")) {
          throw new StoreError(`The store failed: ${reasonOf(error)}`, isUncertain);
        }
        await sleep(Math.random() * Math.min(10 * 2 ** attempt, 400));
      }
    }
  }

  private isPatient(): boolean {
    return performance.now() - (this.downSince ?? 0) < PATIENCE_MS;
  }
}

function isServerGone(error: unknown): boolean {
  return !(error instanceof pg.DatabaseError) || error.severity === "PANIC" || SERVER_GONE.test(error.code ?? "");
}

/** The server quotes values only in an error's detail, which is left out. A name with two addresses gives no message. */
function reasonOf(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  const reason = `${(message || String(code)).replace(/\.$/, "")}.`;
  const fix = tlsFixFor(error);
  return fix ? `${reason} ${fix}` : reason;
}

/** A connection that breaks also rejects its statement, if it has one. Unheard, the event would end the process. */
function ignore(): void {}
