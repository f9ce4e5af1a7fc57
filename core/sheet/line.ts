import { accepts, commandCalled } from "../assist/command-forms.js";
import { answerOn, failureOf } from "../commands/run-input.js";
import { message, type Position, Refusal, type Remark } from "../errors.js";
import { isPercentUnit } from "../meanings/percent.js";
import type { Answer, Success } from "../model/answer.js";
import type { Budget } from "../model/budget.js";
import type { SessionOptions } from "../model/contract.js";
import { fromWords, WORD_END } from "../model/lexicon.js";
import { noteOf, wordOf } from "../model/wording.js";
import { plain, span } from "../present/spans.js";
import { builtinsFor } from "../program/builtins.js";
import { World } from "../program/evaluation-context.js";
import { isMissingModule } from "../program/modules.js";
import { closestName } from "../spelling.js";
import type { Names } from "../state/definition.js";
import { type Preferences, SETTINGS } from "../state/settings.js";
import { type Above, type Effects, type Item, Sightings } from "./above.js";
import {
  beginsAsLabel,
  blanked,
  bulletOf,
  isNumberedHeading,
  type Label,
  labelIn,
  ledgerDayIn,
  remarkIn,
  withoutComment,
} from "./labels.js";
import { LineDraft } from "./line-draft.js";
import { isNumeric, LineWords } from "./line-words.js";

export interface Result {
  readonly answer: Answer | undefined;
  readonly effects: Effects;
}

interface Attempt extends Result {
  readonly answer: Answer;
  /** Where the reading took words for a label. */
  readonly passedOver: readonly Position[];
}

