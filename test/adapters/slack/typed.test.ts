import { expect, test } from "vitest";
import { typedIn } from "../../../adapters/slack/typed.js";
import { startSlack } from "../../support/bots.js";
import { textOf } from "../../support/fake-slack.js";
import { LEFT_ALONE } from "../../support/markup.js";

test.each([
  ["5 m -&gt; ft", "5 m -> ft"],
  ["1 &lt; 2 &amp;&amp; true", "1 < 2 && true"],
  ['"&amp;lt;"', '"&lt;"'],
  ["5’11” in cm", "5'11\" in cm"],
  ["<tel:5551234567|555-1234567> * 2", "555-1234567 * 2"],
  ["<http://point.sh|point.sh> + <mailto:a@b.example>", "point.sh + a@b.example"],
  ["&lt;tel:1|2&gt;", "<tel:1|2>"],
  ["<@UBOT> 2 + 2", "2 + 2"],
  ["<@UBOT|reckoner>: /calc 2 + 2", "2 + 2"],
  ["2 + 2 <@UBOT>", "2 + 2"],
  ["$30 for <@U200|sam>", "$30 for @sam"],
  ["*100 USD in EUR*", "100 USD in EUR"],
  ["_5 km in miles_", "5 km in miles"],
  ["<@UBOT> *1200* + 5", "1200 + 5"],
  ["*1200* * *3*", "1200 * 3"],
  ["*2*3*", "2*3"],
  ["*2 * 3* + 1", "2 * 3 + 1"],
  ["what is *1200* - 5", "what is 1200 - 5"],
  ["5 *km* in miles", "5 km in miles"],
  ["$*1200* + (*-5*)", "$1200 + (-5)"],
  ["_*1200*_ + *_5_*", "1200 + 5"],
  ["_rent_ * 12", "rent * 12"],
  ["~1200~ + 5", "1200 + 5"],
  ["*<@UBOT> 1200* + 5", "1200 + 5"],
  ["*<@UBOT>* 1200 + 5", "1200 + 5"],
  ["*1200 + 5 <@UBOT>*", "1200 + 5"],
  ["&gt; <@UBOT> 1200 + 5", "1200 + 5"],
  ["<@UBOT>\n&gt; *1200*\n&gt; + 5", "1200\n+ 5"],
  ["• a = 1\n    ◦ a + 2", "a = 1\na + 2"],
  ["1. a = 1\n2. a + 2", "a = 1\na + 2"],
  ["6 :heavy_multiplication_x: 7:heavy_minus_sign:2", "6 × 7-2"],
  ["10 :x: :one::two:", "10 × 12"],
  ["2 * (3 + :sunglasses:", "2 * (3 + 8)"],
])("%j was typed as %j", (arrived, typed) => {
  expect(typedIn(arrived, "UBOT").text).toBe(typed);
});

test.each(LEFT_ALONE)("%j is left alone", (text) => {
  expect(typedIn(text, "UBOT")).toEqual({ text, notes: [] });
});

test("asterisks that could multiply as well as style are named", () => {
  expect(typedIn("12 / price *rate* days").notes).toEqual([expect.stringContaining("To multiply")]);
  expect(typedIn("*price* * rate").notes).toEqual([]);
});

const blocksOf = (...elements) => [{ type: "rich_text", elements: [{ type: "rich_text_section", elements }] }];
const bold = (text: string) => ({ type: "text", text, style: { bold: true } });

test.each([
  ["*5*km", "5", "5km"],
  ["1*20*0 + 5", "20", "1200 + 5"],
  ["2 *3* 4", "3", "2 *3* 4"],
])("%j with %j in bold was typed as %j", (arrived, run, typed) => {
  expect(typedIn(arrived, "UBOT", blocksOf(bold(run))).text).toBe(typed);
});

test("a command, a mention and a direct message are read without their markup, and a doubt is named", async () => {
  const { slack } = await startSlack();
  const { command, mention, direct } = slack.envelopes;
  for (const post of [command, mention, direct]) {
    await slack.calc("3 + 4");
    expect(textOf(await slack.replyTo(post("*1200* + 5")))).toBe("1,205\n`1,200 + 5`");
    expect(textOf(await slack.replyTo(post("~20~ + 5")))).toMatch(/^25\n.*Struck-through/s);
  }
  expect(textOf(await slack.replyTo(direct("• 2")))).toMatch(/^2\n.*bullet/s);
  expect(textOf(await slack.replyTo(direct("*5*km", {}, { blocks: blocksOf(bold("5")) })))).toMatch(/^5 km/);
});
