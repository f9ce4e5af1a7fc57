import { message, Refusal, refuse, resultOrRefusal } from "../../errors.js";
import { type Context, type FunctionValue, list, type Quantity, quantity, type Value } from "../../model/value.js";
import * as N from "../../numbers/index.js";
import { amountAt, Prober, valueAt } from "../../runtime/probe.js";
import { amountIn, sized, subtract, tidy } from "../../runtime/quantities.js";
import type { UnitProduct } from "../../units/unit.js";
import type { Residual } from "./narrowing.js";
import { type Degrees, numeratorOf, realRoots } from "./polynomials.js";
import { searchRoots } from "./search.js";

/** Of an equation such as `sin(x) = 0`, which has no end of them. */
const MOST_SHOWN = { anywhere: 8, inRange: 100 };
/** The arithmetic that a search does around each try. */
const STEPS_PER_TRY = 60;

export interface Limit {
  readonly value: Quantity;
  /** The value itself is left out. */
  readonly open: boolean;
}

export interface Equation {
  readonly left: FunctionValue;
  readonly right: FunctionValue;
  /** Gives a solution as it is to be shown: as a fraction, say. */
  readonly display: FunctionValue;
  readonly unknown: string;
  /** Those of the answer. */
  readonly units: UnitProduct;
  /** Known if the sides are quotients of polynomials. */
  readonly degrees: Degrees | undefined;
  readonly from: Limit | undefined;
  readonly to: Limit | undefined;
}

/** One equation being solved. */
/** Large numbers that agree in every known digit refuse to be subtracted. Inside a change of sign, that is the root. */
const zeroIfCancelled = (gap: () => N.Num | undefined) => (): N.Num | undefined => {
  const result = resultOrRefusal(gap);
  if (!(result instanceof Refusal)) return result;
  if (result.message.code === "digits-lost") return N.approximate(N.ZERO);
  throw result;
};

class Solving {
  private readonly prober: Prober;
  private readonly low: N.Num;
  private readonly high: N.Num;
  private readonly hasRange: boolean;
  private sideUnits: UnitProduct | undefined;

  constructor(
    private readonly equation: Equation,
    private readonly context: Context,
  ) {
    const { from, to, units } = equation;
    const ends = [from, to].map((end, index) =>
      end ? amountIn(end.value, units, context) : index === 0 ? N.neg(N.INFINITY) : N.INFINITY,
    );
    if (ends.some(N.isNaN)) refuse("runtime", message("range-ends-not-numbers"));
    [this.low, this.high] = ends.sort(N.compare) as [N.Num, N.Num];
    this.hasRange = from !== undefined || to !== undefined;
    this.prober = new Prober(context);
  }

  roots(): N.Num[] {
    const { degrees, unknown } = this.equation;
    const { budget } = this.context;
    const numerator = degrees && this.prober.attempt(() => numeratorOf(this.residual, degrees, budget));
    const real = numerator && this.prober.attempt(() => realRoots(numerator, budget));
    // A search ends at the same digit however many are asked for, so more would only slow it.
    if (!real) return budget.precision.within(N.WORKING_DIGITS, () => this.searched());
    if (numerator.length === 0)
      refuse("runtime", message("sides-are-the-same", { unknown, divides: degrees.below > 0 }));
    // A factor that cancels leaves a hole, which is no solution.
    const all = real.filter((root) => degrees.below === 0 || this.residual(root));
    const roots = all.filter((root) => this.isInRange(root));
    if (roots.length > 0) return roots;
    if (all.length > 0 && this.hasRange) refuse("runtime", message("no-solution-in-range", { unknown }));
    return refuse("runtime", message(numerator.length > 2 ? "no-real-solution" : "no-solution", { unknown }));
  }

  private readonly residual: Residual = (amount, how) => {
    const gap = (): N.Num | undefined => this.gapAt(amount);
    return how ? this.prober.estimate(how === "closing" ? zeroIfCancelled(gap) : gap) : this.prober.attempt(gap);
  };

  private gapAt(amount: N.Num): N.Num | undefined {
    const { equation, context } = this;
    context.budget.spend(STEPS_PER_TRY);
    const x = quantity(amount, equation.units, true);
    const gap = tidy(
      subtract(amountAt(equation.left, x, context), amountAt(equation.right, x, context), context),
      context,
    );
    if (!N.isFinite(gap.amount) || N.isZero(gap.amount)) return N.isZero(gap.amount) ? gap.amount : undefined;
    this.sideUnits ??= gap.units;
    return sized(gap, this.sideUnits, context);
  }

  private isInRange(root: N.Num): boolean {
    const [above, below] = [N.compare(root, this.low), N.compare(this.high, root)];
    const { from, to } = this.equation;
    return (above > 0 || (above === 0 && !from?.open)) && (below > 0 || (below === 0 && !to?.open));
  }

  private endTexts([from, to]: readonly [N.Num, N.Num]): [string, string] {
    const text = (end: N.Num): string =>
      this.context.text(quantity(N.of(Number(N.toNumber(end).toPrecision(6))), this.equation.units, true));
    return [text(from), text(to)];
  }

  private searched(): N.Num[] {
    const { context, low, high, hasRange } = this;
    const { unknown } = this.equation;
    const most = N.isFinite(low) && N.isFinite(high) ? MOST_SHOWN.inRange : MOST_SHOWN.anywhere;
    const found = searchRoots(this.residual, low, high, most, context.budget);
    if (!found.covered) this.prober.giveUp(message("no-value-where-tried", { unknown }));
    const [from, to] = this.endTexts(found.covered as [N.Num, N.Num]);
    if (found.isIdentity) refuse("runtime", message("every-tried-value-solves", { unknown, from, to }));
    if (found.stretch) {
      const [first, last] = this.endTexts(found.stretch);
      refuse("runtime", message("whole-range-solves", { unknown, from: first, to: last }));
    }
    const roots = found.roots.filter((root) => this.isInRange(root));
    if (roots.length === 0) refuse("runtime", message("search-found-nothing", { hasRange, unknown, from, to }));
    if (roots.length > most) context.note({ kind: "warning", message: message("more-solutions", { most }) });
    else context.note({ kind: "info", message: message("found-by-search") });
    return roots
      .sort((one, other) => N.compare(N.abs(one), N.abs(other)))
      .slice(0, most)
      .sort(N.compare);
  }
}

/** The one solution, or a list of several. None, or no end of them side by side, is a refusal that says so. */
export function solve(equation: Equation, context: Context): Value {
  const amounts = new Solving(equation, context).roots().map((root) => quantity(root, equation.units, true));
  const roots = amounts.map((amount) => valueAt(equation.display, amount, context));
  return roots.length === 1 ? (roots[0] as Value) : list(roots);
}
