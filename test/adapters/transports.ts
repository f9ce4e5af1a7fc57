// The four transports, as a person in a channel meets them.
import { startDiscord, startSlack } from "../support/bots.js";
import { calcInteraction, interaction, messageInteraction } from "../support/discord-interactions.mjs";
import { textOf, textsOf } from "../support/fake-slack.js";
import { controlsOf } from "../support/slack-rules.js";
import { type Upload, until } from "../support/stand-in.js";

export interface Seen {
  /** With its markup. */
  text: string;
  isPrivate: boolean;
  /** The line that stands out. */
  headline?: string;
  /** The small lines. */
  small: string[];
  /** The seconds of a time that each reader sees in their own zone. */
  moment?: number;
  buttons: string[];
  files: Upload[];
  /** What would ping, link or be formatted, apart from the bot's own markup. */
  live: string[];
  /** The platform's own message. */
  raw;
}

export interface Editor {
  fields: string[];
  isMultiLine: boolean;
  raw;
}

/** Something that a person does, in the platform's own form. It can be delivered more than once. */
type Act = object;

export interface Platform {
  bot: Awaited<ReturnType<typeof startSlack>>["bot"];
  command(text: string, person?: number): Act;
  /** The first person picks Calculate from the menu of a message. */
  pickMessage(text: string, writer?: number, sentAt?: string): Act;
  press(message: Seen, label: string, person?: number): Act;
  submit(editor: Editor, fields: string[], person?: number): Act;
  /** Resolves once the platform has had its first response. `signal` cuts the connection that would carry it. */
  send(act: Act, signal?: AbortSignal): Promise<unknown>;
  /** The messages that stand, oldest first. */
  messages(): Seen[];
  editors(): Editor[];
  setLocale(person: number, locale: string): void;
  fail: Awaited<ReturnType<typeof startSlack>>["slack"]["fail"];
  /** The requests that an answer with a file needs. */
  routes: RegExp[];
  refuseFile(): void;
  /** The bot can know that a connection was cut. */
  hasNoticedDrop(): boolean;
}

function seenOnDiscord(raw): Seen {
  const { content: text, ephemeral: isPrivate, files, components = [] } = raw;
  const unescaped = text
    .replace(/^```\n(?:(?!```).)*\n```$/gms, "")
    .replace(/^-# (`[^`\n]*`|`` (?:(?!``).)* ``)$/gm, "")
    .replace(/\\./g, "␣")
    .replace(/^(?:`[^`\n]*`|`` (?:(?!``).)* ``) → \*\*(.*)\*\*$/gm, "$1")
    .replace(/^<t:\d+:[Ft]>(?: – <t:\d+:t>)? your time$/gm, "")
    .replace(/^\*\*(.*)\*\*$/gm, "$1")
    .replace(/^-# |^<t:-?\d+:F> your time, <t:-?\d+:R>$/gm, "");
  return {
    text,
    isPrivate,
    headline: /^\*\*(.*)\*\*$/m.exec(text)?.[1].replace(/\\(.)/g, "$1"),
    small: text.match(/(?<=^-# ).*/gm) ?? [],
    moment: Number(/<t:(-?\d+):/.exec(text)?.[1]) || undefined,
    buttons: components.flatMap((row) => row.components.map(({ label }) => label)),
    files,
    live: unescaped.match(/[@<*_~`|]|:\/\/|:[a-z]+:|\]\(|\.gg\/|^[#>]/gm) ?? [],
    raw,
  };
}

async function onDiscord(http: boolean): Promise<Platform> {
  const { discord, bot } = await startDiscord({ http });
  const locales = new Map();
  const as = (person = 1, fields?) => ({ user: `10${person}`, locale: locales.get(person), fields });
  const exchanges = () => [...discord.exchanges.values()];
  return {
    bot,
    command: (text, person) => calcInteraction(text, as(person)),
    pickMessage: (text, writer = 2, timestamp) =>
      messageInteraction(text, as(), { author: as(writer).user, timestamp }),
    press({ raw }, label, person) {
      const { custom_id } = raw.components[0].components.find((button) => button.label === label);
      const message = { id: "500", channel_id: "300", type: 20, content: raw.content, components: raw.components };
      return interaction(3, { component_type: 2, custom_id }, as(person, { message }));
    },
    submit({ raw }, fields, person) {
      const components = raw.components.map(({ component: { custom_id } }, index) => ({
        type: 18,
        component: { type: 4, custom_id, value: fields[index]?.trim() ?? "" },
      }));
      return interaction(5, { custom_id: raw.custom_id, components }, as(person));
    },
    send(act, signal) {
      const exchange = discord.send(act, signal);
      if (!http) signal?.addEventListener("abort", () => discord.closeGateway());
      return until(() => signal?.aborted || exchange.response);
    },
    messages: () =>
      exchanges()
        .flatMap(({ original, followUps }) => [original, ...followUps])
        .filter((message) => message?.content)
        .map(seenOnDiscord),
    editors: () =>
      exchanges()
        .flatMap(({ response }) => (response?.type === 9 ? [response.data] : []))
        .map((raw) => ({
          fields: raw.components.map(({ component }) => component.value ?? ""),
          isMultiLine: raw.components.every(({ component }) => component.style === 2),
          raw,
        })),
    setLocale: (person, locale) => locales.set(person, locale),
    fail: discord.fail,
    routes: http ? [/^PATCH/] : [/callback/, /^PATCH/],
    refuseFile: () => discord.fail(/^PATCH/, [403, { code: 50013, message: "Missing Permissions" }]),
    hasNoticedDrop: bot.isHungUpOn,
  };
}

