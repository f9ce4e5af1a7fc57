import { type Argument, type Message, message, type Remark, withHint } from "../errors.js";
import { PACKS } from "../languages/index.js";
import type { Code } from "../languages/pack.js";
import { once } from "../once.js";
import type { Note } from "./answer.js";
import { type Filling, fillTemplate } from "./message-format.js";

/** Longer input is not repeated in a note. */
const LONGEST_ECHO = 80;

function filling(argument: Argument, language: string): Filling {
  if (typeof argument !== "object") return argument;
  return "code" in argument ? wordOf(argument, language) : argument.map((item) => filling(item, language)).join(", ");
}

/** A topic is built when a search first reaches it. */
const TOPICS = new Map([...PACKS].map(([language, { messages }]) => [language, messages.map(once)]));

const templateOf = (code: Code, language: string): string | undefined =>
  TOPICS.get(language)?.find((topic) => code in topic())?.()[code];

const languageFor = ({ code }: Message, wanted: string): string =>
  templateOf(code, wanted) === undefined ? "en" : wanted;

/** A message as a person reads it. One that the language lacks is in English, with its hint and the messages inside it. */
export function wordOf(said: Message | string, language: string): string {
  if (typeof said === "string") return said;
  const { code, args, hint } = said;
  const used = languageFor(said, language);
  const template = templateOf(code, used) ?? code;
  const sentence = fillTemplate(template, used, (name) => filling(args[name] ?? "", used));
  return hint ? `${sentence} ${wordOf(hint, used)}` : sentence;
}

function howToSelect({ label, input, spelling }: NonNullable<Remark["alternative"]>): Message {
  const isShort = input.length <= LONGEST_ECHO && !input.includes("\n");
  return isShort || spelling === undefined
    ? message("other-input", { label, input: input.trim() })
    : message("other-spelling", { label, spelling });
}

/** A remark as an answer carries it. */
export function noteOf({ kind, message: assumed, alternative }: Remark, language: string): Note {
  const { code } = assumed;
  if (!alternative) return { kind, code, message: wordOf(assumed, language) };
  return {
    kind,
    code,
    message: wordOf(withHint(assumed, howToSelect(alternative)), language),
    alternative: { label: wordOf(alternative.label, languageFor(assumed, language)), input: alternative.input },
  };
}

/** The lines of a reply, before they are worded. Plain text is a name, a value or part of the reference. */
export type Lines = readonly (Message | string)[];

export const textOfLines = (lines: Lines, language: string): string =>
  lines.map((line) => wordOf(line, language)).join("\n");

/** With an empty line between those that are not empty. */
export const paragraphs = (all: readonly Lines[]): Lines =>
  all.filter((lines) => lines.length > 0).flatMap((lines, index) => (index > 0 ? ["", ...lines] : lines));
