import type { Scope } from "../../model/scope.js";
import type { Item, Run } from "../../syntax/tree.js";
import { meaningsOf } from "../../units/lookup.js";
import { wordToken } from "../glued.js";
import { ANSWER_WORDS, KEYWORDS, NEVER_LABELS, NUMBER_WORDS, wordSet } from "../words.js";

/** Why a word may be the unknown, the best reason first. */
export const Claim = { freeLetter: 0, freeWord: 1, loneUnit: 2, variable: 3, joinedUnit: 4, constant: 5 } as const;

export interface Candidate {
  readonly word: Item;
  readonly claim: number;
}

/** Among equal claims, the earlier of these letters wins. */
const USUAL_LETTERS = "xtnzy";
const JOINING_WORDS = wordSet(
  "in as an the for equals plus minus divided multiplied mod choose power square cube sq cubic",
);

/** Whether the word at `index` stands where a unit would: `5 m`, or the `s` of `5 m/s`. */
export function followsAmount(items: Run, index: number): boolean {
  const [word, before] = [items[index], items[index - 1]];
  if (!word || !before) return false;
  if (before.type === "number") return word.spaced && items[index - 2]?.text !== "^";
  if (/^(in|to|per|->)$/.test(before.lower)) return true;
  const isJoined = before.text === "/" && !before.spaced && !word.spaced;
  const first = items[index - 2];
  return isJoined && first?.type === "word" && (first.text.length > 1 || items[index - 3]?.type === "number");
}

const isJoining = ({ lower }: Item): boolean =>
  [KEYWORDS, NEVER_LABELS, ANSWER_WORDS, JOINING_WORDS].some((words) => words.has(lower));

/** Enough to tell the `x` of `2 ft x (3 + 4)` from that of `2 x + 3` and `of x miles`. */
const isValue = (item: Item | undefined): boolean => !!item && item.type !== "symbol" && !isJoining(item);

/** The two words in `πr`, `xe` or `sinx`. Only the usual unknowns come off a function, since `cost` is no cosine. */
export function unglued(item: Item, scope: Scope): Item[] {
  const { text, start, end, spaced } = item;
  const [, first, second] = /^(?:(π)([a-zθ])|([xθ])([eπ])|([A-Za-z]+)([xθ]))$/u.exec(text)?.filter(Boolean) ?? [];
  if (item.type !== "word" || !first || !second || scope.own(text) || scope.builtin(text)) return [item];
  const isKnown =
    /^[xθ]$/.test(first) || scope.own(first) || (first.length > 1 || first === "π" ? scope.builtin(first) : undefined);
  if (!isKnown || meaningsOf(text, scope.style.dialect).length > 0) return [item];
  return [wordToken(first, start, start + first.length, spaced), wordToken(second, start + first.length, end)];
}

function claimOf(items: Run, index: number, scope: Scope): number | undefined {
  const [before, word, after] = [items[index - 1], items[index] as Item, items[index + 1]];
  const { text, lower } = word;
  const isLetter = /^[A-Za-zΑ-ω][\d₀-₉]?$/.test(text);
  const isTimesSign =
    lower === "x" && isValue(before) && isValue(after) && (after?.type === "number" || (word.spaced && after?.spaced));
  if (isTimesSign || scope.ownUnit(text) || (before?.text === "." && !word.spaced)) return undefined;
  const own = scope.own(text);
  if (own) return own.scheme.type.kind === "dimension" ? Claim.variable : undefined;
  const [meaning] = meaningsOf(text, scope.style.dialect);
  if (!isLetter) {
    const isCalled = after?.text === "(" && !after.spaced;
    const isNoun = before?.type === "word" && /^(of|for|per)$/.test(before.lower) && after?.type === "word";
    const isName = meaning || scope.builtin(lower) || scope.builtin(text) || NUMBER_WORDS.has(lower);
    return isJoining(word) || isCalled || isNoun || isName ? undefined : Claim.freeWord;
  }
  if (text === "a" && after?.type === "word" && after.text.length > 2 && !JOINING_WORDS.has(after.lower))
    return undefined;
  if (scope.builtin(text)) return /^[eπτφ]$/.test(text) ? undefined : Claim.constant;
  if (!meaning?.exact) return Claim.freeLetter;
  if (followsAmount(items, index)) return undefined;
  return before?.type === "number" ? Claim.joinedUnit : Claim.loneUnit;
}

/** The words that may stand for an unknown, each once, the likeliest first. */
export function candidatesIn(run: Run, scope: Scope): Candidate[] {
  const found = new Map<string, Candidate>();
  const visit = (glued: Run): void =>
    glued
      .flatMap((item) => unglued(item, scope))
      .forEach((word, index, items) => {
        if (word.type === "group") visit(word.items);
        const claim = word.type === "word" ? claimOf(items, index, scope) : undefined;
        if (claim !== undefined && claim < (found.get(word.text)?.claim ?? Number.POSITIVE_INFINITY))
          found.set(word.text, { word, claim });
      });
  visit(run);
  const rank = ({ word }: Candidate): number => `${USUAL_LETTERS}${word.text}`.indexOf(word.text);
  return [...found.values()].sort((one, other) => one.claim - other.claim || rank(one) - rank(other));
}

export function mentions(items: Run, name: string, scope: Scope): boolean {
  return items.some((item) =>
    item.type === "group"
      ? mentions(item.items, name, scope)
      : [item, ...unglued(item, scope)].some(({ text }) => text === name),
  );
}

/** Unknown beyond doubt: a letter that means nothing else, or one of the two usual ones outside a unit. */
export const isOpen = ({ word, claim }: Candidate): boolean => claim === Claim.freeLetter || /^[xt]$/.test(word.text);
