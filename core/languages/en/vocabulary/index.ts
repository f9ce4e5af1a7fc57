import type { Vocabulary } from "../../pack.js";
import { adjectives, nouns } from "./dictionary.js";

export const vocabulary: Vocabulary = {
  nouns,
  adjectives,
  plurals: [
    ["s", ""],
    ["es", ""],
    ["ies", "y"],
    ["ves", "f"],
    ["ves", "fe"],
    ["men", "man"],
  ],
};
