import type { Node } from "../model/tree.js";
import { once } from "../once.js";
import { DENSITIES } from "../units/catalogue/substances.js";
import { type Powers, samePowers } from "../units/powers.js";
import type { Reader } from "./reader.js";
import { expand } from "./template.js";

const MASS: Powers = [["Mass", 1]];
const VOLUME: Powers = [["Length", 3]];

const byName = once(
  () => new Map(DENSITIES.flatMap(([names, density]) => names.split(", ").map((name) => [name, density] as const))),
);

export const isSubstance = (word: string): boolean => byName().has(word);

/** The substance that the statement names, by two words if it can: `brown sugar` before `sugar`. */
function namedSubstance(reader: Reader): string | undefined {
  const words = reader.sitting.tokens.map((token) => token.lower);
  const pairs = words.map((word, index) => `${words[index - 1]} ${word}`);
  const found = new Set([...pairs, ...words].filter(isSubstance));
  const [first] = found;
  // Two different substances have no one density.
  return first && [...found].every((name) => first.split(" ").includes(name) || name === first) ? first : undefined;
}

/** A volume of flour as a mass, or the other way round. Undefined if that is not what is asked. */
export function throughDensity(reader: Reader, value: Node, from: Powers, to: Powers): Node | undefined {
  const weighs = samePowers(from, VOLUME) && samePowers(to, MASS);
  const name = weighs || (samePowers(from, MASS) && samePowers(to, VOLUME)) ? namedSubstance(reader) : undefined;
  if (!name) return undefined;
  const density = byName().get(name);
  const { skipped } = reader.sitting;
  const label = skipped.findIndex((at) => reader.textOf(at).toLowerCase().endsWith(name));
  if (label >= 0) skipped.splice(label, 1);
  reader.note("info", `Took ${name} to weigh ${density} g/mL, a typical figure.`);
  return expand(reader, `a ${weighs ? "*" : "/"} (${density} g/mL)`, new Map([["a", value]]), value);
}
