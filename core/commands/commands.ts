import { type CommandName, settingName, type TypedCommand } from "../assist/command-forms.js";
import { helpOn, pageOn } from "../assist/help.js";
import { infoOn, refuseUnknown } from "../assist/info.js";
import { listOf } from "../assist/list.js";
import { answerLine, definitionLines, latestAnswers, settingLine, settingValue } from "../assist/listings.js";
import { located, message, refuse, withHint } from "../errors.js";
import { fromWords, WORD_END } from "../model/lexicon.js";
import { type Lines, textOfLines } from "../model/wording.js";
import type { World } from "../program/evaluation-context.js";
import { suggestionFor } from "../spelling.js";
import { nameOfKey, typeKey } from "../state/definition.js";
import { type Draft, undoLast } from "../state/draft.js";
import { preferencesOf, SETTINGS, withSetting } from "../state/settings.js";
import { emptyState, KEPT_ANSWERS, type State } from "../state/state.js";
import { exported } from "./export/export.js";

export interface Reply {
  readonly text: string;
  readonly erased?: true;
}

/** A command searches the tables of help, units and zones for its argument, and puts its reply together from them. */
const STEPS = { command: 4000, argumentCharacter: 100, replyCharacter: 2 };
const SHOWN_ANSWERS = 10;

const nameAndValue = fromWords((lexicon) => {
  const [name, joiner] = [lexicon.pattern("setting"), lexicon.pattern("settingJoiner")];
  return new RegExp(`^(${name}${WORD_END}|\\w+)(?:\\s+${joiner}${WORD_END}|\\s*=)?\\s*(.*)$`, "is");
});

function refuseSetting(typed: string, name: string): never {
  const hint = suggestionFor(name, SETTINGS.keys()) ?? message("settings-there-are", { names: [...SETTINGS.keys()] });
  return refuse("name", withHint(message("no-such-setting", { name: typed }), hint));
}

function set(argument: string, draft: Draft, world: World): Lines {
  if (!argument) return [...SETTINGS.keys()].map((name) => settingLine(name, world));
  const { lexicon } = world.preferences;
  const [, word = "", value = ""] = nameAndValue(lexicon).exec(argument) ?? [];
  const name = settingName(word, lexicon);
  const setting = SETTINGS.get(name) ?? refuseSetting(word, name);
  if (!value) return [settingLine(name, world), message("how-to-change-setting", { takes: setting.takes })];
  draft.outline = { ...draft.outline, settings: withSetting(draft.outline.settings, name, setting, value) };
  world.preferences = preferencesOf(draft.outline.settings, world.options);
  return [message("setting-changed", { name, value: settingValue(name, world) })];
}

function erase(state: State): void {
  Object.assign(state, emptyState());
}

function forget(typed: string, draft: Draft, { preferences: { lexicon } }: World): Lines {
  const argument = typed.replace(/\s+/g, " ");
  if (lexicon.has("oneselfForGood", argument.toLowerCase())) {
    draft.instead = erase;
    return [message("erased")];
  }
  if (lexicon.has("oneself", argument.toLowerCase())) return [message("confirm-erasing")];
  const names = [...new Set(argument.split(",").flatMap((name) => name.trim() || []))];
  if (names.length === 0) refuse("syntax", message("forget-what"));
  for (const name of names) {
    const definition = draft.own(name) ?? draft.own(typeKey(name));
    if (!definition) {
      const hint = suggestionFor(name, draft.ownKeys().map(nameOfKey));
      refuse("name", withHint(message("nothing-to-forget", { name }), hint));
    }
    for (const key of draft.ownKeys()) if (draft.own(key) === definition) draft.bind(key, undefined);
  }
  draft.outline = { ...draft.outline, shown: undefined };
  return [message("forgotten", { names })];
}

function history(argument: string, draft: Draft, { preferences: { lexicon } }: World): Lines {
  const count = lexicon.has("wholeHistory", argument.toLowerCase()) ? KEPT_ANSWERS : Number(argument || SHOWN_ANSWERS);
  if (count === 0) refuse("runtime", message("history-of-none"));
  const lines = latestAnswers(draft, count).map(answerLine);
  return lines.length > 0 ? lines : [message("history-empty")];
}

function undo(_: string, draft: Draft): Lines {
  const step = draft.state.undo.at(-1) ?? refuse("runtime", message("nothing-to-undo"));
  draft.instead = undoLast;
  return [message("undone", { input: step.input })];
}

function clear(_: string, draft: Draft): Lines {
  const { settings, next } = draft.outline;
  draft.outline = { settings, from: next, next };
  return [message("history-cleared")];
}

function reset(_: string, draft: Draft): Lines {
  const { next } = draft.outline;
  draft.outline = { settings: {}, from: next, next };
  for (const key of draft.ownKeys()) draft.bind(key, undefined);
  return [message("everything-reset")];
}

function info(name: string, draft: Draft, world: World): Lines {
  if (!name) refuse("syntax", message("info-on-what"));
  return infoOn(name, draft, world) ?? pageOn(name, world) ?? refuseUnknown(name, draft, world);
}

function vars(_: string, draft: Draft, world: World): Lines {
  const lines = definitionLines(draft.definitions(), world);
  return lines.length > 0 ? lines : [message("nothing-defined")];
}

const ACTIONS: Readonly<Record<CommandName, (argument: string, draft: Draft, world: World) => Lines>> = {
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
    const text = textOfLines(ACTIONS[form.name](argument, draft, world), world.language);
    world.budget.spend(STEPS.replyCharacter * text.length);
    if (!isAlone && (form.alone || draft.instead))
      refuse("syntax", message("command-not-alone", { command: source.slice(at.start, at.end) }));
    return draft.instead === erase ? { text, erased: true } : { text };
  } catch (error) {
    throw located(error, at);
  }
}
