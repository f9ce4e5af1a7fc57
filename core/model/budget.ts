import { message, refuse } from "../errors.js";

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

const STEPS_BETWEEN_POLLS = 20_000;

/** Of lists, structs and their types. Recursion can nest them deeper than any input does. */
export const DEEPEST_VALUE = 400;

/** Call on the way into a value or type that is walked by recursion. */
export function deeper(depth: number): number {
  return depth < DEEPEST_VALUE ? depth + 1 : refuse("limit", message("values-too-deep", { most: DEEPEST_VALUE }));
}

export const counted = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

/** The work that one input may still do, shared by every stage. */
export class Budget {
  spent = 0;
  private nextCheck: number;

  constructor(
    readonly limits: Limits,
    private readonly shouldStop?: () => boolean,
  ) {
    this.nextCheck = Math.min(STEPS_BETWEEN_POLLS, limits.steps);
  }

  /** The count at which open-ended work, such as sampling, should stop: a share of what chat has left. */
  deadline(share: number): number {
    return this.spent + share * Math.min(this.limits.steps - this.spent, LIMITS.chat.steps);
  }

  isPast(deadline: number): boolean {
    return this.spent > deadline;
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent <= this.nextCheck) return;
    if (this.spent > this.limits.steps) refuse("limit", message("too-much-work"));
    if (this.shouldStop?.()) refuse("limit", message("calculation-stopped"));
    this.nextCheck = Math.min(this.spent + STEPS_BETWEEN_POLLS, this.limits.steps);
  }

  /** Call before making a list or a string of that length. */
  allocate(length: number, what: "list" | "string"): void {
    if (!(length <= this.limits.items)) {
      refuse("limit", message(what === "list" ? "list-too-long" : "string-too-long", { most: this.limits.items }));
    }
    this.spend(what === "list" ? length / 4 : length / 32);
  }
}
