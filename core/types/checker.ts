import { between, located, type Position, refuse } from "../errors.js";
import type { Budget } from "../model/budget.js";
import { Level, type Node, type NodeOf } from "../model/tree.js";
import { BOOLEAN, dimension, MOMENT, NOTHING, SCALAR, STRING, type Type } from "../model/type.js";
import type { Binding } from "../model/value.js";
import { didYouMean } from "../spelling.js";
import { dimensionOf } from "../units/algebra.js";
import { multiplyPowers, type Powers } from "../units/powers.js";
import { describeType, missingFactor } from "./describe.js";
import { fitsAnyDimension, typeOfValue } from "./of-value.js";
import { OPERATOR_RULES } from "./operators.js";
import { resultOn, Solver } from "./solver.js";

/** Later stages walk the tree by recursion too, and rely on this bound. */
export const DEEPEST_TREE = 800;
const STEPS_PER_NODE = 4;

const plural = (count: number): string => `${count} argument${count === 1 ? "" : "s"}`;

/** The `?` in `mass * ?`, which fits anywhere and asks what belongs there. */
export const HOLE: Binding = { name: "?", scheme: { parameters: ["'A"], type: { kind: "variable", name: "'A" } } };

const isWatched = (binding: Binding): boolean =>
  binding === HOLE || (binding.value?.kind === "function" && binding.value.callable.unchecked === true);

/** Infers the type of an expression, or refuses it. */
export class Checker {
  readonly solver: Solver;
  /** The types of parameters and `where` names, by slot. */
  readonly locals: Type[] = [];
  /** The names whose types matter once the whole statement is checked: holes, and functions with unchecked results. */
  watched: Map<NodeOf<"name">, Type> | undefined;
  private depth = 0;
  private isTrial = false;

  constructor(private readonly budget: Budget) {
    this.solver = new Solver(budget);
  }

  infer(node: Node): Type {
    this.budget.spend(STEPS_PER_NODE);
    if (++this.depth > DEEPEST_TREE) refuse("limit", "This expression is past the limit on nesting.", node);
    try {
      return this.solver.resolve(this.visit(node));
    } catch (error) {
      throw located(error, node);
    } finally {
      this.depth--;
    }
  }

  /** The type of a node so far, with nothing concluded from it. */
  trial(node: Node): Type {
    this.isTrial = true;
    try {
      return this.solver.provisionally(() => this.infer(node));
    } finally {
      this.isTrial = false;
    }
  }

  /** `subject` begins a sentence that ends "must be Length, not Time". */
  require(found: Type, wanted: Type, subject: string, at: Position): void {
    if (this.solver.unify(wanted, found)) return;
    const [is, should] = [this.solver.resolve(found), this.solver.resolve(wanted)];
    refuse(
      "type",
      `${subject} must be ${describeType(should)}, not ${describeType(is)}.${missingFactor(is, should)}`,
      at,
    );
  }

  /** Infers something that is used as a value, which `print(…)` is not. */
  value(node: Node): Type {
    const type = this.infer(node);
    return type.kind === "nothing" ? refuse("type", "This gives no value to use.", node) : type;
  }

  private visit(node: Node): Type {
    switch (node.kind) {
      case "literal":
        return typeOfValue(node.value, this.solver) ?? NOTHING;
      case "quantity": {
        const powers = dimensionOf(node.units);
        return dimension(
          node.amount ? multiplyPowers(this.amount(node.amount, "Something with a unit"), powers) : powers,
        );
      }
      case "chain":
        return this.chain(node);
      case "call":
        return this.call(node);
      case "name":
        return this.name(node);
      case "local":
        return this.locals[node.slot] ?? this.solver.fresh();
      case "negation": {
        const type = this.infer(node.operand);
        return this.solver.asDimension(type) ? type : refuse("type", `Cannot negate ${describeType(type)}.`);
      }
      case "not":
        this.require(this.infer(node.operand), BOOLEAN, "What “!” negates", node);
        return BOOLEAN;
      case "if": {
        this.require(this.infer(node.condition), BOOLEAN, "The condition", node.condition);
        const type = this.infer(node.whenTrue);
        this.require(this.infer(node.whenFalse), type, "Like the “then” branch, the “else” branch", node);
        return type;
      }
      case "list":
        return this.list(
          node.items.map((item) => this.value(item)),
          node.items,
          "Like the first item, each",
        );
      case "struct":
        return this.struct(node);
      case "field":
        return this.field(node);
      case "text":
        for (const part of node.parts) if (typeof part !== "string") this.value(part.value);
        return STRING;
      case "lambda": {
        const parameter = this.solver.fresh();
        this.locals[node.slot] = parameter;
        return { kind: "function", parameters: [parameter], result: this.value(node.body) };
      }
      case "moment":
        return MOMENT;
      case "typeOf":
        node.type = this.factor(node.operand);
        return NOTHING;
    }
  }

  private name(node: NodeOf<"name">): Type {
    const binding = node.bindings[0] as Binding;
    const type = this.solver.instantiate(binding.scheme);
    if (isWatched(binding) && !this.isTrial) {
      this.watched ??= new Map();
      this.watched.set(node, type);
    }
    return type;
  }

  /** In `0 m` or `0 * x` the zero is a plain number; only elsewhere does it fit every dimension. */
  private factor(node: Node): Type {
    let inner = node;
    while (inner.kind === "negation") inner = inner.operand;
    return inner.kind === "literal" && fitsAnyDimension(inner.value) ? SCALAR : this.infer(node);
  }

