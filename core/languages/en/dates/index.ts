import type { Topic } from "../../rows.js";
import { counts } from "./counts.js";
import { days } from "./days.js";
import { holidays } from "./holidays.js";
import { moments } from "./moments.js";
import { moves } from "./moves.js";
import { periods } from "./periods.js";
import { questions } from "./questions.js";
import { ranges } from "./ranges.js";
import { targets } from "./targets.js";
import { times } from "./times.js";
import { written } from "./written.js";
import { zones } from "./zones.js";

export const dates: readonly Topic[] = [
  counts,
  days,
  holidays,
  moments,
  moves,
  periods,
  questions,
  ranges,
  targets,
  times,
  written,
  zones,
];
