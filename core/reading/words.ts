// The words of the typed language, which are the same for everyone.

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(" "));

/** `monthly rent` has two. */
export const MOST_WORDS_IN_NAME = 5;

export const ANSWER_WORDS = wordSet("ans _ prev");
export const BRANCH_WORDS = wordSet("then else");

/** Library functions that cover the latest answers when they stand alone. */
export const AGGREGATES = wordSet("sum mean median variance stdev sample_variance sample_stdev maximum minimum");

/** Words that no definition may take. */
export const KEYWORDS = wordSet("let fn unit dimension struct use where if then else per to true false NaN inf ans _");
