import { join } from "node:path";
import { ConfigError, type HostConfig } from "./config.js";
import { applyProxies } from "./network/index.js";
import { publishedRates, type RateSource, withRatesFile } from "./rates/index.js";
import { openSqliteStore } from "./store/sqlite.js";
import type { Store } from "./store/store.js";

/** The SQLite store in the data folder. Rejects with a `StoreError` if it cannot be opened. */
export function openStore(config: HostConfig): Promise<Store> {
  return openSqliteStore(sqliteFileOf(config));
}

export function sqliteFileOf({ dataFolder }: HostConfig): string {
  return join(dataFolder, "reckoner.db");
}

/** A store that forgets everything when the process ends. */
export async function openTemporaryStore(): Promise<Store> {
  return new (await import("./store/memory.js")).MemoryStore();
}

/** The rates that the settings name. Nothing is fetched until they are first settled. */
export function openRates(config: HostConfig, onProblem?: (message: string) => void): RateSource {
  const { rates, dataFolder, feedUrls, proxies } = config;
  const published = publishedRates({
    live: rates === "live",
    cacheFolder: dataFolder,
    urls: feedUrls,
    beforeAsking: () => applyProxies(proxies),
    onProblem,
  });
  if (typeof rates === "string") return published;
  try {
    return withRatesFile(rates.file, published, onProblem);
  } catch (error) {
    throw new ConfigError(`${(error as Error).message} RECKONER_RATES must be live, off or the path of a rates file.`);
  }
}
