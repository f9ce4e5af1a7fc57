import { between, type Message, type Position, type Remark, refuse, unfinished } from "../errors.js";
import type { Budget } from "../model/budget.js";
import type { Scope } from "../model/scope.js";
import { Level, type Node, type Wording } from "../model/tree.js";
import type { Type } from "../model/type.js";
import type { Binding } from "../model/value.js";
import type { DecimalMark } from "../numbers/numeral.js";
import type { Item, Run, Token } from "../syntax/tree.js";
import { type Choices, guessNote, type Option, respelt } from "./choices.js";

/** The parts of the reader that the others call back into. Passing them keeps the imports free of cycles. */
export interface Grammar {
  expression(reader: Reader, level: number): Node;
  /** Whether an operator, in signs or in words, begins here. */
  atOperator(reader: Reader): boolean;
  /** Whether a phrase that stands for a value may begin here: `square root of …`. */
  atPhrase(reader: Reader): boolean;
  /** Splits and joins words that are glued to digits. */
  prepare(items: Run, sitting: Sitting): Run;
}

/** What holds throughout one attempt at reading a statement. */
export interface Sitting {
  readonly grammar: Grammar;
  readonly scope: Scope;
  readonly strict: boolean;
  readonly budget: Budget;
  readonly choices: Choices;
  /** The whole input, which positions refer to. */
  readonly source: string;
  /** Every token of the statement. */
  readonly tokens: readonly Token[];
  /** For a numeral that does not show its own. */
  decimalMark(): DecimalMark;
  /** Some word of the statement is `hex`, `base` or the like. */
  readonly namesBase: boolean;
  /** Parameters and `where` names, by slot. */
  readonly locals: string[];
  /** The function being defined. Its body may name it, and may hold no label. */
  self?: Binding;
  /** While a phrase's meaning is being read: what stands for each of its letters. No other own name is visible. */
  readonly holes?: ReadonlyMap<string, Node>;
  readonly notes: Remark[];
  /** Labels and other words that were passed over. */
  readonly skipped: Position[];
  depth: number;
  /** For phrases whose sense depends on dimensions. Undefined if the node does not check. */
  typeOf(node: Node): Type | undefined;
}

export interface Mark {
  readonly index: number;
  readonly notes: number;
  readonly skipped: number;
  readonly forks: number;
}

const LONGER_ENDS = new Set("-> == != < <= > >= && || |>".split(" "));

/** Whether a term ends before this item beyond doubt, which spares most of the search for what else might follow. */
export function isPlainEnd(item: Item | undefined): boolean {
  if (!item) return true;
  const { type, text } = item;
  if (type !== "symbol") return type === "word" && text === "to";
  return text === "+" || text === "*" || (text === "-" || text === "/" ? item.spaced : LONGER_ENDS.has(text));
}

/** A place in a run of items. */
export class Reader {
  index = 0;
  /** Words that end the expression being read, because the phrase around it needs them. */
  stops: ReadonlySet<string> | undefined;
  readonly items: Run;
  readonly strict: boolean;
  readonly scope: Scope;

  /** `around` is where to point if the run is empty. */
  constructor(
    items: Run,
    readonly sitting: Sitting,
    readonly around: Position,
  ) {
    this.strict = sitting.strict;
    this.scope = sitting.scope;
    this.items = sitting.strict ? items : sitting.grammar.prepare(items, sitting);
  }

  peek(ahead = 0): Item | undefined {
    // Reading past either end of an array is very slow.
    const index = this.index + ahead;
    return index >= 0 && index < this.items.length ? this.items[index] : undefined;
  }

  /** A word in lower case, a sign, or an opening bracket; "" past the end. Strict reading keeps letter case. */
  word(ahead = 0): string {
    const item = this.peek(ahead);
    return item ? (this.strict ? item.text : item.lower) : "";
  }

  /** Whether there is an item, with no space before it. */
  tight(ahead = 0): boolean {
    return this.peek(ahead)?.spaced === false;
  }

  get done(): boolean {
    return this.index >= this.items.length;
  }

  get stopped(): boolean {
    return this.done || this.stops?.has(this.word()) === true;
  }

