// Chooses among the rows that fit at one place: by rank, then by length.

import { Refusal } from "../../errors.js";
import type { Meaning } from "../../meanings/meaning.js";
import { Level, type Node } from "../../model/tree.js";
import type { Mark, Reader } from "../reader.js";
import { Match } from "./match.js";
import type { Pattern } from "./pattern.js";

/** A row that fits, and where it leaves the reader. A mismatch of dimensions is as much a reading as a value is. */
export interface Fit {
  readonly pattern: Pattern;
  readonly outcome: unknown;
  readonly end: Mark;
}

/** With such a refusal the words did not fit the row after all, so it is reported only if no other row fits. */
const isMisfit = (outcome: unknown): outcome is Refusal =>
  outcome instanceof Refusal && (outcome.kind === "syntax" || outcome.kind === "name");

function meaningOf(reader: Reader, { meanings, text }: Pattern): Meaning {
  if (meanings.length === 1) return meanings[0] as Meaning;
  const options = meanings.map((meaning) => ({ meaning, plausible: false }));
  return reader.choose(text, reader.peek() ?? reader.around, options).meaning;
}

function outcomeOf(reader: Reader, pattern: Pattern, meaning: Meaning, left: Node | undefined): unknown {
  try {
    return new Match(reader, pattern, meaning, left).from(pattern.start);
  } catch (error) {
    if (error instanceof Refusal && error.kind !== "limit") return error;
    throw error;
  }
}

export const ties = {
  /** Two rows of one rank fit the same words. A test watches this, since a pack should rank one above the other. */
  settle: (earlier: Fit, _later: Fit): Fit => earlier,
};

function better(best: Fit | undefined, next: Fit): Fit {
  if (!best || next.end.index > best.end.index) return next;
  if (next.end.index < best.end.index || next.pattern.nearness < best.pattern.nearness) return best;
  // Rows that share a part also share its refusal.
  return next.outcome === best.outcome ? best : ties.settle(best, next);
}

/**
 * What the best of the patterns builds, with the reader after it. They come with the highest rank first. An operator
 * that binds more loosely than `level` is left for the expression around this one.
 */
export function select(reader: Reader, patterns: readonly Pattern[], level: number, left: Node | undefined): unknown {
  const start = reader.mark();
  let best: Fit | undefined;
  let misfit: Refusal | undefined;
  let isLeftToLooser = false;
  for (const pattern of patterns) {
    if (best && pattern.rank < best.pattern.rank) break;
    if (left && !pattern.goesOnFrom(left, reader)) continue;
    const meaning = meaningOf(reader, pattern);
    if (left && (meaning.level ?? Level.atom) < level) isLeftToLooser = true;
    else {
      const outcome = outcomeOf(reader, pattern, meaning, left);
      if (isMisfit(outcome)) misfit ??= outcome;
      else if (outcome !== undefined) best = better(best, { pattern, outcome, end: reader.mark() });
    }
    reader.rewind(start);
  }
  if (!best) {
    if (misfit && !isLeftToLooser) throw misfit;
    return undefined;
  }
  reader.rewind(best.end);
  if (best.outcome instanceof Refusal) throw best.outcome;
  return best.outcome;
}
