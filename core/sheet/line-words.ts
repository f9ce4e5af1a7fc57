// Tells a calculation from a sentence by its words. When in doubt a failed line shows its error, since a stray error
// is harmless and a calculation that is silently passed over is not.

import { rolesOf } from "../assist/roles.js";
import { isCommonUnit } from "../assist/units.js";
import { vocabularyOf } from "../assist/vocabulary.js";
import type { Role, Success } from "../model/answer.js";
import type { Budget } from "../model/budget.js";
import type { Lexicon } from "../model/lexicon.js";
import type { Value } from "../model/value.js";
import { builtinsFor } from "../program/builtins.js";
import { AGGREGATES, ANSWER_WORDS, wordSet } from "../reading/words.js";
import { closestName } from "../spelling.js";
import { nameOfKey } from "../state/definition.js";
import type { Draft } from "../state/draft.js";
import type { Preferences } from "../state/settings.js";
import { tokenize } from "../syntax/lexer.js";
import type { Token } from "../syntax/tree.js";
import { isCurrencySign } from "../units/currencies.js";
import { meaningsOf } from "../units/lookup.js";
import type { Dialect } from "../units/unit.js";

const DECLARING_WORDS = wordSet("let fn unit dimension struct use");
const SURE_OPERATORS = wordSet("= == * ^ -> |> += -= *= /= <= >= != √ ::");
/** These also join words: "and/or", "Tom + Ann", "Lisbon - day one". */
const LOOSE_OPERATORS = wordSet("+ - / < >");
const SHORTEST_SLIP = 5;
const MANY_WORDS = 7;
const STEPS_PER_SPELLING = 60;

export const isCapitalised = (text: string): boolean => text.charAt(0) !== text.charAt(0).toLowerCase();
export const isNumeric = (token: Token | undefined): boolean => /^(number|vulgar|date|clock)$/.test(token?.type ?? "");

/** `sqtr 16` is a slip, but `sink 40` and `meat 12` are labels. */
export function isSlipForFunction({ text }: Token): boolean {
  const name = isCapitalised(text) ? undefined : closestName(text, builtinsFor(false).entries.keys());
  const letters = (word: string): string => [...word].sort().join("");
  return !!name && (letters(name) === letters(text) || (name.length > text.length && !/[aeiou]/.test(text)));
}

/** A line's words, and what is known of each. */
export class LineWords {
  readonly tokens: readonly Token[];
  readonly lexicon: Lexicon;
  private readonly dialect: Dialect;
  private found: readonly Role[] | undefined;

  constructor(
    readonly text: string,
    private readonly draft: Draft,
    private readonly preferences: Preferences,
    private readonly budget: Budget,
  ) {
    this.lexicon = preferences.lexicon;
    this.dialect = preferences.style.dialect;
    this.tokens = tokenize(text, false, budget).filter(({ type }) => type !== "comment");
  }

  get roles(): readonly Role[] {
    this.found ??= rolesOf(this.tokens, this.draft, this.preferences, this.budget);
    return this.found;
  }

  /** The words that name nothing, from the token at `from` on. */
  unknown(from = 0): Token[] {
    return this.tokens.filter(
      (token, index) =>
        index >= from &&
        token.type === "word" &&
        this.roles[index] === "text" &&
        !this.lexicon.has("linkingWord", token.lower),
    );
  }

  isMoney(token: Token | undefined): boolean {
    if (token?.type !== "word") return false;
    const [meaning] = meaningsOf(token.text, this.dialect);
    if (!meaning?.unit.currencies.length) return isCurrencySign(token.text);
    // "Bob 35" and "Sat 4 h" are no bolivianos or satoshis.
    const mayBeName = token === this.tokens[0] && /^[A-Z][a-z]{2}$/.test(token.text);
    return !mayBeName || isCurrencySign(token.text) || isCommonUnit(meaning.unit);
  }

  /** Whether the token at `index` is one of the sheet's names, or a word for earlier answers. */
  isOwn(index: number): boolean {
    const token = this.tokens[index];
    if (token?.type !== "word") return false;
    const [entry] = builtinsFor(this.dialect.strict).entries.get(token.lower) ?? [];
    if (ANSWER_WORDS.has(token.lower) || AGGREGATES.has(entry?.name ?? "") || this.draft.get(token.text)) return true;
    return this.roles[index] === "variable" && !entry;
  }

