import { asMessage, message, refuse, withHint } from "../errors.js";
import type { Answer } from "../model/answer.js";
import type { SessionOptions } from "../model/contract.js";
import { suggestionFor } from "../spelling.js";

/** Numbat's modules, by folder. Their names are always in the library, so using one changes nothing. */
const BUILT_IN: Readonly<Record<string, string>> = {
  core: "scalar quantities dimensions functions lists strings error random numbers mixed_units debug",
  math:
    "constants functions transcendental trigonometry trigonometry_extra statistics number_theory distributions " +
    "geometry percentage_calculations combinatorics",
  units:
    "si time astronomical imperial us_customary nautical cgs planck fff misc humorous partsperx mixed currency " +
    "currencies bit placeholder stoney hartree",
  physics: "constants temperature_conversion speed_of_sound",
  chemistry: "elements",
  datetime: "functions human unixtime julian_date",
  extra: "algebra astronomy color vector3 celestial",
  numerics: "diff solve fixed_point",
  plot: "common line_plot bar_chart",
};

export function builtInModules(): string[] {
  const inFolders = Object.entries(BUILT_IN).flatMap(([folder, names]) =>
    names.split(" ").map((name) => `${folder}::${name}`),
  );
  return ["prelude", "all", ...inFolders];
}

/** The source of one of the person's own modules. */
export function sourceOf(name: string, { modules }: SessionOptions): string {
  let source: string | undefined;
  try {
    source = modules?.(name);
  } catch (error) {
    refuse("name", error instanceof Error ? asMessage(error.message) : message("module-unreadable", { name }));
  }
  return source ?? refuse("name", withHint(message("no-such-module", { name }), suggestionFor(name, builtInModules())));
}

export const isMissingModule = (answer: Answer): boolean => !answer.ok && answer.error.code === "no-such-module";
