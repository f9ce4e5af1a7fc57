import { message, refuse } from "../errors.js";
import { list } from "../model/value.js";
import * as N from "../numbers/index.js";
import { IRRATIONAL_STEPS, numberOf, plain } from "./arguments.js";
import type { Topic } from "./entry.js";

const times = (whole: number, ...factors: N.Num[]): N.Num => factors.reduce((a, b) => N.mul(a, b), N.of(whole));
const over = (x: N.Num, whole: number): N.Num => N.div(x, N.of(whole));

/** The distinct real solutions of t³ + p t + q = 0. */
function depressedRoots(p: N.Num, q: N.Num, effort: N.Effort): N.Num[] {
  const [cubed, squared] = [times(4, p, p, p), times(-27, q, q)];
  const order = N.compare(cubed, squared);
  if (order === 0) return N.isZero(p) ? [p] : [N.div(times(3, q), p), N.div(times(-3, q), times(2, p))];
  if (order > 0) {
    // Cardano's formula, from the larger of its two cube roots so that nothing cancels.
    const u = N.cbrt(N.add(over(N.abs(q), 2), N.sqrt(over(N.sub(cubed, squared), 108), effort)), effort);
    const size = N.div(N.abs(q), N.add(N.add(N.mul(u, u), over(p, 3)), N.div(N.mul(p, p), times(9, u, u))));
    return [N.sign(q) > 0 ? N.neg(size) : size];
  }
  const radius = times(2, N.sqrt(over(p, -3), effort));
  const angle = N.acos(N.div(times(3, q), N.mul(p, radius)), effort);
  return [0, 2, 4].map((turn) => N.mul(radius, N.cos(over(N.add(angle, times(turn, N.pi(effort))), 3), effort)));
}

export const ALGEBRA: Topic = {
  title: "Algebra",
  functions: [
    {
      name: "quadratic_equation",
      signature: "<A: Dim, B: Dim>(a: A, b: B, c: B^2 / A) -> List<B / A>",
      description: "The real solutions of a x² + b x + c = 0.",
      example: ["quadratic_equation(1, -5, 6)", "[3, 2]"],
      body: `if a == 0 && b == 0 then (if c == 0 then error("Every number solves 0 = 0.") else [])
        else if a == 0 then [-c / b]
        else if b² < 4 a c then []
        else if b² == 4 a c then [-b / (2 a)]
        else [(sqrt(b² - 4 a c) - b) / (2 a), (-sqrt(b² - 4 a c) - b) / (2 a)]`.replace(/\s+/g, " "),
    },
    {
      name: "cubic_equation",
      signature: "(a: Scalar, b: Scalar, c: Scalar, d: Scalar) -> List<Scalar>",
      description: "The real solutions of a x³ + b x² + c x + d = 0, smallest first.",
      example: ["cubic_equation(1, -7, 14, -8)", "[1, 2, 4]"],
      run: (operands, context) => {
        const [a, ...rest] = operands.map((operand) => numberOf(operand, context)) as [N.Num, ...N.Num[]];
        if (![a, ...rest].every(N.isFinite)) refuse("runtime", message("coefficients-not-finite"));
        if (N.isZero(a)) refuse("runtime", message("not-a-cubic"));
        context.budget.spend(
          rest.reduce((sum, x) => sum + 60 * (N.divisionCost(x, a) + N.cost(x)), 8 * IRRATIONAL_STEPS),
        );
        const [b, c, d] = rest.map((x) => N.div(x, a)) as [N.Num, N.Num, N.Num];
        const p = N.sub(c, over(N.mul(b, b), 3));
        const q = N.add(N.sub(over(times(2, b, b, b), 27), over(N.mul(b, c), 3)), d);
        const roots = depressedRoots(p, q, context.budget).map((t) => N.sub(t, over(b, 3)));
        return list(roots.sort(N.compare).map(plain));
      },
    },
  ],
};
