import { between, type Position, refuse, unfinished } from "../errors.js";
import type { Scope } from "../model/scope.js";
import type { Declaration, Group, Item, Run, Token } from "../syntax/tree.js";
import { meaningsOf } from "../units/lookup.js";
import { splitAt } from "./calls.js";
import { wordToken } from "./glued.js";
import { isNumberWord } from "./number-words.js";
import { asRequest } from "./unknowns/requests.js";
import { isAmong, MOST_WORDS_IN_NAME, wordSet } from "./words.js";

/** What a sentence comes to, once its opening and closing words are set aside. */
export type Gist = (Declaration & { kind: "let" | "fn" }) | { kind: "question"; items: Run; label?: Position };

const TASKS = "drive|walk|run|ride|cycle|fly|travel|go|cover|download|upload|transfer|copy|send|fill|charge|save|earn";

/** Words that open a question and add nothing to it. `a|b` is either word. Longer ones come first. */
const OPENERS = [
  "=|please|hey|hi|ok|whats|calculate|calc|compute|convert|evaluate|find",
  "what|how ' s",
  "what is|are|does|was",
  "how much|long|far|tall|high|big|large|wide|deep|heavy|fast|hot|cold|warm is|are",
  `how long does|will|would it take to ${TASKS}`,
  `how long|much to ${TASKS}`,
  `time to ${TASKS}`,
  "how much does|do|will|would",
  "can|could|would you",
  "tell|give|show me",
  "work|figure out",
  "i need|want to know",
].map((opener) => opener.split(" ").map((words) => words.split("|")));

const OPENING_WORDS = new Set(OPENERS.flatMap(([first = []]) => first));
const CLOSERS = wordSet("= ? . , please thanks is equals equal");
const CARRYING_SIGNS = wordSet("* / ^ + - -> |>");
const CARRYING_WORDS = wordSet("in to as into plus minus times divided multiplied squared cubed mod x");
const UPDATES = wordSet("+= -= *= /=");

function afterOpeners(all: Run, scope: Scope): number {
  let start = 0;
  const isOpener = (words: string[][]): boolean =>
    words.every((choices, index) => choices.includes(all[start + index]?.lower ?? "")) &&
    start + words.length < all.length &&
    all[start + words.length]?.text !== "=" &&
    !scope.own(all[start]?.text ?? "");
  for (let opener = OPENERS.find(isOpener); opener; opener = OPENERS.find(isOpener)) start += opener.length;
  return start;
}

function withoutCourtesies(all: Run, scope: Scope): Run {
  const start = isAmong(OPENING_WORDS, all[0]) ? afterOpeners(all, scope) : 0;
  let end = all.length;
  while (end > start + 1 && isAmong(CLOSERS, all[end - 1])) end--;
  return start === 0 && end === all.length ? all : all.slice(start, end);
}

function symbolToken(text: string, { start, end }: Item): Token {
  return { type: "symbol", text, lower: text, start, end, spaced: true };
}

function bracketed(items: Run, after: Item): Group {
  const [first = unfinished(`Expected a value after “${after.text}”.`, after), last = first] = [items[0], items.at(-1)];
  return { type: "group", text: "(", lower: "(", spaced: true, items, ...between(first, last) };
}

/** `f(x, y) = …` */
function asFunction([name, group, equals, ...body]: Run): Gist | undefined {
  if (name?.type !== "word" || group?.type !== "group" || group.text !== "(" || equals?.text !== "=") return undefined;
  const parameters = splitAt(group.items, (item) => item.text === "," || item.text === ";");
  if (!parameters.every((items) => items.length === 1 && items[0]?.type === "word")) return undefined;
  const signature = { typeParameters: [], parameters: parameters.map(([parameter]) => ({ name: parameter as Token })) };
  return { kind: "fn", name, signature, body, locals: [] };
}

