// Which half of the day a time on a twelve-hour clock is in.

import { message } from "../../errors.js";
import { DAY, HOUR } from "../../time/moment.js";
import type { PhraseContext } from "../context.js";
import type { Half, SaidTime } from "./values.js";

export const NOON = 12 * HOUR;
const DAWN = 6 * HOUR;

/** Nobody who says "at 5" means before dawn. */
const EARLIEST_HOUR = 7 * HOUR;

/** The time on one half of the clock, if it was open. */
export function onHalf(said: SaidTime, half: Half): SaidTime {
  const time = said.time % NOON;
  const start = half === "am" ? 0 : half === "night" && time < DAWN ? DAY : NOON;
  return said.open ? { time: start + time, open: false } : said;
}

export function onGuessedHalf(context: PhraseContext, said: SaidTime, half: "am" | "pm"): SaidTime {
  context.note("guess", message("hour-on-half", { half }));
  return onHalf(said, half);
}

export const onLikelyHalf = (context: PhraseContext, said: SaidTime): SaidTime =>
  onGuessedHalf(context, said, said.time < EARLIEST_HOUR || said.time >= NOON ? "pm" : "am");
