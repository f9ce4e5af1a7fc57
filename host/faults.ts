import { type Failure, StateError } from "../core/index.js";
import { StoreError } from "./store/store.js";

export const REFUSAL_REASONS = ["rate", "queue", "size", "time", "memory", "crash"] as const;

/** Work that the host declined or stopped, with nothing changed. The message is for the person who asked. */
export class Refusal extends Error {
  override name = "Refusal";

  constructor(
    readonly reason: (typeof REFUSAL_REASONS)[number],
    message: string,
  ) {
    super(message);
  }
}

/** What a person is told of a failure that was not their doing. */
export const FAULT_MESSAGES = {
  damaged:
    "Your saved variables and history are damaged, so nothing was calculated. They have been left as they are; “forget me for good” erases them.",
  newer: "Your saved variables and history come from a newer Reckoner. Upgrade it to use them; they are unchanged.",
  store: "Your variables and history could not be read or saved, so that was not applied. Try again in a moment.",
  unconfirmed: "The store went away while that was being saved. Look at “history” before you send it again.",
  other: "Something went wrong inside Reckoner, so that was not applied.",
};

export function causeOf(error: unknown): keyof typeof FAULT_MESSAGES {
  if (error instanceof StateError) return error.reason;
  if (error instanceof StoreError) return error.mayHaveApplied ? "unconfirmed" : "store";
  return "other";
}

export function failureFrom(error: unknown): Failure {
  const isRefusal = error instanceof Refusal;
  const message = isRefusal ? error.message : FAULT_MESSAGES[causeOf(error)];
  const code = isRefusal ? `host-limit-${error.reason}` : `host-fault-${causeOf(error)}`;
  return { ok: false, error: { kind: isRefusal ? "limit" : "runtime", code, message, start: 0, end: 0 } };
}
