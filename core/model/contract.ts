import type { Rates } from "../units/rates.js";
import type { Answer, Span, Success } from "./answer.js";

export interface SessionOptions {
  /** BCP 47; default "en-US". The person's own `set locale` wins, as their other settings do over these options. */
  locale?: string;
  /** Such as "de"; by default the locale's. A language that Reckoner does not know is answered in English. */
  language?: string;
  /** IANA; default "UTC". */
  timeZone?: string;
  /** Read input exactly as Numbat does, with no guessing. */
  strict?: boolean;
  /** The home currency's code; by default that of the locale's region. */
  currency?: string;
  /** Significant digits shown. */
  digits?: number;
  notation?: Settings["notation"];
  /** What a plain number means to `sin` and its kin. */
  angle?: "radians" | "degrees";
  now?: () => Date;
  /** Uniform in [0, 1). */
  random?: () => number;
  /** A function is called only by calculations that exchange money, once each. */
  rates?: Rates | (() => Rates | undefined);
  /** From `save()`. State that is damaged or too new makes `createSession` throw a `StateError`. */
  state?: SavedState;
  /** `local` allows long input and unbounded work; the default is `chat`. */
  limits?: "chat" | "local";
  /** Polled during long calculations; true ends the calculation with a `limit` error. */
  shouldStop?: () => boolean;
  /** The state will never be saved, as when a file is run, so there is no limit on definitions. `save()` throws. */
  transient?: boolean;
  /**
   * The source of a module such as "custom::finance", for `use`. Without it, only built-in modules exist. The message
   * of an error that it throws is shown to the person.
   */
  modules?: (name: string) => string | undefined;
  /** What a strict program gets from `args()`. */
  args?: readonly string[];
  /** From `createPrelude`: definitions beneath the person's own. One can serve any number of sessions. */
  prelude?: Prelude;
}

/** Definitions that sessions share. Its fields are the core's own. */
export interface Prelude {
  readonly size: number;
}

/** One remembered answer. Other fields are the core's own. */
export interface SavedAnswer {
  /** Its place in the person's history; the next answer gets the next number. */
  seq: number;
  input: string;
  text: string;
}

/**
 * Plain JSON. Other fields are the core's own.
 *
 * A store need not load the whole history: a state whose `history` holds only the latest answers is valid. If an
 * input then needs earlier ones, it fails with nothing changed and `Session.wantsEarlierHistory` is true; the store
 * supplies them all and tries again. One input adds answers or removes them, never both.
 */
export interface SavedState {
  format: number;
  /** The answers to keep are those with `first <= seq < next`; a store deletes the rest. */
  log: { first: number; next: number };
  /** Oldest first. */
  history: SavedAnswer[];
}

/** The settings in force: the person's own, else the session's options. */
export interface Settings {
  locale: string;
  language: string;
  timeZone: string;
  currency: string;
  /** Absent: 12 for plain numbers and 6 for quantities. */
  digits?: number;
  notation: "auto" | "compact" | "scientific" | "engineering" | "plain";
  angle: "radians" | "degrees";
  strict: boolean;
  /** Chat answers go to the asker alone. */
  private: boolean;
}

export interface DefinitionSummary {
  name: string;
  kind: "variable" | "function" | "unit" | "dimension" | "struct";
  /** A variable's value as shown; otherwise the source. */
  text: string;
}

export interface Candidate {
  text: string;
  kind: "variable" | "function" | "unit" | "constant" | "dimension" | "keyword" | "command" | "zone";
  /** One short line: a variable's value, a unit's name and dimension, what a function does. */
  detail: string;
}

export interface Completion {
  /** A candidate replaces `text.slice(start, end)`. */
  start: number;
  end: number;
  /** Best first; at most 50. */
  candidates: Candidate[];
}

export interface UnitSummary {
  /** Such as "length", "cooking" or "money". */
  topic: string;
  name: string;
  /** As answers show it. It reads back as this unit. */
  symbol: string;
  dimension: string;
}

export type SheetOptions = Omit<SessionOptions, "state" | "transient">;

export interface Sheet {
  /**
   * One entry for each line, undefined for blank lines, headings, comments and prose. An error's position is within
   * its line. Never throws. A later call works out only what an edit has changed.
   *
   * With `table`, the text is a saved table, such as a CSV file, and then one last line that says what to work out,
   * such as `total`. Its titles and footers are passed over instead of being read as lines.
   */
  evaluate(text: string, options?: { table?: boolean }): (Answer | undefined)[];
}

/** An answer shown another way. */
export interface Conversion {
  /** What it was converted to, in words: "miles". */
  to: string;
  answer: Success;
}

/** What is known of where a message comes from. */
export interface Writer {
  /** IANA. For times that name no zone; by default the reader's. */
  timeZone?: string;
  /** When it was sent, as ISO 8601, which "tomorrow" counts from; by default now. */
  sentAt?: string;
  /** The reader wrote it, so a calculation may use their names. */
  isReader?: boolean;
}

export interface Session {
  /** One line or many. Never throws; after an error nothing has changed. */
  evaluate(text: string): Answer;
  /** The same answer, and nothing ever changes. */
  preview(text: string): Answer;
  /**
   * Reads somebody's message for this person: a calculation or a list as `preview` would, and otherwise its
   * `findings`. It sees neither their history nor their names, changes nothing, and fails if there is nothing to find.
   */
  scan(text: string, writer?: Writer): Answer;
  /** What may be typed at the cursor, which is by default at the end. Nothing is run. */
  complete(text: string, cursor?: number): Completion;
  /** The text divided by role, also when it is unfinished or wrong. The spans join up to exactly the text. */
  highlight(text: string): Span[];
  save(): SavedState;
  settings(): Settings;
  /** The person's own definitions, oldest first. */
  definitions(): DefinitionSummary[];
  /** The latest answers that are loaded, oldest first. */
  history(count?: number): SavedAnswer[];
  /** The usual conversions of an answer that this session gave, most wanted first: miles for `5 km`. */
  conversions(answer: Answer): Conversion[];
  /** As `forget` does, but for any name and any number of them. `undo` brings them back. */
  removeDefinitions(definitions: readonly Pick<DefinitionSummary, "name" | "kind">[]): void;
  /** Deletes a loaded answer for good, if it is there. Later answers are renumbered, so a store must rewrite them. */
  removeAnswer(seq: number): void;
  /** Counts the inputs that changed the state, so that a store can skip a needless write. */
  readonly revision: number;
  /** The last input failed for want of answers that were left out of `state`. */
  readonly wantsEarlierHistory: boolean;
}

/** Saved state that cannot be opened. Leave the stored copy as it is. */
export class StateError extends Error {
  override name = "StateError";

  constructor(
    readonly reason: "damaged" | "newer",
    message: string,
  ) {
    super(message);
  }
}
