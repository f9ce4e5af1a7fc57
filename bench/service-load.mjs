// A load generator that costs little, since it shares the machine: requests are signed beforehand and sent as bytes.
import { on } from "node:events";
import { connect } from "node:net";

/** A signed request as it goes over the wire. */
export function wireOf({ headers, body }) {
  const lines = Object.entries({ ...headers, host: "127.0.0.1", "content-length": Buffer.byteLength(body) });
  const head = lines.map(([name, value]) => `${name}: ${value}\r\n`).join("");
  return Buffer.from(`POST /discord/interactions HTTP/1.1\r\n${head}\r\n${body}`);
}

/**
 * Connections to a port on loopback. Each has had `greeting` answered, since a busy server is slow to take up a new
 * connection, and that wait would be counted against the first request on it.
 */
export function connectionsTo(port, count, greeting) {
  const open = async () => {
    const socket = connect({ port, host: "127.0.0.1", noDelay: true });
    socket.write(greeting);
    let received = "";
    for await (const [chunk] of on(socket, "data")) {
      received += chunk.toString("latin1");
      if (bodyOf(received) !== undefined) break;
    }
    return socket;
  };
  return Promise.all(Array.from({ length: count }, open));
}

/** Undefined until the whole response has come. */
function bodyOf(received) {
  const bodyAt = received.indexOf("\r\n\r\n") + 4;
  if (bodyAt < 4 || received.length < bodyAt + Number(/content-length: (\d+)/i.exec(received)?.[1])) return undefined;
  return received.slice(bodyAt);
}

/**
 * Sends every request, and closes the connections. With `perSecond`, each is due at its own time and its latency counts from
 * then, so that a stall cannot hide the requests that it held up. Without, each connection sends as fast as it can.
 * `accept` is given the body of each response, and says whether it is one that was expected.
 */
export async function load(sockets, requests, { perSecond, accept }) {
  const latencies = [];
  const idle = [];
  const start = performance.now();
  const dueAt = (index) => (perSecond ? start + (index * 1000) / perSecond : performance.now());
  let sent = 0;
  let pacing;

  function pump() {
    while (idle.length > 0 && sent < requests.length) {
      const due = dueAt(sent);
      if (due > performance.now()) return;
      // In turn, since the server drops a connection that stays silent.
      idle.shift()(requests[sent++], due);
    }
  }

  try {
    await new Promise((resolve, reject) => {
      for (const socket of sockets) {
        let [received, since] = ["", 0];
        const send = (request, due) => {
          [received, since] = ["", due];
          socket.write(request);
        };
        socket.on("error", reject).on("close", () => reject(new Error("The server closed a connection.")));
        socket.on("data", (chunk) => {
          received += chunk.toString("latin1");
          const body = bodyOf(received);
          if (body === undefined) return;
          if (!accept(body)) return reject(new Error(`A request got an unexpected response:\n${received}`));
          if (latencies.push(performance.now() - since) === requests.length) return resolve();
          idle.push(send);
          pump();
        });
        idle.push(send);
      }
      if (perSecond) pacing = setInterval(pump, 1);
      pump();
    });
  } finally {
    clearInterval(pacing);
    for (const socket of sockets) socket.destroy();
  }
  const seconds = (performance.now() - start) / 1000;
  latencies.sort((one, other) => one - other);
  const percentile = (share) => latencies[Math.ceil(latencies.length * share) - 1];
  return { rate: requests.length / seconds, p50: percentile(0.5), p99: percentile(0.99) };
}
