// What the actions do to a session. Each runs on the latest state, which another command may have changed.
import type { Answer, SavedAnswer, Session } from "../engine.js";
import type { Choice } from "./results.js";
import { withAddedTotal } from "./text.js";

const NAME = /^[\p{L}_][\p{L}\p{N}_]*( [\p{L}\p{N}_]+)*$/u;

function refusal(message: string): Answer {
  return { ok: false, error: { kind: "runtime", code: "host-action-refused", message, start: 0, end: 0 } };
}

/** The choice as it stands now, and the input that comes closest to giving it. */
function resolve(session: Session, { input, to }: Choice): { input: string; answer: Answer } {
  const answer = session.preview(input);
  if (to === undefined || !answer.ok) return { input, answer };
  const converted = session.conversions(answer).find((one) => one.to === to)?.answer;
  if (!converted) return { input, answer: refusal("The answer has changed, and no longer has this conversion.") };
  // A definition is kept in the unit it was typed in.
  if (answer.kind !== "value") return { input, answer: converted };
  // More words can change how the earlier ones are read, as in "noon in Berlin in UTC", so each wording is tried.
  const longer = [`${input.trim()} in ${to}`, `(${input.trim()}) in ${to}`, `${input}\nans in ${to}`].find(
    (wording) => {
      const direct = session.preview(wording);
      return direct.ok && direct.kind === "value" && direct.text === converted.text;
    },
  );
  return { input: longer ?? input, answer: converted };
}

export function commit(session: Session, choice: Choice): Answer {
  if (choice.to === undefined) return withAddedTotal(session.evaluate(choice.input));
  const { input, answer } = resolve(session, choice);
  if (answer.ok) session.evaluate(input);
  return answer;
}

/** Defines `name` as the choice's value. After a refusal nothing has changed. */
export function saveAs(session: Session, name: string, choice: Choice): Answer {
  if (!NAME.test(name)) return refusal("A name starts with a letter, and has only letters, digits and _.");
  const { input, answer } = resolve(session, choice);
  if (!answer.ok) return answer;
  const trial = session.preview(`${name} = 1`);
  if (!trial.ok) return trial;
  if (trial.kind !== "definition") return refusal(`“${name}” cannot be a name.`);

  // "what is 5 km?" cannot follow an equals sign, but its answer can.
  const shown = withAddedTotal(session.preview(input));
  for (const definition of [`${name} = ${input}`, `${input}\n${name} = ans`, `${input}\n${name} = total`]) {
    const defined = session.preview(definition);
    if (defined.ok && shown.ok && defined.kind === "definition" && defined.text === shown.text)
      return session.evaluate(definition);
  }
  return refusal(`This answer cannot be saved from here. Type “${name} = ” and the calculation instead.`);
}

/** Deleting renumbers later answers, so the one that was meant is found by its text. */
export function deleteAnswer(session: Session, { seq, input, text }: SavedAnswer): void {
  const alike = session.history().filter((answer) => answer.input === input && answer.text === text);
  const meant = alike.findLast((answer) => answer.seq <= seq);
  if (meant) session.removeAnswer(meant.seq);
}
