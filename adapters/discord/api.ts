import { DefaultRestOptions, DiscordAPIError, REST, type RESTOptions } from "@discordjs/rest";
import { RESTJSONErrorCodes, Routes } from "discord-api-types/v10";
import { type DiscordConfig, TOKEN_REFUSED } from "./config.js";

/**
 * The library hands a form to the process's shared undici agent. When that is Bolt's, of a later version, it cannot
 * read the form. `fetch` encodes the form itself, but is slower, so it carries only files.
 */
const makeRequest: RESTOptions["makeRequest"] = (url, init) =>
  init.body instanceof FormData
    ? (fetch(url, init as RequestInit) as ReturnType<RESTOptions["makeRequest"]>)
    : DefaultRestOptions.makeRequest(url, init);

export function restOptions({ apiUrl }: DiscordConfig): Partial<RESTOptions> {
  return { timeout: 10_000, makeRequest, ...(apiUrl !== undefined && { api: apiUrl }) };
}

/** It waits out rate limits, and repeats a request that meets a server error. */
export function openRest(config: DiscordConfig, options: Partial<RESTOptions> = {}): REST {
  // Replies are outside Discord's limit of 50 requests a second, but the library would count them.
  const rest = new REST({ ...restOptions(config), globalRequestsPerSecond: Number.POSITIVE_INFINITY, ...options });
  return config.token === undefined ? rest : rest.setToken(config.token);
}

/** A message if Discord refuses the token. Asking uses up no login. */
export async function tryToken(config: DiscordConfig): Promise<string[]> {
  if (config.token === undefined) return [];
  const rest = openRest(config, { retries: 0, timeout: 5000, rejectOnRateLimit: () => true });
  const status = await rest.get(Routes.currentApplication()).then(() => undefined, refusalOf);
  return status === 401 ? [TOKEN_REFUSED] : [];
}

/** The HTTP status with which Discord turned a request down. Nothing for a fault on the way, or on its side. */
export function refusalOf(error: unknown): number | undefined {
  return error instanceof DiscordAPIError ? error.status : undefined;
}

/** A repeated first response meets this when the one before arrived, and only its confirmation was lost. */
export function isAlreadyAcknowledged(error: unknown): boolean {
  return error instanceof DiscordAPIError && error.code === RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged;
}

/** With no scopes, Discord would use the application's default ones, which a new application may lack. */
export function installLinks(applicationId: string): { server: string; account: string } {
  const server = `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=applications.commands`;
  return { server, account: `${server}&integration_type=1` };
}
