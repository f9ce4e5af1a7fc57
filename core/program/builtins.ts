import type { ConstantEntry, FunctionEntry, StructEntry } from "../library/entry.js";
import { TOPICS } from "../library/index.js";
import { builtInBudget } from "../model/budget.js";
import type { Scope, Style } from "../model/scope.js";
import type { Scheme } from "../model/type.js";
import { type Binding, type Callable, expect, functionValue } from "../model/value.js";
import { UNMETERED } from "../numbers/index.js";
import { once } from "../once.js";
import type { Task } from "../reading/interpret.js";
import { compile } from "../runtime/compile.js";
import { conform } from "../runtime/conform.js";
import { execute } from "../runtime/machine.js";
import { parseSignature, parseStatement } from "../syntax/parse.js";
import { Annotations } from "../types/annotation.js";
import { schemeOfValue } from "../types/of-value.js";
import { Solver } from "../types/solver.js";
import type { Unit } from "../units/unit.js";
import { type Declared, type Definable, declare, declareFunction, signatureType } from "./declarations.js";

export type LibraryEntry = FunctionEntry | ConstantEntry;

const LIBRARY_STYLE: Style = {
  dialect: { strict: true, region: "US", currency: "USD" },
  locale: "en-US",
  language: "en",
  timeZone: "UTC",
  angle: "radians",
};

/** The library as one reading sees it. An entry is parsed and checked when it is first named, never at start-up. */
export class Builtins {
  readonly entries = new Map<string, LibraryEntry[]>();
  readonly structs = new Map<string, StructEntry>();
  private readonly firstWords = new Set<string>();
  private readonly made = new Map<LibraryEntry, readonly Binding[]>();
  private readonly byName = new Map<string, readonly Binding[]>();
  private readonly types = new Map<string, Scheme | undefined>();

  constructor(private readonly reading: "strict" | "everyday") {
    for (const { functions = [], constants = [], structs = [] } of TOPICS) {
      for (const struct of structs) this.structs.set(struct.name, struct);
      for (const entry of functions) this.list(entry);
      for (const entry of constants) this.list(entry);
    }
  }

  /** This runs for every entry at each start, so it makes no lists that it need not. */
  private list(entry: LibraryEntry): void {
    if (entry.only && entry.only !== this.reading) return;
    this.listAs(entry.name, entry);
    const further = this.reading === "strict" ? entry.strictAliases : entry.everydayAliases;
    if (entry.aliases) for (const name of entry.aliases) this.listAs(name, entry);
    if (further) for (const name of further) this.listAs(name, entry);
  }

  private listAs(name: string, entry: LibraryEntry): void {
    const entries = this.entries.get(name);
    if (entries) entries.push(entry);
    else this.entries.set(name, [entry]);
    if (name.includes("_")) this.firstWords.add(name.slice(0, name.indexOf("_")));
  }

  bindings(name: string): readonly Binding[] | undefined {
    const entries = this.entries.get(name);
    return entries && (this.byName.get(name) ?? this.bind(name, entries));
  }

  private bind(name: string, entries: readonly LibraryEntry[]): readonly Binding[] {
    const bindings = entries.flatMap((entry) => this.made.get(entry) ?? this.make(entry));
    this.byName.set(name, bindings);
    return bindings;
  }

  startsName(word: string): boolean {
    return this.firstWords.has(word);
  }

  type(name: string): Scheme | undefined {
    const source = this.structs.get(name)?.source;
    if (source && !this.types.has(name))
      this.types.set(name, this.declared(source, (task, syntax) => declare(task, syntax, "")).meaning.type?.scheme);
    return this.types.get(name);
  }

  private declared(source: string, how: (task: Task, syntax: Definable) => Declared): Declared {
    const budget = builtInBudget();
    const syntax = parseStatement(source, true, budget);
    if (!syntax || syntax.kind === "sentence" || syntax.kind === "use")
      throw new TypeError(`not a definition: ${source}`);
    // Always the strict library, so that a body means one thing.
    const scope = new LibraryScope(LIBRARY_STYLE);
    return how({ syntax, source, scope, budget }, syntax);
  }

  /** Saved state holds these, so they never change. No part of one depends on the order of the entries. */
  private idOf(entry: LibraryEntry): string {
    return `${this.reading} ${entry.name} ${("overload" in entry && entry.overload) || 0}`;
  }

