import type { SavedAnswer } from "../model/contract.js";
import type { Value } from "../model/value.js";
import type { Definition } from "./definition.js";
import type { Json } from "./json.js";
import { NameTable } from "./name-table.js";
import type { OwnSettings } from "./settings.js";

export const KEPT_ANSWERS = 1000;
export const UNDO_STEPS = 20;

/** An answer in the history. It has its value, or the saved form of it, or neither if it was too large to save. */
export interface Remembered extends SavedAnswer {
  value?: Value | undefined;
  stored?: Json | undefined;
}

/** The small part of the state, which an undo step holds whole. */
export interface Outline {
  readonly settings: OwnSettings;
  /** The history is the answers with `from <= seq < next`. Clearing it moves `from`, so that it can be undone. */
  readonly from: number;
  readonly next: number;
  /** The variable or total that was shown after the last answer, for `in miles` to carry on from. */
  readonly shown?: string | undefined;
}

export interface UndoStep {
  readonly input: string;
  readonly outline: Outline;
  /** What each changed name meant before. */
  readonly names: readonly (readonly [key: string, before: Definition | undefined])[];
}

/** Everything that is one person's. */
export interface State {
  outline: Outline;
  readonly names: NameTable;
  /**
   * The latest answers, without gaps up to `outline.next`. Earlier ones, back to `first`, may be left in the store.
   * A few from before `first` may still be here, and count as gone.
   */
  history: Remembered[];
  first: number;
  /** Oldest first. */
  undo: UndoStep[];
  nextId: number;
}

export function emptyState(): State {
  return {
    outline: { settings: {}, from: 0, next: 0 },
    names: new NameTable(),
    history: [],
    first: 0,
    undo: [],
    nextId: 0,
  };
}
