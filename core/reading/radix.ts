import { refuse } from "../errors.js";
import { type Node, numberNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { isOwnName } from "./names.js";
import { isWholeNumeral } from "./numerals.js";
import type { Reader } from "./reader.js";
import { CONVERSION_WORDS } from "./words.js";

const BASES = new Map(Object.entries({ binary: 2, bin: 2, octal: 8, oct: 8, decimal: 10, hex: 16, hexadecimal: 16 }));
const PREFIXES = new Map([
  [2, "0b"],
  [8, "0o"],
  [16, "0x"],
]);
const LONGEST_NUMERAL = 64;

/** `hex`, or `base 16`, and the items that it takes. */
function baseAt(reader: Reader, ahead: number): { base: number; length: number } | undefined {
  const word = reader.word(ahead);
  const isNumbered = word === "base" && isWholeNumeral(reader.peek(ahead + 1));
  const base = isNumbered ? Number(reader.word(ahead + 1)) : BASES.get(word);
  if (!base || base < 2 || base > 36 || reader.lookingAt(ahead, () => isOwnName(reader))) return undefined;
  return { base, length: isNumbered ? 2 : 1 };
}

/** The lexer divides `7f3a` into numbers and words. */
function digitCount(reader: Reader, ahead: number): number {
  const isPart = (at: number): boolean => /^[\da-z]+$/.test(reader.word(at));
  let count = 0;
  while (count < LONGEST_NUMERAL && isPart(ahead + count) && (count === 0 || reader.tight(ahead + count))) count++;
  return count;
}

const convertsAt = (reader: Reader, ahead: number): boolean =>
  (CONVERSION_WORDS.has(reader.word(ahead)) || reader.word(ahead) === "->") && baseAt(reader, ahead + 1) !== undefined;

function numeral(reader: Reader, ahead: number, count: number, base: number, length: number): Node | undefined {
  const digits = Array.from({ length: count }, (_, index) => reader.word(ahead + index)).join("");
  if (/^0[xob]/.test(digits) || reader.lookingAt(ahead, () => isOwnName(reader))) return undefined;
  const values = [...digits].map((digit) => Number.parseInt(digit, base));
  if (values.some(Number.isNaN)) {
    const isNumeral = /^\d+$/.test(digits);
    return isNumeral ? refuse("syntax", `“${digits}” is not a number in base ${base}.`, reader.peek(ahead)) : undefined;
  }
  reader.sitting.budget.spend(digits.length ** 2 / 100);
  const value = values.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
  const prefix = PREFIXES.get(base);
  if (!prefix && base !== 10) reader.note("info", `Read “${digits}” in base ${base}.`);
  return numberNode(N.of(value), reader.take(length), prefix && prefix + digits);
}

/** `hex 255` asks for hexadecimal, but in `hex ff` and `hex 10 to decimal` it is given. */
function readBaseFirst(reader: Reader): Node | undefined {
  const named = baseAt(reader, 0);
  const count = named && reader.peek(named.length)?.spaced ? digitCount(reader, named.length) : 0;
  if (!named || count === 0) return undefined;
  const end = named.length + count;
  const hasLetters = count > 1 || reader.peek(named.length)?.type === "word";
  return convertsAt(reader, end) || (hasLetters && named.base === 16)
    ? numeral(reader, named.length, count, named.base, end)
    : undefined;
}

/** `255 in hex` asks for hexadecimal, but in `ff hex` and `101 in binary to decimal` the base is given. */
function readBaseLast(reader: Reader): Node | undefined {
  const count = digitCount(reader, 0);
  const link = reader.word(count);
  const linked = link === "in" || link === "from" ? count + 1 : count;
  const named = count > 0 ? baseAt(reader, linked) : undefined;
  if (!named) return undefined;
  const end = linked + named.length;
  const isAlone = link !== "in" && reader.index === 0 && !reader.peek(end);
  // By itself, "255 hex" could ask either way.
  const looksWritten = named.base === 2 ? /^[01]+$/.test(reader.word()) : count > 1 || !isWholeNumeral(reader.peek());
  const isGiven = convertsAt(reader, end) || (isAlone && (looksWritten || link === "from"));
  return isGiven ? numeral(reader, 0, count, named.base, end) : undefined;
}

/** A number whose base is said in words: `1010 binary`, `hex ff`, `212 base 3 to decimal`. */
export function readInBase(reader: Reader): Node | undefined {
  if (reader.strict || !reader.sitting.namesBase) return undefined;
  return readBaseFirst(reader) ?? readBaseLast(reader);
}

export const isBaseWord = (word: string): boolean => word === "base" || BASES.has(word);
