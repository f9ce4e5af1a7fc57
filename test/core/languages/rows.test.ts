import { expect, test } from "vitest";
import { PACKS } from "../../../core/languages/index.js";
import { MEANINGS, TOPICS } from "../../../core/meanings/index.js";
import { layersIn, layersOf, rulebookOf } from "../../../core/reading/grammar.js";
import { PRIMITIVES } from "../../../core/reading/holes.js";
import { namesIn, partsOf } from "../../support/matcher.js";

/** The types of value that a hole can hold. */
function typesOf(kind, book) {
  if (kind.sort === "words")
    return [...kind.byFirstWord.values()].flat().map(({ value }) => (typeof value === "number" ? "number" : "text"));
  if (kind.sort === "rows")
    return book.patterns(kind.name).flatMap(({ meanings }) => meanings.map(({ gives }) => gives));
  return [kind.sort === "stretch" ? "items" : (kind.gives ?? "present")];
}

/** What a meaning wants and a pattern does not give it. An unknown hole or meaning throws. */
function faultsIn(pattern, book) {
  const parts = partsOf(pattern).filter(({ look }) => !look);
  return pattern.meanings.flatMap(({ takes }) =>
    Object.entries(takes).flatMap(([name, wanted]) => {
      const type = wanted.replace(/[?*]$/, "");
      const given = parts.flatMap(({ holes }) => holes.filter((hole) => hole.name === name));
      const wrong = given.flatMap(({ kind }) => typesOf(kind, book)).find((one) => one !== type && type !== "present");
      const isCertain = parts.some(({ optional, holes }) => !optional && holes.every((hole) => hole.name === name));
      if (wrong) return `“${pattern.text}” gives ${wrong} for ${name}, not ${type}`;
      return type === wanted && !isCertain && pattern.row.with?.[name] === undefined
        ? `“${pattern.text}” may lack ${name}`
        : [];
    }),
  );
}

function faultsOf(layers) {
  const book = rulebookOf(layers, false);
  return namesIn(layers.flat(), "rows").flatMap((kind) => book.patterns(kind).flatMap((one) => faultsIn(one, book)));
}

test.each([...PACKS.keys()])("every row of %s gives its meaning what that takes", (language) => {
  expect(faultsOf(layersOf(language))).toEqual([]);
});

test("so does every row that a locale adds", () => {
  expect(faultsOf(layersIn("es", "es"))).toEqual([]);
});

test("a row that names an unknown hole or meaning, or lacks a hole, is found out", () => {
  const withRow = (row) => () => faultsOf([[{ rows: { phrase: [row] } }]]);
  expect(withRow({ says: "twice {a:nonsense}", means: "double" })).toThrow("no kind of hole called nonsense");
  expect(withRow({ says: "twice {a}", means: "nonsense" })).toThrow("no meaning called nonsense");
  expect(withRow({ says: "twice {b}", means: "double" })()).toEqual(["“twice {b}” may lack a"]);
  expect(withRow({ says: "twice {a:word}", means: "double" })()).toEqual([
    "“twice {a:word}” gives item for a, not node",
  ]);
});

test.each([...PACKS.keys()])("in %s a name is one list, one kind of row or one reader", (language) => {
  const topics = layersOf(language).flat();
  const names = [...PRIMITIVES.keys(), ...namesIn(topics, "lists"), ...namesIn(topics, "rows")];
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test("each meaning has its own name, and some row has it", () => {
  expect(TOPICS.flatMap(Object.keys).length).toBe(MEANINGS.size);
  const rows = [
    ...[...PACKS.values()].map(({ topics }) => topics),
    ...layersIn("es", "es"),
    ...layersIn("th", "th"),
  ].flatMap((topics) => topics.flatMap(({ rows }) => Object.values(rows ?? {}).flat()));
  const used = new Set(rows.flatMap(({ means }) => means));
  expect([...MEANINGS.keys()].filter((name) => !used.has(name))).toEqual([]);
});
