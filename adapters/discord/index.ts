import type { Bot } from "../../host/index.js";
import { readDiscordConfig, SETUP } from "./config.js";

/** The libraries are heavy, so each is imported only by the transport that needs it. */
export const discord: Bot = {
  name: "Discord",
  setup: SETUP,
  configure(environment) {
    const config = readDiscordConfig(environment);
    if (!config) return undefined;
    return {
      takesRequests: config.publicKey !== undefined,
      tryTokens: async () => (await import("./api.js")).tryToken(config),
      async start(services) {
        if (config.publicKey !== undefined) return (await import("./http.js")).startHttp(config, services);
        if (config.proxies) await (await import("./gateway-proxy.js")).proxyGateway(config.proxies);
        return (await import("./socket.js")).startSocket(config, services);
      },
    };
  },
  async examine(environment) {
    const config = readDiscordConfig(environment);
    return config ? (await import("./doctor.js")).examine(config) : [];
  },
};
