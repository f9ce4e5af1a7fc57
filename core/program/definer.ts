import { message, refuse } from "../errors.js";
import type { Span } from "../model/answer.js";
import type { Node } from "../model/tree.js";
import { type Binding, expect, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { plain, span } from "../present/spans.js";
import type { Task } from "../reading/interpret.js";
import { KEYWORDS } from "../reading/words.js";
import { inKelvin } from "../runtime/quantities.js";
import { type Body, type Definition, typeKey, withDependencies } from "../state/definition.js";
import { type Draft, MOST_BYTES } from "../state/draft.js";
import { referenceTo } from "../state/saved-meaning.js";
import { encodeValue } from "../state/saved-value.js";
import { signatureText } from "../types/describe.js";
import { sizeOf } from "../units/algebra.js";
import { isReservedUnitName, meaningsOf } from "../units/lookup.js";
import { type Declared, type Definable, declare } from "./declarations.js";
import type { World } from "./evaluation-context.js";
import type { Recollection } from "./history-scope.js";
import type { NameScope } from "./name-scope.js";
import { evaluated, type Outcome, outcomeOf, readingIn, type Step, shownIn } from "./outcome.js";
import { provenToOpen, saverOf } from "./understood.js";
import { typeToSave, variableMeaning } from "./variables.js";

const KINDS = { let: "variable", fn: "function", unit: "unit", dimension: "dimension", struct: "struct" } as const;

/** Turns a declaration into a definition on the draft. */
export class Definer {
  constructor(
    private readonly draft: Draft,
    private readonly world: World,
    private readonly recollection: Recollection,
  ) {}

  private checkName({ name, kind }: Definable, { scope }: Task): void {
    if (KEYWORDS.has(name.text)) refuse("name", message("keyword-as-name", { name: name.text }), name);
    if (kind !== "let" && kind !== "fn") return;
    if (scope.style.dialect.strict) {
      if (isReservedUnitName(name.text)) refuse("name", message("unit-as-name", { name: name.text }), name);
      return;
    }
    const [meaning] = meaningsOf(name.text, scope.style.dialect);
    if (meaning?.exact && isReservedUnitName(name.text)) {
      const said = message("name-is-also-unit", { name: name.text, unit: meaning.unit.name });
      this.world.note({ kind: "info", message: said });
    }
  }

  /** Binds the name at once, for the statements after it; the step gives it its value. One from a module is not shown. */
  check(task: Task, syntax: Definable, scope: NameScope, isShown: boolean): Step {
    this.checkName(syntax, task);
    const id = this.draft.newId();
    const declared = declare(task, syntax, id);
    const { meaning } = declared;
    for (const note of declared.notes) this.world.note(note);
    const name = syntax.name.text;
    const text = task.source.slice(task.syntax.start, task.syntax.end);
    const kind = KINDS[syntax.kind];
    const source = kind === "variable" ? undefined : { text, style: scope.style, at: this.world.now().getTime() };
    const keyword = !source && syntax.decorators?.[0] && task.syntax.tokens.find(({ type }) => type === "keyword");
    const decorators = keyword ? task.source.slice(task.syntax.start, keyword.start) : undefined;
    const uses = source ? scope.used : new Map<string, Definition>();
    const definition: Definition = { id, kind, name, uses, source, decorators, meaning };

    const aliases = syntax.decorators?.flatMap(({ name, items }) => (name.text === "aliases" ? items : [])) ?? [];
    const names = meaning.binding ? [name, ...aliases.flatMap((item) => (item.type === "word" ? item.text : []))] : [];
    for (const key of [...names, ...(meaning.unit?.spelling.words.keys() ?? [])]) this.draft.bind(key, definition);
    if (meaning.type) this.draft.bind(typeKey(meaning.type.name), definition);

    if (kind === "variable") {
      if (isShown) this.recollection.shown = name;
      return () => this.assign(definition, declared, task, scope, isShown);
    }
    const save = this.world.options.transient ? undefined : saverOf(definition, meaning);
    return () => {
      for (const used of scope.used.values())
        if (used.name === "ans") this.store(used, used.meaning?.binding?.value as Value, scope);
      if (meaning.unit && declared.node) this.measure(definition, evaluated(declared.node, task, this.world));
      definition.understood = save && provenToOpen(definition, save(this.world.budget), this.world.budget);
      const head = meaning.binding && this.head(meaning.binding);
      const reading = head && meaning.body ? [...head, ...this.body(meaning.body)] : [plain(text)];
      return outcomeOf("definition", head ?? reading, reading);
    };
  }

  private head({ name, scheme, value }: Binding): Span[] {
    const signature = signatureText(scheme, expect(value, "function").callable.parameterNames);
    return [span("keyword", "fn "), span("function", name), span("type", signature)];
  }

  private body({ node, locals }: Body): Span[] {
    const clauses = locals.flatMap(({ name, node: value }, index) => [
      span("keyword", index === 0 ? " where " : " and "),
      span("variable", name),
      span("operator", " = "),
      ...readingIn(value, this.world),
    ]);
    return [span("operator", " = "), ...readingIn(node, this.world), ...clauses];
  }

  private assign(
    definition: Definition,
    { node, meaning }: Declared,
    task: Task,
    scope: NameScope,
    isShown: boolean,
  ): Outcome {
    const value = evaluated(node as Node, task, this.world, meaning.binding?.scheme);
    (meaning.binding as Binding).value = value;
    // From the next input on it is known by what is saved, just as it will be after a reload.
    definition.type = typeToSave((meaning.binding as Binding).scheme, value);
    definition.meaning = variableMeaning(definition.name, value, definition.type);
    this.store(definition, value, scope);
    if (isShown) this.draft.show(definition.name);
    const keyword = scope.style.dialect.strict ? [span("keyword", "let ")] : [];
    const reading = [
      ...keyword,
      span("variable", definition.name),
      span("operator", " = "),
      ...readingIn(node as Node, this.world),
    ];
    return { kind: "definition", shown: shownIn(value, this.world), reading };
  }

  private store(definition: Definition, value: Value, scope: NameScope): void {
    if (this.world.options.transient || definition.stored) return;
    if (value.kind === "plot") refuse("runtime", message("plot-not-kept"));
    if (value.kind === "function" && !value.callable.id)
      refuse("runtime", message("function-not-kept", { name: value.callable.name }));
    let reachable: Definition[] | undefined;
    definition.stored = encodeValue(value, MOST_BYTES, (id) => {
      reachable ??= withDependencies([...scope.used.values(), ...this.draft.definitions()]);
      const owner = reachable.find((one) => one.id === id);
      if (owner) definition.uses.set(referenceTo(id), owner);
    });
    if (!definition.stored) refuse("limit", message("value-not-kept", { most: MOST_BYTES / 1024 }));
  }

  private measure(definition: Definition, value: Value): void {
    const { amount, units } = inKelvin(expect(value, "quantity"), this.world);
    if (N.isZero(amount) || !N.isFinite(amount)) refuse("runtime", message("unit-without-size"));
    const size = sizeOf(units);
    definition.meaning?.unit?.resize({ ...size, factor: N.mul(size.factor, amount) });
  }
}
