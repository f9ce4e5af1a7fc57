import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createSession, createSheet } from "../../../core/index.js";
import { english } from "../../../core/languages/en/index.js";
import { sheets } from "../../../core/languages/en/sheets.js";
import { answers, ask, NOW, RATES } from "../../support/session.js";

const last = (text, locale = "en-US") =>
  createSheet({ now: () => NOW, rates: RATES, locale })
    .evaluate(text.replaceAll("⏎", "\n"))
    .at(-1);
const codes = ({ notes }) => notes.map(({ code }) => code);

// Each begins with "@@ TOTAL", worked out apart from the calculator, and perhaps "| LOCALE".
const documents = readFileSync("test/fixtures/documents.txt", "utf8").split(/^@@ /m).slice(1);

test.each(documents.map((one) => one.trimEnd().split("\n")))("a document comes to %s", (head, ...lines) => {
  const [total, locale] = head.split(" | ");
  expect(last(lines.join("\n"), locale).text).toBe(total);
});

test.each([
  ["Shirt $25⏎Hat $20⏎$5 off⏎total", "$40.00"],
  ["Invoice 1043 - $450", "$450.00"],
  ["1 Mar Grocer $45.20 DR⏎2 Mar Wages $2,000.00 CR⏎total", "$1,954.80"],
  ["Tiles 4 * $15⏎= $60⏎Glue $7⏎total", "$67.00"],
  ["$15⏎$25⏎line 1 + line 2", "$40.00"],
  ["base = 8⏎cost = 5 * 3 *⏎  base / 4⏎cost", "30"],
])("%s is %s", (text, expected) => expect(last(text).text).toBe(expected));

test.each([
  ["n = 7⏎n * 6 => 40", "sheet-written-differs"],
  ["Tea $3⏎Cake $4⏎Total $8", "sheet-total-differs"],
  ["Tea $3⏎⏎Cake $4⏎total", "sheet-stops-short"],
  ["Paint $30⏎Paid plumber $80⏎total", "sheet-rests-on"],
  ["Jacket $100⏎Gift card $30⏎total", "sheet-rests-on"],
  ["Grocer 45.20⏎Shoes 20.00 CR⏎total", "sheet-credits-added"],
])("%s warns with %s", (text, code) => expect(codes(last(text))).toContain(code));

test.each([
  ["h = 2.5 metrs⏎w = 4 m⏎w * h", "sheet-name-failed"],
  ["5⏎1/0⏎ans * 2", "sheet-last-line-failed"],
  ["5⏎line 9 + 1", "sheet-no-such-line"],
])("%s fails with %s", (text, code) => expect(last(text).error.code).toBe(code));

describe("a message", () => {
  answers(`
    $70 ;; db: $200⏎cache: $50⏎total ;; db: $200⏎cache: $50⏎total => $250.00
    $70 ;; db: $200⏎cache: $50⏎total ;; / 2 => $125.00
    fee = $5 ;; a = fee * 2⏎b = a + fee ;; b => $15.00
    x = 1 ;; x = 2⏎y = 1/0⏎3 ;; x => 1
    $5⏎2 +* 3⏎$6⏎total => $11.00 | note Leaves out “2 +* 3”
    70 ;; fn f(n) = 2 n⏎f(1)⏎f(2)⏎total => 6
  `);

  const parts = (text) => ask(text).parts.map(({ input, answer }) => [input, answer.text]);

  test("has each calculation as a part", () => {
    expect(parts("12*4, 15*3")).toEqual([
      ["12*4", "48"],
      ["15*3", "45"],
    ]);
  });

  test("of prices gets a total, and its text stays the last line's", () => {
    expect(parts("Tea $3\nCake $4").at(-1)).toEqual(["total", "$7.00"]);
    expect(ask("Tea $3\nCake $4").text).toBe("$4.00");
  });
});

test("the sheet's word lists add to no list of the reading by accident", () => {
  const others = english.topics.filter((topic) => topic !== sheets);
  const names = new Set(others.flatMap(({ lists = {}, rows = {} }) => [...Object.keys(lists), ...Object.keys(rows)]));
  expect(Object.keys(sheets.lists).filter((name) => names.has(name))).toEqual(["numberedThing"]);
});

const pasted = readFileSync("test/fixtures/pasted.txt", "utf8").split(/^@@ /m).slice(1);

test.each(pasted.map((one) => one.trimEnd().split("\n")))("a pasted message comes to %s", (head, ...lines) => {
  const [total, locale] = head.split(" | ");
  const [value, unit] = total.split(" ");
  const options = { now: () => NOW, rates: RATES };
  const { answer } = createSession({ ...options, locale })
    .evaluate(lines.join("\n"))
    .parts.findLast((part) => part.answer.text);
  const inUnit =
    answer.unit && unit ? createSession(options).evaluate(`${answer.value} ${answer.unit} -> ${unit}`) : answer;
  expect(Number(inUnit.value)).toBeCloseTo(Number(value), 2);
});
