import {
  type APIActionRowComponent,
  type APIButtonComponentWithCustomId,
  ButtonStyle,
  ComponentType,
} from "discord-api-types/v10";
import {
  type Button,
  type Card,
  clipped,
  type FindingLine,
  fits,
  fitted,
  shownNotes,
  withoutControls,
} from "../../host/index.js";
import { bold, codeBlock, inlineCode, literal, small } from "./markup.js";

/** Begins the id of a question's button. Its press needs another first response, before the ticket can be read. */
export const CHOICE_MARK = "?";
export const LONGEST_TICKET = 100 - CHOICE_MARK.length;

/** Discord's limits, and the shares of a message that leave room for the output. */
const LIMITS = {
  content: 2000,
  label: 80,
  sentence: 1200,
  headline: 400,
  reading: 300,
  notes: 600,
  quote: 60,
  finding: 100,
};

export interface Message {
  content: string;
  /** Left out, Discord would ping whoever the text names. */
  allowed_mentions: { parse: [] };
  components?: APIActionRowComponent<APIButtonComponentWithCustomId>[];
}

export function messageOf(card: Card, buttons: Button[] = []): { message: Message; isShortened: boolean } {
  const { sentence, output = [], headline, moment, findings = [], reading } = card;
  const below = [
    ...findings.map(findingLine),
    headline && fitted(headline, LIMITS.headline, bold),
    moment !== undefined && `<t:${moment}:F> your time, <t:${moment}:R>`,
    reading && small(fitted(reading, LIMITS.reading, inlineCode)),
    ...sharing(shownNotes(card), LIMITS.notes, noteLine).parts,
  ].filter((line) => typeof line === "string");
  const roomAfter = (lines: string[]): number => LIMITS.content - lines.join("\n").length - 1;
  // The output gives way to all the rest, so that shortening never hides the answer.
  const above = sentence ? [fitted(sentence, Math.min(LIMITS.sentence, roomAfter(below) - 200), paragraph)] : [];

  const { parts: blocks, isShortened } = sharing(output, roomAfter([...above, ...below]), codeBlock);

  const message: Message = { content: [...above, ...blocks, ...below].join("\n"), allowed_mentions: { parse: [] } };
  if (buttons.length > 0) message.components = [{ type: ComponentType.ActionRow, components: buttons.map(buttonOf) }];
  return { message, isShortened };
}

const paragraph = (text: string): string => text.split("\n").map(literal).join("\n");

function findingLine({ quote, text, moments, hasDay }: FindingLine): string {
  const line = `${fitted(quote, LIMITS.quote, inlineCode)} → ${fitted(text, LIMITS.finding, bold)}`;
  const stamps = moments.map((seconds, index) => `<t:${seconds}:${hasDay && index === 0 ? "F" : "t"}>`);
  return stamps.length > 0 ? `${line}\n${stamps.join(" – ")} your time` : line;
}

const noteLine = (note: string): string => small(literal(note));

/** Fits all of `texts` in `room`, with a line end for each. The long ones give way, and get what the short ones leave. */
function sharing(
  texts: string[],
  room: number,
  format: (text: string) => string,
): { parts: string[]; isShortened: boolean } {
  const parts = [...texts];
  let [left, isShortened] = [room, false];
  for (const [turn, [index, text]] of [...texts.entries()].sort(([, a], [, b]) => a.length - b.length).entries()) {
    const share = Math.floor(left / (texts.length - turn)) - 1;
    const part = fitted(text, share, format);
    isShortened ||= !fits(text, share, format);
    parts[index] = part;
    left -= part.length + 1;
  }
  return { parts, isShortened };
}

function buttonOf({ kind, label, ticket }: Button): APIButtonComponentWithCustomId {
  return {
    type: ComponentType.Button,
    style: ButtonStyle.Secondary,
    label: clipped(withoutControls(label), LIMITS.label),
    custom_id: kind === "pick" ? CHOICE_MARK + ticket : ticket,
  };
}
