import { message, type Remark, refuse } from "../errors.js";
import { isPercentage } from "../meanings/percent.js";
import { oddityOf } from "../meanings/sense.js";
import type { Node } from "../model/tree.js";
import { dimension, plainScheme, SCALAR, type Type } from "../model/type.js";
import { type Binding, type Callable, functionValue } from "../model/value.js";
import { type Attempt, interpret, type Task } from "../reading/interpret.js";
import { compile } from "../runtime/compile.js";
import type { Meaning } from "../state/definition.js";
import { OwnUnit } from "../state/own-units.js";
import type { Annotated, Declaration, Decorator, Run, Signature } from "../syntax/tree.js";
import { Annotations } from "../types/annotation.js";
import { formalNoun } from "../types/describe.js";
import { Solver } from "../types/solver.js";
import { samePowers } from "../units/powers.js";
import { conclude } from "./conclusion.js";
import { spellingOf } from "./unit-spelling.js";

/** A declaration that has been read and checked, and has not run. */
export interface Declared {
  readonly meaning: Meaning;
  /** A variable's value or a unit's size. */
  readonly node?: Node;
  readonly notes: readonly Remark[];
}

type Of<Kind extends Declaration["kind"]> = Declaration & { kind: Kind };

function annotationsFor({ scope }: Task, solver: Solver, signature?: Pick<Signature, "typeParameters">): Annotations {
  return new Annotations((name) => scope.type(name), solver, signature?.typeParameters);
}

function refuseRepeats(names: readonly Annotated[]): void {
  const seen = new Set<string>();
  for (const { name } of names) {
    if (seen.has(name.text)) refuse("name", message("name-given-twice", { name: name.text }), name);
    seen.add(name.text);
  }
}

function readAnnotated(
  attempt: Attempt,
  annotations: Annotations,
  target: Annotated,
  items: Run,
): { node: Node; type: Type; annotation: Type | undefined } {
  const node = attempt.read(items);
  const type = attempt.checker.value(node);
  const annotation = target.type && annotations.type(target.type);
  if (annotation)
    attempt.checker.require(type, annotation, node, (wanted, found) =>
      message("annotation-contradicted", { name: target.name.text, wanted, found }),
    );
  return { node, type, annotation };
}

function declareVariable(task: Task, syntax: Of<"let">): Declared {
  const { result, notes } = interpret(
    task,
    [syntax.value],
    (attempt) => {
      const { solver } = attempt.checker;
      const { node, type } = readAnnotated(attempt, annotationsFor(task, solver), syntax, syntax.value);
      return { node, scheme: conclude(type, attempt.checker, task.scope) };
    },
    oddityOf,
  );
  const binding = { name: syntax.name.text, scheme: result.scheme, percentage: isPercentage(result.node) };
  return { meaning: { binding }, node: result.node, notes };
}

export function signatureType(signature: Signature, annotations: Annotations): Type & { kind: "function" } {
  const parameters = signature.parameters.map(({ type }) => annotations.type(type));
  return { kind: "function", parameters, result: annotations.type(signature.result) };
}

/** `id` is where saved state will find the function. `strict` is how its body runs. */
export function declareFunction(task: Task, syntax: Of<"fn">, id: string, strict: boolean): Declared {
  const { signature } = syntax;
  const name = syntax.name.text;
  refuseRepeats([...signature.parameters, ...syntax.locals]);
  const parameterNames = signature.parameters.map((parameter) => parameter.name.text);
  const { result, notes } = interpret(task, [syntax.body, ...syntax.locals.map(({ value }) => value)], (attempt) => {
    const { state, checker } = attempt;
    const annotations = annotationsFor(task, checker.solver, signature);
    const type = signatureType(signature, annotations);
    // With every type written out, a function may call itself at other types.
    const isComplete = signature.result && signature.parameters.every((parameter) => parameter.type);
    const scheme = isComplete ? checker.solver.generalize(type) : plainScheme(type);
    const callable: Callable = { name, id, scheme, parameterNames };
    const binding: Binding = { name, scheme, value: functionValue(callable) };
    state.self = binding;
    state.locals.push(...parameterNames);
    checker.locals.push(...type.parameters);
    const locals = syntax.locals.map((local) => {
      const { node, type, annotation } = readAnnotated(attempt, annotations, local, local.value);
      checker.locals[state.locals.push(local.name.text) - 1] = type;
      return { name: local.name.text, node, annotation };
    });
    const node = attempt.read(syntax.body);
    checker.require(checker.infer(node), type.result, node, (wanted, found) =>
      message("result-does-not-fit", { name, wanted, found }),
    );
    binding.scheme = conclude(type, checker, task.scope);
    callable.scheme = binding.scheme;
    return { binding, callable, node, locals };
  });
  const { binding, callable, node, locals } = result;
  callable.body = compile([...locals.map((local) => local.node), node], strict);
  return { meaning: { binding, body: { strict, locals, node } }, notes };
}

