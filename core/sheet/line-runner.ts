import { answerOn, failureOf } from "../commands/run-input.js";
import type { Position, Remark } from "../errors.js";
import type { Answer, Success } from "../model/answer.js";
import type { Budget } from "../model/budget.js";
import type { SessionOptions } from "../model/contract.js";
import { fromWords } from "../model/lexicon.js";
import type { Quantity } from "../model/value.js";
import { noteOf } from "../model/wording.js";
import * as N from "../numbers/index.js";
import { World } from "../program/evaluation-context.js";
import type { Names } from "../state/definition.js";
import type { Preferences } from "../state/settings.js";
import { soleUnit } from "../units/algebra.js";
import { type Above, type Effects, type Item, Sightings } from "./above.js";
import { type Asked, LineDraft } from "./line-draft.js";
import { LineWords } from "./line-words.js";
import { nameDefinedIn } from "./references.js";

export interface Result {
  readonly answer: Answer | undefined;
  readonly effects: Effects;
}

export interface Attempt extends Result {
  readonly answer: Answer;
  /** Where the reading took words for a label. */
  readonly passedOver: readonly Position[];
}

const patterns = fromWords((lexicon) => {
  const converts = lexicon.pattern("conversion");
  return {
    onlyAWord: new RegExp(`[=:]\\s*[a-z_]+(?:\\s+(?:${converts}|->)\\s.*)?\\s*$`, "i"),
    carriesOn: new RegExp(`^\\s*(?:[*×/÷^+]|- |->|(?:${converts}|${lexicon.pattern("operatorWord")})\\s)`),
  };
});

export const quantityOf = (attempt: Attempt | undefined): Quantity | undefined =>
  attempt?.effects.value?.kind === "quantity" ? attempt.effects.value : undefined;

/** The same attempt, with more said of its amount. */
export function withItem(attempt: Attempt, more: Partial<Item & { kind: "amount" }>): Attempt {
  const { item } = attempt.effects;
  return item?.kind === "amount"
    ? { ...attempt, effects: { ...attempt.effects, item: { ...item, ...more } } }
    : attempt;
}

/** Runs the readings of one line against the lines above, and records all that they look at. */
export class LineRunner {
  readonly sightings = new Sightings();
  private readonly options: SessionOptions;

  constructor(
    readonly above: Above,
    readonly preferences: Preferences,
    options: SessionOptions,
    readonly budget: Budget,
  ) {
    this.options = {
      ...options,
      transient: !above.person || options.transient === true,
      now: () => this.see(({ now }) => now),
      rates: () => this.see(({ rates }) => rates()),
    };
    this.see(({ settings }) => settings);
  }

  get language(): string {
    return this.preferences.settings.language;
  }

  see<Seen>(look: (above: Above) => Seen): Seen {
    return this.sightings.value(this.above, look);
  }

  draft(asked?: Asked): LineDraft {
    const shared = this.options.prelude as Names | undefined;
    return new LineDraft(this.above, this.sightings, shared, this.budget, this.preferences.lexicon, asked);
  }

  words(text: string): LineWords {
    return new LineWords(text, this.draft(), this.preferences, this.budget);
  }

  world(): World {
    return new World(this.options, this.preferences, this.budget, true);
  }

  /** The function that adds up, under a name that the sheet has not taken. */
  get totalWord(): string {
    return this.draft().get("total") ? "sum" : "total";
  }

  attempt(text: string, asked?: Asked): Attempt {
    const draft = this.draft(asked);
    const world = this.world();
    try {
      const answer = answerOn(text, draft, world);
      const effects = draft.effects(text.trim(), answer.text, answer.kind === "value" ? world.lastShown : undefined);
      const isTotal =
        draft.coverage &&
        (patterns(this.preferences.lexicon).onlyAWord.test(text) || (draft.isBareTotal && answer.kind === "value"));
      const isSubtotal = asked?.extent === "subtotal";
      const item: Item | undefined = isTotal ? { kind: "sum", text, isSubtotal } : this.amountOf(text, answer, effects);
      const attempt = { answer, effects: { ...effects, item, value: world.lastShown }, passedOver: world.labels };
      // A total would count those lines twice.
      return draft.usesLines ? withItem(attempt, { isEntry: false, repeatsLines: true }) : attempt;
    } catch (error) {
      return this.refused(error, text);
    }
  }

  refused(error: unknown, text: string): Attempt {
    return { answer: failureOf(error, text, this.language), effects: {}, passedOver: [] };
  }

  noted(attempt: Attempt, remark: Remark): Attempt {
    const { answer } = attempt;
    return answer.ok
      ? { ...attempt, answer: { ...answer, notes: [noteOf(remark, this.language), ...answer.notes] } }
      : attempt;
  }

  private amountOf(text: string, answer: Success, { definitions = [], answer: kept }: Effects): Item | undefined {
    const variable = answer.kind === "definition" ? definitions.at(-1)?.[1] : undefined;
    const value = variable ? variable.meaning?.binding?.value : kept?.value;
    if (value?.kind !== "quantity") return undefined;
    const name = variable?.name ?? (answer.readingSpans.length === 1 ? this.draft().get(text.trim())?.name : undefined);
    const carriesOn = patterns(this.preferences.lexicon).carriesOn.test(text);
    const previous = carriesOn ? this.see((above) => above.previous) : undefined;
    // What carries on from a total is a total too.
    if (previous === "total") return { kind: "total", text };
    const isPrice = !!soleUnit(value.units)?.currencies.length;
    const isLabelled = answer.readingSpans.some(({ role }) => role === "comment");
    return {
      kind: "amount",
      text: text.trim(),
      value,
      name,
      uses: this.sightings.defined(),
      carriesOn: previous === "amount",
      isEntry: !previous && (isPrice || isLabelled) && !answer.reading.includes("→"),
      isDeduction: N.sign(value.amount) < 0,
    };
  }

  /** Settles how a total below sees the line. */
  counted(line: string, attempt: Attempt): Result {
    const text = line.trim();
    const { answer } = attempt;
    if (!answer.ok) return { answer, effects: { item: { kind: "failed", text }, failedName: nameDefinedIn(text) } };
    const isDoubtful = answer.notes.some(
      ({ kind, code }) => kind === "guess" || (kind === "warning" && code !== "rates-stale"),
    );
    const isLabelled = answer.notes.some(({ code }) => code === "passed-over" || code === "sheet-price-of-all");
    const { effects } = withItem(attempt, {
      text,
      isDoubtful,
      ...(isLabelled && !answer.reading.includes("→") && { isEntry: true }),
    });
    const leaves = effects.item?.kind === "amount" ? "amount" : "total";
    return { answer, effects: { ...effects, leaves: answer.valueType === undefined ? undefined : leaves } };
  }
}
