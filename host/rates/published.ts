import type { Rates } from "../../core/index.js";
import { Feed, fresher } from "./feed.js";
import { DAY_MS, ECB, EXCHANGE_API } from "./formats.js";
import { SNAPSHOT } from "./snapshot.js";
import type { RateSource } from "./source.js";
import { within } from "./within.js";

const ECB_URLS = ["https://www.ecb.europa.eu/stats/eurofxref/eurofxref-daily.xml"];
const EXCHANGE_API_URLS = [
  "https://cdn.jsdelivr.net/npm/@fawazahmed0/currency-api@latest/v1/currencies/eur.min.json",
  "https://latest.currency-api.pages.dev/v1/currencies/eur.min.json",
];

/** Counted from the start of a refresh, so a slow feed delays the first calculations only. */
const PATIENCE_MS = 2000;
/** A healthy ECB table is five days old at Easter, while exchange-api is dated daily. */
const ECB_MAY_LAG_MS = 7 * DAY_MS;

export interface PublishedRatesOptions {
  /** False: the cache and the bundled snapshot only. */
  live: boolean;
  /** Where the last good tables outlive the process. */
  cacheFolder?: string;
  /** Other addresses for the feeds, mirrors last. */
  urls?: { ecb?: readonly string[]; exchangeApi?: readonly string[] };
  now?: () => number;
  /** Runs before each refresh, for what only a request needs, such as a proxy. */
  beforeAsking?: () => Promise<unknown>;
  /** Told why a refresh failed. */
  onProblem?: (message: string) => void;
}

/** The European Central Bank's rates, then exchange-api's, then the snapshot that ships with Reckoner. */
export function publishedRates(options: PublishedRatesOptions): RateSource {
  const { live, cacheFolder, urls, now = Date.now, beforeAsking, onProblem = () => {} } = options;
  const shared = { cacheFolder, now, beforeAsking, onProblem };
  const ecb = new Feed({ ...shared, name: ECB, urls: urls?.ecb ?? ECB_URLS });
  const exchangeApi = new Feed({ ...shared, name: EXCHANGE_API, urls: urls?.exchangeApi ?? EXCHANGE_API_URLS });
  const feeds = [ecb, exchangeApi];
  let ranked: { from: (Rates | undefined)[]; rates: Rates } | undefined;
  let waiting = Promise.resolve();

  return {
    current() {
      if (!ranked || feeds.some((feed, index) => feed.table !== ranked?.from[index])) {
        ranked = {
          from: feeds.map((feed) => feed.table),
          rates: rank(ecb.table, fresher(exchangeApi.table, SNAPSHOT)),
        };
      }
      return ranked.rates;
    },
    settle() {
      const refreshes = live ? feeds.filter((feed) => feed.isDue()).map((feed) => feed.refresh()) : [];
      if (refreshes.length > 0) waiting = within(PATIENCE_MS, Promise.all(refreshes)).then(() => {});
      return waiting;
    },
    close() {
      for (const feed of feeds) feed.close();
    },
  };
}

function rank(ecb: Rates | undefined, exchangeApi: Rates): Rates {
  if (!ecb) return exchangeApi;
  const ecbIsBehind = Date.parse(exchangeApi.date) - Date.parse(ecb.date) > ECB_MAY_LAG_MS;
  return ecbIsBehind ? { ...exchangeApi, fallback: ecb } : { ...ecb, fallback: exchangeApi };
}
