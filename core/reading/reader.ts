import { between, type Message, message, type Position, Refusal, type Remark, refuse, unfinished } from "../errors.js";
import type { Option, PhraseContext, Scrutiny, UnreadItems } from "../meanings/context.js";
import type { HoleValues } from "../meanings/hole-values.js";
import type { Budget } from "../model/budget.js";
import type { Scope } from "../model/scope.js";
import { Level, type Node, type Wording } from "../model/tree.js";
import type { Type } from "../model/type.js";
import type { Binding } from "../model/value.js";
import { wordOf } from "../model/wording.js";
import type { DecimalMark } from "../numbers/numeral.js";
import type { Item, Run, Token } from "../syntax/tree.js";
import { type Choices, guessNote, respelt } from "./choices.js";
import type { Entry, Words } from "./matcher/words.js";
import type { Trail, TrailEnd } from "./trail.js";

/** The parts of reading that the others call back into. Passing them keeps the imports free of cycles. */
export interface Grammar {
  expression(reader: Reader, level: number): Node;
  /** Whether an operator, in signs or in words, begins here. */
  atOperator(reader: Reader): boolean;
  /** Whether the words of some row of a kind stand here. Its expressions are not read. */
  mayMatch(reader: Reader, kind: string, continuing: boolean): boolean;
  match(reader: Reader, kind: string, level: number, left: Node | undefined): unknown;
  list(name: string): Words;
  unreadItems(reader: Reader): UnreadItems;
  /** Every word that some row gives a meaning to. */
  phraseWords(): ReadonlySet<string>;
  /** Splits and joins words that are glued to digits. */
  prepare(items: Run, state: ParseState): Run;
  expand(state: ParseState, source: string, holes: Readonly<Record<string, Node>>, at: Position): Node;
}

/** What holds throughout one attempt at reading a statement. */
export interface ParseState {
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
  /** Parameters and `where` names, by slot. */
  readonly locals: string[];
  /** The function being defined. Its body may name it, and may hold no label. */
  self?: Binding;
  /** While a formula is being read: what stands for each of its letters. No other own name is visible. */
  readonly holes?: ReadonlyMap<string, Node>;
  depth: number;
  /** For phrases whose sense depends on dimensions. Undefined if the node does not check. */
  typeOf(node: Node): Type | undefined;
}

/** A moment in the reading, to go back or forward to. */
export interface Mark {
  readonly index: number;
  readonly trail: TrailEnd;
}

type Stops = ReadonlySet<string> | undefined;

/** What came of reading something at a place, in some surroundings. */
interface Remembered {
  readonly what: object;
  readonly level: number;
  readonly stops: Stops;
  readonly hints: string;
  readonly outcome: unknown;
  readonly from: TrailEnd;
  readonly end: Mark;
}

/** A place in a run of items. */
export class Reader implements PhraseContext {
  index = 0;
  /** Words that end the expression being read, because the phrase around it needs them. */
  stops: Stops = undefined;
  /** What the row around this place has told the rows inside it, as `+one+other+`. */
  hints = "";
  readonly strict: boolean;
  readonly scope: Scope;
  readonly budget: Budget;
  private readonly trail: Trail;
  private remembered: Remembered[][] | undefined = undefined;
  private facts: Map<object, unknown[]> | undefined = undefined;
  private joinedStops: [outer: Stops, words: Stops, joined: Stops][] | undefined = undefined;

  /** `around` is where to point if the run is empty. */
  constructor(
    readonly items: Run,
    readonly state: ParseState,
    readonly around: Position,
  ) {
    this.strict = state.strict;
    this.scope = state.scope;
    this.budget = state.budget;
    this.trail = state.choices.trail;
  }

