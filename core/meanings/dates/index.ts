import type { Meanings } from "../meaning.js";
import { COUNTS } from "./counts.js";
import { DASHES } from "./dashes.js";
import { DAYS } from "./days.js";
import { DURATIONS } from "./durations.js";
import { MOVES } from "./moves.js";
import { PERIODS } from "./periods.js";
import { DATE_QUESTIONS } from "./questions.js";
import { RANGES } from "./ranges.js";
import { SAID_MOMENTS } from "./said.js";
import { DATE_TARGETS } from "./targets.js";
import { TIMES } from "./times.js";
import { WRITTEN_DATES } from "./written.js";
import { ZONES } from "./zones.js";

export const DATE_TOPICS: readonly Meanings[] = [
  COUNTS,
  DATE_QUESTIONS,
  DATE_TARGETS,
  DASHES,
  DAYS,
  DURATIONS,
  MOVES,
  PERIODS,
  RANGES,
  SAID_MOMENTS,
  TIMES,
  WRITTEN_DATES,
  ZONES,
];
