import { Budget, LIMITS } from "../model/budget.js";
import type { Style } from "../model/scope.js";
import { plainScheme, type Scheme, type Type } from "../model/type.js";
import type { Binding, Callable, Value } from "../model/value.js";
import { isPercentUnit } from "../reading/percent.js";
import { savedFunctionIn } from "../reading/sentence.js";
import type { Names } from "../state/definition.js";
import { type Definition, type Meaning, nameOfKey, typeKey, withDependencies } from "../state/definition.js";
import { damaged, type Json, readingStored } from "../state/json.js";
import { decodeType, encodeType } from "../state/saved-type.js";
import { decodeSize, decodeValue } from "../state/saved-value.js";
import { parseStatement } from "../syntax/parse.js";
import { schemeOfValue } from "../types/of-value.js";
import { Solver } from "../types/solver.js";
import { splitPrefix } from "../units/prefixes.js";
import type { Unit } from "../units/unit.js";
import { builtinCallable, LibraryScope } from "./builtins.js";
import { declare } from "./declarations.js";

/** The library and some definitions. It notes which of them a statement uses. */
export class NameScope extends LibraryScope {
  private noted: Map<string, Definition> | undefined;

  constructor(
    style: Style,
    private readonly names: Names,
    private readonly clock: () => Date,
  ) {
    super(style);
  }

  get used(): Map<string, Definition> {
    this.noted ??= new Map();
    return this.noted;
  }

  protected find(key: string, definition = this.names.get(key)): Meaning | undefined {
    if (!definition) return undefined;
    this.used.set(key, definition);
    return meaningOf(definition);
  }

  override get hasOwnNames(): boolean {
    return this.names.size > 0;
  }

  override now(): Date {
    return this.clock();
  }

  override own(name: string): Binding | undefined {
    return this.hasOwnNames ? this.find(name)?.binding : undefined;
  }

  override ownUnit(word: string): Unit | undefined {
    if (this.names.size === 0) return undefined;
    const whole = this.find(word)?.unit;
    if (whole) return whole.unit();
    for (const { prefix, form, rest } of splitPrefix(word)) {
      const unit = this.names.get(rest)?.kind === "unit" ? this.find(rest)?.unit : undefined;
      if (unit?.takes(rest, prefix, form)) return unit.unit(prefix);
    }
    return undefined;
  }

  override ownNames(near?: string): Iterable<string> {
    return ((near && this.names.near?.(near)) || [...this.names.keys()]).map(nameOfKey);
  }

  override type(name: string): Scheme | undefined {
    return this.find(typeKey(name))?.type?.scheme ?? super.type(name);
  }

  override answer(): Binding | undefined {
    return this.own("ans");
  }
}

function narrowed(scheme: Scheme, type: Type): Scheme {
  const solver = new Solver();
  return solver.unify(solver.instantiate(scheme), type) ? plainScheme(type) : damaged("a value of the wrong type");
}

/** The type to save with a variable, if it was checked as one type and its value fits more. */
export function typeToSave({ parameters, type }: Scheme, value: Value): Json | undefined {
  return parameters.length === 0 && schemeOfValue(value)?.parameters.length ? encodeType(type) : undefined;
}

export function variableMeaning(name: string, value: Value, savedType?: Json): Meaning {
  const ofValue = schemeOfValue(value) ?? damaged("a list of mixed kinds");
  const scheme = savedType === undefined ? ofValue : narrowed(ofValue, decodeType(savedType));
  return { binding: { name, scheme, value, percentage: value.kind === "quantity" && isPercentUnit(value.units) } };
}

export function callableOf(definition: Definition | undefined): Callable | undefined {
  const value = definition?.meaning?.binding?.value;
  return value?.kind === "function" ? value.callable : undefined;
}

/** A function in a variable's value is used under this key. */
export const functionKey = (id: string): string => `#${id}`;

function restore({ id, name, uses, source, stored, type }: Definition): Meaning {
  if (!source) {
    return variableMeaning(
      name,
      decodeValue(stored, (one) => callableOf(uses.get(functionKey(one))) ?? builtinCallable(one)),
      type,
    );
  }
  const scope = new NameScope(source.style, uses, () => new Date(source.at));
  const budget = new Budget(LIMITS.chat);
  const syntax = parseStatement(source.text, source.style.dialect.strict, budget) ?? damaged("an empty definition");
  const gist = syntax.kind === "sentence" ? savedFunctionIn(syntax.items, scope) : syntax;
  if (!gist || gist.kind === "question" || gist.kind === "use" || gist.kind === "let")
    return damaged("a definition that defines nothing");
  const { meaning, node } = declare({ syntax, source: source.text, scope, budget }, gist, id);
  if (node) meaning.unit?.resize(decodeSize(stored));
  return meaning;
}

/** What a definition means. One that was loaded is read when it is first used, so a long list costs nothing. */
export function meaningOf(definition: Definition): Meaning {
  if (definition.meaning) return definition.meaning;
  for (const one of withDependencies([definition], ({ meaning }) => meaning !== undefined)) {
    one.meaning = readingStored(`The saved definition of “${one.name}”`, () => restore(one));
  }
  return meaningOf(definition);
}
