// Words that the lexer cannot divide or join rightly without knowing the currencies and the language.

import type { Item, Token } from "../syntax/tree.js";
import { currenciesCalled, currencyInfo, isCurrencySign } from "../units/currencies.js";
import type { Grammar, ParseState } from "./reader.js";

/** What takes the place of the word at some index, and of how many items. */
export interface Respelling {
  readonly items: Item[];
  readonly consumed: number;
}

/** The word, and the items around it. */
interface Place {
  readonly previous: Item | undefined;
  readonly word: Item;
  readonly next: Item | undefined;
  readonly afterNext: Item | undefined;
}

type Rule = (place: Place, state: ParseState) => Respelling | undefined;

const SCALE_THEN_CURRENCY = /^([A-Za-z]{1,3}?)(\p{Sc}|[A-Z]{3})$/u;
const NAME_THEN_BASE = /^([a-z]+)(?:_(\d+)|([₀-₉]+)(\d*))$/;

function token(type: Token["type"], text: string, start: number, end: number, spaced: boolean): Token {
  return { type, text, lower: text.toLowerCase(), start, end, spaced };
}

const isSymbolicSign = (item: Item | undefined): item is Item => item?.text.length === 1 && /\p{Sc}/u.test(item.text);

const namesCountry = (word: Item, sign: Item, grammar: Grammar): boolean =>
  grammar.list("countryInSign").valueFor(word.text) !== undefined && isCurrencySign(word.text + sign.text);

/** `Rs.500`: the point ends the abbreviation. */
const pointAfterSign: Rule = ({ word, next }) => {
  if (next?.type !== "number" || next.spaced || !next.text.startsWith(".")) return undefined;
  if (!/^[A-Za-z]{2,3}$/.test(word.text) || currenciesCalled(word.text, "").length === 0) return undefined;
  return { items: [word, token("number", next.text.slice(1), next.start + 1, next.end, false)], consumed: 2 };
};

/** `10k$`, `3MEUR` */
const scaleBeforeCurrency: Rule = ({ previous, word }, { grammar }) => {
  const [, scale = "", currency = ""] = (previous?.type === "number" && SCALE_THEN_CURRENCY.exec(word.text)) || [];
  if (!scale) return undefined;
  const isScale = ["scaleSuffix", "joinedScale", "countScale"].some((list) => grammar.list(list).valueFor(scale));
  if (!isScale || !(isCurrencySign(currency) || currencyInfo(currency))) return undefined;
  // "5 B$" has the sign of a dollar, but "5B$" is five billion.
  if (word.spaced && isCurrencySign(word.text)) return undefined;
  const middle = word.start + scale.length;
  return {
    items: [token("word", scale, word.start, middle, word.spaced), token("word", currency, middle, word.end, false)],
    consumed: 1,
  };
};

/** `hk $ 10` and `cad $5` have one sign. */
const countryBeforeSign: Rule = ({ word, next, afterNext }, { grammar }) => {
  if (!isSymbolicSign(next)) return undefined;
  const code = word.text.toUpperCase();
  const isCountry = namesCountry(word, next, grammar);
  const isCode = afterNext?.type === "number" && currenciesCalled(next.text, code)[0]?.id === code;
  if (!(isCountry || isCode) || grammar.list("ordinaryCode").valueFor(word.text)) return undefined;
  return {
    items: [token("word", isCode ? code : word.text + next.text, word.start, next.end, word.spaced)],
    consumed: 2,
  };
};

/** `$5 US` */
const countryAfterAmount: Rule = ({ word, next, afterNext }, { grammar }) => {
  if (!isSymbolicSign(word) || next?.type !== "number" || afterNext?.type !== "word") return undefined;
  const sign = afterNext.text + word.text;
  if (!afterNext.spaced || !namesCountry(afterNext, word, grammar)) return undefined;
  return { items: [word, next, token("word", sign, afterNext.start, afterNext.end, true)], consumed: 3 };
};

/** `log_2` and `log₂64` are `log2`, and that with a number after it. */
const baseOfLogarithm: Rule = ({ word }, { grammar }) => {
  const [, name = "", plain, subscript = "", operand] = NAME_THEN_BASE.exec(word.text) ?? [];
  if (!name || !grammar.list("logarithmName").valueFor(name)) return undefined;
  const [afterName, afterBase] = [word.start + name.length, word.end - (operand?.length ?? 0)];
  const items = [
    token("word", name, word.start, afterName, word.spaced),
    token("number", plain ?? subscript.normalize("NFKC"), afterName, afterBase, false),
  ];
  return { items: operand ? [...items, token("number", operand, afterBase, word.end, true)] : items, consumed: 1 };
};

/** Where every word is in capitals, letter case says nothing: `HALF A CUP IN ML`. */
const shouted: Rule = ({ word, next }, { grammar, tokens, budget }) => {
  if (word.text === word.lower || !grammar.list("shouted").valueFor(word.lower)) return undefined;
  if (word.text.length === 1 && (next?.type !== "word" || grammar.list("afterAmpere").valueFor(next.lower)))
    return undefined;
  budget.spend(tokens.length / 8);
  const words = tokens.filter(({ type }) => type === "word");
  const isOrdinary = ({ lower }: Token): boolean =>
    ["conversion", "neverLabel", "numberWord"].some((list) => grammar.list(list).valueFor(lower) !== undefined);
  const isShouted = words.every(({ text }) => text === text.toUpperCase()) && words.some(isOrdinary);
  return isShouted ? { items: [token("word", word.lower, word.start, word.end, word.spaced)], consumed: 1 } : undefined;
};

const RULES = [pointAfterSign, scaleBeforeCurrency, countryBeforeSign, countryAfterAmount, baseOfLogarithm, shouted];

/** For the word at an index. A person's own name stays as it is. */
export function respelling(items: readonly Item[], index: number, state: ParseState): Respelling | undefined {
  const word = items[index] as Item;
  if (state.scope.style.released) return undefined;
  const place = {
    previous: index > 0 ? items[index - 1] : undefined,
    word,
    next: items.at(index + 1),
    afterNext: items.at(index + 2),
  };
  for (const rule of RULES) {
    const found = rule(place, state);
    if (found) return isOwn(word, state) ? undefined : found;
  }
  return undefined;
}

function isOwn({ text }: Item, { scope, locals, self }: ParseState): boolean {
  return locals.includes(text) || self?.name === text || !!scope.own(text) || !!scope.ownUnit(text);
}
