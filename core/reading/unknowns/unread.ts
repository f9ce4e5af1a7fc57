// Lets a meaning have the items of a stretch read, once it knows the unknown.

import type { UnreadItems } from "../../meanings/context.js";
import type { HoleValues } from "../../meanings/hole-values.js";
import { answerTo } from "../../meanings/unknowns/index.js";
import type { Candidate, Request } from "../../meanings/unknowns/values.js";
import type { Node } from "../../model/tree.js";
import { extentOf } from "../../syntax/runs.js";
import type { Group, Item, Run } from "../../syntax/tree.js";
import { readArguments } from "../calls.js";
import { type ParseState, Reader } from "../reader.js";
import { asAlgebra } from "./algebra.js";
import { candidatesIn, mentions } from "./candidates.js";

class Unread implements UnreadItems {
  constructor(private readonly reader: Reader) {}

  fit<Type extends keyof HoleValues>(kind: string, items: Run): HoleValues[Type] | undefined {
    return new Reader(items, this.reader.state, this.reader.around).match<Type>(kind);
  }

  read(items: Run): Node {
    return this.reader.inside(items, extentOf(items));
  }

  readArguments(group: Group): Node[] {
    return readArguments(this.reader, group);
  }

  readIn(items: Run, unknown: string): Node {
    const { reader } = this;
    reader.state.locals.push(unknown);
    try {
      return reader.inside(asAlgebra(items, unknown, reader), extentOf(items));
    } finally {
      reader.state.locals.pop();
    }
  }

  get unknownSlot(): number {
    return this.reader.state.locals.length;
  }

  candidatesIn(items: Run): Candidate[] {
    return candidatesIn(items, this.reader);
  }

  mentions(items: Run, name: string): boolean {
    return mentions(items, name, this.reader);
  }
}

export const unreadItems = (reader: Reader): UnreadItems => new Unread(reader);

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
