// Compares the whole answers of the working tree's core with those of a git revision. Exits with 1 if any differ.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { answererFor } from "./compare/answers.mjs";
import { allCases, textOf } from "./compare/cases.mjs";
import { commitOf, loadWorkingCore, RELEASE } from "./compare/cores.mjs";
import { CLASSES, differenceBetween, fieldsIn } from "./compare/differences.mjs";
import { recordedAnswers } from "./compare/recorded.mjs";
import { printReport } from "./compare/report.mjs";

const USAGE = `npm run compare -- [REVISION] [OPTIONS]     REVISION is ${RELEASE} unless given

  --class A,B    only these classes: ${CLASSES.map(({ name }) => name).join(", ")}
  --match REGEX  only inputs that match, in any letter case
  --sensible     only inputs from fixtures, tests, the manual and templates
  --mutations    only inputs that were mutated
  --show N       examples of each class; 5 unless given
  --json FILE    write every difference there, with both answers`;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    class: { type: "string" },
    match: { type: "string" },
    sensible: { type: "boolean" },
    mutations: { type: "boolean" },
    show: { type: "string", default: "5" },
    json: { type: "string" },
    help: { type: "boolean" },
  },
});

const classes = CLASSES.filter(({ name }) => flags.class?.split(",").includes(name) ?? true);
const hasUnknownClass = flags.class !== undefined && classes.length !== flags.class.split(",").length;
if (flags.help || hasUnknownClass || positionals.length > 1 || !/^\d+$/.test(flags.show)) {
  console.log(USAGE);
  process.exit(flags.help ? 0 : 2);
}

const pattern = new RegExp(flags.match ?? "", "i");
const isWanted = (one) =>
  (flags.sensible === flags.mutations || (one.origin === "mutation") === Boolean(flags.mutations)) &&
  pattern.test(textOf(one));

const commit = commitOf(positionals[0] ?? RELEASE);
const cases = allCases();
const recorded = await recordedAnswers(commit, cases);
const knownFields = fieldsIn(recorded.values());
const answerTo = answererFor(await loadWorkingCore());

const compared = cases.filter(isWanted).map((one) => ({ ...one, before: recorded.get(one.key) }));
const differences = compared
  .flatMap(({ key: _, ...one }) => {
    const after = answerTo(one);
    const difference = differenceBetween(one.before, after, knownFields);
    return classes.some(({ name }) => name === difference?.class) ? { ...difference, ...one, after } : [];
  })
  .sort((one, other) => textOf(one).length - textOf(other).length);

printReport({ commit, compared, classes, differences, examples: Number(flags.show) });
if (flags.json) writeFileSync(flags.json, `${JSON.stringify(differences, null, 1)}\n`);
process.exitCode = differences.length > 0 ? 1 : 0;
