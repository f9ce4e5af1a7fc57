import { message, type Remark, refuse } from "../errors.js";
import type { Budget } from "../model/budget.js";
import type { Lexicon } from "../model/lexicon.js";
import type { Quantity, Value } from "../model/value.js";
import { variableMeaning } from "../program/variables.js";
import type { Definition, Names } from "../state/definition.js";
import { Draft, MOST_BYTES } from "../state/draft.js";
import { encodeValue } from "../state/saved-value.js";
import { emptyState, type Remembered } from "../state/state.js";
import type { Above, Effects, Item, Sightings } from "./above.js";
import { amountOutOfReach, blocksReached, type Extent, itemsReached, joinsLists } from "./reach.js";
import { lineNumberIn } from "./references.js";
import { type Coverage, coverageOf, notesOnReach } from "./totals.js";

/** No name is spelt so. While the outline holds it, the line has shown nothing of its own. */
const AS_ABOVE = " ";

const STEPS_PER_ITEM = 6;

/** It is never committed to, so all lines can share it. */
const NO_STATE = emptyState();

/** What a total in the line is to cover. */
export interface Asked {
  readonly extent?: Extent;
  readonly select?: (items: readonly Item[]) => readonly Item[];
}

/** One attempt at a line of a sheet. It reads the lines above in place of a person's state, and records what it read. */
export class LineDraft extends Draft {
  /** Set once the line has asked for a total. */
  coverage: Coverage | undefined;
  private joins: number | undefined;
  private readonly lines = new Map<string, Definition>();

  constructor(
    private readonly above: Above,
    private readonly sightings: Sightings,
    shared: Names | undefined,
    private readonly budget: Budget,
    private readonly lexicon: Lexicon,
    private readonly asked: Asked = {},
  ) {
    super(NO_STATE, shared);
    this.outline = { settings: above.settings, from: 0, next: 0, shown: AS_ABOVE };
  }

  /** Never 0, so that no look-up is skipped: a name that is unknown now may be defined by the next edit. */
  override get size(): number {
    return super.size + 1;
  }

  override own(key: string): Definition | undefined {
    return super.own(key) ?? this.sightings.name(this.above, key) ?? this.lineCalled(key);
  }

  /** As a definition, so that a function which mentions `line3` keeps the value it saw. */
  private lineCalled(name: string): Definition | undefined {
    const line = lineNumberIn(name, this.lexicon);
    const value = line && this.sightings.value(this.above, ({ values }) => values.get(line));
    if (!value || value.kind === "function" || value.kind === "plot") return undefined;
    const definition: Definition = this.lines.get(name) ?? {
      id: this.newId(),
      kind: "variable",
      name,
      uses: new Map(),
      meaning: variableMeaning(name, value),
      stored: encodeValue(value, MOST_BYTES),
    };
    this.lines.set(name, definition);
    return definition;
  }

  get usesLines(): boolean {
    return this.lines.size > 0;
  }

  override ownKeys(): string[] {
    return [...new Set([...this.sightings.list(this.above, ({ names }) => [...names.keys()]), ...super.ownKeys()])];
  }

  override near(word: string): string[] {
    return [...this.sightings.list(this.above, ({ names }) => names.near(word)), ...super.near(word)];
  }

  override *answers(): Generator<Remembered> {
    if (this.added.length === 0 && this.sightings.value(this.above, ({ hasFailed }) => hasFailed))
      refuse("name", message("sheet-last-line-failed"));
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
    this.budget.spend(STEPS_PER_ITEM * own.length);
    this.coverage = own.length > 0 ? coverageOf(own) : this.coverageAbove();
    yield* [...this.coverage.values].reverse();
  }

  private coverageAbove(): Coverage {
    const { extent = "total", select } = this.asked;
    const see = <Seen>(look: (above: Above, extent: Extent) => Seen): Seen =>
      this.sightings.value(this.above, (above) => look(above, extent));
    const items = this.sightings.list(this.above, (above) => itemsReached(above, extent));
    this.budget.spend(STEPS_PER_ITEM * items.length);
    this.joins = extent === "grand" ? 0 : see(blocksReached);
    const coverage = coverageOf(select?.(items) ?? items);
    return {
      ...coverage,
      notes: [...coverage.notes, ...notesOnReach(coverage, see(joinsLists), see(amountOutOfReach))],
    };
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
      joins: this.joins,
      answer: total ?? this.added.at(-1),
      shown: shown === AS_ABOVE ? undefined : { name: total ? undefined : shown },
    };
  }
}
