import { between, type Position } from "../errors.js";
import { CONVERSION_WORDS, MOST_WORDS_IN_NAME } from "../reading/words.js";
import type { Draft } from "../state/draft.js";
import type { Line } from "../syntax/layout.js";

export type CommandName =
  "help" | "info" | "list" | "vars" | "history" | "undo" | "forget" | "clear" | "reset" | "export" | "set";

/** How a command is typed and explained. `core/commands` holds what it does. */
export interface CommandForm {
  readonly words: readonly [CommandName, ...string[]];
  readonly usage: string;
  readonly does: string;
  /** What may follow the word. Anything else makes the line a calculation. */
  readonly takes?: RegExp;
  /** It cannot share an input with other statements. */
  readonly alone?: true;
}

export interface TypedCommand {
  readonly form: CommandForm;
  readonly argument: string;
  readonly at: Position;
}

const NAME = /^[^=+*/(]*$/;

export const COMMANDS: readonly CommandForm[] = [
  {
    words: ["help", "?"],
    takes: /^[^=]*$/,
    usage: "help [TOPIC]",
    does: "Explains a topic, with examples",
  },
  {
    words: ["info"],
    takes: /^[^=]*$/,
    usage: "info NAME",
    does: "Describes a unit, function, constant or name of yours",
  },
  {
    words: ["list", "ls"],
    takes: /^[A-Za-z ]*$/,
    usage: "list [KIND]",
    does: "Lists units, currencies, functions, constants, dimensions or variables",
  },
  {
    words: ["vars", "variables"],
    usage: "vars",
    does: "Your variables, functions and units",
  },
  { words: ["history"], takes: /^(\d{0,4}|all)$/i, usage: "history [N]", does: "Your latest answers" },
  { words: ["undo"], usage: "undo", does: "Takes back the last change", alone: true },
  {
    words: ["forget"],
    takes: NAME,
    usage: "forget NAME",
    does: "Removes a definition; “forget me” erases all",
  },
  { words: ["clear"], takes: /^(history)?$/i, usage: "clear", does: "Empties the history" },
  { words: ["reset"], usage: "reset", does: "Starts afresh", alone: true },
  {
    words: ["export"],
    usage: "export",
    does: "Your settings and definitions, as text to paste back in",
  },
  { words: ["set", "settings"], takes: /^(\w.*)?$/s, usage: "set NAME VALUE", does: "Changes a setting" },
];

const BY_WORD = new Map(COMMANDS.flatMap((command) => command.words.map((word) => [word, command] as const)));

/** `list`, `list |> sum` and `list price - 5` are calculations, if the person has such a name. */
function beginsWithOwnName(tokens: Line["tokens"], draft: Draft): boolean {
  const words = tokens.slice(0, MOST_WORDS_IN_NAME).map(({ text }) => text);
  const [, second] = tokens;
  const isOperand = !second || second.type === "symbol" || second.type === "open" || CONVERSION_WORDS.has(second.lower);
  return words.some((_, last) => (last > 0 || isOperand) && draft.get(words.slice(0, last + 1).join(" ")));
}

/** The command that a line is. The person's own names win over the words of commands. */
export function commandIn({ tokens }: Line, source: string, draft: Draft): TypedCommand | undefined {
  const first = tokens[0];
  const form = first && first.type !== "number" && BY_WORD.get(first.lower);
  if (!first || !form || !draft.allows(form.words[0])) return undefined;
  if (beginsWithOwnName(tokens, draft)) return undefined;
  const at = between(first, tokens.at(-1) ?? first);
  const argument = source.slice(first.end, at.end).trim();
  const fits = form.takes ? form.takes.test(argument) : !argument;
  return fits ? { form, argument, at } : undefined;
}
