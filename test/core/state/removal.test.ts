import { expect, test } from "vitest";
import { open, reopened } from "../../support/session.js";

function after(...inputs) {
  const session = open();
  for (const input of inputs) expect(session.evaluate(input).ok).toBe(true);
  return session;
}

const inputsOf = (session) => session.history().map(({ input }) => input);

test("a removed answer leaves the history, the total and the saved state", () => {
  const session = after("1", "7777", "x = 3", "4");
  session.removeAnswer(1);
  expect(JSON.stringify(session.save())).not.toContain("7777");
  const again = reopened(session);
  expect(inputsOf(again)).toEqual(["1", "4"]);
  expect(again.preview("total").text).toBe("5");
  expect([1, 2, 3].map(() => again.evaluate("undo").text)).toEqual(["Undid “4”.", "Undid “x = 3”.", "Undid “1”."]);
  expect(inputsOf(reopened(again))).toEqual([]);
});

test("removing the last answer makes the one before it ans, and undo still crosses a clear", () => {
  const session = after("1", "clear", "2; y = 5", "3");
  session.removeAnswer(2);
  expect(reopened(session).preview("ans").text).toBe("2");
  session.removeAnswer(1);
  const again = reopened(session);
  again.evaluate("undo");
  expect(again.definitions()).toEqual([]);
  again.evaluate("undo");
  expect(inputsOf(again)).toEqual(["1"]);
});

test("what is not there is not removed", () => {
  const session = after("1", "clear");
  const { revision } = session;
  session.removeAnswer(0);
  session.removeAnswer(9);
  session.removeDefinitions([{ kind: "variable", name: "x" }]);
  expect(session.revision).toBe(revision);
});

test("definitions are removed whatever they are called, and undo brings them back", () => {
  const session = after("me = 2", "f(x) = x * me", "unit blorp = 3 m");
  session.removeDefinitions(session.definitions().filter(({ kind }) => kind !== "function"));
  const again = reopened(session);
  expect(again.definitions().map(({ name }) => name)).toEqual(["f"]);
  expect(again.preview("f(4)").text).toBe("8");
  again.evaluate("undo");
  expect(again.preview("me * 1 blorp to m").text).toBe("6 m");
});
