import {
  type Answer,
  type Completion,
  type DefinitionSummary,
  type Failure,
  type SavedAnswer,
  type Settings,
  StateError,
  type Writer,
} from "../core/index.js";
import {
  type Calculated,
  calculate,
  type Defaults,
  type Job,
  type JobResult,
  parseStored,
  type Task,
} from "./calculate.js";
import type { Replacement } from "./changes/apply.js";
import type { Identity } from "./changes/identity.js";
import { FAULT_MESSAGES, failureFrom, Refusal } from "./faults.js";
import { LargeLoads } from "./large-loads.js";
import { Lines } from "./lines.js";
import type { RateSource } from "./rates/index.js";
import { type Loaded, type Stashed, type Store, StoreError } from "./store/store.js";

/** Each lost race means that another process applied a command of the same person, so this is rarely approached. */
const MAX_ATTEMPTS = 100;
const REMEMBERED_EVENTS = 1000;
/** Characters of JSON. A longer answer that changed nothing, such as an export, is worked out again if it is redelivered. */
const LONGEST_REMEMBERED = 16_384;
/** Characters. Everyday definitions, or a full history of everyday answers, come to about a tenth of these. */
const LARGE = { head: 256 * 1024, history: 1_000_000 };

export interface Request {
  /** Platform and person, such as `discord:1234`. */
  key: string;
  text: string;
  /** What the platform knows of the person; their own settings win. */
  locale?: string;
  timeZone?: string;
  /** The platform's id for this delivery. A repeated one applies once and gets the first answer. */
  eventId?: string;
  /** Names the change that it makes. If the person has one of that id already, this takes its place in one commit. */
  identity?: Identity;
}

export interface Outcome {
  answer: Answer;
  /** The person's settings after the command; absent when their state was out of reach. */
  settings?: Settings;
  /** The id of the request's identity; for a repeated delivery, that of the first. */
  changeId?: string;
  /** What became of the earlier change with that id, if there was one. */
  replacement?: Replacement;
}

/** What to offer someone who is still typing. `answer` is the preview; the lists are empty after a fault or refusal. */
export interface Suggestions extends Outcome {
  completion: Completion;
  /** The last ten answers at most, oldest first. */
  history: SavedAnswer[];
}

/** What a person has stored. `history` is the last ten answers at most, oldest first. */
export type Overview =
  { ok: true; definitions: DefinitionSummary[]; history: SavedAnswer[]; settings: Settings } | Failure;

/** Stands between people and the work that they ask for. */
export interface Supervisor {
  /** Throws a `Refusal`, or returns what to call when the work has ended, with its answer. */
  admit(key: string, task: Task): (answer: Answer) => void;
}

export interface CalculatorOptions {
  store: Store;
  rates: RateSource;
  defaults?: Defaults;
  /** Where calculations run; by default on this thread. */
  calculate?: (job: Job, key: string) => JobResult | Promise<JobResult>;
  supervisor?: Supervisor;
  onRefusal?: (refusal: Refusal) => void;
  /** Told the cause of a failure that was not the person's doing. They get only a short message. */
  onFault?: (error: unknown, key: string) => void;
}

/** The one service that adapters use: a person's text in, an answer out, and their state kept. Never rejects. */
export class Calculator {
  private readonly lines = new Lines();
  /** Recent events that changed nothing, and so cost the store no write. */
  private readonly unstored = new Map<string, { key: string; outcome: Outcome }>();
  private readonly heads = new LargeLoads<Loaded>(({ head = "" }) => head.length > LARGE.head);
  private readonly histories = new LargeLoads<string[]>(
    (history) => history.reduce((sum, answer) => sum + answer.length, 0) > LARGE.history,
  );

  constructor(private readonly options: CalculatorOptions) {}

  /** Applies a command after the person's earlier ones, and resolves once its change is durable. */
  run(request: Request): Promise<Outcome> {
    const { key } = request;
    return this.supervised(key, "run", () => this.lines.join(key, () => this.apply(request)));
  }

  /** The answer that `run` would give now. Changes nothing, and waits neither in line nor for rates. */
  async preview(request: Request): Promise<Outcome> {
    const { answer, settings } = await this.look(request, "preview");
    return { answer, settings };
  }

  /** What somebody's message holds for this person. Like a preview, it changes nothing and does not wait. */
  async scan(request: Request & { writer?: Writer }): Promise<Outcome> {
    const { answer, settings } = await this.look(request, "scan");
    return { answer, settings };
  }

  /** A preview, with what may be typed at the cursor. The text may be empty. */
  async complete(request: Request & { cursor?: number }): Promise<Suggestions> {
    const { cursor = request.text.length } = request;
    const { answer, settings, completion, history = [] } = await this.look(request, "complete");
    return { answer, settings, history, completion: completion ?? { start: cursor, end: cursor, candidates: [] } };
  }

  async overview(request: Omit<Request, "text">): Promise<Overview> {
    const { answer, settings, definitions = [], history = [] } = await this.look({ ...request, text: "" }, "overview");
    // Only a fault or a refusal leaves the settings unknown.
    return settings ? { ok: true, definitions, history, settings } : (answer as Failure);
  }

