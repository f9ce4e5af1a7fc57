// The library's door to sheets. Its declarations are published, so it exports nothing else.

import type { Sheet, SheetOptions } from "../model/contract.js";
import { IncrementalSheet } from "./incremental-sheet.js";

/** Evaluates documents a line at a time, on a state of their own that is never saved. */
export function createSheet(options: SheetOptions = {}): Sheet {
  return new IncrementalSheet(options);
}
