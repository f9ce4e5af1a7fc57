import { message, type Position, type Remark, refuse, type ShownLabel } from "../errors.js";
import type { Note } from "../model/answer.js";
import type { Budget } from "../model/budget.js";
import type { SessionOptions } from "../model/contract.js";
import type { Context, Value } from "../model/value.js";
import { noteOf } from "../model/wording.js";
import * as N from "../numbers/index.js";
import type { Marks } from "../numbers/marks.js";
import { interpolated } from "../present/interpolation.js";
import { conform } from "../runtime/conform.js";
import type { Preferences } from "../state/settings.js";
import { currencyInfo } from "../units/currencies.js";
import { quote, type Rates } from "../units/rates.js";

/** A healthy feed is five days old at Easter. */
const FRESH_DAYS = 5;
const DAY = 86_400_000;
const MOST_NOTES = 12;
const STEPS_PER_TEXT = 25;

/** What one input sees of the world, and what it has said so far. */
export class World implements Context {
  readonly printed: string[] = [];
  /** The words that were passed over. */
  readonly labels: (ShownLabel & Position)[] = [];
  /** The value behind the latest answer. */
  lastShown: Value | undefined;
  /** By their content, so that one made in a loop is kept once. */
  private remarks: Map<string, Remark> | undefined = undefined;
  private printedLength = 0;
  /** The random numbers since the last checkpoint, and how many of them have been given out. */
  private readonly draws: number[] = [];
  private drawn = 0;
  private moment: Date | undefined = undefined;
  private money:
    | { rates: Rates | undefined; worth: Map<string, N.Num>; tables: Set<Rates>; bases: Set<Rates> }
    | undefined;

  constructor(
    readonly options: SessionOptions,
    public preferences: Preferences,
    readonly budget: Budget,
    readonly isInSheet = false,
  ) {}

  get locale(): string {
    return this.preferences.settings.locale;
  }
  get language(): string {
    return this.preferences.settings.language;
  }
  get marks(): Marks {
    return this.preferences.look.marks;
  }
  get timeZone(): string {
    return this.preferences.settings.timeZone;
  }
  get zoneIsAssumed(): boolean {
    return this.preferences.zoneIsAssumed;
  }

  get args(): readonly string[] {
    return this.options.args ?? [];
  }

  now(): Date {
    this.moment ??= this.options.now?.() ?? new Date();
    return this.moment;
  }

  random(): number {
    if (this.drawn === this.draws.length) this.draws.push((this.options.random ?? Math.random)());
    return this.draws[this.drawn++] as number;
  }

  checkpoint(): () => void {
    const { printed, printedLength } = this;
    const lines = printed.length;
    if (this.draws.length > 0) this.draws.length = this.drawn = 0;
    return () => {
      printed.length = lines;
      this.printedLength = printedLength;
      this.drawn = 0;
    };
  }

  note(remark: Remark): void {
    if (remark.label && remark.at) return void this.labels.push({ ...remark.label, ...remark.at });
    this.remarks ??= new Map();
    if (this.remarks.size < MOST_NOTES) this.remarks.set(JSON.stringify(remark), remark);
  }

  print(line: string): void {
    this.printedLength += line.length + 1;
    if (this.printedLength > this.budget.limits.items) refuse("limit", message("too-much-printed"));
    this.printed.push(line);
  }

  text(value: Value, format?: string): string {
    this.budget.spend(STEPS_PER_TEXT);
    return interpolated(conform(value, undefined, this), format, this.preferences.look, this.budget);
  }

  readonly exchange = (code: string): N.Num => {
    const { rates } = this.options;
    this.money ??= {
      rates: typeof rates === "function" ? rates() : rates,
      worth: new Map(),
      tables: new Set(),
      bases: new Set(),
    };
    const known = this.money.worth.get(code);
    if (known) return known;
    const { perBase, table } = quote(this.money.rates, code) ?? this.refuseExchange(code);
    // A table's own base needs no rate from it.
    (code === table.base ? this.money.bases : this.money.tables).add(table);
    const worth = N.div(N.ONE, perBase);
    this.money.worth.set(code, worth);
    return worth;
  };

  private refuseExchange(code: string): never {
    const currency = currencyInfo(code);
    if (!currency) refuse("runtime", message("base-unit-not-convertible", { name: code }));
    if (!this.money?.rates) refuse("runtime", message("no-rates"));
    return refuse("runtime", message("no-rate-for-currency", { code, name: currency.name }));
  }

  /** The notes so far, worded, then the source and age of the rates that were used. */
  notes(): Note[] {
    if (!this.remarks && !this.money) return [];
    const notes = [...(this.remarks?.values() ?? []), ...this.rateRemarks()].map((one) => noteOf(one, this.language));
    // Guesses at two places in a long input may read alike.
    return notes.filter((note, index) => notes.findIndex((other) => other.message === note.message) === index);
  }

  private rateRemarks(): Remark[] {
    if (!this.money) return [];
    const tables = [...(this.money.tables.size > 0 ? this.money.tables : this.money.bases)];
    if (tables.length === 0) return [];
    const sources = [...new Set(tables.map(({ source, date }) => `${source}, ${date}`))];
    const notes: Remark[] = [{ kind: "rates", message: message("rates-source", { sources: sources.join("; ") }) }];
    const days = Math.max(...tables.map(({ date }) => Math.floor((this.now().getTime() - Date.parse(date)) / DAY)));
    if (days > FRESH_DAYS) notes.push({ kind: "warning", message: message("rates-stale", { days }) });
    return notes;
  }
}
