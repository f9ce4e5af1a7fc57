import { textOf } from "./cases.mjs";
import { linesOf } from "./differences.mjs";

const LONGEST_LINE = 400;

const oneLine = (text) => text.replaceAll("\n", "⏎").slice(0, LONGEST_LINE);
const count = (items) => items.length.toLocaleString("en-US");

function describe(answer, className) {
  if (!answer) return "(nothing)";
  if (answer.threw) return `threw ${answer.threw}`;
  if (className === "other") return JSON.stringify(answer);
  if (!answer.ok) {
    const { kind, start, end, unfinished, message } = answer.error;
    return `${kind} error at ${start}-${end}${unfinished ? ", unfinished" : ""}: ${message}`;
  }
  const shown = `${[...answer.printed, answer.text].join("\n")}  [${answer.reading}]`;
  if (className === "value") return `${shown}  value ${answer.value} ${answer.unit ?? ""}`;
  if (className !== "notes") return shown;
  const notes = answer.notes.map(
    ({ kind, message, alternative }) => `${kind}: ${message}${alternative ? ` (${alternative.input})` : ""}`,
  );
  return notes.join(" | ") || "(no notes)";
}

function printExample(difference) {
  const { origin, options, sheet, line, before, after } = difference;
  const setting = [origin, ...Object.entries(options).map((entry) => entry.join("="))];
  if (sheet) setting.push(`line ${line + 1} of a sheet`);
  console.log(`\n  ${oneLine(textOf(difference))}    (${setting.join(", ")})`);
  console.log(`    - ${oneLine(describe(linesOf(before)[line], difference.class))}`);
  console.log(`    + ${oneLine(describe(linesOf(after)[line], difference.class))}`);
}

function printCounts(label, items) {
  const mutated = items.filter(({ origin }) => origin === "mutation");
  const sensible = items.filter(({ origin }) => origin !== "mutation");
  console.log(label.padEnd(46) + count(sensible).padStart(9) + count(mutated).padStart(11));
}

export function printReport({ commit, compared, classes, differences, examples }) {
  const groups = classes.map((one) => ({ ...one, members: differences.filter((found) => found.class === one.name) }));
  console.log(`${count(differences)} of ${count(compared)} answers differ from ${commit.slice(0, 7)}.\n`);
  console.log(`${"sensible".padStart(55)}${"mutations".padStart(11)}`);
  printCounts("inputs", compared);
  printCounts(
    "answered by the revision",
    compared.filter(({ before }) => linesOf(before).some((answer) => answer?.ok)),
  );
  console.log();
  for (const { name, title, members } of groups) printCounts(name.padEnd(10) + title, members);
  for (const { title, members } of groups) {
    if (members.length > 0 && examples > 0) console.log(`\n== ${title} ==`);
    for (const difference of members.slice(0, examples)) printExample(difference);
  }
}
