import type { Message } from "../errors.js";
import type { Context, Operation, Steps, Value } from "../model/value.js";
import type { Effort } from "../numbers/index.js";

/** An input, and text that its answer shows. A test runs every one. */
export type Example = readonly [input: string, shows: string];

interface Entry {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Further names that hold in one reading only, such as `log`. */
  readonly everydayAliases?: readonly string[];
  readonly strictAliases?: readonly string[];
  /** The entry exists in one reading only. */
  readonly only?: "everyday" | "strict";
  readonly description: string;
  readonly example: Example;
}

/** Entries may share a name: a call takes the first whose signature fits. */
export type FunctionEntry = Entry & {
  /** As in a definition: `<D: Dim>(x: D^2) -> D`. */
  readonly signature: string;
  /** Tells entries of one name apart in saved state; the first has none. Give a new one the next unused number. */
  readonly overload?: number;
  /** Its one list parameter may also be given as separate arguments: `mean(1, 2, 3)`. */
  readonly gathers?: true;
  /** The dimension of its result depends on its input, so it is checked as the program runs. */
  readonly unchecked?: true;
  /** Without its last argument it gives a function, for use after `->`: `255 -> base(2)`. */
  readonly curried?: true;
  /** In everyday reading, the message that takes the place of a NaN or infinite result. */
  readonly domain?: Message;
  /** In everyday reading, a note that goes with every result, where the name could mean something else. */
  readonly caveat?: Message;
} & (
    | { readonly run: Operation }
    /** For a function that calls functions. */
    | { steps(operands: readonly Value[], context: Context): Steps }
    /** An expression in the strict language, compiled when the function is first named. */
    | { readonly body: string }
  );

export type ConstantEntry = Entry &
  (
    | { readonly value: (effort: Effort) => Value }
    /** An expression in the strict language, worked out when the constant is first named. */
    | { readonly definition: string }
  );

export interface StructEntry extends Entry {
  /** A whole `struct` declaration. */
  readonly source: string;
}

/** Help, completion and the reference pages all come from these. */
export interface Topic {
  readonly title: string;
  readonly functions?: readonly FunctionEntry[];
  readonly constants?: readonly ConstantEntry[];
  readonly structs?: readonly StructEntry[];
}
