import { type Message, message, Refusal, refuse, withHint } from "../errors.js";
import { dimension } from "../model/type.js";
import { quantity, type Value } from "../model/value.js";
import { type Lines, paragraphs } from "../model/wording.js";
import * as N from "../numbers/index.js";
import { present } from "../present/value.js";
import { builtinsFor } from "../program/builtins.js";
import type { World } from "../program/evaluation-context.js";
import { meaningOf } from "../program/name-scope.js";
import { ANSWER_WORDS } from "../reading/words.js";
import { convert } from "../runtime/quantities.js";
import { suggestionFor } from "../spelling.js";
import { nameOfKey, typeKey } from "../state/definition.js";
import type { Draft } from "../state/draft.js";
import { describeType, powersText } from "../types/describe.js";
import { single } from "../units/algebra.js";
import { catalogued } from "../units/build.js";
import { currencyInfo } from "../units/currencies.js";
import { dimensionNames, isBaseDimension, namedDimension } from "../units/dimensions.js";
import { type ListedUnit, meaningsOf, unitSpellings } from "../units/lookup.js";
import { samePowers } from "../units/powers.js";
import { splitPrefix } from "../units/prefixes.js";
import type { Unit } from "../units/unit.js";
import { exampleLine, workedExample } from "./examples.js";
import { inferredType } from "./inferred.js";
import { type Described, headOf, topicOf } from "./library.js";
import { equalling } from "./listings.js";
import { ownInfo } from "./own-info.js";
import { entryOf, prefixesOf, sizeLine } from "./unit-facts.js";
import { fullName, knownUnits, symbolsOf, unitsOf } from "./units.js";

/** Lines about one meaning of a name. Those that do not apply are left empty. */
type Section = readonly (Message | string | false | undefined)[];

const MOST_LISTED = 12;

/** The line that names the first few of some words, if there are any. */
const naming = (words: readonly string[], line: (names: readonly string[]) => Message): Message | false =>
  words.length > 0 && line(words.length > MOST_LISTED ? [...words.slice(0, MOST_LISTED), "…"] : words);

const shown = (value: Value, world: World): string => present(value, world.preferences.look, world.budget).text;

function ownSections(name: string, draft: Draft, world: World): Section[] {
  const prefixed = splitPrefix(name).find(({ prefix, form, rest }) => {
    const stem = draft.get(rest);
    return stem && meaningOf(stem).unit?.takes(rest, prefix, form);
  });
  const keys = [!draft.get(name) && prefixed ? prefixed.rest : name, typeKey(name)];
  return keys.flatMap((key) => {
    const definition = draft.get(key);
    return definition ? [ownInfo(definition, !draft.own(key), world)] : [];
  });
}

function entrySection(entry: Described, world: World): Section {
  const { strict } = world.preferences.settings;
  const isConstant = !("signature" in entry || "source" in entry);
  const binding = isConstant
    ? builtinsFor(strict)
        .bindings(entry.name)
        ?.find((one) => one.value?.kind !== "function")
    : undefined;
  const value = binding?.value ?? binding?.compute?.(world);
  const aliases = [...(entry.aliases ?? []), ...((strict ? entry.strictAliases : entry.everydayAliases) ?? [])];
  return [
    value ? `${entry.name} ${equalling(shown(value, world))}` : headOf(entry),
    entry.description,
    naming(aliases, (names) => message("info-aliases", { names })),
    !value && exampleLine(workedExample(entry, world)),
    message("info-more-like-it", { topic: topicOf(entry)?.title.toLowerCase() ?? "" }),
  ];
}

function librarySections(name: string, world: World): Section[] {
  const { entries, structs } = builtinsFor(world.preferences.settings.strict);
  const found = entries.get(name) ?? entries.get(name.replaceAll(" ", "_")) ?? [];
  const struct = structs.get(name);
  return [...found, ...(struct ? [struct] : [])].map((entry) => entrySection(entry, world));
}

/** Against the home currency, or the dollar or euro if that is the one asked about. */
function rateLine(unit: Unit, world: World): Message | string {
  const other = [world.preferences.settings.currency, "USD", "EUR"].find((code) => code !== unit.id) ?? "USD";
  try {
    const worth = convert(quantity(N.ONE, single(unit)), single(catalogued(other)), world);
    return `1 ${unit.id} ${equalling(shown({ ...worth, display: { kind: "digits", count: 6 } }, world))}`;
  } catch (error) {
    if (error instanceof Refusal && error.kind === "runtime") return error.message;
    throw error;
  }
}

