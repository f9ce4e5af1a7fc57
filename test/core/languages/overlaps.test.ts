import { describe, expect, test } from "vitest";
import { resultOrRefusal } from "../../../core/errors.js";
import { PACKS } from "../../../core/languages/index.js";
import { grammarOf, layersOf, rulebookOf } from "../../../core/reading/grammar.js";
import { fitsOutline } from "../../../core/reading/matcher/outline.js";
import { select, ties } from "../../../core/reading/matcher/select.js";
import { namesIn, readersWith } from "../../support/matcher.js";
import { nameOf, overlapsIn } from "../../support/overlaps.js";
import { inputMaker } from "../../support/row-inputs.js";

const DRAWS_PER_PATTERN = 30 * Number(process.env.RUNS ?? 1);

/** Inputs made from the patterns of the first layer, and a way to try rows where each pattern would begin. */
function trialsOf(layers, language = "en") {
  const book = rulebookOf(layers, false);
  const readerOf = readersWith(grammarOf(book), language);
  const inputsOf = inputMaker(book, readerOf);
  const trials = namesIn(layers[0], "rows").flatMap((kind) =>
    book
      .patterns(kind)
      .filter(({ nearness }) => nearness === 0)
      .flatMap((pattern) => inputsOf(pattern, DRAWS_PER_PATTERN).map((input) => ({ ...input, kind, pattern }))),
  );
  const at = ({ pattern, input, before, hints }, look) =>
    resultOrRefusal(() => {
      const reader = readerOf(input);
      if (!reader) return undefined;
      const left = pattern.left && readerOf(before)?.whole();
      if (pattern.left && !left) return undefined;
      reader.index = reader.items.filter(({ end }) => end <= before.length).length;
      reader.hints = hints;
      return look(reader, left);
    });
  return { book, trials, at };
}

const overlapsOf = ({ trials, at }) =>
  overlapsIn(ties, trials, (trial) => at(trial, (reader, left) => reader.match(trial.kind, left)));

describe.each([...PACKS.keys()])("on inputs made from the rows of %s", (language) => {
  const made = trialsOf(layersOf(language), language);
  const { book, trials, at } = made;

  test("no two rows overlap without a rank between them", () => {
    expect(overlapsOf(made)).toEqual([]);
  }, 300_000);

  const fitting = () =>
    trials.filter(
      (trial) => at(trial, (reader, left) => select(reader, [trial.pattern], 0, left) !== undefined) === true,
    );

  test("nearly every pattern fits some input made from it, and neither index nor outline hides it there", () => {
    const fits = fitting();
    const all = new Set(trials.map(({ pattern }) => pattern));
    expect(new Set(fits.map(({ pattern }) => pattern)).size / all.size).toBeGreaterThan(0.9);
    const isOffered = ({ kind, pattern }, reader) =>
      book.rows(kind, !!pattern.left).index(reader.hints).candidates(reader).includes(pattern) &&
      fitsOutline(reader, pattern);
    const hidden = fits.filter((trial) => at(trial, (reader) => isOffered(trial, reader)) !== true);
    expect(hidden.map(({ pattern, input }) => `${nameOf(pattern)}: ${input}`)).toEqual([]);
  }, 300_000);
});

describe("a new row with no example", () => {
  const overlapsWith = (...phrase) => {
    const [english] = layersOf("en");
    const made = trialsOf([[{ rows: { phrase } }], english]);
    return overlapsOf(made);
  };
  const doubled = { says: "{a} duplicated|copied", means: "double" };

  test("is reported when it takes another's words", () => {
    expect(overlapsWith(doubled, { says: "{a} copied|echoed", means: "triple" })).toEqual([
      expect.stringMatching(
        /^“\{a\} copied\|echoed” \(triple\) and “\{a\} duplicated\|copied” \(double\) both fit: .* copied/,
      ),
    ]);
  });

  test("is reported when it has the same meaning with its holes swapped", () => {
    const swapped = [
      { says: "{a} sans {b}", means: "difference" },
      { says: "{b} sans {a}", means: "difference" },
    ];
    expect(overlapsWith(...swapped)).toHaveLength(1);
  });

  test("is not once it is ranked, or if it builds the same", () => {
    expect(overlapsWith(doubled, { says: "{a} copied|echoed", means: "triple", rank: "preferred" })).toEqual([]);
    expect(overlapsWith(doubled, { says: "{a} copied|echoed", means: "double" })).toEqual([]);
  });
});
