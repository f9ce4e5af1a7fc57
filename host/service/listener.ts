import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { RouteHandler } from "../bot.js";
import { describeError, type Log } from "../log.js";

/** Several times the largest payload that Discord or Slack sends. */
export const MAX_BODY_BYTES = 512 * 1024;
/** By this a later start knows that a Reckoner, of any release, holds its port. */
export const NOT_FOUND = "There is nothing here.";
const REQUEST_TIMEOUT_MS = 10_000;
/** Longer than the minute of most load balancers, which would otherwise reuse a connection as it closes. */
const KEEP_ALIVE_MS = 65_000;

export interface Page {
  status: number;
  text: string;
  type?: string;
}

export interface ListenerOptions {
  log: Log;
  onTooLarge(): void;
}

/** An HTTP server, with pages for GET requests and the bots' routes for POST requests. */
export class Listener {
  private readonly pages = new Map<string, () => Page | Promise<Page>>();
  private readonly routes = new Map<string, RouteHandler>();
  private readonly handling = new Set<Promise<void>>();
  private readonly server = createServer(
    { requestTimeout: REQUEST_TIMEOUT_MS, connectionsCheckingInterval: 2000, keepAliveTimeout: KEEP_ALIVE_MS },
    (request, response) => this.receive(request, response),
  );
  private isStopping = false;

  constructor(private readonly options: ListenerOptions) {}

  /** Where it listens; nothing if it does not. */
  get url(): string | undefined {
    const at = this.server.address() as AddressInfo | null;
    return at ? `http://${at.family === "IPv6" ? `[${at.address}]` : at.address}:${at.port}` : undefined;
  }

  page(path: string, render: () => Page | Promise<Page>): this {
    this.pages.set(path, render);
    return this;
  }

  route(path: string, handler: RouteHandler): void {
    this.routes.set(path, handler);
  }

  /** With no host, on every interface. Returns the system's code for why it cannot, or nothing. */
  async listen(host: string | undefined, port: number): Promise<string | undefined> {
    const { server, options } = this;
    try {
      await once(server.listen({ host, port }), "listening");
    } catch (error) {
      return String((error as NodeJS.ErrnoException).code);
    }
    server.on("error", (error) => options.log.error({ error: describeError(error) }, "The listener had a fault"));
    return undefined;
  }

  /** Turns new requests away, and resolves when those already with a bot have been handled. */
  async drain(): Promise<void> {
    this.isStopping = true;
    await Promise.all(this.handling);
  }

  /** Resolves when the last response has been sent. */
  async close(): Promise<void> {
    const { server } = this;
    // A connection that was busy a moment ago would otherwise stay open for its keep-alive time.
    const sweep = setInterval(() => server.closeIdleConnections(), 20);
    const cutOff = setTimeout(() => server.closeAllConnections(), 2000);
    await new Promise((resolve) => server.close(resolve));
    clearInterval(sweep);
    clearTimeout(cutOff);
  }

  private receive(request: IncomingMessage, response: ServerResponse): void {
    const [path = ""] = (request.url ?? "").split("?", 1);
    const page = this.pages.get(path);
    const handler = this.routes.get(path);
    if (page && (request.method === "GET" || request.method === "HEAD")) {
      void this.guarded(path, response, async () => send(response, await page()));
    } else if (handler && request.method === "POST") {
      this.readBody(request, response, (body) => {
        if (this.isStopping) return turnAway(response, 503, "Reckoner is stopping.");
        const handled = this.guarded(path, response, () => handler(request, response, body));
        this.handling.add(handled);
        void handled.then(() => this.handling.delete(handled));
      });
    } else if (page || handler) {
      response.setHeader("Allow", page ? "GET, HEAD" : "POST");
      turnAway(response, 405, "That method is not allowed here.");
    } else {
      turnAway(response, 404, NOT_FOUND);
    }
  }

  private readBody(request: IncomingMessage, response: ServerResponse, then: (body: Buffer) => void): void {
    let chunks: Buffer[] | undefined = [];
    let size = 0;
    const refuse = (): void => {
      chunks = undefined;
      this.options.onTooLarge();
      // The rest is read and dropped, within the request's time limit: closing now could lose this answer.
      send(response, { status: 413, text: `A request may be ${MAX_BODY_BYTES / 1024} KiB at most.\n` });
    };
    if (Number(request.headers["content-length"]) > MAX_BODY_BYTES) return refuse();
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (chunks && size > MAX_BODY_BYTES) refuse();
      chunks?.push(chunk);
    });
    request.on("end", () => chunks && then(Buffer.concat(chunks)));
  }

  private async guarded(path: string, response: ServerResponse, work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.options.log.error({ path, error: describeError(error) }, "A request could not be handled");
      if (response.headersSent) response.end();
      else turnAway(response, 500, "Something went wrong inside Reckoner.");
    }
  }
}

function send(response: ServerResponse, { status, text, type = "text/plain; charset=utf-8" }: Page): void {
  response.writeHead(status, { "Content-Type": type, "Cache-Control": "no-store" }).end(text);
}

function turnAway(response: ServerResponse, status: number, reason: string): void {
  send(response.setHeader("Connection", "close"), { status, text: `${reason}\n` });
}
