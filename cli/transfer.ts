import { type FileHandle, open, rm } from "node:fs/promises";
import { causeOf } from "../adapters/terminal/index.js";
import { exportStore, importStore, readEnvironment, readServiceConfig, type TransferSummary } from "../host/index.js";
import { type Arguments, UsageError } from "./arguments.js";
import { directOutput, openStandardOutput, warn } from "./output.js";

/** Writes the whole store to a new file, or to standard output. Returns the exit status. */
export async function exportAll(args: Arguments): Promise<number> {
  const path = fileOf(args, "export", []);
  const config = readServiceConfig(await readEnvironment());
  let file: FileHandle | undefined;
  try {
    // Never over another file, which could be the last good backup or the store itself.
    file = path === undefined ? undefined : await open(path, "wx", 0o600);
    const summary = await exportStore(config, file?.createWriteStream({ flush: true }) ?? openStandardOutput());
    return report("Exported", "from", summary);
  } catch (error) {
    // Closing or removing may fail for the same cause, and an import refuses a file that was cut short.
    await file?.close().catch(() => {});
    if (file && path) await rm(path).catch(() => {});
    return explain(error, `${path ?? "Standard output"} cannot be written`, "The export was not completed.");
  }
}

/** Reads an export from a file, or from standard input. Returns the exit status. */
export async function importAll(args: Arguments): Promise<number> {
  const path = fileOf(args, "import", ["replace"]);
  if (path === undefined && process.stdin.isTTY) throw new UsageError("Name the file to import.");
  const config = readServiceConfig(await readEnvironment());
  let file: FileHandle | undefined;
  try {
    file = path === undefined ? undefined : await open(path);
    const summary = await importStore(config, file?.createReadStream() ?? process.stdin, args.flags.has("replace"));
    return report("Imported", "into", summary);
  } catch (error) {
    return explain(error, `${path ?? "Standard input"} cannot be read`, "Nothing was imported.");
  } finally {
    await file?.close();
  }
}

function fileOf({ flags, words }: Arguments, command: string, allowed: string[]): string | undefined {
  const stray = [...flags.keys()].find((flag) => !allowed.includes(flag));
  if (stray) throw new UsageError(`reckon ${command} does not take --${stray}.`);
  if (words.length > 1) throw new UsageError(`reckon ${command} takes one file.`);
  return words[0] === "-" ? undefined : words[0];
}

function report(did: string, direction: string, { place, counts, unreadable }: TransferSummary): number {
  const [people = 0, answers = 0] = [counts.get("person"), counts.get("answer")];
  const what = `${people} ${people === 1 ? "person" : "people"} and ${answers} ${answers === 1 ? "answer" : "answers"}`;
  directOutput.stderr.write(`${did} ${what} ${direction} ${place}.\n`);
  if (unreadable.length > 0) {
    warn(`Damaged or from a newer Reckoner, and copied as it is: the state of ${unreadable.join(", ")}.`);
  }
  return 0;
}

const FILE_FAULTS = new Map([
  ["EEXIST", "That file exists already. Name a new one."],
  ["EISDIR", "That is a folder. Name a file."],
]);

function explain(error: unknown, fileFault: string, outcome: string): number {
  const { name, message, code = "", syscall } = error as NodeJS.ErrnoException;
  if (name !== "TransferError" && name !== "StoreError" && !syscall) throw error;
  const reason = syscall ? (FILE_FAULTS.get(code) ?? `${fileFault}: ${causeOf(error)}.`) : message;
  warn(`${reason}\n${outcome}`);
  return 1;
}
