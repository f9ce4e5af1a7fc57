import { setTimeout as sleep } from "node:timers/promises";
import type { REST } from "@discordjs/rest";
import { Client, DiscordjsErrorCodes, Events, GatewayCloseCodes, GatewayDispatchEvents, Options } from "discord.js";
import { type APIGatewayBotInfo, Routes } from "discord-api-types/v10";
import { BackOff, type BotServices, ConfigError, describeError, type Log, type RunningBot } from "../../host/index.js";
import { openRest, restOptions } from "./api.js";
import { type DiscordConfig, TOKEN_REFUSED } from "./config.js";
import { Handler, type Interaction } from "./handler.js";
import { waitBeforeLogin } from "./logins.js";
import { Registration } from "./registration.js";

interface Connection {
  client: Client;
  applicationId: string;
  /** The code with which Discord closed it for good. discord.js resumes by itself after any other. */
  lost: Promise<number>;
}

/**
 * Takes interactions over the gateway. Discord resets a token that logs in a thousand times in a day, so a failed
 * login is repeated here, ever more slowly, and not by a supervisor that restarts the process.
 */
export async function startSocket(config: DiscordConfig, services: BotServices): Promise<RunningBot> {
  const { log, onFatal } = services;
  const rest = openRest(config);
  const handler = new Handler(services, rest);
  const backOff = new BackOff(log, "Discord is not connected");
  const registration = new Registration(rest, log);
  const onInteraction = (interaction: Interaction): void => void handler.handle(interaction);
  const stopping = new AbortController();
  const connect = (): Promise<Connection> =>
    backOff.until(async () => {
      await spareLogins(config, rest, log, stopping.signal);
      return logIn(config, services, onInteraction);
    });

  let connection = await connect();
  const stayConnected = async (): Promise<void> => {
    for (;;) {
      const code = await connection.lost;
      await connection.client.destroy();
      if (code === GatewayCloseCodes.AuthenticationFailed) throw new ConfigError(`${TOKEN_REFUSED} (Code ${code}.)`);
      // A new login also asks anew how many shards there must be.
      await backOff.after({ code, reason: GatewayCloseCodes[code] });
      connection = await connect();
    }
  };
  stayConnected().catch((error) => onFatal(error instanceof ConfigError ? error.message : "Discord is lost."));

  const links = await registration.start(config.applicationId ?? connection.applicationId);
  log.info({ shards: connection.client.ws.shards.size, ...links }, "Discord is ready");
  return {
    async stop() {
      backOff.cancel();
      stopping.abort();
      registration.stop();
      // Replies go over REST, so they need no socket.
      await connection.client.destroy();
      await handler.underway.finish();
    },
  };
}

/** Waits if few of today's logins are left. A fault here is left for the login to meet and explain. */
async function spareLogins(config: DiscordConfig, rest: REST, log: Log, signal: AbortSignal): Promise<void> {
  const info = (await rest.get(Routes.gatewayBot()).catch(() => undefined)) as APIGatewayBotInfo | undefined;
  const waitMs = info ? waitBeforeLogin(info.session_start_limit, config.shards?.ids.length ?? info.shards) : 0;
  if (waitMs === 0) return;
  log.warn(
    { loginsLeft: info?.session_start_limit.remaining, waitMs },
    "Few Discord logins are left, so this one waits",
  );
  await sleep(waitMs, undefined, { signal });
}

async function logIn(
  config: DiscordConfig,
  { log }: BotServices,
  onInteraction: (interaction: Interaction) => void,
): Promise<Connection> {
  const client = new Client({
    intents: [],
    rest: restOptions(config),
    ...(config.shards ? { shards: config.shards.ids, shardCount: config.shards.count } : { shards: "auto" }),
    // The handler reads plain payloads, so a cache would only grow with every person seen.
    makeCache: Options.cacheWithLimits({ UserManager: 0, GuildMemberManager: 0, MessageManager: 0 }),
  });
  client.ws.on(GatewayDispatchEvents.InteractionCreate, onInteraction);
  const onError = (error: Error): void =>
    log.warn({ error: describeError(error) }, "The Discord connection had a fault");
  client.on(Events.Error, onError).on(Events.ShardError, onError);

  const ready = new Promise<Client<true>>((resolve) => client.once(Events.ClientReady, resolve));
  const lost = new Promise<number>((resolve) => client.once(Events.ShardDisconnect, ({ code }) => resolve(code)));
  const refused = lost.then((code) => Promise.reject(Object.assign(new Error("The login was refused."), { code })));
  try {
    const { application } = await Promise.race([client.login(config.token).then(() => ready), refused]);
    return { client, applicationId: application.id, lost };
  } catch (error) {
    await client.destroy();
    const { code } = error as { code?: unknown };
    const isRefused = code === DiscordjsErrorCodes.TokenInvalid || code === GatewayCloseCodes.AuthenticationFailed;
    throw isRefused ? new ConfigError(TOKEN_REFUSED) : error;
  }
}
