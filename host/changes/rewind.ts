import type { Session } from "../../core/index.js";
import type { Entry } from "./ledger.js";
import type { Workbench } from "./workbench.js";

/** A change that has been taken back for a moment, and what it had done. */
export interface Undone {
  entry: Entry;
  effect: Effect;
}

interface Effect {
  /** The definitions and settings that it made or removed. */
  names: string;
  answers: string;
}

interface Snapshot {
  /** Each definition and setting, by what it is called. */
  names: Map<string, string>;
  answers: { seq: number; text: string }[];
  next: number;
}

/** Takes back these changes, which are the latest. Nothing if the core no longer has them all. */
export function rewind(bench: Workbench, entries: readonly Entry[]): Undone[] | undefined {
  const undone: Undone[] = [];
  for (const entry of entries.toReversed()) {
    const after = snapshotOf(bench.session);
    if (!bench.undo()) return undefined;
    const before = snapshotOf(bench.session);
    // What it had answered can be compared only if it is loaded.
    if (before.next < (after.answers[0]?.seq ?? after.next)) bench.wantsEarlierHistory = true;
    undone.unshift({ entry, effect: effectOf(before, after) });
  }
  return undone;
}

/**
 * Runs them again. Nothing unless each defines and sets just what it did before: the person has been told those
 * values. A mere answer may follow the correction, and `reworked` says that one did.
 */
export function redo(bench: Workbench, undone: readonly Undone[]): { reworked: boolean } | undefined {
  let reworked = false;
  for (const { entry, effect } of undone) {
    if (entry.input === undefined) return undefined;
    const before = snapshotOf(bench.session);
    const again = bench.run(entry.input, entry.at).entry;
    if (!again || again.context !== entry.context) return undefined;
    const { names, answers } = effectOf(before, snapshotOf(bench.session));
    if (names !== effect.names) return undefined;
    reworked ||= answers !== effect.answers;
  }
  return { reworked };
}

function snapshotOf(session: Session): Snapshot {
  const definitions = session.definitions().map(({ kind, name, text }) => [`${kind} ${name}`, text] as const);
  const settings = Object.entries(session.settings()).map(([name, value]) => [name, String(value)] as const);
  const { history, log } = session.save();
  return { names: new Map([...definitions, ...settings]), answers: history, next: log.next };
}

function effectOf(before: Snapshot, after: Snapshot): Effect {
  const changed = [...new Set([...before.names.keys(), ...after.names.keys()])]
    .filter((name) => before.names.get(name) !== after.names.get(name))
    .sort();
  return {
    names: JSON.stringify(changed.map((name) => [name, after.names.get(name)])),
    answers: JSON.stringify(after.answers.filter(({ seq }) => seq >= before.next).map(({ text }) => text)),
  };
}
