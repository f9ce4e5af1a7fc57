import { message, refuse, withHint } from "../errors.js";
import { TOPICS } from "../library/index.js";
import type { Scope } from "../model/scope.js";
import { SCALAR, type Scheme, type Type, variablesIn } from "../model/type.js";
import { type Checker, HOLE } from "../types/checker.js";
import { Solver } from "../types/solver.js";
import type { Voice } from "../types/voice.js";

const MOST_SUGGESTIONS = 5;

/** The person's names and the library's constants that have exactly this type. */
function namesOfType(wanted: Type, scope: Scope): string[] {
  if (wanted === SCALAR || variablesIn(wanted).size > 0) return [];
  const constants = TOPICS.flatMap((topic) => topic.constants ?? []).map(({ name }) => name);
  return [...new Set([...scope.ownNames(), ...constants])].filter((name) => {
    const scheme = (scope.own(name) ?? scope.builtin(name)?.[0])?.scheme;
    return scheme?.parameters.length === 0 && new Solver().unify(scheme.type, wanted);
  });
}

/** The type of a statement that has been checked to its end, which is when a `?` or a `parse` has its own. */
export function conclude(type: Type, { solver, watched, voice }: Checker, scope?: Scope): Scheme {
  if (watched) settle(watched, solver, voice, scope);
  return solver.generalize(type);
}

function settle(
  watched: NonNullable<Checker["watched"]>,
  solver: Solver,
  voice: Voice,
  scope: Scope | undefined,
): void {
  for (const [node, open] of watched) {
    const known = solver.resolve(open);
    if (node.bindings[0] === HOLE) {
      const names = scope ? namesOfType(known, scope).slice(0, MOST_SUGGESTIONS) : [];
      const hint = names.length > 0 ? message("names-that-fit", { names }) : undefined;
      refuse("type", withHint(message("type-of-hole", { type: voice.noun(known) }), hint), node);
    }
    if (known.kind !== "function") continue;
    if (variablesIn(known.result).size > 0 && !solver.unify(known.result, SCALAR))
      refuse("type", message("result-dimension-unknown", { name: node.bindings[0]?.name ?? "" }), node);
    node.promised = solver.resolve(known.result);
  }
}
