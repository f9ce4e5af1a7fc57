import type { Style } from "../model/scope.js";
import type { Node } from "../model/tree.js";
import type { Scheme, Type } from "../model/type.js";
import type { Binding } from "../model/value.js";
import type { Json } from "./json.js";
import type { OwnUnit } from "./own-units.js";

export const DEFINITION_KINDS = ["variable", "function", "unit", "dimension", "struct"] as const;

/** A `where` name. */
export interface Local {
  readonly name: string;
  readonly node: Node;
  readonly annotation?: Type | undefined;
}

/** What a function does, as plain trees. */
export interface Body {
  /** It runs as in strict reading. */
  readonly strict: boolean;
  readonly locals: readonly Local[];
  readonly node: Node;
}

/** What a declaration gives its name to mean. A unit without a dimension brings a new one. */
export interface Meaning {
  binding?: Binding;
  body?: Body;
  unit?: OwnUnit;
  type?: { name: string; scheme: Scheme };
}

/**
 * One definition, which never changes. Redefining a name makes another, and whatever used the old one still holds
 * it, so every definition keeps its meaning.
 */
export interface Definition {
  readonly id: string;
  readonly kind: (typeof DEFINITION_KINDS)[number];
  readonly name: string;
  /** The definitions that it needs, under the keys by which it found them. */
  readonly uses: Map<string, Definition>;
  /** For all but variables: what was typed, under which settings, and when. It is kept to be shown. */
  readonly source?: { readonly text: string; readonly style: Style; readonly at: number };
  /** For all but variables: its meaning, as saved. One from format 1 has none until its source has been read. */
  understood?: string | undefined;
  /** What stood before a variable's `let`, such as `@name("Rent")`. The others have theirs in their source. */
  readonly decorators?: string | undefined;
  /** A variable's value as saved, or the size of a unit from format 1. */
  stored?: Json | undefined;
  /** A variable's type, as saved, where its value alone would fit others too: a zero, or an empty list. */
  type?: Json | undefined;
  /** Worked out from the above when it is first needed. */
  meaning?: Meaning | undefined;
  /** Of its JSON without `understood`, once that has been measured. */
  bytes?: number | undefined;
}

/** It comes from format 1, which saved only the source. */
export const isUnread = ({ source, understood }: Definition): boolean =>
  source !== undefined && understood === undefined;

/** Definitions by key. */
export interface Names {
  get(key: string): Definition | undefined;
  keys(): Iterable<string>;
  /** The keys that a word could be a slip for. */
  near?(word: string): string[];
  readonly size: number;
}

/** Dimensions and structs have names of their own, apart from values and units. */
export const typeKey = (name: string): string => `:${name}`;
export const nameOfKey = (key: string): string => (key.startsWith(":") ? key.slice(1) : key);

/** The definitions and all that they use, each after those it uses. It keeps its own stack: chains can be long. */
export function withDependencies(roots: Iterable<Definition>, skip?: (one: Definition) => boolean): Definition[] {
  const ordered: Definition[] = [];
  const seen = new Set<Definition>();
  const stack: [Definition | undefined, Iterator<Definition>][] = [[undefined, roots[Symbol.iterator]()]];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top[1].next();
    if (next.done) {
      stack.pop();
      if (top[0]) ordered.push(top[0]);
    } else if (!seen.has(next.value) && !skip?.(next.value)) {
      seen.add(next.value);
      stack.push([next.value, next.value.uses.values()]);
    }
  }
  return ordered;
}
