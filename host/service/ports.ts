import { ConfigError } from "../config.js";
import type { Log } from "../log.js";
import type { ServiceConfig } from "./config.js";
import { type Listener, NOT_FOUND } from "./listener.js";

const LOOPBACK = "127.0.0.1";
const ANSWER_WITHIN_MS = 2000;

/**
 * Opens the listener of the bots and the health checks. It stays on loopback unless a bot takes requests. Bots that
 * take none can do without it, but not if another Reckoner may hold the port: each command would be answered twice.
 */
export async function openMainPort(
  listener: Listener,
  { host, port, isPortChosen }: Pick<ServiceConfig, "host" | "port" | "isPortChosen">,
  takesRequests: boolean,
  log: Log,
): Promise<void> {
  const code = await listener.listen(host ?? (takesRequests ? undefined : LOOPBACK), port);
  if (code === undefined) return;
  const reason = whyNotListening(code, port, ["HOST", "PORT"]);
  const mayRunTwice = code === "EADDRINUSE" && (isPortChosen || !(await isAnotherProgram(host, port)));
  if (takesRequests || mayRunTwice) throw new ConfigError(reason);
  log.warn({}, `${reason} Going on without the pages on that port.`);
}

export async function openMetricsPort(listener: Listener, host: string | undefined, port: number): Promise<void> {
  const code = await listener.listen(host ?? LOOPBACK, port);
  if (code === undefined) return;
  throw new ConfigError(whyNotListening(code, port, ["RECKONER_METRICS_HOST", "RECKONER_METRICS_PORT"]));
}

/** Whether the holder of our port shows that it is no Reckoner. Many programs have the same default port. */
async function isAnotherProgram(host = LOOPBACK, port: number): Promise<boolean> {
  const name = host === "0.0.0.0" || host === "::" ? LOOPBACK : host;
  const signal = AbortSignal.timeout(ANSWER_WITHIN_MS);
  try {
    const response = await fetch(`http://${name.includes(":") ? `[${name}]` : name}:${port}/`, {
      signal,
      redirect: "manual",
    });
    if (response.status === 404) return !(await response.text()).startsWith(NOT_FOUND);
    await response.body?.cancel();
    return true;
  } catch {
    // A busy Reckoner may be silent, but it does not answer in another protocol.
    return !signal.aborted;
  }
}

function whyNotListening(code: string, port: number, [hostSetting, portSetting]: [string, string]): string {
  if (code === "EADDRINUSE") {
    return `Port ${port} is taken. Set ${portSetting} to a free one, unless reckon serve is running there already.`;
  }
  if (code === "EACCES") return `This user may not listen on port ${port}. Set ${portSetting} to 1024 or more.`;
  return `${hostSetting} is not an address of this machine (${code}). Use 127.0.0.1, or 0.0.0.0 for every interface.`;
}
