import { printFileNote, printProgram, printSheet, readTextFile } from "../adapters/terminal/files.js";
import { type Answer, createSession, createSheet, type Rates } from "../core/index.js";
import type { RateSource } from "../host/index.js";
import { type Arguments, isProgram, isTable } from "./arguments.js";
import { directOutput } from "./output.js";
import type { Setup } from "./setup.js";

/** Words alone at the top of a program, perhaps underlined. Such a line defines nothing, so nothing is lost with it. */
const TITLE = /^\s*\p{Lu}[\p{L}\p{N}\p{Zs},.:'’&–—-]*\n(?:[=-]{3,}\n)?(?=\s*\S)/u;

/** Runs a program or a sheet on a fresh state. Returns the exit status. */
export async function runFile(
  path: string,
  { options, rates: source }: Setup,
  { flags, words }: Arguments,
): Promise<number> {
  const asJson = flags.has("json");
  const { text, format } = readTextFile(path);
  const noteGuess = (message: string): void =>
    printFileNote(path, { kind: "guess", code: "host-file-read-as", message }, directOutput);
  if (format.encoding === "Windows-1252") noteGuess("Read as Windows-1252, since it is not Unicode.");
  if (isProgram(path)) {
    const run = (program: string): Promise<Answer> =>
      withFreshRates(source, (rates) =>
        createSession({ ...options, rates, strict: true, transient: true }).evaluate(program),
      );
    let answer = await run(text);
    const title = TITLE.exec(text)?.[0] ?? "";
    if (!answer.ok && answer.error.start < title.length && answer.error.kind !== "limit") {
      noteGuess(`Passed over “${title.trim().split("\n")[0]}” as a title. A # before it makes it a comment.`);
      answer = await run(title.replace(/[^\n]/g, " ") + text.slice(title.length));
    }
    printProgram({ path, text }, answer, asJson, directOutput);
    return answer.ok ? 0 : 1;
  }
  const table = isTable(path);
  const asked = words.slice(1).join(" ").replace(/\s+/g, " ") || "total";
  const sheet = table ? `${text.replace(/\n+$/, "")}\n${asked}` : text;
  const answers = await withFreshRates(source, (rates) =>
    createSheet({ ...options, rates }).evaluate(sheet, { table }),
  );
  const form = asJson ? "json" : flags.has("labels") || directOutput.stdout.isTTY ? "labelled" : "bare";
  printSheet({ path, text: sheet }, answers, form, directOutput);
  return answers.some((answer) => answer?.ok === false) ? 1 : 0;
}

/** Asks the feeds only if money was exchanged, and calculates again only if that brought other rates. */
async function withFreshRates<Result>(source: RateSource, run: (rates: () => Rates) => Result): Promise<Result> {
  let used: Rates | undefined;
  const result = run(() => {
    used ??= source.current();
    return used;
  });
  if (used) await source.settle();
  return used && used !== source.current() ? run(() => source.current()) : result;
}
