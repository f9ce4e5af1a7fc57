import { createHmac } from "node:crypto";
import { expect, onTestFinished } from "vitest";
import { WebSocketServer } from "ws";
import manifest from "../../adapters/slack/manifest.json" with { type: "json" };
import { APP_TOKEN, BOT_TOKEN, BOT_USER, directChannelOf, JOINED, type Shown, Workspace } from "./fake-slack-api.js";
import { listen } from "./loopback.js";
import { controlsOf } from "./slack-rules.js";
import { type Answered, FaultyServer, readRequest, startDeadline, until } from "./stand-in.js";

export const SIGNING_SECRET = "stand-in-signing-secret";

/** Who acts, and where. */
export interface Actor {
  user?: string;
  channel?: string;
  team?: string;
  enterprise?: string;
  thread?: string;
}

export interface Envelope {
  type: "slash_commands" | "events_api" | "interactive";
  payload;
}

/** The options for `fetch(url + "/slack/events", …)`. */
export function signedRequest(
  { type, payload }: Envelope,
  seconds = Math.floor(Date.now() / 1000),
  secret = SIGNING_SECRET,
) {
  const form = type === "interactive" ? { payload: JSON.stringify(payload) } : payload;
  const body = type === "events_api" ? JSON.stringify(payload) : String(new URLSearchParams(form));
  const headers = {
    "content-type": type === "events_api" ? "application/json" : "application/x-www-form-urlencoded",
    "x-slack-request-timestamp": String(seconds),
    "x-slack-signature": `v0=${createHmac("sha256", secret).update(`v0:${seconds}:${body}`).digest("hex")}`,
  };
  return { method: "POST", headers, body };
}

const withEntities = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/**
 * Slack on loopback, for the real Bolt: the Web API, response URLs, Socket Mode and signed requests. A payload that
 * breaks a limit, or an acknowledgement later than three seconds, fails the test.
 */
