import { between, refuse } from "../errors.js";
import { chain, Level, type Node, numberIn, OPERATOR_LEVELS, type Operator } from "../model/tree.js";
import { once } from "../once.js";
import { callNode } from "./calls.js";
import { convertTo } from "./conversion.js";
import { mayBeDate } from "./dates/signs.js";
import { prepare } from "./glued.js";
import { PhraseBook } from "./matching.js";
import { isFunction, resolve } from "./names.js";
import { readNumber } from "./numerals.js";
import { everydayProduct, everydaySum } from "./operations.js";
import { PHRASES } from "./phrases/index.js";
import { type Grammar, isPlainEnd, type Reader } from "./reader.js";
import { negated, readFactor, readProduct } from "./terms.js";
import { wordSet } from "./words.js";

/** Each bracket costs two or three levels, and each level several frames of JavaScript's stack. */
const DEEPEST_READING = 620;

/** `->` is a phrase, since what follows it need not be an expression. */
const SIGNS: ReadonlyMap<string, number> = new Map(
  Object.entries(OPERATOR_LEVELS).filter(([sign]) => sign !== "->" && sign !== "^"),
);
const PIPES = wordSet("|> //");
const THEN = wordSet("then");
const ELSE = wordSet("else");

/** After `//` these are a comment on a line of a sheet, not a call. */
const SHEET_WORDS = wordSet("sum total average avg");

const phrases = once(() => new PhraseBook(PHRASES));

function readConditional(reader: Reader): Node {
  const first = reader.take();
  const condition = reader.until(THEN, Level.conditional);
  if (!reader.accept("then")) reader.fail("“then”");
  const whenTrue = reader.until(ELSE, Level.conditional);
  if (!reader.accept("else")) reader.fail("“else”");
  const whenFalse = reader.expression(Level.conditional);
  return { kind: "if", condition, whenTrue, whenFalse, ...between(first, whenFalse) };
}

/** A number with only an operator after it can be nothing else, which spares the search for dates, units and labels. */
function atLoneNumber(reader: Reader): boolean {
  const item = reader.peek();
  if (item?.type !== "number" || reader.stops || !isPlainEnd(reader.peek(1))) return false;
  return reader.strict || !mayBeDate(reader, item);
}

function readOperand(reader: Reader, level: number): Node {
  if (atLoneNumber(reader)) return readNumber(reader);
  const word = reader.word();
  // No phrase begins with a numeral, and looking one up is slow.
  const phrase = reader.peek()?.type === "number" ? undefined : phrases().read(reader, level);
  if (phrase) return phrase;
  if (word === "if") return readConditional(reader);
  if (word !== "-" && word !== "+" && word !== "!")
    return level >= Level.power ? readFactor(reader) : readProduct(reader);
  const sign = reader.take();
  const operand = reader.expression(Math.max(level, word === "!" ? Level.not : Level.sign));
  if (word === "!") return { kind: "not", operand, ...between(sign, operand) };
  return word === "-" ? negated(operand, sign) : operand;
}

/** `x // f`: a call, a floor division or a comment, by what follows. */
function readSlashes(reader: Reader, left: Node): Node | undefined {
  const [slashes, next] = [reader.peek(), reader.peek(1)];
  if (reader.strict || !slashes || !next) return undefined;
  if (next.type !== "word") {
    reader.index++;
    const divisor = reader.expression(Level.sign);
    reader.guess("Read “//” as division rounded down.", "plain division", slashes, "/");
    return reader.call("floor", [chain(left, "/", divisor)], between(left, divisor));
  }
  const node = reader.lookingAt(1, () => resolve(reader, "value") ?? undefined)?.node;
  const isCall = (node?.kind === "name" && isFunction(node.bindings[0])) || node?.kind === "local";
  if ((isCall || isFunction(reader.scope.builtin(next.text)?.[0])) && !SHEET_WORDS.has(next.lower)) return undefined;
  const comment = reader.take(reader.items.length - reader.index);
  if (node && !isCall) reader.sitting.skipped.push(comment);
  return left;
}

