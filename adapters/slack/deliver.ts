import type { webApi } from "@slack/bolt";
import {
  attachmentsOf,
  type Card,
  type Log,
  NOT_SHOWN,
  notice,
  PROMPT_MS,
  pause,
  type Reply,
  signedBy,
  within,
  withLastLine,
  withTextChart,
} from "../../host/index.js";
import { describeFault, refusalOf, TIMEOUT_MS } from "./api.js";
import { type Message, messageOf, type Spot } from "./message.js";

/** A response URL takes five posts in all. */
const ATTEMPTS = 3;
const LONGEST_RETRY_MS = 10_000;
/** A message for one person can be longer, since it is in nobody else's way. */
const PRIVATE_SECTIONS = 3;
const WITHDRAWN = notice("The message was edited, and its new answer went to its author alone.");

/** Where a reply belongs. An open editor holds it as JSON. */
export interface Place extends Spot {
  channel: string;
  /** Reaches a channel that the bot is not in, for half an hour. */
  responseUrl?: string;
}

type Response = Message & { response_type: "ephemeral" | "in_channel" };

/** The ways to answer one person in one place. Nothing here rejects. */
export class Delivery {
  /** The last message that was posted for all in the place to see. */
  private postedTs: string | undefined;

  constructor(
    private readonly place: Place,
    private readonly user: string,
    private readonly client: webApi.WebClient,
    private readonly log: Log,
  ) {}

  /** Answers a slash command in its acknowledgement if it can: only there does Slack show what was typed, and by whom. */
  async acknowledge(ack: (response?: Response) => Promise<void>, coming: Promise<Reply>, name: string): Promise<void> {
    const certain = coming.catch((error) => {
      this.report(error, "A Slack command could not be answered");
      return NOT_SHOWN;
    });
    const prompt = await within(PROMPT_MS, certain);
    const response = prompt && !this.hasFiles(prompt) ? this.responseOf(prompt, withTextChart(prompt.card)) : undefined;
    try {
      await ack(response);
      if (response) return;
    } catch (error) {
      this.report(error, "A Slack command could not be acknowledged");
    }
    await this.deliver(await certain, name);
  }

  /** With `name`, a public answer says who asked. False if the person did not get it. */
  async deliver(reply: Reply, name?: string): Promise<boolean> {
    const card = await this.upload(name === undefined || this.place.isDirect ? reply : signedBy(name, reply));
    return this.postOrApologise(this.responseOf(reply, card));
  }

  /** Puts a reply in the place of the bot's message `earlierTs`. Gives the `ts` of a new one, if it had to post one. */
  async deliverOver(earlierTs: string | undefined, reply: Reply): Promise<string | undefined> {
    const response = this.responseOf(reply, await this.upload(reply));
    const isHidden = this.isHidden(reply);
    const shown = isHidden ? this.responseOf(WITHDRAWN, WITHDRAWN.card) : response;
    const isUpdated = earlierTs !== undefined && (await this.update(earlierTs, shown));
    if (isHidden || !isUpdated) await this.postOrApologise(response);
    return this.postedTs;
  }

  /** Removes the message whose button was pressed. */
  async withdraw(): Promise<void> {
    const { responseUrl } = this.place;
    if (responseUrl === undefined) return;
    await respond(responseUrl, { delete_original: true }).catch((error) =>
      this.report(error, "A pressed Slack message was not removed"),
    );
  }

  private isHidden({ isPrivate }: Reply): boolean {
    return isPrivate && !this.place.isDirect;
  }

  private layOut(reply: Reply, card: Card): ReturnType<typeof messageOf> {
    const sections = reply.isPrivate ? PRIVATE_SECTIONS : 1;
    return messageOf(card, reply.buttons, { ...this.place, sections });
  }

  private responseOf(reply: Reply, card: Card): Response {
    return { ...this.layOut(reply, card).message, response_type: this.isHidden(reply) ? "ephemeral" : "in_channel" };
  }

