import { createInterface } from "node:readline";
import type { Choice } from "../../../core/index.js";
import { withoutControls } from "../../../host/index.js";
import { type Output, printAnswer, printJson } from "../print.js";
import { choicesOf, type Engine, HOW_TO_PICK, picked, QUIT, wantsMore } from "./engine.js";

/** The prompt for a terminal that cannot be drawn on, or whose output goes elsewhere. It writes no escape sequence. */
export async function runPlainPrompt(
  { engine, prompt, asJson }: { engine: Engine; prompt: string; asJson: boolean },
  terminal: Output & { stdin: NodeJS.ReadStream },
): Promise<void> {
  const ask = (text: string): unknown => terminal.stderr.write(withoutControls(text));
  let pending = "";
  let choices: Choice[] = [];
  let calculation: AbortController | undefined;
  const interrupt = (): void => {
    pending = "";
    choices = [];
    ask(calculation ? "\n" : `\n${prompt}`);
    calculation?.abort();
  };
  const reader = createInterface({ input: terminal.stdin, terminal: false });
  process.on("SIGINT", interrupt);
  ask(prompt);
  for await (const line of reader) {
    const text = picked(line, choices) ?? pending + line;
    if (QUIT.test(text)) break;
    calculation = new AbortController();
    const answer = text.trim() === "" ? undefined : await engine.run(text, calculation.signal);
    calculation = undefined;
    pending = answer && wantsMore(text, answer) ? `${text}\n` : "";
    if (answer && !pending) (asJson ? printJson : printAnswer)(text, answer, terminal);
    choices = choicesOf(answer);
    if (choices.length > 0) ask(`${HOW_TO_PICK}\n`);
    ask(pending ? "… " : prompt);
  }
  process.off("SIGINT", interrupt);
  reader.close();
}
