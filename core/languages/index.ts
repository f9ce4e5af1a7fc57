import { german } from "./de/index.js";
import { english } from "./en/index.js";
import type { Pack } from "./pack.js";

/** The packs, by the language's part of a locale. */
export const PACKS: ReadonlyMap<string, Pack> = new Map<string, Pack>([
  // A language that is not listed is answered in English.
  ["en", english],
  ["de", german],
]);
