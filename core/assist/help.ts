import { message, refuse, withHint } from "../errors.js";
import type { HelpPage } from "../languages/help-page.js";
import type { Topic } from "../library/entry.js";
import { fromWords, type Lexicon, WORD_END } from "../model/lexicon.js";
import { type Lines, paragraphs, wordOf } from "../model/wording.js";
import type { World } from "../program/evaluation-context.js";
import { suggestionFor } from "../spelling.js";
import type { Draft } from "../state/draft.js";
import { SETTINGS } from "../state/settings.js";
import { COMMANDS } from "./command-forms.js";
import { exampleLine, workedExample } from "./examples.js";
import { infoOn, knownNames } from "./info.js";
import { entriesOf, meaningIn, namesIn, plainWords, topicCalled, topicWords } from "./library.js";
import { unitsAbout } from "./list.js";
import { settingValue } from "./listings.js";

const MOST_EXAMPLES = 8;
const STEPS_PER_SEARCH = 200;

const pagesIn = ({ packs }: Lexicon): HelpPage[] => packs.flatMap(({ help }) => help?.pages ?? []);
const wordsFor = ({ words }: HelpPage): string[] => words.split(", ");
const pageNames = (lexicon: Lexicon): string[] => pagesIn(lexicon).map((page) => wordsFor(page)[0] ?? "");

/** The columns are aligned, so these are worded here. */
function commandLines({ language }: World): Lines {
  const rows = COMMANDS.map(({ usage, does }) => [wordOf(usage, language), wordOf(does, language)] as const);
  const width = Math.max(...rows.map(([usage]) => usage.length));
  return rows.map(([usage, does]) => `${usage.padEnd(width)}  ${does}`);
}

function overview(world: World): Lines {
  const { lexicon } = world.preferences;
  const examples = lexicon.packs.find(({ help }) => help)?.help?.examples ?? [];
  return paragraphs([
    [message("help-opening"), ...examples.map(exampleLine), message("help-on-answers")],
    commandLines(world),
    [message("help-topics", { names: pageNames(lexicon) })],
  ]);
}

const settingsPage = (): Lines => [
  message("help-on-settings"),
  ...[...SETTINGS].map(([name, { does, takes }]) => message("help-on-setting", { name, does, takes })),
];

const topicsPage = ({ preferences }: World): Lines => [
  message("help-subjects", { names: pageNames(preferences.lexicon) }),
  message("help-library", { names: topicWords() }),
  message("help-further-pages"),
];

/** Pages that are made from the tables. */
const INDEXES = new Map<string, (world: World) => Lines>([
  ["commands", commandLines],
  ["settings", settingsPage],
  ["topics", topicsPage],
]);

const namesLines = ({ functions, constants }: Topic, strict: boolean): Lines => [
  ...(functions?.length ? [message("help-functions", { names: namesIn(functions, strict) })] : []),
  ...(constants?.length ? [message("help-constants", { names: namesIn(constants, strict) })] : []),
];

function topicPage(topic: Topic, world: World): Lines {
  // An even sample, since a topic's first entries are often much alike.
  const entries = entriesOf(topic).filter(({ only }) => only !== "strict");
  const stride = Math.ceil(entries.length / MOST_EXAMPLES);
  const examples = entries
    .filter((_, index) => index % stride === 0)
    .map((entry) => exampleLine(workedExample(entry, world)));
  return [topic.title, ...examples, ...namesLines(topic, world.preferences.settings.strict), message("help-see-info")];
}

function commandSection(text: string, lexicon: Lexicon): Lines {
  const name = meaningIn(lexicon.list("command"), text);
  return COMMANDS.filter((one) => one.name === name).map(({ usage, does }) =>
    message("help-on-command", { usage, does }),
  );
}

function settingSection(text: string, world: World): Lines {
  const wanted = plainWords(meaningIn(world.preferences.lexicon.list("setting"), text) ?? text).replace(" ", "");
  return [...SETTINGS]
    .filter(([name]) => plainWords(name) === wanted)
    .flatMap(([name, { does, takes }]) => [
      message("help-on-setting-alone", { name, does, takes }),
      message("help-setting-now", { name, value: settingValue(name, world) }),
    ]);
}

/** All that is written under a word: a page or library topic, a command, a setting. */
export function pageOn(text: string, world: World): Lines | undefined {
  const { lexicon, settings } = world.preferences;
  world.budget.spend(STEPS_PER_SEARCH);
  const index = INDEXES.get(meaningIn(lexicon.list("helpIndex"), text) ?? "");
  if (index) return index(world);
  const wanted = plainWords(text);
  const page = pagesIn(lexicon).find(({ words }) => plainWords(words).split(", ").includes(wanted));
  const topic = topicCalled(text, lexicon);
  const lines = paragraphs([
    page ? [page.says, ...page.examples.map(exampleLine), ...(page.more ? [page.more] : [])] : [],
    !topic ? [] : page ? namesLines(topic, settings.strict) : topicPage(topic, world),
    commandSection(text, lexicon),
    settingSection(text, world),
  ]);
  return lines.length > 0 ? lines : undefined;
}

/** The name of every page. */
export function helpTopics(lexicon: Lexicon): string[] {
  const commands = COMMANDS.map(({ name }) => name);
  return [...new Set([...pageNames(lexicon), ...INDEXES.keys(), ...topicWords(), ...commands, ...SETTINGS.keys()])];
}

/** What stands around the topic in "help me with dates?". */
const aroundTopic = fromWords((lexicon) => {
  const [object, preposition] = [lexicon.pattern("helpObject"), lexicon.pattern("helpPreposition")];
  return new RegExp(`^(${object}${WORD_END}\\s*)?(${preposition}\\s+)?|(?<=\\w)\\s*[?.!]+$`, "gi");
});

export function helpOn(argument: string, draft: Draft, world: World): Lines {
  const { lexicon } = world.preferences;
  const topic = argument.replace(aroundTopic(lexicon), "");
  if (!topic) return overview(world);
  const found = pageOn(topic, world) ?? unitsAbout(topic, world) ?? infoOn(topic, draft, world);
  if (found) return found;
  // "help me convert miles" and "help set digits": the last word that has a page.
  for (const word of topic.split(/\s+/).reverse()) {
    const page = word.length > 2 && pageOn(word, world);
    if (page) return page;
  }
  const topics = [...helpTopics(lexicon), ...pagesIn(lexicon).flatMap(wordsFor)];
  const hint = suggestionFor(topic, topics) ?? suggestionFor(topic, knownNames(draft, world));
  return refuse("name", withHint(message("no-such-help", { topic }), hint ?? message("see-help-topics")));
}
