// The examples in the manual: fenced `reckoner` blocks whose lines read `input  # => what the answer shows`.

import { createSheet } from "../../core/index.js";
import { budgetFor } from "../../core/model/budget.js";
import { splitLines } from "../../core/syntax/parse.js";
import { NOW, open, RATES } from "./session.js";

const FENCE = /^([ \t]*)(`{3,})(.*)\n([\s\S]*?)^\1\2[ \t]*$/gm;
const CLAIM = /(?:^|\s+)# =>(.*)$/;
const VARIANTS = ["strict", "sheet"];

export const withoutFences = (markdown) => markdown.replace(FENCE, "");

export function blocksIn(markdown) {
  return [...markdown.matchAll(FENCE)].flatMap(({ 1: indent, 3: info, 4: body, index }) => {
    const [language, ...variants] = info.trim().split(/\s+/);
    if (language !== "reckoner") return [];
    const lines = body
      .split("\n")
      .slice(0, -1)
      .map((text) => ({ input: text.slice(indent.length).replace(CLAIM, ""), claim: CLAIM.exec(text)?.[1].trim() }));
    return [{ line: markdown.slice(0, index).split("\n").length, variants, lines }];
  });
}

const spaced = (text) => text.replace(/\s+/g, " ").trim();

/** The claim is a whole part of the text: `12` is not shown by `120`, `-12`, `0.12` or `12.5`. With `…`, it is the start. */
export function shows(text, claim) {
  if (claim.length > 1 && claim.endsWith("…")) return spaced(text).startsWith(spaced(claim.slice(0, -1)));
  const literal = spaced(claim).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const before = /^[\p{L}\p{N}\p{Sc}]/u.test(claim) ? "(?<![\\p{L}\\p{N}−-]|\\d[.,:/])" : "";
  const after = /[\p{L}\p{N}]$/u.test(claim) ? "(?![\\p{L}\\p{N}%/]|[.,:]\\d)" : "";
  return claim !== "" && new RegExp(before + literal + after, "u").test(spaced(text));
}

/** What is wrong with an answer, if anything. A line with no claim must only not fail. */
function faultOf(answer, claim) {
  const [, error] = /^error\b:?\s*(.*)$/.exec(claim ?? "") ?? [];
  if (!answer) return claim === undefined ? undefined : "has no answer";
  if (!answer.ok) {
    const { message } = answer.error;
    const isClaimed = error?.split("…").every((part) => message.includes(part.trim()));
    return isClaimed ? undefined : `fails: ${message}`;
  }
  const text = [...answer.printed, answer.text].join("\n");
  return claim === undefined || (error === undefined && shows(text, claim)) ? undefined : `shows: ${text}`;
}

/** An input is a line, or all the lines of a statement that takes several. */
function inputsOf(lines, strict) {
  const text = lines.map(({ input }) => input).join("\n");
  const lineAt = (offset) => text.slice(0, offset).split("\n").length - 1;
  const spans = splitLines(text, strict, budgetFor({})).map(({ tokens }) => [
    lineAt(tokens[0].start),
    lineAt(tokens.at(-1).start),
  ]);
  const inputs = [];
  let pending = [];
  for (const [index, { input, claim }] of lines.entries()) {
    pending.push(input);
    if (claim === undefined && spans.some(([first, last]) => first <= index && index < last)) continue;
    inputs.push({ input: pending.join("\n"), claim });
    pending = [];
  }
  return inputs;
}

function sessionRun(lines, options) {
  const session = open(options);
  return inputsOf(lines, options.strict).map((one) => ({ ...one, answer: session.evaluate(one.input) }));
}

function sheetRun(lines, options) {
  const text = lines.map(({ input }) => input).join("\n");
  const answers = createSheet({ now: () => NOW, rates: RATES, ...options }).evaluate(text);
  return lines.map((line, index) => ({ ...line, answer: answers[index] }));
}

/** Runs a block on a fresh state, and gives a sentence for each claim that is not true. */
export function faultsIn({ variants, lines }) {
  const unknown = variants.filter((variant) => !VARIANTS.includes(variant));
  if (unknown.length > 0) return [`There is no “reckoner ${unknown[0]}” block.`];
  const run = variants.includes("sheet") ? sheetRun : sessionRun;
  return run(lines, { locale: "en-US", timeZone: "UTC", strict: variants.includes("strict") }).flatMap(
    ({ input, claim, answer }) => {
      const fault = faultOf(answer, claim);
      return fault ? `${input}  # => ${claim ?? "(no error)"}  but it ${fault}` : [];
    },
  );
}
