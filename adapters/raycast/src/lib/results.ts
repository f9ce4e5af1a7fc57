import type { Completion, Failure, Part, Session, Success } from "../engine.js";
import type { Sessions } from "./sessions.js";
import { withAddedTotal } from "./text.js";

const MOST_READINGS = 4;
const MOST_COMPLETIONS = 8;

/** An answer that a person can pick. */
export interface Choice {
  /** What to calculate for it. */
  input: string;
  /** For a conversion of the input's answer: what it is converted to. */
  to?: string;
  answer: Success;
}

export interface Suggestion {
  name: string;
  detail: string;
  /** The query with the name completed. */
  query: string;
}

/** What a query has to show. */
export type Results = { completions: Suggestion[] } & (
  | { kind: "answer"; choice: Choice; readings: Choice[]; conversions: Choice[] }
  /** A command such as `undo`, whose answer says what it would do. */
  | { kind: "change"; choice: Choice }
  | { kind: "hint"; error: Failure["error"]; hint: string; parts?: Part[] }
  | { kind: "question"; error: Failure["error"] }
  | { kind: "error"; error: Failure["error"]; parts?: Part[] }
);

function suggestionsOf(query: string, { start, end, candidates }: Completion): Suggestion[] {
  const wantsUnit = isTarget(query.slice(0, start));
  if (start === end && !wantsUnit) return [];
  return candidates
    .filter(({ text }) => text !== query.slice(start, end))
    .slice(0, MOST_COMPLETIONS)
    .map(({ text, kind, detail }) => ({
      name: text,
      detail,
      query: query.slice(0, start) + text + (kind === "function" && !wantsUnit ? "(" : ""),
    }));
}

/** What follows is converted to: it is offered before a letter is typed, and a function such as `hex` takes no bracket. */
const isTarget = (before: string): boolean => /(\b(in|to|as|into)\s|->|→|\|>)\s*$/i.test(before);

/** What to say of input that is only unfinished; undefined for input that is wrong. */
function hintFor(query: string, error: Failure["error"], completion: Completion): string | undefined {
  if (error.unfinished) return error.message;
  // The core reads "rent =" as a question about rent, but here a value is about to follow.
  if (error.kind === "name" && /^[^=]*=\s*$/.test(query) && error.start === query.search(/\S/))
    return "Expected a value after “=”.";
  const { start, end, candidates } = completion;
  const word = query.slice(start, end);
  const isHalfTyped = word !== "" && candidates.every(({ text }) => text !== word);
  const [best] = isHalfTyped && error.kind !== "limit" && error.end > start ? candidates : [];
  return best && `Tab completes “${best.text}”.`;
}

/** Changes nothing. */
export function resultsOf(query: string, session: Session, sessions: Sessions): Results {
  const answer = withAddedTotal(session.preview(query));
  const { workedHard } = sessions;
  const completion = session.complete(query);
  const completions = suggestionsOf(query, completion);
  if (!answer.ok) {
    const { error, parts } = answer;
    if (error.choices) return { kind: "question", error, completions };
    const hint = hintFor(query, error, completion);
    return hint ? { kind: "hint", error, hint, parts, completions } : { kind: "error", error, parts, completions };
  }

  const choice = { input: query, answer };
  if (answer.kind === "command" && sessions.effectOf(query, session) !== "nothing")
    return { kind: "change", choice, completions };

  const others = workedHard ? [] : answer.notes.flatMap(({ alternative }) => alternative?.input ?? []);
  const readings = others.slice(0, MOST_READINGS).flatMap((input) => {
    const other = sessions.workedHard ? undefined : withAddedTotal(session.preview(input));
    return other?.ok ? { input, answer: other } : [];
  });
  const conversions = session.conversions(answer).map((conversion) => ({ input: query, ...conversion }));
  return { kind: "answer", choice, readings, conversions, completions };
}
