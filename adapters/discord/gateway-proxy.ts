import { createRequire } from "node:module";
import { type ProxySettings, socketClass } from "../../host/index.js";

/**
 * discord.js has no setting for the gateway's proxy. It takes the class from its own copy of `ws` as it loads, so call
 * this before that.
 */
export async function proxyGateway(settings: ProxySettings): Promise<void> {
  const fromDiscord = createRequire(createRequire(import.meta.url).resolve("discord.js"));
  const ws: { WebSocket: unknown } = createRequire(fromDiscord.resolve("@discordjs/ws"))("ws");
  ws.WebSocket = await socketClass(settings);
}
