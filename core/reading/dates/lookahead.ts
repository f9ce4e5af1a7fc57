import type { Node } from "../../model/tree.js";
import { atTarget } from "../conversion.js";
import type { Reader } from "../reader.js";
import { wordSet } from "../words.js";

export const PRECISION_WORDS = wordSet("dp sf dec decimal decimals places digits sig sigfigs significant");
export const isAmountAhead = (reader: Reader, ahead: number): boolean => reader.sees("amountStart", ahead);
export const readNumberWords = (reader: Reader): Node | undefined => reader.match<"node">("spoken");
export const atConversion = (reader: Reader): boolean =>
  reader.word() !== "in" || reader.lookingAt(1, () => atTarget(reader));
