import { between, located, type Message, message, type Position, refuse, withHint } from "../errors.js";
import type { Budget } from "../model/budget.js";
import { Level, type Node, type NodeOf } from "../model/tree.js";
import { BOOLEAN, dimension, MOMENT, NOTHING, SCALAR, STRING, type Type } from "../model/type.js";
import type { Binding } from "../model/value.js";
import { suggestionFor } from "../spelling.js";
import { dimensionOf } from "../units/algebra.js";
import { multiplyPowers, type Powers } from "../units/powers.js";
import { fitsAnyDimension, typeOfValue } from "./of-value.js";
import { OPERATOR_RULES } from "./operators.js";
import { resultOn, Solver } from "./solver.js";
import type { Voice } from "./voice.js";

/** Later stages walk the tree by recursion too, and rely on this bound. */
export const DEEPEST_TREE = 800;
const STEPS_PER_NODE = 4;

/** Words a mismatch, given what belongs at a place and what stands there. */
type Complaint = (wanted: Message, found: Message) => Message;

const unlikeItem: Complaint = (wanted, found) => message("item-unlike-first", { wanted, found });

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

  constructor(
    private readonly budget: Budget,
    readonly voice: Voice,
  ) {
    this.solver = new Solver(budget);
  }

  infer(node: Node): Type {
    this.budget.spend(STEPS_PER_NODE);
    if (++this.depth > DEEPEST_TREE) refuse("limit", message("expression-too-deep"), node);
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

  /** Refuses unless `node`, whose type is `found`, fits `wanted`. */
  require(found: Type, wanted: Type, node: Node, complaint: Complaint, at: Position = node): void {
    if (this.solver.unify(wanted, found)) return;
    const { solver, voice } = this;
    const [is, should] = [solver.resolve(found), solver.resolve(wanted)];
    const uncalled = should.kind === "function" ? undefined : voice.uncalled(is, node);
    const said =
      uncalled ?? withHint(complaint(voice.noun(should), voice.noun(is, node)), voice.missingFactor(is, should));
    refuse("type", said, at);
  }

  /** Refuses a node whose type is of no use where it stands. */
  private misplaced(type: Type, node: Node, complaint: (found: Message) => Message): never {
    return refuse("type", this.voice.uncalled(type, node) ?? complaint(this.voice.noun(type, node)));
  }

  /** Infers something that is used as a value, which `print(…)` is not. */
  value(node: Node): Type {
    const type = this.infer(node);
    return type.kind === "nothing" ? refuse("type", message("gives-no-value"), node) : type;
  }

  private visit(node: Node): Type {
    switch (node.kind) {
      case "literal":
        return typeOfValue(node.value, this.solver) ?? NOTHING;
      case "quantity": {
        const powers = dimensionOf(node.units);
        return dimension(node.amount ? multiplyPowers(this.amount(node.amount), powers) : powers);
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
        if (this.solver.asDimension(type)) return type;
        return this.misplaced(type, node.operand, (found) => message("cannot-negate", { found }));
      }
      case "not":
        this.require(
          this.infer(node.operand),
          BOOLEAN,
          node.operand,
          (wanted, found) => message("not-needs-condition", { wanted, found }),
          node,
        );
        return BOOLEAN;
      case "if": {
        this.require(this.infer(node.condition), BOOLEAN, node.condition, (wanted, found) =>
          message("if-needs-condition", { wanted, found }),
        );
        const type = this.infer(node.whenTrue);
        this.require(
          this.infer(node.whenFalse),
          type,
          node.whenFalse,
          (wanted, found) => message("branches-differ", { wanted, found }),
          node,
        );
        return type;
      }
      case "list":
        return this.list(
          node.items.map((item) => this.value(item)),
          node.items,
          unlikeItem,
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

  private amount(node: Node): Powers {
    const type = this.factor(node);
    return (
      this.solver.asDimension(type) ?? this.misplaced(type, node, (found) => message("unit-on-no-number", { found }))
    );
  }

  private chain(chain: NodeOf<"chain">): Type {
    const { first, links, level } = chain;
    const { solver, voice } = this;
    const multiplies = level >= Level.product;
    let left = multiplies ? this.factor(first) : this.infer(first);
    for (const link of links) {
      const right = multiplies ? this.factor(link.operand) : this.value(link.operand);
      if (level >= Level.sum && left === SCALAR && right === SCALAR) continue;
      const at = { start: Math.min(first.start, link.operand.start), end: Math.max(first.end, link.operand.end) };
      left = OPERATOR_RULES[link.operator]({ left: solver.resolve(left), right, chain, link, solver, voice, at });
    }
    return left;
  }

  private list(types: readonly Type[], nodes: readonly Node[], complaint: Complaint): Type {
    const item = this.solver.fresh();
    for (const [index, node] of nodes.entries()) {
      this.require(types[index] as Type, item, node, complaint, between(nodes[0] ?? node, node));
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
    if (!callable?.gathers || takesItAsIs) return this.apply(type, given, node, callable?.parameterNames);

    const gathered = this.list(given, node.arguments, (wanted, found) => {
      const name = this.voice.nameOf(callee);
      return name ? message("argument-unlike-first", { name, wanted, found }) : unlikeItem(wanted, found);
    });
    node.arguments = [{ kind: "list", items: node.arguments, start: node.start, end: node.end }];
    return this.apply(type, [gathered], node, callable.parameterNames);
  }

  private overload(bindings: readonly Binding[], given: readonly Type[]): Binding | undefined {
    return bindings.find((binding) => {
      const called: Type = { kind: "function", parameters: given, result: this.solver.fresh() };
      return arity(binding) === given.length && this.solver.unify(this.solver.instantiate(binding.scheme), called);
    });
  }

  private apply(type: Type, given: Type[], call: NodeOf<"call">, names?: readonly string[]): Type {
    if (type.kind !== "function") {
      const result = this.solver.fresh();
      if (this.solver.unify(type, { kind: "function", parameters: given, result })) return result;
      return refuse("type", message("not-a-function", { found: this.voice.noun(type, call.callee) }), call.callee);
    }
    if (type.parameters.length !== given.length) {
      const [name, wanted, found] = [this.voice.nameOf(call.callee), type.parameters.length, given.length];
      const said = name
        ? message("argument-count", { name, wanted, found })
        : message("argument-count-unnamed", { wanted, found });
      refuse("type", said, call);
    }
    for (const [index, parameter] of type.parameters.entries()) {
      const argument = call.arguments[index] ?? call;
      const at = between(call.arguments[0] ?? call, argument);
      const complaint = this.wrongArgument(call, index, names?.[index]);
      this.require(given[index] as Type, parameter, argument, complaint, at.start < at.end ? at : call);
    }
    return type.result;
  }

  private wrongArgument(call: NodeOf<"call">, index: number, parameter: string | undefined): Complaint {
    return (wanted, found) => {
      const [name, place] = [this.voice.nameOf(call.callee), index + 1];
      if (!name) return message("value-does-not-fit", { wanted, found });
      if (call.arguments.length === 1) return message("only-argument-does-not-fit", { name, wanted, found });
      return parameter
        ? message("named-argument-does-not-fit", { place, parameter, name, wanted, found })
        : message("argument-does-not-fit", { place, name, wanted, found });
    };
  }

  private struct(node: NodeOf<"struct">): Type {
    const type = this.solver.instantiate(node.scheme);
    if (type.kind !== "struct") return refuse("type", message("not-a-struct", { found: this.voice.noun(type) }));
    const missing = new Map(type.fields);
    for (const [name, value] of node.fields) {
      const field = name.text;
      const fieldType = missing.get(field);
      if (!fieldType) {
        const fault = type.fields.some(([known]) => known === field)
          ? message("field-given-twice", { field })
          : message("field-not-declared", { field, struct: type.name });
        refuse("type", withHint(fault, suggestionFor(field, missing.keys())), name);
      }
      this.require(this.value(value), fieldType, value, (wanted, found) =>
        message("field-does-not-fit", { field, wanted, found }),
      );
      missing.delete(field);
    }
    if (missing.size > 0) refuse("type", message("fields-missing", { struct: type.name, fields: [...missing.keys()] }));
    return type;
  }

  private field({ owner, name: field }: NodeOf<"field">): Type {
    const type = this.infer(owner);
    if (type.kind === "variable") refuse("type", message("field-of-unknown-struct", { field }));
    if (type.kind !== "struct") return this.misplaced(type, owner, (found) => message("has-no-fields", { found }));
    const fields = new Map(type.fields);
    const found = fields.get(field);
    if (found) return found;
    const hint = suggestionFor(field, fields.keys()) ?? message("fields-there-are", { fields: [...fields.keys()] });
    return refuse("type", withHint(message("no-such-field", { struct: type.name, field }), hint));
  }
}

export const gathers = ({ value }: Binding): boolean => value?.kind === "function" && value.callable.gathers === true;

export function arity({ scheme: { type } }: Binding): number | undefined {
  return type.kind === "function" ? type.parameters.length : undefined;
}
