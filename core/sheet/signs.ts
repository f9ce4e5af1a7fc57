// Which way an amount counts: the marks of accounting, and the words of its label.

import { type Message, message } from "../errors.js";
import { fromWords, type Lexicon } from "../model/lexicon.js";
import { blanked } from "./labels.js";

export interface Marked {
  /** The line with spaces for the mark. */
  readonly text: string;
  readonly mark: "brackets" | "minus" | "debit" | "credit";
}

const FIGURES = "\\d[\\d,.' ]*";
const CURRENCY = "(?:[A-Z]{0,3}[$€£¥₹]|[A-Z]{3})";
const PRICE = `(?:${CURRENCY} ?${FIGURES}|${FIGURES} ?${CURRENCY}|[\\d,.']*\\d[.,]\\d\\d\\d?)`;
const BRACKETED = new RegExp(`(?<=^|\\s|[$€£¥₹])\\(${PRICE}\\)\\s*$`);
const MINUS_AFTER = /(?<=(?:\d[.,]\d\d|[$€£¥₹][\d,.]{1,20}))-(?=\s*$)/;
const HAS_PRICE = /[$€£¥₹] ?\d|\d ?[$€£¥₹]|\d[.,]\d\d(?![\d.]| ?%)|[-+*/^=x]\s*$/;

const ledgerMark = fromWords(
  (lexicon) => new RegExp(`(?<=[\\d€]\\s{0,8})(${lexicon.pattern("ledgerSide")})\\.?\\s*$`, "i"),
);

/** `($350.00)`, `350.00-` and `350.00 DR`. */
export function markIn(text: string, lexicon: Lexicon): Marked | undefined {
  const only = (start: number, length = 1): string => blanked(text, { start, end: start + length });
  const side = ledgerMark(lexicon).exec(text);
  if (side && HAS_PRICE.test(text)) {
    const mark = lexicon.list("ledgerSide").get(side[1]?.toLowerCase() ?? "") === "debit" ? "debit" : "credit";
    return { text: only(side.index, side[0].length), mark };
  }
  const minus = text.search(MINUS_AFTER);
  if (minus >= 0) return { text: only(minus), mark: "minus" };
  const open = text.trimEnd().endsWith(")") ? text.search(BRACKETED) : -1;
  // After another price, brackets hold a remark: "Hotel €90 ($105)".
  if (open < 0 || HAS_PRICE.test(text.slice(0, open))) return undefined;
  return { text: only(open).replace(/\)(?=\s*$)/, " "), mark: "brackets" };
}

export interface Direction {
  readonly counts: "added" | "subtracted" | "not";
  readonly doubt?: Message | undefined;
}

/** What a line's place in its block says about it. */
export interface Place {
  readonly followsAmount: boolean;
  readonly followsTotal: boolean;
}

const ADDED: Direction = { counts: "added" };

/** `label` is the line's words in lower case, without those of its amount. */
export function directionOf(label: readonly string[], lexicon: Lexicon, place: () => Place): Direction {
  const kinds = label.map((word) => lexicon.list("ledgerWord").get(word));
  const wordOf = (kind: string): string => label[kinds.indexOf(kind)] ?? "";
  const has = (kind: string): boolean => kinds.includes(kind);
  const isPlain = kinds.every(Boolean);
  const subtracted = (word: string): Direction => ({
    counts: "subtracted",
    doubt: message("sheet-subtracted", { word }),
  });
  const added = (word: string): Direction => ({ counts: "added", doubt: message("sheet-added", { word }) });

  if (lexicon.has("deducting", label[0] ?? "")) return { counts: "subtracted" };
  if (has("included") && has("charge") && isPlain) return { counts: "not" };
  if (has("tender") && isPlain && place().followsTotal && !has("paid")) return { counts: "not" };
  if (has("reduction") && !has("included")) {
    const isLast = kinds.slice(kinds.indexOf("reduction")).every(Boolean);
    if (has("after")) return ADDED;
    return isLast ? { counts: "subtracted" } : subtracted(wordOf("reduction"));
  }
  if (has("paid") || has("advance")) {
    const { followsAmount, followsTotal } = place();
    if (!followsAmount) return ADDED;
    if (isPlain && has("paid")) return { counts: "subtracted" };
    if (followsTotal) return subtracted(wordOf("paid") || wordOf("advance"));
    if (isPlain || kinds[0] === "paid") return added(wordOf("paid") || wordOf("advance"));
  }
  return has("returned") ? added(wordOf("returned")) : ADDED;
}

/** Whether a label with only a percentage after it is a charge or a discount on the subtotal. */
export function adjustmentIn(label: readonly string[], lexicon: Lexicon): Direction["counts"] | undefined {
  const kinds = label.map((word) => lexicon.list("ledgerWord").get(word));
  if (kinds.includes("charge") && kinds.includes("included")) return "not";
  if (lexicon.has("deducting", label[0] ?? "") || kinds.includes("reduction") || kinds.includes("withheld"))
    return "subtracted";
  return kinds.includes("charge") && !kinds.includes("rate") ? "added" : undefined;
}
