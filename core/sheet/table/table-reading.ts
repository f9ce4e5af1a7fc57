// One table, as the lines of a sheet: an answer for each row, and the items that a total covers.

import { failureOf } from "../../commands/run-input.js";
import { type Message, message, Refusal, type Remark } from "../../errors.js";
import type { Answer } from "../../model/answer.js";
import type { Budget } from "../../model/budget.js";
import { noteOf, wordOf } from "../../model/wording.js";
import { span } from "../../present/spans.js";
import { present } from "../../present/value.js";
import type { Preferences } from "../../state/settings.js";
import type { Item } from "../above.js";
import type { Result } from "../line.js";
import { columnsOf, Numerals } from "./columns.js";
import type { Grid } from "./find.js";
import { alone, type Choice, Chooser, type Formula, nameOf } from "./formulas.js";
import type { RecordReader } from "./records.js";
import { rowsOf } from "./rows.js";
import type { TableSource } from "./source.js";
import { type Table, type Tallied, Tally } from "./tally.js";

/** Reads text as a line of the sheet. */
export type RunLine = (text: string) => Result;

const MOST_CHOICES = 3;
const STEPS_PER_CELL = 10;
const STEPS_PER_ROW = 60;

/** A row that is read by a formula, with what all such rows tell a total. */
interface Sourced {
  readonly rows: readonly Tallied[];
  readonly source: TableSource;
}

export class TableReading {
  readonly choice: Choice;
  /** Everything that `total of …` may name. */
  readonly formulas: readonly Formula[];
  private readonly table: Table;
  private readonly byLine = new Map<number, Tallied>();
  private readonly source: TableSource;

  /** `outside` is for what a file holds besides. */
  constructor(
    readonly grid: Grid,
    reader: RecordReader,
    private readonly preferences: Preferences,
    private readonly budget: Budget,
    private readonly outside: readonly Remark[],
  ) {
    const rows = rowsOf(grid, reader);
    const entries = rows.filter(({ kind, isDated }) => kind === "entry" || (kind === "maybeTotal" && isDated));
    budget.spend(STEPS_PER_CELL * rows.length * ((grid.header ?? grid.records[0])?.cells.length ?? 0));
    const columns = columnsOf(grid, entries.length > 0 ? entries : rows, reader.cells, preferences);
    const numerals = new Numerals(columns, grid.separator, preferences.look.marks.decimal);
    const chooser = new Chooser(columns, numerals, reader.cells.words);
    const show: Table["show"] = (value) => present(value, preferences.look, budget).text;
    this.table = { separator: grid.separator, rows, columns, numerals, chooser, reader: reader.cells, show };
    this.choice = chooser.choose();
    const { taken, rivals } = this.choice;
    const summable = columns.filter(
      ({ holds, figures }) => holds === "clocks" || holds === "numbers" || figures.length > 0,
    );
    this.formulas = [...(taken ? [taken] : []), ...rivals, ...summable.map(alone)];
    const read = taken && this.readBy(taken, this.guesses(taken));
    for (const row of read?.rows ?? []) this.byLine.set(row.row.record.line, row);
    this.source = read?.source ?? { notes: [], question: this.question() };
  }

  /** What a line of the table shows and leaves. */
  resultAt(line: number, run: RunLine): Result {
    const { grid, source } = this;
    const tallied = this.byLine.get(line);
    if (tallied) return this.resultOf(tallied, source, run);
    // A header begins a block, so that no title above it is counted. An unclear table has only its question to leave.
    const item: Item | undefined = source.question && { kind: "failed", text: "", table: source };
    return { answer: undefined, effects: line === grid.start ? { endsBlock: !!grid.header, item } : {} };
  }

  /** What its lines leave for a total. */
  items(run: RunLine): Item[] {
    const { start, end } = this.grid;
    return Array.from({ length: end - start }, (_, row) => this.resultAt(start + row, run).effects.item ?? []).flat();
  }

