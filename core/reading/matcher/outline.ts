// A cheap look at a pattern before any expression in it is read: its words must stand in the input, in order.

import type { Reader } from "../reader.js";
import { isAhead, looksRight } from "./match.js";
import type { Hole, Part, Pattern } from "./pattern.js";
import { goesOn } from "./words.js";

/** In items. It keeps the look ahead short in a very long statement. */
const LONGEST_HOLE = 200;

/** `never` says that a later start cannot help either, which keeps the search linear. */
type Verdict = "fits" | "not here" | "never";

const varies = ({ kind }: Hole): boolean => kind.sort === "hint" || (kind.sort === "condition" && kind.varies === true);

function afterUnread(reader: Reader, pattern: Pattern, index: number, ahead: number, reach?: number): Verdict {
  const last = Math.max(ahead + 1, Math.min(ahead + (reach ?? LONGEST_HOLE), reader.items.length - reader.index));
  const { words, areAll } = pattern.followersOf(index - 1);
  reader.budget.spend((last - ahead) / 16);
  for (let end = ahead + 1; end <= last; end++) {
    if (areAll && !words.has(reader.word(end))) continue;
    const verdict = from(reader, pattern, index, end);
    if (verdict !== "not here") return verdict;
  }
  return reach ? "not here" : "never";
}

function through(reader: Reader, pattern: Pattern, hole: Hole, next: number, ahead: number): Verdict {
  const { kind } = hole;
  switch (kind.sort) {
    case "words":
      for (const entry of kind.beginningAt(reader, ahead)) {
        if (goesOn(entry, reader, ahead) && from(reader, pattern, next, ahead + entry.words.length) === "fits")
          return "fits";
      }
      return "not here";
    case "shape":
      return isAhead(reader, hole, ahead) ? from(reader, pattern, next, ahead + 1) : "not here";
    case "hint":
    case "condition":
      return varies(hole) || isAhead(reader, hole, ahead) ? from(reader, pattern, next, ahead) : "not here";
    case "stretch":
      return afterUnread(reader, pattern, next, ahead, reader.items.length);
    default:
      return afterUnread(reader, pattern, next, ahead, kind.sort === "reading" ? kind.reach : undefined);
  }
}

function taking(reader: Reader, pattern: Pattern, part: Part, index: number, ahead: number): Verdict {
  if (part.touches && !reader.tight(ahead)) return "not here";
  let verdict: Verdict = "not here";
  for (const hole of part.holes) {
    const comesAgain = part.repeats && (hole.kind.sort === "words" || hole.kind.sort === "shape");
    verdict = through(reader, pattern, hole, comesAgain ? index : index + 1, ahead);
    if (verdict === "fits") return verdict;
  }
  return part.holes.length === 1 && !part.touches ? verdict : "not here";
}

function from(reader: Reader, pattern: Pattern, index: number, ahead: number): Verdict {
  const part = pattern.part(index);
  if (!part) return "fits";
  reader.budget.spend(0.25);
  if (part.look) {
    const isRight = part.holes.some(varies) || looksRight(reader, part, ahead);
    return isRight ? from(reader, pattern, index + 1, ahead) : "not here";
  }
  const verdict = taking(reader, pattern, part, index, ahead);
  if (verdict === "fits" || !part.optional) return verdict;
  return from(reader, pattern, index + 1, ahead) === "fits" ? "fits" : "not here";
}

export const fitsOutline = (reader: Reader, pattern: Pattern): boolean =>
  from(reader, pattern, pattern.start, 0) === "fits";
