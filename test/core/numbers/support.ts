import { readFileSync } from "node:fs";
import { Refusal } from "../../../core/errors.js";
import * as Numbers from "../../../core/numbers/index.js";

/** The functions whose last argument is an `Effort`. */
const IRRATIONAL = `pi e sqrt cbrt pow root exp ln log log2 log10 gamma
  sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh`.split(/\s+/);

/** The numbers module with every effort already given. */
export function numbersWith(effort: Numbers.Effort) {
  const all = { ...Numbers };
  const given = IRRATIONAL.map((name) => [name, (...numbers) => all[name](...numbers, effort)]);
  return { ...all, ...Object.fromEntries(given), factorial: (x, order) => all.factorial(x, effort, order) };
}

export const N = numbersWith(Numbers.UNMETERED);

/** The rows of one kind in the fixture of reference values. */
export function references(kind: "call" | "long"): string[][] {
  const lines = readFileSync(new URL("../../fixtures/irrational.txt", import.meta.url), "utf8").split("\n");
  return lines.filter((line) => line.startsWith(kind)).map((line) => line.split("\t").slice(1));
}

export const n = N.parse;
export const text = N.toFullText;
export const seeded = (numRuns: number) => ({ seed: 20261, numRuns });

/** The kind of refusal that `work` ends in; undefined when it answers. */
export function refusalOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof Refusal) return error.kind;
    throw error;
  }
  return undefined;
}
