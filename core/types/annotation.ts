import { message, refuse, withHint } from "../errors.js";
import { dimension, type Scheme, SIMPLE_TYPES, type Type } from "../model/type.js";
import { suggestionFor } from "../spelling.js";
import type { TypeParameter, TypeSyntax } from "../syntax/tree.js";
import { dimensionNames, namedDimension } from "../units/dimensions.js";
import { multiplyPowers, NO_POWERS, type Powers } from "../units/powers.js";
import { formalNoun } from "./describe.js";
import { dimensionVariablesIn, type Solver, substitute } from "./solver.js";

/** Finds a dimension or struct that was defined by name. */
export type TypeNames = (name: string) => Scheme | undefined;

/** Turns written types into types, within one declaration and its type parameters. */
export class Annotations {
  private readonly parameters = new Map<string, Type>();

  constructor(
    private readonly names: TypeNames,
    private readonly solver: Solver,
    parameters: readonly TypeParameter[] = [],
  ) {
    for (const { name, bound } of parameters) {
      if (this.parameters.has(name.text)) refuse("name", message("type-parameter-twice", { name: name.text }), name);
      this.parameters.set(name.text, { kind: "variable", name: `'${name.text}` });
      if (bound) solver.markAsDimension(`'${name.text}`);
    }
  }

  /** An absent annotation leaves the type to inference. */
  type(syntax: TypeSyntax | undefined): Type {
    if (!syntax) return this.solver.fresh();
    if (syntax.kind === "named") return this.named(syntax);
    if (syntax.kind === "function") {
      const parameters = syntax.parameters.map((parameter) => this.type(parameter));
      return { kind: "function", parameters, result: this.type(syntax.result) };
    }
    let powers = NO_POWERS;
    for (const { type, exponent } of syntax.factors) powers = multiplyPowers(powers, this.dimension(type), exponent);
    return dimension(powers);
  }

  dimension(syntax: TypeSyntax): Powers {
    const type = this.type(syntax);
    return (
      this.solver.asDimension(type) ?? refuse("type", message("not-a-dimension", { found: formalNoun(type) }), syntax)
    );
  }

  private named(syntax: TypeSyntax & { kind: "named" }): Type {
    const { name } = syntax;
    const { parameters, type } = this.lookUp(name) ?? this.unknown(syntax);
    if (syntax.arguments.length !== parameters.length) {
      refuse(
        "type",
        message("type-argument-count", { name, wanted: parameters.length, found: syntax.arguments.length }),
        syntax,
      );
    }
    if (parameters.length === 0) return type;
    const dimensions = dimensionVariablesIn(type);
    const given = syntax.arguments.map((argument, index) =>
      dimensions.has(parameters[index] ?? "") ? dimension(this.dimension(argument)) : this.type(argument),
    );
    return substitute(type, (one) => given[parameters.indexOf(one)]);
  }

  private lookUp(name: string): Scheme | undefined {
    const parameter = this.parameters.get(name);
    if (parameter) return { parameters: [], type: parameter };
    const own = this.names(name);
    if (own) return own;
    if (name === "List") return { parameters: ["'A"], type: { kind: "list", item: { kind: "variable", name: "'A" } } };
    const powers = namedDimension(name);
    const type = powers ? dimension(powers) : SIMPLE_TYPES.get(name);
    return type && { parameters: [], type };
  }

  private unknown(syntax: TypeSyntax & { kind: "named" }): never {
    const hint = suggestionFor(syntax.name, [...dimensionNames(), ...SIMPLE_TYPES.keys(), "List"]);
    return refuse("name", withHint(message("no-such-type", { name: syntax.name }), hint), syntax);
  }
}
