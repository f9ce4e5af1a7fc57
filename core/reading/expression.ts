import { between, message, refuse } from "../errors.js";
import { callNode, isFunction } from "../meanings/calls.js";
import { convertTo } from "../meanings/convert.js";
import { everydayProduct, everydaySum, negated } from "../meanings/operations.js";
import { chain, Level, type Node, numberIn, OPERATOR_LEVELS, type Operator } from "../model/tree.js";
import { skipLabelAfterPhrase } from "./labels.js";
import { resolve } from "./names.js";
import type { Reader } from "./reader.js";
import { readFactor, readProduct } from "./terms.js";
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

function readConditional(reader: Reader): Node {
  const first = reader.take();
  const condition = reader.until(THEN, Level.conditional);
  if (!reader.accept("then")) reader.fail(message("quoted", { text: "then" }));
  const whenTrue = reader.until(ELSE, Level.conditional);
  if (!reader.accept("else")) reader.fail(message("quoted", { text: "else" }));
  const whenFalse = reader.expression(Level.conditional);
  return { kind: "if", condition, whenTrue, whenFalse, ...between(first, whenFalse) };
}

function readOperand(reader: Reader, level: number): Node {
  const phrase = reader.match<"node">("phrase", undefined, level);
  if (phrase) return phrase;
  const word = reader.word();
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
    reader.guess(message("floor-division"), message("plain-division"), slashes, "/");
    return reader.call("floor", [chain(left, "/", divisor)], between(left, divisor));
  }
  const node = reader.lookingAt(1, () => resolve(reader, "value") ?? undefined)?.node;
  const isCall = (node?.kind === "name" && isFunction(node.bindings[0])) || node?.kind === "local";
  if ((isCall || isFunction(reader.scope.builtin(next.text)?.[0])) && !reader.listed("totalWord", 1)) return undefined;
  const comment = reader.take(reader.items.length - reader.index);
  if (node && !isCall) reader.passOver(comment, "none");
  return left;
}

/** `x |> f(a)` is `f(a, x)`. */
function readPipe(reader: Reader, left: Node): Node {
  reader.index++;
  const item = reader.peek() ?? reader.fail(message("a-function"));
  const bindings = reader.word(1) === "(" || reader.scope.own(item.text) ? undefined : reader.scope.builtin(item.text);
  const isLocal = reader.state.locals.includes(item.text);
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
  if (reader.state.source[divisor.start] === "(") return;
  const gap = { start: divisor.first.end, end: second.start };
  reader.guess(message("divided-by-all", { text: reader.textOf(divisor) }), message("left-to-right"), gap, " * ");
}

function readSign(reader: Reader, left: Node, operator: Operator, level: number): Node {
  reader.index++;
  const right = reader.expression(level + 1);
  if (reader.strict) return chain(left, operator, right, level);
  if (operator === "+" || operator === "-") return everydaySum(reader, left, operator, right);
  if (operator === "*") return everydayProduct(reader, left, right);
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
    reader.guess(
      message("greater-as-conversion"),
      message("a-comparison"),
      { start: right.start, end: right.start },
      "1 ",
    );
    return convertTo(reader, left, right);
  }
  return chain(left, operator, right, level);
}

function readOperator(reader: Reader, left: Node, level: number): Node | undefined {
  // Rows come first, since some begin with a sign: `$80 - 20% off`.
  const phrase = reader.match<"node">("phrase", left, level);
  if (phrase) return phrase;
  const word = reader.word();
  const own = SIGNS.get(word);
  if (own !== undefined) return own >= level ? readSign(reader, left, word as Operator, own) : undefined;
  if (!PIPES.has(word)) return undefined;
  const isDivision = word === "//" && !reader.strict && reader.peek(1)?.type !== "word";
  if (level > (isDivision ? Level.product : Level.pipe)) return undefined;
  return (word === "//" ? readSlashes(reader, left) : undefined) ?? readPipe(reader, left);
}

/** Precedence climbing, over the signs above and the rows of phrases. */
export function expression(reader: Reader, level: number): Node {
  const { state } = reader;
  state.budget.spend(8);
  if (++state.depth > DEEPEST_READING) refuse("limit", message("expression-too-deep"), reader.peek());
  try {
    let node = readOperand(reader, level);
    while (!reader.stopped) {
      const longer = readOperator(reader, node, level);
      if (longer) node = longer;
      // "split between five players"
      else if (level > Level.conversion || !skipLabelAfterPhrase(reader, node)) break;
    }
    return node;
  } finally {
    state.depth--;
  }
}

export function atOperator(reader: Reader): boolean {
  const item = reader.peek();
  if (item?.type === "symbol" && (SIGNS.has(item.text) || PIPES.has(item.text))) return true;
  return reader.state.grammar.mayMatch(reader, "phrase", true);
}
