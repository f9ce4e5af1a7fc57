import { div, equal } from "./arithmetic.js";
import { constant, type Effort } from "./effort.js";
import { ln } from "./exponential.js";
import { fraction, magnitude, NAN, Num, TWO } from "./num.js";
import { pow } from "./powers.js";

const TEN = new Num(10n, 1n, 0, Infinity, true);
const MAX_EXACT_DENOMINATOR = 12;
const lnOfTen = constant((effort) => ln(TEN, effort));
const lnOfTwo = constant((effort) => ln(TWO, effort));

/** A float suggests a simple fraction, and an exact power confirms it. */
function exactLog(x: Num, base: Num, effort: Effort): Num | undefined {
  if (!x.exact || !base.exact || x.top <= 0 || base.top <= 0) return undefined;
  const estimate = magnitude(x) / magnitude(base);
  if (!(Math.abs(estimate) < 1e5)) return undefined;
  for (let d = 1; d <= MAX_EXACT_DENOMINATOR; d++) {
    const n = Math.round(estimate * d);
    if (Math.abs(estimate * d - n) > 1e-7) continue;
    const candidate = fraction(BigInt(n), BigInt(d));
    const power = pow(base, candidate, effort);
    return power.exact && equal(power, x) ? candidate : undefined;
  }
  return undefined;
}

export function log(x: Num, base: Num, effort: Effort): Num {
  if (base.top <= 0) return NAN;
  const divisor = ln(base, effort);
  return divisor.top === 0 ? NAN : (exactLog(x, base, effort) ?? div(ln(x, effort), divisor));
}

export function log10(x: Num, effort: Effort): Num {
  return exactLog(x, TEN, effort) ?? div(ln(x, effort), lnOfTen(effort));
}

export function log2(x: Num, effort: Effort): Num {
  return exactLog(x, TWO, effort) ?? div(ln(x, effort), lnOfTwo(effort));
}