/** In `kg to lbs: 80` these words are no label. */
function isConversion([from, word, to, ...rest]: Run, { style }: Scope): boolean {
  const isUnit = (item: Item | undefined): boolean => meaningsOf(item?.text ?? "", style.dialect).length > 0;
  return word?.lower === "to" && rest.length === 0 && isUnit(from) && isUnit(to);
}

/** `monthly rent = …`, `x += 2`, and `rent: 1200`, whose label is passed over. */
function asAssignment(items: Run, scope: Scope): Gist | undefined {
  const count = items.findIndex((item) => item.type !== "word");
  const sign = items[count];
  if (count < 1 || !sign || sign.type !== "symbol") return undefined;
  const [words, value] = [items.slice(0, count), items.slice(count + 1)];
  if (sign.text === ":" && value.at(-1)?.type === "number" && isConversion(words, scope))
    return { kind: "question", items: [...words, ...value] };
  if (sign.text === ":" && value.length > 0)
    return { kind: "question", items: value, label: between(words[0] as Item, words.at(-1) as Item) };
  if (sign.text !== "=" && !UPDATES.has(sign.text)) return undefined;
  const { start, end } = between(words[0] as Item, words.at(-1) as Item);
  if (count > MOST_WORDS_IN_NAME)
    refuse("syntax", `A name can have ${MOST_WORDS_IN_NAME} words at most.`, { start, end });
  const name = wordToken(words.map((word) => word.text).join(" "), start, end);
  if (sign.text === "=") return { kind: "let", name, value };
  return { kind: "let", name, value: [...words, symbolToken(sign.text.charAt(0), sign), bracketed(value, sign)] };
}

/** `* 2` and `in miles` carry on from what was last shown. `-5` is a negative number, but `- 5` subtracts. */
function carriedOn(items: Run, scope: Scope): Run {
  const first = items[0];
  if (!first || !isAmong(first.type === "symbol" ? CARRYING_SIGNS : CARRYING_WORDS, first)) return items;
  const second = items[1];
  const isSign = CARRYING_SIGNS.has(first.text) && (first.text !== "-" || second?.spaced === true);
  const isWord = CARRYING_WORDS.has(first.lower) && !scope.own(first.text) && second?.type !== "symbol";
  // "in 3 days" and "minus 5" stand by themselves, and a lone "in" is the inch.
  const isCall = second?.text === "(" && !second.spaced && scope.builtin(first.text) !== undefined;
  const isAmount = second?.type !== "word" || isNumberWord(second.lower) || /^an?$/.test(second.lower);
  const standsAlone =
    isCall || (first.lower === "in" && isAmount) || (first.lower === "x" && second?.type !== "number");
  const last = (isSign || isWord) && !standsAlone ? scope.lastShown() : undefined;
  if (!last) {
    if (isSign && !/^[+-]$/.test(first.text)) refuse("name", "There is no earlier answer to carry on from.", first);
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
  return [...items.slice(0, index), symbolToken(asks || isUnit ? "->" : "==", equals), ...rest];
}

/** A sentence that once defined a function still does, whatever else it might be taken for today. */
export const savedFunctionIn = (sentence: Run, scope: Scope): Gist | undefined =>
  asFunction(withoutCourtesies(sentence, scope));

export function gistOf(sentence: Run, scope: Scope): Gist {
  // An answer that is typed back in may still have its mark.
  const typed = sentence[0]?.text === "≈" ? sentence.slice(1) : sentence;
  if (scope.style.dialect.strict) return { kind: "question", items: typed };
  const items = withoutCourtesies(typed, scope);
  const request = asRequest(items, scope);
  if (request) return { kind: "question", items: request };
  const mayName = items[0]?.type === "word" && items.some(({ text }) => text === ":" || text.endsWith("="));
  const gist = mayName ? (asFunction(items) ?? asAssignment(items, scope)) : undefined;
  return gist ?? { kind: "question", items: withEquals(carriedOn(items, scope), scope) };
}
