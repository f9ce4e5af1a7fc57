import { onTestFinished, vi } from "vitest";
import * as runInput from "../../core/commands/run-input.js";
import { ask, asMessage } from "../../core/errors.js";

const FORK = /either\{([^{}]*)\}/;

/**
 * Until the test ends, every session in this thread asks about `either{A|B}`, and offers the input with A and with B.
 * So the tests of how a question is shown do not depend on which phrases are in doubt.
 */
export function askAboutEither(): void {
  const { answerOn } = runInput;
  const spy = vi.spyOn(runInput, "answerOn").mockImplementation((source, ...rest) => {
    const fork = FORK.exec(source);
    if (!fork) return answerOn(source, ...rest);
    const choices = fork[1].split("|").map((part) => ({
      label: asMessage(`as ${part}`),
      input: source.replace(FORK, () => part),
    }));
    return ask(asMessage("Which did you mean?"), choices, { start: fork.index, end: fork.index + fork[0].length });
  });
  onTestFinished(() => spy.mockRestore());
}
