import { createWriteStream, fstatSync, writeSync } from "node:fs";
import type { Writable } from "node:stream";
import { causeOf, printProblem } from "../adapters/terminal/index.js";

type Name = "stdout" | "stderr";

const watched = new Set<Name>();

/** The stream, whose first failure is named and fails the command. A reader such as `head` may leave early, though. */
function watch(name: Name): NodeJS.WriteStream {
  if (watched.has(name)) return process[name];
  watched.add(name);
  let hasFailed = false;
  return process[name].on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE" || hasFailed) return;
    hasFailed = true;
    // The command sets its own status, before or after this.
    process.once("exit", () => {
      process.exitCode ||= 1;
    });
    if (name === "stdout") warn(`Standard output cannot be written: ${causeOf(error)}.`);
  });
}

/** For a command that writes to Node's own streams. */
export function watchStreams(): void {
  watch("stdout");
  watch("stderr");
}

/** Writes straight to the descriptor, and leaves to Node's stream whatever that cannot take at once. */
function direct(
  name: Name,
  descriptor: number,
): Pick<NodeJS.WriteStream, "isTTY" | "columns"> & { write(text: string): void } {
  // A Windows console takes text only through the stream.
  let stream = process.platform === "win32" ? watch(name) : undefined;
  return {
    get isTTY() {
      return stream ? stream.isTTY : fstatSync(descriptor).isCharacterDevice() && process[name].isTTY;
    },
    get columns() {
      return process[name].columns;
    },
    write(text) {
      const bytes = Buffer.from(text);
      let written = 0;
      try {
        if (!stream) written = writeSync(descriptor, bytes);
      } catch {
        // The stream meets the same fault, and waits or reports it.
      }
      if (written === bytes.length) return;
      stream ??= watch(name);
      stream.write(bytes.subarray(written));
    },
  };
}

/** For a single calculation, which would otherwise spend a tenth of its time loading Node's streams. */
export const directOutput = { stdout: direct("stdout", 1), stderr: direct("stderr", 2) };

/** Tells the person of a problem, on standard error. */
export function warn(message: string): void {
  printProblem(message, directOutput);
}

/** For long output. Node's own stream for a file takes a write that was cut short for a whole one. */
export function openStandardOutput(): Writable {
  const kind = fstatSync(1);
  const isFile = kind.isFile() || (kind.isCharacterDevice() && !process.stdout.isTTY);
  return isFile ? createWriteStream("", { fd: 1, autoClose: false }) : process.stdout;
}