  get atPlainEnd(): boolean {
    return isPlainEnd(this.peek());
  }

  /** Takes some items, and gives the stretch they cover. */
  take(count = 1): Position {
    const first = this.peek() ?? this.fail("a value");
    this.index += count;
    return count === 1 ? first : between(first, this.peek(-1) ?? first);
  }

  accept(...words: string[]): boolean {
    const found = words.includes(this.word());
    if (found) this.index++;
    return found;
  }

  /** From `first` to the last item taken. */
  since(first: Position): Position {
    return between(first, this.peek(-1) ?? first);
  }

  textOf({ start, end }: Position): string {
    return this.sitting.source.slice(start, end);
  }

  mark(): Mark {
    const { notes, skipped, choices } = this.sitting;
    return { index: this.index, notes: notes.length, skipped: skipped.length, forks: choices.forks.length };
  }

  /** Takes back everything since the mark. */
  rewind(mark: Mark): undefined {
    const { notes, skipped, choices } = this.sitting;
    this.index = mark.index;
    while (notes.length > mark.notes) notes.pop();
    while (skipped.length > mark.skipped) skipped.pop();
    while (choices.forks.length > mark.forks) choices.forks.pop();
    return undefined;
  }

  /** Looks at what stands further on, without moving. */
  lookingAt<Result>(ahead: number, look: () => Result): Result {
    this.index += ahead;
    try {
      return look();
    } finally {
      this.index -= ahead;
    }
  }

  /** Reads an expression of operators at `level` or tighter. */
  expression(level: number): Node {
    return this.sitting.grammar.expression(this, level);
  }

  /** Reads an expression that ends at any of `stops`. */
  until(stops: ReadonlySet<string> | undefined, level: number): Node {
    const outer = this.stops;
    this.stops = stops;
    try {
      return this.expression(level);
    } finally {
      this.stops = outer;
    }
  }

  atOperator(ahead = 0): boolean {
    const { grammar } = this.sitting;
    return ahead === 0 ? grammar.atOperator(this) : this.lookingAt(ahead, () => grammar.atOperator(this));
  }

  /** Reads all the items as one expression. */
  whole(): Node {
    const node = this.expression(Level.pipe);
    const extra = this.peek();
    if (!extra) return node;
    if (extra.type === "word" && !this.peek(1)) unfinished(`Something is missing after “${extra.text}”.`, extra);
    const hint = extra.text === "=" ? " Define a name with “let”, or compare with “==”." : "";
    return refuse("syntax", `Unexpected “${this.textOf(extra)}”.${hint}`, extra);
  }

  inside(items: Run, around: Position): Node {
    return new Reader(items, this.sitting, around).whole();
  }

  choose<One extends Option>(key: string, at: Position, options: readonly One[]): One {
    return this.sitting.choices.choose(key, at, options);
  }

  note(kind: Remark["kind"], message: Message | string): void {
    this.sitting.notes.push({ kind, message });
  }

  /** Names a guess, and gives the input with `spelling` in place of `at` as the other reading. */
  guess(said: Message | string, other: Message | string, at: Position, spelling: string): void {
    const input = respelt(this.sitting.source, [{ start: at.start, end: at.end, text: spelling }]);
    this.sitting.notes.push(guessNote(said, other, input, spelling));
  }

  /** A call of a library function, whatever the person has defined. */
  call(name: string, operands: readonly Node[], { start, end }: Position, wording?: Wording): Node {
    const bindings = this.scope.builtin(name) ?? refuse("name", `There is no function called “${name}”.`);
    const callee: Node = { kind: "name", bindings, start, end };
    return { kind: "call", callee, arguments: operands, start, end, ...(wording && { wording }) };
  }

  fail(expected: string): never {
    const [item, previous] = [this.peek(), this.peek(-1)];
    if (item) refuse("syntax", `Expected ${expected} here, not “${this.textOf(item)}”.`, item);
    if (previous) unfinished(`Expected ${expected} after “${this.textOf(previous)}”.`, previous);
    return refuse("syntax", `Expected ${expected} here.`, this.around);
  }
}
