// The libraries are imported when they are first needed, so that a single calculation loads none of them.
import type { Dispatcher } from "undici";
import type { Finding } from "../bot.js";
import type { ProxySettings } from "./settings.js";
import type { trySocket as TrySocket } from "./sockets.js";

export { type ProxySettings, readProxySettings } from "./settings.js";

/** Sends every later HTTP request of this process through the proxies, if there are any, and says which they are. */
export async function applyProxies(settings: ProxySettings | undefined): Promise<Finding[]> {
  if (!settings) return [];
  const { describeProxies, proxyRequests } = await import("./requests.js");
  proxyRequests(settings);
  return describeProxies(settings);
}

/** For a library that opens its WebSocket with undici. */
export async function socketDispatcher(settings: ProxySettings): Promise<Dispatcher> {
  return (await import("./requests.js")).dispatcherFor(settings);
}

/** For a library that opens its WebSocket with `ws`. */
export async function socketClass(settings: ProxySettings): Promise<unknown> {
  return (await import("./sockets.js")).webSocketClass(settings);
}

export const trySocket: typeof TrySocket = async (...given) => (await import("./sockets.js")).trySocket(...given);
