import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { type ProxySettings, readProxySettings } from "./network/settings.js";
import { decodeText } from "./rates/index.js";

export type Environment = ReadonlyMap<string, string>;

/** A setting that cannot be used. The message names it and the fix, and never holds a secret. */
export class ConfigError extends Error {
  override name = "ConfigError";
}

/** The settings that every command needs. */
export interface HostConfig {
  dataFolder: string;
  rates: "live" | "off" | { file: string };
  feedUrls: { ecb?: string[]; exchangeApi?: string[] };
  proxies?: ProxySettings;
}

/** The process's variables over those of the `.env` file. An empty value counts as unset. */
export async function readEnvironment(variables = process.env, file = ".env"): Promise<Environment> {
  return environmentOf({ ...(await readEnvFile(file)), ...variables });
}

/** Windows takes a name in any case for the same variable. */
export function environmentOf(variables: NodeJS.ProcessEnv, platform = process.platform): Environment {
  const environment = new Map<string, string>();
  for (const [name, value] of Object.entries(variables)) {
    if (value?.trim()) environment.set(platform === "win32" ? name.toUpperCase() : name, value.trim());
  }
  return environment;
}

async function readEnvFile(file: string): Promise<Record<string, string>> {
  let bytes: Buffer;
  try {
    if (!statSync(file, { throwIfNoEntry: false })) return {};
    bytes = readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // A folder named .env is usually a Python environment.
    if (code === "EISDIR") return {};
    throw new ConfigError(`${file} cannot be read: ${message}.`);
  }
  const { default: dotenv } = await import("dotenv");
  return dotenv.parse(decodeText(bytes, { guess: false }));
}

export function readHostConfig(environment: Environment): HostConfig {
  const rates = environment.get("RECKONER_RATES") ?? "live";
  const mode = rates.toLowerCase();
  const [ecb, exchangeApi] = ["RECKONER_ECB_URL", "RECKONER_EXCHANGE_API_URL"].map((name) => {
    const url = readUrl(environment, name);
    return url === undefined ? undefined : [url];
  });
  return {
    dataFolder: userFolder("data", environment),
    rates: mode === "live" || mode === "off" ? mode : { file: pathOf("RECKONER_RATES", rates) },
    feedUrls: { ecb, exchangeApi },
    proxies: readProxySettings(environment),
  };
}

export function readUrl(environment: Environment, name: string): string | undefined {
  const url = environment.get(name);
  if (url !== undefined && !(/^https?:\/\//i.test(url) && URL.canParse(url))) {
    throw new ConfigError(`${name} must be an address that starts with http:// or https://.`);
  }
  return url;
}

/** The absolute path that the setting `name` gives. */
export function pathOf(name: string, setting: string): string {
  if (setting.includes("\ufffd")) throw new ConfigError(`${name} holds bytes that are not text. Save .env as UTF-8.`);
  // No shell has expanded a `~` that comes from `.env`.
  return resolve(setting.replace(/^~(?=$|[\\/])/, () => homedir()));
}

/** Each kind of folder: our own setting, and the variable and the place under the home folder that a system uses. */
const USER_FOLDERS = {
  data: {
    setting: "RECKONER_DATA_DIR",
    win32: ["LOCALAPPDATA", "AppData/Local"],
    xdg: ["XDG_DATA_HOME", ".local/share"],
  },
  config: {
    setting: "RECKONER_CONFIG_DIR",
    win32: ["APPDATA", "AppData/Roaming"],
    xdg: ["XDG_CONFIG_HOME", ".config"],
  },
} as const;

export function userFolder(kind: keyof typeof USER_FOLDERS, environment: Environment): string {
  const { setting, win32, xdg } = USER_FOLDERS[kind];
  const chosen = environment.get(setting);
  if (chosen !== undefined) return pathOf(setting, chosen);
  const [variable, usual] = process.platform === "win32" ? win32 : xdg;
  const place = process.platform === "darwin" ? "Library/Application Support" : usual;
  return join(environment.get(variable) ?? join(homedir(), place), "reckoner");
}
