import type { Rates } from "../../core/index.js";
import { type FeedRecord, readCache, writeCache } from "./cache.js";
import { downloadRates } from "./download.js";
import { DAY_MS, RatesError } from "./formats.js";

const REFRESH_AFTER_MS = 4 * 3_600_000;
const RETRY_AFTER_MS = 15 * 60_000;
const TIMEOUT_MS = 15_000;

export interface FeedOptions {
  /** The `source` of its tables. */
  name: string;
  /** The feed's address, then its mirrors. */
  urls: readonly string[];
  cacheFolder: string | undefined;
  now: () => number;
  beforeAsking: (() => Promise<unknown>) | undefined;
  onProblem: (message: string) => void;
}

/** One publisher of rates: its last good table, and when to ask for the next. */
export class Feed {
  private record: FeedRecord = { askedAt: 0, succeeded: false };
  private request: AbortController | undefined;
  private closed = false;

  constructor(private readonly options: FeedOptions) {
    this.adoptCache();
  }

  get table(): Rates | undefined {
    return this.record.table;
  }

  isDue(): boolean {
    if (this.closed || this.askedRecently()) return false;
    this.adoptCache();
    return !this.askedRecently();
  }

  /** Never rejects: on any fault the last good table stays. */
  async refresh(): Promise<void> {
    const { name, urls, now, beforeAsking, onProblem } = this.options;
    const request = new AbortController();
    const timer = setTimeout(() => request.abort(), TIMEOUT_MS);
    this.request = request;
    // Noted before asking, so that a process which exits first does not leave the next one to wait again.
    this.remember({ table: this.table, askedAt: now(), succeeded: false });
    try {
      await beforeAsking?.();
      await downloadRates(urls, (offered) => this.take(offered), request.signal);
      this.remember({ table: this.table, askedAt: now(), succeeded: true });
    } catch (error) {
      if (!this.closed) onProblem(`The ${name} rates were not refreshed: ${(error as Error).message}.`);
    } finally {
      clearTimeout(timer);
      request.abort();
    }
  }

  close(): void {
    this.closed = true;
    this.request?.abort();
  }

  private askedRecently(): boolean {
    // A negative age means that the clock was set back.
    const age = this.options.now() - this.record.askedAt;
    return age >= 0 && age < (this.record.succeeded ? REFRESH_AFTER_MS : RETRY_AFTER_MS);
  }

  /** A mirror's cache can be a week behind. Such a table is used at once, while the other mirrors are asked. */
  private take(table: Rates): "current" | "behind" {
    this.checkSuccessor(table);
    this.remember({ ...this.record, table });
    return this.options.now() - Date.parse(table.date) < DAY_MS ? "current" : "behind";
  }

  private checkSuccessor(offered: Rates): void {
    const { name, now } = this.options;
    if (offered.source !== name) throw new RatesError(`it is in the format of ${offered.source}`);
    if (Date.parse(offered.date) > now() + DAY_MS) throw new RatesError(`its date ${offered.date} is in the future`);
    if (!this.table) return;
    if (offered.date < this.table.date) throw new RatesError(`its date ${offered.date} is before ${this.table.date}`);
    if (Object.keys(offered.rates).length < Object.keys(this.table.rates).length / 2) {
      throw new RatesError("most of its currencies are missing");
    }
  }

  /** Another process on the same folder may have asked since. */
  private adoptCache(): void {
    const { cacheFolder, name } = this.options;
    const cached = cacheFolder === undefined ? undefined : readCache(cacheFolder, name);
    if (cached && cached.askedAt > this.record.askedAt) {
      this.record = { ...cached, table: fresher(cached.table, this.table) };
    }
  }

  private remember(record: FeedRecord): void {
    const { cacheFolder, name, onProblem } = this.options;
    this.record = record;
    try {
      if (cacheFolder !== undefined) writeCache(cacheFolder, name, record);
    } catch (error) {
      onProblem(`The ${name} rates could not be cached: ${(error as Error).message}.`);
    }
  }
}

/** The later of two tables; the first on a tie. */
export function fresher<T extends Rates | undefined>(first: Rates | undefined, second: T): Rates | T {
  return first && (!second || first.date >= second.date) ? first : second;
}
