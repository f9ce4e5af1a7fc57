import { message, type Position } from "../errors.js";
import type { Code } from "../languages/pack.js";
import type { Rank } from "../languages/rows.js";
import type { Node } from "../model/tree.js";
import type { PhraseContext } from "./context.js";
import type { HoleValues } from "./hole-values.js";

export type ValueType = keyof HoleValues;

/** The type of a hole's value. With `?` a row may lack it, and with `*` it is a list of all that were read. */
export type Wanted = ValueType | `${ValueType}?` | `${ValueType}*`;

type ValueOf<One extends Wanted> = One extends `${infer Type extends ValueType}?`
  ? HoleValues[Type] | undefined
  : One extends `${infer Type extends ValueType}*`
    ? readonly HoleValues[Type][]
    : HoleValues[One & ValueType];

/** The stretch of the input that filled a hole. */
export type PlaceOf = (hole: string) => Position;

/** Undefined means that the row does not apply after all. `at` is all that the row covers. */
export type Build<Holes, Value> = (
  holes: Holes,
  context: PhraseContext,
  at: Position,
  placeOf: PlaceOf,
) => Value | undefined;

interface Traits {
  /** How tightly it binds as a phrase: one of `Level`. */
  readonly level?: number;
  /** For rows that state no rank of their own. */
  readonly rank?: Rank;
}

/** What rows build from the values of their holes. It knows no words, and cannot move in the input. */
export interface Meaning extends Traits {
  readonly takes: Readonly<Record<string, Wanted>>;
  readonly gives: ValueType;
  readonly build: Build<never, unknown>;
}

/** Meanings under the names by which rows call them. */
export type Meanings = Readonly<Record<string, Meaning>>;

/** Has the compiler check `build` against what the meaning says it takes and gives. */
export function meaning<const Takes extends Record<string, Wanted>, Gives extends ValueType>(
  definition: Traits & {
    readonly takes: Takes;
    readonly gives: Gives;
    readonly build: Build<{ readonly [Name in keyof Takes]: ValueOf<Takes[Name]> }, HoleValues[Gives]>;
  },
): Meaning {
  return definition;
}

/** A meaning that makes an expression out of expressions. */
export function phrase<const Name extends string>(
  level: number,
  names: readonly Name[],
  build: Build<Readonly<Record<Name, Node>>, Node>,
): Meaning {
  const takes: Record<string, Wanted> = {};
  for (const name of names) takes[name] = "node";
  return { level, takes, gives: "node", build };
}

/** A meaning written in the typed language, where each lone letter is a hole. */
export function formula(level: number, source: string): Meaning {
  return phrase(level, source.match(/\b[a-z]\b/g) ?? [], (holes, context, at) => context.expand(source, holes, at));
}

export const ranked = (rank: Rank, one: Meaning): Meaning => ({ ...one, rank });

/** The same meaning, with a note on what it assumes. */
export function noted(code: Code, one: Meaning): Meaning {
  const build: Meaning["build"] = (holes, context, at, placeOf) => {
    const value = one.build(holes, context, at, placeOf);
    if (value !== undefined) context.note("info", message(code));
    return value;
  };
  return { ...one, build };
}
