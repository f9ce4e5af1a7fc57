import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createSheet } from "../../../core/index.js";
import { NOW, open, RATES } from "../../support/session.js";

const FOLDER = "test/core/sheet/tables";
const answersTo = (text: string, { table = false, ...options } = {}) =>
  createSheet({ now: () => NOW, rates: RATES, ...options }).evaluate(text.replaceAll("⏎", "\n").replaceAll("→", "\t"), {
    table,
  });
const totalOf = (text: string, options = {}) => answersTo(text, options).at(-1);
const doubtsOf = ({ notes }) => notes.flatMap(({ kind, code }) => (kind === "guess" || kind === "warning" ? code : []));

/** The value and unit, then the codes of its doubts; or the choices of a question; or the code of an error. */
function summaryOf(answer): string {
  if (answer.ok) return [answer.value, answer.unit ?? [], doubtsOf(answer)].flat().join(" ");
  const { code, choices = [] } = answer.error;
  return choices.length > 0 ? choices.map(({ input, text }) => `${input} = ${text}`).join(" / ") : code;
}

/** Each line is `text => summary of its last line`. */
function totals(table: string, options = {}): void {
  const rows = table.trim().split("\n");
  test.each(rows.map((row) => row.trim().split(" => ")))("%s", (text, wanted) => {
    expect(summaryOf(totalOf(text, options))).toBe(wanted);
  });
}

describe("saved files", () => {
  // The totals were worked out apart from the product, in decimal arithmetic.
  const FILES = new Map([
    ["budget.csv", "2046 table-counted-as-row"],
    ["card.csv", "103.4 GBP table-credits-taken-off"],
    ["checking.csv", "810.33"],
    ["current-account.csv", "2005.25"],
    ["freelance.tsv", "935 EUR"],
    ["girokonto.csv", "1306 EUR"],
    ["invoice.csv", "1260.36 USD"],
    ["ledger.tsv", "3151.5 USD"],
    ["no-header-balance.csv", "227.55"],
    ["no-header.csv", "837.25"],
    ["one-column.csv", "1219.2"],
    ["order.csv", "86.8"],
    ["payments.csv", "110.34 USD"],
    ["rechnung.csv", "423.05 EUR"],
    ["soll-haben.csv", "52.62 EUR"],
    ["summary-above.csv", "1087.6"],
    ["swiss.csv", "4350.5 CHF"],
    ["timesheet.csv", "23.5 h"],
    ["travel-card.csv", "188.6 EUR table-void-row"],
  ]);

  test.each(readdirSync(FOLDER))("%s, in either locale and any letter case", (name) => {
    const text = readFileSync(`${FOLDER}/${name}`, "utf8");
    for (const locale of ["en-US", "de-DE"]) {
      for (const spelt of [text, text.toUpperCase(), text.toLowerCase(), `\ufeff${text.replaceAll("\n", "\r\n")}`]) {
        const answers = answersTo(`${spelt}total`, { table: true, locale });
        expect(answers.filter((answer) => answer?.ok === false)).toEqual([]);
        expect(summaryOf(answers.at(-1)), `${locale} ${spelt}`).toBe(FILES.get(name));
      }
    }
  });

  totals(
    `
    Account 12345678⏎⏎Date,Payee,Amount⏎1/3/26,A,5⏎Page 2⏎2/3/26,B,7⏎⏎Printed on 3 March⏎total => 12
    Date,Payee,Amount⏎1/3/26,A,5⏎2/3/26,B,7⏎3/3/26,C,1⏎⏎Date,Fund,Value⏎1/3/26,C,90⏎total => 13 table-outside
    Item,Cost⏎Tea,3⏎Cake,4⏎Service charge 1.50⏎total => 7 table-outside
    Shop 12,4.50⏎Shop 14,5.25⏎total => 9.75
    Rent $1,450⏎Food $1,200⏎total => 2650 USD
    Date,Payee,Amount⏎total => sheet-nothing-to-total
  `,
    { table: true },
  );
});

