import {
  ConfigError,
  type Environment,
  type ProxySettings,
  readProxySettings,
  readToken,
  readUrl,
} from "../../host/index.js";

export const PORTAL = "https://discord.com/developers/applications";
export const ROUTE = "/discord/interactions";

export const SETUP = `Set DISCORD_TOKEN. Create an application at ${PORTAL},
open its Bot page and press Reset Token. It needs no privileged intents.`;

export const TOKEN_REFUSED = `Discord refused DISCORD_TOKEN. Get a new one with Reset Token on the Bot page at ${PORTAL}.`;

/** Far more than the largest bots have, so that a slip of the finger is caught. */
const MOST_SHARDS = 100_000;

interface Shards {
  ids: number[];
  count: number;
}

/** With a public key, interactions come over HTTP, and the token only registers the commands. */
export type DiscordConfig = Api & ({ publicKey: string; token?: string } | { publicKey?: undefined; token: string });

interface Api {
  /** Absent: the one that the token belongs to. */
  applicationId?: string;
  /** Without the version, which discord.js adds. */
  apiUrl?: string;
  /** Absent: all of them, and as many as Discord advises. */
  shards?: Shards;
  proxies?: ProxySettings;
}

export function readDiscordConfig(environment: Environment): DiscordConfig | undefined {
  const token = readToken("DISCORD_TOKEN", environment.get("DISCORD_TOKEN")?.replace(/^Bot\s+/i, ""), PORTAL);
  const publicKey = environment.get("DISCORD_PUBLIC_KEY")?.toLowerCase();
  if (publicKey === undefined) return token === undefined ? undefined : { ...readApi(environment), token };
  if (!/^[\da-f]{64}$/.test(publicKey)) {
    throw new ConfigError(
      `DISCORD_PUBLIC_KEY must be the 64 digits and letters of Public Key, on the General Information page at ${PORTAL}.`,
    );
  }
  if (environment.has("DISCORD_SHARDS")) {
    throw new ConfigError("DISCORD_SHARDS is for the gateway and DISCORD_PUBLIC_KEY is for HTTP. Unset one of them.");
  }
  return { ...readApi(environment), token, publicKey };
}

function readApi(environment: Environment): Api {
  const applicationId = environment.get("DISCORD_APPLICATION_ID");
  if (applicationId !== undefined && !/^\d+$/.test(applicationId)) {
    throw new ConfigError("DISCORD_APPLICATION_ID must be the application's number. Unset it to have it looked up.");
  }
  const shards = environment.get("DISCORD_SHARDS");
  return {
    applicationId,
    apiUrl: readUrl(environment, "DISCORD_API_URL")?.replace(/(\/v\d+)?\/*$/, ""),
    shards: shards === undefined || shards.toLowerCase() === "auto" ? undefined : readShards(shards),
    proxies: readProxySettings(environment),
  };
}

function readShards(setting: string): Shards {
  const [, list = "", total = ""] = /^([\d, -]+)\/\s*(\d+)$/.exec(setting) ?? [];
  const count = Number(total);
  const ids = list.split(",").flatMap((range) => {
    const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(range.trim()) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first <= last && last < count && count <= MOST_SHARDS)) {
      throw new ConfigError(
        "DISCORD_SHARDS must list this process's shards, counted from 0, and then the total: 0-3/8 or 0,2/4.",
      );
    }
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
  return { ids: [...new Set(ids)], count };
}
