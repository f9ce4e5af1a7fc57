import type { Position } from "../../errors.js";
import type { Token } from "../../syntax/tree.js";
import type { PhraseContext } from "../context.js";

/** The token that stands some places after or before the one at the start of `at`. */
export function tokenBeside({ tokens, budget }: PhraseContext, at: Position, places: number): Token | undefined {
  budget.spend(tokens.length / 8);
  return tokens[tokens.findIndex(({ end }) => end > at.start) + places];
}