describe("which column is the amount", () => {
  totals(`
    01/03/2026→CORNER SHOP 3297→-45.20⏎02/03/2026→FUEL 4412→-61.05⏎total => -106.25
    01/03/2026→CORNER SHOP 3297→-45.20 => -45.2
    Date,Payee,Amount⏎01/03/2026,Grocer,-45.20⏎02/03/2026,Wages,"2,000.00"⏎total => 1954.8
    Date→Payee→Amount→Balance⏎01/03/2026→Grocer→-45.20→954.80⏎02/03/2026→Fuel→-54.80→900.00⏎total => -100
    01/03/2026→Grocer→-45.20→954.80⏎02/03/2026→Fuel→-54.80→900.00⏎total => -100
    02/03/2026→Fuel→-54.80→900.00⏎01/03/2026→Grocer→-45.20→954.80⏎total => -100
    Item→Amount→Total⏎A→5→5⏎B→7→12⏎C→1→13⏎total => 13
    Item→Qty→Price⏎Widget→3→450⏎Gadget→2→120⏎total => 1590
    Widget→3→4.50→13.50⏎Gadget→2→1.20→2.40⏎total => 15.9
    | Item | Cost |⏎|---|--:|⏎| Nails | $6 |⏎| Wood \\| glue | **$40** |⏎total => 46 USD
    Item | Cost⏎--- | ---⏎Nails | $6⏎Wood | $40⏎total => 46 USD
    Invoice,Customer,Amount,Status⏎1043,Ann,450,Paid⏎1044,Bo,90,Open⏎total => 540
    Date,Payments,Deposits⏎1/3/26,20,⏎2/3/26,,50⏎total => 30
    Date,Type,Amount⏎1/3/26,Debit,20⏎2/3/26,Credit,50⏎total => 30
    Route,Distance (km)⏎Out,12.5⏎Back,14⏎total => 26.5 km
    Day→Hours⏎Mon→7:30⏎Tue→8⏎total => 15.5 h
    Item,Amount,Total⏎A,5,9⏎B,7,8⏎total => 17 table-likelier-column
    Date,Amount,Fee⏎1/3/26,20,1⏎2/3/26,50,0⏎total => 70 table-other-column
    Date,Amount,Balance⏎1/3/26,20,80⏎2/3/26,50,130⏎3/3/26,10,120⏎total => 80 table-balance-disagrees
    Date,Start,End,Rate⏎1/3/26,9:00,5:00,$20⏎2/3/26,9:00,12:30,$20⏎total => 230 USD
    Date;Libellé;Débit;Crédit⏎01/03/2026;Pain;4,20;⏎02/03/2026;Salaire;;2 000,00⏎total => 1995.8
    Datum,Af Bij,Bedrag⏎1-3-2026,Af,4⏎2-3-2026,Bij,20⏎total => 24 table-maybe-signed-by
    Date,Amount (cents),Currency⏎1/3/26,1250,usd⏎2/3/26,300,usd⏎total => 15.5 USD
    Item,Net,VAT⏎A,100,20⏎B,50,10⏎total => 150 table-other-column
    1→Tea→3⏎2→Cake→4⏎total => 7
    Date,Payee,Balance⏎1/3/26,A,80⏎2/3/26,B,130⏎total => table-no-amounts
  `);

  test("the total names it", () => {
    const { notes } = totalOf("Item→Qty→Price⏎Widget→3→450⏎Gadget→2→120⏎Total→5→1590⏎total");
    expect(notes.map(({ message }) => message)).toEqual([
      "Covers 2 lines above.",
      "Reads “Qty” times “Price” of the table.",
      "Does not count “Total”.",
    ]);
  });
});

describe("an unclear column is a question", () => {
  const UNCLEAR = `
    Item,Budget,Actual⏎Rent,900,950⏎Food,300,280⏎total => total of Budget = 1,200 / total of Actual = 1,230
    Item,2025,2026⏎Rent,900,950⏎Food,300,280⏎sum / 2 => sum of 2025 / 2 = 600 / sum of 2026 / 2 = 615
    Item,Plan,Actual⏎Rent,1200,9.50⏎Car,3000,8⏎total => total of Plan × Actual = 35,400 / total of Actual = 17.5 / total of Plan = 4,200
    Item,Qty,Cost⏎Pen,3,6⏎Pad,2,5⏎total => total of Qty × Cost = 28 / total of Cost = 11
    Month,Gross,Tax,Net⏎Jan,3000,600,2400⏎Feb,3100,620,2480⏎total => total of Gross = 6,100 / total of Net = 4,880
    Item,Budget,Actual⏎Rent,900,950⏎Food,300,280⏎Extra 5⏎total => total of Budget = 1,205 / total of Actual = 1,235
    Pen→3→4.50⏎Pad→2→1.25⏎total => total of column 2 × column 3 = 16 / total of column 3 = 5.75 / total of column 2 = 5
  `;
  totals(UNCLEAR);

  test.each(UNCLEAR.trim().split("\n"))("each choice selects its answer: %s", (row) => {
    const text = row.trim().split(" => ")[0];
    for (const { input, text: shown } of totalOf(text).error.choices)
      expect(totalOf(text.replace(/[^⏎]+$/, input)).text).toBe(shown);
  });

  totals(`
    Date,Debit,Credit⏎1/3/26,20,⏎2/3/26,,50⏎3/3/26,4,⏎total of debit => 24
    Item,Qty,Price (EUR)⏎Pen,3,6⏎Pad,2,5⏎total of Qty⏎average of price => 5.5 EUR
    Item,Budget,Actual⏎Rent,900,950⏎Food,300,280⏎⏎a = total of Actual⏎b = total of "Budget"⏎a - b => 30
    Item,Budget,Actual⏎Rent,900,950⏎Food,300,280⏎sum of 2 and 3 => 5
  `);
  totals("Posten;Plan;Ist⏎Miete;900;950,50⏎Essen;300;280⏎Summe von Ist => 1230.5", { locale: "de-DE" });
});

