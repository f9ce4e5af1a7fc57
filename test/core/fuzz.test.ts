import fc from "fast-check";
import { expect, test } from "vitest";
import { StateError } from "../../core/index.js";
import { TOPICS } from "../../core/library/index.js";
import { runs } from "../support/inputs.js";
import { open } from "../support/session.js";

function expectOrderly(answer) {
  if (answer.ok) return void expect(answer.text).not.toMatch(/undefined|\[object/);
  expect(answer.error.code, answer.error.message).not.toBe("internal-fault");
  expect(answer.error.message).not.toMatch(/undefined|size or nesting/);
}

const DEFINITIONS = [
  "dimension Load = Mass / Length^2",
  "@metric_prefixes\n@aliases(paces, pc_: short)\nunit pace: Length = 80 cm",
  "unit crate",
  "struct Box<D: Dim> { side: D, tags: List<String> }",
  'let box = Box { side: 3 pace, tags: ["a", "b"] }',
  'fn area<D: Dim>(b: Box<D>) -> D^2 = if n > 0 then one * one else error("{n:>3}") where one = b.side and n = len(b.tags)',
  "let tools = [sqrt, abs]",
  "let measure = area",
  "let spare: List<Box<Money>> = []",
  "let slots = 6 hours -> 45 min",
  "let radix = base(2)",
  'let start = datetime("2027-02-10 08:00 Europe/Paris")',
  "range(1, 3) |> map(sqr) |> sum",
  "2 crate * 3.5 USD / crate",
];
const USES = ["measure(box)", "head(tools)(4)", "2 kilopace -> m", "slots", "radix(5)", "start + 1 day", "ans"];
const COMMANDS = ["let x: Load = 0", "sum", "vars", "history", "export", "undo", "undo", "box", "spare"];

test("a damaged program gives an answer or a proper error", () => {
  const whole = [...DEFINITIONS, ...USES].join("\n");
  for (const strict of [false, true]) expect(open({ strict }).evaluate(whole).error).toBeUndefined();
  const pieces = whole.match(/ *(\w+|->|\|>|[^ ])/g);
  const place = fc.nat(pieces.length - 1);
  const edit = fc.tuple(place, fc.nat(2), fc.array(fc.constantFrom(...pieces, "?", "0", "inf"), { maxLength: 2 }));
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 2 }), fc.boolean(), (edits, strict) => {
    const edited = [...pieces];
    for (const [at, removed, added] of edits) edited.splice(at, removed, ...added);
    expectOrderly(open({ strict }).evaluate(edited.join("")));
  });
  fc.assert(property, runs(50));
});

const ODD_NUMBERS = "0 -1 1 2 0.5 -2.5 1e-30 1e30 -1e400 1e99999 inf -inf NaN pi 1/3 50%".split(" ");

test("a format specifier gives text or a proper error", () => {
  const specifier = fc.array(fc.constantFrom(..."<^>+- #0019.eEfsxXob%,_é😀"), { maxLength: 6 });
  const value = fc.constantFrom(
    ...ODD_NUMBERS,
    "3 km/h",
    "-40 °C",
    "2 USD",
    '"añ😀"',
    "true",
    "[1 m]",
    "sqrt",
    "now()",
  );
  const session = open();
  const property = fc.property(value, specifier, (one, signs) => {
    const answer = session.preview(`"{${one}:${signs.join("")}}"`);
    expectOrderly(answer);
    const [, width] = /^[<^>]?(\d+)(?:\.|$)/.exec(signs.join("")) ?? [];
    if (answer.ok && width) expect([...answer.text].length).toBeGreaterThanOrEqual(Number(width));
  });
  fc.assert(property, runs(600));
});

test("a library function gives an answer or a proper error, however odd its arguments", () => {
  const number = fc.constantFrom(...ODD_NUMBERS);
  const quantity = fc.oneof(number, fc.constantFrom("0 m", "2 ft", "20 °C", "inf * s", "3 USD"));
  const argumentFor = (type) => {
    if (type.startsWith("List"))
      return fc.array(argumentFor(type.slice(5, -1)), { maxLength: 3 }).map((all) => `[${all}]`);
    if (type.startsWith("Fn")) return fc.constantFrom("sqrt", "id", "ln", "is_zero", "mod", "gamma");
    if (type === "String") return fc.constantFrom('""', '"a"', '"😀"', '"1e99999 m"', '"H"', '"%"');
    if (type === "Time") return number.map((one) => `(${one}) * s`);
    return type === "DateTime" ? fc.constant("now()") : type === "Scalar" ? number : quantity;
  };
  const calls = TOPICS.flatMap(({ functions = [] }) => functions).map(({ name, signature }) => {
    const types = [...signature.slice(signature.indexOf("(")).matchAll(/: (Fn|[\w<>]+)/g)].map(([, type]) => type);
    return fc.tuple(...types.map(argumentFor)).map((all) => `${name}(${all.join(", ")})`);
  });
  const sessions = [open(), open({ strict: true })];
  const property = fc.property(fc.oneof(...calls), fc.nat(1), (call, one) =>
    expectOrderly(sessions[one].preview(call)),
  );
  fc.assert(property, runs(300));
});

function openUnlessRefused(state) {
  try {
    return open({ state });
  } catch (error) {
    if (error instanceof StateError) return undefined;
    throw error;
  }
}

function placesIn(json, path = []) {
  const inner = typeof json === "object" && json !== null ? Object.entries(json) : [];
  return inner.flatMap(([key, part]) => [[...path, key], ...placesIn(part, [...path, key])]);
}

test("damaged state is refused, or opens and gives proper errors", () => {
  const session = open();
  for (const input of [...DEFINITIONS, ...USES]) expect(session.evaluate(input).error).toBeUndefined();
  const saved = JSON.stringify(session.save());
  const places = placesIn(JSON.parse(saved));
  const at = (json, path) => path.reduce((part, key) => part?.[key], json);
  const replacement = fc.oneof(
    fc.constantFrom(undefined, null, true, -1, 0, 0.3, 1e300, "", "0", "1/0", "x", "__proto__", "fn f(", [], [[]], {}),
    fc.constantFrom(...places).map((path) => at(JSON.parse(saved), path)),
  );
  const property = fc.property(fc.constantFrom(...places), replacement, (path, value) => {
    const state = JSON.parse(saved);
    at(state, path.slice(0, -1))[path.at(-1)] = value;
    const opened = openUnlessRefused(JSON.parse(JSON.stringify(state)));
    if (!opened) return;
    expect(() => [opened.definitions(), opened.history()]).not.toThrow();
    for (const input of [...USES.toReversed(), ...COMMANDS]) expectOrderly(opened.evaluate(input));
    expect(() => open({ state: JSON.parse(JSON.stringify(opened.save())) })).not.toThrow();
  });
  fc.assert(property, runs(60));
});
