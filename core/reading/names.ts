import { message, type Position, refuse, withHint } from "../errors.js";
import type { Code } from "../languages/pack.js";
import { isFunction } from "../meanings/calls.js";
import type { Option } from "../meanings/context.js";
import { type Node, unshared } from "../model/tree.js";
import type { Binding } from "../model/value.js";
import { once } from "../once.js";
import { byInitial, closestName } from "../spelling.js";
import type { Item } from "../syntax/tree.js";
import { isZoneAbbreviation } from "../time/abbreviations.js";
import { currencyInfo } from "../units/currencies.js";
import {
  inEnglish,
  isReservedUnitName,
  type Meaning,
  meaningsOf,
  startsUnitPhrase,
  unitSpellings,
} from "../units/lookup.js";
import type { Unit } from "../units/unit.js";
import { amongCurrencies } from "./coins.js";
import { likelyUnits } from "./likely-units.js";
import type { Reader } from "./reader.js";
import { ANSWER_WORDS, MOST_WORDS_IN_NAME } from "./words.js";

/** After a number or a conversion word, units come first; where a value is needed, the person's names do. */
export type Place = "unit" | "value" | "only unit";

type Sense = Option & ({ unit: Unit; exact: boolean; node?: never } | { node: Node; unit?: never });

/** What the next `length` items mean. */
export type Resolved = Sense & { length: number; at: Position };

const UNIT_MARKS = new Set(["%", '"', "'", "''"]);

export const isWord = (item: Item | undefined): boolean => item?.type === "word";
export const mayBeName = (item: Item | undefined): item is Item =>
  item !== undefined && (item.type === "word" || (item.type === "symbol" && UNIT_MARKS.has(item.text)));

/** An article of a list, in lower case, since `A` is the ampere. */
export const atArticle = (reader: Reader, list: "article" | "indefinite"): boolean =>
  reader.peek()?.type === "word" && reader.peek()?.text === reader.listed(list)?.value;

function nameSense(bindings: readonly Binding[], { start, end }: Position): Sense {
  return { label: bindings[0]?.name ?? "", node: { kind: "name", bindings, start, end } };
}

/** The next words, with the number of items that each run of them takes: "light-years" and "fl. oz" are two. */
function wordsAhead(reader: Reader): { words: string[]; lengths: number[] } {
  const found = { words: [reader.peek()?.text ?? ""], lengths: [1] };
  for (let ahead = 1; found.words.length < MOST_WORDS_IN_NAME; ahead++) {
    const joiner = reader.word(ahead);
    const joins = reader.tight(ahead) && (joiner === "." || (joiner === "-" && reader.tight(ahead + 1)));
    if (joins && !reader.strict) ahead++;
    const item = reader.peek(ahead);
    if (!item || !isWord(item) || reader.state.locals.includes(item.text)) break;
    // The letters of "m.p.h" and "U.S" are one word.
    if (joiner === "." && reader.tight(ahead) && item.text.length === 1 && reader.word(ahead - 2).length === 1) {
      found.words.push(`${found.words.pop()}.${item.text}`);
      found.lengths.pop();
    } else found.words.push(item.text);
    found.lengths.push(ahead + 1);
  }
  return found;
}

/** No name of the catalogue or the library goes on with a conversion word. */
function mayHaveMoreWords(reader: Reader): boolean {
  const next = reader.word(1);
  return isWord(reader.peek(1)) ? !reader.listed("conversion", 1) : next === "-" || next === ".";
}

interface UnitMeanings {
  readonly meanings: readonly Meaning[];
  /** In items. */
  readonly length: number;
}

const NO_MEANINGS: UnitMeanings = { meanings: [], length: 0 };

/** The unit meanings of the longest run of words here. */
export const unitMeaningsAhead = (reader: Reader): UnitMeanings =>
  mayBeName(reader.peek()) ? reader.known(lookUpUnits) : NO_MEANINGS;

