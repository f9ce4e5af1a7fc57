import { between } from "../errors.js";
import { type Node, numberIn } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { type Meanings, meaning } from "./meaning.js";

/** The size of a numeral, a negative one or a fraction. */
function sizeOf(node: Node | undefined): number {
  if (node?.kind === "negation") return -sizeOf(node.operand);
  if (node?.kind === "chain") return sizeOf(node.first) / sizeOf(node.links[0]?.operand);
  return N.toNumber(numberIn(node) ?? N.NAN);
}

export const RANGES: Meanings = {
  /** A sign or unit that is written once belongs to both ends. */
  amountRange: meaning({
    takes: {
      lowSign: "item?",
      low: "node",
      lowUnit: "present?",
      highSign: "item?",
      high: "node",
    },
    gives: "amountRange",
    build({ lowSign, low, lowUnit, highSign, high }, context, at, placeOf) {
      const isSameUnit = context.textOf(placeOf("lowUnit")) === context.textOf(placeOf("highUnit"));
      const areAlike = (!lowUnit || isSameUnit) && (!highSign || highSign.text === lowSign?.text);
      if (!areAlike || !(sizeOf(low) < sizeOf(high))) return undefined;
      const joiner = placeOf("joiner");
      const opening = { start: at.start, end: (lowSign ?? low).start };
      return {
        at,
        joiner,
        low: [opening, between(joiner, lowUnit ? placeOf("highUnit") : high)],
        high: [opening, between((highSign && lowSign) || low, joiner)],
        isWrittenTwice: lowUnit !== undefined || highSign !== undefined,
      };
    },
  }),
};
