import { message } from "../../errors.js";
import { bracketed } from "../../syntax/runs.js";
import type { Item, Run } from "../../syntax/tree.js";
import { meaningsOf } from "../../units/lookup.js";
import { wordToken } from "../glued.js";
import { isWholeNumeral } from "../numerals.js";
import type { Reader } from "../reader.js";
import { followsAmount, unglued } from "./candidates.js";

/** `1/2 x` is half of x and `4/3 pi` four thirds of π, as `1/2 cup` is half a cup. */
function withFractions(items: Run): Run {
  const index = items.findIndex((above, at) => {
    const [before, slash, below, next] = [items[at - 1], items[at + 1], items[at + 2], items[at + 3]];
    const isFraction =
      isWholeNumeral(above) && slash?.text === "/" && isWholeNumeral(below) && !slash.spaced && !below?.spaced;
    return (
      isFraction &&
      next?.type === "word" &&
      next.spaced &&
      before?.type !== "number" &&
      !/^[/^]$/.test(before?.text ?? "")
    );
  });
  if (index < 0) return items;
  const fraction = items.slice(index, index + 3);
  return [...items.slice(0, index), bracketed(fraction, true), ...withFractions(items.slice(index + 3))];
}

/** In `m * 5 m/s^2` the second m is part of a unit, so it is spelt out. A lone `5 m` is a product, with a note. */
function withUnitsKept(items: Run, name: string, reader: Reader): Run {
  const { dialect } = reader.scope.style;
  const [meaning] = meaningsOf(name, dialect);
  if (!meaning?.exact) return items;
  const isUnitBeside = (index: number, side: number): boolean => {
    const [slash, other] = [items[index + side], items[index + 2 * side]];
    const isUnit = other?.type === "word" && other.text !== name && meaningsOf(other.text, dialect)[0]?.exact === true;
    return slash?.text === "/" && !slash.spaced && isUnit && !reader.scope.own(other.text);
  };
  return items.map((item, index) => {
    if (item.text !== name || !followsAmount(items, index, reader)) return item;
    const { namePlural } = meaning.unit;
    if (isUnitBeside(index, 1) || isUnitBeside(index, -1))
      return wordToken(namePlural, item.start, item.end, item.spaced);
    if (items[index - 1]?.type === "number")
      reader.guess(message("unknown-after-number", { name }), namePlural, item, namePlural);
    return item;
  });
}

/** `x2` is what pasting makes of x². */
function withPowers(items: Run, name: string, reader: Reader): Run {
  return items.flatMap((item, index): Item[] => {
    if (!/^[2-9]$/.test(item.text) || item.spaced || items[index - 1]?.text !== name) return [item];
    reader.guess(
      message("unknown-with-power", { text: name + item.text }),
      message("unknown-times-number"),
      item,
      ` * ${item.text}`,
    );
    return [{ ...wordToken("^", item.start, item.start, false), type: "symbol" }, item];
  });
}

/** Algebra leaves out signs: `x(x + 1)` and `2πx` are products. */
export function asAlgebra(items: Run, name: string, reader: Reader): Run {
  reader.budget.spend(items.length);
  const apart = items.flatMap((item) => (item.text === name ? item : unglued(item, reader.scope)));
  return withFractions(withPowers(withUnitsKept(apart, name, reader), name, reader)).map((item, index, all) => {
    if (item.type !== "group") return item;
    return {
      ...item,
      spaced: item.spaced || all[index - 1]?.text === name,
      items: asAlgebra(item.items, name, reader),
    };
  });
}
