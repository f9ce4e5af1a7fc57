import { request as httpRequest, type IncomingMessage } from "node:http";
import { connect, type Socket } from "node:net";
import { resolve } from "node:path";
import { TLSSocket } from "node:tls";
import { onTestFinished } from "vitest";
import { issueCertificate } from "./certificates.js";
import { temporaryFolder } from "./folders.js";
import { listen } from "./loopback.js";

export const PROXY_PASSWORD = "p@ss/w%rd";

/** The address of a stand-in under a name that only the proxy can reach, by default with TLS. */
export const behindProxy = (url: string, name: string, scheme = "https") =>
  url.replace(/^\w+:\/\/[^:]+/, `${scheme}://${name}.proxied.test`);

/**
 * A proxy that wants a password. Whatever the name, it leads to the same port on loopback, and it ends TLS on behalf of
 * the stand-ins, which have none. Like most, it opens no tunnel for plain HTTP.
 */
export async function startFakeProxy() {
  const { authorityFile, ...identity } = issueCertificate(temporaryFolder(), "DNS:*.proxied.test");
  /** The first label of each host that was asked for. */
  const asked: string[] = [];
  const forbidden = new Set<string>();
  const tunnels: Socket[] = [];

  function statusFor({ headers }: IncomingMessage, { hostname }: URL): number {
    const [name] = hostname.split(".");
    asked.push(name);
    if (headers["proxy-authorization"] !== `Basic ${btoa(`ada:${PROXY_PASSWORD}`)}`) return 407;
    return forbidden.has(name) ? 403 : 200;
  }

  const { server, url } = await listen((request, response) => {
    const target = new URL(request.url);
    const status = statusFor(request, target);
    if (status !== 200) return response.writeHead(status).end();
    const { method, headers } = request;
    const onward = httpRequest({ host: "127.0.0.1", port: target.port, path: target.pathname, method, headers });
    request.pipe(onward).on("response", (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
  });
  server.on("connect", (request, socket: Socket) => {
    const target = new URL(`http://${request.url}`);
    const status = statusFor(request, target);
    socket.on("error", () => {}).write(`HTTP/1.1 ${status} Status\r\n\r\n`);
    if (status !== 200) return socket.end();
    const [near, far] = [
      new TLSSocket(socket, { isServer: true, ...identity }),
      connect(Number(target.port), "127.0.0.1"),
    ];
    for (const end of [near, far]) tunnels.push(end.on("error", () => {}));
    near.pipe(far).pipe(near);
  });
  onTestFinished(() => {
    for (const socket of tunnels) socket.destroy();
  });

  const address = url.replace("//", `//ada:${encodeURIComponent(PROXY_PASSWORD)}@`);
  return {
    address,
    asked,
    forbidden,
    /** Settings for a process that is to use it. */
    env: {
      HTTPS_PROXY: address,
      NODE_EXTRA_CA_CERTS: authorityFile,
      NODE_OPTIONS: `--require=${JSON.stringify(resolve("test/support/only-loopback.cjs"))}`,
    },
  };
}
