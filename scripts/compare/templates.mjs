// Expands the files in templates/. A line `[name]` opens a list, and each line below it is a template.
// In a template, `{a|b|}` is one of its alternatives, `{name}` is any template of that list, and `\` quotes a character.
import { readdirSync, readFileSync } from "node:fs";
import { pick, seededRandom } from "./random.mjs";

const FOLDER = new URL("templates/", import.meta.url);

/** Gives a row of parts: text, `{ list }` or `{ alternatives }`, each of which is again a row. */
function parse(template) {
  const open = [[[]]];
  for (const [piece] of template.matchAll(/\\.|[{|}]|[^\\{|}]+/g)) {
    if (piece === "{") open.push([[]]);
    else if (piece === "|" && open.length > 1) open.at(-1).push([]);
    else {
      const closed = piece === "}" ? open.pop() : undefined;
      const group = closed?.length === 1 ? { list: closed[0][0] } : { alternatives: closed };
      open
        .at(-1)
        .at(-1)
        .push(closed ? group : piece.replace(/^\\/, ""));
    }
  }
  if (open.length !== 1) throw new Error(`The braces of “${template}” do not match.`);
  return open[0][0];
}

function readLists() {
  const lists = new Map();
  for (const file of readdirSync(FOLDER).sort()) {
    let list;
    for (const line of readFileSync(new URL(file, FOLDER), "utf8").split("\n")) {
      const [, name] = /^\[([a-z -]+)\]$/.exec(line) ?? [];
      if (name) {
        list = lists.get(name) ?? [];
        lists.set(name, list);
      } else if (line && !line.startsWith("# ")) list.push({ text: line, parts: parse(line) });
    }
  }
  return lists;
}

/** The templates of each list, by its name. */
export const LISTS = readLists();

/** With `unused`, alternatives that are still in that set are taken first, and removed from it. */
function expand(parts, random, unused) {
  const expandPart = (part) => {
    if (typeof part === "string") return part;
    if (part.list) return sampleOf(part.list, random);
    const fresh = part.alternatives.filter((row) => unused?.has(row));
    const row = pick(fresh.length > 0 ? fresh : part.alternatives, random);
    unused?.delete(row);
    return expand(row, random, unused);
  };
  return parts.map(expandPart).join("");
}

const tidy = (text) => text.replace(/ {2,}/g, " ").trim();

export function sampleOf(list, random) {
  if (!LISTS.has(list)) throw new Error(`There is no list of templates called “${list}”.`);
  return tidy(expand(pick(LISTS.get(list), random).parts, random));
}

const alternativesIn = (parts) =>
  parts.flatMap((part) => part.alternatives?.flatMap((row) => [row, ...alternativesIn(row)]) ?? []);

/** Draws `least` times, and then until each of the template's own alternatives has been used. */
export function expansionsOf({ text, parts }, least) {
  const random = seededRandom(text);
  const unused = new Set(alternativesIn(parts));
  const inputs = new Set();
  for (let draws = 0; draws < least || unused.size > 0; draws++) inputs.add(tidy(expand(parts, random, unused)));
  return [...inputs];
}