  private make(entry: LibraryEntry): readonly Binding[] {
    const bindings = "signature" in entry ? this.makeFunction(entry) : [this.makeConstant(entry)];
    this.made.set(entry, bindings);
    return bindings;
  }

  private makeConstant(entry: ConstantEntry): Binding {
    const { name } = entry;
    const builtinId = this.idOf(entry);
    if ("value" in entry) {
      const value = entry.value(UNMETERED);
      return {
        name,
        builtinId,
        value,
        scheme: schemeOfValue(value) as Scheme,
        recompute: ({ budget }) => entry.value(budget),
      };
    }
    const { meaning, node } = this.declared(`let constant = ${entry.definition}`, (task, syntax) =>
      declare(task, syntax, ""),
    );
    const code = compile(node ? [node] : [], true);
    const compute: Binding["compute"] = (context) => conform(execute(code, context), undefined, context);
    return { name, builtinId, scheme: (meaning.binding as Binding).scheme, compute, recompute: compute };
  }

  private makeFunction(entry: FunctionEntry): Binding[] {
    const { name, gathers, unchecked, domain, caveat } = entry;
    const signature = parseSignature(entry.signature);
    const solver = new Solver();
    const type = signatureType(signature, new Annotations((one) => this.type(one), solver, signature.typeParameters));
    const parameterNames = signature.parameters.map((parameter) => parameter.name.text);
    const id = this.idOf(entry);
    const callable: Callable = {
      name,
      id,
      scheme: solver.generalize(type),
      parameterNames,
      gathers,
      unchecked,
      domain,
      caveat,
    };
    callable.body = "body" in entry ? this.compileBody(entry, id) : entry;
    if (!entry.curried) return [bindingOf(callable)];

    const result = { ...type, parameters: type.parameters.slice(-1) };
    const scheme = solver.generalize({ kind: "function", parameters: type.parameters.slice(0, -1), result });
    const body: Callable["body"] = { run: (operands) => functionValue(callable, operands) };
    return [callable, { name, id: `${id} curried`, scheme, parameterNames, body }].map(bindingOf);
  }

  private compileBody({ name, signature, body }: FunctionEntry & { body: string }, id: string): Callable["body"] {
    const { meaning } = this.declared(`fn ${name}${signature} = ${body}`, (task, syntax) => {
      return declareFunction(task, syntax as Definable & { kind: "fn" }, id, this.reading === "strict");
    });
    return expect(meaning.binding?.value, "function").callable.body;
  }
}

function bindingOf(callable: Callable): Binding {
  return { name: callable.name, builtinId: callable.id, scheme: callable.scheme, value: functionValue(callable) };
}

const strictLibrary = once(() => new Builtins("strict"));
const everydayLibrary = once(() => new Builtins("everyday"));

export const builtinsFor = (strict: boolean): Builtins => (strict ? strictLibrary() : everydayLibrary());

/** The function or constant that saved state calls `id`. */
export function builtinById(id: string): Binding | undefined {
  const [reading, name = ""] = id.split(" ");
  const bindings = builtinsFor(reading === "strict").bindings(name);
  return bindings?.find(({ builtinId }) => builtinId === id);
}

/** A scope with the library and nothing else. */
export class LibraryScope implements Scope {
  readonly zoneIsAssumed: boolean = false;
  protected readonly builtins: Builtins;

  constructor(readonly style: Style) {
    this.builtins = builtinsFor(style.dialect.strict);
  }

  get hasOwnNames(): boolean {
    return false;
  }
  builtin(name: string): readonly Binding[] | undefined {
    return this.builtins.bindings(name);
  }
  builtinNames(): Iterable<string> {
    return this.builtins.entries.keys();
  }
  startsBuiltin(word: string): boolean {
    return this.builtins.startsName(word);
  }
  type(name: string): Scheme | undefined {
    return this.builtins.type(name);
  }
  now(): Date {
    return new Date(0);
  }
  own(_name: string): Binding | undefined {
    return undefined;
  }
  ownUnit(_word: string): Unit | undefined {
    return undefined;
  }
  ownNames(_near?: string): Iterable<string> {
    return [];
  }
  answer(): Binding | undefined {
    return undefined;
  }
  answers(): Binding | undefined {
    return undefined;
  }
  lastShown(): string | undefined {
    return undefined;
  }
}
