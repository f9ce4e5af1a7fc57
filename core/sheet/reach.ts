// How far up a total reaches. A blank line ends a block, but people also leave one above "Total".

import type { Above, Block, Item } from "./above.js";

/** A `subtotal` covers the lines since the last one, and a `grand` total every block. */
export type Extent = "total" | "subtotal" | "grand";

const isEntry = (item: Item): boolean => item.kind === "amount" && !item.name && !item.isAdjustment;
const isAmount = (item: Item): boolean => item.kind === "amount" && !item.isAdjustment;
const lastSum = (items: readonly Item[]): Item | undefined => items.findLast(({ kind }) => kind === "sum");

/** A list that no total has covered. */
const isOpen = ({ items }: Block): boolean => items.some(isEntry) && !lastSum(items);

function endsInSubtotal({ items }: Block): boolean {
  const sum = lastSum(items);
  return sum?.kind === "sum" && sum.isSubtotal;
}

/** The number of earlier blocks that belong with the current one. */
export function blocksReached({ blocks, items, person }: Above, extent: Extent): number {
  if (extent === "grand") return blocks.length;
  const isEmpty = !items.some(isAmount);
  const belongs = (block: Block, count: number): boolean => {
    if (isEmpty && count === 0) return block.isSoft;
    if (endsInSubtotal(block)) return extent === "total";
    // Pasting into chat often doubles the line breaks.
    if (isOpen(block) && block.isSoft && (person || isEmpty)) return true;
    return isEmpty && extent === "total" && block.items.some(isEntry) && !blocks.slice(-count).some(endsInSubtotal);
  };
  let count = 0;
  while (count < blocks.length && belongs(blocks.at(-1 - count) as Block, count)) count++;
  return count;
}

/** After "Subtotal" and a discount, the next subtotal carries on; after more goods, it begins afresh. */
function sinceSubtotal(items: readonly Item[]): readonly Item[] {
  const since = items.slice(items.findLastIndex(({ kind }) => kind === "sum") + 1);
  const isOwnList =
    since.filter((item) => item.kind === "amount" && !item.isAdjustment && !item.isDeduction).length > 1;
  return isOwnList ? since : items;
}

export function itemsReached(above: Above, extent: Extent): readonly Item[] {
  const earlier = above.blocks.slice(above.blocks.length - blocksReached(above, extent));
  const items = earlier.length > 0 ? [...earlier.flatMap((block) => block.items), ...above.items] : above.items;
  return extent === "subtotal" ? sinceSubtotal(items) : items;
}

/** Whether the total takes in lists that a person might have meant to keep apart. */
export function joinsLists(above: Above, extent: Extent): boolean {
  const reached = above.blocks.slice(above.blocks.length - blocksReached(above, extent));
  const lists = reached.filter((block) => block.items.some(isEntry) && !endsInSubtotal(block));
  return extent !== "grand" && lists.length + Number(above.items.some(isEntry)) > 1 && lists.length > 0;
}

/** The last amount of the list just out of reach, if no total has covered that list. */
export function amountOutOfReach(above: Above, extent: Extent): Item | undefined {
  const block = above.blocks.at(-1 - blocksReached(above, extent));
  return block && extent === "total" && isOpen(block) ? block.items.findLast(isEntry) : undefined;
}

/**
 * What a tax or a discount in percent is taken of: the last subtotal less what has been taken off it since. Two taxes
 * do not tax each other.
 */
export function baseOf(items: readonly Item[], isDeduction: boolean): readonly Item[] {
  const sum = items.findLastIndex(({ kind }) => kind === "sum");
  return items.filter((item, index) => {
    if (item.kind !== "amount" || index < sum || item.isDeduction) return true;
    return item.isAdjustment ? isDeduction : sum < 0;
  });
}
