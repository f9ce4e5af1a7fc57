import { complete } from "../assist/complete.js";
import { conversionsOf } from "../assist/conversions.js";
import { highlight } from "../assist/highlight.js";
import { briefSummaryOf, latestAnswers } from "../assist/listings.js";
import { answerOn, failureOf } from "../commands/run-input.js";
import type { Answer, Failure, Span } from "../model/answer.js";
import { type Budget, budgetFor } from "../model/budget.js";
import type {
  Completion,
  Conversion,
  DefinitionSummary,
  Prelude,
  SavedAnswer,
  SavedState,
  Session,
  SessionOptions,
  Settings,
  Writer,
} from "../model/contract.js";
import type { Value } from "../model/value.js";
import { World } from "../program/evaluation-context.js";
import { migrate } from "../program/migration.js";
import { replyTo } from "../sheet/message.js";
import { scan } from "../sheet/sentence/scan.js";
import { StretchReader } from "../sheet/sentence/stretch-reader.js";
import type { Names } from "../state/definition.js";
import { Draft } from "../state/draft.js";
import { removeAnswer, removeDefinitions } from "../state/removal.js";
import { loadState, saveState } from "../state/saved-state.js";
import { type OwnSettings, type Preferences, preferencesOf } from "../state/settings.js";
import { emptyState, type State } from "../state/state.js";

/** An answer keeps its value for `conversions`. The property is not enumerable, so answers stay plain JSON. */
const VALUE = Symbol("value");
type AnswerWithValue = Answer & { readonly [VALUE]?: Value };

class PersonalSession implements Session {
  revision = 0;
  wantsEarlierHistory = false;
  private readonly state: State;

  private cached: { own: OwnSettings; preferences: Preferences } | undefined;

  constructor(
    private readonly options: SessionOptions,
    state?: State,
  ) {
    this.state = state ?? (options.state === undefined ? emptyState() : loadState(options.state));
  }

  evaluate(text: string): Answer {
    return this.answer(text, true);
  }

  preview(text: string): Answer {
    return this.answer(text, false);
  }

  scan(input: string, writer: Writer = {}): Answer {
    const [text, { outline, names, nextId }] = [String(input), this.state];
    const settings = writer.isReader ? outline.settings : { ...outline.settings, strict: false };
    const bare = {
      ...emptyState(),
      outline: { settings, from: 0, next: 0 },
      ...(writer.isReader && { names, nextId }),
    };
    const whole = new PersonalSession(this.options, bare).preview(text);
    return scan(text, whole, new StretchReader(settings, this.options, writer, budgetFor(this.options)));
  }

  complete(text: string, cursor = text.length): Completion {
    return complete(text, cursor, this.draft(), this.world());
  }

  highlight(text: string): Span[] {
    return highlight(text, this.draft(), this.world());
  }

  save(): SavedState {
    if (this.options.transient) throw new TypeError("A transient session cannot be saved.");
    migrate(this.state);
    return saveState(this.state);
  }

  settings(): Settings {
    return { ...this.preferences().settings };
  }

  definitions(): DefinitionSummary[] {
    const world = this.world();
    return this.draft()
      .definitions()
      .map((definition) => briefSummaryOf(definition, world));
  }

  history(count = Number.POSITIVE_INFINITY): SavedAnswer[] {
    return latestAnswers(this.draft(), Math.min(count, this.state.history.length));
  }

  conversions(answer: AnswerWithValue): Conversion[] {
    const value = answer[VALUE];
    if (!answer.ok || !answer.valueType || !value) return [];
    const budget = budgetFor(this.options);
    return conversionsOf(value, answer.text, () => this.world(budget));
  }

  removeDefinitions(definitions: readonly Pick<DefinitionSummary, "name" | "kind">[]): void {
    const draft = this.draft();
    const names = removeDefinitions(draft, definitions);
    if (names.length === 0) return;
    draft.commit(`forget ${names.join(", ")}`, !this.options.transient);
    this.revision++;
  }

  removeAnswer(seq: number): void {
    if (removeAnswer(this.state, seq)) this.revision++;
  }

  private world(budget: Budget = budgetFor(this.options)): World {
    return new World(this.options, this.preferences(), budget);
  }

  private draft(): Draft {
    return new Draft(this.state, this.options.prelude as Names | undefined);
  }

  private preferences(): Preferences {
    const own = this.state.outline.settings;
    if (this.cached?.own !== own) this.cached = { own, preferences: preferencesOf(own, this.options) };
    return this.cached.preferences;
  }

  private answer(input: string, commits: boolean): Answer {
    const text = String(input);
    const isSaved = !this.options.transient;
    const budget = budgetFor(this.options);
    const drafts: Draft[] = [];
    const { answer, draft, value } = replyTo(text, {
      draft: () => {
        drafts.push(this.draft());
        return drafts.at(-1) as Draft;
      },
      world: () => this.world(budget),
      isSaved,
    });
    this.wantsEarlierHistory = drafts.some((one) => one.wantsEarlierHistory);
    if (value) Object.defineProperty(answer, VALUE, { value });
    if (commits && draft?.isChanged) {
      draft.commit(text, isSaved);
      this.revision++;
    }
    return answer;
  }
}

/** One person's calculator. It throws only for `state` that cannot be opened. */
export function createSession(options: SessionOptions = {}): Session {
  return new PersonalSession(options);
}

/**
 * Runs definitions once, for many sessions to share. A person's definition that uses one of them saves a copy of it,
 * and so keeps its meaning when the prelude changes.
 */
export function createPrelude(
  source: string,
  options: Omit<SessionOptions, "state" | "transient" | "prelude"> = {},
): { ok: true; prelude: Prelude } | Failure {
  const state = emptyState();
  const local: SessionOptions = { limits: "local", ...options };
  // Copies from an earlier prelude may be in a person's state, so no two preludes may share an id.
  const draft = new Draft(state, undefined, `${Math.random().toString(36).slice(2)}/`);
  try {
    answerOn(source, draft, new World(local, preferencesOf({}, local), budgetFor(local)));
    draft.commit(source, false);
    return { ok: true, prelude: state.names };
  } catch (error) {
    return failureOf(error, source, preferencesOf({}, local).settings.language);
  }
}
