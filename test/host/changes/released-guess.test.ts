// Each case is a button and the state behind it, as the first release wrote them.
import { expect, test } from "vitest";
import { Chat } from "../../../host/index.js";
import CASES from "../../fixtures/buttons-format-1.json" with { type: "json" };
import { openCalculator } from "../../support/calculator.js";

const ASKER = { key: "discord:1", name: "someone" };
const LONG_NAME = "the_amount_of_water_in_the_big_outdoor_tank";

async function open({ ticket, head }) {
  const { calculator, store } = await openCalculator();
  const answers = head.history.map((answer) => ({ seq: answer.seq, answer: JSON.stringify(answer) }));
  const change = { kind: "save", head: JSON.stringify(head), log: head.log, answers } as const;
  await store.commit({ key: ASKER.key, version: 0, change });
  const chat = new Chat({ calculator, log: console }, 100);
  return {
    press: async () => (await chat.press(ASKER, ticket)).card.notes.join(" "),
    ask: async (text: string) => (await chat.ask(ASKER, text)).card.headline,
  };
}

test.each([
  ["short", "tank", "4.54609 L"],
  ["longAnswer", "sum", "1,016"],
])("the %s guess is replaced once, also beneath a later change", async (name, input, answer) => {
  const { press, ask } = await open(CASES[name]);
  await ask("keep = 5");
  for (const notes of [...(await Promise.all([press(), press()])), await press()])
    expect(notes).toContain("This replaces the first reading.");
  expect([await ask(input), await ask("keep")]).toEqual([answer, "5"]);
});

test.each([
  ["followed", "tank + keep * 1 L", "8.785411784 L"],
  ["sameStart", LONG_NAME, "≈ 503.785 L"],
  ["sameStartUndone", LONG_NAME, "500 L"],
])("the %s guess cannot be replaced for certain, so nothing changes", async (name, input, answer) => {
  const { press, ask } = await open(CASES[name]);
  expect(await press()).toContain("Not saved");
  expect(await ask(input)).toBe(answer);
});
