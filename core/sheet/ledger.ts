// Reads a line as invoices, statements and timesheets write it. What none of these shapes fits is read plainly.

import { type Message, message, type Position, Refusal } from "../errors.js";
import { isPercentUnit } from "../meanings/percent.js";
import type { Lexicon } from "../model/lexicon.js";
import type { Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { plain } from "../present/spans.js";
import { present } from "../present/value.js";
import type { Item } from "./above.js";
import { calculationsIn } from "./calculations.js";
import { entryIn, pricesIn } from "./entry.js";
import { hoursIn } from "./hours.js";
import { blanked } from "./labels.js";
import { likeAbove } from "./like-above.js";
import { type Attempt, type LineRunner, quantityOf, withItem } from "./line-runner.js";
import { isNumeric, type LineWords } from "./line-words.js";
import { baseOf, itemsReached } from "./reach.js";
import { nameDefinedIn } from "./references.js";
import { adjustmentIn, type Direction, directionOf, markIn, type Place } from "./signs.js";
import { checkedTotal, extentOf } from "./total-lines.js";
import { listed } from "./totals.js";
import { agrees, type Written, writtenIn } from "./written.js";

/** The line with spaces for all but this part. */
const only = (text: string, { start, end }: Position): string => text.slice(start, end).padStart(end);

const isCounted = (item: Item): boolean =>
  item.kind === "amount" && !item.isDeduction && !isPercentUnit(item.value.units);

export class Ledger {
  private readonly lexicon: Lexicon;

  constructor(
    private readonly runner: LineRunner,
    /** Gives undefined for prose. */
    private readonly plainly: (words: LineWords) => Attempt | undefined,
  ) {
    this.lexicon = runner.preferences.lexicon;
  }

  /** Undefined for prose. */
  read(words: LineWords): Attempt | undefined {
    if (this.isIdentifier(words)) return undefined;
    const written = writtenIn(words);
    return (
      this.hours(words) ?? (written && this.withResult(words, written)) ?? this.adjustment(words) ?? this.signed(words)
    );
  }

  private guessed(attempt: Attempt, doubt: Message | undefined): Attempt {
    return doubt ? this.runner.noted(attempt, { kind: "guess", message: doubt }) : attempt;
  }

  /** "Invoice 2026-041", "Order no. 5521". */
  private isIdentifier(words: LineWords): boolean {
    const [, label = ""] = /^\s*([A-Za-z][A-Za-z .]*)[\s:#]+[A-Z]*-?\d[\d/-]*\s*$/.exec(words.text) ?? [];
    const noun = label.replaceAll(".", " ").trim().split(" ").at(-1) ?? "";
    return this.lexicon.has("identifiedThing", noun.toLowerCase()) && !words.tokens.some((_, at) => words.isOwn(at));
  }

  private hours(words: LineWords): Attempt | undefined {
    const { text } = words;
    const hours = text.length > 200 ? undefined : hoursIn(text, this.lexicon);
    if (!hours || words.isQuestion || words.hasSubject || words.isVariable(0)) return undefined;
    const { minutes, start, end } = hours;
    if (minutes === undefined) {
      const said = message("sheet-hours-unclear", { text: text.slice(start).trim() });
      return this.runner.refused(new Refusal("syntax", said, { start, end: text.length }), text);
    }
    const rate = text.slice(end).trim();
    // A rate with no unit of time is by the hour.
    const factor = /\/|[A-Za-z]{3}/.test(rate) ? `(${minutes} / 60 * 1 hour)` : `(${minutes} / 60)`;
    const attempt = this.runner.attempt(
      rate ? `${factor} * ${rate.replace(/^(?:[*×@]|[a-z]+)/i, "")}` : `${minutes} minute -> hour + minute`,
    );
    if (!attempt.answer.ok)
      return { ...attempt, answer: { ok: false, error: { ...attempt.answer.error, start, end: text.length } } };
    const reading = text.slice(start).trim();
    return withItem(
      { ...attempt, answer: { ...attempt.answer, reading, readingSpans: [plain(reading)] } },
      { isEntry: true },
    );
  }

  private shown(value: Value): string {
    return present(value, this.runner.preferences.look, this.runner.budget).text;
  }

  private withResult(words: LineWords, { start, result }: Written): Attempt | undefined {
    const { runner } = this;
    const calculation = runner.words(words.text.slice(0, start));
    const text = only(words.text, result);
    const hasSign = start < result.start;
    if (calculation.tokens.length === 0) return text.trim() ? this.resultOfAbove(text) : undefined;
    if (nameDefinedIn(words.text) && !calculation.text.includes("=") && !calculation.tokens.some(isNumeric))
      return undefined;
    // An equation to solve has its sign too.
    const whole = hasSign ? runner.attempt(words.text).answer : undefined;
    if (words.isQuestion || (whole?.ok && whole.kind === "value" && whole.valueType !== "boolean")) return undefined;
    const claim = text.trim() ? runner.attempt(text) : undefined;
    const claimed = quantityOf(claim);
    const calculates = calculation.hasArithmetic() || calculation.tokens.some(({ text: sign }) => /^[@%]$/.test(sign));
    if (claim && !claimed) return undefined;
    if (claim && hasSign && !calculates && pricesIn(calculation).length === 0) {
      // "Item 1 = $5" has a label before its sign.
      const isLabelled = calculation.isLabelWord(0) && !entryIn(calculation);
      return isLabelled
        ? this.signed(runner.words(`${calculation.text}:${words.text.slice(start + 1).replace(">", " ")}`))
        : undefined;
    }
    const attempt = this.adjustment(calculation) ?? this.signed(calculation);
    const actual = quantityOf(attempt);
    if (!claim || !claimed) return attempt;
    if (attempt?.answer.ok && actual) {
      const size = { ...actual, amount: N.sign(claimed.amount) < 0 ? actual.amount : N.abs(actual.amount) };
      if (agrees(size, claimed, text, runner.world())) return attempt;
    }
    const isCount = ({ text: count }: { text: string }): boolean =>
      /^\d+$/.test(count) &&
      !!actual &&
      agrees({ ...actual, amount: N.mul(actual.amount, N.of(Number(count))) }, claimed, text, runner.world());
    const count = calculates && hasSign && !attempt?.answer.ok ? undefined : calculation.tokens.find(isCount);
    // "Widget 3 $4.00 $12.00" has its quantity, price and amount.
    if (count) return claim;
    if (!attempt?.answer.ok || !actual || !claim.answer.ok) return undefined;
    if (!calculates && !hasSign)
      return this.guessed(claim, message("sheet-last-price", { words: calculation.text.trim() }));
    if (!calculates && actual.units.length > 0 && claimed.units.length > 0 && !calculation.isLabelWord(0))
      return undefined;
    const said = message("sheet-written-differs", { written: text.trim(), actual: attempt.answer.text });
    return runner.noted(attempt, { kind: "warning", message: said });
  }

  /** `= 60` on a line of its own repeats the line above, or adds up the list. */
  private resultOfAbove(text: string): Attempt | undefined {
    const { runner } = this;
    const above = runner.see(({ values, line }) => values.get(line - 1));
    const claim = runner.attempt(text);
    const claimed = quantityOf(claim);
    if (!claimed || !claim.answer.ok) return undefined;
    if (agrees(above, claimed, text, runner.world())) return { ...claim, effects: {} };
    const total = checkedTotal(runner, claim, text, "total");
    const count = runner.see(({ items }) => items.filter(isCounted).length);
    if (!above || total.effects.item?.kind === "sum") return total;
    const said = message("sheet-written-differs", { written: text.trim(), actual: this.shown(above) });
    const isAfterSum = runner.see(({ items }) => /[*×/÷+@]|\sx\s/.test(items.at(-1)?.text ?? ""));
    return count > 1 && !isAfterSum
      ? total
      : runner.noted({ ...claim, effects: {} }, { kind: "warning", message: said });
  }

  /** "VAT @ 20%", "10% discount": a share of the subtotal. */
  private adjustment(words: LineWords): Attempt | undefined {
    const { runner, lexicon } = this;
    const { tokens } = words;
    const at = tokens.findIndex(({ text }) => text === "%");
    const number = tokens[at - 1];
    const isPlain = tokens.every(
      ({ type, text }, index) =>
        index === at - 1 || index === at || (type === "word" ? !words.isVariable(index) : /^[-+@:().,]$/.test(text)),
    );
    if (number?.type !== "number" || !isPlain || words.hasSubject) return undefined;
    const label = tokens.flatMap(({ type, lower }) => (type === "word" ? lower : []));
    const said = adjustmentIn(label, lexicon);
    const items = said ? runner.sightings.list(runner.above, (above) => itemsReached(above, "total")) : [];
    const amounts = items.filter(isCounted);
    // Under one amount, `+ 20% VAT` carries on from it.
    const carriesOn = /^[-+]$/.test(tokens[0]?.text ?? "") && amounts.length === 1 && items.at(-1)?.kind !== "sum";
    if (amounts.length === 0 || carriesOn || (extentOf(label, lexicon) === "subtotal" && label.length === 1))
      return undefined;
    const percent = `${number.text}%`;
    if (said === "not") return this.uncounted(runner.attempt(percent));
    const hasMinus = tokens[at - 2]?.text === "-" ? !number.spaced || at === 2 : tokens[0]?.text === "-";
    const pay = amounts
      .flatMap(({ text }) => text.toLowerCase().split(/\P{L}+/u))
      .find((word) => lexicon.has("earningsWord", word));
    const isWithheld = said === "added" && !hasMinus && tokens[0]?.text !== "+" && pay !== undefined;
    const isDeduction = said === "subtracted" || hasMinus || isWithheld;
    const select = (all: readonly Item[]): readonly Item[] => baseOf(all, isDeduction && !isWithheld);
    const base = runner.attempt(runner.totalWord, { select });
    if (!base.answer.ok)
      return runner.refused(
        new Refusal(base.answer.error.kind, message("verbatim", { text: base.answer.error.message })),
        words.text,
      );
    const share = runner.attempt(`${isDeduction ? "-" : ""}${runner.totalWord} * (${number.text} / 100)`, { select });
    if (!share.answer.ok) return share;
    const kept = new Set(select(items));
    const lines = amounts.flatMap((item) =>
      kept.has(item) || (item.kind === "amount" && item.isAdjustment) ? [] : item.text,
    );
    const reading = `${isDeduction ? "-" : ""}${percent} × ${base.answer.text}`;
    const answer = { ...share.answer, reading, readingSpans: [plain(reading)], notes: [] };
    let attempt = withItem(
      { ...share, answer, effects: { ...share.effects, isTotal: false } },
      { isAdjustment: true, carriesOn: false, uses: [] },
    );
    if (lines.length > 0)
      attempt = this.guessed(
        attempt,
        message("sheet-share-leaves-out", { base: base.answer.text, lines: listed(lines) }),
      );
    return this.guessed(attempt, isWithheld ? message("sheet-subtracted", { word: pay }) : undefined);
  }

  private uncounted(attempt: Attempt): Attempt {
    const noted = this.runner.noted(attempt, { kind: "info", message: message("sheet-not-counted") });
    return { ...noted, effects: { value: attempt.effects.value } };
  }

  private place(): Place {
    const { runner } = this;
    const isTotal = ({ kind }: Item): boolean => kind === "sum" || kind === "total";
    return {
      followsAmount: runner.see((above) => itemsReached(above, "total").some(isCounted)),
      followsTotal: runner.see((above) => itemsReached(above, "total").some(isTotal)),
    };
  }

  /** The amount, made negative where a mark or the label says so. */
  private signed(typed: LineWords): Attempt | undefined {
    const { runner, lexicon } = this;
    const marked = markIn(typed.text, lexicon);
    const words = marked ? runner.words(marked.text) : typed;
    const isNamed = nameDefinedIn(words.text) !== undefined;
    const attempt = isNamed ? this.labelled(words) : this.listed(words);
    const value = quantityOf(attempt);
    if (marked && (isNamed || !value)) return this.labelled(typed);
    if (!attempt?.answer.ok || !value || attempt.effects.item?.kind !== "amount") return attempt;
    const label = words.tokens.flatMap(({ type, lower }, index) =>
      type === "word" && !words.isMoney(words.tokens[index]) && !words.isDay(index) ? lower : [],
    );
    const isCall = words.tokens.some(
      ({ text }, index) => text === "(" && (index === 1 ? words.text.trimEnd().endsWith(")") : false),
    );
    const extent =
      isCall || attempt.effects.isTotal
        ? undefined
        : extentOf(
            isNamed
              ? (nameDefinedIn(words.text) ?? "").toLowerCase().split(" ")
              : label.filter((word) => !this.isInRemark(words, word)),
            lexicon,
          );
    if (extent && !marked)
      return isNamed && words.tokens.some((_, at) => at > 1 && words.isOwn(at))
        ? {
            ...attempt,
            effects: { ...attempt.effects, item: { kind: "sum", text: words.text, isSubtotal: extent === "subtotal" } },
          }
        : checkedTotal(runner, attempt, words.text, extent);
    if (isNamed || attempt.effects.item.carriesOn) return attempt;

    const direction: Direction = marked
      ? { counts: marked.mark === "credit" ? "added" : "subtracted" }
      : this.directionOfLabel(words, label, value.units.length > 0 && isPercentUnit(value.units));
    if (direction.counts === "not") return this.uncounted(attempt);
    const side = marked?.mark === "debit" || marked?.mark === "credit" ? marked.mark : undefined;
    const isRemark = marked?.mark === "brackets" && label.length > 0 && !this.place().followsAmount;
    const doubt = isRemark ? message("sheet-brackets-subtract") : direction.doubt;
    if (N.sign(value.amount) < 0) return withItem(attempt, { side });
    return withItem(this.guessed(direction.counts === "added" ? attempt : this.negated(attempt), doubt), { side });
  }

  private isInRemark({ text }: LineWords, word: string): boolean {
    return (text.toLowerCase().match(/\([^()]*\)/g) ?? []).some((remark) => remark.includes(word));
  }

  private directionOfLabel(words: LineWords, label: readonly string[], isPercent: boolean): Direction {
    const { tokens, lexicon } = words;
    const [price, other] = pricesIn(words);
    const hasPlus = tokens.some(({ text }, index) => text === "+" && tokens[index + 1]?.spaced === false);
    // In "20% off $50" and "$100 - $10 coupon" the words are part of the sum.
    const isSum = tokens.some(
      ({ text }, index) => /^[-+]$/.test(text) && index > 0 && index > (price?.last ?? tokens.findIndex(isNumeric)),
    );
    const isShare = words.joins(tokens[(price?.first ?? 0) - 1]) && tokens.some(({ text }) => text === "%");
    const isDeducted = lexicon.has("deducting", label[0] ?? "") && tokens[0]?.lower === label[0];
    if (isPercent || hasPlus || (!isDeducted && (other || isSum || isShare || words.isQuestion)))
      return { counts: "added" };
    const outside = label.filter(
      (word) => !this.isInRemark(words, word) || lexicon.list("ledgerWord").get(word) === "reduction",
    );
    const direction = directionOf(
      isDeducted ? outside : outside.filter((word) => !lexicon.has("deducting", word)),
      lexicon,
      () => this.place(),
    );
    const standing = [outside[0], outside.at(-1)].find((word = "") => lexicon.has("standingWord", word));
    return standing && direction.counts === "added" && !words.tokens.some((_, at) => words.isOwn(at))
      ? { counts: "added", doubt: message("sheet-may-be-no-entry", { word: standing }) }
      : direction;
  }

  private negated(attempt: Attempt): Attempt {
    const { answer, effects } = attempt;
    const positive = quantityOf(attempt);
    if (!answer.ok || !positive) return attempt;
    const value = { ...positive, amount: N.neg(positive.amount) };
    const shown = present(value, this.runner.preferences.look, this.runner.budget);
    const readingSpans = [plain("-("), ...answer.readingSpans, plain(")")];
    const kept = effects.answer && { ...effects.answer, text: shown.text, value };
    return withItem(
      {
        ...attempt,
        answer: { ...answer, ...shown, reading: `-(${answer.reading})`, readingSpans },
        effects: { ...effects, answer: kept, value },
      },
      { value, isDeduction: true },
    );
  }

  /** A label and a price; failing that, whatever the line plainly is. */
  private labelled(words: LineWords): Attempt | undefined {
    const { runner } = this;
    const { text } = words;
    const entry = entryIn(words);
    if (entry) {
      const price = only(text, entry.amount);
      const attempt = runner.attempt(entry.isEach ? `${entry.count} * (${price.trim()})` : price);
      const passed = blanked(text, entry.amount)
        .trim()
        .replace(/\s{2,}/g, " ")
        .replace(/^[\s:,–—-]+|[\s:.,…–—-]+$/g, "");
      if (attempt.answer.ok && quantityOf(attempt)) {
        const { count } = entry;
        const isOfAll = count && !entry.isEach;
        const said = isOfAll
          ? message("sheet-price-of-all", { words: passed, price: price.trim(), count })
          : message("passed-over", { words: message("quoted", { text: passed }) });
        const noted = runner.noted(attempt, { kind: isOfAll ? "guess" : "info", message: said });
        return this.guessed(withItem(noted, { carriesOn: false }), this.doubtIn(runner.words(price), true));
      }
    }
    const attempt = this.plainly(words);
    if (attempt?.answer.ok)
      return this.guessed(attempt, this.doubtIn(words, words.isLabelWord(0) && !text.includes("=")));
    return this.afterCopula(words) ?? this.several(words) ?? attempt;
  }

  /** The words after a last colon are read in the light of the list. */
  private listed(words: LineWords): Attempt | undefined {
    const colon = words.text.lastIndexOf(": ");
    const said = colon < 0 ? words : this.runner.words(blanked(words.text, { start: 0, end: colon + 1 }));
    return likeAbove(this.runner, said, this.labelled(words), colon >= 0);
  }

  /** Numbers of a label that may have been taken into the amount: `Room 204 450.00`, `Anna 9-5`, `Taxi 10/2`. */
  private doubtIn({ tokens, text }: LineWords, isLabelled: boolean): Message | undefined {
    if (!isLabelled) return undefined;
    const { group } = this.runner.preferences.look.marks;
    const joined = tokens.find((token) => token.type === "number" && token.text.includes(" ") && /^[,.]$/.test(group));
    if (joined && !/[:$€£]\s*$/.test(text.slice(0, joined.start)))
      return message("sheet-numbers-joined", { number: joined.text });
    const tight = /(?<=[A-Za-z]:? +)\d\d?(?::\d\d)?[-/]\d\d?(?::\d\d)?(?:\/\d{2,4})?(?=\s*$)/.exec(text)?.[0];
    return tight ? message("sheet-sum-in-label", { text: tight }) : undefined;
  }

  /** "The lease for the year is 12 * $700" */
  private afterCopula(words: LineWords): Attempt | undefined {
    const index = words.tokens.findLastIndex(({ lower }) => this.lexicon.has("copula", lower));
    const copula = words.tokens[index];
    if (!copula || index === 0 || !words.hasArithmetic(index + 1) || words.isQuestion) return undefined;
    if (words.tokens.slice(0, index).some(({ type }) => type !== "word")) return undefined;
    const attempt = this.runner.attempt(blanked(words.text, { start: 0, end: copula.end }).replace(/\.\s*$/, ""));
    const label = message("quoted", { text: words.text.slice(0, copula.end).trim() });
    return attempt.answer.ok
      ? this.runner.noted(attempt, { kind: "info", message: message("passed-over", { words: label }) })
      : undefined;
  }

  /** "coffee $3, cake $4" is one line of a list, and counts as both. */
  private several(words: LineWords): Attempt | undefined {
    const { runner } = this;
    const places = calculationsIn(words.text, runner.preferences, runner.budget);
    const inputs = places.map(({ start, end }) => words.text.slice(start, end));
    const attempts = inputs.flatMap((input) => this.signed(runner.words(input)) ?? []);
    const last = attempts.at(-1);
    const isEach = ({ answer }: Attempt): boolean => answer.ok && answer.kind === "value";
    if (!last?.answer.ok || attempts.length < inputs.length || !attempts.every(isEach)) return undefined;
    const parts = attempts.map(({ answer }, index) => ({ input: inputs[index] ?? "", answer }));
    const others = attempts
      .slice(0, -1)
      .flatMap(({ effects }, index) => (effects.item ? { ...effects.item, text: inputs[index] ?? "" } : []));
    const notes = attempts.flatMap(({ answer }) => (answer.ok ? answer.notes : []));
    return { ...last, answer: { ...last.answer, notes, parts }, effects: { ...last.effects, earlierItems: others } };
  }
}
