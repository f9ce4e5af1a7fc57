import {
  dropped,
  EMOJI,
  LISTED,
  marksAreSigns,
  type Rule,
  STRUCK,
  style,
  type Typed,
  withoutMarkup,
} from "../../host/index.js";
import { unescaped } from "./markup.js";

/** Only Slack's own tokens: `1 <2 and 3> 2` may arrive unescaped, and is a calculation. */
const LINK = /<((?:https?:\/\/|mailto:|tel:)[^\s|<>]*)(?:\|([^<>]*))?>/g;
const MENTION = /<([@#!])([A-Z][A-Z\d]+|here|channel|everyone|subteam\^\w+)(?:\|[@#]?([^<>]*))?>/g;
/** Where the bot was named. */
const ADDRESS = "\0";
/** Each is sought in the whole text. Any further ones are left to the rules. */
const MOST_RUNS = 100;

const RULES: readonly Rule[] = [
  dropped(/^[ \t]*>(?:>>)?(?![=>])[ \t]*/gm),
  // The composer makes a list of a line that begins with `- ` or `* `.
  dropped(/^[ \t]*[•◦▪]\ufe0e?[ \t]+/gm, LISTED),
  dropped(/^[ \t]*\d{1,2}\. (?=\S)/gm),
  // A style may hold the bot's name alone.
  dropped(/[*_~]{1,3}\0[*_~]{1,3}(?!\S)/g),
  dropped(/^\s*\0(?:\s*[:,](?=\s))?(?:\s*\/calc\b)?/g),
  dropped(/(?<=^[*_~]{1,3})\0\s*| ?\0(?=[*_~]{1,3}$)/g),
  ...EMOJI,
  // By default the client turns `8)` into this.
  { pattern: /:sunglasses:(?<=\([^()\n]{0,200})/g, plain: () => "8)" },
  style("*"),
  // What is pasted from elsewhere.
  style("**", { isTight: true }),
  style("_"),
  style("~", { note: STRUCK }),
];

/**
 * What the person typed, before Slack's client and server rewrote it. A mention of the bot is dropped. A message's
 * `blocks` tell where its styles are, which the text alone leaves open in `*5*km`.
 */
export function typedIn(text: string, botUserId?: string, blocks?: unknown): Typed {
  const runs = styledRunsOf(blocks).slice(0, MOST_RUNS);
  const decoded = unescaped(
    text
      .replace(MENTION, (token, _, id) => (id === botUserId ? ADDRESS : token))
      .replace(LINK, (_, address: string, label?: string) => label ?? address.replace(/^(mailto|tel):/, ""))
      .replace(MENTION, (_, sign: string, id: string, label?: string) => (sign === "#" ? "#" : "@") + (label || id)),
  );
  const straight = runs.reduce(withoutRun, decoded).replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
  const typed = withoutMarkup(straight, RULES);
  return { ...typed, text: typed.text.replaceAll(ADDRESS, " ").trim() };
}

/** The texts that are bold or italic, wherever they lie in a message's blocks. */
function styledRunsOf(node: unknown): string[] {
  if (Array.isArray(node)) return node.flatMap(styledRunsOf);
  if (typeof node !== "object" || node === null) return [];
  const { elements, text, style } = node as { elements?: unknown; text?: unknown; style?: Record<string, unknown> };
  if (typeof text !== "string") return styledRunsOf(elements);
  return (style?.bold || style?.italic) && !style.code && text.trim() ? [text.trim()] : [];
}

/** Takes the marks off a run that is known to be styled, unless its text stands between marks more than once. */
function withoutRun(text: string, run: string): string {
  for (const [opening, closing] of [
    ["*_", "_*"],
    ["_*", "*_"],
    ["*", "*"],
    ["_", "_"],
  ]) {
    const [before = "", after, ...more] = text.split(`${opening}${run}${closing}`);
    if (after === undefined) continue;
    const isMidWord = /[\p{L}\p{N}]$/u.test(before);
    return more.length > 0 || (!isMidWord && marksAreSigns(before, run, after)) ? text : before + run + after;
  }
  return text;
}
