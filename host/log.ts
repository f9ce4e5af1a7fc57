import { writeSync } from "node:fs";

/** The operator's log. Fields never hold a secret or anything that a person typed. */
export interface Log {
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

/** JSON lines on standard output, each written at once so that a crash loses none. */
export async function openLog(): Promise<Log> {
  const { default: pino } = await import("pino");
  const open = () => pino.destination({ sync: true });
  let destination = open();
  let isFailing = false;
  // A full disk under the log must not stop the bots.
  const write = (line: string): void => {
    try {
      destination.write(line);
      isFailing = false;
    } catch (error) {
      // The old one would hold every line that it could not write.
      destination = open();
      if (!isFailing) reportLostLog(error as NodeJS.ErrnoException);
      isFailing = true;
    }
  };
  const log: Log = pino(
    { base: undefined, timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (level) => ({ level }) } },
    { write },
  );
  return log;
}

function reportLostLog({ code }: NodeJS.ErrnoException): void {
  try {
    writeSync(2, `reckon: The log cannot be written (${code}). Its lines are dropped until it can.\n`);
  } catch {
    // Standard error is often the same file.
  }
}

/** Errors whose messages are written by us and known to quote nobody. */
const SAFE_TO_QUOTE = new Set(["StoreError", "StateError", "RatesError", "ConfigError"]);

/**
 * What may be logged of an error. Libraries attach the request, with its token and body, and a message can quote
 * the input; so of other errors only the kind, the codes and the place are kept.
 */
export function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { name: typeof error };
  const { name, message, stack = "", code, status } = error as Error & { code?: unknown; status?: unknown };
  if (SAFE_TO_QUOTE.has(name)) return { name, message };
  const frames = stack.replace(message, "").match(/(?<=^ {4}at ).*/gm);
  return { name, code, status, at: frames?.slice(0, 5) };
}