  /** One of the sheet's names, or a word for earlier answers that no label would hold. */
  isVariable(index: number): boolean {
    const word = this.tokens[index]?.lower ?? "";
    return this.isOwn(index) && !this.lexicon.has("totalHeading", word) && !this.lexicon.has("plainFunctionName", word);
  }

  /** "EUR" beside a number is money, but "SUN", "ALL" and "TOP" are words. */
  isCommonMoney(index: number): boolean {
    const { text = "", lower = "" } = this.tokens[index] ?? {};
    const [meaning] = meaningsOf(text, this.dialect);
    const isLast = index === this.tokens.length - 1 && text !== lower;
    return !!meaning && (isCommonUnit(meaning.unit) || isLast);
  }

  /** A word that names nothing to calculate with. With a capital, "Bar" and "Gas" are such words too. */
  isLabelWord(index: number): boolean {
    const token = this.tokens[index];
    if (token?.type !== "word" || this.isVariable(index) || this.isMoney(token)) return false;
    if (this.joins(token))
      return (
        (token.lower.length > 3 || token === this.tokens.at(-1)) &&
        this.lexicon.list("ledgerWord").get(token.lower) === "reduction"
      );
    const changes = this.lexicon.has("meaningfulWord", token.lower) || this.lexicon.has("numberWord", token.lower);
    if (this.lexicon.has("ledgerWord", token.lower) || this.lexicon.has("plainNoun", token.lower)) return true;
    if (/^[A-Z][A-Za-z]{2}/.test(token.text) && !isNumeric(this.tokens[index - 1])) return !changes;
    return this.roles[index] === "text" && !changes && !this.isSlipForOwn(token) && !isSlipForFunction(token);
  }

  /** A date, a weekday, a month, or the first number of `10/2`. */
  isDay(index: number): boolean {
    const [before, token, after] = [-1, 0, 1].map((offset) => this.tokens[index + offset]);
    const isMonth = (one: Token | undefined): boolean => this.lexicon.has("monthName", one?.lower ?? "");
    if (token?.type === "word")
      return (isMonth(token) || this.lexicon.has("weekdayName", token.lower)) && !this.isOwn(index);
    if (token?.type !== "number") return token?.type === "date";
    const isSlashed = after?.text === "/" && !after.spaced && /^\d\d?$/.test(this.tokens[index + 2]?.text ?? "");
    return /^[0-3]?\d$/.test(token.text) && (isSlashed || isMonth(before) || isMonth(after));
  }

  /** It has a verb or a pronoun in lower case, or begins with one, as no label does. */
  get hasSubject(): boolean {
    return this.tokens.some(
      ({ text, lower }, index) =>
        this.lexicon.has("sentenceWord", lower) &&
        (text === lower || (index === 0 && text.slice(1) === lower.slice(1))),
    );
  }

  isSlipForOwn({ text }: Token): boolean {
    this.budget.spend(STEPS_PER_SPELLING);
    return (
      !isCapitalised(text) &&
      !!closestName(text, [...this.draft.near(text).map(nameOfKey), ...this.lexicon.words("totalSpelling")])
    );
  }

  private isSlip(token: Token): boolean {
    const { text } = token;
    if (this.isSlipForOwn(token) || isSlipForFunction(token)) return true;
    if (text.length < SHORTEST_SLIP || isCapitalised(text)) return false;
    const near = vocabularyOf(this.dialect.strict, this.lexicon).near(text);
    this.budget.spend(2 * near.length);
    return near.some(({ spellings }) => closestName(text, spellings));
  }

  private isValue(index: number): boolean {
    const token = this.tokens[index];
    return isNumeric(token) || this.isMoney(token) || this.isOwn(index) || (!!token && this.isSlipForOwn(token));
  }

  private isLooseOperator({ lower }: Token): boolean {
    return (
      LOOSE_OPERATORS.has(lower) || this.lexicon.has("looseOperator", lower) || this.lexicon.has("operatorWord", lower)
    );
  }