  private hasFiles(reply: Reply): boolean {
    return (reply.card.plot !== undefined && !this.isHidden(reply)) || this.layOut(reply, reply.card).isShortened;
  }

  /** Posts the reply's files where it can, and returns the card to show with or without them. */
  private async upload(reply: Reply): Promise<Card> {
    const fallback = withTextChart(reply.card);
    if (!this.hasFiles(reply)) return fallback;
    const isHidden = this.isHidden(reply);
    try {
      const files = await attachmentsOf(reply.card, this.layOut(reply, reply.card).isShortened);
      // No file is visible to one person alone, so a private one goes to their direct messages.
      const isElsewhere = isHidden || this.place.channel === this.user;
      const channel_id = isElsewhere ? await this.openDirect() : this.place.channel;
      const { thread } = this.place;
      await this.client.filesUploadV2({
        ...(thread && !isElsewhere ? { channel_id, thread_ts: thread } : { channel_id }),
        file_uploads: files.map(({ name, data, description }) => ({
          filename: name,
          file: Buffer.from(data),
          alt_text: description,
        })),
      });
      return isHidden
        ? withLastLine(fallback, "The whole of it is in your direct messages with Reckoner.")
        : reply.card;
    } catch (error) {
      this.log.warn({ error: describeFault(error) }, "A file could not be posted to Slack");
      const isUninvited = /^(not_in_channel|channel_not_found)$/.test(refusalOf(error) ?? "");
      return withLastLine(
        fallback,
        isUninvited ? "Reckoner can attach files only where it has been invited." : "A file could not be attached.",
      );
    }
  }

  /** Posting to a person gives the id of the conversation, with no further scope. */
  private async openDirect(): Promise<string> {
    const { channel } = await this.client.chat.postMessage({ channel: this.user, text: "The file for your answer:" });
    return channel ?? this.user;
  }

  private async update(ts: string, { text, blocks, parse }: Message): Promise<boolean> {
    try {
      await this.client.chat.update({ channel: this.place.channel, ts, text, blocks, parse });
      return true;
    } catch (error) {
      this.log.warn({ error: describeFault(error) }, "A Slack reply could not be updated");
      return false;
    }
  }

  private async postOrApologise(response: Response): Promise<boolean> {
    if (await this.post(response)) return true;
    await this.post(this.responseOf(NOT_SHOWN, NOT_SHOWN.card));
    return false;
  }

  /** Tries each way in turn. The last reaches the person wherever they are. */
  private async post({ response_type, ...message }: Response): Promise<boolean> {
    const { channel, thread: thread_ts, responseUrl } = this.place;
    const { chat } = this.client;
    const ways: (() => Promise<unknown>)[] = [
      response_type === "ephemeral"
        ? () => chat.postEphemeral({ ...message, channel, thread_ts, user: this.user })
        : async () => {
            this.postedTs = (await chat.postMessage({ ...message, channel, thread_ts })).ts;
          },
      () => chat.postMessage({ ...message, channel: this.user }),
    ];
    // A response URL cannot put a private message in a thread.
    if (responseUrl !== undefined && thread_ts === undefined) {
      ways.unshift(() => respond(responseUrl, { ...message, response_type, replace_original: false }));
    }
    for (const way of ways) {
      try {
        await way();
        return true;
      } catch (error) {
        this.report(error, "A Slack reply was not delivered");
      }
    }
    return false;
  }

  private report(error: unknown, message: string): void {
    this.log.error({ user: this.user, error: describeFault(error) }, message);
  }
}

/** Bolt's `respond` has no timeout and no retry, and is not offered when an editor is submitted. */
async function respond(url: string, body: object): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch(() => undefined);
    await response?.body?.cancel();
    if (response?.ok) return;
    const status = response?.status;
    const mayPass = status === undefined || status === 429 || status >= 500;
    if (!mayPass || attempt === ATTEMPTS) throw Object.assign(new Error("The response URL failed."), { status });
    await pause(Math.min(LONGEST_RETRY_MS, Number(response?.headers.get("retry-after")) * 1000 || 200 * attempt));
  }
}
