// The catalogue's indexes: from a unit's own spellings, with or without a prefix, to its id.

import { once } from "../once.js";
import { TOPICS } from "./catalogue/index.js";
import { type Details, firstOf, type Row, spellingsIn } from "./catalogue/row.js";
import { dictionary } from "./dictionary.js";
import { type Prefix, type PrefixSplit, prefixSpelt, splitPrefix } from "./prefixes.js";
import { hasWord } from "./tables.js";

export interface Entry {
  readonly id: string;
  readonly row: Row;
  readonly details: Details;
  readonly topic: string;
}

export interface Prefixed extends PrefixSplit {
  readonly id: string;
  readonly entry: Entry;
}

export const entries = once(() => {
  const index = new Map<string, Entry>();
  for (const [topic, rows] of TOPICS) {
    for (const row of rows) {
      const id = firstOf(row[0])[0].replaceAll(" ", "_");
      index.set(id, { id, row, details: row[3] ?? {}, topic });
    }
  }
  return index;
});

/** A name of several words can also be written as one: "lightyear". */
function namesOf({ row }: Entry): string[] {
  return spellingsIn(row[0]).flatMap((name) => (name.includes(" ") ? [name, name.replaceAll(" ", "")] : name));
}

function symbolsOf({ row }: Entry): string[] {
  return spellingsIn(row[1]);
}

export const unitDictionary = once(() =>
  dictionary(
    [...entries().values()],
    ({ row, details }) => `${row[0]},${row[1]},${details.also ?? ""}`,
    (entry) => [...namesOf(entry), ...symbolsOf(entry), ...spellingsIn(entry.details.also)],
  ),
);

export function ownSpellings({ row, details }: Entry): string[] {
  return [...new Set([...spellingsIn(row[0]), ...spellingsIn(row[1]), ...spellingsIn(details.also)])];
}

export function commonPrefixes({ details }: Entry): Prefix[] {
  return (details.common?.split(" ") ?? []).flatMap((short) => prefixSpelt(short) ?? []);
}

export function isCommon({ entry, prefix }: Prefixed): boolean {
  return hasWord(entry.details.common ?? "", prefix.short);
}

/** The unit that is spelt exactly so, without a prefix. */
export function spelt(word: string): Entry | undefined {
  return unitDictionary()
    .find(word)
    .find(({ spelling }) => spelling === word)?.item;
}

/** Whether the prefix can go on the unit at all, as in strict reading. */
export function allowsPrefix({ details }: Entry, prefix: Prefix): boolean {
  return prefix.binary ? details.prefixes === "data" : details.prefixes !== undefined;
}

/** Whether anyone would mean this: "mB" is no millibyte, nor "fly" a femto-light-year. A long prefix is no accident. */
export function suitsPrefix({ entry, prefix, form }: Prefixed): boolean {
  const { prefixes } = entry.details;
  return form === "long" || prefixes === "metric" || (prefixes !== "none" && prefix.exponent >= 3);
}

/** Every reading of a word as a long prefix on a name or a short prefix on a symbol. */
export function speltWithPrefix(word: string): Prefixed[] {
  const found: Prefixed[] = [];
  for (const { prefix, form, rest } of splitPrefix(word)) {
    const base = form === "long" ? rest.trimStart() : rest;
    const entry = spelt(base);
    if (!entry || !allowsPrefix(entry, prefix)) continue;
    const prefixable = form === "long" ? namesOf(entry) : symbolsOf(entry);
    if (prefixable.includes(base)) found.push({ id: prefix.long + entry.id, entry, prefix, form, rest });
  }
  return found;
}

/** The ids of symbols with a common prefix that look like this in lower case. A short prefix has one or two letters. */
function withCommonPrefix(lower: string): string[] {
  return [1, 2].flatMap((length) => {
    const head = lower.slice(0, length).replace(/[uμ]/, "µ");
    return (lower.length > length ? unitDictionary().find(lower.slice(length)) : [])
      .filter(({ spelling, item }) => symbolsOf(item).includes(spelling))
      .flatMap(({ item }) =>
        commonPrefixes(item)
          .filter(({ short }) => short.toLowerCase() === head)
          .map(({ long }) => long + item.id),
      );
  });
}

/** The ids that a word in lower case may stand for when its letter case is not to be trusted. */
export function speltLoosely(lower: string): string[] {
  const plain = unitDictionary().find(lower);
  const withLongPrefix = speltWithPrefix(lower).filter(({ form }) => form === "long");
  return [...plain.map(({ item }) => item.id), ...withCommonPrefix(lower), ...withLongPrefix.map(({ id }) => id)];
}
