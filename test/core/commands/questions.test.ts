import { beforeEach, expect, test } from "vitest";
import { createSheet } from "../../../core/index.js";
import { askAboutEither } from "../../support/questions.js";
import { open } from "../../support/session.js";

beforeEach(askAboutEither);

const textsOf = (answer) => answer.error.choices.map(({ text }) => text);

test("a question has the answer of each choice, and changes nothing", () => {
  const session = open();
  session.evaluate("n = 10");
  const before = session.save();
  expect(session.evaluate("n = n + either{1|2}")).toEqual({
    ok: false,
    error: {
      kind: "ambiguous",
      code: "verbatim",
      message: "Which did you mean?",
      start: 8,
      end: 19,
      choices: [
        { label: "as 1", input: "n = n + 1", text: "11" },
        { label: "as 2", input: "n = n + 2", text: "12" },
      ],
    },
  });
  expect(session.save()).toEqual(before);
});

test("a choice that fails, or is a question itself, says so", () => {
  expect(textsOf(open().preview("either{1/0|1}"))).toEqual([open().preview("1/0").error.message, "1"]);
  expect(textsOf(open().preview("either{1|2} + either{3|4}"))).toEqual(Array(2).fill("Which did you mean?"));
});

test("the choices share the budget of one input", () => {
  const session = open();
  session.evaluate("fn fib(n) = if n < 2 then n else fib(n - 1) + fib(n - 2)");
  expect(textsOf(session.preview("fib(either{5|99|15})"))).toEqual(["5", "", ""]);
  expect(session.preview("fib(15)").text).toBe("610");
});

test("a choice that needs answers which are not loaded asks for them", () => {
  const first = open();
  first.evaluate("1; 2; 3");
  const saved = first.save();
  const session = open({ state: { ...saved, history: saved.history.slice(-1) } });
  session.preview("either{sum|1}");
  expect(session.wantsEarlierHistory).toBe(true);
});

test("a sheet lists the choices without their answers", () => {
  const [answer] = createSheet().evaluate("either{1|2}");
  expect(answer.error.choices).toEqual([
    { label: "as 1", input: "1", text: "" },
    { label: "as 2", input: "2", text: "" },
  ]);
});
