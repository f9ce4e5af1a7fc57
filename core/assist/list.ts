// Each listing fits one chat message: a long kind is shown by topic, with the way to see a topic in full.

import { type Message, message, refuse, withHint } from "../errors.js";
import { TOPICS } from "../library/index.js";
import type { Lexicon } from "../model/lexicon.js";
import { type Lines, paragraphs } from "../model/wording.js";
import type { World } from "../program/evaluation-context.js";
import { suggestionFor } from "../spelling.js";
import type { Definition } from "../state/definition.js";
import type { Draft } from "../state/draft.js";
import { currencyRows } from "../units/currencies.js";
import { dimensionNames, isBaseDimension, namedDimension } from "../units/dimensions.js";
import type { ListedUnit } from "../units/lookup.js";
import { meaningIn, namesIn, plainWords, topicCalled, topicWords } from "./library.js";
import { definitionLines } from "./listings.js";
import { byRank, knownUnits, symbolsOf, unitsOf } from "./units.js";

interface Kind {
  /** The person's own of this kind, which are named first. */
  readonly own?: Definition["kind"];
  all(draft: Draft, world: World): Lines;
  /** Undefined if there is no such topic. */
  topic?(name: string, world: World): Lines | undefined;
  topics?(): string[];
}

const SAMPLE = 3;

const sampled = (topic: string, names: readonly string[]): string[] =>
  names.length > 0 ? [`${topic}: ${names.slice(0, SAMPLE).join(", ")}${names.length > SAMPLE ? ", …" : ""}`] : [];

/** In the person's language, whose words come last. */
const wordFor = (kind: string, lexicon: Lexicon): string => lexicon.words("listing", kind).at(-1) ?? kind;

const unitTopics = (): string[] => [...new Set(knownUnits().map(({ topic }) => topic))];
const unitsIn = (topic: string): ListedUnit[] => byRank(knownUnits().filter((one) => one.topic === topic));

function allUnits(): Lines {
  const lines = unitTopics().flatMap((topic) => sampled(topic, symbolsOf(unitsIn(topic))));
  return [...lines, "", message("list-units-further")];
}

const allCurrencies = (): Lines => [
  [...currencyRows().keys()].sort().join(", "),
  "",
  message("list-currencies-further"),
];

/** Of a topic, or else of a dimension. */
export function unitsAbout(name: string, { preferences }: World): Lines | undefined {
  const wanted = meaningIn(preferences.lexicon.list("unitTopic"), name) ?? plainWords(name);
  const ofCatalogue = unitTopics().find((one) => plainWords(one) === wanted);
  if (ofCatalogue === "money") return allCurrencies();
  const topic = ofCatalogue ?? dimensionNames().find((one) => plainWords(one) === wanted.replaceAll(" ", ""));
  if (!topic) return undefined;
  const units = ofCatalogue ? unitsIn(topic) : unitsOf(namedDimension(topic) ?? []);
  const names = units.map(({ unit }) => (unit.symbol === unit.name ? unit.name : `${unit.name} (${unit.symbol})`));
  return [names.length > 0 ? message("list-units", { topic, names }) : message("list-units-unnamed", { topic })];
}

function libraryKind(kind: "functions" | "constants"): Kind {
  return {
    all(_, { preferences: { settings, lexicon } }) {
      const lines = TOPICS.flatMap((one) => sampled(one.title.toLowerCase(), namesIn(one[kind], settings.strict)));
      return [...lines, "", message("list-library-further", { kind: wordFor(kind, lexicon) })];
    },
    topic(name, { preferences: { settings, lexicon } }) {
      const topic = topicCalled(name, lexicon);
      if (!topic) return undefined;
      const names = namesIn(topic[kind], settings.strict);
      return [
        names.length > 0
          ? `${topic.title}: ${names.join(", ")}`
          : message("list-topic-empty", { topic: topic.title, kind }),
      ];
    },
    topics: topicWords,
  };
}

const allDimensions = (): Lines => [
  message("list-base-dimensions", { names: dimensionNames().filter((name) => isBaseDimension(name)) }),
  message("list-derived-dimensions", { names: dimensionNames().filter((name) => !isBaseDimension(name)) }),
];

function allVariables(draft: Draft, world: World): Lines {
  const variables = draft.definitions().filter(({ kind }) => kind === "variable");
  return variables.length > 0 ? definitionLines(variables, world) : [message("list-no-variables")];
}

const KINDS = new Map<string, Kind>([
  ["units", { own: "unit", all: allUnits, topic: unitsAbout, topics: unitTopics }],
  ["currencies", { all: allCurrencies }],
  ["functions", { own: "function", ...libraryKind("functions") }],
  ["constants", libraryKind("constants")],
  ["dimensions", { own: "dimension", all: allDimensions }],
  ["variables", { all: allVariables }],
]);

export const listKinds = (lexicon: Lexicon): string[] => [...KINDS.keys()].map((kind) => wordFor(kind, lexicon));
export const listTopics = (kind: string): string[] => KINDS.get(kind)?.topics?.() ?? [];

function inFull({ own, all }: Kind, draft: Draft, world: World): Lines {
  const names = new Set(
    draft.keys().flatMap((key) => (own && draft.get(key)?.kind === own ? (draft.get(key)?.name ?? []) : [])),
  );
  return paragraphs([names.size > 0 ? [message("list-own", { names: [...names] })] : [], all(draft, world)]);
}

const everyListCommand = (lexicon: Lexicon): Message[] =>
  listKinds(lexicon).map((kind) => message("list-command", { kind }));

function refuseTopic(topic: string, name: string | undefined, lexicon: Lexicon): never {
  if (name) {
    const kind = wordFor(name, lexicon);
    const hint = suggestionFor(topic, listTopics(name)) ?? message("see-list-of-kind", { kind });
    refuse("name", withHint(message("no-such-list-topic", { kind, topic }), hint));
  }
  const known = [...lexicon.words("listing"), ...[...KINDS.keys()].flatMap(listTopics)];
  const hint = suggestionFor(topic, known) ?? message("try-lists", { commands: everyListCommand(lexicon) });
  return refuse("name", withHint(message("no-such-list", { topic }), hint));
}

/** `units`, `units of length`, `length units`, or only `length`. */
export function listOf(argument: string, draft: Draft, world: World): Lines {
  const { lexicon } = world.preferences;
  const words = argument.split(" ").filter((word) => word && !lexicon.has("listingFiller", word.toLowerCase()));
  if (words.length === 0)
    return [...allVariables(draft, world), "", message("list-others", { commands: everyListCommand(lexicon) })];
  const names = words.map((word) => meaningIn(lexicon.list("listing"), word));
  const place = names.findIndex(Boolean);
  const kind = KINDS.get(names[place] ?? "");
  const topic = words.filter((_, index) => index !== place).join(" ");
  if (kind && !topic) return inFull(kind, draft, world);

  const found = (kind ? [kind] : [...KINDS.values()]).flatMap((one) => one.topic?.(topic, world) ?? []);
  const lines = found.filter(
    (line) => found.length === 1 || typeof line === "string" || line.code !== "list-topic-empty",
  );
  return lines.length > 0 ? lines : refuseTopic(topic, names[place], lexicon);
}
