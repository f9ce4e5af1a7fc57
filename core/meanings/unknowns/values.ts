// What the rows of equations and plots hand to one another. Their items are still unread.

import type { Node } from "../../model/tree.js";
import type { Group, Item, Run } from "../../syntax/tree.js";

export interface Request {
  readonly task: "solve" | "plot";
  readonly body: Run;
  /** The unknown, if the words around the body name it. */
  readonly name?: Item | undefined;
}

export interface RangeEnd {
  readonly items: Run;
  /** The value itself is left out, as in `x > 0`. */
  readonly open: boolean;
}

export interface Range {
  readonly name?: Item | undefined;
  readonly from?: RangeEnd | undefined;
  readonly to?: RangeEnd | undefined;
  /** Both ends in brackets: `[0, 10]`. */
  readonly pair?: Group | undefined;
}

/** A request's body, and what some closing words that were taken off it say. */
export interface Clauses {
  readonly body: Run;
  readonly name?: Item | undefined;
  readonly range?: Range | undefined;
  readonly unit?: Node | undefined;
}

export interface UnknownValues {
  request: Request;
  range: Range;
  clauses: Clauses;
  sides: readonly [left: Run, right: Run];
  namedCurve: { readonly name: Item; readonly parameter: string | undefined; readonly body: Run };
}

/** Why a word may be the unknown, the best reason first. */
export const Claim = { freeLetter: 0, freeWord: 1, loneUnit: 2, variable: 3, joinedUnit: 4, constant: 5 } as const;

export interface Candidate {
  readonly word: Item;
  readonly claim: number;
}

/** Unknown beyond doubt: a letter that means nothing else, or one of the two usual ones outside a unit. */
export const isOpen = ({ word, claim }: Candidate): boolean => claim === Claim.freeLetter || /^[xt]$/.test(word.text);
