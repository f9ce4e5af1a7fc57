// The words of the typed language, which are the same for everyone.

import { NEVER_LABELS as NEVER } from "../languages/en/labels.js";
import { numbers } from "../languages/en/numbers.js";
import { CONVERSION } from "../languages/en/words.js";
import type { Item } from "../syntax/tree.js";

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(" "));

/** Numerals are passed over, since hashing one is slow. */
export const isAmong = (words: ReadonlySet<string>, item: Item | undefined): boolean =>
  item !== undefined && item.type !== "number" && words.has(item.lower);

/** `monthly rent` has two. */
export const MOST_WORDS_IN_NAME = 5;

export const CONVERSION_WORDS: ReadonlySet<string> = new Set(CONVERSION.split("|"));
export const NEVER_LABELS: ReadonlySet<string> = new Set(NEVER.split("|"));
export const NUMBER_WORDS: ReadonlySet<string> = new Set(Object.keys(numbers.lists?.numberWord ?? {}));
export const ANSWER_WORDS = wordSet("ans _ prev");
export const BRANCH_WORDS = wordSet("then else");

/** Library functions that cover the latest answers when they stand alone. */
export const AGGREGATES = wordSet("sum mean median variance stdev sample_variance sample_stdev maximum minimum");

/** Words that no definition may take. */
export const KEYWORDS = wordSet("let fn unit dimension struct use where if then else per to true false NaN inf ans _");
