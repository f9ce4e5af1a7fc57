import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { parse, TomlError } from "smol-toml";
import { causeOf, FileError, readTextFile, writeTextFile } from "../../adapters/terminal/files.js";
import { type OwnOptions, readSetting, SETTINGS, type Setting } from "./settings.js";

export interface Entry {
  name: string;
  text: string;
  /** `file:line`, for a message about it. */
  place: string;
}

export interface Config {
  options: OwnOptions;
  prompt?: string;
  units: Entry[];
  rates: Entry[];
}

const TEMPLATE = [
  "# Reckoner's settings, in TOML. Remove the # before a setting to use it.",
  "# Options on the command line win over this file, and so does what you saved with `set`.",
  ...SETTINGS.flatMap(({ name, about, example, choices }) => [
    "",
    `# ${about}${choices && typeof example === "string" ? `: ${choices.join(", ")}` : ""}.`,
    `# ${name} = ${JSON.stringify(example)}`,
  ]),
  "",
  "# What stands before your input at the prompt.",
  '# prompt = ">>> "',
  "",
  "# Your own units. Functions and other definitions go in init.nbt, in this folder.",
  "[units]",
  '# pallet = "1200 kg"',
  "",
  "# Your own exchange rates, in units per US dollar. They win over the published ones.",
  "[rates]",
  "# EUR = 0.85",
  "",
].join("\n");

/** Writes a config file in which everything is commented out. An existing one is never replaced. */
export function generateConfig(path: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, TEMPLATE, { flag: "wx" });
  } catch (error) {
    // Only a file that this call made can have been written to.
    if ((error as NodeJS.ErrnoException).syscall === "write") rmSync(path, { force: true });
    const cause = existsSync(path) ? "it exists already, and was left as it is" : causeOf(error);
    throw new FileError(`${path} was not written: ${cause}.`);
  }
}

/** Whatever cannot be used is reported with its line and left out; the rest applies. */
export function readConfig(path: string, onProblem: (message: string) => void): Config {
  const config: Config = { options: {}, units: [], rates: [] };
  let text: string;
  let table: Record<string, unknown>;
  try {
    text = readTextFile(path).text;
    table = parseConfig(path, text);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    onProblem(`${error.message} Going on without this file.`);
    return config;
  }

  const lines = text.split("\n");
  const entryOf = (name: string, value: unknown): Entry[] => {
    const row = lines.findIndex((line) => line.split("=")[0]?.replace(/["'[\]\s]/g, "") === name);
    const place = row < 0 ? path : `${path}:${row + 1}`;
    if (typeof value !== "object") return [{ name, text: String(value), place }];
    onProblem(`${place}: “${name}” is not a setting with one value, nor [units] or [rates]. Going on without it.`);
    return [];
  };
  for (const [name, value] of Object.entries(table)) {
    if ((name === "units" || name === "rates") && value && typeof value === "object" && !Array.isArray(value)) {
      config[name] = Object.entries(value).flatMap((pair) => entryOf(...pair));
      continue;
    }
    for (const entry of entryOf(name, value)) {
      const problem = apply(config, entry);
      if (problem) onProblem(`${entry.place}: ${problem} Going on without it.`);
    }
  }
  return config;
}

/** Returns what is wrong with the entry, if anything. */
function apply(config: Config, { name, text }: Entry): string | undefined {
  if (name === "prompt") {
    config.prompt = text;
    return undefined;
  }
  const setting = SETTINGS.find((known) => known.name === name);
  if (!setting) return `“${name}” is no setting. There are: ${SETTINGS.map((known) => known.name).join(", ")}, prompt.`;
  const read = readSetting(setting, text);
  if ("problem" in read) return read.problem;
  if (read.value !== undefined) Object.assign(config.options, { [setting.key]: read.value });
  return undefined;
}

function parseConfig(path: string, text: string): Record<string, unknown> {
  try {
    // Text copied from a web page has no-break spaces, which TOML refuses.
    return parse(text.replace(/[\u00a0\u202f]/g, " "));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new FileError(`${path}:${error.line}:${error.column}: ${error.message.split("\n")[0]}.`);
  }
}

/** Changes one line of the config file, and keeps its comments. No value comments the setting out. */
export function saveSetting(path: string, { name }: Setting, value: Setting["example"] | undefined): string[] {
  if (!existsSync(path)) generateConfig(path);
  const file = readTextFile(path);
  parseConfig(path, file.text);
  const tablesAt = file.text.search(/^[^\S\n]*\[|$(?![\s\S])/m);
  const top = file.text.slice(0, tablesAt);
  const assignment = String.raw`["']?${name}["']?\s*=\s*("[^"\n]*"|'[^'\n]*'|[^\s#]+)`;
  const active = new RegExp(`^[^\\S\\n]*${assignment}`, "m");
  const found = [active, new RegExp(`^# ?${assignment}$`, "m")].find((pattern) => pattern.test(top));
  const line = `${name} = ${JSON.stringify(value)}`;
  const changed =
    value === undefined ? top.replace(active, "# $&") : found ? top.replace(found, () => line) : `${line}\n${top}`;
  const text = changed + file.text.slice(tablesAt);
  if (parseConfig(path, text)[name] !== value) throw new FileError(`${name} could not be changed in ${path}.`);
  return writeTextFile(path, { ...file, text }).changes;
}
