import type { Answer } from "../../core/index.js";
import { type Identity, timeOf } from "./identity.js";
import { type Entry, isStep, type Ledger, type StoredState, voided, withEntry } from "./ledger.js";
import { withReleasedGuess } from "./released-guess.js";
import { redo, rewind } from "./rewind.js";
import type { Workbench } from "./workbench.js";

/** Why an earlier change was left as it is. The input has then changed nothing either. */
export type Obstacle = "failed" | "outdated" | "out of reach" | "built on" | "undo";

/** `reworked`: a later answer in the history came out differently. */
export type Replacement = { result: "replaced"; reworked: boolean } | { result: Obstacle };

export interface Stored {
  state: StoredState | undefined;
  ledger: Ledger;
}

export interface Applied {
  answer: Answer;
  replacement?: Replacement;
  /** Absent if the session is not to be saved. The answers from `rewoundTo` on have been written anew. */
  changed?: { ledger: Ledger; rewoundTo?: number };
}

/** Runs an input: in the place of the change that has its identity, or else after all the others. */
export function applyInput(bench: Workbench, stored: Stored, input: string, identity?: Identity): Applied {
  const ledger = identity?.guessMark ? withReleasedGuess(bench, stored, input, identity) : stored.ledger;
  const earlier = identity && ledger.entries.find(({ id }) => id === identity.id);
  const label = { id: identity?.id, edition: identity?.edition ?? earlier?.edition };

  const obstacle = identity && obstacleTo(identity, earlier, ledger);
  if (obstacle) return { answer: bench.preview(input), replacement: { result: obstacle } };
  if (earlier && isStep(earlier)) return replace(bench, ledger, earlier, input, label);

  const { answer, entry } = bench.run(input);
  if (!entry) return { answer };
  const others = { ...ledger, entries: ledger.entries.filter((one) => one !== earlier) };
  const added: Entry = bench.hasUndone(answer, stored.state) ? { is: "undo" } : entry;
  return { answer, changed: { ledger: withEntry(others, { ...label, ...added }) } };
}

function obstacleTo(
  { id, replaces, edition }: Identity,
  earlier: Entry | undefined,
  ledger: Ledger,
): Obstacle | undefined {
  if (!earlier) return replaces && timeOf(id) <= ledger.completeAfter ? "out of reach" : undefined;
  if (edition !== undefined && edition < (earlier.edition ?? 0)) return "outdated";
  return earlier.is === "undo" ? "undo" : undefined;
}

/** Takes back `earlier` and all that came after it, runs the input, and runs the later changes again. */
function replace(bench: Workbench, ledger: Ledger, earlier: Entry, input: string, label: Entry): Applied {
  const later = ledger.entries.slice(ledger.entries.indexOf(earlier) + 1).filter(isStep);
  const undone = rewind(bench, later);
  if (!undone || !bench.undo())
    return { answer: bench.afresh().preview(input), replacement: { result: "out of reach" } };

  const before = bench.session.save();
  const { answer, entry } = bench.run(input);
  if (!answer.ok) return { answer, replacement: { result: "failed" } };
  if (answer.erased) return { answer, changed: { ledger } };
  if (entry && bench.hasUndone(answer, before)) return { answer, replacement: { result: "undo" } };
  const redone = redo(bench, undone);
  if (!redone) return { answer, replacement: { result: "built on" } };

  const entries = ledger.entries.map((one) => (one !== earlier ? one : entry ? { ...label, ...entry } : voided(label)));
  return {
    answer,
    replacement: { result: "replaced", ...redone },
    changed: { ledger: { ...ledger, entries }, rewoundTo: before.log.next },
  };
}
