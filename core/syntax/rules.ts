import type { ParserRule } from "nearley";
import { type Message, message } from "../errors.js";
import type { Item, Token, TokenType } from "./tree.js";

/** A typed way to write nearley rules, so that the grammar needs no compile step and its actions are checked. */
export interface Part<Result> {
  readonly symbol: string | { test(item: Item): boolean };
  /** Never set: it only carries the type. */
  readonly result?: Result;
}

type Results<Parts extends readonly Part<unknown>[]> = {
  [Index in keyof Parts]: Parts[Index] extends Part<infer Result> ? Result : never;
};

/** `expected` is how an error message names the item. */
export function item<Kind extends Item>(expected: Message, test: (item: Item) => boolean): Part<Kind> {
  const symbol = { expected, test };
  return { symbol };
}

export function ofType(type: TokenType, expected: Message): Part<Token> {
  return item(expected, (one) => one.type === type);
}

export function exactly(text: string, type: TokenType = "symbol"): Part<Token> {
  return item(message("item-as-typed", { text }), (one) => one.text === text && one.type === type);
}

interface Alternatives<Result> {
  is<const Parts extends readonly Part<unknown>[]>(parts: Parts, build: (results: Results<Parts>) => Result): void;
}

export class Rules {
  readonly all: ParserRule[] = [];
  private count = 0;

  declare<Result>(name = `part ${this.count++}`): Part<Result> {
    return { symbol: name };
  }

  /** Gives a way to add rules for `target`. */
  of<Result>(target: Part<Result>): Alternatives<Result> {
    return {
      is: (parts, build) => {
        const symbols = parts.map((part) => part.symbol);
        const postprocess = build as (data: unknown) => Result;
        this.all.push({ name: String(target.symbol), symbols, postprocess });
      },
    };
  }

  /** The parts in a row, or nothing. */
  optional<const Parts extends readonly Part<unknown>[], Result>(
    parts: Parts,
    build: (results: Results<Parts>) => Result,
  ): Part<Result | undefined> {
    const target = this.declare<Result | undefined>();
    this.of(target).is([], () => undefined);
    this.of(target).is(parts, build);
    return target;
  }

  /** One or more, for short lists. */
  some<Result>(part: Part<Result>, separator?: Part<Token>): Part<Result[]> {
    const target = this.declare<Result[]>();
    this.of(target).is([part], ([one]) => [one]);
    if (separator) this.of(target).is([target, separator, part], ([list, , one]) => [...list, one]);
    else this.of(target).is([target, part], ([list, one]) => [...list, one]);
    return target;
  }

  /** None or more; a separator may also follow the last. */
  any<Result>(part: Part<Result>, separator?: Part<Token>): Part<Result[]> {
    const target = this.declare<Result[]>();
    const some = this.some(part, separator);
    this.of(target).is([], () => []);
    this.of(target).is([some], ([list]) => list);
    if (separator) this.of(target).is([some, separator], ([list]) => list);
    return target;
  }
}
