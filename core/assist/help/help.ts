import { refuse } from "../../errors.js";
import type { Example, Topic } from "../../library/entry.js";
import { wordOf } from "../../model/wording.js";
import type { World } from "../../program/evaluation-context.js";
import { didYouMean } from "../../spelling.js";
import type { Draft } from "../../state/draft.js";
import { SETTINGS } from "../../state/settings.js";
import { COMMANDS } from "../command-forms.js";
import { exampleLine, workedExample } from "../examples.js";
import { infoOn, knownNames } from "../info.js";
import { entriesOf, namesIn, plainWords, topicCalled, topicWords } from "../library.js";
import { unitsAbout } from "../list.js";
import { settingLine } from "../listings.js";
import { SUBJECTS, type Subject } from "./subjects.js";

const FIRST_EXAMPLES: readonly Example[] = [
  ["5 ft 11 in to cm", "180.34 cm"],
  ["$80 + 15%", "$92.00"],
  ["120 km / 1.5 h in mph", "≈ 49.7097 mph"],
  ["rent = $1,400", "$1,400.00"],
  ["sqrt(2) * 10", "≈ 14.1421356237"],
];

const MOST_EXAMPLES = 8;

const nameOf = ({ words }: Subject): string => words.split(", ")[0] ?? "";

function commandLines(): string[] {
  const width = Math.max(...COMMANDS.map(({ usage }) => usage.length));
  return COMMANDS.map(({ usage, does }) => `${usage.padEnd(width)}  ${does}`);
}

function overview(): string[] {
  return [
    "Type a calculation as you would say it, such as 100 USD in EUR:",
    ...FIRST_EXAMPLES.map(exampleLine),
    "“ans” is the last answer; “sum” and “average” cover the latest ones.",
    "",
    ...commandLines(),
    "",
    `Topics: ${SUBJECTS.map(nameOf).join(", ")}, settings. “help topics” has more.`,
  ];
}

const settingsPage = (): string[] => [
  "“set NAME VALUE” changes a setting, “set NAME default” takes your choice back, and “set” shows them all.",
  ...[...SETTINGS].map(([name, { does, takes }]) => `${name}: ${wordOf(does, "en")}. Takes ${wordOf(takes, "en")}.`),
];

/** Pages that are made from the tables, under the words that ask for them. */
const INDEXES: readonly (readonly [words: string, lines: () => string[]])[] = [
  ["commands", commandLines],
  ["settings, set, options, preferences", settingsPage],
  [
    "topics, help, index",
    () => [
      `Subjects: ${SUBJECTS.map(nameOf).join(", ")}`,
      `Library: ${topicWords().join(", ")}`,
      "Also: commands, settings, and any one command, setting, function or unit.",
    ],
  ],
];

function namesLines({ functions, constants }: Topic, strict: boolean): string[] {
  const kinds = [["Functions", functions] as const, ["Constants", constants] as const];
  return kinds.flatMap(([kind, entries]) => (entries?.length ? `${kind}: ${namesIn(entries, strict).join(", ")}` : []));
}

function topicPage(topic: Topic, world: World): string[] {
  // An even sample, since a topic's first entries are often much alike.
  const entries = entriesOf(topic).filter(({ only }) => only !== "strict");
  const stride = Math.ceil(entries.length / MOST_EXAMPLES);
  const examples = entries
    .filter((_, index) => index % stride === 0)
    .map((entry) => exampleLine(workedExample(entry, world)));
  return [
    topic.title,
    ...examples,
    ...namesLines(topic, world.preferences.settings.strict),
    "“info NAME” describes one.",
  ];
}

const isAmong = (words: string, wanted: string): boolean => plainWords(words).split(", ").includes(wanted);

/** All that is written under a word: a subject or library topic, a command, a setting. */
export function pageOn(text: string, world: World): string | undefined {
  const wanted = plainWords(text);
  const index = INDEXES.find(([words]) => isAmong(words, wanted));
  if (index) return index[1]().join("\n");
  const { strict } = world.preferences.settings;
  const subject = SUBJECTS.find(({ words }) => isAmong(words, wanted));
  const command = COMMANDS.find(({ words }) => isAmong(words.join(", "), wanted));
  const [name, setting] = [...SETTINGS].find(([one]) => plainWords(one) === wanted.replace(" ", "")) ?? [];
  const topic = topicCalled(text);
  const sections = [
    subject && [subject.says, ...subject.examples.map(exampleLine), ...(subject.more ? [subject.more] : [])],
    topic && (subject ? namesLines(topic, strict) : topicPage(topic, world)),
    command && [`${command.usage}: ${command.does}.`],
    name &&
      setting && [
        `set ${name}: ${wordOf(setting.does, "en")}. Takes ${wordOf(setting.takes, "en")}.`,
        `Now: ${settingLine(name, world)}`,
      ],
  ];
  return sections.flatMap((lines) => (lines ? lines.join("\n") : [])).join("\n\n") || undefined;
}

/** The name of every page. */
export function helpTopics(): string[] {
  return [
    ...new Set([
      ...SUBJECTS.map(nameOf),
      ...INDEXES.map(([words]) => words.split(", ")[0] ?? ""),
      ...topicWords(),
      ...COMMANDS.map(({ words }) => words[0]),
      ...SETTINGS.keys(),
    ]),
  ];
}

export function helpOn(argument: string, draft: Draft, world: World): string {
  const text = argument.replace(/^(me\b\s*)?((with|on|about)\s+)?|(?<=\w)\s*[?.!]+$/gi, "");
  if (!text) return overview().join("\n");
  const page = (words: string): string | undefined => pageOn(words, world);
  const found = page(text) ?? unitsAbout(text) ?? infoOn(text, draft, world);
  if (found) return found;
  // "help me convert miles" and "help set digits": the last word that has a page.
  const words = text.split(/\s+/);
  world.budget.spend(words.length * SUBJECTS.length);
  const telling = words.findLast((word) => word.length > 2 && page(word));
  if (telling) return page(telling) ?? "";
  const topics = [...helpTopics(), ...SUBJECTS.flatMap((subject) => subject.words.split(", "))];
  const hint = didYouMean(text, topics) || didYouMean(text, knownNames(draft, world));
  return refuse("name", `There is no help on “${text}”.${hint || " “help topics” lists what there is."}`);
}
