// Dates are tried before the rows.

import { Refusal } from "../../errors.js";
import type { Node } from "../../model/tree.js";
import { once } from "../../once.js";
import type { Reader } from "../reader.js";
import { PhraseBook } from "./phrase-book.js";
import { DATES } from "./phrases.js";

export const BOOK_PHRASES = [...DATES];
const book = once(() => new PhraseBook(BOOK_PHRASES));

export const atBookOperator = (reader: Reader): boolean => book().atOperator(reader);
export const atBookValue = (reader: Reader): boolean => book().atValue(reader);

export function readPhrase(reader: Reader, level: number, left?: Node): Node | undefined {
  let misfit: Refusal | undefined;
  if (reader.peek()?.type !== "number") {
    const mark = reader.mark();
    try {
      const node = book().read(reader, level, left);
      if (node) return node;
    } catch (error) {
      if (!(error instanceof Refusal) || error.kind === "limit" || error.kind === "type") throw error;
      misfit = error;
      reader.rewind(mark);
    }
  }
  try {
    const node = reader.match<"node">("phrase", left, level);
    if (node || !misfit) return node;
  } catch (error) {
    if (!misfit || !(error instanceof Refusal) || error.kind === "limit" || error.kind === "type") throw error;
  }
  throw misfit;
}
