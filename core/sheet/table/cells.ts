// What one cell of a table holds.

import { readNumeral, settledMark } from "../../numbers/numeral.js";
import { currenciesCalled, currencyCoded, isCurrencySign } from "../../units/currencies.js";
import type { Side, TableWords } from "./words.js";

/** An amount as it is written. Its value waits for the table's decimal mark. */
export interface Figure {
  readonly kind: "figure";
  readonly text: string;
  readonly numeral: string;
  readonly isNegative: boolean;
  readonly isPercent: boolean;
  readonly side: Side | undefined;
  /** A code. */
  readonly currency: string | undefined;
}

export type Cell =
  | Figure
  /** A time of day or a length of time, "7:30". */
  | { readonly kind: "clock"; readonly text: string; readonly seconds: number; readonly hasMeridiem: boolean }
  /** A calculation is anything that only the reading of lines can work out: "2 * $15", "5 km". */
  | { readonly kind: "empty" | "date" | "calculation" | "text"; readonly text: string };

export const EMPTY: Cell = { kind: "empty", text: "" };

const LONGEST_FIGURE = 60;
/** Spreadsheets write a dash for nothing. */
const NOTHING = /^[$€£]? *[-–—]* *€?$/;
const FIGURE = /^(\D*?)((?:\d(?:[\d.,'’ ]*\d)?|(?<![A-Za-z])\.\d+)(?:e[-+]?\d{1,2})?)(?:[.,]-+|\.)?(\D*)$/i;
const CLOCK = /^(\d{1,3})(?::([0-5]\d)(?::([0-5]\d))?|(?= ?[ap]m))(?: ?([ap])m)?$/i;
const CALCULATION =
  /^[-($€£]*\d[\d.,]*(?: ?[A-Za-z]{1,8}(?: ?\d+ ?[A-Za-z]{1,8})?$|[^*×+]* [x/] |[^*×+]*[*×+] ?[($€£]*\d)/;

export class CellReader {
  constructor(
    readonly words: TableWords,
    private readonly homeCurrency: string,
  ) {}

  read(raw: string): Cell {
    const text = raw
      .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
      .replace(/[\s\u200b]+/g, " ")
      .trim();
    if (NOTHING.test(text)) return EMPTY;
    if (text.length > LONGEST_FIGURE || !/\d/.test(text)) return { kind: "text", text };
    if (this.words.isDate(text)) return { kind: "date", text };
    return this.figureIn(text) ?? clockIn(text) ?? { kind: CALCULATION.test(text) ? "calculation" : "text", text };
  }

  /** The code for a sign or a code. "Bob" and "Top" are words, though `bob` and `TOP` are not. */
  currencyOf(word: string): string | undefined {
    if (isCurrencySign(word)) return currenciesCalled(word, this.homeCurrency)[0]?.id;
    const isOneCase = word === word.toUpperCase() || word === word.toLowerCase();
    const coded = currencyCoded(word)[0]?.id;
    if (coded)
      return isOneCase || currenciesCalled(word, "").length > 0 || coded === this.homeCurrency ? coded : undefined;
    const [named, rival] = word.length > 3 ? currenciesCalled(word, this.homeCurrency) : [];
    return rival ? undefined : named?.id;
  }

  private figureIn(text: string): Figure | undefined {
    // A spreadsheet keeps a number as text behind an apostrophe.
    const [, before = "", numeral, after = ""] = FIGURE.exec(text.replace(/^'/, "").replace(/[−–—]/g, "-")) ?? [];
    if (!numeral || !readNumeral(numeral, settledMark(numeral) ?? ".")) return undefined;
    const isBracketed = before.includes("(");
    if (isBracketed !== after.includes(")")) return undefined;
    let side: Side | undefined;
    let currency: string | undefined;
    const around = `${before} ${after}`;
    for (const word of around.match(/[^-+()% ]+/g) ?? []) {
      // "7 h" is a time, and "7,00 H" a credit.
      const isMark = after.includes(word) && word.length <= 2 && (word.length > 1 || /[.,]\d\d$/.test(numeral));
      const marked = isMark ? this.words.sideOf(word) : undefined;
      const code = marked ? undefined : (this.currencyOf(word) ?? this.currencyOf(word.replace(/\.$/, "")));
      if (!marked && !code) return undefined;
      side ??= marked;
      // In "$5 CAD" the code decides.
      if (code && (!currency || word.length === 3)) currency = code;
    }
    const isNegative = isBracketed || around.includes("-");
    return { kind: "figure", text, numeral, isNegative, isPercent: after.includes("%"), side, currency };
  }
}

function clockIn(text: string): Cell | undefined {
  const [, hours, minutes = 0, seconds = 0, half] = CLOCK.exec(text) ?? [];
  if (!hours) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  return { kind: "clock", text, seconds: hour * 3600 + Number(minutes) * 60 + Number(seconds), hasMeridiem: !!half };
}