describe("rows", () => {
  totals(`
    Item;Amount⏎A;(350.00)⏎B;20.00-⏎C;−5⏎D;$ 1 000.00⏎E;45.20 DR⏎total => 579.8 USD
    Item,Amount,Currency⏎B,$20,CAD⏎C,5,cad⏎total => 25 CAD
    Item,Cost⏎Tea,3⏎Cake,4⏎Total,7⏎total => 7
    Item,Cost⏎Tea,3⏎Cake,4⏎Total,9⏎total => 7 table-total-differs
    Item,Cost⏎Total,7⏎Tea,3⏎Cake,4⏎total => 7
    Item,Cost⏎Tea,3⏎Cake,4⏎Total,7⏎Cash,10⏎total => 17 table-beneath-total
    Item,Cost⏎Tea,30⏎Less deposit,4⏎total => 26 table-taken-off
    Item,Qty,Price,Total⏎Tea,2,3,6⏎Cake,2,4,9⏎total => 15 table-product-differs
    Item,Qty,Price,Total⏎Tea,2,3,6⏎Cake,2,4,⏎total => 14
    Date,Payee,Amount⏎1/3/26,Tea,3⏎2/3/26,Cake,⏎total => 3 table-no-amount
    Date,Payee,Amount⏎1/3/26,Tea,3⏎2/3/26,Cake,pending⏎3/3/26,Jam,2⏎total => 5 sheet-leaves-out
    Date,Payee,Amount⏎1/3/26,Rent,$1,450.00⏎2/3/26,Smith, John,$20⏎total => 1470 USD table-cells-joined
    Date,Payee,Amount⏎1/3/26,Tea,3⏎2/3/26,Cake,4,5,6⏎total => 3 sheet-leaves-out
    Date,Payee,Amount⏎1/3/26,Tea,3⏎⏎,,⏎Date,Payee,Amount⏎2/3/26,Cake,4⏎⏎total => 7
    Item→Cost⏎Flights→2 * $180⏎Hotel→$400⏎total => 760 USD
    Name,Amount⏎Max,20⏎Min,３０⏎Ann,5⏎total => 55
    Item,Amount⏎Ball,5⏎Net,20⏎Bat,7⏎total => 32 table-counted-as-row
    Item,Qty,Price⏎Rice,2 kg,$5⏎Oil,3 pcs,$4⏎,Shipping,$6⏎total => 28 USD
    Item,Qty,Price⏎Tea,2,5⏎Jam,,4⏎Oil,0,9⏎total => 14 table-counted-once
    Item,Qty,Price⏎Tea,2,5⏎Jam,3,4⏎Total,5,9⏎total => 22
    Date,Payee,Amount,Type⏎1/3/26,Shop,45,Sale⏎2/3/26,Shop,5,Return⏎total => 40 table-taken-off
    Date,Payee,Amount,Type⏎1/3/26,Shop,45,Refund⏎2/3/26,Shop,5,Refund⏎total => 50
    Category,Amount⏎Income,3000⏎Rent,1000⏎total => 4000 table-maybe-taken-off
    Item→Cost⏎A→5⏎B→6⏎⏎Wages:⏎Job→100⏎total => 100 sheet-stops-short
    Item,Cost⏎A,5⏎B,6⏎⏎Item,Cost⏎C,7⏎D,1⏎total => 8 sheet-stops-short
    Item,Cost⏎A,5⏎B,6⏎⏎Taxi 30⏎⏎total => 41 sheet-joins-blocks
    Item;Cost⏎Rent;1.200⏎Food;300⏎total => 301.2 table-decimal-mark
    Item;Cost⏎Rent;1.200⏎Food;300,50⏎total => 1500.5
    Account 1234⏎Item,Cost⏎Tea,$3⏎Cake,$4⏎Delivery $1,200⏎total => 1207 USD
  `);
});

