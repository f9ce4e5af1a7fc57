import { message, type Position, refuse, unfinished } from "../../errors.js";
import { Level, type Node } from "../../model/tree.js";
import { extentOf } from "../../syntax/runs.js";
import type { PhraseContext } from "../context.js";
import { type Meaning, type Meanings, meaning } from "../meaning.js";
import { plotOf } from "./plot.js";
import { RANGES } from "./range.js";
import { REQUESTS } from "./requests.js";
import { solutionOf } from "./solve.js";
import type { Request } from "./values.js";

/** In items. Matching takes back its choices, so the runs that it is tried on are kept short. */
export const LONGEST_REQUEST = 300;

export function answerTo(request: Request, context: PhraseContext, at: Position): Node {
  const expected = message(request.task === "plot" ? "something-to-plot" : "an-equation");
  const items = request.body[0]?.text === ":" ? request.body.slice(1) : request.body;
  const [first] = items;
  if (!first) {
    const last = request.body[0] ?? at;
    unfinished(message("expected-after", { expected, text: context.textOf(last) }), last);
  }
  const isBracketed = items.length === 1 && first.type === "group" && first.text === "(";
  const body = isBracketed ? first.items : items;
  if (body.length === 0) refuse("syntax", message("expected-here", { expected }), first);
  if (body.length > LONGEST_REQUEST)
    refuse("limit", message("request-too-long", { most: LONGEST_REQUEST }), extentOf(items));
  if (request.task === "solve") return solutionOf(body, request.name, context, at);
  return plotOf(body, isBracketed && !first.spaced, context, at);
}

const answering = (task: Request["task"]): Meaning =>
  meaning({
    level: Level.pipe,
    rank: "first",
    takes: { body: "items?" },
    gives: "node",
    build: ({ body = [] }, context, at) => answerTo({ task, body }, context, at),
  });

export const UNKNOWNS: Meanings = {
  ...REQUESTS,
  ...RANGES,
  solution: answering("solve"),
  plot: answering("plot"),
  equationSides: meaning({
    takes: { left: "items", right: "items" },
    gives: "sides",
    build: ({ left, right }) => [left, right] as const,
  }),
  namedCurve: meaning({
    takes: { name: "item", parameter: "item?", body: "items" },
    gives: "namedCurve",
    build({ name, parameter, body }) {
      const inner = parameter?.type === "group" ? parameter.items : [];
      return { name, parameter: inner.length === 1 ? inner[0]?.text : undefined, body };
    },
  }),
};
