import { statSync } from "node:fs";
import { printAnswer, printJson } from "../adapters/terminal/index.js";
import { Calculator, decodeText } from "../host/index.js";
import { type Arguments, expressionOf, isProgram, isTable, UsageError } from "./arguments.js";
import { directOutput } from "./output.js";
import { explainFault, finishErasure, LOCAL_KEY, openOwnState } from "./own-state.js";
import { readSetup, type Setup } from "./setup.js";

/** Well past the core's limit on input, which is then the one to refuse; an endless pipe stops here. */
const MAX_INPUT_BYTES = 8 << 20;
const OUR_FILE = /\.(nbt|numby|calc|txt|csv|tsv)$|^\.{1,2}[\\/]/i;
const PATH = /[\\/]|\.[a-z]\w*$/i;

/** Answers the command line, a file or standard input, or opens the prompt. Returns the exit status. */
export async function calculateLocally(args: Arguments): Promise<number> {
  const asJson = args.flags.has("json");
  const path = fileOf(args);
  const setup = await readSetup(args);
  try {
    if (path !== undefined) {
      const options = { ...setup.options, args: args.words };
      return await (await import("./file.js")).runFile(path, { ...setup, options }, args);
    }
    const input = expressionOf(args) ?? (process.stdin.isTTY ? undefined : await readStandardInput());
    if (input === undefined) return await (await import("./prompt.js")).openPrompt(setup, asJson);
    if (input.trim() === "") throw new UsageError("There is nothing to calculate.");
    return await answerOnce(input, setup, asJson);
  } finally {
    setup.rates.close();
  }
}

/** `budget.calc` is a file even when it is missing; `notes.md` or `a/b` only when it is there. */
function fileOf({ flags, words }: Arguments): string | undefined {
  const [first] = words;
  if (first === undefined || flags.has("expression")) return undefined;
  if (words.length === 1) return OUR_FILE.test(first) || (PATH.test(first) && isFile(first)) ? first : undefined;
  // The words after a program are its `args()`, unless one is another program.
  if (isProgram(first) && !words.slice(1).some(isProgram)) return first;
  // The words after a table say what to work out.
  if (isTable(first) && !words.slice(1).some((word) => OUR_FILE.test(word))) return first;
  if (OUR_FILE.test(first)) throw new UsageError("Give one file, and nothing after it.");
  return undefined;
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() === false;
  } catch {
    return false;
  }
}

async function answerOnce(text: string, { host, rates, options }: Setup, asJson: boolean): Promise<number> {
  const state = await openOwnState(host);
  const { store } = state;
  try {
    const calculator = new Calculator({
      store,
      rates,
      defaults: options,
      onFault: (error) => explainFault(error, host),
    });
    const outcome = await calculator.run({ key: LOCAL_KEY, text });
    const answer = await finishErasure(outcome.answer, state);
    (asJson ? printJson : printAnswer)(text, answer, directOutput);
    return answer.ok ? 0 : 1;
  } finally {
    await store.close();
  }
}

async function readStandardInput(): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_INPUT_BYTES) break;
  }
  return decodeText(Buffer.concat(chunks));
}
