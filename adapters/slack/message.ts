import type { types } from "@slack/bolt";
import { type Button, type Card, clipped, type FindingLine, fits, fitted, shownNotes } from "../../host/index.js";
import { codeBlock, escaped, inlineCode, LONGEST_TEXT, markdown, plain } from "./markup.js";

export const LONGEST_VALUE = 2000;

const LIMITS = { header: 150, label: 75, reading: 600, note: 500, summary: 1000 };

export interface Message {
  /** For notifications and screen readers. */
  text: string;
  blocks: types.KnownBlock[];
  mrkdwn: false;
  parse: "none";
  unfurl_links: false;
  unfurl_media: false;
}

/** What a press does not reliably say about its message, so the id of the buttons' block does. */
export interface Spot {
  thread?: string;
  /** The person's conversation with the bot, where every message is private. */
  isDirect?: boolean;
}

interface Layout extends Spot {
  /** How many sections the output may fill. */
  sections?: number;
}

export function messageOf(
  card: Card,
  buttons: Button[] = [],
  { sections = 1, thread = "", isDirect }: Layout = {},
): { message: Message; isShortened: boolean } {
  const { sentence, output = [], headline, moment, findings = [], reading } = card;
  const listings = output.map((text) => listingOf(text, Math.max(1, Math.floor(sections / output.length))));
  const blocks: types.KnownBlock[] = listings.flatMap((listing) => listing.blocks);
  if (sentence) blocks.unshift({ type: "section", text: plain(sentence) });
  if (headline) {
    const isShort = fits(headline, LIMITS.header, escaped);
    blocks.push(isShort ? { type: "header", text: plain(headline) } : { type: "section", text: plain(headline) });
  }
  if (moment !== undefined && moment >= 0) blocks.push({ type: "section", text: markdown(localTime(moment)) });
  blocks.push(...findings.flatMap(findingBlocks));
  if (reading) blocks.push(small(markdown(fitted(reading, LIMITS.reading, inlineCode))));
  for (const note of shownNotes(card)) blocks.push(small(plain(note, LIMITS.note)));
  const block_id = `${isDirect ? "direct" : "channel"}:${thread}`;
  if (buttons.length > 0) blocks.push({ type: "actions", block_id, elements: buttons.map(buttonOf) });

  const summary = [sentence ?? headline ?? output.at(-1), ...findings.map(findingText), reading]
    .filter(Boolean)
    .join("\n");
  const text = fitted(summary, LIMITS.summary, escaped);
  return {
    message: { text, blocks, mrkdwn: false, parse: "none", unfurl_links: false, unfurl_media: false },
    isShortened: listings.some((listing) => listing.isShortened),
  };
}

export function spotOf(blockId: string): Spot {
  const [kind, thread] = blockId.split(":");
  return { thread: thread || undefined, isDirect: kind === "direct" };
}

/** Fixed-width text in at most `sections` blocks, divided between lines. */
export function listingOf(text: string, sections: number): { blocks: types.SectionBlock[]; isShortened: boolean } {
  const pages: string[] = [];
  let rest = text;
  while (pages.length < sections - 1 && !fits(rest, LONGEST_TEXT, codeBlock)) {
    let end = rest.lastIndexOf("\n", LONGEST_TEXT);
    while (end > 0 && !fits(rest.slice(0, end), LONGEST_TEXT, codeBlock)) end = rest.lastIndexOf("\n", end - 1);
    if (end <= 0) break;
    pages.push(rest.slice(0, end));
    rest = rest.slice(end + 1);
  }
  return {
    blocks: [...pages, rest].map((page) => ({
      type: "section",
      text: markdown(fitted(page, LONGEST_TEXT, codeBlock)),
    })),
    isShortened: !fits(rest, LONGEST_TEXT, codeBlock),
  };
}

export const small = (text: types.TextObject): types.ContextBlock => ({ type: "context", elements: [text] });

const findingText = ({ quote, text }: FindingLine): string => `${quote} → ${text}`;

/** Whoever it is shared with needs a time on their own clock too. */
function findingBlocks(finding: FindingLine): types.KnownBlock[] {
  const { moments, hasDay } = finding;
  const stamps = moments.map((seconds, index) =>
    dateToken(
      seconds,
      `${hasDay && index === 0 ? "{date_long} at " : ""}{time}${index === moments.length - 1 ? " your time" : " –"}`,
    ),
  );
  const line: types.SectionBlock = { type: "section", text: plain(findingText(finding)) };
  return stamps.length > 0 ? [line, { type: "context", elements: stamps.map(markdown) }] : [line];
}

const dateToken = (seconds: number, format: string): string =>
  `<!date^${seconds}^${format}|${new Date(seconds * 1000).toUTCString()}>`;

const localTime = (seconds: number): string => dateToken(seconds, "{date_long} at {time} your time");

function buttonOf({ kind, label, ticket }: Button, index: number): types.Button {
  const shown = fits(label, LIMITS.label, escaped) ? label : clipped(label.replace(/[&<>]/g, " "), LIMITS.label);
  return { type: "button", action_id: `${kind}:${index}`, text: plain(shown), value: ticket };
}
