import { refuse } from "../../errors.js";
import { type Node, negation, quantityNode } from "../../model/tree.js";
import { readAmount } from "../amounts.js";
import { isOwnName, isWord, unitMeaningsAhead } from "../names.js";
import { Reader } from "../reader.js";
import { readUnitPhrase, type UnitPhrase } from "../unit-phrase.js";
import { isAmountAhead } from "./ahead.js";

/** The `15` that ends `km to miles 15`. */
function readClosingAmount(reader: Reader): Node | undefined {
  reader.accept(",", "for");
  const first = reader.peek();
  const isNegative = reader.word() === "-" && reader.tight(1) && reader.take();
  const amount = first?.spaced && isAmountAhead(reader, 0) ? readAmount(reader) : undefined;
  return amount && reader.done ? (isNegative ? negation(amount, isNegative) : amount) : undefined;
}

/** The items before the conversion word as the unit of an amount, which `c` alone is not. */
function readOpeningUnit(reader: Reader, source: Node): UnitPhrase | undefined {
  const items = reader.items.filter(({ end }) => end <= source.end);
  // With "in" the number more likely picks one out: `days in month 2`.
  if (!isWord(items[0]) || items[0]?.start !== source.start || reader.items[items.length]?.lower === "in")
    return undefined;
  const inner = new Reader(items, reader.sitting, source);
  const phrase = isOwnName(inner) ? undefined : readUnitPhrase(inner, "amount");
  return inner.done ? phrase : undefined;
}

const isUnitWord = (reader: Reader, source: Node): boolean =>
  reader.items[0]?.start === source.start &&
  reader.items[1]?.lower !== "in" &&
  reader.lookingAt(-reader.index, () => !isOwnName(reader) && unitMeaningsAhead(reader).meanings.length > 0);

/** What a conversion converts, with its amount if that was said last. The reader stands after the target. */
export function withAmountLast(reader: Reader, source: Node): Node {
  const isBare = source.kind === "name" || (source.kind === "quantity" && !source.amount);
  if (!isBare || reader.done || reader.strict) return source;
  const mark = reader.mark();
  // A constant such as `c` gives way to its unit only when the search for other meanings comes back for it.
  const isUnit =
    readOpeningUnit(reader, source) !== undefined || (source.kind === "name" && isUnitWord(reader, source));
  reader.rewind(mark);
  if (!isUnit) return source;
  // The "in 1.8" of `m to ft and in 1.8` would otherwise be added to the answer.
  if (reader.word() === "and" && reader.word(1) === "in" && isAmountAhead(reader, 2))
    refuse("type", "Put the amount first, or write “inches”.", reader.take(3));
  const amount = readClosingAmount(reader);
  if (!amount) return reader.rewind(mark) ?? source;
  // The meanings that the word had by itself must not be offered in notes.
  const { forks } = reader.sitting.choices;
  forks.splice(0, forks.length, ...forks.filter(({ at }) => at.start < source.start || at.start >= source.end));
  const unit = readOpeningUnit(reader, source) ?? refuse("type", "Expected a unit here.", source);
  return quantityNode(amount, unit.units, unit);
}
