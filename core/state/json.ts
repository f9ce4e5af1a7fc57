import { type Message, message, Refusal, refuse, withHint } from "../errors.js";
import { StateError } from "../model/contract.js";
import { wordOf } from "../model/wording.js";

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

/** Its `message` is English, for the caller's log. `said` is for a person, in any language. */
export class UnreadableState extends StateError {
  constructor(
    reason: StateError["reason"],
    readonly said: Message,
  ) {
    super(reason, wordOf(said, "en"));
  }
}

export function damaged(code: Extract<Message["code"], `damaged-${string}`>, args?: Message["args"]): never {
  throw new UnreadableState("damaged", message(code, args));
}

export function asString(json: unknown): string {
  return typeof json === "string" ? json : damaged("damaged-text");
}

export function asNumber(json: unknown): number {
  return typeof json === "number" && Number.isFinite(json) ? json : damaged("damaged-number");
}

export function asCount(json: unknown): number {
  return Number.isSafeInteger(json) && asNumber(json) >= 0 ? asNumber(json) : damaged("damaged-count");
}

export function asBoolean(json: unknown): boolean {
  return typeof json === "boolean" ? json : damaged("damaged-boolean");
}

export function asArray(json: unknown): readonly Json[] {
  return Array.isArray(json) ? json : damaged("damaged-list");
}

export function asRecord(json: unknown): { readonly [key: string]: Json | undefined } {
  const isRecord = typeof json === "object" && json !== null && !Array.isArray(json);
  return isRecord ? (json as Record<string, Json>) : damaged("damaged-object");
}

/** The fault lies in what was stored, not in Reckoner. */
export const isUnreadable = (error: unknown): error is Refusal | UnreadableState =>
  error instanceof Refusal || error instanceof UnreadableState;

/** Says which stored thing cannot be read, and leaves it as it is. */
export function readingStored<Result>(unreadable: Message, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!isUnreadable(error)) throw error;
    return refuse("runtime", withHint(unreadable, error instanceof Refusal ? error.message : error.said));
  }
}

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** In UTF-8, as a store keeps it. */
export function bytesOfJson(json: Json): number {
  const text = JSON.stringify(json);
  return BEYOND_ASCII.test(text) ? encodeURI(text).replace(/%../g, ".").length : text.length;
}
