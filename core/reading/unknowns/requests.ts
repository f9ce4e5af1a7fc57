import { isFunction } from "../../meanings/calls.js";
import type { Scope } from "../../model/scope.js";
import type { Item, Run } from "../../syntax/tree.js";
import { meaningsOf } from "../../units/lookup.js";
import { wordToken } from "../glued.js";
import { isAmong, wordSet } from "../words.js";
import { Claim, candidatesIn, isOpen, mentions } from "./candidates.js";
import { extentOf, fitShape, LONGEST_REQUEST } from "./shapes.js";

const PLOT_OPENINGS = [
  "draw|show|make|plot|sketch me? a|the? line|bar? graph|plot|chart|curve of|for? {body}",
  "a|the? line|bar graph|plot|chart of|for? {body}",
  "a|the graph|plot|chart|curve of|for {body}",
  "plot|graph|chart|draw|sketch the? of|function|functions|curve|curves|line? {body}",
];
const SOLVING_SHAPES = [
  "solve for the? {name:word} :|,|in|if|when|where|given? {body}",
  "solve the|this? equation? :? {body}",
  "the|all? real? roots|zeros|zeroes|solution|solutions of|to|for {body}",
  "if|given|when? {body} ,|.|:? then? solve|find for? the? {name:word}",
  "if|given|when? {body} ,|.? then? what is {name:word}",
  "the? value? of? {name:word} ,? if|when|where|given|such|so|in|from|: that? {body}",
];
const PLOT_WORDS = wordSet("plot graph chart draw sketch show make line bar a the");
const SOLVING_WORDS = wordSet("solve roots zeros zeroes solution solutions find what if when where given that in :");
/** Most sentences have none of these, and are spared the rest. */
const TELLING_WORDS = wordSet(
  "= equals plot graph chart draw sketch curve solve roots zeros zeroes solution solutions",
);
/** Before `=`, these make an equation rather than a name: `x squared = 9`, `sin(x) = 0.5`. */
const OPERATIONS = wordSet(
  "plus minus times divided over squared cubed twice half sqrt cbrt abs exp ln log sin cos tan asin acos atan",
);
/** Letters that are also units, but hardly ever beside an equals sign. */
const ALGEBRA_LETTERS = wordSet("x y z t n a p q r");
const SCALES = wordSet("k K M b B G T");

function asPlot(items: Run, scope: Scope): Run | undefined {
  const body = fitShape(PLOT_OPENINGS, items)?.get("body");
  if (!body || scope.own(items[0]?.text ?? "")) return undefined;
  // `draw $40` is more likely an entry in a sheet than a level line.
  const isOneAmount =
    body.length <= 2 && body.filter(({ type, text }) => type === "number" && !/,.*,/.test(text)).length === 1;
  if (isOneAmount && candidatesIn(body, scope).length === 0) return undefined;
  const sign = body.findIndex((item) => item.type !== "word");
  const rest = body.slice(sign + 1);
  // `plot y = x^2` is a plot, but `plot size = 500 m²` defines a name and `plot A: 500 m²` has a label.
  const mayName = /^([-+*/]?=|:)$/.test(body[sign]?.text ?? "");
  const isPlot =
    !mayName ||
    body[0]?.text === "y" ||
    rest.some(({ text }) => text === ",") ||
    candidatesIn(rest, scope).some(isOpen);
  const name = items.slice(0, items.length - body.length + (sign < 0 ? body.length : sign));
  if (!isPlot || (!mayName && scope.own(name.map(({ text }) => text).join(" ")))) return undefined;
  const { start, end } = extentOf(items.slice(0, -body.length));
  return [wordToken("plot", start, end), ...body];
}

