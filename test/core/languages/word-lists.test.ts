import { describe, expect, test } from "vitest";
import { COMMANDS } from "../../../core/assist/command-forms.js";
import { createSheet } from "../../../core/index.js";
import { commands } from "../../../core/languages/en/commands.js";
import { sheets } from "../../../core/languages/en/sheets.js";
import { PACKS } from "../../../core/languages/index.js";
import { lexiconOf } from "../../../core/model/lexicon.js";
import { SETTINGS } from "../../../core/state/settings.js";
import { answers, open } from "../../support/session.js";

const wordLists = { ...commands.lists, ...sheets.lists };

describe.each([...PACKS])("the pack %s", (language, pack) => {
  const lexicon = lexiconOf(language);
  const meanings = (list) => new Set(lexicon.list(list).values());

  test("has its words in lower case, as they are looked up", () => {
    const words = Object.keys(wordLists).flatMap((list) => lexicon.words(list));
    expect(words.filter((word) => !word || word !== word.toLowerCase().trim())).toEqual([]);
  });

  test("has words only for what exists", () => {
    expect(meanings("command")).toEqual(new Set(COMMANDS.map(({ name }) => name)));
    expect([...meanings("setting")].filter((name) => !SETTINGS.has(name))).toEqual([]);
    for (const list of ["helpIndex", "listing", "totalHeading"])
      expect(meanings(list), list).toEqual(new Set(Object.values(wordLists[list])));
    const inputs = ["listing", "unitTopic"].flatMap((list) => lexicon.words(list).map((word) => `list ${word}`));
    expect(inputs.filter((input) => !open({ language }).evaluate(input).ok)).toEqual([]);
  });

  test("shows each command by a word that runs it", () => {
    const lines = open({ language }).evaluate("help commands").text.split("\n");
    expect(lines.map((line) => lexicon.list("command").get(line.split(" ")[0]))).toEqual(
      COMMANDS.map(({ name }) => name),
    );
  });

  test("names the words that confirm erasing", () => {
    const session = open({ language });
    const [, confirmation] = /[“„](.*)[”“]/.exec(session.evaluate("forget me").text);
    expect(session.evaluate(confirmation).erased).toBe(true);
  });

  test("has true examples in its help", () => {
    for (const { examples } of pack.help ? [pack.help, ...pack.help.pages] : []) {
      const session = open({ locale: new Intl.Locale(language).maximize().baseName.replace(/-[A-Z][a-z]{3}/, "") });
      for (const [input, shows] of examples) expect(session.evaluate(input).text, input).toContain(shows);
    }
  });
});

describe("German commands", () => {
  answers(
    `
    x = 4 ;; variablen => x = 4
    x = 4 ;; vars => x = 4
    x = 4 ;; rückgängig => „x = 4“ ist rückgängig gemacht.
    2 + 3 ;; verlauf alles => 2 + 3 = 5
    setze stellen auf 3 ;; 2/3 => ≈ 0,667
    setze währung CHF => currency ist jetzt CHF.
    miete = 4 ;; vergiss mite => error name Du hast nichts namens „mite“ definiert. Ist „miete“ gemeint?
    liste einheitn => error name Ist „einheiten“ gemeint?
    verlauf = 7 ;; verlauf => 7
  `,
    { locale: "de-DE" },
  );
  answers("verlauf => error name");

  test("have help, completion and colour", () => {
    const session = open({ locale: "de-DE" });
    expect(session.evaluate("hilfe zu einheiten").text).toMatch(/^Beträge behalten/);
    expect(session.evaluate("hilfe dates").text).toMatch(/^Write a date/);
    expect(session.complete("verl").candidates[0]).toEqual({
      text: "verlauf",
      kind: "command",
      detail: "Deine letzten Ergebnisse",
    });
    expect(session.complete("liste wä").candidates[0].text).toBe("währungen");
    expect(session.complete("5 kg nach p").candidates[0].detail).toBe("pound (Mass)");
    expect(session.highlight("hilfe")).toEqual([{ role: "keyword", text: "hilfe" }]);
  });
});

test("a German sheet has its headings, totals and notes", () => {
  const lines = ["Taxi 30 €", "Tag 2", "Hotel 90 €", "Essen 20 €", "Summe", "Zwischensumme 110 €", "Durchschnitt:"];
  const all = createSheet({ locale: "de-DE" }).evaluate(lines.join("\n"));
  expect(all.map((answer) => answer?.value)).toEqual(["30", undefined, "90", "20", "110", "110", "55"]);
  expect(all.at(-1).notes.map(({ message }) => message)).toEqual([
    "Umfasst 2 Zeilen darüber.",
    "Reicht nicht bis „Taxi 30 €“ und den Zeilen dabei. Für alles schreib „Gesamtsumme“.",
  ]);
});
