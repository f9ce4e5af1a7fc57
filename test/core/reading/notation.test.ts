// The notation of core/languages/rows.ts, on packs of a row or two.
import { describe, expect, test } from "vitest";
import { message, refuse, resultOrRefusal } from "../../../core/errors.js";
import { Level } from "../../../core/model/tree.js";
import { grammarOf, layersOf, rulebookOf } from "../../../core/reading/grammar.js";
import { readersWith } from "../../support/matcher.js";

const HOLES = { a: "node*", b: "node*", w: "item*", n: "number*", s: "items*" };

/** Says which meaning was taken and what was typed in each hole; for a word list, the words' values. */
const telling = (name: string, more = {}) => ({
  takes: HOLES,
  gives: "text",
  build(holes, context, _, placeOf) {
    const filled = Object.keys(HOLES).filter((hole) => holes[hole].length > 0);
    const told = filled.map((hole) => `${hole}=${hole === "n" ? holes.n : context.textOf(placeOf(hole))}`);
    return [name, ...told].join(" ");
  },
  ...more,
});

const MEANINGS = new Map(
  Object.entries({
    one: telling("one"),
    two: telling("two"),
    tight: telling("tight", { level: Level.product }),
    ranked: telling("ranked", { rank: "preferred" }),
    given: { takes: { n: "number" }, gives: "text", build: ({ n }) => `given ${n}` },
    declines: telling("", { build: () => undefined }),
    misfits: telling("", { build: () => refuse("syntax", message("a-value")) }),
    mismatches: telling("", { build: () => refuse("type", message("a-value")) }),
    atLeastTwoItems: telling("", { build: ({ s }) => (s[0].length > 1 ? `${s[0].length} items` : undefined) }),
  }),
);

/** A reader of the text, for a pack whose kind `trial` has these rows. English lies beneath, for the expressions. */
function readerOf(rows, text, { lists = {}, kinds = {}, beneath = [], strict = false } = {}) {
  const layers = [[{ lists, rows: { trial: rows, ...kinds } }], [{ rows: { trial: beneath } }, ...layersOf("en")[0]]];
  const book = rulebookOf(layers, strict);
  const meaningOf = book.meaning.bind(book);
  book.meaning = (name) => MEANINGS.get(name) ?? meaningOf(name);
  return readersWith(grammarOf(book))(text);
}

/** What the best row builds, and after a bar whatever it leaves. `^` marks where to begin, if not at the start. */
function tried(rows, marked: string, pack?) {
  const text = marked.replace("^", "");
  const reader = readerOf(typeof rows === "string" ? [{ says: rows, means: "one" }] : rows, text, pack);
  reader.index = reader.items.filter(({ start }) => start < marked.indexOf("^")).length;
  const outcome = resultOrRefusal(() => reader.match("trial"));
  if (outcome === undefined) return reader.peek()?.start === Math.max(0, marked.indexOf("^")) ? "no" : "moved";
  if (outcome.kind) return `${outcome.kind} refusal`;
  return reader.done ? outcome : `${outcome} | ${text.slice(reader.peek().start)}`;
}

describe("parts", () => {
  test.each([
    ["foo bar", "foo bar baz", "one | baz"],
    ["foo bar", "foo baz", "no"],
    ["foo|bar baz", "bar baz", "one"],
    ["foo|right_now", "right now", "one"],
    ["foo|right_now", "right then", "no"],
    ["foo|foo_bar bar", "foo bar", "one"],
    ["| foo |", "|foo|", "one"],
    ["foo", "FOO", "one"],
    ["Foo|bar", "foo", "no"],
    ["Foo|bar", "Foo", "one"],
    ["Foo|bar", "BAR", "one"],
    ["foo 12", "foo 12", "one"],
    ["foo 12", "foo 13", "no"],
    ["foo bar? baz", "foo baz", "one"],
    ["foo bar? bar", "foo bar", "one"],
    ["foo {w:figures}*", "foo 1 2 3 bar", "one w=1 2 3 | bar"],
    ["foo {w:figures}*", "foo bar", "one | bar"],
    ["foo ~- ~bar", "foo-bar", "one"],
    ["foo ~- ~bar", "foo- bar", "no"],
    ["foo &bar", "foo bar", "one | bar"],
    ["foo &bar", "foo", "no"],
    ["foo !bar|baz", "foo baz", "no"],
    ["foo !bar", "foo", "one"],
    ["<&foo bar", "foo ^bar", "one"],
    ["<&foo bar", "bar", "no"],
    ["<!foo bar", "foo ^bar", "no"],
    ["<!foo bar", "baz ^bar", "one"],
    ["foo {end}", "foo bar", "no"],
    ["foo {w:figures}|{w:group}|bar", "foo (1)", "one w=(1)"],
    ["foo foo foo foo foo bar", "foo foo foo foo foo bar", "one"],
    ["foo foo foo foo foo bar", "foo foo foo foo foo baz", "no"],
  ])("%s on %s", (says, text, expected) => expect(tried(says, text)).toBe(expected));
});

