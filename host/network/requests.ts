import { Agent, type Dispatcher, Pool, ProxyAgent, setGlobalDispatcher } from "undici";
import type { Finding } from "../bot.js";
import { parseProxy, proxyFor } from "./proxies.js";
import { PROXY_VARIABLES, type ProxySettings } from "./settings.js";

let inUse: ProxySettings | undefined;

/** `fetch`, discord.js and Bolt all send their requests through undici's shared dispatcher. */
export function proxyRequests(settings: ProxySettings): void {
  // Many proxies open a tunnel only to port 443, so a plain request is handed over as it is.
  if (inUse !== settings) setGlobalDispatcher(dispatcherFor(settings, { proxyTunnel: false }));
  inUse = settings;
}

export function dispatcherFor(settings: ProxySettings, { proxyTunnel = true } = {}): Dispatcher {
  return new Agent({
    factory(origin, options) {
      const proxy = proxyFor(origin, settings);
      if (!proxy) return new Pool(origin, options);
      return new ProxyAgent({ uri: proxy.origin, headers: proxy.headers, proxyTunnel });
    },
  });
}

/** Other programs read these variables too, so one that is of no use here is passed over and stops nothing. */
export function describeProxies(settings: ProxySettings): Finding[] {
  return (["secure", "plain"] as const)
    .filter((kind) => settings[kind] !== undefined)
    .map((kind) => {
      const [name, proxy] = [PROXY_VARIABLES[kind], parseProxy(settings[kind])];
      if (proxy) return ["ok", `${name} names the proxy ${proxy.origin}.`];
      return [
        "advice",
        `${name} is not used. It must look like http://user:password@host:3128, with any @, /, ? or # in the password percent-encoded. SOCKS is not supported.`,
      ];
    });
}
