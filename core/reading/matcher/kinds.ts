import type { ValueType } from "../../meanings/meaning.js";
import type { Node } from "../../model/tree.js";
import type { Item } from "../../syntax/tree.js";
import type { Reader } from "../reader.js";
import type { Words } from "./words.js";

/** One item. */
export interface Shape {
  readonly sort: "shape";
  readonly gives: ValueType;
  readonly types: readonly Item["type"][];
  /** The reader stands at the item, and must stay there. Undefined if the item is not of this shape. */
  value(item: Item, reader: Reader): unknown;
}

/** A test of the place, which takes no item. */
export interface Condition {
  readonly sort: "condition";
  holds(reader: Reader): boolean;
  /** It depends on the phrase around the place, so a look ahead cannot know it. */
  readonly varies?: true;
}

/** Code that reads as far as it can. */
export interface Reading {
  readonly sort: "reading";
  readonly gives: ValueType;
  /** What its first item can be, if not anything. */
  readonly types?: readonly Item["type"][];
  /** The most items that it is expected to take. */
  readonly reach?: number;
  /** `level` is for an expression that has none of its own. */
  read(reader: Reader, level: number): unknown;
  /** At the start of a pattern, the hole holds what was read before, if that passes this test. */
  accepts?(node: Node, reader: Reader): boolean;
}

/** Items that are left unread: as few as let the rest of the pattern fit. */
export interface Stretch {
  readonly sort: "stretch";
  admits(item: Item): boolean;
}

/** The kinds of hole that are code. They know no words but the catalogue's own names. */
export type Primitive = Shape | Condition | Reading | Stretch | Words;

export type Kind =
  Primitive | { readonly sort: "rows"; readonly name: string } | { readonly sort: "hint"; readonly hint: string };

export const reading = (read: Reading["read"], more?: Partial<Reading>): Reading => ({
  sort: "reading",
  gives: "node",
  read,
  ...more,
});

/** Only for the start of a pattern: what was read before, if it passes a test. */
export const before = (accepts: (node: Node, reader: Reader) => boolean): Reading =>
  reading(() => undefined, { accepts });

export const condition = (holds: Condition["holds"], varies?: true): Condition =>
  varies ? { sort: "condition", holds, varies } : { sort: "condition", holds };

export function item(types: Shape["types"], test?: (item: Item, reader: Reader) => boolean): Shape {
  return {
    sort: "shape",
    gives: "item",
    types,
    value: (one, reader) => (!test || test(one, reader) ? one : undefined),
  };
}
