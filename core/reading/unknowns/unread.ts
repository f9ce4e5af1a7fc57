// Lets a meaning have the items of a stretch read, once it knows the unknown.

import type { UnreadItems } from "../../meanings/context.js";
import { answerTo } from "../../meanings/unknowns/index.js";
import type { Request } from "../../meanings/unknowns/values.js";
import type { Node } from "../../model/tree.js";
import { extentOf } from "../../syntax/runs.js";
import type { Item, Run } from "../../syntax/tree.js";
import { readArguments } from "../calls.js";
import { type ParseState, Reader } from "../reader.js";
import { asAlgebra } from "./algebra.js";
import { candidatesIn, mentions } from "./candidates.js";

export function unreadItems(reader: Reader): UnreadItems {
  const { state } = reader;
  return {
    fit: (kind, items) => new Reader(items, state, reader.around).match(kind),
    read: (items) => reader.inside(items, extentOf(items)),
    readArguments: (group) => readArguments(reader, group),
    readIn(items, unknown) {
      state.locals.push(unknown);
      try {
        return reader.inside(asAlgebra(items, unknown, reader), extentOf(items));
      } finally {
        state.locals.pop();
      }
    },
    unknownSlot: state.locals.length,
    candidatesIn: (items) => candidatesIn(items, reader),
    mentions: (items, name) => mentions(items, name, reader),
  };
}

/** Reads a sentence that a `request` row has fitted. */
export function readRequest(request: Request, sentence: Run, state: ParseState): Node {
  const at = extentOf(sentence);
  // The body follows a word, which tells `x2` at its start from a name.
  const opening: Item = { type: "word", text: "", lower: "", spaced: true, ...at };
  const body = state.grammar.prepare([opening, ...request.body], state).slice(1);
  // No request can stand inside this one.
  state.depth++;
  return answerTo({ ...request, body }, new Reader(sentence, state, at), at);
}