/** Whether the sentence has the form of a definition, and no sign of being an equation. */
function defines(items: Run, scope: Scope): boolean {
  const equals = items.findIndex((item) => item.text === "=");
  const [head, value] = [items.slice(0, equals), items.slice(equals + 1)];
  const [first, second] = head;
  if (head.length === 2 && first?.type === "word" && second?.type === "group") {
    const isParameters = second.items.every((item) => item.type === "word" || /^[,;]$/.test(item.text));
    // `sqrt(x) = 4` is an equation, but `twice(x) = 2 x` says what the word is to mean.
    const explainsWord =
      !isFunction(scope.builtin(first.text)?.[0]) && second.items.some(({ text }) => mentions(value, text, scope));
    return isParameters && (!OPERATIONS.has(first.text) || explainsWord || scope.own(first.text) !== undefined);
  }
  if (!head.every((item) => item.type === "word")) return false;
  if (head.length > 1) return !head.some((item) => OPERATIONS.has(item.lower));
  // `x = cos(x)` cannot define x by itself.
  const name = first?.text ?? "";
  const isCircular = name.length === 1 && !scope.own(name) && mentions(value, name, scope);
  return !isCircular || !candidatesIn(value, scope).some(({ word }) => word.text === name);
}

/** Whether a letter belongs to an amount, as in `72 f`, `5k = 5000` or `2k + 3k = 5k`, but not `2k + 1 = 7`. */
function isAmountIn(items: Run, letter: string): boolean {
  const places = [...items.keys()].filter((index) => items[index]?.text === letter);
  if (places.some((index) => items[index]?.spaced && items[index - 1]?.type === "number")) return true;
  const isLarge = ({ type, text }: Item): boolean => type === "number" && text.length > 3;
  const terms = items.filter(({ type }) => type === "number").length;
  return SCALES.has(letter) && (items.some(isLarge) || terms === places.length);
}

/** `2x + 3 = 11` asks for x, but `x = 5` defines it, `5k = 5000` compares and `5 km = m` converts. */
function isBareEquation(items: Run, scope: Scope): boolean {
  const hasOneSign = items.filter((item) => item.text === "=" || item.text === ":").length === 1;
  if (!hasOneSign || defines(items, scope)) return false;
  const [best] = candidatesIn(items, scope);
  if (!best || best.claim === Claim.freeWord || best.claim === Claim.variable) return false;
  const { text } = best.word;
  const isUnit = (item: Item): boolean => item.type === "word" && meaningsOf(item.text, scope.style.dialect).length > 0;
  const hasUnits = items.some((item) => item.text !== text && isUnit(item) && !scope.builtin(item.text));
  const isPlainAlgebra = !hasUnits && !isAmountIn(items, text);
  const isUsual = ALGEBRA_LETTERS.has(text) && (!hasUnits || best.claim === Claim.freeLetter);
  return isPlainAlgebra || isUsual || (best.claim === Claim.freeLetter && !isUnit(best.word) && !SCALES.has(text));
}

function asEquation(items: Run, scope: Scope): Run | undefined {
  const { start, end } = extentOf(items);
  const word = (text: string, at: number): Item => wordToken(text, at, at);
  const isAsked = items.some((item) => SOLVING_WORDS.has(item.lower));
  const filled = isAsked ? fitShape(SOLVING_SHAPES, items) : undefined;
  const [body, name] = [filled?.get("body"), filled?.get("name")?.[0]];
  const isEquation = (run: Run): boolean => {
    if (items.some((item) => item.lower === "solve")) return !scope.own("solve") && run[0]?.text !== "=";
    // `solution of salt = 5 mL` defines a name.
    if (!name) return candidatesIn(run, scope).some(isOpen);
    return mentions(run, name.text, scope) && run.some((item) => /^(=|equals)$/.test(item.text));
  };
  if (body && isEquation(body)) return [word("solve", start), ...body, ...(name ? [word("for", end), name] : [])];
  return items.some((item) => item.text === "=") && isBareEquation(items, scope)
    ? [word("solve", start), ...items]
    : undefined;
}

/** A sentence that asks for a plot or a solution, reworded to begin with `plot` or `solve`. Its `=` defines nothing. */
export function asRequest(items: Run, scope: Scope): Run | undefined {
  if (!items.some((item) => isAmong(TELLING_WORDS, item)) || items.length > LONGEST_REQUEST) return undefined;
  return (isAmong(PLOT_WORDS, items[0]) ? asPlot(items, scope) : undefined) ?? asEquation(items, scope);
}
