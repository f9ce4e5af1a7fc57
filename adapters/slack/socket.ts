import { type ReceiverEvent, SocketModeReceiver } from "@slack/bolt";
import { BackOff, type BotServices, ConfigError, type RunningBot, socketDispatcher } from "../../host/index.js";
import { clientOptions, identify, openClient, refusalOf, SILENT } from "./api.js";
import { appTokenRefused, type SlackConfig } from "./config.js";
import { Handler } from "./handler.js";

/** Takes Slack's requests over Socket Mode. */
export async function startSocket(
  config: SlackConfig & { appToken: string },
  services: BotServices,
): Promise<RunningBot> {
  const { log, onFatal } = services;
  const identity = await identify(config, log);
  const handler = new Handler(config, identity, services);
  // The socket client would wait in silence after some refusals, such as that of a token without its scope.
  await new BackOff(log, "Slack cannot be reached").until(() =>
    openClient(config, 0, config.appToken).apps.connections.open({}).catch(explain),
  );
  const { client } = new SocketModeReceiver({
    appToken: config.appToken,
    // Given none, the client makes a dispatcher of its own, which knows no proxy.
    dispatcher: config.proxies && (await socketDispatcher(config.proxies)),
    logger: SILENT,
    installerOptions: { clientOptions: clientOptions(config, 0) },
  });
  let isStopped = false;
  client.on("slack_event", (event: ReceiverEvent) => {
    // Left unacknowledged, an event goes to another process, or to this one once it is back.
    if (!isStopped) void handler.handle({ body: event.body, ack: event.ack });
  });
  client.on("close", () => isStopped || log.info({}, "A Slack connection has closed"));

  const backOff = new BackOff(log, "Slack is not connected");
  const startOnce = client.start.bind(client);
  const connect: typeof startOnce = () => backOff.until(() => startOnce().catch(explain));
  // The client reconnects by calling its own `start`, and would stay down for good after one network fault there.
  client.start = () =>
    connect().catch((error: ConfigError) => {
      onFatal(error.message);
      return { ok: false };
    });
  await connect();

  log.info({ workspace: identity.workspace }, "Slack is ready");
  return {
    async stop() {
      isStopped = true;
      backOff.cancel();
      await handler.underway.finish();
      await client.disconnect();
    },
  };
}

function explain(error: unknown): never {
  const refusal = refusalOf(error);
  throw refusal === undefined ? error : new ConfigError(appTokenRefused(refusal));
}
