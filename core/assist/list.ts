// Each listing fits one chat message: a long kind is shown by topic, with the way to see a topic in full.

import { refuse } from "../errors.js";
import type { Topic } from "../library/entry.js";
import { TOPICS } from "../library/index.js";
import type { World } from "../program/evaluation-context.js";
import { closestName, didYouMean } from "../spelling.js";
import type { Definition } from "../state/definition.js";
import type { Draft } from "../state/draft.js";
import { currencyRows } from "../units/currencies.js";
import { dimensionNames, isBaseDimension, namedDimension } from "../units/dimensions.js";
import type { ListedUnit } from "../units/lookup.js";
import { namesIn, plainWords, topicCalled, topicWords } from "./library.js";
import { definitionLines } from "./listings.js";
import { byRank, knownUnits, symbolsOf, unitsOf } from "./units.js";

interface Kind {
  /** The person's own of this kind, which are named first. */
  readonly own?: Definition["kind"];
  all(draft: Draft, world: World): string;
  /** Undefined if there is no such topic. */
  topic?(name: string, strict: boolean): string | undefined;
  topics?(): string[];
}

const SAMPLE = 3;
const FILLERS = /^(all|the|my|of|for|in|about|available)$/;
const EVERYDAY_TOPICS = new Map(
  Object.entries({ weight: "mass", distance: "length", storage: "data", kitchen: "cooking", electric: "electricity" }),
);

const sampled = (topic: string, names: readonly string[]): string[] =>
  names.length > 0 ? [`${topic}: ${names.slice(0, SAMPLE).join(", ")}${names.length > SAMPLE ? ", …" : ""}`] : [];

const unitTopics = (): string[] => [...new Set(knownUnits().map(({ topic }) => topic))];
const unitsIn = (topic: string): ListedUnit[] => byRank(knownUnits().filter((one) => one.topic === topic));

function allUnits(): string {
  const lines = unitTopics().flatMap((topic) => sampled(topic, symbolsOf(unitsIn(topic))));
  return [...lines, "", "“list units length” shows a topic in full, and “info mile” one unit."].join("\n");
}

function allCurrencies(): string {
  return `${[...currencyRows().keys()].sort().join(", ")}\n\n“info CHF” gives a currency's name and rate.`;
}

/** Of a topic, or else of a dimension. */
export function unitsAbout(name: string): string | undefined {
  const wanted = EVERYDAY_TOPICS.get(plainWords(name)) ?? plainWords(name);
  const topic = unitTopics().find((one) => plainWords(one) === wanted);
  if (topic === "money") return allCurrencies();
  const dimension = dimensionNames().find((one) => plainWords(one) === wanted.replaceAll(" ", ""));
  const units = topic ? unitsIn(topic) : dimension && unitsOf(namedDimension(dimension) ?? []);
  if (!units) return undefined;
  const named = units.map(({ unit }) => (unit.symbol === unit.name ? unit.name : `${unit.name} (${unit.symbol})`));
  return `Units of ${topic ?? dimension}: ${named.join(", ") || "none with a name; combine others, as in kg·m/s"}`;
}

function libraryKind(kind: "functions" | "constants"): Kind {
  const namesOf = (topic: Topic, strict: boolean): string[] => namesIn(topic[kind], strict);
  return {
    all(_, { preferences: { settings } }) {
      const lines = TOPICS.flatMap((topic) => sampled(topic.title.toLowerCase(), namesOf(topic, settings.strict)));
      return [...lines, "", `“list ${kind} TOPIC” shows a topic in full, and “info NAME” describes one.`].join("\n");
    },
    topic(name, strict) {
      const topic = topicCalled(name);
      return topic && `${topic.title}: ${namesOf(topic, strict).join(", ") || `no ${kind}`}`;
    },
    topics: topicWords,
  };
}

function allDimensions(): string {
  const named = (isBase: boolean): string =>
    dimensionNames()
      .filter((one) => isBaseDimension(one) === isBase)
      .join(", ");
  return `Base: ${named(true)}\nDerived: ${named(false)}`;
}

function allVariables(draft: Draft, world: World): string {
  const variables = draft.definitions().filter(({ kind }) => kind === "variable");
  const lines = definitionLines(variables, world);
  return lines.join("\n") || "You have no variables yet. Try “x = 5”, or “list constants” for the built-in ones.";
}

const KINDS = new Map<string, Kind>([
  ["units", { own: "unit", all: allUnits, topic: unitsAbout, topics: unitTopics }],
  ["currencies", { all: allCurrencies }],
  ["functions", { own: "function", ...libraryKind("functions") }],
  ["constants", libraryKind("constants")],
  ["dimensions", { own: "dimension", all: allDimensions }],
  ["variables", { all: allVariables }],
]);

export const listKinds = (): string[] => [...KINDS.keys()];
export const listTopics = (kind: string): string[] => KINDS.get(kind)?.topics?.() ?? [];

function inFull({ own, all }: Kind, draft: Draft, world: World): string {
  const names = new Set(
    draft.keys().flatMap((key) => (own && draft.get(key)?.kind === own ? (draft.get(key)?.name ?? []) : [])),
  );
  return (names.size > 0 ? `Yours: ${[...names].join(", ")}\n\n` : "") + all(draft, world);
}

/** `units`, `units of length`, `length units`, or only `length`. */
export function listOf(argument: string, draft: Draft, world: World): string {
  const choice = listKinds()
    .map((kind) => `“list ${kind}”`)
    .join(", ");
  const words = argument.split(" ").filter((word) => word && !FILLERS.test(word.toLowerCase()));
  if (words.length === 0) return `${listOf("variables", draft, world)}\n\nAlso: ${choice}.`;
  const kindCalled = (word: string): string | undefined =>
    listKinds().find((one) => plainWords(one) === plainWords(word));
  const place = words.findIndex(kindCalled);
  const name = kindCalled(words[place] ?? "") ?? "";
  const kind = KINDS.get(name);
  const topic = words.filter((_, index) => index !== place).join(" ");
  if (kind && !topic) return inFull(kind, draft, world);

  const { strict } = world.preferences.settings;
  const found = (kind ? [kind] : [...KINDS.values()]).flatMap((one) => one.topic?.(topic, strict) ?? []);
  const lines = found.filter((line) => found.length === 1 || !/: no \w+$/.test(line));
  if (lines.length > 0) return lines.join("\n");
  if (kind) {
    const hint = didYouMean(topic, listTopics(name)) || ` “list ${name}” shows what there is.`;
    return refuse("name", `There are no ${name} under “${topic}”.${hint}`);
  }
  const meant = closestName(topic, [...listKinds(), ...listKinds().flatMap(listTopics)]);
  return refuse("name", `There is no list of “${topic}”. ${meant ? `Did you mean “${meant}”?` : `Try ${choice}.`}`);
}
