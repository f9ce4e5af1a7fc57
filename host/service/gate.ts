import type { Answer } from "../../core/index.js";
import type { Task } from "../calculate.js";
import type { Supervisor } from "../calculator.js";
import { Refusal } from "../faults.js";
import { Allowance, WINDOW_MS } from "./allowance.js";
import type { ServiceConfig } from "./config.js";
import type { Metrics } from "./metrics.js";

/** Typing one command asks for several previews. */
const PREVIEWS_PER_COMMAND = 5;
/** A preview is stale by the time this many newer ones are asked for, and each holds its person's state while it waits. */
const PREVIEWS_AT_ONCE = 3;
/** Once the queue is a quarter full, the rest is kept for people who have fewer requests than this in it. */
const SHARE_OF_A_CROWDED_QUEUE = 4;

/** Commands and previews are counted apart, so that typing never costs anyone a command. */
interface Lane {
  allowance: Allowance;
  /** Accepted and unanswered, for each person who has any. */
  open: Map<string, number>;
  mostForOne: number;
  /** The lane is closed while the queue is this long. */
  closesAt: number;
  tooFast: string;
}

/** Lets work in while its person has an allowance and the queue has room, and counts what becomes of it. */
export class Gate implements Supervisor {
  /** Requests that are waiting or running. */
  length = 0;
  private readonly crowdedAt: number;
  private readonly commands: Lane;
  private readonly previews: Lane;

  constructor(
    { rateLimit, queueLimit }: Pick<ServiceConfig, "rateLimit" | "queueLimit">,
    private readonly metrics: Metrics,
    private readonly now: () => number = () => performance.now(),
  ) {
    const half = Math.ceil(queueLimit / 2);
    this.crowdedAt = queueLimit / 4;
    this.commands = {
      allowance: new Allowance(rateLimit),
      open: new Map(),
      mostForOne: half,
      closesAt: queueLimit,
      tooFast: `You have reached the limit of ${count(rateLimit, "command")} in ${WINDOW_MS / 1000} seconds.`,
    };
    this.previews = {
      allowance: new Allowance(rateLimit * PREVIEWS_PER_COMMAND),
      open: new Map(),
      mostForOne: PREVIEWS_AT_ONCE,
      closesAt: half,
      tooFast: "You have reached the limit on previews.",
    };
  }

  admit(key: string, task: Task): (answer: Answer) => void {
    const { metrics } = this;
    const isCommand = task === "run";
    const lane = isCommand ? this.commands : this.previews;
    const [platform = ""] = key.split(":", 1);
    const start = this.now();
    if (!isCommand) metrics.previews.inc({ platform });

    const refusal = this.refusalOf(lane, key, start);
    if (refusal) {
      if (isCommand) metrics.commands.inc({ platform, outcome: "limit" });
      throw refusal;
    }
    this.adjust(lane, key, 1);
    return (answer) => {
      this.adjust(lane, key, -1);
      if (!isCommand) return;
      metrics.commands.inc({ platform, outcome: answer.ok ? "ok" : answer.error.kind });
      metrics.latency.observe((this.now() - start) / 1000);
    };
  }

  private refusalOf(lane: Lane, key: string, now: number): Refusal | undefined {
    const share = this.length >= this.crowdedAt ? SHARE_OF_A_CROWDED_QUEUE : Number.POSITIVE_INFINITY;
    if ((lane.open.get(key) ?? 0) >= Math.min(lane.mostForOne, share)) {
      return new Refusal("queue", "Too many of your requests are still waiting. Try again when they are answered.");
    }
    if (this.length >= lane.closesAt) {
      return new Refusal("queue", "Reckoner is too busy to take that now. Try again in a moment.");
    }
    const wait = lane.allowance.take(key, now);
    if (wait === 0) return undefined;
    return new Refusal("rate", `${lane.tooFast} Try again in ${count(Math.ceil(wait / 1000), "second")}.`);
  }

  private adjust({ open }: Lane, key: string, change: number): void {
    const total = (open.get(key) ?? 0) + change;
    if (total === 0) open.delete(key);
    else open.set(key, total);
    this.length += change;
  }
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
