import type { Position } from "../errors.js";
import type { Span, Success } from "../model/answer.js";
import type { Node } from "../model/tree.js";
import type { Scheme } from "../model/type.js";
import type { Value } from "../model/value.js";
import { presentPlot } from "../present/plot/drawing.js";
import { readingOf } from "../present/reading.js";
import { textOfSpans } from "../present/spans.js";
import { type Presented, present } from "../present/value.js";
import type { Task } from "../reading/interpret.js";
import { compile } from "../runtime/compile.js";
import { conform } from "../runtime/conform.js";
import { executeRefined } from "../runtime/refine.js";
import type { World } from "./evaluation-context.js";

/** What one statement has to show. */
export interface Outcome {
  readonly kind: Success["kind"];
  readonly shown: Presented;
  readonly reading: Span[];
  /** Where the statement stands in the input. One from a module has no place. */
  at?: Position;
}

/** A statement that has been checked, ready to run. */
export type Step = () => Outcome;

export function outcomeOf(kind: Outcome["kind"], spans: Span[], reading: Span[]): Outcome {
  return { kind, shown: { text: textOfSpans(spans), spans }, reading };
}

export function evaluated(node: Node, { scope }: Task, world: World, scheme?: Scheme): Value {
  return conform(executeRefined(compile([node], scope.style.dialect.strict), world), scheme?.type, world);
}

export const readingIn = (node: Node, world: World): Span[] =>
  readingOf(node, world.preferences.look, world.budget, world.labels);

export function shownIn(value: Value, world: World): Presented {
  world.lastShown = value;
  const { look } = world.preferences;
  return value.kind === "plot" ? presentPlot(value, look, world) : present(value, look, world.budget);
}
