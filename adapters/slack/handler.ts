import {
  App,
  type BlockButtonAction,
  type BlockStaticSelectAction,
  type Context,
  type MessageShortcut,
  type Receiver,
  type ReceiverEvent,
  type SlashCommand,
} from "@slack/bolt";
import {
  type Asker,
  asksForEditor,
  type BotServices,
  Chat,
  type Draft,
  Lines,
  markOf,
  NOT_OPENED,
  newIdentity,
  requestOf,
  Underway,
} from "../../host/index.js";
import { clientOptions, describeFault, type Identity, openClient, SILENT } from "./api.js";
import type { SlackConfig } from "./config.js";
import { Delivery, type Place } from "./deliver.js";
import { EDITOR, editorOf, submittedDraft } from "./editor.js";
import { CHANGE_SETTING, homeOf, OPEN_EDITOR } from "./home.js";
import { LONGEST_VALUE, spotOf } from "./message.js";
import { directPostOf, identityOf, type Post, ReplyIndex, sentAtOf } from "./posts.js";
import { Profiles } from "./profiles.js";
import { typedIn } from "./typed.js";

/** The message shortcut, as the manifest names it. */
const CALCULATE = "calculate";
const BLANK: Draft = { input: "", audience: "usual" };
/** Slack's last redelivery comes after about six minutes. */
const REDELIVERY_MS = 30 * 60_000;

/** The transports hand their events to `Handler.handle`, which also counts them, so Bolt's receiver has nothing to do. */
const NO_RECEIVER: Receiver = { init() {}, start: async () => {}, stop: async () => {} };

/** Answers commands, events and interactions, whichever transport brings them. */
export class Handler {
  readonly underway = new Underway();
  private readonly app: App;
  private readonly chat: Chat;
  private readonly profiles: Profiles;
  private readonly replies: ReplyIndex;
  /** The versions of one message are answered in turn, so that each finds the reply to the one before. */
  private readonly versions = new Lines();

  constructor(
    config: SlackConfig,
    { botId, botUserId }: Identity,
    private readonly services: Pick<BotServices, "calculator" | "log">,
  ) {
    this.chat = new Chat(services, LONGEST_VALUE);
    this.replies = new ReplyIndex(services.calculator);
    // A client of its own, because a rate limit makes a client hold back all its other calls.
    this.profiles = new Profiles(openClient(config, 0), services.log);
    this.app = new App({
      receiver: NO_RECEIVER,
      token: config.botToken,
      // With both of these, Bolt does not check the token again.
      botId: botId ?? "",
      botUserId: botUserId ?? "",
      convoStore: false,
      logger: SILENT,
      clientOptions: clientOptions(config),
    });
    this.listen(this.app);
  }

  /** Never rejects. */
  handle(event: ReceiverEvent): Promise<void> {
    const report = (error: unknown): void =>
      this.services.log.error({ error: describeFault(error) }, "A Slack event could not be handled");
    return this.underway.track(this.app.processEvent(event).catch(report));
  }

  private listen(app: App): void {
    // Any name, so that a workspace where /calc is taken can choose another.
    app.command(/./, ({ command, ack, context }) => this.onCommand(command, ack, context));
    app.shortcut<MessageShortcut>({ type: "message_action", callback_id: CALCULATE }, ({ shortcut, ack, context }) =>
      this.alongside(ack(), this.onShortcut(shortcut, context)),
    );
    app.event("app_mention", ({ event, body, context }) => this.onPost(event, body.event_id, context, false));
    app.event("message", async ({ event, body, context }) => {
      const post = directPostOf(event);
      if (post) await this.onPost(post, body.event_id, context, true);
    });
    app.event("app_home_opened", async ({ event, context }) => {
      if (event.tab === "home") await this.showHome(event.user, context);
    });
    app.action<BlockButtonAction>(/^(other|pick|edit|share):/, ({ body, ack, context }) =>
      this.alongside(ack(), this.onPress(body, context)),
    );
    app.action<BlockButtonAction>(OPEN_EDITOR, ({ body: { user, trigger_id }, ack }) =>
      this.alongside(ack(), this.openEditor(BLANK, trigger_id, user.id, { channel: user.id, isDirect: true })),
    );
    app.action<BlockStaticSelectAction>(CHANGE_SETTING, ({ body, action, ack, context }) =>
      this.alongside(ack(), this.onSetting(action.selected_option.value, body.user.id, context)),
    );
    app.view(EDITOR, async ({ body: { user }, view, ack, context }) => {
      const { input, audience, place } = submittedDraft(view);
      const answer = async (): Promise<void> => {
        const asker = await this.askerOf(user, context, place, `${view.id} ${markOf(input)}`);
        await this.delivery(place, user.id).deliver(await this.chat.ask(asker, input, audience), asker.name);
        if (place.channel === user.id) await this.showHome(user.id, context);
      };
      await this.alongside(ack(), answer());
    });
  }

  /** The work goes on even if the acknowledgement is lost with its socket. */
  private async alongside(acknowledged: Promise<void>, work: Promise<unknown>): Promise<void> {
    await Promise.allSettled([acknowledged, work]);
    await Promise.all([work, acknowledged]);
  }

  private async onCommand(
    command: SlashCommand,
    ack: Parameters<Delivery["acknowledge"]>[0],
    context: Context,
  ): Promise<void> {
    const user = { id: command.user_id, name: command.user_name };
    const place = { channel: command.channel_id, responseUrl: command.response_url };
    const { text, notes: markupNotes } = typedIn(command.text ?? "");
    if (!text || asksForEditor(text)) {
      return this.alongside(ack(), this.openEditor(BLANK, command.trigger_id, user.id, place));
    }
    const eventId = command.trigger_id && `${command.trigger_id} ${markOf(text)}`;
    const coming = this.askerOf(user, context, place, eventId).then((asker) =>
      this.chat.ask({ ...asker, markupNotes }, text),
    );
    await this.delivery(place, user.id).acknowledge(ack, coming, user.name ?? user.id);
  }

