import { Refusal } from "../errors.js";
import type { Example } from "../library/entry.js";
import type { SessionOptions } from "../model/contract.js";
import { shortened } from "../present/spans.js";
import { World } from "../program/evaluation-context.js";
import { Program } from "../program/program.js";
import { Draft } from "../state/draft.js";
import { preferencesOf } from "../state/settings.js";
import { emptyState } from "../state/state.js";
import { splitLines } from "../syntax/parse.js";
import type { Described } from "./library.js";

const LONGEST_ANSWER = 100;

/**
 * An entry's example with its whole answer, worked out under the default settings. The entry itself states only a
 * part of the answer, which could mislead: "6.62607" of Planck's constant.
 */
export function workedExample({ example, only }: Described, asker: Pick<World, "now" | "budget">): Example {
  const [input] = example;
  const options: SessionOptions = {
    now: () => asker.now(),
    strict: only === "strict",
    random: () => 0.5,
    timeZone: "UTC",
    transient: true,
  };
  const world = new World(options, preferencesOf({}, options), asker.budget);
  const program = new Program(new Draft(emptyState()), world);
  try {
    for (const line of splitLines(input, only === "strict", world.budget)) program.check(line, input);
    const text = program.run(true).at(-1)?.shown.text ?? "";
    const answer = [...world.printed, text].join(" ").replace(/\s+/g, " ").trim();
    return [input, shortened(answer, LONGEST_ANSWER)];
  } catch (error) {
    if (error instanceof Refusal && error.kind !== "limit") return example;
    throw error;
  }
}

/** Help's one way to write an example; a test finds and runs them by this shape. */
export const exampleLine = ([input, shows]: Example): string =>
  `  ${input.replaceAll("\n", "; ")}${shows && `  →  ${shows.replaceAll("\n", " ")}`}`;
