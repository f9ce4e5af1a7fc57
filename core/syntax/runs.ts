import { between, type Position } from "../errors.js";
import type { Group, Item, Run } from "./tree.js";

/** The stretch of the input that some items cover. There must be at least one. */
export const extentOf = (items: Run): Position => between(items[0] as Item, items.at(-1) as Item);

export function bracketed(items: Run, spaced: boolean): Group {
  return { type: "group", text: "(", lower: "(", spaced, items, ...extentOf(items) };
}

/** A separator at the very end opens no further part. */
export function splitAt(items: Run, isSeparator: (item: Item) => boolean): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (isSeparator(item)) parts.push([]);
    else parts.at(-1)?.push(item);
  }
  if (parts.at(-1)?.length === 0) parts.pop();
  return parts;
}

/** Another token in the place of an item. */
export function tokenAt(type: "word" | "symbol" | "number", text: string, { start, end }: Position): Item {
  return { type, text, lower: text.toLowerCase(), start, end, spaced: true };
}