  private amount(node: Node, subject: string): Powers {
    const type = this.factor(node);
    return this.solver.asDimension(type) ?? refuse("type", `${subject} must be a number, not ${describeType(type)}.`);
  }

  private chain({ first, links, level }: NodeOf<"chain">): Type {
    const { solver } = this;
    const multiplies = level >= Level.product;
    let left = multiplies ? this.factor(first) : this.infer(first);
    for (const link of links) {
      const right = multiplies ? this.factor(link.operand) : this.value(link.operand);
      if (level >= Level.sum && left === SCALAR && right === SCALAR) continue;
      const at = { start: Math.min(first.start, link.operand.start), end: Math.max(first.end, link.operand.end) };
      left = OPERATOR_RULES[link.operator]({ left: solver.resolve(left), right, link, solver, at });
    }
    return left;
  }

  private list(types: readonly Type[], nodes: readonly Node[], subject: string): Type {
    const item = this.solver.fresh();
    for (const [index, node] of nodes.entries()) {
      this.require(types[index] as Type, item, subject, between(nodes[0] ?? node, node));
    }
    return { kind: "list", item };
  }

  private call(node: NodeOf<"call">): Type {
    const { callee } = node;
    const given = node.arguments.map((argument) => this.value(argument));
    if (callee.kind !== "name") return this.apply(this.infer(callee), given, node);
    const first = callee.bindings[0] as Binding;
    const direct = given.length === 1 && !isWatched(first) && resultOn(first.scheme, given[0] as Type);
    return direct || this.callByName(node, callee, given);
  }

  private callByName(node: NodeOf<"call">, callee: NodeOf<"name">, given: Type[]): Type {
    const fitting = callee.bindings.length > 1 ? this.overload(callee.bindings, given) : undefined;
    const sameCount = (binding: Binding): boolean => arity(binding) === given.length;
    const binding =
      fitting ?? callee.bindings.find(sameCount) ?? callee.bindings.find(gathers) ?? (callee.bindings[0] as Binding);
    if (callee.bindings[0] !== binding)
      callee.bindings = [binding, ...callee.bindings.filter((other) => other !== binding)];
    const type = this.name(callee);
    const callable = binding.value?.kind === "function" ? binding.value.callable : undefined;
    const takesItAsIs = given.length === 1 && (given[0]?.kind === "list" || given[0]?.kind === "variable");
    if (!callable?.gathers || takesItAsIs) return this.apply(type, given, node, binding.name, callable?.parameterNames);

    const gathered = this.list(given, node.arguments, `Like its first argument, each argument of ${binding.name}`);
    node.arguments = [{ kind: "list", items: node.arguments, start: node.start, end: node.end }];
    return this.apply(type, [gathered], node, binding.name, callable.parameterNames);
  }

  private overload(bindings: readonly Binding[], given: readonly Type[]): Binding | undefined {
    return bindings.find((binding) => {
      const called: Type = { kind: "function", parameters: given, result: this.solver.fresh() };
      return arity(binding) === given.length && this.solver.unify(this.solver.instantiate(binding.scheme), called);
    });
  }

  private apply(
    type: Type,
    given: Type[],
    call: NodeOf<"call">,
    name = "This function",
    names?: readonly string[],
  ): Type {
    if (type.kind !== "function") {
      const result = this.solver.fresh();
      if (this.solver.unify(type, { kind: "function", parameters: given, result })) return result;
      return refuse("type", `This is ${describeType(type)}, not a function.`, call.callee);
    }
    if (type.parameters.length !== given.length) {
      refuse("type", `${name} takes ${plural(type.parameters.length)}, not ${given.length}.`, call);
    }
    for (const [index, parameter] of type.parameters.entries()) {
      const which = given.length === 1 ? "The argument" : `Argument ${index + 1}${names ? ` (${names[index]})` : ""}`;
      const at = between(call.arguments[0] ?? call, call.arguments[index] ?? call);
      this.require(given[index] as Type, parameter, `${which} of ${name}`, at.start < at.end ? at : call);
    }
    return type.result;
  }

  private struct(node: NodeOf<"struct">): Type {
    const type = this.solver.instantiate(node.scheme);
    if (type.kind !== "struct") return refuse("type", `${describeType(type)} is not a struct.`);
    const missing = new Map(type.fields);
    for (const [name, value] of node.fields) {
      const wanted = missing.get(name.text);
      if (!wanted) {
        const fault = type.fields.some(([known]) => known === name.text)
          ? "is given twice"
          : `is no field of ${type.name}`;
        refuse("type", `“${name.text}” ${fault}.${didYouMean(name.text, missing.keys())}`, name);
      }
      this.require(this.value(value), wanted, `The field “${name.text}”`, value);
      missing.delete(name.text);
    }
    if (missing.size > 0) refuse("type", `${type.name} also needs: ${[...missing.keys()].join(", ")}.`);
    return type;
  }

  private field({ owner, name }: NodeOf<"field">): Type {
    const type = this.infer(owner);
    if (type.kind === "variable") refuse("type", `To take the field “${name}”, say which struct this is: “x: Name”.`);
    if (type.kind !== "struct") return refuse("type", `This is ${describeType(type)}, which has no fields.`);
    const fields = new Map(type.fields);
    const hint = (): string => didYouMean(name, fields.keys()) || ` It has: ${[...fields.keys()].join(", ")}.`;
    return fields.get(name) ?? refuse("type", `${type.name} has no field “${name}”.${hint()}`);
  }
}

export const gathers = ({ value }: Binding): boolean => value?.kind === "function" && value.callable.gathers === true;

export function arity({ scheme: { type } }: Binding): number | undefined {
  return type.kind === "function" ? type.parameters.length : undefined;
}
