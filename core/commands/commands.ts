import type { CommandName, TypedCommand } from "../assist/command-forms.js";
import { helpOn, pageOn } from "../assist/help/help.js";
import { infoOn, refuseUnknown } from "../assist/info.js";
import { listOf } from "../assist/list.js";
import { answerLine, definitionLines, latestAnswers, settingLine } from "../assist/listings.js";
import { located, refuse } from "../errors.js";
import { wordOf } from "../model/wording.js";
import type { World } from "../program/evaluation-context.js";
import { didYouMean } from "../spelling.js";
import { nameOfKey, typeKey } from "../state/definition.js";
import { type Draft, undoLast } from "../state/draft.js";
import { preferencesOf, SETTINGS, settingName, withSetting } from "../state/settings.js";
import { emptyState, KEPT_ANSWERS } from "../state/state.js";
import { exported } from "./export/export.js";

export interface Reply {
  readonly text: string;
  readonly erased?: true;
}

/** A command searches the tables of help, units and zones for its argument, and puts its reply together from them. */
const STEPS = { command: 4000, argumentCharacter: 100, replyCharacter: 2 };
const SHOWN_ANSWERS = 10;
const CONFIRMATION = "forget me for good";

function set(argument: string, draft: Draft, world: World): string {
  if (!argument) return [...SETTINGS.keys()].map((name) => settingLine(name, world)).join("\n");
  const [, word = "", value = ""] = /^(time zone|\w+)(?:\s+to\b|\s*=)?\s*(.*)$/is.exec(argument) ?? [];
  const name = settingName(word);
  const hint = didYouMean(name, SETTINGS.keys()) || ` There are: ${[...SETTINGS.keys()].join(", ")}.`;
  const setting = SETTINGS.get(name) ?? refuse("name", `There is no setting called “${word}”.${hint}`);
  if (!value) return `${settingLine(name, world)}\nTo change it, give ${wordOf(setting.takes, "en")}.`;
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
  return infoOn(name, draft, world) ?? pageOn(name, world) ?? refuseUnknown(name, draft, world);
}

function vars(_: string, draft: Draft, world: World): string {
  return definitionLines(draft.definitions(), world).join("\n") || "You have defined nothing yet. Try “x = 5”.";
}

const ACTIONS: Readonly<Record<CommandName, (argument: string, draft: Draft, world: World) => string | Reply>> = {
  help: helpOn,
  info,
  list: listOf,
  vars,
  history,
  undo,
  forget,
  clear,
  reset,
  export: (_, draft, world) => exported(draft, world),
  set,
};

/** `isAlone` says that the input holds nothing but this command. */
export function runCommand(command: TypedCommand, source: string, draft: Draft, world: World, isAlone: boolean): Reply {
  const { form, argument, at } = command;
  try {
    world.budget.spend(STEPS.command + STEPS.argumentCharacter * argument.length);
    const result = ACTIONS[form.words[0]](argument, draft, world);
    const reply = typeof result === "string" ? { text: result } : result;
    world.budget.spend(STEPS.replyCharacter * reply.text.length);
    if (!isAlone && (form.alone || draft.instead))
      refuse("syntax", `Send “${source.slice(at.start, at.end)}” by itself.`);
    return reply;
  } catch (error) {
    throw located(error, at);
  }
}