/** The line is read again after each label or remark that is taken off it. "Trip: Day 1: Hotel $90" has three. */
const MOST_LABELS = 6;
/** Nothing but numbers and signs: there are no words to judge. */
const WORDLESS = /^[^A-Za-z\u00c0-\uffff]*$/;
const ONE_OR_TWO_WORDS = /^\s*([a-z\u00df-\u1fff]+)(?:\s+([A-Za-z_\u00c0-\u1fff]+))?\s*$/;
/** A link, an e-mail address or a labelled telephone number, outside any string or comment. */
const CONTACT = /^[^"#=]*?(?:\bhttps?:\/\/|\bwww\.|\w@\w+\.\w)|^[A-Za-z .]+:? [-+()\d ]{0,12}\d{3}-\d{4}\s*$/;

const DEFINED = /^\s*(?:let\s+)?([\p{L}_][\p{L}\d_ ]*?)\s*(?:\([^()]*\)\s*)?[-+*/]?=(?![=>])/u;

const patterns = fromWords((lexicon) => {
  const converts = lexicon.pattern("conversion");
  const total = `(?:${lexicon.pattern("grandTotal")}|${lexicon.pattern("totalHeading", "total")})`;
  return {
    /** A total that is written out or given a name is not counted again by the next. The call `sum(2, 3)` is neither. */
    namedTotal: new RegExp(`^\\s*(?:let\\s+)?${total}${WORD_END}(?!\\(|\\s+\\([^()]*\\)$)`, "i"),
    onlyAWord: new RegExp(`[=:]\\s*[a-z_]+(?:\\s+(?:${converts}|->)\\s.*)?\\s*$`, "i"),
    carriesOn: new RegExp(`^\\s*(?:[*×/÷^+]|- |->|(?:${converts}|${lexicon.pattern("operatorWord")})\\s)`),
  };
});

/** Works out what one line, or one statement of several, is and gives. */
export class LineReader {
  readonly sightings = new Sightings();
  private readonly options: SessionOptions;

  constructor(
    private readonly above: Above,
    private readonly preferences: Preferences,
    options: SessionOptions,
    private readonly budget: Budget,
  ) {
    this.options = {
      ...options,
      transient: !above.person || options.transient === true,
      now: () => this.see(({ now }) => now),
      rates: () => this.see(({ rates }) => rates()),
    };
    this.see(({ settings }) => settings);
  }

  read(line: string): Result {
    const isTooLong = line.length > this.budget.limits.input;
    if (isTooLong || line.includes("\n")) return this.counted(line, this.attempt(line));
    const bullet = this.bulletIn(line);
    const whole = blanked(line, { start: 0, end: bullet.length });
    const text = withoutComment(whole, this.preferences.settings.strict, this.budget);
    const result = this.command(text) ?? this.totalHeading(text) ?? this.judged(text, bullet !== "") ?? prose(whole);
    const { answer, effects } = result;
    if (!answer?.ok || !bullet) return result;
    const couldBeOperator = /^\s*[-*–]/.test(bullet) && !/^\s*[A-Za-z]/.test(text);
    const note: Remark = { kind: "guess", message: message("sheet-bullet", { bullet: bullet.trim() }) };
    return {
      answer: couldBeOperator ? { ...answer, notes: [noteOf(note, this.language), ...answer.notes] } : answer,
      effects: { ...effects, leaves: undefined },
    };
  }

  private get language(): string {
    return this.preferences.settings.language;
  }

  private see<Seen>(look: (above: Above) => Seen): Seen {
    return this.sightings.value(this.above, look);
  }

  private draft(): LineDraft {
    return new LineDraft(this.above, this.sightings, this.options.prelude as Names | undefined, this.budget);
  }

  private words(text: string): LineWords {
    return new LineWords(text, this.draft(), this.preferences, this.budget);
  }

  /** `- 20` right under an answer subtracts from it. In a list, or before a label, the sign is a bullet. */
  private bulletIn(line: string): string {
    const bullet = this.preferences.settings.strict ? "" : bulletOf(line);
    if (!/^\s*[-*+–]\s+$/.test(bullet)) return bullet;
    const rest = this.words(withoutComment(line.slice(bullet.length), false, this.budget));
    const [first, second] = rest.tokens;
    const isOperand =
      first?.type !== "word" || (rest.isOwn(0) && !isNumeric(second)) || (rest.isMoney(first) && isNumeric(second));
    return isOperand && !/[:=]/.test(rest.text) && this.see((above) => above.previous) ? "" : bullet;
  }

  /** Only `set` means anything in a sheet. */
  private command(text: string): Result | undefined {
    const { lexicon } = this.preferences;
    const [, word = "", argument = ""] = ONE_OR_TWO_WORDS.exec(text) ?? [];
    const command = commandCalled(word, lexicon);
    if (!command || (lexicon.has("setVerb", word) && argument) || !accepts(command, argument, lexicon))
      return undefined;
    if (this.draft().get(word) || this.draft().get(`${word} ${argument}`)) return undefined;
    const said = wordOf(message("sheet-command-ignored", { command: word }), this.language);
    const reading = text.trim();
    const shown = { text: said, spans: [plain(said)], reading, readingSpans: [span("keyword", reading)] };
    return { answer: { ok: true, kind: "command", ...shown, notes: [], printed: [] }, effects: {} };
  }

  /** `Total:` and `Subtotal` ask for the total, unless there is nothing above them to cover. */
  private totalHeading(text: string): Result | undefined {
    const { lexicon, settings } = this.preferences;
    const hasColon = text.trimEnd().endsWith(":");
    const heading = (hasColon ? text.trimEnd().slice(0, -1) : text).trim();
    const lower = heading.toLowerCase();
    const [name, isGrand] = [lexicon.list("totalHeading").get(lower), lexicon.has("grandTotal", lower)];
    if (!(name || isGrand) || this.draft().get(text.trim())) return undefined;
    if (!name) {
      const refusal = new Refusal("name", message("sheet-no-grand-total"));
      return hasColon ? undefined : { answer: failureOf(refusal, text, this.language), effects: {} };
    }
    const isFunction = builtinsFor(settings.strict).entries.has(lower);
    if ((isFunction && !hasColon) || this.see(({ items }) => items.length === 0)) return undefined;
    const call = isFunction ? heading : name.padStart(heading.length);
    return this.counted(text, this.attempt(text.replace(heading, call).replace(":", " ")));
  }

  /** Undefined for prose. */
  private judged(text: string, isListed: boolean): Result | undefined {
    if (/:\s*$/.test(text)) return { answer: undefined, effects: { endsBlock: true } };
    if (CONTACT.test(text)) return undefined;
    if (WORDLESS.test(text)) return /[\p{N}(["]/u.test(text) ? this.counted(text, this.attempt(text)) : undefined;
    const words = this.words(text);
    const opensBlock = (): boolean =>
      words.unknown().length > 0 && !words.hasArithmetic() && this.see(({ items }) => items.length === 0);
    if (!isListed && isNumberedHeading(text, words.lexicon, opensBlock) && !words.isOwn(0)) {
      // "Budget 2027" or "Plan 30" could have been an amount, so a total below names this line.
      return {
        answer: undefined,
        effects: { endsBlock: true, item: /\d\d/.test(text) ? proseItem(text) : undefined },
      };
    }
    const attempt = this.calculation(words, isListed);
    return attempt && this.counted(text, attempt);
  }

  /** Undefined for prose. `labels` counts those that have been taken off the line so far. */
  private calculation(words: LineWords, isListed: boolean, labels = 0): Attempt | undefined {
    const { strict } = this.preferences.settings;
    const mayHaveLabel = !strict && labels < MOST_LABELS;
    const remark = mayHaveLabel ? (remarkIn(words) ?? ledgerDayIn(words)) : undefined;
    if (remark)
      return noting(
        this.calculation(this.words(blanked(words.text, remark)), isListed, labels + 1),
        words,
        remark,
        this.language,
      );

    if (isSetting(words) || words.isDeclaration) return this.attempt(words.text);
    const whole = this.attempt(words.text);
    // "use butter" is prose, unless there is such a module.
    const usesModule = /^\s*use \w+\s*$/.test(words.text) && !whole.answer.ok;
    if (usesModule && (strict || !isMissingModule(whole.answer))) return whole;
    const label =
      !mayHaveLabel || (whole.answer.ok && !beginsAsLabel(words, whole.answer, whole.passedOver))
        ? undefined
        : labelIn(words, isListed);
    if (!label) {
      const isMeant = whole.answer.ok
        ? !words.isAccident(whole.answer, whole.effects.answer?.value, whole.passedOver.length > 0)
        : words.isMeantAsCalculation;
      return isMeant && !(whole.answer.ok && whole.answer.kind === "command") ? whole : undefined;
    }

    const rest = this.words(blanked(words.text, label));
    const attempt = this.calculation(rest, isListed, labels + 1);
    if (!attempt?.answer.ok || label.isExplicit) return noting(attempt, words, label, this.language);
    // "Buy 3 apples" and "Updated 12 March" are sentences; "Taxi $30 each way" is not.
    const isAmount =
      rest.unknown().length === 0 || rest.hasArithmetic() || rest.tokens.some((one) => rest.isMoney(one));
    return isAmount && attempt.answer.valueType !== "moment" ? noting(attempt, words, label, this.language) : undefined;
  }

  private attempt(text: string): Attempt {
    const draft = this.draft();
    const world = new World(this.options, this.preferences, this.budget, true);
    try {
      const answer = answerOn(text, draft, world);
      const effects = draft.effects(text.trim(), answer.text, answer.kind === "value" ? world.lastShown : undefined);
      const isTotal =
        draft.coverage &&
        (patterns(this.preferences.lexicon).onlyAWord.test(text) || (draft.isBareTotal && answer.kind === "value"));
      const item = isTotal ? undefined : this.amountOf(text, answer, effects);
      return { answer, effects: { ...effects, item }, passedOver: world.labels };
    } catch (error) {
      return { answer: failureOf(error, text, this.language), effects: {}, passedOver: [] };
    }
  }

  private amountOf(text: string, answer: Success, { definitions = [], answer: kept }: Effects): Item | undefined {
    const variable = answer.kind === "definition" ? definitions.at(-1)?.[1] : undefined;
    const value = variable ? variable.meaning?.binding?.value : kept?.value;
    if (value?.kind !== "quantity") return undefined;
    const name = variable?.name ?? (answer.readingSpans.length === 1 ? this.draft().get(text.trim())?.name : undefined);
    const previous = patterns(this.preferences.lexicon).carriesOn.test(text)
      ? this.see((above) => above.previous)
      : undefined;
    // What carries on from a total is a total too.
    if (previous === "total") return undefined;
    return {
      kind: "amount",
      text: text.trim(),
      value,
      name,
      uses: this.sightings.defined(),
      carriesOn: previous === "amount",
      isEntry:
        !previous &&
        !/→/.test(answer.reading) &&
        (/^\s{2}/.test(text) ||
          answer.readingSpans.some(({ role }) => role === "comment") ||
          (value.units.every(({ unit }) => unit.currencies.length > 0) && value.units.length === 1)),
    };
  }

  /** Settles how a total below sees the line. */
  private counted(line: string, { answer, effects }: Attempt): Result {
    const text = line.trim();
    const own: Item | undefined = answer.ok ? effects.item && { ...effects.item, text } : { kind: "failed", text };
    // At the top of a block, "Subtotal $84" is an amount like any other.
    const isTotal =
      patterns(this.preferences.lexicon).namedTotal.test(text) &&
      this.see(({ items }) => items.some((one) => one.kind === "amount" && !isPercentUnit(one.value.units)));
    const item: Item | undefined = isTotal && own?.kind === "amount" ? { kind: "total", text } : own;
    const hasValue = answer.ok && answer.valueType !== undefined;
    return {
      answer,
      effects: {
        ...effects,
        item,
        isTotal: isTotal || effects.isTotal === true,
        failedName: answer.ok ? undefined : DEFINED.exec(text)?.[1],
        leaves: hasValue ? (item?.kind === "amount" ? "amount" : "total") : undefined,
      },
    };
  }
}

/** `set digits 3`, but not "Set up the tent" or "Set menu 30". */
function isSetting({ tokens: [first, second], lexicon }: LineWords): boolean {
  if (!lexicon.has("setVerb", first?.lower ?? "")) return false;
  const name = second?.lower ?? "";
  const beginsOtherName = lexicon.words("setting").some((other) => other.split(" ")[0] === name);
  return SETTINGS.has(name) || beginsOtherName || !!closestName(name, SETTINGS.keys());
}

const proseItem = (text: string): Item => ({ kind: "prose", text: text.trim() });

/** A total below names prose that has a number in it. */
function prose(text: string): Result {
  return { answer: undefined, effects: { item: /\d/.test(text) ? proseItem(text) : undefined } };
}

/** Nothing typed is dropped without a note. */
function noting(
  attempt: Attempt | undefined,
  { text }: LineWords,
  { start, end, count }: Position & Pick<Label, "count">,
  language: string,
): Attempt | undefined {
  if (!attempt?.answer.ok) return attempt;
  const words = text.slice(start, end).replace(/[\s:.,…–—-]+$/, "");
  const price = text.slice(end).trim();
  const note: Remark = count
    ? {
        kind: "guess",
        message: message("sheet-price-of-all", { words, price, count }),
      }
    : { kind: "info", message: message("passed-over", { words: message("quoted", { text: words }) }) };
  return { ...attempt, answer: { ...attempt.answer, notes: [noteOf(note, language), ...attempt.answer.notes] } };
}
