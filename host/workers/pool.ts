import type { Job, JobResult } from "../calculate.js";
import { Refusal } from "../faults.js";
import type { SharedDefinitions } from "../shared-definitions.js";
import { type Death, Thread, type ThreadOptions } from "./thread.js";

/** The longest that one calculation holds up everyday ones. Those take well under a millisecond. */
const SLICE_MS = 10;
/** The share of the time limit that a quick worker gets when it is stuck where it cannot look at the clock. */
const QUICK_SHARE = 1 / 4;
/** A worker cannot be stopped while it takes in a job, so one with more characters than these is not tried quickly. */
const LARGE = { input: 1500, state: 256 * 1024 };

export interface PoolOptions extends Omit<ThreadOptions, "setup"> {
  /** At least two. */
  workers: number;
  definitions?: SharedDefinitions;
}

interface Ticket {
  job: Job;
  key: string;
  resolve(result: JobResult): void;
  reject(refusal: Refusal): void;
}

const isLarge = ({ text, head = "", history = [] }: Job): boolean =>
  text.length > LARGE.input || history.reduce((sum, answer) => sum + answer.length, head.length) > LARGE.state;

/**
 * Workers in two lanes. A job starts in the quick lane; one that outlasts its slice there, or dies, starts over in
 * the slow lane, where people take turns. Jobs change nothing, so starting over is safe. General-purpose pools cannot
 * tell when a job has begun or hand one on like this.
 */
export class WorkerPool {
  private readonly quick: Thread[];
  private readonly slow: Thread[];
  /** Those with a job in the quick lane, and their later jobs. With one there each, nobody can crowd others out. */
  private readonly behindOwn = new Map<string, Ticket[]>();
  /** The slow lane's waiting jobs, by person, in the order of their turns. */
  private readonly turns = new Map<string, Ticket[]>();
  /** Those with a job on a slow worker. Nobody has two. */
  private readonly served = new Set<string>();

  constructor(private readonly options: PoolOptions) {
    const { workers, definitions, timeLimitMs } = options;
    const quick = { ...options, setup: { definitions, sliceMs: SLICE_MS }, timeLimitMs: timeLimitMs * QUICK_SHARE };
    const slow = { ...options, setup: { definitions } };
    this.quick = Array.from({ length: Math.ceil(workers / 2) }, () => new Thread(quick));
    this.slow = Array.from({ length: Math.floor(workers / 2) }, () => new Thread(slow));
  }

  get busy(): number {
    return this.threads().filter(({ load }) => load > 0).length;
  }

  async start(): Promise<void> {
    await Promise.all(this.threads().map((thread) => thread.start()));
  }

  /** Rejects with a `Refusal` if the job runs past a limit, or kills its worker. */
  calculate(job: Job, key: string): Promise<JobResult> {
    return new Promise((resolve, reject) => this.route({ job, key, resolve, reject }));
  }

  /** Call it when no job is left. */
  async close(): Promise<void> {
    await Promise.all(this.threads().map((thread) => thread.close()));
  }

  private threads(): Thread[] {
    return [...this.quick, ...this.slow];
  }

  private route(ticket: Ticket): void {
    const { job, key } = ticket;
    const behind = this.behindOwn.get(key);
    if (behind) behind.push(ticket);
    // Whoever is in the slow lane stays there, so that a stream of heavy previews takes no more slices.
    else if (this.turns.has(key) || isLarge(job)) this.waitForTurn(ticket);
    else {
      this.behindOwn.set(key, []);
      this.tryQuickly(ticket);
    }
  }

  private tryQuickly(ticket: Ticket): void {
    const thread = this.quick.reduce((best, next) => (next.load < best.load ? next : best));
    thread.run(ticket.job, (ending) => {
      if (ending === "skipped") return this.tryQuickly(ticket);
      if (typeof ending === "string") this.waitForTurn(ticket);
      else ticket.resolve(ending);
      const later = this.behindOwn.get(ticket.key) ?? [];
      this.behindOwn.delete(ticket.key);
      for (const next of later) this.route(next);
    });
  }

  private waitForTurn(ticket: Ticket): void {
    this.turns.set(ticket.key, [...(this.turns.get(ticket.key) ?? []), ticket]);
    this.giveTurns();
  }

  private giveTurns(): void {
    for (const [key, tickets] of this.turns) {
      const thread = this.slow.find(({ load }) => load === 0);
      if (!thread) return;
      const ticket = this.served.has(key) ? undefined : tickets.shift();
      if (!ticket) continue;
      this.served.add(key);
      thread.run(ticket.job, (ending) => {
        const rest = this.turns.get(key) ?? [];
        this.served.delete(key);
        this.turns.delete(key);
        if (rest.length > 0) this.turns.set(key, rest);
        if (typeof ending === "object") ticket.resolve(ending);
        else ticket.reject(this.refusalFor(ending === "time" || ending === "memory" ? ending : "crash"));
        this.giveTurns();
      });
    }
  }

  private refusalFor(death: Death): Refusal {
    const { timeLimitMs, heapLimitMb } = this.options;
    const causes = {
      time: `That ran past the limit of ${timeLimitMs / 1000} s for one calculation`,
      memory: `That needs more than the limit of ${heapLimitMb} MB of memory for one calculation`,
      crash: "The worker that was calculating that stopped",
    };
    return new Refusal(death, `${causes[death]}. Nothing was changed.`);
  }
}