function lookUpUnits(reader: Reader): UnitMeanings {
  const item = reader.peek() as Item;
  const dialect = reader.state.holes ? { ...reader.scope.style.dialect, strict: false } : reader.scope.style.dialect;
  if (mayHaveMoreWords(reader) && (reader.word(1) === "." || startsUnitPhrase(item.text, dialect.locale))) {
    const { words, lengths } = wordsAhead(reader);
    for (let count = words.length; (lengths[count - 1] ?? 0) > 1; count--) {
      const meanings = meaningsOf(words.slice(0, count).join(" "), dialect);
      if (meanings.length > 0) return { meanings, length: lengths[count - 1] as number };
    }
  }
  // French "an" is a year, but not in `half an hour`.
  if (dialect.locale && atArticle(reader, "indefinite") && reader.lookingAt(1, () => atSingularName(reader)))
    return NO_MEANINGS;
  const word = item.text === "''" ? '"' : item.text;
  return { meanings: amongCurrencies(reader, word, meaningsOf(word, dialect)), length: 1 };
}

/** Whether a unit's English name is here, in the singular. */
export const atSingularName = (reader: Reader): boolean =>
  unitMeaningsAhead(reader).meanings.some(({ unit }) => ` ${unit.name}`.endsWith(` ${reader.word()}`));

/** A name of several words: `monthly rent`, `speed of light`. */
function longName(reader: Reader): Resolved | undefined {
  if (reader.strict || !isWord(reader.peek(1))) return undefined;
  // "feet and inches" is two units here, not Numbat's function of that name.
  const inLibrary =
    reader.scope.startsBuiltin(reader.word()) && !reader.listed("partJoiner", 1) && mayHaveMoreWords(reader);
  if (!inLibrary && !reader.scope.hasOwnNames) return undefined;
  const { words, lengths } = wordsAhead(reader);
  for (let count = words.length; count > 1; count--) {
    const phrase = words.slice(0, count).join(" ");
    const own = reader.scope.own(phrase);
    const bindings = own ? [own] : inLibrary && reader.scope.builtin(phrase.replaceAll(" ", "_").toLowerCase());
    const length = lengths[count - 1] as number;
    if (bindings) return resolved(nameSense(bindings, stretch(reader, length)), length, stretch(reader, length));
  }
  return undefined;
}

function stretch(reader: Reader, length: number): Position {
  return { start: reader.peek()?.start ?? 0, end: reader.peek(length - 1)?.end ?? 0 };
}

function resolved(sense: Sense, length: number, at: Position): Resolved {
  const { label } = sense;
  return sense.unit
    ? { label, unit: sense.unit, exact: sense.exact, length, at }
    : { label, node: sense.node, length, at };
}

/** Symbols of units that also stand for a constant of the library. */
const CONSTANT_SYMBOLS = new Map(Object.entries({ g: "gravity", h: "planck_constant" }));

/** The constant is the likelier where it opens a product, as in `h * 5e14 Hz`, and otherwise comes after the unit. */
function withConstant(reader: Reader, item: Item, units: readonly Sense[]): readonly Sense[] {
  const name = reader.scope.style.released ? undefined : CONSTANT_SYMBOLS.get(item.text);
  const bindings = name && reader.scope.builtin(name);
  const [unit, ...others] = units;
  if (!bindings || !unit) return units;
  const isLastOfUnits = reader.word(-1) === "/" || (isWord(reader.peek(-1)) && reader.word(-1).length > 1);
  const isOperand = reader.word(1) === "*" || (reader.word(1) === "/" && !isWord(reader.peek(2)));
  const isAfterUnit = reader.word(-1) === "*" && isWord(reader.peek(-2));
  const constant = nameSense(bindings, item);
  return isOperand && !isLastOfUnits && !isAfterUnit ? [constant, ...units] : [unit, constant, ...others];
}

/** A name of the typed language that is a unit only in the person's: French "ans" is years after an amount alone. */
function isTypedName({ scope }: Reader, text: string): boolean {
  const { dialect } = scope.style;
  if (!dialect.locale || !(ANSWER_WORDS.has(text) || scope.builtin(text))) return false;
  return meaningsOf(text, inEnglish(dialect)).length === 0;
}

