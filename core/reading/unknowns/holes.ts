import type { Primitive } from "../matcher/kinds.js";

/** The kinds of hole that equations and plots need. */
export const UNKNOWN_HOLES: Readonly<Record<string, Primitive>> = {
  /** All the items that are left, unread. */
  remainder: {
    sort: "reading",
    gives: "items",
    read(reader) {
      const items = reader.items.slice(reader.index);
      reader.budget.spend(items.length / 16);
      reader.index = reader.items.length;
      return items.length > 0 ? items : undefined;
    },
  },
  commaFree: { sort: "stretch", admits: ({ text }) => text !== "," },
  /** One end of a range. `if x < 0 then …` has none. */
  bound: { sort: "stretch", admits: ({ text }) => text !== "," && text !== "then" },
  /** The start of a statement's whole expression, which a function's body is not. */
  outermost: {
    sort: "condition",
    holds: (reader) => reader.index === 0 && reader.state.depth === 1 && !reader.inFunction,
  },
};
