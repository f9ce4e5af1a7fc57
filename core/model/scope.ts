import type { Dialect, Unit } from "../units/unit.js";
import type { Scheme } from "./type.js";
import type { Binding } from "./value.js";

/** The settings that decide what words mean. A stored function keeps those it was defined under. */
export interface Style {
  readonly dialect: Dialect;
  readonly locale: string;
  /** Such as "de". It need not have a pack. */
  readonly language: string;
  readonly timeZone: string;
  readonly angle: "radians" | "degrees";
  /** The text is a function that was saved as typed, whose value must stay what it was then. */
  readonly released?: boolean;
}

/** What the reader may ask about the names and history around a statement. */
export interface Scope {
  readonly style: Style;
  /** Neither the person nor the platform gave a zone, so `style.timeZone` is UTC. */
  readonly zoneIsAssumed: boolean;
  /** The statement is a line of a sheet, whose layout shows that an unknown word is a label. */
  readonly isInSheet?: boolean;
  now(): Date;
  readonly hasOwnNames: boolean;
  /** A variable or function that the person, or a module, defined. */
  own(name: string): Binding | undefined;
  ownUnit(word: string): Unit | undefined;
  /** With `near`, only those that it could be a slip for, which is far quicker. */
  ownNames(near?: string): Iterable<string>;
  /** A dimension or struct by name. */
  type(name: string): Scheme | undefined;
  /** Every signature of a library function, or the one binding of a constant. */
  builtin(name: string): readonly Binding[] | undefined;
  builtinNames(): Iterable<string>;
  /** Whether a word begins a library name of several words, as `speed` begins `speed_of_light`. */
  startsBuiltin(word: string): boolean;
  /** The last answer. */
  answer(): Binding | undefined;
  /** The latest run of answers of one dimension, as a list. */
  answers(): Binding | undefined;
  /** What input such as `* 2` carries on from: `ans`, or the variable or total that was shown since. */
  lastShown(): string | undefined;
}
