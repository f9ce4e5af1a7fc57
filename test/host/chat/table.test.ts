import { expect, test } from "vitest";
import { tableOf } from "../../../host/chat/table.js";

test("answers line up on the right, also beside wide characters", () => {
  const rows = [
    { label: "寿司", text: "$8.00" },
    { label: "tea\tfor two", text: "$12.00", mark: "?" },
  ];
  expect(tableOf(rows)).toBe("  寿司          $8.00\n? tea for two  $12.00");
});

test("an answer goes below a label that leaves it no room on a phone", () => {
  const label = "museum tickets for the whole family";
  expect(tableOf([{ label, text: "$48.50" }]).split("\n")).toEqual([label, "$48.50".padStart(32)]);
});
