// What the words of a header or a label say.

import { PACKS } from "../../languages/index.js";
import { fromWords, Lexicon } from "../../model/lexicon.js";

/** What a column may hold. Of the words in one header, that of the earliest role decides: "Tax amount" is a tax. */
const ROLES = [
  "other",
  "date",
  "balance",
  "identifier",
  "currency",
  "credit",
  "debit",
  "price",
  "gross",
  "net",
  "discount",
  "tax",
  "pause",
  "hours",
  "quantity",
  "fee",
  "total",
  "cost",
  "amount",
  "start",
  "end",
  "text",
] as const;

export type ColumnRole = (typeof ROLES)[number];
export type Side = "credit" | "debit";

/** Lower case, with one space for all that is no letter, as the lists have it. "Débit" is then "debit". */
export const keyOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[éè]/g, "e")
    .replace(/[^a-z\u00df-\u1fff]+/g, " ")
    .trim();

export const withoutBrackets = (text: string): string => text.replace(/\([^()]*\)|\[[^[\]]*\]/g, " ");

/** A bank writes in its own language whatever the reader's is, so these are the words of every pack. */
export class TableWords {
  readonly lexicon: Lexicon;
  private readonly inHeader: RegExp;
  private readonly namedDay: RegExp;
  readonly aside: RegExp;
  readonly maybeTotal: RegExp;
  readonly deduction: RegExp;
  readonly reversal: RegExp;
  /** A word that asks for a total or the like, and any link to a column's name after it. */
  readonly statistic: RegExp;

  constructor(own: Lexicon) {
    const lexicon = new Lexicon([...new Set([...own.packs, ...PACKS.values()])]);
    const [month, total] = [`${lexicon.pattern("monthName")}\\.?`, lexicon.pattern("summaryWord")];
    const asks = `${own.pattern("totalHeading")}|${own.pattern("columnStatistic")}`;
    this.lexicon = lexicon;
    this.inHeader = new RegExp(`(?<= )${lexicon.pattern("columnWord")}(?= )`, "g");
    this.namedDay = new RegExp(
      `^(?:[a-z]+,? )?(?:\\d\\d?(?:[a-z]{2})?[ ./-]*${month}(?:[ ,/-]*\\d{2,4})?|${month}[ -]\\d\\d?(?:[a-z]{2})?(?:,? \\d{4})?)$`,
      "i",
    );
    this.aside = new RegExp(`(?:^| )${lexicon.pattern("asidePhrase")}(?: |$)`);
    this.maybeTotal = new RegExp(`^${total} | ${total}$`);
    this.deduction = new RegExp(`^${lexicon.pattern("deductionWord")}(?: |$)`);
    this.reversal = new RegExp(`\\b${lexicon.pattern("reversalWord")}\\b`, "i");
    this.statistic = new RegExp(`(?<![\\w-])(${asks})\\b(?: +${own.pattern("columnLink")}(?= ))?`, "gi");
  }

  roleOf(header: string): ColumnRole | undefined {
    if (header.endsWith("#")) return "identifier";
    const outside = keyOf(withoutBrackets(header));
    const whole = this.lexicon.list("columnHeader").get(outside);
    const words = ` ${keyOf(header)} `.match(this.inHeader) ?? [];
    const roles = whole ? [whole] : words.map((word) => this.lexicon.list("columnWord").get(word));
    const role = ROLES.find((one) => roles.includes(one));
    // "Debit/Credit" holds signed amounts, or the marks that sign another column.
    if (role === "credit" && roles.includes("debit")) return "amount";
    return role === "price" && roles.includes("total") ? "total" : role;
  }

  sideOf(text: string): Side | undefined {
    return this.lexicon.list("sideMark").get(text.toLowerCase().replace(/\.$/, "")) as Side | undefined;
  }

  isDate(cell: string): boolean {
    if (cell.length > LONGEST_DATE || !/\d/.test(cell)) return false;
    return NUMERIC_DATE.test(cell) || this.namedDay.test(cell);
  }
}

const LONGEST_DATE = 40;
const NUMERIC_DATE =
  /^(?:[A-Za-z]{2,3}\.?,? )?(?:\d{1,4}([-./])\d\d?\1\d{1,4}(?:$|[ T,])|\d\d?\/\d\d?$|\d\d?\.\d\d?\.$)/;

export const tableWordsOf = fromWords((lexicon) => new TableWords(lexicon));
