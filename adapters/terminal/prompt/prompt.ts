import type { Answer, Choice } from "../../../core/index.js";
import { choiceLines, explainedLines, headingOf, plotLines } from "../answer-lines.js";
import { actionOf } from "../bindings.js";
import { helpLines } from "../key-help.js";
import { printProblem, writeJson, writeLines } from "../print.js";
import { type Line, piece, splitLines } from "../style.js";
import { underline, wrapHanging } from "../text/layout.js";
import { Device, isInteractive, type Terminal } from "../tty/device.js";
import type { Key } from "../tty/keys.js";
import { choicesOf, type Engine, HOW_TO_PICK, picked, QUIT, wantsMore } from "./engine.js";
import { InputHistory } from "./history.js";
import { Input } from "./input.js";
import { runPlainPrompt } from "./plain.js";
import { inputRows, Region, withCarets } from "./region.js";

export interface PromptOptions {
  engine: Engine;
  /** What stands before the input. */
  prompt: string;
  asJson: boolean;
  dataFolder: string;
}

const KEYS = /^\s*help keys\s*$/i;
/** Its answer is pasted back in, so no line of it may be broken. */
const EXPORT = /^\s*export\b/im;
const NOTICE_AFTER_MS = 500;

/** Answers inputs until `quit` or Ctrl-D. */
export async function runPrompt(options: PromptOptions, terminal: Terminal): Promise<void> {
  if (!isInteractive(terminal)) return runPlainPrompt(options, terminal);
  writeLines(terminal.stdout, [[piece("faint", "Type a calculation, ? for help, “help keys” or quit.")]]);
  await new Prompt(options, terminal).run();
}

class Prompt {
  private readonly history: InputHistory;
  private readonly device: Device;
  private readonly region: Region;
  /** Keys wait here while a calculation runs, so that nothing typed ahead is lost. */
  private readonly keys: Key[] = [];
  private wake: (() => void) | undefined;
  /** Set while the prompt waits for a key. */
  private input: Input | undefined;
  private calculation: AbortController | undefined;
  /** Of the question just asked. Only the next input can pick one. */
  private choices: Choice[] = [];

  constructor(
    private readonly options: PromptOptions,
    private readonly terminal: Terminal,
  ) {
    this.history = new InputHistory(options.dataFolder, (message) => printProblem(message, terminal));
    this.device = new Device(terminal, "inline", { press: (key) => this.receive(key), repaint: () => this.draw() });
    this.region = new Region(this.device);
  }

  async run(): Promise<void> {
    try {
      while (await this.converse(new Input(await this.options.engine.session(), this.history)));
    } finally {
      this.device.close();
    }
  }

  private receive(key: Key): void {
    if (this.calculation && actionOf("Prompt", key) === "cancel") {
      this.keys.length = 0;
      this.calculation.abort();
    } else {
      this.keys.push(key);
      this.wake?.();
    }
  }

  private async nextKey(input: Input): Promise<Key> {
    for (;;) {
      const key = this.keys.shift();
      if (key) return key;
      this.input = input;
      this.draw();
      await new Promise<void>((wake) => {
        this.wake = wake;
      });
      this.input = undefined;
    }
  }

  private draw(): void {
    if (this.input) this.region.draw(this.input.rows(this.options.prompt, this.device.size));
  }

  /** Reads one input and answers it. False when the person leaves. */
  private async converse(input: Input): Promise<boolean> {
    const { editor } = input;
    const choices = this.choices.splice(0);
    for (;;) {
      const key = await this.nextKey(input);
      if (input.press(key)) continue;
      const action = actionOf("Prompt", key);
      if (action === "clearScreen") {
        this.region.abandon();
        this.device.write("\x1b[H\x1b[2J");
      } else if (action === "suspend") {
        this.region.leave(this.echo(input.highlighted()));
        this.device.suspend();
      } else if (action === "end" || (action === "submit" && QUIT.test(editor.text))) {
        this.region.leave(this.echo(input.highlighted()));
        return false;
      } else if (action === "cancel") {
        const hint = editor.text === "" ? "(Ctrl-D or quit to leave)" : "^C";
        this.region.leave(this.echo([...input.highlighted(), piece("faint", hint)]));
        return true;
      } else if (await this.submit(input, choices)) {
        return true;
      }
    }
  }

  /** False if the input goes on in another line. */
  private async submit(input: Input, choices: Choice[]): Promise<boolean> {
    const { editor } = input;
    const choice = picked(editor.text, choices);
    if (choice !== undefined) editor.replaceAll(choice);
    const { text } = editor;
    const typed = input.highlighted();
    if (text.trim() === "" || KEYS.test(text)) {
      const help = text.trim() ? helpLines(["Prompt", "Editing"], this.device.size.width) : [];
      this.region.leave([...this.echo(typed), ...help]);
      return true;
    }
    const answer = await this.calculate(text, typed);
    if (wantsMore(text, answer)) {
      editor.moveTo(editor.endOf(editor.lines.length - 1));
      editor.insert("\n");
      return false;
    }
    this.show(text, typed, answer);
    this.choices = [...choicesOf(answer)];
    if (answer.ok && answer.erased) this.history.entries = [];
    else this.history.add(text.trimEnd());
    return true;
  }

  private async calculate(text: string, typed: Line): Promise<Answer> {
    const wait = (notice: string): void => {
      const lines = [...this.echo(typed), [piece("faint", notice)]];
      this.region.draw({ lines, cursor: { row: lines.length - 1, column: 0 } });
    };
    wait("");
    const timer = setTimeout(() => wait("Ctrl-C stops it."), NOTICE_AFTER_MS);
    this.calculation = new AbortController();
    const answer = await this.options.engine.run(text, this.calculation.signal);
    this.calculation = undefined;
    clearTimeout(timer);
    return answer;
  }

  private show(text: string, typed: Line, answer: Answer): void {
    const { asJson } = this.options;
    const { width } = this.device.size;
    const wrapProse = (line: Line): Line[] => wrapHanging(line, width);
    if (answer.ok) {
      const lines = explainedLines(answer, plotLines(answer, width), EXPORT.test(text) ? undefined : wrapProse);
      this.region.leave([...this.echo(typed), ...(asJson ? [] : lines)]);
    } else {
      const { start, end, message } = answer.error;
      const { length } = text.trimEnd();
      const marked = end > 0 ? underline(typed, { start: Math.min(start, length), end: Math.min(end, length) }) : typed;
      const said = splitLines([piece("error", `${headingOf(answer.error)}: `), piece("text", message)]);
      const howTo = answer.error.choices ? [[piece("faint", HOW_TO_PICK)]] : [];
      const lines = [...said, ...choiceLines(answer.error), ...howTo].flatMap(wrapProse);
      this.region.leave([...withCarets(this.echo(marked)), ...lines]);
    }
    if (asJson) writeJson(this.terminal.stdout, answer);
  }

  private echo(typed: Line): Line[] {
    return inputRows(this.options.prompt, typed, { row: 0, index: 0 }, this.device.size.width).lines;
  }
}