  private async onPost(post: Post, eventId: string, context: Context, isDirect: boolean): Promise<void> {
    const { user, channel, ts, thread_ts } = post;
    if (user === undefined || post.bot_id) return;
    // Once it has replies, a message names itself as its thread. Its answer is not in there.
    const place = { channel, thread: thread_ts === ts ? undefined : thread_ts, isDirect };
    const { text, notes: markupNotes } = typedIn(post.text ?? "", context.botUserId, post.blocks);
    await this.versions.join(`${channel} ${ts}`, async () => {
      const person = await this.askerOf({ id: user }, context, place, eventId);
      const asker = { ...person, markupNotes, identity: identityOf(post) };
      // Only a command or a button lets an editor be opened. After an edit, there may be a change to answer for.
      const offersEditor = asksForEditor(text) && !post.edited;
      const reply = await (offersEditor ? this.chat.offerEditor(asker) : this.chat.ask(asker, text || "help"));
      if (reply.isOutdated || !(await this.isFirstReplyTo(eventId))) return;

      const delivery = this.delivery(place, user);
      if (reply.leavesEarlier) return void (await delivery.deliver(reply));
      const replyTs = await delivery.deliverOver(await this.replies.find(post), reply);
      if (replyTs !== undefined) await this.replies.add(post, replyTs);
    });
  }

  private async onShortcut({ user, channel, message, response_url }: MessageShortcut, context: Context): Promise<void> {
    const { ts, thread_ts, user: author } = message;
    const thread = typeof thread_ts === "string" && thread_ts !== ts ? thread_ts : undefined;
    const place = { channel: channel.id, thread, responseUrl: response_url };
    const { text, notes: markupNotes } = typedIn(message.text ?? "", context.botUserId, message.blocks);
    const [reader, profile] = await Promise.all([
      this.askerOf(user, context, place),
      author === undefined ? undefined : this.profiles.of(author),
    ]);
    const writer = { timeZone: profile?.timeZone, sentAt: sentAtOf(ts), isReader: author === user.id };
    await this.delivery(place, user.id).deliver(await this.chat.scan({ ...reader, markupNotes }, text, writer));
  }

  /** The calculator applies a redelivered event once, and this keeps it from being answered twice. */
  private isFirstReplyTo(eventId: string): Promise<boolean> {
    const mark = { id: `slack:${eventId}`, text: "", lifetimeMs: REDELIVERY_MS };
    // With the store out of reach, two replies are better than none.
    return this.services.calculator.stash(mark).catch(() => true);
  }

  private async onPress(body: BlockButtonAction, context: Context): Promise<void> {
    const { user, trigger_id, actions } = body;
    const [{ action_id = "", block_id = "", value = "" } = {}] = actions;
    const channel = body.channel?.id ?? user.id;
    const place = { channel, responseUrl: body.response_url, ...spotOf(block_id) };
    // The right to open an editor lasts three seconds, and only a calculation needs the profile.
    const calculates = /^(other|pick):/.test(action_id);
    const presser = calculates
      ? await this.askerOf(user, context, place, trigger_id)
      : personOf(user, context, place, trigger_id);

    const result = await this.chat.press(presser, value);
    if (!("card" in result)) return this.openEditor(result, trigger_id, user.id, place);
    const delivery = this.delivery(place, user.id);
    const isDelivered = await delivery.deliver(result, calculates ? presser.name : undefined);
    if (isDelivered && (result.isShared || result.settlesQuestion)) await delivery.withdraw();
  }

  private async onSetting(command: string, user: string, context: Context): Promise<void> {
    const request = requestOf(await this.askerOf({ id: user }, context), command);
    const { answer } = await this.services.calculator.run({ ...request, identity: newIdentity() });
    await this.showHome(user, context, answer.ok ? undefined : answer.error.message);
  }

  private async showHome(user: string, context: Context, problem?: string): Promise<void> {
    const overview = await this.services.calculator.overview(requestOf(await this.askerOf({ id: user }, context), ""));
    await this.app.client.views.publish({ user_id: user, view: homeOf(overview, problem) });
  }

  private async openEditor(draft: Draft, trigger_id: string, user: string, place: Place): Promise<void> {
    try {
      await this.app.client.views.open({ trigger_id, view: editorOf(draft, place) });
    } catch (error) {
      this.services.log.error({ user, error: describeFault(error) }, "The Slack editor could not be opened");
      await this.delivery(place, user).deliver(NOT_OPENED);
    }
  }

  private async askerOf(user: User, context: Context, place?: Place, eventId?: string): Promise<Asker> {
    return { ...personOf(user, context, place, eventId), ...(await this.profiles.of(user.id)) };
  }

  private delivery(place: Place, user: string): Delivery {
    return new Delivery(place, user, this.app.client, this.services.log);
  }
}

interface User {
  id: string;
  name?: string;
  username?: string;
}

/** Within an Enterprise organisation a person has one id, and so one state, in all its workspaces. */
function personOf(user: User, { enterpriseId, teamId }: Context, place?: Place, eventId?: string): Asker {
  const key = `slack:${enterpriseId || teamId}:${user.id}`;
  return { key, name: user.name ?? user.username ?? user.id, eventId, isAlone: place?.isDirect };
}