  /** Unlike the other methods, these two reject when the store fails. */
  stash(stashed: Stashed): Promise<boolean> {
    return this.options.store.stash(stashed);
  }

  stashed(id: string): Promise<string | undefined> {
    return this.options.store.stashed(id);
  }

  /** Resolves when every command accepted so far has its answer. */
  idle(): Promise<void> {
    return this.lines.idle();
  }

  private look(request: Request, task: Task): Promise<Outcome & Partial<Calculated>> {
    const { key } = request;
    return this.supervised(key, task, () => this.withState({ key }, (loaded) => this.evaluate(request, loaded, task)));
  }

  /** Gives `work` the person's stored state, afresh each time that it finds the state has moved on. */
  private withState(
    { key, eventId }: Pick<Request, "key" | "eventId">,
    work: (loaded: Loaded) => Promise<Outcome | undefined>,
  ): Promise<Outcome> {
    return untilUncontested(() => this.heads.use(key, () => this.options.store.load(key, eventId), work));
  }

  private async supervised(key: string, task: Task, work: () => Promise<Outcome>): Promise<Outcome> {
    let end: ReturnType<Supervisor["admit"]> | undefined;
    let outcome: Outcome;
    try {
      end = this.options.supervisor?.admit(key, task);
      outcome = await work();
    } catch (error) {
      outcome = { answer: this.fault(error, key) };
    }
    end?.(outcome.answer);
    return outcome;
  }

  private async apply(request: Request): Promise<Outcome> {
    const { store } = this.options;
    const { key, eventId } = request;
    const delivery = eventId === undefined ? undefined : `${key} ${eventId}`;
    const seen = delivery === undefined ? undefined : this.unstored.get(delivery);
    if (seen) return seen.outcome;

    return this.withState(request, async (loaded) => {
      if (loaded.reply !== undefined) return parseStored<Outcome>(loaded.reply);
      const result = await this.evaluate(request, loaded, "run");
      if (!result) return undefined;

      const { answer, settings, change, replacement } = result;
      const outcome = { answer, settings, changeId: request.identity?.id, replacement };
      if (!change) {
        if (delivery !== undefined) this.remember(delivery, key, outcome);
        return outcome;
      }
      const event = eventId === undefined ? undefined : { id: eventId, reply: JSON.stringify(outcome) };
      if (!(await store.commit({ key, version: loaded.version, change, event }))) return undefined;
      if (change.kind === "erase") this.forget(key);
      return outcome;
    });
  }

  /** Calculates, and again if that called for the whole history or newer rates. Nothing if the state has moved on. */
  private async evaluate(
    request: Request & Pick<Job, "cursor" | "writer">,
    loaded: Loaded,
    task: Task,
  ): Promise<Calculated | undefined> {
    const { store, rates, defaults = {} } = this.options;
    const { key, text, cursor, identity, locale = defaults.locale, timeZone = defaults.timeZone } = request;
    const { head, version } = loaded;
    const first: Job = {
      task,
      text,
      cursor,
      writer: request.writer,
      head,
      version,
      identity,
      defaults: { ...defaults, locale, timeZone },
      rates: rates.current(),
    };
    let mayRefresh = task === "run";

    const answer = async (job: Job): Promise<Calculated | undefined> => {
      const result = await (this.options.calculate ?? calculate)(job, key);
      if ("unreadable" in result) throw new StateError(result.unreadable, FAULT_MESSAGES[result.unreadable]);

      if (result.wantsEarlierHistory && !job.history) {
        const load = (): Promise<string[] | undefined> => store.loadHistory(key, version);
        return this.histories.use(key, load, (history) => answer({ ...job, history }));
      }
      if (!result.usedRates || !mayRefresh) return result;
      mayRefresh = false;
      await rates.settle();
      return rates.current() === job.rates ? result : answer({ ...job, rates: rates.current() });
    };
    return answer(first);
  }

  private remember(delivery: string, key: string, outcome: Outcome): void {
    if (outcome.answer.ok && JSON.stringify(outcome.answer).length > LONGEST_REMEMBERED) return;
    this.unstored.set(delivery, { key, outcome });
    const [oldest] = this.unstored.keys();
    if (oldest !== undefined && this.unstored.size > REMEMBERED_EVENTS) this.unstored.delete(oldest);
  }

  private forget(key: string): void {
    for (const [delivery, entry] of this.unstored) {
      if (entry.key === key) this.unstored.delete(delivery);
    }
  }

  private fault(error: unknown, key: string): Failure {
    if (error instanceof Refusal) this.options.onRefusal?.(error);
    else this.options.onFault?.(error, key);
    return failureFrom(error);
  }
}

/** Repeats `attempt` while it gives nothing, which means that another process changed the person's state first. */
async function untilUncontested(attempt: () => Promise<Outcome | undefined>): Promise<Outcome> {
  for (let count = 0; count < MAX_ATTEMPTS; count++) {
    const outcome = await attempt();
    if (outcome) return outcome;
    await new Promise((resolve) => setTimeout(resolve, Math.random() * Math.min(2 ** count, 50)));
  }
  throw new StoreError("Other processes kept changing the same person's state.");
}
