import { isInteractive, runDashboard } from "../adapters/terminal/full-screen.js";
import { type Environment, readServiceConfig } from "../host/index.js";
import { type Arguments, UsageError } from "./arguments.js";
import { readLocalEnvironment } from "./setup.js";

/** `reckon top [URL]`. Returns the exit status. */
export async function top({ flags, words }: Arguments): Promise<number> {
  if (flags.size > 0 || words.length > 1) throw new UsageError("reckon top takes one address at most, and no options.");
  const url = metricsUrl(words[0] ?? servedAddress(await readLocalEnvironment()));
  if (!isInteractive(process)) throw new UsageError("reckon top needs a terminal. A script can read /metrics itself.");
  await runDashboard(url, process);
  return 0;
}

/** Where `reckon serve` has its metrics, given the same settings. */
function servedAddress(environment: Environment): string {
  const config = readServiceConfig(environment);
  const [setting, port, host = "0.0.0.0"] =
    config.metricsPort === undefined
      ? ["PORT", config.port, config.host]
      : ["RECKONER_METRICS_PORT", config.metricsPort, config.metricsHost];
  if (port === 0) throw new UsageError(`${setting} is 0, so give reckon top the address that the bot logged.`);
  const name = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return `${name.includes(":") ? `[${name}]` : name}:${port}`;
}

/** Takes a port, a host and port, or a URL with or without `/metrics`. */
function metricsUrl(address: string): URL {
  const whole = address.replace(/^:?(?=\d+$)/, "127.0.0.1:").replace(/^(?!\w+:\/\/)/, "http://");
  if (!/^https?:/i.test(whole) || !URL.canParse(whole)) {
    throw new UsageError("reckon top takes an address such as http://127.0.0.1:8080.");
  }
  const url = new URL(whole);
  url.pathname = url.pathname.replace(/(\/metrics)?\/?$/, "/metrics");
  return url;
}
