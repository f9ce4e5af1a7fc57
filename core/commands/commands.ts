import { type Explained, helpOn, pageOn } from "../assist/help/help.js";
import { infoOn, refuseUnknown } from "../assist/info.js";
import { listOf } from "../assist/list.js";
import { answerLine, definitionLines, latestAnswers, settingLine } from "../assist/listings.js";
import { between, located, refuse } from "../errors.js";
import type { World } from "../program/evaluation-context.js";
import { CONVERSION_WORDS, MOST_WORDS_IN_NAME } from "../reading/words.js";
import { didYouMean } from "../spelling.js";
import { nameOfKey, typeKey } from "../state/definition.js";
import { type Draft, undoLast } from "../state/draft.js";
import { preferencesOf, SETTINGS, settingName, withSetting } from "../state/settings.js";
import { emptyState, KEPT_ANSWERS } from "../state/state.js";
import type { Line } from "../syntax/layout.js";
import { exported } from "./export/export.js";

export interface Reply {
  readonly text: string;
  readonly erased?: true;
}

interface Command extends Explained {
  /** What may follow the word. Anything else makes the line a calculation. */
  readonly takes?: RegExp;
  /** It cannot share an input with other statements. */
  readonly alone?: true;
  run(argument: string, draft: Draft, world: World): string | Reply;
}

const SHOWN_ANSWERS = 10;
const CONFIRMATION = "forget me for good";

function set(argument: string, draft: Draft, world: World): string {
  if (!argument) return [...SETTINGS.keys()].map((name) => settingLine(name, world)).join("\n");
  const [, word = "", value = ""] = /^(time zone|\w+)(?:\s+to\b|\s*=)?\s*(.*)$/is.exec(argument) ?? [];
  const name = settingName(word);
  const hint = didYouMean(name, SETTINGS.keys()) || ` There are: ${[...SETTINGS.keys()].join(", ")}.`;
  const setting = SETTINGS.get(name) ?? refuse("name", `There is no setting called “${word}”.${hint}`);
  if (!value) return `${settingLine(name, world)}\nTo change it, give ${setting.takes}.`;
  draft.outline = { ...draft.outline, settings: withSetting(draft.outline.settings, name, setting, value) };
  world.preferences = preferencesOf(draft.outline.settings, world.options);
  return `Set ${settingLine(name, world)}.`;
}

function forget(typed: string, draft: Draft): string | Reply {
  const argument = typed.replace(/\s+/g, " ");
  if (`forget ${argument.toLowerCase()}` === CONFIRMATION) {
    draft.instead = (state) => Object.assign(state, emptyState());
    return { text: "Your definitions, history and settings are erased.", erased: true };
  }
  if (argument.toLowerCase() === "me") {
    return `This erases your definitions, history and settings, and cannot be undone. To go ahead, type “${CONFIRMATION}”.`;
  }
  const names = [...new Set(argument.split(",").flatMap((name) => name.trim() || []))];
  if (names.length === 0) refuse("syntax", "Say what to forget: “forget NAME”.");
  for (const name of names) {
    const definition = draft.own(name) ?? draft.own(typeKey(name));
    if (!definition) {
      const hint = didYouMean(name, draft.ownKeys().map(nameOfKey));
      refuse("name", `You have defined nothing called “${name}”.${hint}`);
    }
    for (const key of draft.ownKeys()) if (draft.own(key) === definition) draft.bind(key, undefined);
  }
  draft.outline = { ...draft.outline, shown: undefined };
  return `Forgot ${names.join(", ")}.`;
}

function history(argument: string, draft: Draft): string {
  const count = argument.toLowerCase() === "all" ? KEPT_ANSWERS : Number(argument || SHOWN_ANSWERS);
  if (count === 0) refuse("runtime", "Ask for one answer or more, as in “history 5”.");
  return latestAnswers(draft, count).map(answerLine).join("\n") || "The history is empty.";
}

function undo(_: string, draft: Draft): string {
  const step = draft.state.undo.at(-1) ?? refuse("runtime", "There is nothing to undo.");
  draft.instead = undoLast;
  return `Undid “${step.input}”.`;
}

function clear(_: string, draft: Draft): string {
  const { settings, next } = draft.outline;
  draft.outline = { settings, from: next, next };
  return "Cleared the history; “undo” brings it back.";
}

