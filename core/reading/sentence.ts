import { between, message, type Position, refuse, unfinished } from "../errors.js";
import { LONGEST_REQUEST } from "../meanings/unknowns/index.js";
import type { Request } from "../meanings/unknowns/values.js";
import type { Scope } from "../model/scope.js";
import { bracketed, splitAt, tokenAt } from "../syntax/runs.js";
import type { Declaration, Item, Run, Token } from "../syntax/tree.js";
import { meaningsOf } from "../units/lookup.js";
import { wordToken } from "./glued.js";
import { previewOf, type Task } from "./interpret.js";
import { calleeAhead } from "./names.js";
import type { Reader } from "./reader.js";
import { MOST_WORDS_IN_NAME, wordSet } from "./words.js";

/** What a sentence comes to, once its opening and closing words are set aside. */
export type StatementKind = (Declaration & { kind: "let" | "fn" }) | Question;

export interface Question {
  readonly kind: "question";
  readonly items: Run;
  readonly label?: Position;
  /** The items ask for a plot or a solution. */
  readonly request?: Request;
}

const CARRYING_SIGNS = wordSet("* / ^ + - -> |>");
const UPDATES = wordSet("+= -= *= /=");

/** The items that are left, with the reader at the first of them. */
function withoutCourtesies(reader: Reader): Run {
  const { items } = reader;
  while (reader.match("opener"));
  let end = items.length;
  while (end > reader.index + 1 && reader.listed("closer", end - 1 - reader.index)) end--;
  return reader.index === 0 && end === items.length ? items : items.slice(reader.index, end);
}

/** `f(x, y) = …` */
function asFunction([name, group, equals, ...body]: Run): StatementKind | undefined {
  if (name?.type !== "word" || group?.type !== "group" || group.text !== "(" || equals?.text !== "=") return undefined;
  const parameters = splitAt(group.items, (item) => item.text === "," || item.text === ";");
  if (!parameters.every((items) => items.length === 1 && items[0]?.type === "word")) return undefined;
  const signature = { typeParameters: [], parameters: parameters.map(([parameter]) => ({ name: parameter as Token })) };
  return { kind: "fn", name, signature, body, locals: [] };
}

/** `monthly rent = …`, `x += 2`, and `rent: 1200`, whose label is passed over. */
function asAssignment(items: Run, reader: Reader): StatementKind | undefined {
  const count = items.findIndex((item) => item.type !== "word");
  const sign = items[count];
  if (count < 1 || !sign || sign.type !== "symbol") return undefined;
  const [words, value] = [items.slice(0, count), items.slice(count + 1)];
  if (sign.text === ":" && value.at(-1)?.type === "number" && reader.sees("conversionBeforeColon"))
    return { kind: "question", items };
  if (sign.text === ":" && value.length > 0)
    return { kind: "question", items: value, label: between(words[0] as Item, sign) };
  if (sign.text !== "=" && !UPDATES.has(sign.text)) return undefined;
  const { start, end } = between(words[0] as Item, words.at(-1) as Item);
  if (count > MOST_WORDS_IN_NAME)
    refuse("syntax", message("name-too-long", { most: MOST_WORDS_IN_NAME }), { start, end });
  const name = wordToken(words.map((word) => word.text).join(" "), start, end);
  if (sign.text === "=") return { kind: "let", name, value };
  if (value.length === 0)
    unfinished(message("expected-after", { expected: message("a-value"), text: sign.text }), sign);
  return { kind: "let", name, value: [...words, tokenAt("symbol", sign.text.charAt(0), sign), bracketed(value, true)] };
}

/** `* 2` and `in miles` carry on from what was last shown. `-5` is a negative number, but `- 5` subtracts. */
function carriedOn(items: Run, reader: Reader): Run {
  const [first, second] = items;
  if (!first) return items;
  const isSign = first.type === "symbol" && CARRYING_SIGNS.has(first.text) && (first.text !== "-" || second?.spaced);
  const last = isSign || (reader.sees("carriesOn") && !calleeAhead(reader)) ? reader.scope.lastShown() : undefined;
  if (!last) {
    if (isSign && !/^[+-]$/.test(first.text)) refuse("name", message("nothing-to-carry-on"), first);
    return items;
  }
  return [...last.split(" ").map((word) => wordToken(word, first.start, first.start)), ...items];
}

/** `5 km = ? miles` converts, and `2 + 2 = 4` asks whether it is so. */
function withEquals(items: Run, scope: Scope): Run {
  const index = items.findIndex((item) => item.text === "=" && item.type === "symbol");
  const equals = index < 0 ? undefined : items[index];
  if (!equals) return items;
  const asks = items[index + 1]?.text === "?";
  const rest = items.slice(index + (asks ? 2 : 1));
  const isUnit =
    rest.every((item) => item.type !== "number") && meaningsOf(rest[0]?.text ?? "", scope.style.dialect).length > 0;
  return [...items.slice(0, index), tokenAt("symbol", asks || isUnit ? "->" : "==", equals), ...rest];
}

function requestIn(items: Run, reader: Reader): Request | undefined {
  return items.length > LONGEST_REQUEST ? undefined : reader.unread.fit<"request">("request", items);
}

/** A sentence that once defined a function still does, whatever else it might be taken for today. */
export const savedFunctionIn = (sentence: Run, task: Task): StatementKind | undefined =>
  asFunction(withoutCourtesies(previewOf(task, sentence)));

export function kindOfStatement(sentence: Run, task: Task): StatementKind {
  const { scope } = task;
  // An answer that is typed back in may still have its mark.
  const typed = sentence[0]?.text === "≈" ? sentence.slice(1) : sentence;
  if (scope.style.dialect.strict) return { kind: "question", items: typed };
  const reader = previewOf(task, typed);
  const items = withoutCourtesies(reader);
  const request = requestIn(items, reader);
  if (request) return { kind: "question", items, request };
  const mayName = items[0]?.type === "word" && items.some(({ text }) => text === ":" || text.endsWith("="));
  const kind = mayName ? (asFunction(items) ?? asAssignment(items, reader)) : undefined;
  return kind ?? { kind: "question", items: withEquals(carriedOn(items, reader), scope) };
}
