// The tables of one sheet, as its lines are walked: their rows, and the totals beneath that name a column.

import { failureOf } from "../../commands/run-input.js";
import { message, type Remark } from "../../errors.js";
import type { Budget } from "../../model/budget.js";
import type { Preferences } from "../../state/settings.js";
import type { Above, Item } from "../above.js";
import type { Result } from "../line.js";
import { CellReader } from "./cells.js";
import { type Grid, GridFinder, hasSeparator } from "./find.js";
import { type Formula, nameOf } from "./formulas.js";
import { RecordReader, SEPARATORS } from "./records.js";
import { TableReading } from "./table-reading.js";
import { firstFew } from "./tally.js";
import { keyOf, tableWordsOf, withoutBrackets } from "./words.js";

/** What the sheet lends to its tables. */
export interface TableHost {
  /** All but the last line is a saved table. */
  readonly isFile: boolean;
  preferences(): Preferences;
  budget(): Budget;
  run(text: string): Result & { readonly spent: number };
}

const MOST_TABLES_IN_FILE = 20;
const STEPS_PER_LINE = 100;
const NOTHING: Result = { answer: undefined, effects: {} };
const sizeOf = ({ records, header }: Grid): number =>
  records.length * (records[0]?.cells.length ?? 0) * (header ? 2 : 1);
