import type { RawFile, REST } from "@discordjs/rest";
import {
  type APIInteraction,
  type APIInteractionResponse,
  InteractionResponseType,
  MessageFlags,
  Routes,
} from "discord-api-types/v10";
import {
  attachmentsOf,
  type Draft,
  describeError,
  type Log,
  NOT_OPENED,
  NOT_SHOWN,
  PROMPT_MS,
  pause,
  type Reply,
  signedBy,
  within,
  withTextChart,
} from "../../host/index.js";
import { isAlreadyAcknowledged, refusalOf } from "./api.js";
import { editorOf } from "./editor.js";
import { messageOf } from "./message.js";

/** Sends the first response, which is due within three seconds. False if its connection has gone. */
export type Respond = (response: APIInteractionResponse) => boolean;

const RETRY_AFTER_MS = [100, 400, 1500];
const HIDDEN = { flags: MessageFlags.Ephemeral };
const NOT_DELIVERED = "A Discord reply was not delivered";

/** The ways to answer one interaction. A transport may carry the first response itself; the rest is always REST. */
export class Delivery {
  private isAcknowledged = false;

  constructor(
    private readonly interaction: APIInteraction,
    private readonly rest: REST,
    private readonly log: Log,
    private readonly inline?: Respond,
  ) {}

  async respond(body: APIInteractionResponse): Promise<void> {
    const { id, token } = this.interaction;
    try {
      // The interaction's token is the credential on these routes.
      if (!this.inline?.(body))
        await persist(() => this.rest.post(Routes.interactionCallback(id, token), { body, auth: false }));
    } catch (error) {
      if (!isAlreadyAcknowledged(error)) throw error;
    }
    this.isAcknowledged = true;
  }

  /** Never rejects. `name` is the asker's, for a message on which Discord would not show it. */
  deliver(coming: Promise<Reply | Draft>, name: string): Promise<void> {
    return this.orApologise(async () => {
      const prompt = await within(PROMPT_MS, coming);
      if (!prompt) await this.deliverLate(coming, name);
      else if ("card" in prompt) await this.deliverNow(prompt);
      else await this.respond({ type: InteractionResponseType.Modal, data: editorOf(prompt) });
    });
  }

  /** Never rejects. A question is private for good, so its answer is a new message, and the question is removed. */
  deliverOverQuestion(coming: Promise<Reply | Draft>, name: string): Promise<void> {
    return this.orApologise(async () => {
      // This makes the question the interaction's original message.
      await this.respond({ type: InteractionResponseType.DeferredMessageUpdate });
      const late = await coming;
      const reply = "card" in late ? late : NOT_OPENED;
      await this.sendWithFiles("follow", signedBy(name, reply));
      if (!reply.settlesQuestion) return;
      await this.removeOriginal().catch((error) => {
        // Another press may have removed it first.
        if (refusalOf(error) !== 404) this.report(error, "An answered question was not removed");
      });
    });
  }

  report(error: unknown, message: string): void {
    this.log.error({ interaction: this.interaction.id, error: describeError(error) }, message);
  }

  private async orApologise(deliver: () => Promise<void>): Promise<void> {
    try {
      await deliver();
    } catch (error) {
      this.report(error, NOT_DELIVERED);
      await this.apologise().catch((cause) => this.report(cause, NOT_DELIVERED));
    }
  }

  private async deliverNow(reply: Reply): Promise<void> {
    const { message, isShortened } = messageOf(reply.card, reply.buttons);
    const flags = reply.isPrivate ? HIDDEN : {};
    if (!isShortened && !reply.card.plot) {
      return this.respond({ type: InteractionResponseType.ChannelMessageWithSource, data: { ...message, ...flags } });
    }
    // Drawing and uploading take time, and a first response over HTTP cannot be trusted with files.
    await this.respond({ type: InteractionResponseType.DeferredChannelMessageWithSource, data: flags });
    await this.sendWithFiles("edit", reply);
  }

  private async deliverLate(coming: Promise<Reply | Draft>, name: string): Promise<void> {
    // Deferring fixes who sees the reply before we know whether it is private, so it starts out private.
    await this.respond({ type: InteractionResponseType.DeferredChannelMessageWithSource, data: HIDDEN });
    const late = await coming;
    const reply = "card" in late ? late : NOT_OPENED;
    if (reply.isPrivate) return this.sendWithFiles("edit", reply);

    // A follow-up to an unedited placeholder would only replace it. If the follow-up fails, the asker has this.
    await this.send("edit", reply);
    try {
      await this.sendWithFiles("follow", signedBy(name, reply));
      await this.removeOriginal();
    } catch (error) {
      this.report(error, "A late Discord answer was left private");
    }
  }

  private async sendWithFiles(how: "edit" | "follow", reply: Reply): Promise<void> {
    const { message, isShortened } = messageOf(reply.card, reply.buttons);
    try {
      const files = await attachmentsOf(reply.card, isShortened);
      const bytes = files.reduce((sum, { data }) => sum + data.length, 0);
      if (files.length > 0 && !(bytes > this.interaction.attachment_size_limit)) {
        const attachments = files.map(({ name, description }, index) => ({
          id: String(index),
          filename: name,
          description,
        }));
        return await this.request(how, reply, { ...message, attachments }, files);
      }
    } catch (error) {
      this.report(error, "A file could not be posted to Discord");
    }
    await this.send(how, reply);
  }

  private send(how: "edit" | "follow", reply: Reply): Promise<void> {
    return this.request(how, reply, messageOf(withTextChart(reply.card), reply.buttons).message);
  }

  private async request(how: "edit" | "follow", { isPrivate }: Reply, body: object, files?: RawFile[]): Promise<void> {
    const { application_id, token } = this.interaction;
    const options = { body: how === "follow" && isPrivate ? { ...body, ...HIDDEN } : body, files, auth: false };
    const send = (): Promise<unknown> =>
      how === "edit"
        ? this.rest.patch(this.original(), options)
        : this.rest.post(Routes.webhook(application_id, token), options);
    // Either can overtake the deferral that went back in the HTTP response, and then finds no interaction.
    await persist(send, 404);
  }

  private removeOriginal(): Promise<unknown> {
    return persist(() => this.rest.delete(this.original(), { auth: false }));
  }

  private original(): `/${string}` {
    return Routes.webhookMessage(this.interaction.application_id, this.interaction.token);
  }

  private apologise(): Promise<void> {
    if (this.isAcknowledged) return this.send("edit", NOT_SHOWN);
    return this.deliverNow(NOT_SHOWN);
  }
}

/** discord.js repeats a request after a 429 or a 5xx, but not after every kind of dropped connection. */
async function persist(request: () => Promise<unknown>, alsoAfter?: number): Promise<unknown> {
  for (const ms of RETRY_AFTER_MS) {
    try {
      return await request();
    } catch (error) {
      const status = refusalOf(error);
      if (status !== undefined && status !== alsoAfter) throw error;
      await pause(ms);
    }
  }
  return request();
}
