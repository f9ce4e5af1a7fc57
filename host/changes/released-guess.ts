// The first release's buttons know their change only by a mark of its first characters.
import { markOf } from "../mark.js";
import { isRecord } from "../rates/formats.js";
import type { Identity } from "./identity.js";
import { type Entry, forgetting, isStep, type Ledger, type StoredState } from "./ledger.js";
import type { Workbench } from "./workbench.js";

const MARKED_LENGTH = 50;

/** The ledger with the button's id on its change, if it is certain which change that is. */
export function withReleasedGuess(
  bench: Workbench,
  { state, ledger }: { state: StoredState | undefined; ledger: Ledger },
  pressed: string,
  { id, guessMark }: Identity,
): Ledger {
  if (!state || ledger.entries.some((entry) => entry.id === id)) return ledger;
  const steps = undoStepsOf(state);
  const [step, ...others] = steps.filter(({ label }) => markOf(label.slice(0, MARKED_LENGTH)) === guessMark);
  if (!step || others.length > 0) return ledger;

  // Every change after it must be on record, to be run again.
  const depth = steps.indexOf(step);
  const recorded = ledger.entries.filter(isStep).reverse();
  if (depth > recorded.length) return ledger;
  const entry: Entry | undefined = recorded[depth];
  const input = entry?.input ?? state.history.find(({ seq }) => seq === step.next && isCut(step.label))?.input;
  if (step.label.length >= MARKED_LENGTH && !offers(bench, depth, input ?? step.label, pressed)) return ledger;

  if (!entry) return { ...ledger, entries: [{ id }, ...ledger.entries] };
  const entries = ledger.entries.map((one) => (one === entry ? { ...one, id } : one));
  return forgetting({ ...ledger, entries }, [entry]);
}

const isCut = (label: string): boolean => label.endsWith("…");

/** The core's undo steps, newest first: the start of each input, and the number that its first answer got. */
function undoStepsOf(state: StoredState): { label: string; next: unknown }[] {
  const steps: unknown[] = "undo" in state && Array.isArray(state.undo) ? state.undo : [];
  return steps
    .filter(isRecord)
    .map(({ input, next }) => ({ label: String(input), next }))
    .reverse();
}

/** Whether `input`, read on the state before the change at `depth`, has `pressed` as its other reading. */
function offers(bench: Workbench, depth: number, input: string, pressed: string): boolean {
  const trial = bench.afresh();
  for (let count = 0; count <= depth; count++) trial.undo();
  const answer = trial.preview(input);
  return answer.ok && answer.notes.some(({ alternative }) => alternative?.input === pressed);
}
