import type { BotServices, ConfiguredBot, RunningBot } from "../bot.js";
import { ConfigError } from "../config.js";
import { describeError, openLog } from "../log.js";
import { applyProxies } from "../network/index.js";
import type { ServiceConfig } from "./config.js";
import { startEngine } from "./engine.js";
import { Listener, type Page } from "./listener.js";
import { Metrics } from "./metrics.js";
import { openMainPort, openMetricsPort } from "./ports.js";

/** How long sockets that outlive their bots may keep the process up. */
const LINGER_MS = 1000;
/** Within the 30 seconds that the compose file, the systemd unit and Kubernetes allow. */
const STOP_WITHIN_MS = 25_000;
/** Windows has no SIGTERM. It sends SIGBREAK for Ctrl-Break, and SIGHUP when the console is closed. */
const STOP_SIGNALS = process.platform === "win32" ? ["SIGINT", "SIGBREAK", "SIGHUP"] : ["SIGINT", "SIGTERM"];

export async function runService(config: ServiceConfig, bots: ConfiguredBot[]): Promise<number> {
  const log = await openLog();
  for (const [level, text] of await applyProxies(config.proxies)) log[level === "ok" ? "info" : "warn"]({}, text);
  const metrics = new Metrics();
  const engine = await startEngine(config, log, metrics);

  let state: "starting" | "ready" | "stopping" = "starting";
  const readiness = async (): Promise<Page> => {
    const text = state === "ready" && !(await engine.isStoreWritable()) ? "the store takes no writes" : state;
    return { status: text === "ready" ? 200 : 503, text: `${text}\n` };
  };
  const { registry } = metrics;
  const newListener = (): Listener =>
    new Listener({ log, onTooLarge: () => metrics.refusals.inc({ reason: "size" }) })
      .page("/healthz", () => ({ status: 200, text: "ok\n" }))
      .page("/readyz", readiness);
  const listener = newListener();
  const metricsListener = config.metricsPort === undefined ? listener : newListener();
  metricsListener.page("/metrics", async () => ({
    status: 200,
    text: await registry.metrics(),
    type: registry.contentType,
  }));
  // Platform libraries reject in event handlers of their own, where nothing can catch it.
  process.on("unhandledRejection", (error) => log.error({ error: describeError(error) }, "Unexpected fault"));

  const running: RunningBot[] = [];
  // Whatever can stop the start comes before any bot connects, since a supervisor repeats a start that failed.
  const start = async (services: BotServices): Promise<void> => {
    const takesRequests = bots.some((bot) => bot.takesRequests);
    await openMainPort(listener, config, takesRequests, log);
    if (config.metricsPort !== undefined)
      await openMetricsPort(metricsListener, config.metricsHost, config.metricsPort);
    const refusals = (await Promise.all(bots.map((bot) => bot.tryTokens()))).flat();
    if (refusals.length > 0) throw new ConfigError(refusals.join("\n"));
    if (state !== "starting") return;
    await Promise.all(bots.map(async (bot) => running.push(await bot.start(services))));
    if (state !== "starting") return;
    state = "ready";
    const store = config.databaseUrl ? "PostgreSQL" : "SQLite";
    log.info({ url: listener.url, metricsUrl: metricsListener.url, store }, "Reckoner is ready");
  };
  try {
    return await new Promise<number>((end, fail) => {
      // npm and a terminal may both pass a signal on, so a second one must not cut the stop short.
      for (const signal of STOP_SIGNALS) process.on(signal, () => end(0));
      start({
        calculator: engine.calculator,
        log,
        route: (path, handler) => listener.route(path, handler),
        onFatal(reason) {
          log.error({}, reason);
          end(1);
        },
      }).catch(fail);
    });
  } finally {
    state = "stopping";
    log.info({}, "Reckoner is stopping");
    setTimeout(() => {
      log.error({}, `Not everything had finished after ${STOP_WITHIN_MS / 1000} seconds`);
      process.exit(1);
    }, STOP_WITHIN_MS).unref();
    await Promise.allSettled([listener.drain(), ...running.map((bot) => bot.stop())]);
    await engine.close();
    await Promise.all([listener.close(), metricsListener.close()]);
    setTimeout(() => process.exit(), LINGER_MS).unref();
  }
}
