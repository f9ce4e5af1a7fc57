// `1/2 cup` is half a cup, but `1/60 Hz` may be a period and `800/20%` is a division. Spaces only say which is likelier.

import { between, message } from "../errors.js";
import { isPercentUnit } from "../meanings/percent.js";
import { chain, type Node } from "../model/tree.js";
import type { Item } from "../syntax/tree.js";
import { single } from "../units/algebra.js";
import type { Unit } from "../units/unit.js";
import { mayBeName, unitMeaningsAhead } from "./names.js";
import { numeralNode } from "./numerals.js";
import type { Reader } from "./reader.js";

/** Of rulers and recipes. */
const EVERYDAY_DENOMINATORS = new Set([2, 3, 4, 8, 16, 32, 64]);

function isEverydayFraction(above: number, below: number): boolean {
  return EVERYDAY_DENOMINATORS.has(below) && above < below && (above % 2 === 1 || below === 3);
}

/** People divide by times and frequencies far more often than by other amounts. */
const isTimed = (unit: Unit | undefined): boolean => unit?.dimension.length === 1 && unit.dimension[0]?.[0] === "Time";

/** Takes two whole numbers around a slash if they are a fraction of the unit after them. */
export function readSlashed(reader: Reader): Node | undefined {
  if (reader.word(1) !== "/" || !mayBeName(reader.peek(3)) || !reader.sees("slashedBeforeUnit")) return undefined;
  const [first, second] = [reader.peek(), reader.peek(2)] as [Item, Item];
  const unit = reader.lookingAt(3, () => unitMeaningsAhead(reader).meanings[0]?.unit);
  const [above, below] = [Number(first.text), Number(second.text)];
  const isEveryday = isEverydayFraction(above, below);
  const isShare = unit !== undefined && isPercentUnit(single(unit));
  if (isShare && !isEveryday) return undefined;

  const isTight = reader.tight(1) && reader.tight(2);
  const fraction = { label: message("as-fraction"), spelling: `(${above}/${below})`, plausible: true };
  const quotient = {
    label: message("as-divisor"),
    spelling: `(${above})/${below}`,
    plausible: !isTight || isShare || above >= below,
  };
  const isLikelier =
    (isTight && (above < below || unit?.id !== "person")) ||
    (isEveryday && !isTimed(unit)) ||
    unit?.dimension.length === 0;
  const options = isLikelier ? [fraction, quotient] : [quotient, fraction];
  if (reader.choose("slash", between(first, second), options) === quotient) return undefined;
  reader.index += 3;
  return chain(numeralNode(reader, first), "/", numeralNode(reader, second));
}
