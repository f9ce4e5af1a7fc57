import { message, refuse } from "../errors.js";
import { chain, type Node, numberNode } from "../model/tree.js";
import * as N from "../numbers/index.js";
import { marksOf } from "../numbers/marks.js";
import { type DecimalMark, isDigits, isPlainNumeral, readNumeral, settledMark } from "../numbers/numeral.js";
import type { Item, Run } from "../syntax/tree.js";
import type { Reader } from "./reader.js";

const IN_A_BASE = /^0[xob]/i;
const DOTTED_QUAD = /^(?:(?:0|[1-9]\d{0,2})\.){3}(?:0|[1-9]\d{0,2})$/;
const VERSION = /^\d{1,3}\.\d{1,2}\.\d{1,3}$/;

function marksIn(items: Run, found: DecimalMark[], commasSeparate: boolean): void {
  let previous: Item | undefined;
  for (const item of items) {
    const afterWord = previous?.type === "word";
    previous = item;
    if (item.type === "group") {
      const isList = item.text !== "(" || afterWord;
      marksIn(item.items, found, isList && !item.items.some((inner) => inner.text === ";"));
    } else if (item.type === "number" && !isDigits(item.text) && !(commasSeparate && item.text.includes(","))) {
      const mark = settledMark(item.text);
      if (mark && !found.includes(mark)) found.push(mark);
    }
  }
}

/** A number that can be read only one way settles the decimal mark for the others; else the locale does. */
export function decimalMarkOf(runs: readonly Run[], ofLocale: DecimalMark): DecimalMark {
  const found: DecimalMark[] = [];
  for (const run of runs) marksIn(run, found, false);
  return found.length === 1 ? (found[0] as DecimalMark) : ofLocale;
}

export const isWholeNumeral = (item: Item | undefined): boolean => item?.type === "number" && isDigits(item.text);

export function numeralNode(reader: Reader, token: Item): Node {
  const { text } = token;
  reader.budget.spend(text.length < 100 ? 2 : text.length ** 2 / 1000);
  return isPlainNumeral(text) ? numberNode(N.parse(text), token) : writtenNumber(reader, token);
}

/** Undefined where `numeralNode` would refuse, so that a row can look at any numeral. */
export function wellFormedNumeral(reader: Reader, token: Item): Node | undefined {
  return isPlainNumeral(token.text) || readNumeral(token.text, ".") ? numeralNode(reader, token) : undefined;
}

/** Where points group thousands, four groups are more likely billions, unless they begin as a home network does. */
function isAddress(reader: Reader, text: string): boolean {
  const hasOctets = DOTTED_QUAD.test(text) && text.split(".").every((octet) => Number(octet) < 256);
  if (!hasOctets || !readNumeral(text, ",")) return hasOctets;
  const groupsByPoints = marksOf(reader.scope.style.locale).decimal === ",";
  return !reader.scope.style.released && (!groupsByPoints || text.startsWith("192.168."));
}

function writtenNumber(reader: Reader, token: Item): Node {
  const { text } = token;
  if (isAddress(reader, text)) refuse("syntax", message("ip-address", { text }), token);
  if (IN_A_BASE.test(text)) return numberNode(N.parse(text.replaceAll("_", "").toLowerCase()), token, text);
  const value = reader.strict
    ? N.parse(text.replaceAll("_", "").toLowerCase())
    : readNumeral(text, reader.state.decimalMark());
  return numberNode(
    value ?? refuse("syntax", message(VERSION.test(text) ? "version-number" : "bad-numeral", { text }), token),
    token,
  );
}

/** ½ and its kin decompose into digits around a fraction slash. */
export function vulgarNode(token: Item): Node {
  const [above = "0", below = "1"] = token.text.normalize("NFKD").split("⁄");
  return chain(numberNode(N.parse(above), token), "/", numberNode(N.parse(below), token));
}