function seenOnSlack(raw, files: Upload[]): Seen {
  const markup = textsOf(raw).flatMap(({ type, text, verbatim }) => {
    if (type === "plain_text") return text.match(/[<>]/g) ?? [];
    const outside = text.replace(/^(```\n[^`<>]*\n```|`[^`<>\n]*`|<!date\^\d+\^[^<>]*>)$/, "");
    return verbatim ? outside || [] : text;
  });
  const linesOf = (type: string) =>
    raw.blocks.filter((block) => block.type === type).map((block) => textOf({ blocks: [block] }));
  return {
    text: textOf(raw),
    isPrivate: raw.onlyFor !== undefined,
    headline: linesOf("header")[0],
    small: linesOf("context"),
    moment: Number(/<!date\^(\d+)/.exec(textOf(raw))?.[1]) || undefined,
    buttons: raw.blocks.flatMap(controlsOf).map(({ text }) => text.text),
    files,
    live: [...markup, ...(raw.text.match(/[<>]/g) ?? [])],
    raw,
  };
}

async function onSlack(http: boolean): Promise<Platform> {
  const { slack, bot } = await startSlack({ http });
  const { shown, modals, profiles } = slack.workspace;
  const as = (person = 1) => ({ user: `U10${person}` });
  return {
    bot,
    command: (text, person) => slack.envelopes.command(text, as(person)),
    pickMessage: (text, writer = 2, sentAt = new Date().toISOString()) =>
      slack.envelopes.shortcut(text, as(), { ...as(writer), ts: String(Date.parse(sentAt) / 1000) }),
    press: ({ raw }, label, person) => slack.envelopes.press(raw, label, as(person)),
    submit: ({ raw }, fields, person) => slack.envelopes.submit(raw, fields, as(person)),
    send: slack.send,
    // Files are a message of their own, just before the one that they belong to.
    messages: () => shown.flatMap((raw, index) => (raw.blocks ? seenOnSlack(raw, shown[index - 1]?.files ?? []) : [])),
    editors: () =>
      modals.map((raw) => ({
        fields: raw.blocks.map(({ element }) => element.initial_value ?? ""),
        isMultiLine: raw.blocks.every(({ element }) => element.multiline),
        raw,
      })),
    setLocale: (person, locale) => profiles.set(as(person).user, { locale }),
    fail: slack.fail,
    routes: [/getUploadURL/, /upload\//, /completeUpload/, /response\//],
    refuseFile: () => slack.fail(/getUploadURL/, [200, { ok: false, error: "file_uploads_disabled" }]),
    hasNoticedDrop: http ? bot.isHungUpOn : () => bot.logged().includes("has closed"),
  };
}

/** Adds the steps that are the same everywhere. */
function withSteps(platform: Platform) {
  async function replyTo(act: Act): Promise<Seen> {
    const before = new Set(platform.messages().map(({ raw }) => raw));
    await platform.send(act);
    return until(() => platform.messages().findLast(({ raw }) => !before.has(raw)));
  }
  async function editorFor(act: Act): Promise<Editor> {
    const count = platform.editors().length;
    await platform.send(act);
    return until(() => platform.editors()[count]);
  }
  const calc = (text: string, person?: number) => replyTo(platform.command(text, person));
  return { ...platform, replyTo, editorFor, calc };
}

export const TRANSPORTS = [
  { name: "Discord's gateway", start: async () => withSteps(await onDiscord(false)) },
  { name: "Discord over HTTP", start: async () => withSteps(await onDiscord(true)) },
  { name: "Slack's Socket Mode", start: async () => withSteps(await onSlack(false)) },
  { name: "Slack over HTTP", start: async () => withSteps(await onSlack(true)) },
];
