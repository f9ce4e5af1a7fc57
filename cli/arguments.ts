/** Arguments that cannot be understood. */
export class UsageError extends Error {
  override name = "UsageError";
}

interface Flag {
  short?: string;
  /** How the help names its value; absent for a switch. */
  value?: string;
  help: string;
}

const FLAGS = {
  expression: { short: "-e", value: "EXPR", help: "Calculate EXPR; repeat it for several lines" },
  json: { help: "Print the whole answer as one line of JSON" },
  labels: { help: "Print a sheet's lines beside their answers, also into a pipe" },
  strict: { help: "Read input as Numbat does, with no guessing" },
  locale: { value: "TAG", help: "Read and write numbers as in this locale, such as de-DE" },
  tz: { value: "ZONE", help: "Use this time zone, such as Europe/Berlin" },
  rate: { value: "CODE:N", help: "Take one US dollar as N of CODE, such as EUR:0.85; repeatable" },
  "generate-config": { help: "Write a commented config file for settings, units and rates" },
  replace: { help: "With import: overwrite people who are already stored" },
  help: { short: "-h", help: "Show this help" },
  version: { short: "-V", help: "Show the version" },
} satisfies Record<string, Flag>;

type FlagName = keyof typeof FLAGS;
const FLAG_LIST = Object.entries(FLAGS) as [FlagName, Flag][];

export interface Arguments {
  /** Each flag that was given, with its values in order. */
  flags: Map<FlagName, string[]>;
  words: string[];
}

/**
 * Only known flags and `--word` are flags. Anything else that starts with a minus, such as `-5 + 3` or `-pi`, is
 * part of the expression, which is why this is not `util.parseArgs`.
 */
export function parseArguments(argv: readonly string[]): Arguments {
  const flags: Arguments["flags"] = new Map();
  const words: string[] = [];
  const rest = [...argv];
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === "--") return { flags, words: [...words, ...rest] };

    const [, long, attached] = /^--([a-z][\w-]*)(?:=(.*))?$/is.exec(argument) ?? [];
    const known = FLAG_LIST.find(([name, { short }]) => name === long || short === argument);
    if (!known) {
      if (long !== undefined) throw new UsageError(`There is no option --${long}.`);
      words.push(argument);
      continue;
    }
    const [name, flag] = known;
    if (!flag.value && attached !== undefined) throw new UsageError(`--${name} takes no value.`);
    const value = flag.value ? (attached ?? rest.shift()) : "";
    if (value === undefined) throw new UsageError(`${argument} must be followed by ${flag.value}.`);
    flags.set(name, [...(flags.get(name) ?? []), value]);
  }
  return { flags, words };
}

/** The input given on the command line: a line for each `-e`, with loose words continuing the last. */
export function expressionOf({ flags, words }: Arguments): string | undefined {
  const lines = flags.get("expression");
  const parts = lines ? [lines.join("\n"), ...words] : words;
  return parts.length > 0 ? parts.join(" ") : undefined;
}

/** Any other file is a sheet. */
export const isProgram = (path: string): boolean => /\.nbt$/i.test(path);

/** Such a file is a table, and gets a total. */
export const isTable = (path: string): boolean => /\.[ct]sv$/i.test(path);

export function usage(commands: ReadonlyMap<string, { help: string }>): string {
  const row = (name: string, help: string): string => `  ${name.padEnd(25)}${help}`;
  return [
    "Reckoner: type it as you would say it.",
    "",
    row('reckon "100 USD in EUR"', "Answer one input; standard input works too"),
    row("reckon FILE", "Run a .nbt program, or any other file as a sheet"),
    row("reckon FILE.csv [LINE]", 'Total a table; LINE may be "total of Debit"'),
    row("reckon", "Open a prompt"),
    row("reckon help", "Show what can be calculated"),
    ...[...commands].map(([name, { help }]) => row(`reckon ${name}`, help)),
    "",
    "Options:",
    ...FLAG_LIST.map(([name, { short, value, help }]) =>
      row(`${short ? `${short}, ` : ""}--${name} ${value ?? ""}`, help),
    ),
    "",
    "A setting saved with `set` wins over --strict, --locale and --tz.",
    "Exit status: 0 answered, 1 could not answer, 2 wrong arguments.",
    "",
  ].join("\n");
}
