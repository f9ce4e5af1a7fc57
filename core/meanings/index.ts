import { ARITHMETIC } from "./arithmetic.js";
import { CONVERSIONS } from "./conversions.js";
import { COUNTING } from "./counting.js";
import { DATE_TOPICS } from "./dates/index.js";
import { LABELS } from "./labels.js";
import { LOCAL_SCALES } from "./local-scales.js";

import { type Meaning, type Meanings, meaning } from "./meaning.js";
import { MONEY } from "./money.js";
import { NUMBERS } from "./numbers.js";
import { PERCENTAGES } from "./percentages.js";
import { QUESTIONS } from "./questions.js";
import { RANGES } from "./ranges.js";
import { RATES } from "./rates.js";
import { ROUNDING } from "./rounding.js";
import { SHAPES } from "./shapes.js";
import { UNKNOWNS } from "./unknowns/index.js";
import { WORDINGS } from "./wordings.js";

const GENERAL: Meanings = {
  /** For rows that only say which words may stand somewhere. */
  present: meaning({ takes: {}, gives: "present", build: () => true }),
  same: meaning({ takes: { a: "node" }, gives: "node", build: ({ a }) => a }),
  sameItem: meaning({ takes: { a: "item" }, gives: "item", build: ({ a }) => a }),
  sameText: meaning({ takes: { text: "text" }, gives: "text", build: ({ text }) => text }),
};

export const TOPICS: readonly Meanings[] = [
  GENERAL,
  ARITHMETIC,
  CONVERSIONS,
  COUNTING,
  ...DATE_TOPICS,
  LOCAL_SCALES,
  LABELS,
  MONEY,
  NUMBERS,
  PERCENTAGES,
  QUESTIONS,
  RANGES,
  RATES,
  ROUNDING,
  SHAPES,
  WORDINGS,
  UNKNOWNS,
];

/** Everything that a row can mean. */
export const MEANINGS: ReadonlyMap<string, Meaning> = new Map(TOPICS.flatMap((topic) => Object.entries(topic)));