const listingOf = (unit: Unit): ListedUnit =>
  knownUnits().find((one) => one.unit === unit) ?? { unit, spellings: [], prefixes: false, topic: "" };

function unitSections(name: string, world: World): Section[] {
  const [unit, ...others] = meaningsOf(name, world.preferences.style.dialect).map((meaning) => meaning.unit);
  if (!unit) return [];
  const [listing, entry, currency] = [listingOf(unit), entryOf(unit), currencyInfo(unit.id)];
  const title = fullName(listing) + (unit.symbol === fullName(listing) ? "" : ` (${unit.symbol})`);
  const heading =
    unit.dimension.length > 0
      ? message("info-unit", { title, dimension: describeType(dimension(unit.dimension)) })
      : message("info-unit-without-dimension", { title });
  const prefixes = entry?.id === unit.id && prefixesOf(entry);
  const said = new Set([unit.symbol, unit.name, unit.namePlural, fullName(listing)]);
  return [
    [
      currency ? message("info-currency", { title }) : heading,
      entry?.details.about && `${entry.details.about}.`,
      currency ? rateLine(unit, world) : sizeLine(unit, world.preferences.look),
      naming(
        listing.spellings.filter((spelling) => !said.has(spelling)),
        (names) => message("info-spellings", { names }),
      ),
      prefixes,
      naming(
        others.map((other) => fullName(listingOf(other))),
        (names) => message("info-other-meanings", { name, names }),
      ),
    ],
  ];
}

function dimensionSections(typed: string): Section[] {
  const name = dimensionNames().find((one) => one.toLowerCase() === typed.toLowerCase().replaceAll(" ", ""));
  const powers = namedDimension(name ?? "");
  if (!name || !powers) return [];
  const twins = dimensionNames().filter((one) => one !== name && samePowers(namedDimension(one) ?? [], powers));
  return [
    [
      isBaseDimension(name)
        ? message("info-base-dimension", { name })
        : message("info-derived-dimension", { name, powers: powersText(powers) }),
      naming(twins, (names) => message("info-same-dimensions", { names })),
      naming(symbolsOf(unitsOf(powers)), (names) => message("info-units", { names })),
    ],
  ];
}

function answerSections(name: string, draft: Draft): Section[] {
  if (!ANSWER_WORDS.has(name)) return [];
  const [latest] = draft.answers();
  return [[latest && `${name} ${equalling(latest.text)}`, message(latest ? "info-last-answer" : "info-no-answer-yet")]];
}

/** `km/h` is no name, but it has a dimension. */
function formulaSections(text: string, draft: Draft, world: World): Section[] {
  const type = /[/*·×^²³]/.test(text) ? inferredType(text, draft, world) : undefined;
  return type ? [[`${text}: ${describeType(type)}`]] : [];
}

/** All that a name means, the person's own meaning first. Undefined if it means nothing. */
export function infoOn(typed: string, draft: Draft, world: World): Lines | undefined {
  const name = typed.replace(/\s*\(\s*\)$/, "").replace(/\s+/g, " ");
  const named = [...ownSections(name, draft, world), ...answerSections(name, draft), ...librarySections(name, world)];
  // A word that names something else is a unit only by its exact spelling: "pi" is no currency code here.
  const [meaning] = meaningsOf(name, world.preferences.style.dialect);
  const sections = [
    ...named,
    ...(named.length === 0 || meaning?.exact ? unitSections(name, world) : []),
    ...(named.length === 0 || namedDimension(name) ? dimensionSections(name) : []),
  ];
  if (sections.length === 0)
    sections.push(...librarySections(name.toLowerCase(), world), ...formulaSections(name, draft, world));
  return sections.length > 0 ? paragraphs(sections.map((lines) => lines.flatMap((line) => line || []))) : undefined;
}

/** Every name that `info` knows, for suggestions. */
export function knownNames(draft: Draft, world: World): string[] {
  const { entries, structs } = builtinsFor(world.preferences.settings.strict);
  return [
    ...draft.keys().map(nameOfKey),
    ...entries.keys(),
    ...unitSpellings(),
    ...dimensionNames(),
    ...structs.keys(),
  ];
}

export function refuseUnknown(name: string, draft: Draft, world: World): never {
  const hint = suggestionFor(name, knownNames(draft, world)) ?? message("see-list");
  return refuse("name", withHint(message("nothing-to-describe", { name }), hint));
}
