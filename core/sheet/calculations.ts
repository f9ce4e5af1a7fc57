// Several calculations on one line, as in `12*4, 15*3`.

import type { Position } from "../errors.js";
import type { Budget } from "../model/budget.js";
import type { Preferences } from "../state/settings.js";
import { tokenize } from "../syntax/lexer.js";
import type { Token } from "../syntax/tree.js";
import { isCurrencySign } from "../units/currencies.js";

const OPERATOR = /^(?:[-+*/^%=!]|->)$/;

/**
 * The stretches between commas, if each is a calculation or a price. None otherwise, since `1, 2, 3` and
 * `Dec 5, 2026` are one thing each.
 */
export function calculationsIn(text: string, { settings, lexicon }: Preferences, budget: Budget): Position[] {
  if (settings.strict || !text.includes(",") || text.trim().includes("\n")) return [];
  const runs: Token[][] = [[]];
  let depth = 0;
  for (const token of tokenize(text, false, budget)) {
    depth += Number(token.type === "open") - Number(token.type === "close");
    if (token.type === "symbol" && token.text === "," && depth === 0) runs.push([]);
    else runs.at(-1)?.push(token);
  }
  const calculates = ({ text: sign, lower, type }: Token, index: number): boolean =>
    isCurrencySign(sign) ||
    (index > 0 &&
      (type === "open" ||
        OPERATOR.test(sign) ||
        lexicon.has("conversion", lower) ||
        lexicon.has("joiningOperator", lower)));
  if (runs.length < 2 || !runs.every((run) => run.some(calculates))) return [];
  return runs.map((run) => ({ start: (run[0] as Token).start, end: (run.at(-1) as Token).end }));
}
