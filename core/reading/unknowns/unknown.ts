import { type Position, refuse } from "../../errors.js";
import { Level, literal, type Node, type NodeOf } from "../../model/tree.js";
import { type Type, variablesIn } from "../../model/type.js";
import { type Callable, functionValue, type Operation } from "../../model/value.js";
import type { Run } from "../../syntax/tree.js";
import { isOwnName } from "../names.js";
import type { Reader } from "../reader.js";
import { asAlgebra } from "./algebra.js";
import { Claim, candidatesIn } from "./candidates.js";
import { extentOf, LONGEST_REQUEST } from "./shapes.js";

/** Only a whole statement asks for a plot or a solution; a function's body cannot. */
export function startsRequest(reader: Reader): boolean {
  const { depth, self } = reader.state;
  return reader.index === 0 && depth === 1 && !self && !isOwnName(reader);
}

/** The rest of the statement, without the brackets of `plot(…)` or a colon before it. */
export function takeRequest(reader: Reader, wanted: string): Run {
  reader.accept(":");
  if (reader.done) reader.fail(wanted);
  const items = reader.items.slice(reader.index);
  const at = reader.take(items.length);
  const [first] = items;
  const inner = items.length === 1 && first?.type === "group" && first.text === "(" ? first.items : items;
  if (inner.length === 0) refuse("syntax", `Expected ${wanted} here.`, at);
  if (inner.length > LONGEST_REQUEST) refuse("limit", `The limit here is ${LONGEST_REQUEST} words and signs.`, at);
  return inner;
}

/** The name that the items leave open, if any. Two free letters are refused. */
export function unknownIn(reader: Reader, items: Run, advice: string): string | undefined {
  const [best, second] = candidatesIn(items, reader.scope);
  if (best && second?.claim === Claim.freeLetter)
    refuse("name", `Both “${best.word.text}” and “${second.word.text}” are unknown. ${advice}`, second.word);
  if (best && best.claim >= Claim.loneUnit && second && second.claim < Claim.constant)
    reader.note("guess", `Took “${best.word.text}” as the unknown. For another, add “for ${second.word.text}”.`);
  return best?.word.text;
}

export function lambda(name: string, body: Node, { state }: Reader): NodeOf<"lambda"> {
  return { kind: "lambda", name, slot: state.locals.length, body, start: body.start, end: body.end };
}

/** Reads items as a function of the unknown, which hides any other meaning of its name. */
export function readInUnknown(reader: Reader, items: Run, name: string): NodeOf<"lambda"> {
  const { locals } = reader.state;
  let body: Node;
  locals.push(name);
  try {
    body = reader.inside(asAlgebra(items, name, reader), extentOf(items));
  } finally {
    locals.pop();
  }
  return lambda(name, body, reader);
}

/** A call of code that only this phrase has. The reading shows it as `pattern`. */
export function operation(
  pattern: string,
  operands: readonly Node[],
  type: Type & { kind: "function" },
  run: Operation,
  { start, end }: Position,
): Node {
  const scheme = { parameters: [...variablesIn(type)], type };
  const callable: Callable = { name: pattern, id: "", scheme, parameterNames: [], body: { run } };
  const callee = literal(functionValue(callable), { start, end });
  return { kind: "call", callee, arguments: operands, wording: { pattern, level: Level.pipe }, start, end };
}

/** Parameters that take anything, for operands that the phrase has checked itself. */
export const anyTypes = (count: number): Type[] =>
  Array.from({ length: count }, (_, index) => ({ kind: "variable", name: `'${index}` }));
