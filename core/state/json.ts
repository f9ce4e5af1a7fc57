import { asMessage, Refusal, refuse, withHint } from "../errors.js";
import { StateError } from "../model/contract.js";

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

export function damaged(what: string): never {
  throw new StateError("damaged", `The saved state is damaged: it holds ${what}.`);
}

export function asString(json: unknown): string {
  return typeof json === "string" ? json : damaged("something else where text should be");
}

export function asNumber(json: unknown): number {
  return typeof json === "number" && Number.isFinite(json) ? json : damaged("something else where a number should be");
}

export function asCount(json: unknown): number {
  return Number.isSafeInteger(json) && asNumber(json) >= 0
    ? asNumber(json)
    : damaged("something else where a count should be");
}

export function asBoolean(json: unknown): boolean {
  return typeof json === "boolean" ? json : damaged("something else where true or false should be");
}

export function asArray(json: unknown): readonly Json[] {
  return Array.isArray(json) ? json : damaged("something else where a list should be");
}

export function asRecord(json: unknown): { readonly [key: string]: Json | undefined } {
  const isRecord = typeof json === "object" && json !== null && !Array.isArray(json);
  return isRecord ? (json as Record<string, Json>) : damaged("something else where an object should be");
}

/** The fault lies in what was stored, not in Reckoner. */
export const isUnreadable = (error: unknown): error is Refusal | StateError =>
  error instanceof Refusal || error instanceof StateError;

/** Says which stored thing cannot be read, and leaves it as it is. */
export function readingStored<Result>(what: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!isUnreadable(error)) throw error;
    return refuse(
      "runtime",
      withHint(asMessage(`${what} cannot be read back, and was left as it is.`), asMessage(error.message)),
    );
  }
}

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** In UTF-8, as a store keeps it. */
export function bytesOfJson(json: Json): number {
  const text = JSON.stringify(json);
  return BEYOND_ASCII.test(text) ? encodeURI(text).replace(/%../g, ".").length : text.length;
}
