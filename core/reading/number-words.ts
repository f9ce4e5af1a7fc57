import { type Node, numberNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { PART_WORDS, SCALE_WORDS } from "../numbers/scales.js";
import { isOwnName } from "./names.js";
import type { Reader } from "./reader.js";

const UP_TO_NINETEEN =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen " +
  "seventeen eighteen nineteen";
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety";

const SMALL = new Map([
  ...UP_TO_NINETEEN.split(" ").map((word, value) => [word, value] as const),
  ...TENS.split(" ").map((word, index) => [word, 20 + 10 * index] as const),
]);

export const numberWords = (): Iterable<string> => SMALL.keys();
export const isNumberWord = (word: string): boolean => SMALL.has(word);
export const partsIn = (word: string): number | undefined => PART_WORDS.get(word);

/** Steps over the hyphen of `twenty-five` or `two-thirds`, if `wanted` accepts the word after it. */
export function skipHyphen(reader: Reader, wanted: (word: string) => boolean): void {
  if (reader.word() === "-" && reader.tight() && reader.tight(1) && wanted(reader.word(1))) reader.index++;
}

function belowHundred(reader: Reader): number | undefined {
  const tens = SMALL.get(reader.word());
  if (tens === undefined || isOwnName(reader)) return undefined;
  reader.index++;
  if (tens < 20) return tens;
  const isDigit = (word: string): boolean => (SMALL.get(word) ?? 10) < 10;
  skipHyphen(reader, isDigit);
  return isDigit(reader.word()) ? tens + (belowHundred(reader) ?? 0) : tens;
}

/** `twenty-five`, `two thousand three hundred and five`, `one point five`. `first` is a number already read. */
export function readNumberWords(reader: Reader, first?: Node & { kind: "literal" }): Node | undefined {
  const at = first ?? reader.peek();
  const leading = first?.value.kind === "quantity" ? first.value.amount : undefined;
  const opening = leading ? 0 : belowHundred(reader);
  if (!at || opening === undefined) return undefined;
  let group = leading ?? N.of(opening);
  if (!leading && reader.word() === "point" && isNumberWord(reader.word(1))) {
    reader.index++;
    let digits = "";
    for (let more = belowHundred(reader); more !== undefined; more = belowHundred(reader)) digits += more;
    group = N.parse(`${opening}.${digits}`);
  }
  let total = N.ZERO;
  let lastScale = Number.POSITIVE_INFINITY;
  for (
    let scale = SCALE_WORDS.get(reader.word());
    scale && !isOwnName(reader);
    scale = SCALE_WORDS.get(reader.word())
  ) {
    reader.index++;
    if (scale < 1000) group = N.mul(group, N.of(scale));
    else {
      // In "two thousand million" the larger scale covers all that came before it.
      total = scale > lastScale ? N.mul(N.add(total, group), N.of(scale)) : N.add(total, N.mul(group, N.of(scale)));
      [group, lastScale] = [N.ZERO, scale];
    }
    if (reader.word() === "and" && !reader.stopped && isNumberWord(reader.word(1))) reader.index++;
    // "2 crore 50 lakh" goes on in figures, but only towards a smaller scale.
    const figures = reader.peek()?.type === "number" && (SCALE_WORDS.get(reader.word(1)) ?? scale) < scale;
    const more =
      figures && /^\d+$/.test(reader.word()) ? Number(reader.items[reader.index++]?.text) : belowHundred(reader);
    group = N.add(group, N.of(more ?? 0));
  }
  return numberNode(N.add(total, group), reader.since(at));
}
