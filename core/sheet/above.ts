import type { Quantity, Value } from "../model/value.js";
import type { Definition } from "../state/definition.js";
import type { Draft } from "../state/draft.js";
import { NameTable } from "../state/name-table.js";
import type { OwnSettings } from "../state/settings.js";
import type { Remembered } from "../state/state.js";
import type { Rates } from "../units/rates.js";
import type { TableSource } from "./table/source.js";

/** A line as a total sees it: an amount, or a line that has a number and still gave none. */
export type Item = { readonly table?: TableSource } & (
  | {
      readonly kind: "amount";
      readonly text: string;
      readonly value: Quantity;
      /** The variable that the line defines or repeats. */
      readonly name?: string | undefined;
      /** The names from the lines above that it looked up. */
      readonly uses?: readonly string[];
      /** It carries on from the amount before it, as `* 2` does, and so takes its place. */
      readonly carriesOn: boolean;
      /** It is a price or has a label, and is no conversion: a list of such lines wants a total. */
      readonly isEntry?: boolean;
      /** A tax or a discount in percent. */
      readonly isAdjustment?: boolean;
      readonly isDeduction?: boolean;
      /** It is worked out from `line 3`, which a total counts too. */
      readonly repeatsLines?: boolean;
      /** It is marked `DR` or `CR`. */
      readonly side?: "debit" | "credit" | undefined;
      /** It rests on a guess or has a warning, and so does a total of it. */
      readonly isDoubtful?: boolean;
    }
  /** A total that was asked for, or written out and found right. */
  | { readonly kind: "sum"; readonly text: string; readonly isSubtotal: boolean }
  | { readonly kind: "failed" | "prose" | "total"; readonly text: string }
);

/** What a line leaves for those below it. */
export interface Effects {
  readonly definitions?: readonly (readonly [key: string, definition: Definition])[];
  readonly settings?: OwnSettings | undefined;
  readonly answer?: Remembered | undefined;
  readonly shown?: { readonly name: string | undefined } | undefined;
  readonly item?: Item | undefined;
  /** The line asks for a total, or writes one out. */
  readonly isTotal?: boolean;
  /** The name that the line failed to define. */
  readonly failedName?: string | undefined;
  /** A heading: totals below stop here. */
  readonly endsBlock?: boolean;
  /** A blank line, across which a total may still reach. */
  readonly isSoft?: boolean;
  /** The number of earlier blocks that the line showed to be part of its own. */
  readonly joins?: number | undefined;
  /** Of a line with several calculations, all but the last. */
  readonly earlierItems?: readonly Item[];
  /** What the line shows, for `line 3`. */
  readonly value?: Value | undefined;
  /** What the next line may carry on from with `- 5`. A list's item leaves nothing: there, that is another item. */
  readonly leaves?: "amount" | "total" | undefined;
}

export interface Block {
  readonly items: readonly Item[];
  /** Only blank lines and rules come after it. */
  readonly isSoft: boolean;
}

const NO_SETTINGS: OwnSettings = {};

/** All that a line can see: the lines above it, and the world at this evaluation. */
export class Above {
  /** Whose message the sheet is. A document belongs to nobody. */
  readonly person: Draft | undefined;
  readonly names = new NameTable();
  settings = NO_SETTINGS;
  answer: Remembered | undefined;
  shown: string | undefined;
  /** Since the last blank line or heading. */
  items: Item[] = [];
  /** The earlier blocks that have items. */
  blocks: Block[] = [];
  /** The number of the line that is being read, and the values of those above it. */
  line = 0;
  readonly values = new Map<number, Value>();
  readonly failedNames = new Set<string>();
  /** The last calculation failed, so there is no `ans`. */
  hasFailed = false;
  previous: Effects["leaves"];
  private isRuledOff = false;

  constructor(
    readonly now: Date,
    readonly rates: () => Rates | undefined,
  ) {}

  /** A total may stand under a rule, but the next amount begins afresh. */
  ruleOff(): void {
    this.isRuledOff = true;
  }

  apply(effects: Effects): void {
    const { definitions = [], settings, answer, shown, item, failedName, joins } = effects;
    for (const [key, definition] of definitions) {
      this.names.set(key, definition);
      this.failedNames.delete(key);
    }
    if (failedName) this.failedNames.add(failedName);
    if (settings) this.settings = settings;
    if (answer) [this.answer, this.hasFailed] = [answer, false];
    if (shown) this.shown = shown.name;
    if (item?.kind === "failed") [this.shown, this.hasFailed] = [undefined, true];
    const value = effects.value ?? answer?.value;
    if (value) this.values.set(this.line, value);
    const beginsList = item?.kind === "amount" && !item.isAdjustment && !item.isDeduction;
    if (effects.endsBlock) this.endBlock(effects.isSoft === true);
    else if (beginsList && this.isRuledOff) this.endBlock(true);
    if (item?.kind === "amount" || item?.kind === "sum") this.isRuledOff = false;
    if (joins) this.items = [...this.blocks.splice(-joins).flatMap(({ items }) => items), ...this.items];
    if (item) this.items.push(...(effects.earlierItems ?? []), item);
    this.previous = effects.leaves;
  }

  private endBlock(isSoft: boolean): void {
    const last = this.items.length > 0 ? { items: this.items, isSoft } : this.blocks.pop();
    if (last) this.blocks.push({ items: last.items, isSoft: isSoft && last.isSoft });
    [this.items, this.isRuledOff] = [[], false];
  }
}

const sameItems = (one: readonly unknown[], other: readonly unknown[]): boolean =>
  one.length === other.length && one.every((item, index) => item === other[index]);

/** What one line looked at. While all of it stays the same, so does the line's result. */
export class Sightings {
  private readonly names = new Map<string, Definition | undefined>();
  private readonly checks: ((above: Above) => boolean)[] = [];

  name(above: Above, key: string): Definition | undefined {
    const definition = above.names.get(key);
    this.names.set(key, definition);
    return definition;
  }

  /** The names that it looked up and found. */
  defined(): string[] {
    return [...this.names].flatMap(([key, definition]) => (definition ? key : []));
  }

  value<Seen>(above: Above, look: (above: Above) => Seen): Seen {
    const seen = look(above);
    this.checks.push((later) => look(later) === seen);
    return seen;
  }

  list<Seen>(above: Above, look: (above: Above) => readonly Seen[]): Seen[] {
    const seen = [...look(above)];
    this.checks.push((later) => sameItems(look(later), seen));
    return seen;
  }

  holdIn(above: Above): boolean {
    for (const [key, definition] of this.names) if (above.names.get(key) !== definition) return false;
    return this.checks.every((check) => check(above));
  }
}
