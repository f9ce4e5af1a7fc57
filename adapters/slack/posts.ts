import type { types } from "@slack/bolt";
import { type Calculator, changeIdOf, type Identity, markOf } from "../../host/index.js";

/** How long an edit still finds the reply to update. After that it gets a new one. */
const REPLY_KEPT_MS = 7 * 24 * 3_600_000;

/** One version of a message to the bot. */
export interface Post {
  user?: string;
  bot_id?: string;
  channel: string;
  /** The same in every version. */
  ts?: string;
  thread_ts?: string;
  text?: string;
  blocks?: unknown;
  edited?: { ts: string };
}

/** What a person has written or rewritten in a direct message. Nothing for any other event there. */
export function directPostOf(event: types.MessageEvent): Post | undefined {
  if (event.channel_type !== "im") return undefined;
  if (event.subtype === undefined || event.subtype === "thread_broadcast") return event;
  if (event.subtype !== "message_changed") return undefined;
  const [now, before]: (Partial<Post> | undefined)[] = [event.message, event.previous_message];
  // A link's preview or a reply in its thread changes a message too.
  if (!now?.edited || now.text === before?.text) return undefined;
  return { ...now, channel: event.channel };
}

export function identityOf({ channel, ts, edited }: Post): Identity | undefined {
  if (ts === undefined) return undefined;
  const id = changeIdOf(Number(ts) * 1000, `${channel} ${ts}`);
  return { id, replaces: edited !== undefined, edition: Number(edited?.ts ?? 0) };
}

/** A message's `ts` is the time at which it was sent, in seconds. */
export const sentAtOf = (ts: string): string | undefined => new Date(Number(ts) * 1000).toJSON() ?? undefined;

/** Which of the bot's messages answers which post, for every replica to see. Nothing here rejects. */
export class ReplyIndex {
  constructor(private readonly stash: Pick<Calculator, "stash" | "stashed">) {}

  async find(post: Post): Promise<string | undefined> {
    return post.edited && this.stash.stashed(idOf(post)).catch(() => undefined);
  }

  /** Without the record an edit gets a new reply, which is no reason to fail. */
  async add(post: Post, replyTs: string): Promise<void> {
    await this.stash.stash({ id: idOf(post), text: replyTs, lifetimeMs: REPLY_KEPT_MS }).catch(() => false);
  }
}

const idOf = ({ channel, ts }: Post): string => `slack-reply:${markOf(channel)}:${ts}`;
