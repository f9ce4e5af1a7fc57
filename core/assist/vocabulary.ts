// What completion can offer, from the same definitions that give the words their meaning.

import { type Message, message } from "../errors.js";
import { TOPICS } from "../library/index.js";
import type { Candidate } from "../model/contract.js";
import { fromWords, type Lexicon } from "../model/lexicon.js";
import { SIMPLE_TYPES } from "../model/type.js";
import { once } from "../once.js";
import { builtinsFor } from "../program/builtins.js";
import { KEYWORDS } from "../reading/words.js";
import { findZone, zoneNames } from "../time/zones.js";
import { powersText } from "../types/describe.js";
import { dimensionNames, namedDimension } from "../units/dimensions.js";
import type { ListedUnit } from "../units/lookup.js";
import type { Unit } from "../units/unit.js";
import { dayNames, keywordsOf } from "./keywords.js";
import { byRank, dimensionText, fullName, isCommonUnit, knownUnits } from "./units.js";

/** One thing to offer, under the first of its spellings that fits what was typed. */
export interface Word {
  readonly spellings: readonly string[];
  readonly lower: readonly string[];
  readonly kind: Candidate["kind"];
  readonly detail: Message | string;
  readonly unit?: Unit;
}

export function word(spellings: string | readonly string[], kind: Word["kind"], detail: Word["detail"]): Word {
  const all = typeof spellings === "string" ? [spellings] : [...new Set(spellings)];
  return { spellings: all, lower: all.map((one) => one.toLowerCase()), kind, detail };
}

function unitWord(listed: ListedUnit, strict: boolean): Word {
  const { unit } = listed;
  const spellings = [unit.plural ?? unit.symbol, unit.namePlural, ...listed.spellings];
  const typed = strict ? spellings.map((spelling) => spelling.replaceAll(" ", "_")) : spellings;
  return { ...word(typed, "unit", `${fullName(listed)} (${dimensionText(unit)})`), unit };
}

function libraryWords(strict: boolean): Word[] {
  const names = new Map<object, string[]>();
  for (const [name, [entry]] of builtinsFor(strict).entries)
    if (entry) names.set(entry, [...(names.get(entry) ?? []), name]);
  return TOPICS.flatMap(({ functions = [], constants = [] }) => [...constants, ...functions]).flatMap((entry) => {
    const spellings = names.get(entry);
    return spellings ? word(spellings, "signature" in entry ? "function" : "constant", entry.description) : [];
  });
}

const typeWords = once((): Word[] => [
  ...dimensionNames().map((name) => word(name, "dimension", powersText(namedDimension(name) ?? []))),
  ...[...SIMPLE_TYPES.keys(), "List"].map((name) => word(name, "dimension", message("candidate-type"))),
  ...[...builtinsFor(true).structs.values()].map(({ name, description }) => word(name, "dimension", description)),
]);

class Vocabulary {
  /** Common ones first. */
  readonly units: readonly Word[];
  private readonly all: readonly Word[];
  private readonly byInitial = new Map<string, Word[]>();

  constructor(strict: boolean, lexicon: Lexicon) {
    this.units = byRank(knownUnits()).map((listed) => unitWord(listed, strict));
    const keywords = [...keywordsOf(strict, lexicon)].filter((one) => one.length > 1);
    const isCommon = ({ unit }: Word): boolean => !!unit && isCommonUnit(unit);
    this.all = [
      ...this.units.filter(isCommon),
      ...libraryWords(strict),
      ...keywords.map((one) =>
        word(one, "keyword", message(KEYWORDS.has(one) ? "candidate-keyword" : "candidate-phrase-word")),
      ),
      ...(strict ? [] : dayNames(lexicon)).map((one) => word(one, "keyword", message("candidate-date-word"))),
      ...this.units.filter((one) => !isCommon(one)),
      ...typeWords(),
    ];
    for (const one of this.all) {
      for (const initial of new Set(one.lower.map((spelling) => spelling.charAt(0)))) {
        const words = this.byInitial.get(initial) ?? [];
        this.byInitial.set(initial, words);
        words.push(one);
      }
    }
  }

  /** Those that may begin with the typed text, likeliest first. */
  near(typed: string): readonly Word[] {
    return typed ? (this.byInitial.get(typed.toLowerCase().charAt(0)) ?? []) : this.all;
  }
}

const strictly = fromWords((lexicon) => new Vocabulary(true, lexicon));
const everyday = fromWords((lexicon) => new Vocabulary(false, lexicon));

export const vocabularyOf = (strict: boolean, lexicon: Lexicon): Vocabulary => (strict ? strictly : everyday)(lexicon);

interface ZoneWord extends Word {
  /** Its IANA name. */
  readonly zone: string;
}

/** Short names first, with a head start for the cities that zones are named after; IANA names last. */
export const zoneWords = once((): ZoneWord[] => {
  const rank = ({ spellings: [name = ""], zone }: ZoneWord): number =>
    name.includes("/") ? 100 : name.length - (zone.endsWith(`/${name.replaceAll(" ", "_")}`) ? 5 : 0);
  return zoneNames()
    .map((name) => {
      const zone = findZone(name)?.zone ?? name;
      return { ...word(name, "zone", zone), zone };
    })
    .sort((one, other) => rank(one) - rank(other));
});
