import * as N from "../numbers/index.js";

/** The most decimal places or significant digits that can be asked for. */
export const MOST_DIGITS = 1000;
/** Leaves room for the whole digits of a number, and for those that cancel on the way to it. */
const MOST_WORKING_DIGITS = 1200;
/** Known digits past the last one that is asked for, so that it is rounded the right way. */
const SPARE_DIGITS = 5;

/** How many digits irrational results are worked to, and how many the statement has turned out to need. */
export class Precision {
  digits = N.WORKING_DIGITS;
  /** How many more working digits would give every rounding so far what it asked for. */
  lacking = 0;
  /** A rounding asked for digits that were not known. */
  fellShort = false;
  /** Work that leaves this count as it was would give the same result to any number of digits. */
  consulted = 0;

  /** The digits that an irrational function is to work to. */
  consult(): number {
    this.consulted++;
    return this.digits;
  }

  /** Call before `x` is rounded or shown to this decimal place. `count` is the number that the person gave. */
  require(x: N.Num, places: number, count = places): void {
    if (this.digits === N.ROUGH_DIGITS) return;
    const missing = N.missingDigits(x, places);
    this.fellShort ||= missing > 0;
    // Even an exact `x` may owe its last digits to a difference that was taken for zero.
    const unworked = Math.min(count, MOST_DIGITS) + N.HIDDEN_DIGITS - this.digits;
    const lacking = Math.max(missing, unworked) + SPARE_DIGITS;
    if (this.digits + lacking <= MOST_WORKING_DIGITS) this.lacking = Math.max(this.lacking, lacking);
  }

  /** Does some work to another number of digits. */
  within<Result>(digits: number, work: () => Result): Result {
    const outer = this.digits;
    this.digits = digits;
    try {
      return work();
    } finally {
      this.digits = outer;
    }
  }
}
