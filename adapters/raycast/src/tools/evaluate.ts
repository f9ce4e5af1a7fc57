import type { Answer, Choice, Session } from "../engine.js";
import { Calculator } from "../lib/calculator.js";

type Input = {
  /**
   * What to calculate, in symbols or plain English: "15% of 80", "5 ft 11 in to cm", "100 USD in EUR",
   * "2027-02-10 + 3 weeks". Write numbers with a decimal point and no grouping, and dates as YYYY-MM-DD. Several
   * lines may define names and then use them; the answer is that of the last line.
   */
  expression: string;
};

type Output =
  | { answer: string; reading: string; value?: string; unit?: string; notes: string[]; printed?: string[] }
  | { error: string; at?: string; choices?: Choice[]; notes: string[] };

/** The assistant writes 1.500 for one and a half, which a locale with a decimal comma would read as thousands. */
function readPointsAsDecimal(session: Session): void {
  const probe = session.preview("1.500");
  if (probe.ok && probe.value === "1.5") return;
  session.evaluate(`set currency ${session.settings().currency}\nset locale en-US`);
}

const usesRates = (answer: Answer): boolean => answer.ok && answer.notes.some(({ kind }) => kind === "rates");

/** Calculates an expression exactly. It reads the user's definitions and history, and changes nothing. */
export default async function evaluate({ expression }: Input): Promise<Output> {
  const calculator = new Calculator();
  const view = await calculator.load();
  const session = calculator.sessions.scratch(view.session);
  readPointsAsDecimal(session);
  const input = String(expression ?? "");
  let answer = session.preview(input);
  if (usesRates(answer)) {
    // The tool ends when it returns, so this is its only chance to refresh. It waits two seconds at most.
    await calculator.rates.settle();
    answer = session.preview(input);
  }

  const notes = [...calculator.complaints];
  if (view.fault) notes.push(`${view.fault.message} The user's definitions were not used.`);
  if (!answer.ok) {
    const { message, start, end, choices } = answer.error;
    return { error: message, at: input.slice(start, end), ...(choices && { choices }), notes };
  }
  if (answer.kind === "command" && calculator.sessions.effectOf(input, session) !== "nothing")
    return { error: "This tool changes nothing. The user can run that in the Calculate command.", notes };
  if (answer.kind === "nothing" && answer.printed.length === 0)
    return { error: "There is nothing to calculate.", notes };

  notes.unshift(...answer.notes.map(({ message }) => message));
  if (answer.kind === "definition") notes.push("This definition was not saved; it lasts for this call only.");
  const { text, reading, value, unit, printed } = answer;
  return { answer: text, reading, value, unit, notes, ...(printed.length > 0 && { printed }) };
}
