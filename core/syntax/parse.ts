import nearley from "nearley";
import { type Message, message, Refusal, refuse, unfinished } from "../errors.js";
import { type Budget, builtInBudget } from "../model/budget.js";
import { grammarFor, type Starts } from "./grammar.js";
import { type Line, layOut } from "./layout.js";
import { tokenize } from "./lexer.js";
import { describeItem, nest, unnested } from "./nest.js";
import type { Item, Run, Signature, StatementSyntax, Token } from "./tree.js";

const LONG_STATEMENT = 1000;
const STEPS_PER_ITEM = 60;

/** The part of a nearley parser's chart that error messages need. */
interface Chart {
  table: ({ scannable: { dot: number; rule: { symbols: { expected?: Message }[] } }[] } | undefined)[];
}

class ItemParser extends nearley.Parser {
  /** nearley's own report walks the whole chart; ours is written in `parseItems`. */
  reportError(): string {
    return "";
  }
}

/** Hands nearley items that are already made. */
class Replay {
  private index = 0;
  constructor(
    private readonly items: Run,
    private readonly budget: Budget,
  ) {}
  next(): Item | undefined {
    this.budget.spend(STEPS_PER_ITEM);
    return this.index < this.items.length ? this.items[this.index++] : undefined;
  }
  reset(): void {}
  save(): nearley.LexerState {
    return this;
  }
  formatError(): string {
    return "";
  }
}

/** What could have stood where the parser stopped. */
function expectations(parser: nearley.Parser): Message {
  const states = (parser as unknown as Chart).table[parser.current]?.scannable ?? [];
  const all = states.flatMap(({ rule, dot }) => rule.symbols[dot]?.expected ?? []);
  const main = all.find(({ code }) => code === "item-value" || code === "item-type");
  if (main) return main;
  const bySpelling = new Map(all.map((one) => [one.args.text ?? one.code, one]));
  // After a type, its operators could follow too, but what is missing is the body.
  const body = bySpelling.has("/") && bySpelling.get("=");
  if (body) return body;
  const others = [...bySpelling.values()];
  const last = others.pop() ?? message("item-end");
  return others.length > 0 ? message("item-choice", { others, last }) : last;
}

/** Every parse of the items. The grammar is unambiguous, so there is one. */
function parseItems<Start extends keyof Starts>(items: Run, start: Start, budget: Budget): Starts[Start][] {
  // Letting go of the chart's old columns saves memory on long input, but is slow.
  const keepHistory = items.length < LONG_STATEMENT;
  const parser = new ItemParser(grammarFor(start), {
    lexer: new Replay(items, budget) as unknown as nearley.Lexer,
    keepHistory,
  });
  try {
    parser.feed("");
  } catch (error) {
    const item = items[parser.current];
    if (error instanceof Refusal || !item) throw error;
    refuse(
      "syntax",
      message("declaration-unexpected", { expected: expectations(parser), found: describeItem(item) }),
      item,
    );
  }
  const last = items.at(-1);
  if (parser.results.length === 0)
    unfinished(message("declaration-unfinished", { expected: expectations(parser), last: last?.text ?? "" }), last);
  return parser.results;
}

/** The grammar looks inside the brackets of names and types, which stand between a keyword and its “=”. */
function withOpenHeads(items: Run): Run {
  let keyword: string | undefined;
  return items.flatMap((item) => {
    if (item.type === "keyword") keyword = item.text;
    // A dimension is defined by more types.
    else if (item.text === "=" && keyword !== "dimension") keyword = undefined;
    return keyword ? unnested(item) : item;
  });
}

export const isDeclaration = (tokens: readonly Token[]): boolean =>
  tokens[0]?.type === "keyword" || (tokens[0]?.text === "@" && tokens[1]?.type === "word");

const parsesOf = (tokens: readonly Token[], budget: Budget): Starts["declaration"][] =>
  parseItems(withOpenHeads(nest(tokens)), "declaration", budget);

export function parseLine({ tokens, comments }: Line, budget: Budget): StatementSyntax {
  const { start } = tokens[0] as Token;
  const { end } = tokens[tokens.length - 1] as Token;
  return isDeclaration(tokens)
    ? { ...(parsesOf(tokens, budget)[0] as Starts["declaration"]), start, end, tokens, comments }
    : { kind: "sentence", items: nest(tokens), start, end, tokens, comments };
}

export function splitLines(text: string, strict: boolean, budget: Budget): Line[] {
  return layOut(tokenize(text, strict, budget), strict);
}

/** For the test that no declaration is ambiguous. */
export function countParses({ tokens }: Line): number {
  return parsesOf(tokens, builtInBudget()).length;
}

/** For source that the library and the phrase tables hold. */
export function parseRun(text: string): Run {
  return nest(tokenize(text, true, builtInBudget()));
}

export function parseSignature(text: string): Signature {
  const budget = builtInBudget();
  return parseItems(tokenize(text, true, budget), "signature", budget)[0] as Signature;
}

/** The first statement of a text that holds one definition. */
export function parseStatement(text: string, strict: boolean, budget: Budget): StatementSyntax | undefined {
  const [line] = splitLines(text, strict, budget);
  return line && parseLine(line, budget);
}