function reset(_: string, draft: Draft): string {
  const { next } = draft.outline;
  draft.outline = { settings: {}, from: next, next };
  for (const key of draft.ownKeys()) draft.bind(key, undefined);
  return "Reset your definitions, history and settings; “undo” brings them back.";
}

function info(name: string, draft: Draft, world: World): string {
  if (!name) refuse("syntax", "Say what to look up: “info NAME”, such as “info mile” or “info sqrt”.");
  return infoOn(name, draft, world) ?? pageOn(name, COMMANDS, world) ?? refuseUnknown(name, draft, world);
}

const NAME = /^[^=+*/(]*$/;

export const COMMANDS: readonly Command[] = [
  {
    words: ["help", "?"],
    takes: /^[^=]*$/,
    usage: "help [TOPIC]",
    does: "Explains a topic, with examples",
    run: (topic, draft, world) => helpOn(topic, COMMANDS, draft, world),
  },
  {
    words: ["info"],
    takes: /^[^=]*$/,
    usage: "info NAME",
    does: "Describes a unit, function, constant or name of yours",
    run: info,
  },
  {
    words: ["list", "ls"],
    takes: /^[A-Za-z ]*$/,
    usage: "list [KIND]",
    does: "Lists units, currencies, functions, constants, dimensions or variables",
    run: listOf,
  },
  {
    words: ["vars", "variables"],
    usage: "vars",
    does: "Your variables, functions and units",
    run: (_, draft, world) =>
      definitionLines(draft.definitions(), world).join("\n") || "You have defined nothing yet. Try “x = 5”.",
  },
  { words: ["history"], takes: /^(\d{0,4}|all)$/i, usage: "history [N]", does: "Your latest answers", run: history },
  { words: ["undo"], usage: "undo", does: "Takes back the last change", alone: true, run: undo },
  {
    words: ["forget"],
    takes: NAME,
    usage: "forget NAME",
    does: "Removes a definition; “forget me” erases all",
    run: forget,
  },
  { words: ["clear"], takes: /^(history)?$/i, usage: "clear", does: "Empties the history", run: clear },
  { words: ["reset"], usage: "reset", does: "Starts afresh", alone: true, run: reset },
  {
    words: ["export"],
    usage: "export",
    does: "Your settings and definitions, as text to paste back in",
    run: (_, draft, world) => exported(draft, world),
  },
  { words: ["set", "settings"], takes: /^(\w.*)?$/s, usage: "set NAME VALUE", does: "Changes a setting", run: set },
];

const BY_WORD = new Map(COMMANDS.flatMap((command) => command.words.map((word) => [word, command] as const)));

/** `list`, `list |> sum` and `list price - 5` are calculations, if the person has such a name. */
function beginsWithOwnName(tokens: Line["tokens"], draft: Draft): boolean {
  const words = tokens.slice(0, MOST_WORDS_IN_NAME).map(({ text }) => text);
  const [, second] = tokens;
  const isOperand = !second || second.type === "symbol" || second.type === "open" || CONVERSION_WORDS.has(second.lower);
  return words.some((_, last) => (last > 0 || isOperand) && draft.get(words.slice(0, last + 1).join(" ")));
}

/** The command that a line is, ready to run. The person's own names win over the words of commands. */
export function commandIn(
  { tokens }: Line,
  source: string,
  draft: Draft,
): ((world: World, alone: boolean) => Reply) | undefined {
  const first = tokens[0];
  const command = first && first.type !== "number" && BY_WORD.get(first.lower);
  if (!first || !command || !draft.allows(command.words[0] ?? "")) return undefined;
  if (beginsWithOwnName(tokens, draft)) return undefined;
  const at = between(first, tokens.at(-1) ?? first);
  const argument = source.slice(first.end, at.end).trim();
  if (command.takes ? !command.takes.test(argument) : argument) return undefined;
  return (world, alone) => {
    try {
      const reply = command.run(argument, draft, world);
      if (!alone && (command.alone || draft.instead))
        refuse("syntax", `Send “${source.slice(at.start, at.end)}” by itself.`);
      return typeof reply === "string" ? { text: reply } : reply;
    } catch (error) {
      throw located(error, at);
    }
  };
}