const range = (start: number, length: number): number[] => Array.from({ length }, (_, offset) => start + offset);
/** Its preamble, header and rows, without what stands between the rows. */
const linesOf = ({ start, header, records }: Grid): number[] => [
  ...range(start, header ? header.line + header.lineCount - start : 0),
  ...records.flatMap(({ line, lineCount }) => range(line, lineCount)),
];
const spelling = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[*x]/g, "×")
    .replace(/[“”„"−]/g, (mark) => (mark === "−" ? "-" : " "));

export class Tables {
  private latest: TableReading | undefined;
  private finding: { preferences: Preferences; reader: RecordReader; finder: GridFinder } | undefined;
  /** One for all the tables, so that in chat they share the work of one calculation. */
  private budget: Budget | undefined;
  /** The latest table, once other amounts stand beneath it. */
  private followed: TableReading | undefined;
  private spentByLines = 0;
  /** Past a limit, no further table is sought. */
  private refusal: unknown;

  constructor(
    private readonly lines: readonly string[],
    private readonly above: Above,
    private readonly host: TableHost,
  ) {}

  /** Undefined for a line that has nothing to do with a table. */
  read(index: number): (Result & { readonly spent: number }) | undefined {
    const line = this.lines[index] ?? "";
    if (!this.latest && !this.refusal && !hasSeparator(line) && !(this.host.isFile && index === 0)) return undefined;
    this.budget ??= this.host.budget();
    const before = this.budget.spent + this.spentByLines;
    let result: Result | undefined;
    try {
      result = this.rowAt(index) ?? this.totalAt(line);
    } catch (error) {
      this.refusal = error;
      const answer = failureOf(error, line, this.host.preferences().settings.language);
      result = { answer, effects: { item: { kind: "failed", text: line.trim() } } };
    }
    return result && { ...result, spent: this.budget.spent + this.spentByLines - before + STEPS_PER_LINE };
  }

  private readonly run = (text: string): Result => {
    const result = this.host.run(text);
    this.spentByLines += result.spent;
    return result;
  };

  private rowAt(index: number): Result | undefined {
    const { isFile } = this.host;
    // The rows of a table that was too much work must not be read as lines, nor covered by a total.
    if (this.refusal && this.lines[index]?.trim()) throw this.refusal;
    if (isFile && index === 0) this.latest = this.tableOfFile();
    const isPast = index >= (this.latest?.grid.end ?? 0);
    if (isPast && !isFile && hasSeparator(this.lines[index] ?? "") && !this.host.preferences().settings.strict) {
      const grid = this.tools().finder.at(index);
      if (grid) this.latest = this.reading(grid, []);
    }
    const { latest } = this;
    if (latest && index >= latest.grid.start && index < latest.grid.end) {
      const result = latest.resultAt(index, this.run);
      // A message that ends in a table was sent for its total.
      const endsMessage =
        this.above.person &&
        index === latest.grid.end - 1 &&
        !this.lines
          .slice(index + 1)
          .join("")
          .trim();
      return endsMessage ? { ...result, answer: result.answer ?? latest.questionOn(this.lines[index] ?? "") } : result;
    }
    return latest && isFile && index < this.lines.length - 1 ? NOTHING : undefined;
  }

  private tools(): NonNullable<Tables["finding"]> {
    const preferences = this.host.preferences();
    if (this.finding?.preferences === preferences) return this.finding;
    const { isFile } = this.host;
    const cells = new CellReader(tableWordsOf(preferences.lexicon), preferences.settings.currency);
    const reader = new RecordReader(isFile ? this.lines.slice(0, -1) : this.lines, cells, this.budget as Budget);
    this.finding = { preferences, reader, finder: new GridFinder(reader, isFile) };
    return this.finding;
  }

  private reading(grid: Grid, outside: readonly Remark[]): TableReading {
    const { reader, preferences } = this.tools();
    return new TableReading(grid, reader, preferences, this.budget as Budget, outside);
  }

  /** The largest table. A summary of the account may stand above it. */
  private tableOfFile(): TableReading | undefined {
    const { reader, finder } = this.tools();
    const grids: Grid[] = [];
    const taken = new Set<number>();
    for (let line = 0; line < reader.lines.length && grids.length < MOST_TABLES_IN_FILE; line++) {
      const grid = taken.has(line) ? undefined : finder.at(line);
      if (!grid) continue;
      grids.push(grid);
      for (const one of linesOf(grid)) taken.add(one);
    }
    const [main] = [...grids, ...finder.singleColumn()].sort((one, other) => sizeOf(other) - sizeOf(one));
    if (!main) return undefined;

    const read = new Set(linesOf(main));
    const top = main.header?.line ?? main.start;
    const rivals = new Set(grids.flatMap(({ records }) => (records.length > 1 ? records.map(({ line }) => line) : [])));
    const lost = reader.lines.filter((text, line) => {
      if (read.has(line) || reader.cells.words.aside.test(keyOf(text))) return false;
      const cells = SEPARATORS.flatMap((separator) =>
        text.includes(separator) ? reader.at(line, separator).cells : [],
      );
      const hasAmount = cells.some(({ kind }) => kind === "figure") || /\d[.,]\d\d(?![.\d])/.test(text);
      const isRow =
        rivals.has(line) && reader.at(line, main.separator).cells.filter(({ text: cell }) => cell).length > 2;
      return hasAmount && (line > top || isRow || !main.header);
    });
    const warning: Remark = { kind: "warning", message: message("table-outside", { rows: firstFew(lost) }) };
    return this.reading(main, lost.length > 0 ? [warning] : []);
  }

  /** `total of Debit`, a total that must ask which column, and one that an empty line parts from its table. */
  private totalAt(line: string): Result | undefined {
    const { latest, above } = this;
    if (!latest || line.length > (this.budget as Budget).limits.input) return undefined;
    const last = above.items.at(-1);
    if (last?.kind === "amount" && !last.table) this.followed = latest;
    const [asked] = line.matchAll(this.tools().reader.cells.words.statistic);
    const [words = "", word = ""] = asked ?? [];
    if (!asked || above.names.has(word)) return undefined;
    const [before, rest] = [line.slice(0, asked.index), line.slice(asked.index + words.length)];
    const { taken, rivals } = latest.choice;
    const isInBlock = above.items.some(({ table }) => table);
    // What stands beneath an unclear table belongs to its total, whichever column is picked.
    const itemsBy = (formula: Formula): Item[] => [
      ...latest.itemsBy(formula, this.run),
      ...(isInBlock && !taken && rivals.includes(formula) ? above.items.filter(({ table }) => !table) : []),
    ];

    const named = this.formulaNamed(rest, latest);
    if (named)
      return this.over(
        itemsBy(named.formula),
        before + word.padEnd(words.length + named.length) + rest.slice(named.length),
      );
    const isParted = this.followed !== latest && above.items.every(({ kind }) => kind === "prose");
    if (!(isInBlock || isParted) || /^\s*[(\d$€£]/.test(rest) || words !== word) return undefined;
    if (taken) return isInBlock ? undefined : this.over(latest.items(this.run), line);

    const result = isInBlock ? this.run(line) : this.over(latest.items(this.run), line);
    if (result.answer?.ok !== false || result.answer.error.code !== "table-which-column") return result;
    const choices = latest.choicesAfter(word).map(({ formula, input }) => {
      const { answer } = this.over(itemsBy(formula), line);
      return {
        label: nameOf(formula),
        input: before + input + rest,
        text: answer?.ok ? answer.text : (answer?.error.message ?? ""),
      };
    });
    return { ...result, answer: { ok: false, error: { ...result.answer.error, choices } } };
  }

  /** The longest name that `text` begins with, in any letter case, and with or without its brackets. */
  private formulaNamed(text: string, { formulas }: TableReading): { formula: Formula; length: number } | undefined {
    const typed = spelling(text);
    const start = typed.search(/\S/);
    const found = formulas.flatMap((formula) => {
      const names = [
        nameOf(formula),
        withoutBrackets(nameOf(formula)).trim(),
        formula.second ? "" : formula.first.numberedName,
      ];
      return names.flatMap((name) => {
        const ending = /^[“”„"]?(?![\w\u00c0-\u1fff])/.exec(text.slice(start + name.length));
        return name && start > 0 && ending && typed.startsWith(spelling(name), start)
          ? { formula, length: start + name.length + ending[0].length }
          : [];
      });
    });
    return found.sort((one, other) => other.length - one.length)[0];
  }

  /** Runs a line as if just these items stood above it. */
  private over(items: Item[], line: string): Result {
    const { above } = this;
    const own = [above.items, above.blocks] as const;
    [above.items, above.blocks] = [items, []];
    try {
      return this.run(line);
    } finally {
      [above.items, above.blocks] = own;
    }
  }
}
