import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../support/inputs.js";
import { QUERY_FILES } from "../../support/queries.js";
import { open } from "../../support/session.js";

/** Where a space may come or go without joining or dividing a word or a number: around a sign, and before a unit. */
const GAPS =
  /(?<=[\w)%"']) ?(?=[/*×^+]|-(?!>))|(?<=[/*×^+]|[\w)%"'] ?-) ?(?=[\w($€£])|(?<=\d) ?(?=[a-zA-Z%°])|(?<=\d ?x) ?(?=\d)/g;

const whole = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.constantFrom(10, 12, 16, 20, 60, 100, 250, 1080, 1920));
const PIECES = {
  N: whole.map(String),
  D: fc.constantFrom("1.5", "6.02", "0.25", "3", "40"),
  U: fc.constantFrom("kg", "cup", "km", "Hz", "ms", "h", "inch", "deg", "%", "mph", "km/h", "USD"),
  S: fc.constantFrom("+", "-", "*", "/", "x", "×", "^"),
};
const TEMPLATES = [
  "N/N U",
  "N/N U in U",
  "N/N U S N",
  "N S N/N U",
  "N/N/N",
  "N S N S N",
  "N U S N U",
  "N U/N U",
  "N km at N U",
  "N U in km/h",
  "D x 10^N/D x 10^N",
  "N/D S 10^N",
  "NxN/NxN",
  "N/NxN",
  "$N/N U",
  "$N-$N",
  "N-N U",
  "N divided by N/N",
  "N/N squared",
  "N/N of N",
  "N/N million",
  "N N/N U",
  "sqrt N/N",
];

const templated = fc
  .constantFrom(...TEMPLATES)
  .chain((template) =>
    fc
      .tuple(...template.split(/(?<![A-Z])([NDUS])(?![A-Z])/).map((piece) => PIECES[piece] ?? fc.constant(piece)))
      .map((pieces) => pieces.join("")),
  );

/** The digits of a date, words with digits in them and hyphenated words are one token. */
const isOneToken = (input) => /\d+[-/]\d+[-/]\d{4}|\d{4}[-/]\d|\d[eE][-+]?\d|0[xob]\w|\dd\d|\w-[a-z]/.test(input);
const written = QUERY_FILES.flatMap(([, queries]) => queries).filter(
  ({ input, locale }) => locale === "en-US" && !input.includes(";;") && !isOneToken(input),
);

function respaced(input, spaces) {
  let count = 0;
  return input.replace(GAPS, () => (spaces[count++ % spaces.length] ? " " : ""));
}

const isFlagged = ({ notes }) =>
  notes.some(({ kind, code }) => kind === "guess" || (kind === "warning" && !code.startsWith("rates")));

/** Two spellings, if each has an answer that is not flagged and the two differ. */
function silentChange(session, one, other) {
  const [first, second] = [one, other].map((input) => session.preview(input));
  if (!first.ok || !second.ok || isFlagged(first) || isFlagged(second) || first.text === second.text) return undefined;
  const inFirstUnit =
    first.unit && first.unit !== second.unit ? session.preview(`(${other}) -> ${first.unit}`) : second;
  const isSame = Math.abs(inFirstUnit.value - first.value) <= Math.abs(first.value) * 1e-12;
  return isSame ? undefined : `${one} = ${first.text}, but ${other} = ${second.text}`;
}

const spacing = fc.array(fc.boolean(), { minLength: 6, maxLength: 6 });

test.each([
  ["templates", templated.filter((input) => !isOneToken(input)), 600],
  ["written queries", fc.constantFrom(...written.map(({ input }) => input)), 400],
])("respacing %s never changes an answer in silence", (_, inputs, count) => {
  const session = open();
  const changes = fc
    .sample(fc.tuple(inputs, spacing), runs(count))
    .flatMap(([input, spaces]) => silentChange(session, input, respaced(input, spaces)) ?? []);
  expect([...new Set(changes)]).toEqual([]);
});

test("a silent change is found out", () => {
  expect(respaced("800/20% + 5kg", [true])).toBe("800 / 20 % + 5 kg");
  expect(respaced("800 / 20 % + 5 kg", [false])).toBe("800/20%+5kg");
  expect(silentChange(open(), "6 / 2", "6 / 3")).toBe("6 / 2 = 3, but 6 / 3 = 2");
});