export async function startFakeSlack() {
  const workspace = new Workspace();
  const { shown, violations } = workspace;
  onTestFinished(() => expect(violations).toEqual([]));
  const app = { requestUrl: "" };
  const calls: string[] = [];
  const responseUrls: { channel: string; user: string; postsLeft: number; original?: Shown }[] = [];
  const awaitedAcks = new Map<string, (payload) => void>();
  let lastId = 0;

  function respond(target: (typeof responseUrls)[number], body, via: Shown["via"]): Answered {
    const { channel, user, original } = target;
    if (via === "response_url" && target.postsLeft-- <= 0) return [404, "used_url"];
    // After a press, a post replaces the pressed message unless it says otherwise.
    if (shown.includes(original) && (body.delete_original || body.replace_original !== false)) {
      shown.splice(shown.indexOf(original), 1);
    }
    if (body.delete_original) return [200, "ok"];
    const onlyFor = body.response_type === "in_channel" ? undefined : user;
    const refusal = workspace.show({ channel, onlyFor, text: body.text, blocks: body.blocks, via });
    return refusal ? [400, refusal] : [200, "ok"];
  }

  const faulty = new FaultyServer([429, { ok: false, error: "ratelimited" }, { "retry-after": "0" }]);
  const { server, url } = await listen(async (request, response) => {
    const [, area, name] = (request.url ?? "").split("/");
    const { fields, files } = await readRequest(request);
    calls.push(area === "api" ? name : area);
    await faulty.respond(`POST ${request.url}`, response, () => {
      if (area === "response") return respond(responseUrls[Number(name)], fields, "response_url");
      if (area === "api")
        return workspace.call(name, request.headers.authorization?.replace("Bearer ", ""), fields ?? {});
      workspace.uploads.get(name).data = [...files.values()][0].data;
      return [200, "OK"];
    });
  });
  workspace.url = url;

  const sockets = new WebSocketServer({ server });
  sockets.on("connection", (socket) => {
    socket.on("error", () => socket.terminate());
    socket.on("message", (frame) => {
      const { envelope_id, payload } = JSON.parse(String(frame));
      awaitedAcks.get(envelope_id)?.(payload);
    });
    socket.send(JSON.stringify({ type: "hello" }));
  });
  const dropSockets = () => {
    for (const socket of sockets.clients) socket.terminate();
  };
  onTestFinished(dropSockets);
  const sendFrame = (frame: object) => [...sockets.clients].at(-1).send(JSON.stringify(frame));

  async function carry(envelope: Envelope, signal?: AbortSignal) {
    if (app.requestUrl) {
      const response = await fetch(app.requestUrl, { ...signedRequest(envelope), signal });
      if (response.status !== 200) violations.push(`a request was answered with ${response.status}`);
      return JSON.parse((await response.text()) || "{}");
    }
    const envelope_id = `envelope-${++lastId}`;
    sendFrame({ ...envelope, envelope_id, accepts_response_payload: envelope.type !== "events_api" });
    return new Promise((resolve, reject) => {
      awaitedAcks.set(envelope_id, resolve);
      signal?.addEventListener("abort", () => reject(dropSockets()));
    });
  }

  /** Resolves when the bot has acknowledged it. `signal` cuts the connection that carries it. */
  async function send(envelope: Envelope, signal?: AbortSignal): Promise<void> {
    const deadline = startDeadline(() => violations.push("a request was not acknowledged within three seconds"));
    const ack = await carry(envelope, signal).catch(() => undefined);
    deadline.meet();
    if (envelope.type === "slash_commands" && ack?.text) {
      respond(responseUrls[Number(envelope.payload.response_url.split("/").at(-1))], ack, "ack");
    }
  }

  function replyFields(user: string, channel: string, original?: Shown) {
    const trigger_id = `trigger-${++lastId}`;
    workspace.triggers.set(trigger_id, startDeadline());
    const index = responseUrls.push({ channel, user, postsLeft: 5, original }) - 1;
    return { trigger_id, response_url: `${url}/response/${index}` };
  }

  function event(inner, { team = "T100", enterprise }: Actor = {}): Envelope {
    const name = inner.type === "message" ? `message.${inner.channel_type}` : inner.type;
    expect(manifest.settings.event_subscriptions.bot_events).toContain(name);
    const authorizations = [{ team_id: team, enterprise_id: enterprise ?? null, user_id: BOT_USER, is_bot: true }];
    const payload = { type: "event_callback", team_id: team, event_id: `Ev${++lastId}`, authorizations, event: inner };
    return { type: "events_api", payload };
  }

  function interactive(fields, { user = "U100", team = "T100", enterprise }: Actor): Envelope {
    const who = { user: { id: user, name: `name-${user}`, team_id: team }, team: { id: team } };
    return { type: "interactive", payload: { ...who, enterprise: enterprise ? { id: enterprise } : null, ...fields } };
  }

  /** What Slack sends when a person does each of these. Text is as it goes over the wire. */
  const envelopes = {
    event,
    command(text: string, { user = "U100", channel = JOINED, team = "T100", enterprise }: Actor = {}): Envelope {
      const who = {
        user_id: user,
        user_name: `name-${user}`,
        team_id: team,
        ...(enterprise && { enterprise_id: enterprise }),
      };
      return {
        type: "slash_commands",
        payload: { command: "/calc", text, channel_id: channel, ...who, ...replyFields(user, channel) },
      };
    },
    mention(text: string, actor: Actor = {}, fields = {}) {
      const { user = "U100", channel = JOINED, thread: thread_ts } = actor;
      const posted = { text: `<@${BOT_USER}> ${text}`, user, channel, thread_ts, ts: workspace.nextTs(), ...fields };
      return event({ type: "app_mention", ...posted }, actor);
    },
    direct(text: string, { user = "U100" }: Actor = {}, fields = {}) {
      const posted = { text, user, channel: directChannelOf(user), ts: workspace.nextTs(), ...fields };
      return event({ type: "message", channel_type: "im", ...posted });
    },
    /** The author of a mention or a direct message changes its text. */
    edit({ payload: { event: first } }: Envelope, text: string) {
      const edited = { user: first.user, ts: workspace.nextTs() };
      if (first.type === "app_mention") return event({ ...first, text: `<@${BOT_USER}> ${text}`, edited });
      const { channel, channel_type, ...previous_message } = first;
      const change = { subtype: "message_changed", message: { ...previous_message, text, edited }, previous_message };
      return event({ type: "message", channel, channel_type, ts: edited.ts, ...change });
    },
    /** `surface` is a shown message or a Home tab, and `label` that of a button or of a menu's option. */
    press(surface, label: string, actor: Actor = {}) {
      const { user = "U100" } = actor;
      const actions = surface.blocks.flatMap((block) =>
        controlsOf(block).flatMap(({ type, action_id, text, value = "", options }) => {
          const selected_option = options?.find((option) => option.value === label);
          const action = {
            type,
            action_id,
            block_id: block.block_id ?? "auto",
            value: withEntities(value),
            selected_option,
          };
          return selected_option || text?.text === label ? [action] : [];
        }),
      );
      expect(actions, `a control called ${label}`).toHaveLength(1);
      const { trigger_id, response_url } = replyFields(user, surface.channel, surface);
      const where = surface.channel ? { channel: { id: surface.channel }, response_url } : { view: { type: "home" } };
      return interactive({ type: "block_actions", actions, trigger_id, ...where }, actor);
    },
    /** Someone picks the manifest's shortcut from the menu of a message. */
    shortcut(text: string, actor: Actor = {}, fields = {}) {
      const { user = "U100", channel = JOINED, thread: thread_ts } = actor;
      const [{ callback_id }] = manifest.features.shortcuts.filter(({ type }) => type === "message");
      const message = { type: "message", user: "U999", ts: String(Date.now() / 1000), text, thread_ts, ...fields };
      const where = { channel: { id: channel }, message_ts: message.ts, ...replyFields(user, channel) };
      return interactive({ type: "message_action", callback_id, message, ...where }, actor);
    },
    submit(modal, texts: string[], actor: Actor = {}) {
      const values = {};
      for (const [index, { block_id, element }] of modal.blocks.entries()) {
        values[block_id] = { [element.action_id]: { type: element.type, value: texts[index]?.trim() || null } };
      }
      return interactive({ type: "view_submission", view: { ...modal, id: `V${++lastId}`, state: { values } } }, actor);
    },
  };

  /** Sends, and returns the next message that appears. */
  async function replyTo(envelope: Envelope): Promise<Shown> {
    const before = new Set(shown);
    await send(envelope);
    return until(() => shown.find((message) => !before.has(message) && message.blocks));
  }

  const env = { SLACK_BOT_TOKEN: BOT_TOKEN, SLACK_API_URL: `${url}/api` };
  return {
    env: { ...env, SLACK_APP_TOKEN: APP_TOKEN },
    /** For HTTP, with `app.requestUrl` set to the bot's. */
    httpEnv: { ...env, SLACK_SIGNING_SECRET: SIGNING_SECRET },
    app,
    workspace,
    calls,
    responseUrls,
    sockets: sockets.clients,
    sendFrame,
    fail: faulty.fail,
    envelopes,
    send,
    replyTo,
    /** Runs `/calc text`, and returns the reply. */
    calc: (text: string, actor?: Actor) => replyTo(envelopes.command(text, actor)),
  };
}

/** The text objects of a message or a view, from top to bottom, without those of its controls. */
export const textsOf = ({ blocks }) =>
  blocks.flatMap((block) => (block.type === "context" ? block.elements : (block.text ?? [])));

/** What a reader sees, with markup left in. */
export const textOf = (surface): string =>
  textsOf(surface)
    .map(({ text }) => text)
    .join("\n")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&amp;", "&");