/** The dimension that a unit brings when it is declared with none: `unit banana` brings `Banana`. */
export const dimensionNameFor = (unit: string): string =>
  unit.replace(/(?:^|_)(.)/gu, (_, letter: string) => letter.toUpperCase());

function declareUnit(task: Task, syntax: Of<"unit">, decorators: readonly Decorator[]): Declared {
  const name = syntax.name.text;
  const { value, type } = syntax;
  if (!value) {
    const base = dimensionNameFor(name);
    const powers = type ? annotationsFor(task, new Solver()).dimension(type) : [[base, 1] as const];
    const unit = new OwnUnit(name, powers, spellingOf(name, decorators));
    return {
      meaning: type ? { unit } : { unit, type: { name: base, scheme: plainScheme(dimension(powers)) } },
      notes: [],
    };
  }
  const { result, notes } = interpret(task, [value], (attempt) => {
    const { solver } = attempt.checker;
    const { node, type } = readAnnotated(attempt, annotationsFor(task, solver), syntax, value);
    if (conclude(type, attempt.checker, task.scope).parameters.length > 0) solver.unify(type, SCALAR);
    return {
      node,
      powers:
        solver.asDimension(type) ?? refuse("type", message("unit-not-quantity", { type: formalNoun(type) }), node),
    };
  });
  return {
    meaning: { unit: new OwnUnit(name, result.powers, spellingOf(name, decorators)) },
    node: result.node,
    notes,
  };
}

function declareDimension(task: Task, { name, definitions }: Of<"dimension">): Declared {
  const annotations = annotationsFor(task, new Solver());
  const powers = definitions[0] ? annotations.dimension(definitions[0]) : [[name.text, 1] as const];
  for (const other of definitions.slice(1)) {
    const also = annotations.dimension(other);
    if (samePowers(powers, also)) continue;
    refuse(
      "type",
      message("dimension-definitions-differ", {
        name: name.text,
        one: formalNoun(dimension(powers)),
        other: formalNoun(dimension(also)),
      }),
      other,
    );
  }
  return { meaning: { type: { name: name.text, scheme: plainScheme(dimension(powers)) } }, notes: [] };
}

function declareStruct(task: Task, syntax: Of<"struct">): Declared {
  refuseRepeats(syntax.fields);
  const solver = new Solver(task.budget);
  const annotations = annotationsFor(task, solver, syntax);
  const fields = syntax.fields.map(({ name, type }) => {
    return [
      name.text,
      annotations.type(type ?? refuse("syntax", message("field-without-type", { name: name.text }), name)),
    ] as const;
  });
  const name = syntax.name.text;
  const parameters = syntax.typeParameters.map((parameter) => `'${parameter.name.text}`);
  const typeArguments = parameters.map((parameter): Type => ({ kind: "variable", name: parameter }));
  const { type } = solver.generalize({ kind: "struct", name, fields, typeArguments });
  return { meaning: { type: { name, scheme: { parameters, type } } }, notes: [] };
}

export type Definable = Exclude<Declaration, { kind: "use" }> & { decorators?: readonly Decorator[] };

const DECORATORS = new Map([
  ["metric_prefixes", ["unit"]],
  ["binary_prefixes", ["unit"]],
  ["abbreviation", ["unit"]],
  ["aliases", ["unit", "let"]],
  ["name", ["unit", "let", "fn"]],
  ["url", ["unit", "let", "fn"]],
  ["description", ["unit", "let", "fn"]],
  ["example", ["fn"]],
]);

export function declare(task: Task, syntax: Definable, id: string): Declared {
  const { decorators = [] } = syntax;
  for (const { name } of decorators) {
    const kinds = DECORATORS.get(name.text) ?? refuse("name", message("no-such-decorator", { name: name.text }), name);
    if (!kinds.includes(syntax.kind))
      refuse("syntax", message("decorator-misplaced", { name: name.text, keyword: syntax.kind }), name);
  }
  switch (syntax.kind) {
    case "let":
      return declareVariable(task, syntax);
    case "fn":
      return declareFunction(task, syntax, id, task.scope.style.dialect.strict);
    case "unit":
      return declareUnit(task, syntax, decorators);
    case "dimension":
      return declareDimension(task, syntax);
    case "struct":
      return declareStruct(task, syntax);
  }
}
