// Puts the reader together for a language: its rows, the holes that they name, and the meanings that they build.

import type { Position } from "../errors.js";
import { PACKS } from "../languages/index.js";
import type { Topic } from "../languages/rows.js";
import { MEANINGS } from "../meanings/index.js";
import { ENGLISH_SCALE_LISTS } from "../meanings/local-scales.js";
import type { Node } from "../model/tree.js";
import { once } from "../once.js";
import { parseRun } from "../syntax/parse.js";
import type { Item, Run } from "../syntax/tree.js";
import { atOperator, expression } from "./expression.js";
import { prepare } from "./glued.js";
import { PRIMITIVES } from "./holes.js";
import { localeLayer } from "./locale-layer.js";
import { NO_OFFER, Offer } from "./matcher/offer.js";
import { Rulebook } from "./matcher/rulebook.js";
import { select } from "./matcher/select.js";
import { atLibraryCall, isOwnName } from "./names.js";
import { wordsOfRows } from "./phrase-words.js";
import { type Grammar, type ParseState, Reader } from "./reader.js";
import { unreadItems } from "./unknowns/unread.js";

/** Holds only the meanings' own formulas, so it is bounded. */
const formulas = new Map<string, Run>();

function placed(item: Item, { start, end }: Position): Item {
  if (item.type !== "group") return { ...item, start, end };
  return { ...item, start, end, items: item.items.map((inner) => placed(inner, { start, end })) };
}

function expand(state: ParseState, source: string, holes: Readonly<Record<string, Node>>, at: Position): Node {
  const run = formulas.get(source) ?? parseRun(source);
  formulas.set(source, run);
  const items = run.map((item) => placed(item, at));
  const inFormula = { ...state, grammar: grammarFor("en", true), strict: true, holes: new Map(Object.entries(holes)) };
  return new Reader(items, inFormula, at).whole();
}

export function rulebookOf(layers: readonly (readonly Topic[])[], strict: boolean): Rulebook {
  return new Rulebook(layers, strict, PRIMITIVES, MEANINGS);
}

export function grammarOf(book: Rulebook): Grammar {
  const offered = (reader: Reader, kind: string, continuing: boolean): Offer => {
    // Hints are for the rows of small kinds. Phrases take none, so that one index serves for them all.
    const hints = kind === "phrase" ? "" : reader.hints;
    const candidates = book.rows(kind, continuing).index(hints).candidates(reader);
    if (candidates.length === 0 || (kind === "phrase" && atLibraryCall(reader))) return NO_OFFER;
    return new Offer(candidates, isOwnName(reader) ? reader.word() : undefined);
  };
  // Each level of precedence asks for the operators at a place, and so does each unit and label before it.
  const operators = (reader: Reader): Offer => offered(reader, "phrase", true);
  const offerAt = (reader: Reader, kind: string, continuing: boolean): Offer =>
    continuing && kind === "phrase" ? reader.known(operators) : offered(reader, kind, continuing);
  return {
    expression,
    atOperator,
    prepare,
    unreadItems,
    expand,
    list: (name) => book.list(name),
    phraseWords: once(() => wordsOfRows(book)),
    mayMatch: (reader, kind, continuing) => offerAt(reader, kind, continuing).hasAny(reader),
    match(reader, kind, level, left) {
      const offer = offerAt(reader, kind, left !== undefined);
      return offer === NO_OFFER ? undefined : select(reader, offer.after(reader, left), level, left);
    },
  };
}

/** The topics of a language, over those of English. */
export function layersOf(language: string): (readonly Topic[])[] {
  return [...new Set([language, "en"])].flatMap((name) => {
    const topics = PACKS.get(name)?.topics;
    return topics ? [topics] : [];
  });
}

/** The words of a locale come after those of its pack, and before the English ones. */
export function layersIn(language: string, locale: string): (readonly Topic[])[] {
  const english = grammarFor("en", false);
  const englishScale = (word: string) =>
    ENGLISH_SCALE_LISTS.map((list) => english.list(list).valueFor(word)).find(Boolean);
  return layersOf(language).toSpliced(-1, 0, localeLayer(locale, englishScale));
}

const MOST_GRAMMARS = 48;
const grammars = new Map<string, Grammar>();

/** `locale` is that of a dialect, which English has none of. */
export function grammarFor(language: string, strict: boolean, locale?: string): Grammar {
  const name = strict ? "strict" : PACKS.has(language) ? language : "en";
  const key = locale && !strict ? `${name} ${locale}` : name;
  const known = grammars.get(key);
  if (known) return known;
  const grammar = grammarOf(rulebookOf(locale && !strict ? layersIn(language, locale) : layersOf(name), strict));
  if (grammars.size >= MOST_GRAMMARS) grammars.clear();
  grammars.set(key, grammar);
  return grammar;
}

/** The first word of each entry in a word list, for those who look at words without reading them. */
export const wordsOf = (list: string, language: string): ReadonlySet<string> =>
  grammarFor(language, false).list(list).firstWords;
