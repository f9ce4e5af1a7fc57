import { message, type Position, refuse } from "../../errors.js";
import { Level, literal, type Node, type NodeOf } from "../../model/tree.js";
import { type Type, variablesIn } from "../../model/type.js";
import { type Callable, functionValue, type Operation } from "../../model/value.js";
import type { Run } from "../../syntax/tree.js";
import type { PhraseContext } from "../context.js";
import { Claim, type Request } from "./values.js";

/** The name that the items leave open, if any. Two free letters are refused. */
export function unknownIn(items: Run, task: Request["task"], context: PhraseContext): string | undefined {
  const [best, second] = context.unread.candidatesIn(items);
  if (!best || !second) return best?.word.text;
  const [one, other] = [best.word.text, second.word.text];
  if (second.claim === Claim.freeLetter) {
    const said = message(task === "plot" ? "two-unknowns-in-plot" : "two-unknowns-in-equation", { one, other });
    refuse("name", said, second.word);
  }
  if (best.claim >= Claim.loneUnit && second.claim < Claim.constant)
    context.note("guess", message("took-as-unknown", { one, other }));
  return one;
}

export function lambda(name: string, body: Node, { unread }: PhraseContext): NodeOf<"lambda"> {
  return { kind: "lambda", name, slot: unread.unknownSlot, body, start: body.start, end: body.end };
}

export const functionOf = (name: string, items: Run, context: PhraseContext): NodeOf<"lambda"> =>
  lambda(name, context.unread.readIn(items, name), context);

/** The place of an operand in the wording of a call. */
export const operand = (index: number): string => `{${index}}`;

/** A call of code that only this phrase has. The reading shows it as `pattern`. */
export function operation(
  pattern: string,
  operands: readonly Node[],
  result: Type,
  run: Operation,
  at: Position,
): Node {
  const { start, end } = at;
  // The phrase has checked the operands itself, so the parameters take anything.
  const parameters = operands.map((_, index): Type => ({ kind: "variable", name: `'${index}` }));
  const type: Type = { kind: "function", parameters, result };
  const scheme = { parameters: [...variablesIn(type)], type };
  const callable: Callable = { name: pattern, id: "", scheme, parameterNames: [], body: { run } };
  const callee = literal(functionValue(callable), { start, end });
  return { kind: "call", callee, arguments: operands, wording: { pattern, level: Level.pipe }, start, end };
}
