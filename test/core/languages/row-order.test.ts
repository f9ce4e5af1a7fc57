import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { once } from "../../../core/once.js";
import { answererFor } from "../../../scripts/compare/answers.mjs";
import { templateInputs } from "../../../scripts/compare/cases.mjs";
import { seededRandom } from "../../../scripts/compare/random.mjs";
import { queryFileInputs } from "../../../scripts/compare/written-inputs.mjs";
import { overlapsIn } from "../../support/overlaps.js";

const [{ text: BUNDLE }] = buildSync({
  stdin: {
    contents: `export * from "./core/index.ts";
      export { PACKS } from "./core/languages/index.ts";
      export { ties } from "./core/reading/matcher/select.ts";`,
    resolveDir: ".",
  },
  bundle: true,
  write: false,
  globalName: "core",
  target: "es2022",
}).outputFiles;

const CASES = [...queryFileInputs(), ...templateInputs(2)].map((one) => ({ options: {}, ...one }));

/** Indexes are built once, so each order needs a copy of the core that has read nothing yet. */
function answersAfter(change, cases = CASES) {
  const core = runInThisContext(`(() => { ${BUNDLE}; return core; })()`);
  for (const { topics } of core.PACKS.values()) change(topics);
  const answerTo = answererFor(core);
  const answers: string[] = [];
  const overlaps = overlapsIn(core.ties, cases, (one) => answers.push(JSON.stringify(answerTo(one))));
  return { answers, overlaps };
}

/** Puts the topics, the rows of each kind and the patterns of each row in another order. */
const reordering = (reorder: (list: unknown[]) => void) => (topics) => {
  reorder(topics);
  for (const rows of topics.flatMap((topic) => Object.values(topic.rows ?? {}))) {
    reorder(rows);
    for (const { says } of rows) if (Array.isArray(says)) reorder(says);
  }
};

function shuffle(list: unknown[], random: () => number): void {
  for (let last = list.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [list[last], list[other]] = [list[other], list[last]];
  }
}

const asWritten = once(() => answersAfter(() => {}));

function inputsChangedBy(change, cases = CASES): string[] {
  const { answers } = answersAfter(change, cases);
  return cases.filter((_, index) => answers[index] !== asWritten().answers[index]).map(({ input }) => input);
}

test("no two rows overlap without a rank on the inputs of the query files and templates", () => {
  expect(CASES.length).toBeGreaterThan(3000);
  expect(asWritten().overlaps).toEqual([]);
}, 300_000);

test("reversing the packs changes no answer", () => {
  expect(inputsChangedBy(reordering((list) => list.reverse()))).toEqual([]);
}, 300_000);

test("shuffling the packs changes no answer", () => {
  const random = seededRandom(process.env.SEED ?? "1");
  expect(inputsChangedBy(reordering((list) => shuffle(list, random)))).toEqual([]);
}, 300_000);

test("taking the ranks away does change answers, and shows overlaps", () => {
  const unranked = (topics) => {
    for (const row of topics.flatMap(({ rows }) => Object.values(rows ?? {}).flat())) row.rank = "usual";
  };
  const some = CASES.slice(0, 500);
  expect(inputsChangedBy(unranked, some)).not.toEqual([]);
  expect(answersAfter(unranked, some).overlaps).not.toEqual([]);
}, 300_000);
