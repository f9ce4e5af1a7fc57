import { once } from "../once.js";
import { type Num, WORKING_DIGITS } from "./num.js";

/** How closely an irrational result is worked out, and who pays for the work. A `Budget` is one. */
export interface Effort {
  readonly digits: number;
  spend(steps: number): void;
}

/** For work of a fixed size that no input can repeat, such as building a table. */
export const UNMETERED: Effort = { digits: WORKING_DIGITS, spend() {} };

export const withDigits = (effort: Effort, digits: number): Effort => ({
  digits,
  spend: (steps) => effort.spend(steps),
});

/** A number that is worked out once to the usual digits, and afresh whenever more are wanted. */
export function constant(compute: (effort: Effort) => Num): (effort: Effort) => Num {
  const usual = once(() => compute(UNMETERED));
  return (effort) => (effort.digits > WORKING_DIGITS ? compute(effort) : usual());
}
