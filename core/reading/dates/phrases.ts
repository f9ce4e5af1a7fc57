import { COUNTS } from "./counts.js";
import { MOVES } from "./moves.js";
import type { Phrase } from "./phrase.js";
import { PLACES } from "./places.js";
import { QUESTIONS } from "./questions.js";
import { TARGETS } from "./targets.js";

/** Each gives way when no date is involved, so they may be tried before all others. */
export const DATES: readonly Phrase[] = [...PLACES, ...COUNTS, ...QUESTIONS, ...MOVES, ...TARGETS];
