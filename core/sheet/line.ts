import { accepts, commandCalled } from "../assist/command-forms.js";
import { message, type Position, type Remark } from "../errors.js";
import { noteOf, wordOf } from "../model/wording.js";
import { plain, span } from "../present/spans.js";
import { isMissingModule } from "../program/modules.js";
import { closestName } from "../spelling.js";
import { SETTINGS } from "../state/settings.js";
import type { Item } from "./above.js";
import { entryIn } from "./entry.js";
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
  withoutIdentifiers,
} from "./labels.js";
import { asOneStatement } from "./layout.js";
import { Ledger } from "./ledger.js";
import { type Attempt, LineRunner, quantityOf, type Result } from "./line-runner.js";
import { isNumeric, type LineWords } from "./line-words.js";
import { withoutInlineMarks } from "./markdown.js";
import { missingValueIn, withReferences } from "./references.js";
import { isTitle } from "./titles.js";
import { totalLine } from "./total-lines.js";

export type { Result };

/** The line is read again after each label or remark that is taken off it. "Trip: Day 1: Hotel $90" has three. */
const MOST_LABELS = 6;
/** Nothing but numbers and signs: there are no words to judge. */
const WORDLESS = /^[^A-Za-z\u00c0-\uffff]*$/;
const ONE_OR_TWO_WORDS = /^\s*([a-z\u00df-\u1fff]+)(?:\s+([A-Za-z_\u00c0-\u1fff]+))?\s*$/;
/** A link, an e-mail address or a labelled telephone number, outside any string or comment. */
const CONTACT = /^[^"#=]*?(?:\bhttps?:\/\/|\bwww\.|\w@\w+\.\w)|^[A-Za-z .]+:? [-+()\d ]{0,12}\d{3}-\d{4}\s*$/;

const BOLD = /^\s*(\*\*|__)[^*_]+\1:?\s*$/;
const NOTHING: Result = { answer: undefined, effects: {} };
const HEADING: Result = { answer: undefined, effects: { endsBlock: true } };

/** Works out what one line, or one statement of several, is and gives. */
export class LineReader extends LineRunner {
  read(line: string): Result {
    const isTooLong = line.length > this.budget.limits.input;
    if (isTooLong) return this.counted(line, this.attempt(line));
    if (line.includes("\n")) return this.unlessMissing(line, this.counted(line, this.attempt(asOneStatement(line))));
    const { lexicon, settings } = this.preferences;
    const unmarked = settings.strict ? line : withReferences(withoutInlineMarks(line), lexicon);
    const bullet = this.bulletIn(unmarked);
    const whole = blanked(unmarked, { start: 0, end: bullet.length });
    const text = withoutComment(settings.strict ? whole : withoutIdentifiers(whole), settings.strict, this.budget);
    const isBold = BOLD.test(line) && !/[$€£]|\d[.,]\d/.test(line);
    const read = this.command(text) ?? totalLine(this, text) ?? (isBold ? HEADING : this.judged(text, bullet !== ""));
    const result = this.unlessMissing(text, read ?? prose(whole));
    const { answer, effects } = result;
    const item = effects.item && { ...effects.item, text: line.slice(bullet.length).trim() };
    const isListed = answer?.ok && bullet !== "";
    const couldBeOperator = isListed && /^\s*[-*–]/.test(bullet) && !/^\s*[A-Za-z]/.test(text);
    const note: Remark = { kind: "guess", message: message("sheet-bullet", { bullet: bullet.trim() }) };
    return {
      answer: couldBeOperator ? { ...answer, notes: [noteOf(note, this.language), ...answer.notes] } : answer,
      effects: { ...effects, item, leaves: isListed ? undefined : effects.leaves },
    };
  }

  /** A line that needs a value which is not there fails, whatever else its words could mean. */
  private unlessMissing(text: string, result: Result): Result {
    const failed = this.sightings.list(this.above, ({ failedNames }) => [...failedNames]);
    if (failed.length === 0 && !/[a-z]\d/i.test(text)) return result;
    const words = this.words(text);
    const isMeant = result.answer || words.hasArithmetic() || failed.includes(text.trim()) || words.tokens.length === 1;
    const refusal = isMeant ? missingValueIn(words, failed, (name) => !!this.draft().get(name)) : undefined;
    return refusal ? this.counted(text, this.refused(refusal, text)) : result;
  }

  /** `- 20` right under an answer subtracts from it. In a list, or before a label, the sign is a bullet. */
  private bulletIn(line: string): string {
    const bullet = this.preferences.settings.strict ? "" : bulletOf(line);
    if (!/^\s*[-*+–]\s+$/.test(bullet)) return bullet;
    const rest = this.words(withoutComment(line.slice(bullet.length), false, this.budget));
    const [first, second] = rest.tokens;
    const isOperand =
      first?.type !== "word" || (rest.isOwn(0) && !isNumeric(second)) || (rest.isMoney(first) && isNumeric(second));
    const isEntry = isNumeric(first) && second?.type === "word" && entryIn(rest) !== undefined;
    return isOperand && !isEntry && !/[:=]/.test(rest.text) && this.see((above) => above.previous) ? "" : bullet;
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

  /** Undefined for prose. */
  private judged(text: string, isListed: boolean): Result | undefined {
    if (/:\s*$/.test(text)) return { answer: undefined, effects: { endsBlock: true } };
    if (CONTACT.test(text)) return undefined;
    if (WORDLESS.test(text) && !/[\p{N}(["]/u.test(text)) return undefined;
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
    const plainly = (rest: LineWords): Attempt | undefined =>
      WORDLESS.test(rest.text) ? this.attempt(rest.text) : this.calculation(rest, isListed);
    const isPlain = this.preferences.settings.strict || words.isDeclaration || isSetting(words);
    const attempt = isPlain ? plainly(words) : new Ledger(this, plainly).read(words);
    const shown = attempt?.answer.ok ? attempt : undefined;
    const mayBeTitle = !isPlain && !isListed && (!shown || quantityOf(shown)?.units.length === 0);
    if (mayBeTitle && isTitle(words) && this.see(({ items }) => items.length === 0)) return NOTHING;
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
