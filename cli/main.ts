#!/usr/bin/env node
import { FileError } from "../adapters/terminal/index.js";
import { ConfigError, StoreError } from "../host/index.js";
import manifest from "../package.json" with { type: "json" };
import { type Arguments, parseArguments, UsageError, usage } from "./arguments.js";
import { calculateLocally } from "./local.js";
import { directOutput, warn, watchStreams } from "./output.js";

interface Command {
  help: string;
  /** Gets the words after its name, and returns the exit status. */
  run(args: Arguments): Promise<number>;
}

/** Each is imported when it is run, so that a single calculation loads none of them. */
const COMMANDS = new Map<string, Command>([
  [
    "edit",
    {
      help: "Open a sheet in the live notepad: reckon edit FILE",
      run: async (args) => (await import("./edit.js")).editSheet(args),
    },
  ],
  ["top", { help: "Watch a running bot: reckon top [URL]", run: async (args) => (await import("./top.js")).top(args) }],
  [
    "serve",
    { help: "Run every bot whose settings are present", run: async (args) => (await import("./serve.js")).serve(args) },
  ],
  [
    "doctor",
    { help: "Check the bots' settings and tokens", run: async (args) => (await import("./doctor.js")).doctor(args) },
  ],
  [
    "export",
    {
      help: "Write everyone's stored state to a file or standard output",
      run: async (args) => (await import("./transfer.js")).exportAll(args),
    },
  ],
  [
    "import",
    {
      help: "Read an export from a file or standard input",
      run: async (args) => (await import("./transfer.js")).importAll(args),
    },
  ],
]);

async function main(argv: string[]): Promise<number> {
  const args = parseArguments(argv);
  const { flags, words } = args;
  if (flags.has("help") || flags.has("version")) {
    directOutput.stdout.write(flags.has("help") ? usage(COMMANDS) : `${manifest.version}\n`);
    return 0;
  }
  if (flags.has("generate-config")) return (await import("./generate-config.js")).writeConfig(args);
  const [name = "", ...rest] = words;
  const command = flags.has("expression") ? undefined : COMMANDS.get(name);
  if (!command) return calculateLocally(args);
  watchStreams();
  return command.run({ flags, words: rest });
}

function report(error: unknown): number {
  if (error instanceof UsageError) {
    warn(`${error.message} See reckon --help.`);
    return 2;
  }
  if (!(error instanceof ConfigError || error instanceof StoreError || error instanceof FileError)) throw error;
  warn(error.message);
  return 1;
}

void main(process.argv.slice(2))
  .catch(report)
  .then((status) => {
    process.exitCode = status;
  });
