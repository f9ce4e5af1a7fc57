import { Level, type Node } from "../../model/tree.js";
import { firstDayOf, periodFromNow } from "../../time/rules.js";
import type { Reader } from "../reader.js";
import { countNode } from "./counts.js";
import { readMoment, todayNode } from "./operands.js";
import { momentNode } from "./said.js";
import { acceptPhrase, attempt, SOMEONE, skipBirthWords, skipWords } from "./words.js";

const WORDING = { pattern: "age of someone born {0} on {1}", level: Level.sum };

/** `on 1 May 2030`, `in 2050`. */
function readDayAsked(reader: Reader): Node | undefined {
  return attempt(reader, () =>
    acceptPhrase(reader, "on", "in", "by", "at", "as of") ? readMoment(reader) : undefined,
  );
}

/** `age of someone born 12 March 1990`, `how old will I be in 2050 if I was born in 1992`, `born 1990, how old`. */
export function readAge(reader: Reader): Node | undefined {
  const first = reader.peek();
  if (!first || !acceptPhrase(reader, "age", "my age", "current age", "how old", "born", "dob")) return undefined;
  skipWords(reader, SOMEONE);
  const early = attempt(reader, () => {
    const on = /^(born|dob)$/.test(first.lower) ? undefined : readDayAsked(reader);
    skipWords(reader, SOMEONE);
    return reader.done ? undefined : on;
  });
  skipBirthWords(reader);
  const birth = reader.done ? undefined : readMoment(reader, -1);
  if (!birth) return undefined;
  attempt(reader, () => {
    reader.accept(",");
    return acceptPhrase(reader, "how old", "age", "today", "now") ? skipWords(reader, SOMEONE) : undefined;
  });
  const [on, at] = [early ?? readDayAsked(reader), reader.since(first)];
  const isYear = (node: Node | undefined): boolean => node !== undefined && /^\d{4}$/.test(reader.textOf(node));
  if (!isYear(birth) || (on && !isYear(on)))
    return reader.call("age_on", [birth, on ?? todayNode(reader, at)], at, WORDING);
  reader.note("guess", "This is the age after that year's birthday; before it, the age is one less.");
  const newYear = firstDayOf(periodFromNow(0, "year"));
  return countNode(reader, "year", [birth, on ?? momentNode(reader, { day: newYear, at })], at);
}
