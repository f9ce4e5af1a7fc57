// Completion where the text before the cursor allows only certain words: after a command, `use` or `tz("`.

import { wordOf } from "../model/wording.js";
import { builtInModules } from "../program/modules.js";
import { SETTINGS, settingName } from "../state/settings.js";
import { helpTopics } from "./help/help.js";
import { listKinds, listTopics } from "./list.js";
import { vocabularyOf, type Word, word, zoneWords } from "./vocabulary.js";

export interface Argument {
  readonly typed: string;
  readonly words: readonly Word[];
  /** Names may follow too: the person's own, or those and the built-in ones. */
  readonly names?: "own" | "all" | undefined;
}

const keywords = (names: readonly string[], detail: string): Word[] =>
  names.map((name) => word(name, "keyword", detail));

/** Offered by their IANA names, and still found by their cities. */
function zonesByName(typed: string): Word[] {
  const lower = typed.toLowerCase();
  return zoneWords()
    .filter((zone) => zone.lower.some((spelling) => spelling.startsWith(lower)))
    .map((zone) => ({ ...zone, spellings: [zone.detail], lower: [lower] }));
}

function settingValues(name: string, typed: string): readonly Word[] {
  if (name === "timezone") return zonesByName(typed);
  if (name === "currency") return vocabularyOf(false).units.filter(({ unit }) => unit?.currencies[0]?.[0] === unit?.id);
  const setting = SETTINGS.get(name);
  return setting ? [...setting.offers, "default"].map((value) => word(value, "keyword", `set ${name} ${value}`)) : [];
}

/** Each pattern's last group is what has been typed of the argument. */
const PLACES: readonly (readonly [RegExp, (first: string, typed: string) => Omit<Argument, "typed">])[] = [
  [/\btz\(\s*["“]([^"”]*)$/, (typed) => ({ words: zonesByName(typed) })],
  [/^\s*use\s+([\w:]*)$/, () => ({ words: keywords(builtInModules(), "A module") })],
  [
    /^\s*set\s+(\w*)$/i,
    () => ({ words: [...SETTINGS].map(([name, { takes }]) => word(name, "keyword", `Takes ${wordOf(takes, "en")}`)) }),
  ],
  [
    /^\s*set\s+(time zone|\w+)\s+(?:to\s+|=\s*)?(.*)$/i,
    (name, typed) => ({ words: settingValues(settingName(name), typed) }),
  ],
  [/^\s*forget\s+(?:.*,\s*)?([^=,]*)$/i, () => ({ words: [], names: "own" })],
  [
    /^\s*(?:help|\?)\s+([^=]*)$/i,
    (typed) => ({ words: keywords(helpTopics(), "A topic"), names: typed ? "all" : undefined }),
  ],
  [/^\s*(?:list|ls)\s+(\w*)$/i, () => ({ words: keywords(listKinds(), "A listing") })],
  [
    /^\s*(?:list|ls)\s+(units|functions|constants)\s+([\w ]*)$/i,
    (kind) => ({ words: keywords(listTopics(kind.toLowerCase()), "A topic") }),
  ],
  [/^\s*info\s+([^=]*)$/i, () => ({ words: [], names: "all" })],
];

export function argumentWords(line: string): Argument | undefined {
  for (const [pattern, wordsFor] of PLACES) {
    const match = pattern.exec(line);
    const typed = match?.at(-1) ?? "";
    if (match) return { typed, ...wordsFor(match[1] ?? "", typed) };
  }
  return undefined;
}
