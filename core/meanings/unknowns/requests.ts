// Whether a sentence asks for a plot or a solution, or is a definition, a label or a comparison after all.

import type { Item, Run } from "../../syntax/tree.js";
import { meaningsOf } from "../../units/lookup.js";
import { isFunction } from "../calls.js";
import type { PhraseContext } from "../context.js";
import { type Meaning, type Meanings, meaning } from "../meaning.js";
import { Claim, isOpen } from "./values.js";

/** Letters that are also units, but hardly ever beside an equals sign. */
const ALGEBRA_LETTERS = new Set("xyztnapqr");
/** The symbols of thousands, millions and so on. */
const SCALE_LETTERS = new Set("kKMbBGT");

function isPlot(body: Run, { unread }: PhraseContext): boolean {
  // `draw $40` is more likely an entry in a sheet than a level line.
  const isOneAmount =
    body.length <= 2 && body.filter(({ type, text }) => type === "number" && !/,.*,/.test(text)).length === 1;
  if (isOneAmount && unread.candidatesIn(body).length === 0) return false;
  const sign = body.findIndex((item) => item.type !== "word");
  const rest = body.slice(sign + 1);
  // `plot y = x^2` is a plot, but `plot size = 500 m²` defines a name and `plot A: 500 m²` has a label.
  const mayName = /^([-+*/]?=|:)$/.test(body[sign]?.text ?? "");
  if (!mayName || body[0]?.text === "y") return true;
  return rest.some(({ text }) => text === ",") || unread.candidatesIn(rest).some(isOpen);
}

/** Whether the sentence has the form of a definition, and no sign of being an equation. */
function defines(items: Run, context: PhraseContext): boolean {
  const { scope, unread } = context;
  const isOperation = (word: string): boolean => context.lookUp("operationWord", word) !== undefined;
  const equals = items.findIndex((item) => item.text === "=");
  const [head, value] = [items.slice(0, equals), items.slice(equals + 1)];
  const [first, second] = head;
  if (head.length === 2 && first?.type === "word" && second?.type === "group") {
    const isParameters = second.items.every((item) => item.type === "word" || /^[,;]$/.test(item.text));
    // `sqrt(x) = 4` is an equation, but `twice(x) = 2 x` says what the word is to mean.
    const explainsWord =
      !isFunction(scope.builtin(first.text)?.[0]) && second.items.some(({ text }) => unread.mentions(value, text));
    return (
      isParameters &&
      (!(first.text === first.lower && isOperation(first.text)) || explainsWord || scope.own(first.text) !== undefined)
    );
  }
  if (!head.every((item) => item.type === "word")) return false;
  if (head.length > 1) return !head.some((item) => isOperation(item.lower));
  // `x = cos(x)` cannot define x by itself.
  const name = first?.text ?? "";
  const isCircular = name.length === 1 && !scope.own(name) && unread.mentions(value, name);
  return !isCircular || !unread.candidatesIn(value).some(({ word }) => word.text === name);
}

/** Whether a letter belongs to an amount, as in `72 f`, `5k = 5000` or `2k + 3k = 5k`, but not `2k + 1 = 7`. */
function isAmountIn(items: Run, letter: string): boolean {
  const places = [...items.keys()].filter((index) => items[index]?.text === letter);
  if (places.some((index) => items[index]?.spaced && items[index - 1]?.type === "number")) return true;
  const isLarge = ({ type, text }: Item): boolean => type === "number" && text.length > 3;
  const terms = items.filter(({ type }) => type === "number").length;
  return SCALE_LETTERS.has(letter) && (items.some(isLarge) || terms === places.length);
}

/** `2x + 3 = 11` asks for x, but `x = 5` defines it, `5k = 5000` compares and `5 km = m` converts. */
function isBareEquation(items: Run, context: PhraseContext): boolean {
  const { scope, unread } = context;
  const hasOneSign = items.filter((item) => item.text === "=" || item.text === ":").length === 1;
  if (!hasOneSign || defines(items, context)) return false;
  const [best] = unread.candidatesIn(items);
  if (!best || best.claim === Claim.freeWord || best.claim === Claim.variable) return false;
  const { text } = best.word;
  const isUnit = (item: Item): boolean => item.type === "word" && meaningsOf(item.text, scope.style.dialect).length > 0;
  const hasUnits = items.some((item) => item.text !== text && isUnit(item) && !scope.builtin(item.text));
  const isPlainAlgebra = !hasUnits && !isAmountIn(items, text);
  const isUsual = ALGEBRA_LETTERS.has(text) && (!hasUnits || best.claim === Claim.freeLetter);
  return (
    isPlainAlgebra || isUsual || (best.claim === Claim.freeLetter && !isUnit(best.word) && !SCALE_LETTERS.has(text))
  );
}

const solvingIf = (isEquation: (body: Run, context: PhraseContext, name: Item | undefined) => boolean): Meaning =>
  meaning({
    takes: { body: "items", name: "item?" },
    gives: "request",
    build: ({ body, name }, context) => (isEquation(body, context, name) ? { task: "solve", body, name } : undefined),
  });

export const REQUESTS: Meanings = {
  plotRequest: meaning({
    takes: { body: "items" },
    gives: "request",
    build: ({ body }, context) => (isPlot(body, context) ? { task: "plot", body } : undefined),
  }),
  solveRequest: solvingIf(() => true),
  /** `solution of salt = 5 mL` defines a name. */
  rootsRequest: solvingIf((body, { unread }) => unread.candidatesIn(body).some(isOpen)),
  valueRequest: solvingIf(
    (body, context, name) =>
      body.some(({ text }) => context.lookUp("equalsWord", text)) && context.unread.mentions(body, name?.text ?? ""),
  ),
  bareEquation: meaning({
    takes: { left: "items", right: "items" },
    gives: "request",
    build({ left, right }, context) {
      const body = [...left, ...right];
      return isBareEquation(body, context) ? { task: "solve", body } : undefined;
    },
  }),
};
