import { isPercentUnit } from "../meanings/percent.js";
import type { Value } from "../model/value.js";
import type { World } from "../program/evaluation-context.js";
import type { Definition } from "../state/definition.js";
import type { Draft } from "../state/draft.js";
import { Above, type Effects } from "./above.js";

/** What the lines of a message see: the person's names, settings and last answer, but none of their amounts. */
export class AboveInMessage extends Above {
  private readonly applied: Effects[] = [];

  constructor(
    override readonly person: Draft,
    world: World,
  ) {
    const { rates } = world.options;
    super(world.now(), () => (typeof rates === "function" ? rates() : rates));
    for (const key of person.ownKeys()) this.names.set(key, person.own(key) as Definition);
    this.settings = person.outline.settings;
    this.shown = person.lastShown();
  }

  override apply(effects: Effects): void {
    super.apply(effects);
    this.applied.push(effects);
  }

  get hasFailedDefinition(): boolean {
    return this.applied.some(({ failedName }) => failedName !== undefined);
  }

  get lastValue(): Value | undefined {
    return [...this.values.values()].at(-1);
  }

  /** Two or more prices, with no total, and nothing that is worked out from them. */
  get isPriceList(): boolean {
    const last = this.applied.findLast(({ item, isTotal }) => isTotal || item?.kind === "amount");
    const hasTotal = this.applied.some(({ isTotal, item }) => isTotal && !(item?.kind === "sum" && item.isSubtotal));
    if (hasTotal || last?.isTotal) return false;
    const amounts = this.applied.flatMap(({ item }) => (item?.kind === "amount" ? item : []));
    // What stands above a table, such as the period of a statement, is no part of it.
    const entries = amounts
      .slice(
        Math.max(
          0,
          amounts.findIndex(({ table }) => table),
        ),
      )
      .filter(({ name, value, isAdjustment }) => !name && !isAdjustment && !isPercentUnit(value.units));
    const isDerived = amounts.some(({ name, uses = [] }) => name && uses.length > 0);
    const isList = entries.length > 1 || amounts.some(({ isAdjustment }) => isAdjustment);
    return isList && !isDerived && entries.every(({ isEntry }) => isEntry);
  }

  /** A total takes the place of its lines in the history, so that `/ 3` carries on from it and nothing counts twice. */
  keep(): void {
    const { person, applied } = this;
    const lastTotal = applied.findLastIndex(({ isTotal }) => isTotal);
    for (const [index, { definitions = [], settings, answer, shown }] of applied.entries()) {
      for (const [key, definition] of definitions) person.bind(key, definition);
      if (settings) person.outline = { ...person.outline, settings };
      if (answer?.value && index >= lastTotal) person.remember(answer.input, answer.text, answer.value);
      if (shown?.name) person.show(shown.name);
    }
  }
}
