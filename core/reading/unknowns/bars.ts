import type { Position } from "../../errors.js";
import { literal, type Node } from "../../model/tree.js";
import { string } from "../../model/value.js";
import type { Item, Run } from "../../syntax/tree.js";
import { currencyInfo, isCurrencySign } from "../../units/currencies.js";
import { readArguments } from "../calls.js";
import type { Reader } from "../reader.js";
import { Claim, candidatesIn } from "./candidates.js";
import { extentOf } from "./shapes.js";

interface Bar {
  readonly label?: string;
  readonly amount: Run;
}

const isPlainWord = ({ type, text }: Item): boolean => type === "word" && !isCurrencySign(text) && !currencyInfo(text);

/** `rent: 1200`, `"May" 3 kg` or `rent 1200`, but not `sqrt 16` or `y = 2`. */
function barOf(items: Run, reader: Reader): Bar {
  const [first] = items as [Item];
  const sign = items.findIndex((item) => item.text === ":" || item.text === "=");
  const words = reader.scope.own(first.text) ? 0 : items.findIndex((item) => !isPlainWord(item));
  const startsAmount = items[words]?.spaced && (items[words]?.type !== "symbol" || items[words + 1]?.spaced === false);
  const isCall = reader.scope.builtin(first.text)?.[0]?.scheme.type.kind === "function";
  const length = sign > 0 ? sign : first.type === "string" ? 1 : startsAmount && !isCall ? words : 0;
  const amount = items.slice(sign > 0 ? sign + 1 : length);
  if (length === 0 || amount.length === 0 || /^[xy]$/.test(first.text)) return { amount: items };
  const quoted = first.type === "string" && first.parts.every((part) => typeof part === "string");
  return { label: quoted ? first.parts.join("") : reader.textOf(extentOf(items.slice(0, length))), amount };
}

/** A list, or several amounts, as a bar chart. Undefined if the parts are curves. */
export function readBars(reader: Reader, parts: readonly Run[], at: Position): Node | undefined {
  const [first = []] = parts;
  // `plot 3 5 8`
  const isRow = parts.length === 1 && first.every((item) => item.type === "number");
  const bars = (isRow ? first.map((item) => [item]) : parts).map((items) => barOf(items, reader));
  const isCurve = ({ amount }: Bar): boolean =>
    amount.some((item) => item.text === "=") ||
    candidatesIn(amount, reader.scope).some(({ word, claim }) => claim < Claim.variable || /^[xty]$/.test(word.text));
  if (bars.some(isCurve)) return undefined;

  // The commas of `3,5,8` are inside one token, and are opened as in a list.
  const asList: Item = { type: "group", text: "[", lower: "[", spaced: true, items: first, ...at };
  const isOneToken = isRow && first.length === 1;
  const items = isOneToken ? readArguments(reader, asList) : bars.map(({ amount }) => reader.inside(amount, at));
  const only = items.length === 1 ? items[0] : undefined;
  const isList = only && reader.state.typeOf(only)?.kind === "list";
  if (only && !isList) return undefined;
  const chart = reader.call("bar_chart", [only ?? { kind: "list", items, ...at }], at);
  if (only || bars.every(({ label }) => label === undefined)) return chart;
  const labels = bars.map(({ label }, index) => literal(string(label ?? String(index + 1)), at));
  return reader.call("xlabels", [{ kind: "list", items: labels, ...at }, chart], at);
}
