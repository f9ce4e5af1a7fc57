import { type Position, refuse } from "../errors.js";
import type { Link, Operator } from "../model/tree.js";
import { BOOLEAN, dimension, MOMENT, SCALAR, TIME, type Type } from "../model/type.js";
import { multiplyPowers, raisePowers, snapExponent } from "../units/powers.js";
import { describeType, missingFactor } from "./describe.js";
import { constantExponent } from "./exponent.js";
import type { Solver } from "./solver.js";

/** One use of an operator. Both types are resolved. */
interface Use {
  readonly left: Type;
  readonly right: Type;
  readonly link: Link;
  readonly solver: Solver;
  readonly at: Position;
}

type Rule = (use: Use) => Type;

function mismatch({ left, right, solver, at }: Use, sentence: (left: string, right: string) => string): never {
  const [first, second] = [solver.resolve(left), solver.resolve(right)];
  return refuse("type", sentence(describeType(first), describeType(second)), at);
}

function withHint(use: Use, sentence: (left: string, right: string) => string): never {
  const plainLeft = use.left === SCALAR;
  const hint = plainLeft
    ? missingFactor(use.left, use.right, "the left side")
    : missingFactor(use.right, use.left, "the right side");
  return mismatch(use, (left, right) => sentence(left, right) + hint);
}

function multiplicative(verb: string, exponent: number): Rule {
  return (use) => {
    const left = use.solver.asDimension(use.left);
    const right = use.solver.asDimension(use.right);
    if (left && right) return dimension(multiplyPowers(left, right, exponent));
    return mismatch(use, (one, other) => `Cannot ${verb} ${one} and ${other}.`);
  };
}

function additive(sentence: (left: string, right: string) => string): Rule {
  return (use) => {
    const { left, right, solver, link } = use;
    if (link.operator === "-" && right.kind === "moment" && solver.unify(left, MOMENT)) return TIME;
    if (left.kind === "moment" && solver.unify(right, TIME)) return MOMENT;
    if (link.operator === "+" && right.kind === "moment" && solver.unify(left, TIME)) return MOMENT;
    return solver.asDimension(left) && solver.unify(left, right) ? left : withHint(use, sentence);
  };
}

function comparison(ordered: boolean): Rule {
  return (use) => {
    const { left, right, solver } = use;
    if (!solver.unify(left, right)) withHint(use, (one, other) => `Cannot compare ${one} with ${other}.`);
    const { kind } = solver.resolve(left);
    if (ordered ? kind !== "moment" && !solver.asDimension(left) : kind === "function" || kind === "plot") {
      mismatch(use, (one) => `Values of ${one} cannot be compared with “${use.link.operator}”.`);
    }
    return BOOLEAN;
  };
}

const logical: Rule = (use) => {
  if (use.solver.unify(use.left, BOOLEAN) && use.solver.unify(use.right, BOOLEAN)) return BOOLEAN;
  return mismatch(
    use,
    (left, right) => `“${use.link.operator}” joins two conditions (Bool), not ${left} and ${right}.`,
  );
};

const power: Rule = (use) => {
  const { left, right, solver, link, at } = use;
  if (!solver.unify(right, SCALAR)) mismatch(use, (_, one) => `An exponent must be a plain number, not ${one}.`);
  const base = solver.asDimension(left) ?? mismatch(use, (one) => `Cannot raise ${one} to a power.`);
  if (base.length === 0) return SCALAR;
  const exponent = constantExponent(link.operand);
  if (exponent !== undefined) return dimension(raisePowers(base, snapExponent(exponent)));
  if (solver.unify(left, SCALAR)) return SCALAR;
  const rule = "the exponent must be written in numbers, because the dimension of the result depends on it";
  return refuse("type", `To raise ${describeType(solver.resolve(left))} to a power, ${rule}.`, at);
};

const conversion: Rule = (use) => {
  const { left, right, solver } = use;
  if (right.kind === "function") {
    const result = solver.fresh();
    if (solver.unify(right, { kind: "function", parameters: [left], result })) return result;
    return mismatch(use, (one, other) => `Cannot convert ${one} with a function of type ${other}.`);
  }
  if (solver.asDimension(right) && solver.unify(left, right)) return right;
  return mismatch(use, (one, other) => `Cannot convert ${one} to ${other}.${missingFactor(left, right)}`);
};

export const OPERATOR_RULES: Readonly<Record<Operator, Rule>> = {
  "+": additive((left, right) => `Cannot add ${left} and ${right}.`),
  "-": additive((left, right) => `Cannot subtract ${right} from ${left}.`),
  "*": multiplicative("multiply", 1),
  "/": multiplicative("divide", -1),
  "^": power,
  "->": conversion,
  "==": comparison(false),
  "!=": comparison(false),
  "<": comparison(true),
  "<=": comparison(true),
  ">": comparison(true),
  ">=": comparison(true),
  "&&": logical,
  "||": logical,
};