function sensesOfWord(reader: Reader, item: Item, meanings: readonly Meaning[], place: Place): readonly Sense[] {
  const { scope, state, strict } = reader;
  const { text } = item;
  const own = state.holes ? undefined : state.self?.name === text ? state.self : scope.own(text);
  const ownUnit = own || state.holes ? undefined : scope.ownUnit(text);
  if (ownUnit) return [{ unit: ownUnit, exact: true, label: text }];

  const units: readonly Sense[] = place === "value" && isTypedName(reader, text) ? [] : likelyUnits(reader, meanings);
  if (place === "only unit") return units;
  const next = reader.peek(1);
  const called = next?.text === "(" && !next.spaced;
  if (own) {
    const variable = nameSense([own], item);
    if (strict || place === "value" || units.length === 0 || (called && isFunction(own))) return [variable];
    if (!isReservedUnitName(text)) return [variable, ...units];
    const spelling = reader.word(-1) === "/" ? ` ${text}` : `* ${text}`;
    const plausible = !isWord(reader.peek(-1)) && !isFunction(own);
    return [
      units[0] as Sense,
      { ...variable, label: message("your-variable", { name: text }), spelling, plausible },
      ...units.slice(1),
    ];
  }

  const exact = meanings[0]?.exact === true;
  const builtin = scope.builtin(text) ?? (strict || exact ? undefined : scope.builtin(item.lower));
  // A lone letter that is no unit's symbol is a unit only right after an amount.
  const usable = place === "value" && !exact && text.length === 1 ? [] : units;
  if (!builtin) return place === "value" && !strict ? withConstant(reader, item, usable) : usable;
  const named = nameSense(builtin, item);
  if (isFunction(builtin[0])) {
    const applied = called || (place === "value" && (next?.type === "number" || reader.listed("appliedTo", 1)));
    const inStrictTarget = strict && !isReservedUnitName(text) && reader.peek(-1)?.type !== "number";
    // "npr" counts permutations, but after an amount it is the Nepalese rupee.
    const isCurrency = place === "unit" && meanings[0]?.unit.id === text.toUpperCase();
    // "Celsius" and "MIN" are units where "celsius" and "min" are.
    const isUnit =
      exact ||
      (!scope.style.released &&
        !strict &&
        !scope.builtin(text) &&
        meaningsOf(item.lower, scope.style.dialect)[0]?.exact);
    return applied || !(isUnit || isCurrency) || inStrictTarget ? [named] : usable;
  }
  if (exact || (units[0]?.unit && units[0].exact)) return usable;
  const respelt = scope.builtin(text) === undefined && usable.length > 0;
  return respelt ? [...usable, named] : [named, ...usable.map((unit, rank) => ({ ...unit, plausible: rank === 0 }))];
}

const US_OR_IMPERIAL = /(^|_)(US|imperial)_/;

/** Forks with one key are one decision, and get one note: `mpg` and `gal` are both US or both imperial. */
function forkKey(place: Place, text: string, senses: readonly Sense[]): string {
  const isOfSystem = senses.length === 2 && senses.every(({ unit }) => US_OR_IMPERIAL.test(unit?.id ?? ""));
  return isOfSystem ? "US or imperial" : `${place} ${text}`;
}

/** What the word here means, or undefined if it is no name. Nothing is consumed. */
export function resolve(reader: Reader, place: Place): Resolved | undefined {
  const item = reader.peek();
  if (!mayBeName(item)) return undefined;
  const { locals, holes, budget } = reader.state;
  budget.spend(8);
  const { text, start, end } = item;
  const hole = holes?.get(text);
  // A copy, since a chain is extended in place and a phrase may use a hole twice.
  const node = hole && unshared(hole);
  if (node) return { label: text, node, length: 1, at: item };
  const slot = holes ? -1 : locals.lastIndexOf(text);
  if (slot >= 0) return { label: text, node: { kind: "local", name: text, slot, start, end }, length: 1, at: item };

  const long = longName(reader);
  if (long) return long;
  const { meanings, length } = unitMeaningsAhead(reader);
  const senses: readonly Sense[] = length > 1 ? meanings : sensesOfWord(reader, item, meanings, place);
  if (senses.length === 0) return undefined;
  const at = stretch(reader, length);
  return resolved(
    senses.length === 1 ? (senses[0] as Sense) : reader.choose(forkKey(place, text, senses), at, senses),
    length,
    at,
  );
}

