import { join } from "node:path";
import { isAbsent } from "../adapters/terminal/index.js";
import type { SessionOptions } from "../core/index.js";
import {
  type Environment,
  environmentOf,
  type HostConfig,
  openRates,
  type RateSource,
  RatesError,
  readEnvironment,
  readHostConfig,
  withDollarRates,
} from "../host/index.js";
import { type Arguments, UsageError } from "./arguments.js";
import { warn } from "./output.js";
import type { Entry } from "./profile/config-file.js";
import { CONFIG_FILE, configFolder, INIT_FILE } from "./profile/folder.js";
import { modulesIn } from "./profile/modules.js";
import type { OwnOptions } from "./profile/settings.js";
import { chooseLocale, chooseTimeZone } from "./system.js";

/** Everything that decides an answer on this computer, apart from the person's saved state. */
export interface Setup {
  host: HostConfig;
  /** Of the config file, `init.nbt` and the modules. */
  folder: string;
  options: OwnOptions & Pick<SessionOptions, "limits" | "modules" | "prelude">;
  /** The source of `options.prelude`. */
  definitions?: string;
  rates: RateSource;
  prompt: string;
}

/** The flags over the config file over the system. The code that reads a file is loaded only if the file is there. */
export async function readSetup({ flags }: Arguments, onProblem = warn): Promise<Setup> {
  const environment = await readLocalEnvironment();
  const host = readHostConfig(environment);
  const folder = configFolder(environment);
  const [configPath, initPath] = [join(folder, CONFIG_FILE), join(folder, INIT_FILE)];
  const config = isAbsent(configPath)
    ? undefined
    : (await import("./profile/config-file.js")).readConfig(configPath, onProblem);

  const own = config?.options ?? {};
  const [locale, zone] = [flags.get("locale")?.at(-1), flags.get("tz")?.at(-1)];
  const options: Setup["options"] = {
    ...own,
    limits: "local",
    strict: flags.has("strict") || own.strict,
    locale: (locale === undefined && own.locale) || chooseLocale(locale),
    timeZone: (zone === undefined && own.timeZone) || chooseTimeZone(zone),
    modules: modulesIn(folder),
  };
  const rates = withRateFlags(flags.get("rate") ?? [], withOwnRates(config?.rates ?? [], openRates(host), onProblem));
  const setup: Setup = { host, folder, options, rates, prompt: config?.prompt ?? "> " };
  const units = config?.units ?? [];
  if (units.length === 0 && isAbsent(initPath)) return setup;

  const { checkUnitWording, loadDefinitions } = await import("./profile/definitions.js");
  const basis = { modules: options.modules, timeZone: options.timeZone, rates: () => rates.current() };
  const { prelude, source } = loadDefinitions(units, folder, basis, onProblem);
  checkUnitWording(units, { ...options, ...basis, prelude }, onProblem);
  return { ...setup, options: { ...options, prelude }, definitions: source };
}

/** The `.env` of whatever folder a person is in may well be another program's, and closed to them. */
export function readLocalEnvironment(): Promise<Environment> {
  return readEnvironment().catch((error: Error) => {
    warn(`${error.message} Going on without it.`);
    return environmentOf(process.env);
  });
}

function withRateFlags(pairs: string[], rates: RateSource): RateSource {
  try {
    return withDollarRates(pairs, "--rate", rates);
  } catch (error) {
    throw error instanceof RatesError ? new UsageError(error.message) : error;
  }
}

function withOwnRates(entries: Entry[], rates: RateSource, onProblem: (message: string) => void): RateSource {
  const pairs = entries.flatMap(({ name, text, place }) => {
    try {
      withDollarRates([`${name}:${text}`], CONFIG_FILE, rates);
      return [`${name}:${text}`];
    } catch (error) {
      if (!(error instanceof RatesError)) throw error;
      onProblem(`${place}: ${error.message} Going on without it.`);
      return [];
    }
  });
  return withDollarRates(pairs, CONFIG_FILE, rates);
}
