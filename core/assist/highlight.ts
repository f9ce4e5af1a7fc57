import type { Role, Span } from "../model/answer.js";
import { once } from "../once.js";
import { span } from "../present/spans.js";
import { MONTH_WORDS, WEEKDAY_WORDS } from "../reading/dates/words.js";
import { CONVERSION_WORDS, MOST_WORDS_IN_NAME } from "../reading/words.js";
import type { Draft } from "../state/draft.js";
import { layOut } from "../syntax/layout.js";
import { tokenize } from "../syntax/lexer.js";
import type { Token } from "../syntax/tree.js";
import { findZone } from "../time/zones.js";
import type { Dialect } from "../units/unit.js";
import { commandIn } from "./command-forms.js";
import { dayNames } from "./keywords.js";
import { rolesOf } from "./roles.js";

const lowerDayNames = once(
  () => new Set([...MONTH_WORDS.keys(), ...WEEKDAY_WORDS.keys(), ...dayNames().map((name) => name.toLowerCase())]),
);

/** The name of a day is a part of a date, and a zone is to a time what a unit is to a number. */
function paintDates(text: string, tokens: readonly Token[], roles: Role[]): void {
  for (const [index, token] of tokens.entries()) {
    if (token.type !== "word" || roles[index] !== "text") continue;
    const before = tokens[index - 1];
    const mayBeZone =
      !!before && (before.type === "clock" || /^(am|pm|->)$/.test(before.lower) || CONVERSION_WORDS.has(before.lower));
    for (let count = Math.min(MOST_WORDS_IN_NAME, tokens.length - index); count > 0; count--) {
      const name = text.slice(token.start, tokens[index + count - 1]?.end);
      const role = lowerDayNames().has(name.toLowerCase()) ? "number" : mayBeZone && findZone(name) && "unit";
      if (!role) continue;
      roles.fill(role, index, index + count);
      break;
    }
  }
}

/** Divides text by role. The spans join up to exactly the text. */
export function highlight(text: string, draft: Draft, dialect: Dialect): Span[] {
  const tokens = tokenize(text, dialect.strict);
  const commandWords = new Set(layOut(tokens).map((line) => commandIn(line, text, draft) && line.tokens[0]));
  const roles = rolesOf(tokens, draft, dialect);
  if (!dialect.strict) paintDates(text, tokens, roles);
  const spans: Span[] = [];
  let done = 0;
  const paint = (role: Role, end: number): void => {
    if (end <= done) return;
    const last = spans.at(-1);
    if (last?.role === role) last.text += text.slice(done, end);
    else spans.push(span(role, text.slice(done, end)));
    done = end;
  };
  for (const [index, token] of tokens.entries()) {
    paint("text", token.start);
    paint(commandWords.has(token) ? "keyword" : (roles[index] ?? "text"), token.end);
  }
  paint("text", text.length);
  return spans;
}
