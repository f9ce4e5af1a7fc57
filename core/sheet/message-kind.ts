// Tells a program, which runs as one or not at all, from a sheet, whose lines stand by themselves.

import { commandIn } from "../assist/command-forms.js";
import type { World } from "../program/evaluation-context.js";
import { wordSet } from "../reading/words.js";
import type { Draft } from "../state/draft.js";
import type { Line } from "../syntax/layout.js";
import { isDeclaration, splitLines } from "../syntax/parse.js";

/** What is `likely program` is a sheet if it does not run: "use soft butter", "set menu $30". */
export type MessageKind = "program" | "likely program" | "sheet";

const PROCEDURES = wordSet("print assert assert_eq type error");
const DECLARING_SIGNS = wordSet("= { ::");
const CARRYING_SIGNS = wordSet("* / ^ + - -> |>");

function isProgramOnly({ tokens }: Line): boolean {
  const [first, second] = tokens;
  if (PROCEDURES.has(first?.text ?? "")) return second?.text === "(" && !second.spaced;
  // What follows may rely on a module, so a missing one must stop it.
  if (first?.text === "use" && (tokens.length === 2 || second?.type === "symbol")) return true;
  return isDeclaration(tokens) && tokens.some(({ text }) => DECLARING_SIGNS.has(text));
}

/** A line that ends in an operator goes on. One that ends in a comma, or as `350.00-` does, need not. */
function goesOverLines({ tokens }: Line, text: string): boolean {
  return tokens.some((token, index) => {
    const isBroken = text.slice(token.end, tokens[index + 1]?.start ?? token.end).includes("\n");
    return isBroken && token.text !== "," && (token.spaced || token.text !== "-");
  });
}

/** `* 2` and then `+ 5` carry on from the last answer, but one sign before every line is a bullet. */
function carriesOn(statements: readonly Line[]): boolean {
  const [first, second] = statements[0]?.tokens ?? [];
  if (!first || !CARRYING_SIGNS.has(first.text) || second?.type === "word" || !second?.spaced) return false;
  return statements[1]?.tokens[0]?.text !== first.text;
}

export function kindOfMessage(text: string, draft: Draft, { preferences, budget }: World): MessageKind {
  if (preferences.settings.strict || text.length > budget.limits.input || !text.trim().includes("\n")) return "program";
  const statements = splitLines(text, false, budget);
  const commands = statements.flatMap((line) => commandIn(line, text, draft, preferences.lexicon) ?? []);
  if (statements.length === 0 || statements.some(isProgramOnly) || commands.some(({ form }) => form.alone))
    return "program";
  const isLikely =
    commands.length > 0 ||
    carriesOn(statements) ||
    statements.some((line) => isDeclaration(line.tokens) || goesOverLines(line, text));
  return isLikely ? "likely program" : "sheet";
}