const UNIT_OR_NOUN = [
  { isNoun: false, cost: 0 },
  { isNoun: true, cost: 0.5 },
];

/** After another unit, the `bar` of `45 lb bar` is a pressure, unless that makes no sense. */
export function atNoun(reader: Reader): boolean {
  const item = reader.peek();
  if (!item || reader.inFunction || !reader.listed("unitOrNoun") || !isWord(reader.peek(-1))) return false;
  return !isOwnName(reader) && reader.choose("noun", item, UNIT_OR_NOUN).isNoun;
}

/** Whether the word here is a name or a unit. No fork is left behind. */
export function namesSomething(reader: Reader): boolean {
  const mark = reader.mark();
  const found = resolve(reader, "value") !== undefined;
  reader.rewind(mark);
  return found;
}

/** `split("a b", " ")` calls the function, though its name also opens a phrase. */
export function atLibraryCall(reader: Reader): boolean {
  const group = reader.peek(1);
  if (group?.type !== "group" || group.spaced || !group.items.some((item) => item.text === ",")) return false;
  return reader.scope.builtin(reader.word()) !== undefined;
}

/** A function of the library with its brackets touching it is called, though it is also a date or a unit: `min(2, 3)`. */
export function calleeAhead(reader: Reader): Node | undefined {
  const item = reader.peek();
  if (item?.type !== "word" || reader.word(1) !== "(" || !reader.tight(1)) return undefined;
  const bindings = reader.scope.builtin(item.text);
  if (!bindings || !isFunction(bindings[0]) || isOwnName(reader) || reader.scope.ownUnit(item.text)) return undefined;
  return { kind: "name", bindings, start: item.start, end: item.end };
}

/** Whether the word here is one of the person's own names, which outrank the words of phrases. */
export function isOwnName(reader: Reader): boolean {
  const { locals, holes, self } = reader.state;
  const item = reader.peek();
  if (!item || !isWord(item)) return false;
  if (holes) return holes.has(item.text);
  const { text } = item;
  if (locals.includes(text) || self?.name === text) return true;
  return reader.scope.hasOwnNames && (!!reader.scope.own(text) || !!longOwnName(reader));
}

function longOwnName(reader: Reader): Binding | undefined {
  const node = longName(reader)?.node;
  return node?.kind === "name" ? reader.scope.own(node.bindings[0]?.name ?? "") : undefined;
}

function shelveSpellings(): Record<"withCodes" | "withoutCodes", ReturnType<typeof byInitial>> {
  const all = unitSpellings();
  return { withCodes: byInitial(all), withoutCodes: byInitial(all.filter((spelling) => !currencyInfo(spelling))) };
}

const spellings = once(shelveSpellings);

/** The known name that a word is probably a slip for. */
export function suggestionFor(reader: Reader, word: string, mayBeFunction = true): string | undefined {
  // Three-letter words are all one slip from some currency's code.
  const unitsNear = /^[A-Z]{3}$/.test(word) ? spellings().withCodes : spellings().withoutCodes;
  reader.state.budget.spend(600);
  const { scope, state } = reader;
  const isCalled = reader.word(1) === "(";
  return (
    closestName(word, [...state.locals, ...scope.ownNames(word)]) ??
    (isCalled ? undefined : closestName(word, unitsNear(word))) ??
    (mayBeFunction ? closestName(word, scope.builtinNames()) : undefined)
  );
}

export function refuseUnknown(reader: Reader, item: Item, code: Code = "unknown-name"): never {
  if (isZoneAbbreviation(item.text)) refuse("name", message("zone-lacks-time", { name: item.text }), item);
  const suggestion = reader.lookUp("plainNoun", item.text)
    ? closestName(item.text, reader.scope.ownNames(item.text))
    : suggestionFor(reader, item.text);
  const hint = suggestion === undefined ? undefined : message("did-you-mean", { name: suggestion });
  return refuse("name", withHint(message(code, { name: item.text }), hint), item);
}
