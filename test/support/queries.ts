import { readdirSync, readFileSync } from "node:fs";
import { readQueries } from "./query-file.mjs";
import { ask, open } from "./session.js";

/** What went wrong, or undefined. */
export function faultIn({ input, expected, locale }) {
  const answer = ask(input, { locale });
  if (!answer.ok) return expected === "error" ? undefined : `${answer.error.kind}: ${answer.error.message}`;
  const got = `${answer.text} [${answer.reading}] ${answer.notes.map((note) => note.message).join(" ")}`;
  if (expected.startsWith("shows "))
    return answer.text.replace(/\s/g, " ").includes(expected.slice(6)) ? undefined : got;
  if (!/^-?\d/.test(expected)) return answer.value === expected ? undefined : got;
  const [, number, unit] = /^(\S+) ?(.*)$/.exec(expected);
  if (Boolean(unit) !== Boolean(answer.unit)) return got;
  // Typed with a decimal point and an exponent, a number reads the same in every locale.
  const exact = `${Number(answer.value).toExponential(14)} ${answer.unit}`;
  const inUnit = unit && unit !== answer.unit ? open({ locale }).preview(`${exact} -> ${unit}`) : answer;
  const isRight = Math.abs(Number(inUnit.value) - Number(number)) <= Math.abs(Number(number)) * 1e-7;
  // A conversion must also be shown in the unit that was asked for.
  const asks = / (in|to|into|as) \D+$/.test(input) && !/ (of|off|on) /.test(input);
  return isRight && (!asks || Math.abs(answer.value - inUnit.value) <= Math.abs(answer.value) * 1e-7) ? undefined : got;
}

const FOLDER = new URL("../fixtures/queries/", import.meta.url);

/** Model-labelled: each value was worked out apart from the calculator. */
export const QUERY_FILES = readdirSync(FOLDER).map((name) => [
  name,
  readQueries(readFileSync(new URL(name, FOLDER), "utf8")),
]);
