import type { Position } from "../../errors.js";
import { literal, type Node } from "../../model/tree.js";
import { string } from "../../model/value.js";
import { extentOf } from "../../syntax/runs.js";
import type { Group, Item, Run } from "../../syntax/tree.js";
import { currencyInfo, isCurrencySign } from "../../units/currencies.js";
import type { PhraseContext } from "../context.js";
import { Claim } from "./values.js";

interface Bar {
  readonly label?: string;
  readonly amount: Run;
}

const isPlainWord = ({ type, text }: Item): boolean => type === "word" && !isCurrencySign(text) && !currencyInfo(text);

/** `rent: 1200`, `"May" 3 kg` or `rent 1200`, but not `sqrt 16` or `y = 2`. */
function barOf(items: Run, context: PhraseContext): Bar {
  const [first] = items as [Item];
  const sign = items.findIndex((item) => item.text === ":" || item.text === "=");
  const words = context.scope.own(first.text) ? 0 : items.findIndex((item) => !isPlainWord(item));
  const startsAmount = items[words]?.spaced && (items[words]?.type !== "symbol" || items[words + 1]?.spaced === false);
  const isCall = context.scope.builtin(first.text)?.[0]?.scheme.type.kind === "function";
  const length = sign > 0 ? sign : first.type === "string" ? 1 : startsAmount && !isCall ? words : 0;
  const amount = items.slice(sign > 0 ? sign + 1 : length);
  if (length === 0 || amount.length === 0 || /^[xy]$/.test(first.text)) return { amount: items };
  const quoted = first.type === "string" && first.parts.every((part) => typeof part === "string");
  return { label: quoted ? first.parts.join("") : context.textOf(extentOf(items.slice(0, length))), amount };
}

/** A list, or several amounts, as a bar chart. Undefined if the parts are curves. */
export function barChartOf(parts: readonly Run[], context: PhraseContext, at: Position): Node | undefined {
  const { unread } = context;
  const [first = []] = parts;
  // `plot 3 5 8`
  const isRow = parts.length === 1 && first.every((item) => item.type === "number");
  const bars = (isRow ? first.map((item) => [item]) : parts).map((items) => barOf(items, context));
  const isCurve = ({ amount }: Bar): boolean =>
    amount.some((item) => item.text === "=") ||
    unread.candidatesIn(amount).some(({ word, claim }) => claim < Claim.variable || /^[xty]$/.test(word.text));
  if (bars.some(isCurve)) return undefined;

  // The commas of `3,5,8` are inside one token, and are opened as in a list.
  const asList: Group = { type: "group", text: "[", lower: "[", spaced: true, items: first, ...at };
  const isOneToken = isRow && first.length === 1;
  const items = isOneToken ? unread.readArguments(asList) : bars.map(({ amount }) => unread.read(amount));
  const only = items.length === 1 ? items[0] : undefined;
  const isList = only && context.typeOf(only)?.kind === "list";
  if (only && !isList) return undefined;
  const chart = context.call("bar_chart", [only ?? { kind: "list", items, ...at }], at);
  if (only || bars.every(({ label }) => label === undefined)) return chart;
  const labels = bars.map(({ label }, index) => literal(string(label ?? String(index + 1)), at));
  return context.call("xlabels", [{ kind: "list", items: labels, ...at }, chart], at);
}
