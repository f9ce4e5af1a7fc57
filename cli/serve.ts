import { setFlagsFromString } from "node:v8";
import { ConfigError, readEnvironment, readServiceConfig, runService } from "../host/index.js";
import { type Arguments, UsageError } from "./arguments.js";
import { BOTS } from "./bots.js";

/** Where memory is plentiful V8 lets its heaps grow severalfold between collections, and a busy service keeps it all. */
const SMALL_HEAPS = "--heap-growing-percent=10";

/** Runs every bot whose settings are present, until a signal or a fatal fault. Returns the exit status. */
export async function serve({ flags, words }: Arguments): Promise<number> {
  if (flags.size > 0 || words.length > 0) {
    throw new UsageError("reckon serve takes no arguments: its settings come from the environment or .env.");
  }
  const environment = await readEnvironment();
  const config = readServiceConfig(environment);
  const bots = BOTS.flatMap((bot) => bot.configure(environment) ?? []);
  if (bots.length === 0) throw new ConfigError(nothingToServe());
  setFlagsFromString(SMALL_HEAPS);
  return runService(config, bots);
}

function nothingToServe(): string {
  const guides = BOTS.map(({ name, setup }) => `${name}\n${setup.replace(/^/gm, "  ")}`);
  return ["No bot is set up. Settings come from the environment, or from a .env file in this folder.", ...guides].join(
    "\n\n",
  );
}
