import { type Message, Refusal, refuse, resultOrRefusal, withHint } from "../errors.js";
import {
  type Context,
  expect,
  type FunctionValue,
  type Instruction,
  type Quantity,
  type Value,
} from "../model/value.js";
import * as N from "../numbers/index.js";
import { execute } from "./machine.js";

const STEPS_PER_TRY = 20;
const NOWHERE = { start: 0, end: 0 };

/** Calls a function from outside the machine. Only a whole statement does, so this never nests. */
export function valueAt(callee: FunctionValue, argument: Quantity, context: Context): Value {
  const instructions: Instruction[] = [
    { op: "push", value: argument, at: NOWHERE },
    { op: "push", value: callee, at: NOWHERE },
    { op: "call", count: 1, at: NOWHERE },
  ];
  return execute({ instructions, strict: false }, context);
}

export const amountAt = (callee: FunctionValue, argument: Quantity, context: Context): Quantity =>
  expect(valueAt(callee, argument, context), "quantity");

/** Tries functions at points where they may have no value, as a plot or a search for roots must. */
export class Prober {
  /** Why a try was refused that may well have a value, such as one too large to work with. */
  limitMet: Message | undefined;
  private firstFailure: Refusal | undefined;

  constructor(private readonly context: Context) {}

  /** Undefined if the work is refused, unless that is because the budget is spent. */
  attempt<Result>(work: () => Result): Result | undefined {
    return this.settled(resultOrRefusal(work));
  }

  /**
   * The same for a number of which a few digits will do. Floats are far quicker than decimal.js, so they go first, and
   * the work is done again in full only where they may be why it lost its digits or has no value.
   */
  estimate(work: () => N.Num | undefined): N.Num | undefined {
    const { precision } = this.context.budget;
    const { consulted } = precision;
    const rough = precision.within(N.ROUGH_DIGITS, () => resultOrRefusal(work));
    const isGood = rough !== undefined && !(rough instanceof Refusal) && N.isWellKnown(rough);
    return isGood || precision.consulted === consulted ? this.settled(rough) : this.attempt(work);
  }

  private settled<Result>(result: Result | Refusal): Result | undefined {
    // A spent budget refuses again here.
    this.context.budget.spend(STEPS_PER_TRY);
    if (!(result instanceof Refusal)) return result;
    this.firstFailure ??= result;
    if (result.kind === "limit") this.limitMet ??= result.message;
    return undefined;
  }

  /** For when no try gave a value: refuses with the reason that the first one had. */
  giveUp(said: Message): never {
    const failure = this.firstFailure;
    return refuse(failure?.kind ?? "runtime", withHint(said, failure?.message));
  }
}
