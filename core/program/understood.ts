import { Voice } from "../types/voice.js";
// Between a definition's meaning and its saved form. Nothing here reads text.

import { Budget, LIMITS } from "../model/budget.js";
import type { Scheme } from "../model/type.js";
import { type Binding, expect } from "../model/value.js";
import { compile } from "../runtime/compile.js";
import type { Body, Definition, Meaning } from "../state/definition.js";
import { damaged, isUnreadable } from "../state/json.js";
import { decodeMeaning, encodeMeaning, referenceTo, type UnderstoodKind } from "../state/saved-meaning.js";
import { cannotSave } from "../state/saved-tree.js";
import { Checker } from "../types/checker.js";
import { dimensionVariablesIn } from "../types/solver.js";
import { builtinById } from "./builtins.js";
import { conclude } from "./conclusion.js";

/** For one saved definition. It is the same under all limits, so what opens in one place opens in every other. */
export const definitionBudget = (): Budget => new Budget(LIMITS.chat);

/** The evaluator trusts its types, so a saved tree must fit the saved signature before it may run. */
function fitsSignature({ type }: Scheme, { locals, node }: Body, budget: Budget): boolean {
  if (type.kind !== "function") return false;
  const checker = new Checker(budget, new Voice(true));
  const { solver } = checker;
  checker.locals.push(...type.parameters);
  for (const [index, local] of locals.entries()) {
    const found = checker.value(local.node);
    if (local.annotation && !solver.unify(local.annotation, found)) return false;
    checker.locals[type.parameters.length + index] = found;
  }
  if (!solver.unify(type.result, checker.infer(node))) return false;
  // A parameter that takes any type must not be used as a number.
  return dimensionVariablesIn(conclude(type, checker).type).size === dimensionVariablesIn(type).size;
}

/** What it uses must have its meaning already. */
export function restoreUnderstood({ id, kind, name, uses }: Definition, understood: string, budget: Budget): Meaning {
  const own = new Map([...uses.values()].map((used) => [referenceTo(used.id), used.meaning?.binding]));
  const bindingOf = (reference: string): Binding | undefined => own.get(reference) ?? builtinById(reference);
  const meaning = decodeMeaning(kind as UnderstoodKind, understood, { id, name, bindingOf, budget });
  const { binding, body } = meaning;
  if (!binding || !body) return meaning;
  if (!fitsSignature(binding.scheme, body, budget)) damaged("damaged-signature");
  const nodes = [...body.locals.map(({ node }) => node), body.node];
  expect(binding.value, "function").callable.body = compile(nodes, body.strict);
  return meaning;
}

/**
 * Gives the way to save a meaning that has just been read. Call it at once, since a variable gets another binding when
 * it runs; call its result after the definitions before it have run, since only then do their units have sizes.
 */
export function saverOf({ id, kind, uses }: Definition, meaning: Meaning): (budget: Budget) => string {
  const references = new Map<Binding, string>();
  for (const one of [...uses.values(), { id, meaning }])
    if (one.meaning?.binding) references.set(one.meaning.binding, referenceTo(one.id));
  return (budget) => encodeMeaning(kind as UnderstoodKind, meaning, { references, budget });
}

/** Refuses now, while the person can still do something about it, what would fail when it is next opened. */
export function provenToOpen(definition: Definition, understood: string, payer: Budget): string {
  const budget = definitionBudget();
  try {
    restoreUnderstood(definition, understood, budget);
  } catch (error) {
    if (!isUnreadable(error)) throw error;
    return cannotSave();
  }
  payer.spend(budget.spent);
  return understood;
}
