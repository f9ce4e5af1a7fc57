import { Refusal, refuse } from "../errors.js";
import { dimension } from "../model/type.js";
import { quantity, type Value } from "../model/value.js";
import { wordOf } from "../model/wording.js";
import * as N from "../numbers/index.js";
import { present } from "../present/value.js";
import { builtinsFor } from "../program/builtins.js";
import type { World } from "../program/evaluation-context.js";
import { meaningOf } from "../program/name-scope.js";
import { ANSWER_WORDS } from "../reading/words.js";
import { convert } from "../runtime/quantities.js";
import { didYouMean } from "../spelling.js";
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
type Section = readonly (string | false | undefined)[];

const MOST_LISTED = 12;

const listed = (lead: string, words: readonly string[]): string | false =>
  words.length > 0 && `${lead}: ${words.slice(0, MOST_LISTED).join(", ")}${words.length > MOST_LISTED ? ", …" : ""}`;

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
    listed("Also called", aliases),
    !value && exampleLine(workedExample(entry, world)),
    `More like it: help ${topicOf(entry)?.title.toLowerCase()}`,
  ];
}

function librarySections(name: string, world: World): Section[] {
  const { entries, structs } = builtinsFor(world.preferences.settings.strict);
  const found = entries.get(name) ?? entries.get(name.replaceAll(" ", "_")) ?? [];
  const struct = structs.get(name);
  return [...found, ...(struct ? [struct] : [])].map((entry) => entrySection(entry, world));
}

/** Against the home currency, or the dollar or euro if that is the one asked about. */
function rateLine(unit: Unit, world: World): string {
  const other = [world.preferences.settings.currency, "USD", "EUR"].find((code) => code !== unit.id) ?? "USD";
  try {
    const worth = convert(quantity(N.ONE, single(unit)), single(catalogued(other)), world);
    return `1 ${unit.id} ${equalling(shown({ ...worth, display: { kind: "digits", count: 6 } }, world))}`;
  } catch (error) {
    if (error instanceof Refusal && error.kind === "runtime") return wordOf(error.message, world.language);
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
  const kind =
    unit.dimension.length > 0 ? `a unit of ${describeType(dimension(unit.dimension))}` : "a unit with no dimension";
  const prefixes = entry?.id === unit.id && prefixesOf(entry);
  const said = new Set([unit.symbol, unit.name, unit.namePlural, fullName(listing)]);
  return [
    [
      `${title}: ${currency ? "a currency" : kind}`,
      entry?.details.about && `${entry.details.about}.`,
      currency ? rateLine(unit, world) : sizeLine(unit, world.preferences.look),
      listed(
        "Also written",
        listing.spellings.filter((spelling) => !said.has(spelling)),
      ),
      prefixes && `Prefixes: ${prefixes}`,
      listed(
        `“${name}” can also mean`,
        others.map((other) => fullName(listingOf(other))),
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
      `${name}: ${isBaseDimension(name) ? "a base dimension" : `the dimension ${powersText(powers)}`}`,
      listed("The same as", twins),
      listed("Units", symbolsOf(unitsOf(powers))),
    ],
  ];
}

function answerSections(name: string, draft: Draft): Section[] {
  if (!ANSWER_WORDS.has(name)) return [];
  const [latest] = draft.answers();
  return [
    [
      latest && `${name} ${equalling(latest.text)}`,
      latest ? "Your last answer." : "Your last answer, once there is one.",
    ],
  ];
}

/** `km/h` is no name, but it has a dimension. */
function formulaSections(text: string, draft: Draft, world: World): Section[] {
  const type = /[/*·×^²³]/.test(text) ? inferredType(text, draft, world) : undefined;
  return type ? [[`${text}: ${describeType(type)}`]] : [];
}

/** All that a name means, the person's own meaning first. Undefined if it means nothing. */
export function infoOn(typed: string, draft: Draft, world: World): string | undefined {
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
  return sections.map((lines) => lines.filter(Boolean).join("\n")).join("\n\n") || undefined;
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
  const hint = didYouMean(name, knownNames(draft, world)) || " “list” shows what there is.";
  return refuse("name", `There is nothing called “${name}”.${hint}`);
}
