import type { Rates } from "../../core/index.js";
import { decodeText } from "./decode.js";
import { parseRates, RatesError } from "./formats.js";
import { within } from "./within.js";

const MAX_BYTES = 1 << 20;
/** Short enough that a mirror can still answer within the time a calculation waits. */
const HEAD_START_MS = 700;

/**
 * Hands `take` the table of each of `urls`, until it says that one is up to date. It throws to refuse a table. A mirror
 * is asked once the one before it has failed, proved to be behind or used up its head start. Rejects if none was taken.
 */
export async function downloadRates(
  urls: readonly string[],
  take: (table: Rates) => "current" | "behind",
  signal: AbortSignal,
): Promise<void> {
  const attempts: Promise<unknown>[] = [];
  let finish = (): void => {};
  const finished = new Promise<true>((resolve) => {
    finish = () => resolve(true);
  });
  for (const url of urls) {
    const attempt = download(url, signal).then((table) => {
      if (take(table) === "current") finish();
    });
    attempts.push(attempt);
    const ended = attempt.catch(() => {});
    if ((await within(HEAD_START_MS, Promise.race([finished, ended]))) === true) return;
  }
  await Promise.race([finished, Promise.allSettled(attempts)]);
  await Promise.any(attempts).catch(({ errors }: AggregateError) => {
    throw new RatesError([...new Set(errors.map(reasonOf))].join("; "));
  });
}

async function download(url: string, signal: AbortSignal): Promise<Rates> {
  const response = await fetch(url, { signal });
  if (!response.ok || !response.body) throw new RatesError(`the server answered ${response.status}`);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new RatesError("it is larger than 1 MiB");
    chunks.push(chunk);
  }
  return parseRates(decodeText(Buffer.concat(chunks)));
}

function reasonOf(error: unknown): string {
  if (error instanceof RatesError) return error.message;
  if (error instanceof Error && error.name === "AbortError") return "it did not answer in time";
  const code = (error as { cause?: { code?: unknown } }).cause?.code;
  return typeof code === "string" ? `the connection failed (${code})` : "the connection failed";
}
