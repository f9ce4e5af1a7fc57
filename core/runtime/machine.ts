import { message, type Position, Refusal, refuse } from "../errors.js";
import {
  type Binding,
  type Code,
  type Context,
  expect,
  type FunctionValue,
  type Instruction,
  type Steps,
  type Value,
} from "../model/value.js";
import * as N from "../numbers/index.js";

const STEPS_PER_CALL = 3;
const STEPS_PER_OPERATOR = 1.25;

interface CodeFrame {
  readonly code: Code;
  /** Where its parameters and locals start on the value stack. */
  readonly base: number;
  next: number;
  readonly steps?: undefined;
}

type Frame = CodeFrame | { readonly steps: Steps; readonly strict: boolean };

/** Runs code on stacks of its own, so that deep recursion meets the limit on calls rather than JavaScript's. */
class Machine {
  private readonly values: Value[] = [];
  private readonly frames: Frame[] = [];
  /** Where the outermost frame is: positions in a function's body refer to other input. */
  at: Position | undefined;

  constructor(private readonly context: Context) {}

  run(code: Code): Value {
    const { values, frames } = this;
    frames.push({ code, base: 0, next: 0 });
    while (frames.length > 0) {
      const frame = frames[frames.length - 1] as Frame;
      if (!frame.steps) this.advance(frame);
      else this.resume(frame.steps, frame.strict, values.pop());
    }
    return values[0] as Value;
  }

  /** Runs a frame until it returns or calls. */
  private advance(frame: CodeFrame): void {
    const { values, frames, context } = this;
    const { instructions, strict } = frame.code;
    const depth = frames.length;
    while (frames.length === depth) {
      if (frame.next === instructions.length) {
        const result = values.pop() as Value;
        while (values.length > frame.base) values.pop();
        values.push(result);
        frames.pop();
        return;
      }
      const instruction = instructions[frame.next++] as Instruction;
      if (depth === 1) this.at = instruction.at;
      switch (instruction.op) {
        case "push":
          values.push(instruction.value);
          break;
        case "local":
          values.push(values[frame.base + instruction.slot] as Value);
          break;
        case "load":
          values.push(boundValue(instruction.binding, context));
          break;
        case "call":
          this.call(expect(values.pop(), "function"), this.take(instruction.count), strict);
          break;
        case "convert":
        case "binary": {
          const right = values.pop() as Value;
          const left = values.pop() as Value;
          if (instruction.op === "convert" && right.kind === "function") {
            this.call(right, [left], strict);
          } else {
            context.budget.spend(STEPS_PER_OPERATOR);
            values.push(instruction.operate(left, right, context, strict));
          }
          break;
        }
        case "apply":
          context.budget.spend(1 + instruction.count / 8);
          values.push(instruction.run(this.take(instruction.count), context));
          break;
        case "unless":
          if (!expect(values.pop(), "boolean").truth) frame.next = instruction.target;
          break;
        case "jump":
          frame.next = instruction.target;
      }
    }
  }

  private take(count: number): Value[] {
    // Much quicker than splice for the usual one or two.
    const taken = new Array<Value>(count);
    for (let index = count - 1; index >= 0; index--) taken[index] = this.values.pop() as Value;
    return taken;
  }

  /** Leaves the result on the stack, or a new frame that will. */
  private call({ callable, bound }: FunctionValue, given: readonly Value[], strict: boolean): void {
    const { values, frames, context } = this;
    const { body } = callable;
    const operands = bound.length > 0 ? [...bound, ...given] : given;
    context.budget.spend(STEPS_PER_CALL);
    if (!body) throw new TypeError(`${callable.name} has no body`);
    if (!strict && callable.caveat) context.note({ kind: "guess", message: callable.caveat });
    if ("run" in body) {
      const result = body.run(operands, context);
      if (!strict && !isFiniteValue(result) && operands.every(isFiniteValue) && callable.domain) {
        refuse("runtime", callable.domain);
      }
      values.push(result);
      return;
    }
    const { callDepth } = context.budget.limits;
    if (frames.length > callDepth) {
      refuse("limit", message("calls-too-deep", { name: callable.name, most: callDepth }));
    }
    if ("steps" in body) {
      frames.push({ steps: body.steps(operands, context), strict });
      // What the first resumption receives, which a generator ignores.
      values.push({ kind: "nothing" });
      return;
    }
    context.budget.spend(body.instructions.length / 8);
    frames.push({ code: body, base: values.length, next: 0 });
    for (const operand of operands) values.push(operand);
  }

  private resume(steps: Steps, strict: boolean, received: Value | undefined): void {
    const step = steps.next(received as Value);
    if (!step.done) {
      this.call(step.value[0], step.value[1], strict);
      return;
    }
    this.frames.pop();
    this.values.push(step.value);
  }
}

/** The library's constants are shared by every session, so only a value to the usual digits is kept. */
function boundValue(binding: Binding, context: Context): Value {
  if (binding.recompute && context.budget.digits !== N.WORKING_DIGITS) return binding.recompute(context);
  binding.value ??= binding.compute?.(context);
  return binding.value as Value;
}

function isFiniteValue(value: Value): boolean {
  return value.kind !== "quantity" || N.isFinite(value.amount);
}

export function execute(code: Code, context: Context): Value {
  const machine = new Machine(context);
  try {
    return machine.run(code);
  } catch (error) {
    if (error instanceof Refusal && machine.at) error.at = machine.at;
    throw error;
  }
}
