import { type Message, message, type Position, refuse, withHint } from "../errors.js";
import { Level, type Link, type NodeOf, OPERATOR_LEVELS, type Operator } from "../model/tree.js";
import { BOOLEAN, dimension, MOMENT, SCALAR, TIME, type Type } from "../model/type.js";
import { multiplyPowers, raisePowers, snapExponent } from "../units/powers.js";
import { constantExponent } from "./exponent.js";
import type { Solver } from "./solver.js";
import type { Voice } from "./voice.js";

/** One use of an operator. Both types are resolved. */
interface Use {
  readonly left: Type;
  readonly right: Type;
  readonly chain: NodeOf<"chain">;
  readonly link: Link;
  readonly solver: Solver;
  readonly voice: Voice;
  readonly at: Position;
}

type Rule = (use: Use) => Type;

/** Words a mismatch, given what each side is. */
type Complaint = (left: Message, right: Message) => Message;

function mismatch({ chain, link, solver, voice, at, ...types }: Use, complaint: Complaint, hint?: Message): never {
  const [left, right] = [solver.resolve(types.left), solver.resolve(types.right)];
  const before = chain.links.slice(0, chain.links.indexOf(link));
  const leftNode = before.length > 0 ? { ...chain, links: before } : chain.first;
  // After an arrow, a function needs no brackets.
  const uncalled =
    voice.uncalled(left, leftNode) ?? (link.operator === "->" ? undefined : voice.uncalled(right, link.operand));
  const said = uncalled ?? withHint(complaint(voice.noun(left, leftNode), voice.noun(right, link.operand)), hint);
  return refuse("type", said, at);
}

/** For sides that should be alike. Beside a date, a bare number is a duration without its unit. */
function unlike(use: Use, complaint: Complaint): never {
  const { left, right, voice, link } = use;
  const movesDate = left.kind === "moment" && right === SCALAR && OPERATOR_LEVELS[link.operator] === Level.sum;
  const hint =
    left === SCALAR
      ? voice.missingFactor(left, right, "left")
      : voice.missingFactor(right, movesDate ? TIME : left, "right");
  return mismatch(use, complaint, hint);
}

function multiplicative(exponent: number, complaint: Complaint): Rule {
  return (use) => {
    const left = use.solver.asDimension(use.left);
    const right = use.solver.asDimension(use.right);
    return left && right ? dimension(multiplyPowers(left, right, exponent)) : mismatch(use, complaint);
  };
}

function additive(complaint: Complaint): Rule {
  return (use) => {
    const { left, right, solver, link } = use;
    if (link.operator === "-" && right.kind === "moment" && solver.unify(left, MOMENT)) return TIME;
    if (left.kind === "moment" && solver.unify(right, TIME)) return MOMENT;
    if (link.operator === "+" && right.kind === "moment" && solver.unify(left, TIME)) return MOMENT;
    return solver.asDimension(left) && solver.unify(left, right) ? left : unlike(use, complaint);
  };
}

function comparison(ordered: boolean): Rule {
  return (use) => {
    const { solver, link } = use;
    if (!solver.unify(use.left, use.right)) unlike(use, (left, right) => message("cannot-compare", { left, right }));
    const { kind } = solver.resolve(use.left);
    if (ordered ? kind !== "moment" && !solver.asDimension(use.left) : kind === "function" || kind === "plot") {
      mismatch(use, (found) => message("cannot-compare-at-all", { found, operator: link.operator }));
    }
    return BOOLEAN;
  };
}

const logical: Rule = (use) => {
  if (use.solver.unify(use.left, BOOLEAN) && use.solver.unify(use.right, BOOLEAN)) return BOOLEAN;
  return mismatch(use, (left, right) => message("not-two-conditions", { operator: use.link.operator, left, right }));
};

const power: Rule = (use) => {
  const { left, right, solver, link } = use;
  if (!solver.unify(right, SCALAR)) mismatch(use, (_, found) => message("exponent-not-a-number", { found }));
  const base = solver.asDimension(left) ?? mismatch(use, (found) => message("cannot-raise", { found }));
  if (base.length === 0) return SCALAR;
  const exponent = constantExponent(link.operand);
  if (exponent !== undefined) return dimension(raisePowers(base, snapExponent(exponent)));
  return solver.unify(left, SCALAR) ? SCALAR : mismatch(use, (found) => message("exponent-not-constant", { found }));
};

function conversionByFunction(use: Use, parameters: readonly Type[]): Type {
  const { solver, voice } = use;
  const result = solver.fresh();
  if (solver.unify(use.right, { kind: "function", parameters: [use.left], result })) return result;
  if (voice.isFormal) return mismatch(use, (left, right) => message("cannot-convert-by-function", { left, right }));
  const [only, ...others] = parameters;
  if (!only || others.length > 0)
    return mismatch(use, () => message("conversion-takes-several", { count: parameters.length }));
  return mismatch(use, (found) => message("conversion-needs", { wanted: voice.noun(only), found }));
}

const conversion: Rule = (use) => {
  const { solver, voice } = use;
  if (use.right.kind === "function") return conversionByFunction(use, use.right.parameters);
  if (solver.asDimension(use.right) && solver.unify(use.left, use.right)) return use.right;
  const hint = voice.missingFactor(use.left, use.right);
  return mismatch(use, (left, right) => message("cannot-convert", { left, right }), hint);
};

export const OPERATOR_RULES: Readonly<Record<Operator, Rule>> = {
  "+": additive((left, right) => message("cannot-add", { left, right })),
  "-": additive((left, right) => message("cannot-subtract", { left, right })),
  "*": multiplicative(1, (left, right) => message("cannot-multiply", { left, right })),
  "/": multiplicative(-1, (left, right) => message("cannot-divide", { left, right })),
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