  /** The question of an unclear table, for a line that a choice is then added under. */
  questionOn(line: string): Answer | undefined {
    const { message: said, choices = [] } = this.source.question ?? {};
    if (!said || choices.length === 0) return undefined;
    const beneath = choices.map(({ label, input }) => ({ label, input: `${line}\n${input}` }));
    return failureOf(new Refusal("ambiguous", said, undefined, false, beneath), line, this.language);
  }

  itemsBy(formula: Formula, run: RunLine): Item[] {
    const { rows, source } = this.readBy(formula, []);
    return rows.flatMap((row) => this.resultOf(row, source, run).effects.item ?? []);
  }

  /** The rivals of an unclear table, each with the words that select it after `total`. */
  choicesAfter(total: string): { formula: Formula; label: Message; input: string }[] {
    return this.choice.rivals.slice(0, MOST_CHOICES).map((formula) => ({
      formula,
      label: message("verbatim", { text: nameOf(formula) }),
      input: this.selecting(formula, total),
    }));
  }

  private get language(): string {
    return this.preferences.settings.language;
  }

  private selecting(
    formula: Formula | undefined,
    total = this.preferences.lexicon.words("totalHeading", "total")[0],
  ): string {
    const column = formula ? nameOf(formula) : "…";
    return wordOf(message("table-total-of", { total: total ?? "", column }), this.language);
  }

  private question(): TableSource["question"] {
    const choices = this.choicesAfter(this.preferences.lexicon.words("totalHeading", "total")[0] ?? "");
    if (choices.length > 0) return { message: message("table-which-column"), choices };
    return { message: message("table-no-amounts", { input: this.selecting(this.formulas.at(-1)) }), choices };
  }

  private guesses(taken: Formula): Remark[] {
    return this.choice.rivals.slice(0, 1).map((rival) => ({
      kind: "guess",
      message: message("table-likelier-column", { taken: nameOf(taken) }),
      alternative: { label: nameOf(rival), input: this.selecting(rival) },
    }));
  }

  private readBy(formula: Formula, guesses: readonly Remark[]): Sourced {
    const { kind, first, second } = formula;
    this.budget.spend(STEPS_PER_ROW * this.table.rows.length);
    const { rows, notes } = new Tally(this.table, formula);
    const column =
      !second && first.name === first.numberedName
        ? first.name
        : message("table-named-column", { kind, first: first.name, second: second?.name ?? "" });
    const named: Remark = { kind: "info", message: message("table-column", { column }) };
    return { rows, source: { notes: [named, ...guesses, ...notes, ...this.outside] } };
  }

  private resultOf({ row, amount, counts, notes }: Tallied, table: TableSource, run: RunLine): Result {
    const { language } = this;
    const text = row.label;
    const line = row.record.text.split("\n")[0] ?? "";
    const worded = notes.map((note) => noteOf(note, language));
    switch (amount.kind) {
      case "none":
        return { answer: undefined, effects: {} };
      case "failed": {
        const answer = failureOf(new Refusal("syntax", amount.cause), line, language);
        return { answer, effects: { item: { kind: "failed", text, table } } };
      }
      case "line": {
        const { answer, effects } = run(amount.text);
        const placed: Answer | undefined = answer?.ok
          ? { ...answer, notes: [...answer.notes, ...worded] }
          : answer && { ok: false, error: { ...answer.error, start: 0, end: line.length } };
        return {
          answer: placed,
          effects: { ...effects, item: { ...(effects.item ?? { kind: "prose" }), text, table } },
        };
      }
      case "value": {
        const { value, reading } = amount;
        const shown = present(value, this.preferences.look, this.budget);
        const readingSpans = [span(counts ? "number" : "keyword", reading)];
        return {
          answer: { ok: true, kind: "value", ...shown, reading, readingSpans, notes: worded, printed: [] },
          effects: {
            answer: { seq: 0, input: reading, text: shown.text, value },
            item: counts ? { kind: "amount", text, value, carriesOn: false, isEntry: true, table } : undefined,
          },
        };
      }
    }
  }
}
