import type { SavedState } from "../../core/index.js";
import { isRecord } from "../rates/formats.js";
import { timeOf } from "./identity.js";

/** Every command reads and writes the ledger, so it is short. The core can undo twice as many steps. */
const KEPT_ENTRIES = 10;
/** How far a platform's clock, which dates its messages, may be ahead of ours. */
const CLOCK_SKEW_MS = 5 * 60_000;

export interface Entry {
  /** Absent if nothing can ever ask to replace it. */
  id?: string;
  edition?: number;
  /** Absent while it is one of the core's undo steps. `void`: it has no effect now. `undo`: it took another back. */
  is?: "void" | "undo";
  /** Absent if it cannot be run again: it was long, or drew a random number. */
  input?: string;
  /** The time, if it read the clock. */
  at?: number;
  /** A mark of the locale, zone and rates that it ran with. */
  context?: string;
}

/**
 * A person's latest changes, oldest first. It is stored inside their state, so one commit moves both. A release that
 * knows no ledger drops it when it saves, so a stored one is never out of step.
 */
export interface Ledger {
  /** Whatever was asked after this time and has no entry has changed nothing. */
  completeAfter: number;
  entries: Entry[];
}

export const isStep = (entry: Entry): boolean => entry.is === undefined;

/** A state as the host stores it. */
export type StoredState = SavedState & { changes?: unknown };

/** The ledger of a state that last changed by `changedBy`. Nothing is known of the changes in one that has none. */
export function ledgerOf(state: StoredState | undefined, changedBy: number): Ledger {
  if (!state) return { completeAfter: 0, entries: [] };
  return isLedger(state.changes) ? state.changes : { completeAfter: changedBy + CLOCK_SKEW_MS, entries: [] };
}

function isLedger(value: unknown): value is Ledger {
  return (
    isRecord(value) &&
    typeof value.completeAfter === "number" &&
    Array.isArray(value.entries) &&
    value.entries.every(isRecord)
  );
}

/** The ledger after one more change. */
export function withEntry(ledger: Ledger, entry: Entry): Ledger {
  const undone = entry.is === "undo" ? ledger.entries.findLast(isStep) : undefined;
  const entries = ledger.entries.map((one) => (one === undone ? voided(one) : one)).concat(entry);
  const dropped = entries.splice(0, Math.max(0, entries.length - KEPT_ENTRIES));
  return forgetting({ ...ledger, entries }, dropped);
}

/** Notes that these entries' ids are no longer on record. */
export function forgetting(ledger: Ledger, dropped: readonly Entry[]): Ledger {
  return { ...ledger, completeAfter: Math.max(ledger.completeAfter, ...dropped.map(({ id = "" }) => timeOf(id))) };
}

export const voided = ({ id, edition }: Entry): Entry => ({ id, edition, is: "void" });
