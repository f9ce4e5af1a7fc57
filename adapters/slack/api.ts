import { type Logger, LogLevel, webApi } from "@slack/bolt";
import { BackOff, ConfigError, describeError, type Log } from "../../host/index.js";
import { appTokenRefused, botTokenRefused, type SlackConfig } from "./config.js";

export const TIMEOUT_MS = 5000;

/** Bolt's own messages quote payloads, so they are dropped, and we log each failure where it is handled. */
export const SILENT: Logger = {
  debug() {},
  info() {},
  warn() {},
  error() {},
  setLevel() {},
  setName() {},
  getLevel: () => LogLevel.ERROR,
};

/** By default the client has no timeout, and repeats a call for half an hour. */
export function clientOptions({ apiUrl }: SlackConfig, retries = 2): webApi.WebClientOptions {
  return {
    slackApiUrl: apiUrl,
    logger: SILENT,
    timeout: TIMEOUT_MS,
    retryConfig: { retries, minTimeout: 100, factor: 4 },
    rejectRateLimitedCalls: retries === 0,
  };
}

export function openClient(config: SlackConfig, retries?: number, token = config.botToken): webApi.WebClient {
  return new webApi.WebClient(token, clientOptions(config, retries));
}

/** The word with which Slack turned a call down. Nothing for a fault on the way, or one on its side that may pass. */
export function refusalOf(error: unknown): string | undefined {
  const word = error instanceof webApi.WebAPIPlatformError ? error.data.error : undefined;
  return /^(internal_error|fatal_error|service_unavailable|request_timeout|ratelimited)$/.test(word ?? "")
    ? undefined
    : word;
}

export const describeFault = (error: unknown): object => ({ ...describeError(error), refusal: refusalOf(error) });

/** A message for each token that Slack refuses. It opens no socket. */
export async function tryTokens(config: SlackConfig): Promise<string[]> {
  const attempt = async (call: Promise<unknown>, refused: (reason: string) => string): Promise<string[]> => {
    const refusal = await call.then(() => undefined, refusalOf);
    return refusal === undefined ? [] : [refused(refusal)];
  };
  const attempts = [attempt(openClient(config, 0).auth.test(), botTokenRefused)];
  if (config.appToken !== undefined) {
    attempts.push(attempt(openClient(config, 0, config.appToken).apps.connections.open({}), appTokenRefused));
  }
  return (await Promise.all(attempts)).flat();
}

export interface Identity {
  botId?: string;
  botUserId?: string;
  workspace?: string;
}

/** Whose the bot token is. Waits for Slack for as long as it takes, and rejects only if the token is refused. */
export function identify(config: SlackConfig, log: Log): Promise<Identity> {
  return new BackOff(log, "Slack cannot be reached").until(async () => {
    try {
      const { bot_id, user_id, team } = await openClient(config, 0).auth.test();
      return { botId: bot_id, botUserId: user_id, workspace: team };
    } catch (error) {
      const refusal = refusalOf(error);
      throw refusal === undefined ? error : new ConfigError(botTokenRefused(refusal));
    }
  });
}
