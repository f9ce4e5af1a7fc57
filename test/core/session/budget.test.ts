import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as core from "../../../core/index.js";
import { Budget, LIMITS } from "../../../core/model/budget.js";
import { runs, wordSalad } from "../../support/inputs.js";
import { NOW, open, RATES, reopened } from "../../support/session.js";

const { input: LONGEST, steps: CHAT } = LIMITS.chat;
/** The library's own definitions are read on first use, on a budget of their own. */
const FIRST_USE = 100_000;
const LARGEST_ANSWER = 1_500_000;

/** Adds up the steps of every budget. Past `most` it throws, so that work without a bound fails and does not hang. */
function counting(most, work) {
  const { spend } = Budget.prototype;
  let steps = 0;
  Budget.prototype.spend = function (more) {
    spend.call(this, more);
    steps += more;
    if (steps > most) throw new Error(`More than ${most} steps were spent.`);
  };
  try {
    const result = work();
    expect(steps).toBeLessThanOrEqual(most);
    return { result, steps };
  } finally {
    Budget.prototype.spend = spend;
  }
}

const within = (most, work) => counting(most + FIRST_USE, work).result;
const sheetOf = (text, options = {}) => core.createSheet({ now: () => NOW, rates: RATES, ...options }).evaluate(text);
const filled = (piece) => piece.repeat(Math.floor((LONGEST - 100) / piece.length));

function withLargeState() {
  const session = open();
  for (const input of ["long = 3^20000", "row = range(1, 900)", "fn f(n) = row", "5 km"])
    expect(session.evaluate(input).ok).toBe(true);
  return session;
}

/** For each member of a session: the most steps that it may take, and how a text reaches it. */
const MEMBERS = {
  preview: [CHAT, (session, text) => session.preview(text)],
  scan: [2 * CHAT, (session, text) => session.scan(text)],
  complete: [CHAT / 10, (session, text) => session.complete(text)],
  highlight: [CHAT, (session, text) => session.highlight(text)],
  evaluate: [CHAT, (session, text) => session.evaluate(text)],
  conversions: [2 * CHAT, (session) => session.conversions(session.preview("ans"))],
  definitions: [CHAT, (session) => session.definitions()],
  history: [0, (session) => session.history()],
  settings: [0, (session) => session.settings()],
  save: [0, (session) => session.save()],
  removeDefinitions: [0, (session, name) => session.removeDefinitions([{ name, kind: "variable" }])],
  removeAnswer: [0, (session) => session.removeAnswer(0)],
};

const PIECES = [
  ...["1 c in ", "3pm in ", "1:", "a: ", "1 (ab) ", '{"a":1},', "12/3 ab $1 ", "5% of ", "1 oz + ", "@a ", "(\n"],
  ...["help trig\n", "list units\n", "vars\n", "export\n", "history all\n", "long\n", "1 m\ntotal\n", "row, "],
];
const BRACKETS = [
  ...[
    ["(", ")"],
    ["[", "]"],
    ["sqrt(", ")"],
    ['"{', '}"'],
    ['{"a":', "}"],
  ],
  ...[
    ["(1 c in ", ")"],
    ["[row, ", "]"],
    ["map(f, ", ")"],
    ["(today + ", ")"],
  ],
];
const piece = fc.oneof(fc.constantFrom(...PIECES), wordSalad);
const repeated = fc
  .tuple(piece, fc.constantFrom(16, 200, LONGEST))
  .map(([one, count]) => filled(one).slice(0, one.length * count));
const nested = fc
  .tuple(fc.constantFrom(...BRACKETS), fc.constantFrom(8, 40, 190), fc.constantFrom("1", "row", "long", "1 c"))
  .map(([[opener, closer], depth, inner]) => opener.repeat(depth) + inner + closer.repeat(depth));
const hardText = fc
  .tuple(
    fc.constantFrom("", "", "x = ", "info ", "help ", "set timezone "),
    fc.oneof(repeated, nested),
    fc.constantFrom("", "k"),
  )
  .map((parts) => parts.join(""));

