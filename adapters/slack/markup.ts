import type { types } from "@slack/bolt";
import { fitted, withoutControls } from "../../host/index.js";

/** The most that a text object may hold. */
export const LONGEST_TEXT = 3000;

const ENTITIES = new Map([
  ["&", "&amp;"],
  ["<", "&lt;"],
  [">", "&gt;"],
]);
const CHARACTERS = new Map([...ENTITIES].map(([character, entity]) => [entity, character]));

/** Without angle brackets there is no mention and no link token. */
export function escaped(text: string): string {
  return withoutControls(text).replace(/[&<>]/g, (character) => ENTITIES.get(character) ?? character);
}

export const unescaped = (text: string): string =>
  text.replace(/&(amp|lt|gt);/g, (entity) => CHARACTERS.get(entity) ?? entity);

/** Slack has no way to escape a backtick, so inside code a look-alike stands in for it. */
const inCode = (text: string): string => escaped(text).replaceAll("`", "ˋ");

export const inlineCode = (text: string): string => `\`${inCode(text.trim()).replaceAll("\n", " ⏎ ")}\``;
export const codeBlock = (text: string): string => `\`\`\`\n${inCode(text)}\n\`\`\``;

export function plain(text: string, limit = LONGEST_TEXT): types.PlainTextElement {
  return { type: "plain_text", text: fitted(text, limit, escaped), emoji: false };
}

/** Unless it is verbatim, Slack turns addresses, channel names and `@here` into live ones. */
export function markdown(text: string): types.MrkdwnElement {
  return { type: "mrkdwn", text, verbatim: true };
}