  /** Whether a word ties what follows it into the calculation. */
  joins(token: Token | undefined): boolean {
    const word = token?.lower ?? "";
    return (
      this.lexicon.has("neverLabel", word) ||
      this.lexicon.has("linkingWord", word) ||
      this.lexicon.has("joiningOperator", word)
    );
  }

  /** An operator or a call, from the token at `from` on. */
  hasArithmetic(from = 0): boolean {
    return this.tokens.some((token, index) => {
      const [before, after] = [this.tokens[index - 1], this.tokens[index + 1]];
      if (index < from || token.type === "characters") return false;
      if (token.text === "(")
        return before?.type === "word" && !token.spaced && !this.lexicon.has("pluralEnding", after?.text ?? "");
      if (SURE_OPERATORS.has(token.text)) return true;
      if (!this.isLooseOperator(token)) return false;
      const [left, right] = [this.isValue(index - 1) || this.roles[index - 1] === "unit", this.isValue(index + 1)];
      if (token.text === "+") return left || right || (this.tokens.length <= 5 && !isCapitalised(this.text.trim()));
      return (left && (right || !after)) || (token.spaced && (left || right) && this.tokens.length === 3);
    });
  }

  get isDeclaration(): boolean {
    return DECLARING_WORDS.has(this.tokens[0]?.text ?? "") && /[=({]|::/.test(this.text);
  }

  get isQuestion(): boolean {
    return this.lexicon.has("questionWord", this.tokens[0]?.lower ?? "");
  }

  /** Whether it reads as a sentence, whatever numbers it has. */
  get isSentence(): boolean {
    const unknown = this.unknown().length;
    if (unknown === 0) return false;
    const hasVerb = this.tokens.some(
      ({ lower }, index) => this.lexicon.has("sentenceWord", lower) && !this.isOwn(index),
    );
    if (this.hasArithmetic()) return hasVerb && unknown > 2;
    if (this.isQuestion && this.tokens.some(isNumeric)) return unknown > 2;
    return hasVerb || unknown >= MANY_WORDS || /[a-z][.!?]\s*$/.test(this.text);
  }

  /** For a line that has an answer: whether it is only a title or sentence, such as "Monday" or "3 people came." */
  isAccident(answer: Success, value: Value | undefined, passedOver: boolean): boolean {
    const { tokens } = this;
    if (answer.kind !== "value") return false;
    if (passedOver && answer.valueType === "moment" && !this.hasArithmetic()) return true;
    if (passedOver && this.isSentence)
      return !this.hasArithmetic() && !(this.isMoney(tokens[0]) && isNumeric(tokens[1]));
    if (tokens.some(({ type }, index) => type !== "word" || this.isOwn(index))) return false;
    const isBare = this.roles.every((role) => role === "unit") || value?.kind === "function";
    return passedOver || isBare || (isCapitalised(tokens[0]?.text ?? "") && tokens.length <= 2);
  }

  /** For a line that failed. */
  get isMeantAsCalculation(): boolean {
    const { tokens } = this;
    const [first, second] = tokens;
    if (!first) return false;

    if (first.text === "@" && second?.type === "word" && tokens.length > 2 && !this.isSentence) return true;
    if (this.isSentence) return false;
    if (this.hasArithmetic()) return true;
    const strange = this.unknown().filter((token) => !this.isSlip(token)).length;
    const converts = tokens.some(({ lower }) => this.lexicon.has("conversion", lower));
    if (isNumeric(first) || first.text === "(" || (this.isMoney(first) && isNumeric(second))) {
      const isOrdinal = this.lexicon.has("afterOrdinal", second?.lower ?? "") && !second?.spaced;
      const hasUnit = this.isMoney(first) || this.roles[1] === "unit" || (converts && this.roles.at(-1) === "unit");
      return tokens.some(isNumeric) && (isOrdinal ? strange === 0 : hasUnit || strange <= 1);
    }
    if (tokens.some(isNumeric)) return this.isQuestion || strange === 0;
    if (tokens.length === 1) return this.isValue(0) && !this.isMoney(first);
    if (isCapitalised(first.text) || this.lexicon.has("linkingWord", first.lower)) return false;
    const beginsKnown = this.roles[0] !== "text" || this.isSlipForOwn(first);
    return beginsKnown && (converts ? strange <= 1 : strange === 0 && tokens.some((_, index) => this.isValue(index)));
  }
}