describe("every way into the core has a budget", () => {
  test("these tests know every way in", () => {
    const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(open()));
    const declared = /export interface Session \{(.*?)\n\}/s.exec(readFileSync("core/model/contract.ts", "utf8"))[1];
    const isPublic = (name) => declared.includes(`\n  ${name}(`);
    expect(Object.keys(MEMBERS).sort()).toEqual(methods.filter(isPublic).sort());
  });

  test("a budget is made only where a call comes in, so no stage can start afresh", () => {
    const files = readdirSync("core", { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
    const calling = (pattern) =>
      files
        .filter((name) => pattern.test(readFileSync(`core/${name}`, "utf8")))
        .map((name) => name.replaceAll("\\", "/"))
        .sort();
    expect(calling(/\bbudgetFor\(/)).toEqual(["model/budget.ts", "session/session.ts", "sheet/incremental-sheet.ts"]);
    expect(calling(/\bbuiltInBudget\(/)).toEqual(["program/builtins.ts", "syntax/parse.ts"]);
    expect(calling(/\bnew Budget\(/)).toEqual(["model/budget.ts", "program/understood.ts"]);
  });

  test("repeated and nested text stays within it, and so does what comes back", () => {
    const state = withLargeState().save();
    const property = fc.property(hardText, (text) => {
      const session = open({ state });
      for (const [name, [most, drive]] of Object.entries(MEMBERS)) {
        const result = within(most, () => drive(session, text));
        expect(result?.error?.code, name).not.toBe("internal-fault");
        expect(JSON.stringify(result ?? null).length, name).toBeLessThan(LARGEST_ANSWER);
      }
      within(text.includes("\n") ? 3 * CHAT : CHAT, () => sheetOf(text));
      within(CHAT, () => core.createPrelude(text, { limits: "chat" }));
    });
    fc.assert(property, { ...runs(30), endOnFailure: true });
  });
});

describe("completing and highlighting", () => {
  test.each(["chat", "local"])("under %s limits, units are offered after text that is too hard to read", (limits) => {
    const { candidates } = within(CHAT / 10, () => open({ limits }).complete(`${"1 c in ".repeat(16)}k`));
    expect(candidates.map(({ text }) => text)).toContain("km");
  });

  test("text past the limit on input is plain", () => {
    const text = "1 km + ".repeat(100_000);
    const spans = within(CHAT / 10, () => open().highlight(text));
    expect(spans.map((span) => span.text).join("")).toBe(text);
    expect(spans[2]).toEqual({ role: "unit", text: "km" });
    expect(spans.at(-1).text.length).toBeGreaterThanOrEqual(text.length - LONGEST);
  });
});

describe("commands", () => {
  test.each(["list units\n", "history all\n", "help trig\n"])("each %j of many is paid for", (line) => {
    const session = open();
    session.evaluate(`"${"a".repeat(400)}"\n`.repeat(10));
    expect(within(CHAT, () => session.preview(filled(line))).error.kind).toBe("limit");
  });
});

describe("a line of a sheet", () => {
  test.each(["1:", "a: ", '{"a":1},', "1 (ab) "])("of %j takes work in step with its length, under no limit", (one) => {
    const stepsFor = (count) => counting(CHAT, () => sheetOf(`${one.repeat(count)} 5`, { limits: "local" })).steps;
    expect(stepsFor(600)).toBeLessThan(5 * stepsFor(150));
  });

  test("still has its labels taken off", () => {
    expect(sheetOf("Trip: Day 1: Hotel: 2 nights $90 (paid ahead)")[0].text).toBe("$90.00");
  });

  test("that runs out of steps is named by the total below", () => {
    const total = sheetOf("fn f(n) = if n < 2 then n else f(n - 1) + f(n - 2)\n5\nCost: f(60)\ntotal").at(-1);
    expect(total.notes.map(({ message }) => message)).toContain("Leaves out “Cost: f(60)” (with an error).");
  });
});

describe("showing", () => {
  test.each(["in_each(3^20000, range(1, 20000))", "in_mixed(1 m, map(f, range(1, 1000)))"])(
    "%s is refused",
    (input) => {
      const { error } = open().evaluate(`fn f(n) = n m\n${input}`);
      expect(error).toMatchObject({ kind: "limit", message: "The limit is 100 units for one answer." });
    },
  );

  test("each number of an answer in several units is paid for", () => {
    const stepsFor = (count) => counting(CHAT, () => open().evaluate(`in_each(3^20000, range(1, ${count}))`)).steps;
    expect(stepsFor(100)).toBeGreaterThan(10 * stepsFor(2));
  });

  test.each([
    'text = str_repeat(90000, "a")\nfn f(n) = text\nmap(f, range(1, 90))',
    "row = range(1, 300)\nfn f(n) = row\nmap(f, range(1, 90))",
  ])("a list is cut short where its text gets long: %j", (input) => {
    const { text } = open().evaluate(input);
    expect(text).toMatch(/, … 90 in all\]$/);
    expect(text.length).toBeLessThan(2 * LIMITS.chat.items);
  });
});

describe("a stored answer", () => {
  const bytesOf = (json) => Buffer.byteLength(JSON.stringify(json));
  const storedFor = (input) => {
    const session = open();
    expect(session.evaluate(input).error).toBeUndefined();
    return session.save().history.at(-1).stored;
  };

  test.each([
    "in_each(3^2000, range(1, 100))",
    "3^20000",
    "[3^5000, 7^5000, 11^5000]",
    'str_repeat(4000, "€")',
    'str_repeat(8000, "\\n")',
    `unit ${"u".repeat(900)}\nfn f(n) = n ${"u".repeat(900)}\nmap(f, range(1, 20))`,
    `struct Box { ${"a".repeat(900)}: Scalar }\nfn f(n) = Box { ${"a".repeat(900)}: n }\nmap(f, range(1, 20))`,
  ])("past 8 KiB is kept as text only (%#)", (input) => {
    expect(storedFor(input)).toBeNull();
  });

  test("is kept up to the last byte of 8 KiB", () => {
    const listOf = (length) =>
      `struct Box { a: String, b: Length }\n[Box { a: str_repeat(${length}, "a"), b: 2 m }, Box { a: "é", b: 1 m }]`;
    const spare = 8192 - bytesOf(storedFor(listOf(0)));
    expect(bytesOf(storedFor(listOf(spare)))).toBe(8192);
    expect(storedFor(listOf(spare + 1))).toBeNull();
  });

  test("that was too large says so when it is used", () => {
    const session = open();
    session.evaluate("3^20000");
    expect(reopened(session).evaluate("ans + 1").error.kind).toBe("limit");
  });
});
