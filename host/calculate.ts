import {
  type Answer,
  type Completion,
  type DefinitionSummary,
  type Rates,
  type SavedAnswer,
  type SavedState,
  type SessionOptions,
  type Settings,
  StateError,
  type Writer,
} from "../core/index.js";
import { type Applied, applyInput, type Replacement } from "./changes/apply.js";
import type { Identity } from "./changes/identity.js";
import { ledgerOf, type StoredState } from "./changes/ledger.js";
import { Workbench } from "./changes/workbench.js";
import type { Erase, Save } from "./store/store.js";

/** Enough for `ans` and most totals, so that few commands need the rest of the history. */
const ANSWERS_IN_HEAD = 10;

/** The session options that are the same for everyone. Only plain data can go to another thread. */
export type Defaults = Omit<SessionOptions, "state" | "rates" | "now" | "random">;

/** Only `run` changes anything. */
export type Task = "run" | "preview" | "scan" | "complete" | "overview";

export interface Job {
  task: Task;
  text: string;
  /** The person's state as it is stored. Text passes between threads far faster than objects do. */
  head?: string;
  /** The store's version of `head`. */
  version?: number;
  /** Of the change that a `run` makes. */
  identity?: Identity;
  /** All their stored answers, when those in `head` are not enough. */
  history?: string[];
  defaults: Defaults;
  rates: Rates;
  /** Where to complete; by default at the end. */
  cursor?: number;
  /** Of the message that a `scan` reads. */
  writer?: Writer;
}

export interface Calculated {
  answer: Answer;
  settings: Settings;
  /** What to store; absent when nothing changed. */
  change?: Save | Erase;
  replacement?: Replacement;
  completion?: Completion;
  definitions?: DefinitionSummary[];
  history?: SavedAnswer[];
  usedRates: boolean;
  wantsEarlierHistory: boolean;
}

export type JobResult = Calculated | { unreadable: StateError["reason"] };

/** One calculation. Plain data goes in and comes out and nothing else is touched, so it can run on any thread. */
export function calculate(job: Job): JobResult {
  const { task, text, cursor, head, version = Date.now(), identity, history, defaults, rates } = job;
  let state: StoredState | undefined;
  let bench: Workbench;
  try {
    if (head !== undefined) state = parseStored<StoredState>(head);
    if (state && history) state.history = history.map(parseStored<SavedAnswer>);
    bench = new Workbench({ ...defaults, state }, rates);
  } catch (error) {
    if (!(error instanceof StateError)) throw error;
    // Being forgotten needs nothing to be read, so it is the one thing that such a person can still ask for.
    const afresh = calculate({ ...job, head: undefined });
    return "change" in afresh && afresh.change?.kind === "erase" ? afresh : { unreadable: error.reason };
  }

  const { session } = bench;
  const { answer, replacement, changed }: Applied =
    task === "run"
      ? applyInput(bench, { state, ledger: ledgerOf(state, version) }, text, identity)
      : { answer: task === "scan" ? session.scan(text, job.writer) : bench.preview(text) };
  const { usedRates, wantsEarlierHistory } = bench;
  // A replacement that was given up leaves the session part of the way back.
  const settings = (replacement && !changed ? bench.afresh().session : session).settings();
  const result = { answer, replacement, settings, usedRates, wantsEarlierHistory };
  if (task === "complete")
    return { ...result, history: session.history(ANSWERS_IN_HEAD), completion: session.complete(text, cursor) };
  if (task === "overview")
    return { ...result, history: session.history(ANSWERS_IN_HEAD), definitions: session.definitions() };
  if (!changed) return result;
  if (answer.ok && answer.erased) return { ...result, change: { kind: "erase" } };

  // Someone whose changes never have an identity, as at the terminal, needs no ledger.
  const changes = identity || state?.changes ? changed.ledger : undefined;
  const { first, next } = state?.log ?? { first: 0, next: 0 };
  return { ...result, change: splitState({ ...session.save(), changes }, { first, next: changed.rewoundTo ?? next }) };
}

/** The store has the answers within `stored` already. */
function splitState(state: StoredState, stored: SavedState["log"]): Save {
  return {
    kind: "save",
    head: JSON.stringify({ ...state, history: state.history.slice(-ANSWERS_IN_HEAD) }),
    log: state.log,
    answers: state.history
      .filter(({ seq }) => seq < stored.first || seq >= stored.next)
      .map((answer) => ({ seq: answer.seq, answer: JSON.stringify(answer) })),
  };
}

/** The object in a store's text. Throws a `StateError` if there is none. */
export function parseStored<T>(json: string): T {
  try {
    const value: unknown = JSON.parse(json);
    if (typeof value === "object" && value !== null) return value as T;
  } catch {
    // The parser's message quotes the text, which must stay out of logs.
  }
  throw new StateError("damaged", "The stored state is not a JSON object.");
}
