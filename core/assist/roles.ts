import type { Role } from "../model/answer.js";
import type { Budget } from "../model/budget.js";
import type { Lexicon } from "../model/lexicon.js";
import { SIMPLE_TYPES } from "../model/type.js";
import { builtinsFor } from "../program/builtins.js";
import { ANSWER_WORDS, KEYWORDS, MOST_WORDS_IN_NAME } from "../reading/words.js";
import { typeKey } from "../state/definition.js";
import type { Draft } from "../state/draft.js";
import type { Preferences } from "../state/settings.js";
import type { Token, TokenType } from "../syntax/tree.js";
import { namedDimension } from "../units/dimensions.js";
import { meaningsOf, startsUnitPhrase } from "../units/lookup.js";
import type { Dialect } from "../units/unit.js";
import { keywordsOf } from "./keywords.js";

/** A word is looked up alone, and as the start of each longer name. */
const STEPS_PER_WORD = 40;

const ROLES: Readonly<Partial<Record<TokenType, Role>>> = {
  number: "number",
  date: "number",
  clock: "number",
  superscript: "number",
  vulgar: "number",
  symbol: "operator",
  keyword: "keyword",
  quote: "string",
  unquote: "string",
  characters: "string",
  format: "string",
  field: "operator",
  unfield: "operator",
  comment: "comment",
};

/** Roles come from the words alone, with no parse, so half-typed input is coloured as well as whole. */
class Painter {
  constructor(
    private readonly tokens: readonly Token[],
    private readonly draft: Draft,
    private readonly dialect: Dialect,
    private readonly lexicon: Lexicon,
  ) {}

  /** The role of the token at `index`, and how many tokens share it. */
  at(index: number): [role: Role, count: number] {
    const token = this.tokens[index] as Token;
    if (token.type === "word") return this.longName(index) ?? [this.word(token, index), 1];
    const isPercent = token.text === "%" && !token.spaced;
    return [isPercent ? "unit" : (ROLES[token.type] ?? "text"), 1];
  }

  private longName(index: number): [Role, number] | undefined {
    if (this.dialect.strict) return undefined;
    const words: string[] = [];
    for (let next = this.tokens[index]; next?.type === "word"; next = this.tokens[index + words.length])
      if (words.push(next.text) === MOST_WORDS_IN_NAME) break;
    const mayBeUnit = words.length > 1 && startsUnitPhrase(words[0] ?? "", this.dialect.locale);
    for (; words.length > 1; words.pop()) {
      const phrase = words.join(" ");
      const role = this.own(phrase) ?? this.builtin(words.join("_").toLowerCase());
      if (role) return [role, words.length];
      if (mayBeUnit && meaningsOf(phrase, this.dialect).length > 0) return ["unit", words.length];
    }
    return undefined;
  }

  private own(name: string): Role | undefined {
    const kind = (this.draft.get(name) ?? this.draft.get(typeKey(name)))?.kind;
    return kind === "dimension" || kind === "struct" ? "type" : kind;
  }

  private builtin(name: string): Role | undefined {
    const [entry] = builtinsFor(this.dialect.strict).entries.get(name) ?? [];
    return entry && ("signature" in entry ? "function" : "variable");
  }

  private word({ text, lower }: Token, index: number): Role {
    const [before, after] = [this.tokens[index - 1], this.tokens[index + 1]];
    const { strict } = this.dialect;
    if (ANSWER_WORDS.has(text)) return "variable";
    if (KEYWORDS.has(text) || before?.text === "@") return "keyword";
    if (before?.text === "fn") return "function";
    if (before?.text === "let" || (after?.text === "=" && before?.type !== "number")) return "variable";
    const converts =
      this.lexicon.has("conversion", lower) && after?.type === "word" && !this.lexicon.has("conversion", after.lower);
    if (converts && !strict) return "keyword";

    const [unit] = meaningsOf(text, this.dialect);
    const named = this.own(text) ?? this.builtin(text);
    if (named === "function" && after?.text === "(") return named;
    if (unit?.exact && (before?.type === "number" || !this.draft.get(text))) return "unit";
    if (named) return named;
    if (namedDimension(text) || SIMPLE_TYPES.has(text) || builtinsFor(strict).structs.has(text)) return "type";
    if (!strict && this.lexicon.has("numberWord", lower)) return "number";
    if (keywordsOf(strict, this.lexicon).has(lower)) return "keyword";
    return unit && (text.length > 1 || before?.type === "number") ? "unit" : "text";
  }
}

/** The role of each token. A word that names nothing is `text`. */
export function rolesOf(
  tokens: readonly Token[],
  draft: Draft,
  { style, lexicon }: Preferences,
  budget: Budget,
): Role[] {
  const painter = new Painter(tokens, draft, style.dialect, lexicon);
  const roles: Role[] = [];
  while (roles.length < tokens.length) {
    budget.spend(tokens[roles.length]?.type === "word" ? STEPS_PER_WORD : 1);
    const [role, count] = painter.at(roles.length);
    for (let left = count; left > 0; left--) roles.push(role);
  }
  return roles;
}
