// Completion where the text before the cursor allows only certain words: after a command, `use` or `tz("`.

import { type Message, message } from "../errors.js";
import { fromWords, type Lexicon } from "../model/lexicon.js";
import { builtInModules } from "../program/modules.js";
import { SETTINGS } from "../state/settings.js";
import { type CommandName, settingName } from "./command-forms.js";
import { helpTopics } from "./help.js";
import { listKinds, listTopics } from "./list.js";
import { vocabularyOf, type Word, word, zoneWords } from "./vocabulary.js";

export interface Argument {
  readonly typed: string;
  readonly words: readonly Word[];
  /** Names may follow too: the person's own, or those and the built-in ones. */
  readonly names?: "own" | "all" | undefined;
}

const keywords = (names: readonly string[], detail: Message): Word[] =>
  names.map((name) => word(name, "keyword", detail));

/** Offered by their IANA names, and still found by their cities. */
function zonesByName(typed: string): Word[] {
  const lower = typed.toLowerCase();
  return zoneWords()
    .filter((zone) => zone.lower.some((spelling) => spelling.startsWith(lower)))
    .map((zone) => ({ ...zone, spellings: [zone.zone], lower: [lower] }));
}

function settingValues(name: string, typed: string, lexicon: Lexicon): readonly Word[] {
  if (name === "timezone") return zonesByName(typed);
  if (name === "currency")
    return vocabularyOf(false, lexicon).units.filter(({ unit }) => unit?.currencies[0]?.[0] === unit?.id);
  const setting = SETTINGS.get(name);
  return setting ? [...setting.offers, "default"].map((value) => word(value, "keyword", `set ${name} ${value}`)) : [];
}

/** A pattern's last group is what has been typed of the argument. */
type Place = readonly [pattern: RegExp, wordsFor: (first: string, typed: string) => Omit<Argument, "typed">];

const places = fromWords((lexicon): Place[] => {
  const after = (command: CommandName, rest: string): RegExp =>
    new RegExp(`^\\s*${lexicon.pattern("command", command)}\\s+${rest}$`, "i");
  const letters = "\\w\\u00c0-\\u1fff";
  const topic = message("candidate-topic");
  const settings = [...SETTINGS].map(([name, { takes }]) =>
    word(name, "keyword", message("candidate-setting", { takes })),
  );
  return [
    [/\btz\(\s*["“]([^"”]*)$/, (typed) => ({ words: zonesByName(typed) })],
    [/^\s*use\s+([\w:]*)$/, () => ({ words: keywords(builtInModules(), message("candidate-module")) })],
    [after("set", "(\\w*)"), () => ({ words: settings })],
    [
      after("set", `(${lexicon.pattern("setting")}|\\w+)\\s+(?:${lexicon.pattern("settingJoiner")}\\s+|=\\s*)?(.*)`),
      (name, typed) => ({ words: settingValues(settingName(name, lexicon), typed, lexicon) }),
    ],
    [after("forget", "(?:.*,\\s*)?([^=,]*)"), () => ({ words: [], names: "own" })],
    [
      after("help", "([^=]*)"),
      (typed) => ({ words: keywords(helpTopics(lexicon), topic), names: typed ? "all" : undefined }),
    ],
    [after("list", `([${letters}]*)`), () => ({ words: keywords(listKinds(lexicon), message("candidate-listing")) })],
    [
      after("list", `(${lexicon.pattern("listing")})\\s+([${letters} ]*)`),
      (kind) => ({ words: keywords(listTopics(lexicon.list("listing").get(kind.toLowerCase()) ?? ""), topic) }),
    ],
    [after("info", "([^=]*)"), () => ({ words: [], names: "all" })],
  ];
});

export function argumentWords(line: string, lexicon: Lexicon): Argument | undefined {
  for (const [pattern, wordsFor] of places(lexicon)) {
    const match = pattern.exec(line);
    const typed = match?.at(-1) ?? "";
    if (match) return { typed, ...wordsFor(match[1] ?? "", typed) };
  }
  return undefined;
}
