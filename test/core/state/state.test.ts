import { expect, test } from "vitest";
import { StateError } from "../../../core/index.js";
import { savedInFormat } from "../../support/saved-state.js";
import { open, reopened } from "../../support/session.js";

function withHistory(count) {
  const session = open();
  for (let index = 1; index <= count; index++) session.evaluate(`${index} m`);
  return session;
}

test("format 1 opens whole", () => {
  const session = open({ state: savedInFormat(1) });
  const text = (input) => session.preview(input).text;
  expect(text("monthly rent + vat")).toBe("£1,200.00");
  expect(text("scaled(10)")).toBe("20");
  expect(text("rate")).toBe("3");
  expect(text("2 kilopace -> m")).toBe("1,600 m");
  expect(text("box.w * box.d")).toBe("10 m²");
  expect(text("let snow: Load = 4 kg/m²")).toBe("4 kg/m²");
  expect(text("[twice(2), root(9)]")).toBe("[4, 3]");
  expect(text("height")).toBe("6 ft");
  expect(text("words")).toBe('["a", "b"]');
  expect(text("sum")).toBe("1,500 m");
  expect(text("undo")).toBe("Undid “500 m”.");
  expect(session.settings().locale).toBe("en-GB");
});

test("only the last 1,000 answers are kept", () => {
  const saved = withHistory(1005).save();
  expect(saved.log).toEqual({ first: 5, next: 1005 });
  expect(saved.history.map(({ seq }) => seq)).toEqual(Array.from({ length: 1000 }, (_, index) => index + 5));
});

test("a state with part of its history asks for the rest only when it needs it", () => {
  const saved = withHistory(30).save();
  const session = open({ state: { ...saved, history: saved.history.slice(-10) } });
  expect(session.evaluate("ans + 1 m").text).toBe("31 m");
  expect(session.wantsEarlierHistory).toBe(false);
  expect(session.evaluate("sum").ok).toBe(false);
  expect(session.wantsEarlierHistory).toBe(true);
  expect(open({ state: saved }).evaluate("sum").text).toBe("465 m");
});

test("cleared answers are dropped once undo can no longer reach them", () => {
  const session = withHistory(3);
  session.evaluate("clear");
  for (let count = 0; count < 20; count++) session.evaluate(`x = ${count}`);
  expect(session.save().history).toEqual([]);
});

test.each([
  ["newer", { format: 99 }],
  ["damaged", { format: 1 }],
  ["damaged", "text"],
  ["damaged", { ...withHistory(3).save(), names: [["x", "7"]] }],
])("%s state is refused with a StateError", (reason, state) => {
  expect(() => open({ state })).toThrow(StateError);
  expect(() => open({ state })).toThrow(expect.objectContaining({ reason }));
});

test("one definition that cannot be read is reported and kept, and the others work", () => {
  const session = open();
  session.evaluate("a = 1 m; b = 2");
  const state = JSON.parse(JSON.stringify(session.save()).replace('"meter"', '"cubit of the future"'));
  const again = open({ state });
  expect(again.evaluate("a").error.message).toContain("“a” cannot be read back");
  expect(again.evaluate("b + 1").text).toBe("3");
  expect(JSON.stringify(reopened(again).save())).toContain("cubit of the future");
});
