import type { Message, Position, Remark } from "../errors.js";
import type { Num } from "../numbers/index.js";
import type { Marks } from "../numbers/marks.js";
import type { Moment } from "../time/moment.js";
import { type Exchange, NO_UNITS } from "../units/algebra.js";
import type { Unit, UnitProduct } from "../units/unit.js";
import type { Budget } from "./budget.js";
import type { Scheme } from "./type.js";

export type { Moment };

/** How someone asked to see a quantity. Arithmetic drops it. */
export type Display =
  | { readonly kind: "places" | "digits"; readonly count: number }
  | { readonly kind: "fraction" | "mixed_number" | "scientific" | "engineering" | "compact" | "plain" | "ungrouped" }
  /** 2.5 million */
  | { readonly kind: "scale"; readonly word: string }
  /** 8 × 45 min */
  | { readonly kind: "multiple"; readonly size: Num }
  /** 5 ft 11 in */
  | { readonly kind: "mixed"; readonly units: readonly Unit[] }
  /** The same amount in further units. */
  | { readonly kind: "also"; readonly others: readonly Quantity[] };

export interface Quantity {
  readonly kind: "quantity";
  readonly amount: Num;
  readonly units: UnitProduct;
  /** The units were typed or asked for, so they are not to be simplified. */
  readonly pinned: boolean;
  readonly display?: Display;
}

export interface FunctionValue {
  readonly kind: "function";
  readonly callable: Callable;
  /** Arguments that are already given; they come first. */
  readonly bound: readonly Value[];
}

export interface Curves {
  readonly curves: readonly { readonly label: string; readonly function: FunctionValue }[];
  /** What the person calls the argument of the curves. */
  readonly unknown: string;
  readonly from: Quantity;
  readonly to: Quantity;
  /** Nobody asked for this range, so it may shrink to where the curves have values. */
  readonly assumed: boolean;
}

export interface Bars {
  readonly bars: readonly Quantity[];
  readonly labels: readonly string[];
}

/** What to draw. Functions are sampled only when the plot is shown, so that its range can still change. */
export type Sketch = { readonly kind: "plot"; readonly xLabel: string; readonly yLabel: string } & (Curves | Bars);

export type Value =
  | Sketch
  | Quantity
  | Moment
  | FunctionValue
  | { readonly kind: "boolean"; readonly truth: boolean }
  | { readonly kind: "string"; readonly text: string }
  | { readonly kind: "list"; readonly items: readonly Value[] }
  | { readonly kind: "struct"; readonly name: string; readonly fields: ReadonlyMap<string, Value> }
  | { readonly kind: "nothing" };

/** What a running calculation may know of the world, and the ways it may speak. */
export interface Context {
  readonly budget: Budget;
  readonly exchange: Exchange;
  readonly locale: string;
  /** What messages are worded in. */
  readonly language: string;
  readonly marks: Marks;
  readonly timeZone: string;
  /** Neither the person nor the platform gave a zone, so UTC is assumed. */
  readonly zoneIsAssumed: boolean;
  /** From the command line. */
  readonly args: readonly string[];
  /** The same throughout one input. */
  now(): Date;
  random(): number;
  note(note: Remark): void;
  print(line: string): void;
  /** Gives a way back to this point: what was printed since is dropped, and the same random numbers come again. */
  checkpoint(): () => void;
  /** A value as it appears inside a string, under a format specifier if one is given. */
  text(value: Value, format?: string): string;
}

export type Operation = (operands: readonly Value[], context: Context) => Value;

export type Binary = (left: Value, right: Value, context: Context, strict: boolean) => Value;

/** A built-in that calls functions yields each call and is resumed with its result, so the stack never grows. */
export type Steps = Generator<readonly [FunctionValue, readonly Value[]], Value, Value>;

export interface Callable {
  readonly name: string;
  /** Where saved state finds it again: a definition's id, or a library entry's key. */
  readonly id: string;
  scheme: Scheme;
  readonly parameterNames: readonly string[];
  /** A compiled body is set once it has been checked, since it may call itself. */
  body?: Code | { readonly run: Operation } | { steps(operands: readonly Value[], context: Context): Steps };
  /** Why a finite input may have no finite result. */
  readonly domain?: Message | undefined;
  /** A note that goes with every result in everyday reading. */
  readonly caveat?: Message | undefined;
  /** Its one list parameter may also be given as separate arguments. */
  readonly gathers?: boolean | undefined;
  /** The dimension of its result depends on its input, so it is checked as the program runs. */
  readonly unchecked?: boolean | undefined;
}

/** A named value. Until its definition has run, only the type is known. */
export interface Binding {
  readonly name: string;
  /** Of a library function or constant: how saved state refers to it. */
  readonly builtinId?: string;
  scheme: Scheme;
  value?: Value | undefined;
  /** Works out the value when it is first needed. */
  readonly compute?: (context: Context) => Value;
  /** Works out a constant to the digits in use, when they are not the usual ones that `value` has. */
  readonly recompute?: (context: Context) => Value;
  /** It was written as a percentage, so adding it means an increase. */
  readonly percentage?: boolean;
}

export type Instruction = { readonly at: Position } & (
  | { readonly op: "push"; readonly value: Value }
  | { readonly op: "load"; readonly binding: Binding }
  | { readonly op: "local"; readonly slot: number }
  /** Replaces the top `count` values by the operation's result. */
  | { readonly op: "apply"; readonly count: number; readonly run: Operation }
  /** The same for the top two. `convert` calls the top one if it is a function. */
  | { readonly op: "binary" | "convert"; readonly operate: Binary }
  /** Calls the function on top with the `count` values below it. */
  | { readonly op: "call"; readonly count: number }
  /** `unless` takes a boolean and jumps if it is false. */
  | { readonly op: "jump" | "unless"; target: number }
);

export interface Code {
  readonly instructions: readonly Instruction[];
  /** NaN and infinity are results like any other, as in Numbat. */
  readonly strict: boolean;
}

export const NO_VALUE: Value = { kind: "nothing" };

export function quantity(amount: Num, units = NO_UNITS, pinned = false): Quantity {
  return { kind: "quantity", amount, units, pinned };
}

export const boolean = (truth: boolean): Value => ({ kind: "boolean", truth });
export const string = (text: string): Value => ({ kind: "string", text });
export const list = (items: readonly Value[]): Value => ({ kind: "list", items });

export function struct(name: string, fields: Iterable<readonly [string, Value]>): Value {
  return { kind: "struct", name, fields: new Map(fields) };
}

export function functionValue(callable: Callable, bound: readonly Value[] = []): FunctionValue {
  return { kind: "function", callable, bound };
}

/** Narrows a value whose kind the checker has already proved. */
export function expect<Kind extends Value["kind"]>(value: Value | undefined, kind: Kind): Value & { kind: Kind } {
  if (value?.kind !== kind) throw new TypeError(`expected a ${kind}, found ${value?.kind}`);
  return value as Value & { kind: Kind };
}