/** `x |> f(a)` is `f(a, x)`. */
function readPipe(reader: Reader, left: Node): Node {
  reader.index++;
  const item = reader.peek() ?? reader.fail("a function");
  const bindings = reader.word(1) === "(" || reader.scope.own(item.text) ? undefined : reader.scope.builtin(item.text);
  const isLocal = reader.sitting.locals.includes(item.text);
  const { start, end } = item;
  const target: Node =
    bindings && !isLocal && reader.take() ? { kind: "name", bindings, start, end } : readFactor(reader);
  const at = between(left, target);
  return target.kind === "call"
    ? callNode(reader, target.callee, [...target.arguments, left], at)
    : callNode(reader, target, [left], at);
}

/** `8/2(1+3)` is read as Numbat and most textbooks do, but half the world expects 16. */
function noteImplicitProduct(reader: Reader, divisor: Node): void {
  const second =
    divisor.kind === "chain" && divisor.level === Level.juxtaposition ? divisor.links[0]?.operand : undefined;
  if (!second || second.kind === "quantity" || divisor.kind !== "chain" || !numberIn(divisor.first)) return;
  if (reader.sitting.source[divisor.start] === "(") return;
  const gap = { start: divisor.first.end, end: second.start };
  reader.guess(`Divided by all of “${reader.textOf(divisor)}”.`, "left to right", gap, " * ");
}

function readSign(reader: Reader, left: Node, operator: Operator, level: number): Node {
  reader.index++;
  const right = reader.expression(level + 1);
  if (reader.strict) return chain(left, operator, right, level);
  if (operator === "+" || operator === "-") return everydaySum(reader, left, operator, right);
  if (operator === "*") return everydayProduct(left, right);
  if (operator === "/") noteImplicitProduct(reader, right);
  // "45 cm > inches" is an arrow, since nobody compares with one inch that way.
  if (
    operator === ">" &&
    right.kind === "quantity" &&
    !right.amount &&
    reader.done &&
    left.kind === "quantity" &&
    left.amount
  ) {
    reader.guess("Read “>” as a conversion.", "a comparison", { start: right.start, end: right.start }, "1 ");
    return convertTo(reader, left, right);
  }
  return chain(left, operator, right, level);
}

/** `>>` is two tokens, since it also closes `List<List<T>>`; the phrase tables read it. */
const isShift = (reader: Reader): boolean => reader.word() === ">" && reader.word(1) === ">" && reader.tight(1);

function readOperator(reader: Reader, left: Node, level: number): Node | undefined {
  const word = reader.word();
  const own = SIGNS.get(word);
  if (own !== undefined && !isShift(reader))
    return own >= level ? readSign(reader, left, word as Operator, own) : undefined;
  if (!PIPES.has(word)) return phrases().read(reader, level, left);
  const isDivision = word === "//" && !reader.strict && reader.peek(1)?.type !== "word";
  if (level > (isDivision ? Level.product : Level.pipe)) return undefined;
  return (word === "//" ? readSlashes(reader, left) : undefined) ?? readPipe(reader, left);
}

/** Precedence climbing, over the signs above and the phrase tables. */
function expression(reader: Reader, level: number): Node {
  const { sitting } = reader;
  sitting.budget.spend(8);
  if (++sitting.depth > DEEPEST_READING)
    refuse("limit", "This expression is past the limit on nesting.", reader.peek());
  try {
    let node = readOperand(reader, level);
    while (!reader.stopped) {
      const longer = readOperator(reader, node, level);
      if (!longer) break;
      node = longer;
    }
    return node;
  } finally {
    sitting.depth--;
  }
}

export const GRAMMAR: Grammar = {
  expression,
  atOperator: (reader) => {
    const word = reader.word();
    return SIGNS.has(word) || PIPES.has(word) || phrases().atOperator(reader);
  },
  atPhrase: (reader) => phrases().atValue(reader),
  prepare,
};
