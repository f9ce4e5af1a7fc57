import { message, Refusal, resultOrRefusal } from "../errors.js";
import type { Code, Context, Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { execute } from "./machine.js";

const MOST_REPEATS = 4;
/** Longer work loses a few more digits on the way, and that should not cost another run. */
const HEADROOM = 5;

/** A refusal is a result too, since it may come of missing digits, as a failed `assert` does. */
function attempt(code: Code, context: Context): Value | Refusal {
  const { precision } = context.budget;
  precision.lacking = 0;
  precision.fellShort = false;
  return resultOrRefusal(() => execute(code, context));
}

/**
 * Runs a statement, and runs it again with more digits for as long as a rounding in it lacks some and more help.
 * They do not help a stored number, which has only the digits that it was stored with.
 */
export function executeRefined(code: Code, context: Context): Value {
  const { precision } = context.budget;
  const rewind = context.checkpoint();
  let result = attempt(code, context);
  let { digits } = precision;
  let lacked = 0;
  for (let repeat = 0; repeat < MOST_REPEATS && precision.lacking > 0 && precision.lacking !== lacked; repeat++) {
    lacked = precision.lacking;
    digits = N.workingDigitsFor(digits + lacked + HEADROOM);
    rewind();
    result = precision.within(digits, () => attempt(code, context));
  }
  if (result instanceof Refusal) throw result;
  if (precision.fellShort) context.note({ kind: "warning", message: message("digits-not-all-known") });
  return result;
}
