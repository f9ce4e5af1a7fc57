import type { Remark } from "../errors.js";
import type { Budget } from "../model/budget.js";
import type { Quantity, Value } from "../model/value.js";
import type { Definition, Names } from "../state/definition.js";
import { Draft } from "../state/draft.js";
import { emptyState, type Remembered } from "../state/state.js";
import type { Above, Effects, Item, Sightings } from "./above.js";
import { type Coverage, coverageOf } from "./totals.js";

/** No name is spelt so. While the outline holds it, the line has shown nothing of its own. */
const AS_ABOVE = " ";

const STEPS_PER_ITEM = 6;

/** It is never committed to, so all lines can share it. */
const NO_STATE = emptyState();

/** One attempt at a line of a sheet. It reads the lines above in place of a person's state, and records what it read. */
export class LineDraft extends Draft {
  /** Set once the line has asked for a total. */
  coverage: Coverage | undefined;

  constructor(
    private readonly above: Above,
    private readonly sightings: Sightings,
    shared: Names | undefined,
    private readonly budget: Budget,
  ) {
    super(NO_STATE, shared);
    this.outline = { settings: above.settings, from: 0, next: 0, shown: AS_ABOVE };
  }

  /** Never 0, so that no look-up is skipped: a name that is unknown now may be defined by the next edit. */
  override get size(): number {
    return super.size + 1;
  }

  override own(key: string): Definition | undefined {
    return super.own(key) ?? this.sightings.name(this.above, key);
  }

  override ownKeys(): string[] {
    return [...new Set([...this.sightings.list(this.above, ({ names }) => [...names.keys()]), ...super.ownKeys()])];
  }

  override near(word: string): string[] {
    return [...this.sightings.list(this.above, ({ names }) => names.near(word)), ...super.near(word)];
  }

  override *answers(): Generator<Remembered> {
    const latest = this.added.at(-1) ?? this.sightings.value(this.above, ({ answer }) => answer);
    if (latest) yield latest;
    else if (this.above.person) yield* this.above.person.answers();
  }

  /** What a message defines is saved among the person's other definitions. */
  override newId(): string {
    return this.above.person?.newId() ?? super.newId();
  }

  override *amounts(): Generator<Quantity> {
    const own = this.added.flatMap(({ input: text, value }): Item[] =>
      value?.kind === "quantity" ? [{ kind: "amount", text, value, carriesOn: false }] : [],
    );
    // Earlier statements of this line have been checked and may not have run, so their type is all that is known.
    const items = own.length > 0 ? own : this.sightings.list(this.above, (above) => above.items);
    this.budget.spend(STEPS_PER_ITEM * items.length);
    this.coverage = coverageOf(items);
    yield* [...this.coverage.values].reverse();
  }

  override amountNotes(count: number): Remark[] {
    return this.added.length === 0 && this.coverage ? this.coverage.notes : super.amountNotes(count);
  }

  override lastShown(): string | undefined {
    const { shown } = this.outline;
    return shown === AS_ABOVE ? this.sightings.value(this.above, (above) => above.shown) : shown;
  }

  override allows(command: string): boolean {
    return command === "set";
  }

  get isBareTotal(): boolean {
    return this.coverage !== undefined && this.added.length === 0;
  }

  /** A total stays out of a person's history, but in a sheet it is the next `ans`. */
  effects(input: string, text: string, value?: Value): Effects {
    const { settings, shown } = this.outline;
    const total = this.isBareTotal && value ? { seq: 0, input, text, value } : undefined;
    return {
      definitions: [...(this.changes ?? [])].flatMap(([key, one]) => (one ? [[key, one] as const] : [])),
      settings: settings === this.above.settings ? undefined : settings,
      isTotal: this.coverage !== undefined,
      answer: total ?? this.added.at(-1),
      shown: shown === AS_ABOVE ? undefined : { name: total ? undefined : shown },
    };
  }
}
