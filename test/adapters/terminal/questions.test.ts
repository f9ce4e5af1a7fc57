import { PassThrough } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { runPrompt } from "../../../adapters/terminal/interactive.js";
import { statusLines } from "../../../adapters/terminal/notepad/details.js";
import { paint } from "../../../adapters/terminal/style.js";
import { parseArguments } from "../../../cli/arguments.js";
import { calculateLocally } from "../../../cli/local.js";
import { directOutput } from "../../../cli/output.js";
import { createSession, createSheet } from "../../../core/index.js";
import { isolatedEnv } from "../../../scripts/pseudo-terminal.mjs";
import { temporaryFolder } from "../../support/folders.js";
import { askAboutEither } from "../../support/questions.js";

const QUESTION = "6 * either{7|8}";
const LIST = "  1. as 7: 42\n     6 * 7\n  2. as 8: 48\n     6 * 8";

beforeEach(() => {
  askAboutEither();
  for (const [name, value] of Object.entries({ ...isolatedEnv(temporaryFolder()), TERM: "xterm" }))
    vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
});

async function runOnce(...args: string[]) {
  const written = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    const spy = vi.spyOn(directOutput[name], "write").mockImplementation((text) => {
      written[name] += stripVTControlCharacters(text);
    });
    onTestFinished(() => spy.mockRestore());
  }
  return { status: await calculateLocally(parseArguments(args)), ...written };
}

test("a single run lists the choices and fails", async () => {
  expect(await runOnce(QUESTION)).toEqual({
    status: 1,
    stdout: "",
    stderr: `question: Which did you mean?\n  ${QUESTION}\n      ^^^^^^^^^^^\n${LIST}\n`,
  });
});

test("--json prints them", async () => {
  const { status, stdout } = await runOnce("--json", QUESTION);
  expect([status, JSON.parse(stdout).error.choices[1]]).toEqual([1, { label: "as 8", input: "6 * 8", text: "48" }]);
});

test.each([
  ["full", true, "\r"],
  ["plain", false, "\n"],
])("at the %s prompt, only a listed number in the next input picks", async (_, isTTY, enter) => {
  const session = createSession();
  const engine = { run: async (text: string) => session.evaluate(text), session: async () => session };
  const stdin = Object.assign(new PassThrough(), { isTTY, setRawMode() {} });
  const screen = Object.assign(new PassThrough(), { isTTY });
  let shown = "";
  screen.on("data", (data) => {
    shown += stripVTControlCharacters(String(data)).replaceAll("\r", "");
  });
  stdin.write([QUESTION, "2", "2", QUESTION, "3", QUESTION, "", "1", "quit", ""].join(enter));
  const options = { engine, prompt: "> ", asJson: false, dataFolder: temporaryFolder() };
  await runPrompt(options, { stdin, stdout: screen, stderr: screen });
  expect(session.history().map(({ text }) => text)).toEqual(["48", "2", "3", "1"]);
  await vi.waitFor(() => expect(shown).toContain(`${LIST}\nType a number to pick one`));
});

test("the notepad lists what to write for each choice", () => {
  const [answer] = createSheet().evaluate(QUESTION);
  expect(statusLines(answer, 80, 5).map((line) => paint(line, "plain").trim())).toEqual([
    "Which did you mean?",
    "1. as 7",
    "6 * 7",
    "2. as 8",
    "6 * 8",
  ]);
});
