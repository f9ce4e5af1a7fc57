import type { Code } from "./languages/pack.js";

export type ErrorKind = "syntax" | "name" | "type" | "runtime" | "limit" | "ambiguous";

/** A stretch of the input, in UTF-16 offsets; `end` is exclusive. */
export interface Position {
  readonly start: number;
  readonly end: number;
}

/** What fills a place in a message. Text is shown as it is, and the items of a list are joined by commas. */
export type Argument = string | number | boolean | Message | readonly Argument[];

/** Something to tell a person, not yet in any language. Logic reads `code` and `args`, never the wording. */
export interface Message {
  readonly code: Code;
  readonly args: Readonly<Record<string, Argument>>;
  /** A whole sentence that follows this one, such as a suggestion. */
  readonly hint?: Message;
}

/** Words that were passed over, and where their neighbours in the input end and begin. */
export interface ShownLabel {
  readonly text: string;
  readonly isSpaced: boolean;
  readonly follows: number;
  readonly precedes: number;
}

/** A note on an answer, before it is worded. */
export interface Remark {
  readonly kind: "guess" | "rates" | "warning" | "info";
  /** For a guess, only what was assumed. The sentence that offers `alternative` is added when it is worded. */
  readonly message: Message;
  /** The first stretch of the input that it is about. */
  readonly at?: Position;
  /** With this it is no note, but words to show in the reading. */
  readonly label?: ShownLabel;
  readonly alternative?: {
    readonly label: Message | string;
    /** The whole input, respelt to select the other reading. */
    readonly input: string;
    /** The part that was respelt, which the note gives when the input is too long to repeat. */
    readonly spelling?: string;
  };
}

/** One of the readings that a question offers. */
export interface Option {
  readonly label: Message;
  /** The whole input, respelt to select this reading. */
  readonly input: string;
}

const NO_ARGUMENTS = {};

export function message(code: Code, args: Message["args"] = NO_ARGUMENTS): Message {
  return { code, args };
}

/** Text that is not Reckoner's to word, such as a unit's name, where a message is wanted. */
export const asMessage = (said: Message | string): Message =>
  typeof said === "string" ? message("verbatim", { text: said }) : said;

/** A message with one more sentence at its end, if there is one. It keeps its code. */
export function withHint(said: Message, hint: Message | undefined): Message {
  return hint ? { ...said, hint: said.hint ? withHint(said.hint, hint) : hint } : said;
}

/**
 * Why an input was refused. It is no `Error`: refusals are routine (each keystroke of a preview, each meaning
 * that does not fit), and capturing a stack costs more than a whole calculation.
 */
export class Refusal {
  constructor(
    readonly kind: ErrorKind,
    readonly message: Message,
    /** Code that knows no position leaves this out, and the stage that called it fills it in. */
    public at?: Position,
    /** More typing may mend it. */
    readonly unfinished = false,
    /** What a question offers. */
    readonly choices?: readonly Option[],
  ) {}
}

export function refuse(kind: ErrorKind, said: Message, at?: Position): never {
  throw new Refusal(kind, said, at);
}

export function unfinished(said: Message, at?: Position): never {
  throw new Refusal("syntax", said, at, true);
}

/** For readings that differ and are about as likely. The session adds the answer of each. */
export function ask(question: Message, choices: readonly Option[], at?: Position): never {
  throw new Refusal("ambiguous", question, at, false, choices);
}

export function resultOrRefusal<Result>(work: () => Result): Result | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Gives a position to a refusal that has none. */
export function located(error: unknown, at: Position): unknown {
  if (error instanceof Refusal) error.at ??= at;
  return error;
}

export function between(first: Position, last: Position): Position {
  return { start: first.start, end: last.end };
}
