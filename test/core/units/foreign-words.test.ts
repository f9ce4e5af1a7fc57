import { expect, test } from "vitest";
import { isForeignWord } from "../../../core/units/foreign-words.js";

test.each(["Millionen", "млн", "kilometrów", "dakika", "dólares", "ドル", "Stunden", "miljoner", "рублей"])(
  "%s is a foreign word in English too",
  (word) => expect(isForeignWord(word, "en-US")).toBe(true),
);

test.each(["Alice", "Canada", "Kanada", "lunch", "Netflix"])("%s is not", (word) => {
  expect(isForeignWord(word, "en-US")).toBe(false);
  expect(isForeignWord(word, "de-DE")).toBe(false);
});

test("a locale that Discord lacks has its own words", () => {
  expect(isForeignWord("tundi", "et-EE")).toBe(true);
  expect(isForeignWord("tundi", "en-US")).toBe(false);
});
