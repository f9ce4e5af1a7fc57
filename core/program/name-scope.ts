import { message } from "../errors.js";
import type { Budget } from "../model/budget.js";
import type { Style } from "../model/scope.js";
import type { Scheme } from "../model/type.js";
import type { Binding } from "../model/value.js";
import {
  type Definition,
  isUnread,
  type Meaning,
  type Names,
  nameOfKey,
  typeKey,
  withDependencies,
} from "../state/definition.js";
import { readingStored } from "../state/json.js";
import { inEnglish } from "../units/lookup.js";
import { splitPrefix } from "../units/prefixes.js";
import type { Unit } from "../units/unit.js";
import { LibraryScope } from "./builtins.js";
import { readReleased } from "./released.js";
import { definitionBudget, restoreUnderstood } from "./understood.js";
import { restoreVariable } from "./variables.js";

/** The library and some definitions. It notes which of them a statement uses. */
export class NameScope extends LibraryScope {
  private noted: Map<string, Definition> | undefined;

  constructor(
    style: Style,
    private readonly names: Names,
    private readonly clock: () => Date,
    /** It pays for the definitions that have to be opened. */
    private readonly budget?: Budget,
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
    return meaningOf(definition, this.budget);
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

/** What it uses must have its meaning already. */
export function restore(definition: Definition, budget: Budget): Meaning {
  const { source, understood, uses } = definition;
  if (!source) return restoreVariable(definition);
  if (understood !== undefined) return restoreUnderstood(definition, understood, budget);
  const dialect = { ...inEnglish(source.style.dialect), released: true };
  const scope = new NameScope({ ...source.style, dialect, released: true }, uses, () => new Date(source.at));
  return readReleased(definition, source.text, scope, budget);
}

/** What a definition means. One that was loaded is opened when it is first used, so a long list costs nothing. */
export function meaningOf(definition: Definition, payer?: Budget): Meaning {
  if (definition.meaning) return definition.meaning;
  for (const one of withDependencies([definition], ({ meaning }) => meaning !== undefined)) {
    const budget = definitionBudget();
    one.meaning = readingStored(message("definition-unreadable", { name: one.name }), () => restore(one, budget));
    // To charge for reading a source of format 1 would refuse what used to be answered.
    if (!isUnread(one)) payer?.spend(budget.spent);
  }
  return meaningOf(definition);
}
