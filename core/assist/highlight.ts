import type { Role, Span } from "../model/answer.js";
import { span } from "../present/spans.js";
import type { World } from "../program/evaluation-context.js";
import { MOST_WORDS_IN_NAME } from "../reading/words.js";
import type { Draft } from "../state/draft.js";
import { layOut } from "../syntax/layout.js";
import { tokenize } from "../syntax/lexer.js";
import type { Token } from "../syntax/tree.js";
import { findZone } from "../time/zones.js";
import { commandIn } from "./command-forms.js";
import { dayWordsOf } from "./keywords.js";
import { rolesOf } from "./roles.js";

const STEPS_PER_UNKNOWN_WORD = 40;

/** The name of a day is a part of a date, and a zone is to a time what a unit is to a number. */
function paintDates(
  text: string,
  tokens: readonly Token[],
  roles: Role[],
  { budget, preferences: { lexicon } }: World,
): void {
  for (const [index, token] of tokens.entries()) {
    if (token.type !== "word" || roles[index] !== "text") continue;
    budget.spend(STEPS_PER_UNKNOWN_WORD);
    const before = tokens[index - 1];
    const mayBeZone =
      !!before &&
      (before.type === "clock" ||
        before.text === "->" ||
        lexicon.has("meridiem", before.lower) ||
        lexicon.has("clockMark", before.lower) ||
        lexicon.has("conversion", before.lower));
    for (let count = Math.min(MOST_WORDS_IN_NAME, tokens.length - index); count > 0; count--) {
      const name = text.slice(token.start, tokens[index + count - 1]?.end);
      const role = dayWordsOf(lexicon).has(name.toLowerCase()) ? "number" : mayBeZone && findZone(name) && "unit";
      if (!role) continue;
      roles.fill(role, index, index + count);
      break;
    }
  }
}

function tokensWithRoles(text: string, draft: Draft, world: World): [Token, Role][] {
  const { budget, preferences } = world;
  const { dialect } = preferences.style;
  const tokens = tokenize(text, dialect.strict, budget);
  const commandWords = new Set(
    layOut(tokens, dialect.strict).map((line) => commandIn(line, text, draft, preferences.lexicon) && line.tokens[0]),
  );
  const roles = rolesOf(tokens, draft, preferences, budget);
  if (!dialect.strict) paintDates(text, tokens, roles, world);
  return tokens.map((token, index) => [token, commandWords.has(token) ? "keyword" : (roles[index] ?? "text")]);
}

/** Divides text by role. The spans join up to exactly the text, and what is past a limit is plain. */
export function highlight(text: string, draft: Draft, world: World): Span[] {
  const { budget } = world;
  const { input, steps } = budget.limits;
  const painted = budget.atMost(steps, () => tokensWithRoles(text.slice(0, input), draft, world)) ?? [];
  const spans: Span[] = [];
  let done = 0;
  const paint = (role: Role, end: number): void => {
    if (end <= done) return;
    const last = spans.at(-1);
    if (last?.role === role) last.text += text.slice(done, end);
    else spans.push(span(role, text.slice(done, end)));
    done = end;
  };
  for (const [token, role] of painted) {
    paint("text", token.start);
    paint(role, token.end);
  }
  paint("text", text.length);
  return spans;
}
