import type { Token } from "./tree.js";

/** The tokens of one statement, which may span lines. */
export interface Line {
  tokens: Token[];
  comments: Token[];
}

const DECLARING = new Set(["let", "fn", "unit", "dimension", "struct", "use"]);
const WANTS_MORE = new Set("+ - * / ^ -> |> && || , < <= >= == != if then else where and per".split(" "));
const CARRIES_ON = new Set("then else where |> && ||".split(" "));
const CLOSES_TYPES = /^>+[>=]$/;

/** In `let xs: List<List<A>>= []`, each sign stands alone. */
function apart(token: Token): Token[] {
  return [...token.text].map((text, index) => {
    const start = Math.min(token.start + index, token.end);
    return { ...token, text, lower: text, start, end: Math.min(start + 1, token.end) };
  });
}

/**
 * Divides tokens into statements, and marks the words that are keywords where they stand, so that `unit` or
 * `and` stay ordinary words elsewhere.
 */
export function layOut(tokens: Token[], strict: boolean): Line[] {
  const first = tokens[0];
  const isOneSentence = first !== undefined && !mayDeclare(first) && !tokens.some(divides);
  return isOneSentence ? [{ tokens, comments: [] }] : divided(tokens, strict);
}

const mayDeclare = ({ type, text }: Token): boolean => (type === "word" ? DECLARING.has(text) : text === "@");
const divides = ({ type, text }: Token): boolean => type === "newline" || type === "comment" || text === ";";

/** `average 12;45;78`: words and then numbers, with one more number after the semicolon at `index`. */
function isListOfNumbers(before: readonly Token[], tokens: readonly Token[], index: number): boolean {
  const [next, after] = [tokens[index + 1], tokens[index + 2]];
  if (next?.type !== "number" || (after && !divides(after)) || before.at(-1)?.type !== "number") return false;
  return (
    before[0]?.type === "word" &&
    (before.at(-2)?.text === ";" || before.slice(0, -1).every(({ type }) => type === "word"))
  );
}

function divided(tokens: readonly Token[], strict: boolean): Line[] {
  const lines: Line[] = [];
  let line: Line = { tokens: [], comments: [] };
  let depth = 0;
  let declared: string | undefined;
  /** Between a keyword and its “=”, where only names and types stand. */
  let inHead = false;

  const awaitsDeclaration = (): boolean => !declared && line.tokens[0]?.text === "@";

  const continuesPast = (index: number): boolean => {
    const last = line.tokens.at(-1);
    if (!last) return false;
    if (depth > 0 || WANTS_MORE.has(last.text) || (declared && last.text === "=")) return true;
    const next = tokens[index]?.text ?? "";
    // In chat, "@here" calls people and decorates nothing.
    if (awaitsDeclaration())
      return next === "" || next === "@" || DECLARING.has(next) || tokens[index]?.type === "comment";
    return CARRIES_ON.has(next) || (declared === "where" && next === "and") || (!!declared && /^(=|->)$/.test(next));
  };

  const isKeyword = (token: Token, index: number): boolean => {
    if (!declared) {
      const begins = line.tokens.length === 0 || awaitsDeclaration();
      return begins && DECLARING.has(token.text) && tokens[index + 1]?.type === "word";
    }
    if (declared === "fn") return token.text === "where";
    if (declared !== "where" || token.text !== "and") return false;
    const after = tokens.slice(index + 1, index + 4).filter((one) => one.type !== "newline");
    return after[1]?.text === "=" || after[1]?.text === ":";
  };

  const finish = (): void => {
    if (line.tokens.length > 0) lines.push(line);
    line = { tokens: [], comments: [] };
    declared = undefined;
    inHead = false;
  };

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (token.type === "comment") {
      line.comments.push(token);
    } else if (token.type === "newline") {
      while (tokens[index + 1]?.type === "newline" || tokens[index + 1]?.type === "comment") index++;
      if (!continuesPast(index + 1)) finish();
    } else if (token.type === "symbol" && token.text === ";" && depth === 0) {
      if (!strict && isListOfNumbers(line.tokens, tokens, index)) line.tokens.push(token);
      else finish();
    } else {
      if (token.type === "open" || token.type === "field") depth++;
      else if (token.type === "close" || token.type === "unfield") depth = Math.max(0, depth - 1);
      else if (token.type === "word" && depth === 0 && isKeyword(token, index)) {
        token.type = "keyword";
        if (token.text !== "and") declared = token.text;
        inHead = true;
      }
      if (inHead && token.type === "symbol" && CLOSES_TYPES.test(token.text)) line.tokens.push(...apart(token));
      else line.tokens.push(token);
      if (inHead && depth === 0 && line.tokens.at(-1)?.text === "=") inHead = false;
    }
  }
  finish();
  return lines;
}
