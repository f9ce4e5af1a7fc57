import { availableParallelism } from "node:os";
import { ConfigError, type Environment, type HostConfig, pathOf, readHostConfig } from "../config.js";

/** The settings of `reckon serve`, and of the commands that look after its store. */
export interface ServiceConfig extends HostConfig {
  /** PostgreSQL, in place of the SQLite file. May hold a password. */
  databaseUrl?: string;
  /** Absent: loopback, or every interface once a bot takes requests over HTTP. */
  host?: string;
  /** 0 is any free port. */
  port: number;
  /** PORT is set, so the port is not merely the default. */
  isPortChosen: boolean;
  /** A port for `/metrics`, which the other then lacks. 0 is any free port. */
  metricsPort?: number;
  /** Absent: loopback. */
  metricsHost?: string;
  /** Commands for each person in ten seconds; 0 for no limit. */
  rateLimit: number;
  /** Requests that may be waiting or running. */
  queueLimit: number;
  workers: number;
  timeLimitMs: number;
  heapLimitMb: number;
  /** People who store nothing for this long are erased. Absent: never. */
  retentionDays?: number;
  /** The file of definitions that everyone shares. */
  definitionsFile?: string;
}

/** Throws one `ConfigError` that lists every wrong setting. Opens nothing. */
export function readServiceConfig(environment: Environment): ServiceConfig {
  const problems: string[] = [];
  const whole = (name: string, least: number, most: number, meaning: string): number | undefined => {
    const text = environment.get(name);
    if (text === undefined) return undefined;
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most) {
      problems.push(`${name} must be a whole number from ${least} to ${most}: ${meaning}.`);
    }
    return Number(text);
  };

  const databaseUrl = environment.get("DATABASE_URL");
  if (databaseUrl !== undefined && !isPostgresUrl(databaseUrl)) {
    problems.push(
      "DATABASE_URL must look like postgres://user:password@host:5432/database, with any @, /, ? or # in the password percent-encoded. Unset it to use SQLite.",
    );
  }
  const [host, metricsHost] = ["HOST", "RECKONER_METRICS_HOST"].map((name) => {
    const address = environment.get(name)?.replace(/^\[(.*)\]$/, "$1");
    if (address !== undefined && !/^([\w.-]+|[\da-f.]*:[\da-f.]*:[\da-f:.]*(%\w+)?)$/i.test(address)) {
      problems.push(`${name} must be an address or name with no scheme or port, such as 127.0.0.1 or 0.0.0.0.`);
    }
    return address;
  });
  const definitions = environment.get("RECKONER_DEFINITIONS");

  const config = {
    ...readHostConfig(environment),
    databaseUrl,
    host,
    port: whole("PORT", 0, 65_535, "the port to listen on, or 0 for any free one") ?? 8080,
    isPortChosen: environment.has("PORT"),
    metricsHost,
    metricsPort: whole("RECKONER_METRICS_PORT", 0, 65_535, "the port for /metrics, or 0 for any free one"),
    rateLimit: whole("RECKONER_RATE_LIMIT", 0, 1_000_000, "commands per person in 10 seconds, or 0 for no limit") ?? 30,
    queueLimit: whole("RECKONER_QUEUE_LIMIT", 2, 1_000_000, "the requests that may wait or run") ?? 1000,
    workers: whole("RECKONER_WORKERS", 2, 64, "the threads that calculate") ?? usualWorkers(),
    timeLimitMs: whole("RECKONER_TIME_LIMIT_MS", 10, 600_000, "the milliseconds that a calculation may take") ?? 2000,
    heapLimitMb: whole("RECKONER_HEAP_LIMIT_MB", 16, 16_384, "the megabytes that a worker may use") ?? 256,
    retentionDays:
      whole("RECKONER_RETENTION_DAYS", 0, 36_500, "the days to keep idle people, or 0 for ever") || undefined,
    definitionsFile: definitions === undefined ? undefined : pathOf("RECKONER_DEFINITIONS", definitions),
  };
  if (config.port !== 0 && config.metricsPort === config.port) {
    problems.push("RECKONER_METRICS_PORT must differ from PORT. Unset it to have /metrics on that port.");
  }
  if (problems.length > 0) throw new ConfigError(problems.join("\n"));
  return config;
}

/** One main thread cannot keep more than four busy. */
function usualWorkers(): number {
  return Math.min(Math.max(availableParallelism(), 2), 4);
}

function isPostgresUrl(text: string): boolean {
  // A socket's address leaves the host empty, which `URL` does not allow after a user name.
  return /^postgres(ql)?:\/\//.test(text) && !text.includes("#") && URL.canParse(text.replace("@/", "@socket/"));
}
