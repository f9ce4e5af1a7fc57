import type { Answer, Choice, Session } from "../../../core/index.js";

/** What the prompt calculates with. */
export interface Engine {
  /** Never rejects. An abort ends the calculation with an error, and changes nothing. */
  run(text: string, signal: AbortSignal): Promise<Answer>;
  /** The person's state as it is now, for colours and completion. */
  session(): Promise<Session>;
}

export const QUIT = /^\s*(quit|exit|:q)\s*$/i;

/** Whether to ask for another line. An empty last line says that there is no more to come. */
export function wantsMore(text: string, answer: Answer): boolean {
  return !answer.ok && answer.error.unfinished === true && !/\n[^\S\n]*$/.test(text);
}

export const HOW_TO_PICK = "Type a number to pick one, or anything else to go on.";

export const choicesOf = (answer: Answer | undefined): Choice[] => (answer?.ok === false && answer.error.choices) || [];

/** The input that `text` picks by its number. Any other text is an input of its own. */
export function picked(text: string, choices: readonly Choice[]): string | undefined {
  return choices.find((_, index) => text.trim() === String(index + 1))?.input;
}
