import { type Candidate, Claim } from "../../meanings/unknowns/values.js";
import type { Scope } from "../../model/scope.js";
import type { Item, Run } from "../../syntax/tree.js";
import { meaningsOf } from "../../units/lookup.js";
import { wordToken } from "../glued.js";
import type { Reader } from "../reader.js";
import { ANSWER_WORDS, KEYWORDS } from "../words.js";

/** Among equal claims, the earlier of these letters wins. */
const USUAL_LETTERS = "xtnzy";

const isIn = (list: string, { lower }: Item, reader: Reader): boolean => reader.lookUp(list, lower) !== undefined;

/** Whether the word at `index` stands where a unit would: `5 m`, or the `s` of `5 m/s`. */
export function followsAmount(items: Run, index: number, reader: Reader): boolean {
  const [word, before] = [items[index], items[index - 1]];
  if (!word || !before) return false;
  if (before.type === "number") return word.spaced && items[index - 2]?.text !== "^";
  if (isIn("beforeUnit", before, reader)) return true;
  const isJoined = before.text === "/" && !before.spaced && !word.spaced;
  const first = items[index - 2];
  return isJoined && first?.type === "word" && (first.text.length > 1 || items[index - 3]?.type === "number");
}

const isJoining = (item: Item, reader: Reader): boolean =>
  KEYWORDS.has(item.lower) ||
  ANSWER_WORDS.has(item.lower) ||
  isIn("neverLabel", item, reader) ||
  isIn("neverUnknown", item, reader);

/** Enough to tell the `x` of `2 ft x (3 + 4)` from that of `2 x + 3` and `of x miles`. */
const isValue = (item: Item | undefined, reader: Reader): boolean =>
  !!item && item.type !== "symbol" && !isJoining(item, reader);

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

function claimOf(items: Run, index: number, reader: Reader): number | undefined {
  const { scope } = reader;
  const [before, word, after] = [items[index - 1], items[index] as Item, items[index + 1]];
  const { text, lower } = word;
  const isLetter = /^[A-Za-zΑ-ω][\d₀-₉]?$/.test(text);
  const isTimesSign =
    lower === "x" &&
    isValue(before, reader) &&
    isValue(after, reader) &&
    (after?.type === "number" || (word.spaced && after?.spaced));
  if (isTimesSign || scope.ownUnit(text) || (before?.text === "." && !word.spaced)) return undefined;
  const own = scope.own(text);
  if (own) return own.scheme.type.kind === "dimension" ? Claim.variable : undefined;
  const [meaning] = meaningsOf(text, scope.style.dialect);
  if (!isLetter) {
    const isCalled = after?.text === "(" && !after.spaced;
    const isNoun = before?.type === "word" && isIn("beforeNoun", before, reader) && after?.type === "word";
    const isName = meaning || scope.builtin(lower) || scope.builtin(text) || isIn("numberWord", word, reader);
    return isJoining(word, reader) || isCalled || isNoun || isName ? undefined : Claim.freeWord;
  }
  const isArticle = text === lower && isIn("indefinite", word, reader);
  if (isArticle && after?.type === "word" && after.text.length > 2 && !isIn("neverUnknown", after, reader))
    return undefined;
  if (scope.builtin(text)) return /^[eπτφ]$/.test(text) ? undefined : Claim.constant;
  if (!meaning?.exact) return Claim.freeLetter;
  if (followsAmount(items, index, reader)) return undefined;
  return before?.type === "number" ? Claim.joinedUnit : Claim.loneUnit;
}

/** The words that may stand for an unknown, each once, the likeliest first. */
export function candidatesIn(run: Run, reader: Reader): Candidate[] {
  const found = new Map<string, Candidate>();
  const visit = (glued: Run): void =>
    glued
      .flatMap((item) => unglued(item, reader.scope))
      .forEach((word, index, items) => {
        reader.budget.spend(2);
        if (word.type === "group") visit(word.items);
        const claim = word.type === "word" ? claimOf(items, index, reader) : undefined;
        if (claim !== undefined && claim < (found.get(word.text)?.claim ?? Number.POSITIVE_INFINITY))
          found.set(word.text, { word, claim });
      });
  visit(run);
  const rank = ({ word }: Candidate): number => `${USUAL_LETTERS}${word.text}`.indexOf(word.text);
  return [...found.values()].sort((one, other) => one.claim - other.claim || rank(one) - rank(other));
}

export function mentions(items: Run, name: string, reader: Reader): boolean {
  reader.budget.spend(items.length);
  return items.some((item) =>
    item.type === "group"
      ? mentions(item.items, name, reader)
      : [item, ...unglued(item, reader.scope)].some(({ text }) => text === name),
  );
}
