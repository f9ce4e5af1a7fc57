import type { Bot } from "../../host/index.js";
import { PORTAL, readSlackConfig, SETUP } from "./config.js";
import manifest from "./manifest.json" with { type: "json" };

/** Bolt is heavy, so it is imported only when it is needed. */
export const slack: Bot = {
  name: "Slack",
  setup: SETUP,
  configure(environment) {
    const config = readSlackConfig(environment);
    if (!config) return undefined;
    return {
      takesRequests: config.appToken === undefined,
      tryTokens: async () => (await import("./api.js")).tryTokens(config),
      start: async (services) =>
        config.appToken === undefined
          ? (await import("./http.js")).startHttp(config, services)
          : (await import("./socket.js")).startSocket(config, services),
    };
  },
  async examine(environment) {
    const config = readSlackConfig(environment);
    if (config) return (await import("./doctor.js")).examine(config);
    return [
      ["advice", `Create the app: ${PORTAL}?new_app=1&manifest_json=${encodeURIComponent(JSON.stringify(manifest))}`],
    ];
  },
};
