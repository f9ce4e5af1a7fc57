import {
  applyProxies,
  type Bot,
  ConfigError,
  type Environment,
  examineService,
  type Finding,
  readEnvironment,
  readProxySettings,
  readServiceConfig,
  withoutControls,
} from "../host/index.js";
import { type Arguments, UsageError } from "./arguments.js";
import { BOTS } from "./bots.js";
import { directOutput } from "./output.js";

const LABELS: Record<Finding[0], string> = { ok: "ok  ", advice: "note", problem: "FIX " };

interface Report {
  title: string;
  isSetUp?: boolean;
  findings: Finding[];
}

/** Checks the settings, the store and each platform's tokens, and says what to fix. Returns 0 if a bot could be served. */
export async function doctor({ flags, words }: Arguments): Promise<number> {
  if (flags.size > 0 || words.length > 0) {
    throw new UsageError("reckon doctor takes no arguments: its settings come from the environment or .env.");
  }
  const environment = await readEnvironment();
  const proxies = await applyProxies(readProxySettings(environment));
  const reports = await Promise.all([
    hostReport(environment, proxies),
    ...BOTS.map((bot) => botReport(bot, environment)),
  ]);
  for (const { title, findings } of reports) {
    const lines = findings.map(([level, text]) => `  ${LABELS[level]}  ${text.replaceAll("\n", "\n        ")}`);
    directOutput.stdout.write(withoutControls(`${title}\n${lines.join("\n")}\n\n`));
  }

  const problems = reports.flatMap(({ findings }) => findings).filter(([level]) => level === "problem").length;
  const isReady = problems === 0 && reports.some(({ isSetUp }) => isSetUp);
  const verdict =
    problems > 0 ? `${problems} to fix.` : "No bot is set up. Settings come from the environment or .env.";
  directOutput.stdout.write(`${isReady ? "Ready for reckon serve." : verdict}\n`);
  return isReady ? 0 : 1;
}

async function hostReport(environment: Environment, proxies: Finding[]): Promise<Report> {
  const findings = await orProblem(() => examineService(readServiceConfig(environment)));
  return { title: "Reckoner", findings: [...findings, ...proxies] };
}

async function botReport(bot: Bot, environment: Environment): Promise<Report> {
  let isSetUp = true;
  const findings = await orProblem(async () => {
    isSetUp = bot.configure(environment) !== undefined;
    const found = await bot.examine(environment);
    return isSetUp ? found : [["advice", `Not set up. ${bot.setup}`], ...found];
  });
  return { title: bot.name, isSetUp, findings };
}

async function orProblem(examine: () => Promise<Finding[]>): Promise<Finding[]> {
  try {
    return await examine();
  } catch (error) {
    if (error instanceof ConfigError) return [["problem", error.message]];
    throw error;
  }
}
