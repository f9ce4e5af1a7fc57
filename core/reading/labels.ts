// Where labels stand. `label-check.ts` judges their words.

import { isFunction } from "../meanings/calls.js";
import { isMoneyAmount } from "../meanings/operations.js";
import { isPercentage } from "../meanings/percent.js";
import { isSubstance } from "../meanings/substances.js";
import type { Node } from "../model/tree.js";
import type { Item } from "../syntax/tree.js";
import { atNoun, isOwnName, isWord, namesSomething, resolve } from "./names.js";
import type { Reader } from "./reader.js";
import { ANSWER_WORDS } from "./words.js";

/** Whether the word here has no part in the calculation. */
export function isLabel(reader: Reader): boolean {
  const item = reader.peek();
  if (
    !item ||
    !isWord(item) ||
    reader.listed("neverLabel") ||
    reader.listed("answerWord") ||
    ANSWER_WORDS.has(item.lower)
  )
    return false;
  if (isSubstance(item.lower) && reader.peek(-1)?.type !== "number") return true;
  if (atNoun(reader)) return true;
  if (reader.listed("numberWord") || /\d/.test(item.text) || (reader.word(1) === "(" && reader.tight(1))) return false;
  const mark = reader.mark();
  const found = resolve(reader, "value");
  reader.rewind(mark);
  if (found?.unit) return !found.exact && item.text.length > 2;
  if (found) {
    // "3 red apples": a built-in struct, such as a color, is never a factor.
    if (found.node.kind === "name" && found.node.bindings[0]?.scheme.type.kind === "struct") return !isOwnName(reader);
    // "$50 total": the name of a function with nothing to apply it to.
    const isIdle = !reader.peek(found.length) || reader.atOperator(found.length) || isWord(reader.peek(found.length));
    const isBuiltin = found.node.kind === "name" && isFunction(found.node.bindings[0]) && !isOwnName(reader);
    return isBuiltin && isIdle && reader.listed("plainFunctionName") !== undefined;
  }
  return (
    item.text.length > 2 || !!reader.listed("plainNoun") || (!!reader.listed("idleWord") && !reader.listed("article"))
  );
}

const ARITHMETIC_SIGNS = /^[+*^=]$/;

/** Brackets that begin with an ordinary word and hold no arithmetic: `(was 45)`, `(in cash)`. */
export function isRemark(group: Item, reader: Reader): boolean {
  if (group.type !== "group" || group.text !== "(" || !isWord(group.items[0])) return false;
  if (group.items.some(({ text, spaced }) => ARITHMETIC_SIGNS.test(text) || (spaced && /^[-/]$/.test(text))))
    return false;
  // "(mins:secs)"
  if (group.items.some(({ text }) => text === ":") && group.items.every(({ type }) => type !== "number")) return true;
  const inner = reader.within(group.items, group);
  if (inner.listed("conversion")) return group.items.length > 1;
  const isValue =
    namesSomething(inner) || inner.sees("count") || inner.listed("answerWord") || ANSWER_WORDS.has(inner.word());
  return !isValue && inner.word().length > 2 && !inner.state.grammar.mayMatch(inner, "phrase", false);
}

/** The lists of the words before an amount, and the hint that each gives to the rows of its label. */
const ROLES = [
  ["adding", "added"],
  ["subtracting", "subtracted"],
  ["multiplying", "multiplied"],
] as const;

/** What the rows are told of the amount, which begins at the item `first`. */
function hintsAbout(reader: Reader, amount: Node, first: number): string {
  if (amount.kind === "literal" && amount.value.kind === "moment") return "+moment+";
  const isPrice = isMoneyAmount(amount);
  if (!isPrice && !isPercentage(amount)) return "";
  const role = first === 0 ? "first" : ROLES.find(([list]) => reader.listed(list, first - 1 - reader.index))?.[1];
  return `${isPrice ? "+price" : ""}${role ? `+${role}` : ""}+`;
}

/** Passes over a label after a complete amount, which begins at the item `first`. */
export function skipLabel(reader: Reader, amount?: Node, first = 0): boolean {
  const type = reader.peek()?.type;
  if (reader.strict || reader.inFunction || reader.stopped || isOwnName(reader)) return false;
  const outer = reader.hints;
  reader.hints = amount && type !== "symbol" ? hintsAbout(reader, amount, first) : "";
  try {
    return reader.match("label") !== undefined;
  } finally {
    reader.hints = outer;
  }
}

/** A phrase that ends in a number may have a noun after it. */
export const skipLabelAfterPhrase = (reader: Reader, phrase: Node): boolean =>
  phrase.kind === "chain" && !reader.inFunction && reader.match("labelAfterPhrase") !== undefined;

export function skipLeadingLabel(reader: Reader): void {
  if (!reader.inFunction) reader.match("leadingLabel");
}
