import type { ErrorKind } from "../errors.js";
import type { Plot } from "./plot.js";

/** What a piece of text means. Adapters map roles to colours; the core knows no colour. */
export type Role =
  "text" | "number" | "unit" | "operator" | "keyword" | "variable" | "function" | "type" | "string" | "comment";

export interface Span {
  role: Role;
  text: string;
}

export interface Note {
  /** `guess`: another reading was plausible. `rates`: their source and date. `warning`: the answer may mislead. */
  kind: "guess" | "rates" | "warning" | "info";
  /** Names the message, the same in every language. */
  code: string;
  /** Complete by itself: for a guess it also says what to type for the other reading. */
  message: string;
  /** The whole input again, respelt to select the other reading, and a few words that name that reading. */
  alternative?: { label: string; input: string };
}

export interface Success {
  ok: true;
  /** `command` is a listing, help or a setting: text for the asker alone, often of several lines. */
  kind: "value" | "definition" | "command" | "nothing";
  /** As shown: "€87.60". */
  text: string;
  /** `text`, divided by role. */
  spans: Span[];
  /**
   * The number in the shown unit at full precision, as `Number()` reads it; a moment as ISO 8601 with its offset;
   * "true" or "false"; a string's text.
   */
  value?: string;
  /** Absent for a plain number. */
  unit?: string;
  /** What `value` holds. */
  valueType?: "number" | "moment" | "boolean" | "string";
  /** For `plotAsText` or `plotAsSvg`; `text` is then a one-line summary. */
  plot?: Plot;
  /** `plot` as `plotAsText` draws it by default, for a monospaced font. */
  chart?: string;
  /** The input as understood: "100 USD → EUR". */
  reading: string;
  /** `reading`, divided by role. */
  readingSpans: Span[];
  notes: Note[];
  printed: string[];
  /** The person confirmed `forget me`: whoever stores their state must delete it rather than save it. */
  erased?: true;
  /** Each line or calculation, when there are several. The other fields are the last one's. */
  parts?: Part[];
  /** From `Session.scan`: what somebody's sentence holds. `text` then has a line for each, and `notes` all their notes. */
  findings?: Finding[];
}

/** One line of a message, or one of several calculations on a line. */
export interface Part {
  /** As typed. Positions, choices and alternatives in `answer` refer to this text. */
  input: string;
  /** A heading or prose has an answer of the kind `nothing`. */
  answer: Answer;
  /** Nobody typed it: it is the total of a list of prices that had none. */
  isAdded?: true;
}

/** A stretch of somebody's message, and what it is for the reader. */
export interface Finding {
  kind: "sum" | "time" | "money" | "measure";
  /** As it was written, between `start` and `end`. */
  input: string;
  start: number;
  end: number;
  /** Worked out, or in the reader's zone, currency or units. Empty if there is no rate, as a warning then says. */
  text: string;
  /** Of a time: one moment, or the two ends of a span, as ISO 8601. */
  moments?: string[];
  /** Of a time: the writer named its day too. */
  hasDay?: boolean;
  /** It rests on a guess, which a note names. */
  isInDoubt: boolean;
}

/** One of the readings that a question offers. */
export interface Choice {
  /** A few words that name the reading. */
  label: string;
  /** The whole input again, respelt to select it. */
  input: string;
  /** Its answer as shown, or its own error or question. Empty if it was not worked out. */
  text: string;
}

export interface Failure {
  ok: false;
  error: {
    kind: ErrorKind;
    /** Names the message, the same in every language. */
    code: string;
    message: string;
    start: number;
    end: number;
    /** The input stops short, so more typing or another line may complete it. */
    unfinished?: true;
    /** Of a question, whose `kind` is `ambiguous`. */
    choices?: Choice[];
  };
  /** Of a message that was read as a sheet: what each line would have shown. */
  parts?: Part[];
}

export type Answer = Success | Failure;
