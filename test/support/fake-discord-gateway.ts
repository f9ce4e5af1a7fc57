import type { Server } from "node:http";
import { onTestFinished } from "vitest";
import { type WebSocket, WebSocketServer } from "ws";
import { APPLICATION_ID } from "./discord-interactions.mjs";

interface Session {
  shard: [id: number, count: number];
  socket?: WebSocket;
  /** Every dispatch so far, to replay after a resume. */
  frames: string[];
}

/** Discord's gateway: it identifies and resumes sessions, and gives each server's events to its own shard. */
export function startFakeGateway(server: Server, url: () => string, token: string) {
  const identifies: { token: string; intents: number; shard: [number, number] }[] = [];
  const sessions: Session[] = [];

  function dispatch(session: Session, t: string, d: unknown) {
    session.frames.push(JSON.stringify({ op: 0, s: session.frames.length + 1, t, d }));
    session.socket?.send(session.frames.at(-1));
  }

  function identify(socket: WebSocket, payload) {
    identifies.push(payload);
    if (payload.token.replace("Bot ", "") !== token) return socket.close(4004);
    const session = { shard: payload.shard, socket, frames: [] };
    dispatch(session, "READY", {
      v: 10,
      user: { id: APPLICATION_ID, username: "Reckoner", discriminator: "0", bot: true },
      guilds: [],
      session_id: String(sessions.push(session)),
      resume_gateway_url: url(),
      application: { id: APPLICATION_ID, flags: 0 },
    });
  }

  function resume(socket: WebSocket, { session_id, seq }) {
    const session = sessions[Number(session_id) - 1];
    session.socket = socket;
    for (const frame of session.frames.slice(seq)) socket.send(frame);
    dispatch(session, "RESUMED", {});
  }

  const gateway = new WebSocketServer({ server });
  gateway.on("connection", (socket) => {
    socket.on("error", () => socket.terminate());
    socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 41_250 } }));
    socket.on("message", (frame) => {
      const { op, d } = JSON.parse(String(frame));
      if (op === 1) socket.send(JSON.stringify({ op: 11 }));
      if (op === 2) identify(socket, d);
      if (op === 6) resume(socket, d);
    });
  });
  /** With no code, the connections are dropped without a word. */
  const close = (code?: number) => {
    for (const socket of gateway.clients) code ? socket.close(code) : socket.terminate();
  };
  onTestFinished(() => close());

  return {
    identifies,
    close,
    /** False if no process has the shard. */
    deliver(interaction): boolean {
      const guild = BigInt(interaction.guild_id ?? 0) >> 22n;
      const session = sessions.findLast(({ shard: [id, count] }) => guild % BigInt(count) === BigInt(id));
      if (session) dispatch(session, "INTERACTION_CREATE", interaction);
      return session !== undefined;
    },
  };
}
