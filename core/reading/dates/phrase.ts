import type { Position } from "../../errors.js";
import type { Node } from "../../model/tree.js";
import type { Reader } from "../reader.js";

/** What stands in each `{hole}` of a phrase. Asking for a name that the phrase lacks is a fault in the table. */
export type Holes = (name: string) => Node;

/** Undefined means that the phrase does not apply after all. It may read on from where the pattern ended. */
export type Meaning = (hole: Holes, reader: Reader, at: Position) => Node | undefined;

/**
 * One row of a phrase table.
 *
 * A pattern is words and holes, separated by spaces. `a|b` is either word and `the?` may be left out. A pattern that
 * begins with a hole is an operator on what came before; any other stands for a value.
 *
 * `{x}` is an expression: at the end of a pattern, of operators tighter than `level`; inside it, a sum, up to the next
 * word of the pattern. `{x:kind}` is one of the kinds in `matching.ts`.
 */
export interface Phrase {
  readonly says: string | readonly string[];
  /** How tightly it binds: one of `Level`. */
  readonly level: number;
  /** An expression in the strict language over the names of the holes, or code that builds the tree. */
  readonly means: string | Meaning;
  /** Asked at the phrase's first word. With it, that word may also be one of the person's names. */
  readonly when?: (reader: Reader) => boolean;
  /** What was assumed, for the person to see. */
  readonly note?: string;
  /** Strict reading has it too. */
  readonly strict?: true;
}
