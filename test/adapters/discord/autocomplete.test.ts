import fc from "fast-check";
import { expect, test } from "vitest";
import { choicesFor, withoutHints } from "../../../adapters/discord/autocomplete.js";

const suggestions = (text: string, history = []) => ({
  answer: { ok: true, kind: "value", text, notes: [] },
  completion: { start: 0, end: 0, candidates: [] },
  history,
});

test.each([
  ["2 m  # ‹= 2 m› + 5'11\"", "2 m + 5'11\""],
  ["5'11\"  # ‹= 71 in› + 6'2\"", "5'11\" + 6'2\""],
  ["1 + 1 # ‹= 2› + 1  # ‹= 3›", "1 + 1 + 1"],
  ['"a  # ‹b›"', '"a  # ‹b›"'],
  ["1 + 1 # a comment", "1 + 1 # a comment"],
])("what is typed around a hint is kept: %s", (typed, meant) => {
  expect(withoutHints(typed)).toBe(meant);
});

test("an input that cannot be offered whole gets no choices, since Enter would pick one", () => {
  for (const typed of ["1 + ".repeat(30), "x = 1\nx + 1"]) {
    expect(choicesFor(typed, suggestions("2", [{ input: "1 + 1", text: "2" }]))).toEqual([]);
  }
});

test("an answer is never shown without the start of each guess and warning", () => {
  const notes = [
    { kind: "guess", message: "Took “gallon” as the US gallon. For the imperial one, write “imp gal”." },
    { kind: "warning", message: "These rates are stale: 9 days old." },
    { kind: "rates", message: "Rates: ECB." },
  ];
  const nameFor = (length: number, markupNotes?: string[]) => {
    const plain = suggestions("42");
    const answer = { ...plain.answer, notes: markupNotes ? [] : notes };
    return choicesFor("1".repeat(length), { ...plain, answer }, markupNotes)[0].name;
  };
  const names = Array.from({ length: 100 }, (_, index) => nameFor(index + 1));
  const answered = names.filter((name) => name.includes("42"));
  expect(answered[0]).toMatch(/‹= 42 ⚠ Took “gallon” as the US gallon\..* ⚠ These rates are stale: 9 days old\.›$/);
  for (const name of answered) expect(name).toMatch(/⚠ Took “gallon” as the US.*⚠ These rates are stale/);
  expect(names[60]).toContain("‹⚠ Took “gallon”");
  expect(nameFor(1, ["Struck out."])).toContain("‹= 42 ⚠ Struck out.›");
});

test("every choice fits, and its name means its value", () => {
  const piece = fc.constantFrom("1", "a", " ", '"', "'", "\\", "#", "›", "💶", "\n", "+ 2 ");
  const text = fc.array(piece, { maxLength: 70, size: "max" }).map((pieces) => pieces.join(""));
  const history = fc.array(fc.record({ input: text, text }), { maxLength: 40, size: "max" });
  fc.assert(
    fc.property(fc.oneof(text, fc.constant("")), text, history, (typed, answer, past) => {
      const choices = choicesFor(typed.replaceAll("\n", ""), suggestions(answer, past));
      expect(choices.length).toBeLessThanOrEqual(25);
      for (const { name, value } of choices) {
        expect(name.length).toBeLessThanOrEqual(100);
        expect(name.isWellFormed()).toBe(true);
        expect(withoutHints(name)).toBe(value);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
