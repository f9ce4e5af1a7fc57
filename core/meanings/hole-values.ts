import type { Position } from "../errors.js";
import type { Node } from "../model/tree.js";
import type { Num } from "../numbers/index.js";
import type { Item, Run } from "../syntax/tree.js";
import type { UnitProduct } from "../units/unit.js";
import type { DateValues } from "./dates/values.js";
import type { UnknownValues } from "./unknowns/values.js";

/** The types of value that a hole can hold, under the names that meanings ask for them by. */
export interface HoleValues extends DateValues, UnknownValues {
  node: Node;
  /** From a word list that gives its words numbers. */
  number: number;
  /** From any other word list. */
  text: string;
  /** One token or bracket, as it was typed. */
  item: Item;
  /** A stretch of the input that has not been read. */
  items: Run;
  units: UnitProduct;
  /** The words were there, and hold no value. */
  present: true;
  /** `thousand and five`, within a number in words. */
  scaleStep: { readonly scale: number; readonly rest: Num; readonly descends: boolean };
  /** `25-40 lb`. To leave one end, the stretches under its name are taken out of the statement. */
  amountRange: {
    readonly at: Position;
    readonly joiner: Position;
    readonly low: readonly Position[];
    readonly high: readonly Position[];
    /** Each end has its own sign or unit. */
    readonly isWrittenTwice: boolean;
  };
}
