import { message, refuse } from "../errors.js";
import { Level, type Node } from "../model/tree.js";
import { dimension, plainScheme, SCALAR, type Type } from "../model/type.js";
import { type Binding, type Context, list, type Value } from "../model/value.js";
import type { Definition } from "../state/definition.js";
import type { Draft } from "../state/draft.js";
import { dimensionOf } from "../units/algebra.js";
import { variableMeaning } from "./variables.js";

const ANSWERS = "the latest answers";

/** The history as a statement sees it: what is stored, and the answers that earlier statements will give when run. */
export class Recollection {
  private since: { shown: string | undefined } | undefined = undefined;
  private expected: Binding | undefined = undefined;
  private answer: Definition | undefined = undefined;
  private expectedDimension: Type | undefined = undefined;

  constructor(private readonly draft: Draft) {}

  /** The draft is asked only when this is needed, since a sheet re-runs the lines that ask. */
  get shown(): string | undefined {
    return this.since ? this.since.shown : this.draft.lastShown();
  }

  set shown(shown: string | undefined) {
    this.since = { shown };
  }

  /** A statement that has been checked will give this answer. */
  expect(binding: Binding): void {
    const { type, parameters } = binding.scheme;
    this.expected = binding;
    this.answer = undefined;
    this.shown = undefined;
    if (type.kind === "dimension") this.expectedDimension = parameters.length > 0 ? SCALAR : type;
  }

  /** As a definition, so that a function which mentions `ans` keeps the value it saw. */
  last(): Definition | undefined {
    this.answer ??= this.expected && this.asDefinition({ binding: this.expected });
    if (this.answer) return this.answer;
    const [latest] = this.draft.answers();
    const value = latest && (this.draft.valueOf(latest) ?? refuse("limit", message("last-answer-not-kept")));
    this.answer = value && this.asDefinition(variableMeaning("ans", value));
    return this.answer;
  }

  run(): Binding | undefined {
    const [latest] = this.expectedDimension ? [] : this.draft.amounts();
    const item = this.expectedDimension ?? (latest && dimension(dimensionOf(latest.units)));
    if (!item) return undefined;
    const compute = (context: Context): Value => {
      const values = [...this.draft.amounts()].reverse();
      for (const note of this.draft.amountNotes(values.length)) context.note(note);
      return list(values);
    };
    return { name: ANSWERS, scheme: plainScheme({ kind: "list", item }), compute };
  }

  /** The word, if a statement is only `sum` or the like, perhaps converted. Such a one adds nothing to the history. */
  totalWord(node: Node): string | undefined {
    const call = node.kind === "chain" && node.level === Level.conversion ? node.first : node;
    const argument = call.kind === "call" && call.wording ? call.arguments[0] : undefined;
    const isTotal = argument?.kind === "name" && argument.bindings[0]?.name === ANSWERS;
    return isTotal && call.kind === "call" ? call.wording?.pattern : undefined;
  }

  private asDefinition(meaning: Definition["meaning"]): Definition {
    return { id: this.draft.newId(), kind: "variable", name: "ans", uses: new Map(), meaning };
  }
}
