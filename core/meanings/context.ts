import type { Message, Position, Remark } from "../errors.js";
import type { Budget } from "../model/budget.js";
import type { Scope } from "../model/scope.js";
import type { Node, Wording } from "../model/tree.js";
import type { Type } from "../model/type.js";
import type { Group, Run, Token } from "../syntax/tree.js";
import type { HoleValues } from "./hole-values.js";
import type { Candidate } from "./unknowns/values.js";

/** One way to read a stretch of the input. */
export interface Option {
  /** A few words that name it: "US gallons". An option that no note can mention needs none. */
  readonly label?: Message | string;
  /** What to type in its place to select this option outright. */
  readonly spelling?: Message | string;
  /** When it fits but was not taken, a note says so. */
  readonly plausible?: boolean;
  /** It is about as likely as the first, so when both fit, the person is asked. Both need a label and a spelling. */
  readonly isAsLikely?: boolean;
  /** How unlikely it is; by default, its rank. */
  readonly cost?: number;
}

/** For the items of a hole that were left unread. */
export interface UnreadItems {
  /** What the best row of a kind builds from them. */
  fit<Type extends keyof HoleValues>(kind: string, items: Run): HoleValues[Type] | undefined;
  read(items: Run): Node;
  readArguments(group: Group): Node[];
  /** Reads them as algebra in an unknown, which hides any other meaning of its name. */
  readIn(items: Run, unknown: string): Node;
  /** The local variable that `readIn` gives the unknown. */
  readonly unknownSlot: number;
  /** The words that may stand for an unknown, each once, the likeliest first. */
  candidatesIn(items: Run): Candidate[];
  mentions(items: Run, name: string): boolean;
}

/**
 * What the words of a label must be. "noun": ordinary nouns or names. "title": those, also if some row has them.
 * "free": anything but a word of meaning. "remark": anything, but a warning is given unless they are ordinary. "none":
 * the row has already made sure.
 */
export type Scrutiny = "noun" | "title" | "free" | "remark" | "none";

/** What a meaning may ask and say. It has no place in the input, so a meaning cannot read on. */
export interface PhraseContext {
  readonly scope: Scope;
  readonly strict: boolean;
  readonly budget: Budget;
  /** The body of a function is being read. */
  readonly inFunction: boolean;
  /** Every token of the statement. */
  readonly tokens: readonly Token[];
  readonly unread: UnreadItems;
  /** Undefined if the node does not check. */
  typeOf(node: Node): Type | undefined;
  textOf(at: Position): string;

  /** A fork. The first option is taken unless the statement then fails to check. */
  choose<One extends Option>(key: string, at: Position, options: readonly One[]): One;
  note(kind: Remark["kind"], said: Message): void;
  remark(note: Remark): void;
  /** Names a guess, and gives the input with `spelling` in place of `at` as the other reading. */
  guess(said: Message, other: Message | string, at: Position, spelling: Message | string): void;
  /** The whole input with `spelling` in place of `at`, for a question to offer. */
  respelt(at: Position, spelling: Message | string): string;
  /** A message in the person's language, for text that becomes part of the tree. */
  worded(said: Message): string;

  /** A call of a library function, whatever the person has defined. */
  call(name: string, operands: readonly Node[], at: Position, wording?: Wording): Node;
  /** Reads an expression in the typed language, with trees in place of some names. */
  expand(source: string, holes: Readonly<Record<string, Node>>, at: Position): Node;

  /** The value that a word list gives to a word or phrase. */
  lookUp(list: string, phrase: string): number | string | undefined;
  /** Whether some word of the statement is in a word list. */
  mentions(list: string): boolean;
  /** `words` are those in it that have yet to be judged, and `scrutiny` says how. */
  passOver(label: Position, scrutiny?: Scrutiny, words?: Position): void;
  /** The reading rests on something that was not typed, such as a product, so its result must make sense. */
  assume(): void;
  /** The words that have been passed over so far. */
  labels(): readonly Position[];
  /** Whether a label stands right after an amount. */
  isLabelled(amount: Position): boolean;
  /** Takes back a label that has a meaning after all. */
  claim(label: Position): void;
}
