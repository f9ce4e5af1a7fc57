import { once } from "node:events";
import { HttpsProxyAgent } from "https-proxy-agent";
import { type ClientOptions, WebSocket } from "ws";
import { proxyFor } from "./proxies.js";
import type { ProxySettings } from "./settings.js";

const GREETING_TIMEOUT_MS = 5000;

/** The class of `ws`, going through whichever proxy its address calls for. */
export function webSocketClass(settings: ProxySettings = {}) {
  return class extends WebSocket {
    constructor(address: string, protocols: string[] = [], options: ClientOptions = {}) {
      const proxy = proxyFor(address, settings);
      const agent = proxy && new HttpsProxyAgent(proxy.origin, { headers: proxy.headers });
      super(address, protocols, { ...options, agent });
    }
  };
}

/** Opens a WebSocket, waits for the server's first message, and closes it with nothing sent. */
export async function trySocket(address: string, settings: ProxySettings | undefined): Promise<void> {
  const socket = new (webSocketClass(settings))(address);
  const fail = (fields: object): boolean => socket.emit("error", Object.assign(new Error("No greeting."), fields));
  const timer = setTimeout(fail, GREETING_TIMEOUT_MS, { code: "ETIMEDOUT" });
  // Closing a socket that never opened is an error of its own.
  socket.on("error", () => {});
  socket.on("unexpected-response", (_, { statusCode }) => fail({ statusCode }));
  socket.on("close", () => fail({ code: "ECONNRESET" }));
  try {
    await once(socket, "message");
  } finally {
    clearTimeout(timer);
    socket.terminate();
  }
}
