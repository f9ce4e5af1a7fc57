// A revision's answers, which are worked out once and kept in the system's temporary folder.
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { answererFor } from "./answers.mjs";
import { cacheFolder, loadCoreAt } from "./cores.mjs";
import { digestOf } from "./random.mjs";

/** Answers also depend on how they were asked for, and on the locale data in Node. */
function conditions() {
  const sources = ["answers.mjs", "random.mjs"].map((name) => readFileSync(new URL(name, import.meta.url), "utf8"));
  return digestOf([process.version, ...sources].join());
}

/** A map from the key of each case to its answer at `commit`. */
export async function recordedAnswers(commit, cases) {
  const file = join(cacheFolder(commit), `answers-${conditions()}.json`);
  const cached = new Map(existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : []);
  const missing = cases.filter(({ key }) => !cached.has(key));
  if (missing.length > 0) {
    console.error(`Recording ${missing.length} answers of ${commit.slice(0, 7)}…`);
    const answerTo = answererFor(await loadCoreAt(commit));
    for (const one of missing) cached.set(one.key, answerTo(one));
    writeFileSync(`${file}.${process.pid}`, JSON.stringify([...cached]));
    renameSync(`${file}.${process.pid}`, file);
  }
  return new Map(cases.map(({ key }) => [key, cached.get(key)]));
}
