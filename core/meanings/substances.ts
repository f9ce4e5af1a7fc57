import { message } from "../errors.js";
import type { Node } from "../model/tree.js";
import { once } from "../once.js";
import { DENSITIES } from "../units/catalogue/substances.js";
import { type Powers, samePowers } from "../units/powers.js";
import type { PhraseContext } from "./context.js";

const MASS: Powers = [["Mass", 1]];
const VOLUME: Powers = [["Length", 3]];

const byName = once(
  () => new Map(DENSITIES.flatMap(([names, density]) => names.split(", ").map((name) => [name, density] as const))),
);

export const isSubstance = (word: string): boolean => byName().has(word);

/** The substance that the statement names, by two words if it can: `brown sugar` before `sugar`. */
function namedSubstance(context: PhraseContext): string | undefined {
  const words = context.tokens.map((token) => token.lower);
  const pairs = words.map((word, index) => `${words[index - 1]} ${word}`);
  const found = new Set([...pairs, ...words].filter(isSubstance));
  const [first] = found;
  // Two different substances have no one density.
  return first && [...found].every((name) => first.split(" ").includes(name) || name === first) ? first : undefined;
}

/** A volume of flour as a mass, or the other way round. Undefined if that is not what is asked. */
export function throughDensity(context: PhraseContext, value: Node, from: Powers, to: Powers): Node | undefined {
  const weighs = samePowers(from, VOLUME) && samePowers(to, MASS);
  const name = weighs || (samePowers(from, MASS) && samePowers(to, VOLUME)) ? namedSubstance(context) : undefined;
  if (!name) return undefined;
  const density = byName().get(name);
  const label = context.labels().find((at) => context.textOf(at).toLowerCase().endsWith(name));
  if (label) context.claim(label);
  context.note("info", message("typical-density", { substance: name, density: String(density) }));
  return context.expand(`a ${weighs ? "*" : "/"} (${density} g/mL)`, { a: value }, value);
}
