import manifest from "../../adapters/slack/manifest.json" with { type: "json" };
import { messageFaults, viewFaults } from "./slack-rules.js";
import type { Answered, Upload } from "./stand-in.js";

export const BOT_TOKEN = "xoxb-stand-in";
export const APP_TOKEN = "xapp-1-A100-stand-in";
export const BOT_USER = "UBOT";
/** The bot has been invited to this channel, and not to `UNJOINED`. */
export const JOINED = "C100";
export const UNJOINED = "C200";
export const directChannelOf = (user: string) => `D${user}`;

/** A message or an upload, as it stands in a conversation. */
export interface Shown {
  channel: string;
  thread?: string;
  /** Of a message that the Web API posted for good. */
  ts?: string;
  /** The one person who sees it, if it is ephemeral. */
  onlyFor?: string;
  text?: string;
  blocks?;
  files?: Upload[];
  via: "ack" | "response_url" | "api";
}

const SCOPES = new Map([
  [/^chat\./, "chat:write"],
  [/^files\./, "files:write"],
  [/^(users|bots)\.info/, "users:read"],
]);

/** A workspace and its Web API. A call needs its scope, and the token has only those of the manifest. */
export class Workspace {
  readonly shown: Shown[] = [];
  readonly modals = [];
  readonly homes = new Map();
  readonly profiles = new Map<string, { tz?: string; locale?: string }>();
  readonly scopes = new Set(manifest.oauth_config.scopes.bot);
  /** Each `trigger_id` that is unused, with its deadline. */
  readonly triggers = new Map<string, { hasPassed(): boolean }>();
  readonly uploads = new Map<string, Partial<Upload> & { length: number }>();
  readonly violations: string[] = [];
  url = "";
  private lastMicros = 0;

  /** Slack's id for a message or an edit: its time, made unique. */
  nextTs(): string {
    this.lastMicros = Math.max(this.lastMicros + 1, Date.now() * 1000);
    return String(this.lastMicros).replace(/\d{6}$/, ".$&");
  }

  call(method: string, token: string | undefined, fields): Answered {
    const result = this.resultOf(method, token, fields);
    const body = typeof result === "string" ? { ok: false, error: result } : { ok: true, ...result };
    return [200, body, { "x-oauth-scopes": [...this.scopes].join() }];
  }

  /** Slack's word for what is wrong with the message, or nothing once it is shown. */
  show(message: Shown): string | undefined {
    if (!this.accepts(messageFaults(message))) return "invalid_blocks";
    this.shown.push(message);
    return undefined;
  }

  private accepts(faults: string[]): boolean {
    this.violations.push(...faults);
    return faults.length === 0;
  }

  private resultOf(method: string, token: string | undefined, fields): string | object {
    if (token !== (method === "apps.connections.open" ? APP_TOKEN : BOT_TOKEN)) return "invalid_auth";
    for (const [methods, scope] of SCOPES) if (methods.test(method) && !this.scopes.has(scope)) return "missing_scope";
    for (const name of ["blocks", "view", "files"]) fields[name] &&= JSON.parse(fields[name]);
    return this.methods[method]?.(fields) ?? "unknown_method";
  }

  private post({ channel: to, thread_ts: thread, text, blocks }, onlyFor?: string) {
    const channel = to.startsWith("U") ? directChannelOf(to) : to;
    if (channel === UNJOINED) return "not_in_channel";
    const ts = onlyFor ? undefined : this.nextTs();
    return this.show({ channel, thread, ts, text, blocks, onlyFor, via: "api" }) ?? { channel, ts };
  }

  private readonly methods = {
    "auth.test": () => ({ team: "Acme", team_id: "T100", user: "reckoner", user_id: BOT_USER, bot_id: "B100" }),
    "bots.info": () => ({ bot: { id: "B100", app_id: "A100" } }),
    "apps.connections.open": () => ({ url: this.url.replace("http", "ws") }),
    "users.info": ({ user, include_locale }) => {
      const { tz = "UTC", locale = "en-US" } = this.profiles.get(user) ?? {};
      return { user: { id: user, tz, ...(include_locale === "true" && { locale }) } };
    },
    "chat.postMessage": (fields) => this.post(fields),
    "chat.postEphemeral": (fields) => this.post(fields, fields.user),
    "chat.update": ({ channel, ts, text, blocks }) => {
      const message = this.shown.find((one) => one.channel === channel && one.ts === ts);
      if (!message) return "message_not_found";
      if (!this.accepts(messageFaults({ text, blocks }))) return "invalid_blocks";
      Object.assign(message, { text, blocks });
      return { channel, ts };
    },
    "views.open": ({ trigger_id, view }) => {
      const deadline = this.triggers.get(trigger_id);
      if (!this.triggers.delete(trigger_id) || deadline.hasPassed()) return "expired_trigger_id";
      if (!this.accepts(viewFaults(view))) return "invalid_arguments";
      this.modals.push(view);
      return {};
    },
    "views.publish": ({ user_id, view }) => {
      if (!this.accepts(viewFaults(view))) return "invalid_arguments";
      this.homes.set(user_id, view);
      return {};
    },
    "files.getUploadURLExternal": ({ filename, length }) => {
      const file_id = `F${this.uploads.size}`;
      this.uploads.set(file_id, { name: filename, length: Number(length) });
      return { file_id, upload_url: `${this.url}/upload/${file_id}` };
    },
    "files.completeUploadExternal": ({ files, channel_id: channel, thread_ts: thread }) => {
      if (channel === UNJOINED) return "not_in_channel";
      if (!/^[CD]/.test(channel)) return "invalid_arguments";
      const uploads = files.map(({ id }) => this.uploads.get(id));
      // An upload can be completed once.
      if (uploads.some((upload) => upload?.data?.length !== upload?.length || upload.isDone)) return "file_not_found";
      for (const upload of uploads) upload.isDone = true;
      this.shown.push({ channel, thread, files: uploads, via: "api" });
      return { files };
    },
  };
}
