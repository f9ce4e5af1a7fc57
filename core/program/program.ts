import { located, message, type Position, Refusal, refuse } from "../errors.js";
import { isPercentage } from "../meanings/percent.js";
import { oddityOf } from "../meanings/sense.js";
import type { Binding } from "../model/value.js";
import { plain, span } from "../present/spans.js";
import { wordsOf } from "../reading/grammar.js";
import { type Attempt, interpret, type Task } from "../reading/interpret.js";
import { labelRemark } from "../reading/label-check.js";
import { kindOfStatement, type Question } from "../reading/sentence.js";
import { readRequest } from "../reading/unknowns/unread.js";
import type { Draft } from "../state/draft.js";
import type { Line } from "../syntax/layout.js";
import { parseLine, splitLines } from "../syntax/parse.js";
import type { Token } from "../syntax/tree.js";
import { conclude } from "./conclusion.js";
import { Definer } from "./definer.js";
import type { World } from "./evaluation-context.js";
import { Recollection } from "./history-scope.js";
import { builtInModules, sourceOf } from "./modules.js";
import { evaluated, type Outcome, outcomeOf, readingIn, type Step, shownIn } from "./outcome.js";
import { StatementScope } from "./statement-scope.js";

const STEPS_PER_TOKEN = 12;

interface Pending {
  readonly step: Step;
  readonly at: Position;
  /** It comes from a module, so it shows nothing, and any fault is put down to the `use`. */
  readonly isIncluded: boolean;
}

function taken({ step, at, isIncluded }: Pending): Outcome {
  try {
    const outcome = step();
    outcome.at = at;
    return isIncluded ? outcomeOf("nothing", [], []) : outcome;
  } catch (error) {
    if (isIncluded && error instanceof Refusal) error.at = at;
    throw located(error, at);
  }
}

/** Checks statements one after another, and only then runs them, so a wrong program does nothing at all. */
export class Program {
  private readonly steps: Pending[] = [];
  private readonly modules: string[] = [];
  private readonly recollection: Recollection;
  /** The `use` that is being read, to which anything in the module is put down. */
  private via: Position | undefined = undefined;
  /** The last statement solves an equation, and only running it shows whether that gives one amount or a list. */
  mustRun = false;

  constructor(
    private readonly draft: Draft,
    private readonly world: World,
  ) {
    this.recollection = new Recollection(draft);
  }

  check(line: Line, source: string): void {
    const { world, via } = this;
    world.budget.spend(STEPS_PER_TOKEN * line.tokens.length);
    const syntax = parseLine(line, world.budget);
    const { style } = world.preferences;
    const inModule = via && { ...style, dialect: { ...style.dialect, strict: true } };
    const scope = new StatementScope(inModule || style, this.draft, world, this.recollection);
    const task: Task = { syntax, source, scope, budget: world.budget };
    try {
      const statement = syntax.kind === "sentence" ? kindOfStatement(syntax.items, task) : syntax;
      const first =
        statement.kind === "question" ? statement.items[0] : statement.kind === "let" ? statement.value[0] : undefined;
      const request = statement.kind === "question" ? statement.request : undefined;
      this.mustRun = request
        ? request.task === "solve"
        : first?.type === "word" && wordsOf("solveWord", style.language).has(first.lower);
      if (statement.kind === "use") this.use(statement.path, task);
      else if (statement.kind === "question") this.add(this.question(task, statement), syntax);
      else this.add(new Definer(this.draft, world, this.recollection).check(task, statement, scope, !via), syntax);
    } catch (error) {
      throw located(error, syntax);
    }
  }

  /** Runs what has been checked, once. `isAnswer` says that nothing follows these statements. */
  run(isAnswer = false): Outcome[] {
    return this.steps.map((pending, index, all) => {
      const outcome = taken(pending);
      // Only the last statement gives the answer, and a plot before it would be lost.
      const isLost = !(isAnswer && index === all.length - 1) && outcome.kind === "value";
      if (isLost && outcome.shown.chart) this.world.print(outcome.shown.chart);
      return outcome;
    });
  }

  private add(step: Step, at: Position): void {
    this.steps.push({ step, at: this.via ?? at, isIncluded: this.via !== undefined });
  }

  private question(task: Task, { items, label, request }: Question): Step {
    const understand = ({ read, checker, state }: Attempt) => {
      const node = request ? readRequest(request, items, state) : read(items);
      return { node, scheme: conclude(checker.infer(node), checker, task.scope) };
    };
    const { result, notes } = interpret(task, [items], understand, oddityOf);
    const { node, scheme } = result;
    if (label) notes.push(labelRemark(label, task.source));
    for (const note of notes) this.world.note(note);

    const total = this.recollection.totalWord(node);
    const repeatsLast = node.kind === "name" && node.bindings[0]?.name === "ans";
    const isKept = scheme.type.kind !== "nothing" && scheme.type.kind !== "plot" && !total && !repeatsLast && !this.via;
    const answer: Binding = { name: "ans", scheme, percentage: isPercentage(node) };
    if (isKept) this.recollection.expect(answer);
    else if (total) this.recollection.shown = total;
    return () => {
      const value = evaluated(node, task, this.world, scheme);
      const presented = shownIn(value, this.world);
      answer.value = value;
      if (isKept) this.draft.remember(task.source.slice(task.syntax.start, task.syntax.end), presented.text, value);
      else if (total) this.draft.show(total);
      return {
        kind: value.kind === "nothing" ? "nothing" : "value",
        shown: presented,
        reading: readingIn(node, this.world),
      };
    };
  }

  private use(path: readonly Token[], { syntax }: Task): void {
    const name = path.map((part) => part.text).join("::");
    const shown = [span("keyword", "use "), plain(name)];
    if (!this.modules.includes(name) && !builtInModules().includes(name)) {
      this.modules.push(name);
      this.include(name, sourceOf(name, this.world.options), syntax);
    }
    this.add(() => outcomeOf("definition", shown, shown), syntax);
  }

  private include(name: string, source: string, at: Position): void {
    const outer = this.via;
    this.via ??= at;
    try {
      for (const line of splitLines(source, true, this.world.budget)) this.check(line, source);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const line = source.slice(0, error.at?.start).split("\n").length;
      refuse(error.kind, message("in-module", { name, line, problem: error.message }), at);
    } finally {
      this.via = outer;
    }
  }
}
