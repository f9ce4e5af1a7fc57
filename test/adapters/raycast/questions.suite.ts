import { beforeEach, expect, test } from "vitest";
import Calculate from "../../../adapters/raycast/src/calculate.js";
import quickCalculate from "../../../adapters/raycast/src/quick-calculate.js";
import evaluate from "../../../adapters/raycast/src/tools/evaluate.js";
import { raycast } from "../../support/fake-raycast.js";
import { askAboutEither } from "../../support/questions.js";
import { launch } from "../../support/raycast-window.js";

const expression = "6 * either{7|8}";

beforeEach(askAboutEither);

test("each choice is a row, and nothing is copied until one has been chosen", async () => {
  const window = await launch(Calculate);
  await window.paste(expression);
  expect(window.rows).toMatchObject([
    { section: "Question", heading: "Which did you mean?", title: "as 7", subtitle: "42" },
    { title: "as 8", subtitle: "48" },
  ]);
  await window.choose(undefined, "as 8");
  expect([window.list.searchText, raycast.clipboard, raycast.stored.size]).toEqual(["6 * 8", undefined, 0]);
  await window.choose();
  expect(raycast.clipboard).toBe("48");
});

test("Quick Calculate opens a question in Calculate", async () => {
  await quickCalculate({ arguments: { expression } });
  expect(raycast.launched).toMatchObject([{ name: "calculate", arguments: { expression } }]);
  expect([raycast.clipboard, raycast.toasts]).toEqual([undefined, []]);
});

test("the assistant gets the choices", async () => {
  expect((await evaluate({ expression })).choices).toEqual([
    { label: "as 7", input: "6 * 7", text: "42" },
    { label: "as 8", input: "6 * 8", text: "48" },
  ]);
});
