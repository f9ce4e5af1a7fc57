import { between, type Message, message, type Position } from "../errors.js";
import type { Lexicon } from "../model/lexicon.js";
import { MOST_WORDS_IN_NAME } from "../reading/words.js";
import type { Draft } from "../state/draft.js";
import type { Line } from "../syntax/layout.js";

export type CommandName =
  "help" | "info" | "list" | "vars" | "history" | "undo" | "forget" | "clear" | "reset" | "export" | "set";

/** How a command is explained, and what may follow it. The packs hold its words, and `core/commands` what it does. */
export interface CommandForm {
  readonly name: CommandName;
  readonly usage: Message;
  readonly does: Message;
  /** Whether this text may follow the word. Anything else makes the line a calculation. */
  readonly takes?: (argument: string, lexicon: Lexicon) => boolean;
  /** It cannot share an input with other statements. */
  readonly alone?: true;
}

export interface TypedCommand {
  readonly form: CommandForm;
  readonly argument: string;
  readonly at: Position;
}

const matching =
  (pattern: RegExp) =>
  (argument: string): boolean =>
    pattern.test(argument);
const isNoDefinition = matching(/^[^=]*$/);

export const COMMANDS: readonly CommandForm[] = [
  { name: "help", usage: message("usage-help"), does: message("command-help"), takes: isNoDefinition },
  { name: "info", usage: message("usage-info"), does: message("command-info"), takes: isNoDefinition },
  {
    name: "list",
    usage: message("usage-list"),
    does: message("command-list"),
    takes: matching(/^[A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff ]*$/),
  },
  { name: "vars", usage: message("usage-vars"), does: message("command-vars") },
  {
    name: "history",
    usage: message("usage-history"),
    does: message("command-history"),
    takes: (argument, lexicon) => /^\d{1,4}$/.test(argument) || lexicon.has("wholeHistory", argument.toLowerCase()),
  },
  { name: "undo", usage: message("usage-undo"), does: message("command-undo"), alone: true },
  { name: "forget", usage: message("usage-forget"), does: message("command-forget"), takes: matching(/^[^=+*/(]*$/) },
  {
    name: "clear",
    usage: message("usage-clear"),
    does: message("command-clear"),
    takes: (argument, lexicon) => lexicon.has("clearable", argument.toLowerCase()),
  },
  { name: "reset", usage: message("usage-reset"), does: message("command-reset"), alone: true },
  { name: "export", usage: message("usage-export"), does: message("command-export") },
  { name: "set", usage: message("usage-set"), does: message("command-set"), takes: matching(/^\w/) },
];

export function commandCalled(word: string, lexicon: Lexicon): CommandForm | undefined {
  const name = lexicon.list("command").get(word);
  return name ? COMMANDS.find((command) => command.name === name) : undefined;
}

/** Every command may stand by itself. */
export const accepts = ({ takes }: CommandForm, argument: string, lexicon: Lexicon): boolean =>
  !argument || !!takes?.(argument, lexicon);

/** The name in `SETTINGS` for what was typed, which need not be there. */
export const settingName = (typed: string, lexicon: Lexicon): string =>
  lexicon.list("setting").get(typed.toLowerCase()) ?? typed.toLowerCase();

/** `list`, `list |> sum` and `list price - 5` are calculations, if the person has such a name. */
function beginsWithOwnName(tokens: Line["tokens"], draft: Draft, lexicon: Lexicon): boolean {
  const words = tokens.slice(0, MOST_WORDS_IN_NAME).map(({ text }) => text);
  const [, second] = tokens;
  const isOperand =
    !second || second.type === "symbol" || second.type === "open" || lexicon.has("conversion", second.lower);
  return words.some((_, last) => (last > 0 || isOperand) && draft.get(words.slice(0, last + 1).join(" ")));
}

/** The command that a line is. The person's own names win over the words of commands. */
export function commandIn({ tokens }: Line, source: string, draft: Draft, lexicon: Lexicon): TypedCommand | undefined {
  const first = tokens[0];
  const form = first && first.type !== "number" && commandCalled(first.lower, lexicon);
  if (!first || !form || !draft.allows(form.name)) return undefined;
  if (beginsWithOwnName(tokens, draft, lexicon)) return undefined;
  const at = between(first, tokens.at(-1) ?? first);
  const argument = source.slice(first.end, at.end).trim();
  return accepts(form, argument, lexicon) ? { form, argument, at } : undefined;
}
