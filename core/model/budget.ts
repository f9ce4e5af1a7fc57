import { message, Refusal, refuse } from "../errors.js";
import { Precision } from "./precision.js";

export interface Limits {
  /** Characters of input. */
  readonly input: number;
  readonly callDepth: number;
  /** A step is about a quarter of a microsecond. Counting steps, not time, gives the same answer everywhere. */
  readonly steps: number;
  /** Items in a list, or characters in a string. */
  readonly items: number;
}

export const LIMITS: Readonly<Record<"chat" | "local", Limits>> = {
  chat: { input: 6000, callDepth: 5000, steps: 2_500_000, items: 100_000 },
  local: { input: 1024 * 1024, callDepth: 200_000, steps: Number.POSITIVE_INFINITY, items: 10_000_000 },
};

const STEPS_BETWEEN_POLLS = 2000;

/** Of lists, structs and their types. Recursion can nest them deeper than any input does. */
export const DEEPEST_VALUE = 400;

/** Call on the way into a value or type that is walked by recursion. */
export function deeper(depth: number): number {
  return depth < DEEPEST_VALUE ? depth + 1 : refuse("limit", message("values-too-deep", { most: DEEPEST_VALUE }));
}

/**
 * The work that one call into the core may still do, shared by every stage. Text cannot be split into tokens, nor a
 * value be shown, without one.
 */
export class Budget {
  spent = 0;
  /** The count past which work is refused. */
  private ceiling: number;
  readonly precision = new Precision();
  private nextCheck: number;

  constructor(
    readonly limits: Limits,
    private readonly shouldStop?: () => boolean,
  ) {
    this.ceiling = limits.steps;
    this.nextCheck = Math.min(STEPS_BETWEEN_POLLS, limits.steps);
  }

  /** What irrational functions work to. With `spend`, it makes a budget their `Effort`. */
  get digits(): number {
    return this.precision.consult();
  }

  /** The count at which open-ended work, such as sampling, should stop: a share of what chat has left. */
  deadline(share: number): number {
    return this.spent + share * Math.min(this.ceiling - this.spent, LIMITS.chat.steps);
  }

  isPast(deadline: number): boolean {
    return this.spent > deadline;
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent <= this.nextCheck) return;
    if (this.spent > this.ceiling) refuse("limit", message("too-much-work"));
    if (this.shouldStop?.()) refuse("limit", message("calculation-stopped"));
    this.nextCheck = Math.min(this.spent + STEPS_BETWEEN_POLLS, this.ceiling);
  }

  /** For work that can be done without, such as a suggestion. Undefined if it needs more steps, or meets any limit. */
  atMost<Result>(steps: number, work: () => Result): Result | undefined {
    const outer = this.ceiling;
    this.ceiling = Math.min(outer, this.spent + steps);
    this.nextCheck = Math.min(this.nextCheck, this.ceiling);
    try {
      return work();
    } catch (error) {
      if (error instanceof Refusal && error.kind === "limit") return undefined;
      throw error;
    } finally {
      this.ceiling = outer;
    }
  }

  /** Call before making a list or a string of that length. */
  allocate(length: number, what: "list" | "string"): void {
    if (!(length <= this.limits.items)) {
      refuse("limit", message(what === "list" ? "list-too-long" : "string-too-long", { most: this.limits.items }));
    }
    this.spend(what === "list" ? length / 4 : length / 32);
  }
}

/** The budget of one call from outside the core, or of one line of a sheet. */
export function budgetFor(options: { limits?: keyof typeof LIMITS; shouldStop?: () => boolean }): Budget {
  return new Budget(LIMITS[options.limits === "local" ? "local" : "chat"], options.shouldStop);
}

/** For the core's own source text, such as a library function's body: it is fixed, and read once for everybody. */
export const builtInBudget = (): Budget => new Budget(LIMITS.local);
