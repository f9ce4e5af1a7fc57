import { Level, type Node, numberNode } from "../model/tree.js";
import { isOwnName, isWord } from "./names.js";
import { isWholeNumeral, readNumber } from "./numerals.js";
import type { Reader } from "./reader.js";

/** `3d6` and `d20`. With a unit after it, `3d6h` is a span of time. */
export function readDice(reader: Reader): Node | undefined {
  const letter = reader.tight(1) && isWholeNumeral(reader.peek()) ? 1 : 0;
  if (
    reader.strict ||
    reader.word(letter) !== "d" ||
    !isWholeNumeral(reader.peek(letter + 1)) ||
    !reader.tight(letter + 1)
  ) {
    return undefined;
  }
  if (
    (isWord(reader.peek(letter + 2)) && reader.tight(letter + 2)) ||
    reader.lookingAt(letter, () => isOwnName(reader))
  )
    return undefined;
  const first = reader.peek() ?? reader.around;
  const count = letter > 0 ? readNumber(reader) : numberNode(1, first);
  reader.index++;
  const sides = readNumber(reader);
  return reader.call("roll_dice", [count, sides], reader.since(first), { pattern: "{0}d{1}", level: Level.postfix });
}
