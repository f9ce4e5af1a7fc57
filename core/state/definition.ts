import type { Style } from "../model/scope.js";
import type { Scheme } from "../model/type.js";
import type { Binding } from "../model/value.js";
import type { Json } from "./json.js";
import type { OwnUnit } from "./own-units.js";

export const DEFINITION_KINDS = ["variable", "function", "unit", "dimension", "struct"] as const;

/** What a declaration gives its name to mean. A unit without a dimension brings a new one. */
export interface Meaning {
  binding?: Binding;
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
  /** For all but variables: what was typed, under which settings, and when, which settles dates such as `March 1`. */
  readonly source?: { readonly text: string; readonly style: Style; readonly at: number };
  /** What stood before a variable's `let`, such as `@name("Rent")`. The others have theirs in their source. */
  readonly decorators?: string | undefined;
  /** A variable's value or a unit's size, as saved. */
  stored?: Json | undefined;
  /** A variable's type, as saved, where its value alone would fit others too: a zero, or an empty list. */
  type?: Json | undefined;
  /** Worked out from the above when it is first needed. */
  meaning?: Meaning | undefined;
  /** Of its JSON, once that has been measured. */
  bytes?: number;
}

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