describe("lines with separators that are no table", () => {
  totals(`
    Shopping, cost⏎Rent $1,450⏎Food $1,200⏎total => 2650 USD
    Miete 4,50⏎Brot 2,30⏎total => 6.8
    max(1, 2, 3)⏎max(4, 5, 6)⏎total => 9
    median of 1, 2, 3⏎median of 4, 5, 6⏎total => 7
    a = 1; 2⏎b = 3; 4⏎a + b => 4
    4 |> sqrt⏎9 |> sqrt⏎total => 5
    1,200⏎1,300⏎total => 2500
  `);
});

describe("in a message", () => {
  test("a table gets a total", () => {
    const { parts } = open().evaluate("Item\tQty\tPrice\nWidget\t3\t450\nGadget\t2\t120");
    expect(parts.map(({ answer }) => answer.text)).toEqual(["", "1,350", "240", "1,590"]);
  });

  test("so does one in a code block", () => {
    const { parts } = open().evaluate("```\n| Item | Cost |\n|---|---|\n| Nails | $6 |\n| Wood | $40 |\n```");
    expect(parts.at(-1)).toMatchObject({ isAdded: true, answer: { text: "$46.00" } });
  });

  test.each(["", "\ntotal"])("an unclear one asks, and a choice answers", (ending) => {
    const { error } = open().evaluate(`Item,Budget,Actual\nRent,900,950\nFood,300,280${ending}`);
    expect(error.choices.map(({ label, text, input }) => [label, text, open().evaluate(input).text])).toEqual([
      ["Budget", "1,200", "1,200"],
      ["Actual", "1,230", "1,230"],
    ]);
  });
});

test("a table past the budget gives no total", () => {
  const text = `Date,Payee,Amount\n${"01/03/2026,Grocer,-45.20\n".repeat(25_000)}total`;
  expect(totalOf(text).error.kind).toBe("limit");
});

test("an edit is followed", () => {
  const sheet = createSheet();
  const table = (header: string, last: number) => `Item,${header}\nTea,2,3\nCake,1,${last}\ntotal`;
  const texts = [table("Qty,Price", 4), table("Qty,Price", 5), table("Qty,Amount", 5)];
  expect(texts.map((text) => sheet.evaluate(text).at(-1).text)).toEqual(["10", "11", "8"]);
});

test("a statement has one total however it is saved", () => {
  const payee = fc.constantFrom("Shop 3297", 'The "Crown"', "Mill, Sons; Co", "TOTAL 12", "Rent 03/2026", "");
  const rows = fc.array(fc.tuple(payee, fc.integer({ min: -500_000, max: 500_000 })), { minLength: 1, maxLength: 8 });
  const form = fc.record({
    separator: fc.constantFrom(",", ";", "\t"),
    locale: fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH"),
    currencySign: fc.constantFrom("standard", "accounting"),
    isSplit: fc.boolean(),
    table: fc.boolean(),
  });
  const property = fc.property(rows, form, (entries, { separator, locale, currencySign, isSplit, table }) => {
    const money = new Intl.NumberFormat(locale, { style: "currency", currency: "EUR", currencySign });
    const cell = (text: string) => (/[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    let balance = 0;
    const lines = entries.map(([name, cents]) => {
      balance += cents;
      const size = money.format(Math.abs(cents) / 100);
      const amounts = isSplit ? (cents < 0 ? [size, ""] : ["", size]) : [money.format(cents / 100)];
      return ["2026-03-02", name, ...amounts, money.format((balance + 777) / 100)];
    });
    const header = ["Date", "Payee", ...(isSplit ? ["Debit", "Credit"] : ["Amount"]), "Balance"];
    const text = [header, ...lines].map((cells) => cells.map(cell).join(separator)).join("\n");
    expect(summaryOf(totalOf(`${text}\ntotal`, { table }))).toBe(`${balance / 100} EUR`);
  });
  fc.assert(property, { seed: 15, numRuns: 100 });
});
