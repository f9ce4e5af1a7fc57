import { expect, test } from "vitest";
import Calculate from "../../../adapters/raycast/src/calculate.js";
import quickCalculate from "../../../adapters/raycast/src/quick-calculate.js";
import { raycast } from "../../support/fake-raycast.js";
import { launch, waitAMoment } from "../../support/raycast-window.js";

const LIST = "db: $200\n2 * metrs\n8/2(1+3) * $50";
const linesOf = ({ rows }) => rows.filter(({ section }) => section === "Lines");

test("each line is a row with its marks, under the total that Enter copies", async () => {
  const window = await launch(Calculate);
  await window.paste(LIST);
  expect(window.rows[0]).toMatchObject({
    title: "$250.00",
    heading: expect.stringContaining("Leaves out “2 * metrs”"),
  });
  expect(linesOf(window)).toMatchObject([
    { title: "db: $200", subtitle: "$200.00" },
    { title: "2 * metrs", subtitle: expect.stringContaining("“metrs”"), icon: { source: "XMarkCircle" } },
    { subtitle: "$50.00", accessories: [{ icon: { source: "QuestionMarkCircle" } }] },
    { title: "total", subtitle: "$250.00" },
  ]);
  await window.choose(undefined, "db: $200");
  expect([raycast.clipboard, raycast.stored.size]).toEqual(["$200.00", 0]);
  await window.choose();
  expect(raycast.clipboard).toBe("$250.00");
});

test("the total that was added to a list is what a variable gets", async () => {
  const window = await launch(Calculate);
  await window.paste("db: $200\ncache: $50");
  await window.choose("Save as Variable");
  await window.paste("hosting");
  await window.choose();
  await window.paste("hosting");
  expect(window.rows[0].title).toBe("$250.00");
});

test("the lines are shown under an error in the last", async () => {
  const window = await launch(Calculate);
  await window.paste("6 * 7\n1 / 0");
  await waitAMoment();
  expect(window.rows[0].section).toBe("Error");
  expect(linesOf(window)).toMatchObject([{ subtitle: "42" }, { icon: { source: "XMarkCircle" } }]);
});

test("Quick Calculate copies the total, and says what it leaves out", async () => {
  await quickCalculate({ arguments: { expression: LIST } });
  expect([raycast.clipboard, raycast.huds]).toEqual(["$250.00", [expect.stringContaining("Leaves out “2 * metrs”")]]);
});