describe("holes", () => {
  test("an expression inside a pattern is a sum that ends at the next word, though that is an operator", () => {
    expect(tried("foo {a} plus {b}", "foo 1 + 2 * 3 plus 4")).toBe("one a=1 + 2 * 3 b=4");
  });

  test("an expression at the end binds tighter than the phrase", () => {
    expect(tried("foo {a}", "foo 2 * 3 + 4")).toBe("one a=2 * 3 | + 4");
    expect(tried([{ says: "foo {a}", means: "tight" }], "foo 2 * 3 + 4")).toBe("tight a=2 | * 3 + 4");
  });

  test("the word after a hole is found however far off it is", () => {
    const sum = Array(40).fill("1").join(" + ");
    expect(tried("foo {a} bar", `foo ${sum} bar`)).toBe(`one a=${sum}`);
  });

  test("a word list gives the value of its longest entry that lets the rest fit", () => {
    const lists = { size: { "big|large": 2, "big one": 3 } };
    expect(tried("{n:size}", "big one", { lists })).toBe("one n=3");
    expect(tried("{n:size} one", "big one", { lists })).toBe("one n=2");
    expect(tried("{n:size}*", "Large big", { lists })).toBe("one n=2,2");
  });

  test("one capital makes letter case count throughout a list", () => {
    const lists = { size: { K: 1, m: 2 } };
    expect(["K", "k", "m", "M"].map((text) => tried("{n:size}", text, { lists }))).toEqual([
      "one n=1",
      "no",
      "one n=2",
      "no",
    ]);
  });

  test("a row gives values for holes that its pattern lacks", () => {
    const rows = [{ says: "foo {n:size}?", means: "given", with: { n: 1 } }];
    const lists = { size: { big: 2 } };
    expect([tried(rows, "foo", { lists }), tried(rows, "foo big", { lists })]).toEqual(["given 1", "given 2"]);
  });

  test("a stretch takes as few items as let the rest fit, and more if the meaning declines", () => {
    expect(tried("{s:anything} foo", "1 foo 2 foo")).toBe("one s=1 | 2 foo");
    expect(tried([{ says: "{s:anything} foo", means: "atLeastTwoItems" }], "1 foo 2 foo")).toBe("3 items");
    expect(tried("{s:commaFree} foo", "1 , 2 foo")).toBe("no");
  });

  test("a hint reaches the rows inside a hole and theirs, until a bare + takes it away", () => {
    const kinds = {
      inner: [{ says: "{+loud} bar", means: "present" }],
      passing: [{ says: "{inner}", means: "present" }],
      clearing: [{ says: "{inner:inner+}", means: "present" }],
    };
    const holes = ["{x:inner+loud}", "{x:inner}", "{x:inner+soft}", "{x:passing+loud}", "{x:clearing+loud}"];
    expect(holes.map((hole) => tried(`foo ${hole}`, "foo bar", { kinds }))).toEqual(["one", "no", "no", "one", "no"]);
  });

  test("a pattern that begins with an expression goes on from one that passes its test", () => {
    const continued = (text: string, level = 0) => {
      const reader = readerOf([{ says: "{a:percent} @", means: "tight" }], text);
      return reader.match("trial", reader.until(new Set(["@"]), Level.sum), level);
    };
    expect([continued("5% @"), continued("5 @"), continued("5% @", Level.power)]).toEqual([
      "tight a=5%",
      undefined,
      undefined,
    ]);
  });
});

describe("the choice among rows", () => {
  const short = { says: "foo", means: "one" };
  const long = { says: "foo bar", means: "two" };

  test.each([
    ["the longer wins", [short, long], "two"],
    ["a higher rank beats length", [{ ...short, rank: "preferred" }, long], "one | bar"],
    ["a meaning gives its rows a rank", [{ ...short, means: "ranked" }, long], "ranked | bar"],
    ["which a row may overrule", [{ ...short, means: "ranked", rank: "usual" }, long], "two"],
    ["a row whose meaning declines gives way", [short, { ...long, means: "declines", rank: "first" }], "one | bar"],
    ["so does one whose words did not fit after all", [short, { ...long, means: "misfits" }], "one | bar"],
    ["which is reported if no other fits", [{ ...long, means: "misfits" }], "syntax refusal"],
    ["a mismatch of dimensions is a reading like any other", [short, { ...long, means: "mismatches" }], "type refusal"],
    ["the first of several meanings is tried first", [{ ...long, means: ["two", "one"] }], "two"],
  ])("%s, in either order", (_, rows, expected) => {
    expect([tried(rows, "foo bar"), tried(rows.toReversed(), "foo bar")]).toEqual([expected, expected]);
  });

  test("a pack's row wins over an English one of the same rank and length", () => {
    expect(tried([{ ...short, means: "two" }], "foo", { beneath: [short] })).toBe("two");
    expect(tried([short], "foo bar", { beneath: [long] })).toBe("two");
  });

  test("a person's name wins over the first word of a row, unless the row says otherwise", () => {
    expect(tried([{ says: "own", means: "one" }], "own")).toBe("no");
    expect(tried([{ says: "own", means: "one", overNames: true }], "own")).toBe("one");
    expect(tried("foo own", "foo own")).toBe("one");
  });

  test("strict reading has only the rows that are marked for it", () => {
    expect(tried([{ ...short, strict: true }, long], "foo bar", { strict: true })).toBe("one | bar");
  });
});
