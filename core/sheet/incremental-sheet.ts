import { failureOf } from "../commands/run-input.js";
import { message, Refusal } from "../errors.js";
import type { Answer } from "../model/answer.js";
import { type Budget, budgetFor } from "../model/budget.js";
import type { Sheet, SheetOptions } from "../model/contract.js";
import type { World } from "../program/evaluation-context.js";
import { type OwnSettings, type Preferences, preferencesOf } from "../state/settings.js";
import { Above, type Sightings } from "./above.js";
import { Extents, shapeOf } from "./layout.js";
import { LineReader, type Result } from "./line.js";
import { withoutForeignBlocks } from "./markdown.js";
import { Tables } from "./table/tables.js";

/** A result, and what it would take to keep it. */
interface Kept extends Result {
  readonly text: string;
  readonly sightings: Sightings;
  readonly spent: number;
}

/** A whole sheet may do the work of this many single calculations. */
const BUDGETS_PER_SHEET = 2;
/** For the patterns that every line is held against. */
const STEPS_PER_LINE = 200;
const STEPS_PER_CHARACTER = 4;
const MINUTE = 60_000;

/** Puts a statement's answer on its last line, and an error on the line that it points to. */
function spread(answer: Answer | undefined, lines: readonly string[]): (Answer | undefined)[] {
  if (lines.length === 1) return [answer];
  if (!answer || answer.ok) return lines.map((_, index) => (index === lines.length - 1 ? answer : undefined));
  let next = 0;
  return lines.map(({ length }) => {
    const [start, end] = [answer.error.start - next, Math.min(answer.error.end - next, length)];
    next += length + 1;
    return start >= 0 && start <= length ? { ok: false, error: { ...answer.error, start, end } } : undefined;
  });
}

/**
 * Each evaluation walks all the lines, but runs only those whose text is new or which looked at something that has
 * changed. The rest have their effects applied again, which costs a few look-ups each.
 */
export class IncrementalSheet implements Sheet {
  private kept: (Kept | undefined)[] = [];
  private readonly extents = new Extents();
  private readonly preferences = new WeakMap<OwnSettings, Preferences>();
  private readonly options: SheetOptions;
  private clock: Date | undefined;
  private isStopped = false;

  /** The lines of a message share its budget. Those of a document have one each. */
  constructor(
    options: SheetOptions,
    private readonly shared?: Budget,
  ) {
    const shouldStop = (): boolean => {
      this.isStopped ||= options.shouldStop?.() ?? false;
      return this.isStopped;
    };
    this.options = { ...options, shouldStop };
  }

  evaluate(document: string, options?: { table?: boolean }): (Answer | undefined)[] {
    return this.walk(String(document).split(/\r\n?|\n/), this.begin(), options?.table === true);
  }

  walk(typed: readonly string[], above: Above, isFile = false): (Answer | undefined)[] {
    const lines = withoutForeignBlocks(typed, this.preferencesAt(above).lexicon);
    const { steps } = this.budget().limits;
    const answers: (Answer | undefined)[] = [];
    const kept = new Array<Kept | undefined>(lines.length);
    let left = BUDGETS_PER_SHEET * steps;
    const tables = new Tables(lines, above, {
      isFile,
      preferences: () => this.preferencesAt(above),
      budget: () => this.budget(),
      run: (text) => this.run(text, above),
    });
    while (answers.length < lines.length) {
      const index = answers.length;
      above.line = index + 1;
      const ofTable = left < 0 || this.isStopped ? undefined : tables.read(index);
      if (ofTable) {
        left -= ofTable.spent;
        above.apply(ofTable.effects);
        answers.push(ofTable.answer);
        continue;
      }
      const shape = shapeOf(lines, index);
      if (shape !== "text") {
        if (shape === "break" || shape === "blank") above.apply({ endsBlock: true, isSoft: shape === "blank" });
        if (shape === "rule") above.ruleOff();
        answers.push(undefined);
      } else if (left < 0 || this.isStopped) {
        const cause = message(left < 0 ? "sheet-work-used-up" : "calculation-stopped");
        answers.push(
          failureOf(new Refusal("limit", cause), lines[index] ?? "", this.preferencesAt(above).settings.language),
        );
      } else {
        const looking = this.budget();
        const before = looking.spent;
        const count = looking.atMost(steps, () => this.extents.at(lines, index, looking)) ?? 1;
        left -= looking.spent - before;
        const statement = lines.slice(index, index + count);
        const text = statement.join("\n");
        // An edit leaves a line where it was, or moves it as far as the end has moved.
        const earlier = [this.kept[index], this.kept[index + this.kept.length - lines.length]];
        const result =
          earlier.find((one) => one?.text === text && one.sightings.holdIn(above)) ?? this.run(text, above);
        if (!this.isStopped) kept[index] = result;
        left -= result.spent;
        above.line += count - 1;
        above.apply(result.effects);
        answers.push(...spread(result.answer, statement));
      }
    }
    this.kept = kept;
    return answers;
  }

  /** The clock moves once a minute, so that the lines with dates do not all run again at each keystroke. */
  private begin(): Above {
    const { now: clock = () => new Date(), rates } = this.options;
    const now = clock();
    const minuteOf = (date: Date): number => Math.floor(date.getTime() / MINUTE);
    if (!this.clock || minuteOf(this.clock) !== minuteOf(now)) this.clock = now;
    this.isStopped = false;
    this.extents.begin();
    let asked: { rates: ReturnType<Above["rates"]> } | undefined;
    return new Above(this.clock, () => {
      asked ??= { rates: typeof rates === "function" ? rates() : rates };
      return asked.rates;
    });
  }

  private budget(): Budget {
    return this.shared ?? budgetFor(this.options);
  }

  private preferencesAt({ settings }: Above): Preferences {
    const preferences = this.preferences.get(settings) ?? preferencesOf(settings, this.options);
    this.preferences.set(settings, preferences);
    return preferences;
  }

  private run(text: string, above: Above): Kept {
    const preferences = this.preferencesAt(above);
    const budget = this.budget();
    const before = budget.spent;
    const reader = new LineReader(above, preferences, this.options, budget);
    let result: Result;
    try {
      result = reader.read(text);
    } catch (error) {
      const item = { kind: "failed", text: text.trim() } as const;
      result = { answer: failureOf(error, text, preferences.settings.language), effects: { item } };
    }
    const spent = budget.spent - before + STEPS_PER_LINE + STEPS_PER_CHARACTER * text.length;
    return { answer: result.answer, effects: result.effects, text, sightings: reader.sightings, spent };
  }
}

/** The lines of one message, each applied to `above` in its turn. */
export function answerLines(
  lines: readonly string[],
  above: Above,
  { options, budget }: World,
): (Answer | undefined)[] {
  return new IncrementalSheet(options, budget).walk(lines, above);
}
