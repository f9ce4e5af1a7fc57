import { markOf } from "../mark.js";

/** Which change an input makes. A later input with the same id takes its place. */
export interface Identity {
  /** From `changeIdOf`. */
  id: string;
  /** An earlier input had this id, so it may have made a change that is no longer on record. */
  replaces?: boolean;
  /** Orders the versions of an edited message. One that arrives after a higher one is dropped. */
  edition?: number;
  /** From a button of format 1, which knows its change only by a mark of the input's start. */
  guessMark?: string;
}

/** The id begins with the time of the asking, so that its age is known without any record of it. */
export function changeIdOf(askedAt: number, source: string): string {
  return `${Math.floor(askedAt).toString(36)}.${markOf(source)}`;
}

export const timeOf = (id: string): number => Number.parseInt(id, 36) || 0;