  /** A reader of items as they were typed. */
  static of(items: Run, state: ParseState, around: Position): Reader {
    return new Reader(state.strict ? items : state.grammar.prepare(items, state), state, around);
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

  /** The present stops and some more. The same pair gives the same set, so that `once` knows it again. */
  stopsWith(words: ReadonlySet<string>): Stops {
    const outer = this.stops;
    if (!outer) return words;
    this.joinedStops ??= [];
    const known = this.joinedStops.find((one) => one[0] === outer && one[1] === words);
    if (known) return known[2];
    const union = new Set([...outer, ...words]);
    const joined = union.size === outer.size ? outer : union;
    this.joinedStops.push([outer, words, joined]);
    return joined;
  }

  /** Takes some items, and gives the stretch they cover. */
  take(count = 1): Position {
    const first = this.peek() ?? this.fail(message("a-value"));
    this.index += count;
    return count === 1 ? first : between(first, this.peek(-1) ?? first);
  }

  /** Takes a sign or a keyword of the typed language. */
  accept(...words: string[]): boolean {
    const found = words.includes(this.word());
    if (found) this.index++;
    return found;
  }

  /** The longest entry of a word list that stands this far ahead. */
  listed(list: string, ahead = 0): Entry | undefined {
    return this.state.grammar.list(list).longestAt(this, ahead);
  }

  acceptListed(list: string): Entry | undefined {
    const entry = this.listed(list);
    if (entry) this.index += entry.words.length;
    return entry;
  }

  /** Takes the best row of a kind, and gives what its meaning builds. With `left`, a row that goes on from that. */
  match<Type extends keyof HoleValues>(kind: string, left?: Node, level = 0): HoleValues[Type] | undefined {
    return this.state.grammar.match(this, kind, level, left) as HoleValues[Type] | undefined;
  }

  /** Whether a row of a kind fits this far ahead. Nothing is taken. */
  sees(kind: string, ahead = 0): boolean {
    const mark = this.mark();
    this.index += ahead;
    try {
      return this.match(kind) !== undefined;
    } finally {
      this.rewind(mark);
    }
  }

  /** From `first` to the last item taken. */
  since(first: Position): Position {
    return between(first, this.peek(-1) ?? first);
  }

  mark(): Mark {
    return { index: this.index, trail: this.trail.end };
  }

  /** Takes back everything since the mark. */
  rewind({ index, trail }: Mark): undefined {
    this.index = index;
    this.trail.end = trail;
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

  /** Works out something about this place that depends only on the items, the first time that it is asked. */
  known<Fact>(about: (reader: Reader) => Fact): Fact {
    this.facts ??= new Map();
    let byPlace = this.facts.get(about);
    if (!byPlace) {
      byPlace = new Array(this.items.length + 1);
      this.facts.set(about, byPlace);
    }
    const { index } = this;
    if (index < 0 || index > this.items.length) return about(this);
    byPlace[index] ??= about(this);
    return byPlace[index] as Fact;
  }

  /** Reads something here, or repeats what came of it before. Rival rows then cost no more than one of them. */
  once<Value>(what: object, level: number, read: () => Value): Value {
    const { index, stops, hints, trail } = this;
    this.remembered ??= [];
    this.remembered[index] ??= [];
    const here = this.remembered[index];
    let found = here.find(
      (one) => one.what === what && one.level === level && one.stops === stops && one.hints === hints,
    );
    if (found) {
      this.index = found.end.index;
      trail.repeat(found.from, found.end.trail);
    } else {
      const from = trail.end;
      let outcome: unknown;
      try {
        outcome = read();
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        outcome = error;
      }
      found = { what, level, stops, hints, outcome, from, end: this.mark() };
      here.push(found);
    }
    if (found.outcome instanceof Refusal) throw found.outcome;
    return found.outcome as Value;
  }

  /** As `once`, for what stands in brackets, which no phrase around them can change. */
  onceInside<Value>(what: object, read: () => Value): Value {
    const { stops, hints } = this;
    [this.stops, this.hints] = [undefined, ""];
    try {
      return this.once(what, 0, read);
    } finally {
      [this.stops, this.hints] = [stops, hints];
    }
  }

  /** Reads an expression of operators at `level` or tighter. */
  expression(level: number): Node {
    return this.state.grammar.expression(this, level);
  }

  /** Reads an expression that ends at any of `stops`. */
  until(stops: Stops, level: number): Node {
    const outer = this.stops;
    this.stops = stops;
    try {
      return this.expression(level);
    } finally {
      this.stops = outer;
    }
  }

  atOperator(ahead = 0): boolean {
    const { grammar } = this.state;
    return ahead === 0 ? grammar.atOperator(this) : this.lookingAt(ahead, () => grammar.atOperator(this));
  }

  /** Reads all the items as one expression. */
  whole(): Node {
    const node = this.expression(Level.pipe);
    const extra = this.peek();
    if (!extra) return node;
    const text = this.textOf(extra);
    if (extra.type === "word" && !this.peek(1)) unfinished(message("missing-after", { text }), extra);
    return refuse("syntax", message(extra.text === "=" ? "unexpected-equals" : "unexpected-item", { text }), extra);
  }

  within(items: Run, around: Position): Reader {
    return Reader.of(items, this.state, around);
  }

  inside(items: Run, around: Position): Node {
    return this.within(items, around).whole();
  }

  fail(expected: Message): never {
    const [item, previous] = [this.peek(), this.peek(-1)];
    if (item) refuse("syntax", message("expected-instead", { expected, text: this.textOf(item) }), item);
    if (previous) unfinished(message("expected-after", { expected, text: this.textOf(previous) }), previous);
    return refuse("syntax", message("expected-here", { expected }), this.around);
  }

  passOver(at: Position, scrutiny: Scrutiny = "free", { start, end }: Position = at): void {
    this.trail.add({ kind: "label", at, doubt: { start, end, scrutiny } });
  }

  assume(): void {
    this.trail.add({ kind: "assumption" });
  }

  remark(note: Remark): void {
    this.trail.add({ kind: "note", note });
  }

  // The rest is what meanings see of the reader; `PhraseContext` describes it.

  get inFunction(): boolean {
    return this.state.self !== undefined;
  }

  get unread(): UnreadItems {
    return this.state.grammar.unreadItems(this);
  }

  get tokens(): readonly Token[] {
    return this.state.tokens;
  }

  typeOf(node: Node): Type | undefined {
    return this.state.typeOf(node);
  }

  textOf({ start, end }: Position): string {
    return this.state.source.slice(start, end);
  }

  choose<One extends Option>(key: string, at: Position, options: readonly One[]): One {
    return this.state.choices.choose(key, at, options);
  }

  note(kind: Remark["kind"], said: Message): void {
    this.remark({ kind, message: said });
  }

  guess(said: Message, other: Message | string, { start, end }: Position, spelling: Message | string): void {
    const text = this.worded(spelling);
    this.remark(guessNote(said, other, respelt(this.state.source, [{ start, end, text }]), text));
  }

  respelt({ start, end }: Position, spelling: Message | string): string {
    return respelt(this.state.source, [{ start, end, text: this.worded(spelling) }]);
  }

  worded(said: Message | string): string {
    return wordOf(said, this.scope.style.language);
  }

  call(name: string, operands: readonly Node[], { start, end }: Position, wording?: Wording): Node {
    const bindings = this.scope.builtin(name) ?? refuse("name", message("unknown-function", { name }));
    const callee: Node = { kind: "name", bindings, start, end };
    return { kind: "call", callee, arguments: operands, start, end, ...(wording && { wording }) };
  }

  expand(source: string, holes: Readonly<Record<string, Node>>, at: Position): Node {
    return this.state.grammar.expand(this.state, source, holes, at);
  }

  lookUp(list: string, phrase: string): number | string | undefined {
    return this.state.grammar.list(list).valueFor(phrase);
  }

  mentions(list: string): boolean {
    const words = this.state.grammar.list(list).firstWords;
    this.budget.spend(this.tokens.length / 8);
    return this.tokens.some((token) => token.type !== "number" && words.has(token.lower));
  }

  labels(): readonly Position[] {
    this.budget.spend(this.tokens.length / 8);
    return this.trail.labels(this.state.source);
  }

  isLabelled({ end }: Position): boolean {
    return this.labels().some(({ start }) => start >= end && start <= end + 1);
  }

  claim(at: Position): void {
    this.trail.add({ kind: "claim", at });
  }
}
