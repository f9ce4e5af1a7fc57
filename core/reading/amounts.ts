import { between, message, refuse } from "../errors.js";
import type { Node } from "../model/tree.js";
import { dimensionOf, single } from "../units/algebra.js";
import { isReservedUnitName } from "../units/lookup.js";
import { isOwnName, isWord, unitMeaningsAhead } from "./names.js";
import { numeralNode } from "./numerals.js";
import type { Reader } from "./reader.js";
import { readSlashed } from "./slashed.js";

/** The kinds of row that go on from a number, in the order in which they are written: `2 1/2 hundred k`. */
const ENDINGS = ["fraction", "scaled", "shortScaled", "hyphenated"];

/** Whether the word here would be the unit of a number before it. */
export function unitFollows(reader: Reader): boolean {
  if (reader.listed("indefinite")) return true;
  const text = reader.peek()?.text ?? "";
  if (isWord(reader.peek()) && reader.scope.ownUnit(text)) return true;
  const [first] = unitMeaningsAhead(reader).meanings;
  if (!first || !(first.exact || text.length > 1) || reader.atOperator()) return false;
  // After a number, a unit's name stays the unit, though it is also a variable.
  return !isOwnName(reader) || (!reader.state.locals.includes(text) && isReservedUnitName(text));
}

export function isCountedUnit(reader: Reader): boolean {
  const [first] = unitMeaningsAhead(reader).meanings;
  return !!first && dimensionOf(single(first.unit)).some(([name]) => name === "Money" || name === "Person");
}

function readNumeral(reader: Reader): Node | undefined {
  const item = reader.peek();
  if (item?.type !== "number") return undefined;
  reader.index++;
  return numeralNode(reader, item);
}

/** A number as people write it, with its fraction and scale: `2 3/4`, `1.5bn`, `two thirds`, `a dozen`. */
export function readAmount(reader: Reader): Node | undefined {
  let amount = reader.match<"node">("count") ?? readSlashed(reader) ?? readNumeral(reader);
  if (!amount || reader.strict || reader.done) return amount;
  for (const kind of ENDINGS) amount = reader.match<"node">(kind, amount) ?? amount;
  const next = reader.peek();
  const isNumber = next?.type === "number" || (reader.listed("numberWord") && !isOwnName(reader));
  if (next && isNumber && !reader.listed("afterShareCount", 1))
    refuse("syntax", message("numbers-side-by-side"), between(amount, next));
  return amount;
}

/** The amount after a currency's sign, where `2m` is two million. */
export function readPrice(reader: Reader): Node | undefined {
  const outer = reader.hints;
  reader.hints = "+money+";
  try {
    return readAmount(reader);
  } finally {
    reader.hints = outer;
  }
}
