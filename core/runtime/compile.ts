import type { Position } from "../errors.js";
import { type Link, type Node, type NodeOf, numberIn } from "../model/tree.js";
import { NOTHING, plainScheme } from "../model/type.js";
import {
  type Binding,
  boolean,
  type Callable,
  type Code,
  expect,
  functionValue,
  type Instruction,
  list,
  NO_VALUE,
  type Operation,
  quantity,
  string,
  type Value,
} from "../model/value.js";
import * as N from "../numbers/index.js";
import { resolveMoment } from "../time/resolve.js";
import { lettered, typeText } from "../types/describe.js";
import { heldTo } from "./conform.js";
import { BINARY, convertToMultiple, negate } from "./operators.js";
import { attach, inKelvin, scaleOf } from "./quantities.js";

const STEPS_PER_MOMENT = 2000;

/** Flattens checked trees into instructions, so that running them needs no recursion. */
class Compiler {
  readonly instructions: Instruction[] = [];

  constructor(private readonly strict: boolean) {}

  emit(node: Node): void {
    switch (node.kind) {
      case "literal":
        return this.push(node.value, node);
      case "quantity":
        return this.quantity(node);
      case "name":
        if (node.promised)
          return this.push(heldTo(node.promised, expect(node.bindings[0]?.value, "function"), this.strict), node);
        return void this.instructions.push({ op: "load", binding: node.bindings[0] as Binding, at: node });
      case "local":
        return void this.instructions.push({ op: "local", slot: node.slot, at: node });
      case "chain":
        this.emit(node.first);
        for (const link of node.links)
          this.link(link, { start: node.start, end: Math.max(link.operand.end, node.first.end) });
        return;
      case "call":
        for (const argument of node.arguments) this.emit(argument);
        this.emit(node.callee);
        return void this.instructions.push({ op: "call", count: node.arguments.length, at: node });
      default:
        return this.emitWithClosure(node);
    }
  }

  /** Apart from `emit`, which would otherwise allocate a scope for every node. */
  private emitWithClosure(node: Node): void {
    switch (node.kind) {
      case "negation":
        return this.apply([node.operand], node, ([value]) => negate(value as Value));
      case "not":
        return this.apply([node.operand], node, ([value]) => boolean(!expect(value, "boolean").truth));
      case "if":
        this.emit(node.condition);
        return this.branch(
          node,
          () => this.emit(node.whenTrue),
          () => this.emit(node.whenFalse),
        );
      case "list":
        return this.apply(node.items, node, list);
      case "struct":
        return this.struct(node);
      case "field":
        return this.apply([node.owner], node, ([owner]) => expect(owner, "struct").fields.get(node.name) as Value);
      case "text":
        return this.text(node);
      case "lambda":
        return this.lambda(node);
      case "moment":
        return this.apply([], node, (_, context) => {
          context.budget.spend(STEPS_PER_MOMENT);
          return resolveMoment(node.rule, context);
        });
      case "typeOf":
        return this.apply([], node, (_, context) => {
          context.print(typeText(lettered(node.type ?? NOTHING), false));
          return NO_VALUE;
        });
    }
  }

  private push(value: Value, at: Position): void {
    this.instructions.push({ op: "push", value, at });
  }

  private apply(operands: readonly Node[], at: Position, run: Operation): void {
    for (const operand of operands) this.emit(operand);
    this.instructions.push({ op: "apply", count: operands.length, run, at });
  }

  private branch(at: Position, whenTrue: () => void, whenFalse: () => void): void {
    const skipTrue: Instruction = { op: "unless", target: 0, at };
    const skipFalse: Instruction = { op: "jump", target: 0, at };
    this.instructions.push(skipTrue);
    whenTrue();
    skipTrue.target = this.instructions.push(skipFalse);
    whenFalse();
    skipFalse.target = this.instructions.length;
  }

  private link({ operator, operand }: Link, at: Position): void {
    if (operator === "&&" || operator === "||") return this.shortCircuit(operator, operand, at);
    this.emit(operand);
    if (operator !== "->") return void this.instructions.push({ op: "binary", operate: BINARY[operator], at });
    // A variable lends its unit: `3 m/s -> speed`. Any other amount is something to count: `6 hours -> 45 min`.
    const isVariable = operand.kind === "local" || (operand.kind === "name" && !operand.bindings[0]?.compute);
    this.instructions.push({ op: "convert", operate: isVariable ? BINARY["->"] : convertToMultiple, at });
  }

  private shortCircuit(operator: "&&" | "||", operand: Node, at: Position): void {
    const right = (): void => this.emit(operand);
    const settled = (): void => this.push(boolean(operator === "||"), at);
    if (operator === "&&") this.branch(at, right, settled);
    else this.branch(at, settled, right);
  }

  private quantity(node: NodeOf<"quantity">): void {
    const { amount, units } = node;
    if (!amount) return this.push(quantity(N.ONE, units, true), node);
    const toKelvin = this.strict && scaleOf(units);
    const number = numberIn(amount);
    if (number && !toKelvin) return this.push(quantity(number, units, true), node);
    this.apply([amount], node, ([value], context) => {
      const result = attach(expect(value, "quantity"), units, context);
      return toKelvin ? inKelvin(result, context) : result;
    });
  }

  private struct(node: NodeOf<"struct">): void {
    const { type } = node.scheme;
    if (type.kind !== "struct") return;
    const given = new Map(node.fields.map(([name, value]) => [name.text, value]));
    const names = type.fields.map(([name]) => name);
    this.apply(
      names.map((name) => given.get(name) as Node),
      node,
      (values) => {
        return {
          kind: "struct",
          name: type.name,
          fields: new Map(names.map((name, index) => [name, values[index] as Value])),
        };
      },
    );
  }

  private text(node: NodeOf<"text">): void {
    const fields = node.parts.filter((part) => typeof part !== "string");
    this.apply(
      fields.map((field) => field.value),
      node,
      (values, context) => {
        let [text, index] = ["", 0];
        for (const part of node.parts) {
          const piece = typeof part === "string" ? part : context.text(values[index++] as Value, part.format);
          context.budget.allocate(text.length + piece.length, "string");
          text += piece;
        }
        return string(text);
      },
    );
  }

  /** The locals in scope become the function's bound arguments, so their slots stay the same. */
  private lambda(node: NodeOf<"lambda">): void {
    const body = compile([node.body], this.strict);
    const callable: Callable = {
      name: node.name,
      id: "",
      scheme: plainScheme(NOTHING),
      parameterNames: [node.name],
      body,
    };
    const { start, end } = node;
    const locals = Array.from(
      { length: node.slot },
      (_, slot): Node => ({ kind: "local", name: "", slot, start, end }),
    );
    this.apply(locals, node, (bound) => functionValue(callable, bound));
  }
}

/** Each node leaves its value in the next slot, which is how `where` names are made; the last is the result. */
export function compile(nodes: readonly Node[], strict: boolean): Code {
  const compiler = new Compiler(strict);
  for (const node of nodes) compiler.emit(node);
  return { instructions: compiler.instructions, strict };
}
