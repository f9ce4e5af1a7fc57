import { expect, test } from "vitest";
import { answers, ask, open } from "../../support/session.js";

answers(
  `
  1 ;; 2 ;; total => 3 | note Umfasst die letzten 2 Antworten.
  1 ;; total => 1 | note Umfasst nur die letzte Antwort.
  m = 4 => 4 | note „m“ ist auch eine Einheit
  set digits viele => error runtime „viele“ ist kein Wert für digits. Gib eine Zahl von 1 bis 30 an, oder „default“.
  5 NOK in EUR => error runtime Für NOK
  f(x, x) = 1 => error name „x“ kommt zweimal vor.
  use extra::colour => error name There is no module called “extra::colour”. Did you mean “extra::color”?
  `,
  { language: "de" },
);

test("a note has one code in every language", () => {
  const notes = ["en", "de"].flatMap((language) => ask("5 USD in EUR", { language }).notes);
  expect(notes).toEqual([
    { kind: "rates", code: "rates-source", message: "Rates: Test bank, 2026-12-18." },
    { kind: "rates", code: "rates-source", message: "Kurse: Test bank, 2026-12-18." },
  ]);
});

test("a StateError is in English, whatever the language", () => {
  expect(() => open({ language: "de", state: { format: 99 } })).toThrow("has format 99, from a newer Reckoner");
  expect(() => open({ language: "de", state: "text" })).toThrow("something else where an object should be");
});

test("help and completion word what a setting takes", () => {
  const session = open();
  expect(session.preview("help settings").text).toContain("answers show. Takes a number from 1 to 30.");
  expect(session.preview("help digits").text).toContain("answers show. Takes a number from 1 to 30.");
  expect(session.preview("set digits").text).toContain("give a number from 1 to 30.");
  expect(session.complete("set dig").candidates[0].detail).toBe("Takes a number from 1 to 30");
});
