import fc from "fast-check";
import { expect, test } from "vitest";
import { listingOf, messageOf } from "../../../adapters/slack/message.js";
import { cardOf } from "../../../host/chat/card.js";
import { anyAnswer, awkwardText } from "../../support/answers.js";
import { textsOf } from "../../support/fake-slack.js";
import { messageFaults } from "../../support/slack-rules.js";

test("a listing is divided between lines, and loses none", () => {
  const lines = Array.from({ length: 400 }, (_, index) => `line <${index}>`);
  const { blocks, isShortened } = listingOf(lines.join("\n"), 3);
  expect([blocks.length, isShortened]).toEqual([3, false]);
  const shown = blocks.flatMap(({ text }) => text.text.split("\n").slice(1, -1));
  expect(shown).toEqual(lines.map((line) => line.replace("<", "&lt;").replace(">", "&gt;")));
});

test("any answer is a valid message, with no token and nothing outside its code", () => {
  fc.assert(
    fc.property(awkwardText, anyAnswer, fc.constantFrom(1, 3), (input, answer, sections) => {
      const buttons = [{ kind: "other", label: `a${input}`, ticket: "1:" }];
      const { message } = messageOf(cardOf(input, answer), buttons, { sections });
      expect(messageFaults(message)).toEqual([]);
      for (const { type, text } of textsOf(message)) {
        expect(text).toMatch(type === "mrkdwn" ? /^(```\n[^`<>]*\n```|`[^`<>\n]+`)$/ : /^[^<>]+$/);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
