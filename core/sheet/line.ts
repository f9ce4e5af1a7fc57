import { COMMANDS } from "../assist/command-forms.js";
import { answerOn, failureOf } from "../commands/run-input.js";
import { message, type Position, Refusal, type Remark } from "../errors.js";
import { isPercentUnit } from "../meanings/percent.js";
import type { Answer, Success } from "../model/answer.js";
import type { Budget } from "../model/budget.js";
import type { SessionOptions } from "../model/contract.js";
import { noteOf } from "../model/wording.js";
import { plain, span } from "../present/spans.js";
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
import { isNumeric, Wording } from "./wording.js";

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
/** Nothing but numbers and signs: there is no wording to judge. */
const WORDLESS = /^[^A-Za-z\u00c0-\uffff]*$/;
/** A link, an e-mail address or a labelled telephone number, outside any string or comment. */
const CONTACT = /^[^"#=]*?(?:\bhttps?:\/\/|\bwww\.|\w@\w+\.\w)|^[A-Za-z .]+:? [-+()\d ]{0,12}\d{3}-\d{4}\s*$/;
const TOTAL_HEADING = /^\s*(?:(sub-?|grand )?total|sum|average|avg|mean)\s*(:?)\s*$/i;
/** A total that is written out or given a name is not counted again by the next. The call `sum(2, 3)` is neither. */
const NAMED_TOTAL = /^\s*(?:let\s+)?(?:(?:sub-?|grand )?total|sum)\b(?!\(|\s+\([^()]*\)$)/i;
const NO_GRAND_TOTAL = new Refusal(
  "name",
  "A total covers one block. Name each, as in “food = total”, and add the names.",
);
const ONLY_A_WORD = /[=:]\s*[a-z_]+(?:\s+(?:in|to|as|->)\s.*)?\s*$/i;
const CARRIES_ON = /^\s*(?:[*×/÷^+]|- |->|(?:in|to|as|into|plus|minus|times)\s)/;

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
      transient: true,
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
    const note: Remark = { kind: "guess", message: `Read “${bullet.trim()}” as a list's bullet.` };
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

  private wording(text: string): Wording {
    return new Wording(text, this.draft(), this.preferences.style.dialect, this.budget);
  }

  /** `- 20` right under an answer subtracts from it. In a list, or before a label, the sign is a bullet. */
  private bulletIn(line: string): string {
    const bullet = this.preferences.settings.strict ? "" : bulletOf(line);
    if (!/^\s*[-*+–]\s+$/.test(bullet)) return bullet;
    const rest = this.wording(withoutComment(line.slice(bullet.length), false, this.budget));
    const [first, second] = rest.tokens;
    const isOperand =
      first?.type !== "word" || (rest.isOwn(0) && !isNumeric(second)) || (rest.isMoney(first) && isNumeric(second));
    return isOperand && !/[:=]/.test(rest.text) && this.see((above) => above.previous) ? "" : bullet;
  }

  /** Only `set` means anything in a sheet. */
  private command(text: string): Result | undefined {
    const [, word = "", argument = ""] = /^\s*([a-z]+)(?:\s+([A-Za-z_]+))?\s*$/.exec(text) ?? [];
    const command = COMMANDS.find(({ words }) => words.some((one) => one === word));
    if (!command || (word === "set" && argument) || (argument && !command.takes?.test(argument))) return undefined;
    if (this.draft().get(word) || this.draft().get(`${word} ${argument}`)) return undefined;
    const said = `“${word}” does nothing in a sheet.`;
    const reading = text.trim();
    const shown = { text: said, spans: [plain(said)], reading, readingSpans: [span("keyword", reading)] };
    return { answer: { ok: true, kind: "command", ...shown, notes: [], printed: [] }, effects: {} };
  }

  /** `Total:` and `Subtotal` ask for the total, unless there is nothing above them to cover. */
  private totalHeading(text: string): Result | undefined {
    const [match, prefix = "", colon] = TOTAL_HEADING.exec(text) ?? [];
    if (!match || !(prefix || colon) || this.draft().get(text.trim())) return undefined;
    if (/^grand/i.test(prefix))
      return colon ? undefined : { answer: failureOf(NO_GRAND_TOTAL, text, this.language), effects: {} };
    if (this.see(({ items }) => items.length === 0)) return undefined;
    return this.counted(text, this.attempt(text.replace(prefix, " ".repeat(prefix.length)).replace(":", " ")));
  }

  /** Undefined for prose. */
  private judged(text: string, isListed: boolean): Result | undefined {
    if (/:\s*$/.test(text)) return { answer: undefined, effects: { endsBlock: true } };
    if (CONTACT.test(text)) return undefined;
    if (WORDLESS.test(text)) return /[\p{N}(["]/u.test(text) ? this.counted(text, this.attempt(text)) : undefined;
    const wording = this.wording(text);
    const opensBlock = (): boolean =>
      wording.unknown().length > 0 && !wording.hasArithmetic() && this.see(({ items }) => items.length === 0);
    if (!isListed && isNumberedHeading(text, opensBlock) && !wording.isOwn(0)) {
      // "Budget 2027" or "Plan 30" could have been an amount, so a total below names this line.
      return {
        answer: undefined,
        effects: { endsBlock: true, item: /\d\d/.test(text) ? proseItem(text) : undefined },
      };
    }
    const attempt = this.calculation(wording, isListed);
    return attempt && this.counted(text, attempt);
  }

  /** Undefined for prose. `labels` counts those that have been taken off the line so far. */
  private calculation(wording: Wording, isListed: boolean, labels = 0): Attempt | undefined {
    const { strict } = this.preferences.settings;
    const mayHaveLabel = !strict && labels < MOST_LABELS;
    const remark = mayHaveLabel ? (remarkIn(wording) ?? ledgerDayIn(wording)) : undefined;
    if (remark)
      return noting(
        this.calculation(this.wording(blanked(wording.text, remark)), isListed, labels + 1),
        wording,
        remark,
        this.language,
      );

    if (isSetting(wording) || wording.isDeclaration) return this.attempt(wording.text);
    const whole = this.attempt(wording.text);
    // "use butter" is prose, unless there is such a module.
    const usesModule = /^\s*use \w+\s*$/.test(wording.text) && !whole.answer.ok;
    if (usesModule && (strict || !isMissingModule(whole.answer))) return whole;
    const label =
      !mayHaveLabel || (whole.answer.ok && !beginsAsLabel(wording, whole.answer, whole.passedOver))
        ? undefined
        : labelIn(wording, isListed);
    if (!label) {
      const isMeant = whole.answer.ok
        ? !wording.isAccident(whole.answer, whole.effects.answer?.value, whole.passedOver.length > 0)
        : wording.isMeantAsCalculation;
      return isMeant && !(whole.answer.ok && whole.answer.kind === "command") ? whole : undefined;
    }

    const rest = this.wording(blanked(wording.text, label));
    const attempt = this.calculation(rest, isListed, labels + 1);
    if (!attempt?.answer.ok || label.isExplicit) return noting(attempt, wording, label, this.language);
    // "Buy 3 apples" and "Updated 12 March" are sentences; "Taxi $30 each way" is not.
    const isAmount =
      rest.unknown().length === 0 || rest.hasArithmetic() || rest.tokens.some((one) => rest.isMoney(one));
    return isAmount && attempt.answer.valueType !== "moment"
      ? noting(attempt, wording, label, this.language)
      : undefined;
  }

  private attempt(text: string): Attempt {
    const draft = this.draft();
    const world = new World(this.options, this.preferences, this.budget);
    try {
      const answer = answerOn(text, draft, world);
      const effects = draft.effects(answer.kind === "value" ? world.lastShown : undefined);
      const isTotal = draft.coverage && (ONLY_A_WORD.test(text) || (draft.isBareTotal && answer.kind === "value"));
      const item = isTotal ? undefined : this.amountOf(text, answer, effects);
      return { answer, effects: { ...effects, item }, passedOver: world.placesOf("passed-over") };
    } catch (error) {
      return { answer: failureOf(error, text, this.language), effects: {}, passedOver: [] };
    }
  }

  private amountOf(text: string, answer: Success, { definitions = [], answer: kept }: Effects): Item | undefined {
    const variable = answer.kind === "definition" ? definitions.at(-1)?.[1] : undefined;
    const value = variable ? variable.meaning?.binding?.value : kept?.value;
    if (value?.kind !== "quantity") return undefined;
    const name = variable?.name ?? (answer.readingSpans.length === 1 ? this.draft().get(text.trim())?.name : undefined);
    const previous = CARRIES_ON.test(text) ? this.see((above) => above.previous) : undefined;
    // What carries on from a total is a total too.
    if (previous === "total") return undefined;
    return {
      kind: "amount",
      text: text.trim(),
      value,
      name,
      uses: this.sightings.defined(),
      carriesOn: previous === "amount",
    };
  }

  /** Settles how a total below sees the line. */
  private counted(line: string, { answer, effects }: Attempt): Result {
    const text = line.trim();
    const own: Item | undefined = answer.ok ? effects.item && { ...effects.item, text } : { kind: "failed", text };
    // At the top of a block, "Subtotal $84" is an amount like any other.
    const isTotal =
      NAMED_TOTAL.test(text) &&
      this.see(({ items }) => items.some((one) => one.kind === "amount" && !isPercentUnit(one.value.units)));
    const item: Item | undefined = isTotal && own?.kind === "amount" ? { kind: "total", text } : own;
    const hasValue = answer.ok && answer.valueType !== undefined;
    return {
      answer,
      effects: { ...effects, item, leaves: hasValue ? (item?.kind === "amount" ? "amount" : "total") : undefined },
    };
  }
}

/** `set digits 3`, but not "Set up the tent" or "Set menu 30". */
function isSetting({ tokens: [first, second] }: Wording): boolean {
  const name = second?.lower ?? "";
  return (
    first?.lower === "set" &&
    (SETTINGS.has(name) || /^(time|tz|zone)$/.test(name) || !!closestName(name, SETTINGS.keys()))
  );
}

const proseItem = (text: string): Item => ({ kind: "prose", text: text.trim() });

/** A total below names prose that has a number in it. */
function prose(text: string): Result {
  return { answer: undefined, effects: { item: /\d/.test(text) ? proseItem(text) : undefined } };
}

/** Nothing typed is dropped without a note. */
function noting(
  attempt: Attempt | undefined,
  { text }: Wording,
  { start, end, count }: Position & Pick<Label, "count">,
  language: string,
): Attempt | undefined {
  if (!attempt?.answer.ok) return attempt;
  const words = text.slice(start, end).replace(/[\s:.,…–—-]+$/, "");
  const price = text.slice(end).trim();
  const note: Remark = count
    ? {
        kind: "guess",
        message: `Passed over “${words}”, and took ${price} as the price of all. For each, write “${count} x ${price}”.`,
      }
    : { kind: "info", message: message("passed-over", { words: message("quoted", { text: words }) }) };
  return { ...attempt, answer: { ...attempt.answer, notes: [noteOf(note, language), ...attempt.answer.notes] } };
}
