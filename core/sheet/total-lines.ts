// Lines that ask for a total, as `Total due:` does, or that write one out.

import { message } from "../errors.js";
import { fromWords, type Lexicon } from "../model/lexicon.js";
import { builtinsFor } from "../program/builtins.js";
import type { Item } from "./above.js";
import { type Attempt, type LineRunner, quantityOf, type Result, withItem } from "./line-runner.js";
import { type Extent, itemsReached } from "./reach.js";
import { agrees } from "./written.js";

const LONGEST_LABEL = 5;
const WORDS_ONLY = /^([\p{L}\s.-]+?)\s*(?:\([^()$€£]*\p{L}{3}[^()$€£]*\))?\s*[:=]?\s*\??\s*$/u;

const converted = fromWords((lexicon) => new RegExp(`^(\\S+ .+?)( ${lexicon.pattern("conversion")} \\S+)$`, "i"));

/** Which total a label names, if any: "Subtotal", "Food total", "Amount due". */
export function extentOf(label: readonly string[], lexicon: Lexicon): Extent | undefined {
  const said = ` ${label.join(" ")} `;
  const holds = (list: "grandTotal" | "subtotal" | "amountDue"): boolean =>
    lexicon.words(list).some((phrase) => said.includes(` ${phrase.replace("-", " ")} `));
  if (label.length > LONGEST_LABEL) return undefined;
  if (holds("grandTotal")) return "grand";
  if (holds("subtotal")) return "subtotal";
  const isTotal = (word = ""): boolean => lexicon.list("totalHeading").get(word) === "total";
  const isPayment = label.some((word) =>
    /^(?:reduction|paid|returned)$/.test(lexicon.list("ledgerWord").get(word) ?? ""),
  );
  // "Dim sum" is no total, and "Total paid" is another figure.
  const endsInTotal = label.at(-1) === lexicon.words("totalHeading", "total")[0];
  return holds("amountDue") || (!isPayment && (isTotal(label[0]) || endsInTotal)) ? "total" : undefined;
}

const hasAmounts = (runner: LineRunner, extent: Extent): boolean =>
  runner.see((above) => itemsReached(above, extent).some(({ kind }) => kind === "amount"));

/** Undefined if there is nothing above to cover: then `Total:` is a heading. */
export function totalLine(runner: LineRunner, text: string): Result | undefined {
  const { lexicon, settings } = runner.preferences;
  const said = text.length > 80 ? undefined : WORDS_ONLY.exec(text)?.[1]?.trim();
  // "Total in kg" is a calculation as it stands, but "Total weight in kg" is not.
  const [, heading = said, conversion = ""] = converted(lexicon).exec(said ?? "") ?? [];
  if (!heading || /\w\(/.test(text) || runner.draft().get(text.trim())) return undefined;
  const lower = heading.toLowerCase();
  const label = lower.split(/[\s.-]+/);
  const name = lexicon.list("totalHeading").get(lower);
  const extent = lexicon.has("askingTotal", lower) ? "total" : extentOf(label, lexicon);
  if (!(name || extent) || (builtinsFor(settings.strict).entries.has(heading) && !text.includes(":"))) return undefined;
  if (!name) {
    const words = runner.words(heading);
    const isIdle = ({ lower: word }: { lower: string }, index: number): boolean =>
      words.isLabelWord(index) ||
      words.isDay(index) ||
      /^[-.]$/.test(word) ||
      (["totalHeading", "besideTotal"] as const).some((list) => lexicon.has(list, word));
    const isPhrase = (["grandTotal", "subtotal", "amountDue", "askingTotal"] as const).some((list) =>
      lexicon.has(list, lower),
    );
    const converts = words.tokens.some(
      ({ lower: word }, at) => lexicon.has("conversion", word) && words.roles[at + 1] === "unit",
    );
    if (!isPhrase && (converts || !words.tokens.every(isIdle))) return undefined;
  }
  if (!hasAmounts(runner, extent ?? "total")) return undefined;
  const call = extent ? runner.totalWord : (name ?? "");
  const asked = { extent: extent ?? "total" };
  const attempt = runner.attempt(call + conversion, asked);
  const isUnit = runner.words(conversion).roles.at(-1) === "unit";
  return runner.counted(text, conversion && !isUnit ? runner.attempt(call, asked) : attempt);
}

/** A total that is written out is not counted again. A warning says if the lines come to something else. */
export function checkedTotal(runner: LineRunner, written: Attempt, text: string, extent: Extent): Attempt {
  const claimed = quantityOf(written);
  if (!claimed || !written.answer.ok || written.effects.item?.kind !== "amount") return written;
  const sumOf = (one: Extent): Attempt => runner.attempt(runner.totalWord, { extent: one });
  const isRight = (sum: Attempt): boolean => agrees(sum.effects.value, claimed, text, runner.world(), true);
  const own = hasAmounts(runner, extent) ? sumOf(extent) : undefined;
  const others = (["total", "subtotal", "grand"] as const).filter((other) => other !== extent);
  const right =
    own && isRight(own)
      ? own
      : others
          .filter((other) => hasAmounts(runner, other))
          .map(sumOf)
          .find(isRight);
  const item: Item = { kind: "sum", text, isSubtotal: extent === "subtotal" };
  if (right) return { ...written, effects: { ...written.effects, item, isTotal: true, joins: right.effects.joins } };
  // At the top of a list, "Subtotal $84" is an amount like any other.
  if (!own) return withItem(written, { isEntry: true });
  const left: Attempt = { ...written, effects: { ...written.effects, item: { kind: "total", text }, isTotal: true } };
  if (written.answer.kind === "definition" && !own.answer.ok) return left;
  const said = own.answer.ok
    ? message("sheet-total-differs", { written: written.answer.text, actual: own.answer.text })
    : message("verbatim", { text: own.answer.error.message });
  return runner.noted(left, { kind: "warning", message: said });
}
